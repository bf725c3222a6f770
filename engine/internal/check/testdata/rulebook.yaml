format: 1
title: Checks
timezone: "+08:00"
periods: {Minute: 1 minutes, Tide: 360 minutes, Day: day, Year: year}
entities:
  Vessel:
  Operator:
  Size: [Small, Large]
  Step: numbered
submissions:
  Tender:
    fields: {vessel: Vessel, day: Day, steps: {step: Step, price: Price}}
  Notices:
