clauses:
  Appendix 3:
    edit: true
    source: Amending Rules of 26 August 2005, item 78
    note: A new opening paragraph, and a repeated phrase taken out of the last tie-break. No sum changes.
    words:
      - from: Offers are accepted class by class.
        to: One method both screens bilateral trades and runs the auction. Offers are accepted class by class.
