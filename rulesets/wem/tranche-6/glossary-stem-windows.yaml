clauses:
  Glossary:
    title: The results and information windows
    text: >-
      Each window is eight Trading Days, of which the first is the one being scheduled. The Bilateral Submission Results Window
      moves on at 08:00 each day, and the STEM Submission Results Window at 08:30. The STEM Submission Information Window
      belongs to a Scheduling Day.
    source: Tranche 6 Exposure Draft 1, Glossary
    held: part
    readings:
      - A results window is defined for a point in time. It is given here as at the start of each Trading Interval.
    timelines:
      BilateralResultsWindowFirstDay(t in TradingInterval):
        who: AEMO
        what: First Trading Day of the Bilateral Submission Results Window
        is: addDays(TradingDay(t), 1)
      BilateralResultsWindowLastDay(t in TradingInterval):
        who: AEMO
        what: Last Trading Day of the Bilateral Submission Results Window
        is: addDays(BilateralResultsWindowFirstDay(t), 7)
      STEMResultsWindowFirstDay(t in TradingInterval):
        who: AEMO
        what: First Trading Day of the STEM Submission Results Window
        is: addDays(TradingDay(addMinutes(start(t), -30)), 1)
      STEMResultsWindowLastDay(t in TradingInterval):
        who: AEMO
        what: Last Trading Day of the STEM Submission Results Window
        is: addDays(STEMResultsWindowFirstDay(t), 7)
      STEMInformationWindowLastDay(d in TradingDay):
        who: AEMO
        what: Last Trading Day of the STEM Submission Information Window that starts with this one
        is: addDays(d, 7)
