clauses:
  "6.18.1": repealed
  "6.18.2":
    source: Balancing Market draft rules of 2011, clause 6.18.2
    repealed: true
    note: >-
      Clause 6.21.2 of the draft still lists Commitment Compensation, and numbers two items ii. The listing is taken as an
      oversight.
  "6.18.3": repealed
