clauses:
  "6.19.2": unchanged
