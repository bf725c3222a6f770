tests:
  - name: Ten peak intervals 60 MW short cost $24,000, which the daily cap cuts to $15,000
    source: The comment to clause 4.26.1. The seasonal cap on the same day is 1.8 x 5 x 600.
    on: [amending-2005-08, amending-2005-09]
    set: {RefundBaseRate: 5, RefundIntervalMultiple: 1, RefundDailyMultiple: 1, MaximumRefund: 1000000, Peak: true}
    fill: {CapacityShortfall: 0, Season: Hot}
    data:
      - |
        Participant,TradingInterval,CapacityShortfall
        NORTH,2008-02-04T10:00,60
        NORTH,2008-02-04T10:30,60
        NORTH,2008-02-04T11:00,60
        NORTH,2008-02-04T11:30,60
        NORTH,2008-02-04T12:00,60
        NORTH,2008-02-04T12:30,60
        NORTH,2008-02-04T13:00,60
        NORTH,2008-02-04T13:30,60
        NORTH,2008-02-04T14:00,60
        NORTH,2008-02-04T14:30,60
    expect:
      RefundRate(2008-02-04T10:00): 40
      MaximumDailyRate(2008-02-04): 25
      UncappedDailyRefund(NORTH, 2008-02-04): 24000
      AverageDailyShortfall(NORTH, 2008-02-04): 12.5
      DailyRefundCap(NORTH, 2008-02-04): 15000
      DailyRefund(NORTH, 2008-02-04): 15000
      CapacityCostRefund(NORTH, 2008-02): 5400

  - name: Outside the Hot Season's peak the table's other cells apply, and the daily cap need not bind
    source: Worked independently, 3 x 1.5 x 10 against 3 x 2 x 10
    on: amending-2005-08
    set: {RefundBaseRate: 3, RefundIntervalMultiple: 1.5, RefundDailyMultiple: 2}
    fill: {CapacityShortfall: 0}
    given:
      Season(2008-02): Hot
      Season(2008-06): Cold
      Peak(2008-02-04T23:00): false
      CapacityShortfall(NORTH, 2008-06-10T18:00): 10
    expect:
      RefundRate(2008-02-04T23:00): 4.5
      DailyRefundCap(NORTH, 2008-06-10): 60
      DailyRefund(NORTH, 2008-06-10): 45

  - name: A year 1 MW short refunds 10,454.4 intervals' worth in the Hot Season, unless the Maximum Refund comes first
    source: >-
      The comment to clause 4.26.1 gives 5,808 intervals and 10,454.4. The rest is worked independently: 0.6 x 48 x 61 days,
      0.6 x 48 x 183 days, and 5,000 - 1,756.8 - 2,678.4.
    on: amending-2005-09
    set: {RefundBaseRate: 1, RefundIntervalMultiple: 4, RefundDailyMultiple: 3, Peak: true, CapacityShortfall: 1}
    fill: {Season: Cold}
    given:
      Season(2008-10): Intermediate
      Season(2008-11): Intermediate
      Season(2008-12): Hot
      Season(2009-01): Hot
      Season(2009-02): Hot
      Season(2009-03): Hot
      Season(2009-10): Intermediate
      MaximumRefund(NORTH, 2008-10-01): 17520
      MaximumRefund(SOUTH, 2008-10-01): 5000
      MaximumRefund(SOUTH, 2009-10-01): 5000
    expect:
      StartsCapacityYear(2008-10): true
      StartsSeason(2008-12): true
      StartsSeason(2009-01): false
      MaximumSeasonalRate(2009-01): 1.8
      MaximumSeasonalRate(2009-06): 0.6
      SeasonShortfall(NORTH, 2009-03): 5808
      SeasonalRefundCap(NORTH, 2009-03): 10454.4
      SeasonalRefundCap(NORTH, 2008-11): 1756.8
      SeasonalRefundCap(NORTH, 2009-09): 5270.4
      EarlierSeasonRefunds(NORTH, 2009-02): 5356.8
      EarlierYearRefunds(NORTH, 2009-04): 12211.2
      CapacityCostRefund(NORTH, 2009-02): 2419.2
      CapacityCostRefund(SOUTH, 2009-01): 564.8
      CapacityCostRefund(SOUTH, 2009-09): 0
      CapacityCostRefund(SOUTH, 2009-10): 892.8

  - name: A generator that is drawing 40 MW counts as producing nothing
    source: The comment to clause 4.26.2; the rest is worked independently, 2 x 19 / 0.95 and 2 x 7
    on: amending-2005-08
    data:
      - |
        Facility,Owner,LossFactor,MeteredSchedule
        COGEN,NORTH,1,-20
        IDLE,SOUTH,1,-20
        GAS,SOUTH,0.95,19
    set: {AncillaryServiceEnergy: 7}
    expect:
      MSQ(NORTH, 2008-02-04T14:00): 0
      MSQ(SOUTH, 2008-02-04T14:00): 40
      AncillaryServiceCapacity(SOUTH, 2008-02-04T14:00): 14

  - name: Dispatched to 60 MW and metered at -40 MW, a generator is 60 MW short
    source: The comment to clause 4.26.2 in the Amending Rules of 26 August 2005
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,LossFactor,MeteredSchedule,DispatchSchedule
        COGEN,NORTH,1,-20,30
    set: {FacilityClass: Scheduled Generator, RCOQ: 60, CAPA: 60, RTFO: 0}
    expect:
      NetSTEMShortfall(NORTH, 2011-08-09T14:00): 60

  - name: The Net STEM Shortfall adds what was not offered to what was not delivered
    source: >-
      Worked independently. NORTH has 12 - 22 + 10 + 185 available against 200. STATE has 2 x 124 / 0.8 against 400, and delivers
      280 of 300. SOUTH has 2 x (30 - 2 + 7) against 100.
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,FacilityClass,ObligationFactor,ReserveCapacityObligationQuantity,ExAnteForcedOutage,ExPostForcedOutage
        GAS,NORTH,Scheduled Generator,0.9,200,250,15
        SMELTER,NORTH,Interruptible Load,1,12,0,0
        SHED,NORTH,Curtailable Load,1,30,0,0
        COAL,STATE,Scheduled Generator,1,400,0,25
        PEAKER,SOUTH,Scheduled Generator,1,100,0,0
      - |
        Participant,IsVerveEnergy,ShortfallLossFactor,UnregisteredObligationQuantity,STEMSubmissionExists
        NORTH,false,0.8,8,true
        STATE,true,0.8,0,true
        SOUTH,false,1,0,false
      - |
        Participant,NetContractPosition,ResourcePlanShortfall,ResourcePlanDemand,UnscheduledSTEMOffers,ScheduledSTEMBids,AncillaryServiceEnergy
        NORTH,-10,1,9,2,1,1
        STATE,100,5,5,12,4,8
        SOUTH,30,2,7,0,0,0
      - |
        TradingInterval,STEMSuspended
        2011-08-09T14:00,false
        2011-08-09T14:30,true
      - |
        Facility,LossFactor,DispatchSchedule,MeteredSchedule
        GAS,1,0,0
        SMELTER,1,-6,-6
        SHED,1,0,0
        COAL,1.05,150,147
        PEAKER,1,30,31
    expect:
      RCOQ(NORTH, 2011-08-09T14:00): 200
      BSFO(NORTH, 2011-08-09T14:00): 200
      RTFO(NORTH, 2011-08-09T14:00): 15
      CAPA(NORTH, 2011-08-09T14:00): 185
      CAPA(STATE, 2011-08-09T14:00): 310
      CAPA(SOUTH, 2011-08-09T14:00): 70
      CAPA(STATE, 2011-08-09T14:30): 400
      DSQ(STATE, 2011-08-09T14:00): 300
      MSQ(STATE, 2011-08-09T14:00): 280
      NetSTEMShortfall(NORTH, 2011-08-09T14:00): 0
      NetSTEMShortfall(STATE, 2011-08-09T14:00): 85
      NetSTEMShortfall(STATE, 2011-08-09T14:30): 20
      NetSTEMShortfall(SOUTH, 2011-08-09T14:00): 30

  - name: The balancing draft keeps only what was not offered
    source: Worked independently, 400 - 310 - 25
    on: balancing-2011
    set: {RCOQ: 400, CAPA: 310}
    given:
      RTFO(STATE, 2011-08-09T14:00): 25
      RTFO(STATE, 2011-08-09T14:30): 120
    expect:
      NetSTEMShortfall(STATE, 2011-08-09T14:00): 65
      NetSTEMShortfall(STATE, 2011-08-09T14:30): 0
  - name: Unregistered generation behind an Intermittent Load adds nothing to MSQ
    source: Worked independently. Only registered Facilities count, so 2 x 30.
    on: amending-2005-08
    data:
      - |
        Facility,Owner,FacilityClass,LossFactor,SentOutMeteredSchedule
        GAS,MINER,Scheduled Generator,0.95,30
        ONSITE,MINER,Unregistered Generation System,1,12
    expect:
      MeteredSchedule(ONSITE, 2007-01-15T12:00): 0
      MSQ(MINER, 2007-01-15T12:00): 60

  - name: Retail load does not hide undelivered output, and unregistered generation is counted once
    source: >-
      Worked independently. The obligation is 100 + 15. GAS was dispatched to 2 x 40 and delivered 2 x 25, which leaves it 30
      short.
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,ReserveCapacityObligationQuantity,ExAnteForcedOutage,ExPostForcedOutage,DispatchSchedule,MeteredSchedule
        GAS,Scheduled Generator,100,0,0,40,25
        SHOPS,Non-Dispatchable Load,0,0,0,-60,-60
        SOLAR_ROOFS,Non-Dispatchable Load,0,0,0,2,2
        ONSITE,Unregistered Generation System,15,15,15,0,0
    set: {Owner: NORTH, ObligationFactor: 1, LossFactor: 1, UnregisteredObligationQuantity: 15, CAPA: 115}
    expect:
      RCOQ(NORTH, 2011-08-09T14:00): 115
      BSFO(NORTH, 2011-08-09T14:00): 0
      RTFO(NORTH, 2011-08-09T14:00): 0
      DSQ(NORTH, 2011-08-09T14:00): 80
      MSQ(NORTH, 2011-08-09T14:00): 50
      NetSTEMShortfall(NORTH, 2011-08-09T14:00): 30
