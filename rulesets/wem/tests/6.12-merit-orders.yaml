tests:
  - name: The first rules set the merit orders once a week
    source: Worked independently. Tuesday 3 October 2006 is in the week from Friday 29 September.
    on: original-2004
    expect:
      DispatchMeritOrderDeadline(2006-10-03): 2006-09-27T13:00
  - name: From 2005 the merit orders are set each day
    source: Worked independently. The day before, at 13:30.
    on: [amending-2005-08, consolidated-2011-07, balancing-2011]
    expect:
      DispatchMeritOrderDeadline(2011-08-02): 2011-08-01T13:30
  - name: An extended close moves the merit orders to 40 minutes after it
    source: Worked independently. 14:10 plus 40 minutes.
    on: [consolidated-2011-07, balancing-2011]
    given:
      ResourcePlanSubmissionCloses(2011-08-02): 2011-08-01T14:10
    expect:
      DispatchMeritOrderDeadline(2011-08-02): 2011-08-01T14:50
  - name: A dual-fuel unit is listed twice and a tie goes to the larger unit
    source: >-
      Worked independently. Rising, the order is BIG 80, DUAL 80, SMELTER 80, DUAL on liquid 300. Falling, it is DUAL on liquid
      190, SMELTER 35, DUAL 30, BIG 20, WIND -25.
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,Owner,FacilityClass,SentOutCapacity,NamePlateCapacity,DecommitmentCost,CanRunOnNonLiquidFuel,CanRunOnLiquidFuel
        BIG,IPP,Scheduled Generator,200,205,900,true,false
        DUAL,IPP,Scheduled Generator,190,210,900,true,true
        SMELTER,IPP,Dispatchable Load,500,0,0,false,false
        STATE_1,STATE,Scheduled Generator,300,300,1,true,false
        WIND,IPP,Intermittent Generator,90,90,0,true,false
      - |
        Facility,NonLiquidSupplyIncreasePrice,NonLiquidSupplyDecreasePrice
        BIG,80,20
        DUAL,80,30
    given:
      IsVerveEnergy(IPP): false
      IsVerveEnergy(STATE): true
      LiquidSupplyIncreasePrice(DUAL, 2011-08-02T09:00): 300
      LiquidSupplyDecreasePrice(DUAL, 2011-08-02T09:00): 190
      ConsumptionDecreasePrice(SMELTER, 2011-08-02T09:00): 80
      ConsumptionIncreasePrice(SMELTER, 2011-08-02T09:00): 35
      NonScheduledDecreasePrice(WIND, 2011-08-02T09:00): -25
    expect:
      IncreaseMeritOrderPrice(DUAL, 2011-08-02T09:00, Liquid): 300
      DecreaseMeritOrderPrice(BIG, 2011-08-02T09:00, Liquid): nil
      IncreaseMeritOrderPlace(DUAL, 2011-08-02T09:00, NonLiquid): 2
      DecreaseMeritOrderPlace(BIG, 2011-08-02T09:00, NonLiquid): 4
      IncreaseMeritOrderRank(BIG, 2011-08-02T09:00): 1
      IncreaseMeritOrderRank(SMELTER, 2011-08-02T09:00): 3
      IncreaseMeritOrderRank(STATE_1, 2011-08-02T09:00): 0
      IncreaseMeritOrderRank(WIND, 2011-08-02T09:00): 0
      LiquidIncreaseMeritOrderRank(DUAL, 2011-08-02T09:00): 4
      LiquidDecreaseMeritOrderRank(DUAL, 2011-08-02T09:00): 1
      DecreaseMeritOrderRank(SMELTER, 2011-08-02T09:00): 2
      DecreaseMeritOrderRank(WIND, 2011-08-02T09:00): 5
      DecommitmentMeritOrderRank(DUAL): 1
      DecommitmentMeritOrderRank(BIG): 2
      DecommitmentMeritOrderRank(STATE_1): 0
  - name: The draft ranks only loads, by price, then size, then the draw
    source: Worked independently. All ask 250 to consume less. KILN is largest, and PUMP outdraws MILL.
    on: balancing-2011
    data:
      - |
        Facility,FacilityClass,ConsumptionDecreasePrice,ConsumptionIncreasePrice,DispatchableLoadCapacity,TieBreakNumber
        GAS,Scheduled Generator,0,0,0,9
        KILN,Curtailable Load,250,99,40,1
        MILL,Dispatchable Load,250,15,20,2
        PUMP,Dispatchable Load,250,10,20,3
    set:
      Owner: IPP
      IsVerveEnergy: false
    expect:
      IncreaseMeritOrderRank(KILN, 2011-08-02T09:00): 1
      IncreaseMeritOrderRank(PUMP, 2011-08-02T09:00): 2
      IncreaseMeritOrderRank(MILL, 2011-08-02T09:00): 3
      IncreaseMeritOrderRank(GAS, 2011-08-02T09:00): 0
      DecreaseMeritOrderRank(MILL, 2011-08-02T09:00): 1
      DecreaseMeritOrderRank(PUMP, 2011-08-02T09:00): 2
      DecreaseMeritOrderRank(KILN, 2011-08-02T09:00): 0
