entities:
  PriceLevel:           # a price at which to read a curve, given by LevelPrice
  StandingSubmission:   # one lodgement of standing data for a day of the week
  STEMSide: [Bid, Offer]
  STEMCurvePart: [Supply, Demand, LowExtension, HighExtension]
