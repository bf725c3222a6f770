clauses:
  "6.6.4":
    title: Number of pairs in a supply curve
    text: A Portfolio Supply Curve may have 30 pairs.
    source: Wholesale Electricity Market Rules, clause 6.6.4, as shown in Tranche 6 Exposure Draft 1
    formulas:
      SupplyCurvePairLimit(p in Participant, t in TradingInterval):
        about: The most pairs that the Portfolio Supply Curve may have.
        unit: "1"
        is: 30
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
    edit: true
    words:
      - from: 0.1 MWh
        to: 0.001 MWh
    source: Wholesale Electricity Market Rules, clause 6.6.5, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        Before Tranche 6 the Glossary makes a participant's own minimum its lowest supply price, but this clause tests only the
        Minimum STEM Price. Validity follows the clause, and the own minimum only prices the extension in Appendix 6(b).
    formulas:
      SupplyQuantityWellFormed(p in Participant, t in TradingInterval, k in Pair):
        about: True if the quantity is not negative and has the required precision.
        type: boolean
        is: |
          let quantity = PortfolioSupplyQuantity(p, t, k);
          not has(PortfolioSupplyQuantity(p, t, k)) or (quantity >= 0 and quantity == round(quantity, 3))
    checks:
      supply-quantity:
        submission: STEMSubmission
        each: PortfolioSupplyQuantity(p, t, k)
        must: SupplyQuantityWellFormed(p, t, k)
        says: A supply quantity must be given to 0.001 MWh, and may not be negative.

  "6.6.7":
    title: Limits on a demand curve
    text: A Portfolio Demand Curve may have 30 pairs.
    source: Wholesale Electricity Market Rules, clause 6.6.7, as shown in Tranche 6 Exposure Draft 1
    formulas:
      DemandCurvePairLimit:
        about: The most pairs that a Portfolio Demand Curve may have.
        unit: "1"
        is: 30
      DemandPairCountAllowed(p in Participant, t in TradingInterval):
        about: True if the demand curve has no more pairs than its limit.
        type: boolean
        is: DemandCurvePairCount(p, t) <= DemandCurvePairLimit
    checks:
      demand-pair-count:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: DemandPairCountAllowed(p, t)
        value: DemandCurvePairCount(p, t)
        limit: DemandCurvePairLimit
        says: The demand curve has too many pairs.

  "6.6.8":
    title: Pairs in a demand curve
    text: >-
      Demand prices are all different, in whole cents, and from the Minimum STEM Price to the participant's own highest price.
      Quantities are loss adjusted, to 0.001 MWh. A pair buys all of its quantity if the clearing price is below its price, none
      if above, and any part if equal.
    source: Wholesale Electricity Market Rules, clause 6.6.8, as shown in Tranche 6 Exposure Draft 1
    readings:
      - A pair buys between zero and its quantity, so a negative quantity is taken to be invalid.
    formulas:
      DemandPriceCap(p in Participant, t in TradingInterval):
        about: The highest price allowed in the Portfolio Demand Curve.
        unit: $/MWh
        is: ParticipantIntervalMaximumSTEMPrice(p, t)
      DemandPairComplete(p in Participant, t in TradingInterval, k in Pair):
        about: True unless the pair has a price without a quantity, or the reverse.
        type: boolean
        is: has(PortfolioDemandPrice(p, t, k)) == has(PortfolioDemandQuantity(p, t, k))
      DemandPriceInCents(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is in whole cents.
        type: boolean
        is: not has(PortfolioDemandPrice(p, t, k)) or PortfolioDemandPrice(p, t, k) == round(PortfolioDemandPrice(p, t, k), 2)
      DemandPriceMeetsFloor(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is not below the Minimum STEM Price.
        type: boolean
        is: not has(PortfolioDemandPrice(p, t, k)) or PortfolioDemandPrice(p, t, k) >= MinimumSTEMPrice
      DemandPriceMeetsCap(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is not above its cap.
        type: boolean
        is: not has(PortfolioDemandPrice(p, t, k)) or PortfolioDemandPrice(p, t, k) <= DemandPriceCap(p, t)
      DemandQuantityWellFormed(p in Participant, t in TradingInterval, k in Pair):
        about: True if the quantity is not negative and has the required precision.
        type: boolean
        is: |
          let quantity = PortfolioDemandQuantity(p, t, k);
          not has(PortfolioDemandQuantity(p, t, k)) or (quantity >= 0 and quantity == round(quantity, 3))
      DemandPricesDistinct(p in Participant, t in TradingInterval):
        about: True if no two demand pairs share a price.
        type: boolean
        is: |
          countDistinct(k in Pair, has(PortfolioDemandPrice(p, t, k)), PortfolioDemandPrice(p, t, k)) == DemandCurvePairCount(p, t)
      PortfolioDemandCurveValid(p in Participant, t in TradingInterval):
        about: True if the Portfolio Demand Curve meets section 6.6.
        type: boolean
        is: |
          all(k in Pair, DemandPairComplete(p, t, k) and DemandPriceInCents(p, t, k) and DemandQuantityWellFormed(p, t, k)
            and DemandPriceMeetsFloor(p, t, k) and DemandPriceMeetsCap(p, t, k))
          and DemandCurvePairCount(p, t) > 0 and DemandPairCountAllowed(p, t) and DemandPricesDistinct(p, t)
          and DemandCurveWithinLimit(p, t)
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
      demand-pair-has-quantity:
        submission: STEMSubmission
        each: PortfolioDemandPrice(p, t, k)
        must: DemandPairComplete(p, t, k)
        says: A demand pair needs a quantity.
      demand-pair-has-price:
        submission: STEMSubmission
        each: PortfolioDemandQuantity(p, t, k)
        must: DemandPairComplete(p, t, k)
        says: A demand pair needs a price.
      demand-price-cents:
        submission: STEMSubmission
        each: PortfolioDemandPrice(p, t, k)
        must: DemandPriceInCents(p, t, k)
        says: A demand price must be in whole cents.
      demand-price-floor:
        submission: STEMSubmission
        each: PortfolioDemandPrice(p, t, k)
        must: DemandPriceMeetsFloor(p, t, k)
        limit: MinimumSTEMPrice
        says: A demand price may not be below the Minimum STEM Price.
      demand-price-cap:
        submission: STEMSubmission
        each: PortfolioDemandPrice(p, t, k)
        must: DemandPriceMeetsCap(p, t, k)
        limit: DemandPriceCap(p, t)
        says: A demand price may not be above its cap.
      demand-quantity:
        submission: STEMSubmission
        each: PortfolioDemandQuantity(p, t, k)
        must: DemandQuantityWellFormed(p, t, k)
        says: A demand quantity must be given to 0.001 MWh, and may not be negative.
      demand-prices-distinct:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: DemandPricesDistinct(p, t)
        says: No two demand pairs may share a price.
