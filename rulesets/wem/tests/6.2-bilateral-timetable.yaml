tests:
  - name: The Scheduling Day is the day before, even on a holiday
    source: Government Gazette No. 171 of 2005, comment to section 6.3B
    on: original-2004
    expect:
      SchedulingDay(2007-01-02): 2007-01-01
      TradingDayWeekday(2007-01-02): Tuesday
      TradingDayWeekday(2007-01-07): Sunday
      BilateralAcceptanceDeadline(2007-01-02): 2007-01-01T09:00

  - name: From 2005 acceptance is due at 08:35, and a query must come before 08:50
    source: Clauses 6.2.3, 6.2.5 and 6.2.6
    on: amending-2005-08
    given:
      BilateralQueryReceivedAt(EAST, 2007-01-02): 2007-01-01T08:49
      BilateralQueryReceivedAt(WEST, 2007-01-02): 2007-01-01T08:50
    expect:
      BilateralAcceptanceDeadline(2007-01-02): 2007-01-01T08:35
      BilateralQueryDeadline(2007-01-02): 2007-01-01T08:50
      BilateralQueryInTime(EAST, 2007-01-02): true
      BilateralQueryInTime(WEST, 2007-01-02): false

  - name: Bilateral resubmission ends at 08:50 or on confirmation
    source: Clauses 6.2.4 and 6.2.4A
    on: amending-2005-08
    given:
      BilateralResubmittedAt(EAST, 2007-01-02): 2007-01-01T08:38
      BilateralReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-01T08:41
      IsVerveEnergy(WEST): false
    expect:
      BilateralResubmissionDeadline(2007-01-02): 2007-01-01T08:50
      BilateralResubmissionEnds(EAST, 2007-01-02): 2007-01-01T08:41
      BilateralResubmissionEnds(WEST, 2007-01-02): 2007-01-01T08:50
      BilateralReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-01T08:43
      BilateralReceiptCheckDeadline(WEST, 2007-01-02): nil
      BilateralResubmissionAnswerDeadline(2007-01-02): 2007-01-01T09:00

  - name: In 2011 bilateral data is cancelled within a window that the data gives
    source: Clause 6.2.4B
    on: consolidated-2011-07
    given:
      BilateralSubmissionOpens(2011-09-05): 2011-08-28T08:00
      BilateralSubmissionCutoff(2011-09-05): 2011-09-04T08:45
    expect:
      BilateralCancellationOpens(2011-09-05): 2011-08-28T08:00
      BilateralCancellationDeadline(2011-09-05): 2011-09-04T08:45

  - name: Before Tranche 6 everything bilateral hangs on the cutoff
    source: Clauses 6.2.1, 6.2.2, 6.2.4B and 6.2.8
    on: consolidated-2022
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      BilateralSubmissionHeld(EAST, 2024-03-01): false
      BilateralSubmissionHeld(WEST, 2024-03-01): true
    set:
      StandingBilateralSubmissionHeld: true
    expect:
      BilateralSubmissionCloses(2024-03-01): 2024-02-29T08:45
      StandingBilateralConversionTime(2024-03-01): 2024-02-29T08:45
      BilateralCancellationDeadline(2024-03-01): 2024-02-29T08:45
      StorageObligationNoticeDeadline(2024-03-01): 2024-02-29T07:45
      StandingBilateralSubmissionUsed(EAST, 2024-03-01): true
      StandingBilateralSubmissionUsed(WEST, 2024-03-01): false

  - name: Bilateral data is accepted if it is valid and beats the extended cutoff
    source: Clauses 6.2.2A and 6.2A.2
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        EAST,1,EAST,4
        EAST,2,WEST,-4
        WEST,1,WEST,0
        NORTH,1,NORTH,1
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      ExtendedBilateralSubmissionCutoff(2024-03-01): 2024-02-29T09:15
      BilateralSubmissionReceivedAt(EAST, 2024-03-01): 2024-02-29T09:14
      BilateralSubmissionReceivedAt(WEST, 2024-03-01): 2024-02-29T09:15
      BilateralSubmissionReceivedAt(NORTH, 2024-03-01): 2024-02-29T08:00
    expect:
      BilateralSubmissionAccepted(EAST, 2024-03-01): true
      BilateralSubmissionAccepted(WEST, 2024-03-01): false
      BilateralSubmissionAccepted(NORTH, 2024-03-01): false
      BilateralSubmissionInTime(NORTH, 2024-03-01): true
      StandingBilateralDataAccepted(WEST, 2024-03-01): true
      StandingBilateralDataAccepted(NORTH, 2024-03-01): false

  - name: Tranche 6 opens the window a week early and converts only valid standing data
    source: Clauses 6.2.1, 6.2.2, 6.2.2A, 6.2.4B and 6.3.1
    on: tranche-6
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        EAST,1,EAST,0
        WEST,1,WEST,3
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      BilateralSubmissionReceivedAt(EAST, 2024-03-01): 2024-02-22T07:59
      BilateralSubmissionReceivedAt(WEST, 2024-03-01): 2024-02-22T08:00
    set:
      StandingBilateralSubmissionHeld: true
    expect:
      BilateralSubmissionOpens(2024-03-01): 2024-02-22T08:00
      StandingBilateralConversionTime(2024-03-01): 2024-02-22T08:00
      BilateralCancellationOpens(2024-03-01): 2024-02-22T08:00
      StorageObligationIntervalsDeadline(2024-03-01): 2024-02-29T08:00
      StorageObligationOutlookLastDay(2024-03-01): 2024-03-08
      BilateralSubmissionInTime(EAST, 2024-03-01): false
      BilateralSubmissionInTime(WEST, 2024-03-01): true
      StandingBilateralSubmissionUsed(EAST, 2024-03-01): true
      StandingBilateralSubmissionUsed(WEST, 2024-03-01): false

  - name: Standing data starts on its named date and serves one day of the week
    source: Clauses 6.2A.2A, 6.2A.3, 6.3C.4 and 6.3C.6A
    on: consolidated-2022
    given:
      StandingSubmissionStartDate(S1): 2024-03-01
      StandingSubmissionWeekday(S1): Friday
    expect:
      StandingBilateralAppliesFrom(S1): 2024-03-01T08:00
      StandingSTEMAppliesFrom(S1): 2024-03-01T08:00
      StandingBilateralDataApplies(S1, 2024-03-01): true
      StandingBilateralDataApplies(S1, 2024-02-29): false
      StandingSTEMDataApplies(S1, 2024-03-01): true
      StandingSTEMDataApplies(S1, 2024-03-02): false

  - name: Under Tranche 6 standing data starts at the next conversion
    source: Clauses 6.2A.2A and 6.3C.4
    on: tranche-6
    given:
      StandingSubmissionAcceptedAt(S1): 2024-03-01T08:10
    expect:
      StandingBilateralAppliesFrom(S1): 2024-03-02T08:00
      StandingSTEMAppliesFrom(S1): 2024-03-01T08:30

  - name: The bilateral window moves on at 08:00 and the STEM window at 08:30
    source: Tranche 6 Exposure Draft 1, Glossary
    on: tranche-6
    expect:
      BilateralResultsWindowFirstDay(2024-03-01T07:30): 2024-03-01
      BilateralResultsWindowFirstDay(2024-03-01T08:00): 2024-03-02
      BilateralResultsWindowLastDay(2024-03-01T08:00): 2024-03-09
      STEMResultsWindowFirstDay(2024-03-01T08:00): 2024-03-01
      STEMResultsWindowFirstDay(2024-03-01T08:30): 2024-03-02
      STEMResultsWindowLastDay(2024-03-01T08:00): 2024-03-08
      STEMInformationWindowLastDay(2024-03-01): 2024-03-08

  - name: The notice of storage obligation intervals moves with an extended cutoff
    source: Clauses 6.2.8 and 6.4.6, an hour before 09:30
    on: consolidated-2022
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      ExtendedBilateralSubmissionCutoff(2024-03-01): 2024-02-29T09:30
    expect:
      StorageObligationNoticeDeadline(2024-03-01): 2024-02-29T08:30
