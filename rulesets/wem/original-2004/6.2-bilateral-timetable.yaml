clauses:
  Scheduling Day:
    title: The day on which a Trading Day is scheduled
    text: Each Trading Day is scheduled on the calendar day before it starts.
    source: >-
      Wholesale Electricity Market Rules, Glossary, as implied by the comment to section 6.3B in the Amending Rules of 26 August
      2005
    readings:
      - >-
        No source prints the definition. The comment has submissions made for the following day, so weekends and holidays count
        too.
    formulas:
      SchedulingDay(d in TradingDay):
        about: The calendar day before the Trading Day starts.
        type: date
        is: addDays(d, -1)
      TradingDayWeekday(d in TradingDay):
        about: The day of the week on which the Trading Day starts.
        type: text
        values: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
        is: |
          let n = weekday(d);
          if n == 1 { "Monday" } else if n == 2 { "Tuesday" } else if n == 3 { "Wednesday" } else if n == 4 { "Thursday" }
          else if n == 5 { "Friday" } else if n == 6 { "Saturday" } else { "Sunday" }

  "6.2.3":
    title: Acceptance of Bilateral Submissions
    text: >-
      By 09:00 on the Scheduling Day the IMO tells each Market Generator whether it has received and accepted a Bilateral
      Submission within the past 24 hours, and releases the bilateral quantities.
    source: Wholesale Electricity Market Rules, clause 6.2.3, as quoted in item 44 of the Amending Rules of 26 August 2005
    held: part
    timelines:
      BilateralAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether each Bilateral Submission is accepted, and release the quantities
        is: at(SchedulingDay(d), "09:00")
