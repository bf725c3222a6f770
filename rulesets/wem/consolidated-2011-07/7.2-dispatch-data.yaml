clauses:
  "7.3.4":
    edit: true
    source: Balancing Market draft rules of 2011, existing clause 7.3.4
    words:
      - {from: "Trading Day.", to: "Trading Day, measured under clause 3.21.6."}
