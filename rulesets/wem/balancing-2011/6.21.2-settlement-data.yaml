clauses:
  "6.21.2":
    edit: true
    source: Balancing Market draft rules of 2011, clause 6.21.2
    words:
      - {from: "MCAP, UDAP and DDAP", to: the Balancing Price}
      - from: "deviation quantities, Dispatch Instruction Payment and Commitment Compensation"
        to: "MBQ, constrained quantities and prices, and Dispatch Instruction Payment"
    readings:
      - Two items are numbered ii. Commitment Compensation is still listed although section 6.18 is blanked, and is dropped.
