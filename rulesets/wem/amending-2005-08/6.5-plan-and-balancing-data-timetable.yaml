clauses:
  "6.5.3A":
    title: Resubmitting a Resource Plan
    text: >-
      Resubmission ends at 12:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 13:00.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5.3A
    readings:
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      ResourcePlanResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent a revised Resource Plan, if it did.
        type: datetime
      ResourcePlanReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      ResourcePlanResubmissionDeadline(d in TradingDay):
        who: Market Participant
        what: Revise a Resource Plan that was rejected or not acknowledged
        is: at(SchedulingDay(d), "12:50")
      ResourcePlanResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Participant
        what: Stop resubmitting the Resource Plan
        is: min(ResourcePlanResubmissionDeadline(d), ResourcePlanReceiptConfirmedAt(p, d) ?? ResourcePlanResubmissionDeadline(d))
      ResourcePlanReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Participant
        what: Ask whether the revised Resource Plan arrived
        is: if has(ResourcePlanResubmittedAt(p, d)) { addMinutes(ResourcePlanResubmittedAt(p, d), 5) } else { nil }
      ResourcePlanResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether a revised Resource Plan is accepted
        follows: [ResourcePlanResubmissionDeadline]
        is: at(SchedulingDay(d), "13:00")

  "6.5A.1":
    title: When Balancing Data is submitted
    text: >-
      Generators, and customers with Dispatchable or Curtailable Loads, may submit Balancing Data from 11:00 to noon on the
      Scheduling Day. Western Power may not.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5A.1
    timelines:
      BalancingDataSubmissionOpens(d in TradingDay):
        who: Market Participant
        what: Balancing Data may be submitted from this time
        is: at(SchedulingDay(d), "11:00")
      BalancingDataSubmissionCloses(d in TradingDay):
        who: Market Participant
        what: Submit any Balancing Data
        follows: [BalancingDataSubmissionOpens]
        is: at(SchedulingDay(d), "12:00")

  "6.5A.2":
    title: Acceptance of Balancing Data
    text: By 12:30 on the Scheduling Day the IMO tells each submitter whether its Balancing Data meets clause 6.11A.2.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5A.2
    timelines:
      BalancingDataAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether each Balancing Data Submission is accepted
        follows: [BalancingDataSubmissionCloses]
        is: at(SchedulingDay(d), "12:30")

  "6.5A.4":
    title: Resubmitting Balancing Data
    text: >-
      Resubmission ends at 12:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 13:00.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5A.4
    readings:
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      BalancingDataResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent revised Balancing Data, if it did.
        type: datetime
      BalancingDataReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      BalancingDataResubmissionDeadline(d in TradingDay):
        who: Market Participant
        what: Revise Balancing Data that was rejected or not acknowledged
        follows: [BalancingDataAcceptanceDeadline]
        is: at(SchedulingDay(d), "12:50")
      BalancingDataResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Participant
        what: Stop resubmitting Balancing Data
        is: |
          min(BalancingDataResubmissionDeadline(d), BalancingDataReceiptConfirmedAt(p, d) ?? BalancingDataResubmissionDeadline(d))
      BalancingDataReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Participant
        what: Ask whether the revised Balancing Data arrived
        is: if has(BalancingDataResubmittedAt(p, d)) { addMinutes(BalancingDataResubmittedAt(p, d), 5) } else { nil }
      BalancingDataResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether revised Balancing Data is accepted
        follows: [BalancingDataResubmissionDeadline]
        is: at(SchedulingDay(d), "13:00")

  "6.5A.5":
    title: Use of Standing Balancing Data
    text: >-
      If no Balancing Data has been accepted by 13:00 on the Scheduling Day, the participant's standing prices are used for the
      merit order and for Dispatch Instruction Payments.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5A.5
    timelines:
      StandingBalancingDataConversionTime(d in TradingDay):
        who: IMO
        what: Take up Standing Balancing Data
        is: at(SchedulingDay(d), "13:00")

  "6.5B.1":
    title: When Standing Balancing Data is submitted
    text: A Market Participant may submit Standing Balancing Data once, from 13:00 to 14:00 on any day.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5B.1
    readings:
      - The times in section 6.5B are given for the day on which the submission is made.
    timelines:
      StandingBalancingDataOpens(d in TradingDay):
        who: Market Participant
        what: Standing Balancing Data may be submitted from this time
        is: at(d, "13:00")
      StandingBalancingDataCloses(d in TradingDay):
        who: Market Participant
        what: Submit any Standing Balancing Data
        follows: [StandingBalancingDataOpens]
        is: at(d, "14:00")

  "6.5B.2":
    title: Acceptance of Standing Balancing Data
    text: By 14:15 the IMO says whether that day's Standing Balancing Data meets clause 6.11A.2.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5B.2
    timelines:
      StandingBalancingDataAcceptanceDeadline(d in TradingDay):
        who: IMO
        what: Say whether Standing Balancing Data is accepted
        is: at(d, "14:15")

  "6.5B.4":
    title: Resubmitting Standing Balancing Data
    text: >-
      Resubmission ends at 14:50, or sooner once the IMO confirms receipt. The participant asks about receipt within 5 minutes
      of each attempt. The IMO gives its decision by 15:00.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5B.4
    readings:
      - Paragraph (a) cites (c) for the confirmation of receipt. It is read as (d).
    inputs:
      StandingBalancingDataResubmittedAt(p in Participant, d in TradingDay):
        about: When the Participant last sent revised Standing Balancing Data, if it did.
        type: datetime
      StandingBalancingDataReceiptConfirmedAt(p in Participant, d in TradingDay):
        about: When the IMO confirmed receipt of the revision, if it did.
        type: datetime
    timelines:
      StandingBalancingDataResubmissionDeadline(d in TradingDay):
        who: Market Participant
        what: Revise Standing Balancing Data that was rejected or not acknowledged
        is: at(d, "14:50")
      StandingBalancingDataResubmissionEnds(p in Participant, d in TradingDay):
        who: Market Participant
        what: Stop resubmitting Standing Balancing Data
        is: |
          let deadline = StandingBalancingDataResubmissionDeadline(d);
          min(deadline, StandingBalancingDataReceiptConfirmedAt(p, d) ?? deadline)
      StandingBalancingDataReceiptCheckDeadline(p in Participant, d in TradingDay):
        who: Market Participant
        what: Ask whether the revised Standing Balancing Data arrived
        is: |
          if has(StandingBalancingDataResubmittedAt(p, d)) { addMinutes(StandingBalancingDataResubmittedAt(p, d), 5) } else { nil }
      StandingBalancingDataResubmissionAnswerDeadline(d in TradingDay):
        who: IMO
        what: Say whether revised Standing Balancing Data is accepted
        is: at(d, "15:00")

  "6.5B.5":
    title: When Standing Balancing Data starts
    text: >-
      Accepted Standing Balancing Data is used from the next Scheduling Day, under clause 2.34.14(a). So it first serves the
      Trading Day that starts two days after it was accepted.
    source: Amending Rules of 26 August 2005, item 47, clause 6.5B.5
    timelines:
      StandingBalancingDataFirstTradingDay(d in TradingDay):
        who: IMO
        what: First Trading Day served by Standing Balancing Data accepted on this day
        is: addDays(d, 2)
