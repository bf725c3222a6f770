format: 1
title: Harbour Dues Rules
timezone: "+08:00"
day_starts: "08:00"
periods:
  HalfHour: 30 minutes
  Day: day
  Month: month
entities:
  Operator:
  Vessel:
  Pair: numbered
calendars:
  BusinessDay:
    weekend: [Saturday, Sunday]
