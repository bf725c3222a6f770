clauses:
  "2.30A.1":
    edit: true
    source: PRC_2010_27, proposed clause 2.30A.1
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
  "2.30A.2":
    edit: true
    source: PRC_2010_27, proposed clause 2.30A.2
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
  "2.30A.3":
    edit: true
    source: PRC_2010_27, proposed clause 2.30A.3
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
  "2.30A.4":
    edit: true
    source: PRC_2010_27, proposed clause 2.30A.4
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
  "2.30A.5":
    edit: true
    source: PRC_2010_27, proposed clause 2.30A.5
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
