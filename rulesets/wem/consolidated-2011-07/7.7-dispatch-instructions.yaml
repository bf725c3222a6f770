clauses:
  "7.7.2":
    title: What an instruction must allow for
    text: >-
      A Dispatch Instruction must agree with the latest data, apply to one named Facility, and leave that Facility its minimum
      response time.
    source: Balancing Market draft rules of 2011, existing clause 7.7.2
    readings:
      - Agreement with the latest data is a matter of judgement, and is not checked.
    inputs:
      MinimumResponseTime(f in Facility):
        about: The least notice that the Facility needs, from Standing Data.
        unit: min
    formulas:
      ResponseTimeAllowed(n in DispatchNotice):
        about: True if the instruction names a Facility and gives it enough notice.
        type: boolean
        is: |
          has(NoticeFacility(n))
            and NoticeResponseAt(n) >= addMinutes(NoticeIssuedAt(n), MinimumResponseTime(NoticeFacility(n)))
    checks:
      instruction-response-time:
        submission: Records
        for: n in DispatchNotice
        given: [NoticeFacility, NoticeIssuedAt, NoticeResponseAt, NoticeLevel]
        must: ResponseTimeAllowed(n)
        says: An instruction must name one Facility and allow its minimum response time.
  "7.7.3":
    title: Contents of a Dispatch Instruction
    text: >-
      A Dispatch Instruction states the Facility, the time of issue, when the response must start, the level required, and a ramp
      rate if Standing Data has one. The response cannot start before the issue, unless it was automatic under a contract.
    source: Balancing Market draft rules of 2011, existing clause 7.7.3
    inputs:
      NoticeFacility(n in DispatchNotice):
        about: The Facility that is instructed.
        type: Facility
      NoticeIssuedAt(n in DispatchNotice):
        about: When the instruction was issued.
        type: datetime
      NoticeResponseAt(n in DispatchNotice):
        about: When the response must start.
        type: datetime
      NoticeLevel(n in DispatchNotice):
        about: The target output, the minimum level, or the decrease in consumption.
        unit: MW
      NoticeRampRate(n in DispatchNotice):
        about: The ramp rate to keep until the level is reached.
        unit: MW/min
      NoticeAutomatic(n in DispatchNotice):
        about: True if the instruction records a contracted service that acted by itself.
        type: boolean
      HasStandingRampRate(f in Facility):
        about: True if Standing Data gives the Facility a ramp rate.
        type: boolean
    functions:
      statesEssentials(n):
        about: Whether an instruction gives its Facility, times and level, with the response no earlier than the issue.
        is: |
          has(NoticeFacility(n)) and has(NoticeIssuedAt(n)) and has(NoticeResponseAt(n)) and has(NoticeLevel(n))
            and (NoticeResponseAt(n) >= NoticeIssuedAt(n) or NoticeAutomatic(n))
    formulas:
      DispatchInstructionComplete(n in DispatchNotice):
        about: True if the instruction states all that it must.
        type: boolean
        is: statesEssentials(n) and (has(NoticeRampRate(n)) or not HasStandingRampRate(NoticeFacility(n)))
    checks:
      dispatch-instruction-contents:
        submission: Records
        for: n in DispatchNotice
        given: [NoticeFacility, NoticeIssuedAt, NoticeResponseAt, NoticeLevel]
        must: DispatchInstructionComplete(n)
        says: >-
          A Dispatch Instruction must state its Facility, times, level and ramp rate, and its response may not start before its
          issue.
  "7.7.5":
    title: When an instruction may be issued
    text: A Dispatch Instruction may be issued from 14:00 on the Scheduling Day until the end of its interval.
    source: Balancing Market draft rules of 2011, existing clause 7.7.5
    timelines:
      EarliestDispatchInstructionTime(t in TradingInterval):
        about: The earliest time to issue an instruction for the interval.
        who: System Management
        what: May start to issue Dispatch Instructions
        is: at(SchedulingDay(TradingDay(t)), "14:00")
      LatestDispatchInstructionTime(t in TradingInterval):
        about: The last time to issue an instruction for the interval.
        who: System Management
        what: Issue any Dispatch Instruction
        is: end(t)
  "7.7.5A":
    title: A Non-Scheduled Generator's instructed reduction
    text: >-
      The reduction is System Management's estimate, if the participant supplied the data for one. Otherwise it is the amount, if
      any, by which the Resource Plan exceeds the output that the instruction implies.
    source: Balancing Market draft rules of 2011, existing clause 7.7.5A
    inputs:
      OutputEstimateDataProvided(f in Facility, t in TradingInterval):
        about: True if the participant gave System Management the data under clause 7.7.5B.
        type: boolean
      EstimatedOutputReduction(f in Facility, t in TradingInterval):
        about: System Management's estimate of the energy lost to the instruction.
        unit: MWh
      ImpliedInstructedOutput(f in Facility, t in TradingInterval):
        about: The energy that the instruction left the generator free to send out.
        unit: MWh
    formulas:
      InstructedOutputReduction(f in Facility, t in TradingInterval):
        about: The energy that a Non-Scheduled Generator was told to shed, before losses; positive.
        unit: MWh
        is: |
          if not isNonScheduledGenerator(f) { nil }
          else if DispatchInstructionKind(f, t) == "None" { 0 }
          else if OutputEstimateDataProvided(f, t) { EstimatedOutputReduction(f, t) }
          else { max(0, ResourcePlanQuantity(f, t) - ImpliedInstructedOutput(f, t)) }
  "7.7.5D":
    title: A Curtailable Load's instructed reduction
    text: A Curtailable Load is paid on the curtailment that System Management asked for.
    source: Balancing Market draft rules of 2011, existing clause 7.7.5D
    readings:
      - >-
        The extract says that RC_2008_20 blanks this clause on 1 October 2011. The payment rule that starts with that change is
        not held, so the clause is kept.
    inputs:
      InstructedLoadReduction(f in Facility, t in TradingInterval):
        about: The energy by which a load was told to consume less; negative if told to consume more.
        unit: MWh
    formulas:
      PaidCurtailment(f in Facility, t in TradingInterval):
        about: The energy on which a Curtailable Load is paid.
        unit: MWh
        is: if isCurtailableLoad(f) { InstructedLoadReduction(f, t) } else { nil }
  "7.7.10":
    title: Ending a reduction in demand
    text: >-
      System Management may end a reduction that it required by a Dispatch Instruction. It must give four hours' notice, and the
      reduction must last at least two hours.
    source: Balancing Market draft rules of 2011, existing clause 7.7.10
    inputs:
      ReductionEndNoticeAt(n in DispatchNotice):
        about: When System Management gave notice to end the reduction; left out if it gave none.
        type: datetime
      ReductionEndsAt(n in DispatchNotice):
        about: When that notice takes effect.
        type: datetime
    formulas:
      ReductionEndedProperly(n in DispatchNotice):
        about: True unless the reduction was ended too suddenly or too soon.
        type: boolean
        is: |
          not has(ReductionEndNoticeAt(n))
            or ReductionEndsAt(n) >= max(addHours(ReductionEndNoticeAt(n), 4), addHours(NoticeResponseAt(n), 2))
    checks:
      reduction-end-notice:
        submission: Records
        each: ReductionEndNoticeAt(n)
        must: ReductionEndedProperly(n)
        value: ReductionEndsAt(n)
        says: Ending a reduction needs four hours' notice, and the reduction must last at least two hours.
