format: 1
title: Quay Rules
timezone: "+08:00"
periods: {Day: day, Week: week from Monday, Month: month}
entities: [Operator, Vessel]
units: {kWh: kW*h}
