tests:
  - name: A revision is sought five Business Days ahead, or on learning of it, and answered in three
    on: amending-2005-08
    data:
      - |
        StandingDataChange,StandingDataInaccurateFrom,StandingDataInaccuracyKnown,StandingDataReviewStarts
        FORESEEN,2007-03-09,2007-01-10,2007-01-24
        SUDDEN,2007-03-09,2007-03-08,2007-03-08
    expect:
      StandingDataRevisionDue(FORESEEN): 2007-03-01
      StandingDataRevisionDue(SUDDEN): 2007-03-08
      StandingDataDecisionDue(FORESEEN): 2007-01-30
  - name: In 2005 new commitment costs apply from 08:00 the next day, and bilateral submissions have no set time
    on: amending-2005-08
    data:
      - |
        StandingDataChange,StandingDataKind,StandingDataAccepted
        COSTS,Commitment Cost,2011-09-30
        BILATERAL,Standing Bilateral Submission,2011-09-30
    expect:
      RevisedStandingDataApplies(COSTS): 2011-10-01T08:00
      FirstDaySettledOnRevisedData(COSTS): 2011-10-02
      StandingDataStartsNextDay(BILATERAL): false
  - name: In 2011 both apply from 08:00 the next day
    on: consolidated-2011-07
    data:
      - |
        StandingDataChange,StandingDataKind,StandingDataAccepted
        COSTS,Commitment Cost,2011-09-30
        BILATERAL,Standing Bilateral Submission,2011-09-30
    expect:
      StandingDataStartsNextDay(COSTS): true
      RevisedStandingDataApplies(BILATERAL): 2011-10-01T08:00
      FirstDaySettledOnRevisedData(BILATERAL): 2011-10-02
  - name: The balancing draft takes commitment costs off the list
    on: balancing-2011
    data:
      - |
        StandingDataChange,StandingDataKind,StandingDataAccepted
        COSTS,Commitment Cost,2011-09-30
        BILATERAL,Standing Bilateral Submission,2011-09-30
    expect:
      RevisedStandingDataApplies(COSTS): nil
      StandingDataStartsNextDay(BILATERAL): true
  - name: A Credit Limit weighs as much of the last 48 months as there are prices for
    on: consolidated-2011-07
    set: {FirstMonthOfPriceHistory: 2011-07}
    data:
      - |
        TradingMonth,MCAP
        2011-07,30
        2011-08,50
    expect:
      CreditExposureDays: 70
      CreditExceedanceMonths: 48
      CreditHistoryMeanPrice(2011-09): 40
  - name: Under the balancing draft it weighs Balancing Prices, and no month before the 48
    on: balancing-2011
    set: {FirstMonthOfPriceHistory: 2012-07}
    fill: {BalancingPrice: 55}
    data:
      - |
        TradingMonth,BalancingPrice
        2012-07,900
    expect:
      CreditHistoryMeanPrice(2016-08): 55
  - name: The prudential factor was 0.84 as first made
    source: Government Gazette No. 171 of 2005, item 13(1)
    on: original-2004
    expect:
      PrudentialFactor: 0.84
  - name: The factor is 0.87 when chapter 2 commences, and sets the Trading Limit
    on: 2006-07-01
    given:
      CreditLimit(SHOP): 3000000
    expect:
      PrudentialFactor: 0.87
      TradingLimit(SHOP): 2610000
  - name: Nine days to suspend out of 69 to settle gives about 0.87
    source: Government Gazette No. 171 of 2005, the note after clause 2.39.2
    on: amending-2005-08
    within: 0.005
    set: {DaysToSuspend: 9, DaysToSettle: 69}
    expect:
      IndicativePrudentialFactor: 0.87
