tests:
  - name: The latest notice that meets clause 7.5.4 sets the fuel, even without a ground
    source: >-
      Worked independently. BACK comes exactly 30 minutes ahead. EARLY comes a minute before 13:30 on the Scheduling Day, LONG runs
      into the next Trading Day, and STATE is Western Power's.
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        FuelNotice,FuelNoticeFacility,FuelNoticeGivenAt,FuelNoticeFirstInterval,FuelNoticeLastInterval,FuelNoticeToLiquid,FuelNoticeReason
        OUT,GAS,2007-03-05T13:30,2007-03-06T09:00,2007-03-06T11:00,true,Supply Lost
        BACK,GAS,2007-03-06T09:30,2007-03-06T10:00,2007-03-06T10:30,false,Other
        EARLY,GAS,2007-03-05T13:29,2007-03-06T15:00,2007-03-06T15:00,true,Supply Lost
        LONG,GAS,2007-03-06T20:00,2007-03-07T07:30,2007-03-07T08:00,true,Supply Lost
        STATE,STEAM,2007-03-06T08:00,2007-03-06T09:00,2007-03-06T11:00,true,Supply Lost
      - |
        Facility,Owner,FacilityClass
        GAS,IPP,Scheduled Generator
        STEAM,WP,Scheduled Generator
      - |
        Participant,IsVerveEnergy
        IPP,false
        WP,true
    set:
      DeclaredLiquidFuel: false
    expect:
      FuelNoticeConforms(BACK): true
      FuelNoticeConforms(EARLY): false
      FuelNoticeConforms(LONG): false
      FuelNoticeConforms(STATE): false
      AssumedLiquidFuel(GAS, 2007-03-06T09:30): true
      AssumedLiquidFuel(GAS, 2007-03-06T10:00): false
      AssumedLiquidFuel(GAS, 2007-03-06T11:00): true
      AssumedLiquidFuel(GAS, 2007-03-06T15:00): false
      AssumedLiquidFuel(GAS, 2007-03-07T07:30): false
      AssumedLiquidFuel(STEAM, 2007-03-06T09:30): false
