clauses:
  "6.2.1":
    edit: true
    words:
      - from: at any time before
        to: from 08:00 seven days before the Scheduling Day until
    source: Tranche 6 Exposure Draft 1, clause 6.2.1
    timelines:
      BilateralSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: Bilateral data may be submitted from this time
        is: at(addDays(SchedulingDay(d), -7), "08:00")

  "6.2.2":
    edit: true
    words:
      - from: At the Bilateral Submission Cutoff
        to: When the window in clause 6.2.1 opens
      - from: has made no other
        to: then meets section 6.7
    source: Tranche 6 Exposure Draft 1, clause 6.2.2
    removes: [BilateralSubmissionHeld]
    formulas:
      StandingBilateralSubmissionUsed(p in Participant, d in TradingDay):
        about: True if the standing data becomes the Bilateral Submission.
        type: boolean
        is: StandingBilateralSubmissionHeld(p, d) and StandingBilateralDataAccepted(p, d)
    timelines:
      StandingBilateralConversionTime(d in TradingDay):
        who: AEMO
        what: Turn Standing Bilateral Submissions into Bilateral Submissions
        is: BilateralSubmissionOpens(d)

  "6.2.2A":
    edit: true
    words:
      - from: before the Bilateral Submission Cutoff
        to: during the window in clause 6.2.1
    source: Tranche 6 Exposure Draft 1, clause 6.2.2A
    formulas:
      BilateralSubmissionInTime(p in Participant, d in TradingDay):
        about: True if the data arrived while submissions were open.
        type: boolean
        is: |
          BilateralSubmissionOpens(d) <= BilateralSubmissionReceivedAt(p, d)
          and BilateralSubmissionReceivedAt(p, d) < BilateralSubmissionCloses(d)
    checks:
      bilateral-in-time:
        submission: BilateralSubmission
        for: p in Participant, d in TradingDay
        must: BilateralSubmissionInTime(p, d)
        value: BilateralSubmissionReceivedAt(p, d)
        limit: |
          BilateralSubmissionReceivedAt(p, d) < BilateralSubmissionOpens(d) ? BilateralSubmissionOpens(d) :
          BilateralSubmissionCloses(d)
        says: Bilateral data must arrive while submissions are open.

  "6.2.3":
    edit: true
    words:
      - from: Week-Ahead Schedule Horizon
        to: Bilateral Submission Results Window
    source: Tranche 6 Exposure Draft 1, clause 6.2.3

  "6.2.4B":
    edit: true
    words:
      - from: before the Bilateral Submission Cutoff
        to: during the window in clause 6.2.1
    source: Tranche 6 Exposure Draft 1, clause 6.2.4B
    timelines:
      BilateralCancellationOpens(d in TradingDay):
        who: Market Participant
        what: Bilateral data may be cancelled from this time
        is: BilateralSubmissionOpens(d)

  "6.2.8":
    repealed: true
    source: Tranche 6 Exposure Draft 1, clause 6.2.8
    note: Clauses 6.3.1 and 6.3A.2 take its place.

  "6.2A.2A":
    title: When standing bilateral data starts
    text: Accepted standing bilateral data applies from the next time that standing data is converted under clause 6.2.2.
    source: Tranche 6 Exposure Draft 1, clause 6.2A.2A
    inputs:
      StandingSubmissionAcceptedAt(s in StandingSubmission):
        about: When AEMO accepted the standing submission.
        type: datetime
    timelines:
      StandingBilateralAppliesFrom(s in StandingSubmission):
        who: AEMO
        what: Start to use the standing bilateral data
        is: |
          let accepted = StandingSubmissionAcceptedAt(s);
          StandingBilateralConversionTime(earliest(d in after(TradingDay(accepted)), StandingBilateralConversionTime(d) > accepted))

  "6.3.1":
    title: Electric Storage Resource Obligation Intervals
    text: >-
      By 08:00 on the Scheduling Day AEMO fixes the Trading Day's Electric Storage Resource Obligation Intervals, and records
      those that it expects for the next seven Trading Days.
    source: Tranche 6 Exposure Draft 1, clause 6.3.1
    formulas:
      StorageObligationOutlookLastDay(d in TradingDay):
        about: The last Trading Day for which expected intervals are recorded.
        type: date
        is: addDays(d, 7)
    timelines:
      StorageObligationIntervalsDeadline(d in TradingDay):
        who: AEMO
        what: Determine the Electric Storage Resource Obligation Intervals for eight Trading Days
        is: at(SchedulingDay(d), "08:00")
