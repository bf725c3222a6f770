clauses:
  "4.4.1":
    title: Contents of an Expression of Interest
    text: >-
      For each Facility, an Expression of Interest gives its earliest full operation, the state of its access and environmental
      applications, its fuel and the hours when it cannot run. It says whether the Facility expects to fund network augmentation
      or to have an NCESS Contract.
    source: Wholesale Electricity Market Rules, clause 4.4.1, as quoted in Tranche 6 Exposure Draft 1
    held: part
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
    formulas:
      ExpressionOfInterestComplete(f in Facility, y in CapacityYear):
        about: True if the Expression of Interest has the items that the source prints.
        is: |
          has(ExpectedOperationalDate(f, y)) and has(AccessApplicationStatus(f, y)) and has(EnvironmentalApprovalStatus(f, y))
          and has(ExpectedFuel(f, y)) and has(UnavailableHours(f, y))
          and has(ExpectsAugmentationFunding(f, y)) and has(ExpectsNCESSContract(f, y))
    checks:
      expression-of-interest-complete:
        submission: Records
        for: f in Facility, y in CapacityYear
        given:
          - ExpectedOperationalDate
          - AccessApplicationStatus
          - EnvironmentalApprovalStatus
          - ExpectedFuel
          - UnavailableHours
          - ExpectsAugmentationFunding
          - ExpectsNCESSContract
        must: ExpressionOfInterestComplete(f, y)
        says: An Expression of Interest must give every item in paragraph (d) for each Facility.
  "4.5.10":
    title: Assessing future capacity
    text: >-
      AEMO tests the expected capacity of energy producing systems and Demand Side Management against the Planning Criterion,
      for median and one-in-ten-year peaks under low, expected and high growth.
    source: Wholesale Electricity Market Rules, clause 4.5.10, as quoted in Tranche 6 Exposure Draft 1
    held: part
  "4.9.8":
    title: Notice of certification
    text: >-
      AEMO tells applicants their Certified Reserve Capacity by the time in clause 4.1.12. It tells applicants for a future
      cycle their conditional capacity by the time in clause 4.1.2, in the cycle in which it next processes applications.
    source: Wholesale Electricity Market Rules, clause 4.9.8, as quoted in Tranche 6 Exposure Draft 1
    readings:
      - Neither time is printed, so both are data. The CapacityYear is that of the cycle in which the application is processed.
      - >-
        The reference to clause 4.1.2 is a slip for 4.1.12, which Tranche 6 corrects. It stands here as printed; give both
        inputs one time to apply the correction.
    inputs:
      CertificationNoticeTime(y in CapacityYear):
        about: The time that clause 4.1.12 sets in the cycle for the year.
        type: datetime
      CycleTimeUnderClause4_1_2(y in CapacityYear):
        about: The time that clause 4.1.2 sets in the cycle for the year.
        type: datetime
    timelines:
      CertificationNoticeDeadline(y in CapacityYear):
        who: AEMO
        what: Tell applicants their Certified Reserve Capacity
        is: CertificationNoticeTime(y)
      ConditionalCertificationNoticeDeadline(y in CapacityYear):
        who: AEMO
        what: Tell applicants their Conditional Certified Reserve Capacity
        is: CycleTimeUnderClause4_1_2(y)
  "4.10.1":
    title: Information for certification
    text: >-
      An application identifies the Facility and the cycle and gives evidence of access, approvals, key dates, configuration,
      fuel, outage rates and restrictions. For a Non-Intermittent Generating System it states what the Facility can be
      guaranteed to send out at 41 degrees, which is the temperature assumed if no way to measure it is named. A Demand Side
      Programme offers at least 200 hours a year and twelve a day, and can be dispatched from 08:00 to 20:00 on every Business
      Day. Storage gives its capacity, Charge Levels and outage rates under the one of three paragraphs that fits its Facility.
      A Non-Scheduled Facility made only of storage gives its nameplate capacity and minimum Charge Level.
    source: Wholesale Electricity Market Rules, clause 4.10.1, as quoted in Tranche 6 Exposure Draft 1
    readings:
      - >-
        The copy does not mark what Tranche 6 adds to paragraph (fD)(ii). Its note shows that the maximum Charge Level and the
        temperature dependence are new.
      - >-
        Only the numeric limits and the items of paragraph (fD)(ii) are tested. The documents and evidence are for AEMO to
        judge.
    inputs:
      DispatchNoticePeriod(f in Facility, y in CapacityYear):
        about: The least notice that the Load needs to be dispatched.
        unit: h
      TemperatureMethodSpecified(f in Facility):
        about: True if the applicant chose a way to measure the site's temperature.
        type: boolean
      MeasuredAmbientTemperature(f in Facility, d in TradingDay):
        about: The daily maximum found by the method that the applicant chose.
        unit: degC
      AvailableHoursPerYear(f in Facility, y in CapacityYear):
        about: The most hours in the year for which the Load offers capacity.
        unit: h
      AvailableHoursPerDay(f in Facility, y in CapacityYear):
        about: The most hours in a day for which the Load offers capacity.
        unit: h
      DispatchableFromHour(f in Facility, y in CapacityYear):
        about: When the Load becomes dispatchable on every Business Day, in hours after midnight.
        unit: h
      DispatchableUntilHour(f in Facility, y in CapacityYear):
        about: When it stops being dispatchable on those days, in hours after midnight.
        unit: h
      IsStorageOnly(f in Facility):
        about: True if the Facility is made up of Electric Storage Resources alone.
        type: boolean
      StorageNameplateCapacity(f in Facility, y in CapacityYear):
        about: The nameplate capacity of the Facility's storage.
        unit: MW
      StorageMinimumChargeLevel(f in Facility, y in CapacityYear):
        about: The lowest Charge Level of which the storage is capable.
        unit: MWh
    formulas:
      ObligationTemperature(f in Facility, d in TradingDay):
        about: The temperature at which a generator's obligation is set.
        unit: degC
        is: if TemperatureMethodSpecified(f) { MeasuredAmbientTemperature(f, d) } else { 41 }
      DemandSideAvailabilityValid(f in Facility, y in CapacityYear):
        about: True if the availability that a Load offers is within the limits of paragraph (f).
        is: |
          AvailableHoursPerYear(f, y) >= 200
          and AvailableHoursPerDay(f, y) >= 12
          and DispatchableFromHour(f, y) <= 8 and DispatchableUntilHour(f, y) >= 20
      StorageInformationComplete(f in Facility, y in CapacityYear):
        about: True unless a Non-Scheduled Facility made only of storage lacks an item of paragraph (fD)(ii).
        is: |
          not (FacilityClass(f) == "Non-Scheduled Facility" and IsStorageOnly(f))
          or (has(StorageNameplateCapacity(f, y)) and has(StorageMinimumChargeLevel(f, y)))
    checks:
      demand-side-availability:
        submission: Records
        for: f in Facility, y in CapacityYear
        given: [AvailableHoursPerYear, AvailableHoursPerDay, DispatchableFromHour, DispatchableUntilHour]
        must: DemandSideAvailabilityValid(f, y)
        says: A Demand Side Programme must offer 200 hours a year and twelve a day, from 08:00 to 20:00 on Business Days.
      storage-information:
        submission: Records
        for: f in Facility, y in CapacityYear
        given: [IsStorageOnly, StorageNameplateCapacity, StorageMinimumChargeLevel]
        must: StorageInformationComplete(f, y)
        says: A Non-Scheduled Facility made only of storage must give every item in paragraph (fD)(ii).
  "4.10.3":
    title: Expert report
    text: >-
      A Facility or component that is assessed by its Relevant Level applies with an accredited expert's report if it is new, is
      returning from significant maintenance or an upgrade, or has not had the stated configuration for the whole assessment
      period. AEMO uses the report to certify it and to set its Required Level.
    source: Wholesale Electricity Market Rules, clause 4.10.3, as quoted in Tranche 6 Exposure Draft 1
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
      FacilityReconfigured(f in Facility, y in CapacityYear):
        about: True if the Facility lacked its stated configuration for some of the assessment period.
        type: boolean
      ExpertReportGiven(f in Facility, y in CapacityYear):
        about: True if the application includes a report by an accredited expert.
        type: boolean
    formulas:
      ExpertReportRequired(f in Facility, y in CapacityYear):
        about: True if the application needs an expert's report.
        is: |
          AssessedByRelevantLevel(f, y)
          and (YetToEnterService(f, y) or ReturningFromMaintenance(f, y) or ReturningFromUpgrade(f, y) or FacilityReconfigured(f, y))
      ExpertReportValid(f in Facility, y in CapacityYear):
        about: True unless a required report is missing.
        is: not ExpertReportRequired(f, y) or ExpertReportGiven(f, y)
    checks:
      expert-report:
        submission: Records
        each: AssessedByRelevantLevel(f, y)
        must: ExpertReportValid(f, y)
        says: The application needs a report by an accredited expert.
