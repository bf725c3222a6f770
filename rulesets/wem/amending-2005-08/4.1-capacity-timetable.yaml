clauses:
  "4.1.28":
    title: Publishing updated requirements
    text: >-
      The IMO publishes updated Individual Reserve Capacity Requirements by 17:00, five Business Days before the Trading Month
      to which they first apply.
    source: Amending Rules of 26 August 2005, item 26
    held: part
    readings:
      - The other times in section 4.1 are cited in the sources and never printed. They are data wherever a clause needs one.
      - Business Days leave out weekends and Western Australian public holidays, and the month's first day is not counted.
    timelines:
      IRCRPublicationDeadline(m in TradingMonth):
        who: IMO
        what: Publish updated Individual Reserve Capacity Requirements
        is: at(addDays(firstDay(m), -5, BusinessDay), "17:00")
  "4.4.1":
    title: Contents of an Expression of Interest
    text: >-
      An Expression of Interest says whether a non-Intermittent Generator serves an Intermittent Load. If it does, the most
      capacity that the Load is expected to need is stated too.
    source: Amending Rules of 26 August 2005, item 27
    held: part
    inputs:
      ServesIntermittentLoad(f in Facility):
        about: True for a non-Intermittent Generator that supplies an Intermittent Load.
        type: boolean
      CapacityForIntermittentLoad(f in Facility, y in CapacityYear):
        about: The most capacity that the Expression of Interest expects the Intermittent Load to need.
        unit: MW
    formulas:
      ExpressionOfInterestComplete(f in Facility, y in CapacityYear):
        about: True if the Expression of Interest has the items that the source prints.
        is: not ServesIntermittentLoad(f) or has(CapacityForIntermittentLoad(f, y))
    checks:
      expression-of-interest-complete:
        submission: Records
        for: f in Facility, y in CapacityYear
        given: [ServesIntermittentLoad, CapacityForIntermittentLoad]
        must: ExpressionOfInterestComplete(f, y)
        says: A generator that serves an Intermittent Load must state the capacity that the Load needs.
