title: Ancillary Services Payment Equations (PRC_2010_27)
status: proposed
commences: prc-2010-27-commencement
amends: consolidated-2011-03
source: Pre Rule Change Discussion Paper PRC_2010_27, Market Advisory Committee meeting 36, 9 March 2011, agenda item 5b
note: >-
  The IMO's proposal to rename Load Following as Frequency Keeping and Spinning Reserve as Generator Trip Reserve, to price the
  two apart, and to change who pays for each. It includes drafting from RC_2010_33 and names no commencement date.
accepts:
  stale-draft consolidated-2022: The proposal is kept as it was published in 2011, against the rules of its day.
  drafts-collide balancing-2011: Both papers rewrite clause 9.9.2, and each is kept as it was published.
