tests:
  - name: The peak is three intervals on each of the four Hot Season days with the highest totals
    source: >-
      Worked independently. A winter day and a day with one high interval are passed over, and tied intervals go earliest first.
      The twelve readings are three each of 10, 20, 40 and 90, with a median of 30.
    on: amending-2005-08
    fill: {SWISDemand: 1000, Season: Cold, MeteredConsumption: 500}
    data:
      - |
        TradingMonth,Season
        2008-01,Hot
        2008-02,Hot
      - |
        TradingDay,SWISDemand,MeteredConsumption
        2008-01-08,2400,10
        2008-01-09,2300,90
        2008-02-12,2200,40
        2008-02-13,2100,20
        2008-02-14,2100,500
        2008-07-01,2900,500
      - |
        Meter,MeterLoadType
        PLANT,Non-Temperature Dependent
        HOMES,Temperature Dependent
    given:
      SWISDemand(2008-02-20T16:00): 3500
    expect:
      DailySWISDemand(2008-02-20): 50500
      IRCRPeakDay(2008-02-13): true
      IRCRPeakDay(2008-02-14): false
      IRCRPeakDay(2008-07-01): false
      IRCRPeakInterval(2008-01-08T09:00): true
      IRCRPeakInterval(2008-01-08T09:30): false
      IRCRPeakInterval(2008-02-20T16:00): false
      PeakContribution(PLANT, 2008-10-01): 60
      NTDL(PLANT, 2008-10-01): 60
      TDL(HOMES, 2008-10-01): 60
      TDL(PLANT, 2008-10-01): nil

  - name: The three highest intervals of a peak day need not be neighbours
    source: Worked independently from Step 1
    on: amending-2005-08
    set: {IRCRPeakDay: true}
    fill: {SWISDemand: 1000}
    given:
      SWISDemand(2008-01-08T12:00): 2600
      SWISDemand(2008-01-08T15:00): 2500
      SWISDemand(2008-01-08T15:30): 2700
      SWISDemand(2008-01-08T19:00): 2800
    expect:
      IRCRPeakInterval(2008-01-08T12:00): true
      IRCRPeakInterval(2008-01-08T15:00): false
      IRCRPeakInterval(2008-01-08T19:00): true

  - name: October's requirements add up to the Reserve Capacity Requirement
    source: Worked independently. NRR is 1,210 - 10; 200 x 1.2 leaves 960, shared 300 to 500.
    on: [amending-2005-08, amending-2005-09]
    set: {ReserveCapacityRequirement: 1210, RequirementPeakDemand: 1000}
    fill: {InitialMeterShare: 0}
    data:
      - |
        Meter,MeterLoadType
        PLANT,Non-Temperature Dependent
        SHOPS,Temperature Dependent
        HOMES,Temperature Dependent
        STANDBY,Intermittent
      - |
        Meter,Participant,InitialMeterShare
        PLANT,NORTH,1
        SHOPS,NORTH,1
        HOMES,SOUTH,1
        STANDBY,SOUTH,1
    given:
      MeterFacility(STANDBY): MILL
      IntermittentLoadReserveCapacityRequirement(MILL, 2008-10): 10
      NTDL(PLANT, 2008-10-01): 200
      TDL(SHOPS, 2008-10-01): 300
      TDL(HOMES, 2008-10-01): 550
      DSM(NORTH, 2008-10-01): 0
      DSM(SOUTH, 2008-10-01): 50
    expect:
      ILRCR(SOUTH, 2008-10-01): 10
      NRR(2008-10-01): 1200
      NTDLRCR(NORTH, 2008-10-01): 240
      NetTDL(SOUTH, 2008-10-01): 500
      TDLRCR(NORTH, 2008-10-01): 360
      IRCR(NORTH, 2008-10): 600
      InitialIRCR(SOUTH, 2008-10-01): 610

  - name: Ten, twenty and no days of a 30-day month are a third, two thirds and nothing
    source: The comment to Step 8
    on: amending-2005-08
    within: 0.000000001
    data:
      - |
        Meter,Participant,RegisteredDays
        SHOPS,A,10
        SHOPS,B,20
        SHOPS,C,0
    expect:
      MeterShare(SHOPS, A, 2008-11): 0.3333333333
      MeterShare(SHOPS, B, 2008-11): 0.6666666667
      MeterShare(SHOPS, C, 2008-11): 0

  - name: A later month follows transfers, adds new meters and scales back to the requirement
    source: >-
      Worked independently. Half of PLANT has moved to SOUTH. New meters add 88 and 214.5, so that 1,512.5 is scaled by 0.8.
      LATECOMER and LATEMILL were registered during the month and do not count yet.
    on: [amending-2005-08, amending-2005-09]
    set: {ReserveCapacityRequirement: 1210, RequirementPeakDemand: 1000, IntermittentLoadReserveCapacityRequirement: 10}
    fill: {RegisteredDays: 0, MeteredConsumption: 5, MeterFacility: MILL}
    data:
      - |
        Meter,MeterLoadType,InInitialIRCR,RegisteredAtMonthStart,HasContractualMaximumDemand
        PLANT,Non-Temperature Dependent,true,true,false
        SHOPS,Temperature Dependent,true,true,false
        HOMES,Temperature Dependent,true,true,false
        STANDBY,Intermittent,true,true,false
        ESTATE,Temperature Dependent,false,true,false
        REFINERY,Non-Temperature Dependent,false,true,true
        LATECOMER,Temperature Dependent,false,false,false
        LATEMILL,Intermittent,false,false,false
      - |
        Meter,Participant,RegisteredDays
        PLANT,NORTH,15
        PLANT,SOUTH,15
        SHOPS,NORTH,30
        HOMES,SOUTH,30
        STANDBY,SOUTH,30
        ESTATE,NORTH,30
        REFINERY,SOUTH,30
        LATECOMER,NORTH,12
        LATEMILL,NORTH,12
    given:
      MeterFacility(STANDBY): MILL
      NTDL(PLANT, 2008-10-01): 200
      TDL(SHOPS, 2008-10-01): 300
      TDL(HOMES, 2008-10-01): 550
      DSM(NORTH, 2008-10-01): 0
      DSM(SOUTH, 2008-10-01): 50
      MeteredConsumption(ESTATE, 2008-11-18T16:00): 40
      ContractualMaximumDemand(REFINERY): 214.5
    expect:
      IsNewMeter(ESTATE, 2008-11): true
      NewMeterDemand(LATECOMER, 2008-11): nil
      NMTDCR(ESTATE, 2008-11): 88
      NMNTCR(REFINERY, 2008-11): 214.5
      MonthlyILRCR(NORTH, 2008-11): 0
      MonthlyNRR(2008-11): 1200
      MonthlyNTDLRCR(SOUTH, 2008-11): 120
      MonthlyNetTDL(SOUTH, 2008-11): 500
      MonthlyTDLRCR(SOUTH, 2008-11): 600
      UnscaledIRCR(NORTH, 2008-11): 568
      UnscaledIRCR(SOUTH, 2008-11): 944.5
      IRCR(NORTH, 2008-11): 454.4
      IRCR(SOUTH, 2008-11): 755.6
