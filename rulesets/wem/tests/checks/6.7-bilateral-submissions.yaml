tests:
  - name: Bilateral entries are whole, signed, precise, balanced and within their contracts
    source: Clauses 6.7.1 to 6.7.3. At 08:30, 50 - 30.001 - 20 is not zero.
    on: [consolidated-2022, tranche-6]
    submission: BilateralSubmission
    document: |
      Participant,TradingInterval,Entry,BilateralParty,BilateralQuantity
      EAST,2024-03-01T08:00,1,EAST,50.125
      EAST,2024-03-01T08:00,2,WEST,-30
      EAST,2024-03-01T08:00,3,NORTH,-20.125
      EAST,2024-03-01T08:30,1,EAST,50
      EAST,2024-03-01T08:30,2,WEST,-30.001
      EAST,2024-03-01T08:30,3,NORTH,-20
      EAST,2024-03-01T09:00,1,EAST,-0.0001
      EAST,2024-03-01T09:00,2,WEST,0
      EAST,2024-03-01T09:30,1,EAST,
      EAST,2024-03-01T09:30,2,,-5
      EAST,2024-03-01T10:00,1,EAST,0
    given:
      BilateralContractQuantity(EAST, WEST, 2024-03-01T08:00): 30
      BilateralContractQuantity(EAST, WEST, 2024-03-01T08:30): 30
    expect:
      bilateral-balances(EAST, 2024-03-01T08:00): passes
      bilateral-balances(EAST, 2024-03-01T08:30): breaks
      bilateral-balances(EAST, 2024-03-01T10:30): not run
      bilateral-sign(EAST, 2024-03-01T08:00, 2): passes
      bilateral-sign(EAST, 2024-03-01T10:00, 1): passes
      bilateral-sign(EAST, 2024-03-01T09:00, 1): breaks
      bilateral-sign(EAST, 2024-03-01T09:00, 2): breaks
      bilateral-precision(EAST, 2024-03-01T08:00, 1): passes
      bilateral-precision(EAST, 2024-03-01T09:00, 1): breaks
      bilateral-entry-has-quantity(EAST, 2024-03-01T08:00, 1): passes
      bilateral-entry-has-quantity(EAST, 2024-03-01T09:30, 1): breaks
      bilateral-entry-has-party(EAST, 2024-03-01T08:00, 1): passes
      bilateral-entry-has-party(EAST, 2024-03-01T09:30, 2): breaks
      bilateral-within-contract(EAST, 2024-03-01T08:00, 1): not run
      bilateral-within-contract(EAST, 2024-03-01T08:00, 2): passes
      bilateral-within-contract(EAST, 2024-03-01T08:30, 2): {breaks: 30}
      bilateral-within-contract(EAST, 2024-03-01T08:00, 3): {error: "BilateralContractQuantity(EAST, NORTH, 2024-03-01T08:00) is missing"}

  - name: Bilateral data may come at any time before the cutoff
    source: Clauses 6.2.1 and 6.2.2A
    on: consolidated-2022
    submission: BilateralSubmission
    document: &received |
      Participant,TradingDay,BilateralSubmissionReceivedAt
      EARLY,2024-03-01,2024-02-22T07:59
      FIRST,2024-03-01,2024-02-22T08:00
      LATE,2024-03-01,2024-02-29T08:50
      UNTIMED,2024-03-01,
    set: {BilateralSubmissionCutoff: 2024-02-29T08:50}
    expect:
      bilateral-in-time(EARLY, 2024-03-01): passes
      bilateral-in-time(LATE, 2024-03-01): {breaks: 2024-02-29T08:50}
      bilateral-in-time(UNTIMED, 2024-03-01): undecided

  - name: Under Tranche 6 bilateral data may not come before 08:00, seven days before the Scheduling Day
    source: Clauses 6.2.1 and 6.2.2A. The Scheduling Day is 29 February.
    on: tranche-6
    submission: BilateralSubmission
    document: *received
    set: {BilateralSubmissionCutoff: 2024-02-29T08:50}
    expect:
      bilateral-in-time(EARLY, 2024-03-01): {breaks: 2024-02-22T08:00}
      bilateral-in-time(FIRST, 2024-03-01): passes
      bilateral-in-time(LATE, 2024-03-01): {breaks: 2024-02-29T08:50}

  - name: Standing bilateral data must meet section 6.7
    source: Clause 6.2A.2
    on: [consolidated-2022, tranche-6]
    submission: Records
    document: |
      Participant,TradingDay,StandingBilateralSubmissionHeld,Entry,BilateralParty,BilateralQuantity
      EAST,2024-03-01,true,1,EAST,10
      EAST,2024-03-01,true,2,WEST,-10
      WEST,2024-03-01,true,1,WEST,10
      NORTH,2024-03-01,true,,,
      SOUTH,2024-03-01,false,,,
    expect:
      standing-bilateral-accepted(EAST, 2024-03-01): passes
      standing-bilateral-accepted(WEST, 2024-03-01): breaks
      standing-bilateral-accepted(NORTH, 2024-03-01): breaks
      standing-bilateral-accepted(SOUTH, 2024-03-01): not run

  - name: Standing data starts on a day that is still open, and bilateral data within four weeks
    source: Clauses 6.6.1(c)(v) and 6.7.1(b)(ii). 2 February is 28 days before 1 March 2024.
    on: consolidated-2022
    submission: Records
    document: |
      StandingSubmission,StandingSubmissionStartDate,StandingBilateralReceivedAt,StandingSTEMReceivedAt
      GOOD,2024-03-01,2024-02-02T12:00,2024-02-29T10:49
      FAR,2024-03-01,2024-02-01T12:00,
      LATE,2024-03-01,2024-02-29T08:50,2024-02-29T10:50
    set: {BilateralSubmissionCutoff: 2024-02-29T08:50, STEMSubmissionCutoff: 2024-02-29T10:50}
    expect:
      standing-bilateral-start(GOOD): passes
      standing-bilateral-start(FAR): breaks
      standing-bilateral-start(LATE): breaks
      standing-stem-start(GOOD): passes
      standing-stem-start(LATE): breaks
