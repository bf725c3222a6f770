clauses:
  "10.1.2": unchanged
  "10.5.1":
    edit: true
    source: Balancing Market draft rules of 2011, clause 10.5.1
    words:
      - from: "Prices and dispatch summaries stay online for 12 calendar months."
        to: "Prices, Balancing data and dispatch summaries stay online for 12 calendar months. Each participant's Bids and Offers are published within seven days of the Trading Day's start."
    readings:
      - >-
        The sentence on Bids and Offers is incomplete. They are published by the end of the seventh day from the Trading Day's
        start, and kept for 12 months.
    timelines:
      BidsAndOffersPublicationDeadline(d in TradingDay):
        about: When the Trading Day's Bids and Offers are due.
        who: IMO
        what: Publish each participant's Bids, Offers and declarations
        is: start(addDays(d, 7))
  "10.8.1":
    edit: true
    source: Balancing Market draft rules of 2011, clause 10.8.1
    words:
      - {from: its Dispatch Schedules, to: the quantities in its Balancing Submissions}
