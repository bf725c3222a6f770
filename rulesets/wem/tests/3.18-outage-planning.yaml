tests:
  - name: A plan lodged exactly a year ahead has priority, and late plans rank in order of receipt
    on: amending-2005-08
    set: {OutagePlanStart: 2008-09-15, DirectExtraMaintenanceCost: 42000}
    data:
      - |
        OutagePlan,OutagePlanReceived,OutagePlanNeedsYearNotice
        A_LATEST,2008-02-01T09:00,true
        B_LATE,2007-09-16T09:00,true
        EXACT,2007-09-15T16:00,true
        MINOR,2007-10-01T09:00,false
    expect:
      OutagePlanDue(EXACT): 2007-09-15
      OutagePlanDue(MINOR): nil
      OutagePlanLodgedYearAhead(B_LATE): false
      OutagePlanHasPriority(EXACT): true
      LateOutagePlanOrder(B_LATE): 1
      LateOutagePlanOrder(A_LATEST): 2
      LateOutagePlanOrder(MINOR): nil
      OutageCompensationLimit(EXACT): 42000
      OutageCompensationLimit(B_LATE): 0
  - name: Opportunistic Maintenance is asked for on the morning before, and may not start early or run two days
    on: amending-2005-08
    data:
      - |
        Facility,TradingDay,OpportunisticMaintenanceRequestedFrom,OpportunisticMaintenanceApprovedFrom
        GAS,2008-03-01,2008-03-01T10:00,2008-03-01T10:00
        GAS,2008-03-02,2008-03-02T10:00,2008-03-02T09:30
    expect:
      OpportunisticMaintenanceOpens(2008-03-01): 2008-02-29T06:00
      OpportunisticMaintenanceCloses(2008-03-01): 2008-02-29T10:00
      OpportunisticMaintenanceStartValid(GAS, 2008-03-01): true
      OpportunisticMaintenanceStartValid(GAS, 2008-03-02): false
      OpportunisticMaintenanceNotRepeated(GAS, 2008-03-01): true
      OpportunisticMaintenanceNotRepeated(GAS, 2008-03-02): false
  - name: A Commissioning Test is asked for 20 Business Days ahead and answered in 10, not counting Easter
    on: amending-2005-08
    set: {CommissioningTestStart: 2008-04-14, CommissioningPlantIsScheduled: true, CommissioningInformationAdequate: true}
    data:
      - |
        CommissioningTest,CommissioningTestRequested,CommissioningTestReason,CommissioningTestThreatensSystem
        PROMPT,2008-03-13,Significant Maintenance,false
        LATE,2008-03-14,Other,true
    expect:
      CommissioningTestRequestDeadline(PROMPT): 2008-03-13
      CommissioningTestRequestInTime(PROMPT): true
      CommissioningTestRequestInTime(LATE): false
      CommissioningTestDecisionDeadline(PROMPT): 2008-03-31
      CommissioningTestEligible(PROMPT): true
      CommissioningTestEligible(LATE): false
      CommissioningTestAcceptable(PROMPT): true
      CommissioningTestAcceptable(LATE): false
  - name: During a test the Dispatch Schedule is what the Facility produced
    on: amending-2005-08
    data:
      - |
        Facility,TradingInterval,UnderCommissioningTest,MeteredSchedule
        GAS,2008-04-14T10:00,true,17.5
        GAS,2008-04-14T10:30,false,20
    expect:
      CommissioningDispatchSchedule(GAS, 2008-04-14T10:00): 17.5
      CommissioningDispatchSchedule(GAS, 2008-04-14T10:30): nil
  - name: Network control energy is paid at its price
    on: [consolidated-2011-07, balancing-2011]
    given:
      NetworkControlInstructedQuantity(GAS, 2011-09-01T18:00): 12.5
      NetworkControlPricePaid(GAS, 2011-09-01T18:00): 88
      NetworkControlInstructedQuantity(GAS, 2011-09-01T18:30): 0
    expect:
      NetworkControlServiceAmount(GAS, 2011-09-01T18:00): 1100
      NetworkControlServiceAmount(GAS, 2011-09-01T18:30): 0
