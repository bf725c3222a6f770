clauses:
  "9.7.1":
    edit: true
    source: PRC_2010_27, proposed clause 9.7.1
    words:
      - {from: Load Following, to: Frequency Keeping}
    removes: [Capacity_LF]
    inputs:
      Capacity_Cost_FKR(m in TradingMonth):
        about: The month's capacity cost of Frequency Keeping.
        unit: $
    formulas:
      LoadFollowingCapacityRebate(p in Participant, m in TradingMonth):
        about: Ancillary service capacity costs handed back, because customers have already paid for that capacity.
        unit: $
        is: Capacity_Cost_FKR(m) * CapacityShare(p, m)
