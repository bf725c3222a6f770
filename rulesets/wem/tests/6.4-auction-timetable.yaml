tests:
  - name: In 2011 an extension keeps 50 minutes and ends within two hours
    source: Clause 6.4.6
    on: consolidated-2011-07
    given:
      STEMSubmissionCutoff(2011-09-05): 2011-09-04T09:55
      ExtendedSTEMSubmissionOpens(2011-09-05): 2011-09-04T11:05
      ExtendedSTEMSubmissionCutoff(2011-09-05): 2011-09-04T11:55
    expect:
      EarliestExtendedSTEMCutoff(2011-09-05): 2011-09-04T11:55
      LatestExtendedSTEMCutoff(2011-09-05): 2011-09-04T11:55
      STEMCutoffExtensionAllowed(2011-09-05): true

  - name: The auction runs between the cutoff and the results deadline
    source: Clauses 6.4.1 to 6.4.3, 6.4.6 and 6.4.6C
    on: [consolidated-2022, tranche-6]
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
    expect:
      STEMAuctionOpens(2024-03-01): 2024-02-29T10:40
      STEMAuctionDeadline(2024-03-01): 2024-02-29T11:45
      ScheduledEnergyTotalsDeadline(2024-03-01): 2024-02-29T11:45
      STEMResultsReleaseDeadline(2024-03-01): 2024-02-29T11:45
      LatestExtendedBilateralCutoff(2024-03-01): 2024-02-29T10:45
      LatestExtendedSTEMCutoff(2024-03-01): 2024-02-29T12:40
      LatestExtendedSTEMResultsDeadline(2024-03-01): 2024-02-29T13:30
      LatestSTEMResultsTime(2024-03-01): 2024-02-29T13:30

  - name: An extension keeps 110 minutes from the last event, and a correction restarts them
    source: Clauses 6.4.6 and 6.4.6A
    on: consolidated-2022
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      ExtendedBilateralSubmissionCutoff(2024-03-01): 2024-02-29T09:20
      PreDispatchPublishedAt(2024-03-01): 2024-02-29T08:10
      ErrorFreePreDispatchPublishedAt(2024-03-01): 2024-02-29T10:00
      SubmissionParametersReleasedAt(2024-03-01): 2024-02-29T09:15
      ExtendedSTEMSubmissionCutoff(2024-03-01): 2024-02-29T11:10
    expect:
      EarliestExtendedSTEMCutoff(2024-03-01): 2024-02-29T11:10
      EarliestCorrectedSTEMCutoff(2024-03-01): 2024-02-29T11:50
      STEMCutoffExtensionAllowed(2024-03-01): true
      STEMCutoffCorrectionAllowed(2024-03-01): false

  - name: Tranche 6 also keeps 50 and 20 minutes before the bilateral cutoff
    source: Clauses 6.4.6 and 6.4.6A
    on: tranche-6
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
      ExtendedBilateralSubmissionCutoff(2024-03-01): 2024-02-29T09:20
      PreDispatchPublishedAt(2024-03-01): 2024-02-29T08:10
      ErrorFreePreDispatchPublishedAt(2024-03-01): 2024-02-29T09:40
      DemandForecastReleasedAt(2024-03-01): 2024-02-29T08:35
      CapabilitiesReleasedAt(2024-03-01): 2024-02-29T08:55
      BilateralPositionsReleasedAt(2024-03-01): 2024-02-29T09:25
      ExtendedSTEMSubmissionCutoff(2024-03-01): 2024-02-29T11:30
    expect:
      EarliestExtendedBilateralCutoff(2024-03-01): 2024-02-29T09:25
      EarliestExtendedSTEMCutoff(2024-03-01): 2024-02-29T11:15
      EarliestCorrectedSTEMCutoff(2024-03-01): 2024-02-29T11:30
      BilateralCutoffExtensionAllowed(2024-03-01): false
      STEMCutoffCorrectionAllowed(2024-03-01): true
