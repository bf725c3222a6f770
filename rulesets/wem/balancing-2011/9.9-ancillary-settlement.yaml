clauses:
  "9.9.2":
    edit: true
    source: Balancing Market draft rules of 2011, clause 9.9.2
    held: part
    words:
      - {from: MCAP, to: the Balancing Price}
    readings:
      - >-
        The draft's paragraph (a) breaks off, and it prints neither paragraph (d) nor the definitions. The payments under Load
        Following contracts, paragraph (d) and the definitions of March 2011 are kept, so a negative Balancing Price counts as
        zero.
      - The draft sums over contracted services where the old text sums over providers. The totals are the same.
    removes: [MCAP]
    inputs:
      BalancingPrice(t in TradingInterval):
        about: The price of energy in the Balancing Market.
        unit: $/MWh
    formulas:
      ReserveAvailabilityPrice(t in TradingInterval):
        about: The energy price on which reserve earns its margin.
        unit: $/MWh
        is: max(0, BalancingPrice(t))
