clauses:
  "3.21A.13": unchanged
  "5.9.3":
    title: Network control data for the Network Operator
    text: >-
      For each Facility and interval the IMO tells the Network Operator the contract, the energy instructed as in clause
      6.17.6(e)(i), the price paid for it, and the product of the two.
    source: Balancing Market draft rules of 2011, existing clause 5.9.3
    inputs:
      NetworkControlInstructedQuantity(f in Facility, t in TradingInterval):
        about: The rise in output or fall in consumption instructed under a Network Control Service Contract.
        unit: MWh
      NetworkControlPricePaid(f in Facility, t in TradingInterval):
        about: The price that the IMO paid for that energy, under clause 6.17.6(e)(ii).
        unit: $/MWh
    formulas:
      NetworkControlServiceAmount(f in Facility, t in TradingInterval):
        about: What the IMO paid for the energy; no price is needed where none was instructed.
        unit: $
        is: |
          if NetworkControlInstructedQuantity(f, t) == 0 { 0 }
          else { NetworkControlInstructedQuantity(f, t) * NetworkControlPricePaid(f, t) }
