clauses:
  "9.3.3": unchanged
  "9.3.4": unchanged
  "9.3.4A": unchanged
  "9.3.5": unchanged
