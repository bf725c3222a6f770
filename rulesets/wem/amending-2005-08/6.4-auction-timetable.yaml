clauses:
  "6.4.2":
    title: Totals of scheduled energy
    text: >-
      By 10:30 on the Scheduling Day the IMO tells System Management how much each participant is to supply under bilateral
      contracts and through the STEM.
    source: Amending Rules of 26 August 2005, item 46, clause 6.4.2
    timelines:
      ScheduledEnergyTotalsDeadline(d in TradingDay):
        who: IMO
        what: Give System Management each participant's scheduled energy
        is: at(SchedulingDay(d), "10:30")
