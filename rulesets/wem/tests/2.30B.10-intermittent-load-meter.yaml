tests:
  - name: The gazette's four readings are split as it prints them
    source: Government Gazette No. 171 of 2005, the examples after clause 2.30B.10
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,HasEmbeddedRegisteredGenerator,EmbeddedGeneratorMaximumOutput,MaximumIntermittentLoad,MaximumNonIntermittentLoad
        MILL,true,40,-15,-20
        MINE,false,0,-15,-20
      - |
        TradingInterval,NetMeteredQuantity,SeparatelyMeteredNetSupply
        2011-08-02T09:00,-27,7
        2011-08-02T09:30,-17,7
        2011-08-02T10:00,-3,7
        2011-08-02T10:30,5,7
    expect:
      EmbeddedGeneratorMaximumExport(MILL): 5
      EmbeddedGeneratorMaximumExport(MINE): 0
      AdjustedMeterQuantity(MILL, 2011-08-02T09:00): -20
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:00): -15
      NonIntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:00): -5
      EmbeddedGeneratorMeteredQuantity(MILL, 2011-08-02T09:00): 0
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:30): -10
      NonIntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:30): 0
      EmbeddedGeneratorMeteredQuantity(MILL, 2011-08-02T09:30): 0
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T10:00): 0
      EmbeddedGeneratorMeteredQuantity(MILL, 2011-08-02T10:00): 4
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T10:30): 7
      EmbeddedGeneratorMeteredQuantity(MILL, 2011-08-02T10:30): 5
      IntermittentLoadMeteredQuantity(MINE, 2011-08-02T10:30): 12
  - name: The parts of a split meter become the Metered Schedules of the Facilities behind it
    source: >-
      Worked independently. The generator can export 30 - 8 - 12 = 10. A reading of 13 leaves 3 with the load, and one of -11 puts
      -3 on other load.
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,FacilityClass,LossFactor,IsNotionalWholesaleMeter
        MILL,Non-Dispatchable Load,1.1,false
        OFFICE,Non-Dispatchable Load,1.2,false
        TURBINE,Scheduled Generator,0.9,false
    given:
      MeteredThrough(OFFICE): MILL
      MeteredThrough(TURBINE): MILL
      HasEmbeddedRegisteredGenerator(MILL): true
      EmbeddedGeneratorMaximumOutput(MILL): 30
      MaximumIntermittentLoad(MILL): -8
      MaximumNonIntermittentLoad(MILL): -12
      NetMeteredQuantity(MILL, 2011-08-02T09:00): 13
      NetMeteredQuantity(MILL, 2011-08-02T09:30): -11
    set:
      SeparatelyMeteredNetSupply: 0
    expect:
      MeterIsSplit(OFFICE, 2011-08-02T09:00): false
      SplitMeterQuantity(TURBINE, 2011-08-02T09:00): 10
      MeteredSchedule(MILL, 2011-08-02T09:00): 3.3
      MeteredSchedule(TURBINE, 2011-08-02T09:00): 9
      MeteredSchedule(MILL, 2011-08-02T09:30): -8.8
      MeteredSchedule(OFFICE, 2011-08-02T09:30): -3.6
      MeteredSchedule(MILL, 2011-08-02T10:00): {error: NetMeteredQuantity}
  - name: A part of a split meter that no other Facility takes is still settled
    source: >-
      Worked independently. A reading of -11 is -8 of Intermittent Load and -3 of other load, and one of 13 is 3 and the
      generator's 10. MILL keeps all of each, at a Loss Factor of 1.1. MINE's generator is a Facility, and takes its 10.
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,FacilityClass,LossFactor,IsNotionalWholesaleMeter
        MILL,Non-Dispatchable Load,1.1,false
        MINE,Non-Dispatchable Load,1.1,false
        TURBINE,Scheduled Generator,0.9,false
      - |
        Facility,HasEmbeddedRegisteredGenerator,EmbeddedGeneratorMaximumOutput,MaximumIntermittentLoad,MaximumNonIntermittentLoad
        MILL,true,30,-8,-12
        MINE,true,30,-8,-12
      - |
        Facility,TradingInterval,NetMeteredQuantity,SeparatelyMeteredNetSupply
        MILL,2011-08-02T09:00,13,0
        MILL,2011-08-02T09:30,-11,0
        MINE,2011-08-02T09:00,13,0
        MINE,2011-08-02T09:30,-11,0
    given:
      MeteredThrough(TURBINE): MINE
    expect:
      MeteringFacility(TURBINE): MINE
      MeteringFacility(MILL): MILL
      GeneratorSettledApart(MINE): true
      OtherLoadSettledApart(MINE): false
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:30): -8
      MeteredSchedule(MILL, 2011-08-02T09:00): 14.3
      MeteredSchedule(MILL, 2011-08-02T09:30): -12.1
      MeteredSchedule(MINE, 2011-08-02T09:00): 3.3
      MeteredSchedule(MINE, 2011-08-02T09:30): -12.1
      MeteredSchedule(TURBINE, 2011-08-02T09:00): 9
  - name: Limits on consumption that are given as positive sizes split the meter in the same way
    source: Government Gazette No. 171 of 2005, the first and last examples after clause 2.30B.10
    on: amending-2005-08
    data:
      - |
        Facility,HasEmbeddedRegisteredGenerator,EmbeddedGeneratorMaximumOutput,MaximumIntermittentLoad,MaximumNonIntermittentLoad
        MILL,true,40,15,20
      - |
        TradingInterval,NetMeteredQuantity,SeparatelyMeteredNetSupply
        2011-08-02T09:00,-27,7
        2011-08-02T10:30,5,7
    expect:
      EmbeddedGeneratorMaximumExport(MILL): 5
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:00): -15
      NonIntermittentLoadMeteredQuantity(MILL, 2011-08-02T09:00): -5
      IntermittentLoadMeteredQuantity(MILL, 2011-08-02T10:30): 7
