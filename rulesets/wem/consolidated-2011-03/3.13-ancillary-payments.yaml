clauses:
  "3.13.1":
    edit: true
    source: PRC_2010_27, existing clause 3.13.1
    words:
      - {from: "Spinning Reserve, with Fifteen Minute Reserve,", to: Spinning Reserve}
      - {from: in System Management's budget, to: "under clauses 3.13.3B, 3.13.3C and 3.11.8B"}
  "3.13.3":
    title: Margins used in settlement
    text: >-
      Settlement uses the margins that the Economic Regulation Authority determines. Until its first assessment they are 15% at
      peak and 12% off-peak.
    source: PRC_2010_27, existing clause 3.13.3
    inputs:
      MarginAssessmentCompleted(y in FinancialYear):
        about: True for a year to which the Authority's first assessment of the margins, or a later one, applies.
        type: boolean
      ERA_Margin_Peak(y in FinancialYear):
        about: The peak margin that the Authority determined for the year.
        unit: "1"
      ERA_Margin_Off_Peak(y in FinancialYear):
        about: The off-peak margin that the Authority determined for the year.
        unit: "1"
    formulas:
      Margin_Peak(m in TradingMonth):
        about: The part of the energy price that reserve earns in Peak Trading Intervals.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if MarginAssessmentCompleted(y) { ERA_Margin_Peak(y) } else { 0.15 }
      Margin_Off_Peak(m in TradingMonth):
        about: The part of the energy price that reserve earns in Off-Peak Trading Intervals.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if MarginAssessmentCompleted(y) { ERA_Margin_Off_Peak(y) } else { 0.12 }
  "3.13.3A":
    title: Setting the margins each year
    text: >-
      The IMO proposes the two margins by the 30 November before a Financial Year, allowing for the sales and the efficiency
      that the Electricity Generation Corporation gives up to hold Spinning Reserve. The Economic Regulation Authority consults
      the public and determines them by the following 31 March.
    source: PRC_2010_27, existing clause 3.13.3A
    timelines:
      MarginProposalDue(y in FinancialYear):
        about: The last day for proposing the year's values.
        who: IMO
        what: Propose the coming Financial Year's margin values to the Economic Regulation Authority
        is: date(year(firstDay(y)) - 1, 11, 30)
      MarginDeterminationDue(y in FinancialYear):
        about: The last day for determining the year's values.
        who: Economic Regulation Authority
        what: Determine the coming Financial Year's margin values
        is: date(year(firstDay(y)), 3, 31)
  "3.13.3B":
    title: Setting Cost_LR for a Review Period
    text: >-
      Cost_LR pays for Load Rejection Reserve and System Restart, and for dispatch support not contracted under clause 3.11.8B.
      System Management proposes it by 30 November in the year before a Review Period starts. The Economic Regulation Authority
      determines it by 31 March in the year of that start.
    source: PRC_2010_27, existing clause 3.13.3B
    held: part
    readings:
      - The copy numbers this clause 3.13.38. Other clauses cite it as 3.13.3B.
    inputs:
      ReviewPeriodStart(r in ReviewPeriod):
        about: The Review Period's first day.
        type: date
      Cost_LR_Annual(y in FinancialYear):
        about: The year's Cost_LR, as the Authority determined or revised it.
        unit: $
    timelines:
      CostLRProposalDue(r in ReviewPeriod):
        about: The last day for proposing Cost_LR.
        who: System Management
        what: Propose Cost_LR for the Review Period to the Economic Regulation Authority
        is: date(year(ReviewPeriodStart(r)) - 1, 11, 30)
      CostLRDeterminationDue(r in ReviewPeriod):
        about: The last day for determining Cost_LR.
        who: Economic Regulation Authority
        what: Determine Cost_LR for the Review Period
        is: date(year(ReviewPeriodStart(r)), 3, 31)
  "3.13.3C":
    title: Revising Cost_LR
    text: >-
      If System Management finds that next year's cost of Load Rejection Reserve and System Restart will differ materially from
      Cost_LR, it proposes a new value by the 30 November before that year, and the Economic Regulation Authority determines it.
    source: PRC_2010_27, existing clause 3.13.3C
    held: part
    timelines:
      CostLRRevisionDue(y in FinancialYear):
        about: The last day for proposing a revised Cost_LR for the year.
        who: System Management
        what: Propose a revised Cost_LR for the coming Financial Year, if the cost will differ materially
        is: date(year(firstDay(y)) - 1, 11, 30)
