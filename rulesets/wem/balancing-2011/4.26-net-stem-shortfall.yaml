clauses:
  "4.26.2":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.26.2
    removes: [DSQ, MSQ, DispatchSchedule, MeteredSchedule]
    words:
      - from: >-
          Outages. To that is added any output for which it was dispatched, within its obligation, and that it did not deliver.
        to: Outages.
    readings:
      - >-
        That the draft deletes Max(0, B - C), with B, C, DSQ and MSQ, is an inference. The definition of RTFO ends in ";." as if
        it had become the last, and the draft does away with the Dispatch Schedule.
    formulas:
      NetSTEMShortfall(p in Participant, t in TradingInterval):
        about: SF, the Reserve Capacity that the Participant failed to supply.
        unit: MW
        is: |
          let A = min(RCOQ(p, t), CAPA(p, t));
          max(RTFO(p, t), RCOQ(p, t) - A) - RTFO(p, t)
