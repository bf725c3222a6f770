tests:
  - name: Supply pairs are whole, in cents, above the floor and different
    source: Clause 6.6.5
    on: [amending-2005-08, consolidated-2022, tranche-6]
    submission: STEMSubmission
    document: &supply |
      Participant,TradingInterval,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
      EAST,2024-03-01T08:00,1,-200,10.1
      EAST,2024-03-01T08:00,2,400,0
      EAST,2024-03-01T08:30,1,-200.01,-0.1
      EAST,2024-03-01T08:30,2,30.005,10.125
      EAST,2024-03-01T08:30,3,30.005,
      EAST,2024-03-01T08:30,4,,5
      EAST,2024-03-01T08:30,5,400.01,1.0005
    set: &limits {MinimumSTEMPrice: -200, MaximumSTEMPrice: 250, AlternativeMaximumSTEMPrice: 400}
    expect:
      supply-price-floor(EAST, 2024-03-01T08:00, 1): passes
      supply-price-floor(EAST, 2024-03-01T08:30, 1): {breaks: -200}
      supply-price-cents(EAST, 2024-03-01T08:30, 1): passes
      supply-price-cents(EAST, 2024-03-01T08:30, 2): breaks
      supply-quantity(EAST, 2024-03-01T08:00, 1): passes
      supply-quantity(EAST, 2024-03-01T08:30, 1): breaks
      supply-quantity(EAST, 2024-03-01T08:30, 5): breaks
      supply-pair-has-quantity(EAST, 2024-03-01T08:00, 2): passes
      supply-pair-has-quantity(EAST, 2024-03-01T08:30, 3): breaks
      supply-pair-has-price(EAST, 2024-03-01T08:00, 2): passes
      supply-pair-has-price(EAST, 2024-03-01T08:30, 4): breaks
      supply-prices-distinct(EAST, 2024-03-01T08:00): passes
      supply-prices-distinct(EAST, 2024-03-01T08:30): breaks

  - name: In 2005 a supply quantity has one decimal place
    source: Clause 6.6.5(c)
    on: amending-2005-08
    submission: STEMSubmission
    document: *supply
    expect:
      supply-quantity(EAST, 2024-03-01T08:30, 2): breaks

  - name: Tranche 6 allows three decimal places, and caps supply prices
    source: Clause 6.6.5(b)(iv) and (c)
    on: tranche-6
    submission: STEMSubmission
    document: *supply
    set: *limits
    expect:
      supply-quantity(EAST, 2024-03-01T08:30, 2): passes
      supply-price-cap(EAST, 2024-03-01T08:00, 2): passes
      supply-price-cap(EAST, 2024-03-01T08:30, 5): {breaks: 400}

  - name: Demand pairs are whole, in cents, within the limits and different
    source: Clause 6.6.8
    on: [consolidated-2022, tranche-6]
    submission: STEMSubmission
    document: &demand |
      Participant,TradingInterval,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
      EAST,2024-03-01T08:00,1,-200,10.125
      EAST,2024-03-01T08:00,2,400,0
      EAST,2024-03-01T08:30,1,-200.01,-0.1
      EAST,2024-03-01T08:30,2,30.005,10.2251
      EAST,2024-03-01T08:30,3,30.005,
      EAST,2024-03-01T08:30,4,,5
      EAST,2024-03-01T08:30,5,400.01,1
    set: *limits
    expect:
      demand-price-floor(EAST, 2024-03-01T08:00, 1): passes
      demand-price-floor(EAST, 2024-03-01T08:30, 1): {breaks: -200}
      demand-price-cap(EAST, 2024-03-01T08:00, 2): passes
      demand-price-cap(EAST, 2024-03-01T08:30, 5): {breaks: 400}
      demand-price-cents(EAST, 2024-03-01T08:30, 1): passes
      demand-price-cents(EAST, 2024-03-01T08:30, 2): breaks
      demand-quantity(EAST, 2024-03-01T08:00, 1): passes
      demand-quantity(EAST, 2024-03-01T08:30, 1): breaks
      demand-quantity(EAST, 2024-03-01T08:30, 2): breaks
      demand-pair-has-quantity(EAST, 2024-03-01T08:00, 2): passes
      demand-pair-has-quantity(EAST, 2024-03-01T08:30, 3): breaks
      demand-pair-has-price(EAST, 2024-03-01T08:00, 2): passes
      demand-pair-has-price(EAST, 2024-03-01T08:30, 4): breaks
      demand-prices-distinct(EAST, 2024-03-01T08:00): passes
      demand-prices-distinct(EAST, 2024-03-01T08:30): breaks

  - name: In 2005 a demand curve has different prices, and is bounded by the Maximum Consumption Capability
    source: Clauses 6.6.2A(e), 6.6.7 and 6.6.8
    on: amending-2005-08
    submission: STEMSubmission
    document: *demand
    set: {MCC: 10.125}
    expect:
      demand-prices-distinct(EAST, 2024-03-01T08:00): passes
      demand-prices-distinct(EAST, 2024-03-01T08:30): breaks
      demand-bounded(EAST, 2024-03-01T08:00): passes
      demand-bounded(EAST, 2024-03-01T08:30): {breaks: 10.125}
      demand-total(EAST, 2024-03-01T08:00): passes
      demand-total(EAST, 2024-03-01T08:30): {breaks: 10.125}

  - name: A participant's own price limits lie within the market's, and cap its demand prices
    source: Clauses 6.6.1A and 6.6.8(a)(ii)
    on: consolidated-2022
    submission: STEMSubmission
    document:
      participant: EAST
      trading_day: 2024-03-01
      intervals:
        - {interval: 2024-03-01T08:00, lowest_price: -200, highest_price: 300, demand: [{price: 300.01, quantity: 1}]}
        - {interval: 2024-03-01T08:30, lowest_price: -200.01}
        - {interval: 2024-03-01T09:00, highest_price: 400.01}
    set: *limits
    expect:
      own-price-limits(EAST, 2024-03-01T08:00): passes
      own-price-limits(EAST, 2024-03-01T08:30): {breaks: -200}
      own-price-limits(EAST, 2024-03-01T09:00): {breaks: 400}
      demand-price-cap(EAST, 2024-03-01T08:00, 1): {breaks: 300}

  - name: In 2005 the declarations come off the supply limits
    source: Clause 6.6.2A. The limit is 100 - 4 - (3 + 2) = 91, and on liquid fuel 40 - 4 - 2 = 34.
    on: amending-2005-08
    submission: STEMSubmission
    document:
      participant: EAST
      trading_day: 2007-01-02
      intervals:
        - interval: 2007-01-02T08:00
          ancillary_non_liquid: 3
          ancillary_liquid: 2
          facilities: [{facility: DUAL, liquid_fuel: true, unavailable: 4}]
          supply: [{price: 250, quantity: 57}, {price: 250.01, quantity: 34}]
          demand: [{price: 0, quantity: 0}]
        - interval: 2007-01-02T08:30
          ancillary_non_liquid: 3
          ancillary_liquid: 2
          facilities: [{facility: DUAL, liquid_fuel: true, unavailable: 4}]
          supply: [{price: 250, quantity: 57}, {price: 250.01, quantity: 34.1}]
        - {interval: 2007-01-02T09:00, ancillary_non_liquid: 4.9, facilities: [{facility: DUAL, unavailable: -0.1}]}
    set:
      {Owner: EAST, CanRunOnLiquidFuel: true, CanRunOnNonLiquidFuel: true, MSC: 100, LiquidSupplyCapability: 40,
       AncillaryServiceEnergy: 5, MaximumSTEMPrice: 250}
    expect:
      supply-total(EAST, 2007-01-02T08:00): passes
      supply-total(EAST, 2007-01-02T08:30): {breaks: 91}
      liquid-priced-total(EAST, 2007-01-02T08:00): passes
      liquid-priced-total(EAST, 2007-01-02T08:30): {breaks: 34}
      availability-declaration(DUAL, 2007-01-02T08:00): passes
      availability-declaration(DUAL, 2007-01-02T09:00): {breaks: 0}
      ancillary-declaration(EAST, 2007-01-02T08:00): passes
      ancillary-declaration(EAST, 2007-01-02T09:00): {breaks: 5}
      stem-interval-complete(EAST, 2007-01-02T08:00): passes
      stem-interval-complete(EAST, 2007-01-02T08:30): breaks
      stem-day-complete(EAST, 2007-01-02): {breaks: 48}

  - name: By 2022 the curves are held to the capabilities, and only declared dual-fuel plant may be priced as liquid
    source: Clauses 6.6.1 and 6.6.2A
    on: consolidated-2022
    submission: STEMSubmission
    document: &fuels
      participant: EAST
      trading_day: 2024-03-01
      intervals:
        - interval: 2024-03-01T08:00
          facilities: [{facility: DUAL, liquid_fuel: true}, {facility: OIL, liquid_fuel: true}]
          supply: [{price: 250, quantity: 60}, {price: 250.01, quantity: 40}]
          demand: [{price: 0, quantity: 7}]
        - interval: 2024-03-01T08:30
          facilities: [{facility: DUAL, liquid_fuel: true}, {facility: OIL, liquid_fuel: true}]
          supply: [{price: 250, quantity: 60}, {price: 250.01, quantity: 40.001}]
          demand: [{price: 0, quantity: 7.001}]
        - interval: 2024-03-01T09:00
          facilities: [{facility: DUAL, liquid_fuel: true}]
          supply: [{price: 250, quantity: 60}]
          demand: [{price: 0, quantity: 0}]
        - interval: 2024-03-01T09:30
    data: &plant |
      Facility,Owner,CanRunOnLiquidFuel,CanRunOnNonLiquidFuel,MFSC_TI
      DUAL,EAST,true,true,40
      OIL,EAST,true,false,15
    set: {MSC: 100, MCC: 7, MaximumSTEMPrice: 250}
    expect:
      supply-total(EAST, 2024-03-01T08:00): passes
      supply-total(EAST, 2024-03-01T08:30): {breaks: 100}
      liquid-priced-total(EAST, 2024-03-01T08:00): passes
      liquid-priced-total(EAST, 2024-03-01T08:30): {breaks: 40}
      demand-total(EAST, 2024-03-01T08:00): passes
      demand-total(EAST, 2024-03-01T08:30): {breaks: 7}
      stem-interval-complete(EAST, 2024-03-01T09:00): passes
      stem-interval-complete(EAST, 2024-03-01T09:30): breaks
      stem-interval-complete(EAST, 2024-03-01T10:00): not run

  - name: Tranche 6 counts liquid-only plant too, and needs its declaration
    source: Clause 6.6.2A. The limit is 40 + 15.
    on: tranche-6
    submission: STEMSubmission
    document: *fuels
    data: *plant
    set: {MaximumSTEMPrice: 250}
    expect:
      liquid-priced-total(EAST, 2024-03-01T08:30): passes
      stem-interval-complete(EAST, 2024-03-01T08:00): passes
      stem-interval-complete(EAST, 2024-03-01T09:00): breaks

  - name: A limit that adds up facilities is not tested against none
    on: consolidated-2022
    submission: STEMSubmission
    document: *supply
    set: *limits
    expect:
      liquid-priced-total(EAST, 2024-03-01T08:00): {error: the data names no Facility}

  - name: A curve may have 30 pairs
    source: Clauses 6.6.4 and 6.6.7
    on: [consolidated-2022, tranche-6]
    submission: STEMSubmission
    document: &many
      participant: EAST
      trading_day: 2024-03-01
      intervals:
        - interval: 2024-03-01T08:00
          supply: &thirty
             [{price: 1, quantity: 0}, {price: 2, quantity: 0}, {price: 3, quantity: 0}, {price: 4, quantity: 0},
              {price: 5, quantity: 0}, {price: 6, quantity: 0}, {price: 7, quantity: 0}, {price: 8, quantity: 0},
              {price: 9, quantity: 0}, {price: 10, quantity: 0}, {price: 11, quantity: 0}, {price: 12, quantity: 0},
              {price: 13, quantity: 0}, {price: 14, quantity: 0}, {price: 15, quantity: 0}, {price: 16, quantity: 0},
              {price: 17, quantity: 0}, {price: 18, quantity: 0}, {price: 19, quantity: 0}, {price: 20, quantity: 0},
              {price: 21, quantity: 0}, {price: 22, quantity: 0}, {price: 23, quantity: 0}, {price: 24, quantity: 0},
              {price: 25, quantity: 0}, {price: 26, quantity: 0}, {price: 27, quantity: 0}, {price: 28, quantity: 0},
              {price: 29, quantity: 0}, {price: 30, quantity: 0}]
          demand: *thirty
        - interval: 2024-03-01T08:30
          supply: &more
             [{price: 1, quantity: 0}, {price: 2, quantity: 0}, {price: 3, quantity: 0}, {price: 4, quantity: 0},
              {price: 5, quantity: 0}, {price: 6, quantity: 0}, {price: 7, quantity: 0}, {price: 8, quantity: 0},
              {price: 9, quantity: 0}, {price: 10, quantity: 0}, {price: 11, quantity: 0}, {price: 12, quantity: 0},
              {price: 13, quantity: 0}, {price: 14, quantity: 0}, {price: 15, quantity: 0}, {price: 16, quantity: 0},
              {price: 17, quantity: 0}, {price: 18, quantity: 0}, {price: 19, quantity: 0}, {price: 20, quantity: 0},
              {price: 21, quantity: 0}, {price: 22, quantity: 0}, {price: 23, quantity: 0}, {price: 24, quantity: 0},
              {price: 25, quantity: 0}, {price: 26, quantity: 0}, {price: 27, quantity: 0}, {price: 28, quantity: 0},
              {price: 29, quantity: 0}, {price: 30, quantity: 0}, {price: 31, quantity: 0}]
          demand: *more
    expect:
      supply-pair-count(EAST, 2024-03-01T08:00): passes
      supply-pair-count(EAST, 2024-03-01T08:30): {breaks: 30}
      demand-pair-count(EAST, 2024-03-01T08:00): passes
      demand-pair-count(EAST, 2024-03-01T08:30): {breaks: 30}

  - name: In 2005 a supply curve may have a pair for each whole 30 MW
    source: Clause 6.6.4. 464 MWh in half an hour is 928 MW, which holds 30 MW 30 times.
    on: amending-2005-08
    submission: STEMSubmission
    document: *many
    set: {SupplyCurveQuantityLimit: 464}
    expect:
      supply-pair-count(EAST, 2024-03-01T08:00): passes
      supply-pair-count(EAST, 2024-03-01T08:30): {breaks: 30}

  - name: In 2005 a submission with both curves all day is complete
    source: Clause 6.6.1
    on: amending-2005-08
    submission: STEMSubmission
    document:
      participant: EAST
      trading_day: 2007-01-02
      intervals: [{supply: [{price: 10, quantity: 1}], demand: [{price: 0, quantity: 0}]}]
    given: {Owner(COAL): EAST}
    set: {CanRunOnLiquidFuel: false, AncillaryServiceEnergy: 0}
    expect:
      stem-day-complete(EAST, 2007-01-02): passes
      stem-interval-complete(EAST, 2007-01-03T07:30): passes

  - name: In 2005 a standing submission covers the whole week
    source: Clause 6.6.1
    on: amending-2005-08
    submission: Records
    document:
      - |
        Participant,TradingWeek,StandingSTEMWeekLodged,Pair,PortfolioSupplyPrice,PortfolioDemandPrice
        EAST,2007-01-05,true,1,10,0
        WEST,2007-01-05,true,1,10,
      - |
        Participant,TradingDay,Pair,PortfolioDemandPrice
        WEST,2007-01-05,1,0
    given: {Owner(COAL): EAST}
    set: {CanRunOnLiquidFuel: false, AncillaryServiceEnergy: 0}
    expect:
      standing-stem-week-complete(EAST, 2007-01-05): passes
      standing-stem-week-complete(WEST, 2007-01-05): breaks

  - name: STEM data must arrive while submissions are open
    source: Clauses 6.3B.1 and 6.3B.3
    on: [consolidated-2022, tranche-6]
    submission: STEMSubmission
    document: |
      Participant,TradingDay,STEMSubmissionReceivedAt
      EARLY,2024-03-01,2024-02-22T08:29
      FIRST,2024-03-01,2024-02-22T08:30
      LATE,2024-03-01,2024-02-29T10:50
    set: {WeekAheadSchedulePublishedAt: 2024-02-22T08:30, STEMSubmissionCutoff: 2024-02-29T10:50}
    expect:
      stem-in-time(EARLY, 2024-03-01): {breaks: 2024-02-22T08:30}
      stem-in-time(FIRST, 2024-03-01): passes
      stem-in-time(LATE, 2024-03-01): {breaks: 2024-02-29T10:50}

  - name: Standing STEM data must meet section 6.6
    source: Clause 6.3C.3
    on: [consolidated-2022, tranche-6]
    submission: Records
    document: |
      Participant,TradingDay,StandingSTEMSubmissionHeld,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity,PortfolioDemandPrice,PortfolioDemandQuantity
      EAST,2024-03-01,true,1,10,100,0,0
      WEST,2024-03-01,true,1,10,100.001,0,0
    given: {Owner(COAL): EAST}
    set:
      {CanRunOnLiquidFuel: false, MSC: 100, MCC: 0, STEMSubmissionExists: true, MinimumSTEMPrice: -200, MaximumSTEMPrice: 250,
       AlternativeMaximumSTEMPrice: 400}
    expect:
      standing-stem-accepted(EAST, 2024-03-01): passes
      standing-stem-accepted(WEST, 2024-03-01): breaks

  - name: Submissions should cover the obligations at 41 degrees
    source: Clauses 6.3B.2 and 6.3C.2
    on: amending-2005-08
    submission: Records
    document: |
      Participant,TradingDay,STEMSubmissionCapacity,StandingSTEMSubmissionCapacity
      EAST,2007-01-02,80,79.9
      WEST,2007-01-02,79.9,80
    set: {ObligationAt41Degrees: 80}
    expect:
      stem-covers-obligations(EAST, 2007-01-02T17:00): passes
      stem-covers-obligations(WEST, 2007-01-02T17:00): {breaks: 80}
      standing-stem-covers-obligations(WEST, 2007-01-02T17:00): passes
      standing-stem-covers-obligations(EAST, 2007-01-02T17:00): {breaks: 80}

  - name: A standing submission beyond the participant's ability must be overridden
    source: Clause 6.3C.9
    on: [amending-2005-08, consolidated-2022]
    submission: Records
    document: |
      Participant,TradingInterval,StandingSTEMSupply,StandingSTEMConsumption,StandingSTEMOverridden
      EAST,2007-01-02T17:00,50,20,false
      WEST,2007-01-02T17:00,50,20.1,false
      NORTH,2007-01-02T17:00,50.1,20,true
    set: {AbleToSupply: 50, AbleToConsume: 20}
    expect:
      standing-stem-within-ability(EAST, 2007-01-02T17:00): passes
      standing-stem-within-ability(WEST, 2007-01-02T17:00): breaks
      standing-stem-within-ability(NORTH, 2007-01-02T17:00): passes

  - name: Dual-fuel treatment needs a marginal cost above the Maximum STEM Price
    source: Clause 6.6.10
    on: consolidated-2022
    submission: Records
    document: |
      Facility,HasFuelReleaseArrangement,FuelUserWouldBurnLiquid,ReleasedFuelMarginalCost
      DEAR,true,true,250.01
      CHEAP,true,true,250
    set: {FacilityClass: Scheduled Facility, CanRunOnLiquidFuel: false, MaximumSTEMPrice: 250}
    expect:
      deemed-dual-fuel(DEAR): passes
      deemed-dual-fuel(CHEAP): breaks
