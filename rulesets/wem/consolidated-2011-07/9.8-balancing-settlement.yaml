clauses:
  "9.8.1":
    title: The balancing settlement amount
    text: >-
      In each interval a participant is paid MCAP on its authorised deviation, UDAP on its upward deviation and DDAP on its
      downward one, plus its Dispatch Instruction Payment.
    source: Balancing Market draft rules of 2011, existing clause 9.8.1
    readings:
      - >-
        The copy has lost the multiplication signs, and shows the Balancing Price where MCAP stood. Clause 9.9.2 of 2005 confirms
        that this clause used MCAP.
    formulas:
      BSA(p in Participant, t in TradingInterval):
        about: The balancing settlement amount, paid to the Participant when positive.
        unit: $
        is: MCAP(t) * ADQ(p, t) + UDAP(t) * UUDQ(p, t) + DDAP(t) * DUDQ(p, t) + DIP(p, t)
