clauses:
  "6.3B.1":
    title: When STEM Submissions are made
    text: >-
      A Market Participant may submit STEM Submission data for a Trading Day from when a published Week-Ahead Schedule covers
      that day until the STEM Submission Cutoff.
    source: Wholesale Electricity Market Rules, clause 6.3B.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - No source defines the STEM Submission Cutoff, so it is data.
    inputs:
      STEMSubmissionCutoff(d in TradingDay):
        about: When the window for STEM Submissions closes, before any extension.
        type: datetime
      WeekAheadSchedulePublishedAt(d in TradingDay):
        about: When a Week-Ahead Schedule first covered the Trading Day.
        type: datetime
    timelines:
      STEMSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: STEM Submissions may be made from this time
        is: WeekAheadSchedulePublishedAt(d)
      STEMSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Submit STEM data before this time
        is: ExtendedSTEMSubmissionCutoff(d) ?? STEMSubmissionCutoff(d)

  "6.3B.1A":
    title: Use of a Standing STEM Submission
    text: >-
      At the STEM Submission Cutoff, a participant's Standing STEM Submission becomes its STEM Submission if it has made no
      other.
    source: Wholesale Electricity Market Rules, clause 6.3B.1A, as shown in Tranche 6 Exposure Draft 1
    renumbers: "6.3B.7"
    inputs:
      StandingSTEMSubmissionHeld(p in Participant, d in TradingDay):
        about: True if a Standing STEM Submission is held that applies to the Trading Day.
        type: boolean
      STEMSubmissionHeld(p in Participant, d in TradingDay):
        about: True if AEMO holds a STEM Submission made for the Trading Day.
        type: boolean
    formulas:
      StandingSTEMSubmissionUsed(p in Participant, d in TradingDay):
        about: True if the standing data becomes the STEM Submission.
        type: boolean
        is: StandingSTEMSubmissionHeld(p, d) and not STEMSubmissionHeld(p, d)
    timelines:
      StandingSTEMConversionTime(d in TradingDay):
        who: AEMO
        what: Turn Standing STEM Submissions into STEM Submissions
        is: STEMSubmissionCloses(d)

  "6.3B.1B":
    title: Adjusting a Standing STEM Submission
    text: >-
      AEMO adjusts a Standing STEM Submission that fails section 6.6 before using it. It cuts the supply curve to the Maximum
      Supply Capability, from the highest price down. The Fuel Declaration stays as it was.
    source: Wholesale Electricity Market Rules, clause 6.3B.1B, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        Paragraph (a) cuts all pairs to a supply limit without naming a curve, and mends no other fault. It is applied to the
        supply curve alone, and changes no price.
    functions:
      keptWithin(limit, quantity, cumulative):
        about: What is left of a pair when a curve is cut to a limit, given the curve's total up to and including the pair.
        is: |
          if cumulative <= limit { quantity }
          else if cumulative - quantity < limit { limit - (cumulative - quantity) }
          else { nil }
    formulas:
      TrimmedSupplyQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: What is left of a supply pair once the curve is cut back; none if the pair is deleted.
        unit: MWh
        is: |
          if has(PortfolioSupplyPrice(p, t, k)) or has(PortfolioSupplyQuantity(p, t, k)) {
            keptWithin(MSC(p, t), PortfolioSupplyQuantity(p, t, k),
              running(k in Pair, has(PortfolioSupplyPrice(p, t, k)) or has(PortfolioSupplyQuantity(p, t, k)),
                PortfolioSupplyQuantity(p, t, k), by(PortfolioSupplyPrice(p, t, k))))
          } else { nil }
      AdjustedSupplyPairCount(p in Participant, t in TradingInterval):
        about: How many pairs the adjusted supply curve has.
        unit: "1"
        is: count(k in Pair, has(TrimmedSupplyQuantity(p, t, k)))
      AdjustedSupplyPrice(p in Participant, t in TradingInterval, k in Pair):
        about: The prices of the adjusted supply curve, rising.
        unit: $/MWh
        length: AdjustedSupplyPairCount(p, t)
        is: |
          nth(k, j in Pair, has(TrimmedSupplyQuantity(p, t, j)), PortfolioSupplyPrice(p, t, j), by(PortfolioSupplyPrice(p, t, j)))
      AdjustedSupplyQuantity(p in Participant, t in TradingInterval, k in Pair):
        about: The quantity at each price of the adjusted supply curve.
        unit: MWh
        length: AdjustedSupplyPairCount(p, t)
        is: |
          nth(k, j in Pair, has(TrimmedSupplyQuantity(p, t, j)), TrimmedSupplyQuantity(p, t, j), by(PortfolioSupplyPrice(p, t, j)))

  "6.3B.2": repealed

  "6.3B.3":
    title: Acceptance of STEM Submissions
    text: AEMO accepts STEM Submission data that meets section 6.6, and tells the participant the outcome.
    source: Wholesale Electricity Market Rules, clause 6.3B.3, as shown in Tranche 6 Exposure Draft 1
    inputs:
      STEMSubmissionReceivedAt(p in Participant, d in TradingDay):
        about: When AEMO received the Participant's STEM data.
        type: datetime
    formulas:
      STEMDataCompliant(p in Participant, d in TradingDay):
        about: True if the day has STEM data, and every interval included meets section 6.6.
        type: boolean
        is: |
          any(t in TradingInterval(d), STEMSubmissionExists(p, t))
          and all(t in TradingInterval(d), STEMSubmissionExists(p, t), STEMSubmissionValid(p, t))
      STEMSubmissionAccepted(p in Participant, d in TradingDay):
        about: True if the data arrived under clause 6.3B.1 and AEMO must accept it.
        type: boolean
        is: STEMSubmissionInTime(p, d) and STEMDataCompliant(p, d)
      STEMSubmissionInTime(p in Participant, d in TradingDay):
        about: True if the data arrived while submissions were open.
        type: boolean
        is: STEMSubmissionOpens(d) <= STEMSubmissionReceivedAt(p, d) and STEMSubmissionReceivedAt(p, d) < STEMSubmissionCloses(d)
    checks:
      stem-in-time:
        submission: STEMSubmission
        for: p in Participant, d in TradingDay
        must: STEMSubmissionInTime(p, d)
        value: STEMSubmissionReceivedAt(p, d)
        limit: |
          STEMSubmissionReceivedAt(p, d) < STEMSubmissionOpens(d) ? STEMSubmissionOpens(d) : STEMSubmissionCloses(d)
        says: STEM data must arrive while submissions are open.

  "6.3B.4":
    title: Release of STEM Submissions
    text: AEMO keeps each participant up to date with its STEM Submissions over the Week-Ahead Schedule Horizon.
    source: Wholesale Electricity Market Rules, clause 6.3B.4, as shown in Tranche 6 Exposure Draft 1
  "6.3B.5":
    title: Cancelling STEM data
    text: A Market Participant may cancel its STEM data for any Trading Interval before the STEM Submission Cutoff.
    source: Wholesale Electricity Market Rules, clause 6.3B.5, as shown in Tranche 6 Exposure Draft 1
    timelines:
      STEMCancellationDeadline(d in TradingDay):
        who: Market Participant
        what: Cancel any unwanted STEM data
        is: STEMSubmissionCloses(d)

  "6.3B.6":
    title: Effect of cancelling STEM data
    text: AEMO disregards cancelled STEM data and tells the participant that it has done so.
    source: Wholesale Electricity Market Rules, clause 6.3B.6, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        The text cites 6.3B.7A, and clause 6.3B.4 cites 6.3B.7B. Neither exists, and they are read as 6.3B.5 and 6.3B.6. The
        Standing STEM Submission in the last line is read as a STEM Submission.

  "6.3B.8":
    repealed: true
    source: Wholesale Electricity Market Rules, clause 6.3B.8, as shown in Tranche 6 Exposure Draft 1
    note: Section 6.3B now ends at 6.3B.6, and clause 6.9.4 no longer cites this record.

  "6.3C.1":
    title: When Standing STEM Submissions are made
    text: A Market Participant may submit Standing STEM Submission data at any time.
    source: Wholesale Electricity Market Rules, clause 6.3C.1, as shown in Tranche 6 Exposure Draft 1

  "6.3C.2": repealed

  "6.3C.3":
    title: Acceptance of Standing STEM Submissions
    text: AEMO accepts Standing STEM Submission data that meets section 6.6, and tells the participant the outcome.
    source: Wholesale Electricity Market Rules, clause 6.3C.3, as shown in Tranche 6 Exposure Draft 1
    readings:
      - Standing data is tested as the STEM data of a Trading Day that it would serve.
    formulas:
      StandingSTEMDataAccepted(p in Participant, d in TradingDay):
        about: True if AEMO must accept the day's STEM data as standing data.
        type: boolean
        is: STEMDataCompliant(p, d)
    checks:
      standing-stem-accepted:
        submission: Records
        each: StandingSTEMSubmissionHeld(p, d)
        when: StandingSTEMSubmissionHeld(p, d)
        must: StandingSTEMDataAccepted(p, d)
        says: Standing STEM data must meet section 6.6.

  "6.3C.4":
    title: When standing STEM data starts
    text: Accepted standing STEM data applies from the date that the submission names.
    source: Wholesale Electricity Market Rules, clause 6.3C.4, as shown in Tranche 6 Exposure Draft 1
    readings:
      - The text cites 6.6.1(e), which does not exist. It is read as 6.6.1(c)(v).
    inputs:
      StandingSubmissionStartDate(s in StandingSubmission):
        about: The first Trading Day that the standing submission is meant for.
        type: date
    timelines:
      StandingSTEMAppliesFrom(s in StandingSubmission):
        who: AEMO
        what: Start to use the standing STEM data
        is: start(StandingSubmissionStartDate(s))

  "6.3C.5": repealed
  "6.3C.6": repealed

  "6.3C.6A":
    title: Standing STEM data by day of the week
    text: Standing STEM data belongs to a day of the week, and serves only Trading Days that start on that day.
    source: Wholesale Electricity Market Rules, clause 6.3C.6A, as shown in Tranche 6 Exposure Draft 1
    inputs:
      StandingSubmissionWeekday(s in StandingSubmission):
        about: The day of the week that the standing submission is for.
        type: text
        values: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    formulas:
      StandingSTEMDataApplies(s in StandingSubmission, d in TradingDay):
        about: True if the standing data is for the Trading Day's day of the week.
        type: boolean
        is: StandingSubmissionWeekday(s) == TradingDayWeekday(d)

  "6.3C.7": repealed
  "6.3C.8": repealed

  "6.3C.9":
    edit: true
    words:
      - from: each Trading Day
        to: each Trading Interval
    source: Wholesale Electricity Market Rules, clause 6.3C.9, as shown in Tranche 6 Exposure Draft 1
