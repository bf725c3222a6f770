clauses:
  "6.11.1":
    title: Format of a Resource Plan
    text: >-
      A Resource Plan gives each Trading Interval's energy for every Scheduled Generator, Non-Scheduled Generator and
      Dispatchable Load, to 0.001 MWh, with each Scheduled Generator's times of synchronisation. The energy must be within the
      Facility's expected capability, and zero for a Scheduled Generator or Dispatchable Load that is not expected to run. The
      plan also gives the participant's other demand, and any shortfall against its Net Contract Position.
    source: Wholesale Electricity Market Rules, clause 6.11.1, in the IMO's extract of July 2011
    inputs:
      ResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The energy planned for the Facility, before losses; negative for a Dispatchable Load.
        unit: MWh
      ResourcePlanDemand(p in Participant, t in TradingInterval):
        about: The loss adjusted demand in the plan, apart from Dispatchable Loads, as a positive amount.
        unit: MWh
      ResourcePlanShortfall(p in Participant, t in TradingInterval):
        about: How far the plan's net energy is declared to fall short of the Net Contract Position.
        unit: MWh
      ExpectedToOperate(f in Facility, t in TradingInterval):
        about: True if the Facility is expected to run.
        type: boolean
      ExpectedCapability(f in Facility, t in TradingInterval):
        about: The most that the Facility is expected to be able to send out or consume, after de-ratings and outages.
        unit: MWh
    formulas:
      BelongsInResourcePlan(f in Facility):
        about: True for a Facility of a kind that a Resource Plan covers.
        type: boolean
        is: isGenerator(f) or FacilityClass(f) == "Dispatchable Load"
      PlannedIn(f in Facility, t in TradingInterval):
        about: True if the plan must give the Facility's energy for the Trading Interval.
        type: boolean
        is: BelongsInResourcePlan(f) and not underCommissioningTest(f, t)
      ResourcePlanQuantityPrecise(f in Facility, t in TradingInterval):
        about: True if the energy is given to 0.001 MWh.
        type: boolean
        is: ResourcePlanQuantity(f, t) == round(ResourcePlanQuantity(f, t), 3)
      ResourcePlanZeroWhenOff(f in Facility, t in TradingInterval):
        about: True unless energy is planned for a Scheduled Generator or Dispatchable Load that is not expected to run.
        type: boolean
        is: ResourcePlanQuantity(f, t) == 0 or isNonScheduledGenerator(f) or ExpectedToOperate(f, t)
      ResourcePlanWithinCapability(f in Facility, t in TradingInterval):
        about: True if the energy is within the expected capability.
        type: boolean
        is: abs(ResourcePlanQuantity(f, t)) <= ExpectedCapability(f, t)
      ResourcePlanIntervalComplete(p in Participant, t in TradingInterval):
        about: True if the plan gives everything that the Trading Interval needs.
        type: boolean
        is: |
          all(f in Facility, Owner(f) == p and PlannedIn(f, t), has(ResourcePlanQuantity(f, t)))
          and has(ResourcePlanDemand(p, t)) and (IsVerveEnergy(p) or has(ResourcePlanShortfall(p, t)))
    checks:
      plan-precision:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanQuantityPrecise(f, t)
        says: Planned energy must be given to 0.001 MWh.
      plan-zero-when-off:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanZeroWhenOff(f, t)
        says: Planned energy must be zero while the Facility is not expected to run.
      plan-within-capability:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanWithinCapability(f, t)
        limit: ExpectedCapability(f, t)
        says: Planned energy must be within the Facility's expected capability.
      plan-interval-complete:
        submission: ResourcePlan
        for: p in Participant, t in TradingInterval
        must: ResourcePlanIntervalComplete(p, t)
        says: The plan must give every entry for each Facility that it covers, with the demand and the shortfall.

  "6.11.2":
    title: A valid Resource Plan
    text: >-
      A Resource Plan must follow clause 6.11.1, have all 48 Trading Intervals and cover only the submitter's own facilities. It
      must plan nothing from a Scheduled Generator that is not synchronised, and leave out a generator in any Trading Interval
      in which it is under a Commissioning Test. It must not include Interruptible or Curtailable Loads. Its loss adjusted net
      energy plus its shortfall must equal the Net Contract Position.
    source: Wholesale Electricity Market Rules, clause 6.11.2, in the IMO's extract of July 2011
    readings:
      - Old and new words run together in paragraphs (c) and (d). The old (c) bars Interruptible and Curtailable Loads.
      - >-
        The old (d) gives no signs and does not name the demand in 6.11.1(d). Net energy is loss adjusted generation, less
        Dispatchable Loads and that demand.
    inputs:
      UnderCommissioningTest(f in Facility, t in TradingInterval):
        about: True in the Trading Intervals of a Commissioning Test; absent or false otherwise.
        type: boolean
      PlannedSynchronised(f in Facility, t in TradingInterval):
        about: True if the plan's times have the generator synchronised for some of the Trading Interval.
        type: boolean
    functions:
      underCommissioningTest(f, t):
        about: True only where a Commissioning Test is recorded.
        is: UnderCommissioningTest(f, t) ?? false
    formulas:
      ResourcePlanComplete(p in Participant, d in TradingDay):
        about: True if all 48 Trading Intervals are given.
        type: boolean
        is: all(t in TradingInterval(d), ResourcePlanIntervalComplete(p, t))
      ResourcePlanSynchronised(f in Facility, t in TradingInterval):
        about: True unless energy is planned from a Scheduled Generator that is not synchronised.
        type: boolean
        is: FacilityClass(f) != "Scheduled Generator" or ResourcePlanQuantity(f, t) == 0 or PlannedSynchronised(f, t)
      ResourcePlanOmitsTests(f in Facility, t in TradingInterval):
        about: True unless the plan includes a generator that is under test.
        type: boolean
        is: not (has(ResourcePlanQuantity(f, t)) and isGenerator(f) and underCommissioningTest(f, t))
      ResourcePlanNetEnergy(p in Participant, t in TradingInterval):
        about: The plan's loss adjusted energy less its demand; none for a Participant that submits no plans.
        unit: MWh
        is: |
          if MaySubmitResourcePlan(p) {
            sum(f in Facility, Owner(f) == p and PlannedIn(f, t), ResourcePlanQuantity(f, t) * LossFactor(f)) - ResourcePlanDemand(p, t)
          } else { nil }
      ResourcePlanBalances(p in Participant, t in TradingInterval):
        about: True if the plan accounts for the Net Contract Position.
        type: boolean
        is: |
          if MaySubmitResourcePlan(p) { ResourcePlanNetEnergy(p, t) + ResourcePlanShortfall(p, t) == NetContractPosition(p, t) } else { nil }
    checks:
      plan-submitter:
        submission: ResourcePlan
        for: p in Participant
        must: MaySubmitResourcePlan(p)
        says: Clause 6.5.1 does not allow this participant to submit a Resource Plan.
      plan-complete:
        submission: ResourcePlan
        for: p in Participant, d in TradingDay
        must: ResourcePlanComplete(p, d)
        value: size(TradingInterval(d).filter(t, ResourcePlanIntervalComplete(p, t)))
        limit: size(TradingInterval(d))
        says: A plan must have all 48 Trading Intervals of the Trading Day.
      plan-synchronised:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanSynchronised(f, t)
        says: No energy may be planned from a Scheduled Generator that is not synchronised.
      plan-own-facilities:
        submission: ResourcePlan
        for: p in Participant, f in Facility
        given: [ResourcePlanQuantity]
        must: Owner(f) == p
        value: Owner(f)
        says: A plan may include only the submitter's own facilities.
      plan-omits-tests:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanOmitsTests(f, t)
        says: A generator must be left out of the plan while it is under a Commissioning Test.
      plan-facility-kind:
        submission: ResourcePlan
        for: f in Facility
        given: [ResourcePlanQuantity]
        must: BelongsInResourcePlan(f)
        value: FacilityClass(f)
        says: A Resource Plan may not include a Facility of this kind.
      plan-balances:
        submission: ResourcePlan
        for: p in Participant, t in TradingInterval
        when: MaySubmitResourcePlan(p) && ResourcePlanIntervalComplete(p, t)
        must: ResourcePlanBalances(p, t)
        value: ResourcePlanNetEnergy(p, t) + ResourcePlanShortfall(p, t)
        limit: NetContractPosition(p, t)
        says: The plan's net energy plus its shortfall must equal the Net Contract Position.

  "6.11A.1":
    edit: true
    words:
      - from: no higher than
        to: no lower than
    source: Wholesale Electricity Market Rules, clause 6.11A.1, in the IMO's extract of July 2011
    formulas:
      ConsumptionPricesOrdered(f in Facility, t in TradingInterval):
        about: True if a Dispatchable Load's two prices are the right way round.
        type: boolean
        is: ConsumptionDecreasePrice(f, t) >= ConsumptionIncreasePrice(f, t)

  "6.11A.2": unchanged
