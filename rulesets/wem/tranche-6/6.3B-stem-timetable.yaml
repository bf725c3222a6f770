clauses:
  "6.3B.1":
    edit: true
    words:
      - from: when a published Week-Ahead Schedule covers that day
        to: 08:30 seven days before the Scheduling Day
    source: Tranche 6 Exposure Draft 1, clause 6.3B.1
    removes: [WeekAheadSchedulePublishedAt]
    readings:
      - >-
        The new opening words are inside the strike-out in this copy. They are read as inserted, as the explanatory note
        requires.
    timelines:
      STEMSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: STEM Submissions may be made from this time
        is: at(addDays(SchedulingDay(d), -7), "08:30")

  "6.3B.1A":
    edit: true
    words:
      - from: At the STEM Submission Cutoff
        to: When the window in clause 6.3B.1 opens
      - from: STEM Submission if it has made no other
        to: STEM Submission
    source: Tranche 6 Exposure Draft 1, clause 6.3B.1A
    removes: [STEMSubmissionHeld]
    readings:
      - >-
        This clause uses standing data only if it meets section 6.6, yet clause 6.3B.1B adjusts data that does not. Clause
        6.3B.1B prevails, so the data is adjusted and then used.
    formulas:
      StandingSTEMSubmissionUsed(p in Participant, d in TradingDay):
        about: True if the standing data becomes the STEM Submission.
        type: boolean
        is: StandingSTEMSubmissionHeld(p, d)
    timelines:
      StandingSTEMConversionTime(d in TradingDay):
        who: AEMO
        what: Turn Standing STEM Submissions into STEM Submissions
        is: STEMSubmissionOpens(d)

  "6.3B.1B":
    title: Adjusting a Standing STEM Submission
    text: AEMO adjusts a Standing STEM Submission that fails section 6.6 before using it. It follows the steps in clause 6.3B.2.
    source: Tranche 6 Exposure Draft 1, clause 6.3B.1B
    formulas:
      StandingSTEMAdjustmentRequired(p in Participant, t in TradingInterval):
        about: True if the standing data must be adjusted for the Trading Interval.
        type: boolean
        is: StandingSTEMSubmissionUsed(p, TradingDay(t)) and STEMSubmissionExists(p, t) and not STEMSubmissionValid(p, t)

  "6.3B.1C":
    title: Daily review of STEM Submissions
    text: >-
      From 08:30 to 09:00 on each Scheduling Day, AEMO applies clause 6.3B.2 to the STEM Submissions that it holds for the STEM
      Submission Information Window.
    source: Tranche 6 Exposure Draft 1, clause 6.3B.1C
    timelines:
      STEMAdjustmentOpens(d in TradingDay):
        who: AEMO
        what: Start to review the STEM Submissions held
        follows: [CapabilityCalculationDeadline]
        is: at(SchedulingDay(d), "08:30")
      STEMAdjustmentDeadline(d in TradingDay):
        who: AEMO
        what: Finish reviewing and adjusting the STEM Submissions held
        follows: [STEMAdjustmentOpens]
        is: at(SchedulingDay(d), "09:00")

  "6.3B.4":
    edit: true
    words:
      - from: Submissions over the Week-Ahead Schedule Horizon
        to: Submissions, as adjusted, over the STEM Submission Results Window
    source: Tranche 6 Exposure Draft 1, clause 6.3B.4
    readings:
      - Some new words are inside the strike-out in this copy. They are read as inserted.
  "6.3B.5":
    edit: true
    words:
      - from: before the STEM Submission Cutoff
        to: during the window in clause 6.3B.1
    source: Tranche 6 Exposure Draft 1, clause 6.3B.5
    readings:
      - The new closing words are inside the strike-out in this copy. They are read as inserted.
    timelines:
      STEMCancellationOpens(d in TradingDay):
        who: Market Participant
        what: STEM data may be cancelled from this time
        is: STEMSubmissionOpens(d)

  "6.3C.4":
    title: When standing STEM data starts
    text: Accepted standing STEM data applies from the next time that standing data is converted under clause 6.3B.1A.
    source: Tranche 6 Exposure Draft 1, clause 6.3C.4
    inputs:
      StandingSubmissionAcceptedAt(s in StandingSubmission):
        about: When AEMO accepted the standing submission.
        type: datetime
    timelines:
      StandingSTEMAppliesFrom(s in StandingSubmission):
        who: AEMO
        what: Start to use the standing STEM data
        is: |
          let accepted = StandingSubmissionAcceptedAt(s);
          StandingSTEMConversionTime(earliest(d in after(TradingDay(accepted)), StandingSTEMConversionTime(d) > accepted))
