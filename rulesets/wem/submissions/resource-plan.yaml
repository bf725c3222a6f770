# To check this: inforce validate THIS-FILE --sample
# Add --with balancing-2011 to see the breaches that the draft would add.
submission: ResourcePlan
participant: BREEZE
trading_day: 2011-08-02
intervals:
  # An item with no interval holds all day. Otherwise give an item for each, as in `- interval: 2011-08-02T08:00`.
  - demand: 0                              # MWh
    shortfall: 0
    facilities:                            # a Scheduled Generator also needs `synchronised: true`
      - {facility: BREEZE_W1, energy: 35}
      - {facility: BREEZE_W2, energy: 10}
