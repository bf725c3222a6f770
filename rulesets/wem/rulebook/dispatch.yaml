entities:
  AdvisoryEvent:          # an expected event that may call for a Market Advisory or a Dispatch Advisory
  BalancingLodgement:     # one Balancing Submission, as logged
  Desynchronisation:      # one occasion on which a generator comes off line
  DispatchNotice:         # one Dispatch Instruction or Operating Instruction, as logged
  DispatchStatusReport:
  FuelNotice:             # a notice of a change of fuel
  MarketRecord:           # a document that a Rule Participant must keep
  MeritOrderFuel: [NonLiquid, Liquid]    # a dual-fuel unit has an entry for each; a load's entry is NonLiquid
  StandAloneNomination:   # Verve Energy's nomination of a unit to leave its portfolio
  Synchronisation:        # one occasion on which a generator comes on line
  StatementItem:          # what clause 9.18.3 lists, in any version
    - TradingDays
    - ParticipantIdentity
    - BilateralQuantities
    - NetContractPositions
    - ScheduledEnergy
    - ResourcePlanEnergy
    - DispatchSchedules
    - TheoreticalEnergySchedules
    - MeterReadings
    - VerveEnergyQuantities
    - NotionalMeterValues
    - AdministeredPrices
    - BalancingPrices
    - ConstrainedQuantities
    - NonQualifyingGeneration
    - DispatchInstructionPayments
    - MeteredBalancingQuantities
    - ReserveCapacityAmount
    - BalancingAmount
    - AncillaryServiceAmount
    - CompensationAmount
    - NonComplianceAmount
    - ReconciliationAmount
    - NetworkControlAmount
    - FeeAmount
    - NetSettlementAmount
    - CapacityCreditAllocations
    - DefaultAdjustments
    - AdjustmentDetails
    - Interest
    - AmountOwed
