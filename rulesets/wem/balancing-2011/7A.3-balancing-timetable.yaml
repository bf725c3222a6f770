clauses:
  "7A.3.4":
    title: Giving the BMO to System Management
    text: >-
      The IMO makes the BMO from the latest valid submissions, and gives it to System Management at least 30 minutes before the
      interval.
    source: Balancing Market draft rules of 2011, clause 7A.3.4
    readings:
      - >-
        The draft puts the periods in clauses 7A.3.4 to 7A.3.9 in brackets. They are used as they stand, in clock time, and each
        is a term that can be set.
    formulas:
      BMOLeadTime:
        about: How long before an interval its BMO is due.
        unit: min
        is: 30
    timelines:
      BMODeadline(t in TradingInterval):
        about: When the interval's BMO is due.
        who: IMO
        what: Give the Balancing Merit Order to System Management
        is: addMinutes(start(t), -BMOLeadTime)
  "7A.3.5":
    title: Estimates after the Trading Day
    text: >-
      Within two hours after the Trading Day, System Management gives the IMO estimates of each Balancing Facility's starting and
      ending output and of the Relevant Dispatch Quantity.
    source: Balancing Market draft rules of 2011, clause 7A.3.5
    readings:
      - >-
        Clause 7.13.1 asks for the same quantities by noon on a Business Day. Both deadlines are kept, and pricing follows this
        one.
    formulas:
      DispatchQuantityEstimateHours:
        about: The time allowed for the estimates.
        unit: h
        is: 2
    timelines:
      DispatchQuantityEstimateDeadline(d in TradingDay):
        about: When the Trading Day's estimates are due.
        who: System Management
        what: Give the IMO estimates of the SOI, EOI and Relevant Dispatch Quantities
        is: addHours(end(d), DispatchQuantityEstimateHours)
  "7A.3.7":
    title: Updating the estimates
    text: System Management has a further 24 hours to correct its estimates, and the IMO revises the Pricing BMO to match.
    source: Balancing Market draft rules of 2011, clause 7A.3.7
    formulas:
      DispatchQuantityUpdateHours:
        about: The time allowed for corrections.
        unit: h
        is: 24
    timelines:
      DispatchQuantityUpdateDeadline(d in TradingDay):
        about: When corrections to the estimates are due.
        who: System Management
        what: Give the IMO any corrections to the estimates
        is: addHours(DispatchQuantityEstimateDeadline(d), DispatchQuantityUpdateHours)
  "7A.3.9":
    title: Publishing the Balancing Price
    text: The IMO publishes the day's Balancing Prices within 12 hours after corrections are due.
    source: Balancing Market draft rules of 2011, clause 7A.3.9
    formulas:
      BalancingPricePublicationHours:
        about: The time allowed for publication.
        unit: h
        is: 12
    timelines:
      BalancingPricePublicationDeadline(d in TradingDay):
        about: When the Trading Day's prices are due, before any extension.
        who: IMO
        what: Publish the Balancing Prices
        is: addHours(DispatchQuantityUpdateDeadline(d), BalancingPricePublicationHours)
  "7A.3.10":
    title: Late publication
    text: >-
      If System Management cannot produce its estimates or corrections, the IMO may put off publication by up to two Business
      Days.
    source: Balancing Market draft rules of 2011, clause 7A.3.10
    timelines:
      LatestBalancingPricePublicationDeadline(d in TradingDay):
        about: The furthest that publication can be put off.
        who: IMO
        what: Publish the Balancing Prices, if the deadline was extended in full
        is: |
          let due = BalancingPricePublicationDeadline(d);
          addHours(due, 24 * daysBetween(date(due), addDays(date(due), 2, BusinessDay)))
  "7A.3.18":
    title: Balancing Forecasts
    text: >-
      From 18:00 on 1 April 2012, the IMO publishes a forecast for each interval of the Balancing Horizon, and renews it by the
      end of every half-hour.
    source: Balancing Market draft rules of 2011, clause 7A.3.18
    readings:
      - The starting time is in brackets, and is earlier than the day on which the market really opened. It is used as it stands.
    timelines:
      FirstBalancingForecastTime:
        about: When forecasts begin.
        who: IMO
        what: Publish the first Balancing Forecast
        is: datetime("2012-04-01T18:00")
      BalancingForecastDeadline(t in TradingInterval):
        about: When the half-hour's forecast is due; no value before forecasts begin.
        who: IMO
        what: Publish a Balancing Forecast for the rest of the Balancing Horizon
        is: if start(t) >= FirstBalancingForecastTime { end(t) } else { nil }
