clauses:
  "6.17.6":
    title: Dispatch Instruction Payment
    text: >-
      The Electricity Generation Corporation gets no payment. Anyone else gets the sum of four amounts. An instructed Scheduled
      Generator or Dispatchable Load that is not under test is paid on its qualifying quantity, less its plan and its support and
      network control energy. The rate is its applicable price less MCAP, or under an Ancillary Service Contract the contract's
      price or nothing. A Non-Scheduled Generator is paid MCAP less its own price on the output that it was told to shed. A
      Curtailable Load is paid its price on the reduction instructed. Network control is paid at its contract's price.
    source: Balancing Market draft rules of 2011, existing clause 6.17.6
    readings:
      - >-
        The extract prints two old versions. This is the first, current in July 2011. The second was due on 1 October 2011 and
        carries the draft's mark-up.
      - >-
        That second version pays a Curtailable Load on the reduction delivered, and not on the one instructed. Its words cannot be
        told apart from two later changes, so it is not held, and a figure from 1 October 2011 may overstate that payment.
      - >-
        Paragraph (a) is one item of a sum, so its zero would exclude nobody, and (a)(ii) seems to deny what (c) and (d) grant.
        The Corporation gets zero, and anyone else the sum of the other paragraphs.
      - >-
        Paragraph (e) adjusts a generator's extra output for losses, but not a load's reduced consumption. It is encoded as
        written.
      - PRC_2010_27 quotes a fragment of paragraph (b) and changes only the names of services, which alters no amount.
    inputs:
      InstructionPurpose(f in Facility, t in TradingInterval):
        about: >-
          Why the Facility was instructed. Contracted Service is System Restart, Dispatch Support or Load Rejection, and Other
          Service is any other Ancillary Service Contract.
        type: text
        values: [Balancing, Contracted Service, Other Service]
      ContractedDispatchPrice(f in Facility, t in TradingInterval):
        about: The price in the contract for System Restart, Dispatch Support or Load Rejection.
        unit: $/MWh
      NetworkControlPrice(f in Facility, t in TradingInterval):
        about: The price in the Network Control Service Contract.
        unit: $/MWh
    formulas:
      ScheduledDispatchPayment(f in Facility, t in TradingInterval):
        about: Paragraph (b), for a Scheduled Generator or Dispatchable Load.
        unit: $
        is: |
          let uninstructed = DispatchInstructionKind(f, t) == "None"
            and BalancingSupportEnergy(f, t) == 0 and NetworkControlEnergy(f, t) == 0;
          let quantity = QualifyingQuantity(f, t)
            - (ResourcePlanQuantity(f, t) + BalancingSupportEnergy(f, t) + NetworkControlEnergy(f, t)) * LossFactor(f);
          if FacilityClass(f) not in ["Scheduled Generator", "Dispatchable Load"] or uninstructed or UnderTest(f, t) { 0 }
          else if InstructionPurpose(f, t) == "Contracted Service" { quantity * ContractedDispatchPrice(f, t) }
          else if InstructionPurpose(f, t) == "Other Service" { 0 }
          else { quantity * (ApplicablePrice(f, t) - MCAP(t)) }
      CurtailmentPayment(f in Facility, t in TradingInterval):
        about: Paragraphs (c) and (d), for a Non-Scheduled Generator or a Curtailable Load.
        unit: $
        is: |
          if isNonScheduledGenerator(f) and InstructedOutputReduction(f, t) != 0 {
            -InstructedOutputReduction(f, t) * LossFactor(f) * (NonScheduledDecreasePrice(f, t) - MCAP(t))
          } else if isCurtailableLoad(f) and PaidCurtailment(f, t) != 0 { PaidCurtailment(f, t) * ConsumptionDecreasePrice(f, t) }
          else { 0 }
      NetworkControlPayment(f in Facility, t in TradingInterval):
        about: Paragraph (e), for an instruction under a Network Control Service Contract.
        unit: $
        is: |
          if NetworkControlEnergy(f, t) == 0 { 0 }
          else { NetworkControlEnergy(f, t) * (if isGenerator(f) { LossFactor(f) } else { 1 }) * NetworkControlPrice(f, t) }
      DIP(p in Participant, t in TradingInterval):
        about: The Dispatch Instruction Payment; it may be negative.
        unit: $
        is: |
          if IsVerveEnergy(p) { 0 }
          else {
            sum(f in Facility, Owner(f) == p,
              ScheduledDispatchPayment(f, t) + CurtailmentPayment(f, t) + NetworkControlPayment(f, t))
          }
  "6.17.7":
    title: The applicable price
    text: >-
      A Facility scheduled above its Resource Plan and Balancing Support energy, both loss adjusted, takes its price for more
      generation or less consumption. Any other takes its price for the reverse. The price is that for the fuel in use, at peak or
      off-peak as applies.
    source: Balancing Market draft rules of 2011, existing clause 6.17.7
    readings:
      - Paragraph (b) shows the words Balancing Price from an earlier round of mark-up. They are passed over.
    inputs:
      RunningOnLiquidFuel(f in Facility, t in TradingInterval):
        about: True if the generator ran on liquid fuel at any time in the interval.
        type: boolean
    formulas:
      ApplicablePrice(f in Facility, t in TradingInterval):
        about: The price at which a Scheduled Generator or Dispatchable Load is paid for an instruction.
        unit: $/MWh
        is: |
          let raised = DispatchSchedule(f, t) > (ResourcePlanQuantity(f, t) + BalancingSupportEnergy(f, t)) * LossFactor(f);
          if FacilityClass(f) not in ["Scheduled Generator", "Dispatchable Load"] or IsVerveEnergy(Owner(f)) { nil }
          else if FacilityClass(f) == "Dispatchable Load" {
            if raised { ConsumptionDecreasePrice(f, t) } else { ConsumptionIncreasePrice(f, t) }
          } else if RunningOnLiquidFuel(f, t) {
            if raised { LiquidSupplyIncreasePrice(f, t) } else { LiquidSupplyDecreasePrice(f, t) }
          } else if raised { NonLiquidSupplyIncreasePrice(f, t) }
          else { NonLiquidSupplyDecreasePrice(f, t) }
  "6.17.8":
    title: The qualifying quantity
    text: >-
      If the applicable price is at least MCAP, the qualifying quantity is the lesser of the Metered Schedule and the Dispatch
      Schedule. Otherwise it is the greater.
    source: Balancing Market draft rules of 2011, existing clause 6.17.8
    readings:
      - The extract shows the Balancing Price beside MCAP, from an earlier round of mark-up. The comparison is with MCAP.
    formulas:
      QualifyingQuantity(f in Facility, t in TradingInterval):
        about: The energy on which an instruction is paid, before the plan is taken off.
        unit: MWh
        is: |
          if not has(ApplicablePrice(f, t)) { nil }
          else if ApplicablePrice(f, t) >= MCAP(t) { min(MeteredSchedule(f, t), DispatchSchedule(f, t)) }
          else { max(MeteredSchedule(f, t), DispatchSchedule(f, t)) }
