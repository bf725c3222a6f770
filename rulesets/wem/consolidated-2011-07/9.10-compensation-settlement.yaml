clauses:
  "9.10.1":
    title: Settlement of compensation
    text: >-
      Each month a participant is paid its own commitment and outage compensation, and pays its consumption share of everyone's.
    source: Balancing Market draft rules of 2011, existing clause 9.10.1
    readings:
      - >-
        The operator between the two brackets is lost, and one bracket is not closed. It is a minus, so the amounts add up to
        zero. The citation 3.22(1)(h) is read as 3.22.1(h).
    inputs:
      Out_Compensation(p in Participant, m in TradingMonth):
        about: Compensation due to the Participant for changed outage plans.
        unit: $
      Consumption_Share(p in Participant, m in TradingMonth):
        about: The Participant's share of the month's consumption, under clause 9.3.7, which the sources do not print.
        unit: "1"
    formulas:
      Com_Compensation(p in Participant, m in TradingMonth):
        about: The month's Commitment Compensation.
        unit: $
        is: sum(d in TradingDay(m), CommitmentCompensation(p, d))
      COCSA(p in Participant, m in TradingMonth):
        about: The compensation settlement amount, paid to the Participant when positive.
        unit: $
        is: |
          Com_Compensation(p, m) + Out_Compensation(p, m)
            - Consumption_Share(p, m) * sum(q in Participant, Com_Compensation(q, m) + Out_Compensation(q, m))
    invariants:
      CompensationCostResidue(m in TradingMonth):
        about: Charges recover all of the compensation that is paid.
        unit: $
        is: sum(p in Participant, COCSA(p, m))
        within: 0.01
