clauses:
  "9.9.1":
    edit: true
    source: PRC_2010_27, proposed clause 9.9.1
    words:
      - {from: less all contract payments. Those go, to: less ASP_Balance_Payment. Contract payments go}
      - {from: Load Following, to: Frequency Keeping}
      - {from: Spinning Reserve, to: Generator Trip Reserve}
    readings:
      - >-
        Old and new words run together in the provider's payment. The existing rule deducts every ASP_Payment, and the proposal
        deducts ASP_Balance_Payment.
    formulas:
      AS_Provider_Payment(p in Participant, m in TradingMonth):
        about: What the default provider is paid for its own services; zero for everyone else.
        unit: $
        is: |
          if IsVerveEnergy(p) {
            Availability_Cost_GTR(m) + Availability_Cost_FKR(m) + Cost_LRD(m) - ASP_Balance_Payment(m)
          } else { 0 }
      ASSA(p in Participant, m in TradingMonth):
        about: The Ancillary Service settlement amount, paid to the Participant when positive.
        unit: $
        is: |
          AS_Provider_Payment(p, m)
            + ASP_Payment(p, m)
            - FKR_Share(p, m) * (Capacity_Cost_FKR(m) + Availability_Cost_FKR(m))
            - GTR_Cost_Share(p, m)
            - LRD_Cost_Share(p, m)
    invariants:
      AncillaryCostResidue(m in TradingMonth):
        about: Charges recover every Ancillary Service payment, and the capacity cost that clause 9.7.1 hands back.
        unit: $
        is: sum(p in Participant, ASSA(p, m)) + Capacity_Cost_FKR(m)
        within: 0.01
  "9.9.1A":
    edit: true
    source: PRC_2010_27, proposed clause 9.9.1A
    note: The indicator d(k,i) is dropped, with no change to the amount.
  "9.9.2":
    title: Availability costs
    text: >-
      In each interval each service's requirement, less what contracts provide and not below zero, earns its own peak or
      off-peak margin on MCAP. A negative price counts as zero. Capacity that gives both services saves a cost, and the savings
      factors divide that saving between them. Generators pay the cost of Generator Trip Reserve, and its contract payments
      spread evenly over the month, by their shares in each interval. The cost of Frequency Keeping, with its contract payments,
      is its availability cost.
    source: PRC_2010_27, proposed clause 9.9.2
    readings:
      - >-
        The peak term for intervals where GTR is at most FKR ends its sum after MCAP, and two other terms lack a bracket. Each
        follows its off-peak twin.
      - >-
        Paragraph (d) divides by Margin_FKR and multiplies by it again. It is multiplied out here, so that a margin of zero
        gives an answer.
      - Intervals are classed by the net requirements before they are floored at zero, as the definitions of the four sets say.
      - >-
        The proposal drops the 0.5 that turned MW into MWh and builds it into the margins. One hour is written in to make the
        units agree, which changes no figure.
      - The paper's Equations 8, 24, 26, 29 and 33 are missing from the copy. The clause is followed, and agrees with the others.
      - >-
        TITM leaves out intervals before Energy Market Commencement, which no source dates. The whole month is counted, so
        supply TITM for the market's first month.
      - Every participant is given a cost share, though the clause names only Market Generators. With no generator it is zero.
    inputs:
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
    formulas:
      TITM(m in TradingMonth):
        about: The number of Trading Intervals in the month.
        unit: "1"
        is: count(t in TradingInterval(m))
      ReserveAvailabilityPrice(t in TradingInterval):
        about: The energy price on which reserve earns its margin.
        unit: $/MWh
        is: max(0, MCAP(t))
      ASP_GTRQ(c in AncillaryContract, t in TradingInterval):
        about: The Generator Trip Reserve provided under the contract; zero under a contract for another service.
        was: ASP_SRQ
        unit: MW
        is: if AncillaryContractService(c) == "Spinning Reserve" { AncillaryContractQuantity(c, t) / unit(0.5, "h") } else { 0 }
      ASP_FKRQ(c in AncillaryContract, t in TradingInterval):
        about: The Frequency Keeping provided under the contract; zero under a contract for another service.
        unit: MW
        is: if AncillaryContractService(c) == "Load Following" { AncillaryContractQuantity(c, t) / unit(0.5, "h") } else { 0 }
      Net_GTR(t in TradingInterval):
        about: The Generator Trip Reserve requirement less what contracts provide.
        unit: MW
        is: |
          let m = TradingMonth(t);
          (if Peak(t) { GTR_Peak(m) } else { GTR_Off_Peak(m) }) - sum(c in AncillaryContract, ASP_GTRQ(c, t))
      Net_FKR(t in TradingInterval):
        about: The Frequency Keeping requirement less what contracts provide.
        unit: MW
        is: FKR(TradingMonth(t)) - sum(c in AncillaryContract, ASP_FKRQ(c, t))
      FKR_LT_GTR(t in TradingInterval):
        about: True if the net requirement for Frequency Keeping is below that for Generator Trip Reserve.
        is: Net_FKR(t) < Net_GTR(t)
      Margin_GTR(t in TradingInterval):
        about: The margin for Generator Trip Reserve that applies to the interval.
        unit: "1"
        is: if Peak(t) { Margin_GTR_Peak(TradingMonth(t)) } else { Margin_GTR_Off_Peak(TradingMonth(t)) }
      Margin_FKR(t in TradingInterval):
        about: The margin for Frequency Keeping that applies to the interval.
        unit: "1"
        is: if Peak(t) { Margin_FKR_Peak(TradingMonth(t)) } else { Margin_FKR_Off_Peak(TradingMonth(t)) }
      Savings_Alloc(t in TradingInterval):
        about: The allocation factor that applies to the interval.
        unit: "1"
        is: if Peak(t) { Savings_Alloc_Peak(TradingMonth(t)) } else { Savings_Alloc_Off_Peak(TradingMonth(t)) }
      Savings_Cal(t in TradingInterval):
        about: The calibration factor that applies to the interval.
        unit: "1"
        is: if Peak(t) { Savings_Cal_Peak(TradingMonth(t)) } else { Savings_Cal_Off_Peak(TradingMonth(t)) }
      GTR_Interval_Cost(t in TradingInterval):
        about: The interval's cost of Generator Trip Reserve, which generators share.
        was: Reserve_Interval_Cost
        unit: $
        is: |
          let m = TradingMonth(t);
          let gtr = max(0, Net_GTR(t));
          let fkr = max(0, Net_FKR(t));
          let charged = (if FKR_LT_GTR(t) { gtr - Savings_Cal(t) * (1 - Savings_Alloc(t)) * fkr }
                         else { Savings_Alloc(t) * gtr });
          Margin_GTR(t) * ReserveAvailabilityPrice(t) * charged * unit(1, "h")
            + ReserveContractCost(m) / TITM(m)
      FKR_Interval_Cost(t in TradingInterval):
        about: The interval's cost of the Frequency Keeping that the default provider gives.
        unit: $
        is: |
          let gtr = max(0, Net_GTR(t));
          let fkr = max(0, Net_FKR(t));
          let shared = (if FKR_LT_GTR(t) { Savings_Cal(t) * fkr } else { gtr });
          ReserveAvailabilityPrice(t) * (Margin_FKR(t) * fkr - Savings_Alloc(t) * Margin_GTR(t) * shared) * unit(1, "h")
      GTR_Cost_Share(p in Participant, m in TradingMonth):
        about: What the Participant pays for Generator Trip Reserve.
        was: Reserve_Cost_Share
        unit: $
        is: sum(t in TradingInterval(m), GTR_Share(p, t) * GTR_Interval_Cost(t))
      Availability_Cost_GTR(m in TradingMonth):
        about: The month's availability cost of Generator Trip Reserve.
        was: Availability_Cost_R
        unit: $
        is: sum(p in Participant, GTR_Cost_Share(p, m))
      Availability_Cost_FKR(m in TradingMonth):
        about: The month's availability cost of Frequency Keeping.
        was: Availability_Cost_LF
        unit: $
        is: sum(t in TradingInterval(m), FKR_Interval_Cost(t)) + LoadFollowingContractCost(m)
  "9.9.3":
    edit: true
    source: PRC_2010_27, proposed clause 9.9.3
    words:
      - {from: contracts, to: contracted services}
      - {from: "Spinning Reserve, Load Following", to: "Generator Trip Reserve, Frequency Keeping"}
  "9.9.3A":
    title: Contract payments that the default provider bears
    text: >-
      ASP_Balance_Payment is the month's total of all contract payments, except that those for load rejection and system restart
      together count only up to the month's Cost_LR.
    source: PRC_2010_27, proposed clause 9.9.3A
    readings:
      - >-
        A stray comma and a missing bracket leave the end of the Min unclear. It compares Cost_LR with the payments for load
        rejection and system restart, and dispatch support is added outside it.
    formulas:
      RejectionAndRestartContractCost(m in TradingMonth):
        about: The month's payments under all contracts for load rejection and system restart.
        unit: $
        is: |
          sum(c in AncillaryContract, AncillaryContractService(c) in ["Load Rejection Reserve", "System Restart"],
            AncillaryContractPayment(c, m))
      ASP_Balance_Payment(m in TradingMonth):
        about: The contract payments that are taken out of the default provider's payment.
        unit: $
        is: |
          ReserveContractCost(m) + LoadFollowingContractCost(m)
            + min(Cost_LR(m), RejectionAndRestartContractCost(m))
            + DispatchSupportContractCost(m)
  "9.9.3B":
    title: Shortfall in Cost_LR
    text: Cost_LR_Shortfall is the amount, if any, by which load rejection and system restart contracts cost more than Cost_LR.
    source: PRC_2010_27, proposed clause 9.9.3B
    readings:
      - >-
        No clause in the paper recovers this shortfall, so it is left out of ASSA. The amounts of all participants then add up
        to Cost_LR_Shortfall less Capacity_Cost_FKR.
    formulas:
      Cost_LR_Shortfall(m in TradingMonth):
        about: The payments for load rejection and system restart that Cost_LR does not cover.
        unit: $
        is: max(0, RejectionAndRestartContractCost(m) - Cost_LR(m))
  "9.9.4":
    edit: true
    source: PRC_2010_27, proposed clause 9.9.4
    words:
      - {from: Each contract earns, to: Each contracted service earns}
