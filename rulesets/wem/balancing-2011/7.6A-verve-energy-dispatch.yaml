clauses:
  "7.6A.2":
    edit: true
    title: Scheduling the portfolio
    source: Balancing Market draft rules of 2011, clause 7.6A.2
    removes: [DispatchPlanConfirmationDeadline]
    words:
      - {from: the Electricity Generation Corporation gives, to: Verve Energy gives}
      - {from: "12:30, and confirms or changes that plan by 14:30", to: "16:00"}
    readings:
      - The time of 16:00 is in brackets, and is used as it stands.
    timelines:
      PlantScheduleDeadline(m in TradingMonth):
        about: The last day for the month's plans.
        who: Verve Energy
        what: Give System Management the plant schedule, fuel plan and Ancillary Service plan
        is: lastDay(prev(m))
      DispatchPlanDeadline(d in TradingDay):
        about: When the Dispatch Plan is due.
        who: System Management
        what: Provide the Dispatch Plan, with forecasts of energy and Ancillary Services
        is: at(SchedulingDay(d), "16:00")
  "7.6A.4":
    edit: true
    title: Non-compliance by the portfolio
    source: Balancing Market draft rules of 2011, clause 7.6A.4
    words:
      - {from: the Electricity Generation Corporation's units, to: the portfolio's units}
    formulas:
      VerveDeviationCounts(f in Facility, t in TradingInterval):
        about: True if the unit's deviation may be treated as non-compliance.
        type: boolean
        is: InBalancingPortfolio(f) and abs(LargestDispatchDeviation(f, t)) > 10
