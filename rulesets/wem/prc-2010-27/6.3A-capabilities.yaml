clauses:
  "6.3A.2":
    edit: true
    words:
      - from: the estimate of energy
        to: the greater of the two estimates of energy
      - from: as Ancillary Services
        to: as Generator Trip Reserve and as Frequency Keeping
    source: PRC_2010_27, proposed clause 6.3A.2
    removes: [AncillaryServiceEnergy]
    inputs:
      GeneratorTripReserveEnergy(p in Participant, t in TradingInterval):
        about: Loss adjusted energy that may be called on for Generator Trip Reserve.
        unit: MWh
      FrequencyKeepingEnergy(p in Participant, t in TradingInterval):
        about: Loss adjusted energy that may be called on for Frequency Keeping.
        unit: MWh
    formulas:
      AncillaryServiceEnergy(p in Participant, t in TradingInterval):
        about: Loss adjusted energy that System Management may call on for Ancillary Services.
        unit: MWh
        is: max(GeneratorTripReserveEnergy(p, t), FrequencyKeepingEnergy(p, t))
