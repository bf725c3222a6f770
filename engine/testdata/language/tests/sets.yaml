tests:
  - name: Forms run over the members in order of name, and ties keep that order
    data:
      - |
        Vessel,Owner,Size,Price
        V10,NORTH,4,20
        V9,NORTH,7,20
        GULL,SOUTH,1,30
        TERN,NORTH,9,10
      - |
        Operator
        EAST
    expect:
      Total: 21
      Fleet(NORTH): 20
      Fleet(EAST): 0
      Least(NORTH): 4
      Least(EAST): {error: no members}
      Mean: 5.25
      Median: 5.5
      Prices: 3
      SecondPrice: 20
      SecondLargest: 7
      Place(V9): 1
      Place(V10): 2
      Place(TERN): 3
      Place(GULL): nil
      Running(V9): 16
      Running(V10): 20
      Dearest: GULL
  - name: Only the total of a sum need be in range
    given:
      Size(A): 90000000000000000000
      Size(B): 90000000000000000000
      Size(C): -90000000000000000001
    expect: {Total: 89999999999999999999}
  - name: Every member of any needs its data
    given: {Size(A): 9, Price(B): 1}
    expect: {AnyLarge: {error: Size}}
  - name: A list has gaps and a length of its own
    given:
      Bid(A, 1): 5
      Bid(A, 2): 3
      Bid(A, 4): 5
      Bid(B, 1): 8
    expect:
      Bids(A): 13
      Step(A, 1): 3
      Step(A, 2): 5
      Step(A, 3): nil
      Step(B, 2): nil
