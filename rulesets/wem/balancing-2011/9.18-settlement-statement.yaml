clauses:
  "9.18.3":
    edit: true
    source: Balancing Market draft rules of 2011, clause 9.18.3
    removes: [NetworkControlSettlementAmount, OwnDispatchSchedule]
    words:
      - from: "Dispatch Schedules, and MCAP, UDAP and DDAP"
        to: "Theoretical Energy Schedules, the Balancing Price and MBQ, the constrained and non-qualifying quantities, and any Dispatch Instruction Payment"
      - {from: "reconciliation, network control and fees", to: reconciliation and fees}
    readings:
      - The item for network control is followed by a blank, and is taken as struck out.
      - The constrained quantities are attached as the compensation that they earn, CONC and COFFC.
    formulas:
      NetMonthlyNonSTEMSettlementAmount(p in Participant, m in TradingMonth):
        about: The total of the statement's settlement amounts, paid to the Participant when positive.
        unit: $
        is: |
          RCSA(p, m) + MonthlyBSA(p, m) + ASSA(p, m) + COCSA(p, m)
            + NonComplianceSettlementAmount(p, m) + ReconciliationSettlementAmount(p, m)
            + FeeSettlementAmount(p, m)
      OwnTheoreticalEnergySchedule(p in Participant, f in Facility, t in TradingInterval):
        about: The Theoretical Energy Schedule of each of the Participant's own Facilities that can be constrained.
        unit: MWh
        is: if Owner(f) == p and HasConstrainedQuantities(f) { TheoreticalEnergySchedule(f, t) } else { nil }
      StatementItemRequired(p in Participant, s in StatementItem):
        about: True if the Participant's statement must show the item.
        type: boolean
        is: s not in ["DispatchSchedules", "AdministeredPrices", "NetworkControlAmount"] and statementItemApplies(p, s)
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
          COCSA: {title: Outage compensation}
          NonComplianceSettlementAmount: {title: Non-compliance cost}
          ReconciliationSettlementAmount: {title: Reconciliation}
          FeeSettlementAmount: {title: Fees}
          NetMonthlyNonSTEMSettlementAmount:
            title: Net settlement amount
            adds: [RCSA, MonthlyBSA, ASSA, COCSA, NonComplianceSettlementAmount, ReconciliationSettlementAmount,
              FeeSettlementAmount]
          DefaultAdjustmentAmount: {title: Defaults and Default Levy}
          SettlementInterest: {title: Interest}
          NetAmountOwed:
            title: Net amount owed to the IMO
            subtracts: [NetMonthlyNonSTEMSettlementAmount, DefaultAdjustmentAmount, SettlementInterest]
        details: [NetContractPosition, BalancingPrice, MBQ, CONC, COFFC, DIP, BSA, OwnMeteredSchedule, OwnResourcePlan,
          OwnTheoreticalEnergySchedule, CapacityCreditsAllocated, CapacityCreditsReceived]
