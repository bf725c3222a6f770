clauses:
  "4.25.9":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.25.9
    words:
      - from: to the IMO.
        to: to the IMO. It calls the test by an Operating Instruction that names the level to reach.
  "4.25.10": repealed
