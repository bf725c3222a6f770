clauses:
  "4.5.12":
    edit: true
    source: PRC_2010_27, proposed clause 4.5.12
    words:
      - from: Spinning Reserve
        to: Generator Trip Reserve
