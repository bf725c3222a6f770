clauses:
  "6.3A.2":
    edit: true
    source: Wholesale Electricity Market Rules, clause 6.3A.2, as quoted in PRC_2010_27
    held: part
    readings:
      - >-
        PRC_2010_27 leaves out paragraphs (b) to (d), which are kept from 2005. Its mark-up is lost. The bracketed words about a
        maximum cite the proposed clause 7.2.3A(aA), so they are new and do not belong to the existing rule.
