tests:
  - name: Three chapters commence in 2004, parts of two in 2005 and the rest in 2006
    source: Government Gazette No. 171 of 2005, the table after clause 1.8.6
    on: amending-2005-08
    expect:
      ChapterCommencement(Chapter4): 2004-10-05
      ChapterCommencement(Chapter10): 2006-07-01
      ChapterCommencement(Chapter11): 2004-10-05
      EarlyPartsCommencement(Chapter2): 2005-01-04
      EarlyPartsCommencement(Chapter9): nil
  - name: Chapter 4 and section 2.30B are amended from gazettal, before the market's chapters start
    source: Worked independently. Five Business Days before Saturday 1 October 2005, with a holiday on Monday 26 September.
    on: 2005-09-09
    given:
      HasTemperatureMethod(MILL): false
    expect:
      IRCRPublicationDeadline(2005-10): 2005-09-23T17:00
      SiteTemperature(MILL, 2005-10-01): 41
  - name: Chapter 6 starts on 1 July 2006 with the amendments of 2005 already made
    source: Government Gazette No. 171 of 2005, items 44(2), 44(7) and 52(2)
    on: 2006-07-01
    expect:
      BilateralAcceptanceDeadline(2006-07-03): 2006-07-02T08:35
      BilateralVerificationCutoff(2006-07-03): 2006-07-02T08:50
      DispatchMeritOrderDeadline(2006-07-03): 2006-07-02T13:30
