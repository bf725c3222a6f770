clauses:
  "7A.3.1":
    title: Loss Factor Adjusted Prices
    text: The IMO adjusts the price of each pair for losses, except in the Verve Energy Balancing Portfolio.
    source: Balancing Market draft rules of 2011, clause 7A.3.1
    readings:
      - >-
        The clause says "consent" for "convert" and names the Retail Corporation. The extract has no glossary, so the adjustment
        is taken to be division by the Loss Factor, unrounded and uncapped.
    inputs:
      BalancingPairPrice(f in Facility, t in TradingInterval, k in Pair):
        about: The price of a Balancing Price-Quantity Pair. Pairs may be numbered in any order.
        unit: $/MWh
      BalancingPairQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's own quantity, not a running total.
        unit: MW
    formulas:
      LossFactorAdjustedPrice(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's price at the Reference Node.
        unit: $/MWh
        is: |
          if not has(BalancingPairPrice(f, t, k)) and not has(BalancingPairQuantity(f, t, k)) { nil }
          else if isPortfolio(f) { BalancingPairPrice(f, t, k) }
          else { BalancingPairPrice(f, t, k) / LossFactor(f) }
  "7A.3.2":
    title: The Balancing Merit Order
    text: >-
      The BMO lists every pair from the lowest adjusted price to the highest. Where System Management has forecast a Non-Scheduled
      Generator's output, the forecast replaces the quantity submitted.
    source: Balancing Market draft rules of 2011, clause 7A.3.2
    readings:
      - Such a generator is expected to have one pair. If it has more, the cheapest carries the whole forecast.
      - Every pair in the data is ranked. Give the portfolio its own pairs, and none to the units inside it.
    inputs:
      ForecastEOIQuantity(f in Facility, t in TradingInterval):
        about: System Management's forecast of a Non-Scheduled Generator's output; left out where there is none.
        unit: MW
    formulas:
      BalancingPairPlace(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's place among the Facility's own, from the cheapest.
        unit: "1"
        is: rank(k in Pair, has(LossFactorAdjustedPrice(f, t, k)), by(LossFactorAdjustedPrice(f, t, k)))
      BMORank(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's place in the Balancing Merit Order, from 1.
        unit: "1"
        is: |
          rank(f in Facility, k in Pair, has(LossFactorAdjustedPrice(f, t, k)),
            by(LossFactorAdjustedPrice(f, t, k), LosesBMOTies(f, t), desc(TieBreakNumber(f, TradingDay(t)))))
      BMOQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's quantity in the Balancing Merit Order.
        unit: MW
        is: |
          if not has(LossFactorAdjustedPrice(f, t, k)) { nil }
          else if not (isNonScheduledGenerator(f) and has(ForecastEOIQuantity(f, t))) { BalancingPairQuantity(f, t, k) }
          else if BalancingPairPlace(f, t, k) == 1 { ForecastEOIQuantity(f, t) }
          else { 0 }
  "7A.3.3":
    title: Ties in the Balancing Merit Order
    text: >-
      Among equal prices, a Facility goes last if it fails the Balancing Facility Requirements, is under a condition, or is
      providing an Ancillary Service. Otherwise the highest number in the day's random draw goes first.
    source: Balancing Market draft rules of 2011, clause 7A.3.3
    readings:
      - >-
        Paragraph (d) refers to itself, no order is given among paragraphs (a) to (c), and the draw is marked as still to be
        settled. Those three make one class that goes last, and the draw decides within each class.
    inputs:
      FailsBalancingRequirements(f in Facility):
        about: True if the Facility fails the Balancing Facility Requirements or is under a condition of clause 7A.1.8(b).
        type: boolean
      ProvidesLoadFollowing(f in Facility, t in TradingInterval):
        about: True if the Facility is providing Load Following.
        type: boolean
      ProvidesOtherAncillaryService(f in Facility, t in TradingInterval):
        about: True if the Facility is providing any other Ancillary Service.
        type: boolean
    formulas:
      LosesBMOTies(f in Facility, t in TradingInterval):
        about: True if the Facility goes behind others at the same price.
        type: boolean
        is: FailsBalancingRequirements(f) or ProvidesLoadFollowing(f, t) or ProvidesOtherAncillaryService(f, t)
  "7A.3.6":
    title: The provisional Balancing Price
    text: >-
      The IMO makes a provisional Pricing BMO from System Management's estimates, and reads a provisional price from it at the
      estimated Relevant Dispatch Quantity. It publishes that price by the end of the Trading Day on which the estimates arrive.
    source: Balancing Market draft rules of 2011, clause 7A.3.6
    readings:
      - >-
        The price is read as under clause 7A.3.8. If no time of arrival is given, the estimates are taken to arrive when they are
        due.
    inputs:
      ProvisionalPricingBMOQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's quantity in the provisional Pricing BMO.
        unit: MW
      EstimatedRelevantDispatchQuantity(t in TradingInterval):
        about: System Management's first estimate of the Relevant Dispatch Quantity.
        unit: MW
      DispatchQuantityEstimatesReceivedAt(d in TradingDay):
        about: When the estimates for the Trading Day reached the IMO.
        type: datetime
    formulas:
      ProvisionalBalancingPrice(t in TradingInterval):
        about: The Balancing Price as first published.
        unit: $/MWh
        is: |
          min(f in Facility, k in Pair,
            has(LossFactorAdjustedPrice(f, t, k)) and ProvisionalPricingBMOQuantity(f, t, k) > 0
              and running(f in Facility, k in Pair, has(LossFactorAdjustedPrice(f, t, k)), ProvisionalPricingBMOQuantity(f, t, k),
                by(LossFactorAdjustedPrice(f, t, k))) >= EstimatedRelevantDispatchQuantity(t),
            LossFactorAdjustedPrice(f, t, k))
          ?? max(f in Facility, k in Pair, has(LossFactorAdjustedPrice(f, t, k)) and ProvisionalPricingBMOQuantity(f, t, k) > 0,
            LossFactorAdjustedPrice(f, t, k))
    timelines:
      ProvisionalBalancingPriceDeadline(d in TradingDay):
        about: When the Trading Day's provisional prices are due.
        who: IMO
        what: Publish the provisional Balancing Prices
        is: end(TradingDay(DispatchQuantityEstimatesReceivedAt(d) ?? DispatchQuantityEstimateDeadline(d)))
  "7A.3.8":
    title: The Balancing Price
    text: >-
      The Balancing Price is the adjusted price at which the Pricing BMO meets the Relevant Dispatch Quantity, unless clause
      7A.3.11 applies.
    source: Balancing Market draft rules of 2011, clause 7A.3.8
    readings:
      - The extract does not say how the Pricing BMO differs from the BMO, so its quantities are supplied.
      - >-
        Nor does it say what happens when demand ends exactly on a step or exceeds supply. The price is that of the first pair
        with a quantity at which the running total reaches demand, or else that of the dearest pair with a quantity.
    inputs:
      PricingBMOQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's quantity in the Pricing BMO.
        unit: MW
      RelevantDispatchQuantity(t in TradingInterval):
        about: The total output at which the Pricing BMO is read.
        unit: MW
    formulas:
      PricingBMORunningTotal(f in Facility, t in TradingInterval, k in Pair):
        about: The Pricing BMO's quantity up to and including the pair.
        unit: MW
        is: |
          running(f in Facility, k in Pair, has(LossFactorAdjustedPrice(f, t, k)), PricingBMOQuantity(f, t, k),
            by(LossFactorAdjustedPrice(f, t, k)))
      PricingBMOPrice(t in TradingInterval):
        about: The price at which the Pricing BMO meets demand.
        unit: $/MWh
        is: |
          min(f in Facility, k in Pair,
            has(LossFactorAdjustedPrice(f, t, k)) and PricingBMOQuantity(f, t, k) > 0
              and PricingBMORunningTotal(f, t, k) >= PricingDemand(t),
            LossFactorAdjustedPrice(f, t, k))
          ?? max(f in Facility, k in Pair, has(LossFactorAdjustedPrice(f, t, k)) and PricingBMOQuantity(f, t, k) > 0,
            LossFactorAdjustedPrice(f, t, k))
      BalancingPrice(t in TradingInterval):
        about: The price of energy in the Balancing Market.
        unit: $/MWh
        is: |
          let d = TradingDay(t);
          if PricingBMOAvailable(t) { PricingBMOPrice(t) }
          else if BMOAvailable(t) { BMOPrice(t) }
          else { BalancingPrice(prev(t, 48 * daysBetween(BalancingPriceFallbackDay(d), d))) }
  "7A.3.11":
    title: When the price cannot be found in time
    text: >-
      The latest forecast stands in for a missing Relevant Dispatch Quantity. The latest BMO, or else the Forecast BMO, stands in
      for a missing Pricing BMO. With no merit order at all, the price is that of the same interval on the latest earlier day of
      the same kind, Business Day or not.
    source: Balancing Market draft rules of 2011, clause 7A.3.11
    readings:
      - >-
        Paragraphs (b) and (d) have the same condition, and (c) overlaps both. They are read as the order of preference given
        here. The pairs supplied are those of the best order that exists.
      - >-
        Unlike clause 6.14.2, paragraph (e) does not ask for the same weekday. A Trading Day is classed by the date on which it
        starts, and the earlier price is used even if it was itself a fallback.
      - Clause 7A.3.12 makes the published price final. It cites clause 9.2.1 for disputes, which is read as section 9.21.
    inputs:
      RelevantDispatchQuantityAvailable(t in TradingInterval):
        about: True if the Relevant Dispatch Quantity arrived in time.
        type: boolean
      PricingBMOAvailable(t in TradingInterval):
        about: True if the Pricing BMO could be made in time.
        type: boolean
      BMOAvailable(t in TradingInterval):
        about: True if there is a BMO or a Forecast BMO.
        type: boolean
      ForecastRelevantDispatchQuantity(t in TradingInterval):
        about: The latest forecast of the Relevant Dispatch Quantity.
        unit: MW
    formulas:
      PricingDemand(t in TradingInterval):
        about: The Relevant Dispatch Quantity, or its forecast if it is not available.
        unit: MW
        is: if RelevantDispatchQuantityAvailable(t) { RelevantDispatchQuantity(t) } else { ForecastRelevantDispatchQuantity(t) }
      BMORunningTotal(f in Facility, t in TradingInterval, k in Pair):
        about: The BMO's quantity up to and including the pair, in order of price.
        unit: MW
        is: |
          running(f in Facility, k in Pair, has(BMOQuantity(f, t, k)), BMOQuantity(f, t, k), by(LossFactorAdjustedPrice(f, t, k)))
      BMOPrice(t in TradingInterval):
        about: The price at which the BMO meets demand.
        unit: $/MWh
        is: |
          min(f in Facility, k in Pair,
            has(BMOQuantity(f, t, k)) and BMOQuantity(f, t, k) > 0 and BMORunningTotal(f, t, k) >= PricingDemand(t),
            LossFactorAdjustedPrice(f, t, k))
          ?? max(f in Facility, k in Pair, has(BMOQuantity(f, t, k)) and BMOQuantity(f, t, k) > 0, LossFactorAdjustedPrice(f, t, k))
      BalancingPriceFallbackDay(d in TradingDay):
        about: The earlier day whose prices stand in for this day's.
        type: TradingDay
        is: latest(e in before(d), (e in BusinessDay) == (d in BusinessDay))
  "7A.3.15":
    title: Expected Balancing quantities
    text: >-
      With each Balancing Forecast, the IMO tells each participant what the Forecast Pricing BMO expects of it or, failing that,
      what the latest Forecast BMO does.
    source: Balancing Market draft rules of 2011, clause 7A.3.15
    readings:
      - >-
        The order is filled up to the forecast Relevant Dispatch Quantity. Clauses 7.11.5(g), 7.11.6(dA) and 7A.2.7(a) cite
        numbers that do not exist, and are read as meaning these quantities.
    inputs:
      ForecastPricingBMOAvailable(t in TradingInterval):
        about: True if there is a Forecast Pricing BMO.
        type: boolean
      ForecastPricingBMOQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's quantity in the Forecast Pricing BMO.
        unit: MW
    formulas:
      ForecastOrderQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's quantity in the best forecast order that exists.
        unit: MW
        is: |
          if not has(BMOQuantity(f, t, k)) { nil }
          else if ForecastPricingBMOAvailable(t) { ForecastPricingBMOQuantity(f, t, k) }
          else { BMOQuantity(f, t, k) }
      ExpectedPairQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: How much of the pair the forecast calls on.
        unit: MW
        is: |
          let quantity = ForecastOrderQuantity(f, t, k);
          let total = running(f in Facility, k in Pair, has(ForecastOrderQuantity(f, t, k)), ForecastOrderQuantity(f, t, k),
            by(BMORank(f, t, k)));
          if has(ForecastOrderQuantity(f, t, k)) { max(0, min(quantity, ForecastRelevantDispatchQuantity(t) - (total - quantity))) }
          else { nil }
      ExpectedBalancingQuantity(p in Participant, t in TradingInterval):
        about: The output expected of the Participant.
        unit: MW
        is: sum(f in Facility, Owner(f) == p, sum(k in Pair, has(ExpectedPairQuantity(f, t, k)), ExpectedPairQuantity(f, t, k)))
  "7A.3.19":
    title: Bids and Offers
    text: For settlement, the IMO turns each submission but the portfolio's into Bids and Offers, measured from the Resource Plan.
    source: Balancing Market draft rules of 2011, clause 7A.3.19
    readings:
      - >-
        No method is given. With the pairs stacked by price, what lies below the planned level is a Bid and the rest is an Offer.
        A Facility in no plan needs a level of zero.
    inputs:
      ResourcePlanTarget(f in Facility, t in TradingInterval):
        about: The output that the Resource Plan sets for the end of the interval.
        unit: MW
    formulas:
      BalancingBidQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The part of the pair below the planned level.
        unit: MW
        is: |
          let quantity = BalancingPairQuantity(f, t, k);
          if isPortfolio(f) or not has(BalancingPairTop(f, t, k)) { nil }
          else { max(0, min(quantity, ResourcePlanTarget(f, t) - (BalancingPairTop(f, t, k) - quantity))) }
      BalancingOfferQuantity(f in Facility, t in TradingInterval, k in Pair):
        about: The part of the pair above the planned level.
        unit: MW
        is: if has(BalancingBidQuantity(f, t, k)) { BalancingPairQuantity(f, t, k) - BalancingBidQuantity(f, t, k) } else { nil }
