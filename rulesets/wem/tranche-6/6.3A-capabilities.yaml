clauses:
  "6.3A.1":
    edit: true
    words:
      - from: Week-Ahead Schedule Horizon
        to: Bilateral Submission Results Window
    source: Tranche 6 Exposure Draft 1, clause 6.3A.1
    readings:
      - The new words of paragraph (c) are inside the strike-out in this copy. They are read as inserted.

  "6.3A.2":
    title: Demand forecast and storage obligation intervals
    text: >-
      By 08:00 on the Scheduling Day AEMO gives participants a demand forecast for the Trading Day, from the latest Pre-Dispatch
      Schedule. It also gives the Electric Storage Resource Obligation Intervals determined under clause 6.3.1.
    source: Tranche 6 Exposure Draft 1, clause 6.3A.2
    inputs:
      ForecastOperationalDemand(t in TradingInterval):
        about: The Forecast Operational Demand in the latest schedule.
        unit: MW
      ScheduledWithdrawals(t in TradingInterval):
        about: The loss adjusted Withdrawals of Registered Facilities in the latest schedule, as a positive amount.
        unit: MW
    formulas:
      STEMDemandForecast(t in TradingInterval):
        about: The demand forecast given to participants.
        unit: MW
        is: ForecastOperationalDemand(t) + ScheduledWithdrawals(t)
      STEMDemandForecastEnergy(t in TradingInterval):
        about: The demand forecast as energy.
        unit: MWh
        is: STEMDemandForecast(t) * unit(0.5, "h")
    timelines:
      DemandForecastReleaseDeadline(d in TradingDay):
        who: AEMO
        what: Release the demand forecast and the Electric Storage Resource Obligation Intervals
        follows: [StorageObligationIntervalsDeadline]
        is: at(SchedulingDay(d), "08:00")

  "6.3A.3":
    title: Supply and consumption capabilities
    text: >-
      Between 08:00 and 08:30 on the Scheduling Day, AEMO records the commissioning tests and outages in the STEM Submission
      Information Window, and estimates outage and obligation quantities from them. It also sets limits, as loss adjusted
      energy. A Facility's capability is the least capacity that any recorded outage leaves it, or else its sent out capacity.
      The Maximum Supply Capability is the total for the participant's facilities. The Maximum Consumption Capability comes from
      Standing Data. Each of those two is at least 0.001 MWh.
    source: Tranche 6 Exposure Draft 1, clause 6.3A.3
    readings:
      - MFSC names two quantities, called MFSC_DI and MFSC_TI here. Nothing rounds them to the 0.001 MWh that a pair needs.
      - >-
        A twelfth has no exact decimal form. MFSC_TI is taken to 16 places so that six twelfths make exactly a half, and a curve
        that just fills the capability is valid.
      - >-
        A generator recorded under its class from before the new market counts as a Scheduled, Semi-Scheduled or Non-Scheduled
        Facility.
    inputs:
      STEMRemainingAvailableCapacity(f in Facility, i in DispatchInterval, o in Outage):
        about: >-
          The capacity that a Planned or Forced Outage leaves, as recorded on the Scheduling Day; absent outside the outage.
        unit: MW
      StandingMCC(p in Participant, t in TradingInterval):
        about: The most loss adjusted energy that the Participant's facilities and loads could consume, from Standing Data.
        unit: MWh
    formulas:
      MinAvail(f in Facility, i in DispatchInterval):
        about: The least capacity that the Facility is expected to have.
        unit: MW
        is: |
          min(o in Outage, has(STEMRemainingAvailableCapacity(f, i, o)), STEMRemainingAvailableCapacity(f, i, o)) ?? SentOutCapacity(f)
      HasSupplyCapability(f in Facility):
        about: True for a Scheduled, Semi-Scheduled or Non-Scheduled Facility.
        type: boolean
        is: |
          FacilityClass(f) in [
            "Scheduled Facility", "Semi-Scheduled Facility", "Non-Scheduled Facility",
            "Scheduled Generator", "Intermittent Generator", "Non-Scheduled Generator"]
      MFSC_DI(f in Facility, i in DispatchInterval):
        about: The Maximum Facility Supply Capability for a Dispatch Interval.
        unit: MWh
        is: if HasSupplyCapability(f) { MinAvail(f, i) * LossFactor(f) * unit(1, "h") / 12 } else { nil }
      MFSC_TI(f in Facility, t in TradingInterval):
        about: The Maximum Facility Supply Capability for a Trading Interval.
        unit: MWh
        is: if HasSupplyCapability(f) { round(sum(i in DispatchInterval(t), MFSC_DI(f, i)), 16) } else { nil }
      MSC(p in Participant, t in TradingInterval):
        about: The Maximum Supply Capability.
        unit: MWh
        is: max(0.001, sum(f in Facility, Owner(f) == p and HasSupplyCapability(f), MFSC_TI(f, t)))
      MCC(p in Participant, t in TradingInterval):
        about: The Maximum Consumption Capability.
        unit: MWh
        is: max(0.001, StandingMCC(p, t))
    timelines:
      CapabilityCalculationOpens(d in TradingDay):
        who: AEMO
        what: Start to record outages and determine capabilities
        follows: [StorageObligationIntervalsDeadline]
        is: at(SchedulingDay(d), "08:00")
      CapabilityCalculationDeadline(d in TradingDay):
        who: AEMO
        what: Finish determining capabilities and estimates
        follows: [CapabilityCalculationOpens]
        is: at(SchedulingDay(d), "08:30")

  "6.3A.4":
    title: Assumptions for the Scheduling Day's estimates
    text: >-
      The estimates of outage and obligation quantities use that morning's storage obligation intervals, commissioning tests and
      outages. They assume that no site is hotter than 41 degrees Celsius, and that no storage obligation is reduced under
      clause 4.12.5(g).
    source: Tranche 6 Exposure Draft 1, clause 6.3A.4
    readings:
      - >-
        The outage estimates apply clauses 3.21.7 and 3.21.8 to the outages recorded that morning. The obligation estimate is
        data, made on these assumptions.
      - >-
        The estimates are made for components, but clauses 4.26.2AD and 4.26.2AH use them for a Facility. They are added up as
        in clause 3.21.7C, and a Trading Interval takes the mean of its Dispatch Intervals.
      - >-
        A Scheduled or Semi-Scheduled Facility with Capacity Credits has no estimate until the data gives its components. Any
        other Facility has none to add up, so its estimates are zero.
      - Clause 6.3A.3 asks for estimates only in Commercial Operation. That is not tested here, but clause 4.26.2AH tests it.
    inputs:
      ComponentFacility(c in Component):
        about: The Facility that a Separately Certified Component belongs to.
        type: Facility
      MaxCap(c in Component, i in DispatchInterval):
        about: The maximum capacity of the component.
        unit: MW
      DefRCOQ(c in Component, i in DispatchInterval):
        about: The component's obligation if it had no outage or commissioning test.
        unit: MW
      STEMForcedOutageQuantity(c in Component, i in DispatchInterval):
        about: The component's Forced Outages in total, as recorded on the Scheduling Day.
        unit: MW
      STEMPlannedOutageQuantity(c in Component, i in DispatchInterval):
        about: The component's Planned Outages in total, as recorded on the Scheduling Day.
        unit: MW
      ComponentSTEMRCOQ(c in Component, i in DispatchInterval):
        about: The component's obligation as estimated on the Scheduling Day.
        unit: MW
    functions:
      componentsKnown(f, d):
        about: True if the data gives the Facility's Separately Certified Components, or it is of a kind that has none.
        is: |
          any(c in Component, ComponentFacility(c) == f) or not isScheduledOrSemiScheduled(f) or CapacityCredits(f, d) == 0
    formulas:
      ComponentSTEMCAFO(c in Component, i in DispatchInterval):
        about: The component's estimated Capacity Adjusted Forced Outage Quantity.
        unit: MW
        is: max(0, STEMForcedOutageQuantity(c, i) - (MaxCap(c, i) - DefRCOQ(c, i)))
      ComponentSTEMCAPO(c in Component, i in DispatchInterval):
        about: The component's estimated Capacity Adjusted Planned Outage Quantity.
        unit: MW
        is: max(0, STEMPlannedOutageQuantity(c, i) - max(0, MaxCap(c, i) - DefRCOQ(c, i) - STEMForcedOutageQuantity(c, i)))
      STEMCAFO(f in Facility, i in DispatchInterval):
        about: The Capacity Adjusted Forced Outage Quantity as estimated on the Scheduling Day.
        unit: MW
        is: |
          if componentsKnown(f, TradingDay(i)) { sum(c in Component, ComponentFacility(c) == f, ComponentSTEMCAFO(c, i)) }
          else { nil }
      STEMCAPO(f in Facility, t in TradingInterval):
        about: The Capacity Adjusted Planned Outage Quantity as estimated on the Scheduling Day.
        unit: MW
        is: |
          if componentsKnown(f, TradingDay(t)) {
            mean(i in DispatchInterval(t), sum(c in Component, ComponentFacility(c) == f, ComponentSTEMCAPO(c, i)))
          } else { nil }
      STEMRCOQ(f in Facility, i in DispatchInterval):
        about: The Reserve Capacity Obligation Quantity as estimated on the Scheduling Day.
        unit: MW
        is: |
          if componentsKnown(f, TradingDay(i)) { sum(c in Component, ComponentFacility(c) == f, ComponentSTEMRCOQ(c, i)) }
          else { nil }

  "6.3A.5":
    title: Release of capabilities and estimates
    text: >-
      By 08:30 on the Scheduling Day AEMO gives each participant its capabilities, and the outage and obligation estimates for
      its components, over the STEM Submission Information Window.
    source: Tranche 6 Exposure Draft 1, clause 6.3A.5
    readings:
      - The clause cites 6.3A.3(f) for the outage estimates and (g) for the obligation estimate. They are read as (g) and (h).
    timelines:
      CapabilityReleaseDeadline(d in TradingDay):
        who: AEMO
        what: Give each participant its supply and consumption capabilities
        is: at(SchedulingDay(d), "08:30")
