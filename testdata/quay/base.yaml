title: Quay Rules
status: made
made: 2020-01-01
commences: 2020-01-01
clauses:
  "1":
    title: Rate
    text: The rate.
    formulas:
      Rate: {unit: $/t, is: 2}
  "2":
    title: Chargeable cargo
    text: All cargo is charged.
    inputs:
      Tonnes(v in Vessel, d in Day): {unit: t}
      Owner(v in Vessel): {type: Operator}
      Kind(v in Vessel): {type: text}
      Power(v in Vessel, d in Day): {unit: kW}
      Crew(v in Vessel): {}
    formulas:
      Charged(v in Vessel, d in Day): {unit: t, is: "Tonnes(v, d)"}
  "3":
    title: Dues
    text: Dues are the rate on what is charged.
    formulas:
      Dues(v in Vessel, d in Day):
        unit: $
        about: What a vessel pays.
        is: Rate * Charged(v, d)
      Average(v in Vessel, d in Day): {unit: $/t, is: "Dues(v, d) / Tonnes(v, d)"}
      Share(v in Vessel, d in Day): {unit: "1", is: "Tonnes(v, d) / sum(w in Vessel, Tonnes(w, d))"}
      Heavy(v in Vessel, d in Day): {is: "Charged(v, d) > 9"}
      Levy(v in Vessel, d in Day):
        unit: $
        is: if Heavy(v, d) { Dues(v, d) / 10 } else { nil }
  "4":
    title: Payment
    text: Pay in ten days.
    timelines:
      PaymentDue(m in Month): {who: Operator, what: Pay the dues, is: "addDays(lastDay(m), 10)"}
