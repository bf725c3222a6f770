clauses:
  "9.3.4":
    title: The Metered Schedule
    text: >-
      A Facility's Metered Schedule is the net energy that it sent out or consumed in the interval, adjusted by its Loss Factor.
      It comes from meter data. An Intermittent Load's meter is first split under clause 2.30B.10.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 9.3.4
    accepts:
      unused-term isNonScheduledGenerator: The clauses that use it end with the new market.
    readings:
      - To adjust a quantity to the Reference Node is to multiply it by the Loss Factor.
      - >-
        A Balancing Portfolio only groups units that have meters of their own, so its schedule is zero. So is that of
        unregistered generation, whose output the Intermittent Load's meter already nets off.
      - >-
        The part of a split meter that belongs to other load, or to a generator, goes to the Facility that MeteredThrough ties
        to the meter. If there is none it stays with the Intermittent Load's Facility, so that no energy drops out of settlement.
    inputs:
      MeteredThrough(f in Facility):
        about: >-
          The Intermittent Load whose meter alone measures this generator or other load; left out for any other Facility. Tie at
          most one generator and one other load to a meter.
        type: Facility
    functions:
      isGenerator(f):
        about: Whether the Facility is a generator of a class that existed before the new market.
        is: FacilityClass(f) in ["Scheduled Generator", "Non-Scheduled Generator", "Intermittent Generator"]
      isNonScheduledGenerator(f):
        about: Whether the Facility is a Non-Scheduled Generator. An Intermittent Generator counts as one.
        is: FacilityClass(f) in ["Non-Scheduled Generator", "Intermittent Generator"]
      isCurtailableLoad(f):
        about: Whether the Facility is a Curtailable Load, under that name or its later one.
        is: FacilityClass(f) in ["Curtailable Load", "Demand Side Programme"]
    formulas:
      MeteringFacility(f in Facility):
        about: The Facility whose meter measures this one; itself, unless it is behind an Intermittent Load's meter.
        type: Facility
        is: MeteredThrough(f) ?? f
      GeneratorSettledApart(f in Facility):
        about: True if a generator behind the Facility's meter is a Facility of its own.
        is: any(g in Facility, MeteringFacility(g) == f and g != f, isGenerator(g))
      OtherLoadSettledApart(f in Facility):
        about: True if the other load behind the Facility's meter is a Facility of its own.
        is: any(g in Facility, MeteringFacility(g) == f and g != f, not isGenerator(g))
      SplitMeterQuantity(f in Facility, t in TradingInterval):
        about: The Facility's part of a meter that is split; no value if it has a meter to itself.
        unit: MWh
        is: |
          if MeterIsSplit(f, t) {
            IntermittentLoadMeteredQuantity(f, t)
            + (if OtherLoadSettledApart(f) { 0 } else { NonIntermittentLoadMeteredQuantity(f, t) })
            + (if GeneratorSettledApart(f) { 0 } else { EmbeddedGeneratorMeteredQuantity(f, t) })
          }
          else if not has(MeteredThrough(f)) { nil }
          else if not MeterIsSplit(MeteredThrough(f), t) { NetMeteredQuantity(MeteredThrough(f), t) }  // reported as missing
          else if isGenerator(f) { EmbeddedGeneratorMeteredQuantity(MeteredThrough(f), t) }
          else { NonIntermittentLoadMeteredQuantity(MeteredThrough(f), t) }
      SettlementMeterQuantity(f in Facility, t in TradingInterval):
        about: The energy on which the Facility is settled, before losses.
        unit: MWh
        is: SplitMeterQuantity(f, t) ?? SentOutMeteredSchedule(f, t)
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy at the Reference Node; positive when sent out and negative when consumed.
        unit: MWh
        is: |
          if FacilityClass(f) in ["Balancing Portfolio", "Unregistered Generation System"] { 0 }
          else { SettlementMeterQuantity(f, t) * LossFactor(f) }
