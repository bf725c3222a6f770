title: Dues Rules
status: made
made: 2019-12-01
commences: 2020-01-01
clauses:
  "3.1":
    title: Rate
    text: The rate is one dollar twenty-five a tonne.
    formulas:
      Rate: {unit: $/t, is: 1.25}
  "3.2":
    title: Daily dues
    text: An operator pays dues on every tonne that its vessels land.
    readings:
      - A cargo is taken to be landed on the day that unloading ends.
    inputs:
      Tonnes(v in Vessel, d in Day): {unit: t}
      Owner(v in Vessel): {type: Operator}
    formulas:
      Dues(o in Operator, d in Day):
        unit: $
        is: Rate * sum(v in Vessel, Owner(v) == o, Tonnes(v, d))
  "3.3":
    title: Monthly bill
    text: A month's bill is the sum of its days' dues, payable ten business days after its last day.
    formulas:
      Bill(o in Operator, m in Month):
        unit: $
        is: sum(d in Day(m), Dues(o, d))
    timelines:
      PaymentDue(m in Month):
        who: Operator
        what: Pay the month's dues
        is: addDays(lastDay(m), 10, BusinessDay)
  "4.1":
    title: Inspection
    text: The harbour master inspects a vessel by noon on the second business day after it arrives.
    inputs:
      Arrived(v in Vessel): {type: date}
    timelines:
      InspectionDue(v in Vessel):
        who: Harbour Master
        what: Inspect the vessel
        is: at(addDays(Arrived(v), 2, BusinessDay), "12:00")
