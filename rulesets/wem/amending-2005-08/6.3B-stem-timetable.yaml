clauses:
  "6.3B.1":
    title: When STEM Submissions are made
    text: A Market Participant may make one STEM Submission for a Trading Day, from 09:00 to 09:30 on the Scheduling Day.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.1
    timelines:
      STEMSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: STEM Submissions may be made from this time
        is: at(SchedulingDay(d), "09:00")
      STEMSubmissionCutoff(d in TradingDay):
        who: Market Participant
        what: Make the STEM Submission
        follows: [STEMSubmissionOpens]
        is: at(SchedulingDay(d), "09:30")

  "6.3B.2":
    title: Assessing a STEM Submission against capacity obligations
    text: The IMO compares a STEM Submission with the participant's Reserve Capacity Obligations at 41 degrees Celsius.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.2
    readings:
      - >-
        No method is given, so both sides of the comparison are data. A shortfall brings a warning and the chance to revise, not
        a rejection.
    inputs:
      ObligationAt41Degrees(p in Participant, t in TradingInterval):
        about: The Participant's Reserve Capacity Obligations at 41 degrees Celsius.
        unit: MW
      STEMSubmissionCapacity(p in Participant, t in TradingInterval):
        about: The capacity that the IMO finds the STEM Submission to make available.
        unit: MW
    formulas:
      STEMSubmissionCoversObligations(p in Participant, t in TradingInterval):
        about: True if the submission is consistent with the obligations.
        type: boolean
        is: STEMSubmissionCapacity(p, t) >= ObligationAt41Degrees(p, t)
    checks:
      stem-covers-obligations:
        submission: Records
        each: STEMSubmissionCapacity(p, t)
        must: STEMSubmissionCoversObligations(p, t)
        limit: ObligationAt41Degrees(p, t)
        says: A STEM Submission should cover the Reserve Capacity Obligations at 41 degrees, or refunds may follow.

  "6.3B.3":
    title: Acceptance of STEM Submissions
    text: >-
      By 09:35 on the Scheduling Day the IMO tells each participant whether a STEM Submission arrived, whether it meets section
      6.6, and how far it covers the participant's obligations.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.3
    timelines:
      STEMAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether each STEM Submission was received and accepted
        is: at(SchedulingDay(d), "09:35")

  "6.3B.5":
    title: Resubmitting a STEM Submission
    text: >-
      Resubmission ends at 09:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 10:00.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.5
    readings:
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      STEMResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent a revised STEM Submission, if it did.
        type: datetime
      STEMReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      STEMResubmissionDeadline(d in TradingDay):
        who: Market Participant
        what: Revise a STEM Submission that was rejected, queried or not acknowledged
        follows: [STEMAcceptanceDeadline]
        is: at(SchedulingDay(d), "09:50")
      STEMResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Participant
        what: Stop resubmitting the STEM Submission
        is: min(STEMResubmissionDeadline(d), STEMReceiptConfirmedAt(p, d) ?? STEMResubmissionDeadline(d))
      STEMReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Participant
        what: Ask whether the revised STEM Submission arrived
        is: if has(STEMResubmittedAt(p, d)) { addMinutes(STEMResubmittedAt(p, d), 5) } else { nil }
      STEMResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether a revised STEM Submission is accepted
        follows: [STEMResubmissionDeadline]
        is: at(SchedulingDay(d), "10:00")

  "6.3B.6":
    title: A revised STEM Submission prevails
    text: An accepted resubmission displaces the STEM Submission accepted earlier for that Trading Day.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.6
    inputs:
      FirstSTEMSubmissionAccepted(p in Participant, d in TradingDay):
        about: True if the IMO accepted a submission under clause 6.3B.3.
        type: boolean
      STEMResubmissionAccepted(p in Participant, d in TradingDay):
        about: True if the IMO accepted a revised submission under clause 6.3B.5.
        type: boolean
    formulas:
      PrevailingSTEMSubmission(p in Participant, d in TradingDay):
        about: Which of the day's submissions stands.
        type: text
        values: [Revised, First, None]
        is: if STEMResubmissionAccepted(p, d) { "Revised" } else if FirstSTEMSubmissionAccepted(p, d) { "First" } else { "None" }

  "6.3B.7":
    title: Use of a Standing STEM Submission
    text: >-
      At 10:00 on the Scheduling Day, a participant's Standing STEM Submission becomes its STEM Submission if no other has been
      accepted.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.7
    inputs:
      StandingSTEMSubmissionHeld(p in Participant, d in TradingDay):
        about: True if a Standing STEM Submission is held that applies to the Trading Day.
        type: boolean
    formulas:
      StandingSTEMSubmissionUsed(p in Participant, d in TradingDay):
        about: True if the standing data becomes the STEM Submission.
        type: boolean
        is: PrevailingSTEMSubmission(p, d) == "None" and StandingSTEMSubmissionHeld(p, d)
    timelines:
      StandingSTEMConversionTime(d in TradingDay):
        who: IMO
        what: Turn Standing STEM Submissions into STEM Submissions
        is: at(SchedulingDay(d), "10:00")

  "6.3B.8":
    title: Recording that no STEM Submission was made
    text: A participant with neither an accepted STEM Submission by 10:00 nor a standing one is recorded as having made none.
    source: Amending Rules of 26 August 2005, item 45, clause 6.3B.8
    readings:
      - >-
        The curves do not carry this record. Where the data has no record of acceptance and shows no standing submission, a
        submission exists if either portfolio curve has a pair, even one of zero quantity.
      - Supply the curves of whichever submission stands, a standing one too. A submission with no curves is read as empty.
    formulas:
      STEMSubmissionExists(p in Participant, t in TradingInterval):
        about: True if the Participant has a STEM Submission for the Trading Interval.
        type: boolean
        is: |
          let d = TradingDay(t);
          if (STEMResubmissionAccepted(p, d) ?? false) or (StandingSTEMSubmissionHeld(p, d) ?? false) { true }
          else if has(FirstSTEMSubmissionAccepted(p, d)) { PrevailingSTEMSubmission(p, d) != "None" or StandingSTEMSubmissionUsed(p, d) }
          else { SupplyCurvePairCount(p, t) > 0 or DemandCurvePairCount(p, t) > 0 }
