clauses:
  "3.13.1":
    edit: true
    source: PRC_2010_27, proposed clause 3.13.1
    words:
      - {from: Load Following, to: Frequency Keeping}
      - {from: LFR, to: FKR}
      - {from: Spinning Reserve, to: Generator Trip Reserve}
    readings:
      - The copy misspells the availability payment and runs its old and new endings together. It is Availability_Cost_FKR.
    removes: [LFR, Capacity_LF]
    formulas:
      Capacity_Cost_FKR(m in TradingMonth):
        about: The month's capacity cost of Frequency Keeping.
        was: Capacity_LF
        unit: $
        is: MonthlyReserveCapacityPrice(m) * FKR(m)
      TotalAncillaryServicePayments(m in TradingMonth):
        about: The month's whole cost of Ancillary Services.
        unit: $
        is: Capacity_Cost_FKR(m) + Availability_Cost_FKR(m) + Availability_Cost_GTR(m) + Cost_LRD(m)
  "3.13.3":
    title: Margins used in settlement
    text: >-
      Settlement uses the four margins and four savings factors that the Economic Regulation Authority determines. Until its
      first assessment they are half of the old peak and off-peak margins, 0.5 for allocating savings and 1 for calibrating them.
    source: PRC_2010_27, proposed clause 3.13.3
    note: The margins are halved because clause 9.9.2 no longer multiplies by 0.5 to turn MW into MWh.
    readings:
      - >-
        The starting margins are printed as the placeholders xx and yy. As the paper's note explains, they are half of the
        Authority's Margin_Peak and Margin_Off-Peak for the year.
      - The first assessment is read as the first of these eight parameters, not the one already made of the two old margins.
    inputs:
      FKRAssessmentCompleted(y in FinancialYear):
        about: True for a year to which the Authority's first assessment of the eight parameters, or a later one, applies.
        type: boolean
      ERA_Margin_Peak(y in FinancialYear):
        about: The peak margin that the Authority determined for the year.
        unit: "1"
      ERA_Margin_Off_Peak(y in FinancialYear):
        about: The off-peak margin that the Authority determined for the year.
        unit: "1"
      ERA_Margin_FKR_Peak(y in FinancialYear):
        about: The margin for Frequency Keeping at peak, as the Authority determined it.
        unit: "1"
      ERA_Margin_FKR_Off_Peak(y in FinancialYear):
        about: The margin for Frequency Keeping off-peak, as the Authority determined it.
        unit: "1"
      ERA_Margin_GTR_Peak(y in FinancialYear):
        about: The margin for Generator Trip Reserve at peak, as the Authority determined it.
        unit: "1"
      ERA_Margin_GTR_Off_Peak(y in FinancialYear):
        about: The margin for Generator Trip Reserve off-peak, as the Authority determined it.
        unit: "1"
      ERA_Savings_Alloc_Peak(y in FinancialYear):
        about: The factor that allocates the saving from dual use at peak, as the Authority determined it.
        unit: "1"
      ERA_Savings_Alloc_Off_Peak(y in FinancialYear):
        about: The factor that allocates the saving from dual use off-peak, as the Authority determined it.
        unit: "1"
      ERA_Savings_Cal_Peak(y in FinancialYear):
        about: The factor that calibrates the saving from dual use at peak, as the Authority determined it.
        unit: "1"
      ERA_Savings_Cal_Off_Peak(y in FinancialYear):
        about: The factor that calibrates the saving from dual use off-peak, as the Authority determined it.
        unit: "1"
    formulas:
      Margin_FKR_Peak(m in TradingMonth):
        about: The margin for Frequency Keeping at peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Margin_FKR_Peak(y) } else { 0.5 * ERA_Margin_Peak(y) }
      Margin_FKR_Off_Peak(m in TradingMonth):
        about: The margin for Frequency Keeping off-peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Margin_FKR_Off_Peak(y) } else { 0.5 * ERA_Margin_Off_Peak(y) }
      Margin_GTR_Peak(m in TradingMonth):
        about: The margin for Generator Trip Reserve at peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Margin_GTR_Peak(y) } else { 0.5 * ERA_Margin_Peak(y) }
      Margin_GTR_Off_Peak(m in TradingMonth):
        about: The margin for Generator Trip Reserve off-peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Margin_GTR_Off_Peak(y) } else { 0.5 * ERA_Margin_Off_Peak(y) }
      Savings_Alloc_Peak(m in TradingMonth):
        about: The factor that allocates the saving from dual use at peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Savings_Alloc_Peak(y) } else { 0.5 }
      Savings_Alloc_Off_Peak(m in TradingMonth):
        about: The factor that allocates the saving from dual use off-peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Savings_Alloc_Off_Peak(y) } else { 0.5 }
      Savings_Cal_Peak(m in TradingMonth):
        about: The factor that calibrates the saving from dual use at peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Savings_Cal_Peak(y) } else { 1 }
      Savings_Cal_Off_Peak(m in TradingMonth):
        about: The factor that calibrates the saving from dual use off-peak.
        unit: "1"
        is: |
          let y = FinancialYear(m);
          if FKRAssessmentCompleted(y) { ERA_Savings_Cal_Off_Peak(y) } else { 1 }
  "3.13.3A":
    edit: true
    source: PRC_2010_27, proposed clause 3.13.3A
    words:
      - {from: proposes the two margins, to: "publishes its method, weighs submissions on it and proposes the eight parameters"}
      - {from: Spinning Reserve, to: Generator Trip Reserve and Frequency Keeping}
  "3.13.3B":
    edit: true
    source: PRC_2010_27, proposed clause 3.13.3B
    words:
      - {from: Load Rejection Reserve and System Restart, to: Load Rejection Reserve Service and System Restart Service}
  "3.13.3C":
    edit: true
    source: PRC_2010_27, proposed clause 3.13.3C
    words:
      - {from: Load Rejection Reserve and System Restart, to: Load Rejection Reserve Service and System Restart Service}
