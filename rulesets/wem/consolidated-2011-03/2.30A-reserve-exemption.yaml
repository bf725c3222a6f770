clauses:
  "2.30A.1": unchanged
  "2.30A.2": unchanged
  "2.30A.3": unchanged
  "2.30A.4": unchanged
  "2.30A.5": unchanged
