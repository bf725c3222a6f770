clauses:
  "7.10.5":
    title: Warning of a deviation
    text: >-
      System Management must warn a participant, and ask it to explain and stop, when a deviation is outside the tolerance range
      and either threatens the system or forces other Facilities to be dispatched. An approved test is excused.
    source: Balancing Market draft rules of 2011, existing clause 7.10.5
    readings:
      - >-
        The letters (a) and (b) are used twice, and no source prints clauses 2.13.6D and 2.13.6E, which set the ranges. They are
        inputs, and a Facility's own range replaces the general one.
    inputs:
      ToleranceRange:
        about: The general Tolerance Range, either side of the required level.
        unit: MW
      FacilityToleranceRange(f in Facility):
        about: The Facility's own range; left out if it has none.
        unit: MW
      DeviationHarmful(f in Facility, t in TradingInterval):
        about: True if the deviation threatens security or reliability, or forces other Facilities to be dispatched.
        type: boolean
      DeviationExcusedByTest(f in Facility, t in TradingInterval):
        about: True if clause 7.10.5A excuses the deviation as part of an approved test.
        type: boolean
    formulas:
      DeviationOutsideTolerance(f in Facility, t in TradingInterval):
        about: True if output strayed beyond the range that applies.
        type: boolean
        is: abs(LargestDispatchDeviation(f, t)) > (FacilityToleranceRange(f) ?? ToleranceRange)
      DeviationWarningDue(f in Facility, t in TradingInterval):
        about: True if System Management must warn the participant.
        type: boolean
        is: DeviationOutsideTolerance(f, t) and DeviationHarmful(f, t) and not DeviationExcusedByTest(f, t)
  "7.10.7":
    title: Reporting a deviation
    text: >-
      If the participant does not stop when asked, System Management must report it to the IMO, unless the deviation is within the
      Tolerance Range.
    source: Balancing Market draft rules of 2011, existing clause 7.10.7
    readings:
      - The clause names only the general range. A Facility's own range replaces it here too, as in clause 7.10.5.
    inputs:
      DeviationContinued(f in Facility, t in TradingInterval):
        about: True if the participant did not comply with a request under clause 7.10.5.
        type: boolean
    formulas:
      DeviationReportDue(f in Facility, t in TradingInterval):
        about: True if System Management must report to the IMO.
        type: boolean
        is: DeviationContinued(f, t) and DeviationOutsideTolerance(f, t)
  "7.11.2":
    title: Dispatch Advisories
    text: System Management must issue a Dispatch Advisory for an event that it thinks highly likely within 48 hours.
    source: Balancing Market draft rules of 2011, existing clause 7.11.2
    timelines:
      DispatchAdvisoryDueFrom(e in AdvisoryEvent):
        about: When the duty to advise begins; no value if the event is not highly likely.
        who: System Management
        what: Issue a Dispatch Advisory
        is: if EventHighlyLikely(e) { addHours(EventExpectedAt(e), -48) } else { nil }
  "7.12.1":
    title: Status reports
    text: Every three months, System Management reports to the IMO on how dispatch has worked.
    source: Balancing Market draft rules of 2011, existing clause 7.12.1
    readings:
      - The clause fixes no dates, so each report is due three months after the one before.
    inputs:
      StatusReportGivenOn(r in DispatchStatusReport):
        about: When the report was given.
        type: date
    timelines:
      NextStatusReportDue(r in DispatchStatusReport):
        about: When the following report is due.
        who: System Management
        what: Report to the IMO on the dispatch process
        is: addMonths(StatusReportGivenOn(r), 3)
  "7.13.1":
    title: Dispatch data for settlement
    text: >-
      System Management gives the IMO a Trading Day's dispatch data by noon on the first Business Day after the day on which it
      ends. The data covers load, instructions, SCADA readings, contracted energy and tests.
    source: Balancing Market draft rules of 2011, existing clause 7.13.1
    timelines:
      DispatchDataDeadline(d in TradingDay):
        about: When the Trading Day's dispatch data is due, before any extension.
        who: System Management
        what: Give the IMO the dispatch data for settlement
        is: at(addDays(date(end(d)), 1, BusinessDay), "12:00")
  "7.13.1A":
    title: Outage data for settlement
    text: >-
      A Trading Day's outages, and the Electricity Generation Corporation's non-compliance, are due by noon on the fifteenth
      Business Day after the day on which it ends.
    source: Balancing Market draft rules of 2011, existing clause 7.13.1A
    timelines:
      OutageDataDeadline(d in TradingDay):
        about: When the Trading Day's outage data is due.
        who: System Management
        what: Give the IMO the outage and non-compliance data
        is: at(addDays(date(end(d)), 15, BusinessDay), "12:00")
  "7.13.1B":
    title: Late dispatch data
    text: If System Management cannot produce the dispatch data, the IMO may allow up to two more Business Days.
    source: Balancing Market draft rules of 2011, existing clause 7.13.1B
    timelines:
      LatestDispatchDataDeadline(d in TradingDay):
        about: The furthest that the dispatch data can be put off.
        who: System Management
        what: Give the IMO the dispatch data, if the deadline was extended in full
        is: at(addDays(date(DispatchDataDeadline(d)), 2, BusinessDay), "12:00")
