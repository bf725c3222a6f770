clauses:
  "7.6.1B":
    title: The order of dispatch
    text: >-
      System Management first dispatches Balancing Facilities in the order of the BMO. Next it turns to the nearest suitable
      Facility out of merit, then to any Balancing Facility out of merit, and last to the Non-Balancing Dispatch Merit Order.
    source: Balancing Market draft rules of 2011, clause 7.6.1B
    inputs:
      NoticeBasis(n in DispatchNotice):
        about: The ground on which the instruction was issued.
        type: text
        values: [In Merit, Next Out of Merit, Out of Merit, Non-Balancing, Operating Instruction]
    formulas:
      DispatchPriority(n in DispatchNotice):
        about: The step, from 1 to 4, that a Dispatch Instruction uses; no value for an Operating Instruction.
        unit: "1"
        is: |
          if NoticeBasis(n) == "In Merit" { 1 }
          else if NoticeBasis(n) == "Next Out of Merit" { 2 }
          else if NoticeBasis(n) == "Out of Merit" { 3 }
          else if NoticeBasis(n) == "Non-Balancing" { 4 }
          else { nil }
  "7.7.1A":
    title: Instructions to Balancing Facilities
    text: A Dispatch Instruction to a Balancing Facility must agree with the quantity and the Ramp Rate Limit in the BMO.
    source: Balancing Market draft rules of 2011, clause 7.7.1A
    readings:
      - The BMO is that of the interval in which the response starts.
    formulas:
      InstructionFitsBMO(n in DispatchNotice):
        about: True unless the instruction asks a Balancing Facility for more, or faster, than it offered.
        type: boolean
        is: |
          let f = NoticeFacility(n);
          let t = TradingInterval(NoticeResponseAt(n));
          NoticeBasis(n) in ["Non-Balancing", "Operating Instruction"]
            or (NoticeLevel(n) <= sum(k in Pair, has(BMOQuantity(f, t, k)), BMOQuantity(f, t, k))
              and (not has(NoticeRampRate(n)) or NoticeRampRate(n) <= RampRateLimit(f, t)))
    checks:
      instruction-fits-bmo:
        submission: Records
        for: n in DispatchNotice
        given: [NoticeFacility, NoticeIssuedAt, NoticeResponseAt, NoticeLevel]
        must: InstructionFitsBMO(n)
        says: An instruction to a Balancing Facility may not exceed its quantity or Ramp Rate Limit in the BMO.
  "7.7.2":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.7.2
    words:
      - {from: A Dispatch Instruction, to: "A Dispatch Instruction that is out of merit, or is to a Non-Balancing Facility,"}
    formulas:
      ResponseTimeAllowed(n in DispatchNotice):
        about: True if the instruction names a Facility and gives it enough notice, or need not.
        type: boolean
        is: |
          NoticeBasis(n) in ["In Merit", "Operating Instruction"]
            or (has(NoticeFacility(n))
              and NoticeResponseAt(n) >= addMinutes(NoticeIssuedAt(n), MinimumResponseTime(NoticeFacility(n))))
  "7.7.3":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.7.3
    words:
      - {from: under a contract., to: under a contract. Clause 7.7.3A covers an Operating Instruction.}
    readings:
      - >-
        The draft asks the same of a Dispatch Instruction. But instructions for tests and under contracts become Operating
        Instructions, and so leave this clause.
    formulas:
      DispatchInstructionComplete(n in DispatchNotice):
        about: True if the instruction states all that it must.
        type: boolean
        is: |
          NoticeBasis(n) == "Operating Instruction"
            or (statesEssentials(n) and (has(NoticeRampRate(n)) or not HasStandingRampRate(NoticeFacility(n))))
  "7.7.3A":
    title: Contents of an Operating Instruction
    text: >-
      An Operating Instruction states the Facility, the time of issue, when the response must start, and the level required. The
      response cannot start before the issue, unless it was automatic under a contract.
    source: Balancing Market draft rules of 2011, clause 7.7.3A
    readings:
      - The draft gives the level in both MW and MWh terms. Only its presence is checked.
    formulas:
      OperatingInstructionComplete(n in DispatchNotice):
        about: True unless an Operating Instruction lacks something that it must state.
        type: boolean
        is: NoticeBasis(n) != "Operating Instruction" or statesEssentials(n)
    checks:
      operating-instruction-contents:
        submission: Records
        for: n in DispatchNotice
        given: [NoticeFacility, NoticeIssuedAt, NoticeResponseAt, NoticeLevel]
        must: OperatingInstructionComplete(n)
        says: An Operating Instruction must state its Facility, times and level, and its response may not start before its issue.
  "7.7.5":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.7.5
    words:
      - {from: A Dispatch Instruction, to: "A Dispatch Instruction that is out of merit, or is to a Non-Balancing Facility,"}
  "7.7.5A":
    title: A Non-Scheduled Generator's instructed reduction
    text: The quantity in clause 6.15.1(b)(i) is System Management's estimate.
    source: Balancing Market draft rules of 2011, clause 7.7.5A
    readings:
      - >-
        The clause still calls it a reduction in output. It is the input EstimatedUncurtailedEnergy, as clause 6.15.1 describes
        it.
  "7.7.5D": repealed
  "7.7.6A":
    title: An instruction that is not confirmed
    text: A participant that does not confirm receipt of a Dispatch Instruction is taken to have refused it.
    source: Balancing Market draft rules of 2011, clause 7.7.6A
    inputs:
      NoticeConfirmed(n in DispatchNotice):
        about: True if System Management received the participant's confirmation.
        type: boolean
    formulas:
      InstructionDeemedRefused(n in DispatchNotice):
        about: True if a Dispatch Instruction counts as refused.
        type: boolean
        is: NoticeBasis(n) != "Operating Instruction" and not NoticeConfirmed(n)
  "7.7.10":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.7.10
    words:
      - {from: a Dispatch Instruction, to: a Dispatch Instruction or an Operating Instruction}
