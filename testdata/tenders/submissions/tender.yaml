submission: Tender
vessel: GULL
day: 2021-07-01
tides:
  - tide: 2021-07-01T06:00
    steps:
      - {price: 10.07, metres: 20}
      - {price: 95, metres: 10}
