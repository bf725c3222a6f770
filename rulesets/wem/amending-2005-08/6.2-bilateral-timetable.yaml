clauses:
  "6.2.1":
    title: When Bilateral Submissions are made
    text: A Market Generator may make one Bilateral Submission for a Trading Day, by 08:00 on the Scheduling Day.
    source: Amending Rules of 26 August 2005, item 44, comment to section 6.2
    held: none
    readings:
      - >-
        Only a comment describes the window. It names no opening hour, and its Wednesday start would leave the first days of the
        week much less than the week's notice described elsewhere. No times are encoded. The comment does show that the Trading
        Week starts on Friday.

  "6.2.3":
    edit: true
    words:
      - from: 09:00
        to: 08:35
      - from: within the past 24 hours
        to: for the Trading Day
    source: Amending Rules of 26 August 2005, item 44, clause 6.2.3
    timelines:
      BilateralAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether each Bilateral Submission is accepted, and release the quantities
        is: at(SchedulingDay(d), "08:35")

  "6.2.4":
    title: Revised Bilateral Submissions
    text: >-
      A Market Generator whose Bilateral Submission is rejected or goes unacknowledged may send a revised one until 08:50 on the
      Scheduling Day.
    source: Amending Rules of 26 August 2005, item 44, clause 6.2.4
    timelines:
      BilateralResubmissionDeadline(d in TradingDay):
        who: Market Generator
        what: Revise a Bilateral Submission that was rejected or not acknowledged
        follows: [BilateralAcceptanceDeadline]
        is: at(SchedulingDay(d), "08:50")

  "6.2.4A":
    title: Resubmitting a Bilateral Submission
    text: >-
      Resubmission ends at 08:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 09:00.
    source: Amending Rules of 26 August 2005, item 44, clause 6.2.4A
    readings:
      - Paragraph (e) names a STEM Submission but tests it against section 6.7, so a Bilateral Submission is meant.
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      BilateralResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent a revised Bilateral Submission, if it did.
        type: datetime
      BilateralReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      BilateralResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Generator
        what: Stop resubmitting the Bilateral Submission
        is: min(BilateralResubmissionDeadline(d), BilateralReceiptConfirmedAt(p, d) ?? BilateralResubmissionDeadline(d))
      BilateralReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Generator
        what: Ask whether the revised Bilateral Submission arrived
        is: if has(BilateralResubmittedAt(p, d)) { addMinutes(BilateralResubmittedAt(p, d), 5) } else { nil }
      BilateralResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether a revised Bilateral Submission is accepted
        follows: [BilateralResubmissionDeadline]
        is: at(SchedulingDay(d), "09:00")

  "6.2.5":
    title: Faults in released bilateral data
    text: A participant that finds a fault in the released bilateral quantities tells the IMO before 08:50.
    source: Amending Rules of 26 August 2005, item 44, clause 6.2.5
    held: part
    timelines:
      BilateralQueryDeadline(d in TradingDay):
        who: Market Participant
        what: Raise any fault in the released bilateral quantities before this time
        is: at(SchedulingDay(d), "08:50")

  "6.2.6":
    title: Correcting released bilateral data
    text: >-
      If a query arrives before 08:50, the IMO compares what it released with what it was sent. It mends any error of its own
      before the STEM Auction and releases the quantities again.
    source: Amending Rules of 26 August 2005, item 44, clause 6.2.6
    inputs:
      BilateralQueryReceivedAt(p in Participant, d in TradingDay):
        about: When the IMO received the Participant's query, if there was one.
        type: datetime
    formulas:
      BilateralQueryInTime(p in Participant, d in TradingDay):
        about: True if the IMO must look into a query from the Participant.
        type: boolean
        is: has(BilateralQueryReceivedAt(p, d)) and BilateralQueryReceivedAt(p, d) < BilateralVerificationCutoff(d)
    timelines:
      BilateralVerificationCutoff(d in TradingDay):
        who: IMO
        what: Verify the released quantities for any query received before this time
        is: at(SchedulingDay(d), "08:50")
