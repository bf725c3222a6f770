clauses:
  "3.21.7":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.7"
    note: Reworded, with no change to the formula.
    readings:
      - The copy strikes out the new lettered paragraphs with the old definitions. They are insertions, as in clause 3.21.8.
      - The draft gives no commencement for its outage clauses. They are taken to start with the new market.
  "3.21.7A":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.7A"
    note: Reworded, with no change to the formula.
  "3.21.7B":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.7B"
    words:
      - {from: its obligation is above zero., to: it has Capacity Credits and is not a Non-Scheduled Facility. Otherwise it is zero.}
    readings:
      - The copy strikes out the new paragraph (a), which gives the zero. It is an insertion, as in clause 3.21.7C.
      - A Non-Scheduled Generator that is not intermittent, as classed before the new market, counts as a Non-Scheduled Facility.
    removes: [HasCapacityObligation]
    inputs:
      CapacityCredits(f in Facility, d in TradingDay):
        about: The Capacity Credits assigned to the Facility.
        unit: MW
    formulas:
      OutagesAreCapacityAdjusted(f in Facility, d in TradingDay):
        about: True if the Facility has Capacity Credits and is not a Non-Scheduled Facility.
        is: |
          let nonScheduled = FacilityClass(f) in ["Non-Scheduled Facility", "Non-Scheduled Generator"] and not isIntermittent(f);
          not nonScheduled and CapacityCredits(f, d) > 0
      CAFO_TI(f in Facility, t in TradingInterval):
        about: The Facility's Capacity Adjusted Forced Outage Quantity for the Trading Interval.
        unit: MW
        is: |
          if OutagesAreCapacityAdjusted(f, TradingDay(t)) { sum(c in Component, ComponentFacility(c) == f, ComponentCAFO_TI(c, t)) }
          else { 0 }
  "3.21.7C":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.7C"
    words:
      - {from: its obligation is above zero., to: it has Capacity Credits and is not a Non-Scheduled Facility. Otherwise it is zero.}
    formulas:
      CAFO_DI(f in Facility, di in DispatchInterval):
        about: The Facility's Capacity Adjusted Forced Outage Quantity for the Dispatch Interval.
        unit: MW
        is: |
          if OutagesAreCapacityAdjusted(f, TradingDay(di)) { sum(c in Component, ComponentFacility(c) == f, ComponentCAFO_DI(c, di)) }
          else { 0 }
  "3.21.8":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.8"
    note: Reworded, with no change to the formula.
  "3.21.8A":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.8A"
    note: Reworded, with no change to the formula.
  "3.21.8B":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.8B"
    words:
      - {from: its obligation is above zero., to: it has Capacity Credits and is not a Non-Scheduled Facility. Otherwise it is zero.}
    readings:
      - >-
        Paragraph (a) sets CAFO to zero, and means CAPO. The words about an obligation above zero are not shown as struck out,
        but go as they do in clause 3.21.7B.
    formulas:
      CAPO_TI(f in Facility, t in TradingInterval):
        about: The Facility's Capacity Adjusted Planned Outage Quantity for the Trading Interval.
        unit: MW
        is: |
          if OutagesAreCapacityAdjusted(f, TradingDay(t)) { sum(c in Component, ComponentFacility(c) == f, ComponentCAPO_TI(c, t)) }
          else { 0 }
  "3.21.8C":
    title: A Facility's planned outage in a Dispatch Interval
    text: >-
      A Facility's planned outage quantity for a Dispatch Interval is the total for its components, if it has Capacity Credits
      and is not a Non-Scheduled Facility. Otherwise it is zero.
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.8C"
    formulas:
      CAPO_DI(f in Facility, di in DispatchInterval):
        about: The Facility's Capacity Adjusted Planned Outage Quantity for the Dispatch Interval.
        unit: MW
        is: |
          if OutagesAreCapacityAdjusted(f, TradingDay(di)) { sum(c in Component, ComponentFacility(c) == f, ComponentCAPO_DI(c, di)) }
          else { 0 }
  "3.21.9":
    repealed: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.21.9"
    note: DefRCOQ already allows for temperature.
