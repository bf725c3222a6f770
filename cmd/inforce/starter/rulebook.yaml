# The clock, and the things that the rules count. Each other YAML file in this folder is a ruleset.
format: 1
title: Harbour Dues Rules
timezone: "+08:00"
periods:
  Day: day
  Month: month
entities: [Operator, Vessel]    # their members come from the data
calendars:
  BusinessDay:
    weekend: [Saturday, Sunday]
    # holidays: holidays.csv    # a file with the columns date,name
