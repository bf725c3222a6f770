clauses:
  Appendix 7: repealed
