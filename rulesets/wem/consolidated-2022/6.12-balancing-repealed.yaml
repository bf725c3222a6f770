clauses:
  "6.12.1":
    source: Tranche 6 Exposure Draft 1, clause 7.4.5 and the changes to chapter 6
    repealed: true
    note: >-
      The text of 2022 dispatches every Facility through a Real-Time Market, under a new chapter 7. The merit orders, administered
      prices and Dispatch Schedules of the first market have no place in it, nor has the settlement built on them, so those
      clauses are repealed here. The instruments that removed them, and their successors, are not held.
  "3.21A.14": repealed
  "4.25.10": repealed
  "6.14.1": repealed
  "6.14.1A": repealed
  "6.14.2": repealed
  "6.14.3": repealed
  "6.14.4": repealed
  "6.14.5": repealed
  "6.14.6": repealed
  "6.15.1": repealed
  "6.15.2": repealed
  "6.17.2": repealed
  "6.17.3": repealed
  "6.17.4": repealed
  "6.17.6": repealed
  "6.17.7": repealed
  "6.17.8": repealed
  "6.17.9": repealed
  "6.18.1": repealed
  "6.18.2": repealed
  "6.18.3": repealed
  "6.21.2": repealed
  "7.2.1": repealed
  "7.2.3B": repealed
  "7.2.3C": repealed
  "7.2.3D": repealed
  "7.3.4": repealed
  "7.3.6": repealed
  "7.5.1": repealed
  "7.5.2": repealed
  "7.5.3": repealed
  "7.5.4": repealed
  "7.5.5": repealed
  "7.5.7": repealed
  "7.6A.2": repealed
  "7.6A.4": repealed
  "7.7.2": repealed
  "7.7.3": repealed
  "7.7.5": repealed
  "7.7.5A": repealed
  "7.7.5D": repealed
  "7.7.10": repealed
  "7.9.1": repealed
  "7.9.1A": repealed
  "7.9.2": repealed
  "7.9.5": repealed
  "7.9.6": repealed
  "7.9.6A": repealed
  "7.10.5": repealed
  "7.10.7": repealed
  "7.11.2": repealed
  "7.12.1": repealed
  "7.13.1": repealed
  "7.13.1A": repealed
  "7.13.1B": repealed
  "9.8.1": repealed
  "9.10.1": repealed
  "9.18.3": repealed
  "10.8.1": repealed
  Appendix 7: repealed
