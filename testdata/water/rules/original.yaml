title: Irrigation Charges Rules 2020
status: made
made: 2019-12-01
commences: 2020-01-01
clauses:
  "1":
    title: Price
    text: Water costs twelve and a half cents a kilolitre.
    formulas:
      Price(d in Day): {unit: $/kL, is: 0.125}
  "2":
    title: Water charge
    text: A customer pays the day's price for the water that its meters record.
    inputs:
      Reading(u in Meter, d in Day): {unit: kL}
      Holder(u in Meter): {type: Customer}
    formulas:
      Use(c in Customer, d in Day):
        unit: kL
        is: sum(u in Meter, Holder(u) == c, Reading(u, d))
      WaterCharge(c in Customer, m in Month):
        unit: $
        is: sum(d in Day(m), Price(d) * Use(c, d))
  "3":
    title: Pumping charge
    text: Customers share the month's cost of pumping by their use.
    inputs:
      PumpingCost(m in Month): {unit: $}
    formulas:
      MonthlyUse(c in Customer, m in Month):
        unit: kL
        is: sum(d in Day(m), Use(c, d))
      PumpingCharge(c in Customer, m in Month):
        unit: $
        is: PumpingCost(m) * MonthlyUse(c, m) / sum(other in Customer, MonthlyUse(other, m))
    invariants:
      PumpingResidue(m in Month):
        about: The cost of pumping is recovered in full.
        unit: $
        is: sum(c in Customer, PumpingCharge(c, m)) - PumpingCost(m)
        within: 0.000001
      UseIsNotNegative(c in Customer, d in Day):
        about: No customer gives water back.
        is: Use(c, d) >= 0
  "4":
    title: Bill
    text: Each month a customer is billed its charges, less any rebate.
    inputs:
      Rebate(c in Customer, m in Month): {unit: $}
    formulas:
      AmountDue(c in Customer, m in Month):
        unit: $
        is: WaterCharge(c, m) + PumpingCharge(c, m) - Rebate(c, m)
      OwnReading(c in Customer, u in Meter, d in Day):
        unit: kL
        is: if Holder(u) == c { Reading(u, d) } else { nil }
    statements:
      Bill:
        title: Monthly Bill
        recipient: Customer
        period: Month
        places: 2
        lines:
          WaterCharge: {title: Water}
          PumpingCharge: {title: Pumping}
          Rebate: {title: Rebate}
          AmountDue: {title: Amount due, adds: [WaterCharge, PumpingCharge], subtracts: [Rebate]}
        details: [Price, OwnReading]
