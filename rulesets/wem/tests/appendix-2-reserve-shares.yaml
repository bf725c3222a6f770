# The capacities are 200, 65 and 10 MW, each on a block's edge, and 30 MW for a wind farm that ran on one day of the 30.
tests:
  - name: In 2005 a generator on a block's edge goes with the smaller generators, and 10 MW is in block 5
    source: Worked independently, in exact fractions, from Appendix 2 as gazetted
    on: amending-2005-08
    within: 0.000000001
    data:
      - |
        Facility,Owner,FacilityClass,SpinningReserveExempt,Synchronised,SentOutMeteredSchedule
        COAL,A,Scheduled Generator,false,true,100
        GAS,B,Scheduled Generator,false,true,32.5
        IDLE,B,Scheduled Generator,false,false,120
        TINY,C,Non-Scheduled Generator,false,true,5
        CALM,C,Intermittent Generator,true,true,60
        SHOPS,C,Non-Dispatchable Load,false,true,-200
      - |
        Facility,Owner,FacilityClass,SpinningReserveExempt,Synchronised
        WIND,B,Intermittent Generator,false,true
      - |
        Facility,TradingDay,SentOutMeteredSchedule
        WIND,2011-06-02,450
    fill: {SentOutMeteredSchedule: 0}
    expect:
      BlockLowerBound(Block3): 65
      BlockSize(Block4): 20
      IsApplicableFacility(CALM, 2011-06): false
      IsApplicableFacility(SHOPS, 2011-06): false
      MonthlyAverageMeterReading(WIND, 2011-06): 15
      ApplicableCapacity(WIND, 2011-06-01T12:00): 30
      ApplicableCapacity(CALM, 2011-06-01T12:00): 0
      FacilityBlock(COAL, 2011-06-01T12:00): Block2
      FacilityBlock(GAS, 2011-06-01T12:00): Block4
      FacilityBlock(TINY, 2011-06-01T12:00): Block5
      GeneratorsReachingBlock(Block5, 2011-06-01T12:00): 4
      RBS(Block1, 2011-06-01T12:00): 0
      RBS(Block4, 2011-06-01T12:00): 0.034482758621
      RGS(Block2, 2011-06-01T12:00): 0.530172413793
      USHARE(B, 2011-06-01T12:00): 0.094827586207
      AdjustedReserveShare(A, 2011-06-01T12:00): 0.809210526316
      Reserve_Share(A, 2011-06-01T12:00): 0.809210526316
      Reserve_Share(B, 2011-06-01T12:00): 0.144736842105
      Reserve_Share(C, 2011-06-01T12:00): 0.046052631579
  - name: From 2011 a generator of exactly 10 MW pays nothing
    source: Worked independently, in exact fractions, from Appendix 2 in PRC_2010_27
    on: [consolidated-2011-03, prc-2010-27]
    within: 0.000000001
    data:
      - |
        Facility,Owner,FacilityClass,SpinningReserveExempt,Synchronised,SentOutMeteredSchedule
        COAL,A,Scheduled Generator,false,true,100
        GAS,B,Scheduled Generator,false,true,32.5
        IDLE,B,Scheduled Generator,false,false,120
        TINY,C,Non-Scheduled Generator,false,true,5
        CALM,C,Intermittent Generator,true,true,60
        SHOPS,C,Non-Dispatchable Load,false,true,-200
      - |
        Facility,Owner,FacilityClass,SpinningReserveExempt,Synchronised
        WIND,B,Intermittent Generator,false,true
      - |
        Facility,TradingDay,SentOutMeteredSchedule
        WIND,2011-06-02,450
    fill: {SentOutMeteredSchedule: 0}
    expect:
      FacilityBlock(TINY, 2011-06-01T12:00): nil
      Reserve_Share(A, 2011-06-01T12:00): 0.824561403509
      Reserve_Share(B, 2011-06-01T12:00): 0.175438596491
      Reserve_Share(C, 2011-06-01T12:00): 0
  - name: With no generator in any block the share is reported as a division by zero
    on: consolidated-2011-03
    data:
      - |
        Facility,Owner,FacilityClass,SpinningReserveExempt,Synchronised,SentOutMeteredSchedule
        TINY,C,Scheduled Generator,false,true,2
    expect:
      Reserve_Share(C, 2011-06-01T12:00): {error: division by zero}
  - name: An Intermittent Generator is exempt if it takes at least 15 minutes to shut down
    source: Worked independently, 60 MW / 15 is 4 MW a minute
    on: [amending-2005-08, consolidated-2011-03, prc-2010-27]
    data:
      - |
        Facility,IsIntermittentGenerator,InstalledCapacity,ShutdownRampRate
        EXACT,true,60,4
        FAST,true,60,4.01
        GAS,false,60,1
    expect:
      SpinningReserveExemptionEligible(EXACT): true
      SpinningReserveExemptionEligible(FAST): false
      SpinningReserveExemptionEligible(GAS): false
  - name: A withdrawn exemption ends at the start of the month that the IMO names
    on: amending-2005-08
    given:
      SpinningReserveExempt(WIND): true
      SpinningReserveExempt(SOLAR): true
      ReserveExemptionWithdrawnFrom(WIND): 2008-03
    expect:
      ReserveExemptionEnds(WIND): 2008-03-01T08:00
      ReserveExemptionEnds(SOLAR): nil
      ReserveExemptionApplies(WIND, 2008-02): true
      ReserveExemptionApplies(WIND, 2008-03): false
      ReserveExemptionApplies(SOLAR, 2008-03): true
