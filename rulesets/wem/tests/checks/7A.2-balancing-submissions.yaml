tests:
  - name: Balancing pairs are whole, and priced within the cap for the Facility's fuel
    source: Clause 7A.2.4
    on: balancing-2011
    submission: BalancingSubmission
    document: |
      Facility,TradingInterval,Pair,BalancingPairPrice,BalancingPairQuantity
      GAS,2012-08-01T17:00,1,-200,10
      GAS,2012-08-01T17:00,2,250,10
      GAS,2012-08-01T17:00,3,250.01,
      GAS,2012-08-01T17:00,4,-200.01,10
      GAS,2012-08-01T17:30,1,,10
      OIL,2012-08-01T17:00,1,400,10
      OIL,2012-08-01T17:00,2,400.01,10
      MILL,2012-08-01T17:00,1,10,10
    data: |
      Facility,FacilityClass,AssumedLiquidFuel
      GAS,Scheduled Generator,false
      OIL,Scheduled Generator,true
      MILL,Curtailable Load,false
    set: {MinimumSTEMPrice: -200, MaximumSTEMPrice: 250, AlternativeMaximumSTEMPrice: 400, InBalancingPortfolio: false}
    expect:
      balancing-price-floor(GAS, 2012-08-01T17:00, 1): passes
      balancing-price-floor(GAS, 2012-08-01T17:00, 4): {breaks: -200}
      balancing-price-cap(GAS, 2012-08-01T17:00, 2): passes
      balancing-price-cap(GAS, 2012-08-01T17:00, 3): {breaks: 250}
      balancing-price-cap(OIL, 2012-08-01T17:00, 1): passes
      balancing-price-cap(OIL, 2012-08-01T17:00, 2): {breaks: 400}
      balancing-pair-complete(GAS, 2012-08-01T17:00, 1): passes
      balancing-pair-complete(GAS, 2012-08-01T17:00, 3): breaks
      balancing-pair-complete(GAS, 2012-08-01T17:30, 1): breaks
      balancing-has-pairs(GAS, 2012-08-01T17:00): passes
      balancing-has-pairs(GAS, 2012-08-01T17:30): breaks
      balancing-facility(GAS): passes
      balancing-facility(MILL): breaks

  - name: A submission beats Gate Closure, or is a late change of quantity alone
    source: Clauses 7A.2.2 and 7A.2.9. With two hours' lead, 15:00 is too late for 17:00.
    on: balancing-2011
    submission: BalancingSubmission
    document:
      facility: GAS
      submitted_at: 2012-08-01T15:00
      intervals:
        - {interval: 2012-08-01T16:00, late_reason: Internal Constraint, pairs: [{price: 30, quantity: 40}]}
        - {interval: 2012-08-01T16:30, late_reason: External Constraint, pairs: [{price: 30.01, quantity: 40.1}]}
        - {interval: 2012-08-01T17:00, pairs: [{price: 30, quantity: 40}]}
        - {interval: 2012-08-01T17:30, pairs: [{price: 30, quantity: 40}]}
        - {interval: 2012-08-02T08:00, pairs: [{price: 30, quantity: 40}]}
    data: |
      Pair,PriorBalancingPairPrice
      1,30
    set: {FacilityClass: Scheduled Generator, GateClosureLeadTime: 120, BalancingHorizonEnd: 2012-08-02T08:00, AvailableSentOutCapacity: 40}
    expect:
      balancing-before-gate-closure(GAS, 2012-08-01T16:00): passes
      balancing-before-gate-closure(GAS, 2012-08-01T17:00): {breaks: 2012-08-01T15:00}
      balancing-before-gate-closure(GAS, 2012-08-01T17:30): passes
      balancing-within-horizon(2012-08-01T17:30): passes
      balancing-within-horizon(2012-08-02T08:00): {breaks: 2012-08-02T08:00}
      balancing-late-price(GAS, 2012-08-01T16:00, 1): passes
      balancing-late-price(GAS, 2012-08-01T16:30, 1): breaks
      balancing-late-quantity(GAS, 2012-08-01T16:00): passes
      balancing-late-quantity(GAS, 2012-08-01T16:30): {breaks: 40}

  - name: The output that a test requires is offered at the floor
    source: Clause 7A.2.3
    on: balancing-2011
    submission: BalancingSubmission
    document:
      facility: GAS
      intervals:
        - {interval: 2012-08-01T17:00, pairs: [{price: -200, quantity: 40}]}
        - {interval: 2012-08-01T17:30, pairs: [{price: -200, quantity: 39.9}, {price: -199.99, quantity: 10}]}
    set: {FacilityClass: Scheduled Generator, InBalancingPortfolio: false, UnderTest: true, RequiredOperatingLevel: 40, MinimumSTEMPrice: -200}
    expect:
      balancing-required-level-at-floor(GAS, 2012-08-01T17:00): passes
      balancing-required-level-at-floor(GAS, 2012-08-01T17:30): {breaks: 40}

  - name: Every one of a participant's Balancing Facilities has a submission
    source: Clause 7A.2.1
    on: balancing-2011
    submission: Records
    document: |
      Participant,Facility,TradingDay,BalancingSubmittedAt,Pair,BalancingPairPrice
      EAST,GAS,2012-08-01,2012-07-31T12:00,1,30
      WEST,COAL,2012-08-01,2012-07-31T12:00,1,30
    given: {Owner(GAS): EAST, Owner(COAL): WEST, Owner(OIL): WEST}
    set: {FacilityClass: Scheduled Generator, InBalancingPortfolio: false, GateClosureLeadTime: 120, BalancingHorizonEnd: 2012-08-02T08:00}
    expect:
      balancing-submission-in-place(EAST, 2012-08-01): passes
      balancing-submission-in-place(WEST, 2012-08-01): breaks
