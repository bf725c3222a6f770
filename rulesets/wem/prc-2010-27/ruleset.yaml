title: Ancillary Services Payment Equations (PRC_2010_27)
status: proposed
commences: prc-2010-27-commencement
amends: consolidated-2011-03
source: Pre Rule Change Discussion Paper PRC_2010_27, Market Advisory Committee meeting 36, 9 March 2011, agenda item 5b
note: >-
  The IMO's proposal to rename Load Following as Frequency Keeping and Spinning Reserve as Generator Trip Reserve, to price the
  two apart, and to change who pays for each. It includes drafting from RC_2010_33 and names no commencement date.
