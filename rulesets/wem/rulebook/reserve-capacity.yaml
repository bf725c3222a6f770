entities:
  Arrangement:          # a Special Price Arrangement
  AvailabilityClass:
  BilateralTrade:       # a proposal to trade Certified Reserve Capacity bilaterally
  CapacityOffer:        # an offer into the Reserve Capacity Auction
  CapacityBlock:        # a block of a Facility's capacity
  CapacityTest:         # a test of Reserve Capacity
  DispatchScenario:     # a facility dispatch scenario of the Network Access Quantity Model
  AccreditedExpert:
  AvailabilityHours: [Over24Hours, Over48Hours, Over72Hours, Over96Hours]    # the points of an Availability Curve
