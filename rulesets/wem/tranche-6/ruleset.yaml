title: "Tranche 6: Exposure Draft 1, Proposed Wholesale Electricity Market (WEM) Amending Rules"
status: proposed
commences: new-wem-commencement
amends: consolidated-2022
source: Energy Policy WA, exposure draft open for comment until 12 May 2022
note: >-
  Proposed changes to the Scheduling Day and STEM obligations, outage quantities, certification and Network Access Quantities,
  NCESS, the SESSM and reports on the market's effectiveness. Some parts were to start on gazettal and the rest on New WEM
  Commencement Day. The Tranche 6 rules as made are not held, so this draft is in force on no date.
