clauses:
  Appendix 6:
    edit: true
    words:
      - from: at the Minimum STEM Price
        to: at the participant's own lowest price
      - from: at the Alternative Maximum STEM Price
        to: at the participant's own highest price
      - from: or offer. The MCAP Price Curve is the total of all Portfolio Supply Curves at each price.
        to: or offer.
    source: Wholesale Electricity Market Rules, Appendix 6, as shown in Tranche 6 Exposure Draft 1
    removes: [MinimumMCAPPriceCurveQuantity, MaximumMCAPPriceCurveQuantity]
    formulas:
      STEMPriceCurveLowExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension below the curve.
        unit: $/MWh
        is: ParticipantIntervalMinimumSTEMPrice(p, t)
      STEMPriceCurveHighExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension above the curve.
        unit: $/MWh
        is: ParticipantIntervalMaximumSTEMPrice(p, t)
