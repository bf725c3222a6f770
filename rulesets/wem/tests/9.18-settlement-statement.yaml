tests:
  - name: A statement adds its amounts, and shows what is owed with the sign reversed
    source: >-
      Worked independently. August has 1488 intervals. 9000 - 2976 - 500 + 40 - 3 + 7 + 200 - 60 = 5708, and 5708 - 100 + 12 is
      owed to the participant.
    on: consolidated-2011-07
    given:
      RCSA(IPP, 2011-08): 9000
    set:
      BSA: -2
      ASSA: -500
      COCSA: 40
      NonComplianceSettlementAmount: -3
      ReconciliationSettlementAmount: 7
      NetworkControlSettlementAmount: 200
      FeeSettlementAmount: -60
      DefaultAdjustmentAmount: -100
      SettlementInterest: 12
    expect:
      MonthlyBSA(IPP, 2011-08): -2976
      NetMonthlyNonSTEMSettlementAmount(IPP, 2011-08): 5708
      NetAmountOwed(IPP, 2011-08): -5620
  - name: The draft's statement has no amount for network control
    source: Worked independently. 9000 - 2976 - 500 + 40 - 3 + 7 - 60
    on: balancing-2011
    given:
      RCSA(IPP, 2011-08): 9000
    set:
      BSA: -2
      ASSA: -500
      COCSA: 40
      NonComplianceSettlementAmount: -3
      ReconciliationSettlementAmount: 7
      FeeSettlementAmount: -60
    expect:
      NetMonthlyNonSTEMSettlementAmount(IPP, 2011-08): 5508
  - name: A statement without constrained quantities is complete under the existing rules
    source: Worked independently. Only the draft lists them.
    on: consolidated-2011-07
    given:
      Owner(GAS): IPP
      StatementShows(IPP, 2011-08, ConstrainedQuantities): false
      StatementShows(IPP, 2011-08, NotionalMeterValues): false
    set:
      IsVerveEnergy: false
      IsNotionalWholesaleMeter: false
    fill:
      StatementShows: true
    expect:
      StatementItemRequired(IPP, AdministeredPrices): true
      StatementItemRequired(IPP, VerveEnergyQuantities): false
      StatementComplete(IPP, 2011-08): true
  - name: The draft's statement must show constrained quantities
    source: Worked independently. They are the one required item that is not shown.
    on: balancing-2011
    given:
      Owner(GAS): IPP
      StatementShows(IPP, 2011-08, ConstrainedQuantities): false
      StatementShows(IPP, 2011-08, AdministeredPrices): false
    set:
      IsVerveEnergy: false
      IsNotionalWholesaleMeter: false
    fill:
      StatementShows: true
    expect:
      StatementItemInOrder(IPP, 2011-08, ConstrainedQuantities): false
      StatementItemsMissing(IPP, 2011-08): 1
      StatementComplete(IPP, 2011-08): false
  - name: A statement's details are the participant's own
    source: Worked independently. IPP allocates 30 ordinary and 5 special credits to RETAIL.
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,Owner,MeteredSchedule,ResourcePlanQuantity
        GAS,IPP,12,11
        SHOPS,RETAIL,-9,
    given:
      CC_ANSPA(IPP, RETAIL, 2011-08): 30
      CC_ASPA(IPP, RETAIL, 2011-08, LONG): 5
    fill: {CC_ANSPA: 0, CC_ASPA: 0}
    expect:
      OwnMeteredSchedule(IPP, GAS, 2011-08-02T08:00): 12
      OwnMeteredSchedule(IPP, SHOPS, 2011-08-02T08:00): nil
      OwnResourcePlan(IPP, GAS, 2011-08-02T08:00): 11
      OwnResourcePlan(RETAIL, GAS, 2011-08-02T08:00): nil
      OwnResourcePlan(RETAIL, SHOPS, 2011-08-02T08:00): nil
      CapacityCreditsAllocated(IPP, 2011-08): 35
      CapacityCreditsReceived(IPP, 2011-08): 0
      CapacityCreditsReceived(RETAIL, 2011-08): 35
