tests:
  - name: An instructed generator is paid on what it delivered, at the price for its direction and purpose
    source: >-
      Worked independently. The plan is 30 x 0.9 = 27. Up, (34 - 27) x (110 - 70). Down on liquid, (18 - 27) x (200 - 70). Under
      contract, (34 - 27) x 150.
    on: consolidated-2011-07
    data:
      - |
        Facility,TradingInterval,MeteredSchedule,DispatchSchedule,RunningOnLiquidFuel,InstructionPurpose
        GAS,2011-08-02T09:00,34,36,false,Balancing
        GAS,2011-08-02T09:30,20,18,true,Balancing
        GAS,2011-08-02T10:00,34,36,false,Contracted Service
        GAS,2011-08-02T10:30,34,36,false,Other Service
    set:
      Owner: IPP
      IsVerveEnergy: false
      FacilityClass: Scheduled Generator
      LossFactor: 0.9
      ResourcePlanQuantity: 30
      MCAP: 70
      DispatchInstructionKind: Target
      UnderTest: false
      BalancingSupportEnergy: 0
      NetworkControlEnergy: 0
      NonLiquidSupplyIncreasePrice: 110
      LiquidSupplyDecreasePrice: 200
      ContractedDispatchPrice: 150
    expect:
      ApplicablePrice(GAS, 2011-08-02T09:00): 110
      QualifyingQuantity(GAS, 2011-08-02T09:00): 34
      ScheduledDispatchPayment(GAS, 2011-08-02T09:00): 280
      DIP(IPP, 2011-08-02T09:30): -1170
      DIP(IPP, 2011-08-02T10:00): 1050
      DIP(IPP, 2011-08-02T10:30): 0
  - name: Curtailment and network control are paid as instructed
    source: >-
      Worked independently. The wind farms shed 8 and 25 - 21, each at 0.9 x (70 + 30). The kiln is paid 6 x 300, and 2 x 50 with
      no loss factor.
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,LossFactor,NetworkControlEnergy,OutputEstimateDataProvided
        KILN,Curtailable Load,1.1,2,false
        WIND_A,Intermittent Generator,0.9,0,true
        WIND_B,Non-Scheduled Generator,0.9,0,false
    set:
      Owner: IPP
      IsVerveEnergy: false
      MCAP: 70
      DispatchInstructionKind: Target
      EstimatedOutputReduction: 8
      ResourcePlanQuantity: 25
      ImpliedInstructedOutput: 21
      NonScheduledDecreasePrice: -30
      InstructedLoadReduction: 6
      ConsumptionDecreasePrice: 300
      NetworkControlPrice: 50
    expect:
      InstructedOutputReduction(WIND_B, 2011-08-02T09:00): 4
      CurtailmentPayment(WIND_A, 2011-08-02T09:00): 720
      PaidCurtailment(KILN, 2011-08-02T09:00): 6
      NetworkControlPayment(KILN, 2011-08-02T09:00): 100
      DIP(IPP, 2011-08-02T09:00): 2980
  - name: The draft pays a load for what it delivered, up to its instruction
    source: >-
      Worked independently. The mill's plan is -20 x 1.1 = -22. It sheds 5 of 8 at 180, then takes 7 more when told 4, at 25. The
      programme sheds the least of 5, 8 and 12 - 9, at 180.
    on: balancing-2011
    data:
      - |
        Facility,TradingInterval,InstructedLoadReduction,MeteredSchedule
        MILL,2011-08-02T09:00,8,-17
        MILL,2011-08-02T09:30,-4,-29
        DSP,2011-08-02T09:00,8,0
        DSP,2011-08-02T09:30,0,0
    given:
      FacilityClass(MILL): Dispatchable Load
      FacilityClass(DSP): Demand Side Programme
    set:
      Owner: IPP
      IsVerveEnergy: false
      LossFactor: 1.1
      ResourcePlanQuantity: -20
      ConsumptionDecreasePrice: 180
      ConsumptionIncreasePrice: 25
      CapacityCredits: 10
      RelevantDemand: 24
      DemandSideProgrammeLoad: 9
    expect:
      LoadDispatchQuantity(MILL, 2011-08-02T09:00): 5
      LoadDispatchQuantity(DSP, 2011-08-02T09:00): 3
      ApplicablePrice(MILL, 2011-08-02T09:30): 25
      DIP(IPP, 2011-08-02T09:00): 1440
      DIP(IPP, 2011-08-02T09:30): -100
