# To check this: inforce validate THIS-FILE --sample
submission: STEMSubmission
participant: KARRI
trading_day: 2011-08-02
received_at: 2011-08-01T09:20
intervals:
  # An item with no interval holds all day. Otherwise give an item for each, as in `- interval: 2011-08-02T08:00`.
  - facilities:
      - {facility: KARRI_G1, liquid_fuel: false}
      - {facility: KARRI_D2, liquid_fuel: true}
    supply:                                # $/MWh and MWh
      - {price: -30, quantity: 3.2}
      - {price: 41.25, quantity: 38}
      - {price: 58.9, quantity: 27}
      - {price: 318, quantity: 28}
    demand:
      - {price: 0, quantity: 0}
