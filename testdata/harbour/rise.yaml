title: Dues Amendment Rules 2021
status: made
made: 2021-05-10
commences: 2021-07-02
clauses:
  "3.1":
    title: Rate
    text: The rate is one dollar fifty a tonne.
    formulas:
      Rate: {unit: $/t, is: 1.5}
