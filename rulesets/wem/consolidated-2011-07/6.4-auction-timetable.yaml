clauses:
  "6.4.6":
    title: Extending the timetable
    text: >-
      After a software failure or late information, the IMO may extend the Scheduling Day's times by up to two hours. The STEM
      Submission Cutoff must stay at least 50 minutes after submissions open.
    source: Wholesale Electricity Market Rules, clause 6.4.6, in the IMO's extract of July 2011
    readings:
      - The 50 minutes are read as a least length, as the 2022 text says of its own windows. The usual times are data.
    inputs:
      ExtendedSTEMSubmissionOpens(d in TradingDay):
        about: When STEM Submissions open under the extension.
        type: datetime
      ExtendedSTEMSubmissionCutoff(d in TradingDay):
        about: The STEM Submission Cutoff as extended, if it was.
        type: datetime
    formulas:
      STEMCutoffExtensionAllowed(d in TradingDay):
        about: True if the extended cutoff keeps both limits.
        type: boolean
        is: |
          EarliestExtendedSTEMCutoff(d) <= ExtendedSTEMSubmissionCutoff(d) and ExtendedSTEMSubmissionCutoff(d) <= LatestExtendedSTEMCutoff(d)
    timelines:
      EarliestExtendedSTEMCutoff(d in TradingDay):
        who: IMO
        what: Earliest time for an extended STEM Submission Cutoff
        is: addMinutes(ExtendedSTEMSubmissionOpens(d), 50)
      LatestExtendedSTEMCutoff(d in TradingDay):
        who: IMO
        what: Latest time for an extended STEM Submission Cutoff
        is: addHours(STEMSubmissionCutoff(d), 2)
