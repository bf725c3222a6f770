clauses:
  "6.5.1":
    repealed: true
    source: Wholesale Electricity Market Rules, section 6.5, as shown in Tranche 6 Exposure Draft 1
    note: >-
      Section 6.5 is blank and section 6.6 follows it, so Resource Plans and Balancing Data have gone. Their formats in sections
      6.11 and 6.11A are taken to have gone with them.

  "6.5.1A": repealed
  "6.5.1B": repealed
  "6.5.1C": repealed
  "6.5.3A": repealed
  "6.5.4": repealed
  "6.5A.1": repealed
  "6.5A.1A": repealed
  "6.5A.2": repealed
  "6.5B.1": repealed
  "6.5B.2": repealed
  "6.5B.4": repealed
  "6.5B.5": repealed
  "6.5C.1": repealed
  "6.5C.2": repealed
  "6.5C.3": repealed
  "6.5C.4": repealed
  "6.5C.6": repealed
  "6.5C.7": repealed
  "6.11.1": repealed
  "6.11.2": repealed
  "6.11A.1": repealed
  "6.11A.2": repealed
