clauses:
  "2.34.14":
    title: When revised Standing Data applies
    text: >-
      Revised Standing STEM, Bilateral and Resource Plan Submissions, commitment costs, Standing Balancing Data and changes under
      clause 6.6.9 apply from 08:00 on the Scheduling Day after the IMO accepts them. The Trading Day that starts at that moment
      is still settled on the old data. Any other change applies as soon as it can.
    source: Balancing Market draft rules of 2011, existing clause 2.34.14
    readings:
      - Every calendar day is a Scheduling Day, so the one that follows is the day after the date of acceptance.
    inputs:
      StandingDataKind(c in StandingDataChange):
        about: What the change concerns. Dual Fuel is a change under clause 6.6.9.
        type: text
        values:
          - Standing STEM Submission
          - Standing Bilateral Submission
          - Standing Resource Plan Submission
          - Commitment Cost
          - Standing Balancing Data
          - Dual Fuel
          - Other
      StandingDataAccepted(c in StandingDataChange):
        about: The day on which the IMO accepted the change.
        type: date
    formulas:
      StandingDataStartsNextDay(c in StandingDataChange):
        about: True for a kind of change that has a set starting time.
        is: |
          StandingDataKind(c) in ["Standing STEM Submission", "Standing Bilateral Submission", "Standing Resource Plan Submission",
            "Commitment Cost", "Standing Balancing Data", "Dual Fuel"]
      FirstDaySettledOnRevisedData(c in StandingDataChange):
        about: The first Trading Day that is settled on the revised data.
        type: TradingDay
        is: if StandingDataStartsNextDay(c) { next(TradingDay(RevisedStandingDataApplies(c))) } else { nil }
    timelines:
      RevisedStandingDataApplies(c in StandingDataChange):
        about: When the IMO starts to use the revised data; no value for a kind that has no set time.
        who: IMO
        what: Start using the revised Standing Data
        is: if StandingDataStartsNextDay(c) { at(addDays(StandingDataAccepted(c), 1), "08:00") } else { nil }
  "2.37.4":
    title: Credit Limit
    text: >-
      The IMO sets a participant's Credit Limit at the most that it is expected to owe over any 70 days, at a level passed no
      more than once in 48 months. Among other things it weighs up to 48 months of MCAP and STEM prices, the participant's
      metered and contracted quantities, the settlement cycle and any past breach.
    source: Balancing Market draft rules of 2011, existing clause 2.37.4
    readings:
      - The clause lists what to weigh and gives no method, so the Credit Limit itself is data.
      - The months of history are the whole Trading Months before the one in which the limit is set.
    inputs:
      CreditLimit(p in Participant):
        about: The Market Participant's Credit Limit.
        unit: $
      FirstMonthOfPriceHistory:
        about: The first whole month for which there are prices.
        type: TradingMonth
    formulas:
      CreditExposureDays:
        about: The stretch over which the amount owed is measured.
        unit: day
        is: 70
      CreditExceedanceMonths:
        about: The number of months in which the limit may be expected to be passed once.
        unit: "1"
        is: 48
      CreditHistoryMeanPrice(m in TradingMonth):
        about: The mean price of Balancing that the IMO weighs when it sets a limit in this month.
        unit: $/MWh
        is: mean(t in between(TradingInterval, max(prev(m, 48), FirstMonthOfPriceHistory), prev(m)), MCAP(t))
