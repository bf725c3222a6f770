clauses:
  "6.3C.1":
    title: When Standing STEM Submissions are made
    text: A Market Participant may make one Standing STEM Submission from 13:00 to 14:00 on any day.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.1
    readings:
      - The times in section 6.3C are given for the day on which the submission is made.
    timelines:
      StandingSTEMSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: A Standing STEM Submission may be made from this time
        is: at(d, "13:00")
      StandingSTEMSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Make any Standing STEM Submission
        follows: [StandingSTEMSubmissionOpens]
        is: at(d, "14:00")

  "6.3C.2":
    title: Assessing a Standing STEM Submission against capacity obligations
    text: The IMO compares a Standing STEM Submission with the participant's Reserve Capacity Obligations at 41 degrees Celsius.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.2
    readings:
      - No method is given, so both sides of the comparison are data. A shortfall brings a warning, not a rejection.
    inputs:
      StandingSTEMSubmissionCapacity(p in Participant, t in TradingInterval):
        about: The capacity that the IMO finds the Standing STEM Submission to make available.
        unit: MW
    formulas:
      StandingSTEMCoversObligations(p in Participant, t in TradingInterval):
        about: True if the standing submission is consistent with the obligations.
        type: boolean
        is: StandingSTEMSubmissionCapacity(p, t) >= ObligationAt41Degrees(p, t)
    checks:
      standing-stem-covers-obligations:
        submission: Records
        each: StandingSTEMSubmissionCapacity(p, t)
        must: StandingSTEMCoversObligations(p, t)
        limit: ObligationAt41Degrees(p, t)
        says: A Standing STEM Submission should cover the Reserve Capacity Obligations at 41 degrees, or refunds may follow.

  "6.3C.3":
    title: Acceptance of Standing STEM Submissions
    text: >-
      By 14:15 the IMO says whether that day's Standing STEM Submission meets section 6.6, and how far it covers the
      participant's obligations over the next seven Trading Days.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.3
    timelines:
      StandingSTEMAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether each Standing STEM Submission is accepted
        follows: [StandingSTEMSubmissionCloses]
        is: at(d, "14:15")

  "6.3C.4":
    title: Revised Standing STEM Submissions
    text: >-
      A participant may revise a Standing STEM Submission that is rejected, falls short of its obligations or goes
      unacknowledged.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.4
    readings:
      - Here and in clause 6.3C.5 the revision is called a STEM Submission. A Standing STEM Submission is meant.

  "6.3C.5":
    title: Resubmitting a Standing STEM Submission
    text: >-
      Resubmission ends at 14:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 15:00.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.5
    readings:
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      StandingSTEMResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent a revised Standing STEM Submission, if it did.
        type: datetime
      StandingSTEMReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      StandingSTEMResubmissionDeadline(d in TradingDay):
        who: Market Participant
        what: Revise a Standing STEM Submission that was rejected, queried or not acknowledged
        follows: [StandingSTEMAcceptanceDeadline]
        is: at(d, "14:50")
      StandingSTEMResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Participant
        what: Stop resubmitting the Standing STEM Submission
        is: min(StandingSTEMResubmissionDeadline(d), StandingSTEMReceiptConfirmedAt(p, d) ?? StandingSTEMResubmissionDeadline(d))
      StandingSTEMReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Participant
        what: Ask whether the revised Standing STEM Submission arrived
        is: if has(StandingSTEMResubmittedAt(p, d)) { addMinutes(StandingSTEMResubmittedAt(p, d), 5) } else { nil }
      StandingSTEMResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether a revised Standing STEM Submission is accepted
        follows: [StandingSTEMResubmissionDeadline]
        is: at(d, "15:00")

  "6.3C.6":
    title: A revised Standing STEM Submission prevails
    text: An accepted resubmission displaces the Standing STEM Submission accepted earlier.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.6
    inputs:
      FirstStandingSTEMSubmissionAccepted(p in Participant, d in TradingDay):
        about: True if the IMO accepted a standing submission that day under clause 6.3C.3.
        type: boolean
      StandingSTEMResubmissionAccepted(p in Participant, d in TradingDay):
        about: True if the IMO accepted a revised one that day under clause 6.3C.5.
        type: boolean
    formulas:
      PrevailingStandingSTEMSubmission(p in Participant, d in TradingDay):
        about: Which of the day's standing submissions stands.
        type: text
        values: [Revised, First, None]
        is: |
          if StandingSTEMResubmissionAccepted(p, d) { "Revised" }
          else if FirstStandingSTEMSubmissionAccepted(p, d) { "First" } else { "None" }

  "6.3C.7":
    title: When a Standing STEM Submission starts
    text: >-
      An accepted Standing STEM Submission is used from the next Scheduling Day, under clause 2.34.14(a). So it first serves the
      Trading Day that starts two days after it was accepted.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.7
    timelines:
      StandingSTEMFirstTradingDay(d in TradingDay):
        who: IMO
        what: First Trading Day served by a Standing STEM Submission accepted on this day
        is: addDays(d, 2)

  "6.3C.8":
    title: Which standing data serves a Trading Interval
    text: >-
      The intervals of a Standing STEM Submission are numbered from 1 to 336 through the Trading Week. Interval r of day q uses
      number 48 x (q - 1) + r.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.8
    readings:
      - The gazette prints this clause as 6.2C.8, between 6.3C.7 and 6.3C.9.
      - Day 1 is Friday, on which the comment to section 6.2 starts the Trading Week.
    formulas:
      StandingSTEMIntervalNumber(t in TradingInterval):
        about: The place in a Standing STEM Submission that the Trading Interval uses.
        unit: "1"
        is: |
          let d = TradingDay(t);
          let q = daysBetween(firstDay(TradingWeek(d)), d) + 1;
          let r = minutesBetween(start(d), start(t)) / 30 + 1;
          48 * (q - 1) + r

  "6.3C.9":
    title: Standing data that overstates capability
    text: >-
      A participant whose Standing STEM Submission shows more than it can supply or consume must revise it, or override it with
      a valid STEM Submission for each Trading Day affected.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3C.9
    inputs:
      StandingSTEMSupply(p in Participant, t in TradingInterval):
        about: The most that the current Standing STEM Submission would supply.
        unit: MWh
      StandingSTEMConsumption(p in Participant, t in TradingInterval):
        about: The most that the current Standing STEM Submission would consume.
        unit: MWh
      AbleToSupply(p in Participant, t in TradingInterval):
        about: What the Participant is really able to supply.
        unit: MWh
      AbleToConsume(p in Participant, t in TradingInterval):
        about: What the Participant is really able to consume.
        unit: MWh
      StandingSTEMOverridden(p in Participant, t in TradingInterval):
        about: True if a valid STEM Submission takes the place of the standing data.
        type: boolean
    formulas:
      StandingSTEMWithinAbility(p in Participant, t in TradingInterval):
        about: True if the standing data needs no further action.
        type: boolean
        is: |
          (StandingSTEMSupply(p, t) <= AbleToSupply(p, t) and StandingSTEMConsumption(p, t) <= AbleToConsume(p, t))
          or StandingSTEMOverridden(p, t)
    checks:
      standing-stem-within-ability:
        submission: Records
        for: p in Participant, t in TradingInterval
        given: [StandingSTEMSupply, StandingSTEMConsumption]
        must: StandingSTEMWithinAbility(p, t)
        says: A Standing STEM Submission that overstates what can be supplied or consumed must be revised or overridden.
