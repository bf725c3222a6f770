clauses:
  "9.7.1":
    edit: true
    source: Amending Rules of 26 August 2005, item 69
    words:
      - {from: its Capacity Cost Refund, to: "its Capacity Cost Refund, its Intermittent Load Refunds"}
      - {from: the Load Following cost and the reserve capacity payment cost, to: the capacity cost of Load Following}
    readings:
      - The instruction puts a minus before the Intermittent Load Refund, but the quoted result shows a bullet. It is deducted.
    removes: [Cost_LF, Capacity_Cost_R]
    inputs:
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
