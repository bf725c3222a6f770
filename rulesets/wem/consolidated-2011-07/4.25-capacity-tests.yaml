clauses:
  "4.25.9":
    title: Conducting a capacity test
    text: >-
      System Management tries to test without warning, but allows time to schedule or switch fuel. An Interruptible Load or
      Demand Side Programme gets at least the notice stated in its application. System Management tests at the time set, keeps
      records and reports the result to the IMO.
    source: Wholesale Electricity Market Rules, clause 4.25.9, as in the IMO's extract of July 2011
    inputs:
      CapacityTestFacility(x in CapacityTest):
        about: The Facility that is tested.
        type: Facility
      CapacityTestStart(x in CapacityTest):
        about: When the test starts.
        type: datetime
      DispatchNoticePeriod(f in Facility, y in CapacityYear):
        about: The least notice that the Load needs to be dispatched.
        unit: h
    timelines:
      CapacityTestNoticeDeadline(x in CapacityTest):
        who: System Management
        what: Give a demand side Facility notice of its capacity test
        is: |
          let f = CapacityTestFacility(x);
          if FacilityClass(f) in ["Interruptible Load", "Demand Side Programme", "Curtailable Load"] {
            addMinutes(CapacityTestStart(x), -ceil(60 * DispatchNoticePeriod(f, CapacityYear(CapacityTestStart(x))) / unit(1, "h")))
          } else { nil }
  "4.25.10":
    title: Dispatch Schedule during a test
    text: >-
      While a Facility other than a Demand Side Programme is being tested, its Dispatch Schedule is the energy scheduled in the
      test.
    source: Wholesale Electricity Market Rules, clause 4.25.10, as in the IMO's extract of July 2011
    readings:
      - >-
        Clause 6.15.2(aA) gives a Scheduled Generator under this clause its Metered Schedule instead. Settlement follows that
        clause, so DispatchSchedule does not use this figure.
    inputs:
      UnderCapacityTest(f in Facility, t in TradingInterval):
        about: True while the Facility's Reserve Capacity is being tested.
        type: boolean
      CapacityTestEnergy(f in Facility, t in TradingInterval):
        about: The energy scheduled in that test.
        unit: MWh
    formulas:
      CapacityTestDispatchSchedule(f in Facility, t in TradingInterval):
        about: The Dispatch Schedule of a Facility under test. It has no value at other times.
        unit: MWh
        is: |
          if FacilityClass(f) not in ["Demand Side Programme", "Curtailable Load"] and UnderCapacityTest(f, t) {
            CapacityTestEnergy(f, t)
          } else { nil }
