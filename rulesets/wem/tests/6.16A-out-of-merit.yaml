tests:
  - name: A generator is out of merit only from its threshold, measured against a ramp
    source: >-
      Worked independently. 45 / 0.9 is exactly the price, so 80 MW is in merit. From 56 MW at 2 a minute that gives 40 - 2.4 =
      37.6. The thresholds are 1.5 + 1 up and 1.5 down.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        GAS,1,90,20
        GAS,2,45,30
        GAS,3,9,50
      - |
        Facility,TradingInterval,SentOutMeteredSchedule,UnderTest
        GAS,2011-08-02T09:00,40.1,false
        GAS,2011-08-02T09:30,40,false
        GAS,2011-08-02T10:00,30,false
        GAS,2011-08-02T10:30,30,true
    set:
      Owner: STATE
      IsVerveEnergy: true
      InBalancingPortfolio: false
      FacilityClass: Scheduled Generator
      LossFactor: 0.9
      SentOutCapacity: 100
      BalancingPrice: 50
      SOIQuantity: 56
      RampRateLimit: 2
      UpwardLFASEnablement: 1
      DownwardLFASEnablement: 0
      DispatchNonCompliance: false
      UnderOperatingInstruction: false
    expect:
      IsBalancingFacility(GAS): true
      InMeritQuantity(GAS, 2011-08-02T09:00): 80
      TheoreticalEnergySchedule(GAS, 2011-08-02T09:00): 37.6
      UpwardsOutOfMeritGeneration(GAS, 2011-08-02T09:00): 2.5
      UpwardsOutOfMeritGeneration(GAS, 2011-08-02T09:30): 0
      DownwardsOutOfMeritGeneration(GAS, 2011-08-02T09:00): 0
      DownwardsOutOfMeritGeneration(GAS, 2011-08-02T10:00): 7.6
      DownwardsOutOfMeritGeneration(GAS, 2011-08-02T10:30): 0
  - name: A curtailed wind farm is measured against what it would have sent out, and pays its own negative bid
    source: Worked independently. 31 - 19 = 12, and 12 x 0.95 x -35.
    on: balancing-2011
    data:
      - |
        Facility,TradingInterval,Pair,BalancingPairPrice,BalancingPairQuantity
        WIND,2011-08-02T09:00,1,-35,90
    given:
      InstructedToReduce(WIND, 2011-08-02T09:00): true
      InstructedToReduce(WIND, 2011-08-02T09:30): false
      EstimatedUncurtailedEnergy(WIND, 2011-08-02T09:00): 31
    set:
      FacilityClass: Intermittent Generator
      InBalancingPortfolio: false
      LossFactor: 0.95
      SentOutMeteredSchedule: 19
      DownwardLFASEnablement: 0
      DispatchNonCompliance: false
      UnderTest: false
      UnderOperatingInstruction: false
    expect:
      TheoreticalEnergySchedule(WIND, 2011-08-02T09:30): 19
      NonScheduledUpwardsOutOfMeritGeneration(WIND, 2011-08-02T09:00): 0
      UpwardsOutOfMeritGeneration(WIND, 2011-08-02T09:00): 0
      DownwardsOutOfMeritGeneration(WIND, 2011-08-02T09:00): 12
      NonScheduledCoffQ(WIND, 2011-08-02T09:00): 11.4
      NonScheduledCoffP(WIND, 2011-08-02T09:00, 1): -35
      ConQ(WIND, 2011-08-02T09:00, 1): 0
      FacilityConstrainedOffCompensation(WIND, 2011-08-02T09:00): -399
  - name: The portfolio is measured by its units, and only load following is taken off its compensation
    source: >-
      Worked independently. The schedule is 30. The tolerance is 3% of 90, so the thresholds are 2.7 + 1 + 2 up and 2.7 + 3 down.
      Up, 8 - 2 is paid at 70 - 50. Down, 10 - 3 is paid at 50 - 20.
    on: balancing-2011
    data:
      - |
        Facility,FacilityClass,InBalancingPortfolio,SentOutCapacity,NetworkControlEnergy,UpwardLFASEnablement,DownwardLFASEnablement
        FLEET,Balancing Portfolio,false,0,0,0,0
        UNIT_A,Scheduled Generator,true,50,1,0,3
        UNIT_B,Scheduled Generator,true,40,0,2,0
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        FLEET,1,20,60
        FLEET,2,70,30
      - |
        TradingInterval,SentOutMeteredSchedule
        2011-08-02T09:00,19
        2011-08-02T09:30,17.5
        2011-08-02T10:00,10
    set:
      LossFactor: 0.98
      BalancingPrice: 50
      SOIQuantity: 60
      RampRateLimit: 10
      DispatchNonCompliance: false
      NetworkControlReduction: 0
    expect:
      PortfolioDispatchTolerance: 2.7
      BalancingSentOutEnergy(FLEET, 2011-08-02T09:00): 38
      TheoreticalEnergySchedule(UNIT_A, 2011-08-02T09:00): nil
      HasConstrainedQuantities(UNIT_A): false
      PortfolioUpwardsOutOfMeritGeneration(FLEET, 2011-08-02T09:00): 8
      UpwardsOutOfMeritGeneration(FLEET, 2011-08-02T09:30): 0
      PortfolioDownwardsOutOfMeritGeneration(FLEET, 2011-08-02T10:00): 10
      PortfolioNonQualifyingConstrainedOnGeneration(2011-08-02T09:00): 2
      PConQ(FLEET, 2011-08-02T09:00, 2): 5.88
      PConP(FLEET, 2011-08-02T09:00, 2): 20
      PortfolioNonQualifyingConstrainedOffGeneration(2011-08-02T10:00): 3
      PCoffQ(FLEET, 2011-08-02T10:00, 1): 6.86
      PCoffP(FLEET, 2011-08-02T10:00, 1): 30
  - name: A Ramp Rate Limit is used by its size
    source: Worked independently. Down from 100 to 70 MW in 10 minutes, then 20 at 70. That is 850 + 1400 MW minutes.
    on: balancing-2011
    data:
      - |
        Facility,FacilityClass,InBalancingPortfolio,RampRateLimit
        PLAIN,Scheduled Generator,false,3
        SIGNED,Scheduled Generator,false,-3
    set: {SOIQuantity: 100, InMeritQuantity: 70}
    expect:
      TheoreticalEnergySchedule(PLAIN, 2012-08-02T09:00): 37.5
      TheoreticalEnergySchedule(SIGNED, 2012-08-02T09:00): 37.5
