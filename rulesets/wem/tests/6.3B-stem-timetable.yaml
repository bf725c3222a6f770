tests:
  - name: The 2005 STEM morning runs from 09:00 to 10:30
    source: Clauses 6.3B.1, 6.3B.3, 6.3B.7 and 6.4.2
    on: amending-2005-08
    expect:
      STEMSubmissionOpens(2007-01-02): 2007-01-01T09:00
      STEMSubmissionCutoff(2007-01-02): 2007-01-01T09:30
      STEMAcceptanceDeadline(2007-01-02): 2007-01-01T09:35
      StandingSTEMConversionTime(2007-01-02): 2007-01-01T10:00
      ScheduledEnergyTotalsDeadline(2007-01-02): 2007-01-01T10:30

  - name: STEM resubmission ends at 09:50 or on confirmation
    source: Clause 6.3B.5
    on: amending-2005-08
    given:
      STEMResubmittedAt(EAST, 2007-01-02): 2007-01-01T09:37
      STEMReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-01T09:40
      IsVerveEnergy(WEST): false
    expect:
      STEMResubmissionDeadline(2007-01-02): 2007-01-01T09:50
      STEMResubmissionEnds(EAST, 2007-01-02): 2007-01-01T09:40
      STEMResubmissionEnds(WEST, 2007-01-02): 2007-01-01T09:50
      STEMReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-01T09:42
      STEMReceiptCheckDeadline(WEST, 2007-01-02): nil
      STEMResubmissionAnswerDeadline(2007-01-02): 2007-01-01T10:00

  - name: A revision beats the first submission, which beats standing data
    source: Clauses 6.3B.6 to 6.3B.8
    on: amending-2005-08
    data:
      - |
        Participant,FirstSTEMSubmissionAccepted,STEMResubmissionAccepted,StandingSTEMSubmissionHeld
        EAST,true,true,false
        WEST,true,false,true
        NORTH,false,false,true
        SOUTH,false,false,false
    expect:
      PrevailingSTEMSubmission(EAST, 2007-01-02): Revised
      PrevailingSTEMSubmission(WEST, 2007-01-02): First
      PrevailingSTEMSubmission(NORTH, 2007-01-02): None
      StandingSTEMSubmissionUsed(WEST, 2007-01-02): false
      StandingSTEMSubmissionUsed(NORTH, 2007-01-02): true
      STEMSubmissionExists(WEST, 2007-01-02T17:30): true
      STEMSubmissionExists(NORTH, 2007-01-02T17:30): true
      STEMSubmissionExists(SOUTH, 2007-01-02T17:30): false

  - name: Submissions are compared with the obligations at 41 degrees
    source: Clauses 6.3B.2 and 6.3C.2
    on: amending-2005-08
    data:
      - |
        Participant,ObligationAt41Degrees,STEMSubmissionCapacity,StandingSTEMSubmissionCapacity
        EAST,140,140,139
    expect:
      STEMSubmissionCoversObligations(EAST, 2007-01-02T17:30): true
      StandingSTEMCoversObligations(EAST, 2007-01-02T17:30): false

  - name: A Standing STEM Submission is made in the afternoon and first serves two days later
    source: Clauses 6.3C.1, 6.3C.3, 6.3C.6 and 6.3C.7
    on: amending-2005-08
    data:
      - |
        Participant,FirstStandingSTEMSubmissionAccepted,StandingSTEMResubmissionAccepted
        EAST,true,true
        WEST,true,false
    expect:
      StandingSTEMSubmissionOpens(2007-01-02): 2007-01-02T13:00
      StandingSTEMSubmissionCloses(2007-01-02): 2007-01-02T14:00
      StandingSTEMAcceptanceDeadline(2007-01-02): 2007-01-02T14:15
      StandingSTEMFirstTradingDay(2007-01-02): 2007-01-04
      PrevailingStandingSTEMSubmission(EAST, 2007-01-02): Revised
      PrevailingStandingSTEMSubmission(WEST, 2007-01-02): First

  - name: Standing resubmission ends at 14:50 or on confirmation
    source: Clause 6.3C.5
    on: amending-2005-08
    given:
      StandingSTEMResubmittedAt(EAST, 2007-01-02): 2007-01-02T14:20
      StandingSTEMReceiptConfirmedAt(EAST, 2007-01-02): 2007-01-02T14:22
      IsVerveEnergy(WEST): false
    expect:
      StandingSTEMResubmissionDeadline(2007-01-02): 2007-01-02T14:50
      StandingSTEMResubmissionEnds(EAST, 2007-01-02): 2007-01-02T14:22
      StandingSTEMResubmissionEnds(WEST, 2007-01-02): 2007-01-02T14:50
      StandingSTEMReceiptCheckDeadline(EAST, 2007-01-02): 2007-01-02T14:25
      StandingSTEMReceiptCheckDeadline(WEST, 2007-01-02): nil
      StandingSTEMResubmissionAnswerDeadline(2007-01-02): 2007-01-02T15:00

  - name: Standing intervals run from 1 on Friday morning to 336
    source: Government Gazette No. 171 of 2005, comment to clause 6.3C.8; Tuesday is 48 x 4 + 20
    on: amending-2005-08
    expect:
      StandingSTEMIntervalNumber(2006-12-29T08:00): 1
      StandingSTEMIntervalNumber(2007-01-02T17:30): 212
      StandingSTEMIntervalNumber(2007-01-05T07:30): 336

  - name: Standing data that overstates ability must be overridden
    source: Clause 6.3C.9
    on: [amending-2005-08, consolidated-2022]
    data:
      - |
        Participant,StandingSTEMSupply,StandingSTEMConsumption,StandingSTEMOverridden
        EAST,50,5,false
        WEST,50,6,false
        NORTH,51,5,true
    set:
      AbleToSupply: 50
      AbleToConsume: 5
    expect:
      StandingSTEMWithinAbility(EAST, 2024-03-01T17:30): true
      StandingSTEMWithinAbility(WEST, 2024-03-01T17:30): false
      StandingSTEMWithinAbility(NORTH, 2024-03-01T17:30): true

  - name: Before Tranche 6 standing STEM data fills in at the cutoff
    source: Clauses 6.3B.1, 6.3B.1A and 6.3B.5
    on: consolidated-2022
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      WeekAheadSchedulePublishedAt(2024-03-01): 2024-02-23T09:00
      STEMSubmissionHeld(EAST, 2024-03-01): false
      STEMSubmissionHeld(WEST, 2024-03-01): true
    set:
      StandingSTEMSubmissionHeld: true
    expect:
      STEMSubmissionOpens(2024-03-01): 2024-02-23T09:00
      STEMSubmissionCloses(2024-03-01): 2024-02-29T10:40
      StandingSTEMConversionTime(2024-03-01): 2024-02-29T10:40
      STEMCancellationDeadline(2024-03-01): 2024-02-29T10:40
      StandingSTEMSubmissionUsed(EAST, 2024-03-01): true
      StandingSTEMSubmissionUsed(WEST, 2024-03-01): false

  - name: STEM data is accepted if it is valid and in time
    source: Clauses 6.3B.3 and 6.3C.3
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,STEMSubmissionExists,STEMSubmissionValid,STEMSubmissionReceivedAt
        EAST,true,true,2024-02-29T10:39
        WEST,true,true,2024-02-29T10:41
        NORTH,true,false,2024-02-29T09:00
        SOUTH,false,false,2024-02-29T09:00
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      STEMSubmissionOpens(2024-03-01): 2024-02-22T08:30
    expect:
      STEMSubmissionAccepted(EAST, 2024-03-01): true
      STEMSubmissionAccepted(WEST, 2024-03-01): false
      STEMSubmissionAccepted(NORTH, 2024-03-01): false
      STEMDataCompliant(WEST, 2024-03-01): true
      STEMDataCompliant(SOUTH, 2024-03-01): false
      StandingSTEMDataAccepted(WEST, 2024-03-01): true
      StandingSTEMDataAccepted(NORTH, 2024-03-01): false

  - name: Tranche 6 converts standing data a week early, and adjusts it if invalid
    source: Clauses 6.3B.1 to 6.3B.1C and 6.3B.5
    on: tranche-6
    given:
      STEMSubmissionValid(EAST, 2024-03-01T17:30): true
      STEMSubmissionValid(WEST, 2024-03-01T17:30): false
    set:
      StandingSTEMSubmissionHeld: true
      STEMSubmissionExists: true
    expect:
      STEMSubmissionOpens(2024-03-01): 2024-02-22T08:30
      StandingSTEMConversionTime(2024-03-01): 2024-02-22T08:30
      STEMCancellationOpens(2024-03-01): 2024-02-22T08:30
      STEMAdjustmentOpens(2024-03-01): 2024-02-29T08:30
      STEMAdjustmentDeadline(2024-03-01): 2024-02-29T09:00
      StandingSTEMSubmissionUsed(WEST, 2024-03-01): true
      StandingSTEMAdjustmentRequired(EAST, 2024-03-01T17:30): false
      StandingSTEMAdjustmentRequired(WEST, 2024-03-01T17:30): true
