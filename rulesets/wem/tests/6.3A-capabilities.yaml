tests:
  - name: Capabilities are half an hour of loss adjusted capacity, less the deductions
    source: Worked independently, 78 + 27 - 9 - 6 and 22 - 2
    on: [amending-2005-08, consolidated-2011-03]
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,SentOutCapacity,MaximumConsumption,CanRunOnLiquidFuel,CanRunOnNonLiquidFuel
        DUAL,EAST,Scheduled Generator,1.04,150,0,true,true
        WIND,EAST,Intermittent Generator,0.9,60,0,false,true
        MILL,EAST,Curtailable Load,1.1,7,40,false,false
    set:
      SupplyOutageAllowance: 9
      AncillaryServiceEnergy: 6
      ConsumptionOutageAllowance: 2
      FacilityOutageAllowance: 9
      LiquidSentOutCapacity: 125
      NonLiquidSentOutCapacity: 150
    expect:
      MSC(EAST, 2007-01-02T17:30): 90
      MCC(EAST, 2007-01-02T17:30): 20
      LiquidSupplyCapability(DUAL, 2007-01-02T17:30): 56
      LiquidSupplyCapability(WIND, 2007-01-02T17:30): nil
      NonLiquidSupplyCapability(DUAL, 2007-01-02T17:30): 69
      NonLiquidSupplyCapability(WIND, 2007-01-02T17:30): nil
      LoadForecastPublicationDeadline(2007-01-02): 2007-01-01T08:00
      BilateralTotalsPublicationDeadline(2007-01-02): 2007-01-01T09:00
      CapabilityReleaseDeadline(2007-01-02): 2007-01-01T09:00

  - name: The 2010 proposal deducts the greater estimate, not the sum
    source: Worked independently, 105 - 9 - 11
    on: prc-2010-27
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,SentOutCapacity,MaximumConsumption,CanRunOnLiquidFuel,CanRunOnNonLiquidFuel
        DUAL,EAST,Scheduled Generator,1.04,150,0,true,true
        WIND,EAST,Intermittent Generator,0.9,60,0,false,true
        MILL,EAST,Curtailable Load,1.1,7,40,false,false
    set:
      SupplyOutageAllowance: 9
      GeneratorTripReserveEnergy: 11
      FrequencyKeepingEnergy: 4
    expect:
      AncillaryServiceEnergy(EAST, 2011-09-05T17:30): 11
      MSC(EAST, 2011-09-05T17:30): 85

  - name: Before Tranche 6 supply capability is what is offered in real time
    source: Worked independently, 90 x 1.04 / 2 + 30 x 0.9 / 2
    on: consolidated-2022
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,RealTimeOfferedCapacity,CapacityCredits,CAPO_TI
        GAS,EAST,Scheduled Facility,1.04,90,100,15
        WIND,EAST,Semi-Scheduled Facility,0.9,30,12,0
        SHOP,EAST,Non-Dispatchable Load,1,,0,0
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,20,20
        EAST,2,30,7.5
    set:
      StandingMCC: 0
    expect:
      MFSC_TI(GAS, 2024-03-01T17:30): 46.8
      MFSC_TI(SHOP, 2024-03-01T17:30): nil
      MSC(EAST, 2024-03-01T17:30): 60.3
      MCC(EAST, 2024-03-01T17:30): 0
      ParticipantCapacityCredits(EAST, 2024-03-01T17:30): 112
      ParticipantPlannedOutage(EAST, 2024-03-01T17:30): 15
      PortfolioSupplyCapacity(EAST, 2024-03-01T17:30): 55

  - name: The published totals count each sale once, and add withdrawals to demand
    source: Worked independently, 12 + 3 and 2100 + 50
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        EAST,1,EAST,12
        EAST,2,WEST,-12
        WEST,1,EAST,-3
        WEST,2,WEST,3
    set:
      ForecastOperationalDemand: 2100
      ScheduledWithdrawals: 50
    expect:
      TotalBilateralEnergy(2024-03-01T17:30): 15
      STEMDemandForecast(2024-03-01T17:30): 2150
      STEMDemandForecastEnergy(2024-03-01T17:30): 1075

  - name: Under Tranche 6 the worst outage sets capability, and the limits are never zero
    source: Worked independently, (4 x 120 + 72 + 24) / 12 and 200 x 1.01 / 2
    on: tranche-6
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,SentOutCapacity
        GAS,EAST,Scheduled Facility,1,120
        COAL,EAST,Scheduled Facility,1.01,200
        DSP,WEST,Demand Side Programme,1,30
      - |
        Facility,DispatchInterval,Outage,STEMRemainingAvailableCapacity
        GAS,2024-03-01T17:30,O1,72
        GAS,2024-03-01T17:35,O1,72
        GAS,2024-03-01T17:35,O2,24
    given:
      StandingMCC(EAST, 2024-03-01T17:30): 0
      StandingMCC(WEST, 2024-03-01T17:30): 14
    expect:
      MinAvail(GAS, 2024-03-01T17:35): 24
      MFSC_DI(GAS, 2024-03-01T17:30): 6
      HasSupplyCapability(DSP): false
      MFSC_TI(GAS, 2024-03-01T17:30): 48
      MFSC_TI(COAL, 2024-03-01T17:30): 101
      MFSC_TI(DSP, 2024-03-01T17:30): nil
      MSC(EAST, 2024-03-01T17:30): 149
      MSC(WEST, 2024-03-01T17:30): 0.001
      MCC(EAST, 2024-03-01T17:30): 0.001
      MCC(WEST, 2024-03-01T17:30): 14
      DemandForecastReleaseDeadline(2024-03-01): 2024-02-29T08:00
      CapabilityCalculationOpens(2024-03-01): 2024-02-29T08:00
      CapabilityCalculationDeadline(2024-03-01): 2024-02-29T08:30
      CapabilityReleaseDeadline(2024-03-01): 2024-02-29T08:30

  - name: The morning's outages use up spare capacity first, and add up over components
    source: Worked independently, with 10 MW spare in each component
    on: tranche-6
    data:
      - |
        Component,ComponentFacility,MaxCap,DefRCOQ,STEMForcedOutageQuantity,STEMPlannedOutageQuantity,ComponentSTEMRCOQ
        UNIT1,GAS,90,80,25,5,75
        UNIT2,GAS,60,50,4,30,26
      - |
        Facility,FacilityClass,CapacityCredits
        SHOP,Non-Dispatchable Load,
        UNCERTIFIED,Scheduled Facility,0
        OVERLOOKED,Scheduled Facility,40
    expect:
      ComponentSTEMCAFO(UNIT1, 2024-03-01T17:30): 15
      ComponentSTEMCAPO(UNIT2, 2024-03-01T17:30): 24
      STEMCAFO(GAS, 2024-03-01T17:30): 15
      STEMCAPO(GAS, 2024-03-01T17:30): 29
      STEMRCOQ(GAS, 2024-03-01T17:30): 101
      STEMRCOQ(SHOP, 2024-03-01T17:30): 0
      STEMCAPO(UNCERTIFIED, 2024-03-01T17:30): 0
      STEMCAFO(OVERLOOKED, 2024-03-01T17:30): nil
