clauses:
  "6.3B.1":
    title: When STEM Submissions are made
    text: A Market Participant may submit STEM Submission data for a Trading Day during a set window.
    source: Wholesale Electricity Market Rules, clause 6.3B.1, as cited in clause 6.4.6 of the IMO's extract of July 2011
    held: none
    readings:
      - >-
        Clause 6.4.6 cites paragraphs (a) and (b) and a 50 minute window. The 2005 clause has no paragraphs and a 30 minute
        window, so it had been replaced. The times are data.
    inputs:
      STEMSubmissionOpens(d in TradingDay):
        about: When the window for STEM Submissions opens, before any extension.
        type: datetime
      STEMSubmissionCutoff(d in TradingDay):
        about: When the window for STEM Submissions closes, before any extension.
        type: datetime
