tests:
  - name: Records are kept seven years, and STEM data is public a year at a time
    source: Worked independently. In August 2011 the public year is July 2010 to June 2011.
    on: [amending-2005-08, consolidated-2011-07, balancing-2011]
    given:
      RecordCreatedOn(LEDGER): 2008-02-29
    expect:
      RecordKeptUntil(LEDGER): 2015-02-28
      PublicSTEMDataFrom(2011-08): 2010-07-01
      PublicSTEMDataTo(2011-08): 2011-06-30
      OwnSubmissionsAvailableUntil(2011-08-02): 2012-08-02
  - name: By 2011 auction results, statements and dispatch data have their own periods
    source: Worked independently. The auction for the year from October 2013 is held in 2011.
    on: [consolidated-2011-07, balancing-2011]
    given:
      StatementIssuedOn(IPP, 2011-08): 2011-10-05
    expect:
      AuctionResultsPublicationDeadline(2013-10-01): 2012-01-07
      OldestPublishedCycle(2013-10-01): 2008-10-01
      PublicDispatchDataFrom(2011-08): 2010-08-01
      OwnStatementAvailableUntil(IPP, 2011-08): 2012-10-05
      OwnDispatchDataAvailableUntil(2011-08): 2012-08-31
  - name: The draft publishes Bids and Offers within seven days
    source: Worked independently. Seven days from 08:00 on 2 August.
    on: balancing-2011
    expect:
      BidsAndOffersPublicationDeadline(2011-08-02): 2011-08-09T08:00
