clauses:
  "3.13.1":
    title: Payments for Ancillary Services
    text: >-
      Each Trading Month the IMO pays four amounts for Ancillary Services. Load Following earns a capacity payment, which is
      the Monthly Reserve Capacity Price times LFR, and an availability payment. Spinning Reserve, with Fifteen Minute Reserve,
      earns an availability payment. Cost_LRD pays for load rejection, system restart and dispatch support, as set in System
      Management's budget.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 18
    inputs:
      MonthlyReserveCapacityPrice(m in TradingMonth):
        about: The price of a Capacity Credit for the month.
        unit: $/MW
      LFR(m in TradingMonth):
        about: The capacity needed for Load Following.
        unit: MW
    formulas:
      Capacity_LF(m in TradingMonth):
        about: The month's capacity cost of Load Following.
        unit: $
        is: MonthlyReserveCapacityPrice(m) * LFR(m)
      TotalAncillaryServicePayments(m in TradingMonth):
        about: The month's whole cost of Ancillary Services.
        unit: $
        is: Capacity_LF(m) + Availability_Cost_LF(m) + Availability_Cost_R(m) + Cost_LRD(m)
