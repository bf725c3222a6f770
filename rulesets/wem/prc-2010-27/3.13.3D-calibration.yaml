clauses:
  "3.13.3D":
    title: Calibrating the eight parameters
    text: >-
      The IMO forecasts what it would cost the Electricity Generation Corporation in a year to provide Frequency Keeping alone,
      Generator Trip Reserve alone, and both. A service's margin is its cost over the year's total of price times uncontracted
      requirement. The saving from providing both is allocated by Frequency Keeping's part of the two separate costs. It is
      calibrated against what the trip reserve margin earns on the uncontracted Frequency Keeping requirement. Peak and
      off-peak intervals are worked separately, and a negative forecast price counts as zero.
    source: PRC_2010_27, proposed clause 3.13.3D
    readings:
      - >-
        No formula is printed for Savings_Cal_Off-Peak. It mirrors paragraph (g), as the paper's Equation 16 does. Paragraph (g)
        lacks a closing bracket, and the whole product is read as its denominator.
      - >-
        The clause uses the symbols of monthly settlement for its yearly forecasts and results. Here the forecasts start with
        Forecast_ and the results with Calibrated_. Each Savings_Cal uses the calibrated margin.
      - The requirements net of contracts are not floored at zero. The paper says that it dropped those floors on purpose.
      - The clause multiplies a price by MW with no length of time. One hour is written in, which changes no figure.
    inputs:
      ACFKR_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing Frequency Keeping alone at peak.
        unit: $
      ACGTR_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing Generator Trip Reserve alone at peak.
        unit: $
      ACTOT_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing both services at peak.
        unit: $
      ACFKR_Off_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing Frequency Keeping alone off-peak.
        unit: $
      ACGTR_Off_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing Generator Trip Reserve alone off-peak.
        unit: $
      ACTOT_Off_Peak(y in FinancialYear):
        about: The default provider's forecast cost of providing both services off-peak.
        unit: $
      Forecast_MCAP_FKR(t in TradingInterval):
        about: The forecast MCAP, before any floor, when the default provider gives Frequency Keeping alone.
        unit: $/MWh
      Forecast_MCAP_GTR(t in TradingInterval):
        about: The forecast MCAP, before any floor, when the default provider gives Generator Trip Reserve alone.
        unit: $/MWh
      Forecast_MCAP_TOT(t in TradingInterval):
        about: The forecast MCAP, before any floor, when the default provider gives both services.
        unit: $/MWh
      Forecast_FKR(m in TradingMonth):
        about: The forecast greatest requirement for Frequency Keeping.
        unit: MW
      Forecast_GTR_Peak(m in TradingMonth):
        about: The forecast greatest requirement for Generator Trip Reserve at peak.
        unit: MW
      Forecast_GTR_Off_Peak(m in TradingMonth):
        about: The forecast greatest requirement for Generator Trip Reserve off-peak.
        unit: MW
      Forecast_ASP_FKRQ(c in AncillaryContract, t in TradingInterval):
        about: The Frequency Keeping that the contract is forecast to provide.
        unit: MW
      Forecast_ASP_GTRQ(c in AncillaryContract, t in TradingInterval):
        about: The Generator Trip Reserve that the contract is forecast to provide.
        unit: MW
    functions:
      forecastValue(price, capacity):
        about: A capacity valued at a forecast price, with a negative price counted as zero.
        is: max(0, price) * capacity * unit(1, "h")
    formulas:
      Forecast_Net_FKR(t in TradingInterval):
        about: The forecast Frequency Keeping requirement that contracts do not meet.
        unit: MW
        is: |
          Forecast_FKR(TradingMonth(t))
            - sum(c in AncillaryContract, AncillaryContractService(c) == "Load Following", Forecast_ASP_FKRQ(c, t))
      Forecast_Net_GTR(t in TradingInterval):
        about: The forecast Generator Trip Reserve requirement that contracts do not meet.
        unit: MW
        is: |
          let m = TradingMonth(t);
          (if Peak(t) { Forecast_GTR_Peak(m) } else { Forecast_GTR_Off_Peak(m) })
            - sum(c in AncillaryContract, AncillaryContractService(c) == "Spinning Reserve", Forecast_ASP_GTRQ(c, t))
      Calibrated_Margin_FKR_Peak(y in FinancialYear):
        about: The margin for Frequency Keeping at peak, for the IMO's proposal.
        unit: "1"
        is: |
          ACFKR_Peak(y)
            / sum(t in TradingInterval(y), Peak(t), forecastValue(Forecast_MCAP_FKR(t), Forecast_Net_FKR(t)))
      Calibrated_Margin_FKR_Off_Peak(y in FinancialYear):
        about: The margin for Frequency Keeping off-peak, for the IMO's proposal.
        unit: "1"
        is: |
          ACFKR_Off_Peak(y)
            / sum(t in TradingInterval(y), not Peak(t), forecastValue(Forecast_MCAP_FKR(t), Forecast_Net_FKR(t)))
      Calibrated_Margin_GTR_Peak(y in FinancialYear):
        about: The margin for Generator Trip Reserve at peak, for the IMO's proposal.
        unit: "1"
        is: |
          ACGTR_Peak(y)
            / sum(t in TradingInterval(y), Peak(t), forecastValue(Forecast_MCAP_GTR(t), Forecast_Net_GTR(t)))
      Calibrated_Margin_GTR_Off_Peak(y in FinancialYear):
        about: The margin for Generator Trip Reserve off-peak, for the IMO's proposal.
        unit: "1"
        is: |
          ACGTR_Off_Peak(y)
            / sum(t in TradingInterval(y), not Peak(t), forecastValue(Forecast_MCAP_GTR(t), Forecast_Net_GTR(t)))
      Calibrated_Savings_Alloc_Peak(y in FinancialYear):
        about: The factor that allocates the saving from dual use at peak, for the IMO's proposal.
        unit: "1"
        is: ACFKR_Peak(y) / (ACFKR_Peak(y) + ACGTR_Peak(y))
      Calibrated_Savings_Alloc_Off_Peak(y in FinancialYear):
        about: The factor that allocates the saving from dual use off-peak, for the IMO's proposal.
        unit: "1"
        is: ACFKR_Off_Peak(y) / (ACFKR_Off_Peak(y) + ACGTR_Off_Peak(y))
      Calibrated_Savings_Cal_Peak(y in FinancialYear):
        about: The factor that calibrates the saving from dual use at peak, for the IMO's proposal.
        unit: "1"
        is: |
          (ACFKR_Peak(y) + ACGTR_Peak(y) - ACTOT_Peak(y))
            / (Calibrated_Margin_GTR_Peak(y)
              * sum(t in TradingInterval(y), Peak(t), forecastValue(Forecast_MCAP_TOT(t), Forecast_Net_FKR(t))))
      Calibrated_Savings_Cal_Off_Peak(y in FinancialYear):
        about: The factor that calibrates the saving from dual use off-peak, for the IMO's proposal.
        unit: "1"
        is: |
          (ACFKR_Off_Peak(y) + ACGTR_Off_Peak(y) - ACTOT_Off_Peak(y))
            / (Calibrated_Margin_GTR_Off_Peak(y)
              * sum(t in TradingInterval(y), not Peak(t), forecastValue(Forecast_MCAP_TOT(t), Forecast_Net_FKR(t))))
