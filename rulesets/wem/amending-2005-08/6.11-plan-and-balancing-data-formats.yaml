clauses:
  "6.11.2":
    title: A valid Resource Plan
    text: >-
      A Resource Plan must leave out a Scheduled Generator in any Trading Interval in which it is under a Commissioning Test.
    source: Amending Rules of 26 August 2005, item 51, clause 6.11.2
    held: part
    readings:
      - In testing a plan, a generator is under test only where the data says so.
    inputs:
      ResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The energy planned for the Facility, before losses; negative for a Dispatchable Load.
        unit: MWh
      UnderCommissioningTest(f in Facility, t in TradingInterval):
        about: True in the Trading Intervals of a Commissioning Test; absent or false otherwise.
        type: boolean
    functions:
      underCommissioningTest(f, t):
        about: True only where a Commissioning Test is recorded.
        is: UnderCommissioningTest(f, t) ?? false
    formulas:
      ResourcePlanOmitsTests(f in Facility, t in TradingInterval):
        about: True unless the plan includes a generator that is under test.
        type: boolean
        is: not (has(ResourcePlanQuantity(f, t)) and FacilityClass(f) == "Scheduled Generator" and underCommissioningTest(f, t))
    checks:
      plan-omits-tests:
        submission: ResourcePlan
        each: ResourcePlanQuantity(f, t)
        must: ResourcePlanOmitsTests(f, t)
        says: A generator must be left out of the plan while it is under a Commissioning Test.

  "6.11A.1":
    title: Format of Balancing Data
    text: >-
      Balancing Data gives peak and off-peak prices for the Trading Day, in whole cents and not below the Minimum STEM Price. A
      Scheduled Generator has an increase and a decrease price for each fuel that it can burn, and the decrease price is at most
      the increase price. A Dispatchable Load has both prices, and its decrease price is no higher than its increase price. A
      Curtailable Load has a decrease price. Non-liquid prices are capped at the Maximum STEM Price, and all others at the
      Alternative Maximum STEM Price.
    source: Amending Rules of 26 August 2005, item 51, clause 6.11A.1
    readings:
      - Each Trading Interval carries the peak or off-peak price that applies to it.
      - >-
        Paragraph (d) of 2005 names Interruptible Loads, but clause 6.5A.1 and the 2011 text say Curtailable Loads, which is
        followed.
      - The 2005 and 2011 texts order the two consumption prices in opposite ways. Each is applied as printed.
    inputs:
      NonLiquidSupplyIncreasePrice(f in Facility, t in TradingInterval):
        about: The price for raising output on non-liquid fuel.
        unit: $/MWh
      NonLiquidSupplyDecreasePrice(f in Facility, t in TradingInterval):
        about: The price for lowering output on non-liquid fuel.
        unit: $/MWh
      LiquidSupplyIncreasePrice(f in Facility, t in TradingInterval):
        about: The price for raising output on liquid fuel.
        unit: $/MWh
      LiquidSupplyDecreasePrice(f in Facility, t in TradingInterval):
        about: The price for lowering output on liquid fuel.
        unit: $/MWh
      ConsumptionIncreasePrice(f in Facility, t in TradingInterval):
        about: The price for raising consumption.
        unit: $/MWh
      ConsumptionDecreasePrice(f in Facility, t in TradingInterval):
        about: The price for lowering consumption.
        unit: $/MWh
    functions:
      isBalancingDataPrice(price, cap):
        about: True for a price in whole cents from the Minimum STEM Price to a cap.
        is: price == round(price, 2) and MinimumSTEMPrice <= price and price <= cap
    formulas:
      NonLiquidSupplyPricesValid(f in Facility, t in TradingInterval):
        about: True if the non-liquid prices are in order, or not needed.
        type: boolean
        is: |
          not (FacilityClass(f) == "Scheduled Generator" and CanRunOnNonLiquidFuel(f)) or (
            has(NonLiquidSupplyIncreasePrice(f, t)) and has(NonLiquidSupplyDecreasePrice(f, t))
            and isBalancingDataPrice(NonLiquidSupplyIncreasePrice(f, t), MaximumSTEMPrice)
            and isBalancingDataPrice(NonLiquidSupplyDecreasePrice(f, t), NonLiquidSupplyIncreasePrice(f, t)))
      LiquidSupplyPricesValid(f in Facility, t in TradingInterval):
        about: True if the liquid prices are in order, or not needed.
        type: boolean
        is: |
          not (FacilityClass(f) == "Scheduled Generator" and CanRunOnLiquidFuel(f)) or (
            has(LiquidSupplyIncreasePrice(f, t)) and has(LiquidSupplyDecreasePrice(f, t))
            and isBalancingDataPrice(LiquidSupplyIncreasePrice(f, t), AlternativeMaximumSTEMPrice)
            and isBalancingDataPrice(LiquidSupplyDecreasePrice(f, t), LiquidSupplyIncreasePrice(f, t)))
      ConsumptionPricesOrdered(f in Facility, t in TradingInterval):
        about: True if a Dispatchable Load's two prices are the right way round.
        type: boolean
        is: ConsumptionDecreasePrice(f, t) <= ConsumptionIncreasePrice(f, t)
      ConsumptionPricesValid(f in Facility, t in TradingInterval):
        about: True if the consumption prices are in order, or not needed.
        type: boolean
        is: |
          let decrease = has(ConsumptionDecreasePrice(f, t))
            and isBalancingDataPrice(ConsumptionDecreasePrice(f, t), AlternativeMaximumSTEMPrice);
          let increase = has(ConsumptionIncreasePrice(f, t))
            and isBalancingDataPrice(ConsumptionIncreasePrice(f, t), AlternativeMaximumSTEMPrice);
          if FacilityClass(f) == "Dispatchable Load" { decrease and increase and ConsumptionPricesOrdered(f, t) }
          else { FacilityClass(f) != "Curtailable Load" or decrease }
    checks:
      non-liquid-prices:
        submission: Records
        for: f in Facility, t in TradingInterval
        given: [NonLiquidSupplyIncreasePrice, NonLiquidSupplyDecreasePrice]
        must: NonLiquidSupplyPricesValid(f, t)
        says: Both non-liquid prices must be given in whole cents within the price limits, with the decrease price no higher.
      liquid-prices:
        submission: Records
        for: f in Facility, t in TradingInterval
        given: [LiquidSupplyIncreasePrice, LiquidSupplyDecreasePrice]
        must: LiquidSupplyPricesValid(f, t)
        says: Both liquid prices must be given in whole cents within the price limits, with the decrease price no higher.
      consumption-prices:
        submission: Records
        for: f in Facility, t in TradingInterval
        given: [ConsumptionIncreasePrice, ConsumptionDecreasePrice]
        must: ConsumptionPricesValid(f, t)
        says: Consumption prices must be given in whole cents within the price limits, and in the order that the clause sets.

  "6.11A.2":
    title: Valid Balancing Data
    text: Balancing Data is valid if it follows clause 6.11A.1 and covers only the submitter's own facilities.
    source: Amending Rules of 26 August 2005, item 51, clause 6.11A.2
    inputs:
      BalancingDataSubmitter(f in Facility, d in TradingDay):
        about: Who submitted the Facility's Balancing Data.
        type: Participant
    formulas:
      BalancingDataValid(f in Facility, d in TradingDay):
        about: True if the Facility's Balancing Data is valid.
        type: boolean
        is: |
          BalancingDataSubmitter(f, d) == Owner(f) and all(t in TradingInterval(d),
            NonLiquidSupplyPricesValid(f, t) and LiquidSupplyPricesValid(f, t) and ConsumptionPricesValid(f, t))
    checks:
      balancing-data-valid:
        submission: Records
        each: BalancingDataSubmitter(f, d)
        must: BalancingDataValid(f, d)
        says: Balancing Data must be complete, well formed and for the submitter's own Facility.
