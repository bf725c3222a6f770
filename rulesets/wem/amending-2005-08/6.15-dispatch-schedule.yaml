clauses:
  "6.15.1":
    title: The Dispatch Schedule
    text: >-
      This clause sets the Dispatch Schedule of a Dispatchable Load, or of a Scheduled Generator that is not under test, unless it
      belongs to Western Power.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.15.1
    held: part
    readings:
      - The gazette prints only the opening words, so the formula starts with the text of July 2011.
  "6.15.2":
    title: Facilities scheduled at their meter
    text: The Dispatch Schedule equals the Metered Schedule for a Scheduled Generator that is under test.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.15.2
    held: part
    readings:
      - The gazette prints only this item of the list, so the formula starts with the text of July 2011.
