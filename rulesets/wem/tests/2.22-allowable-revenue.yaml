tests:
  - name: The same $15 million project is reviewed or not, by when it starts and how slowly it is written off
    source: PRC_2011_02, Tables 1 and 2, in millions of dollars
    on: consolidated-2011-03
    within: 0.000000001
    set: {AllowableRevenue: 25, MajorChange: true, BudgetHolder: IMO}
    fill: {InCurrentReviewPeriod: true, RevenueRecovery: 25}
    data:
      - |
        BudgetYear,InCurrentReviewPeriod
        Y4,false
      - |
        BudgetProposal,BudgetYear,RevenueRecovery
        EARLY,Y1,30
        EARLY,Y2,30
        EARLY,Y3,30
        LATE,Y2,30
        LATE,Y3,30
        LATE,Y4,30
        SLOW,Y1,28
        SLOW,Y2,28
        SLOW,Y3,28
        SLOW,Y4,28
    expect:
      ReviewPeriodAllowableRevenue(EARLY): 75
      RevenueExcess(EARLY): 15
      RevenueExcess(LATE): 10
      RevenueExcess(SLOW): 9
      RevenueExcessRatio(EARLY): 0.2
      RevenueExcessRatio(SLOW): 0.12
      RevenueReassessmentRequired(EARLY): true
      RevenueReassessmentRequired(LATE): false
      RevenueReassessmentRequired(SLOW): false
      MayDeclareMarketProject(EARLY): true
      MayDeclareMarketProject(LATE): false
  - name: The thresholds of the first two Review Periods match the paper's, which it rounds
    source: PRC_2011_02, Table 3, in millions of dollars
    on: consolidated-2011-03
    within: 0.05
    data:
      - |
        BudgetProposal,BudgetHolder,ReviewPeriodAllowableRevenue
        A,IMO,29.7
        B,IMO,33.9
        C,System Management,14.4
        D,System Management,21.2
    expect:
      ReassessmentThreshold(A): 4.5
      ReassessmentThreshold(B): 5.1
      ReassessmentThreshold(C): 2.2
      ReassessmentThreshold(D): 3.2
  - name: Exactly 15% over is not enough under the existing rule
    on: consolidated-2011-03
    set: {InCurrentReviewPeriod: true, AllowableRevenue: 200, MajorChange: true}
    data:
      - |
        BudgetProposal,BudgetHolder
        EDGE,IMO
        SM_EDGE,System Management
        SM_OVER,System Management
      - |
        BudgetProposal,BudgetYear,RevenueRecovery
        EDGE,Y1,230
        SM_EDGE,Y1,230
        SM_OVER,Y1,230.01
    expect:
      IMOReassessmentRate: 0.15
      SystemManagementReassessmentRate: 0.15
      IMOMustSeekReassessment(EDGE): false
      MayDeclareMarketProject(EDGE): false
      SystemManagementMustSeekReassessment(SM_EDGE): false
      SystemManagementMustSeekReassessment(SM_OVER): true
      IMOMustSeekReassessment(SM_OVER): false
  - name: Under the proposal exactly 10% is enough, on revenue or with capital counted in full
    source: Worked independently, 20 + 204 - 4 - 200 against a tenth of 200
    on: prc-2011-02
    set: {InCurrentReviewPeriod: true, AllowableRevenue: 200, MajorChange: true}
    data:
      - |
        BudgetProposal,BudgetHolder,CapitalProposalApproved
        CAPITAL,IMO,true
        CARRY_OVER,IMO,false
        SM_CAPITAL,System Management,true
        SM_UNDER,System Management,false
      - |
        BudgetProposal,BudgetYear,RevenueRecovery,RecurringExpenditure,CapitalExpenditure,CapitalDepreciation
        CAPITAL,Y1,204,204,20,4
        CARRY_OVER,Y1,220,200,0,0
        SM_CAPITAL,Y1,205,205,20,5
        SM_UNDER,Y1,204,204,19.99,4
    expect:
      IMOReassessmentRate: 0.1
      SystemManagementReassessmentRate: 0.1
      ExpenditureExcess(CAPITAL): 20
      IMOMustSeekReassessment(CAPITAL): true
      MayDeclareMarketProject(CAPITAL): true
      RevenueReassessmentRequired(CARRY_OVER): true
      MayDeclareMarketProject(CARRY_OVER): false
      SystemManagementMustSeekReassessment(SM_CAPITAL): true
      RevenueReassessmentRequired(SM_UNDER): false
      ApprovedDepreciation(SM_UNDER): 0
      IMOAllowableRevenueIncrease(CAPITAL): 4
      IMOAllowableRevenueIncrease(SM_CAPITAL): 0
      SystemManagementAllowableRevenueIncrease(SM_CAPITAL): 5
  - name: Last year's overspend raises this year's fees, and an underspend lowers them
    on: consolidated-2011-03
    data:
      - |
        FinancialYear,IMOExpenditure,IMORevenue,SystemManagementExpenditure,SystemManagementRevenue
        2010-07-01,1100,1000,600,640
    expect:
      MarketFeeAdjustment(2011-07-01): 100
      SystemOperationFeeAdjustment(2011-07-01): -40
