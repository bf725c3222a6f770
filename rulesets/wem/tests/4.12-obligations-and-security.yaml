tests:
  - name: Outages lower the obligation, as far as zero, and a Commissioning Test removes it
    source: Worked independently from clauses 4.12.1 and 4.12.6
    on: amending-2005-08
    data:
      - |
        Facility,AdjustedObligationQuantity,ApprovedPlannedOutage,ConsequentialOutage,UnderCommissioningTest
        PART,150,40,15,false
        OUT,150,160,0,false
        TRIAL,150,0,0,true
      - |
        Participant,CapacityOwedBeforeAncillaryServices,AncillaryServiceEnergy
        NORTH,300,22.5
    expect:
      ReserveCapacityObligationQuantity(PART, 2008-02-04T14:00): 95
      ReserveCapacityObligationQuantity(OUT, 2008-02-04T14:00): 0
      ReserveCapacityObligationQuantity(TRIAL, 2008-02-04T14:00): 0
      CapacityToBeMadeAvailable(NORTH, 2008-02-04T14:00): 255

  - name: An obligation of 120 MW sets a target of 54 MWh
    source: The comment to clause 4.13.11
    on: amending-2005-09
    given:
      ReserveCapacityObligationQuantity(NEW, 2008-02-04T14:00): 120
    expect:
      SecurityTestLevel(NEW, 2008-02-04T14:00): 54

  - name: Security is lost below 90%, held to the end below 100%, and tested only while obligations apply
    source: Worked independently. The targets for 80 MW are 36 and 40 MWh.
    on: amending-2005-09
    set: {ReserveCapacitySecurity: 900000, IsNewFacility: true, ObligationsApplyFrom: 2008-12-01, ObligationsCeaseFrom: 2009-02-01}
    fill: {ReserveCapacityObligationQuantity: 0, SentOutMeteredSchedule: 0}
    data:
      - |
        Facility,TradingInterval,ReserveCapacityObligationQuantity,SentOutMeteredSchedule
        FULL,2008-12-01T08:00,80,40
        NEAR,2009-02-01T07:30,80,36
        WEAK,2008-12-01T07:30,80,40
        WEAK,2009-01-12T15:00,80,35.9
        WEAK,2009-01-13T15:00,0,40
        WEAK,2009-02-01T08:00,80,40
    expect:
      FullObligationMet(FULL, 2008-10-01): true
      FullObligationMet(NEAR, 2008-10-01): false
      FullObligationMet(WEAK, 2008-10-01): false
      SecurityTestPassed(NEAR, 2008-10-01): true
      SecurityCompensation(NEAR, 2008-10-01): 0
      SecurityCompensation(WEAK, 2008-10-01): 900000
      SecurityHeldToEnd(FULL, 2008-10-01): false
      SecurityHeldToEnd(WEAK, 2008-10-01): false
      HeldSecurityReturnDate(NEAR, 2008-10-01): 2009-02-01
      HeldSecurityReturnDate(FULL, 2008-10-01): nil

  - name: A capacity test may end as an outage begins, but may not run into it
    source: Worked independently from clause 4.25.3A
    on: amending-2005-08
    fill: {OnApprovedOutage: false, OnAdvisedOutage: false, UnderCommissioningTest: false}
    data:
      - |
        CapacityTest,CapacityTestFacility,CapacityTestStart,CapacityTestEnd
        BEFORE,COAL,2008-02-04T13:00,2008-02-04T14:00
        INTO,COAL,2008-02-04T13:30,2008-02-04T14:30
        TRIPPED,COAL,2008-02-05T13:00,2008-02-05T14:00
        TRIAL,COAL,2008-02-06T13:00,2008-02-06T14:00
    given:
      OnApprovedOutage(COAL, 2008-02-04T14:00): true
      OnAdvisedOutage(COAL, 2008-02-05T13:00): true
      UnderCommissioningTest(COAL, 2008-02-06T13:30): true
    expect:
      CapacityTestAllowed(BEFORE): true
      CapacityTestAllowed(INTO): false
      CapacityTestAllowed(TRIPPED): false
      CapacityTestAllowed(TRIAL): false

  - name: A Load gets its stated notice of a test, and a generator gets none
    source: Worked independently from clause 4.25.9(d)
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        CapacityTest,CapacityTestFacility,CapacityTestStart
        ONE,SMELTER,2011-08-09T14:00
        TWO,COAL,2011-08-09T14:00
    given:
      FacilityClass(SMELTER): Interruptible Load
      FacilityClass(COAL): Scheduled Generator
      DispatchNoticePeriod(SMELTER, 2010-10-01): 2.5
    expect:
      CapacityTestNoticeDeadline(ONE): 2011-08-09T11:30
      CapacityTestNoticeDeadline(TWO): nil

  - name: A test sets the Dispatch Schedule of anything but a Demand Side Programme
    source: Worked independently from clause 4.25.10
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,UnderCapacityTest,CapacityTestEnergy
        COAL,Scheduled Generator,true,105
        GAS,Scheduled Generator,false,0
        SHED,Curtailable Load,true,4
    expect:
      CapacityTestDispatchSchedule(COAL, 2011-08-09T14:00): 105
      CapacityTestDispatchSchedule(GAS, 2011-08-09T14:00): nil
      CapacityTestDispatchSchedule(SHED, 2011-08-09T14:00): nil
