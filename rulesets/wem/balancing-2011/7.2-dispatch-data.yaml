clauses:
  "7.3.4": unchanged
