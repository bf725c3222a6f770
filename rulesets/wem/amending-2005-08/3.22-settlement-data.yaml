clauses:
  "3.22.1":
    title: Monthly figures for settlement
    text: >-
      Every Trading Month the IMO passes to settlement the capacity cost and requirement of Load Following, the two margins,
      the two reserve requirements, any outage compensation, and Cost_LRD. The margins and Cost_LRD come from System
      Management's budget.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 25
    readings:
      - The margins come from clause 2.23.12(d) and Cost_LRD from the budget process. Neither is printed, so they are data.
    inputs:
      Budget_Margin_Peak(m in TradingMonth):
        about: The peak margin set under clause 2.23.12(d)(i).
        unit: "1"
      Budget_Margin_Off_Peak(m in TradingMonth):
        about: The off-peak margin set under clause 2.23.12(d)(ii).
        unit: "1"
      Budget_Cost_LRD(m in TradingMonth):
        about: The month's budget for load rejection, system restart and dispatch support.
        unit: $
      Capacity_R_Peak(m in TradingMonth):
        about: The Spinning Reserve requirement on which the peak margin was based.
        unit: MW
      Capacity_R_Off_Peak(m in TradingMonth):
        about: The Spinning Reserve requirement on which the off-peak margin was based.
        unit: MW
    formulas:
      Margin_Peak(m in TradingMonth):
        about: The part of the energy price that reserve earns in Peak Trading Intervals.
        unit: "1"
        is: Budget_Margin_Peak(m)
      Margin_Off_Peak(m in TradingMonth):
        about: The part of the energy price that reserve earns in Off-Peak Trading Intervals.
        unit: "1"
        is: Budget_Margin_Off_Peak(m)
      Cost_LRD(m in TradingMonth):
        about: The month's cost of load rejection, system restart and dispatch support.
        unit: $
        is: Budget_Cost_LRD(m)
