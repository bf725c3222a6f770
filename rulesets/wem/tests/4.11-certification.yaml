tests:
  - name: In 2005 the Relevant Level is three years' energy over 52,560, with estimates before entry into service
    source: Worked independently. 730 days estimated at 9 MWh and 365 metered at 12 MWh make 525,600 MWh.
    on: amending-2005-08
    given:
      LastHotSeasonDay(2013-10-01): 2011-03-31
      FacilityClass(WIND): Intermittent Generator
      FacilityClass(TOWN): Non-Dispatchable Load
      EnteredService(WIND): 2010-04-01T08:00
    set: {EstimatedSentOut: 9}
    data:
      - |
        Facility,TradingMonth,SentOutMeteredSchedule
        WIND,2010-04,12
        WIND,2010-05,12
        WIND,2010-06,12
      - |
        Facility,FinancialYear,SentOutMeteredSchedule
        WIND,2010-07-01,12
    expect:
      RelevantLevelEnergy(WIND, 2013-10-01): 525600
      RelevantLevel(WIND, 2013-10-01): 10
      RelevantLevel(TOWN, 2013-10-01): nil

  - name: By 2011 the total is doubled, and a leap day does not change the divisor
    source: Worked independently, 2 x 52,608 x 10.95 / 52,560
    on: [consolidated-2011-07, balancing-2011]
    given:
      LastHotSeasonDay(2011-10-01): 2009-03-31
      FacilityClass(WIND): Intermittent Generator
      EnteredService(WIND): 2001-01-01T08:00
    set: {SentOutMeteredSchedule: 10.95}
    expect:
      RelevantLevel(WIND, 2011-10-01): 21.92

  - name: In 2005 each method gives its own figure, capped and rounded to a tenth
    source: Worked independently from clauses 4.11.1 and 4.11.2
    on: amending-2005-08
    set: {OperationStarts: 2001-01-01, ClosurePlanned: false, ExpectedToBeRegistered: true, PlannedOutageRate: 0.1}
    fill: {ForcedOutageRate: 0.02, ProvidesNetworkControlService: false, RelevantLevelNominationRejected: false}
    data:
      - |
        Facility,FacilityClass,YetToEnterService,RelevantLevel,RelevantLevelNominated,ExpectedAvailableCapacity,GuaranteedCapacity,AdditionalCapacity
        WIND,Intermittent Generator,false,31.25,false,0,0,0
        NEWWIND,Intermittent Generator,true,0,false,0,0,0
        COAL,Scheduled Generator,false,0,false,210,190,12.04
        LANDFILL,Non-Scheduled Generator,false,7.46,true,3,6,1
        FADING,Non-Scheduled Generator,false,7.46,true,3,6,1
        REMOTE,Scheduled Generator,false,0,false,40,40,0
        FLAKY,Scheduled Generator,false,0,false,40,40,0
    given:
      ExpertCapacityEstimate(NEWWIND, 2008-10-01): 18.84
      RelevantLevelNominationRejected(FADING, 2008-10-01): true
      ProvidesNetworkControlService(REMOTE, 2008-10-01): true
      UsefulNetworkCapacity(REMOTE, 2008-10-01): 25
      ForcedOutageRate(FLAKY, 2008-10-01): 0.2
      RefusedForOutageRate(FLAKY, 2008-10-01): true
    expect:
      CertificationDecimals: 1
      IsGenerationSystem(WIND): true
      StatedCapacityApplies(WIND): false
      StatedCapacity(COAL, 2008-10-01): 202.04
      AssessedCapacity(COAL, 2008-10-01): 210
      CertifiedRelevantLevel(WIND, 2008-10-01): 31.3
      CertifiedRelevantLevel(LANDFILL, 2008-10-01): 7
      CertifiedByNomination(FADING, 2008-10-01): false
      NominatedCertifiedCapacity(LANDFILL, 2008-10-01): 7
      NominatedCertifiedCapacity(FADING, 2008-10-01): nil
      MaximumCertifiedReserveCapacity(WIND, 2008-10-01): 31.3
      MaximumCertifiedReserveCapacity(NEWWIND, 2008-10-01): 18.8
      MaximumCertifiedReserveCapacity(COAL, 2008-10-01): 202
      MaximumCertifiedReserveCapacity(FADING, 2008-10-01): 3
      MaximumCertifiedReserveCapacity(REMOTE, 2008-10-01): 25
      MaximumCertifiedReserveCapacity(FLAKY, 2008-10-01): 0

  - name: A Facility must run from 30 November to 1 August, and outage rates must be over the limits to count
    source: Worked independently from clause 4.11.1(c), (f) and (h)
    on: amending-2005-08
    data:
      - |
        Facility,OperationStarts,ClosurePlanned,OperationCeases,ExpectedToBeRegistered,ForcedOutageRate,PlannedOutageRate
        EXACT,2008-11-30,true,2009-08-01,true,0.15,0.15
        LATE,2008-12-01,false,2040-01-01,true,0.151,0
        CLOSING,2001-01-01,true,2009-07-31,true,0.1,0.201
        UNLISTED,2001-01-01,false,2040-01-01,false,0,0
    expect:
      LatestStartForCertification(2008-10-01): 2008-11-30
      EarliestClosureForCertification(2008-10-01): 2009-08-01
      CertificationBarred(EXACT, 2008-10-01): false
      CertificationBarred(LATE, 2008-10-01): true
      CertificationBarred(CLOSING, 2008-10-01): true
      CertificationBarred(UNLISTED, 2008-10-01): true
      OutageRateExceeded(EXACT, 2008-10-01): false
      OutageRateExceeded(LATE, 2008-10-01): true
      OutageRateExceeded(CLOSING, 2008-10-01): true

  - name: The 2011 text moves the start to October, adds two bars and the Equipment Test rate, and keeps thousandths
    source: Worked independently from clause 4.11.1
    on: consolidated-2011-07
    set: {OperationStarts: 2001-01-01, ClosurePlanned: false, ExpectedToBeRegistered: true, ProvidesNetworkControlService: false}
    data:
      - |
        Facility,FacilityClass,HoldsEarlyCapacityCredits,JoinsDemandSideProgramme,ForcedOutageRate,PlannedOutageRate,EquipmentTestRate,ExpectedDemandSideCapacity
        EARLY,Scheduled Generator,true,false,0.1,0.19,0.02,0
        SMELTER,Interruptible Load,false,true,0.1,0.19,0.01,0
        SHED,Demand Side Programme,false,false,0,0,0,12.3456
    expect:
      ReserveCapacityCycle(2012-10-01): 2010
      LatestStartForCertification(2011-10-01): 2011-11-30
      LatestStartForCertification(2012-10-01): 2012-10-01
      CertificationDecimals: 3
      CertificationBarred(EARLY, 2012-10-01): true
      CertificationBarred(SMELTER, 2012-10-01): true
      OutageRateExceeded(EARLY, 2012-10-01): true
      OutageRateExceeded(SMELTER, 2012-10-01): false
      AssessedCapacity(SHED, 2012-10-01): 12.3456
      MaximumCertifiedReserveCapacity(SHED, 2012-10-01): 12.346

  - name: The balancing draft certifies nothing for a Facility unlikely to meet its requirements
    source: Worked independently from clauses 4.11.2 and 4.11.10
    on: balancing-2011
    data:
      - |
        FacilityClass,OperationStarts,ClosurePlanned,ExpectedToBeRegistered,HoldsEarlyCapacityCredits,SubjectToBalancingRequirements,OutageRateExceeded
        Scheduled Generator,2001-01-01,false,true,false,true,false
      - |
        RelevantLevelNominated,RelevantLevelNominationRejected,RelevantLevel,StatedCapacity,ProvidesNetworkControlService
        true,false,44.4444,50,false
    given:
      LikelyToMeetBalancingRequirements(READY, 2013-10-01): true
      LikelyToMeetBalancingRequirements(UNREADY, 2013-10-01): false
    expect:
      BarredByBalancingRequirements(UNREADY, 2013-10-01): true
      CertificationBarred(UNREADY, 2013-10-01): true
      NominatedCertifiedCapacity(UNREADY, 2013-10-01): 0
      NominatedCertifiedCapacity(READY, 2013-10-01): 44.444

  - name: Loads stay out of class 1, two experts are kept, and Western Power has its figure for one cycle
    source: Clauses 4.11.4 to 4.11.8
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,FacilityClass,CertifiedAvailabilityClass
        COAL,Scheduled Generator,1
        SMELTER,Interruptible Load,1
        SHED,Curtailable Load,4
      - |
        AccreditedExpert,TradingDay,ExpertIsAccredited
        FIRM_A,2011-08-01,true
        FIRM_B,2011-08-01,true
        FIRM_A,2011-08-02,true
        FIRM_B,2011-08-02,false
    given:
      CertificationApplicationsClose(2007-10-01): 2005-07-20T17:00
    expect:
      AvailabilityClassValid(COAL, 2013-10-01): true
      AvailabilityClassValid(SMELTER, 2013-10-01): false
      AvailabilityClassValid(SHED, 2013-10-01): true
      EnoughExpertsAccredited(2011-08-01): true
      EnoughExpertsAccredited(2011-08-02): false
      IsFirstCapacityCycle(2007-10-01): true
      WesternPowerCertifiedCapacity(2007-10-01): 3224
      WesternPowerCertifiedCapacity(2008-10-01): nil
      WesternPowerCapacityNoticeDeadline(2007-10-01): 2005-07-20T17:00
      WesternPowerCapacityNoticeDeadline(2008-10-01): nil

  - name: The Required Level of storage follows its Capacity Credits
    source: Worked independently, 80 x 0.95
    on: [consolidated-2022, tranche-6]
    given:
      IsElectricStorageResource(CELLS): true
      IsElectricStorageResource(PANELS): false
      StorageCapacityCredits(CELLS, 2024-10-01): 80
      StorageConversionFactor(CELLS, 2024-10-01): 0.95
    expect:
      RequiredLevel(CELLS, 2024-10-01): 76
      RequiredLevel(PANELS, 2024-10-01): nil
