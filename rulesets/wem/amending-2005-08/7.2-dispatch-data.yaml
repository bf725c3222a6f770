clauses:
  "7.2.1":
    title: Load Forecasts
    text: >-
      On the Scheduling Day, System Management prepares one Load Forecast by 07:30, for information, and another by 13:30, for
      dispatch.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.2.1
    timelines:
      FirstLoadForecastDeadline(d in TradingDay):
        about: When the forecast for information is due.
        who: System Management
        what: Prepare the first Load Forecast
        is: at(SchedulingDay(d), "07:30")
      DispatchLoadForecastDeadline(d in TradingDay):
        about: When the forecast for dispatch is due.
        who: System Management
        what: Prepare the Load Forecast used in dispatch
        is: at(SchedulingDay(d), "13:30")
  "7.2.3B":
    title: Sending forecasts to the IMO
    text: >-
      On the Scheduling Day, System Management sends the IMO its first Load Forecast by 07:30 and its Ancillary Service estimates
      by 08:30.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.2.3B
    timelines:
      LoadForecastDeliveryDeadline(d in TradingDay):
        about: When the first forecast must reach the IMO.
        who: System Management
        what: Send the first Load Forecast to the IMO
        is: at(SchedulingDay(d), "07:30")
      AncillaryEstimatesDeliveryDeadline(d in TradingDay):
        about: When the estimates must reach the IMO.
        who: System Management
        what: Send the Ancillary Service estimates to the IMO
        is: at(SchedulingDay(d), "08:30")
  "7.2.3C":
    title: Forecasts that do not arrive
    text: If either is late, the IMO arranges to get it another way, before 07:50 for the forecast and 08:50 for the estimates.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.2.3C
    timelines:
      LoadForecastFallbackDeadline(d in TradingDay):
        about: When a late forecast must have arrived.
        who: IMO
        what: Obtain a late Load Forecast by other means
        is: at(SchedulingDay(d), "07:50")
      AncillaryEstimatesFallbackDeadline(d in TradingDay):
        about: When late estimates must have arrived.
        who: IMO
        what: Obtain late Ancillary Service estimates by other means
        is: at(SchedulingDay(d), "08:50")
  "7.2.3D":
    title: Confirming receipt
    text: The IMO confirms each of them within five minutes of its arrival.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.2.3D
    readings:
      - If no time of arrival is given, each is taken to arrive when it is due.
    inputs:
      LoadForecastReceivedAt(d in TradingDay):
        about: When the first Load Forecast reached the IMO.
        type: datetime
      AncillaryEstimatesReceivedAt(d in TradingDay):
        about: When the Ancillary Service estimates reached the IMO.
        type: datetime
    timelines:
      LoadForecastConfirmationDeadline(d in TradingDay):
        about: When receipt of the forecast must be confirmed.
        who: IMO
        what: Confirm receipt of the Load Forecast
        is: addMinutes(LoadForecastReceivedAt(d) ?? LoadForecastDeliveryDeadline(d), 5)
      AncillaryEstimatesConfirmationDeadline(d in TradingDay):
        about: When receipt of the estimates must be confirmed.
        who: IMO
        what: Confirm receipt of the Ancillary Service estimates
        is: addMinutes(AncillaryEstimatesReceivedAt(d) ?? AncillaryEstimatesDeliveryDeadline(d), 5)
  "7.3.4":
    title: The outage schedule
    text: >-
      Between 08:00 and 08:30 on the Scheduling Day, System Management sends the IMO every outage that it knows of for the Trading
      Day.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.3.4
    timelines:
      OutageScheduleOpens(d in TradingDay):
        about: The earliest time to send the schedule.
        who: System Management
        what: May start to send the outage schedule to the IMO
        is: at(SchedulingDay(d), "08:00")
      OutageScheduleDeadline(d in TradingDay):
        about: When the schedule is due.
        who: System Management
        what: Send the outage schedule to the IMO
        is: at(SchedulingDay(d), "08:30")
  "7.3.6":
    title: An outage schedule that does not arrive
    text: If the schedule is late, the IMO arranges to get it another way before 09:00.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.3.6
    timelines:
      OutageScheduleFallbackDeadline(d in TradingDay):
        about: When a late schedule must have arrived.
        who: IMO
        what: Obtain a late outage schedule by other means
        is: at(SchedulingDay(d), "09:00")
