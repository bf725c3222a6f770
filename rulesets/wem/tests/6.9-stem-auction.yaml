tests:
  - name: Offers at the clearing price share what is left
    source: Worked independently; 26 - 14 leaves 12, shared 12 to 36
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,18,9
        EAST,2,140,26
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,52,12
        WEST,2,15,14
        NORTH,1,52,36
        NORTH,2,77,5
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        WEST,1,WEST,30
        WEST,2,EAST,-30
        NORTH,1,NORTH,2
        NORTH,2,EAST,-2
      - |
        PriceLevel,LevelPrice
        P18,18
        P52,52
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 52
      STEMClearingQuantity(2024-03-01T17:30): 26
      STEMSoldQuantity(WEST, 2024-03-01T17:30): 17
      STEMSoldQuantity(NORTH, 2024-03-01T17:30): 9
      STEMSoldQuantity(EAST, 2024-03-01T17:30): 0
      STEMPurchasedQuantity(EAST, 2024-03-01T17:30): 26
      STEMBidsAbovePrice(EAST, 2024-03-01T17:30): 26
      STEMOffersBelowPrice(WEST, 2024-03-01T17:30): 14
      STEMOffersAtPrice(NORTH, 2024-03-01T17:30): 36
      AggregateSTEMBidQuantity(2024-03-01T17:30): 35
      AggregateSTEMOfferQuantity(2024-03-01T17:30): 67
      MinimumAggregateSTEMBid(2024-03-01T17:30, P18): 26
      MaximumAggregateSTEMBid(2024-03-01T17:30, P18): 35
      MinimumAggregateSTEMOffer(2024-03-01T17:30, P52): 14
      MaximumAggregateSTEMOffer(2024-03-01T17:30, P52): 62
      STEMQuantity(EAST, 2024-03-01T17:30): -26
      STEMQuantity(WEST, 2024-03-01T17:30): 17
      NetBilateralPosition(EAST, 2024-03-01T17:30): -32
      NetBilateralPosition(WEST, 2024-03-01T17:30): 30
      NetContractPosition(EAST, 2024-03-01T17:30): -58
      NetContractPosition(WEST, 2024-03-01T17:30): 47
      NetContractPosition(NORTH, 2024-03-01T17:30): 11

  - name: A suspended interval has no price, and positions stay bilateral
    source: Clause 6.10.2
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,18,9
        EAST,2,140,26
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,52,12
        WEST,2,15,14
        NORTH,1,52,36
        NORTH,2,77,5
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        WEST,1,WEST,30
        WEST,2,EAST,-30
        NORTH,1,NORTH,2
        NORTH,2,EAST,-2
    set:
      STEMSuspended: true
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): nil
      STEMClearingQuantity(2024-03-01T17:30): 0
      STEMAuctionHeld(2024-03-01T17:30): false
      NetContractPosition(EAST, 2024-03-01T17:30): -32
      NetContractPosition(WEST, 2024-03-01T17:30): 30

  - name: Bids at the clearing price share what is left
    source: Worked independently; 19 - 4 leaves 15, shared 5 to 20
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,66,5
        EAST,2,90,4
        NORTH,1,66,8
        NORTH,2,66,12
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,21,19
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 66
      STEMClearingQuantity(2024-03-01T17:30): 19
      STEMPurchasedQuantity(EAST, 2024-03-01T17:30): 7
      STEMPurchasedQuantity(NORTH, 2024-03-01T17:30): 12
      STEMBidsAtPrice(NORTH, 2024-03-01T17:30): 20

  - name: Curves that meet over a range of prices clear at the lowest
    source: Clause 6.9.7
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,88,11
        EAST,2,12,3
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,37,11
        WEST,2,99,6
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 37
      STEMClearingQuantity(2024-03-01T17:30): 11

  - name: Curves that meet over a range of quantities clear at the greatest
    source: Clause 6.9.8
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,44,16
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,44,10
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 44
      STEMClearingQuantity(2024-03-01T17:30): 10
      STEMPurchasedQuantity(EAST, 2024-03-01T17:30): 10
      STEMSoldQuantity(WEST, 2024-03-01T17:30): 10

  - name: With no trade the price is the highest bid
    source: Government Gazette No. 171 of 2005, comment to clause 6.9.8
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,19,6
        EAST,2,24,2
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,61,10
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 24
      STEMClearingQuantity(2024-03-01T17:30): 0

  - name: With no bids the price is the Minimum STEM Price
    source: Clauses 6.9.6 and 6.9.7
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,61,10
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): -200
      STEMClearingQuantity(2024-03-01T17:30): 0

  - name: Bids above the cap count as made at it, and never buy more than is sold
    source: Clause 6.9.5(b)
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,STEMBidPrice,STEMBidQuantity
        EAST,1,450,10
      - |
        Participant,Pair,STEMOfferPrice,STEMOfferQuantity
        WEST,1,61,4
        WEST,2,420,9
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 400
      STEMClearingQuantity(2024-03-01T17:30): 4
      STEMPurchasedQuantity(EAST, 2024-03-01T17:30): 4
      STEMSoldQuantity(WEST, 2024-03-01T17:30): 4

  - name: The auction runs from curves and bilateral data
    source: Worked independently; the dear generator buys back its 30 MWh contract
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        WEST,1,WEST,30
        WEST,2,EAST,-30
        NORTH,1,NORTH,2
        NORTH,2,EAST,-2
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        WEST,1,75,50
        NORTH,1,22,60
    set:
      STEMSuspended: false
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMClearingPrice(2024-03-01T17:30): 22
      NetContractPosition(WEST, 2024-03-01T17:30): 0
      NetContractPosition(NORTH, 2024-03-01T17:30): 32
      NetContractPosition(EAST, 2024-03-01T17:30): -32

  - name: The auction must be suspended if results would miss the deadline
    source: Clause 6.10.1
    on: [consolidated-2022, tranche-6]
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      ExtendedSTEMResultsDeadline(2024-03-01): 2024-02-29T13:00
      STEMResultsExpectedAt(2024-03-01T17:30): 2024-02-29T13:00
      STEMResultsExpectedAt(2024-03-01T18:00): 2024-02-29T13:01
    expect:
      STEMSuspensionRequired(2024-03-01T17:30): false
      STEMSuspensionRequired(2024-03-01T18:00): true

  - name: Settlement counts a sale as positive and a purchase as negative
    source: Clause 6.21.1(c)
    on: consolidated-2011-07
    data:
      - |
        Participant,STEMSoldQuantity,STEMPurchasedQuantity
        EAST,13,0
        WEST,0,13
    expect:
      STEMQuantity(EAST, 2011-09-05T17:30): 13
      STEMQuantity(WEST, 2011-09-05T17:30): -13

  - name: A pair that lacks its price or its quantity, or has a negative quantity, stops the auction
    source: Clauses 6.9.5 to 6.9.7
    on: tranche-6
    data:
      - |
        Participant,TradingInterval,Pair,STEMBidPrice,STEMBidQuantity,STEMOfferPrice,STEMOfferQuantity
        EAST,2024-03-01T08:00,1,,10,20,30
        EAST,2024-03-01T08:30,1,50,,20,30
        EAST,2024-03-01T09:00,1,50,10,,30
        EAST,2024-03-01T09:30,1,50,10,20,
        EAST,2024-03-01T10:00,1,50,-10,20,30
    set: {STEMSuspended: false, MinimumSTEMPrice: -200, AlternativeMaximumSTEMPrice: 400}
    expect:
      STEMClearingPrice(2024-03-01T08:00): {error: no value}
      STEMClearingPrice(2024-03-01T08:30): {error: no value}
      STEMClearingPrice(2024-03-01T09:00): {error: no value}
      STEMClearingPrice(2024-03-01T09:30): {error: no value}
      STEMClearingPrice(2024-03-01T10:00): {error: no value}

  - name: A bilateral entry with no quantity is not taken as zero
    source: Clauses 6.7.1(c) and 6.9.2
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        EAST,1,EAST,30
        EAST,2,WEST,
    expect:
      NetBilateralPosition(EAST, 2024-03-01T17:30): 30
      NetBilateralPosition(WEST, 2024-03-01T17:30): {error: BilateralQuantity}
