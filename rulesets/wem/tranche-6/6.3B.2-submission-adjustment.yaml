clauses:
  "6.3B.2":
    title: Steps for adjusting a STEM Submission
    text: >-
      AEMO takes these steps in order. (a) It cuts the supply curve to the Maximum Supply Capability, from the highest price
      down. (b) It cuts the demand curve to the Maximum Consumption Capability in the same way. (c) It lowers prices to the
      Alternative Maximum STEM Price. (d) It raises prices to the Minimum STEM Price. (e) It reprices supply pairs at the
      Maximum STEM Price, cheapest first, until what stays above that price fits the facilities declared on liquid fuel. (f) It
      merges supply pairs that share a price. (g) It does the same for demand.
    source: Tranche 6 Exposure Draft 1, clause 6.3B.2
    readings:
      - Step (b) drops the most valued purchases first, and may have been copied from step (a). It is applied as written.
      - >-
        Step (c) can leave several pairs at one price, and step (e) gives no order among them. They are taken in the order of
        their original prices, and whole pairs are repriced.
      - >-
        The auction takes the portfolio curves in the data as those that AEMO holds. To clear adjusted curves, supply these
        results as the portfolio curves.
    functions:
      keptWithin(limit, quantity, cumulative):
        about: What is left of a pair when a curve is cut to a limit, given the curve's total up to and including the pair.
        is: |
          if cumulative <= limit { quantity }
          else if cumulative - quantity < limit { limit - (cumulative - quantity) }
          else { nil }
      heldToSTEMLimits(price):
        about: A price brought within the market's limits, by steps (c) and (d).
        is: max(MinimumSTEMPrice, min(AlternativeMaximumSTEMPrice, price))
    formulas:
      TrimmedSupplyQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: What is left of a supply pair once the curve is cut back; none if the pair is deleted.
        unit: MWh
        is: |
          if has(PortfolioSupplyPrice(p, t, k)) or has(PortfolioSupplyQuantity(p, t, k)) {
            keptWithin(MSC(p, t), PortfolioSupplyQuantity(p, t, k),
              running(k in Pair, has(PortfolioSupplyPrice(p, t, k)) or has(PortfolioSupplyQuantity(p, t, k)),
                PortfolioSupplyQuantity(p, t, k), by(PortfolioSupplyPrice(p, t, k))))
          } else { nil }
      TrimmedDemandQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: What is left of a demand pair once the curve is cut back; none if the pair is deleted.
        unit: MWh
        is: |
          if has(PortfolioDemandPrice(p, t, k)) or has(PortfolioDemandQuantity(p, t, k)) {
            keptWithin(MCC(p, t), PortfolioDemandQuantity(p, t, k),
              running(k in Pair, has(PortfolioDemandPrice(p, t, k)) or has(PortfolioDemandQuantity(p, t, k)),
                PortfolioDemandQuantity(p, t, k), by(PortfolioDemandPrice(p, t, k))))
          } else { nil }
      RevisedSupplyPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of a remaining supply pair after steps (c) to (e).
        unit: $/MWh
        is: |
          if has(TrimmedSupplyQuantity(p, t, k)) {
            let price = heldToSTEMLimits(PortfolioSupplyPrice(p, t, k));
            // This pair and all dearer ones: what is still liquid priced when its turn comes.
            let remaining = running(k in Pair, has(TrimmedSupplyQuantity(p, t, k)), TrimmedSupplyQuantity(p, t, k),
              by(desc(PortfolioSupplyPrice(p, t, k)), desc(k)));
            if price > MaximumSTEMPrice and remaining > LiquidPricedQuantityLimit(p, t) { MaximumSTEMPrice } else { price }
          } else { nil }
      RevisedDemandPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of a remaining demand pair after steps (c) and (d).
        unit: $/MWh
        is: if has(TrimmedDemandQuantity(p, t, k)) { heldToSTEMLimits(PortfolioDemandPrice(p, t, k)) } else { nil }
      AdjustedSupplyPairCount(p in Participant, t in TradingInterval):
        about: How many pairs the adjusted supply curve has.
        unit: "1"
        is: countDistinct(k in Pair, has(RevisedSupplyPrice(p, t, k)), RevisedSupplyPrice(p, t, k))
      AdjustedSupplyPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The prices of the adjusted supply curve, rising.
        unit: $/MWh
        length: AdjustedSupplyPairCount(p, t)
        is: distinct(k, j in Pair, has(RevisedSupplyPrice(p, t, j)), RevisedSupplyPrice(p, t, j))
      AdjustedSupplyQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity at each price of the adjusted supply curve.
        unit: MWh
        length: AdjustedSupplyPairCount(p, t)
        is: |
          sum(j in Pair, has(RevisedSupplyPrice(p, t, j)) and RevisedSupplyPrice(p, t, j) == AdjustedSupplyPrice(p, t, k),
            TrimmedSupplyQuantity(p, t, j))
      AdjustedDemandPairCount(p in Participant, t in TradingInterval):
        about: How many pairs the adjusted demand curve has.
        unit: "1"
        is: countDistinct(k in Pair, has(RevisedDemandPrice(p, t, k)), RevisedDemandPrice(p, t, k))
      AdjustedDemandPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The prices of the adjusted demand curve, rising.
        unit: $/MWh
        length: AdjustedDemandPairCount(p, t)
        is: distinct(k, j in Pair, has(RevisedDemandPrice(p, t, j)), RevisedDemandPrice(p, t, j))
      AdjustedDemandQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity at each price of the adjusted demand curve.
        unit: MWh
        length: AdjustedDemandPairCount(p, t)
        is: |
          sum(j in Pair, has(RevisedDemandPrice(p, t, j)) and RevisedDemandPrice(p, t, j) == AdjustedDemandPrice(p, t, k),
            TrimmedDemandQuantity(p, t, j))
