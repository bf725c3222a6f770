clauses:
  "6.9.4":
    title: Participants with no STEM Submission
    text: >-
      No STEM Bids, STEM Offers or MCAP Price Curve are determined for a participant that has no STEM Submission for the Trading
      Interval.
    source: Amending Rules of 26 August 2005, item 50, clause 6.9.4
    formulas:
      InSTEMAuction(p in Participant, t in TradingInterval):
        about: True if bids and offers are determined for the Participant.
        type: boolean
        is: STEMSubmissionExists(p, t)
      InMCAPPriceCurve(p in Participant, t in TradingInterval):
        about: True if the Participant's supply counts toward the MCAP Price Curve.
        type: boolean
        is: STEMSubmissionExists(p, t)
