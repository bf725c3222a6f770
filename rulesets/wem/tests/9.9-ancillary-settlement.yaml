# June 2011 has 1,440 intervals: 48 at peak at $100, 48 off-peak at -$10, and 1,344 off-peak at $40.
tests:
  - name: In 2005 the default provider is paid for reserve, and a negative price counts as it stands
    source: Worked independently, in exact fractions, from clauses 9.9.1 and 9.9.2 as gazetted
    on: amending-2005-08
    from: 2011-06-01
    to: 2011-06-30
    fill: {Peak: false, MCAP: 40}
    data:
      - |
        TradingDay,Peak,MCAP
        2011-06-06,true,100
        2011-06-07,false,-10
      - |
        Participant,IsVerveEnergy,Reserve_Share,Load_Following_Share,Consumption_Share,IsMarketParticipant
        STATE,true,0.75,0.1,0,true
        IPP,false,0.25,0.3,0.2,true
        SHOP,false,0,0.6,0.8,true
      - |
        Budget_Margin_Peak,Budget_Margin_Off_Peak,Budget_Cost_LRD,Capacity_R_Peak,Capacity_R_Off_Peak,LFR,MonthlyReserveCapacityPrice
        0.3,0.1,30000,200,150,50,10000
    expect:
      Margin_Peak(2011-06): 0.3
      Margin_Off_Peak(2011-06): 0.1
      Cost_LRD(2011-06): 30000
      ReserveAvailabilityPrice(2011-06-07T12:00): -10
      ReserveAvailabilityRate(2011-06-06T12:00): 15
      DefaultProviderReserve(2011-06-08T12:00): 150
      Reserve_Interval_Cost(2011-06-06T12:00): 2625
      Availability_Cost(2011-06): 543600
      Reserve_Cost_Share(IPP, 2011-06): 114750
      Availability_Cost_R(2011-06): 459000
      Availability_Cost_LF(2011-06): 84600
      Capacity_LF(2011-06): 500000
      TotalAncillaryServicePayments(2011-06): 1073600
      AS_Provider_Payment(STATE, 2011-06): 573600
      AS_Provider_Payment(IPP, 2011-06): 0
      ASSA(STATE, 2011-06): 170890
      ASSA(IPP, 2011-06): -296130
      ASSA(SHOP, 2011-06): -374760
  - name: In 2011 contracts are paid out of the default provider's amount, and a negative price counts as zero
    source: Worked independently, in exact fractions, from the existing clauses 9.9.1 to 9.9.3 in PRC_2010_27
    on: [consolidated-2011-03, consolidated-2011-07]
    from: 2011-06-01
    to: 2011-06-30
    fill: {Peak: false, MCAP: 40}
    data:
      - |
        TradingDay,Peak,MCAP
        2011-06-06,true,100
        2011-06-07,false,-10
      - |
        Participant,IsVerveEnergy,Reserve_Share,Load_Following_Share,Consumption_Share,IsMarketParticipant
        STATE,true,0.75,0.1,0,true
        IPP,false,0.25,0.3,0.2,true
        SHOP,false,0,0.6,0.8,true
      - |
        AncillaryContract,AncillaryContractProvider,AncillaryContractService,AncillaryContractPayment,ASP_SRQ
        TRIP,SHOP,Spinning Reserve,14400,30
        FOLLOW,IPP,Load Following,9000,0
        RESTART,IPP,System Restart,25000,0
        REJECT,STATE,Load Rejection Reserve,7000,0
        SUPPORT,STATE,Dispatch Support,4000,0
      - |
        Margin_Peak,Margin_Off_Peak,Capacity_R_Peak,Capacity_R_Off_Peak,LFR,MonthlyReserveCapacityPrice,Cost_LR_Annual
        0.3,0.1,200,150,50,10000,360000
    expect:
      TITM(2011-06): 1440
      Cost_LR(2011-06): 30000
      Cost_LRD(2011-06): 34000
      LRD_Cost_Share(SHOP, 2011-06): 27200
      ReserveContractCost(2011-06): 14400
      LoadFollowingContractCost(2011-06): 9000
      DispatchSupportContractCost(2011-06): 4000
      ASP_Payment(IPP, 2011-06): 34000
      NonMarketProviderASSA(IPP, 2011-06): nil
      ReserveAvailabilityPrice(2011-06-07T12:00): 0
      ReserveAvailabilityRate(2011-06-08T12:00): 2
      DefaultProviderReserve(2011-06-06T12:00): 170
      Reserve_Interval_Cost(2011-06-07T12:00): 10
      Availability_Cost(2011-06): 468360
      Reserve_Cost_Share(IPP, 2011-06): 93540
      Availability_Cost_R(2011-06): 374160
      Availability_Cost_LF(2011-06): 94200
      AS_Provider_Payment(STATE, 2011-06): 442960
      ASSA(STATE, 2011-06): 113920
      ASSA(IPP, 2011-06): -244600
      ASSA(SHOP, 2011-06): -369320
  - name: The balancing draft prices the same reserve at the Balancing Price
    source: The month above, with the same figures as Balancing Prices
    on: balancing-2011
    from: 2011-06-01
    to: 2011-06-30
    fill: {Peak: false, BalancingPrice: 40}
    data:
      - |
        TradingDay,Peak,BalancingPrice
        2011-06-06,true,100
        2011-06-07,false,-10
      - |
        Participant,IsVerveEnergy,Reserve_Share,Load_Following_Share,Consumption_Share,IsMarketParticipant
        STATE,true,0.75,0.1,0,true
        IPP,false,0.25,0.3,0.2,true
        SHOP,false,0,0.6,0.8,true
      - |
        AncillaryContract,AncillaryContractProvider,AncillaryContractService,AncillaryContractPayment,ASP_SRQ
        TRIP,SHOP,Spinning Reserve,14400,30
        FOLLOW,IPP,Load Following,9000,0
        RESTART,IPP,System Restart,25000,0
        REJECT,STATE,Load Rejection Reserve,7000,0
        SUPPORT,STATE,Dispatch Support,4000,0
      - |
        Margin_Peak,Margin_Off_Peak,Capacity_R_Peak,Capacity_R_Off_Peak,LFR,MonthlyReserveCapacityPrice,Cost_LR_Annual
        0.3,0.1,200,150,50,10000,360000
    expect:
      ReserveAvailabilityPrice(2011-06-07T12:00): 0
      Availability_Cost(2011-06): 468360
      Availability_Cost_R(2011-06): 374160
  - name: The proposal prices the two services apart and shares the saving from providing both
    source: Worked independently, in exact fractions, from the proposed clauses 9.9.1 to 9.9.3B in PRC_2010_27
    on: prc-2010-27
    from: 2011-06-01
    to: 2011-06-30
    fill: {Peak: false, MCAP: 40}
    data:
      - |
        TradingDay,Peak,MCAP
        2011-06-06,true,100
        2011-06-07,false,-10
      - |
        Participant,IsVerveEnergy,Reserve_Share,FKR_Share,Consumption_Share,IsMarketParticipant
        STATE,true,0.75,0.1,0,true
        IPP,false,0.25,0.3,0.2,true
        SHOP,false,0,0.6,0.8,true
      - |
        AncillaryContract,AncillaryContractProvider,AncillaryContractService,AncillaryContractPayment,AncillaryContractQuantity
        TRIP,SHOP,Spinning Reserve,14400,15
        FOLLOW,IPP,Load Following,9000,5
        RESTART,IPP,System Restart,25000,0
        REJECT,STATE,Load Rejection Reserve,7000,0
        SUPPORT,STATE,Dispatch Support,4000,0
      - |
        Margin_GTR_Peak,Margin_GTR_Off_Peak,Margin_FKR_Peak,Margin_FKR_Off_Peak,Savings_Alloc_Peak,Savings_Alloc_Off_Peak
        0.15,0.05,0.2,0.1,0.4,0.25
      - |
        Savings_Cal_Peak,Savings_Cal_Off_Peak,GTR_Peak,GTR_Off_Peak,FKR,MonthlyReserveCapacityPrice,Cost_LR_Annual
        0.9,1.2,200,150,50,10000,360000
    expect:
      TITM(2011-06): 1440
      ASP_GTRQ(TRIP, 2011-06-06T12:00): 30
      ASP_GTRQ(FOLLOW, 2011-06-06T12:00): 0
      ASP_FKRQ(FOLLOW, 2011-06-06T12:00): 10
      Net_GTR(2011-06-06T12:00): 170
      Net_FKR(2011-06-06T12:00): 40
      FKR_LT_GTR(2011-06-06T12:00): true
      Margin_GTR(2011-06-06T12:00): 0.15
      Margin_FKR(2011-06-08T12:00): 0.1
      Savings_Alloc(2011-06-08T12:00): 0.25
      Savings_Cal(2011-06-06T12:00): 0.9
      GTR_Share(IPP, 2011-06-06T12:00): 0.25
      GTR_Interval_Cost(2011-06-06T12:00): 2236
      FKR_Interval_Cost(2011-06-06T12:00): 584
      GTR_Cost_Share(IPP, 2011-06): 86760
      Availability_Cost_GTR(2011-06): 347040
      Availability_Cost_FKR(2011-06): 219816
      Capacity_Cost_FKR(2011-06): 500000
      TotalAncillaryServicePayments(2011-06): 1100856
      RejectionAndRestartContractCost(2011-06): 32000
      ASP_Balance_Payment(2011-06): 57400
      Cost_LR_Shortfall(2011-06): 2000
      AS_Provider_Payment(STATE, 2011-06): 543456
      ASSA(STATE, 2011-06): 222194.4
      ASSA(IPP, 2011-06): -275504.8
      ASSA(SHOP, 2011-06): -444689.6
  - name: Contracts that leave no more trip reserve than frequency keeping switch the proposal to its other formula
    source: Worked independently, in exact fractions. At peak both net requirements are 40 MW; off-peak trip reserve is -10 MW.
    on: prc-2010-27
    from: 2011-06-01
    to: 2011-06-30
    fill: {Peak: false, MCAP: 40}
    data:
      - |
        TradingDay,Peak,MCAP
        2011-06-06,true,100
        2011-06-07,false,-10
      - |
        Participant,IsVerveEnergy,Reserve_Share,FKR_Share,Consumption_Share,IsMarketParticipant
        STATE,true,0.75,0.1,0,true
        IPP,false,0.25,0.3,0.2,true
        SHOP,false,0,0.6,0.8,true
      - |
        AncillaryContract,AncillaryContractProvider,AncillaryContractService,AncillaryContractPayment,AncillaryContractQuantity
        TRIP,SHOP,Spinning Reserve,14400,80
        FOLLOW,IPP,Load Following,9000,5
        RESTART,IPP,System Restart,25000,0
        REJECT,STATE,Load Rejection Reserve,7000,0
        SUPPORT,STATE,Dispatch Support,4000,0
      - |
        Margin_GTR_Peak,Margin_GTR_Off_Peak,Margin_FKR_Peak,Margin_FKR_Off_Peak,Savings_Alloc_Peak,Savings_Alloc_Off_Peak
        0.15,0.05,0.2,0.1,0.4,0.25
      - |
        Savings_Cal_Peak,Savings_Cal_Off_Peak,GTR_Peak,GTR_Off_Peak,FKR,MonthlyReserveCapacityPrice,Cost_LR_Annual
        0.9,1.2,200,150,50,10000,360000
    expect:
      FKR_LT_GTR(2011-06-06T12:00): false
      Net_GTR(2011-06-08T12:00): -10
      GTR_Interval_Cost(2011-06-08T12:00): 10
      Availability_Cost_GTR(2011-06): 25920
      Availability_Cost_FKR(2011-06): 250920
  - name: A contract earns its stated payment, or else its price times the month's quantity
    source: Worked independently, 4.25 x 2 x 1,440
    on: [consolidated-2011-03, prc-2010-27]
    data:
      - |
        AncillaryContract,AncillaryContractProvider,AncillaryContractPrice,AncillaryContractQuantity
        BY_PRICE,MILL,4.25,2
        STATED,MILL,99,2
    given:
      AncillaryContractMonthlyValue(STATED, 2011-06): 5000
      IsMarketParticipant(MILL): false
    expect:
      AncillaryContractPayment(BY_PRICE, 2011-06): 12240
      AncillaryContractPayment(STATED, 2011-06): 5000
      NonMarketProviderASSA(MILL, 2011-06): 17240
