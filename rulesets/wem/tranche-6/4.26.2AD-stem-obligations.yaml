clauses:
  "4.26.2AD":
    edit: true
    words:
      - from: Chapter 6
        to: clause 6.3A.3(g)
    source: Tranche 6 Exposure Draft 1, clause 4.26.2AD

  "4.26.2AH":
    edit: true
    words:
      - from: Chapter 6
        to: clause 6.3A.3(g)
    source: Tranche 6 Exposure Draft 1, clause 4.26.2AH
