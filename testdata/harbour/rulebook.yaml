format: 1
title: Harbour Dues Rules
timezone: "+08:00"
periods:
  HalfHour: 30 minutes
  Day: day
  Month: month
  Year: year
entities: [Operator, Vessel]
calendars:
  BusinessDay:
    weekend: [Saturday, Sunday]
not_held:
  - id: fees-2022
    title: Dues Amendment Rules 2022
    commences: 2022-03-01
    clauses: ["3.1"]
