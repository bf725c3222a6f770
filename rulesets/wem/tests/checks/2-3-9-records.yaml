tests:
  - name: An investigation is extended by six months at most, and a statistic hides its participants
    source: Clauses 2.16.9FA and 2.16.16
    on: consolidated-2011-07
    submission: Records
    document:
      extensions:
        - {Investigation: A, Entry: 1, InvestigationExtensionMonths: 6}
        - {Investigation: A, Entry: 2, InvestigationExtensionMonths: 7}
      statistics:
        - {PublishedStatistic: WIDE, StatisticIsConfidential: true, StatisticParticipantCount: 4}
        - {PublishedStatistic: NARROW, StatisticIsConfidential: true, StatisticParticipantCount: 3}
    expect:
      investigation-extension-length(A, 1): passes
      investigation-extension-length(A, 2): breaks
      statistic-hides-participants(WIDE): passes
      statistic-hides-participants(NARROW): breaks

  - name: An Intermittent Load has one generator, and draws nothing in 4320 intervals
    source: Clauses 2.29.11 and 2.30B.2
    on: amending-2005-08
    submission: Records
    document: |
      Facility,IntermittentLoadServed,ProposedIntermittentLoad,ExpectedIntervalsWithoutConsumption
      SOLE,MILL,,
      SECOND,MINE,,
      MILL,,10,4320
      MINE,,10,4319
    given: {IntermittentLoadServed(FIRST): MINE}
    set:
      {FacilityClass: Non-Dispatchable Load, OnSiteTypicalSupply: 10, OnSiteOutputNetted: true, OnSiteCertifiableCapacity: 10,
       HasNetworkSupplyAgreement: true}
    expect:
      one-generator-for-intermittent-load(SOLE): passes
      one-generator-for-intermittent-load(SECOND): breaks
      intermittent-load-eligible(MILL): passes
      intermittent-load-eligible(MINE): breaks

  - name: An event requires an NCESS submission, and notice comes first
    source: Clauses 3.11A.2 and 3.11A.2A
    on: tranche-6
    submission: Records
    document: |
      NCESSMatter,UneconomicUpliftPayments,NCESSNoticeGiven,NCESSSubmissionMade,WesternPowerNotified,AEMONCESSSubmissionMade
      GOOD,true,2024-01-10T09:00,2024-01-11T09:00,2024-01-10T09:00,2024-01-11T09:00
      BAD,true,2024-01-12T09:00,2024-01-11T09:00,,2024-01-11T09:00
      IDLE,true,,,,
    expect:
      ncess-submission-made(GOOD): passes
      ncess-submission-made(IDLE): breaks
      ncess-notice-first(GOOD): passes
      ncess-notice-first(BAD): breaks
      ncess-western-power-notified(GOOD): passes
      ncess-western-power-notified(BAD): breaks

  - name: Opportunistic Maintenance starts no earlier than was asked, and not on two days running
    source: Clause 3.19.3A
    on: amending-2005-08
    submission: Records
    document: |
      Facility,TradingDay,OpportunisticMaintenanceRequestedFrom,OpportunisticMaintenanceApprovedFrom
      GAS,2007-01-02,2007-01-02T10:00,2007-01-02T10:00
      GAS,2007-01-03,2007-01-03T10:00,2007-01-03T09:30
    expect:
      opportunistic-maintenance-start(GAS, 2007-01-02): passes
      opportunistic-maintenance-start(GAS, 2007-01-03): {breaks: 2007-01-03T10:00}
      opportunistic-maintenance-consecutive-days(GAS, 2007-01-02): passes
      opportunistic-maintenance-consecutive-days(GAS, 2007-01-03): breaks

  - name: A Commissioning Test is for new or overhauled plant, and is safe
    source: Clauses 3.21A.3 and 3.21A.7
    on: amending-2005-08
    submission: Records
    document: |
      CommissioningTest,CommissioningPlantIsScheduled,CommissioningTestReason,CommissioningInformationAdequate,CommissioningTestThreatensSystem
      GOOD,true,Significant Maintenance,true,false
      BAD,true,Other,true,true
    expect:
      commissioning-test-eligible(GOOD): passes
      commissioning-test-eligible(BAD): breaks
      commissioning-test-acceptable(GOOD): passes
      commissioning-test-acceptable(BAD): breaks

  - name: A contract's monthly data names its service, and has every quantity and a payment in cents
    source: Clause 3.22.3
    on: [consolidated-2011-03, prc-2010-27]
    submission: Records
    document:
      TradingMonth: 2011-04
      contracts:
        - {AncillaryContract: GOOD, AncillaryContractService: System Restart, AncillaryContractQuantity: 1.125, AncillaryContractPrice: 9.99}
        - {AncillaryContract: PART, TradingInterval: 2011-04-01T08:00, AncillaryContractQuantity: 1.1251}
        - {AncillaryContract: FINE, AncillaryContractMonthlyValue: 100.001}
    expect:
      contract-service-named(GOOD): passes
      contract-service-named(PART): breaks
      contract-quantity-precision(GOOD, 2011-04-30T08:00): passes
      contract-quantity-precision(PART, 2011-04-01T08:00): breaks
      contract-quantities-complete(GOOD, 2011-04): passes
      contract-quantities-complete(PART, 2011-04): breaks
      contract-payment-stated(GOOD, 2011-04): passes
      contract-payment-stated(PART, 2011-04): breaks
      contract-payment-whole-cents(GOOD, 2011-04): passes
      contract-payment-whole-cents(FINE, 2011-04): breaks

  - name: There is one Notional Wholesale Meter
    source: Clause 9.3.4A
    on: consolidated-2011-07
    submission: Records
    document: |
      Facility,IsNotionalWholesaleMeter
      GAS,false
      SECOND,true
    given: {IsNotionalWholesaleMeter(FIRST): true}
    expect:
      single-notional-meter(GAS): passes
      single-notional-meter(SECOND): breaks

  - name: A statement shows every item that it must
    source: Clause 9.18.3
    on: [consolidated-2011-07, balancing-2011]
    submission: Records
    document: |
      Participant,TradingMonth,StatementItem,StatementShows
      EAST,2011-08,Interest,true
      EAST,2011-08,AmountOwed,true
      WEST,2011-08,Interest,true
    given:
      StatementItemRequired(EAST, Interest): true
      StatementItemRequired(EAST, AmountOwed): true
      StatementItemRequired(WEST, AmountOwed): true
    fill: {StatementItemRequired: false}
    expect:
      statement-contents(EAST, 2011-08): passes
      statement-contents(WEST, 2011-08): breaks
