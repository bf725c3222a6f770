tests:
  - name: The deviation prices scale MCAP, and only DDAP is held within limits
    source: Worked independently. 0.5 and 1.3 times 410 and -300 at peak, and 1.1 times 41.3 off peak.
    on: consolidated-2011-07
    data:
      - |
        TradingInterval,MCAP,Peak
        2011-08-02T09:00,410,true
        2011-08-02T09:30,-300,true
        2011-08-02T10:00,41.3,false
    set:
      MinimumSTEMPrice: -320
      AlternativeMaximumSTEMPrice: 500
    expect:
      UDAP(2011-08-02T09:00): 205
      DDAP(2011-08-02T09:00): 500
      UDAP(2011-08-02T09:30): -150
      DDAP(2011-08-02T09:30): -320
      UDAP(2011-08-02T10:00): 0
      DDAP(2011-08-02T10:00): 45.43
  - name: A suspended auction takes the price of an earlier like day, even one that was itself a fallback
    source: >-
      Worked independently. Monday 6 June 2011 is a holiday, so Monday 13 June looks to 30 May, and Saturday 11 June to the
      holiday.
    on: consolidated-2011-07
    data:
      - |
        TradingInterval,MCAPCurvePrice
        2011-05-30T18:00,77
        2011-06-06T18:00,31
      - |
        TradingInterval,MCAPFallbackApplies
        2011-06-11T18:00,true
        2011-06-13T18:00,true
        2011-06-20T18:00,true
    fill:
      MCAPFallbackApplies: false
    expect:
      MCAPFallbackDay(2011-06-13): 2011-05-30
      MCAP(2011-06-11T18:00): 31
      MCAP(2011-06-13T18:00): 77
      MCAP(2011-06-20T18:00): 77
  - name: A generator's curve spans a pair's quantity at that pair's price
    source: Worked independently. 40 lies below a price of 55, and 25 more at it.
    on: amending-2005-08
    data:
      - |
        Participant,TradingInterval,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        IPP,2011-08-02T09:00,1,55,25
        IPP,2011-08-02T09:00,2,20,40
        IPP,2011-08-02T09:00,3,90,10
    given:
      LevelPrice(MID): 55
      MCAPCurvePrice(2011-08-02T09:00): 55
    expect:
      MinimumGeneratorMCAPCurveQuantity(IPP, 2011-08-02T09:00, MID): 40
      MaximumGeneratorMCAPCurveQuantity(IPP, 2011-08-02T09:00, MID): 65
      MCAP(2011-08-02T09:00): 55
  - name: A shortfall keeps its sign in the scheduled load and loses it in the Relevant Quantity
    source: >-
      Worked independently. Plans give 100 x 0.95. The load is 95 - 4 + 300, and the quantity is 410 + 6 - (410 - 305 - 95 - 4).
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,ResourcePlanQuantity
        GAS,IPP,Scheduled Generator,0.95,100
        MILL,IPP,Dispatchable Load,1,-20
        STATE_1,STATE,Scheduled Generator,1,280
      - |
        Participant,IsVerveEnergy,ResourcePlanShortfall,NetContractPosition
        IPP,false,-4,71
        STATE,true,0,300
    set:
      OperationalSystemLoadEstimate: 410
      CurtailedDemandEstimate: 6
      VerveEnergySCADAOutput: 305
    expect:
      PlannedGeneration(2011-08-02T09:00): 95
      ScheduledSystemLoad(2011-08-02T09:00): 391
      RelevantQuantity(2011-08-02T09:00): 410
  - name: Publication waits for the Business Day after a long weekend
    source: Worked independently. The Trading Day of Thursday 2 June 2011 ends on the Friday, and Monday 6 June is a holiday.
    on: consolidated-2011-07
    expect:
      MCAPPublicationDeadline(2011-06-02): 2011-06-07T15:00
      LatestMCAPPublicationDeadline(2011-06-02): 2011-06-09T15:00
