title: Reassessment of Allowable Revenue during a Review Period (PRC_2011_02)
status: proposed
commences: prc-2011-02-commencement
amends: consolidated-2011-03
source: Pre Rule Change Proposal PRC_2011_02, Market Advisory Committee meeting 36, 9 March 2011, agenda item 5c
note: >-
  The Economic Regulation Authority's proposal to lower the thresholds for a reassessment and for a Declared Market Project, and
  to count capital spending in full. It names no commencement date. The rule change that followed, RC_2011_02, is not held and
  may differ from it.
