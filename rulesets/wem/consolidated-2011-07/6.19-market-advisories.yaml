clauses:
  "6.19.2":
    title: Market Advisories
    text: The IMO must issue a Market Advisory for an event that it thinks highly likely within 48 hours.
    source: Balancing Market draft rules of 2011, existing clause 6.19.2
    inputs:
      EventExpectedAt(e in AdvisoryEvent):
        about: When the event is expected.
        type: datetime
      EventHighlyLikely(e in AdvisoryEvent):
        about: True if the body that must advise thinks the event highly likely.
        type: boolean
    timelines:
      MarketAdvisoryDueFrom(e in AdvisoryEvent):
        about: When the duty to advise begins; no value if the event is not highly likely.
        who: IMO
        what: Issue a Market Advisory
        is: if EventHighlyLikely(e) { addHours(EventExpectedAt(e), -48) } else { nil }
