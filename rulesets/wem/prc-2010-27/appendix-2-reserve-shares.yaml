clauses:
  Appendix 2:
    edit: true
    title: Sharing the cost of Generator Trip Reserve
    source: PRC_2010_27, proposed Appendix 2
    words:
      - {from: Reserve_Share, to: GTR_Share}
      - {from: Spinning Reserve, to: Generator Trip Reserve}
