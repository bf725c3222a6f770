clauses:
  "3.21.7":
    title: A component's forced outage in a Dispatch Interval
    text: >-
      A component's Capacity Adjusted Forced Outage Quantity is the total of its Forced Outages, less the capacity that it has
      above its default obligation, and not below zero.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.7"
    readings:
      - >-
        The formula is applied as printed, so a DefRCOQ above MaxCap gives a quantity even with no outage. Clause 3.21.8 floors
        that difference and this one does not.
      - >-
        Q comes from clause 3.21.6, which is not printed, so it is data. It is zero for an outage that does not touch the
        component or the interval, which --fill OutageQuantity=0 supplies.
      - >-
        CAFO and CAPO each name four quantities. Here a component's start with Component, and the ending _DI or _TI gives the
        period.
      - >-
        The old Glossary points to the planned outage clauses for this quantity, and to a clause 3.21.78 for the planned one.
        Forced outages are in clauses 3.21.7 to 3.21.7C, and planned outages from clause 3.21.8.
    inputs:
      OutageType(o in Outage):
        about: Whether the outage is forced or planned.
        type: text
        values: [Forced, Planned]
      OutageQuantity(c in Component, di in DispatchInterval, o in Outage):
        about: The capacity that the outage takes from the component; the rules' Q.
        unit: MW
      MaxCap(c in Component, di in DispatchInterval):
        about: The component's greatest capacity for energy, from Standing Data.
        unit: MW
      DefRCOQ(c in Component, di in DispatchInterval):
        about: The obligation that the component would have with no outage and no Commissioning Test Plan.
        unit: MW
    formulas:
      ComponentForcedOutage(c in Component, di in DispatchInterval):
        about: The total of the component's Forced Outages.
        unit: MW
        is: sum(o in Outage, OutageType(o) == "Forced", OutageQuantity(c, di, o))
      ComponentCAFO_DI(c in Component, di in DispatchInterval):
        about: The component's Capacity Adjusted Forced Outage Quantity for the Dispatch Interval.
        unit: MW
        is: max(0, ComponentForcedOutage(c, di) - (MaxCap(c, di) - DefRCOQ(c, di)))
  "3.21.7A":
    title: A component's forced outage in a Trading Interval
    text: For a Trading Interval, a component's forced outage quantity is the mean of its six Dispatch Intervals.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.7A"
    formulas:
      ComponentCAFO_TI(c in Component, t in TradingInterval):
        about: The component's Capacity Adjusted Forced Outage Quantity for the Trading Interval.
        unit: MW
        is: sum(di in DispatchInterval(t), ComponentCAFO_DI(c, di)) / 6
  "3.21.7B":
    title: A Facility's forced outage in a Trading Interval
    text: A Facility's forced outage quantity for a Trading Interval is the total for its components, if its obligation is above zero.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.7B"
    readings:
      - The clause sets no quantity for a Facility with no obligation. It is taken to be zero, here and in the like clauses.
      - A Facility for which the data names no component has nothing to add up, so its quantity is zero too.
    inputs:
      ComponentFacility(c in Component):
        about: The Facility of which it is a Separately Certified Component.
        type: Facility
      HasCapacityObligation(f in Facility, t in TradingInterval):
        about: True if the Facility's Reserve Capacity Obligation Quantity is above zero.
        type: boolean
    formulas:
      CAFO_TI(f in Facility, t in TradingInterval):
        about: The Facility's Capacity Adjusted Forced Outage Quantity for the Trading Interval.
        unit: MW
        is: if HasCapacityObligation(f, t) { sum(c in Component, ComponentFacility(c) == f, ComponentCAFO_TI(c, t)) } else { 0 }
  "3.21.7C":
    title: A Facility's forced outage in a Dispatch Interval
    text: A Facility's forced outage quantity for a Dispatch Interval is the total for its components, if its obligation is above zero.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.7C"
    formulas:
      CAFO_DI(f in Facility, di in DispatchInterval):
        about: The Facility's Capacity Adjusted Forced Outage Quantity for the Dispatch Interval.
        unit: MW
        is: |
          if HasCapacityObligation(f, TradingInterval(di)) { sum(c in Component, ComponentFacility(c) == f, ComponentCAFO_DI(c, di)) }
          else { 0 }
  "3.21.8":
    title: A component's planned outage in a Dispatch Interval
    text: >-
      A component's Capacity Adjusted Planned Outage Quantity is the total of its Planned Outages, less any capacity above its
      default obligation that Forced Outages have left, and not below zero.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.8"
    readings:
      - The left side of the formula has a Facility as a third index. Every use of it has two, so that index is dropped.
    formulas:
      ComponentCAPO_DI(c in Component, di in DispatchInterval):
        about: The component's Capacity Adjusted Planned Outage Quantity for the Dispatch Interval.
        unit: MW
        is: |
          max(0, sum(o in Outage, OutageType(o) == "Planned", OutageQuantity(c, di, o))
            - max(0, MaxCap(c, di) - DefRCOQ(c, di) - ComponentForcedOutage(c, di)))
  "3.21.8A":
    title: A component's planned outage in a Trading Interval
    text: For a Trading Interval, a component's planned outage quantity is the mean of its six Dispatch Intervals.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.8A"
    formulas:
      ComponentCAPO_TI(c in Component, t in TradingInterval):
        about: The component's Capacity Adjusted Planned Outage Quantity for the Trading Interval.
        unit: MW
        is: sum(di in DispatchInterval(t), ComponentCAPO_DI(c, di)) / 6
  "3.21.8B":
    title: A Facility's planned outage in a Trading Interval
    text: A Facility's planned outage quantity for a Trading Interval is the total for its components, if its obligation is above zero.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.8B"
    formulas:
      CAPO_TI(f in Facility, t in TradingInterval):
        about: The Facility's Capacity Adjusted Planned Outage Quantity for the Trading Interval.
        unit: MW
        is: if HasCapacityObligation(f, t) { sum(c in Component, ComponentFacility(c) == f, ComponentCAPO_TI(c, t)) } else { 0 }
  "3.21.9":
    title: Revision for temperature
    text: AEMO corrects these outage quantities for the real temperature where clause 4.12.4(b) calls for it.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.21.9"
