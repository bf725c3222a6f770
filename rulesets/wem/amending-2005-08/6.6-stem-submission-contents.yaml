clauses:
  "6.6.1":
    title: Contents of a STEM Submission
    text: >-
      A STEM Submission covers every Trading Interval of the Trading Day, and a standing one all 336 of the Trading Week. Each
      interval has a Fuel Declaration, an Availability Declaration, a Portfolio Supply Curve and a Portfolio Demand Curve. A
      provider of Ancillary Services adds an Ancillary Service Declaration.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.1
    readings:
      - >-
        An Availability Declaration lists only what is unavailable, so it may be empty. A provider is a participant with
        Ancillary Service energy above zero.
      - The amending items for section 6.6 are numbered (2), (5), (6), (6). That changes nothing.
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
      StandingSTEMWeekLodged(p in Participant, w in TradingWeek):
        about: True if the week's STEM data is lodged as a Standing STEM Submission.
        type: boolean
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
        is: |
          SupplyCurvePairCount(p, t) > 0 and DemandCurvePairCount(p, t) > 0 and FuelDeclarationComplete(p, t)
          and (AncillaryServiceEnergy(p, t) == 0 or has(AncillaryDeclarationNonLiquid(p, t)) or has(AncillaryDeclarationLiquid(p, t)))
      STEMSubmissionComplete(p in Participant, d in TradingDay):
        about: True if all 48 Trading Intervals are complete.
        type: boolean
        is: all(t in TradingInterval(d), STEMIntervalComplete(p, t))
      StandingSTEMSubmissionComplete(p in Participant, w in TradingWeek):
        about: True if all 336 Trading Intervals are complete.
        type: boolean
        is: all(d in TradingDay(w), STEMSubmissionComplete(p, d))
      STEMSubmissionValid(p in Participant, t in TradingInterval):
        about: True if the Trading Interval's STEM data meets section 6.6.
        type: boolean
        is: |
          STEMIntervalComplete(p, t) and AncillaryDeclarationBalances(p, t)
          and PortfolioSupplyCurveValid(p, t) and PortfolioDemandCurveValid(p, t)
    checks:
      stem-interval-complete:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: STEMIntervalComplete(p, t)
        says: Each Trading Interval needs its declarations, and at least one pair in each curve.
      stem-day-complete:
        submission: STEMSubmission
        for: p in Participant, d in TradingDay
        must: STEMSubmissionComplete(p, d)
        value: size(TradingInterval(d).filter(t, STEMIntervalComplete(p, t)))
        limit: size(TradingInterval(d))
        says: A STEM Submission must be complete for all 48 Trading Intervals.
      standing-stem-week-complete:
        submission: Records
        each: StandingSTEMWeekLodged(p, w)
        when: StandingSTEMWeekLodged(p, w)
        must: StandingSTEMSubmissionComplete(p, w)
        says: A Standing STEM Submission must be complete for all 336 Trading Intervals of the week.

  "6.6.2A":
    title: Declarations and quantity limits
    text: >-
      The Fuel Declaration says which dual-fuel facilities are assumed to burn liquid fuel. The Availability Declaration gives
      any energy assumed unavailable, and the Ancillary Service Declaration splits the Ancillary Service energy by fuel. A
      supply curve may total no more than the Maximum Supply Capability less those two declarations, or zero if that is greater.
      Its pairs above the Maximum STEM Price may total no more than the capability of the facilities declared on liquid fuel,
      less their part of the two declarations. A demand curve may total no more than the Maximum Consumption Capability.
    source: Amending Rules of 26 August 2005, item 48, clause 6.6.2A
    readings:
      - >-
        The Maximum Supply Capability is already net of Ancillary Service energy, and (d)(ii) deducts the declaration of that
        energy again. Its items 2 and 3 are joined by "and". Both are deducted as written, so that energy counts twice.
      - >-
        The comment to clause 6.3A.2 counts liquid-only facilities toward the liquid-priced limit, but this clause does not. The
        clause is followed.
      - The liquid-priced limit has no floor, so a negative one would reject a curve with no such pairs. It is floored at zero.
      - >-
        An Availability Declaration covers every generator but starts from 6.3A.2(d), which only dual-fuel ones have. It is data
        for any generator. It is made only when above zero, and only providers make an Ancillary Service Declaration, so an
        absent one is zero.
      - A curve "may" have one or more pairs, but the comments treat one as required. It may be of zero quantity.
      - The Maximum Consumption Quantity in (e)(ii) is read as the Maximum Consumption Capability.
    inputs:
      DeclaredLiquidFuel(f in Facility, t in TradingInterval):
        about: True if the Facility is declared to be running on liquid fuel.
        type: boolean
      AvailabilityDeclaration(f in Facility, t in TradingInterval):
        about: The energy declared not to be available from the Facility.
        unit: MWh
      AncillaryDeclarationNonLiquid(p in Participant, t in TradingInterval):
        about: The energy held back for Ancillary Services on non-liquid fuel.
        unit: MWh
      AncillaryDeclarationLiquid(p in Participant, t in TradingInterval):
        about: The energy held back for Ancillary Services on liquid fuel.
        unit: MWh
    functions:
      isDualFuel(f):
        about: True for a Facility that can run on both kinds of fuel.
        is: CanRunOnLiquidFuel(f) and CanRunOnNonLiquidFuel(f)
    formulas:
      FuelDeclarationComplete(p in Participant, t in TradingInterval):
        about: True if a fuel is declared for every Facility that needs one.
        type: boolean
        is: all(f in Facility, Owner(f) == p and isDualFuel(f), has(DeclaredLiquidFuel(f, t)))
      AncillaryDeclaration(p in Participant, t in TradingInterval):
        about: The whole Ancillary Service Declaration.
        unit: MWh
        is: (AncillaryDeclarationNonLiquid(p, t) ?? 0) + (AncillaryDeclarationLiquid(p, t) ?? 0)
      AncillaryDeclarationBalances(p in Participant, t in TradingInterval):
        about: True if the declaration adds up to the Ancillary Service energy.
        type: boolean
        is: AncillaryDeclaration(p, t) == AncillaryServiceEnergy(p, t)
      SupplyCurveQuantityLimit(p in Participant, t in TradingInterval):
        about: The most that the Portfolio Supply Curve may total.
        unit: MWh
        is: |
          max(0, MSC(p, t) - sum(f in Facility, Owner(f) == p, AvailabilityDeclaration(f, t) ?? 0) - AncillaryDeclaration(p, t))
      LiquidPricedQuantityLimit(p in Participant, t in TradingInterval):
        about: The most that may be priced above the Maximum STEM Price.
        unit: MWh
        is: |
          max(0,
            sum(f in Facility, Owner(f) == p and isDualFuel(f) and DeclaredLiquidFuel(f, t),
              LiquidSupplyCapability(f, t) - (AvailabilityDeclaration(f, t) ?? 0))
            - (AncillaryDeclarationLiquid(p, t) ?? 0))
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
      availability-declaration:
        submission: STEMSubmission
        each: AvailabilityDeclaration(f, t)
        must: AvailabilityDeclaration(f, t) >= 0
        limit: 0
        says: The energy declared to be unavailable may not be negative.
      ancillary-declaration:
        submission: STEMSubmission
        for: p in Participant, t in TradingInterval
        must: AncillaryDeclarationBalances(p, t)
        value: AncillaryDeclaration(p, t)
        limit: AncillaryServiceEnergy(p, t)
        says: The Ancillary Service Declaration must add up to the Ancillary Service energy.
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
