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

  balancing-summary:
    title: AEMO balancing summary
    columns:
      Trading Interval: TradingInterval
      Final Price ($/MWh): BalancingPrice
    day: Trading Date
    ignore:
      - Interval Number
      - Load Forecast (MW)
      - Forecast As At
      - Scheduled Generation (MW)
      - Non-Scheduled Generation (MW)
      - Total Generation (MW)
      - Extracted At

  # No ruleset here has this term, since the sources do not print the clause that sets it. A draft may declare it.
  prices-from-october-2023:
    title: AEMO Reference Trading Prices
    columns:
      Trading Interval: TradingInterval
      Reference Trading Price: ReferenceTradingPrice
    ignore: [Failure Reason]

  operational-demand:
    title: AEMO operational demand
    columns:
      Trading Interval: TradingInterval
      Operational Demand (MW):
        term: SWISDemand
        note: Operational demand stands in for SWISDemand.
    day: Trading Date
    ignore: [Interval Number, Extracted At]

  outages:
    title: AEMO outages
    by: Outage Type
    columns:
      Trading Interval: TradingInterval
      Facility Code: Facility
      Participant Code: Owner
      Ex-Ante Outage (MW):
        cases: {Forced: ExAnteForcedOutage, Planned: ApprovedPlannedOutage}
        note: The file has rows only for outages. If it is complete for the run's days, give the other intervals with --fill and 0.
      Ex-Post Outage (MW):
        cases: {Forced: ExPostForcedOutage, Consequential: ConsequentialOutage}
        note: The file has rows only for outages. If it is complete for the run's days, give the other intervals with --fill and 0.
    day: Trading Date
    ignore: [Interval Number, Extracted At]

  # A meter's E channels are what it draws from the network. No rule here reads a meter's other channels.
  meter-data:
    title: NEM12 interval meter data
    format: nem12
    entity: Meter
    period: TradingInterval
    channels:
      E: {term: MeteredConsumption, unit: MWh}
