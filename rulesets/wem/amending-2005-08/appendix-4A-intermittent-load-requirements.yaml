clauses:
  Appendix 4A:
    title: Requirements of Intermittent Loads
    text: >-
      An Intermittent Load's requirement is its nominated level times the reserve margin, in each month in which it is, or is
      expected to be, registered and operating. In other months it is zero.
    source: Amending Rules of 26 August 2005, item 79
    inputs:
      ReserveCapacityTarget(y in CapacityYear):
        about: The target of clause 4.5.10(b)(i).
        unit: MW
      ExpectedPeakDemand(y in CapacityYear):
        about: The expected peak of clause 4.5.10(b)(ii).
        unit: MW
      IsIntermittentLoad(f in Facility):
        about: True for a Load that is normally supplied by its own generator and is registered as an Intermittent Load.
        type: boolean
      IntermittentLoadOperating(f in Facility, m in TradingMonth):
        about: True if the Load is registered and operating in the month, or the IMO expects it to be.
        type: boolean
      MaxL(f in Facility, y in CapacityYear):
        about: The capacity that the customer nominates for an Intermittent Load under clause 4.28.8(c).
        unit: MW
    formulas:
      ReserveMargin(y in CapacityYear):
        about: RM, the fraction by which the Reserve Capacity Target exceeds expected peak demand.
        unit: "1"
        is: ReserveCapacityTarget(y) / ExpectedPeakDemand(y) - 1
      IntermittentLoadReserveCapacityRequirement(f in Facility, m in TradingMonth):
        about: The Reserve Capacity that an Intermittent Load must fund in the month.
        unit: MW
        is: |
          if not IsIntermittentLoad(f) { nil }
          else if IntermittentLoadOperating(f, m) { MaxL(f, CapacityYear(m)) * ReserveMargin(CapacityYear(m)) }
          else { 0 }
