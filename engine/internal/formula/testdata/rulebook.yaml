format: 1
title: Harbour Dues Rules
timezone: "+08:00"
periods: {HalfHour: 30 minutes, Day: day, Week: week from Friday, Month: month}
entities: {Operator: , Vessel: , Size: [Small, Large], Pair: numbered}
units: {MWh: MW*h}
calendars:
  BusinessDay: {weekend: [Saturday, Sunday]}
events: {opening-day: pending}
