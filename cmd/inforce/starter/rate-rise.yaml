title: Harbour Dues Amendment Rules 2021
status: made
made: 2021-05-10
gazetted: 2021-05-14
commences: 2021-07-11
amends: original
clauses:
  "1.1":
    edit: true    # the rest of the clause stays as it is
    words:
      - {from: $1.25, to: $1.50}
    formulas:
      Rate:
        about: The dues on one tonne.
        unit: $/t
        is: 1.5
