clauses:
  "7.10.5":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.10.5
    readings:
      - >-
        The mark-up is lost, so it cannot be seen whether the draft keeps the test of harm. It is kept. To drop it, set
        DeviationHarmful to true.
  "7.10.7": unchanged
  "7.11.2": unchanged
  "7.12.1": unchanged
  "7.13.1":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.13.1
    words:
      - {from: contracted energy, to: "the SOI, EOI and Relevant Dispatch Quantities, network control energy"}
    readings:
      - >-
        Clause 7A.3.5 asks for those three quantities two hours after the Trading Day. Both deadlines are kept, and pricing
        follows clause 7A.3.5.
  "7.13.1A":
    edit: true
    source: Balancing Market draft rules of 2011, clause 7.13.1A
    words:
      - {from: the Electricity Generation Corporation's, to: Verve Energy's}
  "7.13.1B": unchanged
