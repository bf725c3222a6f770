tests:
  - name: The 2004 amount hands back the costs of Load Following and reserve
    source: Worked independently, 200,000 + 190,000 - 7,000 + 2,500 - 20,000 - 20,000 + 160,000
    on: original-2004
    set: {Cost_LF: 150000, Capacity_Cost_R: 250000}
    fill: {CC_ANSPA: 0, CC_SPA: 0, CC_ASPA: 0, MonthlySpecialPrice: 0}
    data:
      - |
        MonthlyReserveCapacityPrice,TargetedReserveCapacityCost,SharedReserveCapacityCost
        8000,200000,50000
      - |
        Participant,CC_NSPA,CapacityCostRefund,SupplementaryCapacityPayment,ShortfallShare,CapacityShare
        NORTH,90,7000,2500,0.1,0.4
        SOUTH,0,0,0,0.9,0.6
      - |
        Participant,Arrangement,MonthlySpecialPrice,CC_SPA
        NORTH,LONG,9500,30
      - |
        Participant,Recipient,Arrangement,CC_ASPA
        NORTH,SOUTH,LONG,10
      - |
        Participant,Recipient,CC_ANSPA
        NORTH,SOUTH,65
    expect:
      CapacityCreditPayment(NORTH, 2008-02): 200000
      SpecialPricePayment(NORTH, 2008-02): 190000
      LoadFollowingCapacityRebate(NORTH, 2008-02): 160000
      RCSA(NORTH, 2008-02): 505500
      RCSA(SOUTH, 2008-02): 30000

  - name: From 2005 Intermittent Load Refunds are deducted and only the capacity cost of Load Following is handed back
    source: Worked independently, 345,500 - 1,250 + 48,000
    on: [amending-2005-08, consolidated-2011-03]
    set: {Capacity_LF: 120000}
    fill: {CC_ANSPA: 0, CC_SPA: 0, CC_ASPA: 0, MonthlySpecialPrice: 0}
    data:
      - |
        MonthlyReserveCapacityPrice,TargetedReserveCapacityCost,SharedReserveCapacityCost
        8000,200000,50000
      - |
        Participant,CC_NSPA,CapacityCostRefund,SupplementaryCapacityPayment,ShortfallShare,CapacityShare
        NORTH,90,7000,2500,0.1,0.4
        SOUTH,0,0,0,0.9,0.6
      - |
        Participant,Arrangement,MonthlySpecialPrice,CC_SPA
        NORTH,LONG,9500,30
      - |
        Participant,Recipient,Arrangement,CC_ASPA
        NORTH,SOUTH,LONG,10
      - |
        Participant,Recipient,CC_ANSPA
        NORTH,SOUTH,65
      - |
        Facility,Owner,IsIntermittentLoad,IntermittentLoadRefund
        MILL,NORTH,true,800
        MINE,NORTH,true,450
    expect:
      CapacityCreditPayment(NORTH, 2008-02): 200000
      SpecialPricePayment(NORTH, 2008-02): 190000
      ParticipantIntermittentLoadRefund(NORTH, 2008-02): 1250
      LoadFollowingCapacityRebate(NORTH, 2008-02): 48000
      RCSA(NORTH, 2008-02): 392250
      RCSA(SOUTH, 2008-02): -138000

  - name: The 2011 proposal hands back the capacity cost of Frequency Keeping
    source: Worked independently, 345,500 - 1,250 + 56,000
    on: prc-2010-27
    set: {Capacity_Cost_FKR: 140000}
    fill: {CC_ANSPA: 0, CC_SPA: 0, CC_ASPA: 0, MonthlySpecialPrice: 0}
    data:
      - |
        MonthlyReserveCapacityPrice,TargetedReserveCapacityCost,SharedReserveCapacityCost
        8000,200000,50000
      - |
        Participant,CC_NSPA,CapacityCostRefund,SupplementaryCapacityPayment,ShortfallShare,CapacityShare
        NORTH,90,7000,2500,0.1,0.4
        SOUTH,0,0,0,0.9,0.6
      - |
        Participant,Arrangement,MonthlySpecialPrice,CC_SPA
        NORTH,LONG,9500,30
      - |
        Participant,Recipient,Arrangement,CC_ASPA
        NORTH,SOUTH,LONG,10
      - |
        Participant,Recipient,CC_ANSPA
        NORTH,SOUTH,65
      - |
        Facility,Owner,IsIntermittentLoad,IntermittentLoadRefund
        MILL,NORTH,true,800
        MINE,NORTH,true,450
    expect:
      LoadFollowingCapacityRebate(NORTH, 2011-08): 56000
      RCSA(NORTH, 2011-08): 400250
