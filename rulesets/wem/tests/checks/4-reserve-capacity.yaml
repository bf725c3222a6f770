tests:
  - name: A Reserve Capacity Offer is priced in cents, from zero to the maximum
    source: Clause 4.18.2(b)
    on: amending-2005-09
    submission: ReserveCapacityOffer
    document:
      capacity_year: 2008-10-01
      offers:
        - {offer: FREE, price: 0}
        - {offer: TOP, price: 150000}
        - {offer: DEAR, price: 150000.01}
        - {offer: BELOW, price: -0.001}
        - {offer: BARE, quantity: 10}
    set: {MaximumReserveCapacityPrice: 150000}
    expect:
      capacity-offer-price-range(FREE, 2008-10-01): passes
      capacity-offer-price-range(TOP, 2008-10-01): passes
      capacity-offer-price-range(DEAR, 2008-10-01): {breaks: 150000}
      capacity-offer-price-range(BELOW, 2008-10-01): {breaks: 0}
      capacity-offer-price-cents(DEAR, 2008-10-01): passes
      capacity-offer-price-cents(BELOW, 2008-10-01): breaks
      capacity-offer-has-price(FREE, 2008-10-01): passes
      capacity-offer-has-price(BARE, 2008-10-01): breaks

  - name: A trade declaration is in tenths of a MW, and in time
    source: Clause 4.14.1
    on: amending-2005-09
    submission: Records
    document: |
      CapacityBlock,CapacityYear,DeclaredTradeQuantity,TradeDeclarationLodged
      GOOD,2008-10-01,10.1,2006-08-10T17:00
      FINE,2008-10-01,10.15,2006-08-10T17:00
      LATE,2008-10-01,10.1,2006-08-10T17:01
    set: {TradeDeclarationTime: 2006-08-10T17:00}
    expect:
      trade-declaration(GOOD, 2008-10-01): passes
      trade-declaration(FINE, 2008-10-01): breaks
      trade-declaration(LATE, 2008-10-01): breaks

  - name: An Intermittent Load's figures are stated, and within the greater of its two limits
    source: Clauses 4.4.1, 4.5.3A, 4.28.8 and 4.28.8B
    on: amending-2005-08
    submission: Records
    document: |
      Facility,CapacityYear,ServesIntermittentLoad,CapacityForIntermittentLoad,ForecastStandbyCapacity,MaxL,NominationAccepted
      GOOD,2008-10-01,true,12,15,15,false
      BAD,2008-10-01,true,,15.1,15.1,false
    set:
      {IntermittentLoadLimit: 15, ExpectedContractualMaximumDemand: 9, IntermittentLoadRegistered: true, NominationEvidenceAccurate: true,
       RegisteredForInitialNomination: true, InitialNominationTime: 2008-08-20T17:00, NominationLodged: 2008-08-20T17:00}
    expect:
      expression-of-interest-complete(GOOD, 2008-10-01): passes
      expression-of-interest-complete(BAD, 2008-10-01): breaks
      standby-capacity-limit(GOOD, 2008-10-01): passes
      standby-capacity-limit(BAD, 2008-10-01): {breaks: 15}
      nomination-limit(GOOD, 2008-10-01): passes
      nomination-limit(BAD, 2008-10-01): {breaks: 15}
      nomination-accepted(BAD, 2008-10-01): passes
      nomination-accepted(GOOD, 2008-10-01): breaks

  - name: Capacity is not tested during an outage
    source: Clause 4.25.3A
    on: amending-2005-08
    submission: Records
    document: |
      CapacityTest,CapacityTestFacility,CapacityTestStart,CapacityTestEnd
      CLEAR,GAS,2007-01-02T10:00,2007-01-02T11:00
      CLASH,GAS,2007-01-02T10:00,2007-01-02T11:30
    given:
      OnApprovedOutage(GAS, 2007-01-02T11:00): true
    fill: {OnApprovedOutage: false, OnAdvisedOutage: false, UnderCommissioningTest: false}
    expect:
      no-test-during-outage(CLEAR): passes
      no-test-during-outage(CLASH): breaks

  - name: In 2011 an application meets the limits on availability, fuel, reports and classes
    source: Clauses 4.10.1 to 4.10.3 and 4.11.4
    on: [consolidated-2011-07, balancing-2011]
    submission: Records
    document:
      - |
        Facility,CapacityYear,AvailableHoursPerYear,AvailableHoursPerDay,CallsPerYear,DispatchNoticePeriod,CertifiedAvailabilityClass
        MILL,2013-10-01,24,4,6,4,2
        MINE,2013-10-01,24,4,5,4,1
      - |
        Facility,CapacityYear,ClaimsAlternativeFuel,AlternativeFuelHours,YetToEnterService,ExpertReportGiven
        GOOD,2013-10-01,true,12,true,true
        BAD,2013-10-01,true,11.9,true,false
    given: {FacilityClass(MILL): Curtailable Load, FacilityClass(MINE): Curtailable Load}
    fill: {FacilityClass: Intermittent Generator}
    set: {LongestDispatchPeriod: 4, DispatchableFromHour: 12, DispatchableUntilHour: 20}
    expect:
      demand-side-availability(MILL, 2013-10-01): passes
      demand-side-availability(MINE, 2013-10-01): breaks
      demand-side-class(MILL, 2013-10-01): passes
      demand-side-class(MINE, 2013-10-01): breaks
      alternative-fuel(GOOD, 2013-10-01): passes
      alternative-fuel(BAD, 2013-10-01): breaks
      expert-report(GOOD, 2013-10-01): passes
      expert-report(BAD, 2013-10-01): breaks

  - name: Under the draft a Balancing Facility gives its evidence
    source: Clause 4.10.1
    on: balancing-2011
    submission: Records
    document: |
      Facility,CapacityYear,SubjectToBalancingRequirements,BalancingEvidenceGiven
      GOOD,2013-10-01,true,true
      BAD,2013-10-01,true,false
    expect:
      balancing-evidence(GOOD, 2013-10-01): passes
      balancing-evidence(BAD, 2013-10-01): breaks

  - name: Two experts are accredited at all times
    source: Clause 4.11.6
    on: consolidated-2011-07
    submission: Records
    document: |
      AccreditedExpert,TradingDay,ExpertIsAccredited
      A,2011-09-05,true
      B,2011-09-05,true
      A,2011-09-06,true
      B,2011-09-06,false
    expect:
      two-experts(2011-09-05): passes
      two-experts(2011-09-06): breaks

  - name: By 2022 an application gives every listed item, and meets the longer availability
    source: Clauses 4.4.1, 4.10.1 and 4.10.3
    on: [consolidated-2022, tranche-6]
    submission: Records
    document:
      CapacityYear: 2025-10-01
      applications:
        - Facility: GOOD
          ExpectedOperationalDate: 2025-06-01
          AccessApplicationStatus: Not yet made
          EnvironmentalApprovalStatus: Granted
          ExpectedFuel: None
          UnavailableHours: None
          ExpectsAugmentationFunding: false
          ExpectsNCESSContract: false
          AvailableHoursPerYear: 200
          StorageNameplateCapacity: 10
          StorageMinimumChargeLevel: 1
          StorageMaximumChargeLevel: 9
          StorageTemperatureDependence: None
          AssessedByRelevantLevel: true
          ExpertReportGiven: true
        - Facility: BAD
          ExpectedOperationalDate: 2025-06-01
          AvailableHoursPerYear: 199
          StorageNameplateCapacity: 10
          AssessedByRelevantLevel: true
          ExpertReportGiven: false
    set:
      {AccessApplicationSubmitted: false, AvailableHoursPerDay: 12, DispatchableFromHour: 8, DispatchableUntilHour: 20,
       FacilityClass: Non-Scheduled Facility, IsStorageOnly: true, YetToEnterService: true}
    expect:
      expression-of-interest-complete(GOOD, 2025-10-01): passes
      expression-of-interest-complete(BAD, 2025-10-01): breaks
      demand-side-availability(GOOD, 2025-10-01): passes
      demand-side-availability(BAD, 2025-10-01): breaks
      storage-information(GOOD, 2025-10-01): passes
      storage-information(BAD, 2025-10-01): breaks
      expert-report(GOOD, 2025-10-01): passes
      expert-report(BAD, 2025-10-01): breaks

  - name: A dispatch scenario has every certified Facility, within its capacity, and meets peak demand
    source: Clause 4.15.5
    on: [consolidated-2022, tranche-6]
    submission: Records
    document: |
      DispatchScenario,Facility,CapacityYear,ScenarioDispatch
      GOOD,GAS,2025-10-01,100
      GOOD,COAL,2025-10-01,50
      BAD,GAS,2025-10-01,100.1
    set: {CertifiedReserveCapacity: 100, EarlyCertifiedReserveCapacity: 0, ScenarioPeakDemand: 150}
    expect:
      scenario-includes-facilities(GOOD, 2025-10-01): passes
      scenario-includes-facilities(BAD, 2025-10-01): breaks
      scenario-meets-peak(GOOD, 2025-10-01): passes
      scenario-meets-peak(BAD, 2025-10-01): {breaks: 150}
      scenario-within-capacity(GOOD, GAS, 2025-10-01): passes
      scenario-within-capacity(BAD, GAS, 2025-10-01): {breaks: 100}
