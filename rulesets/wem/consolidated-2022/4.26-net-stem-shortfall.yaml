clauses:
  "4.26.2":
    title: Net STEM Shortfall
    text: The wording for the new market is not held. Clauses 4.26.2AD and 4.26.2AH give parts of the calculation.
    source: Tranche 6 Exposure Draft 1, as implied by clauses 4.26.2AD and 4.26.2AH
    held: none
    note: The 2011 wording relies on Resource Plans and Dispatch Schedules, which the new market does not have.
