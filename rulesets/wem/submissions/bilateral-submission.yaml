# To check this: inforce validate THIS-FILE --sample
submission: BilateralSubmission
participant: JARRAH
trading_day: 2023-10-10
received_at: 2023-10-09T08:20
intervals:
  - interval: 2023-10-10T08:00
    entries:                               # MWh: the submitter's sale, and then each purchase
      - {party: JARRAH, quantity: 95}
      - {party: OREWEST, quantity: -70}
      - {party: METRO, quantity: -25}
  - interval: 2023-10-10T08:30
    entries:
      - {party: JARRAH, quantity: 92.125}
      - {party: OREWEST, quantity: -70}
      - {party: METRO, quantity: -22.125}
