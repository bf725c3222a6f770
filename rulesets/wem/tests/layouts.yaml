# Invented rows in the layouts of AEMO's files.
tests:
  - name: Facility SCADA gives owners and energy
    on: consolidated-2011-07
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Participant Code,Facility Code,Energy Generated (MWh),EOI Quantity (MW),Extracted At
        "2011-08-01",48,2011-08-02 07:30:00,"KARRI","KARRI_GT1",12.345,25,"2011-08-09 23:30:00"
    expect:
      Owner(KARRI_GT1): KARRI
      SentOutMeteredSchedule(KARRI_GT1, 2011-08-02T07:30): 12.345

  - name: An outage's type says which term it gives
    on: consolidated-2011-07
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Participant Code,Facility Code,Outage Type,Ex-Ante Outage (MW),Ex-Post Outage (MW),Extracted At
        15-08-2011,1,15-08-2011 08:00,KARRI,KARRI_GT1,Forced,5,7,
        15-08-2011,1,15-08-2011 08:00,KARRI,KARRI_GT1,Planned,30,,
        15-08-2011,1,15-08-2011 08:00,KARRI,KARRI_GT1,Consequential,,2,
    expect:
      ExAnteForcedOutage(KARRI_GT1, 2011-08-15T08:00): 5
      ExPostForcedOutage(KARRI_GT1, 2011-08-15T08:00): 7
      ApprovedPlannedOutage(KARRI_GT1, 2011-08-15T08:00): 30
      ConsequentialOutage(KARRI_GT1, 2011-08-15T08:00): 2

  - name: Bids and offers are numbered apart
    on: tranche-6
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Participant Code,Bid or Offer,Price ($/MWh),Quantity (MWh)
        2023-11-06,1,2023-11-06 08:00:00,KARRI,Offer,61,4
        2023-11-06,1,2023-11-06 08:00:00,KARRI,Bid,33,9
        2023-11-06,1,2023-11-06 08:00:00,KARRI,Offer,72,6
    expect:
      STEMOfferPrice(KARRI, 2023-11-06T08:00, 2): 72
      STEMOfferQuantity(KARRI, 2023-11-06T08:00, 1): 4
      STEMBidPrice(KARRI, 2023-11-06T08:00, 1): 33
      STEMBidQuantity(KARRI, 2023-11-06T08:00, 1): 9

  - name: The STEM summary gives the auction's results
    on: tranche-6
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Trading Suspended,Offer Quantity (MWh),Bid Quantity (MWh),Clearing Quantity (MWh),Clearing Price ($/MWh)
        2011/8/1,2,2011/8/1 8:30,N,900,400,55.5,41.2
    expect:
      STEMSuspended(2011-08-01T08:30): false
      AggregateSTEMOfferQuantity(2011-08-01T08:30): 900
      AggregateSTEMBidQuantity(2011-08-01T08:30): 400
      STEMClearingQuantity(2011-08-01T08:30): 55.5
      STEMClearingPrice(2011-08-01T08:30): 41.2

  - name: Operational demand stands in for SWIS demand
    on: consolidated-2011-07
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Operational Demand (MW)
        2011-08-01,1,2011-08-01 08:00:00,2100.5
    expect:
      SWISDemand(2011-08-01T08:00): 2100.5

  - name: The balancing summary gives the Balancing Price
    on: balancing-2011
    data:
      - |
        Trading Date,Interval Number,Trading Interval,Load Forecast (MW),Forecast As At,Scheduled Generation (MW),Non-Scheduled Generation (MW),Total Generation (MW),Final Price ($/MWh)
        2012-08-01,1,2012-08-01 08:00:00,2000,2012-08-01 07:30:00,1800,190,1990,48.75
    expect:
      BalancingPrice(2012-08-01T08:00): 48.75

  - name: Early prices are placed by their delivery date, hour and interval
    on: consolidated-2011-07
    data:
      - |
        Trade Date,Delivery Date,Delivery Hour,Delivery Interval,MCAP Price Per MWh,UDAP Price Per MWh,DDAP Price Per MWh
        2011-08-01,2011-08-02,3,2,20,0,22
    expect:
      MCAP(2011-08-02T03:30): 20
      UDAP(2011-08-02T03:30): 0
      DDAP(2011-08-02T03:30): 22

  - name: A meter consumes what its E channels add up to, 400 kWh + 350 kWh + 250,000 Wh
    on: consolidated-2011-07
    data:
      - |
        100,NEM12,201108030100,NETWORK,KARRI
        200,8001000001,E1E2,1,E1,N1,S1,kWh,15,
        300,20110802,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,400,350,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,A,,,20110803010000,
        200,8001000001,E1E2,2,E2,N2,S1,Wh,30,
        300,20110802,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,250000,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,A,,,20110803010000,
        900
    expect:
      MeteredConsumption(8001000001, 2011-08-02T07:30): 1
      MeteredConsumption(8001000001, 2011-08-02T08:00): 0
