clauses:
  "9.18.3":
    title: The Non-STEM Settlement Statement
    text: >-
      A statement names its participant and its days. For each interval it gives the contracts, plans, meter readings and Dispatch
      Schedules, and MCAP, UDAP and DDAP. It gives the amounts for Reserve Capacity, balancing, Ancillary Services, compensation,
      non-compliance, reconciliation, network control and fees, and their net total. It also shows Capacity Credit allocations,
      the effects of any default, adjustments, interest, and the net amount that the participant owes.
    source: Balancing Market draft rules of 2011, existing clause 9.18.3
    held: part
    readings:
      - >-
        No source prints the sections that define the amounts for non-compliance, reconciliation, network control, fees, defaults
        and interest. They are inputs, each positive when paid to the participant.
      - >-
        Nor does any print the formula for the net amount. It is taken to be the sum of the amounts listed, and the amount owed is
        that sum, with defaults and interest, with its sign reversed.
      - The clause does not say how to round. Each amount is rounded to the cent, and a total adds the rounded amounts.
      - >-
        The statement attaches the Net Contract Position but not the bilateral quantities within it, and gives Capacity Credit
        allocations as totals, so that it names no other participant.
    inputs:
      RCSA(p in Participant, m in TradingMonth):
        about: The Reserve Capacity settlement amount, paid to the Participant when positive.
        unit: $
      ASSA(p in Participant, m in TradingMonth):
        about: The Ancillary Service settlement amount, paid to the Participant when positive.
        unit: $
      NonComplianceSettlementAmount(p in Participant, m in TradingMonth):
        about: The Non-Compliance Cost settlement amount, paid to the Participant when positive.
        unit: $
      ReconciliationSettlementAmount(p in Participant, m in TradingMonth):
        about: The reconciliation settlement amount, paid to the Participant when positive.
        unit: $
      NetworkControlSettlementAmount(p in Participant, m in TradingMonth):
        about: The Network Control Service settlement amount, paid to the Participant when positive.
        unit: $
      FeeSettlementAmount(p in Participant, m in TradingMonth):
        about: The fee settlement amount; negative when the Participant pays.
        unit: $
      DefaultAdjustmentAmount(p in Participant, m in TradingMonth):
        about: Payments cut or made good after a default, and Default Levy re-allocations; positive when paid to the Participant.
        unit: $
      SettlementInterest(p in Participant, m in TradingMonth):
        about: Interest under clause 9.1.3; positive when paid to the Participant.
        unit: $
      StatementShows(p in Participant, m in TradingMonth, s in StatementItem):
        about: True if a statement being checked shows the item. An item that is left out is not shown.
        type: boolean
    functions:
      statementItemApplies(p, s):
        about: Whether an item concerns the participant; two are only for the state's generator or its retailer.
        is: |
          if s == "VerveEnergyQuantities" { IsVerveEnergy(p) }
          else if s == "NotionalMeterValues" { any(f in Facility, Owner(f) == p, IsNotionalWholesaleMeter(f)) }
          else { true }
    formulas:
      MonthlyBSA(p in Participant, m in TradingMonth):
        about: The month's balancing settlement amount, paid to the Participant when positive.
        unit: $
        is: sum(t in TradingInterval(m), BSA(p, t))
      NetMonthlyNonSTEMSettlementAmount(p in Participant, m in TradingMonth):
        about: The total of the statement's settlement amounts, paid to the Participant when positive.
        unit: $
        is: |
          RCSA(p, m) + MonthlyBSA(p, m) + ASSA(p, m) + COCSA(p, m)
            + NonComplianceSettlementAmount(p, m) + ReconciliationSettlementAmount(p, m)
            + NetworkControlSettlementAmount(p, m) + FeeSettlementAmount(p, m)
      NetAmountOwed(p in Participant, m in TradingMonth):
        about: What the Participant owes the IMO for the month; negative when it is owed.
        unit: $
        is: -(NetMonthlyNonSTEMSettlementAmount(p, m) + DefaultAdjustmentAmount(p, m) + SettlementInterest(p, m))
      OwnMeteredSchedule(p in Participant, f in Facility, t in TradingInterval):
        about: The Metered Schedule of each of the Participant's own Facilities.
        unit: MWh
        is: if Owner(f) == p { MeteredSchedule(f, t) } else { nil }
      OwnResourcePlan(p in Participant, f in Facility, t in TradingInterval):
        about: The planned energy of each of the Participant's own Facilities that has a Resource Plan.
        unit: MWh
        is: if Owner(f) == p and has(ResourcePlanQuantity(f, t)) { ResourcePlanQuantity(f, t) } else { nil }
      OwnDispatchSchedule(p in Participant, f in Facility, t in TradingInterval):
        about: The Dispatch Schedule of each of the Participant's own Facilities.
        unit: MWh
        is: if Owner(f) == p { DispatchSchedule(f, t) } else { nil }
      CapacityCreditsAllocated(p in Participant, m in TradingMonth):
        about: The Capacity Credits that the Participant has allocated to others.
        unit: MW
        is: sum(q in Recipient, CC_ANSPA(p, q, m) + sum(a in Arrangement, CC_ASPA(p, q, m, a)))
      CapacityCreditsReceived(p in Participant, m in TradingMonth):
        about: The Capacity Credits that others have allocated to the Participant.
        unit: MW
        is: sum(q in Participant, CC_ANSPA(q, p, m) + sum(a in Arrangement, CC_ASPA(q, p, m, a)))
      StatementItemRequired(p in Participant, s in StatementItem):
        about: True if the Participant's statement must show the item.
        type: boolean
        is: |
          s not in ["TheoreticalEnergySchedules", "BalancingPrices", "MeteredBalancingQuantities", "ConstrainedQuantities",
            "NonQualifyingGeneration", "DispatchInstructionPayments"] and statementItemApplies(p, s)
      StatementItemInOrder(p in Participant, m in TradingMonth, s in StatementItem):
        about: True if the item is shown, or need not be.
        type: boolean
        is: not StatementItemRequired(p, s) or (StatementShows(p, m, s) ?? false)
      StatementItemsMissing(p in Participant, m in TradingMonth):
        about: How many required items the statement lacks.
        unit: "1"
        is: count(s in StatementItem, not StatementItemInOrder(p, m, s))
      StatementComplete(p in Participant, m in TradingMonth):
        about: True if the statement shows all that it must.
        type: boolean
        is: StatementItemsMissing(p, m) == 0
    checks:
      statement-contents:
        submission: Records
        for: p in Participant, m in TradingMonth
        given: [StatementShows]
        must: StatementComplete(p, m)
        value: StatementItemsMissing(p, m)
        says: A Non-STEM Settlement Statement must show every required item. StatementItemInOrder says which are missing.
    statements:
      NonSTEMStatement:
        title: Non-STEM Settlement Statement
        recipient: Participant
        period: TradingMonth
        places: 2
        lines:
          RCSA: {title: Reserve Capacity}
          MonthlyBSA: {title: Balancing, clause: "9.8.1"}
          ASSA: {title: Ancillary Services}
          COCSA: {title: Commitment and outage compensation}
          NonComplianceSettlementAmount: {title: Non-compliance cost}
          ReconciliationSettlementAmount: {title: Reconciliation}
          NetworkControlSettlementAmount: {title: Network Control Service}
          FeeSettlementAmount: {title: Fees}
          NetMonthlyNonSTEMSettlementAmount:
            title: Net settlement amount
            adds: [RCSA, MonthlyBSA, ASSA, COCSA, NonComplianceSettlementAmount, ReconciliationSettlementAmount,
              NetworkControlSettlementAmount, FeeSettlementAmount]
          DefaultAdjustmentAmount: {title: Defaults and Default Levy}
          SettlementInterest: {title: Interest}
          NetAmountOwed:
            title: Net amount owed to the IMO
            subtracts: [NetMonthlyNonSTEMSettlementAmount, DefaultAdjustmentAmount, SettlementInterest]
        details: [NetContractPosition, MCAP, UDAP, DDAP, BSA, OwnMeteredSchedule, OwnResourcePlan, OwnDispatchSchedule,
          CapacityCreditsAllocated, CapacityCreditsReceived]
