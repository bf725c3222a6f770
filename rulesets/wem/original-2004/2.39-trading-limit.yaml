clauses:
  "2.39.2":
    title: Prudential factor
    text: The prudential factor is 0.84.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 13(1), which quotes the figure that it replaces
    held: part
    readings:
      - The figure stood in square brackets. It is taken to be the value in force.
    formulas:
      PrudentialFactor:
        about: The part of its Credit Limit up to which a Market Participant may trade.
        unit: "1"
        is: 0.84
