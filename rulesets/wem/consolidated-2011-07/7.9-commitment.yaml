clauses:
  "7.9.1":
    title: Notice of synchronising
    text: >-
      A participant confirms when a Scheduled Generator will synchronise, at least an hour ahead, and reports any change at once.
    source: Balancing Market draft rules of 2011, existing clause 7.9.1
    inputs:
      SynchronisesAt(s in Synchronisation):
        about: When the generator is expected to synchronise.
        type: datetime
    timelines:
      SynchronisationNoticeDeadline(s in Synchronisation):
        about: When the time must be confirmed; no value if the hour's notice is waived.
        who: Market Participant
        what: Confirm the time of synchronisation with System Management
        is: if IsQuickRestart(s) or SynchronisedOnInstruction(s) { nil } else { addHours(SynchronisesAt(s), -1) }
  "7.9.1A":
    title: A quick restart
    text: >-
      The hour's notice is not needed for a restart within an hour of desynchronising. The time is then confirmed as soon as it is
      known.
    source: Balancing Market draft rules of 2011, existing clause 7.9.1A
    inputs:
      LastDesynchronisedAt(s in Synchronisation):
        about: When the generator last came off line; it may be left out if that was over an hour before.
        type: datetime
    formulas:
      IsQuickRestart(s in Synchronisation):
        about: True if the generator is back within an hour.
        type: boolean
        is: has(LastDesynchronisedAt(s)) and SynchronisesAt(s) <= addHours(LastDesynchronisedAt(s), 1)
  "7.9.2":
    title: Synchronising on instruction
    text: >-
      The hour's notice is not needed if a Dispatch Instruction, or an instruction under clause 7.6A.3(a), requires synchronising
      within an hour.
    source: Balancing Market draft rules of 2011, existing clause 7.9.2
    inputs:
      SynchronisationInstructedAt(s in Synchronisation):
        about: When such an instruction was issued; left out if there was none.
        type: datetime
    formulas:
      SynchronisedOnInstruction(s in Synchronisation):
        about: True if an instruction left an hour or less.
        type: boolean
        is: has(SynchronisationInstructedAt(s)) and SynchronisesAt(s) <= addHours(SynchronisationInstructedAt(s), 1)
  "7.9.5":
    title: Notice of desynchronising
    text: >-
      A participant confirms when a Scheduled Generator will desynchronise, at least an hour ahead, and reports any change at
      once.
    source: Balancing Market draft rules of 2011, existing clause 7.9.5
    inputs:
      DesynchronisesAt(s in Desynchronisation):
        about: When the generator is expected to desynchronise.
        type: datetime
    timelines:
      DesynchronisationNoticeDeadline(s in Desynchronisation):
        about: When the time must be confirmed; no value if the hour's notice is waived.
        who: Market Participant
        what: Confirm the time of desynchronisation with System Management
        is: if DesynchronisedOnInstruction(s) { nil } else { addHours(DesynchronisesAt(s), -1) }
  "7.9.6":
    title: Desynchronising on instruction
    text: >-
      Neither the hour's notice nor permission is needed if a Dispatch Instruction, or an instruction under clause 7.6A.3(a),
      requires desynchronising within an hour.
    source: Balancing Market draft rules of 2011, existing clause 7.9.6
    inputs:
      DesynchronisationInstructedAt(s in Desynchronisation):
        about: When such an instruction was issued; left out if there was none.
        type: datetime
    formulas:
      DesynchronisedOnInstruction(s in Desynchronisation):
        about: True if an instruction left an hour or less.
        type: boolean
        is: has(DesynchronisationInstructedAt(s)) and DesynchronisesAt(s) <= addHours(DesynchronisationInstructedAt(s), 1)
  "7.9.6A":
    title: Permission to decommit
    text: >-
      A participant needs System Management's permission to decommit a Facility so that it cannot synchronise again for four hours
      or more.
    source: Balancing Market draft rules of 2011, existing clause 7.9.6A
    inputs:
      AvailableAgainAt(s in Desynchronisation):
        about: When the Facility could next synchronise.
        type: datetime
      DecommitmentPermitted(s in Desynchronisation):
        about: True if System Management gave permission under section 3.21B.
        type: boolean
    formulas:
      DecommitmentAllowed(s in Desynchronisation):
        about: True if the decommitment is short, instructed or permitted.
        type: boolean
        is: AvailableAgainAt(s) < addHours(DesynchronisesAt(s), 4) or DesynchronisedOnInstruction(s) or DecommitmentPermitted(s)
    checks:
      decommitment-permission:
        submission: Records
        for: s in Desynchronisation
        given: [DesynchronisesAt, AvailableAgainAt]
        must: DecommitmentAllowed(s)
        says: Decommitting a Facility for four hours or more needs System Management's permission.
