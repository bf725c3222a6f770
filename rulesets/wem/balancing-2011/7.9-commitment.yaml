clauses:
  "7.9.1": unchanged
  "7.9.1A": unchanged
  "7.9.2":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.9.2
    words:
      - {from: "a Dispatch Instruction,", to: "a Dispatch Instruction, an Operating Instruction,"}
    inputs:
      SynchronisationOperatingInstructionAt(s in Synchronisation):
        about: When an Operating Instruction to synchronise was issued; left out if there was none.
        type: datetime
    formulas:
      SynchronisedOnInstruction(s in Synchronisation):
        about: True if an instruction left an hour or less.
        type: boolean
        is: |
          (has(SynchronisationInstructedAt(s)) and SynchronisesAt(s) <= addHours(SynchronisationInstructedAt(s), 1))
            or (has(SynchronisationOperatingInstructionAt(s))
              and SynchronisesAt(s) <= addHours(SynchronisationOperatingInstructionAt(s), 1))
  "7.9.5": unchanged
  "7.9.6":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.9.6
    words:
      - {from: "a Dispatch Instruction,", to: "a Dispatch Instruction, an Operating Instruction,"}
    inputs:
      DesynchronisationOperatingInstructionAt(s in Desynchronisation):
        about: When an Operating Instruction to desynchronise was issued; left out if there was none.
        type: datetime
    formulas:
      DesynchronisedOnInstruction(s in Desynchronisation):
        about: True if an instruction left an hour or less.
        type: boolean
        is: |
          (has(DesynchronisationInstructedAt(s)) and DesynchronisesAt(s) <= addHours(DesynchronisationInstructedAt(s), 1))
            or (has(DesynchronisationOperatingInstructionAt(s))
              and DesynchronisesAt(s) <= addHours(DesynchronisationOperatingInstructionAt(s), 1))
  "7.9.6A":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.9.6A
    words:
      - {from: needs System Management's permission to decommit, to: "may not, without System Management's permission, decommit"}
