clauses:
  "1.8.6":
    title: When each chapter commences
    text: >-
      Chapters 1, 4 and 11 commence on 5 October 2004 and the others on 1 July 2006. Parts of two chapters start early, on
      4 January 2005. In chapter 2 they are sections 2.1, 2.2, 2.12, 2.17 to 2.23 and 2.28 to 2.34. The other is chapter 10.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 1, the table after clause 1.8.6
    held: part
    readings:
      - The table does not say which parts of chapter 10 start early, so that chapter is applied from 1 July 2006.
      - >-
        The instrument took effect on gazettal, yet it amends chapters that had not commenced. Each such amendment applies from
        the start of its chapter. Sections 2.30A to 2.30C lie within 2.28 to 2.34.
    timelines:
      ChapterCommencement(c in Chapter):
        about: The day from which the whole chapter is in force.
        who: Rule Participants
        what: The whole chapter commences
        is: if c in ["Chapter1", "Chapter4", "Chapter11"] { date("2004-10-05") } else { date("2006-07-01") }
      EarlyPartsCommencement(c in Chapter):
        about: The day from which the chapter's early parts are in force; no value if it has none.
        who: Rule Participants
        what: Parts of the chapter commence
        is: if c in ["Chapter2", "Chapter10"] { date("2005-01-04") } else { nil }
