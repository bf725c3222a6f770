tests:
  - name: A plan leaves out a generator that is under a Commissioning Test
    source: Clause 6.11.2(bA)
    on: [amending-2005-08, consolidated-2011-07, balancing-2011]
    submission: ResourcePlan
    document: |
      Participant,Facility,TradingDay,ResourcePlanQuantity
      EAST,NEW,2011-09-05,0
    given:
      UnderCommissioningTest(NEW, 2011-09-05T17:30): true
    set: {FacilityClass: Scheduled Generator}
    expect:
      plan-omits-tests(NEW, 2011-09-05T17:00): passes
      plan-omits-tests(NEW, 2011-09-05T17:30): breaks

  - name: Planned energy is possible, and from the submitter's own running generators and Dispatchable Loads
    source: Clauses 6.11.1 and 6.11.2
    on: [consolidated-2011-07, balancing-2011]
    submission: ResourcePlan
    document: &facilities
      participant: EAST
      trading_day: 2011-09-05
      intervals:
        - interval: 2011-09-05T17:30
          facilities:
            - {facility: GOOD, energy: 25.125, synchronised: true}
            - {facility: BAD, energy: 25.1251, synchronised: false}
            - {facility: MILL, energy: 0}
            - {facility: WIND, energy: 0}
    data: &register |
      Facility,Owner,FacilityClass,ExpectedToOperate
      GOOD,EAST,Scheduled Generator,true
      BAD,WEST,Scheduled Generator,false
      MILL,EAST,Curtailable Load,true
      WIND,EAST,Intermittent Generator,true
    set: {ExpectedCapability: 25.125, IsVerveEnergy: false}
    expect:
      plan-zero-when-off(GOOD, 2011-09-05T17:30): passes
      plan-zero-when-off(BAD, 2011-09-05T17:30): breaks
      plan-within-capability(GOOD, 2011-09-05T17:30): passes
      plan-within-capability(BAD, 2011-09-05T17:30): {breaks: 25.125}
      plan-synchronised(GOOD, 2011-09-05T17:30): passes
      plan-synchronised(BAD, 2011-09-05T17:30): breaks
      plan-own-facilities(EAST, GOOD): passes
      plan-own-facilities(EAST, BAD): breaks
      plan-facility-kind(GOOD): passes
      plan-facility-kind(MILL): breaks
      plan-interval-complete(EAST, 2011-09-05T17:30): breaks
      plan-complete(EAST, 2011-09-05): {breaks: 48}

  - name: Before the draft a plan is to 0.001 MWh, and includes wind
    source: Clause 6.11.1(b) and (c)
    on: consolidated-2011-07
    submission: ResourcePlan
    document: *facilities
    data: *register
    expect:
      plan-precision(GOOD, 2011-09-05T17:30): passes
      plan-precision(BAD, 2011-09-05T17:30): breaks
      plan-facility-kind(WIND): passes

  - name: Under the draft a plan leaves out wind
    source: Clause 6.11.2(c)
    on: balancing-2011
    submission: ResourcePlan
    document: *facilities
    data: *register
    expect:
      plan-facility-kind(WIND): breaks

  - name: A plan's net energy and shortfall equal the position
    source: Clause 6.11.2(d). 80 x 1.05 - 6 + 2 = 80.
    on: consolidated-2011-07
    submission: ResourcePlan
    document: |
      Participant,TradingDay,ResourcePlanDemand,ResourcePlanShortfall,Facility,ResourcePlanQuantity
      EAST,2011-09-05,6,2,GAS,80
      WEST,2011-09-05,6,2.001,COAL,80
      STATE,2011-09-05,0,,,
    data:
      - |
        Participant,IsVerveEnergy,Facility,Owner
        EAST,false,GAS,EAST
        WEST,false,COAL,WEST
        STATE,true,,
    set: {FacilityClass: Scheduled Generator, LossFactor: 1.05, NetContractPosition: 80}
    expect:
      plan-balances(EAST, 2011-09-05T17:30): passes
      plan-balances(WEST, 2011-09-05T17:30): {breaks: 80}
      plan-balances(STATE, 2011-09-05T17:30): not run
      plan-submitter(EAST): passes
      plan-submitter(STATE): breaks
      plan-interval-complete(EAST, 2011-09-05T17:30): passes
      plan-complete(EAST, 2011-09-05): passes

  - name: Under the draft either the energy or the targets match the position
    source: Clause 6.5C.7. 60 x 1.05 - 3 = 72 - 12, and 126 = 2 x (72 + 3 - 12).
    on: balancing-2011
    submission: ResourcePlan
    document: |
      Participant,TradingDay,ResourcePlanDemand,ResourcePlanShortfall,Facility,ResourcePlanQuantity,ResourcePlanTarget,RampRateLimit
      EAST,2011-09-05,3,0,GAS,60,120,4
      WEST,2011-09-05,3,0,COAL,55,126,4
      NORTH,2011-09-05,3,0,OIL,55,120,4
      SOUTH,2011-09-05,3,0,DUAL,60,120,
    given: {Owner(GAS): EAST, Owner(COAL): WEST, Owner(OIL): NORTH, Owner(DUAL): SOUTH}
    set:
      {FacilityClass: Scheduled Generator, LossFactor: 1.05, IsVerveEnergy: false, SelfSuppliedLoad: 3, NetContractPosition: 72,
       ExpectedNonScheduledEnergy: 12}
    expect:
      plan-balances(EAST, 2011-09-05T17:30): passes
      plan-balances(WEST, 2011-09-05T17:30): passes
      plan-balances(NORTH, 2011-09-05T17:30): {breaks: 60}
      plan-interval-complete(SOUTH, 2011-09-05T17:30): breaks

  - name: A standing plan that is beyond the participant, or off its position, must be overridden
    source: Clauses 6.5C.6 and 6.5C.7
    on: consolidated-2011-07
    submission: Records
    document: |
      Participant,TradingInterval,StandingResourcePlanSupply,StandingResourcePlanConsumption,StandingResourcePlanPosition,StandingResourcePlanOverridden
      EAST,2011-09-05T17:30,50,20,30,false
      WEST,2011-09-05T17:30,50.1,20,30.1,false
    set: {AbleToSupply: 50, AbleToConsume: 20, NetContractPosition: 30}
    expect:
      standing-plan-within-ability(EAST, 2011-09-05T17:30): passes
      standing-plan-within-ability(WEST, 2011-09-05T17:30): breaks
      standing-plan-matches-position(EAST, 2011-09-05T17:30): passes
      standing-plan-matches-position(WEST, 2011-09-05T17:30): {breaks: 30}

  - name: Balancing Data has prices in cents, within their caps and in order, for the submitter's own facilities
    source: Clauses 6.11A.1 and 6.11A.2
    on: [amending-2005-08, consolidated-2011-07]
    submission: Records
    document:
      - |
        Facility,TradingDay,BalancingDataSubmitter,NonLiquidSupplyIncreasePrice,NonLiquidSupplyDecreasePrice,LiquidSupplyIncreasePrice,LiquidSupplyDecreasePrice
        GOOD,2007-01-02,EAST,250,-200,400,400
        DEAR,2007-01-02,EAST,250.01,10,,10
        OTHER,2007-01-02,WEST,40,30,300,200
      - |
        Facility,TradingDay,FacilityClass,ConsumptionDecreasePrice
        MILL,2007-01-02,Curtailable Load,400
        MINE,2007-01-02,Curtailable Load,400.01
    fill: {Owner: EAST, CanRunOnLiquidFuel: true, CanRunOnNonLiquidFuel: true}
    given: {FacilityClass(GOOD): Scheduled Generator, FacilityClass(DEAR): Scheduled Generator, FacilityClass(OTHER): Scheduled Generator}
    set: {MinimumSTEMPrice: -200, MaximumSTEMPrice: 250, AlternativeMaximumSTEMPrice: 400}
    expect:
      non-liquid-prices(GOOD, 2007-01-02T17:30): passes
      non-liquid-prices(DEAR, 2007-01-02T17:30): breaks
      liquid-prices(GOOD, 2007-01-02T17:30): passes
      liquid-prices(DEAR, 2007-01-02T17:30): breaks
      consumption-prices(MILL, 2007-01-02T17:30): passes
      consumption-prices(MINE, 2007-01-02T17:30): breaks
      balancing-data-valid(GOOD, 2007-01-02): passes
      balancing-data-valid(OTHER, 2007-01-02): breaks
