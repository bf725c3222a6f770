# To check this: inforce validate THIS-FILE --sample
submission: ReserveCapacityOffer
capacity_year: 2010-10-01
offers:                                    # $/MW/year and MW
  - {offer: KARRI_D2, price: 144000, quantity: 56}
  - {offer: ORE_CL, price: 90000.5, quantity: 12}
