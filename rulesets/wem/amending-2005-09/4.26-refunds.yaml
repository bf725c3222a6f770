clauses:
  "4.26.1":
    edit: true
    source: Amending Rules of 3 September 2005, item 6
    note: Refunds follow the Capacity Credits held in each interval, which can change during the year. The table is as it was.
    words:
      - from: its Reserve Capacity Obligations pays
        to: its Reserve Capacity Obligations for any Trading Interval pays
