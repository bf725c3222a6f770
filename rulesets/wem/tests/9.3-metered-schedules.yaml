tests:
  - name: The notional meter takes what no other meter accounts for, and a portfolio is not counted twice
    source: >-
      Worked independently. 200 x 0.97 = 194, and SCADA gives the wind farm 30 x 0.9 = 27. The works take 50 x 1.04 = 52, which
      leaves 169.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,FacilityClass,LossFactor,IsNotionalWholesaleMeter
        COAL,Scheduled Generator,0.97,false
        FLEET,Balancing Portfolio,1,false
        HOMES,Non-Dispatchable Load,1.08,true
        WIND,Intermittent Generator,0.9,false
        WORKS,Curtailable Load,1.04,false
      - |
        Facility,TradingInterval,SentOutMeteredSchedule
        COAL,2011-08-02T09:00,200
        FLEET,2011-08-02T09:00,200
        WORKS,2011-08-02T09:00,-50
    given:
      SCADAEnergy(WIND, 2011-08-02T09:00): 30
      SCADAEnergy(COAL, 2011-08-02T09:00): 205
    expect:
      HasMeteredSchedule(FLEET): false
      SettlementMeterQuantity(WIND, 2011-08-02T09:00): 30
      LossAdjustedMeterQuantity(COAL, 2011-08-02T09:00): 194
      MeteredSchedule(FLEET, 2011-08-02T09:00): 0
      NotionalWholesaleMeter(2011-08-02T09:00): -169
      MeteredSchedule(HOMES, 2011-08-02T09:00): -169
      TotalMeteredGeneration(2011-08-02T09:00): 221
      TotalMeteredConsumption(2011-08-02T09:00): -221
      MeteredSchedule(COAL, 2011-08-02T09:30): {error: SentOutMeteredSchedule}
  - name: Two notional meters cannot both take the remainder
    source: Worked independently. The clause allows a single schedule.
    on: consolidated-2011-07
    given:
      IsNotionalWholesaleMeter(HOMES): true
      IsNotionalWholesaleMeter(SHOPS): true
    expect:
      NotionalMeterIsSingle(HOMES): false
      MeteredSchedule(HOMES, 2011-08-02T09:00): nil
  - name: A programme's load is what its Associated Loads consumed before losses
    source: Worked independently. 6 + 2.5 - 1
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,FacilityClass,AssociatedProgramme,SentOutMeteredSchedule
        PUMP,Non-Dispatchable Load,DSP,-6
        KILN,Non-Dispatchable Load,DSP,-2.5
        ROOF,Non-Dispatchable Load,DSP,1
    given:
      FacilityClass(DSP): Demand Side Programme
      FacilityClass(EMPTY): Demand Side Programme
    expect:
      DemandSideProgrammeLoad(DSP, 2011-08-02T09:00): 7.5
      DemandSideProgrammeLoad(EMPTY, 2011-08-02T09:00): nil
  - name: The draft brings the programme's load with it, even before October 2011
    source: Worked independently. One load of 6 MWh.
    with: [balancing-2011]
    given:
      FacilityClass(DSP): Demand Side Programme
      AssociatedProgramme(PUMP): DSP
      SentOutMeteredSchedule(PUMP, 2011-08-02T09:00): -6
    expect:
      DemandSideProgrammeLoad(DSP, 2011-08-02T09:00): 6
