clauses:
  "9.3.3":
    title: Who has a Metered Schedule
    text: >-
      The IMO works out a Metered Schedule in every interval for each generator, Scheduled or not, and for each Non-Dispatchable,
      Interruptible or Dispatchable Load.
    source: Balancing Market draft rules of 2011, existing clause 9.3.3
    readings:
      - The list does not name Intermittent Generators. They count as Non-Scheduled Generators throughout chapters 6, 7, 7A and 9.
      - >-
        The list leaves out Curtailable Loads, but clause 6.15.2(c) needs their Metered Schedule, so they have one. A Demand Side
        Programme has none, because its Associated Loads have their own.
      - The classes of the new market did not exist in 2011. They are counted in, so that their energy is never dropped.
    formulas:
      HasMeteredSchedule(f in Facility):
        about: True if the Facility's class is settled on a meter.
        type: boolean
        is: FacilityClass(f) not in ["Balancing Portfolio", "Demand Side Programme", "Unregistered Generation System", "Network"]
  "9.3.4":
    edit: true
    source: Balancing Market draft rules of 2011, existing clause 9.3.4
    words:
      - from: "meter data."
        to: "meter data, or from SCADA data where no interval meter data exists. Clause 9.3.4A covers loads without interval meters."
    readings:
      - A Facility outside the classes of clause 9.3.3 is settled on no energy, so its schedule is zero.
    inputs:
      SCADAEnergy(f in Facility, t in TradingInterval):
        about: The energy that System Management's SCADA system recorded; used only where the meter has no reading.
        unit: MWh
    formulas:
      SettlementMeterQuantity(f in Facility, t in TradingInterval):
        about: The energy on which the Facility is settled, before losses.
        unit: MWh
        is: |
          if has(SplitMeterQuantity(f, t)) { SplitMeterQuantity(f, t) }
          else if has(SCADAEnergy(f, t)) and not has(SentOutMeteredSchedule(f, t)) { SCADAEnergy(f, t) }
          else { SentOutMeteredSchedule(f, t) }
      LossAdjustedMeterQuantity(f in Facility, t in TradingInterval):
        about: The Metered Schedule of any Facility but the Notional Wholesale Meter.
        unit: MWh
        is: if HasMeteredSchedule(f) { SettlementMeterQuantity(f, t) * LossFactor(f) } else { 0 }
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy at the Reference Node; positive when sent out and negative when consumed.
        unit: MWh
        is: |
          if not IsNotionalWholesaleMeter(f) { LossAdjustedMeterQuantity(f, t) }
          else if NotionalMeterIsSingle(f) { NotionalWholesaleMeter(t) }
          else { nil }
  "9.3.4A":
    title: The Notional Wholesale Meter
    text: >-
      The Electricity Retail Corporation's loads that are not read by interval share one Metered Schedule. It is the total of all
      the other Metered Schedules, with the sign reversed.
    source: Balancing Market draft rules of 2011, existing clause 9.3.4A
    readings:
      - The minus one could govern the first sum alone. It is read as governing both, so an interval's schedules add up to zero.
      - The result is already at the Reference Node, so the notional meter's own Loss Factor is not applied.
      - >-
        If several Facilities are marked as the notional meter, none of them gets a schedule, since each would count the same
        energy.
    inputs:
      IsNotionalWholesaleMeter(f in Facility):
        about: True for the one Facility that stands for all loads without interval meters.
        type: boolean
    formulas:
      NotionalWholesaleMeter(t in TradingInterval):
        about: The energy that no interval meter accounts for; negative when consumed.
        unit: MWh
        is: -sum(f in Facility, not IsNotionalWholesaleMeter(f), LossAdjustedMeterQuantity(f, t))
      NotionalMeterIsSingle(f in Facility):
        about: True unless the Facility is one of several marked as the notional meter.
        type: boolean
        is: not IsNotionalWholesaleMeter(f) or count(g in Facility, IsNotionalWholesaleMeter(g)) == 1
    checks:
      single-notional-meter:
        submission: Records
        each: IsNotionalWholesaleMeter(f)
        must: NotionalMeterIsSingle(f)
        says: Only one Facility may stand for the loads without interval meters.
  "9.3.5":
    title: Signs
    text: Energy sent out is positive and energy consumed is negative.
    source: Balancing Market draft rules of 2011, existing clause 9.3.5
    formulas:
      TotalMeteredGeneration(t in TradingInterval):
        about: The total of the interval's positive Metered Schedules.
        unit: MWh
        is: sum(f in Facility, max(0, MeteredSchedule(f, t)))
      TotalMeteredConsumption(t in TradingInterval):
        about: The total of the interval's negative Metered Schedules.
        unit: MWh
        is: sum(f in Facility, min(0, MeteredSchedule(f, t)))
