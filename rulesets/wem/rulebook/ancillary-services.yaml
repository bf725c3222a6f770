entities:
  AncillaryContract:    # one service under an Ancillary Service Contract
  GenerationUnit:       # a single machine; a Facility may have several
  ReviewPeriod:         # the years that one revenue determination covers
  ReserveBlock: [Block1, Block2, Block3, Block4, Block5]    # the rows of Table 1 in Appendix 2
  Award:                # a SESSM Award
  EssentialSystemService:
    - Regulation Raise
    - Regulation Lower
    - Contingency Reserve Raise
    - Contingency Reserve Lower
    - RoCoF Control Service
  NCESSMatter:          # a possible need for a Non-Co-optimised Essential System Service
  NetworkServiceContract:   # a contract for network control, dispatch support or an NCESS
  OutagePlan:
  CommissioningTest:
