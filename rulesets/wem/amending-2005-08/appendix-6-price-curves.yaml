clauses:
  Appendix 6:
    title: Price curves, bids and offers
    text: >-
      A participant's STEM Price Curve is its supply less its demand at each price within the market's limits. If its Net
      Bilateral Position lies below the curve, the gap is priced at the Minimum STEM Price. If it lies above, the gap is priced
      at the Alternative Maximum STEM Price. The part of the curve below the position becomes STEM Bids and the part above it
      STEM Offers, with one price to each bid or offer. The MCAP Price Curve is the total of all Portfolio Supply Curves at each
      price.
    source: Amending Rules of 26 August 2005, item 81, Appendix 6
    readings:
      - >-
        Paragraph (e)(iii) bounds an offer by the curve's minimum and the position, copying the bids, and still does in 2022. It
        is read as the position and the curve's maximum, as in (e)(ii) and the example.
      - >-
        The 2005 example under (a) repeats its $100 case and has slips of sign and unit. At $50 the quantity runs from -15 to
        +10 MWh.
      - >-
        Two of the 2005 examples under (b) and (c) use curves that pairs cannot make, since a curve includes zero, and the last
        says "start" for "end". They follow if the curve's ends are supplied.
      - >-
        The 2005 example under (e) has lost two minus signs, and works its last offer from the price. The curve starts at -10
        MWh, and that offer is 80 MWh at $40.
      - >-
        No source prints section 6.20 or a value for any of the three price limits, so they are data. A pair priced outside the
        limits makes no step in the curve.
    inputs:
      NetBilateralPosition(p in Participant, t in TradingInterval):
        about: The Participant's net sale under bilateral contracts.
        unit: MWh
    functions:
      isWithinSTEMLimits(price):
        about: True for a price that the curves cover.
        is: MinimumSTEMPrice <= price and price <= AlternativeMaximumSTEMPrice
      makesSupplyStep(p, t, k):
        about: True for a supply pair that widens the curve.
        is: |
          has(PortfolioSupplyQuantity(p, t, k)) and PortfolioSupplyQuantity(p, t, k) != 0 and isWithinSTEMLimits(PortfolioSupplyPrice(p, t, k))
      makesDemandStep(p, t, k):
        about: True for a demand pair that widens the curve.
        is: |
          has(PortfolioDemandQuantity(p, t, k)) and PortfolioDemandQuantity(p, t, k) != 0 and isWithinSTEMLimits(PortfolioDemandPrice(p, t, k))
    formulas:
      MinimumSTEMPriceCurveQuantity(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The least net sale at a price, before any extension.
        unit: MWh
        is: if InSTEMAuction(p, t) { MinimumPortfolioSupply(p, t, l) - MaximumPortfolioDemand(p, t, l) } else { nil }
      MaximumSTEMPriceCurveQuantity(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The greatest net sale at a price, before any extension.
        unit: MWh
        is: if InSTEMAuction(p, t) { MaximumPortfolioSupply(p, t, l) - MinimumPortfolioDemand(p, t, l) } else { nil }
      STEMPriceCurveStart(p in Participant, t in TradingInterval):
        about: The least quantity on the curve, before any extension.
        unit: MWh
        is: |
          if InSTEMAuction(p, t) {
            sum(k in Pair, has(PortfolioSupplyPrice(p, t, k)) and PortfolioSupplyPrice(p, t, k) < MinimumSTEMPrice,
              PortfolioSupplyQuantity(p, t, k))
            - sum(k in Pair, has(PortfolioDemandPrice(p, t, k)) and PortfolioDemandPrice(p, t, k) >= MinimumSTEMPrice,
              PortfolioDemandQuantity(p, t, k))
          } else { nil }
      STEMPriceCurveEnd(p in Participant, t in TradingInterval):
        about: The greatest quantity on the curve, before any extension.
        unit: MWh
        is: |
          if InSTEMAuction(p, t) {
            sum(k in Pair, has(PortfolioSupplyPrice(p, t, k)) and PortfolioSupplyPrice(p, t, k) <= AlternativeMaximumSTEMPrice,
              PortfolioSupplyQuantity(p, t, k))
            - sum(k in Pair, has(PortfolioDemandPrice(p, t, k)) and PortfolioDemandPrice(p, t, k) > AlternativeMaximumSTEMPrice,
              PortfolioDemandQuantity(p, t, k))
          } else { nil }
      STEMPriceCurveLowExtension(p in Participant, t in TradingInterval):
        about: How far the curve is extended down to the Net Bilateral Position.
        unit: MWh
        is: if has(STEMPriceCurveStart(p, t)) { max(0, STEMPriceCurveStart(p, t) - NetBilateralPosition(p, t)) } else { nil }
      STEMPriceCurveHighExtension(p in Participant, t in TradingInterval):
        about: How far the curve is extended up to the Net Bilateral Position.
        unit: MWh
        is: if has(STEMPriceCurveEnd(p, t)) { max(0, NetBilateralPosition(p, t) - STEMPriceCurveEnd(p, t)) } else { nil }
      STEMPriceCurveLowExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension below the curve.
        unit: $/MWh
        is: MinimumSTEMPrice
      STEMPriceCurveHighExtensionPrice(p in Participant, t in TradingInterval):
        about: The price of an extension above the curve.
        unit: $/MWh
        is: AlternativeMaximumSTEMPrice
      STEMCurvePartQuantity(p in Participant, t in TradingInterval, part in STEMCurvePart, k in Pair):
        about: The width that each pair or extension adds to the curve; none if it adds nothing.
        unit: MWh
        length: |
          if not InSTEMAuction(p, t) { 0 }
          else if part == "Supply" { max(j in Pair, has(PortfolioSupplyQuantity(p, t, j)), j) ?? 0 }
          else if part == "Demand" { max(j in Pair, has(PortfolioDemandQuantity(p, t, j)), j) ?? 0 }
          else { 1 }
        is: |
          if part == "Supply" and makesSupplyStep(p, t, k) { PortfolioSupplyQuantity(p, t, k) }
          else if part == "Demand" and makesDemandStep(p, t, k) { PortfolioDemandQuantity(p, t, k) }
          else if part == "LowExtension" and STEMPriceCurveLowExtension(p, t) > 0 { STEMPriceCurveLowExtension(p, t) }
          else if part == "HighExtension" and STEMPriceCurveHighExtension(p, t) > 0 { STEMPriceCurveHighExtension(p, t) }
          else { nil }
      STEMCurvePartPrice(p in Participant, t in TradingInterval, part in STEMCurvePart, k in Pair):
        about: The price of each pair or extension that widens the curve.
        unit: $/MWh
        is: |
          if not has(STEMCurvePartQuantity(p, t, part, k)) { nil }
          else if part == "Supply" { PortfolioSupplyPrice(p, t, k) }
          else if part == "Demand" { PortfolioDemandPrice(p, t, k) }
          else if part == "LowExtension" { STEMPriceCurveLowExtensionPrice(p, t) }
          else { STEMPriceCurveHighExtensionPrice(p, t) }
      STEMCurveSegmentCount(p in Participant, t in TradingInterval):
        about: How many pairs and extensions widen the curve.
        unit: "1"
        is: count(part in STEMCurvePart, k in Pair, has(STEMCurvePartQuantity(p, t, part, k)))
      STEMCurveSegmentPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The prices of those pairs and extensions, rising.
        unit: $/MWh
        length: STEMCurveSegmentCount(p, t)
        is: |
          nth(k, part in STEMCurvePart, j in Pair, has(STEMCurvePartQuantity(p, t, part, j)),
            STEMCurvePartPrice(p, t, part, j), by(STEMCurvePartPrice(p, t, part, j)))
      STEMCurveSegmentQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: Their widths, in the same order.
        unit: MWh
        length: STEMCurveSegmentCount(p, t)
        is: |
          nth(k, part in STEMCurvePart, j in Pair, has(STEMCurvePartQuantity(p, t, part, j)),
            STEMCurvePartQuantity(p, t, part, j), by(STEMCurvePartPrice(p, t, part, j)))
      STEMCurveReach(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity that the curve reaches with a segment; none unless it is the last at its price.
        unit: MWh
        length: STEMCurveSegmentCount(p, t)
        is: |
          if k == STEMCurveSegmentCount(p, t) or STEMCurveSegmentPrice(p, t, k + 1) > STEMCurveSegmentPrice(p, t, k) {
            STEMPriceCurveStart(p, t) - STEMPriceCurveLowExtension(p, t)
            + running(k in Pair, has(STEMCurveSegmentQuantity(p, t, k)), STEMCurveSegmentQuantity(p, t, k), by(k))
          } else { nil }
      STEMCurveStepCount(p in Participant, t in TradingInterval):
        about: How many prices have a range of quantities on the extended curve.
        unit: "1"
        is: count(k in Pair, has(STEMCurveReach(p, t, k)))
      STEMCurveStepPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of each step of the extended curve, rising.
        unit: $/MWh
        length: STEMCurveStepCount(p, t)
        is: nth(k, j in Pair, has(STEMCurveReach(p, t, j)), STEMCurveSegmentPrice(p, t, j), by(j))
      STEMCurveStepEnd(p in Participant, t in TradingInterval, k in Pair):
        about: The greatest quantity on a step.
        unit: MWh
        length: STEMCurveStepCount(p, t)
        is: nth(k, j in Pair, has(STEMCurveReach(p, t, j)), STEMCurveReach(p, t, j), by(j))
      STEMCurveStepStart(p in Participant, t in TradingInterval, k in Pair):
        about: The least quantity on a step.
        unit: MWh
        length: STEMCurveStepCount(p, t)
        is: if k == 1 { STEMPriceCurveStart(p, t) - STEMPriceCurveLowExtension(p, t) } else { STEMCurveStepEnd(p, t, k - 1) }
      STEMCurveBidCount(p in Participant, t in TradingInterval):
        about: How many steps start below the Net Bilateral Position.
        unit: "1"
        is: count(k in Pair, has(STEMCurveStepStart(p, t, k)) and STEMCurveStepStart(p, t, k) < NetBilateralPosition(p, t))
      STEMCurveOfferCount(p in Participant, t in TradingInterval):
        about: How many steps end above the Net Bilateral Position.
        unit: "1"
        is: count(k in Pair, has(STEMCurveStepEnd(p, t, k)) and STEMCurveStepEnd(p, t, k) > NetBilateralPosition(p, t))
      STEMBidPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of each STEM Bid.
        unit: $/MWh
        length: STEMCurveBidCount(p, t)
        is: STEMCurveStepPrice(p, t, k)
      STEMBidQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity of each STEM Bid.
        unit: MWh
        length: STEMCurveBidCount(p, t)
        is: min(STEMCurveStepEnd(p, t, k), NetBilateralPosition(p, t)) - STEMCurveStepStart(p, t, k)
      STEMOfferPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of each STEM Offer.
        unit: $/MWh
        length: STEMCurveOfferCount(p, t)
        is: STEMCurveStepPrice(p, t, k + STEMCurveStepCount(p, t) - STEMCurveOfferCount(p, t))
      STEMOfferQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity of each STEM Offer.
        unit: MWh
        length: STEMCurveOfferCount(p, t)
        is: |
          let step = k + STEMCurveStepCount(p, t) - STEMCurveOfferCount(p, t);
          STEMCurveStepEnd(p, t, step) - max(STEMCurveStepStart(p, t, step), NetBilateralPosition(p, t))
      TotalSTEMBidQuantity(p in Participant, t in TradingInterval):
        about: All of the Participant's STEM Bids.
        unit: MWh
        is: sum(k in Pair, has(STEMBidPrice(p, t, k)) or has(STEMBidQuantity(p, t, k)), STEMBidQuantity(p, t, k))
      TotalSTEMOfferQuantity(p in Participant, t in TradingInterval):
        about: All of the Participant's STEM Offers.
        unit: MWh
        is: sum(k in Pair, has(STEMOfferPrice(p, t, k)) or has(STEMOfferQuantity(p, t, k)), STEMOfferQuantity(p, t, k))
      MinimumMCAPPriceCurveQuantity(t in TradingInterval, l in PriceLevel):
        about: The least that all participants would supply at a price.
        unit: MWh
        is: sum(p in Participant, InMCAPPriceCurve(p, t), MinimumPortfolioSupply(p, t, l))
      MaximumMCAPPriceCurveQuantity(t in TradingInterval, l in PriceLevel):
        about: The most that all participants would supply at a price.
        unit: MWh
        is: sum(p in Participant, InMCAPPriceCurve(p, t), MaximumPortfolioSupply(p, t, l))
