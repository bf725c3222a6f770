clauses:
  "6.2.1":
    title: When Bilateral Submissions are made
    text: >-
      A Market Participant may submit Bilateral Submission data for a Trading Day at any time before the Bilateral Submission
      Cutoff.
    source: Wholesale Electricity Market Rules, clause 6.2.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - No source defines the Bilateral Submission Cutoff, so it is data.
    inputs:
      BilateralSubmissionCutoff(d in TradingDay):
        about: When the window for Bilateral Submissions closes, before any extension.
        type: datetime
      ExtendedBilateralSubmissionCutoff(d in TradingDay):
        about: The Bilateral Submission Cutoff as AEMO extended it, if it did.
        type: datetime
    timelines:
      BilateralSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Submit bilateral data before this time
        is: ExtendedBilateralSubmissionCutoff(d) ?? BilateralSubmissionCutoff(d)

  "6.2.2":
    title: Use of a Standing Bilateral Submission
    text: >-
      At the Bilateral Submission Cutoff, a participant's Standing Bilateral Submission becomes its Bilateral Submission if it
      has made no other.
    source: Wholesale Electricity Market Rules, clause 6.2.2, as shown in Tranche 6 Exposure Draft 1
    inputs:
      StandingBilateralSubmissionHeld(p in Participant, d in TradingDay):
        about: True if AEMO holds standing bilateral data that applies to the Trading Day.
        type: boolean
      BilateralSubmissionHeld(p in Participant, d in TradingDay):
        about: True if AEMO holds a Bilateral Submission made for the Trading Day.
        type: boolean
    formulas:
      StandingBilateralSubmissionUsed(p in Participant, d in TradingDay):
        about: True if the standing data becomes the Bilateral Submission.
        type: boolean
        is: StandingBilateralSubmissionHeld(p, d) and not BilateralSubmissionHeld(p, d)
    timelines:
      StandingBilateralConversionTime(d in TradingDay):
        who: AEMO
        what: Turn Standing Bilateral Submissions into Bilateral Submissions
        is: BilateralSubmissionCloses(d)

  "6.2.2A":
    title: Acceptance of bilateral data
    text: >-
      AEMO accepts bilateral data that meets section 6.7 and arrives before the Bilateral Submission Cutoff. It tells the
      participant the outcome.
    source: Wholesale Electricity Market Rules, clause 6.2.2A, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        Without its mark-up, the text rejects data that was not received after the cutoff. The "not" is an insertion, and late
        data is rejected.
    inputs:
      BilateralSubmissionReceivedAt(p in Participant, d in TradingDay):
        about: When AEMO received the Participant's bilateral data.
        type: datetime
    formulas:
      BilateralSubmissionInTime(p in Participant, d in TradingDay):
        about: True if the data arrived while submissions were open.
        type: boolean
        is: BilateralSubmissionReceivedAt(p, d) < BilateralSubmissionCloses(d)
      BilateralSubmissionAccepted(p in Participant, d in TradingDay):
        about: True if AEMO must accept the data.
        type: boolean
        is: BilateralSubmissionInTime(p, d) and all(t in TradingInterval(d), BilateralSubmissionValid(p, t))
    checks:
      bilateral-in-time:
        submission: BilateralSubmission
        for: p in Participant, d in TradingDay
        must: BilateralSubmissionInTime(p, d)
        value: BilateralSubmissionReceivedAt(p, d)
        limit: BilateralSubmissionCloses(d)
        says: Bilateral data must arrive while submissions are open.

  "6.2.3":
    title: Release of bilateral quantities
    text: >-
      AEMO keeps each participant up to date with its bilateral quantities and counterparties over the Week-Ahead Schedule
      Horizon.
    source: Wholesale Electricity Market Rules, clause 6.2.3, as shown in Tranche 6 Exposure Draft 1

  "6.2.4": repealed

  "6.2.4B":
    title: Cancelling bilateral data
    text: A Market Participant may cancel its bilateral data for any Trading Interval before the Bilateral Submission Cutoff.
    source: Wholesale Electricity Market Rules, clause 6.2.4B, as shown in Tranche 6 Exposure Draft 1
    timelines:
      BilateralCancellationDeadline(d in TradingDay):
        who: Market Participant
        what: Cancel any unwanted bilateral data
        is: BilateralSubmissionCloses(d)

  "6.2.5":
    title: Effect of cancelling bilateral data
    text: AEMO disregards cancelled bilateral data and tells the participant that it has done so.
    source: Wholesale Electricity Market Rules, clause 6.2.5, as shown in Tranche 6 Exposure Draft 1

  "6.2.6": repealed

  "6.2.8":
    title: Notice of changed storage obligation intervals
    text: >-
      If a Trading Day's Electric Storage Resource Obligation Intervals differ from those published, AEMO tells the owners of
      storage at least an hour before the Bilateral Submission Cutoff.
    source: Wholesale Electricity Market Rules, clause 6.2.8, as shown in Tranche 6 Exposure Draft 1
    timelines:
      StorageObligationNoticeDeadline(d in TradingDay):
        who: AEMO
        what: Notify any change to the Electric Storage Resource Obligation Intervals
        is: addHours(BilateralSubmissionCloses(d), -1)

  "6.2A.2":
    title: Acceptance of standing bilateral data
    text: AEMO accepts standing bilateral data that meets section 6.7, and tells the participant the outcome.
    source: Wholesale Electricity Market Rules, clause 6.2A.2, as shown in Tranche 6 Exposure Draft 1
    readings:
      - Standing data is tested as the bilateral data of a Trading Day that it would serve.
    formulas:
      StandingBilateralDataAccepted(p in Participant, d in TradingDay):
        about: True if AEMO must accept the day's bilateral data as standing data.
        type: boolean
        is: all(t in TradingInterval(d), BilateralSubmissionValid(p, t))
    checks:
      standing-bilateral-accepted:
        submission: Records
        each: StandingBilateralSubmissionHeld(p, d)
        when: StandingBilateralSubmissionHeld(p, d)
        must: StandingBilateralDataAccepted(p, d) && TradingInterval(d).exists(t, has(BilateralQuantity(p, t, 1)))
        says: Standing bilateral data must have entries, and meet section 6.7.

  "6.2A.2A":
    title: When standing bilateral data starts
    text: Accepted standing bilateral data applies from the date that the submission names.
    source: Wholesale Electricity Market Rules, clause 6.2A.2A, as shown in Tranche 6 Exposure Draft 1
    inputs:
      StandingSubmissionStartDate(s in StandingSubmission):
        about: The first Trading Day that the standing submission is meant for.
        type: date
    timelines:
      StandingBilateralAppliesFrom(s in StandingSubmission):
        who: AEMO
        what: Start to use the standing bilateral data
        is: start(StandingSubmissionStartDate(s))

  "6.2A.3":
    title: Standing bilateral data by day of the week
    text: Standing bilateral data belongs to a day of the week, and serves only Trading Days that start on that day.
    source: Wholesale Electricity Market Rules, clause 6.2A.3, as shown in Tranche 6 Exposure Draft 1
    inputs:
      StandingSubmissionWeekday(s in StandingSubmission):
        about: The day of the week that the standing submission is for.
        type: text
        values: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    formulas:
      StandingBilateralDataApplies(s in StandingSubmission, d in TradingDay):
        about: True if the standing data is for the Trading Day's day of the week.
        type: boolean
        is: StandingSubmissionWeekday(s) == TradingDayWeekday(d)
