title: Wholesale Electricity Market Rules 2004
status: made
made: 2004-10-05
gazetted: 2004-10-05
commences: 2004-10-05
source: The earlier wording that the Amending Rules in Government Gazette No. 171 of 9 September 2005 quote or imply
note: >-
  Only fragments are held. The sources do not say when these rules were made or gazetted, so their first commencement stands
  for both dates. Chapters start as the table after clause 1.8.6 provides; chapter 10, whose early parts the table does not
  name, is taken to start whole on 1 July 2006, and an appendix starts with the chapter that uses it. The table's 1 July 2006 was
  the planned start of the market. Trading really began on 21 September 2006.
parts:
  "2": 2006-07-01
  "2.1": 2005-01-04
  "2.2": 2005-01-04
  "2.12": 2005-01-04
  "2.17": 2005-01-04
  "2.18": 2005-01-04
  "2.19": 2005-01-04
  "2.20": 2005-01-04
  "2.21": 2005-01-04
  "2.22": 2005-01-04
  "2.23": 2005-01-04
  "2.28": 2005-01-04
  "2.29": 2005-01-04
  "2.30": 2005-01-04
  "2.31": 2005-01-04
  "2.32": 2005-01-04
  "2.33": 2005-01-04
  "2.34": 2005-01-04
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
