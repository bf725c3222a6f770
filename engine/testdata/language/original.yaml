title: Dues Rules
status: made
made: 2019-12-01
commences: 2020-01-01
clauses:
  "1":
    text: Arithmetic.
    inputs:
      X: {}
      Y: {}
    formulas:
      Product: {is: X * Y}
      Quotient: {is: X / Y}
      Remainder: {is: X % Y}
      Root: {is: sqrt(X)}
      Cents: {is: "round(X, 2)"}
      EvenCents: {is: 'round(X, 2, "half-even")'}
      UpCents: {is: 'round(X, 2, "up")'}
      Floor: {is: floor(X)}
      Guarded: {is: "Y != 0 and X / Y > 1"}
      Positive: {is: "if X > 0 { X } else { nil }"}
      Doubled: {is: 2 * Positive}
      Defaulted: {is: "(Positive ?? 7)"}
  "2":
    text: Forms over a set.
    inputs:
      Size(v in Vessel): {}
      Price(v in Vessel): {}
      Owner(v in Vessel): {type: Operator}
    formulas:
      Total: {is: "sum(v in Vessel, Size(v))"}
      Fleet(o in Operator): {is: "sum(v in Vessel, Owner(v) == o, Size(v))"}
      Least(o in Operator): {is: "min(v in Vessel, Owner(v) == o, Size(v))"}
      Mean: {is: "mean(v in Vessel, Size(v))"}
      Median: {is: "median(v in Vessel, Size(v))"}
      Prices: {is: "countDistinct(v in Vessel, Price(v))"}
      SecondPrice: {is: "distinct(2, v in Vessel, Price(v))"}
      SecondLargest: {is: "largest(2, v in Vessel, Size(v))"}
      AnyLarge: {is: "any(v in Vessel, Size(v) > 5)"}
      Place(v in Vessel): {is: "rank(v in Vessel, Size(v) > 1, by(desc(Price(v))))"}
      Running(v in Vessel): {is: "running(v in Vessel, Size(v), by(Price(v)))"}
      Dearest: {is: "last(v in Vessel, v, by(Price(v)))"}
  "3":
    text: Lists.
    inputs:
      Bid(v in Vessel, k in Pair): {}
    formulas:
      Bids(v in Vessel): {is: "sum(k in Pair, has(Bid(v, k)), Bid(v, k))"}
      Step(v in Vessel, k in Pair):
        length: countDistinct(j in Pair, has(Bid(v, j)), Bid(v, j))
        is: distinct(k, j in Pair, has(Bid(v, j)), Bid(v, j))
  "4":
    text: Earlier values.
    inputs:
      Opening(d in Day): {type: boolean}
    formulas:
      Rate: {is: 1}
      Held(d in Day): {is: "if Opening(d) { Rate } else { Held(prev(d)) + Rate }"}
      Opened(d in Day): {is: "latest(e in before(d), Opening(e))"}
      Count(h in HalfHour): {is: "if Opening(Day(h)) { 0 } else { Count(prev(h)) + 1 }"}
