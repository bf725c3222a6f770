clauses:
  "2.22.8":
    edit: true
    source: PRC_2011_02, proposed clause 2.22.8
    words:
      - {from: more than 15%, to: at least 10%}
      - {from: Review Period., to: "Review Period, or would be if capital spending were recovered at once in place of its depreciation."}
    note: Counting capital in full stops the outcome from turning on when it is spent or how slowly it is written off.
    readings:
      - >-
        Old and new words run together. The existing rule has paragraph (a) alone and needs more than 15%. The proposal needs
        10% or more, under (a) or (b).
      - The carry-over of clause 2.22.7 is part of the revenue recovered. It is not an expenditure under paragraph (b).
    inputs:
      RecurringExpenditure(b in BudgetProposal, y in BudgetYear):
        about: The year's recurring expenditure, with depreciation and amortisation.
        unit: $
      CapitalExpenditure(b in BudgetProposal, y in BudgetYear):
        about: The year's capital expenditure.
        unit: $
      CapitalDepreciation(b in BudgetProposal, y in BudgetYear):
        about: The year's depreciation and amortisation of that capital expenditure.
        unit: $
    formulas:
      IMOReassessmentRate:
        about: The part of the IMO's Allowable Revenue that sets its threshold.
        unit: "1"
        is: 0.1
      ExpenditureExcess(b in BudgetProposal):
        about: How far the Review Period's spending, with capital counted in full, is above its Allowable Revenue.
        unit: $
        is: |
          sum(y in BudgetYear, InCurrentReviewPeriod(y),
            CapitalExpenditure(b, y) + RecurringExpenditure(b, y) - CapitalDepreciation(b, y))
            - ReviewPeriodAllowableRevenue(b)
      IMOMustSeekReassessment(b in BudgetProposal):
        about: True for a budget of the IMO that has to go back to the Authority.
        is: |
          BudgetHolder(b) == "IMO"
            and (RevenueExcess(b) >= ReassessmentThreshold(b) or ExpenditureExcess(b) >= ReassessmentThreshold(b))
  "2.22.13":
    edit: true
    source: PRC_2011_02, proposed clause 2.22.13
    words:
      - {from: its cost, to: "its cost, with capital spending recovered at once in place of its depreciation,"}
      - {from: more than 15%, to: at least 10%}
    readings:
      - The proposal has the test of expenditure alone. Revenue recovered no longer counts.
    formulas:
      MayDeclareMarketProject(b in BudgetProposal):
        about: True if the project may be made a Declared Market Project.
        is: MajorChange(b) and ExpenditureExcess(b) >= 0.1 * ReviewPeriodAllowableRevenue(b)
  "2.22.15":
    title: Advance approval of the IMO's capital spending
    text: >-
      The IMO may ask the Economic Regulation Authority to approve prudent capital spending during a Review Period. If it is
      approved and spent as proposed, Allowable Revenue rises by its depreciation within that period.
    source: PRC_2011_02, proposed clause 2.22.15
    readings:
      - The paper's list of affected clauses prints this one as 2,22,15.
      - The increase is shown on its own. Once it is granted, include it in the AllowableRevenue that you supply.
    inputs:
      CapitalProposalApproved(b in BudgetProposal):
        about: True if the Authority approved the capital spending and it is made as proposed.
        type: boolean
    formulas:
      ApprovedDepreciation(b in BudgetProposal):
        about: The depreciation of approved capital spending that falls in the Review Period.
        unit: $
        is: if CapitalProposalApproved(b) { sum(y in BudgetYear, InCurrentReviewPeriod(y), CapitalDepreciation(b, y)) } else { 0 }
      IMOAllowableRevenueIncrease(b in BudgetProposal):
        about: What the approval adds to the IMO's Allowable Revenue.
        unit: $
        is: if BudgetHolder(b) == "IMO" { ApprovedDepreciation(b) } else { 0 }
  "2.23.8":
    edit: true
    source: PRC_2011_02, proposed clause 2.23.8
    words:
      - {from: more than 15%, to: at least 10%}
      - {from: Review Period., to: "Review Period, or would be if capital spending were recovered at once in place of its depreciation."}
    readings:
      - The run-together words, and the carry-over of clause 2.23.7, are read as in clause 2.22.8.
    formulas:
      SystemManagementReassessmentRate:
        about: The part of System Management's Allowable Revenue that sets its threshold.
        unit: "1"
        is: 0.1
      SystemManagementMustSeekReassessment(b in BudgetProposal):
        about: True for a budget of System Management that has to go back to the Authority.
        is: |
          BudgetHolder(b) == "System Management"
            and (RevenueExcess(b) >= ReassessmentThreshold(b) or ExpenditureExcess(b) >= ReassessmentThreshold(b))
  "2.23.13":
    title: Advance approval of System Management's capital spending
    text: >-
      System Management may ask the Economic Regulation Authority to approve prudent capital spending during a Review Period. If
      it is approved and spent as proposed, Allowable Revenue rises by its depreciation within that period.
    source: PRC_2011_02, proposed clause 2.23.13
    readings:
      - Paragraph (c) refers to a determination under clause 2.22.13. It means this clause.
    formulas:
      SystemManagementAllowableRevenueIncrease(b in BudgetProposal):
        about: What the approval adds to System Management's Allowable Revenue.
        unit: $
        is: if BudgetHolder(b) == "System Management" { ApprovedDepreciation(b) } else { 0 }
