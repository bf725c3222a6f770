title: Pool Amendment (Shortfall) Rules
status: proposed
commences: 2021-01-01
amends: original
clauses:
  "2":
    edit: true
    words: [{from: "1.3", to: "1.4"}]
    formulas:
      Payment(m in Member, t in Interval):
        is: 0.5 * Price(t) * max(0, Net(m, t)) + 1.4 * Price(t) * min(0, Net(m, t))
