format: 1
title: Irrigation Charges Rules
timezone: "+08:00"
periods:
  Day: day
  Month: month
entities: [Customer, Meter]
