clauses:
  "6.5.1":
    edit: true
    words:
      - from: other than the Electricity Generation Corporation
        to: with Scheduled Generators, including Verve Energy for its Stand Alone Facilities,
    source: Proposed balancing amendments of July 2011, clause 6.5.1
    inputs:
      InBalancingPortfolio(f in Facility):
        about: True for a Facility inside Verve Energy's Balancing Portfolio.
        type: boolean
    formulas:
      MaySubmitResourcePlan(p in Participant):
        about: True if the window is open to the Participant.
        type: boolean
        is: any(f in Facility, Owner(f) == p, FacilityClass(f) == "Scheduled Generator" and BelongsInResourcePlan(f))

  "6.5.1A":
    edit: true
    words:
      - from: Intermittent
        to: Non-Scheduled
    source: Proposed balancing amendments of July 2011, clause 6.5.1A
    readings:
      - >-
        The draft's clause 6.5.1 opens the window only to participants with Scheduled Generators, but this clause still binds a
        customer with Dispatchable Loads. That duty is kept.
    formulas:
      ResourcePlanRequired(p in Participant, d in TradingDay):
        about: True if the Participant must provide a Resource Plan.
        type: boolean
        is: |
          any(f in Facility, Owner(f) == p and BelongsInResourcePlan(f), FacilityClass(f) == "Dispatchable Load")
          or (MaySubmitResourcePlan(p) and any(f in Facility, Owner(f) == p and isGenerator(f), isFreeOfTests(f, d)))

  "6.5.1C":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 6.5.1C
    readings:
      - >-
        The draft leaves this clause as it was, although its clause 6.11.2(c) would refuse a plan that holds an Intermittent
        Generator.

  "6.5.4":
    edit: true
    words:
      - from: Position.
        to: Position. For Verve Energy the plan covers only its Stand Alone Facilities, and has no shortfall.
    source: Proposed balancing amendments of July 2011, clause 6.5.4
    formulas:
      DefaultResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The Facility's energy in a default plan.
        unit: MWh
        is: |
          let planned = isGenerator(f) and not IsVerveEnergy(Owner(f));
          if planned or BelongsInResourcePlan(f) { 0 } else { nil }

  "6.5A.1":
    repealed: true
    source: Proposed balancing amendments of July 2011, clause 6.5A.1
    note: >-
      Only the heading of section 6.5A shows as blank, but the draft is read as repealing the whole section. Section 6.11A
      stays, since its heading is not blanked and clause 6.12.1 still ranks by Balancing Data.

  "6.5A.1A": repealed
  "6.5A.2": repealed

  "6.5C.1":
    edit: true
    words:
      - from: A participant
        to: A participant, including Verve Energy for its Stand Alone Facilities,
    source: Proposed balancing amendments of July 2011, clause 6.5C.1

  "6.5C.7":
    title: Matching the Net Contract Position
    text: >-
      A Resource Plan must pass one of two tests. (a) Its loss adjusted energy equals the Net Contract Position less the energy
      expected from Non-Scheduled Generators. (b) Its MW targets add up to twice that amount, with self supplied load added
      before doubling.
    source: Proposed balancing amendments of July 2011, clause 6.5C.7
    readings:
      - Test (b) cites 6.11.1(b)(iv), now the Ramp Rate Limit, for the targets. They are in (b)(v), and are not loss adjusted.
      - Test (b) takes MWh away from a doubled quantity. The whole right side is doubled.
      - Test (a) does not say whether demand or a shortfall counts. It uses the plan's net energy plus any shortfall.
    inputs:
      ExpectedNonScheduledEnergy(p in Participant, t in TradingInterval):
        about: The loss adjusted energy expected from the Participant's Non-Scheduled Generators.
        unit: MWh
      SelfSuppliedLoad(p in Participant, t in TradingInterval):
        about: The loss adjusted load that the Participant supplies itself.
        unit: MWh
    formulas:
      ResourcePlanEnergyMatches(p in Participant, t in TradingInterval):
        about: True if the plan passes test (a).
        type: boolean
        is: |
          ResourcePlanNetEnergy(p, t) + (if IsVerveEnergy(p) { 0 } else { ResourcePlanShortfall(p, t) })
          == NetContractPosition(p, t) - ExpectedNonScheduledEnergy(p, t)
      ResourcePlanTargetsMatch(p in Participant, t in TradingInterval):
        about: True if the plan passes test (b).
        type: boolean
        is: |
          sum(f in Facility, Owner(f) == p and PlannedIn(f, t), ResourcePlanTarget(f, t))
          == (NetContractPosition(p, t) + SelfSuppliedLoad(p, t) - ExpectedNonScheduledEnergy(p, t)) / unit(0.5, "h")
      ResourcePlanMatchesPosition(p in Participant, t in TradingInterval):
        about: True if the plan passes either test.
        type: boolean
        is: ResourcePlanEnergyMatches(p, t) or ResourcePlanTargetsMatch(p, t)
    checks:
      plan-balances:
        submission: ResourcePlan
        for: p in Participant, t in TradingInterval
        when: ResourcePlanIntervalComplete(p, t)
        must: ResourcePlanMatchesPosition(p, t)
        limit: NetContractPosition(p, t) - ExpectedNonScheduledEnergy(p, t)
        says: Either the plan's energy or its targets must match the Net Contract Position, less expected non-scheduled energy.
