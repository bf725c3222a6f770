entities:
  AncillaryContract:    # one service under an Ancillary Service Contract
  GenerationUnit:       # a single machine; a Facility may have several
  ReviewPeriod:         # the years that one revenue determination covers
  ReserveBlock: [Block1, Block2, Block3, Block4, Block5]    # the rows of Table 1 in Appendix 2
