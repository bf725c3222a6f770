tests:
  - name: Forecasts, outages and merit orders pass between the operators on the Scheduling Day
    source: >-
      Worked independently. Each clause's time, on the day before. The forecast arrived at 07:12, and the merit orders were sent
      at 13:01.
    on: [amending-2005-08, consolidated-2011-07, balancing-2011]
    given:
      LoadForecastReceivedAt(2011-08-02): 2011-08-01T07:12
      MeritOrdersSentAt(2011-08-02): 2011-08-01T13:01
    expect:
      FirstLoadForecastDeadline(2011-08-02): 2011-08-01T07:30
      DispatchLoadForecastDeadline(2011-08-02): 2011-08-01T13:30
      LoadForecastDeliveryDeadline(2011-08-02): 2011-08-01T07:30
      AncillaryEstimatesDeliveryDeadline(2011-08-02): 2011-08-01T08:30
      LoadForecastFallbackDeadline(2011-08-02): 2011-08-01T07:50
      AncillaryEstimatesFallbackDeadline(2011-08-02): 2011-08-01T08:50
      LoadForecastConfirmationDeadline(2011-08-02): 2011-08-01T07:17
      AncillaryEstimatesConfirmationDeadline(2011-08-02): 2011-08-01T08:35
      OutageScheduleOpens(2011-08-02): 2011-08-01T08:00
      OutageScheduleDeadline(2011-08-02): 2011-08-01T08:30
      OutageScheduleFallbackDeadline(2011-08-02): 2011-08-01T09:00
      MeritOrderDeliveryDeadline(2011-08-02): 2011-08-01T13:30
      MeritOrderConfirmationDeadline(2011-08-02): 2011-08-01T13:35
      MeritOrderFollowUpTime(2011-08-02): 2011-08-01T13:06
  - name: The Dispatch Plan comes at 12:30 and is confirmed at 14:30
    source: Worked independently. Each time is on the day before.
    on: consolidated-2011-07
    expect:
      PlantScheduleDeadline(2011-08): 2011-07-31
      VerveDemandForecastDeadline(2011-08-02): 2011-08-01T08:30
      DispatchPlanDeadline(2011-08-02): 2011-08-01T12:30
      DispatchPlanConfirmationDeadline(2011-08-02): 2011-08-01T14:30
  - name: The draft moves the Dispatch Plan to 16:00
    source: Worked independently. The time is on the day before.
    on: balancing-2011
    expect:
      PlantScheduleDeadline(2011-08): 2011-07-31
      DispatchPlanDeadline(2011-08-02): 2011-08-01T16:00
  - name: An interval after midnight keeps its Trading Day's window for instructions
    source: Worked independently. 02:00 on 3 August is in the Trading Day of 2 August.
    on: [consolidated-2011-07, balancing-2011]
    expect:
      EarliestDispatchInstructionTime(2011-08-03T02:00): 2011-08-01T14:00
      LatestDispatchInstructionTime(2011-08-03T02:00): 2011-08-03T02:30
  - name: Settlement data is counted in Business Days from the day after the Trading Day ends
    source: Worked independently. The Trading Day of 2 June 2011 ends on Friday 3 June, and Monday 6 June is a holiday.
    on: [consolidated-2011-07, balancing-2011]
    expect:
      DispatchDataDeadline(2011-06-02): 2011-06-07T12:00
      LatestDispatchDataDeadline(2011-06-02): 2011-06-09T12:00
      OutageDataDeadline(2011-06-02): 2011-06-27T12:00
  - name: Advisories fall due 48 hours ahead, and status reports every three months
    source: Worked independently. Two days before the storm, and three months after 30 November.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        AdvisoryEvent,EventExpectedAt,EventHighlyLikely
        STORM,2011-08-10T15:00,true
        STRIKE,2011-08-12T06:00,false
    given:
      StatusReportGivenOn(SPRING): 2011-11-30
    expect:
      MarketAdvisoryDueFrom(STORM): 2011-08-08T15:00
      DispatchAdvisoryDueFrom(STORM): 2011-08-08T15:00
      DispatchAdvisoryDueFrom(STRIKE): nil
      NextStatusReportDue(SPRING): 2012-02-29
