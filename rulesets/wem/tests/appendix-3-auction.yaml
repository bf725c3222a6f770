tests:
  - name: At first a surplus in class 1 is lost, and ties are tested against all classes
    source: Worked independently from Appendix 3
    on: [original-2004, amending-2005-08]
    data:
      - |
        AvailabilityClass,AvailabilityRank,AvailabilityClassRequirement,AvailabilityClassCovered
        FIRST,1,3000,3060
        SECOND,2,50,70
        THIRD,3,90,20
        FOURTH,4,25,30
    expect:
      PrecedingAvailabilityClass(THIRD): SECOND
      PrecedingAvailabilityClass(FIRST): nil
      AvailabilityClassSurplus(FIRST, 2008-10-01): 0
      AvailabilityClassSurplus(SECOND, 2008-10-01): 20
      AvailabilityClassSurplus(THIRD, 2008-10-01): 0
      AvailabilityClassSurplus(FOURTH, 2008-10-01): 5
      TieBreakRequirement(SECOND, 2008-10-01): 3165

  - name: From the second instrument the surplus passes down, and ties are tested against their own class
    source: Worked independently from Appendix 3
    on: amending-2005-09
    data:
      - |
        AvailabilityClass,AvailabilityRank,AvailabilityClassRequirement,AvailabilityClassCovered
        FIRST,1,3000,3060
        SECOND,2,50,70
        THIRD,3,90,20
        FOURTH,4,25,30
    expect:
      AvailabilityClassSurplus(FIRST, 2008-10-01): 60
      AvailabilityClassSurplus(SECOND, 2008-10-01): 80
      AvailabilityClassSurplus(THIRD, 2008-10-01): 10
      AvailabilityClassSurplus(FOURTH, 2008-10-01): 15
      TieBreakRequirement(SECOND, 2008-10-01): 50

  - name: Ties favour plant that exists or is being built, and at last the earliest certified
    source: Worked independently from Step 3
    on: [original-2004, amending-2005-08]
    data:
      - |
        CapacityOffer,CapacityYear,CapacityOfferStatus,CapacityOfferCertified
        BUILT,2008-10-01,Operating,2006-07-20T10:00
        PAPER,2008-10-01,Proposed,2006-07-03T10:00
    given:
      BilateralTradeStatus(RISING, 2008-10-01): Under Construction
    expect:
      CapacityOfferMade(BUILT, 2009-10-01): false
      CapacityOfferPreferredInTie(BUILT, 2008-10-01): true
      CapacityOfferPreferredInTie(PAPER, 2008-10-01): false
      BilateralTradePreferredInTie(RISING, 2008-10-01): true
      CapacityOfferCertificationOrder(PAPER, 2008-10-01): 1
      CapacityOfferCertificationOrder(BUILT, 2008-10-01): 2

  - name: The dearest accepted offer sets the price, and an exchange needs a price and over 100 MW to spare
    source: Worked independently from Steps 2A and 8A and the text after Step 11
    on: amending-2005-09
    set: {ReserveCapacityAuctionRequirement: 60}
    data:
      - |
        CapacityOffer,CapacityYear,CapacityOfferPrice,CapacityOfferQuantity,CapacityOfferSelected
        A,2008-10-01,40000,30,true
        B,2008-10-01,85000,131,true
        C,2008-10-01,99000,20,false
        A,2009-10-01,40000,160,true
        A,2010-10-01,0,70,true
        B,2010-10-01,0,200,false
        C,2010-10-01,5,20,false
        A,2011-10-01,0,70,false
    given:
      BilateralTradeStatus(RISING, 2008-10-01): Under Construction
      BilateralTradeStatus(PAPER, 2008-10-01): Proposed
    expect:
      BilateralTradeAcceptedFirst(RISING, 2008-10-01): true
      BilateralTradeAcceptedFirst(PAPER, 2008-10-01): false
      ReserveCapacityAuctionPrice(2008-10-01): 85000
      ReserveCapacityAuctionPrice(2010-10-01): 0
      ReserveCapacityAuctionPrice(2011-10-01): nil
      CapacityOfferAccepted(B, 2009-10-01): nil
      CapacityOfferAccepted(B, 2010-10-01): true
      CapacityOfferAccepted(C, 2010-10-01): false
      CapacityOfferAccepted(A, 2011-10-01): false
      CapacityScheduledInAuction(2010-10-01): 270
      CapacityExchangeConsidered(2008-10-01): true
      CapacityExchangeConsidered(2009-10-01): false
      CapacityExchangeConsidered(2010-10-01): false
      CapacityExchangeConsidered(2011-10-01): false

  - name: Prices are whole cents within the range, and declarations are tenths of a MW on time
    source: Worked independently from clauses 4.18.2(b) and 4.14.1
    on: amending-2005-09
    set: {MaximumReserveCapacityPrice: 122500}
    given:
      TradeDeclarationTime(2008-10-01): 2006-08-10T17:00
    data:
      - |
        CapacityOffer,CapacityOfferPrice
        FREE,0
        TOP,122500
        OVER,122500.01
        UNDER,-0.01
        FINE,500.005
      - |
        CapacityBlock,DeclaredTradeQuantity,TradeDeclarationLodged
        GOOD,41.3,2006-08-10T17:00
        FINE,41.35,2006-08-09T12:00
        LATE,41.3,2006-08-10T17:01
    expect:
      CapacityOfferPriceValid(FREE, 2008-10-01): true
      CapacityOfferPriceValid(TOP, 2008-10-01): true
      CapacityOfferPriceValid(OVER, 2008-10-01): false
      CapacityOfferPriceValid(UNDER, 2008-10-01): false
      CapacityOfferPriceValid(FINE, 2008-10-01): false
      TradeDeclarationDeadline(2008-10-01): 2006-08-10T17:00
      TradeDeclarationValid(GOOD, 2008-10-01): true
      TradeDeclarationValid(FINE, 2008-10-01): false
      TradeDeclarationValid(LATE, 2008-10-01): false
