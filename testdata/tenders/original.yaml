title: Auction Rules
status: made
made: 2020-12-01
commences: 2021-01-01
clauses:
  "5.1":
    title: Prices
    text: Each step of a tender has a price in whole cents, and no lower than the floor.
    inputs:
      Price(v in Vessel, t in Tide, k in Step): {unit: $/m}
      Floor: {unit: $/m}
    checks:
      price-floor:
        submission: Tender
        each: Price(v, t, k)
        must: Price(v, t, k) >= Floor
        limit: Floor
        says: A price may not be below the floor.
      price-cents:
        submission: Tender
        each: Price(v, t, k)
        must: Price(v, t, k) % 0.01 == 0
        says: A price must be in whole cents.
  "5.2":
    title: Lengths
    text: A vessel tenders for no more than its own length on any tide.
    inputs:
      Metres(v in Vessel, t in Tide, k in Step): {unit: m}
      Length(v in Vessel): {unit: m}
    formulas:
      Tendered(v in Vessel, t in Tide):
        is: sum(k in Step, has(Metres(v, t, k)), Metres(v, t, k))
    checks:
      within-length:
        submission: Tender
        for: v in Vessel, t in Tide
        must: Tendered(v, t) <= Length(v)
        value: Tendered(v, t)
        limit: Length(v)
        says: The steps may not add up to more than the vessel's length.
  "5.3":
    title: Notice of arrival
    text: Notice of an arrival is given before its day starts.
    inputs:
      NoticeGiven(v in Vessel, d in Day): {type: datetime}
    checks:
      notice-in-time:
        submission: Notices
        each: NoticeGiven(v, d)
        must: NoticeGiven(v, d) < start(d)
        limit: start(d)
        says: Notice must come before the day.
