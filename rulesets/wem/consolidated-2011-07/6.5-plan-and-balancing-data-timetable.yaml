clauses:
  "6.5.1":
    title: When Resource Plans are submitted
    text: >-
      Participants other than the Electricity Generation Corporation may submit Resource Plans from 11:00 to 12:50 on the
      Scheduling Day. After a delay under clause 6.4.6 the IMO may open as late as 13:00. It may close as late as 15:00 after a
      late opening, a failure of its own software, or a participant's failure reported by 12:30.
    source: Wholesale Electricity Market Rules, clause 6.5.1, in the IMO's extract of July 2011
    readings:
      - >-
        Old and new words run together. The old clause covers everyone but the Electricity Generation Corporation, and the times
        do not change.
    formulas:
      MaySubmitResourcePlan(p in Participant):
        about: True if the window is open to the Participant.
        type: boolean
        is: not IsVerveEnergy(p)
    timelines:
      ResourcePlanSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: Resource Plans may be submitted from this time
        is: at(SchedulingDay(d), "11:00")
      LatestResourcePlanOpening(d in TradingDay):
        who: IMO
        what: Latest time to which the opening for Resource Plans may be put off
        is: at(SchedulingDay(d), "13:00")
      ResourcePlanFailureReportDeadline(d in TradingDay):
        who: Market Participant
        what: Report a software failure that prevents a Resource Plan
        is: at(SchedulingDay(d), "12:30")
      ResourcePlanSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Submit the Resource Plan
        follows: [ResourcePlanSubmissionOpens]
        is: at(SchedulingDay(d), "12:50")
      LatestResourcePlanClosing(d in TradingDay):
        who: IMO
        what: Latest time to which the close for Resource Plans may be put off
        follows: [ResourcePlanSubmissionCloses]
        is: at(SchedulingDay(d), "15:00")

  "6.5.1A":
    title: Who must submit a Resource Plan
    text: >-
      A generator with facilities that are not under a Commissioning Test must provide a Resource Plan, unless it has only
      Intermittent Generators. So must a customer with Dispatchable Loads.
    source: Wholesale Electricity Market Rules, clause 6.5.1A, in the IMO's extract of July 2011
    readings:
      - >-
        A generator is excused by testing only if all of its generators are under test for the whole Trading Day. A participant
        that clause 6.5.1 shuts out has no duty.
    functions:
      isFreeOfTests(f, d):
        about: True if the Facility is not under a Commissioning Test for some of the Trading Day.
        is: any(t in TradingInterval(d), not underCommissioningTest(f, t))
    formulas:
      ResourcePlanRequired(p in Participant, d in TradingDay):
        about: True if the Participant must provide a Resource Plan.
        type: boolean
        is: |
          MaySubmitResourcePlan(p) and (
            any(f in Facility, Owner(f) == p, FacilityClass(f) == "Dispatchable Load")
            or (any(f in Facility, Owner(f) == p, FacilityClass(f) in ["Scheduled Generator", "Non-Scheduled Generator"])
              and any(f in Facility, Owner(f) == p and isGenerator(f), isFreeOfTests(f, d))))

  "6.5.1B":
    title: Use of a Standing Resource Plan
    text: >-
      When the window opens, a Standing Resource Plan that applies to the Trading Day and is acceptable becomes the
      participant's Resource Plan Submission.
    source: Wholesale Electricity Market Rules, clause 6.5.1B, in the IMO's extract of July 2011
    timelines:
      StandingResourcePlanConversionTime(d in TradingDay):
        who: IMO
        what: Turn acceptable Standing Resource Plans into Resource Plan Submissions
        is: ResourcePlanSubmissionOpens(d)

  "6.5.1C":
    title: Optional Resource Plans
    text: A generator with only Intermittent Generators may provide a Resource Plan, unless it is under a Commissioning Test.
    source: Wholesale Electricity Market Rules, clause 6.5.1C, in the IMO's extract of July 2011
    formulas:
      ResourcePlanOptional(p in Participant, d in TradingDay):
        about: True if the Participant may choose whether to provide a Resource Plan.
        type: boolean
        is: |
          all(f in Facility, Owner(f) == p and isGenerator(f), isIntermittent(f))
          and any(f in Facility, Owner(f) == p and isGenerator(f), isFreeOfTests(f, d))
          and not ResourcePlanRequired(p, d)

  "6.5.3A":
    title: Resource Plans during an IT failure
    text: When the IMO takes Resource Plans by email or facsimile during an IT failure, the times in clause 6.5.1 still apply.
    source: Wholesale Electricity Market Rules, clause 6.5.3A, in the IMO's extract of July 2011

  "6.5.4":
    title: The default Resource Plan
    text: >-
      If a participant under clause 6.5.1A or 6.5.1C has no accepted plan at the close, the IMO makes one. Its generators and
      Dispatchable Loads are scheduled at zero, and its shortfall is its whole Net Contract Position.
    source: Wholesale Electricity Market Rules, clause 6.5.4, in the IMO's extract of July 2011
    readings:
      - >-
        The default plan gives no value for demand, and paragraph (c) is empty. Demand is zero, so the shortfall is the whole
        position even if that is negative.
      - The Electricity Generation Corporation declares no shortfall, under clause 6.11.1(e).
    inputs:
      ResourcePlanAccepted(p in Participant, d in TradingDay):
        about: True if the IMO accepted a Resource Plan Submission by the close.
        type: boolean
      NetContractPosition(p in Participant, t in TradingInterval):
        about: The Participant's net sale under bilateral contracts and through the STEM.
        unit: MWh
    formulas:
      DefaultResourcePlanApplies(p in Participant, d in TradingDay):
        about: True if the IMO must make a plan for the Participant.
        type: boolean
        is: (ResourcePlanRequired(p, d) or ResourcePlanOptional(p, d)) and not ResourcePlanAccepted(p, d)
      DefaultResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The Facility's energy in a default plan.
        unit: MWh
        is: if BelongsInResourcePlan(f) { 0 } else { nil }
      DefaultResourcePlanShortfall(p in Participant, t in TradingInterval):
        about: The shortfall in a default plan.
        unit: MWh
        is: if IsVerveEnergy(p) { 0 } else { NetContractPosition(p, t) }

  "6.5A.1":
    edit: true
    words:
      - from: noon
        to: >-
          12:50
      - from: Western Power may not.
        to: >-
          The Electricity Generation Corporation may not. After a delay under clause 6.4.6 the IMO may open as late as 13:00. It
          may close as late as 15:00 after a late opening for Resource Plans, a failure of its own software, or a participant's
          failure reported by 12:30.
    source: Wholesale Electricity Market Rules, clause 6.5A.1, in the IMO's extract of July 2011
    timelines:
      BalancingDataSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Submit any Balancing Data
        follows: [BalancingDataSubmissionOpens]
        is: at(SchedulingDay(d), "12:50")
      LatestBalancingDataOpening(d in TradingDay):
        who: IMO
        what: Latest time to which the opening for Balancing Data may be put off
        is: at(SchedulingDay(d), "13:00")
      BalancingDataFailureReportDeadline(d in TradingDay):
        who: Market Participant
        what: Report a software failure that prevents a Balancing Data Submission
        is: at(SchedulingDay(d), "12:30")
      LatestBalancingDataClosing(d in TradingDay):
        who: IMO
        what: Latest time to which the close for Balancing Data may be put off
        is: at(SchedulingDay(d), "15:00")

  "6.5A.1A":
    title: Use of Standing Balancing Data
    text: >-
      When the window opens, Standing Balancing Data that applies to the Trading Day and meets clause 6.11A.2 becomes the
      participant's Balancing Data Submission.
    source: Wholesale Electricity Market Rules, clause 6.5A.1A, in the IMO's extract of July 2011
    renumbers: "6.5A.5"
    timelines:
      StandingBalancingDataConversionTime(d in TradingDay):
        who: IMO
        what: Take up Standing Balancing Data
        is: BalancingDataSubmissionOpens(d)

  "6.5A.2":
    title: Acceptance of Balancing Data
    text: As soon as it can, the IMO tells each submitter whether its Balancing Data meets clause 6.11A.2.
    source: Wholesale Electricity Market Rules, clause 6.5A.2, in the IMO's extract of July 2011

  "6.5A.4":
    repealed: true
    source: Wholesale Electricity Market Rules, clause 6.5A.4, in the IMO's extract of July 2011
    note: The extract prints section 6.5A in order to delete it, and it ends at 6.5A.2.

  "6.5C.1":
    title: When Standing Resource Plans are submitted
    text: >-
      A participant may submit a Standing Resource Plan from 13:00 to 15:50 on any day. If accepted, it applies from the start
      of the next Scheduling Day.
    source: Wholesale Electricity Market Rules, clause 6.5C.1, in the IMO's extract of July 2011
    readings:
      - The times are given for the day on which the submission is made. Clause 2.34.14(a) puts the start at 08:00.
    timelines:
      StandingResourcePlanOpens(d in TradingDay):
        who: Market Participant
        what: A Standing Resource Plan may be submitted from this time
        is: at(d, "13:00")
      StandingResourcePlanCloses(d in TradingDay):
        who: Market Participant
        what: Submit any Standing Resource Plan
        follows: [StandingResourcePlanOpens]
        is: at(d, "15:50")
      StandingResourcePlanAppliesFrom(d in TradingDay):
        who: IMO
        what: Start to use a Standing Resource Plan accepted on this day
        is: at(addDays(d, 1), "08:00")

  "6.5C.2":
    title: Acceptance of Standing Resource Plans
    text: As soon as it can, the IMO tells the submitter whether its Standing Resource Plan meets clause 6.11.2.
    source: Wholesale Electricity Market Rules, clause 6.5C.2, in the IMO's extract of July 2011
    readings:
      - Standing STEM Resource Plan data is not a defined term. It is read as Standing Resource Plan Submission data.

  "6.5C.3":
    title: Standing Resource Plans by day of the week
    text: Standing Resource Plan data belongs to a day of the week, and serves only Trading Days that start on that day.
    source: Wholesale Electricity Market Rules, clause 6.5C.3, in the IMO's extract of July 2011
    inputs:
      StandingSubmissionWeekday(s in StandingSubmission):
        about: The day of the week that the standing submission is for.
        type: text
        values: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    formulas:
      StandingResourcePlanApplies(s in StandingSubmission, d in TradingDay):
        about: True if the standing data is for the Trading Day's day of the week.
        type: boolean
        is: StandingSubmissionWeekday(s) == TradingDayWeekday(d)

  "6.5C.4":
    title: Cancelling a Standing Resource Plan
    text: A participant may cancel Standing Resource Plan data for any Trading Interval during the window in clause 6.5C.1.
    source: Wholesale Electricity Market Rules, clause 6.5C.4, in the IMO's extract of July 2011
    timelines:
      StandingResourcePlanCancellationOpens(d in TradingDay):
        who: Market Participant
        what: Standing Resource Plan data may be cancelled from this time
        is: StandingResourcePlanOpens(d)
      StandingResourcePlanCancellationDeadline(d in TradingDay):
        who: Market Participant
        what: Cancel any unwanted Standing Resource Plan data
        is: StandingResourcePlanCloses(d)

  "6.5C.6":
    title: A Standing Resource Plan that overstates capability
    text: >-
      A participant whose Standing Resource Plan shows more than it can supply or consume must revise it, or override it with
      valid Resource Plan data for each Trading Interval affected.
    source: Wholesale Electricity Market Rules, clause 6.5C.6, in the IMO's extract of July 2011
    inputs:
      StandingResourcePlanSupply(p in Participant, t in TradingInterval):
        about: The most that the Standing Resource Plan would supply.
        unit: MWh
      StandingResourcePlanConsumption(p in Participant, t in TradingInterval):
        about: The most that the Standing Resource Plan would consume.
        unit: MWh
      StandingResourcePlanOverridden(p in Participant, t in TradingInterval):
        about: True if valid Resource Plan data takes the place of the standing data.
        type: boolean
    formulas:
      StandingResourcePlanWithinAbility(p in Participant, t in TradingInterval):
        about: True if the standing data needs no further action.
        type: boolean
        is: |
          (StandingResourcePlanSupply(p, t) <= AbleToSupply(p, t) and StandingResourcePlanConsumption(p, t) <= AbleToConsume(p, t))
          or StandingResourcePlanOverridden(p, t)
    checks:
      standing-plan-within-ability:
        submission: Records
        for: p in Participant, t in TradingInterval
        given: [StandingResourcePlanSupply, StandingResourcePlanConsumption]
        must: StandingResourcePlanWithinAbility(p, t)
        says: A Standing Resource Plan that overstates what can be supplied or consumed must be revised or overridden.

  "6.5C.7":
    title: Matching the Net Contract Position
    text: >-
      If a Standing Resource Plan disagrees with the Net Contract Position when the window opens, the participant must submit
      valid Resource Plan data for that Trading Interval.
    source: Wholesale Electricity Market Rules, clause 6.5C.7, in the IMO's extract of July 2011
    readings:
      - The last paragraph printed is the old clause, and the two tests before it are new.
    inputs:
      StandingResourcePlanPosition(p in Participant, t in TradingInterval):
        about: The net energy in the Standing Resource Plan, with any shortfall that it declares.
        unit: MWh
    formulas:
      StandingResourcePlanConsistent(p in Participant, t in TradingInterval):
        about: True if the standing data matches the position or has been overridden.
        type: boolean
        is: StandingResourcePlanPosition(p, t) == NetContractPosition(p, t) or StandingResourcePlanOverridden(p, t)
    checks:
      standing-plan-matches-position:
        submission: Records
        each: StandingResourcePlanPosition(p, t)
        must: StandingResourcePlanConsistent(p, t)
        limit: NetContractPosition(p, t)
        says: A Standing Resource Plan that disagrees with the Net Contract Position must be overridden.
