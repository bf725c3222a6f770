clauses:
  "6.2.1":
    title: When Bilateral Submissions are made
    text: A Market Generator may submit Bilateral Submission data for a Trading Day during a set window.
    source: Wholesale Electricity Market Rules, clause 6.2.1, as cited in clause 6.2.4B of the IMO's extract of July 2011
    held: none
    readings:
      - The times are not printed, so they are data.
    inputs:
      BilateralSubmissionOpens(d in TradingDay):
        about: When the window for Bilateral Submissions opens.
        type: datetime
      BilateralSubmissionCutoff(d in TradingDay):
        about: When the window for Bilateral Submissions closes, before any extension.
        type: datetime

  "6.2.4A": repealed

  "6.2.4B":
    title: Cancelling bilateral data
    text: A Market Generator may cancel its bilateral data for any Trading Interval during the window in clause 6.2.1.
    source: Wholesale Electricity Market Rules, clause 6.2.4B, in the IMO's extract of July 2011
    timelines:
      BilateralCancellationOpens(d in TradingDay):
        who: Market Generator
        what: Bilateral data may be cancelled from this time
        is: BilateralSubmissionOpens(d)
      BilateralCancellationDeadline(d in TradingDay):
        who: Market Generator
        what: Cancel any unwanted bilateral data
        is: BilateralSubmissionCutoff(d)
