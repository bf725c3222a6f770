title: Wholesale Electricity Market Rules as made by 2022, for the new market
status: consolidation
made: 2022-05-12
gazetted: 2022-05-12
commences: new-wem-commencement
amends: consolidated-2011-07
source: "The text that Tranche 6: Exposure Draft 1 (Energy Policy WA, 2022) would amend, read without its mark-up"
note: >-
  The draft prints rules then in force together with rules that were made but were waiting for the new market, and the copy held
  has lost the colours that tell them apart. Much of it could not operate before New WEM Commencement Day, so the snapshot starts
  then, although some clauses applied earlier. It is taken as known from 12 May 2022, when comments on the draft closed.
