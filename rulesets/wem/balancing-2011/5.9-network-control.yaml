clauses:
  "3.21A.13":
    repealed: true
    source: Balancing Market draft rules of 2011, clause 3.21A.13
  "5.9.3":
    edit: true
    source: Balancing Market draft rules of 2011, clause 5.9.3
    words:
      - {from: 6.17.6(e)(i), to: 7.13.1(cAA)}
    readings:
      - The draft changes where the quantity comes from, but still takes the price from clause 6.17.6(e)(ii). Both are data.
