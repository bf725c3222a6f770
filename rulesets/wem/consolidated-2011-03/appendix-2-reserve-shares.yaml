clauses:
  Appendix 2:
    edit: true
    source: PRC_2010_27, existing Appendix 2
    words:
      - {from: Spinning Reserve and Fifteen Minute Reserve, to: Spinning Reserve}
      - {from: 65 and 45 MW and from 10 MW, to: "65, 45 and 10 MW"}
    readings:
      - >-
        The 2011 copy runs Table 1 together and drops the b from its subscripts. The sizes and the comparisons are read as in
        2005. Its test for an empty block is read as counting synchronised generators only.
    functions:
      reachesBlock(capacity, b):
        about: True if a capacity is in the block's range or above it.
        is: capacity > BlockLowerBound(b)
