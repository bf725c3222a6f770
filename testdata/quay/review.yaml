title: Draft Quay Review
status: proposed
amends: base
clauses:
  "1":
    title: Rate
    text: A higher rate.
    formulas:
      Rate: {unit: $/t, is: 3}
  "2":
    edit: true
    text: Cargo is charged above the allowance.
    formulas:
      Charged(v in Vessel, d in Day): {unit: t, is: "max(0, Tonnes(v, d) - Allowance)"}
  "4":
    title: Payment
    text: Pay in seven days.
    timelines:
      PaymentDue(m in Month): {who: Operator, what: Pay the dues, is: "addDays(lastDay(m), 7)"}
  "5":
    title: Allowance
    text: Three tonnes a day are free.
    formulas:
      Allowance: {unit: t, is: 3}
