clauses:
  "9.8.1":
    title: The balancing settlement amount
    text: >-
      In each interval a participant is paid the Balancing Price on its Metered Balancing Quantity, and each constrained on and
      off quantity at its compensation price, plus its Dispatch Instruction Payment.
    source: Balancing Market draft rules of 2011, clause 9.8.1
    readings:
      - >-
        MBP is defined and never used. The Balancing Price is sourced to the blanked clause 6.14.2, and is taken from clause
        7A.3.8.
      - >-
        DIP is defined without a participant and used with one. It is by participant. VSAS is read as a Verve Energy Stand Alone
        Facility.
    formulas:
      CONC(p in Participant, t in TradingInterval):
        about: The Constrained On Compensation.
        unit: $
        is: sum(f in Facility, Owner(f) == p, FacilityConstrainedOnCompensation(f, t))
      COFFC(p in Participant, t in TradingInterval):
        about: The Constrained Off Compensation.
        unit: $
        is: sum(f in Facility, Owner(f) == p, FacilityConstrainedOffCompensation(f, t))
      BSA(p in Participant, t in TradingInterval):
        about: The balancing settlement amount, paid to the Participant when positive.
        unit: $
        is: BalancingPrice(t) * MBQ(p, t) + CONC(p, t) + COFFC(p, t) + DIP(p, t)
  "9.8.2":
    title: A Facility's compensation
    text: A Facility's Constrained On Compensation is the total of its constrained on quantities, each at its own price.
    source: Balancing Market draft rules of 2011, clause 9.8.2
    readings:
      - >-
        The formula is unfinished, repeats CONC as ConC, and has no constrained off counterpart. The definitions in clause 9.8.1
        supply both, for the portfolio too.
      - A Facility with no pairs for the interval has no price to be compensated at, and earns nothing.
    formulas:
      FacilityConstrainedOnCompensation(f in Facility, t in TradingInterval):
        about: What the Facility earns for running above its place in the merit order.
        unit: $
        is: sum(k in Pair, has(ConP(f, t, k)), ConQ(f, t, k) * ConP(f, t, k))
      FacilityConstrainedOffCompensation(f in Facility, t in TradingInterval):
        about: What the Facility earns for being held below it.
        unit: $
        is: sum(k in Pair, has(CoffP(f, t, k)), CoffQ(f, t, k) * CoffP(f, t, k))
