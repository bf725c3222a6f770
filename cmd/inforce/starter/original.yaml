title: Harbour Dues Rules 2020
status: made
made: 2019-12-01
gazetted: 2019-12-02
commences: 2020-01-01
clauses:
  "1.1":
    title: The rate
    text: The rate of dues is $1.25 a tonne.
    formulas:
      Rate:
        about: The dues on one tonne.
        unit: $/t
        is: 1.25
  "1.2":
    title: Dues
    text: An operator pays dues, at the rate in clause 1.1, on every tonne that its vessels land. It is billed each month.
    inputs:
      Tonnes(v in Vessel, d in Day):
        about: What a vessel lands in a day.
        unit: t
      Owner(v in Vessel):
        about: The operator that answers for a vessel.
        type: Operator
    formulas:
      Dues(o in Operator, d in Day):
        about: What an operator owes for a day.
        unit: $
        is: Rate * sum(v in Vessel, Owner(v) == o, Tonnes(v, d))
      Bill(o in Operator, m in Month):
        about: What an operator owes for a month.
        unit: $
        is: sum(d in Day(m), Dues(o, d))
  "1.3":
    title: Payment
    text: A month's bill is payable ten business days after its last day.
    timelines:
      PaymentDue(m in Month):
        who: Operator
        what: Pay the month's bill
        is: addDays(lastDay(m), 10, BusinessDay)
