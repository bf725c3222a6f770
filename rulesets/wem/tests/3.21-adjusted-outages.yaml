tests:
  - name: Spare capacity absorbs forced outages first, and planned outages with what is left
    source: Worked independently. The turbine has 12 MW to spare and the battery none.
    on: [consolidated-2022, tranche-6]
    fill: {OutageQuantity: 0}
    data:
      - |
        Facility,FacilityClass,CapacityCredits,HasCapacityObligation
        HYBRID,Scheduled Facility,80,true
      - |
        Component,ComponentFacility,MaxCap,DefRCOQ
        TURBINE,HYBRID,72,60
        BATTERY,HYBRID,20,20
      - |
        Outage,OutageType
        TRIP,Forced
        LEAK,Forced
        SERVICE,Planned
      - |
        Component,DispatchInterval,Outage,OutageQuantity
        TURBINE,2024-01-10T09:00,TRIP,5
        TURBINE,2024-01-10T09:00,SERVICE,25
        TURBINE,2024-01-10T09:05,TRIP,5
        TURBINE,2024-01-10T09:05,LEAK,31
        TURBINE,2024-01-10T09:05,SERVICE,24
        BATTERY,2024-01-10T09:05,TRIP,6
    expect:
      ComponentForcedOutage(TURBINE, 2024-01-10T09:05): 36
      ComponentCAFO_DI(TURBINE, 2024-01-10T09:00): 0
      ComponentCAFO_DI(TURBINE, 2024-01-10T09:05): 24
      ComponentCAPO_DI(TURBINE, 2024-01-10T09:00): 18
      ComponentCAPO_DI(TURBINE, 2024-01-10T09:05): 24
      ComponentCAFO_TI(TURBINE, 2024-01-10T09:00): 4
      ComponentCAPO_TI(TURBINE, 2024-01-10T09:00): 7
      CAFO_DI(HYBRID, 2024-01-10T09:05): 30
      CAFO_TI(HYBRID, 2024-01-10T09:00): 5
      CAPO_TI(HYBRID, 2024-01-10T09:00): 7
  - name: Tranche 6 gives zero to a Non-Scheduled Facility and to one without Capacity Credits
    on: tranche-6
    set: {ComponentCAFO_DI: 6, ComponentCAPO_DI: 3}
    data:
      - |
        Facility,FacilityClass,CapacityCredits
        GAS,Scheduled Facility,50
        NEW,Scheduled Facility,0
        SMALL,Non-Scheduled Facility,5
        TIP,Non-Scheduled Generator,5
        WIND,Intermittent Generator,5
      - |
        Component,ComponentFacility
        GAS_1,GAS
        NEW_1,NEW
        SMALL_1,SMALL
        TIP_1,TIP
        WIND_1,WIND
    expect:
      OutagesAreCapacityAdjusted(GAS, 2024-01-10): true
      CAPO_DI(GAS, 2024-01-10T09:05): 3
      CAPO_DI(NEW, 2024-01-10T09:05): 0
      CAPO_TI(SMALL, 2024-01-10T09:00): 0
      CAFO_DI(SMALL, 2024-01-10T09:05): 0
      CAFO_TI(NEW, 2024-01-10T09:00): 0
      CAFO_TI(TIP, 2024-01-10T09:00): 0
      CAFO_TI(WIND, 2024-01-10T09:00): 6
