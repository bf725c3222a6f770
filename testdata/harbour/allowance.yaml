title: Draft Small Cargo Rules
status: proposed
amends: rise
clauses:
  "3.2":
    edit: true
    words:
      - {from: that its vessels land, to: above five that each of its vessels lands in a day}
    formulas:
      Allowance: {unit: t, is: 5}
      Dues(o in Operator, d in Day):
        unit: $
        is: Rate * sum(v in Vessel, Owner(v) == o, max(0, Tonnes(v, d) - Allowance))
