tests:
  - name: A month that straddles the rise is billed at both rates
    source: 12 tonnes a day, for 10 days at $1.25 and 21 days at $1.50
    data:
      - |
        Vessel,Month,Owner,Tonnes
        GULL,2021-07,NORTH,10
        TERN,2021-07,NORTH,2
    expect:
      Dues(NORTH, 2021-07-10): 15
      Dues(NORTH, 2021-07-11): 18
      Bill(NORTH, 2021-07): 528

  - name: Weekends do not count toward the time to pay
    source: 31 July 2021 is a Saturday, so the tenth business day is the second Friday after it
    expect:
      PaymentDue(2021-07): 2021-08-13
