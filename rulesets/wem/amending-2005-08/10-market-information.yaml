clauses:
  "10.1.2":
    title: Keeping records
    text: A Rule Participant keeps each listed record for seven years from its creation, or longer if the law requires.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 10.1.2
    inputs:
      RecordCreatedOn(r in MarketRecord):
        about: When the record was created.
        type: date
    timelines:
      RecordKeptUntil(r in MarketRecord):
        about: When the seven years end.
        who: Rule Participant
        what: Keep the record until this day
        is: addYears(RecordCreatedOn(r), 7)
  "10.5.1":
    title: Public information
    text: >-
      Each participant's STEM bids, offers, trades and declarations are public for the 12 calendar months that end with the month
      two before the current one.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 10.5.1
    held: part
    readings:
      - The clause counts whole Trading Weeks within those months. The terms give the months' first and last days.
    timelines:
      PublicSTEMDataFrom(m in TradingMonth):
        about: The first day whose STEM data is public during the month.
        who: IMO
        what: Keep STEM bids and offers public from this day
        is: firstDay(prev(m, 13))
      PublicSTEMDataTo(m in TradingMonth):
        about: The last day whose STEM data is public during the month.
        who: IMO
        what: Keep STEM bids and offers public up to this day
        is: lastDay(prev(m, 2))
  "10.7.1":
    title: A participant's own information
    text: A participant can see its own submissions for each completed Trading Day of the past 12 months.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 10.7.1
    held: part
    timelines:
      OwnSubmissionsAvailableUntil(d in TradingDay):
        about: When the Trading Day's submissions may be taken down.
        who: IMO
        what: Keep each participant's submissions available to it until this day
        is: addMonths(d, 12)
