# Only the balancing draft has this kind, so to check this: inforce validate THIS-FILE --sample --on balancing-2011
submission: BalancingSubmission
facility: KARRI_G1
submitted_at: 2011-08-02T14:45
intervals:
  - interval: 2011-08-02T17:00
    pairs:                                 # $/MWh and MW
      - {price: 18, quantity: 132}
      - {price: 85, quantity: 8}
  - interval: 2011-08-02T17:30
    pairs:
      - {price: 18, quantity: 120}
      - {price: 92.5, quantity: 20}
