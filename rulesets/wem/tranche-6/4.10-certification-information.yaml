clauses:
  "4.4.1":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.4.1
    commences: tranche-6-gazettal
    words:
      - from: an NCESS Contract.
        to: an NCESS Contract. If access has been applied for, it gives the application's reference number and date.
    inputs:
      ExpectedOperationalDate(f in Facility, y in CapacityYear):
        about: The earliest day on which the Facility is expected to be fully operational.
        type: date
      AccessApplicationStatus(f in Facility, y in CapacityYear):
        about: Where any application for an Access Proposal stands.
        type: text
      EnvironmentalApprovalStatus(f in Facility, y in CapacityYear):
        about: Where any application for Environmental Approvals stands.
        type: text
      ExpectedFuel(f in Facility, y in CapacityYear):
        about: The kind and amount of fuel that the Facility expects to have.
        type: text
      UnavailableHours(f in Facility, y in CapacityYear):
        about: The hours of a typical week in which the Facility cannot be dispatched.
        type: text
      ExpectsAugmentationFunding(f in Facility, y in CapacityYear):
        about: True if nomination as a Network Augmentation Funding Facility is expected.
        type: boolean
      ExpectsNCESSContract(f in Facility, y in CapacityYear):
        about: True if the Facility has, or expects, an NCESS Contract.
        type: boolean
      AccessApplicationSubmitted(f in Facility, y in CapacityYear):
        about: True if an Access Proposal has been applied for.
        type: boolean
      AccessApplicationReference(f in Facility, y in CapacityYear):
        about: The Network Operator's reference for that application.
        type: text
      AccessApplicationDate(f in Facility, y in CapacityYear):
        about: The day on which that application went to the Network Operator.
        type: date
    formulas:
      ExpressionOfInterestComplete(f in Facility, y in CapacityYear):
        about: True if the Expression of Interest has the items that the source prints.
        is: |
          has(ExpectedOperationalDate(f, y)) and has(AccessApplicationStatus(f, y)) and has(EnvironmentalApprovalStatus(f, y))
          and has(ExpectedFuel(f, y)) and has(UnavailableHours(f, y))
          and has(ExpectsAugmentationFunding(f, y)) and has(ExpectsNCESSContract(f, y))
          and (not AccessApplicationSubmitted(f, y) or (has(AccessApplicationReference(f, y)) and has(AccessApplicationDate(f, y))))
  "4.5.10":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.5.10
    commences: tranche-6-gazettal
    words:
      - from: energy producing systems
        to: Energy Producing Systems
  "4.9.8":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.9.8
    commences: tranche-6-gazettal
    removes: [CycleTimeUnderClause4_1_2]
    words:
      - from: clause 4.1.2,
        to: clause 4.1.12,
    inputs:
      CertificationNoticeTime(y in CapacityYear):
        about: The time that clause 4.1.12 sets in the cycle for the year.
        type: datetime
    timelines:
      ConditionalCertificationNoticeDeadline(y in CapacityYear):
        who: AEMO
        what: Tell applicants their Conditional Certified Reserve Capacity
        is: CertificationNoticeTime(y)
  "4.10.1":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.10.1
    commences: tranche-6-gazettal
    words:
      - from: what the Facility can
        to: what that system can
      - from: the one of three paragraphs that fits its Facility.
        to: one paragraph, whatever its Facility.
      - from: capacity and minimum Charge Level.
        to: capacity, minimum and maximum Charge Levels and temperature dependence.
    inputs:
      IsStorageOnly(f in Facility):
        about: True if the Facility is made up of Electric Storage Resources alone.
        type: boolean
      StorageNameplateCapacity(f in Facility, y in CapacityYear):
        about: The nameplate capacity of the Facility's storage.
        unit: MW
      StorageMinimumChargeLevel(f in Facility, y in CapacityYear):
        about: The lowest Charge Level of which the storage is capable.
        unit: MWh
      StorageMaximumChargeLevel(f in Facility, y in CapacityYear):
        about: The highest Charge Level of which the storage is capable.
        unit: MWh
      StorageTemperatureDependence(f in Facility, y in CapacityYear):
        about: How the capacity of the storage varies with temperature.
        type: text
    formulas:
      StorageInformationComplete(f in Facility, y in CapacityYear):
        about: True unless a Non-Scheduled Facility made only of storage lacks an item of paragraph (fD)(ii).
        is: |
          not (FacilityClass(f) == "Non-Scheduled Facility" and IsStorageOnly(f))
          or (has(StorageNameplateCapacity(f, y)) and has(StorageMinimumChargeLevel(f, y))
              and has(StorageMaximumChargeLevel(f, y)) and has(StorageTemperatureDependence(f, y)))
  "4.10.3":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.10.3
    commences: tranche-6-gazettal
    removes: [FacilityReconfigured]
    words:
      - from: the stated configuration
        to: the configuration stated for that Facility or component
    inputs:
      AssessedByRelevantLevel(f in Facility, y in CapacityYear):
        about: True if the Facility, or a component of it, is to be assessed under clause 4.11.2(b).
        type: boolean
      YetToEnterService(f in Facility, y in CapacityYear):
        about: True if the Facility, or the part assessed, is not in service when the application is made.
        type: boolean
      ReturningFromMaintenance(f in Facility, y in CapacityYear):
        about: True if it is to re-enter service after significant maintenance.
        type: boolean
      ReturningFromUpgrade(f in Facility, y in CapacityYear):
        about: True if it is to re-enter service after an upgrade.
        type: boolean
      AssessedPartReconfigured(f in Facility, y in CapacityYear):
        about: True if the part being assessed lacked its own stated configuration for some of that period.
        type: boolean
    formulas:
      ExpertReportRequired(f in Facility, y in CapacityYear):
        about: True if the application needs an expert's report.
        is: |
          AssessedByRelevantLevel(f, y)
          and (YetToEnterService(f, y) or ReturningFromMaintenance(f, y) or ReturningFromUpgrade(f, y) or AssessedPartReconfigured(f, y))
  "4.11.3BA":
    edit: true
    source: Tranche 6 Exposure Draft 1, proposed clause 4.11.3BA
    words:
      - from: 4.10.1(fA), (fB) or (fC), or
        to: 4.10.1(fA) or
