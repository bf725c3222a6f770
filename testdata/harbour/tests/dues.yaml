tests:
  - name: The rate rises on 2 July 2021
    source: 1.25 x 4, then 1.5 x 4
    given: {Owner(GULL): NORTH}
    set: {Tonnes: 4}
    expect:
      Dues(NORTH, 2021-07-01): 5
      Dues(NORTH, 2021-07-02): 6
  - name: The first five tonnes are free under the draft
    source: 1.5 x (7 - 5)
    on: allowance
    given:
      Owner(GULL): NORTH
      Tonnes(GULL, 2021-07-01): 7
    expect:
      Dues(NORTH, 2021-07-01): 3
