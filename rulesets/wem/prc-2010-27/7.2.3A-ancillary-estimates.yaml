clauses:
  "7.2.3A":
    edit: true
    source: PRC_2010_27, proposed clause 7.2.3A
    words:
      - {from: Market Participant, to: Rule Participant}
      - {from: in each interval, to: in each interval for Generator Trip Reserve and separately for Frequency Keeping}
    inputs:
      GeneratorTripReserveEnergy(p in Participant, t in TradingInterval):
        about: The energy that the provider may be called on to supply as Generator Trip Reserve.
        unit: MWh
      FrequencyKeepingEnergy(p in Participant, t in TradingInterval):
        about: The energy that the provider may be called on to supply for Frequency Keeping.
        unit: MWh
