tests:
  - name: The margins are 15% and 12% until the Authority's first assessment applies
    source: PRC_2010_27, existing clause 3.13.3
    on: consolidated-2011-03
    given:
      MarginAssessmentCompleted(2008-07-01): false
      MarginAssessmentCompleted(2009-07-01): true
      ERA_Margin_Peak(2009-07-01): 0.34
      ERA_Margin_Off_Peak(2009-07-01): 0.5
    expect:
      Margin_Peak(2009-06): 0.15
      Margin_Off_Peak(2009-06): 0.12
      Margin_Peak(2009-07): 0.34
      Margin_Off_Peak(2009-07): 0.5
  - name: The eight parameters start from half of the old margins, and then take the Authority's values
    source: PRC_2010_27, proposed clause 3.13.3 and the note before it
    on: prc-2010-27
    data:
      - |
        FinancialYear,FKRAssessmentCompleted,ERA_Margin_Peak,ERA_Margin_Off_Peak
        2012-07-01,false,0.34,0.5
      - |
        FinancialYear,FKRAssessmentCompleted,ERA_Margin_FKR_Peak,ERA_Margin_FKR_Off_Peak,ERA_Margin_GTR_Peak,ERA_Margin_GTR_Off_Peak
        2013-07-01,true,0.21,0.22,0.23,0.24
      - |
        FinancialYear,ERA_Savings_Alloc_Peak,ERA_Savings_Alloc_Off_Peak,ERA_Savings_Cal_Peak,ERA_Savings_Cal_Off_Peak
        2013-07-01,0.31,0.32,0.93,0.94
    expect:
      Margin_FKR_Peak(2013-06): 0.17
      Margin_FKR_Off_Peak(2013-06): 0.25
      Margin_GTR_Peak(2013-06): 0.17
      Margin_GTR_Off_Peak(2013-06): 0.25
      Savings_Alloc_Peak(2013-06): 0.5
      Savings_Alloc_Off_Peak(2013-06): 0.5
      Savings_Cal_Peak(2013-06): 1
      Savings_Cal_Off_Peak(2013-06): 1
      Margin_FKR_Peak(2013-07): 0.21
      Margin_FKR_Off_Peak(2013-07): 0.22
      Margin_GTR_Peak(2013-07): 0.23
      Margin_GTR_Off_Peak(2013-07): 0.24
      Savings_Alloc_Peak(2013-07): 0.31
      Savings_Alloc_Off_Peak(2013-07): 0.32
      Savings_Cal_Peak(2013-07): 0.93
      Savings_Cal_Off_Peak(2013-07): 0.94
  - name: Calibration divides each forecast cost by the value of the uncontracted requirement
    source: >-
      Worked independently. January's 1,488 intervals are peak, and February's prices count as zero, which leaves 14,688
      off-peak. The first margin is 744,000 / (1,488 x 50 x 50).
    on: prc-2010-27
    fill: {Peak: false, Forecast_MCAP_FKR: 50, Forecast_MCAP_GTR: 40, Forecast_MCAP_TOT: 60}
    data:
      - |
        TradingMonth,Peak
        2014-01,true
      - |
        TradingMonth,Forecast_MCAP_FKR,Forecast_MCAP_GTR,Forecast_MCAP_TOT
        2014-02,-5,-5,-5
      - |
        Forecast_FKR,Forecast_GTR_Peak,Forecast_GTR_Off_Peak,ACFKR_Peak,ACGTR_Peak,ACTOT_Peak,ACFKR_Off_Peak,ACGTR_Off_Peak,ACTOT_Off_Peak
        60,220,120,744000,2976000,2827200,3672000,11016000,5599800
      - |
        AncillaryContract,AncillaryContractService,Forecast_ASP_FKRQ,Forecast_ASP_GTRQ
        FOLLOW,Load Following,10,0
        TRIP,Spinning Reserve,0,20
    expect:
      Forecast_Net_FKR(2014-01-15T12:00): 50
      Forecast_Net_GTR(2014-01-15T12:00): 200
      Calibrated_Margin_FKR_Peak(2013-07-01): 0.2
      Calibrated_Margin_GTR_Peak(2013-07-01): 0.25
      Calibrated_Savings_Alloc_Peak(2013-07-01): 0.2
      Calibrated_Savings_Cal_Peak(2013-07-01): 0.8
      Calibrated_Margin_FKR_Off_Peak(2013-07-01): 0.1
      Calibrated_Margin_GTR_Off_Peak(2013-07-01): 0.1875
      Calibrated_Savings_Alloc_Off_Peak(2013-07-01): 0.25
      Calibrated_Savings_Cal_Off_Peak(2013-07-01): 1.1
  - name: Margins and Cost_LR are proposed by 30 November and determined by 31 March
    on: [consolidated-2011-03, prc-2010-27]
    given:
      ReviewPeriodStart(THIRD): 2013-07-01
    expect:
      MarginProposalDue(2014-07-01): 2013-11-30
      MarginDeterminationDue(2014-07-01): 2014-03-31
      CostLRProposalDue(THIRD): 2012-11-30
      CostLRDeterminationDue(THIRD): 2013-03-31
      CostLRRevisionDue(2015-07-01): 2014-11-30
