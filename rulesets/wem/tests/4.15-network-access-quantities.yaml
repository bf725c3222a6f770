tests:
  - name: A scenario must include each certified Facility, meet the peak and stay within certified capacity
    source: Worked independently from clause 4.15.5
    on: consolidated-2022
    set: {ScenarioPeakDemand: 300}
    data:
      - |
        Facility,CertifiedReserveCapacity
        COAL,200
        GAS,150
        PLANNED,0
      - |
        DispatchScenario,Facility,ScenarioDispatch
        EVEN,COAL,150
        EVEN,GAS,150
        HEAVY,COAL,201
    expect:
      ScenarioDispatchLimit(PLANNED, 2025-10-01): 0
      ScenarioIncludesCertifiedFacilities(EVEN, 2025-10-01): true
      ScenarioIncludesCertifiedFacilities(HEAVY, 2025-10-01): false
      ScenarioMeetsPeakDemand(EVEN, 2025-10-01): true
      ScenarioMeetsPeakDemand(HEAVY, 2025-10-01): false
      ScenarioDispatchWithinLimit(EVEN, GAS, 2025-10-01): true
      ScenarioDispatchWithinLimit(HEAVY, COAL, 2025-10-01): false

  - name: Tranche 6 brings Early Certified Reserve Capacity into the scenarios
    source: Worked independently from clause 4.15.5(b) and (d)
    on: tranche-6
    data:
      - |
        Facility,CertifiedReserveCapacity,EarlyCertifiedReserveCapacity
        COAL,200,0
        PLANNED,0,60
      - |
        DispatchScenario,Facility,ScenarioDispatch
        WITH,COAL,150
        WITH,PLANNED,60
        WITHOUT,COAL,200
    expect:
      ScenarioDispatchLimit(PLANNED, 2025-10-01): 60
      ScenarioDispatchWithinLimit(WITH, PLANNED, 2025-10-01): true
      ScenarioIncludesCertifiedFacilities(WITH, 2025-10-01): true
      ScenarioIncludesCertifiedFacilities(WITHOUT, 2025-10-01): false
