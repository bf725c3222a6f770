clauses:
  "6.14.1": repealed
  "6.14.1A": repealed
  "6.14.2": repealed
  "6.14.3": repealed
  "6.14.4": repealed
  "6.14.5": repealed
  "6.14.6": repealed
