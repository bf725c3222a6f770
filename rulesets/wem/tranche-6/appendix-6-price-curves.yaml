clauses:
  Appendix 6:
    edit: true
    words:
      - from: the participant's own lowest price
        to: the curve's lowest step, or the Minimum STEM Price if it has none
      - from: the participant's own highest price
        to: the curve's highest step, or the Alternative Maximum STEM Price if it has none
    source: Tranche 6 Exposure Draft 1, Appendix 6
    readings:
      - >-
        This copy strikes out most of the new (b) and (c) along with the old. Only the first sentence of each is old, as the
        explanatory note confirms. The citation of 6(v)(1) is read as 6(a)(v)(1).
    formulas:
      STEMPriceCurveLowExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension below the curve.
        unit: $/MWh
        is: |
          if not InSTEMAuction(p, t) or STEMPriceCurveStart(p, t) == STEMPriceCurveEnd(p, t) { MinimumSTEMPrice }
          else {
            min(min(k in Pair, makesSupplyStep(p, t, k), PortfolioSupplyPrice(p, t, k)) ?? AlternativeMaximumSTEMPrice,
              min(k in Pair, makesDemandStep(p, t, k), PortfolioDemandPrice(p, t, k)) ?? AlternativeMaximumSTEMPrice)
          }
      STEMPriceCurveHighExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension above the curve.
        unit: $/MWh
        is: |
          if not InSTEMAuction(p, t) or STEMPriceCurveStart(p, t) == STEMPriceCurveEnd(p, t) { AlternativeMaximumSTEMPrice }
          else {
            max(max(k in Pair, makesSupplyStep(p, t, k), PortfolioSupplyPrice(p, t, k)) ?? MinimumSTEMPrice,
              max(k in Pair, makesDemandStep(p, t, k), PortfolioDemandPrice(p, t, k)) ?? MinimumSTEMPrice)
          }
