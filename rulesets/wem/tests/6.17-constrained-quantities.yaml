tests:
  - name: Constrained on energy fills the dearer pairs as far as the ramp allows
    source: >-
      Worked independently. From 40 MW at 2 a minute, heading for 40, 64 and 112 MW gives 20, 29.6 and 35. So the pairs can take
      9.6 and 5.4 of the 17, and 2 goes unpaid. The first loses 1 + 3 that does not qualify.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        GAS,1,96,48
        GAS,2,16,40
        GAS,3,56,24
    set:
      Owner: IPP
      FacilityClass: Scheduled Generator
      InBalancingPortfolio: false
      LossFactor: 0.8
      BalancingPrice: 50
      SOIQuantity: 40
      RampRateLimit: 2
      UpwardsOutOfMeritGeneration: 17
      NetworkControlEnergy: 1
      UpwardLFASEnablement: 3
    expect:
      BalancingPairTop(GAS, 2011-08-02T09:00, 3): 64
      EnergyToPairTop(GAS, 2011-08-02T09:00, 1): 35
      EnergyToPairBottom(GAS, 2011-08-02T09:00, 1): 29.6
      NonQualifyingConstrainedOnGeneration(GAS, 2011-08-02T09:00): 4
      ConQ(GAS, 2011-08-02T09:00, 2): 0
      ConQ(GAS, 2011-08-02T09:00, 3): 4.48
      ConQ(GAS, 2011-08-02T09:00, 1): 4.32
      ConP(GAS, 2011-08-02T09:00, 2): nil
      ConP(GAS, 2011-08-02T09:00, 3): 20
      ConP(GAS, 2011-08-02T09:00, 1): 70
      FacilityConstrainedOnCompensation(GAS, 2011-08-02T09:00): 392
      CONC(IPP, 2011-08-02T09:00): 392
  - name: Constrained off energy passes over a pair at the price, and the deduction carries on to the next pair
    source: >-
      Worked independently. From 60 MW at 3 a minute, heading for 60, 42 and 0 MW gives 30, 21.9 and 10. Of the 14, the pairs take
      8.1 and 5.9, and 9 does not qualify.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        GAS,1,10,42
        GAS,2,35,18
        GAS,3,50,30
    set:
      Owner: IPP
      FacilityClass: Scheduled Generator
      InBalancingPortfolio: false
      LossFactor: 1
      BalancingPrice: 50
      SOIQuantity: 60
      RampRateLimit: 3
      DownwardsOutOfMeritGeneration: 14
      NetworkControlReduction: 4
      DownwardLFASEnablement: 5
    expect:
      BelowPriceQuantity(GAS, 2011-08-02T09:00): 60
      NonQualifyingConstrainedOffGeneration(GAS, 2011-08-02T09:00): 9
      CoffQ(GAS, 2011-08-02T09:00, 3): 0
      CoffQ(GAS, 2011-08-02T09:00, 2): 0
      CoffQ(GAS, 2011-08-02T09:00, 1): 5
      CoffP(GAS, 2011-08-02T09:00, 3): nil
      CoffP(GAS, 2011-08-02T09:00, 2): 15
      COFFC(IPP, 2011-08-02T09:00): 200
