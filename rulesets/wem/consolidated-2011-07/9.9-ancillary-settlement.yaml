clauses:
  "9.9.2": unchanged
