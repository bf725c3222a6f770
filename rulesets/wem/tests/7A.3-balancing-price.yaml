tests:
  - name: Ties go to the draw, behind which come providers of Ancillary Services
    source: >-
      Worked independently. Three pairs adjust to 40. The forecast of 260 MW takes 35 of wind, 100, 50, and then 75 from the
      portfolio.
    on: balancing-2011
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,TieBreakNumber,ProvidesLoadFollowing
        COAL,IPP,Scheduled Generator,0.9,3,false
        FLEET,STATE,Balancing Portfolio,0.95,9,true
        GAS,IPP,Scheduled Generator,1.05,5,false
        WIND,IPP,Intermittent Generator,1,1,false
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        COAL,1,36,50
        FLEET,1,40,200
        GAS,1,42,100
        WIND,1,-10,90
    given:
      ForecastEOIQuantity(WIND, 2011-08-02T09:00): 35
    set:
      FailsBalancingRequirements: false
      ProvidesOtherAncillaryService: false
      ForecastPricingBMOAvailable: false
      ForecastRelevantDispatchQuantity: 260
    expect:
      LossFactorAdjustedPrice(COAL, 2011-08-02T09:00, 1): 40
      LossFactorAdjustedPrice(FLEET, 2011-08-02T09:00, 1): 40
      LosesBMOTies(FLEET, 2011-08-02T09:00): true
      BMORank(GAS, 2011-08-02T09:00, 1): 2
      BMORank(COAL, 2011-08-02T09:00, 1): 3
      BMORank(FLEET, 2011-08-02T09:00, 1): 4
      BMOQuantity(WIND, 2011-08-02T09:00, 1): 35
      BMOQuantity(WIND, 2011-08-02T09:30, 1): 90
      ForecastOrderQuantity(WIND, 2011-08-02T09:00, 1): 35
      ExpectedPairQuantity(FLEET, 2011-08-02T09:00, 1): 75
      ExpectedBalancingQuantity(IPP, 2011-08-02T09:00): 185
  - name: The price is the first that meets demand, with each fallback in turn
    source: >-
      Worked independently. The Pricing BMO reaches 100 at 20 and 130 at 60, and has nothing at 200. The BMO reaches 100, 150 and
      190. Wednesday 3 August has no order, and takes Tuesday's price.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity,PricingBMOQuantity,ProvisionalPricingBMOQuantity
        GAS,1,60,50,30,50
        GAS,2,20,100,100,90
        GAS,3,200,40,0,0
      - |
        TradingInterval,RelevantDispatchQuantity,RelevantDispatchQuantityAvailable,PricingBMOAvailable,BMOAvailable
        2011-08-02T09:00,100,true,true,true
        2011-08-02T09:30,170,true,true,true
        2011-08-02T10:00,170,true,false,true
        2011-08-02T10:30,0,false,true,true
        2011-08-03T10:00,0,false,false,false
    set:
      FacilityClass: Scheduled Generator
      LossFactor: 1
      ForecastRelevantDispatchQuantity: 101
      EstimatedRelevantDispatchQuantity: 100
    expect:
      PricingBMORunningTotal(GAS, 2011-08-02T09:00, 1): 130
      BMORunningTotal(GAS, 2011-08-02T09:00, 3): 190
      PricingBMOPrice(2011-08-02T09:00): 20
      BMOPrice(2011-08-02T10:00): 200
      PricingDemand(2011-08-02T10:30): 101
      BalancingPrice(2011-08-02T09:00): 20
      BalancingPrice(2011-08-02T09:30): 60
      BalancingPrice(2011-08-02T10:00): 200
      BalancingPrice(2011-08-02T10:30): 60
      BalancingPrice(2011-08-03T10:00): 200
      ProvisionalBalancingPrice(2011-08-02T09:00): 60
      BalancingPriceFallbackDay(2011-06-07): 2011-06-03
      BalancingPriceFallbackDay(2011-06-11): 2011-06-06
  - name: A pair without a price is not passed over
    source: Worked independently. The second pair has only a quantity.
    on: balancing-2011
    given:
      BalancingPairPrice(GAS, 2011-08-02T09:00, 1): 20
      BalancingPairQuantity(GAS, 2011-08-02T09:00, 1): 50
      BalancingPairQuantity(GAS, 2011-08-02T09:00, 2): 30
    set:
      FacilityClass: Scheduled Generator
      LossFactor: 1
      BalancingPrice: 60
    expect:
      InMeritQuantity(GAS, 2011-08-02T09:00): {error: BalancingPairPrice}
  - name: The planned level divides a pair into a Bid and an Offer
    source: Worked independently. 70 MW covers the cheaper 50 and 20 of the next 45.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        GAS,1,80,45
        GAS,2,30,50
    set:
      FacilityClass: Scheduled Generator
      LossFactor: 1
      ResourcePlanTarget: 70
    expect:
      BalancingPairPlace(GAS, 2011-08-02T09:00, 2): 1
      BalancingBidQuantity(GAS, 2011-08-02T09:00, 2): 50
      BalancingBidQuantity(GAS, 2011-08-02T09:00, 1): 20
      BalancingOfferQuantity(GAS, 2011-08-02T09:00, 1): 25
  - name: The pricing timetable runs in clock hours, and an extension in Business Days
    source: >-
      Worked independently. The Trading Day of Wednesday 30 May 2012 ends at 08:00 on the Thursday. Add 2, 24 and 12 hours. Monday
      4 June is a holiday.
    on: balancing-2011
    expect:
      BMOLeadTime: 30
      DispatchQuantityEstimateHours: 2
      DispatchQuantityUpdateHours: 24
      BalancingPricePublicationHours: 12
      BMODeadline(2012-05-30T08:00): 2012-05-30T07:30
      DispatchQuantityEstimateDeadline(2012-05-30): 2012-05-31T10:00
      ProvisionalBalancingPriceDeadline(2012-05-30): 2012-06-01T08:00
      DispatchQuantityUpdateDeadline(2012-05-30): 2012-06-01T10:00
      BalancingPricePublicationDeadline(2012-05-30): 2012-06-01T22:00
      LatestBalancingPricePublicationDeadline(2012-05-30): 2012-06-06T22:00
      FirstBalancingForecastTime: 2012-04-01T18:00
      BalancingForecastDeadline(2012-04-01T17:30): nil
      BalancingForecastDeadline(2012-04-01T18:00): 2012-04-01T18:30
