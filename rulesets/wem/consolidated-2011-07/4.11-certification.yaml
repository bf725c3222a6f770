clauses:
  "4.11.1":
    edit: true
    source: Wholesale Electricity Market Rules, clause 4.11.1, as in the IMO's extract of July 2011
    words:
      - from: from December to July, at 41 degrees.
        to: >-
          from December to July (from October, starting with the 2010 cycle), at 41 degrees. A Demand Side Programme is limited
          to what is expected of it in its dispatch periods.
      - from: by 30 November, will close before 1 August or will not be registered in time.
        to: >-
          by 30 November (1 October, starting with the 2010 cycle), will close before 1 August or will not be registered in
          time. Nor is one that has early Capacity Credits, or an Interruptible Load that will be in a Demand Side Programme.
      - from: planned and forced rates
        to: planned, forced and Equipment Test rates
      - from: 0.1 MW
        to: 0.001 MW
    readings:
      - >-
        A cycle is named by its Year 1, two years before its Capacity Year starts: clause 4.11.8 ties the first cycle, of 2005,
        to 2007-08.
      - >-
        Paragraph (a) now names Scheduled Generators alone. Classes for which no other method is printed keep the IMO's
        expectation as their ceiling.
      - A Demand Side Programme may be given in the data under its earlier name, Curtailable Load.
    inputs:
      OperationStarts(f in Facility):
        about: The day from which the Facility has met, or is scheduled to meet, Reserve Capacity Obligations.
        type: date
      ClosurePlanned(f in Facility):
        about: True if a day is set for the Facility to stop operating for good.
        type: boolean
      OperationCeases(f in Facility):
        about: That day.
        type: date
      ExpectedToBeRegistered(f in Facility, y in CapacityYear):
        about: True if the Facility is expected to be registered by the time that its obligations start.
        type: boolean
      HoldsEarlyCapacityCredits(f in Facility, y in CapacityYear):
        about: True if the Facility already has Capacity Credits for the cycle under section 4.28C.
        type: boolean
      JoinsDemandSideProgramme(f in Facility, y in CapacityYear):
        about: True if the Load will be associated with a Demand Side Programme while its obligations would apply.
        type: boolean
      ForcedOutageRate(f in Facility, y in CapacityYear):
        about: "The Forced Outage rate over 36 months: as recorded, or as expected for a newer Facility."
        unit: "1"
      PlannedOutageRate(f in Facility, y in CapacityYear):
        about: The Planned Outage rate over the same months.
        unit: "1"
      EquipmentTestRate(f in Facility, y in CapacityYear):
        about: The Equipment Test rate over the same months.
        unit: "1"
      YetToEnterService(f in Facility, y in CapacityYear):
        about: True if the Facility, or the part assessed, is not in service when the application is made.
        type: boolean
      ExpertCapacityEstimate(f in Facility, y in CapacityYear):
        about: The accredited expert's estimate for an Intermittent Generator that is not yet operating.
        unit: MW
      ExpectedDemandSideCapacity(f in Facility, y in CapacityYear):
        about: >-
          What the IMO expects of a Demand Side Programme in its dispatch periods from October to July, after minimum loads.
        unit: MW
      ExpectedAvailableCapacity(f in Facility, y in CapacityYear):
        about: The net capacity that the IMO expects at peak times in the months that paragraph (a) names, at 41 degrees.
        unit: MW
    formulas:
      ReserveCapacityCycle(y in CapacityYear):
        about: The calendar year that names the cycle for the Capacity Year.
        unit: "1"
        is: year(firstDay(y)) - 2
      LatestStartForCertification(y in CapacityYear):
        about: The day by which a Facility must be able to meet its obligations.
        type: date
        is: if ReserveCapacityCycle(y) <= 2009 { date(year(firstDay(y)), 11, 30) } else { firstDay(y) }
      CertificationBarred(f in Facility, y in CapacityYear):
        about: True if the Facility may not be certified at all.
        is: |
          OperationStarts(f) > LatestStartForCertification(y)
          or (ClosurePlanned(f) and OperationCeases(f) < EarliestClosureForCertification(y))
          or not ExpectedToBeRegistered(f, y)
          or HoldsEarlyCapacityCredits(f, y)
          or (FacilityClass(f) == "Interruptible Load" and JoinsDemandSideProgramme(f, y))
      OutageRateExceeded(f in Facility, y in CapacityYear):
        about: True if paragraph (h) lets the IMO refuse the Facility.
        is: ForcedOutageRate(f, y) > 0.15 or PlannedOutageRate(f, y) + ForcedOutageRate(f, y) + EquipmentTestRate(f, y) > 0.3
      CertificationDecimals:
        about: The decimal places of a MW to which capacity is certified.
        unit: "1"
        is: |
          3
      AssessedCapacity(f in Facility, y in CapacityYear):
        about: The Facility's capacity by the method that applies to it, before the caps.
        unit: MW
        is: |
          if isIntermittent(f) {
            if YetToEnterService(f, y) { ExpertCapacityEstimate(f, y) } else { RelevantLevel(f, y) }
          }
          else if CertifiedByNomination(f, y) { RelevantLevel(f, y) }
          else if FacilityClass(f) in ["Demand Side Programme", "Curtailable Load"] { ExpectedDemandSideCapacity(f, y) }
          else { ExpectedAvailableCapacity(f, y) }
  "4.11.2": unchanged
  "4.11.3A":
    edit: true
    source: Wholesale Electricity Market Rules, clause 4.11.3A, as in the IMO's extract of July 2011
    words:
      - from: is the total divided
        to: is double the total divided
    formulas:
      RelevantLevel(f in Facility, y in CapacityYear):
        about: The level at which a generator's record of output is certified.
        unit: MW
        is: if IsGenerationSystem(f) { 2 * RelevantLevelEnergy(f, y) / unit(52560, "h") } else { nil }
  "4.11.4":
    title: Availability Class of demand side capacity
    text: >-
      The IMO gives the capacity of an Interruptible Load, Demand Side Programme or Dispatchable Load an Availability Class that
      reflects its hours a year. It is never class 1.
    source: Wholesale Electricity Market Rules, clause 4.11.4, as in the IMO's extract of July 2011
    inputs:
      CertifiedAvailabilityClass(f in Facility, y in CapacityYear):
        about: The number of the Availability Class that the IMO gives the capacity.
        unit: "1"
    formulas:
      AvailabilityClassValid(f in Facility, y in CapacityYear):
        about: True unless demand side capacity is put in class 1.
        is: |
          FacilityClass(f) not in ["Interruptible Load", "Demand Side Programme", "Curtailable Load", "Dispatchable Load"]
          or CertifiedAvailabilityClass(f, y) != 1
    checks:
      demand-side-class:
        submission: Records
        each: CertifiedAvailabilityClass(f, y)
        must: AvailabilityClassValid(f, y)
        says: Demand side capacity may not be in Availability Class 1.
  "4.11.5":
    title: Information from Network Operators
    text: >-
      The IMO may have Network Operators confirm what an applicant says about access, and ask them for more. They do their best
      to answer in time.
    source: Wholesale Electricity Market Rules, clause 4.11.5, as in the IMO's extract of July 2011
  "4.11.6":
    title: Accredited experts
    text: >-
      The IMO keeps at least two independent experts accredited to estimate the capacity of new Intermittent Generators, and
      publishes how to reach them. An expert who loses accreditation may finish work in hand.
    source: Wholesale Electricity Market Rules, clause 4.11.6, as in the IMO's extract of July 2011
    inputs:
      ExpertIsAccredited(e in AccreditedExpert, d in TradingDay):
        about: True if the expert is accredited on the day.
        type: boolean
    formulas:
      EnoughExpertsAccredited(d in TradingDay):
        about: True if two or more experts are accredited on the day.
        is: count(e in AccreditedExpert, ExpertIsAccredited(e, d)) >= 2
    checks:
      two-experts:
        submission: Records
        for: d in TradingDay
        given: [ExpertIsAccredited]
        must: EnoughExpertsAccredited(d)
        says: At least two independent experts must be accredited at all times.
  "4.11.7":
    title: Western Power in the first cycle
    text: >-
      Unless it is reviewed under clause 4.11.9, Western Power's generation is certified at 3,224 MW for the first cycle, as one
      portfolio.
    source: Wholesale Electricity Market Rules, clause 4.11.7, as in the IMO's extract of July 2011
    readings:
      - The text says "Unscheduled Generators", which is not a class. Non-Scheduled Generators are meant.
      - The first cycle is the one for the Capacity Year from 1 October 2007, whose months clause 4.11.8 names.
    formulas:
      IsFirstCapacityCycle(y in CapacityYear):
        about: True for the Capacity Year of the first Reserve Capacity Cycle.
        is: year(firstDay(y)) == 2007
      WesternPowerCertifiedCapacity(y in CapacityYear):
        about: The portfolio's Certified Reserve Capacity, in the first cycle only.
        unit: MW
        is: if IsFirstCapacityCycle(y) { 3224 } else { nil }
  "4.11.8":
    title: Western Power's own estimate
    text: >-
      By the time in clause 4.1.11, Western Power tells the IMO, with evidence, how much committed capacity it has from 1
      November 2007 to the end of July 2008, counting what it can dispatch under contract.
    source: Wholesale Electricity Market Rules, clause 4.11.8, as in the IMO's extract of July 2011
    readings:
      - Clause 4.1.11 is not printed, so its time is data.
    inputs:
      CertificationApplicationsClose(y in CapacityYear):
        about: The time that clause 4.1.11 sets in the cycle for the year.
        type: datetime
    timelines:
      WesternPowerCapacityNoticeDeadline(y in CapacityYear):
        who: Western Power
        what: Report the capacity available from November 2007 to July 2008
        is: if IsFirstCapacityCycle(y) { CertificationApplicationsClose(y) } else { nil }
  "4.11.9":
    title: Review of Western Power's figure
    text: The IMO considers that report, and may revise the figure in clause 4.11.7 if it expects a different capacity.
    source: Wholesale Electricity Market Rules, clause 4.11.9, as in the IMO's extract of July 2011
