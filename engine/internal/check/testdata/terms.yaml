title: Terms
status: proposed
commences: 2020-01-01
clauses:
  "1":
    text: What the checks read.
    inputs:
      Price(v in Vessel, d in Day, k in Step): {unit: $}
      Length(v in Vessel): {unit: m}
      Class(v in Vessel): {type: text, values: [Ferry, Tug]}
      Owner(v in Vessel): {type: Operator}
      Built(v in Vessel): {type: date}
      Floor: {unit: $}
      Absent: {}
    formulas:
      Blank: {is: "if Floor < 0 { 1 } else { nil }"}
      Derived: {is: Absent + 1}
    checks:
