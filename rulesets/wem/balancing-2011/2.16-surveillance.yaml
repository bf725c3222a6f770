clauses:
  "2.16.4":
    edit: true
    source: Balancing Market draft rules of 2011, clause 2.16.4
    words:
      - {from: "MCAP, the price of Balancing", to: the Balancing Price}
    readings:
      - The draft does not mark up this clause, which speaks only of prices in Balancing. Under the draft that is the Balancing Price.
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
