clauses:
  "6.4.1":
    title: When the auction runs
    text: AEMO runs the STEM Auction after the STEM Submission Cutoff and before the STEM Results Deadline.
    source: Wholesale Electricity Market Rules, clause 6.4.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - No source defines the STEM Results Deadline, so it is data.
    inputs:
      STEMResultsDeadline(d in TradingDay):
        about: When the auction's results are due, before any extension.
        type: datetime
      ExtendedSTEMResultsDeadline(d in TradingDay):
        about: The STEM Results Deadline as AEMO extended it, if it did.
        type: datetime
    timelines:
      STEMAuctionOpens(d in TradingDay):
        who: AEMO
        what: The STEM Auction may be run after this time
        is: STEMSubmissionCloses(d)
      STEMAuctionDeadline(d in TradingDay):
        who: AEMO
        what: Determine the STEM Auction's results before this time
        is: ExtendedSTEMResultsDeadline(d) ?? STEMResultsDeadline(d)

  "6.4.2":
    title: Totals of scheduled energy
    text: >-
      By the STEM Results Deadline AEMO determines how much each participant is to supply under bilateral contracts and through
      the STEM.
    source: Wholesale Electricity Market Rules, clause 6.4.2, as shown in Tranche 6 Exposure Draft 1
    timelines:
      ScheduledEnergyTotalsDeadline(d in TradingDay):
        who: AEMO
        what: Determine each participant's scheduled energy
        is: STEMAuctionDeadline(d)

  "6.4.3":
    title: Release of the auction's results
    text: >-
      By the STEM Results Deadline AEMO gives each participant any suspensions, the STEM Clearing Prices, its scheduled
      quantities and its Net Contract Positions.
    source: Wholesale Electricity Market Rules, clause 6.4.3, as shown in Tranche 6 Exposure Draft 1
    timelines:
      STEMResultsReleaseDeadline(d in TradingDay):
        who: AEMO
        what: Release the STEM Auction's results
        is: STEMAuctionDeadline(d)

  "6.4.6":
    title: Extending the timetable
    text: >-
      After a software failure or late information, AEMO may extend the two cutoffs and the results deadline by up to two hours.
      The STEM Submission Cutoff must stay at least 110 minutes after the first full Pre-Dispatch Schedule, the Bilateral
      Submission Cutoff and the release of the clause 6.3A.3 data.
    source: Wholesale Electricity Market Rules, clause 6.4.6, as shown in Tranche 6 Exposure Draft 1
    inputs:
      ExtendedSTEMSubmissionCutoff(d in TradingDay):
        about: The STEM Submission Cutoff as extended, if it was.
        type: datetime
      PreDispatchPublishedAt(d in TradingDay):
        about: When a Pre-Dispatch Schedule first covered the whole Trading Day.
        type: datetime
      SubmissionParametersReleasedAt(d in TradingDay):
        about: When AEMO released the clause 6.3A.3 data as at the Bilateral Submission Cutoff.
        type: datetime
    formulas:
      STEMCutoffExtensionAllowed(d in TradingDay):
        about: True if the extended cutoff keeps both limits.
        type: boolean
        is: |
          EarliestExtendedSTEMCutoff(d) <= ExtendedSTEMSubmissionCutoff(d) and ExtendedSTEMSubmissionCutoff(d) <= LatestExtendedSTEMCutoff(d)
    timelines:
      EarliestExtendedSTEMCutoff(d in TradingDay):
        who: AEMO
        what: Earliest time for an extended STEM Submission Cutoff
        is: addMinutes(max(PreDispatchPublishedAt(d), BilateralSubmissionCloses(d), SubmissionParametersReleasedAt(d)), 110)
      LatestExtendedSTEMCutoff(d in TradingDay):
        who: AEMO
        what: Latest time for an extended STEM Submission Cutoff
        is: addHours(STEMSubmissionCutoff(d), 2)
      LatestExtendedBilateralCutoff(d in TradingDay):
        who: AEMO
        what: Latest time for an extended Bilateral Submission Cutoff
        is: addHours(BilateralSubmissionCutoff(d), 2)
      LatestExtendedSTEMResultsDeadline(d in TradingDay):
        who: AEMO
        what: Latest time for an extended STEM Results Deadline
        is: min(addHours(STEMResultsDeadline(d), 2), LatestSTEMResultsTime(d))

  "6.4.6A":
    title: Extending the timetable to correct an error
    text: >-
      If AEMO finds an error in its information before the results are out, it may correct it and extend the two cutoffs and the
      results deadline. The limits in clause 6.4.6 apply, counted from the first Pre-Dispatch Schedule that is free of error.
    source: Wholesale Electricity Market Rules, clause 6.4.6A, as shown in Tranche 6 Exposure Draft 1
    inputs:
      ErrorFreePreDispatchPublishedAt(d in TradingDay):
        about: When a Pre-Dispatch Schedule without error first covered the whole Trading Day.
        type: datetime
    formulas:
      STEMCutoffCorrectionAllowed(d in TradingDay):
        about: True if a cutoff extended to correct an error keeps both limits.
        type: boolean
        is: |
          EarliestCorrectedSTEMCutoff(d) <= ExtendedSTEMSubmissionCutoff(d) and ExtendedSTEMSubmissionCutoff(d) <= LatestExtendedSTEMCutoff(d)
    timelines:
      EarliestCorrectedSTEMCutoff(d in TradingDay):
        who: AEMO
        what: Earliest time for a STEM Submission Cutoff extended to correct an error
        is: |
          addMinutes(max(ErrorFreePreDispatchPublishedAt(d), BilateralSubmissionCloses(d), SubmissionParametersReleasedAt(d)), 110)

  "6.4.6B":
    title: Notice of an extension
    text: AEMO tells Rule Participants at once if it corrects information or extends the two cutoffs and the results deadline.
    source: Wholesale Electricity Market Rules, clause 6.4.6B, as shown in Tranche 6 Exposure Draft 1
  "6.4.6C":
    title: The last time for results
    text: >-
      AEMO suspends the auction if extending the two cutoffs and the results deadline would not let it publish valid results by
      13:30 on the Scheduling Day.
    source: Wholesale Electricity Market Rules, clause 6.4.6C, as shown in Tranche 6 Exposure Draft 1
    timelines:
      LatestSTEMResultsTime(d in TradingDay):
        who: AEMO
        what: Publish valid results, or suspend the STEM Auction
        is: at(SchedulingDay(d), "13:30")
