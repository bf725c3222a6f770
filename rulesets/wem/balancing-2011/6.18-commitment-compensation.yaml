clauses:
  "6.18.1": repealed
  "6.18.2": repealed
  "6.18.3": repealed
