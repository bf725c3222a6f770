clauses:
  "4.5.2A":
    title: Capacity for Intermittent Loads
    text: >-
      On top of what the Planning Criterion needs for other loads, the IMO allows for Intermittent Loads: their forecast highest
      levels, added up, times the margin by which the Reserve Capacity Target exceeds expected peak demand.
    source: Amending Rules of 26 August 2005, item 28(4)
    readings:
      - The words "minus one" could follow the product or the ratio. The comment's 115% and 15% show that they follow the ratio.
      - The estimate feeds the target from which it is worked out. The target is data, and nothing is iterated.
      - A Load that is expected but not yet registered counts if the data marks it as an Intermittent Load.
    inputs:
      IsIntermittentLoad(f in Facility):
        about: True for a Load that is normally supplied by its own generator and is registered as an Intermittent Load.
        type: boolean
      ForecastIntermittentLoad(f in Facility, y in CapacityYear):
        about: The highest level forecast for an Intermittent Load.
        unit: MW
      ReserveCapacityTarget(y in CapacityYear):
        about: The target of clause 4.5.10(b)(i).
        unit: MW
      ExpectedPeakDemand(y in CapacityYear):
        about: The expected peak of clause 4.5.10(b)(ii).
        unit: MW
    formulas:
      IntermittentLoadReserveEstimate(y in CapacityYear):
        about: The Reserve Capacity needed to cover Intermittent Loads.
        unit: MW
        is: |
          sum(f in Facility, IsIntermittentLoad(f), ForecastIntermittentLoad(f, y))
          * (ReserveCapacityTarget(y) - ExpectedPeakDemand(y)) / ExpectedPeakDemand(y)
  "4.5.3A":
    title: Forecasts from Intermittent Loads
    text: >-
      The IMO asks customers how much capacity each present or expected Intermittent Load would need if its own generation
      failed. The answer is limited to the greater of its Contractual Maximum Demand and the level in its Standing Data, which
      is zero for a Load not yet registered. For such a Load the customer also gives its location and evidence that it will
      qualify.
    source: Amending Rules of 26 August 2005, item 28(5)
    inputs:
      IntermittentLoadLimit(f in Facility):
        about: The highest level of Intermittent Load that Standing Data allows.
        unit: MW
      IntermittentLoadRegistered(f in Facility, y in CapacityYear):
        about: True if the Load is already registered when the forecast for the year is given.
        type: boolean
      ExpectedContractualMaximumDemand(f in Facility, y in CapacityYear):
        about: The highest Contractual Maximum Demand expected for the Load in the year.
        unit: MW
      ForecastStandbyCapacity(f in Facility, y in CapacityYear):
        about: The capacity that the customer forecasts the Load to need if its own generation fails.
        unit: MW
    formulas:
      StandbyCapacityLimit(f in Facility, y in CapacityYear):
        about: The most standby capacity that may be forecast for the Load.
        unit: MW
        is: |
          max(if IntermittentLoadRegistered(f, y) { IntermittentLoadLimit(f) } else { 0 }, ExpectedContractualMaximumDemand(f, y))
      StandbyCapacityValid(f in Facility, y in CapacityYear):
        about: True if the forecast is within that limit.
        is: ForecastStandbyCapacity(f, y) <= StandbyCapacityLimit(f, y)
    checks:
      standby-capacity-limit:
        submission: Records
        each: ForecastStandbyCapacity(f, y)
        must: StandbyCapacityValid(f, y)
        limit: StandbyCapacityLimit(f, y)
        says: Standby capacity may not exceed the greater of the Standing Data level and the Contractual Maximum Demand.
  "4.5.9":
    title: The Planning Criterion
    text: >-
      There must be enough capacity to meet a peak that is passed in no more than one year in ten, with the largest generation
      unit out and the Minimum Frequency Keeping Capacity still held.
    source: Amending Rules of 26 August 2005, item 28(6)
    held: part
    readings:
      - Only paragraph (a) is printed, so meeting it does not show that the whole criterion is met.
    inputs:
      OneInTenYearPeakDemand(y in CapacityYear):
        about: The forecast peak, with losses and Intermittent Loads, that is passed in one year out of ten at most.
        unit: MW
      LargestUnitCapacity(y in CapacityYear):
        about: The capacity of the largest generation unit.
        unit: MW
      ForecastFrequencyKeepingCapacity(y in CapacityYear):
        about: The Minimum Frequency Keeping Capacity expected at the year's peak.
        unit: MW
      AnticipatedCapacity(y in CapacityYear):
        about: The capacity expected to be installed for the year.
        unit: MW
    formulas:
      PlanningCriterionCapacity(y in CapacityYear):
        about: The capacity that paragraph (a) calls for.
        unit: MW
        is: OneInTenYearPeakDemand(y) + LargestUnitCapacity(y) + ForecastFrequencyKeepingCapacity(y)
      PlanningCriterionPeakMet(y in CapacityYear):
        about: True if anticipated capacity satisfies paragraph (a).
        is: AnticipatedCapacity(y) >= PlanningCriterionCapacity(y)
