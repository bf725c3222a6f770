clauses:
  "6.12.1":
    title: Dispatch Merit Orders
    text: The IMO sets the Dispatch Merit Orders by 13:00 on the Wednesday before each Trading Week.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 52(2), which quotes the sentence that it replaces
    held: part
    readings:
      - No source says on which day a Trading Week began in 2004. The rulebook's week, from Friday, is used.
    timelines:
      DispatchMeritOrderDeadline(d in TradingDay):
        about: When the Trading Day's merit orders must be set.
        who: IMO
        what: Determine the Dispatch Merit Orders
        is: at(addDays(firstDay(TradingWeek(d)), -2), "13:00")
