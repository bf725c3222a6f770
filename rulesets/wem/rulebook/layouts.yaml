# Files that AEMO publishes, recognised by their headings, and meter data in NEM12.
layouts:
  facility-scada:
    title: AEMO facility SCADA
    columns:
      Trading Interval: TradingInterval
      Facility Code: Facility
      Participant Code: Owner
      Energy Generated (MWh):
        term: SentOutMeteredSchedule
        note: SCADA energy stands in for SentOutMeteredSchedule. It is not meter data, so the results will differ from a settlement's.
    day: Trading Date
    ignore: [Interval Number, EOI Quantity (MW), Extracted At]

  stem-bids-and-offers:
    title: AEMO STEM bids and offers
    by: Bid or Offer
    numbers: Pair
    columns:
      Trading Interval: TradingInterval
      Participant Code: Participant
      Price ($/MWh):
        cases: {Bid: STEMBidPrice, Offer: STEMOfferPrice}
      Quantity (MWh):
        cases: {Bid: STEMBidQuantity, Offer: STEMOfferQuantity}
    day: Trading Date
    ignore: [Interval Number, Extracted At]

  stem-summary:
    title: AEMO STEM summary
    columns:
      Trading Interval: TradingInterval
      Trading Suspended: STEMSuspended
      Offer Quantity (MWh): AggregateSTEMOfferQuantity
      Bid Quantity (MWh): AggregateSTEMBidQuantity
      Clearing Quantity (MWh): STEMClearingQuantity
      Clearing Price ($/MWh): STEMClearingPrice
    day: Trading Date
    ignore: [Interval Number, Extracted At]

  prices-before-july-2012:
    title: AEMO balancing prices before July 2012
    time: {period: TradingInterval, date: Delivery Date, hour: Delivery Hour, interval: Delivery Interval}
    columns:
      MCAP Price Per MWh: MCAP
      UDAP Price Per MWh: UDAP
      DDAP Price Per MWh: DDAP
    day: Trade Date
    ignore: [Extracted At]
