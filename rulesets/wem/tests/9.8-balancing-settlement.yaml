tests:
  - name: The first market nets nothing between Facilities, and credits support energy to the default balancer
    source: >-
      Worked independently. ADQ is 90 - 80 - 5 x 0.8 = 6, and the default balancer's is 200 - 210 + 4. BSA is 60 x 6 + 30 x 3 - 78
      x 5 + 25.
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,LossFactor,MeteredSchedule,DispatchSchedule,BalancingSupportEnergy,UnderTest
        GAS_A,IPP,0.8,53,50,5,false
        GAS_B,IPP,1,25,30,0,false
        GAS_C,IPP,1,2,10,0,true
        STATE_1,STATE,1,200,200,0,false
      - |
        Participant,IsVerveEnergy,NetContractPosition,DIP
        IPP,false,80,25
        STATE,true,210,0
    set:
      MCAP: 60
      Peak: true
      MinimumSTEMPrice: -300
      AlternativeMaximumSTEMPrice: 500
      NetworkControlEnergy: 0
    expect:
      ADQ(IPP, 2011-08-02T09:00): 6
      ADQ(STATE, 2011-08-02T09:00): -6
      UUDQ(IPP, 2011-08-02T09:00): 3
      DUDQ(IPP, 2011-08-02T09:00): -5
      BSA(IPP, 2011-08-02T09:00): 85
      BSA(STATE, 2011-08-02T09:00): -360
  - name: The draft settles the whole imbalance at one price
    source: Worked independently. (53 + 25 - 80) x 60 + 40 + 15 + 25
    on: balancing-2011
    data:
      - |
        Facility,Owner,MeteredSchedule
        GAS_A,IPP,53
        GAS_B,IPP,25
    set:
      NetContractPosition: 80
      BalancingPrice: 60
      CONC: 40
      COFFC: 15
      DIP: 25
    expect:
      MBQ(IPP, 2011-08-02T09:00): -2
      BSA(IPP, 2011-08-02T09:00): -40
