clauses:
  "6.17.6":
    title: Non-Balancing Dispatch Instruction Payment
    text: >-
      Verve Energy gets no payment. Anyone else is paid for its loads alone. A Dispatchable Load is paid its applicable price on
      its departure from its plan, up to the quantity instructed. A Demand Side Programme is paid its price on the least of half
      its Capacity Credits, the quantity instructed, and the amount by which its load is below half its Relevant Demand.
    source: Balancing Market draft rules of 2011, clause 6.17.6
    readings:
      - >-
        The formulas give the quantity of clause 6.17.6B no sign. It is positive for less consumption and negative for more, and
        zero means no instruction.
      - They set a loss-adjusted meter value against an unadjusted plan. The plan is multiplied by the Loss Factor.
      - >-
        The copy does not show whether the exemption for tests and the payments to Non-Scheduled Generators and for network
        control survive. All are taken as struck out, which leaves clause 5.9.3(c) citing a paragraph that is gone.
    inputs:
      InstructedLoadReduction(f in Facility, t in TradingInterval):
        about: The energy by which a load was told to consume less; negative if told to consume more.
        unit: MWh
      CapacityCredits(f in Facility, d in TradingDay):
        about: The Capacity Credits that the Facility holds.
        unit: MW
      RelevantDemand(f in Facility, d in TradingDay):
        about: The demand from which the programme's reduction is measured, under clause 4.26.2CA.
        unit: MW
      ResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The energy in the Resource Plan, before losses; negative for a load.
        unit: MWh
    formulas:
      LoadDispatchQuantity(f in Facility, t in TradingInterval):
        about: The change in consumption that is paid for; positive for a reduction.
        unit: MWh
        is: |
          let d = TradingDay(t);
          let instructed = InstructedLoadReduction(f, t);
          let departure = MeteredSchedule(f, t) - ResourcePlanQuantity(f, t) * LossFactor(f);
          if not (FacilityClass(f) == "Dispatchable Load" or isCurtailableLoad(f)) or instructed == 0 { 0 }
          else if isCurtailableLoad(f) {
            min(CapacityCredits(f, d) * unit(0.5, "h"), instructed,
              max(0, RelevantDemand(f, d) * unit(0.5, "h") - DemandSideProgrammeLoad(f, t)))
          } else if instructed > 0 { min(departure, instructed) }
          else { max(departure, instructed) }
      DIP(p in Participant, t in TradingInterval):
        about: The Non-Balancing Dispatch Instruction Payment; it may be negative.
        unit: $
        is: |
          if IsVerveEnergy(p) { 0 }
          else {
            sum(f in Facility, Owner(f) == p and LoadDispatchQuantity(f, t) != 0, LoadDispatchQuantity(f, t) * ApplicablePrice(f, t))
          }
  "6.17.7":
    title: The applicable price
    text: A load takes its price for less consumption or its price for the reverse, at peak or off-peak as applies.
    source: Balancing Market draft rules of 2011, clause 6.17.7
    readings:
      - Prices are given for each interval, at their peak or off-peak value.
    formulas:
      ApplicablePrice(f in Facility, t in TradingInterval):
        about: The price at which a load is paid for an instruction.
        unit: $/MWh
        is: |
          if isCurtailableLoad(f) { ConsumptionDecreasePrice(f, t) }
          else if FacilityClass(f) != "Dispatchable Load" { nil }
          else if InstructedLoadReduction(f, t) < 0 { ConsumptionIncreasePrice(f, t) }
          else { ConsumptionDecreasePrice(f, t) }
  "6.17.8": repealed
