clauses:
  "6.9.4":
    edit: true
    words:
      - from: STEM Bids, STEM Offers or MCAP Price Curve
        to: STEM Bids or STEM Offers
    source: Proposed balancing amendments of July 2011, clause 6.9.4
    removes: [InMCAPPriceCurve]

  Appendix 6:
    edit: true
    words:
      - from: or offer. The MCAP Price Curve is the total of all Portfolio Supply Curves at each price.
        to: or offer.
    source: Proposed balancing amendments of July 2011, clauses 6.9.4 and 6.14
    removes: [MinimumMCAPPriceCurveQuantity, MaximumMCAPPriceCurveQuantity]
    readings:
      - The draft does not print Appendix 6, but it deletes every use of the MCAP Price Curve. That part is taken to go too.
