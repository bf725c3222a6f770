format: 1
title: Wholesale Electricity Market Rules (Western Australia)
timezone: "+08:00"
day_starts: "08:00"
date_order: day-month
held: part    # the sources print only some clauses
periods:
  DispatchInterval: 5 minutes
  TradingInterval: 30 minutes
  TradingDay: day
  TradingWeek: week from Friday
  TradingMonth: month
  CapacityYear: year from 1 October
  FinancialYear: year from 1 July
entities:
  Participant:
  Recipient: same as Participant
  Facility:
  Component:
  Meter:
  Outage:
  Pair: numbered
  Entry: numbered
  Instruction: numbered
units:
  MWh: MW*h
calendars:
  BusinessDay:
    weekend: [Saturday, Sunday]
    holidays: holidays.csv
