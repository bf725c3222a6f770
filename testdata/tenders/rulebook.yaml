format: 1
title: Berth Auction Rules
timezone: "+08:00"
periods:
  Tide: 360 minutes
  Day: day
entities:
  Operator:
  Vessel:
  Step: numbered
submissions:
  Tender:
    title: Berth Tender
    about: What a vessel will pay for a berth on each tide of a day.
    sample: submissions/tender.yaml
    fields:
      vessel: Vessel
      day: Day
      tides:
        tide: Tide
        steps:
          step: Step
          price: Price
          metres: Metres
  Notices:
    title: Set of Notices
