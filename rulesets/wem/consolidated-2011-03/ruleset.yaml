title: Wholesale Electricity Market Rules as quoted in March 2011
status: consolidation
made: 2011-03-09
gazetted: 2011-03-09
commences: 2011-03-09
amends: amending-2005-09
source: The existing rules as quoted in PRC_2010_27 and PRC_2011_02, Market Advisory Committee meeting 36, 9 March 2011
note: >-
  A snapshot of the clauses on Ancillary Services and Allowable Revenue, dated by the meeting that received the two papers. It is
  not an instrument: the amendments that produced this wording commenced earlier, on dates that are not held.
