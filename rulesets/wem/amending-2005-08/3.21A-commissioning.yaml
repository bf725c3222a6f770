clauses:
  "3.21A.3":
    title: What may have a Commissioning Test
    text: >-
      A Commissioning Test is only for a new generator that is expected to be a Scheduled Generator, or for a Scheduled
      Generator that has had significant maintenance.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.3
    inputs:
      CommissioningPlantIsScheduled(c in CommissioningTest):
        about: True if the plant is a Scheduled Generator, or is new and expected to be registered as one.
        type: boolean
      CommissioningTestReason(c in CommissioningTest):
        about: Why the plant is to be tested.
        type: text
        values: [New Plant, Significant Maintenance, Other]
    formulas:
      CommissioningTestEligible(c in CommissioningTest):
        about: True if System Management may approve a test of this plant.
        is: CommissioningPlantIsScheduled(c) and CommissioningTestReason(c) in ["New Plant", "Significant Maintenance"]
    checks:
      commissioning-test-eligible:
        submission: Records
        each: CommissioningTestReason(c)
        must: CommissioningTestEligible(c)
        says: A Commissioning Test is only for a new Scheduled Generator, or one that has had significant maintenance.
  "3.21A.4":
    title: Asking for a Commissioning Test
    text: A request names the facility, the intervals and the tests, and is made at least 20 Business Days before the trial starts.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.4
    readings:
      - Business Days leave out weekends and Western Australian public holidays. The day on which the trial starts is not counted.
    inputs:
      CommissioningTestStart(c in CommissioningTest):
        about: The day on which the trial is to start.
        type: date
      CommissioningTestRequested(c in CommissioningTest):
        about: The day on which System Management received the request.
        type: date
    formulas:
      CommissioningTestRequestInTime(c in CommissioningTest):
        about: True if the request met its deadline.
        is: CommissioningTestRequested(c) <= CommissioningTestRequestDeadline(c)
    timelines:
      CommissioningTestRequestDeadline(c in CommissioningTest):
        about: The last day for the request.
        who: Market Participant
        what: Ask System Management for permission to run the Commissioning Test
        is: addDays(CommissioningTestStart(c), -20, BusinessDay)
  "3.21A.7":
    title: Accepting a request
    text: System Management accepts a request unless it lacks information or its timing would threaten security or reliability.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.7
    inputs:
      CommissioningInformationAdequate(c in CommissioningTest):
        about: True if the request gives enough information.
        type: boolean
      CommissioningTestThreatensSystem(c in CommissioningTest):
        about: True if a test at that time would threaten Power System Security or Power System Reliability.
        type: boolean
    formulas:
      CommissioningTestAcceptable(c in CommissioningTest):
        about: True if neither ground for refusing the request applies.
        is: CommissioningInformationAdequate(c) and not CommissioningTestThreatensSystem(c)
    checks:
      commissioning-test-acceptable:
        submission: Records
        for: c in CommissioningTest
        given: [CommissioningInformationAdequate, CommissioningTestThreatensSystem]
        must: CommissioningTestAcceptable(c)
        says: A request for a Commissioning Test must give enough information and not threaten security or reliability.
  "3.21A.9":
    title: Answer to a request
    text: System Management has 10 Business Days from receiving a request to say whether the test is approved.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.9
    readings:
      - The clause speaks of a notification under clause 3.21A.4. That is the request.
    timelines:
      CommissioningTestDecisionDeadline(c in CommissioningTest):
        about: The last day for the answer.
        who: System Management
        what: Say whether the Commissioning Test is approved
        is: addDays(CommissioningTestRequested(c), 10, BusinessDay)
  "3.21A.13":
    title: Departing from the test plan
    text: A participant that cannot keep to its approved test plan tells System Management as soon as it can.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.13
  "3.21A.14":
    title: Dispatch Schedule during a test
    text: While a Facility is under a Commissioning Test, its Dispatch Schedule is the energy that it produces.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.21A.14
    readings:
      - The energy produced is the Metered Schedule, which is at the Reference Node like the Dispatch Schedule.
    inputs:
      UnderCommissioningTest(f in Facility, t in TradingInterval):
        about: True if the Facility is under a Commissioning Test in the interval.
        type: boolean
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy at the Reference Node; positive when sent out and negative when consumed.
        unit: MWh
    formulas:
      CommissioningDispatchSchedule(f in Facility, t in TradingInterval):
        about: The Dispatch Schedule that this clause sets; no value outside a test.
        unit: MWh
        is: if UnderCommissioningTest(f, t) { MeteredSchedule(f, t) } else { nil }
