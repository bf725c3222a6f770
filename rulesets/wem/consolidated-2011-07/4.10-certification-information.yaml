clauses:
  "4.10.1":
    title: Information for certification
    text: >-
      An application identifies the Facility and the cycle and gives evidence of access, approvals, key dates, fuel, outage
      rates and restrictions. A generation system's application states what it can be guaranteed to send out at 41 degrees, and
      what more it can send out at that temperature, with any restrictions. Both are net of Intermittent Loads and of embedded
      and parasitic loads. If it names no way to measure temperature, 41 degrees is assumed. A Load offers at least 24 hours and
      six calls a year, and at least four hours a day but no more than its longest dispatch period. It needs at most four hours'
      notice, and can be dispatched from noon to 20:00 on every Business Day.
    source: Wholesale Electricity Market Rules, clause 4.10.1, as in the IMO's extract of July 2011
    readings:
      - >-
        Old and new words run together in the copy, and some changes come from RC_2010_14. The numeric limits are taken to be in
        force already; only paragraph (k) belongs to the balancing draft.
      - Only the numeric limits are tested. The documents and evidence are for the IMO to judge.
    inputs:
      GuaranteedCapacity(f in Facility, y in CapacityYear):
        about: What the Facility can be guaranteed to send out at 41 degrees, after intermittent, embedded and parasitic loads.
        unit: MW
      AdditionalCapacity(f in Facility, y in CapacityYear):
        about: What more it can send out at 41 degrees, on the same basis, perhaps with restrictions.
        unit: MW
      TemperatureMethodSpecified(f in Facility):
        about: True if the applicant chose a way to measure the site's temperature.
        type: boolean
      MeasuredAmbientTemperature(f in Facility, d in TradingDay):
        about: The daily maximum found by the method that the applicant chose.
        unit: degC
      AvailableHoursPerYear(f in Facility, y in CapacityYear):
        about: The most hours in the year for which the Load offers capacity.
        unit: h
      AvailableHoursPerDay(f in Facility, y in CapacityYear):
        about: The most hours in a day for which the Load offers capacity.
        unit: h
      LongestDispatchPeriod(f in Facility, y in CapacityYear):
        about: The longest of the periods in which the Load can be dispatched.
        unit: h
      CallsPerYear(f in Facility, y in CapacityYear):
        about: The most times that the Load can be called in twelve months.
        unit: "1"
      DispatchNoticePeriod(f in Facility, y in CapacityYear):
        about: The least notice that the Load needs to be dispatched.
        unit: h
      DispatchableFromHour(f in Facility, y in CapacityYear):
        about: When the Load becomes dispatchable on every Business Day, in hours after midnight.
        unit: h
      DispatchableUntilHour(f in Facility, y in CapacityYear):
        about: When it stops being dispatchable on those days, in hours after midnight.
        unit: h
    formulas:
      StatedCapacity(f in Facility, y in CapacityYear):
        about: The two capacities of paragraphs (e)(ii) and (e)(iii) together.
        unit: MW
        is: GuaranteedCapacity(f, y) + AdditionalCapacity(f, y)
      ObligationTemperature(f in Facility, d in TradingDay):
        about: The temperature at which a generator's obligation is set.
        unit: degC
        is: if TemperatureMethodSpecified(f) { MeasuredAmbientTemperature(f, d) } else { 41 }
      DemandSideAvailabilityValid(f in Facility, y in CapacityYear):
        about: True if the availability that a Load offers is within the limits of paragraph (f).
        is: |
          AvailableHoursPerYear(f, y) >= 24
          and 4 <= AvailableHoursPerDay(f, y) <= LongestDispatchPeriod(f, y)
          and CallsPerYear(f, y) >= 6
          and DispatchNoticePeriod(f, y) <= 4
          and DispatchableFromHour(f, y) <= 12 and DispatchableUntilHour(f, y) >= 20
    checks:
      demand-side-availability:
        submission: Records
        for: f in Facility, y in CapacityYear
        given: [AvailableHoursPerYear, AvailableHoursPerDay, DispatchableFromHour, DispatchableUntilHour]
        must: DemandSideAvailabilityValid(f, y)
        says: >-
          A Load must offer 24 hours and six calls a year and four hours a day, on at most four hours' notice, from noon to
          20:00 on Business Days.
  "4.10.2":
    title: Alternative fuel
    text: >-
      A second fuel may be claimed only if storage on site, or a supply that cannot be interrupted, would run the Facility for
      12 hours.
    source: Wholesale Electricity Market Rules, clause 4.10.2, as in the IMO's extract of July 2011
    inputs:
      ClaimsAlternativeFuel(f in Facility, y in CapacityYear):
        about: True if the application claims an alternative fuel.
        type: boolean
      AlternativeFuelHours(f in Facility, y in CapacityYear):
        about: How long the Facility can run on that fuel from site storage or an uninterruptible supply.
        unit: h
    formulas:
      AlternativeFuelClaimValid(f in Facility, y in CapacityYear):
        about: True unless an alternative fuel is claimed without 12 hours' supply.
        is: not ClaimsAlternativeFuel(f, y) or AlternativeFuelHours(f, y) >= 12
    checks:
      alternative-fuel:
        submission: Records
        each: ClaimsAlternativeFuel(f, y)
        must: AlternativeFuelClaimValid(f, y)
        value: AlternativeFuelHours(f, y)
        says: An alternative fuel needs storage or a firm supply for 12 hours of running.
  "4.10.3":
    title: Expert report
    text: >-
      An Intermittent Generator that has not entered service applies with a report by an accredited expert, on which its
      certification is based.
    source: Wholesale Electricity Market Rules, clause 4.10.3, as in the IMO's extract of July 2011
    inputs:
      YetToEnterService(f in Facility, y in CapacityYear):
        about: True if the Facility, or the part assessed, is not in service when the application is made.
        type: boolean
      ExpertReportGiven(f in Facility, y in CapacityYear):
        about: True if the application includes a report by an accredited expert.
        type: boolean
    formulas:
      ExpertReportRequired(f in Facility, y in CapacityYear):
        about: True if the application needs an expert's report.
        is: isIntermittent(f) and YetToEnterService(f, y)
      ExpertReportValid(f in Facility, y in CapacityYear):
        about: True unless a required report is missing.
        is: not ExpertReportRequired(f, y) or ExpertReportGiven(f, y)
    checks:
      expert-report:
        submission: Records
        each: YetToEnterService(f, y)
        must: ExpertReportValid(f, y)
        says: The application needs a report by an accredited expert.
