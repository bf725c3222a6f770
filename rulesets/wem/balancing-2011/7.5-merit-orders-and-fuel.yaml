clauses:
  "7.5.7": unchanged
