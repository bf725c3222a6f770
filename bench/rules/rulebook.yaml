format: 1
title: Benchmark Pool Rules
timezone: "+08:00"
periods:
  Interval: 30 minutes
  Month: month
entities: [Member, Plant]
