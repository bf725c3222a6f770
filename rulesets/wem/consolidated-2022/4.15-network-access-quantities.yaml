clauses:
  "4.15.5":
    title: Facility dispatch scenarios
    text: >-
      AEMO's scenarios vary the output of Facilities at peak demand and include those with Certified Reserve Capacity. In each,
      dispatch adds up to peak demand and no Facility runs above its certified capacity. They allow for NCESS Contracts and for
      whatever the WEM Procedure adds.
    source: Wholesale Electricity Market Rules, clause 4.15.5, as quoted in Tranche 6 Exposure Draft 1
    readings:
      - The Network Access Quantity Model is not printed. Only the conditions on a scenario are tested.
      - A Facility for which a scenario gives no dispatch is not included in it.
    inputs:
      CertifiedReserveCapacity(f in Facility, y in CapacityYear):
        about: The Facility's Certified Reserve Capacity for the year, or zero if it has none.
        unit: MW
      ScenarioDispatch(s in DispatchScenario, f in Facility, y in CapacityYear):
        about: The level to which the scenario dispatches the Facility.
        unit: MW
      ScenarioPeakDemand(y in CapacityYear):
        about: The peak demand of clause 4.15.3(c).
        unit: MW
    formulas:
      ScenarioDispatchLimit(f in Facility, y in CapacityYear):
        about: The most that a scenario may dispatch the Facility.
        unit: MW
        is: CertifiedReserveCapacity(f, y)
      ScenarioIncludesCertifiedFacilities(s in DispatchScenario, y in CapacityYear):
        about: True if the scenario leaves out no certified Facility.
        is: all(f in Facility, ScenarioDispatchLimit(f, y) > 0, has(ScenarioDispatch(s, f, y)))
      ScenarioMeetsPeakDemand(s in DispatchScenario, y in CapacityYear):
        about: True if the scenario's dispatch adds up to peak demand.
        is: sum(f in Facility, has(ScenarioDispatch(s, f, y)), ScenarioDispatch(s, f, y)) == ScenarioPeakDemand(y)
      ScenarioDispatchWithinLimit(s in DispatchScenario, f in Facility, y in CapacityYear):
        about: True unless the scenario runs the Facility above its limit.
        is: not has(ScenarioDispatch(s, f, y)) or ScenarioDispatch(s, f, y) <= ScenarioDispatchLimit(f, y)
    checks:
      scenario-includes-facilities:
        submission: Records
        for: s in DispatchScenario, y in CapacityYear
        given: [ScenarioDispatch]
        must: ScenarioIncludesCertifiedFacilities(s, y)
        says: A scenario must include every certified Facility.
      scenario-meets-peak:
        submission: Records
        for: s in DispatchScenario, y in CapacityYear
        given: [ScenarioDispatch]
        must: ScenarioMeetsPeakDemand(s, y)
        limit: ScenarioPeakDemand(y)
        says: A scenario's dispatch must add up to peak demand.
      scenario-within-capacity:
        submission: Records
        each: ScenarioDispatch(s, f, y)
        must: ScenarioDispatchWithinLimit(s, f, y)
        limit: ScenarioDispatchLimit(f, y)
        says: A scenario may not dispatch a Facility above its certified capacity.
  "4.15.16":
    title: Publishing Network Access Quantities
    text: By the time in clause 4.1.16A(d), AEMO publishes the inputs to the model and each Facility's Network Access Quantity.
    source: Wholesale Electricity Market Rules, clause 4.15.16, as quoted in Tranche 6 Exposure Draft 1
    readings:
      - Clause 4.1.16A is not printed, so its time is data.
    inputs:
      NetworkAccessPublicationTime(y in CapacityYear):
        about: The time that clause 4.1.16A(d) sets in the cycle for the year.
        type: datetime
    timelines:
      NetworkAccessPublicationDeadline(y in CapacityYear):
        who: AEMO
        what: Publish Network Access Quantities and the model's inputs
        is: NetworkAccessPublicationTime(y)
  Appendix 3:
    title: Determining Network Access Quantities
    text: The appendix now sets preliminary and indicative Network Access Quantities, step by step. Its wording is not held.
    source: Tranche 6 Exposure Draft 1, as cited in the definition of Network Access Quantity Model Inputs
    held: none
  "4.18.2":
    title: Price of a Reserve Capacity Offer
    text: The wording for the new market is not held.
    source: Tranche 6 Exposure Draft 1, as implied by the definition of Network Access Quantity Model Inputs
    held: none
    note: The 2005 wording served the auction of Appendix 3, which that appendix no longer describes.
