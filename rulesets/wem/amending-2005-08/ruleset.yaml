title: Wholesale Electricity Market Rules, Amending Rules of 26 August 2005
status: made
made: 2005-08-26
gazetted: 2005-09-09
commences: gazettal
amends: original-2004
source: Western Australian Government Gazette No. 171 (Special), 9 September 2005, first instrument
note: >-
  The Minister's revision of most chapters before the market opened. It took effect on gazettal, but an amendment to a chapter
  that had not yet commenced starts with that chapter, on the date in the table after clause 1.8.6. Sections 2.30A to 2.30C lie
  within the range 2.28 to 2.34, which was already in force, and an appendix starts with the chapter that uses it. The table's
  1 July 2006 was the planned start of the market. Trading really began on 21 September 2006.
parts:
  "2": 2006-07-01
  "2.1": 2005-09-09
  "2.2": 2005-09-09
  "2.12": 2005-09-09
  "2.17": 2005-09-09
  "2.18": 2005-09-09
  "2.19": 2005-09-09
  "2.20": 2005-09-09
  "2.21": 2005-09-09
  "2.22": 2005-09-09
  "2.23": 2005-09-09
  "2.28": 2005-09-09
  "2.29": 2005-09-09
  "2.30": 2005-09-09
  "2.30A": 2005-09-09
  "2.30B": 2005-09-09
  "2.30C": 2005-09-09
  "2.31": 2005-09-09
  "2.32": 2005-09-09
  "2.33": 2005-09-09
  "2.34": 2005-09-09
  "3": 2006-07-01
  "5": 2006-07-01
  "6": 2006-07-01
  "7": 2006-07-01
  "8": 2006-07-01
  "9": 2006-07-01
  "10": 2006-07-01
  Appendix 2: 2006-07-01
  Appendix 6: 2006-07-01
  Appendix 7: 2006-07-01
