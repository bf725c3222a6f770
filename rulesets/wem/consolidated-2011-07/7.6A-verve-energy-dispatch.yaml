clauses:
  "7.6A.2":
    title: Scheduling the Electricity Generation Corporation
    text: >-
      At least monthly, the Electricity Generation Corporation gives System Management its plans for the next month's plant, fuel
      and Ancillary Services. On the Scheduling Day, System Management gives it a demand forecast by 08:30 and a Dispatch Plan by
      12:30, and confirms or changes that plan by 14:30.
    source: Balancing Market draft rules of 2011, existing clause 7.6A.2
    readings:
      - The clause sets no day for the monthly plans. The last day of the month before is the latest that fits.
    timelines:
      PlantScheduleDeadline(m in TradingMonth):
        about: The last day for the month's plans.
        who: Electricity Generation Corporation
        what: Give System Management the plant schedule, fuel plan and Ancillary Service plan
        is: lastDay(prev(m))
      VerveDemandForecastDeadline(d in TradingDay):
        about: When the demand forecast is due.
        who: System Management
        what: Give the default balancer a forecast of system demand
        is: at(SchedulingDay(d), "08:30")
      DispatchPlanDeadline(d in TradingDay):
        about: When the Dispatch Plan is due.
        who: System Management
        what: Provide the Dispatch Plan, with forecasts of energy and Ancillary Services
        is: at(SchedulingDay(d), "12:30")
      DispatchPlanConfirmationDeadline(d in TradingDay):
        about: When the Dispatch Plan must be settled.
        who: System Management
        what: Confirm or change the Dispatch Plan
        is: at(SchedulingDay(d), "14:30")
  "7.6A.4":
    title: Non-compliance by the Electricity Generation Corporation
    text: >-
      System Management may count a deviation by one of the Electricity Generation Corporation's units as non-compliance only if
      it exceeds 10 MW at some time.
    source: Balancing Market draft rules of 2011, existing clause 7.6A.4
    inputs:
      LargestDispatchDeviation(f in Facility, t in TradingInterval):
        about: The furthest that output strayed from its required level in the interval, in either direction.
        unit: MW
    formulas:
      VerveDeviationCounts(f in Facility, t in TradingInterval):
        about: True if the unit's deviation may be treated as non-compliance.
        type: boolean
        is: IsVerveEnergy(Owner(f)) and abs(LargestDispatchDeviation(f, t)) > 10
