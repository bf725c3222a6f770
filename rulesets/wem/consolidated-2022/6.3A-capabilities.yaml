clauses:
  "6.3A.1":
    title: Information published for submissions
    text: >-
      AEMO publishes each Trading Interval's total bilateral energy over the Week-Ahead Schedule Horizon, and keeps it up to
      date.
    source: Wholesale Electricity Market Rules, clause 6.3A.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - Sales and purchases cancel out, so the total is of the sales alone.
    formulas:
      TotalBilateralEnergy(t in TradingInterval):
        about: The energy scheduled under bilateral contracts.
        unit: MWh
        is: |
          sum(p in Participant, e in Entry, isBilateralEntryFor(p, p, t, e), BilateralQuantity(p, t, e))

  "6.3A.2": repealed

  "6.3A.3":
    title: Supply and consumption capabilities
    text: >-
      For each Trading Interval of the Week-Ahead Schedule Horizon, AEMO gives each participant its Capacity Credits, its
      planned outages, the size of its Portfolio Supply Curve in MW and a demand forecast. It also gives limits, as loss
      adjusted energy. A Facility's capability is the capacity that it has offered into the Real-Time Market. The Maximum Supply
      Capability is the total for the participant's facilities. The Maximum Consumption Capability comes from Standing Data.
    source: Wholesale Electricity Market Rules, clause 6.3A.3, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        Clause 6.3A.5 cites 6.4A.3, and the Glossary cites the blank 6.3A.2(a). Both mean this clause. Paragraph (e) is taken as
        MSC and paragraph (f) as MFSC_TI.
      - >-
        Offers are made by Dispatch Interval, and nothing says how they become one figure for a Trading Interval. That figure is
        data.
      - The Balancing Portfolio of the 2011 draft is not a Registered Facility, and a Network makes no offer.
    inputs:
      RealTimeOfferedCapacity(f in Facility, t in TradingInterval):
        about: The Available Capacity and In-Service Capacity offered, before losses.
        unit: MW
      StandingMCC(p in Participant, t in TradingInterval):
        about: The most loss adjusted energy that the Participant's facilities and loads could consume, from Standing Data.
        unit: MWh
      CapacityCredits(f in Facility, d in TradingDay):
        about: The Capacity Credits held for the Facility.
        unit: MW
      CAPO_TI(f in Facility, t in TradingInterval):
        about: The Capacity Adjusted Planned Outage Quantity.
        unit: MW
      ForecastOperationalDemand(t in TradingInterval):
        about: The Forecast Operational Demand in the latest schedule.
        unit: MW
      ScheduledWithdrawals(t in TradingInterval):
        about: The loss adjusted Withdrawals of Registered Facilities in the latest schedule, as a positive amount.
        unit: MW
    formulas:
      ParticipantCapacityCredits(p in Participant, t in TradingInterval):
        about: The Capacity Credits that the Participant holds.
        unit: MW
        is: sum(f in Facility, Owner(f) == p, CapacityCredits(f, TradingDay(t)))
      ParticipantPlannedOutage(p in Participant, t in TradingInterval):
        about: The Participant's Capacity Adjusted Planned Outage Quantities.
        unit: MW
        is: sum(f in Facility, Owner(f) == p, CAPO_TI(f, t))
      PortfolioSupplyCapacity(p in Participant, t in TradingInterval):
        about: The whole Portfolio Supply Curve, as a level.
        unit: MW
        is: TotalPortfolioSupplyQuantity(p, t) / unit(0.5, "h")
      MCC(p in Participant, t in TradingInterval):
        about: The Maximum Consumption Capability.
        unit: MWh
        is: StandingMCC(p, t)
      MFSC_TI(f in Facility, t in TradingInterval):
        about: The Maximum Facility Supply Capability for a Trading Interval.
        unit: MWh
        is: |
          if FacilityClass(f) in ["Non-Dispatchable Load", "Unregistered Generation System", "Balancing Portfolio", "Network"] { nil }
          else { RealTimeOfferedCapacity(f, t) * LossFactor(f) * unit(0.5, "h") }
      MSC(p in Participant, t in TradingInterval):
        about: The Maximum Supply Capability.
        unit: MWh
        is: sum(f in Facility, Owner(f) == p and has(MFSC_TI(f, t)), MFSC_TI(f, t))
      STEMDemandForecast(t in TradingInterval):
        about: The demand forecast given to participants.
        unit: MW
        is: ForecastOperationalDemand(t) + ScheduledWithdrawals(t)
      STEMDemandForecastEnergy(t in TradingInterval):
        about: The demand forecast as energy.
        unit: MWh
        is: STEMDemandForecast(t) * unit(0.5, "h")
  "6.3A.4":
    title: Updating the capabilities
    text: AEMO revises the figures of clause 6.3A.3 each time that their data changes.
    source: Wholesale Electricity Market Rules, clause 6.3A.4, as shown in Tranche 6 Exposure Draft 1
  "6.3A.5":
    title: Release of capabilities
    text: After the Bilateral Submission Cutoff, AEMO gives each participant the figures of clause 6.3A.3 as they stood then.
    source: Wholesale Electricity Market Rules, clause 6.3A.5, as shown in Tranche 6 Exposure Draft 1
    readings:
      - The text cites 6.4A.3, which does not exist. It is read as 6.3A.3.
