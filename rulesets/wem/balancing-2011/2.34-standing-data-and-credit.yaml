clauses:
  "2.34.14":
    edit: true
    source: Balancing Market draft rules of 2011, clause 2.34.14
    words:
      - {from: "Submissions, commitment costs, Standing Balancing Data and", to: Submissions and}
    formulas:
      StandingDataStartsNextDay(c in StandingDataChange):
        about: True for a kind of change that has a set starting time.
        is: |
          StandingDataKind(c) in ["Standing STEM Submission", "Standing Bilateral Submission", "Standing Resource Plan Submission",
            "Dual Fuel"]
  "2.37.4":
    edit: true
    source: Balancing Market draft rules of 2011, clause 2.37.4
    words:
      - {from: MCAP, to: Balancing Prices}
    formulas:
      CreditHistoryMeanPrice(m in TradingMonth):
        about: The mean price of Balancing that the IMO weighs when it sets a limit in this month.
        unit: $/MWh
        is: mean(t in between(TradingInterval, max(prev(m, 48), FirstMonthOfPriceHistory), prev(m)), BalancingPrice(t))
