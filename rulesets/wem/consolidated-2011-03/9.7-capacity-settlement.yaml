clauses:
  "9.7.1":
    title: Reserve Capacity settlement amount
    text: >-
      Each month a Market Participant is paid for the Capacity Credits that it has not allocated to others, at the monthly price
      or at its special price, and for any supplementary capacity.
      It is charged its Capacity Cost Refund, its Intermittent Load Refunds and its shares of the targeted and shared capacity costs.
      It gets back its Capacity Share of the capacity cost of Load Following.
    source: Wholesale Electricity Market Rules, clause 9.7.1, as quoted in PRC_2010_27
    readings:
      - >-
        The copy has lost some minus signs and holds a stray fragment of a line, which is ignored. Allocated credits, both
        refunds and both costs are deducted. The last term is added.
      - CC_ANSPA and CC_ASPA are indexed by two Participants. The one that receives the credits is called the Recipient.
    inputs:
      MonthlyReserveCapacityPrice(m in TradingMonth):
        about: The price of a Capacity Credit for the month.
        unit: $/MW
      CC_NSPA(p in Participant, m in TradingMonth):
        about: Capacity Credits held outside Special Price Arrangements.
        unit: MW
      CC_ANSPA(p in Participant, q in Recipient, m in TradingMonth):
        about: The part of CC_NSPA that p has allocated to q.
        unit: MW
      MonthlySpecialPrice(p in Participant, m in TradingMonth, a in Arrangement):
        about: The month's price under a Special Price Arrangement.
        unit: $/MW
      CC_SPA(p in Participant, m in TradingMonth, a in Arrangement):
        about: Capacity Credits held under a Special Price Arrangement.
        unit: MW
      CC_ASPA(p in Participant, q in Recipient, m in TradingMonth, a in Arrangement):
        about: The part of CC_SPA that p has allocated to q.
        unit: MW
      CapacityCostRefund(p in Participant, m in TradingMonth):
        about: What the Participant repays for capacity that it did not provide.
        unit: $
      SupplementaryCapacityPayment(p in Participant, m in TradingMonth):
        about: What the Participant earns under Supplementary Capacity Contracts.
        unit: $
      TargetedReserveCapacityCost(m in TradingMonth):
        about: The capacity cost borne by Participants that hold too few Capacity Credits.
        unit: $
      ShortfallShare(p in Participant, m in TradingMonth):
        about: The Participant's share of the targeted cost.
        unit: "1"
      SharedReserveCapacityCost(m in TradingMonth):
        about: The capacity cost borne by all Market Customers.
        unit: $
      CapacityShare(p in Participant, m in TradingMonth):
        about: The Participant's share of all Individual Reserve Capacity Requirements.
        unit: "1"
      Capacity_LF(m in TradingMonth):
        about: The month's capacity cost of Load Following.
        unit: $
      IsIntermittentLoad(f in Facility):
        about: True for a Load that is normally supplied by its own generator and is registered as an Intermittent Load.
        type: boolean
      IntermittentLoadRefund(f in Facility, m in TradingMonth):
        about: What an Intermittent Load repays for drawing on the system.
        unit: $
    formulas:
      CapacityCreditPayment(p in Participant, m in TradingMonth):
        about: Payment for ordinary Capacity Credits that were not allocated to others.
        unit: $
        is: MonthlyReserveCapacityPrice(m) * (CC_NSPA(p, m) - sum(q in Recipient, CC_ANSPA(p, q, m)))
      SpecialPricePayment(p in Participant, m in TradingMonth):
        about: Payment for Capacity Credits under Special Price Arrangements that were not allocated to others.
        unit: $
        is: sum(a in Arrangement, MonthlySpecialPrice(p, m, a) * (CC_SPA(p, m, a) - sum(q in Recipient, CC_ASPA(p, q, m, a))))
      ParticipantIntermittentLoadRefund(p in Participant, m in TradingMonth):
        about: The refunds of all the Participant's Intermittent Loads.
        unit: $
        is: sum(f in Facility, Owner(f) == p and IsIntermittentLoad(f), IntermittentLoadRefund(f, m))
      LoadFollowingCapacityRebate(p in Participant, m in TradingMonth):
        about: Ancillary service capacity costs handed back, because customers have already paid for that capacity.
        unit: $
        is: Capacity_LF(m) * CapacityShare(p, m)
      RCSA(p in Participant, m in TradingMonth):
        about: The Reserve Capacity settlement amount, paid to the Participant when positive.
        unit: $
        is: |
          CapacityCreditPayment(p, m) + SpecialPricePayment(p, m)
          - CapacityCostRefund(p, m) - ParticipantIntermittentLoadRefund(p, m)
          + SupplementaryCapacityPayment(p, m)
          - TargetedReserveCapacityCost(m) * ShortfallShare(p, m)
          - SharedReserveCapacityCost(m) * CapacityShare(p, m)
          + LoadFollowingCapacityRebate(p, m)
    invariants:
      CapacityShareResidue(m in TradingMonth):
        about: The Capacity Shares add to one.
        unit: "1"
        is: sum(p in Participant, CapacityShare(p, m)) - 1
        within: 0.000001
