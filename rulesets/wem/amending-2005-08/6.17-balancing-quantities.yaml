clauses:
  "6.17.3":
    title: Upward Unauthorised Deviation Quantity
    text: Facilities under test are left out of UUDQ.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.17.3
    held: part
    readings:
      - The gazette prints only this exception, so the formula starts with the text of July 2011.
  "6.17.4":
    title: Downward Unauthorised Deviation Quantity
    text: Facilities under test are left out of DUDQ.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.17.4
    held: part
    readings:
      - The gazette prints only this exception, so the formula starts with the text of July 2011.
  "6.17.7":
    title: The applicable price
    text: >-
      A Facility scheduled above its Resource Plan takes its price for more generation or less consumption. Any other takes its
      price for the reverse. The price is that for the fuel in use.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.17.7
    held: part
    readings:
      - The gazette prints fragments of clauses 6.17.6 to 6.17.8, so their formulas start with the text of July 2011.
