tests:
  - name: Load Following is shared by the energy of loads and of Non-Scheduled Generators
    source: Worked independently. Each interval has 80, 20 + 30 + 10 and 60 MWh, over the 1,440 intervals of June.
    on: [amending-2005-08, consolidated-2011-03]
    data:
      - |
        Facility,Owner,FacilityClass,MeteredSchedule
        HOMES,A,Non-Dispatchable Load,-70
        PUMPS,A,Curtailable Load,-10
        SMELTER,A,Dispatchable Load,-500
        MINE,B,Interruptible Load,-20
        WIND,B,Intermittent Generator,30
        LANDFILL,B,Non-Scheduled Generator,10
        GALE,C,Intermittent Generator,60
        COAL,C,Scheduled Generator,500
    expect:
      MS_Loads(A, 2011-06): 115200
      MS_NonScheduled(B, 2011-06): 57600
      ContributingQuantity(B, 2011-06): 86400
      Load_Following_Share(A, 2011-06): 0.4
      Load_Following_Share(B, 2011-06): 0.3
      Load_Following_Share(C, 2011-06): 0.3
  - name: Under the proposal loads pay for their own requirement and Intermittent Generators for the rest
    source: Worked independently. Loads share 20 / 80 in the ratio 80 to 20, and wind shares 60 / 80 in the ratio 30 to 60.
    on: prc-2010-27
    set: {FKR: 80, FKR_Loads: 20}
    data:
      - |
        Facility,Owner,FacilityClass,MeteredSchedule,FrequencyKeepingExempt
        HOMES,A,Non-Dispatchable Load,-80,false
        SOLAR,A,Intermittent Generator,45,true
        MINE,B,Interruptible Load,-20,false
        WIND,B,Intermittent Generator,30,false
        LANDFILL,B,Non-Scheduled Generator,10,false
        GALE,C,Intermittent Generator,60,false
    expect:
      MS_Loads(B, 2011-06): 28800
      MS_Loads_Total(2011-06): 144000
      MS_IG(A, 2011-06): 0
      MS_IG_Total(2011-06): 129600
      FKR_Share(A, 2011-06): 0.2
      FKR_Share(B, 2011-06): 0.3
      FKR_Share(C, 2011-06): 0.5
