clauses:
  "4.5.12":
    title: The Availability Curve
    text: >-
      A year's Availability Curve gives the capacity forecast to be needed for more than 24, 48, 72 and 96 hours. It also gives
      the least capacity that must be generation if all Demand Side Management were used to cut the peak, leaving aside
      Interruptible Load that provides Spinning Reserve.
    source: Wholesale Electricity Market Rules, clause 4.5.12, as quoted in PRC_2010_27
    held: part
    readings:
      - >-
        No method is given. The capacity needed for more than n hours is read as the highest level that the forecast reaches in
        more than 2n Trading Intervals.
      - The least generation capacity comes from a study, and is not calculated.
    inputs:
      ForecastCapacityRequired(t in TradingInterval):
        about: The capacity that the system is forecast to need in the interval.
        unit: MW
    formulas:
      AvailabilityCurveHours(h in AvailabilityHours):
        about: The hours at each point of the curve.
        unit: h
        table: {Over24Hours: 24, Over48Hours: 48, Over72Hours: 72, Over96Hours: 96}
      AvailabilityCurve(h in AvailabilityHours, y in CapacityYear):
        about: The capacity needed for more than that many hours of the year.
        unit: MW
        is: largest(AvailabilityCurveHours(h) / unit(0.5, "h") + 1, t in TradingInterval(y), ForecastCapacityRequired(t))
