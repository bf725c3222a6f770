title: Proposed balancing amendments, July 2011 draft
status: proposed
commences: balancing-market-commencement
amends: consolidated-2011-07
source: The IMO's unofficial extract of the rules with proposed balancing amendments, marked up against version 1.1 of 7 July 2011
note: >-
  A draft of the competitive Balancing Market, without its load following provisions. That market opened on 1 July 2012 under a
  final text that is not held, so this draft is in force on no date.
accepts:
  stale-draft consolidated-2022: The draft is kept as it was published in 2011, against the rules of its day.
