clauses:
  "6.14.2":
    title: MCAP
    text: MCAP is the price found under clause 6.14.3.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.14.2
    held: part
    readings:
      - >-
        The gazette only blanks one item of this clause. Any fallback that it had in 2005 is not held, so supply MCAP itself for
        an interval that used one.
    formulas:
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
        is: MCAPCurvePrice(t)
  "6.14.3":
    title: The MCAP Price Curve
    text: >-
      The IMO builds an MCAP Price Curve for each Market Generator from the interval's valid submissions, by the method of
      Appendix 6.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.14.3
    held: part
    readings:
      - No source prints how MCAP is read from the curve. That result is the input MCAPCurvePrice.
      - >-
        This clause speaks of a curve for each Market Generator, and Appendix 6 of a single curve. The terms here are one
        generator's part of it.
    inputs:
      MCAPCurvePrice(t in TradingInterval):
        about: The price that clause 6.14.3 reads from the MCAP Price Curve.
        unit: $/MWh
    formulas:
      MinimumGeneratorMCAPCurveQuantity(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The least that the Participant will supply at the price; no value if clause 6.9.4 gives it no curve.
        unit: MWh
        is: if InMCAPPriceCurve(p, t) { MinimumPortfolioSupply(p, t, l) } else { nil }
      MaximumGeneratorMCAPCurveQuantity(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The most that the Participant will supply at the price; no value if clause 6.9.4 gives it no curve.
        unit: MWh
        is: if InMCAPPriceCurve(p, t) { MaximumPortfolioSupply(p, t, l) } else { nil }
