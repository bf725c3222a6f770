tests:
  - name: Updated requirements and new nominations are counted back in Business Days, around Easter and Anzac Day
    source: Worked independently. In 2011, 22, 25 and 26 April were holidays.
    on: amending-2005-08
    expect:
      IRCRPublicationDeadline(2011-05): 2011-04-20T17:00
      IntermittentLoadNominationDeadline(2011-05): 2011-04-13T17:00
      IRCRPublicationDeadline(2011-09): 2011-08-25T17:00
      IntermittentLoadNominationDeadline(2011-09): 2011-08-18T17:00

  - name: An update published on the first of a month waits for the next month
    source: Worked independently from clause 4.28.11(b)
    on: amending-2005-08
    given:
      IRCRPublicationDate(2008-03): 2008-02-22
      IRCRPublicationDate(2008-04): 2008-04-01
    expect:
      UpdatedIRCRAppliesFrom(2008-03): 2008-03-01T08:00
      UpdatedIRCRAppliesFrom(2008-04): 2008-05-01T08:00

  - name: A generator that serves an Intermittent Load must say how much the Load needs
    source: Worked independently from clause 4.4.1(cA)
    on: amending-2005-08
    data:
      - |
        Facility,ServesIntermittentLoad
        COGEN,true
        SILENT,true
        PEAKER,false
    given:
      CapacityForIntermittentLoad(COGEN, 2008-10-01): 35
    expect:
      ExpressionOfInterestComplete(COGEN, 2008-10-01): true
      ExpressionOfInterestComplete(SILENT, 2008-10-01): false
      ExpressionOfInterestComplete(PEAKER, 2008-10-01): true

  - name: Seven items complete an Expression of Interest in 2022
    source: Worked independently from clause 4.4.1(d)
    on: consolidated-2022
    data:
      - |
        Facility,ExpectedOperationalDate,AccessApplicationStatus,EnvironmentalApprovalStatus,UnavailableHours,ExpectsAugmentationFunding,ExpectsNCESSContract
        FULL,2025-09-01,Lodged,Granted,Nights,false,false
        NOFUEL,2025-09-01,Lodged,Granted,Nights,false,false
    given:
      ExpectedFuel(FULL, 2025-10-01): Gas
    expect:
      ExpressionOfInterestComplete(FULL, 2025-10-01): true
      ExpressionOfInterestComplete(NOFUEL, 2025-10-01): false

  - name: Tranche 6 also wants the reference and date of an access application, if there is one
    source: Worked independently from clause 4.4.1(d)(viii) and (ix)
    on: tranche-6
    data:
      - |
        ExpectedOperationalDate,AccessApplicationStatus,EnvironmentalApprovalStatus,ExpectedFuel,UnavailableHours,ExpectsAugmentationFunding,ExpectsNCESSContract
        2025-09-01,Open,Granted,Gas,Nights,false,false
      - |
        Facility,AccessApplicationSubmitted
        FULL,true
        UNDATED,true
        EARLY,false
    given:
      AccessApplicationReference(FULL, 2025-10-01): A17
      AccessApplicationDate(FULL, 2025-10-01): 2022-11-03
      AccessApplicationReference(UNDATED, 2025-10-01): A18
    expect:
      ExpressionOfInterestComplete(FULL, 2025-10-01): true
      ExpressionOfInterestComplete(UNDATED, 2025-10-01): false
      ExpressionOfInterestComplete(EARLY, 2025-10-01): true

  - name: A ratio of 115% reserves 15% of the forecast Intermittent Load
    source: The comment to clause 4.5.2A; (70 + 50) x 0.15
    on: amending-2005-08
    data:
      - |
        Facility,IsIntermittentLoad,ForecastIntermittentLoad
        MILL,true,70
        MINE,true,50
        TOWN,false,900
    set: {ReserveCapacityTarget: 3450, ExpectedPeakDemand: 3000}
    expect:
      IntermittentLoadReserveEstimate(2008-10-01): 18

  - name: Standing Data raises the standby limit only for a registered Load
    source: Worked independently from clause 4.5.3A(a)
    on: amending-2005-08
    data:
      - |
        Facility,IntermittentLoadRegistered,IntermittentLoadLimit,ExpectedContractualMaximumDemand,ForecastStandbyCapacity
        OLD,true,60,45,60
        NEW,false,60,45,46
    expect:
      StandbyCapacityLimit(OLD, 2008-10-01): 60
      StandbyCapacityLimit(NEW, 2008-10-01): 45
      StandbyCapacityValid(OLD, 2008-10-01): true
      StandbyCapacityValid(NEW, 2008-10-01): false

  - name: The Planning Criterion covers the peak, the largest unit and frequency keeping
    source: Worked independently, 3900 + 320 + 30
    on: amending-2005-08
    set: {OneInTenYearPeakDemand: 3900, LargestUnitCapacity: 320, ForecastFrequencyKeepingCapacity: 30}
    given:
      AnticipatedCapacity(2008-10-01): 4250
      AnticipatedCapacity(2009-10-01): 4249
    expect:
      PlanningCriterionCapacity(2008-10-01): 4250
      PlanningCriterionPeakMet(2008-10-01): true
      PlanningCriterionPeakMet(2009-10-01): false

  - name: A level needed for exactly 24 hours is not needed for more than 24
    source: Worked independently. Each day listed adds 24 hours at its level.
    on: [consolidated-2011-03, prc-2010-27]
    data:
      - |
        TradingDay,ForecastCapacityRequired
        2012-01-24,4400
        2012-01-25,4300
        2012-02-07,4150
        2012-02-08,4100
    fill: {ForecastCapacityRequired: 2500}
    expect:
      AvailabilityCurveHours(Over72Hours): 72
      AvailabilityCurve(Over24Hours, 2011-10-01): 4300
      AvailabilityCurve(Over48Hours, 2011-10-01): 4150
      AvailabilityCurve(Over72Hours, 2011-10-01): 4100
      AvailabilityCurve(Over96Hours, 2011-10-01): 2500

  - name: As printed in 2022, conditional certification is notified at the time in clause 4.1.2
    source: Worked independently from clauses 4.9.8 and 4.15.16
    on: consolidated-2022
    given:
      CertificationNoticeTime(2025-10-01): 2023-08-11T17:00
      CycleTimeUnderClause4_1_2(2025-10-01): 2023-01-16T17:00
      NetworkAccessPublicationTime(2025-10-01): 2023-09-29T17:00
    expect:
      CertificationNoticeDeadline(2025-10-01): 2023-08-11T17:00
      ConditionalCertificationNoticeDeadline(2025-10-01): 2023-01-16T17:00
      NetworkAccessPublicationDeadline(2025-10-01): 2023-09-29T17:00

  - name: Tranche 6 gives both notices the time in clause 4.1.12
    source: Worked independently from clauses 4.9.8 and 4.15.16
    on: tranche-6
    given:
      CertificationNoticeTime(2025-10-01): 2023-08-11T17:00
      NetworkAccessPublicationTime(2025-10-01): 2023-09-29T17:00
    expect:
      ConditionalCertificationNoticeDeadline(2025-10-01): 2023-08-11T17:00
      NetworkAccessPublicationDeadline(2025-10-01): 2023-09-29T17:00
