clauses:
  "6.6.1":
    title: Contents of a STEM Submission
    text: >-
      Each Trading Interval included has a Fuel Declaration, a Portfolio Supply Curve and a Portfolio Demand Curve, and may have
      the participant's own lowest and highest price. Standing data names its day of the week, and a start date whose STEM
      Submission Cutoff has not passed.
    source: Wholesale Electricity Market Rules, clause 6.6.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - The text on standing data speaks of a Standing Bilateral Submission. A Standing STEM Submission is meant.
    inputs:
      PortfolioSupplyPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of a pair in the Portfolio Supply Curve.
        unit: $/MWh
      PortfolioSupplyQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The loss adjusted quantity of a pair in the Portfolio Supply Curve.
        unit: MWh
      PortfolioDemandPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The price of a pair in the Portfolio Demand Curve.
        unit: $/MWh
      PortfolioDemandQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The loss adjusted quantity of a pair in the Portfolio Demand Curve, as a positive amount.
        unit: MWh
      StandingSTEMReceivedAt(s in StandingSubmission):
        about: When AEMO received the Standing STEM Submission.
        type: datetime
    formulas:
      SupplyCurvePairCount(p in Participant, t in TradingInterval):
        about: How many pairs the Portfolio Supply Curve has.
        unit: "1"
        is: count(k in Pair, has(PortfolioSupplyPrice(p, t, k)))
      DemandCurvePairCount(p in Participant, t in TradingInterval):
        about: How many pairs the Portfolio Demand Curve has.
        unit: "1"
        is: count(k in Pair, has(PortfolioDemandPrice(p, t, k)))
      STEMIntervalComplete(p in Participant, t in TradingInterval):
        about: True if the Trading Interval has its declarations and both curves.
        type: boolean
        is: SupplyCurvePairCount(p, t) > 0 and DemandCurvePairCount(p, t) > 0 and FuelDeclarationComplete(p, t)
      StandingSTEMStartAllowed(s in StandingSubmission):
        about: True if the start date is still open for submissions.
        type: boolean
        is: StandingSTEMReceivedAt(s) < STEMSubmissionCloses(StandingSubmissionStartDate(s))
      STEMSubmissionValid(p in Participant, t in TradingInterval):
        about: True if the Trading Interval's STEM data meets section 6.6.
        type: boolean
        is: STEMIntervalComplete(p, t) and PortfolioSupplyCurveValid(p, t) and PortfolioDemandCurveValid(p, t)
    checks:
      stem-interval-complete:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: STEMIntervalComplete(p, t)
        says: Each Trading Interval needs its declarations, and at least one pair in each curve.
      standing-stem-start:
        submission: Records
        each: StandingSTEMReceivedAt(s)
        must: StandingSTEMStartAllowed(s)
        says: Standing STEM data must start on a Trading Day whose cutoff has not passed.

  "6.6.1A":
    title: A participant's own price limits
    text: >-
      A participant that names no lowest or highest price of its own is given the Minimum STEM Price or the Alternative Maximum
      STEM Price.
    source: Wholesale Electricity Market Rules, clause 6.6.1A, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        A price that the participant names is supplied as data, and takes the place of the formula. The Glossary keeps it within
        the market's limits.
    formulas:
      ParticipantIntervalMinimumSTEMPrice(p in Participant, t in TradingInterval):
        about: The Participant's own lowest price.
        unit: $/MWh
        is: MinimumSTEMPrice
      ParticipantIntervalMaximumSTEMPrice(p in Participant, t in TradingInterval):
        about: The Participant's own highest price.
        unit: $/MWh
        is: AlternativeMaximumSTEMPrice
      OwnPriceLimitsAllowed(p in Participant, t in TradingInterval):
        about: True if the Participant's own limits lie within the market's.
        type: boolean
        is: |
          ParticipantIntervalMinimumSTEMPrice(p, t) >= MinimumSTEMPrice
          and ParticipantIntervalMaximumSTEMPrice(p, t) <= AlternativeMaximumSTEMPrice
    checks:
      own-price-limits:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        given: [ParticipantIntervalMinimumSTEMPrice, ParticipantIntervalMaximumSTEMPrice]
        must: OwnPriceLimitsAllowed(p, t)
        limit: |
          ParticipantIntervalMinimumSTEMPrice(p, t) < MinimumSTEMPrice ? MinimumSTEMPrice : AlternativeMaximumSTEMPrice
        says: A participant's own price limits must lie within the market's.

  "6.6.2A":
    title: Declarations and quantity limits
    text: >-
      The Fuel Declaration says which dual-fuel facilities are assumed to burn liquid fuel. A supply curve may total no more
      than the Maximum Supply Capability. Its pairs above the Maximum STEM Price may total no more than the capability of the
      facilities declared on liquid fuel. A demand curve may total no more than the Maximum Consumption Capability.
    source: Wholesale Electricity Market Rules, clause 6.6.2A, as shown in Tranche 6 Exposure Draft 1
    readings:
      - A curve "may" have one or more pairs, but the note to clause 6.3A.3 treats one as required. It may be of zero quantity.
      - >-
        Until Tranche 6 only dual-fuel facilities are declared, so a liquid-only Facility adds nothing to the liquid-priced
        limit. That draft calls this a manifest error.
    inputs:
      DeclaredLiquidFuel(f in Facility, t in TradingInterval):
        about: True if the Facility is declared to be running on liquid fuel.
        type: boolean
      CanRunOnLiquidFuel(f in Facility):
        about: True if the Facility is registered as able to run on liquid fuel.
        type: boolean
      CanRunOnNonLiquidFuel(f in Facility):
        about: True if the Facility is registered as able to run on non-liquid fuel.
        type: boolean
    formulas:
      NeedsFuelDeclaration(f in Facility):
        about: True for a Facility that the Fuel Declaration covers.
        type: boolean
        is: CanRunOnLiquidFuel(f) and CanRunOnNonLiquidFuel(f)
      FuelDeclarationComplete(p in Participant, t in TradingInterval):
        about: True if a fuel is declared for every Facility that needs one.
        type: boolean
        is: all(f in Facility, Owner(f) == p and NeedsFuelDeclaration(f), has(DeclaredLiquidFuel(f, t)))
      SupplyCurveQuantityLimit(p in Participant, t in TradingInterval):
        about: The most that the Portfolio Supply Curve may total.
        unit: MWh
        is: MSC(p, t)
      LiquidPricedQuantityLimit(p in Participant, t in TradingInterval):
        about: The most that may be priced above the Maximum STEM Price.
        unit: MWh
        is: sum(f in Facility, Owner(f) == p and NeedsFuelDeclaration(f) and DeclaredLiquidFuel(f, t), MFSC_TI(f, t))
      TotalPortfolioSupplyQuantity(p in Participant, t in TradingInterval):
        about: The whole Portfolio Supply Curve.
        unit: MWh
        is: sum(k in Pair, has(PortfolioSupplyQuantity(p, t, k)), PortfolioSupplyQuantity(p, t, k))
      TotalPortfolioDemandQuantity(p in Participant, t in TradingInterval):
        about: The whole Portfolio Demand Curve.
        unit: MWh
        is: sum(k in Pair, has(PortfolioDemandQuantity(p, t, k)), PortfolioDemandQuantity(p, t, k))
      LiquidPricedQuantity(p in Participant, t in TradingInterval):
        about: The supply priced above the Maximum STEM Price.
        unit: MWh
        is: |
          sum(k in Pair, has(PortfolioSupplyPrice(p, t, k)) and PortfolioSupplyPrice(p, t, k) > MaximumSTEMPrice,
            PortfolioSupplyQuantity(p, t, k))
      SupplyCurveWithinLimit(p in Participant, t in TradingInterval):
        about: True if the supply curve's total is allowed.
        type: boolean
        is: TotalPortfolioSupplyQuantity(p, t) <= SupplyCurveQuantityLimit(p, t)
      LiquidPricedWithinLimit(p in Participant, t in TradingInterval):
        about: True if the supply priced above the Maximum STEM Price is allowed.
        type: boolean
        is: LiquidPricedQuantity(p, t) <= LiquidPricedQuantityLimit(p, t)
      DemandCurveWithinLimit(p in Participant, t in TradingInterval):
        about: True if the demand curve's total is allowed.
        type: boolean
        is: TotalPortfolioDemandQuantity(p, t) <= MCC(p, t)
    checks:
      supply-total:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: SupplyCurveWithinLimit(p, t)
        value: TotalPortfolioSupplyQuantity(p, t)
        limit: SupplyCurveQuantityLimit(p, t)
        says: The supply curve may not total more than its limit.
      liquid-priced-total:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: LiquidPricedWithinLimit(p, t)
        value: LiquidPricedQuantity(p, t)
        limit: LiquidPricedQuantityLimit(p, t)
        says: Supply priced above the Maximum STEM Price may not exceed what is declared on liquid fuel.
      demand-total:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: DemandCurveWithinLimit(p, t)
        value: TotalPortfolioDemandQuantity(p, t)
        limit: MCC(p, t)
        says: The demand curve may not total more than the Maximum Consumption Capability.

  "6.6.10":
    title: Treating a Facility as dual-fuel
    text: >-
      AEMO may treat a Scheduled Facility that cannot burn liquid fuel as dual-fuel only on evidence of three things. Another
      user has agreed to release fuel to it, that user would then burn liquid fuel, and the Facility's short run marginal cost
      would be above the Maximum STEM Price.
    source: Wholesale Electricity Market Rules, clause 6.6.10, as shown in Tranche 6 Exposure Draft 1
    readings:
      - A Scheduled Generator, as classed before the new market, counts as a Scheduled Facility.
    inputs:
      HasFuelReleaseArrangement(f in Facility):
        about: True if a fuel user has agreed to release fuel for the Facility.
        type: boolean
      FuelUserWouldBurnLiquid(f in Facility):
        about: True if the release would make that user burn liquid fuel.
        type: boolean
      ReleasedFuelMarginalCost(f in Facility):
        about: The Facility's short run marginal cost on the released fuel.
        unit: $/MWh
    formulas:
      DeemedDualFuelAllowed(f in Facility):
        about: True if AEMO may approve the application.
        type: boolean
        is: |
          FacilityClass(f) in ["Scheduled Facility", "Scheduled Generator"] and not CanRunOnLiquidFuel(f)
          and HasFuelReleaseArrangement(f) and FuelUserWouldBurnLiquid(f) and ReleasedFuelMarginalCost(f) > MaximumSTEMPrice
    checks:
      deemed-dual-fuel:
        submission: Records
        each: HasFuelReleaseArrangement(f)
        must: DeemedDualFuelAllowed(f)
        says: Dual-fuel treatment needs a fuel release that puts the marginal cost above the Maximum STEM Price.
