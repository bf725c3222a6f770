# Amendments that are known to exist and whose text the rulebook lacks.
not_held:
  # The stretches between the snapshots.
  - id: amendments-2005-to-2011
    title: Amendments between September 2005 and March 2011
    commences: 2005-09-10
    until: 2011-03-08
    note: They include the rules as gazetted on 19 September 2006, under which the market opened.
  - id: amendments-march-to-july-2011
    title: Amendments between March and July 2011
    commences: 2011-03-10
    until: 2011-07-18
    note: Several changes in the register of 9 March 2011 were close to a final report.
  - id: amendments-2011-to-2023
    title: Amendments between July 2011 and the new market
    commences: 2011-07-20
    until: 2023-09-30
    note: They include the whole life of the Balancing Market.
  - id: amendments-since-2023
    title: Amendments since the new market opened
    commences: 2023-10-01
    until: 2035-12-31
    note: Nothing made after May 2022 is held. The stretch has no known end, and runs as far as the list of holidays.

  # Known commencements.
  - id: market-start-2006
    title: The rules under which the energy market opened
    commences: 2006-09-21
    note: Gazetted on 19 September 2006. The 2005 table of commencements had planned for 1 July 2006.
  - id: rc-2008-20
    title: RC_2008_20
    commences: 2011-10-01
    note: Only the two provisions that the July 2011 extract marks with this date are known.
  - id: balancing-market-2012
    title: The Balancing Market rules as made
    commences: 2012-07-01
    note: The ruleset balancing-2011 is an earlier draft of them.
  - id: rc-2011-02-first-part
    title: Reassessment of Allowable Revenue during a Review Period (RC_2011_02), first part
    commences: 2012-11-01
    clauses: ["2.22", "2.23"]
    note: The ruleset prc-2011-02 is the proposal that led to it, and the sections listed are the proposal's.
  - id: rc-2011-02-second-part
    title: Reassessment of Allowable Revenue during a Review Period (RC_2011_02), second part
    commences: 2013-07-01
    clauses: ["2.22", "2.23"]
    note: The ruleset prc-2011-02 is the proposal that led to it, and the sections listed are the proposal's.
  - id: new-wem-2023
    title: The rules under which the new market opened
    commences: 2023-10-01
    note: They include whatever was made of Tranche 6. The ruleset tranche-6 is its first exposure draft.

  # The Market Advisory Committee's register of 9 March 2011. It gives titles, but no clauses and no text.
  - id: rc-2010-06
    title: Application of Spinning Reserve to Aggregated Facilities (RC_2010_06)
    commences: 2011-04-01
    note: Submitted by Griffin Energy. The date is the one that the register expected.
  - id: rc-2010-08
    title: Removal of DDAP uplift when less than facility minimum generation (RC_2010_08)
    note: Submitted by Griffin Energy. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-11
    title: Removal of Network Control Services Expression of Interest and Tender Process from the Market Rules (RC_2010_11)
    note: Submitted by the IMO. Its final report was awaited on 9 March 2011.
  - id: rc-2010-12
    title: Required Level and Reserve Capacity Security (RC_2010_12)
    note: Submitted by the IMO. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-14
    title: Certification of Reserve Capacity (RC_2010_14)
    note: Submitted by the IMO. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-19
    title: Settlement Cycle Timeline (RC_2010_19)
    note: Submitted by the IMO. Its final report was awaited on 9 March 2011.
  - id: rc-2010-20
    title: Market Fees (RC_2010_20)
    note: Submitted by the IMO. Its final report was awaited on 9 March 2011.
  - id: rc-2010-21
    title: Providing Price Related Standing Data to System Management (RC_2010_21)
    note: Submitted by the IMO. Its final report was awaited on 9 March 2011.
  - id: rc-2010-22
    title: Partial Commissioning of Intermittent Generators (RC_2010_22)
    note: Submitted by the IMO. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-23
    title: Consequential Outage - Relief from capacity refund and unauthorised deviation penalties (RC_2010_23)
    commences: 2011-05-01
    note: Submitted by Alinta. The date is the one that the register expected.
  - id: rc-2010-24
    title: Adjustment of Relevant Level for Intermittent Generation Capacity (RC_2010_24)
    note: Submitted by Alinta. Its final report was awaited on 9 March 2011.
  - id: rc-2010-25
    title: Calculation of the Capacity Value of Intermittent Generation - Methodology 1 (RC_2010_25)
    note: Submitted by the IMO. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-28
    title: Capacity Credit Cancellation (RC_2010_28)
    note: Submitted by the IMO. Its first round of submissions was open on 9 March 2011.
  - id: rc-2010-29
    title: Curtailable Loads and Demand Side Programmes (RC_2010_29)
    note: Submitted by the IMO. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-33
    title: Cost_LR (RC_2010_33)
    note: Submitted by Verve Energy. Its draft report was awaited on 9 March 2011.
  - id: rc-2010-36
    title: Acceptable Credit Criteria (RC_2010_36)
    note: Submitted by Synergy. Its final report was awaited on 9 March 2011.
  - id: rc-2010-37
    title: Calculation of the Capacity Value of Intermittent Generation - Methodology 2 (RC_2010_37)
    note: Submitted by Griffin Energy. Its draft report was awaited on 9 March 2011.
