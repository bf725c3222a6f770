clauses:
  "3.22.1":
    title: Monthly figures for settlement
    text: >-
      Every Trading Month the IMO passes to settlement the capacity cost and requirement of Load Following, the two margins,
      the two reserve requirements, any outage compensation, and Cost_LRD. Cost_LRD is a twelfth of the year's Cost_LR plus the
      month's payments for dispatch support.
    source: PRC_2010_27, existing clause 3.22.1
    readings:
      - >-
        Cost_LR is a yearly amount here and in clause 3.13.3B, but a monthly one in the proposed clauses 9.9.3A and 9.9.3B. The
        yearly amount is called Cost_LR_Annual, and Cost_LR is the month's twelfth.
    inputs:
      Capacity_R_Peak(m in TradingMonth):
        about: The Spinning Reserve requirement on which the peak margin was based.
        unit: MW
      Capacity_R_Off_Peak(m in TradingMonth):
        about: The Spinning Reserve requirement on which the off-peak margin was based.
        unit: MW
    formulas:
      Cost_LR(m in TradingMonth):
        about: The month's allowance for load rejection and system restart.
        unit: $
        is: Cost_LR_Annual(FinancialYear(m)) / 12
      Cost_LRD(m in TradingMonth):
        about: The month's cost of load rejection, system restart and dispatch support.
        unit: $
        is: Cost_LR(m) + DispatchSupportContractCost(m)
  "3.22.2":
    title: Notice of a contract
    text: >-
      At least 20 Business Days before an Ancillary Service Contract takes effect, System Management tells the IMO who holds it
      and gives the contract's service, identifier and form of settlement data.
    source: PRC_2010_27, existing clause 3.22.2
    readings:
      - The day on which the contract takes effect is not one of the 20.
    inputs:
      AncillaryContractProvider(c in AncillaryContract):
        about: The Rule Participant that holds the contract.
        type: Participant
      AncillaryContractService(c in AncillaryContract):
        about: The service that the contract provides. These names serve every version of the rules.
        type: text
        values: [Spinning Reserve, Load Following, Load Rejection Reserve, System Restart, Dispatch Support]
      AncillaryContractStart(c in AncillaryContract):
        about: The day on which the contract takes effect.
        type: date
    timelines:
      AncillaryContractNoticeDue(c in AncillaryContract):
        about: The last day for telling the IMO of the contract.
        who: System Management
        what: Give the IMO the details of a new Ancillary Service Contract
        is: addDays(AncillaryContractStart(c), -20, BusinessDay)
  "3.22.3":
    title: Monthly data on contracts
    text: >-
      By the date in clause 9.16.2(a), System Management gives the IMO the month's data for each contract. The service is one
      of Spinning Reserve, Load Following, Load Rejection Reserve, System Restart and Dispatch Support. Each interval has a
      quantity to three decimal places, in no set unit. There is either a payment for the month or a price for each unit, in
      whole cents.
    source: PRC_2010_27, existing clause 3.22.3
    readings:
      - Giving both a payment and a price is not treated as a breach, because clause 9.9.4 says which of them prevails.
      - Clause 9.16.2(a) is not printed, so its date is data.
    inputs:
      SettlementDataDate(m in TradingMonth):
        about: The date that clause 9.16.2(a) sets for the month's settlement data.
        type: date
      AncillaryContractQuantity(c in AncillaryContract, t in TradingInterval):
        about: How much of the service the contract provided.
        unit: units
      AncillaryContractMonthlyValue(c in AncillaryContract, m in TradingMonth):
        about: The stated payment for the month. Left out if the contract is paid by price.
        unit: $
      AncillaryContractPrice(c in AncillaryContract, m in TradingMonth):
        about: The price of each unit of the contract's quantity.
        unit: $/units
    timelines:
      AncillaryContractDataDue(m in TradingMonth):
        about: The last day for the month's contract data.
        who: System Management
        what: Give the IMO the month's quantities and payments under Ancillary Service Contracts
        is: SettlementDataDate(m)
    formulas:
      ContractQuantityPrecisionValid(c in AncillaryContract, t in TradingInterval):
        about: True if the quantity has at most three decimal places.
        is: AncillaryContractQuantity(c, t) == round(AncillaryContractQuantity(c, t), 3)
      ContractQuantitiesComplete(c in AncillaryContract, m in TradingMonth):
        about: True if every interval of the month has a quantity.
        is: all(t in TradingInterval(m), has(AncillaryContractQuantity(c, t)))
      ContractPaymentStated(c in AncillaryContract, m in TradingMonth):
        about: True if the month has a payment or a price.
        is: has(AncillaryContractMonthlyValue(c, m)) or has(AncillaryContractPrice(c, m))
      ContractPaymentInWholeCents(c in AncillaryContract, m in TradingMonth):
        about: True unless the payment or the price has a fraction of a cent.
        is: |
          let payment = AncillaryContractMonthlyValue(c, m) ?? 0;
          let price = AncillaryContractPrice(c, m) ?? 0;
          payment == round(payment, 2) and price == round(price, 2)
      AncillaryContractDataValid(c in AncillaryContract, m in TradingMonth):
        about: True if the contract's data for the month meets this clause.
        is: |
          has(AncillaryContractService(c)) and ContractPaymentStated(c, m) and ContractPaymentInWholeCents(c, m)
            and ContractQuantitiesComplete(c, m) and all(t in TradingInterval(m), ContractQuantityPrecisionValid(c, t))
    checks:
      contract-service-named:
        submission: Records
        for: c in AncillaryContract
        given: [AncillaryContractQuantity, AncillaryContractMonthlyValue, AncillaryContractPrice]
        must: has(AncillaryContractService(c))
        says: A contract must name its service, which is one of the five.
      contract-quantity-precision:
        submission: Records
        each: AncillaryContractQuantity(c, t)
        must: ContractQuantityPrecisionValid(c, t)
        says: A contract's quantity may have at most three decimal places.
      contract-quantities-complete:
        submission: Records
        for: c in AncillaryContract, m in TradingMonth
        given: [AncillaryContractQuantity, AncillaryContractMonthlyValue, AncillaryContractPrice]
        must: ContractQuantitiesComplete(c, m)
        says: A contract needs a quantity for every Trading Interval of the month.
      contract-payment-stated:
        submission: Records
        for: c in AncillaryContract, m in TradingMonth
        given: [AncillaryContractQuantity, AncillaryContractMonthlyValue, AncillaryContractPrice]
        must: ContractPaymentStated(c, m)
        says: A contract needs either a payment for the month or a price.
      contract-payment-whole-cents:
        submission: Records
        for: c in AncillaryContract, m in TradingMonth
        given: [AncillaryContractQuantity, AncillaryContractMonthlyValue, AncillaryContractPrice]
        must: ContractPaymentInWholeCents(c, m)
        says: A contract's payment or price must be in whole cents.
