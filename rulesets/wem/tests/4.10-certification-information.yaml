tests:
  - name: Each demand side limit of 2011 can be met exactly, and each can be missed
    source: Worked independently from clause 4.10.1(f)
    on: [consolidated-2011-07, balancing-2011]
    data:
      - |
        Facility,AvailableHoursPerYear,AvailableHoursPerDay,LongestDispatchPeriod,CallsPerYear,DispatchNoticePeriod,DispatchableFromHour,DispatchableUntilHour
        EXACT,24,4,8,6,4,12,20
        YEAR,23,4,8,6,4,12,20
        SHORT,24,3.5,8,6,4,12,20
        LONG,24,9,8,6,4,12,20
        CALLS,24,4,8,5,4,12,20
        SLOW,24,4,8,6,4.5,12,20
        LATE,24,4,8,6,4,12.5,20.5
        EARLY,24,4,8,6,4,11,19
    expect:
      DemandSideAvailabilityValid(EXACT, 2013-10-01): true
      DemandSideAvailabilityValid(YEAR, 2013-10-01): false
      DemandSideAvailabilityValid(SHORT, 2013-10-01): false
      DemandSideAvailabilityValid(LONG, 2013-10-01): false
      DemandSideAvailabilityValid(CALLS, 2013-10-01): false
      DemandSideAvailabilityValid(SLOW, 2013-10-01): false
      DemandSideAvailabilityValid(LATE, 2013-10-01): false
      DemandSideAvailabilityValid(EARLY, 2013-10-01): false

  - name: By 2022 a programme must offer 200 hours, twelve a day, from 08:00
    source: Worked independently from clause 4.10.1(f)
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Facility,AvailableHoursPerYear,AvailableHoursPerDay,DispatchableFromHour,DispatchableUntilHour
        EXACT,200,12,8,20
        YEAR,199,12,8,20
        SHORT,200,11,8,20
        LATE,200,12,9,21
    expect:
      DemandSideAvailabilityValid(EXACT, 2025-10-01): true
      DemandSideAvailabilityValid(YEAR, 2025-10-01): false
      DemandSideAvailabilityValid(SHORT, 2025-10-01): false
      DemandSideAvailabilityValid(LATE, 2025-10-01): false

  - name: Without a method of measurement the temperature is 41 degrees
    source: Worked independently from clause 4.10.1(e)(iv)
    on: [consolidated-2011-07, consolidated-2022]
    given:
      TemperatureMethodSpecified(GAUGED): true
      MeasuredAmbientTemperature(GAUGED, 2024-01-10): 36.5
      TemperatureMethodSpecified(BARE): false
    expect:
      ObligationTemperature(GAUGED, 2024-01-10): 36.5
      ObligationTemperature(BARE, 2024-01-10): 41

  - name: An alternative fuel needs twelve hours, and a new wind farm needs a report
    source: Worked independently from clauses 4.10.2 and 4.10.3
    on: consolidated-2011-07
    data:
      - |
        Facility,FacilityClass,ClaimsAlternativeFuel,AlternativeFuelHours,YetToEnterService,ExpertReportGiven
        DUAL,Scheduled Generator,true,12,true,false
        THIN,Scheduled Generator,true,11.5,false,false
        WIND,Intermittent Generator,false,0,true,false
        SOLAR,Intermittent Generator,false,0,true,true
    expect:
      AlternativeFuelClaimValid(DUAL, 2013-10-01): true
      AlternativeFuelClaimValid(THIN, 2013-10-01): false
      AlternativeFuelClaimValid(WIND, 2013-10-01): true
      ExpertReportRequired(DUAL, 2013-10-01): false
      ExpertReportValid(WIND, 2013-10-01): false
      ExpertReportValid(SOLAR, 2013-10-01): true

  - name: A Balancing Facility must give evidence on the Balancing Facility Requirements
    source: Worked independently from clause 4.10.1(k)
    on: balancing-2011
    data:
      - |
        Facility,SubjectToBalancingRequirements,BalancingEvidenceGiven
        SHOWN,true,true
        SILENT,true,false
        LOAD,false,false
    expect:
      BalancingEvidenceValid(SHOWN, 2013-10-01): true
      BalancingEvidenceValid(SILENT, 2013-10-01): false
      BalancingEvidenceValid(LOAD, 2013-10-01): true

  - name: In 2022 any change of configuration calls for a report, and storage need not give its maximum charge
    source: Worked independently from clauses 4.10.3(d) and 4.10.1(fD)
    on: consolidated-2022
    set: {AssessedByRelevantLevel: true, YetToEnterService: false, ReturningFromMaintenance: false, ExpertReportGiven: false}
    data:
      - |
        Facility,ReturningFromUpgrade,FacilityReconfigured
        HYBRID,false,true
        STEADY,false,false
      - |
        Facility,FacilityClass,IsStorageOnly,StorageNameplateCapacity,StorageMinimumChargeLevel
        CELL,Non-Scheduled Facility,true,5,1
    expect:
      ExpertReportRequired(HYBRID, 2025-10-01): true
      ExpertReportValid(HYBRID, 2025-10-01): false
      ExpertReportValid(STEADY, 2025-10-01): true
      StorageInformationComplete(CELL, 2025-10-01): true

  - name: Tranche 6 looks only at the part assessed, and asks storage for more
    source: Worked independently from clauses 4.10.3(d) and 4.10.1(fD)
    on: tranche-6
    set: {AssessedByRelevantLevel: true, YetToEnterService: false, ReturningFromMaintenance: false}
    data:
      - |
        Facility,ReturningFromUpgrade,AssessedPartReconfigured
        HYBRID,false,false
        REPOWERED,true,false
        EXTENDED,false,true
      - |
        Facility,FacilityClass,IsStorageOnly,StorageNameplateCapacity,StorageMinimumChargeLevel
        CELL,Non-Scheduled Facility,true,5,1
        BANK,Non-Scheduled Facility,true,5,1
    given:
      StorageMaximumChargeLevel(BANK, 2025-10-01): 20
      StorageTemperatureDependence(BANK, 2025-10-01): Flat
    expect:
      ExpertReportRequired(HYBRID, 2025-10-01): false
      ExpertReportRequired(REPOWERED, 2025-10-01): true
      ExpertReportRequired(EXTENDED, 2025-10-01): true
      StorageInformationComplete(CELL, 2025-10-01): false
      StorageInformationComplete(BANK, 2025-10-01): true
