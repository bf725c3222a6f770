clauses:
  "2.30B.2":
    title: Which loads may be Intermittent Loads
    text: >-
      An Interruptible, Curtailable or Non-Dispatchable Load qualifies if generation behind its meter can normally supply it,
      and could be certified for that much on top of any Capacity Credits. It must be expected to draw no net energy in at least
      4320 Trading Intervals of a Capacity Year, and its Market Customer must have an agreement for supply from the network.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30B.2
    readings:
      - The 4320 intervals, or 90 days, must be expected in any Capacity Year. The least such expectation is the one to supply.
    inputs:
      ProposedIntermittentLoad(f in Facility):
        about: The most of the load that is to be treated as Intermittent Load.
        unit: MW
      OnSiteTypicalSupply(f in Facility):
        about: What the load's own generation can normally supply without the network.
        unit: MW
      OnSiteOutputNetted(f in Facility):
        about: True if the load's meter nets that generation off its consumption.
        type: boolean
      OnSiteCertifiableCapacity(f in Facility):
        about: The capacity that the IMO would certify for that generation beyond its Capacity Credits, under clause 2.30B.4.
        unit: MW
      ExpectedIntervalsWithoutConsumption(f in Facility):
        about: The fewest Trading Intervals in a Capacity Year in which the load is expected to draw no net energy.
        unit: "1"
      HasNetworkSupplyAgreement(f in Facility):
        about: True if the Market Customer has agreed with a Network Operator for the load's supply.
        type: boolean
    formulas:
      OnSiteGenerationSufficient(f in Facility):
        about: True if the load's own generation meets paragraph (a).
        is: |
          OnSiteTypicalSupply(f) >= ProposedIntermittentLoad(f) and OnSiteOutputNetted(f)
            and OnSiteCertifiableCapacity(f) >= ProposedIntermittentLoad(f)
      IntermittentLoadEligible(f in Facility):
        about: True if the load may be an Intermittent Load.
        is: |
          FacilityClass(f) in ["Interruptible Load", "Curtailable Load", "Non-Dispatchable Load"]
            and OnSiteGenerationSufficient(f)
            and ExpectedIntervalsWithoutConsumption(f) >= 4320
            and HasNetworkSupplyAgreement(f)
    checks:
      intermittent-load-eligible:
        submission: Records
        for: f in Facility
        given: [ProposedIntermittentLoad]
        must: IntermittentLoadEligible(f)
        says: >-
          An Intermittent Load needs an eligible class, enough generation behind its meter, at least 4320 intervals a year
          without net consumption, and an agreement for supply from the network.
  "2.30B.3":
    title: Details of the generation behind an Intermittent Load
    text: >-
      An applicant states the capacity that its generation can guarantee at 41 degrees Celsius, and its fuels. It may add the
      loss of capacity at 45 degrees, and a way to measure the site's daily maximum temperature. With no such way, the
      temperature is taken to be 41 degrees.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30B.3
    inputs:
      HasTemperatureMethod(f in Facility):
        about: True if the applicant named a way to measure the site's temperature.
        type: boolean
      MeasuredSiteTemperature(f in Facility, d in TradingDay):
        about: The day's maximum temperature, measured in that way.
        unit: degC
    formulas:
      SiteTemperature(f in Facility, d in TradingDay):
        about: The temperature on which the day's Intermittent Load Refunds are based.
        unit: degC
        is: if HasTemperatureMethod(f) { MeasuredSiteTemperature(f, d) } else { 41 }
