title: Pool Rules
status: made
made: 2019-12-01
gazetted: 2019-12-02
commences: 2020-01-01
clauses:
  "1":
    text: A member's net energy is what its plants produce, less what they have contracted.
    inputs:
      Owner(p in Plant): {type: Member}
      Energy(p in Plant, t in Interval): {unit: MWh}
      Contract(p in Plant, t in Interval): {unit: MWh}
    formulas:
      Net(m in Member, t in Interval):
        is: sum(p in Plant, Owner(p) == m, Energy(p, t) - Contract(p, t))
  "2":
    text: A surplus is paid 0.5 times the price, and a shortfall is charged 1.3 times the price.
    inputs:
      Price(t in Interval): {unit: $/MWh}
    formulas:
      Payment(m in Member, t in Interval):
        is: 0.5 * Price(t) * max(0, Net(m, t)) + 1.3 * Price(t) * min(0, Net(m, t))
  "3":
    text: Each plant bears the pool's cost in proportion to its output.
    inputs:
      Cost(t in Interval): {unit: $}
    formulas:
      Share(p in Plant, t in Interval):
        is: Energy(p, t) / sum(q in Plant, Energy(q, t))
      Charge(m in Member, t in Interval):
        is: Cost(t) * sum(p in Plant, Owner(p) == m, Share(p, t))
  "4":
    text: A member's bill is the month's payments less its charges, to the cent.
    formulas:
      Bill(m in Member, n in Month):
        unit: $
        is: round(sum(t in Interval(n), Payment(m, t) - Charge(m, t)), 2)
