# A line whose comment starts "fault" must give one, whose text holds what follows. No other line may give any.
title: Faulty Rules
status: made
made: 2020-01-01
gazetted: 2020-01-01
commences: 2020-01-01
clauses:
  "1":
    text: Inputs.
    inputs:
      Tonnes(v in Vessel, d in Day): {unit: t}
      Owner(v in Vessel): {type: Operator}
      Kind(v in Vessel): {values: [Ferry, Tug]}
      Energy(d in Day): {unit: MWh}
      Power(d in Day): {unit: MW}
      Price(m in Month): {unit: $/MWh}
      Bid(v in Vessel, k in Pair): {}
    functions:
      twice(x): {is: 2 * x}
      forever(x): {is: forever(x)} # fault: the function forever uses itself
  "2":
    text: Names and syntax.
    formulas:
      Misspelt(v in Vessel, d in Day):
        is: 2 * Tonness(v, d) # fault: :25:17: unknown name Tonness; did you mean Tonnes?
      AfterAFault(v in Vessel, d in Day):
        is: Misspelt(v, d) + 1
      AfterWordsSigns:
        is: 2 × 3 − Nothing # fault: :29:21: unknown name Nothing
      Unfinished:
        is: (1 + 2 # fault: the brackets do not pair up
      Assigned:
        is: if 1 = 1 { 1 } else { 2 } # fault: compare with ==
      WordsLessOrEqual:
        is: 1 ≤ 2 # fault: write <=, >= and !=
      TooFine:
        is: 0.1234567890123456789 # fault: more than 18 decimal places
      PastSixtyFourBits:
        is: 99999999999999999999 - 1
      TooLarge:
        is: 100000000000000000000 # fault: 10^20 or more
      Power2:
        is: 2 ** 3 # fault: no operator **
      Dotted(v in Vessel):
        is: v.owner # fault: no dots
      Endless:
        is: forever(1)
      Short:
        is: twice(1, 2) # fault: twice(x) is given 2 values
      Rounded:
        is: round(1.5, 0, "bankers") # fault: there is no rounding "bankers"
      NoEvent:
        is: event("opening") # fault: no event "opening"
  "3":
    text: Types and indices.
    formulas:
      TooFew(v in Vessel):
        is: Tonnes(v) # fault: Tonnes takes 2 indices, and is given 1
      DayForMonth(d in Day):
        is: Price(d) # fault: write Month(…) for the one that holds it
      WeekInMonth(w in Week):
        is: Price(Month(w)) # fault: a Week does not lie inside one Month
      WeeksOfMonth(m in Month):
        is: count(w in Week(m)) # fault: a Month does not divide into periods of Week
      AllTime:
        is: sum(d in Day, Energy(d)) # fault: Day is not a set with an end
      VesselIsOperator(v in Vessel, o in Operator):
        is: v == o # fault: this is an Operator, where a Vessel is needed
      NoSuchKind(v in Vessel):
        is: Kind(v) == "Fery" # fault: "Fery" is not one of the values of Kind; did you mean Ferry?
      NoSuchSize(s in Size):
        is: s == "Huge" # fault: "Huge" is not a member of Size
      DatePlusOne(d in Day):
        is: d + 1 # fault: use addDays
      TextsInOrder(v in Vessel):
        is: Kind(v) < "Tug" # fault: neither greater nor less
      NotBeforeComparison(d in Day):
        is: not 1 + 1 # fault: `not` needs true or false
      Declared:
        type: boolean
        is: 1 # fault: this is a number, where true or false is needed
      BadTime(d in Day):
        is: at(d, "25:00") # fault: not a time of day
      DateAndTime(d in Day):
        is: start(d) < d # fault: write start(…)
  "4":
    text: Units.
    formulas:
      Added(d in Day):
        is: Energy(d) + Power(d) # fault: cannot add MWh and MW
      Cost(d in Day):
        unit: $
        is: Price(Month(d)) * Energy(d)
      Converted(d in Day):
        unit: MWh
        is: max(0, Power(d) * unit(24, "h") - Energy(d))
      Misdeclared(d in Day):
        unit: $
        is: Price(Month(d)) * Power(d) # fault: declared in $, but its formula gives $/h
      Chosen(d in Day):
        is: if true { Energy(d) } else { Cost(d) } # fault: cannot choose between MWh and $
      Relabelled(d in Day):
        is: unit(Power(d), "MWh") # fault: this is already in MW
  "5":
    text: Forms and lists.
    formulas:
      Ambiguous(d in Day):
        is: sum(v in Vessel, d in Day(Month(d)), Tonnes(v, d)) # fault: d is already in use
      RankOfNobody:
        is: rank(v in Vessel, by(v)) # fault: rank has no member to ask about
      NoKeys(v in Vessel):
        is: rank(v in Vessel) # fault: rank does not take these arguments
      NoList:
        is: sum(k in Pair, k) # fault: cannot tell how far k runs
      NoLength(v in Vessel, k in Pair): # fault: cannot tell how long the list NoLength is
        is: Bid(v, k - 1)
      Place(v in Vessel, k in Pair):
        is: rank(v in Vessel, k in Pair, has(Bid(v, k)), by(Bid(v, k)))
      Longest:
        is: sum(k in Pair, max(v in Vessel, Bid(v, k) ?? 0))
  "6":
    text: Circles and recurrences.
    formulas:
      Gross: {is: Net + 1}
      Net: {is: Gross - 1} # fault: Gross uses Net uses Gross
      Daily(d in Day):
        is: Monthly(Month(d))
      Monthly(m in Month):
        is: sum(d in Day(m), Daily(d)) # fault: Daily uses Monthly uses Daily
      Held(d in Day):
        is: if d == "2021-01-01" { 0 } else { Held(prev(d)) + Energy(d) }
      Unbroken(d in Day):
        is: d == "2021-01-01" or (Unbroken(prev(d)) and Energy(d) > 0)
      Muddled(d in Day):
        is: Muddled(prev(d)) + 1 > 0 # fault: used here as a number, but its formula gives true or false
  "7":
    text: Second declarations.
    inputs:
      Tonnes(v in Vessel): {unit: t} # fault: has the indices Tonnes(Vessel) here
      Energy(d in Day): {unit: MW} # fault: has the unit MW here, but MWh in clause 1
      Cost(d in Day): {unit: $}
    formulas:
      Held(d in Day): {is: 1} # fault: already has a formula in clause 6
      sum: {is: 1} # fault: the name of a built-in function
