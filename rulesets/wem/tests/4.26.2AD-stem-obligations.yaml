tests:
  - name: Only an expected outage that did not happen lowers the STEM requirement
    source: Worked independently, 80 - (35 - 5) and 10 - 35
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Facility,STEMRCOQ,STEMCAFO,CAFO_DI
        BACK,80,35,5
        WORSE,80,35,60
        SMALL,10,35,0
    expect:
      STEMFREQ(BACK, 2024-03-01T17:30): 50
      STEMFREQ(WORSE, 2024-03-01T17:30): 80
      STEMFREQ(SMALL, 2024-03-01T17:30): -25

  - name: Real-time refunds count only qualifying facilities, each with its own floor
    source: Worked independently, (1 + 2 + 4 + 8 + 16 + 32 - 40) + (1 + 2 + 4 + 8)
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Facility,FacilityClass,CapacityCredits,InCommercialOperation,STEMCAPO
        GAS,Scheduled Facility,90,true,40
        WIND,Semi-Scheduled Facility,9,true,70
        NEW,Scheduled Facility,90,false,0
        BARE,Scheduled Facility,0,true,0
        TIP,Non-Scheduled Facility,3,true,0
    set:
      Owner: EAST
      CAFO_TI: 1
      NISCRQ: 2
      ESRCSF: 4
      RTMOSF: 8
      NIMGRPPO: 16
      ESRRPPO: 32
    expect:
      RTCR(EAST, 2024-03-01T17:30): 38

  - name: A Non-Scheduled Generator counts towards real-time refunds only if it is intermittent
    source: Worked independently, from the wind farm's 7 alone
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Facility,FacilityClass,IsIntermittentGenerator,CAFO_TI
        WIND,Non-Scheduled Generator,true,7
        TIP,Non-Scheduled Generator,false,2
    set: {Owner: EAST, CapacityCredits: 9, InCommercialOperation: true, NISCRQ: 0, ESRCSF: 0, RTMOSF: 0, NIMGRPPO: 0, ESRRPPO: 0, STEMCAPO: 0}
    expect:
      RTCR(EAST, 2024-03-01T17:30): 7
