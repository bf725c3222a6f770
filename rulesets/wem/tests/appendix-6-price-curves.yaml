tests:
  - name: The STEM Price Curve is supply less demand at each price
    source: Government Gazette No. 171 of 2005, Appendix 6, example under (a)
    on: [amending-2005-08, consolidated-2022, tranche-6]
    data:
      - |
        PriceLevel,LevelPrice
        P49,49
        P50,50
        P51,51
        P100,100
        P101,101
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,50,20
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,50,5
        EAST,2,100,10
    expect:
      MinimumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P49): -15
      MinimumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P50): -15
      MinimumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P51): 10
      MinimumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P100): 10
      MinimumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P101): 20
      MaximumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P49): -15
      MaximumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P50): 10
      MaximumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P51): 10
      MaximumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P100): 20
      MaximumSTEMPriceCurveQuantity(EAST, 2024-03-01T17:30, P101): 20
      MaximumPortfolioSupply(EAST, 2024-03-01T17:30, P50): 20
      MinimumPortfolioSupply(EAST, 2024-03-01T17:30, P50): 0
      MaximumPortfolioDemand(EAST, 2024-03-01T17:30, P50): 15
      MinimumPortfolioDemand(EAST, 2024-03-01T17:30, P50): 10

  - name: A curve is extended by 5 MWh to reach the position
    source: Government Gazette No. 171 of 2005, Appendix 6, examples under (b) and (c)
    on: amending-2005-08
    data:
      - |
        Participant,STEMPriceCurveStart,STEMPriceCurveEnd,NetBilateralPosition
        B1,20,100,15
        B2,-10,0,-15
        C1,0,10,15
        C2,-30,-20,-15
    expect:
      STEMPriceCurveLowExtension(B1, 2007-01-02T17:30): 5
      STEMPriceCurveLowExtension(B2, 2007-01-02T17:30): 5
      STEMPriceCurveLowExtension(C1, 2007-01-02T17:30): 0
      STEMPriceCurveHighExtension(C1, 2007-01-02T17:30): 5
      STEMPriceCurveHighExtension(C2, 2007-01-02T17:30): 5
      STEMPriceCurveHighExtension(B2, 2007-01-02T17:30): 0

  - name: The position splits the curve into bids and offers
    source: Government Gazette No. 171 of 2005, Appendix 6, example under (e) with its last offer corrected, and the note after it
    on: [amending-2005-08, consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,40,80
        EAST,2,10,5
        EAST,3,20,15
        WEST,1,33,100
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,10,10
        WEST,1,0,0
    given:
      NetBilateralPosition(EAST, 2024-03-01T17:30): -5
      NetBilateralPosition(WEST, 2024-03-01T17:30): 40
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMCurveStepCount(EAST, 2024-03-01T17:30): 3
      STEMCurveStepStart(EAST, 2024-03-01T17:30, 1): -10
      STEMCurveStepStart(EAST, 2024-03-01T17:30, 2): 5
      STEMCurveStepStart(EAST, 2024-03-01T17:30, 3): 20
      STEMCurveStepEnd(EAST, 2024-03-01T17:30, 1): 5
      STEMCurveStepEnd(EAST, 2024-03-01T17:30, 2): 20
      STEMCurveStepEnd(EAST, 2024-03-01T17:30, 3): 100
      STEMBidPrice(EAST, 2024-03-01T17:30, 1): 10
      STEMBidPrice(EAST, 2024-03-01T17:30, 2): nil
      STEMBidQuantity(EAST, 2024-03-01T17:30, 1): 5
      STEMOfferPrice(EAST, 2024-03-01T17:30, 1): 10
      STEMOfferPrice(EAST, 2024-03-01T17:30, 2): 20
      STEMOfferPrice(EAST, 2024-03-01T17:30, 3): 40
      STEMOfferPrice(EAST, 2024-03-01T17:30, 4): nil
      STEMOfferQuantity(EAST, 2024-03-01T17:30, 1): 10
      STEMOfferQuantity(EAST, 2024-03-01T17:30, 2): 15
      STEMOfferQuantity(EAST, 2024-03-01T17:30, 3): 80
      TotalSTEMBidQuantity(WEST, 2024-03-01T17:30): 40
      TotalSTEMOfferQuantity(WEST, 2024-03-01T17:30): 60

  - name: In 2005 an extension is priced at the market's limit
    source: Worked independently, for a curve from -6 to 14 MWh
    on: amending-2005-08
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        LONG,1,-90,0
        LONG,2,28,14
        SHORT,1,28,14
        SHORT,2,95,0
        FLAT,1,5,0
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        LONG,1,60,6
        SHORT,1,60,6
      - |
        Participant,NetBilateralPosition
        LONG,-9
        SHORT,21
        FLAT,4
        NONE,12
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMOfferPrice(LONG, 2024-03-01T17:30, 1): -200
      STEMOfferPrice(LONG, 2024-03-01T17:30, 2): 28
      STEMOfferPrice(LONG, 2024-03-01T17:30, 3): 60
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 1): 3
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 2): 14
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 3): 6
      STEMBidPrice(SHORT, 2024-03-01T17:30, 1): 28
      STEMBidPrice(SHORT, 2024-03-01T17:30, 2): 60
      STEMBidPrice(SHORT, 2024-03-01T17:30, 3): 400
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 1): 14
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 2): 6
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 3): 7
      STEMBidPrice(FLAT, 2024-03-01T17:30, 1): 400
      STEMPriceCurveStart(LONG, 2024-03-01T17:30): -6
      STEMPriceCurveEnd(LONG, 2024-03-01T17:30): 14
      InSTEMAuction(NONE, 2024-03-01T17:30): false
      TotalSTEMBidQuantity(NONE, 2024-03-01T17:30): 0

  - name: In 2022 it is priced at the participant's own limit, and joins any step there
    source: Worked independently, for a curve from -6 to 14 MWh
    on: consolidated-2022
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        LONG,1,-90,0
        LONG,2,28,14
        SHORT,1,28,14
        SHORT,2,95,0
        FLAT,1,5,0
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        LONG,1,60,6
        SHORT,1,60,6
      - |
        Participant,NetBilateralPosition
        LONG,-9
        SHORT,21
        FLAT,4
        NONE,12
    given:
      ParticipantIntervalMinimumSTEMPrice(LONG, 2024-03-01T17:30): 28
      ParticipantIntervalMaximumSTEMPrice(SHORT, 2024-03-01T17:30): 150
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMOfferPrice(LONG, 2024-03-01T17:30, 1): 28
      STEMOfferPrice(LONG, 2024-03-01T17:30, 2): 60
      STEMOfferPrice(LONG, 2024-03-01T17:30, 3): nil
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 1): 17
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 2): 6
      STEMBidPrice(SHORT, 2024-03-01T17:30, 1): 28
      STEMBidPrice(SHORT, 2024-03-01T17:30, 2): 60
      STEMBidPrice(SHORT, 2024-03-01T17:30, 3): 150
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 1): 14
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 2): 6
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 3): 7
      STEMBidPrice(FLAT, 2024-03-01T17:30, 1): 400
      STEMPriceCurveStart(LONG, 2024-03-01T17:30): -6
      STEMPriceCurveEnd(LONG, 2024-03-01T17:30): 14
      InSTEMAuction(NONE, 2024-03-01T17:30): false
      TotalSTEMBidQuantity(NONE, 2024-03-01T17:30): 0

  - name: Under Tranche 6 it joins the outermost step that has width
    source: Worked independently, for a curve from -6 to 14 MWh
    on: tranche-6
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        LONG,1,-90,0
        LONG,2,28,14
        SHORT,1,28,14
        SHORT,2,95,0
        FLAT,1,5,0
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        LONG,1,60,6
        SHORT,1,60,6
      - |
        Participant,NetBilateralPosition
        LONG,-9
        SHORT,21
        FLAT,4
        NONE,12
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMOfferPrice(LONG, 2024-03-01T17:30, 1): 28
      STEMOfferPrice(LONG, 2024-03-01T17:30, 2): 60
      STEMOfferPrice(LONG, 2024-03-01T17:30, 3): nil
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 1): 17
      STEMOfferQuantity(LONG, 2024-03-01T17:30, 2): 6
      STEMBidPrice(SHORT, 2024-03-01T17:30, 1): 28
      STEMBidPrice(SHORT, 2024-03-01T17:30, 2): 60
      STEMBidPrice(SHORT, 2024-03-01T17:30, 3): nil
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 1): 14
      STEMBidQuantity(SHORT, 2024-03-01T17:30, 2): 13
      STEMBidPrice(FLAT, 2024-03-01T17:30, 1): 400
      STEMPriceCurveStart(LONG, 2024-03-01T17:30): -6
      STEMPriceCurveEnd(LONG, 2024-03-01T17:30): 14
      InSTEMAuction(NONE, 2024-03-01T17:30): false
      TotalSTEMBidQuantity(NONE, 2024-03-01T17:30): 0

  - name: A pair priced above the limits is not on the curve
    source: Worked independently, from paragraph (a)
    on: consolidated-2022
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,45,8
        EAST,2,401,3
    set:
      NetBilateralPosition: 0
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMPriceCurveEnd(EAST, 2024-03-01T17:30): 8
      STEMOfferPrice(EAST, 2024-03-01T17:30, 1): 45
      STEMOfferPrice(EAST, 2024-03-01T17:30, 2): nil

  - name: The MCAP Price Curve adds up the supply of those with a submission
    source: Worked independently, from paragraph (f)
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        PriceLevel,LevelPrice
        P49,49
        P50,50
        P51,51
        P100,100
        P101,101
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,50,20
        WEST,1,100,7
        WEST,2,12,4
        GONE,1,1,99
    given:
      STEMSubmissionExists(GONE, 2007-01-02T17:30): false
    expect:
      MinimumMCAPPriceCurveQuantity(2007-01-02T17:30, P49): 4
      MinimumMCAPPriceCurveQuantity(2007-01-02T17:30, P50): 4
      MinimumMCAPPriceCurveQuantity(2007-01-02T17:30, P51): 24
      MinimumMCAPPriceCurveQuantity(2007-01-02T17:30, P100): 24
      MinimumMCAPPriceCurveQuantity(2007-01-02T17:30, P101): 31
      MaximumMCAPPriceCurveQuantity(2007-01-02T17:30, P49): 4
      MaximumMCAPPriceCurveQuantity(2007-01-02T17:30, P50): 24
      MaximumMCAPPriceCurveQuantity(2007-01-02T17:30, P51): 24
      MaximumMCAPPriceCurveQuantity(2007-01-02T17:30, P100): 31
      MaximumMCAPPriceCurveQuantity(2007-01-02T17:30, P101): 31
      InMCAPPriceCurve(GONE, 2007-01-02T17:30): false
