clauses:
  "9.9.1":
    edit: true
    source: PRC_2010_27, existing clause 9.9.1
    words:
      - {from: Western Power, to: the Electricity Generation Corporation}
      - {from: costs and Cost_LRD., to: "costs and Cost_LRD, less all contract payments. Those go to the contracts' holders."}
    readings:
      - The indicator d(p,i) leaves its provider i unbound. A participant is paid for the contracts that it holds.
    formulas:
      AS_Provider_Payment(p in Participant, m in TradingMonth):
        about: What the default provider is paid for its own services; zero for everyone else.
        unit: $
        is: |
          if IsVerveEnergy(p) {
            Availability_Cost_R(m) + Availability_Cost_LF(m) + Cost_LRD(m) - sum(i in Participant, ASP_Payment(i, m))
          } else { 0 }
      ASSA(p in Participant, m in TradingMonth):
        about: The Ancillary Service settlement amount, paid to the Participant when positive.
        unit: $
        is: |
          AS_Provider_Payment(p, m)
            + ASP_Payment(p, m)
            - Load_Following_Share(p, m) * (Capacity_LF(m) + Availability_Cost_LF(m))
            - Reserve_Cost_Share(p, m)
            - LRD_Cost_Share(p, m)
    invariants:
      AncillaryCostResidue(m in TradingMonth):
        about: Charges recover every Ancillary Service payment, and the capacity cost that clause 9.7.1 hands back.
        unit: $
        is: sum(p in Participant, ASSA(p, m)) + Capacity_LF(m)
        within: 0.01
  "9.9.1A":
    title: Providers outside the market
    text: A Rule Participant that is not a Market Participant is settled at the payments under its contracts.
    source: PRC_2010_27, existing clause 9.9.1A
    readings:
      - Such a provider has no share of any cost, so ASSA gives it this same amount. The two are not to be added.
    inputs:
      IsMarketParticipant(p in Participant):
        about: True for a Rule Participant that is a Market Generator or a Market Customer.
        type: boolean
    formulas:
      NonMarketProviderASSA(p in Participant, m in TradingMonth):
        about: The settlement amount of a provider that is not a Market Participant; no value for one that is.
        unit: $
        is: if IsMarketParticipant(p) { nil } else { ASP_Payment(p, m) }
  "9.9.2":
    title: Availability costs
    text: >-
      In each interval the reserve requirement, less contracted reserve, earns the peak or off-peak margin on MCAP for half an
      hour. A negative price counts as zero. The month's total, with the payments under Spinning Reserve and Load Following
      contracts, is the availability cost. Generators pay the part that is left after half of LFR is taken off the requirement,
      and the Spinning Reserve contract payments spread evenly over the month, by their shares in each interval. The rest is
      the availability cost of Load Following.
    source: PRC_2010_27, existing clause 9.9.2
    readings:
      - >-
        The copy has lost the minus signs before the contracted reserve and before half of LFR. Both are subtracted, as the
        paper's Equations 4 and 6 and the balancing draft show. A net capacity below zero is used as it stands.
      - >-
        ASP_SRQ is written for each provider and has no unit. It is given for each contract, which comes to the same total, and
        is in MW, so it is not doubled.
      - >-
        TITM leaves out intervals before Energy Market Commencement, which no source dates. The whole month is counted, so
        supply TITM for the market's first month.
      - Every participant is given a cost share, though the clause names only Market Generators. With no generator it is zero.
    inputs:
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
      ASP_SRQ(c in AncillaryContract, t in TradingInterval):
        about: The Spinning Reserve provided under the contract.
        unit: MW
    formulas:
      TITM(m in TradingMonth):
        about: The number of Trading Intervals in the month.
        unit: "1"
        is: count(t in TradingInterval(m))
      ReserveAvailabilityPrice(t in TradingInterval):
        about: The energy price on which reserve earns its margin.
        unit: $/MWh
        is: max(0, MCAP(t))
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
          (if Peak(t) { Capacity_R_Peak(m) } else { Capacity_R_Off_Peak(m) })
            - sum(c in AncillaryContract, AncillaryContractService(c) == "Spinning Reserve", ASP_SRQ(c, t))
      Availability_Cost(m in TradingMonth):
        about: The month's availability cost of Spinning Reserve and Load Following together.
        unit: $
        is: |
          sum(t in TradingInterval(m), ReserveAvailabilityRate(t) * DefaultProviderReserve(t))
            + ReserveContractCost(m) + LoadFollowingContractCost(m)
      Reserve_Interval_Cost(t in TradingInterval):
        about: The interval's cost of Spinning Reserve, which generators share.
        unit: $
        is: |
          let m = TradingMonth(t);
          ReserveAvailabilityRate(t) * (DefaultProviderReserve(t) - 0.5 * LFR(m))
            + ReserveContractCost(m) / TITM(m)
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
  "9.9.3":
    title: Payments to a provider
    text: >-
      A provider is paid the total under its contracts for Spinning Reserve, Load Following, Load Rejection Reserve, System
      Restart and Dispatch Support.
    source: PRC_2010_27, existing clause 9.9.3
    formulas:
      ASP_Payment(p in Participant, m in TradingMonth):
        about: The month's payments under all of the Participant's contracts.
        unit: $
        is: sum(c in AncillaryContract, AncillaryContractProvider(c) == p, AncillaryContractPayment(c, m))
  "9.9.4":
    title: Payment under a contract
    text: >-
      Each contract earns the payment stated for the month. If none is stated, it earns its price times the month's total
      quantity.
    source: PRC_2010_27, existing clause 9.9.4
    readings:
      - The clause has a symbol for each service's payment. All are worked out alike, so AncillaryContractPayment stands for them.
    formulas:
      AncillaryContractPayment(c in AncillaryContract, m in TradingMonth):
        about: What the contract earns in the month.
        unit: $
        is: |
          if has(AncillaryContractMonthlyValue(c, m)) { AncillaryContractMonthlyValue(c, m) }
          else { AncillaryContractPrice(c, m) * sum(t in TradingInterval(m), AncillaryContractQuantity(c, t)) }
      ReserveContractCost(m in TradingMonth):
        about: The month's payments under all contracts for reserve against a generator's trip.
        unit: $
        is: sum(c in AncillaryContract, AncillaryContractService(c) == "Spinning Reserve", AncillaryContractPayment(c, m))
      LoadFollowingContractCost(m in TradingMonth):
        about: The month's payments under all contracts for keeping the frequency steady.
        unit: $
        is: sum(c in AncillaryContract, AncillaryContractService(c) == "Load Following", AncillaryContractPayment(c, m))
      DispatchSupportContractCost(m in TradingMonth):
        about: The month's payments under all contracts for dispatch support.
        unit: $
        is: sum(c in AncillaryContract, AncillaryContractService(c) == "Dispatch Support", AncillaryContractPayment(c, m))
