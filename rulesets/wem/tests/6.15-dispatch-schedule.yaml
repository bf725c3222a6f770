tests:
  - name: The tolerance is half of 3 per cent, between 0.5 and 3 MWh
    source: Worked independently. 1.5% of 10, 150, 400 and 60.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,FacilityClass,SentOutCapacity,NominatedMaximumConsumption
        SMALL,Scheduled Generator,10,0
        MID,Scheduled Generator,150,0
        LARGE,Scheduled Generator,400,0
        MILL,Dispatchable Load,0,60
        WIND,Non-Scheduled Generator,90,0
    set:
      Owner: IPP
      IsVerveEnergy: false
    expect:
      FacilityDispatchTolerance(SMALL): 0.5
      FacilityDispatchTolerance(MID): 2.25
      FacilityDispatchTolerance(LARGE): 3
      FacilityDispatchTolerance(MILL): 0.9
      FacilityDispatchTolerance(WIND): nil
  - name: The schedule follows the meter only as far as the tolerance
    source: >-
      Worked independently. The plan is 40 x 0.9 = 36, give or take 1.5. The instruction is (48 + 2) x 0.9 = 45, give or take
      1.35.
    on: consolidated-2011-07
    data:
      - |
        Facility,TradingInterval,MeteredSchedule,DispatchInstructionKind
        GAS,2011-08-02T09:00,39,None
        GAS,2011-08-02T09:30,46.35,Target
        GAS,2011-08-02T10:00,46.4,Target
        GAS,2011-08-02T10:30,20,Minimum
    set:
      Owner: IPP
      IsVerveEnergy: false
      FacilityClass: Scheduled Generator
      LossFactor: 0.9
      SentOutCapacity: 100
      ResourcePlanQuantity: 40
      InstructedEnergy: 48
      BalancingSupportEnergy: 2
      NetworkControlEnergy: 0
      UnderTest: false
      OutageExemptionApplies: false
    expect:
      DispatchSchedule(GAS, 2011-08-02T09:00): 37.5
      DispatchSchedule(GAS, 2011-08-02T09:30): 46.35
      DispatchSchedule(GAS, 2011-08-02T10:00): 45
      DispatchSchedule(GAS, 2011-08-02T10:30): 20
      ScheduledAtMeter(GAS, 2011-08-02T09:00): false
      ScheduledAtMeter(GAS, 2011-08-02T10:30): true
  - name: A later instruction takes over a ramp that has not finished
    source: >-
      Worked independently. 60 MW for 6 minutes, up to 84 in 12, down to 72 in 3, then 9 at 72. That is 360 + 864 + 234 + 648 =
      2106 MW minutes.
    on: consolidated-2011-07
    data:
      - |
        Facility,TradingInterval,Instruction,InstructionStartMinute,InstructionTarget,InstructionRampRate
        GAS,2011-08-02T09:00,1,6,100,2
        GAS,2011-08-02T09:00,2,18,72,4
    set:
      InitialOutputLevel: 60
    expect:
      InstructionMinutes(GAS, 2011-08-02T09:00, 1): 12
      InstructionEndLevel(GAS, 2011-08-02T09:00, 1): 84
      FinalOutputLevel(GAS, 2011-08-02T09:00): 72
      InstructedEnergy(GAS, 2011-08-02T09:00): 35.1
      InstructedEnergy(GAS, 2011-08-02T09:30): 30
      FinalOutputLevel(GAS, 2011-08-02T09:30): 60
  - name: Instructions out of order give no figure
    source: Worked independently. The second starts before the first.
    on: consolidated-2011-07
    data:
      - |
        Facility,TradingInterval,Instruction,InstructionStartMinute,InstructionTarget,InstructionRampRate
        GAS,2011-08-02T09:00,1,20,100,2
        GAS,2011-08-02T09:00,2,5,72,4
    set:
      InitialOutputLevel: 60
    expect:
      InstructedEnergy(GAS, 2011-08-02T09:00): {error: InstructionMinutes}
  - name: A ramp down may be given as a negative rate
    source: Worked independently. Down from 100 to 70 MW in 10 minutes, then 20 at 70. That is 850 + 1400 MW minutes.
    on: consolidated-2011-07
    data:
      - |
        Facility,TradingInterval,Instruction,InstructionStartMinute,InstructionTarget,InstructionRampRate
        GAS,2011-08-02T09:00,1,0,70,-3
    set:
      InitialOutputLevel: 100
    expect:
      FinalOutputLevel(GAS, 2011-08-02T09:00): 70
      InstructedEnergy(GAS, 2011-08-02T09:00): 37.5
