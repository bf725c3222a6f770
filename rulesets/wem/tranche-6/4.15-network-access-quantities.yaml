clauses:
  "4.15.5":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.15.5
    commences: tranche-6-gazettal
    words:
      - from: with Certified Reserve Capacity.
        to: with Certified Reserve Capacity or Early Certified Reserve Capacity.
    readings:
      - The insertions are not marked in the copy. The note shows that the words on Early Certified Reserve Capacity are new.
      - The text does not provide for a Facility that has both kinds of capacity. The greater is its limit.
    inputs:
      CertifiedReserveCapacity(f in Facility, y in CapacityYear):
        about: The Facility's Certified Reserve Capacity for the year, or zero if it has none.
        unit: MW
      EarlyCertifiedReserveCapacity(f in Facility, y in CapacityYear):
        about: Its Early Certified Reserve Capacity for the year, or zero if it has none.
        unit: MW
    formulas:
      ScenarioDispatchLimit(f in Facility, y in CapacityYear):
        about: The most that a scenario may dispatch the Facility.
        unit: MW
        is: max(CertifiedReserveCapacity(f, y), EarlyCertifiedReserveCapacity(f, y))
  "4.15.16":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.15.16
    commences: tranche-6-gazettal
    words:
      - from: Network Access Quantity.
        to: Network Access Quantity or Indicative Network Access Quantity.
    inputs:
      NetworkAccessPublicationTime(y in CapacityYear):
        about: The time that clause 4.1.16A(d) sets in the cycle for the year.
        type: datetime
    timelines:
      NetworkAccessPublicationDeadline(y in CapacityYear):
        who: AEMO
        what: Publish Network Access Quantities, indicative ones too, and the model's inputs
        is: NetworkAccessPublicationTime(y)
