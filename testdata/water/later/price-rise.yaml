title: Irrigation Charges Amendment Rules 2021
status: made
made: 2021-09-01
gazetted: 2021-09-10
commences: 2021-07-16
clauses:
  "1":
    title: Price
    text: Water costs twenty cents a kilolitre.
    formulas:
      Price(d in Day): {unit: $/kL, is: 0.2}
