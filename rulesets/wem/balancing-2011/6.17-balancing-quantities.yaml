clauses:
  "6.17.2":
    title: Metered Balancing Quantity
    text: MBQ is the total of a participant's Metered Schedules, less its Net Contract Position.
    source: Balancing Market draft rules of 2011, clause 6.17.2
    readings:
      - >-
        Only paragraph (c) is visibly blanked. Paragraphs (cA) and (d) are taken as struck out too, since Balancing Support
        Contracts are abolished and network control energy becomes non-qualifying generation.
    inputs:
      NetContractPosition(p in Participant, t in TradingInterval):
        about: The Participant's bilateral and STEM sales, less its purchases.
        unit: MWh
    formulas:
      MBQ(p in Participant, t in TradingInterval):
        about: The energy settled at the Balancing Price; positive when sold.
        unit: MWh
        is: sum(f in Facility, Owner(f) == p, MeteredSchedule(f, t)) - NetContractPosition(p, t)
  "6.17.9":
    edit: true
    source: Balancing Market draft rules of 2011, clause 6.17.9
    words:
      - {from: The Electricity Generation Corporation's Facilities, to: Units in the Verve Energy Balancing Portfolio}
    readings:
      - >-
        The clause leaves out all of Verve Energy, but section 6.16A needs a tolerance for its Stand Alone Facilities. They are
        given one.
    formulas:
      FacilityDispatchTolerance(f in Facility):
        about: How far the Facility may stray from its schedule without effect.
        unit: MWh
        is: if IsVerveEnergy(Owner(f)) and InBalancingPortfolio(f) { nil } else { dispatchTolerance(f) }
  "6.17.10":
    title: Portfolio Dispatch Tolerance
    text: The portfolio's tolerance is 3% of its sent out capacity, but at most 3 MWh.
    source: Balancing Market draft rules of 2011, clause 6.17.10
    readings:
      - >-
        The clause compares MWh with MW, without the halving or the floor of clause 6.17.9. It is encoded as written, and matters
        only below 200 MW.
    formulas:
      PortfolioDispatchTolerance:
        about: How far the portfolio may stray from its schedule without effect.
        unit: MWh
        is: min(3, 0.03 * sum(f in Facility, InBalancingPortfolio(f), SentOutCapacity(f)) * unit(1, "h"))
