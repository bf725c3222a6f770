clauses:
  "6.6.4":
    title: Number of pairs in a supply curve
    text: A Portfolio Supply Curve may have 10 pairs, or one for each whole 30 MW of its quantity limit if that is more.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.4
    readings:
      - >-
        The clause divides a limit in MWh by 30 MW, which would give 26 pairs where its example of 1600 MW gives 53. The limit
        is turned into MW first.
      - There is no upper bound. A curve with too many pairs is invalid, not an error in the data.
    formulas:
      SupplyCurvePairLimit(p in Participant, t in TradingInterval):
        about: The most pairs that the Portfolio Supply Curve may have.
        unit: "1"
        is: max(10, floor(SupplyCurveQuantityLimit(p, t) / unit(0.5, "h") / unit(30, "MW")))
      SupplyPairCountAllowed(p in Participant, t in TradingInterval):
        about: True if the supply curve has no more pairs than its limit.
        type: boolean
        is: SupplyCurvePairCount(p, t) <= SupplyCurvePairLimit(p, t)
    checks:
      supply-pair-count:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: SupplyPairCountAllowed(p, t)
        value: SupplyCurvePairCount(p, t)
        limit: SupplyCurvePairLimit(p, t)
        says: The supply curve has too many pairs.

  "6.6.5":
    title: Pairs in a supply curve
    text: >-
      Each supply pair has one price and one loss adjusted quantity, to 0.1 MWh. Prices are in whole cents, all different, and
      not below the Minimum STEM Price. Pairs above the Maximum STEM Price must fit the limit in clause 6.6.2A(d)(iii). A pair
      sells all of its quantity if the clearing price is above its price, none if below, and any part if equal.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.5
    readings:
      - >-
        The 2005 text's "STEP Price", "Price-Quantity Block" and "0.1/MWh" are read as STEM Price, Price-Quantity Pair and 0.1
        MWh.
      - >-
        Until Tranche 6 the clause sets no ceiling on liquid-priced pairs, though the 2005 Glossary describes one. The clause is
        followed.
      - A pair sells between zero and its quantity, so a negative quantity is taken to be invalid.
    inputs:
      LevelPrice(l in PriceLevel):
        about: A price at which to read the curves.
        unit: $/MWh
    formulas:
      SupplyPairComplete(p in Participant, t in TradingInterval, k in Pair):
        about: True unless the pair has a price without a quantity, or the reverse.
        type: boolean
        is: has(PortfolioSupplyPrice(p, t, k)) == has(PortfolioSupplyQuantity(p, t, k))
      SupplyPriceInCents(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is in whole cents.
        type: boolean
        is: not has(PortfolioSupplyPrice(p, t, k)) or PortfolioSupplyPrice(p, t, k) == round(PortfolioSupplyPrice(p, t, k), 2)
      SupplyPriceMeetsFloor(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is not below the Minimum STEM Price.
        type: boolean
        is: not has(PortfolioSupplyPrice(p, t, k)) or PortfolioSupplyPrice(p, t, k) >= MinimumSTEMPrice
      SupplyQuantityWellFormed(p in Participant, t in TradingInterval, k in Pair):
        about: True if the quantity is not negative and has the required precision.
        type: boolean
        is: |
          let quantity = PortfolioSupplyQuantity(p, t, k);
          not has(PortfolioSupplyQuantity(p, t, k)) or (quantity >= 0 and quantity == round(quantity, 1))
      SupplyPricesDistinct(p in Participant, t in TradingInterval):
        about: True if no two supply pairs share a price.
        type: boolean
        is: |
          countDistinct(k in Pair, has(PortfolioSupplyPrice(p, t, k)), PortfolioSupplyPrice(p, t, k)) == SupplyCurvePairCount(p, t)
      PortfolioSupplyCurveValid(p in Participant, t in TradingInterval):
        about: True if the Portfolio Supply Curve meets section 6.6.
        type: boolean
        is: |
          all(k in Pair, SupplyPairComplete(p, t, k) and SupplyPriceInCents(p, t, k) and SupplyQuantityWellFormed(p, t, k)
            and SupplyPriceMeetsFloor(p, t, k))
          and SupplyCurvePairCount(p, t) > 0 and SupplyPairCountAllowed(p, t) and SupplyPricesDistinct(p, t)
          and SupplyCurveWithinLimit(p, t) and LiquidPricedWithinLimit(p, t)
      MinimumPortfolioSupply(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The least that the Participant would sell at a price.
        unit: MWh
        is: |
          sum(k in Pair, has(PortfolioSupplyPrice(p, t, k)) and PortfolioSupplyPrice(p, t, k) < LevelPrice(l), PortfolioSupplyQuantity(p, t, k))
      MaximumPortfolioSupply(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The most that the Participant would sell at a price.
        unit: MWh
        is: |
          sum(k in Pair, has(PortfolioSupplyPrice(p, t, k)) and PortfolioSupplyPrice(p, t, k) <= LevelPrice(l), PortfolioSupplyQuantity(p, t, k))
    checks:
      supply-pair-has-quantity:
        submission: STEMSubmission
        each: PortfolioSupplyPrice(p, t, k)
        must: SupplyPairComplete(p, t, k)
        says: A supply pair needs a quantity.
      supply-pair-has-price:
        submission: STEMSubmission
        each: PortfolioSupplyQuantity(p, t, k)
        must: SupplyPairComplete(p, t, k)
        says: A supply pair needs a price.
      supply-price-cents:
        submission: STEMSubmission
        each: PortfolioSupplyPrice(p, t, k)
        must: SupplyPriceInCents(p, t, k)
        says: A supply price must be in whole cents.
      supply-price-floor:
        submission: STEMSubmission
        each: PortfolioSupplyPrice(p, t, k)
        must: SupplyPriceMeetsFloor(p, t, k)
        limit: MinimumSTEMPrice
        says: A supply price may not be below the Minimum STEM Price.
      supply-quantity:
        submission: STEMSubmission
        each: PortfolioSupplyQuantity(p, t, k)
        must: SupplyQuantityWellFormed(p, t, k)
        says: A supply quantity must be given to 0.1 MWh, and may not be negative.
      supply-prices-distinct:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: SupplyPricesDistinct(p, t)
        says: No two supply pairs may share a price.

  "6.6.7":
    title: Limits on a demand curve
    text: A Portfolio Demand Curve is bounded by the Maximum Consumption Capability.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.7
    held: part
    readings:
      - Only a fragment is printed, so the limit on the number of pairs is not known and is not tested.
    checks:
      demand-bounded:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: DemandCurveWithinLimit(p, t)
        value: TotalPortfolioDemandQuantity(p, t)
        limit: MCC(p, t)
        says: A demand curve is bounded by the Maximum Consumption Capability.

  "6.6.8":
    title: Pairs in a demand curve
    text: >-
      Demand prices are all different. A pair buys all of its quantity if the clearing price is below its price, none if above,
      and any part if equal.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.8
    held: part
    readings:
      - Only fragments are printed, so the other rules on prices and precision are not known and are not tested.
    formulas:
      DemandPricesDistinct(p in Participant, t in TradingInterval):
        about: True if no two demand pairs share a price.
        type: boolean
        is: |
          countDistinct(k in Pair, has(PortfolioDemandPrice(p, t, k)), PortfolioDemandPrice(p, t, k)) == DemandCurvePairCount(p, t)
      PortfolioDemandCurveValid(p in Participant, t in TradingInterval):
        about: True if the Portfolio Demand Curve meets section 6.6.
        type: boolean
        is: DemandCurvePairCount(p, t) > 0 and DemandPricesDistinct(p, t) and DemandCurveWithinLimit(p, t)
      MinimumPortfolioDemand(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The least that the Participant would buy at a price.
        unit: MWh
        is: |
          sum(k in Pair, has(PortfolioDemandPrice(p, t, k)) and PortfolioDemandPrice(p, t, k) > LevelPrice(l), PortfolioDemandQuantity(p, t, k))
      MaximumPortfolioDemand(p in Participant, t in TradingInterval, l in PriceLevel):
        about: The most that the Participant would buy at a price.
        unit: MWh
        is: |
          sum(k in Pair, has(PortfolioDemandPrice(p, t, k)) and PortfolioDemandPrice(p, t, k) >= LevelPrice(l), PortfolioDemandQuantity(p, t, k))
    checks:
      demand-prices-distinct:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: DemandPricesDistinct(p, t)
        says: No two demand pairs may share a price.
