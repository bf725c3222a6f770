tests:
  - name: A quotient rounds at the 18th place, and a remainder has the sign of its divisor
    set: {X: -2, Y: 3}
    expect: {Quotient: -0.666666666666666667, Remainder: 1, Root: {error: negative}}
  - name: A half in the 19th place goes to the even neighbour
    set: {X: 0.000000000000000005, Y: 0.5}
    expect: {Product: 0.000000000000000002, UpCents: 0.01, Cents: 0, Floor: 0}
  - name: Halves go away from zero unless the rule says otherwise
    set: {X: -2.345}
    expect: {Cents: -2.35, EvenCents: -2.34, UpCents: -2.35, Floor: -3}
  - name: A root has 18 places
    set: {X: 2}
    expect: {Root: 1.414213562373095049}
  - name: A product may pass 64 bits
    set: {X: 4294967296, Y: 4294967296}
    expect: {Product: 18446744073709551616}
  - name: A product may not reach 10^20
    set: {X: 10000000000, Y: 10000000000}
    expect: {Product: {error: overflow}}
  - name: A division that is not reached raises no error
    set: {X: 1, Y: 0}
    expect: {Guarded: false, Quotient: {error: division by zero}}
  - name: No value is not zero
    set: {X: -1}
    expect: {Positive: nil, Defaulted: 7, Doubled: {error: no value}}
  - name: A default does not hide a missing input
    expect: {Defaulted: {error: X}}
