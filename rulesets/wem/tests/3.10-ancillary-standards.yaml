tests:
  - name: Spinning Reserve covers 70% of the largest synchronised unit, or the load ramp if that is more
    source: Worked independently, 0.7 x 300 against ramps of 100 and 250
    on: [amending-2005-08, consolidated-2011-03]
    data:
      - |
        GenerationUnit,UnitTotalOutput,UnitSynchronised
        BIG,300,true
        OFF,340,false
      - |
        TradingInterval,MaximumLoadRamp
        2011-06-01T12:00,100
        2011-06-01T12:30,250
    expect:
      LargestUnitOutput(2011-06-01T12:00): 300
      SpinningReserveStandard(2011-06-01T12:00): 210
      SpinningReserveStandard(2011-06-01T12:30): 250
  - name: The reserve may be relaxed by 12% for a brief shortfall, and the Ready Reserve counts the two largest units
    source: Worked independently, 0.88 x 210, 0.3 x 300 + 55 and 0.7 x 200 - 55
    on: [consolidated-2011-03, prc-2010-27]
    data:
      - |
        GenerationUnit,UnitTotalOutput,UnitSynchronised
        BIG,300,true
        MID,200,true
        OFF,340,false
      - |
        TradingInterval,MaximumLoadRamp,BriefReserveShortfall,ReservesExhausted
        2011-06-01T12:00,100,false,false
        2011-06-01T12:30,100,true,false
        2011-06-01T13:00,100,true,true
      - |
        TradingMonth,FluctuationCover
        2011-06,55
        2011-07,24
    expect:
      MinimumFrequencyKeepingCapacity(2011-06): 55
      MinimumFrequencyKeepingCapacity(2011-07): 30
      ReserveBeyondFrequencyKeeping(2011-06-01T12:00): 155
      RelaxedReserveStandard(2011-06-01T12:00): 210
      RelaxedReserveStandard(2011-06-01T12:30): 184.8
      RelaxedReserveStandard(2011-06-01T13:00): 0
      SecondLargestUnitOutput(2011-06-01T12:00): 200
      FifteenMinuteReadyReserve(2011-06-01T12:00): 145
      FourHourReadyReserve(2011-06-01T12:00): 85
  - name: The proposal moves the load ramp out of the trip reserve standard and into a combined one
    on: prc-2010-27
    data:
      - |
        GenerationUnit,UnitTotalOutput,UnitSynchronised
        BIG,300,true
      - |
        TradingInterval,MaximumLoadRamp
        2011-06-01T12:00,100
        2011-06-01T12:30,250
      - |
        TradingMonth,FluctuationCover
        2011-06,55
        2011-07,24
    expect:
      FrequencyKeepingUpperLimit(2011-06): 55
      FrequencyKeepingLowerLimit(2011-06): -55
      FrequencyKeepingLowerLimit(2011-07): -30
      GeneratorTripReserveStandard(2011-06-01T12:30): 210
      CombinedReserveStandard(2011-06-01T12:00): 210
      CombinedReserveStandard(2011-06-01T12:30): 250
  - name: Data with no synchronised unit gives no standard, in place of one of zero
    source: Worked independently. The clause needs a highest output, and there is none.
    on: [amending-2005-08, consolidated-2011-03]
    set:
      MaximumLoadRamp: 100
    expect:
      SpinningReserveStandard(2011-06-01T12:00): {error: LargestUnitOutput}
