clauses:
  "6.9.4": unchanged

  "6.21.1":
    title: STEM data for settlement
    text: >-
      For each Trading Interval, settlement is told whether the auction was suspended, the STEM Clearing Price and each
      participant's STEM quantity. A sale is positive and a purchase negative.
    source: Wholesale Electricity Market Rules, clause 6.21.1, in the IMO's extract of July 2011
    readings:
      - No source prints the STEM settlement formula, so no amount of money is calculated from these.
      - The auction's own clauses are printed only in 2022. Before then its results are data.
    inputs:
      STEMSuspended(t in TradingInterval):
        about: True if the STEM Auction was suspended.
        type: boolean
      STEMClearingPrice(t in TradingInterval):
        about: The price at which the STEM Auction clears.
        unit: $/MWh
      STEMSoldQuantity(p in Participant, t in TradingInterval):
        about: The energy that the Participant sold in the STEM.
        unit: MWh
      STEMPurchasedQuantity(p in Participant, t in TradingInterval):
        about: The energy that the Participant bought in the STEM, as a positive amount.
        unit: MWh
    formulas:
      STEMQuantity(p in Participant, t in TradingInterval):
        about: The Participant's net sale in the STEM.
        unit: MWh
        is: STEMSoldQuantity(p, t) - STEMPurchasedQuantity(p, t)
