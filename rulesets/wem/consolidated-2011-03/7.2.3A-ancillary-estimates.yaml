clauses:
  "7.2.3A": unchanged
