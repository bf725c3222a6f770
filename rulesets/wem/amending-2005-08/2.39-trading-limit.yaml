clauses:
  "2.39.2":
    title: Prudential factor
    text: The prudential factor is 0.87.
    source: Government Gazette No. 171 of 2005, first Amending Rules, items 13(1) and 13(2)
    held: part
    note: >-
      Suspending a defaulter takes about 9 days, and a month is settled about 69 days after it starts. The factor leaves room
      for that share of a participant's exposure.
    readings:
      - The explanatory note's 1 - 9/69 comes to 0.8696. The clause states 0.87, and the stated figure is the one used.
    inputs:
      DaysToSuspend:
        about: The most days from a margin call to suspension; the note assumes 9.
        unit: day
      DaysToSettle:
        about: The most days from the start of a Trading Month to its settlement statement; the note assumes 69.
        unit: day
    formulas:
      PrudentialFactor:
        about: The part of its Credit Limit up to which a Market Participant may trade.
        unit: "1"
        is: 0.87
      IndicativePrudentialFactor:
        about: The factor that the explanatory note's method gives. No other rule uses it.
        unit: "1"
        is: 1 - DaysToSuspend / DaysToSettle
  "2.39.3":
    title: Trading Limit
    text: >-
      A Trading Limit is the Credit Limit times the prudential factor. A new factor has to leave enough room to suspend a
      participant that ignores a margin call before it owes more than its Credit Limit.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 13(3)
    readings:
      - The clause that defines the Trading Limit is not printed. The product described here is used, from 2005 only.
    inputs:
      CreditLimit(p in Participant):
        about: The Market Participant's Credit Limit.
        unit: $
    formulas:
      TradingLimit(p in Participant):
        about: The most that the Market Participant may owe before a margin call.
        unit: $
        is: PrudentialFactor * CreditLimit(p)
