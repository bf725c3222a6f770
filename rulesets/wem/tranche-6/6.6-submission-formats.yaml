clauses:
  "6.6.1":
    edit: true
    words:
      - from: Demand Curve, and may have the participant's own lowest and highest price
        to: Demand Curve
      - from: week, and a start date whose STEM Submission Cutoff has not passed
        to: week
    source: Tranche 6 Exposure Draft 1, clause 6.6.1
    removes: [StandingSTEMReceivedAt, StandingSTEMStartAllowed, standing-stem-start]

  "6.6.1A": repealed

  "6.6.2A":
    edit: true
    words:
      - from: dual-fuel
        to: liquid-capable
    source: Tranche 6 Exposure Draft 1, clause 6.6.2A
    removes: [CanRunOnNonLiquidFuel]
    readings:
      - The new words of (d)(ii) are partly inside the strike-out in this copy. They are read as inserted.
      - A Facility needs a declaration unless the data shows that it cannot burn liquid fuel.
    formulas:
      NeedsFuelDeclaration(f in Facility):
        about: True for a Facility that the Fuel Declaration covers.
        type: boolean
        is: CanRunOnLiquidFuel(f) ?? true

  "6.6.5":
    edit: true
    words:
      - from: not below the Minimum STEM Price. Pairs above the Maximum STEM Price must fit the limit in clause 6.6.2A(d)(iii)
        to: from the Minimum STEM Price to the Alternative Maximum STEM Price
    source: Tranche 6 Exposure Draft 1, clause 6.6.5
    formulas:
      SupplyPriceMeetsCap(p in Participant, t in TradingInterval, k in Pair):
        about: True if the price is not above the Alternative Maximum STEM Price.
        type: boolean
        is: not has(PortfolioSupplyPrice(p, t, k)) or PortfolioSupplyPrice(p, t, k) <= AlternativeMaximumSTEMPrice
      PortfolioSupplyCurveValid(p in Participant, t in TradingInterval):
        about: True if the Portfolio Supply Curve meets section 6.6.
        type: boolean
        is: |
          all(k in Pair, SupplyPairComplete(p, t, k) and SupplyPriceInCents(p, t, k) and SupplyQuantityWellFormed(p, t, k)
            and SupplyPriceMeetsFloor(p, t, k) and SupplyPriceMeetsCap(p, t, k))
          and SupplyCurvePairCount(p, t) > 0 and SupplyPairCountAllowed(p, t) and SupplyPricesDistinct(p, t)
          and SupplyCurveWithinLimit(p, t) and LiquidPricedWithinLimit(p, t)
    checks:
      supply-price-cap:
        submission: STEMSubmission
        each: PortfolioSupplyPrice(p, t, k)
        must: SupplyPriceMeetsCap(p, t, k)
        limit: AlternativeMaximumSTEMPrice
        says: A supply price may not be above the Alternative Maximum STEM Price.

  "6.6.8":
    edit: true
    words:
      - from: participant's own highest price
        to: Alternative Maximum STEM Price
    source: Tranche 6 Exposure Draft 1, clause 6.6.8
    formulas:
      DemandPriceCap(p in Participant, t in TradingInterval):
        about: The highest price allowed in the Portfolio Demand Curve.
        unit: $/MWh
        is: AlternativeMaximumSTEMPrice

  "6.7.1":
    edit: true
    words:
      - from: week, and a start date at most four weeks ahead whose Bilateral Submission Cutoff has not passed
        to: week
    source: Tranche 6 Exposure Draft 1, clause 6.7.1
    removes: [StandingBilateralReceivedAt, StandingBilateralStartAllowed, standing-bilateral-start]
