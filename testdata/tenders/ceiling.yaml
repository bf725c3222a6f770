title: Price Ceiling Draft
status: proposed
commences: 2021-07-01
amends: original
clauses:
  "5.1":
    edit: true
    words:
      - {from: "in whole cents, and no lower than the floor", to: from the floor to 90 dollars}
    removes: [price-cents]
    checks:
      price-ceiling:
        submission: Tender
        each: Price(v, t, k)
        must: Price(v, t, k) <= 90
        limit: 90
        says: A price may not be above the ceiling.
