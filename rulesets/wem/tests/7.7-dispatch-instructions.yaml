tests:
  - name: A fuel notice overrides the declaration, and a late one changes nothing
    source: >-
      Worked independently. The first notice covers three intervals and the second would take back the last, but it came only 20
      minutes ahead, with no ground.
    on: [amending-2005-08, consolidated-2011-07, balancing-2011]
    data:
      - |
        FuelNotice,FuelNoticeFacility,FuelNoticeGivenAt,FuelNoticeFirstInterval,FuelNoticeLastInterval,FuelNoticeToLiquid,FuelNoticeReason
        OUT,GAS,2011-08-02T08:30,2011-08-02T09:00,2011-08-02T10:00,true,Supply Lost
        BACK,GAS,2011-08-02T09:40,2011-08-02T10:00,2011-08-02T10:00,false,Other
    set:
      DeclaredLiquidFuel: false
      FacilityClass: Scheduled Generator
      Owner: IPP
      IsVerveEnergy: false
    expect:
      FuelNoticeOpens(2011-08-02): 2011-08-01T13:30
      FuelNoticeCloses(2011-08-02T09:00): 2011-08-02T08:30
      FuelNoticeTimely(OUT): true
      FuelNoticeTimely(BACK): false
      FuelNoticeJustified(OUT): true
      FuelNoticeJustified(BACK): false
      AssumedLiquidFuel(GAS, 2011-08-02T09:30): true
      AssumedLiquidFuel(GAS, 2011-08-02T10:00): true
      AssumedLiquidFuel(GAS, 2011-08-02T10:30): false
  - name: An instruction gives the Facility its response time and states all that it must
    source: Worked independently. The unit needs 15 minutes and has a ramp rate.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        DispatchNotice,NoticeFacility,NoticeIssuedAt,NoticeResponseAt,NoticeLevel
        FAIR,GAS,2011-08-02T08:45,2011-08-02T09:00,80
        RUSHED,GAS,2011-08-02T08:46,2011-08-02T09:00,80
        BACKDATED,GAS,2011-08-02T09:05,2011-08-02T09:00,80
    given:
      NoticeRampRate(FAIR): 4
      NoticeRampRate(BACKDATED): 4
    set:
      MinimumResponseTime: 15
      HasStandingRampRate: true
      NoticeAutomatic: false
      NoticeBasis: Out of Merit
    expect:
      ResponseTimeAllowed(FAIR): true
      ResponseTimeAllowed(RUSHED): false
      DispatchInstructionComplete(FAIR): true
      DispatchInstructionComplete(RUSHED): false
      DispatchInstructionComplete(BACKDATED): false
  - name: The draft holds instructions to the BMO, and excuses those in merit from the response time
    source: Worked independently. The unit offers 90 MW at 5 a minute.
    on: balancing-2011
    data:
      - |
        DispatchNotice,NoticeBasis,NoticeLevel,NoticeRampRate,NoticeConfirmed
        MERIT,In Merit,90,5,true
        HIGH,Next Out of Merit,91,5,false
        FAST,Out of Merit,60,6,true
    given:
      NoticeBasis(TRIAL): Operating Instruction
      BMOQuantity(GAS, 2011-08-02T09:00, 1): 90
      BalancingPairPrice(GAS, 2011-08-02T09:00, 1): 40
    set:
      NoticeFacility: GAS
      NoticeIssuedAt: 2011-08-02T09:00
      NoticeResponseAt: 2011-08-02T09:00
      RampRateLimit: 5
    expect:
      DispatchPriority(MERIT): 1
      DispatchPriority(FAST): 3
      DispatchPriority(TRIAL): nil
      InstructionFitsBMO(MERIT): true
      InstructionFitsBMO(HIGH): false
      InstructionFitsBMO(FAST): false
      ResponseTimeAllowed(MERIT): true
      InstructionDeemedRefused(HIGH): true
      InstructionDeemedRefused(MERIT): false
      OperatingInstructionComplete(TRIAL): false
      OperatingInstructionComplete(MERIT): true
  - name: A reduction ends only after four hours' notice and two hours' running
    source: Worked independently. Each reduction starts at 14:00.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        DispatchNotice,NoticeResponseAt,ReductionEndNoticeAt,ReductionEndsAt
        PROPER,2011-08-02T14:00,2011-08-02T12:00,2011-08-02T16:00
        SUDDEN,2011-08-02T14:00,2011-08-02T14:30,2011-08-02T18:00
        BRIEF,2011-08-02T14:00,2011-08-02T10:00,2011-08-02T15:30
    expect:
      ReductionEndedProperly(PROPER): true
      ReductionEndedProperly(SUDDEN): false
      ReductionEndedProperly(BRIEF): false
  - name: An hour's notice of commitment is waived for a quick restart or an urgent instruction
    source: Worked independently. Each unit comes on, or off, at 10:00.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Desynchronisation,DesynchronisesAt,AvailableAgainAt,DecommitmentPermitted
        LONG,2011-08-02T10:00,2011-08-02T14:00,false
        SHORT,2011-08-02T10:00,2011-08-02T13:59,false
        TOLD,2011-08-02T10:00,2011-08-02T20:00,false
    given:
      SynchronisesAt(PLANNED): 2011-08-02T10:00
      SynchronisesAt(RESTART): 2011-08-02T10:00
      SynchronisesAt(URGENT): 2011-08-02T10:00
      LastDesynchronisedAt(RESTART): 2011-08-02T09:00
      SynchronisationInstructedAt(URGENT): 2011-08-02T09:30
      DesynchronisationInstructedAt(TOLD): 2011-08-02T09:00
    expect:
      SynchronisationNoticeDeadline(PLANNED): 2011-08-02T09:00
      IsQuickRestart(RESTART): true
      SynchronisedOnInstruction(URGENT): true
      SynchronisationNoticeDeadline(URGENT): nil
      DesynchronisationNoticeDeadline(LONG): 2011-08-02T09:00
      DesynchronisedOnInstruction(TOLD): true
      DecommitmentAllowed(LONG): false
      DecommitmentAllowed(SHORT): true
      DecommitmentAllowed(TOLD): true
  - name: The draft waives that notice for an Operating Instruction too
    source: Worked independently. Each instruction leaves half an hour.
    on: balancing-2011
    given:
      SynchronisesAt(ON_TEST): 2011-08-02T10:00
      SynchronisationOperatingInstructionAt(ON_TEST): 2011-08-02T09:30
      DesynchronisesAt(OFF_TEST): 2011-08-02T10:00
      DesynchronisationOperatingInstructionAt(OFF_TEST): 2011-08-02T09:30
    expect:
      SynchronisedOnInstruction(ON_TEST): true
      DesynchronisedOnInstruction(OFF_TEST): true
  - name: A deviation counts only beyond the range that applies
    source: >-
      Worked independently. The general range is 6 MW, one unit has its own of 12, and the default balancer's threshold is 10.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,Owner,InBalancingPortfolio,LargestDispatchDeviation
        GAS,IPP,false,-11
        COAL,IPP,false,11
        STATE_1,STATE,true,10
        STATE_2,STATE,true,-10.5
    given:
      IsVerveEnergy(IPP): false
      IsVerveEnergy(STATE): true
      FacilityToleranceRange(COAL): 12
    set:
      ToleranceRange: 6
      DeviationHarmful: true
      DeviationExcusedByTest: false
      DeviationContinued: true
    expect:
      DeviationOutsideTolerance(COAL, 2011-08-02T09:00): false
      DeviationWarningDue(GAS, 2011-08-02T09:00): true
      DeviationWarningDue(COAL, 2011-08-02T09:00): false
      DeviationReportDue(GAS, 2011-08-02T09:00): true
      DeviationReportDue(COAL, 2011-08-02T09:00): false
      VerveDeviationCounts(GAS, 2011-08-02T09:00): false
      VerveDeviationCounts(STATE_1, 2011-08-02T09:00): false
      VerveDeviationCounts(STATE_2, 2011-08-02T09:00): true
