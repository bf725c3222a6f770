clauses:
  "6.21.2":
    title: Balancing data for settlement
    text: >-
      For each interval the IMO passes to settlement MCAP, UDAP and DDAP, and each participant's deviation quantities, Dispatch
      Instruction Payment and Commitment Compensation.
    source: Balancing Market draft rules of 2011, existing clause 6.21.2
    held: part
