clauses:
  "2.22.7":
    title: The IMO's carry-over
    text: The IMO's budget for Market Fees rises by what it overspent in the last Financial Year, or falls by what it underspent.
    source: PRC_2011_02, its description of clause 2.22.7
    held: none
    inputs:
      IMOExpenditure(y in FinancialYear):
        about: What the IMO spent in the year.
        unit: $
      IMORevenue(y in FinancialYear):
        about: What the IMO earned in the year.
        unit: $
    formulas:
      MarketFeeAdjustment(y in FinancialYear):
        about: What is added to the year's budgeted revenue from Market Fees.
        unit: $
        is: IMOExpenditure(prev(y)) - IMORevenue(prev(y))
  "2.22.8":
    title: Reassessing the IMO's Allowable Revenue
    text: >-
      The IMO has to ask the Economic Regulation Authority for a reassessment if its budget, with any carry-over, is likely to
      recover more than 15% above its Allowable Revenue in the Review Period.
    source: PRC_2011_02, existing clause 2.22.8
    readings:
      - >-
        The paper's summary speaks of revenue above 15 per cent of Allowable Revenue, which every budget would reach. The clause
        is followed, and compares the excess. Exactly 15% is not enough.
      - >-
        Table 3 of the paper rounds its thresholds to $0.1 million. The rule does not round, so they are $4.455, $5.085, $2.16
        and $3.18 million.
      - The terms here also serve System Management's budget, which takes its threshold and its test from clause 2.23.8.
    inputs:
      BudgetHolder(b in BudgetProposal):
        about: Whose budget it is.
        type: text
        values: [IMO, System Management]
      InCurrentReviewPeriod(y in BudgetYear):
        about: True for a year of the current Review Period.
        type: boolean
      AllowableRevenue(b in BudgetProposal, y in BudgetYear):
        about: The revenue that the Authority approved for the year.
        unit: $
      RevenueRecovery(b in BudgetProposal, y in BudgetYear):
        about: The revenue that the budget would recover in the year, after any carry-over.
        unit: $
    formulas:
      IMOReassessmentRate:
        about: The part of the IMO's Allowable Revenue that sets its threshold.
        unit: "1"
        is: 0.15
      ReviewPeriodAllowableRevenue(b in BudgetProposal):
        about: The Allowable Revenue of the whole current Review Period.
        unit: $
        is: sum(y in BudgetYear, InCurrentReviewPeriod(y), AllowableRevenue(b, y))
      RevenueExcess(b in BudgetProposal):
        about: How much more than its Allowable Revenue the budget recovers in the Review Period.
        unit: $
        is: sum(y in BudgetYear, InCurrentReviewPeriod(y), RevenueRecovery(b, y)) - ReviewPeriodAllowableRevenue(b)
      RevenueExcessRatio(b in BudgetProposal):
        about: That excess as a part of the Allowable Revenue.
        unit: "1"
        is: RevenueExcess(b) / ReviewPeriodAllowableRevenue(b)
      ReassessmentThreshold(b in BudgetProposal):
        about: The excess against which the budget is tested.
        unit: $
        is: |
          (if BudgetHolder(b) == "IMO" { IMOReassessmentRate } else { SystemManagementReassessmentRate })
            * ReviewPeriodAllowableRevenue(b)
      IMOMustSeekReassessment(b in BudgetProposal):
        about: True for a budget of the IMO that has to go back to the Authority.
        is: BudgetHolder(b) == "IMO" and RevenueExcess(b) > ReassessmentThreshold(b)
      RevenueReassessmentRequired(b in BudgetProposal):
        about: True if the budget has to go back to the Authority, under this clause or clause 2.23.8.
        is: IMOMustSeekReassessment(b) or SystemManagementMustSeekReassessment(b)
  "2.22.13":
    title: Declared Market Projects
    text: >-
      The IMO may declare a project that makes a major change to a function or a computer system of the IMO or System
      Management, if its cost would take either one's budget for the Review Period more than 15% above Allowable Revenue.
    source: PRC_2011_02, existing clause 2.22.13
    readings:
      - Either kind of major change will do, but the test of cost must be met as well.
      - The clause speaks of the project's cost. As the paper applies it, that is the revenue recovered in the Review Period.
    inputs:
      MajorChange(b in BudgetProposal):
        about: True if the project makes a major change to a function, or to the software or systems used for one.
        type: boolean
    formulas:
      MayDeclareMarketProject(b in BudgetProposal):
        about: True if the project may be made a Declared Market Project.
        is: MajorChange(b) and RevenueExcess(b) > 0.15 * ReviewPeriodAllowableRevenue(b)
  "2.23.7":
    title: System Management's carry-over
    text: >-
      System Management's budget for System Operation Fees rises by what it overspent in the last Financial Year, or falls by
      what it underspent.
    source: PRC_2011_02, its description of clause 2.23.7
    held: none
    inputs:
      SystemManagementExpenditure(y in FinancialYear):
        about: What System Management spent in the year.
        unit: $
      SystemManagementRevenue(y in FinancialYear):
        about: What System Management earned in the year.
        unit: $
    formulas:
      SystemOperationFeeAdjustment(y in FinancialYear):
        about: What is added to the year's budgeted revenue from System Operation Fees.
        unit: $
        is: SystemManagementExpenditure(prev(y)) - SystemManagementRevenue(prev(y))
  "2.23.8":
    title: Reassessing System Management's Allowable Revenue
    text: >-
      System Management has to ask the Economic Regulation Authority for a reassessment if its budget, with any carry-over, is
      likely to recover more than 15% above its Allowable Revenue in the Review Period.
    source: PRC_2011_02, existing clause 2.23.8
    formulas:
      SystemManagementReassessmentRate:
        about: The part of System Management's Allowable Revenue that sets its threshold.
        unit: "1"
        is: 0.15
      SystemManagementMustSeekReassessment(b in BudgetProposal):
        about: True for a budget of System Management that has to go back to the Authority.
        is: BudgetHolder(b) == "System Management" and RevenueExcess(b) > ReassessmentThreshold(b)
