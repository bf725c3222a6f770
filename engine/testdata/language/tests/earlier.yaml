tests:
  - name: Each step of a recurrence is under its own day's rules
    given: {Opening(2021-06-28): true}
    fill: {Opening: false}
    expect:
      Held(2021-06-30): 3
      Held(2021-07-02): 23
      Opened(2021-07-02): 2021-06-28
  - name: A supplied cell stands in place of its formula
    on: original
    given: {Held(2021-06-30): 100}
    fill: {Opening: false}
    expect: {Held(2021-07-02): 102}
  - name: A recurrence may be a year of half-hours deep
    given: {Opening(2020-12-31): true}
    fill: {Opening: false}
    expect: {Count(2021-12-31T08:00): 17473}
  - name: A recurrence that runs back past the first rules is refused
    fill: {Opening: false}
    expect: {Held(2020-02-01): {error: in force}}
