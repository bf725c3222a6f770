clauses:
  "9.18.3":
    edit: true
    source: Balancing Market draft rules of 2011, clause 9.18.3
    removes: [NetworkControlSettlementAmount]
    words:
      - from: "Dispatch Schedules, and MCAP, UDAP and DDAP"
        to: "Theoretical Energy Schedules, the Balancing Price and MBQ, the constrained and non-qualifying quantities, and any Dispatch Instruction Payment"
      - {from: "reconciliation, network control and fees", to: reconciliation and fees}
    readings:
      - The item for network control is followed by a blank, and is taken as struck out.
    formulas:
      NetMonthlyNonSTEMSettlementAmount(p in Participant, m in TradingMonth):
        about: The total of the statement's settlement amounts, paid to the Participant when positive.
        unit: $
        is: |
          RCSA(p, m) + MonthlyBSA(p, m) + ASSA(p, m) + COCSA(p, m)
            + NonComplianceSettlementAmount(p, m) + ReconciliationSettlementAmount(p, m)
            + FeeSettlementAmount(p, m)
      StatementItemRequired(p in Participant, s in StatementItem):
        about: True if the Participant's statement must show the item.
        type: boolean
        is: s not in ["DispatchSchedules", "AdministeredPrices", "NetworkControlAmount"] and statementItemApplies(p, s)
