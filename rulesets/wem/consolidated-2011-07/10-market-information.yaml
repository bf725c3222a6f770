clauses:
  "10.1.2": unchanged
  "10.5.1":
    edit: true
    source: Balancing Market draft rules of 2011, existing clause 10.5.1
    words:
      - from: "current one."
        to: "current one. The results of a Reserve Capacity Auction are published by 7 January of the next year, and the papers of five Reserve Capacity Cycles stay online. Prices and dispatch summaries stay online for 12 calendar months."
    readings:
      - The extract does not print the paragraph on STEM data, so that of 2005 is kept.
      - >-
        The auction for a Capacity Year is held two years before that year starts. The 12 calendar months are those before the
        current one.
    formulas:
      OldestPublishedCycle(y in CapacityYear):
        about: The Capacity Year of the oldest of the five cycles before this year's.
        type: CapacityYear
        is: prev(y, 5)
    timelines:
      AuctionResultsPublicationDeadline(y in CapacityYear):
        about: When the results of the auction for the Capacity Year are due.
        who: IMO
        what: Publish the Reserve Capacity Auction's offers and results
        is: date(year(firstDay(y)) - 1, 1, 7)
      PublicDispatchDataFrom(m in TradingMonth):
        about: The first day whose prices and dispatch summaries are public during the month.
        who: IMO
        what: Keep prices and dispatch summaries public from this day
        is: firstDay(prev(m, 12))
  "10.7.1":
    edit: true
    source: Balancing Market draft rules of 2011, existing clause 10.7.1
    words:
      - {from: "12 months.", to: "12 months, and its settlement statements for as long."}
    inputs:
      StatementIssuedOn(p in Participant, m in TradingMonth):
        about: When the Participant's statement for the month was issued.
        type: date
    timelines:
      OwnStatementAvailableUntil(p in Participant, m in TradingMonth):
        about: When the statement may be taken down; no value until it is issued.
        who: IMO
        what: Keep the settlement statement available to the participant until this day
        is: if has(StatementIssuedOn(p, m)) { addMonths(StatementIssuedOn(p, m), 12) } else { nil }
  "10.8.1":
    title: A participant's dispatch information
    text: A participant can see its Dispatch Schedules for the past 12 completed Trading Months.
    source: Balancing Market draft rules of 2011, existing clause 10.8.1
    timelines:
      OwnDispatchDataAvailableUntil(m in TradingMonth):
        about: The last day on which the month is one of the past 12.
        who: IMO
        what: Keep each participant's dispatch information available to it until this day
        is: lastDay(next(m, 12))
