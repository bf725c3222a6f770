clauses:
  "6.3A.1":
    title: Information published for submissions
    text: >-
      On the Scheduling Day the IMO publishes the Load Forecast by 08:00. By 09:00 it publishes each Trading Interval's total
      bilateral energy and an estimate of the Reserve Capacity left over.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3A.1
    accepts:
      unused-term ResidualReserveCapacity: It is published for information, and no formula in the sources uses it.
    readings:
      - >-
        The estimate nets off paragraph (a), the Load Forecast, though it stands beside the bilateral total, and no method turns
        MW into MWh. It is data.
    inputs:
      ResidualReserveCapacity(t in TradingInterval):
        about: The IMO's estimate of the Reserve Capacity left over.
        unit: MW
    timelines:
      LoadForecastPublicationDeadline(d in TradingDay):
        who: IMO
        what: Publish the Load Forecast
        is: at(SchedulingDay(d), "08:00")
      BilateralTotalsPublicationDeadline(d in TradingDay):
        who: IMO
        what: Publish the total bilateral energy and the residual Reserve Capacity
        is: at(SchedulingDay(d), "09:00")

  "6.3A.2":
    title: Supply and consumption capabilities
    text: >-
      By 09:00 on the Scheduling Day the IMO gives each participant its limits for each Trading Interval, as loss adjusted
      energy. Its Maximum Supply Capability is what its generators could send out on their best fuel, less outages and less the
      estimate of energy that it may be called on to give as Ancillary Services. Its Maximum Consumption Capability is what its
      loads could take, less outages. A generator that can burn liquid fuel also has a capability on each of its fuels.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3A.2
    readings:
      - >-
        The allowances for outages have no formula, so they are data, in loss adjusted MWh. Capacity in MW becomes energy over
        half an hour.
      - The Maximum Supply Capability has no floor here. Clause 6.6.2A(d)(ii) supplies one.
      - The comment's Maximum Demand Capability is not defined. It is read as the Maximum Consumption Capability.
      - An Intermittent Generator is a Non-Scheduled Generator.
    inputs:
      SupplyOutageAllowance(p in Participant, t in TradingInterval):
        about: The allowance for outages of the Participant's generators, loss adjusted.
        unit: MWh
      ConsumptionOutageAllowance(p in Participant, t in TradingInterval):
        about: The allowance for outages of the Participant's loads, loss adjusted.
        unit: MWh
      FacilityOutageAllowance(f in Facility, t in TradingInterval):
        about: The allowance for outages of one generator, loss adjusted.
        unit: MWh
      AncillaryServiceEnergy(p in Participant, t in TradingInterval):
        about: >-
          Loss adjusted energy that System Management may call on for Ancillary Services; 0 for a Participant that provides
          none.
        unit: MWh
      MaximumConsumption(f in Facility):
        about: The most that the load can consume, from Standing Data.
        unit: MW
      CanRunOnLiquidFuel(f in Facility):
        about: True if the Facility is registered as able to run on liquid fuel.
        type: boolean
      CanRunOnNonLiquidFuel(f in Facility):
        about: True if the Facility is registered as able to run on non-liquid fuel.
        type: boolean
      LiquidSentOutCapacity(f in Facility):
        about: The most that the Facility can send out on liquid fuel.
        unit: MW
      NonLiquidSentOutCapacity(f in Facility):
        about: The most that the Facility can send out on non-liquid fuel.
        unit: MW
    functions:
      intervalEnergy(f, power):
        about: The loss adjusted energy of a Facility that holds a level for one Trading Interval.
        is: power * LossFactor(f) * unit(0.5, "h")
    formulas:
      MSC(p in Participant, t in TradingInterval):
        about: The Maximum Supply Capability.
        unit: MWh
        is: |
          sum(f in Facility, Owner(f) == p and isGenerator(f), intervalEnergy(f, SentOutCapacity(f)))
          - SupplyOutageAllowance(p, t) - AncillaryServiceEnergy(p, t)
      MCC(p in Participant, t in TradingInterval):
        about: The Maximum Consumption Capability.
        unit: MWh
        is: |
          sum(f in Facility,
            Owner(f) == p and FacilityClass(f) in ["Non-Dispatchable Load", "Interruptible Load", "Curtailable Load", "Dispatchable Load"],
            intervalEnergy(f, MaximumConsumption(f)))
          - ConsumptionOutageAllowance(p, t)
      LiquidSupplyCapability(f in Facility, t in TradingInterval):
        about: What a liquid-only or dual-fuel generator could supply on liquid fuel.
        unit: MWh
        is: |
          if isGenerator(f) and CanRunOnLiquidFuel(f) {
            intervalEnergy(f, LiquidSentOutCapacity(f)) - FacilityOutageAllowance(f, t)
          } else { nil }
      NonLiquidSupplyCapability(f in Facility, t in TradingInterval):
        about: What a dual-fuel generator could supply on its other fuel.
        unit: MWh
        is: |
          if isGenerator(f) and isDualFuel(f) {
            intervalEnergy(f, NonLiquidSentOutCapacity(f)) - FacilityOutageAllowance(f, t)
          } else { nil }
    timelines:
      CapabilityReleaseDeadline(d in TradingDay):
        who: IMO
        what: Give each participant its supply and consumption capabilities
        is: at(SchedulingDay(d), "09:00")
