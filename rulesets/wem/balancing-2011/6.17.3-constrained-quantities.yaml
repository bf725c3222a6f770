clauses:
  "6.17.3":
    title: Constrained on quantities and prices
    text: >-
      A Scheduled Generator's Upwards Out of Merit Generation is assigned to its pairs priced above the Balancing Price, cheapest
      first. Each takes at most what it could have supplied under the ramp limit, and is compensated at its adjusted price less
      the Balancing Price. Network control energy and upward load following do not qualify, and come off the pairs in the same
      order. What remains is loss adjusted.
    source: Balancing Market draft rules of 2011, clause 6.17.3
    readings:
      - >-
        The extract prints two clauses with this number. This is the first. It spells one quantity ConQ1, ConQG1, ConQGN and
        ConGN, which are all ConQ here.
      - >-
        No formula is given for the most that a pair could supply. It is the energy of ramping from the SOI Quantity towards the
        pair's top, less that of ramping towards its bottom. What no pair can take is unpaid.
      - >-
        As written, paragraph (g) takes the whole non-qualifying amount from every pair, and paragraph (h) misses it. Only the
        remainder is carried to the next pair, and the Loss Factor is applied last.
      - The terms also carry the portfolio's quantities and prices, which clause 6.17.5 finds by the same steps.
    formulas:
      BalancingPairTop(f in Facility, t in TradingInterval, k in Pair):
        about: The output at which the pair is used up, with the Facility's pairs stacked by price.
        unit: MW
        is: |
          running(k in Pair, has(LossFactorAdjustedPrice(f, t, k)), BalancingPairQuantity(f, t, k),
            by(LossFactorAdjustedPrice(f, t, k)))
      EnergyToPairTop(f in Facility, t in TradingInterval, k in Pair):
        about: The interval's energy if output ramps towards the top of the pair.
        unit: MWh
        is: if has(BalancingPairTop(f, t, k)) { energyTowards(f, t, BalancingPairTop(f, t, k)) } else { nil }
      EnergyToPairBottom(f in Facility, t in TradingInterval, k in Pair):
        about: The interval's energy if output ramps towards the bottom of the pair.
        unit: MWh
        is: |
          if has(BalancingPairTop(f, t, k)) { energyTowards(f, t, BalancingPairTop(f, t, k) - BalancingPairQuantity(f, t, k)) }
          else { nil }
      NonQualifyingConstrainedOnGeneration(f in Facility, t in TradingInterval):
        about: Upward energy that is paid for as a service, and so earns no compensation.
        unit: MWh
        is: |
          if isPortfolio(f) { PortfolioNonQualifyingConstrainedOnGeneration(t) }
          else if IsBalancingFacility(f) { NetworkControlEnergy(f, t) + UpwardLFASEnablement(f, t) }
          else { nil }
      ConQ(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's loss-adjusted Constrained On Quantity.
        unit: MWh
        is: |
          // The pair covers a band of the energy above the in-merit level. Its share is the part of that band
          // which lies above the non-qualifying energy and below the out of merit energy.
          let inMerit = energyTowards(f, t, InMeritQuantity(f, t));
          let high = min(EnergyToPairTop(f, t, k) - inMerit, UpwardsOutOfMeritGeneration(f, t));
          let low = max(EnergyToPairBottom(f, t, k) - inMerit, NonQualifyingConstrainedOnGeneration(f, t));
          if not has(LossFactorAdjustedPrice(f, t, k)) { nil }
          else if has(ConP(f, t, k)) { max(0, high - low) * LossFactor(f) }
          else { 0 }
      ConP(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's Constrained On Compensation Price; no value if it cannot be constrained on.
        unit: $/MWh
        is: |
          if has(LossFactorAdjustedPrice(f, t, k)) and HasConstrainedQuantities(f) and not isNonScheduledGenerator(f)
            and LossFactorAdjustedPrice(f, t, k) > BalancingPrice(t) { LossFactorAdjustedPrice(f, t, k) - BalancingPrice(t) }
          else { nil }
  "6.17.4":
    title: Constrained off quantities and prices
    text: >-
      A Scheduled Generator's Downwards Out of Merit Generation is assigned to its pairs priced below the Balancing Price, dearest
      first. Each takes at most what it could have shed under the ramp limit, and is compensated at the Balancing Price less its
      adjusted price. Network control energy and downward load following do not qualify, and come off the pairs in the same order.
      What remains is loss adjusted.
    source: Balancing Market draft rules of 2011, clause 6.17.4
    readings:
      - >-
        The extract prints two clauses with this number. This is the first. Its ramp limit, deduction and Loss Factor are read as
        in clause 6.17.3.
      - >-
        A pair priced exactly at the Balancing Price is in the Theoretical Energy Schedule but cannot be constrained off, so a
        part-loaded marginal unit is compensated on its cheaper pairs. This looks like a fault of design, and is encoded as
        written.
      - >-
        The citation 17.4(a) is read as 6.17.4(a). The test for a second pair compares with CoffQG2, the quantity being defined,
        and is read as CoffQ1.
      - The terms also carry the results of clauses 6.17.4B and 6.17.6A.
    formulas:
      BelowPriceQuantity(f in Facility, t in TradingInterval):
        about: The total of the Facility's pairs priced below the Balancing Price.
        unit: MW
        is: |
          sum(k in Pair, has(LossFactorAdjustedPrice(f, t, k)) and LossFactorAdjustedPrice(f, t, k) < BalancingPrice(t),
            BalancingPairQuantity(f, t, k))
      NonQualifyingConstrainedOffGeneration(f in Facility, t in TradingInterval):
        about: Downward energy that is paid for as a service, and so earns no compensation.
        unit: MWh
        is: |
          if isPortfolio(f) { PortfolioNonQualifyingConstrainedOffGeneration(t) }
          else if IsBalancingFacility(f) { NetworkControlReduction(f, t) + DownwardLFASEnablement(f, t) }
          else { nil }
      CoffQ(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's loss-adjusted Constrained Off Quantity.
        unit: MWh
        is: |
          // As for ConQ, with the bands measured downwards from the top of the pairs below the price.
          let belowPrice = energyTowards(f, t, BelowPriceQuantity(f, t));
          let high = min(belowPrice - EnergyToPairBottom(f, t, k), DownwardsOutOfMeritGeneration(f, t));
          let low = max(belowPrice - EnergyToPairTop(f, t, k), NonQualifyingConstrainedOffGeneration(f, t));
          if not has(LossFactorAdjustedPrice(f, t, k)) { nil }
          else if not has(CoffP(f, t, k)) { 0 }
          else if isNonScheduledGenerator(f) { NonScheduledCoffQ(f, t) }
          else { max(0, high - low) * LossFactor(f) }
      CoffP(f in Facility, t in TradingInterval, k in Pair):
        about: The pair's Constrained Off Compensation Price; no value if it cannot be constrained off.
        unit: $/MWh
        is: |
          if not has(LossFactorAdjustedPrice(f, t, k)) or not HasConstrainedQuantities(f) { nil }
          else if isNonScheduledGenerator(f) { NonScheduledCoffP(f, t, k) }
          else if LossFactorAdjustedPrice(f, t, k) < BalancingPrice(t) { BalancingPrice(t) - LossFactorAdjustedPrice(f, t, k) }
          else { nil }
  "6.17.4A":
    title: Units in the portfolio
    text: A unit in the Verve Energy Balancing Portfolio has no constrained quantities of its own.
    source: Balancing Market draft rules of 2011, clause 6.17.4A
    readings:
      - The clause names 6.17.4 and 6.17.4B, but it is clause 6.17.3 that is made subject to it. It is applied to all three.
    formulas:
      HasConstrainedQuantities(f in Facility):
        about: True for a Balancing Facility, which a unit inside the portfolio is not.
        type: boolean
        is: IsBalancingFacility(f)
  "6.17.4B":
    title: A Non-Scheduled Generator constrained off
    text: >-
      A Non-Scheduled Generator's constrained off quantity is all of its Downwards Out of Merit Generation, loss adjusted. The
      price is its bid price.
    source: Balancing Market draft rules of 2011, clause 6.17.4B
    readings:
      - The clause is printed as 6.17.4.2B.
      - >-
        The price is the bid itself, not the Balancing Price less the bid, so a generator that bids below zero pays for being
        curtailed. This is probably a slip, and is encoded as written, with the price as submitted.
      - Such a generator is expected to have one pair. If it has more, the cheapest is used.
    formulas:
      NonScheduledCoffQ(f in Facility, t in TradingInterval):
        about: The Constrained Off Quantity of a Non-Scheduled Generator.
        unit: MWh
        is: |
          if isNonScheduledGenerator(f) and HasConstrainedQuantities(f) { DownwardsOutOfMeritGeneration(f, t) * LossFactor(f) }
          else { nil }
      NonScheduledCoffP(f in Facility, t in TradingInterval, k in Pair):
        about: The price paid on that quantity.
        unit: $/MWh
        is: if isNonScheduledGenerator(f) and (BalancingPairPlace(f, t, k) ?? 0) == 1 { BalancingPairPrice(f, t, k) } else { nil }
  "6.17.5":
    title: The portfolio constrained on
    text: >-
      The portfolio's Upwards Out of Merit Generation is assigned to the tranches of its supply curve as clause 6.17.3 does for
      pairs, at unadjusted prices. Only its units' upward load following does not qualify. What remains is adjusted by the
      Portfolio Loss Factor.
    source: Balancing Market draft rules of 2011, clause 6.17.5
    readings:
      - >-
        The Portfolio Loss Factor is never defined. It is supplied as the LossFactor of the Facility that stands for the
        portfolio.
    formulas:
      PortfolioNonQualifyingConstrainedOnGeneration(t in TradingInterval):
        about: The upward load following of the portfolio's units.
        unit: MWh
        is: sum(f in Facility, InBalancingPortfolio(f), UpwardLFASEnablement(f, t))
      PConQ(f in Facility, t in TradingInterval, k in Pair):
        about: A tranche's Portfolio Constrained On Quantity.
        unit: MWh
        is: if isPortfolio(f) { ConQ(f, t, k) ?? nil } else { nil }
      PConP(f in Facility, t in TradingInterval, k in Pair):
        about: The price paid on that quantity.
        unit: $/MWh
        is: if isPortfolio(f) { ConP(f, t, k) ?? nil } else { nil }
  "6.17.6A":
    title: The portfolio constrained off
    text: >-
      The portfolio's Downwards Out of Merit Generation is assigned to the tranches of its supply curve as clause 6.17.4 does for
      pairs, at unadjusted prices. Only its units' downward load following does not qualify. What remains is adjusted by the
      Portfolio Loss Factor.
    source: Balancing Market draft rules of 2011, clause 6.17.6A
    readings:
      - >-
        The steps deduct Non Qualifying Constrained On Generation, which is read as Constrained Off. The test for a second tranche
        is read as comparing with PCoffQ1.
    formulas:
      PortfolioNonQualifyingConstrainedOffGeneration(t in TradingInterval):
        about: The downward load following of the portfolio's units.
        unit: MWh
        is: sum(f in Facility, InBalancingPortfolio(f), DownwardLFASEnablement(f, t))
      PCoffQ(f in Facility, t in TradingInterval, k in Pair):
        about: A tranche's Portfolio Constrained Off Quantity.
        unit: MWh
        is: if isPortfolio(f) { CoffQ(f, t, k) ?? nil } else { nil }
      PCoffP(f in Facility, t in TradingInterval, k in Pair):
        about: The price paid on that quantity.
        unit: $/MWh
        is: if isPortfolio(f) { CoffP(f, t, k) ?? nil } else { nil }
