clauses:
  "6.16.2":
    title: Demand Side Programme Load
    text: >-
      A Demand Side Programme's load is the net energy that its Associated Loads consumed, as a positive number and before losses.
    source: Balancing Market draft rules of 2011, existing clause 6.16.2
    commences: 2011-10-01
    readings:
      - The extract prints this clause without a date, but it belongs with the Demand Side Programmes of 1 October 2011.
    inputs:
      AssociatedProgramme(f in Facility):
        about: The Demand Side Programme of which this is an Associated Load; left out for any other Facility.
        type: Facility
    formulas:
      DemandSideProgrammeLoad(f in Facility, t in TradingInterval):
        about: What the programme's Associated Loads consumed; no value for a Facility that has none.
        unit: MWh
        is: |
          if isCurtailableLoad(f) and any(g in Facility, has(AssociatedProgramme(g)), AssociatedProgramme(g) == f) {
            -sum(g in Facility, has(AssociatedProgramme(g)) and AssociatedProgramme(g) == f, SettlementMeterQuantity(g, t))
          } else { nil }
