clauses:
  "6.4.6":
    edit: true
    words:
      - from: the two cutoffs and the results deadline
        to: any of the Scheduling Day's times
      - from: Schedule, the Bilateral Submission Cutoff and the release of the clause 6.3A.3 data.
        to: >-
          Schedule and the release of the clause 6.2.3, 6.3A.2 and 6.3A.5 data. The Bilateral Submission Cutoff must stay at
          least 50 minutes after the clause 6.3A.2 data and 20 minutes after the clause 6.3A.5 data.
    source: Tranche 6 Exposure Draft 1, clause 6.4.6
    removes: [SubmissionParametersReleasedAt]
    readings:
      - >-
        This copy strikes out the two-hour limit, the new paragraphs (b) and (c) and the second of two items numbered iii. The
        limit stays and the others are insertions, as in clause 6.4.6A. The item on the Bilateral Submission Cutoff is deleted.
    inputs:
      BilateralPositionsReleasedAt(d in TradingDay):
        about: When AEMO released the clause 6.2.3 data as at the Bilateral Submission Cutoff.
        type: datetime
      DemandForecastReleasedAt(d in TradingDay):
        about: When AEMO released the clause 6.3A.2 data.
        type: datetime
      CapabilitiesReleasedAt(d in TradingDay):
        about: When AEMO released the clause 6.3A.5 data.
        type: datetime
    formulas:
      BilateralCutoffExtensionAllowed(d in TradingDay):
        about: True if the extended Bilateral Submission Cutoff keeps both limits.
        type: boolean
        is: |
          EarliestExtendedBilateralCutoff(d) <= ExtendedBilateralSubmissionCutoff(d)
          and ExtendedBilateralSubmissionCutoff(d) <= LatestExtendedBilateralCutoff(d)
    timelines:
      EarliestExtendedSTEMCutoff(d in TradingDay):
        who: AEMO
        what: Earliest time for an extended STEM Submission Cutoff
        is: |
          addMinutes(max(PreDispatchPublishedAt(d),
            BilateralPositionsReleasedAt(d), DemandForecastReleasedAt(d), CapabilitiesReleasedAt(d)), 110)
      EarliestExtendedBilateralCutoff(d in TradingDay):
        who: AEMO
        what: Earliest time for an extended Bilateral Submission Cutoff
        is: max(addMinutes(DemandForecastReleasedAt(d), 50), addMinutes(CapabilitiesReleasedAt(d), 20))

  "6.4.6A":
    edit: true
    words:
      - from: the two cutoffs and the results deadline
        to: any of the Scheduling Day's times
    source: Tranche 6 Exposure Draft 1, clause 6.4.6A
    readings:
      - >-
        The numbers iiiv and 32 are old and new run together, and are read as iv and 2. The item on the error-free schedule is
        shown struck out whole, but it stays.
    timelines:
      EarliestCorrectedSTEMCutoff(d in TradingDay):
        who: AEMO
        what: Earliest time for a STEM Submission Cutoff extended to correct an error
        is: |
          addMinutes(max(ErrorFreePreDispatchPublishedAt(d),
            BilateralPositionsReleasedAt(d), DemandForecastReleasedAt(d), CapabilitiesReleasedAt(d)), 110)

  "6.4.6B":
    edit: true
    words:
      - from: the two cutoffs and the results deadline
        to: any of the Scheduling Day's times
    source: Tranche 6 Exposure Draft 1, clause 6.4.6B
  "6.4.6C":
    edit: true
    words:
      - from: the two cutoffs and the results deadline
        to: any of the Scheduling Day's times
    source: Tranche 6 Exposure Draft 1, clause 6.4.6C
