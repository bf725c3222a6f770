clauses:
  "2.16.4":
    edit: true
    source: Balancing Market draft rules of 2011, clause 2.16.4
    note: The words stand, but Balancing is settled at the Balancing Price and no longer at MCAP.
    removes: [MCAP]
    inputs:
      BalancingPrice(t in TradingInterval):
        about: The price of energy in the Balancing Market.
        unit: $/MWh
    formulas:
      MonitoredBalancingPrice(t in TradingInterval):
        about: The price at which Balancing is settled.
        unit: $/MWh
        is: BalancingPrice(t)
