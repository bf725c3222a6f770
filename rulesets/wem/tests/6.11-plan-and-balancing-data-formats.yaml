tests:
  - name: A generator under test must be left out of the plan
    source: Clause 6.11.2(bA)
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,UnderCommissioningTest,ResourcePlanQuantity
        NEW,true,0
        OUT,true,
        GAS,,30
    set:
      FacilityClass: Scheduled Generator
    expect:
      ResourcePlanOmitsTests(NEW, 2007-01-02T17:30): false
      ResourcePlanOmitsTests(OUT, 2007-01-02T17:30): true
      ResourcePlanOmitsTests(GAS, 2007-01-02T17:30): true

  - name: Net energy and the shortfall must equal the position exactly
    source: Worked independently, 84 + 9 - 11 - 6 = 76
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,ResourcePlanQuantity
        GAS,EAST,Scheduled Generator,1.05,80
        WIND,EAST,Intermittent Generator,0.9,10
        PUMP,EAST,Dispatchable Load,1.1,-10
        MILL,EAST,Curtailable Load,1,
        COAL,WEST,Scheduled Generator,1,40
        OIL,NORTH,Scheduled Generator,1,
      - |
        Participant,IsVerveEnergy,ResourcePlanDemand,ResourcePlanShortfall,NetContractPosition
        EAST,false,6,4,80
        WEST,false,0,0,40.001
        NORTH,false,0,0,0
        STATE,true,,,
    expect:
      ResourcePlanNetEnergy(EAST, 2011-09-05T17:30): 76
      ResourcePlanBalances(EAST, 2011-09-05T17:30): true
      ResourcePlanBalances(WEST, 2011-09-05T17:30): false
      ResourcePlanBalances(STATE, 2011-09-05T17:30): nil
      ResourcePlanComplete(EAST, 2011-09-05): true
      ResourcePlanComplete(NORTH, 2011-09-05): false
      ResourcePlanIntervalComplete(NORTH, 2011-09-05T17:30): false
      BelongsInResourcePlan(MILL): false
      PlannedIn(PUMP, 2011-09-05T17:30): true

  - name: Planned energy must be precise, possible and from a running Facility
    source: Clauses 6.11.1 and 6.11.2
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,ResourcePlanQuantity,ExpectedToOperate,PlannedSynchronised
        GOOD,EAST,25.125,true,true
        BAD,WEST,25.1251,false,false
    set:
      FacilityClass: Scheduled Generator
      ExpectedCapability: 25.125
    expect:
      ResourcePlanQuantityPrecise(GOOD, 2011-09-05T17:30): true
      ResourcePlanQuantityPrecise(BAD, 2011-09-05T17:30): false
      ResourcePlanZeroWhenOff(GOOD, 2011-09-05T17:30): true
      ResourcePlanZeroWhenOff(BAD, 2011-09-05T17:30): false
      ResourcePlanWithinCapability(GOOD, 2011-09-05T17:30): true
      ResourcePlanWithinCapability(BAD, 2011-09-05T17:30): false
      ResourcePlanSynchronised(GOOD, 2011-09-05T17:30): true
      ResourcePlanSynchronised(BAD, 2011-09-05T17:30): false

  - name: The draft accepts a plan on its energy or on its targets
    source: Worked independently, 63 - 3 = 72 - 12, and 126 = 2 x (72 + 3 - 12)
    on: balancing-2011
    data:
      - |
        Facility,Owner,FacilityClass,ResourcePlanQuantity,ResourcePlanTarget,RampRateLimit
        GAS,EAST,Scheduled Generator,60,120,4
        WIND,EAST,Intermittent Generator,,,
        COAL,WEST,Scheduled Generator,55,126,
        OIL,NORTH,Scheduled Generator,55,120,4
    set:
      LossFactor: 1.05
      IsVerveEnergy: false
      ResourcePlanDemand: 3
      SelfSuppliedLoad: 3
      ResourcePlanShortfall: 0
      NetContractPosition: 72
      ExpectedNonScheduledEnergy: 12
    expect:
      ResourcePlanEnergyMatches(EAST, 2011-09-05T17:30): true
      ResourcePlanEnergyMatches(WEST, 2011-09-05T17:30): false
      ResourcePlanTargetsMatch(EAST, 2011-09-05T17:30): false
      ResourcePlanTargetsMatch(WEST, 2011-09-05T17:30): true
      ResourcePlanBalances(EAST, 2011-09-05T17:30): true
      ResourcePlanBalances(WEST, 2011-09-05T17:30): true
      ResourcePlanBalances(NORTH, 2011-09-05T17:30): false
      ResourcePlanMatchesPosition(NORTH, 2011-09-05T17:30): false
      ResourcePlanNetEnergy(EAST, 2011-09-05T17:30): 60
      ResourcePlanIntervalComplete(EAST, 2011-09-05T17:30): true
      ResourcePlanIntervalComplete(WEST, 2011-09-05T17:30): false

  - name: Supply prices are whole cents, within their own cap and in order
    source: Clauses 6.11A.1 and 6.11A.2
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,Owner,NonLiquidSupplyIncreasePrice,NonLiquidSupplyDecreasePrice,LiquidSupplyIncreasePrice,LiquidSupplyDecreasePrice
        GOOD,EAST,250,-200,400,400
        DEAR,EAST,250.01,10,300.005,10
        UPSET,EAST,40,41,300,
        OTHER,WEST,40,30,300,200
    set:
      FacilityClass: Scheduled Generator
      CanRunOnLiquidFuel: true
      CanRunOnNonLiquidFuel: true
      BalancingDataSubmitter: EAST
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      NonLiquidSupplyPricesValid(GOOD, 2007-01-02T17:30): true
      NonLiquidSupplyPricesValid(DEAR, 2007-01-02T17:30): false
      NonLiquidSupplyPricesValid(UPSET, 2007-01-02T17:30): false
      LiquidSupplyPricesValid(GOOD, 2007-01-02T17:30): true
      LiquidSupplyPricesValid(DEAR, 2007-01-02T17:30): false
      LiquidSupplyPricesValid(UPSET, 2007-01-02T17:30): false
      BalancingDataValid(GOOD, 2007-01-02): true
      BalancingDataValid(DEAR, 2007-01-02): false
      BalancingDataValid(OTHER, 2007-01-02): false

  - name: In 2005 a consumption decrease price is at most the increase price
    source: Clause 6.11A.1(c) and (d)
    on: amending-2005-08
    data:
      - |
        Facility,FacilityClass,ConsumptionIncreasePrice,ConsumptionDecreasePrice
        LOW,Dispatchable Load,90,70
        HIGH,Dispatchable Load,90,110
        MILL,Curtailable Load,,400.01
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      ConsumptionPricesOrdered(LOW, 2007-01-02T17:30): true
      ConsumptionPricesValid(LOW, 2007-01-02T17:30): true
      ConsumptionPricesValid(HIGH, 2007-01-02T17:30): false
      ConsumptionPricesValid(MILL, 2007-01-02T17:30): false

  - name: In 2011 a consumption decrease price is at least the increase price
    source: Clause 6.11A.1(c) and (d)
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,ConsumptionIncreasePrice,ConsumptionDecreasePrice
        LOW,Dispatchable Load,90,70
        HIGH,Dispatchable Load,90,110
        MILL,Curtailable Load,,400.01
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      ConsumptionPricesOrdered(LOW, 2007-01-02T17:30): false
      ConsumptionPricesValid(LOW, 2007-01-02T17:30): false
      ConsumptionPricesValid(HIGH, 2007-01-02T17:30): true
      ConsumptionPricesValid(MILL, 2007-01-02T17:30): false

  - name: Under the draft Verve Energy has no plan to test unless it has a Stand Alone Facility
    source: Clauses 6.5.1 and 6.11.2
    on: balancing-2011
    data:
      - |
        Facility,Owner,FacilityClass,InBalancingPortfolio
        COAL,STATE,Scheduled Generator,true
    set: {IsVerveEnergy: true}
    expect:
      ResourcePlanBalances(STATE, 2011-09-05T17:30): nil

  - name: Only Scheduled Generators and Dispatchable Loads must plan zero when they are not expected to run
    source: Clause 6.11.1(b)(iii) has that rule and clause 6.11.1(c)(ii) does not
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,ResourcePlanQuantity,ExpectedToOperate
        MILL,Dispatchable Load,-4,false
        WIND,Non-Scheduled Generator,4,
    expect:
      ResourcePlanZeroWhenOff(MILL, 2011-09-05T17:30): false
      ResourcePlanZeroWhenOff(WIND, 2011-09-05T17:30): true
