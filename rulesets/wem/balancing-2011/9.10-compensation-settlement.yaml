clauses:
  "9.10.1":
    edit: true
    source: Balancing Market draft rules of 2011, clause 9.10.1
    removes: [Com_Compensation]
    words:
      - {from: commitment and outage, to: outage}
    readings:
      - Com_Compensation rests on section 6.18, which the draft blanks, so it is dropped.
    formulas:
      COCSA(p in Participant, m in TradingMonth):
        about: The compensation settlement amount, paid to the Participant when positive.
        unit: $
        is: Out_Compensation(p, m) - Consumption_Share(p, m) * sum(q in Participant, Out_Compensation(q, m))
