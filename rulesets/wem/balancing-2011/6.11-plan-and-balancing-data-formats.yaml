clauses:
  "6.11.1":
    edit: true
    words:
      - from: >-
          Scheduled Generator, Non-Scheduled Generator and Dispatchable Load, to 0.001 MWh, with each Scheduled Generator's
          times of synchronisation
        to: Scheduled Generator and Dispatchable Load, with its Ramp Rate Limit and its MW target
    source: Proposed balancing amendments of July 2011, clause 6.11.1
    removes: [ResourcePlanQuantityPrecise, plan-precision]
    inputs:
      ResourcePlanTarget(f in Facility, t in TradingInterval):
        about: The level that the Facility must reach and hold to the end of the Trading Interval; negative for a load.
        unit: MW
      RampRateLimit(f in Facility, t in TradingInterval):
        about: How fast the Facility may change its level.
        unit: MW/min
    formulas:
      BelongsInResourcePlan(f in Facility):
        about: True for a Facility of a kind that a Resource Plan covers.
        type: boolean
        is: |
          FacilityClass(f) in ["Scheduled Generator", "Dispatchable Load"] and not (IsVerveEnergy(Owner(f)) and InBalancingPortfolio(f))
      ResourcePlanIntervalComplete(p in Participant, t in TradingInterval):
        about: True if the plan gives everything that the Trading Interval needs.
        type: boolean
        is: |
          all(f in Facility, Owner(f) == p and PlannedIn(f, t),
            has(ResourcePlanQuantity(f, t)) and has(RampRateLimit(f, t)) and has(ResourcePlanTarget(f, t)))
          and has(ResourcePlanDemand(p, t)) and (IsVerveEnergy(p) or has(ResourcePlanShortfall(p, t)))

  "6.11.2":
    edit: true
    words:
      - from: must not include Interruptible or Curtailable Loads
        to: must include only Scheduled Generators and Dispatchable Loads
      - from: Its loss adjusted net energy plus its shortfall must equal the Net Contract Position
        to: It must pass either test in clause 6.5C.7
    source: Proposed balancing amendments of July 2011, clause 6.11.2
    removes: [plan-submitter, plan-balances]
    readings:
      - Verve Energy plans only for its Stand Alone Facilities. With none, it has no plan to test.
      - >-
        Paragraph (aB) still relies on the times of synchronisation that the draft takes out of clause 6.11.1. It is kept, with
        that fact as data.
    formulas:
      ResourcePlanNetEnergy(p in Participant, t in TradingInterval):
        about: The plan's loss adjusted energy less its demand.
        unit: MWh
        is: |
          sum(f in Facility, Owner(f) == p and PlannedIn(f, t), ResourcePlanQuantity(f, t) * LossFactor(f)) - ResourcePlanDemand(p, t)
      ResourcePlanBalances(p in Participant, t in TradingInterval):
        about: True if the plan accounts for the Net Contract Position.
        type: boolean
        is: |
          if IsVerveEnergy(p) and not any(f in Facility, Owner(f) == p, BelongsInResourcePlan(f)) { nil }
          else { ResourcePlanMatchesPosition(p, t) }
