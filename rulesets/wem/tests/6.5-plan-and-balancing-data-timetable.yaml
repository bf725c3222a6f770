tests:
  - name: Resource Plan resubmission ends at 12:50 or on confirmation
    source: Clause 6.5.3A
    on: amending-2005-08
    given:
      ResourcePlanResubmittedAt(EAST, 2007-01-02): 2007-01-01T12:31
      ResourcePlanReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-01T12:35
      IsVerveEnergy(WEST): false
    expect:
      ResourcePlanResubmissionDeadline(2007-01-02): 2007-01-01T12:50
      ResourcePlanResubmissionEnds(EAST, 2007-01-02): 2007-01-01T12:35
      ResourcePlanResubmissionEnds(WEST, 2007-01-02): 2007-01-01T12:50
      ResourcePlanReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-01T12:36
      ResourcePlanReceiptCheckDeadline(WEST, 2007-01-02): nil
      ResourcePlanResubmissionAnswerDeadline(2007-01-02): 2007-01-01T13:00

  - name: Balancing Data resubmission ends at 12:50 or on confirmation
    source: Clause 6.5A.4
    on: amending-2005-08
    given:
      BalancingDataResubmittedAt(EAST, 2007-01-02): 2007-01-01T12:44
      BalancingDataReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-01T12:46
      IsVerveEnergy(WEST): false
    expect:
      BalancingDataResubmissionDeadline(2007-01-02): 2007-01-01T12:50
      BalancingDataResubmissionEnds(EAST, 2007-01-02): 2007-01-01T12:46
      BalancingDataResubmissionEnds(WEST, 2007-01-02): 2007-01-01T12:50
      BalancingDataReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-01T12:49
      BalancingDataReceiptCheckDeadline(WEST, 2007-01-02): nil
      BalancingDataResubmissionAnswerDeadline(2007-01-02): 2007-01-01T13:00

  - name: Standing Balancing Data resubmission ends at 14:50 or on confirmation
    source: Clause 6.5B.4
    on: amending-2005-08
    given:
      StandingBalancingDataResubmittedAt(EAST, 2007-01-02): 2007-01-02T14:30
      StandingBalancingDataReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-02T14:33
      IsVerveEnergy(WEST): false
    expect:
      StandingBalancingDataResubmissionDeadline(2007-01-02): 2007-01-02T14:50
      StandingBalancingDataResubmissionEnds(EAST, 2007-01-02): 2007-01-02T14:33
      StandingBalancingDataResubmissionEnds(WEST, 2007-01-02): 2007-01-02T14:50
      StandingBalancingDataReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-02T14:35
      StandingBalancingDataReceiptCheckDeadline(WEST, 2007-01-02): nil
      StandingBalancingDataResubmissionAnswerDeadline(2007-01-02): 2007-01-02T15:00

  - name: In 2005 Balancing Data closes at noon, and standing data is lodged after 13:00
    source: Sections 6.5A and 6.5B
    on: amending-2005-08
    expect:
      BalancingDataSubmissionOpens(2007-01-02): 2007-01-01T11:00
      BalancingDataSubmissionCloses(2007-01-02): 2007-01-01T12:00
      BalancingDataAcceptanceDeadline(2007-01-02): 2007-01-01T12:30
      StandingBalancingDataConversionTime(2007-01-02): 2007-01-01T13:00
      StandingBalancingDataOpens(2007-01-02): 2007-01-02T13:00
      StandingBalancingDataCloses(2007-01-02): 2007-01-02T14:00
      StandingBalancingDataAcceptanceDeadline(2007-01-02): 2007-01-02T14:15
      StandingBalancingDataFirstTradingDay(2007-01-02): 2007-01-04

  - name: By 2011 Balancing Data closes at 12:50, and standing data is taken up first
    source: Clauses 6.5A.1 and 6.5A.1A
    on: consolidated-2011-07
    expect:
      BalancingDataSubmissionCloses(2011-09-05): 2011-09-04T12:50
      LatestBalancingDataOpening(2011-09-05): 2011-09-04T13:00
      BalancingDataFailureReportDeadline(2011-09-05): 2011-09-04T12:30
      LatestBalancingDataClosing(2011-09-05): 2011-09-04T15:00
      StandingBalancingDataConversionTime(2011-09-05): 2011-09-04T11:00

  - name: The draft leaves the times for Resource Plans alone
    source: Clauses 6.5.1, 6.5.1B and 6.5C.1 to 6.5C.4
    on: [consolidated-2011-07, balancing-2011]
    given:
      StandingSubmissionWeekday(S1): Monday
    expect:
      ResourcePlanSubmissionOpens(2011-09-05): 2011-09-04T11:00
      LatestResourcePlanOpening(2011-09-05): 2011-09-04T13:00
      ResourcePlanFailureReportDeadline(2011-09-05): 2011-09-04T12:30
      ResourcePlanSubmissionCloses(2011-09-05): 2011-09-04T12:50
      LatestResourcePlanClosing(2011-09-05): 2011-09-04T15:00
      StandingResourcePlanConversionTime(2011-09-05): 2011-09-04T11:00
      StandingResourcePlanOpens(2011-09-05): 2011-09-05T13:00
      StandingResourcePlanCloses(2011-09-05): 2011-09-05T15:50
      StandingResourcePlanCancellationOpens(2011-09-05): 2011-09-05T13:00
      StandingResourcePlanCancellationDeadline(2011-09-05): 2011-09-05T15:50
      StandingResourcePlanAppliesFrom(2011-09-05): 2011-09-06T08:00
      StandingResourcePlanApplies(S1, 2011-09-05): true
      StandingResourcePlanApplies(S1, 2011-09-04): false

  - name: Generators and Dispatchable Loads need a plan, and get an empty one by default
    source: Clauses 6.5.1 to 6.5.4
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,FacilityClass,InBalancingPortfolio,UnderCommissioningTest
        GAS,EAST,Scheduled Generator,false,false
        TIP,WEST,Non-Scheduled Generator,false,false
        WIND,NORTH,Intermittent Generator,false,false
        NEW,SOUTH,Scheduled Generator,false,true
        PUMP,MINE,Dispatchable Load,false,false
        COAL,STATE,Scheduled Generator,true,false
        ALONE,STATE,Scheduled Generator,false,false
      - |
        Participant,IsVerveEnergy
        EAST,false
        WEST,false
        NORTH,false
        SOUTH,false
        MINE,false
        STATE,true
    set:
      ResourcePlanAccepted: false
      NetContractPosition: -18
    expect:
      MaySubmitResourcePlan(STATE): false
      ResourcePlanRequired(EAST, 2011-09-05): true
      ResourcePlanRequired(WEST, 2011-09-05): true
      ResourcePlanRequired(NORTH, 2011-09-05): false
      ResourcePlanRequired(SOUTH, 2011-09-05): false
      ResourcePlanRequired(MINE, 2011-09-05): true
      ResourcePlanRequired(STATE, 2011-09-05): false
      ResourcePlanOptional(NORTH, 2011-09-05): true
      ResourcePlanOptional(WEST, 2011-09-05): false
      DefaultResourcePlanApplies(NORTH, 2011-09-05): true
      DefaultResourcePlanApplies(SOUTH, 2011-09-05): false
      DefaultResourcePlanQuantity(TIP, 2011-09-05T17:30): 0
      DefaultResourcePlanShortfall(MINE, 2011-09-05T17:30): -18

  - name: The draft excuses Non-Scheduled Generators and brings in Verve Energy's Stand Alone Facilities
    source: Clauses 6.5.1 to 6.5.4
    on: balancing-2011
    data:
      - |
        Facility,Owner,FacilityClass,InBalancingPortfolio,UnderCommissioningTest
        GAS,EAST,Scheduled Generator,false,false
        TIP,WEST,Non-Scheduled Generator,false,false
        WIND,NORTH,Intermittent Generator,false,false
        NEW,SOUTH,Scheduled Generator,false,true
        PUMP,MINE,Dispatchable Load,false,false
        COAL,STATE,Scheduled Generator,true,false
        ALONE,STATE,Scheduled Generator,false,false
      - |
        Participant,IsVerveEnergy
        EAST,false
        WEST,false
        NORTH,false
        SOUTH,false
        MINE,false
        STATE,true
    set:
      NetContractPosition: 33
    expect:
      MaySubmitResourcePlan(STATE): true
      MaySubmitResourcePlan(WEST): false
      ResourcePlanRequired(EAST, 2011-09-05): true
      ResourcePlanRequired(WEST, 2011-09-05): false
      ResourcePlanRequired(SOUTH, 2011-09-05): false
      ResourcePlanRequired(MINE, 2011-09-05): true
      ResourcePlanRequired(STATE, 2011-09-05): true
      DefaultResourcePlanQuantity(TIP, 2011-09-05T17:30): 0
      DefaultResourcePlanQuantity(ALONE, 2011-09-05T17:30): 0
      DefaultResourcePlanQuantity(COAL, 2011-09-05T17:30): nil
      DefaultResourcePlanShortfall(EAST, 2011-09-05T17:30): 33
      DefaultResourcePlanShortfall(STATE, 2011-09-05T17:30): 0

  - name: A standing plan must be overridden if it overstates ability or misses the position
    source: Clauses 6.5C.6 and 6.5C.7
    on: consolidated-2011-07
    data:
      - |
        Participant,StandingResourcePlanSupply,StandingResourcePlanPosition,StandingResourcePlanOverridden
        EAST,70,64,false
        WEST,71,65,false
        NORTH,71,65,true
    set:
      AbleToSupply: 70
      AbleToConsume: 0
      StandingResourcePlanConsumption: 0
      NetContractPosition: 64
    expect:
      StandingResourcePlanWithinAbility(EAST, 2011-09-05T17:30): true
      StandingResourcePlanWithinAbility(WEST, 2011-09-05T17:30): false
      StandingResourcePlanWithinAbility(NORTH, 2011-09-05T17:30): true
      StandingResourcePlanConsistent(EAST, 2011-09-05T17:30): true
      StandingResourcePlanConsistent(WEST, 2011-09-05T17:30): false
      StandingResourcePlanConsistent(NORTH, 2011-09-05T17:30): true
