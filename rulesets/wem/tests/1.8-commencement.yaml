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
