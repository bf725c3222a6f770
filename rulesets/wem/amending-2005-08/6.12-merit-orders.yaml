clauses:
  "6.12.1":
    title: Dispatch Merit Orders
    text: >-
      The IMO sets the Dispatch Merit Orders by 13:30 on the Scheduling Day. They leave out the Facilities of Western Power. The
      order for more generation or less consumption runs from the lowest price up, and the order for less generation or more
      consumption from the highest price down, each at peak and at off-peak prices. A dual-fuel unit is listed once for each fuel.
      The order for decommitment runs from the lowest cost up. A tie goes to the greater sent out capacity, or for decommitment to
      the greater name plate capacity.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.12.1
    held: part
    readings:
      - >-
        The gazette does not print which classes each order lists, or the rule for dual-fuel units. Both are taken from the text
        of 2011.
      - >-
        The tie-break speaks of two Market Participants, uses a capacity that loads lack, and stops if capacities are equal too.
        It is applied to any two Facilities, a load's capacity counts as zero, and what is still tied goes by name.
      - >-
        Prices are given for each interval, at their peak or off-peak value, so one term serves for both orders of a kind. There
        is one decommitment cost, so those two orders are the same.
      - A Non-Scheduled Generator is ranked on its Standing Data price for a decrease.
    inputs:
      CanRunOnNonLiquidFuel(f in Facility):
        about: True if the generator can run on a fuel that is not liquid.
        type: boolean
      CanRunOnLiquidFuel(f in Facility):
        about: True if the generator can run on liquid fuel.
        type: boolean
      NamePlateCapacity(f in Facility):
        about: The generator's name plate capacity.
        unit: MW
      DecommitmentCost(f in Facility):
        about: What the generator is paid for a shut down, from Standing Data.
        unit: $
      NonLiquidSupplyIncreasePrice(f in Facility, t in TradingInterval):
        about: The price for more output on non-liquid fuel, peak or off-peak as applies.
        unit: $/MWh
      NonLiquidSupplyDecreasePrice(f in Facility, t in TradingInterval):
        about: The price for less output on non-liquid fuel, peak or off-peak as applies.
        unit: $/MWh
      LiquidSupplyIncreasePrice(f in Facility, t in TradingInterval):
        about: The price for more output on liquid fuel, peak or off-peak as applies.
        unit: $/MWh
      LiquidSupplyDecreasePrice(f in Facility, t in TradingInterval):
        about: The price for less output on liquid fuel, peak or off-peak as applies.
        unit: $/MWh
      ConsumptionDecreasePrice(f in Facility, t in TradingInterval):
        about: A load's price for consuming less, peak or off-peak as applies.
        unit: $/MWh
      ConsumptionIncreasePrice(f in Facility, t in TradingInterval):
        about: A load's price for consuming more, peak or off-peak as applies.
        unit: $/MWh
      NonScheduledDecreasePrice(f in Facility, t in TradingInterval):
        about: A Non-Scheduled Generator's Standing Data price for less output, peak or off-peak as applies.
        unit: $/MWh
    functions:
      meritOrderCapacity(f):
        about: The capacity that breaks a tie; zero for a load.
        is: if isGenerator(f) { SentOutCapacity(f) } else { 0 }
    formulas:
      IncreaseMeritOrderPrice(f in Facility, t in TradingInterval, u in MeritOrderFuel):
        about: The price of an entry in the order for more generation or less consumption; no value if not listed.
        unit: $/MWh
        is: |
          if IsVerveEnergy(Owner(f)) { nil }
          else if FacilityClass(f) == "Scheduled Generator" {
            if u == "Liquid" and CanRunOnLiquidFuel(f) { LiquidSupplyIncreasePrice(f, t) }
            else if u == "NonLiquid" and CanRunOnNonLiquidFuel(f) { NonLiquidSupplyIncreasePrice(f, t) }
            else { nil }
          } else if u == "NonLiquid" and (FacilityClass(f) == "Dispatchable Load" or isCurtailableLoad(f)) {
            ConsumptionDecreasePrice(f, t)
          } else { nil }
      DecreaseMeritOrderPrice(f in Facility, t in TradingInterval, u in MeritOrderFuel):
        about: The price of an entry in the order for less generation or more consumption; no value if not listed.
        unit: $/MWh
        is: |
          if IsVerveEnergy(Owner(f)) { nil }
          else if FacilityClass(f) == "Scheduled Generator" {
            if u == "Liquid" and CanRunOnLiquidFuel(f) { LiquidSupplyDecreasePrice(f, t) }
            else if u == "NonLiquid" and CanRunOnNonLiquidFuel(f) { NonLiquidSupplyDecreasePrice(f, t) }
            else { nil }
          } else if u == "NonLiquid" and isNonScheduledGenerator(f) { NonScheduledDecreasePrice(f, t) }
          else if u == "NonLiquid" and FacilityClass(f) == "Dispatchable Load" { ConsumptionIncreasePrice(f, t) }
          else { nil }
      IncreaseMeritOrderPlace(f in Facility, t in TradingInterval, u in MeritOrderFuel):
        about: An entry's place, from 1, in the order for more generation or less consumption.
        unit: "1"
        is: |
          rank(f in Facility, u in MeritOrderFuel, has(IncreaseMeritOrderPrice(f, t, u)),
            by(IncreaseMeritOrderPrice(f, t, u), desc(meritOrderCapacity(f))))
      DecreaseMeritOrderPlace(f in Facility, t in TradingInterval, u in MeritOrderFuel):
        about: An entry's place, from 1, in the order for less generation or more consumption.
        unit: "1"
        is: |
          rank(f in Facility, u in MeritOrderFuel, has(DecreaseMeritOrderPrice(f, t, u)),
            by(desc(DecreaseMeritOrderPrice(f, t, u)), desc(meritOrderCapacity(f))))
      IncreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place for an increase of a load, or of a generator on non-liquid fuel; 0 if not listed.
        unit: "1"
        is: IncreaseMeritOrderPlace(f, t, "NonLiquid") ?? 0
      LiquidIncreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place in the same order of a generator on liquid fuel; 0 if not listed.
        unit: "1"
        is: IncreaseMeritOrderPlace(f, t, "Liquid") ?? 0
      DecreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place for a decrease of a load, or of a generator on non-liquid fuel; 0 if not listed.
        unit: "1"
        is: DecreaseMeritOrderPlace(f, t, "NonLiquid") ?? 0
      LiquidDecreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place in the same order of a generator on liquid fuel; 0 if not listed.
        unit: "1"
        is: DecreaseMeritOrderPlace(f, t, "Liquid") ?? 0
      DecommitmentMeritOrderRank(f in Facility):
        about: The place in the order for decommitment; 0 if not listed.
        unit: "1"
        is: |
          rank(f in Facility, FacilityClass(f) == "Scheduled Generator" and not IsVerveEnergy(Owner(f)),
            by(DecommitmentCost(f), desc(NamePlateCapacity(f)))) ?? 0
    timelines:
      DispatchMeritOrderDeadline(d in TradingDay):
        about: When the Trading Day's merit orders must be set.
        who: IMO
        what: Determine the Dispatch Merit Orders
        is: at(SchedulingDay(d), "13:30")
