title: Wholesale Electricity Market Rules as extracted in July 2011
status: consolidation
made: 2011-07-19
gazetted: 2011-07-19
commences: 2011-07-19
amends: consolidated-2011-03
source: The IMO's unofficial extract of the rules with proposed balancing amendments, July 2011, read without its mark-up
note: >-
  A snapshot of the clauses that the Balancing Market draft would amend. The copy held bears no date of its own. It reports a
  workshop of 19 July 2011, the latest day that it mentions as past, and is dated by that.
