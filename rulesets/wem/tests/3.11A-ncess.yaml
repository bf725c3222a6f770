tests:
  - name: Before Tranche 6 each party has its own events, and a contract made in the window must seek certification
    on: consolidated-2022
    fill: {FrequentInterventions: false, PlanningAssumptionsChanged: false, SecurityStandardChanged: false,
      UnaddressedSecurityThreat: false, TechnicalStandardChanged: false}
    given:
      PlanningAssumptionsChanged(VOLTAGE): true
      TechnicalStandardChanged(INERTIA): true
      CertificationWindowCloses(2026-10-01): 2024-06-24T17:00
      NetworkServiceContractMade(MAY): 2024-05-20T10:00
      NetworkServiceContractMade(JULY): 2024-07-01T10:00
    expect:
      NetworkOperatorNCESSSubmissionRequired(VOLTAGE): true
      NetworkOperatorNCESSSubmissionRequired(INERTIA): false
      AEMONCESSSubmissionRequired(VOLTAGE): false
      AEMONCESSSubmissionRequired(INERTIA): true
      ExcusedFromCertification(MAY, 2026-10-01): false
      ExcusedFromCertification(JULY, 2026-10-01): true
  - name: Under Tranche 6 notice comes before a submission, and a contract made once the window is open is excused
    on: tranche-6
    fill: {FrequentInterventions: false, PlanningAssumptionsChanged: false, SecurityStandardChanged: false,
      UnaddressedSecurityThreat: false, UneconomicUpliftPayments: false}
    given:
      UneconomicUpliftPayments(UPLIFT): true
      NCESSNoticeGiven(UPLIFT): 2024-03-01T09:00
      NCESSSubmissionMade(UPLIFT): 2024-03-04T09:00
      NCESSSubmissionMade(HASTY): 2024-03-04T09:00
      AEMONCESSSubmissionMade(HASTY): 2024-03-04T09:00
      WesternPowerNotified(HASTY): 2024-03-05T09:00
      CertificationWindowOpens(2026-10-01): 2024-04-15T09:00
      NetworkServiceContractMade(MAY): 2024-05-20T10:00
      NetworkServiceContractMade(ON_OPENING): 2024-04-15T09:00
    expect:
      NCESSSubmissionRequired(UPLIFT): true
      NCESSSubmissionRequired(HASTY): false
      NCESSNoticeCameFirst(UPLIFT): true
      NCESSNoticeCameFirst(HASTY): false
      WesternPowerNotifiedFirst(HASTY): false
      WesternPowerNotifiedFirst(UPLIFT): true
      ExcusedFromCertification(MAY, 2026-10-01): true
      ExcusedFromCertification(ON_OPENING, 2026-10-01): false
