clauses:
  "9.9.1":
    title: Ancillary Service settlement amount
    text: >-
      Each month Western Power is paid both availability costs and Cost_LRD. Every Market Participant is charged its share of
      the capacity and availability costs of Load Following, its share of the cost of Spinning Reserve, and its share by
      consumption of Cost_LRD.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 70
    note: >-
      The capacity cost of Load Following is collected here but not paid out here, as Reserve Capacity payments already cover
      it. Clause 9.7.1 returns it to Market Customers.
    readings:
      - >-
        Load_Following_Share is described as a share of Cost_LF, a term that the 2005 amendments removed. It is the share of
        Capacity_LF plus Availability_Cost_LF, as the formula uses it.
    inputs:
      Consumption_Share(p in Participant, m in TradingMonth):
        about: The Participant's share of the month's consumption, under clause 9.3.7, which the sources do not print.
        unit: "1"
    formulas:
      AS_Provider_Payment(p in Participant, m in TradingMonth):
        about: What the default provider is paid for its own services; zero for everyone else.
        unit: $
        is: if IsVerveEnergy(p) { Availability_Cost_R(m) + Availability_Cost_LF(m) + Cost_LRD(m) } else { 0 }
      ASSA(p in Participant, m in TradingMonth):
        about: The Ancillary Service settlement amount, paid to the Participant when positive.
        unit: $
        is: |
          AS_Provider_Payment(p, m)
            - Load_Following_Share(p, m) * (Capacity_LF(m) + Availability_Cost_LF(m))
            - Reserve_Cost_Share(p, m)
            - Consumption_Share(p, m) * Cost_LRD(m)
  "9.9.2":
    title: Availability costs
    text: >-
      In each interval the reserve requirement earns the peak or off-peak margin on MCAP for half an hour. The month's total is
      the availability cost. Generators pay the part that is left after half of LFR is taken off the requirement, by their
      shares in each interval. The rest is the availability cost of Load Following.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 70
    note: Capacity that gives both services is paid for half as Load Following and half as Spinning Reserve.
    readings:
      - >-
        As printed, each sum over intervals ends after MCAP, which strands the share and the capacity outside it, and the
        brackets of paragraph (b) do not balance. Both are read as inside the sum.
      - >-
        The definitions call Reserve_Share a monthly share of Cost_R, a removed term. It is the share for each interval from
        Appendix 2. The total cost is in paragraph (a), although the explanatory note points to (c).
      - Nothing is floored at zero, so a negative MCAP, or a requirement below half of LFR, is used as it stands.
      - Every participant is given a cost share, though the clause names only Market Generators. With no generator it is zero.
    inputs:
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
    formulas:
      ReserveAvailabilityPrice(t in TradingInterval):
        about: The energy price on which reserve earns its margin.
        unit: $/MWh
        is: MCAP(t)
      ReserveAvailabilityRate(t in TradingInterval):
        about: What one MW of reserve earns in the half-hour.
        unit: $/MW
        is: |
          let m = TradingMonth(t);
          unit(0.5, "h") * (if Peak(t) { Margin_Peak(m) } else { Margin_Off_Peak(m) }) * ReserveAvailabilityPrice(t)
      DefaultProviderReserve(t in TradingInterval):
        about: The reserve for which the default provider is paid.
        unit: MW
        is: |
          let m = TradingMonth(t);
          if Peak(t) { Capacity_R_Peak(m) } else { Capacity_R_Off_Peak(m) }
      Availability_Cost(m in TradingMonth):
        about: The month's availability cost of Spinning Reserve and Load Following together.
        unit: $
        is: sum(t in TradingInterval(m), ReserveAvailabilityRate(t) * DefaultProviderReserve(t))
      Reserve_Interval_Cost(t in TradingInterval):
        about: The interval's cost of Spinning Reserve, which generators share.
        unit: $
        is: |
          let m = TradingMonth(t);
          ReserveAvailabilityRate(t) * (DefaultProviderReserve(t) - 0.5 * LFR(m))
      Reserve_Cost_Share(p in Participant, m in TradingMonth):
        about: What the Participant pays for Spinning Reserve.
        unit: $
        is: sum(t in TradingInterval(m), Reserve_Share(p, t) * Reserve_Interval_Cost(t))
      Availability_Cost_R(m in TradingMonth):
        about: The month's availability cost of Spinning Reserve.
        unit: $
        is: sum(p in Participant, Reserve_Cost_Share(p, m))
      Availability_Cost_LF(m in TradingMonth):
        about: The month's availability cost of Load Following.
        unit: $
        is: Availability_Cost(m) - Availability_Cost_R(m)
