title: Dues Amendment Rules
status: made
made: 2021-05-10
commences: 2021-07-01
clauses:
  "4":
    edit: true
    formulas:
      Rate: {is: 10}
