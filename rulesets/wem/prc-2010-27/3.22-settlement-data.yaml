clauses:
  "3.22.1":
    edit: true
    source: PRC_2010_27, proposed clause 3.22.1
    words:
      - {from: Load Following, to: Frequency Keeping}
      - {from: the two margins, to: the four margins and four savings factors}
    removes: [Capacity_R_Peak, Capacity_R_Off_Peak]
  "3.22.1A":
    title: Monthly requirements
    text: >-
      A month's requirement is twice the largest total, in any one interval, of System Management's energy estimates for all
      providers. Generator Trip Reserve has one for peak and one for off-peak intervals, and Frequency Keeping one for them all.
    source: PRC_2010_27, proposed clause 3.22.1A
    readings:
      - >-
        GTR_Req_MWh and FKR_Req_MWh are the two estimates of clause 7.2.3A, which gives them no symbols. The providers are not
        listed, so the totals are over all participants, and one that provides nothing needs an estimate of zero.
    formulas:
      GTR_Req_MWh(p in Participant, t in TradingInterval):
        about: The estimate under clause 7.2.3A(a).
        unit: MWh
        is: GeneratorTripReserveEnergy(p, t)
      FKR_Req_MWh(p in Participant, t in TradingInterval):
        about: The estimate under clause 7.2.3A(aA).
        unit: MWh
        is: FrequencyKeepingEnergy(p, t)
      GTR_Peak(m in TradingMonth):
        about: The month's requirement for Generator Trip Reserve at peak.
        was: Capacity_R_Peak
        unit: MW
        is: max(t in TradingInterval(m), Peak(t), sum(i in Participant, GTR_Req_MWh(i, t))) / unit(0.5, "h")
      GTR_Off_Peak(m in TradingMonth):
        about: The month's requirement for Generator Trip Reserve off-peak.
        was: Capacity_R_Off_Peak
        unit: MW
        is: max(t in TradingInterval(m), not Peak(t), sum(i in Participant, GTR_Req_MWh(i, t))) / unit(0.5, "h")
      FKR(m in TradingMonth):
        about: The month's requirement for Frequency Keeping.
        was: LFR
        unit: MW
        is: max(t in TradingInterval(m), sum(i in Participant, FKR_Req_MWh(i, t))) / unit(0.5, "h")
  "3.22.2":
    edit: true
    source: PRC_2010_27, proposed clause 3.22.2
    words:
      - {from: "the contract's service,", to: "each contracted service's type,"}
    readings:
      - >-
        This clause's list keeps the names Spinning Reserve and Load Following, which the proposal changes everywhere else. They
        are Generator Trip Reserve and Frequency Keeping, and data uses the old names under every version.
  "3.22.3":
    edit: true
    source: PRC_2010_27, proposed clause 3.22.3
    words:
      - {from: for each contract., to: for each contracted service.}
      - {from: "Spinning Reserve, Load Following", to: "Generator Trip Reserve, Frequency Keeping"}
      - {from: in no set unit, to: in MWh for the first three and in a unit of System Management's choice for the others}
    inputs:
      AncillaryContractQuantity(c in AncillaryContract, t in TradingInterval):
        about: How much of the service the contract provided. System Restart and Dispatch Support may use another unit.
        unit: MWh
      AncillaryContractPrice(c in AncillaryContract, m in TradingMonth):
        about: The price of each unit of the contract's quantity.
        unit: $/MWh
  "3.22.4":
    title: The requirement that load alone would cause
    text: >-
      By the date in clause 9.16.2(a), System Management gives the IMO FKR_Loads. That is its estimate of the month's greatest
      Frequency Keeping requirement had only load fluctuated.
    source: PRC_2010_27, proposed clause 3.22.4
    inputs:
      FKR_Loads(m in TradingMonth):
        about: The Frequency Keeping requirement that load alone would cause.
        unit: MW
    timelines:
      FKRLoadsDue(m in TradingMonth):
        about: The last day for the month's FKR_Loads.
        who: System Management
        what: Give the IMO the month's FKR_Loads
        is: SettlementDataDate(m)
  "3.22.5":
    title: Method for FKR_Loads
    text: System Management writes its method for FKR_Loads into the Power System Operation Procedure, and keeps to it.
    source: PRC_2010_27, proposed clause 3.22.5
  "3.22.6":
    title: Publishing FKR_Loads
    text: Once the date in clause 9.16.2(a) has passed, the IMO publishes the month's FKR_Loads as soon as it can.
    source: PRC_2010_27, proposed clause 3.22.6
