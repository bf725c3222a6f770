clauses:
  "2.34.2A":
    title: Keeping Standing Data accurate
    text: >-
      A Rule Participant seeks a revision as soon as it can once it knows that its Standing Data is wrong or breaks the rules,
      or will within five Business Days. Prices and the other data in clause 2.34.2B are excepted.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.34.2A
    readings:
      - No last day is set. The date given is the first on which the duty applies.
    inputs:
      StandingDataInaccurateFrom(c in StandingDataChange):
        about: The day from which the data is wrong or breaks the rules.
        type: date
      StandingDataInaccuracyKnown(c in StandingDataChange):
        about: The day on which the Rule Participant learnt of that.
        type: date
    timelines:
      StandingDataRevisionDue(c in StandingDataChange):
        about: The day from which the revision has to be sought without delay.
        who: Rule Participant
        what: Seek a revision of Standing Data
        is: max(StandingDataInaccuracyKnown(c), addDays(StandingDataInaccurateFrom(c), -5, BusinessDay))
  "2.34.8":
    title: Answer to a change of Standing Data
    text: The IMO accepts or rejects a change within three Business Days of the later of two dates. Standing submissions are excepted.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 12(6)
    held: part
    readings:
      - The printed words stop before the two dates, so the later of them is data.
    inputs:
      StandingDataReviewStarts(c in StandingDataChange):
        about: The later of the two dates from which the IMO's time runs.
        type: date
    timelines:
      StandingDataDecisionDue(c in StandingDataChange):
        about: The last day for the IMO's answer.
        who: IMO
        what: Accept or reject the change of Standing Data
        is: addDays(StandingDataReviewStarts(c), 3, BusinessDay)
  "2.34.14":
    title: When revised Standing Data applies
    text: >-
      Revised Standing STEM Submissions, commitment costs, Standing Balancing Data and changes under clause 6.6.9 apply from
      08:00 on the Scheduling Day after the IMO accepts them. The Trading Day that starts at that moment is still settled on the
      old data.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 12(7)
    held: part
    readings:
      - Every calendar day is a Scheduling Day, so the one that follows is the day after the date of acceptance.
    inputs:
      StandingDataKind(c in StandingDataChange):
        about: What the change concerns. Dual Fuel is a change under clause 6.6.9.
        type: text
        values:
          - Standing STEM Submission
          - Standing Bilateral Submission
          - Standing Resource Plan Submission
          - Commitment Cost
          - Standing Balancing Data
          - Dual Fuel
          - Other
      StandingDataAccepted(c in StandingDataChange):
        about: The day on which the IMO accepted the change.
        type: date
    formulas:
      StandingDataStartsNextDay(c in StandingDataChange):
        about: True for a kind of change that has a set starting time.
        is: StandingDataKind(c) in ["Standing STEM Submission", "Commitment Cost", "Standing Balancing Data", "Dual Fuel"]
      FirstDaySettledOnRevisedData(c in StandingDataChange):
        about: The first Trading Day that is settled on the revised data.
        type: TradingDay
        is: if StandingDataStartsNextDay(c) { next(TradingDay(RevisedStandingDataApplies(c))) } else { nil }
    timelines:
      RevisedStandingDataApplies(c in StandingDataChange):
        about: When the IMO starts to use the revised data; no value for a kind that has no set time.
        who: IMO
        what: Start using the revised Standing Data
        is: if StandingDataStartsNextDay(c) { at(addDays(StandingDataAccepted(c), 1), "08:00") } else { nil }
