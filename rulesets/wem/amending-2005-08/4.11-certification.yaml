clauses:
  "4.10.1":
    title: Information for certification
    text: >-
      A generation system's application states what it can be guaranteed to send out at 41 degrees, and what more it can send
      out at that temperature, with any restrictions. Both are net of Intermittent Loads and of embedded and parasitic loads.
    source: Amending Rules of 26 August 2005, item 30
    held: part
    inputs:
      GuaranteedCapacity(f in Facility, y in CapacityYear):
        about: What the Facility can be guaranteed to send out at 41 degrees, after intermittent, embedded and parasitic loads.
        unit: MW
      AdditionalCapacity(f in Facility, y in CapacityYear):
        about: What more it can send out at 41 degrees, on the same basis, perhaps with restrictions.
        unit: MW
    formulas:
      StatedCapacity(f in Facility, y in CapacityYear):
        about: The two capacities of paragraphs (e)(ii) and (e)(iii) together.
        unit: MW
        is: GuaranteedCapacity(f, y) + AdditionalCapacity(f, y)
  "4.11.1":
    title: Setting Certified Reserve Capacity
    text: >-
      A Facility is certified for no more than the IMO expects of it at peak times from December to July, at 41 degrees. An
      Intermittent Generator gets its Relevant Level, or an expert's estimate if it is not yet operating. Other generators get
      no more than their stated capacity. Nothing is certified for a Facility that will not be running by 30 November, will
      close before 1 August or will not be registered in time. One that provides Network Control Service is limited to what it
      can usefully add. The IMO may refuse a Facility whose Forced Outage rate is over 15%, or whose planned and forced rates
      together are over 30%. Quantities are given to 0.1 MW.
    source: Amending Rules of 26 August 2005, item 31(1)
    readings:
      - >-
        A precision is given with no way of rounding. The value is rounded to the nearest, halves away from zero, after the
        caps.
      - >-
        The outage rates come from a procedure that is not held, and are data. Exceeding them allows a refusal and does not
        itself remove capacity.
      - The CapacityYear is the year being certified. It starts on 1 October of Year 3 of its cycle.
      - >-
        Paragraph (a) sets a ceiling and not an amount, so the result is the most that may be certified. The portfolio figure of
        clause 4.11.7 stands apart from it.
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
      ForcedOutageRate(f in Facility, y in CapacityYear):
        about: "The Forced Outage rate over 36 months: as recorded, or as expected for a newer Facility."
        unit: "1"
      PlannedOutageRate(f in Facility, y in CapacityYear):
        about: The Planned Outage rate over the same months.
        unit: "1"
      YetToEnterService(f in Facility, y in CapacityYear):
        about: True if the Facility, or the part assessed, is not in service when the application is made.
        type: boolean
      ExpertCapacityEstimate(f in Facility, y in CapacityYear):
        about: The accredited expert's estimate for an Intermittent Generator that is not yet operating.
        unit: MW
      ExpectedAvailableCapacity(f in Facility, y in CapacityYear):
        about: The net capacity that the IMO expects at peak times in the months that paragraph (a) names, at 41 degrees.
        unit: MW
      ProvidesNetworkControlService(f in Facility, y in CapacityYear):
        about: True if the Facility will be under a Network Control Service contract.
        type: boolean
      UsefulNetworkCapacity(f in Facility, y in CapacityYear):
        about: What the IMO believes that such a Facility can usefully add, given its place on the network.
        unit: MW
      RefusedForOutageRate(f in Facility, y in CapacityYear):
        about: True if the IMO uses its discretion under paragraph (h) to refuse certification.
        type: boolean
    formulas:
      IsGenerationSystem(f in Facility):
        about: True for a generator of any class.
        is: |
          FacilityClass(f) in ["Scheduled Generator", "Non-Scheduled Generator", "Intermittent Generator", "Unregistered Generation System"]
      StatedCapacityApplies(f in Facility):
        about: True if paragraph (b) caps the Facility.
        is: IsGenerationSystem(f) and not isIntermittent(f)
      LatestStartForCertification(y in CapacityYear):
        about: The day by which a Facility must be able to meet its obligations.
        type: date
        is: date(year(firstDay(y)), 11, 30)
      EarliestClosureForCertification(y in CapacityYear):
        about: The first day from which a certified Facility may close.
        type: date
        is: date(year(lastDay(y)), 8, 1)
      CertificationBarred(f in Facility, y in CapacityYear):
        about: True if the Facility may not be certified at all.
        is: |
          OperationStarts(f) > LatestStartForCertification(y)
          or (ClosurePlanned(f) and OperationCeases(f) < EarliestClosureForCertification(y))
          or not ExpectedToBeRegistered(f, y)
      OutageRateExceeded(f in Facility, y in CapacityYear):
        about: True if paragraph (h) lets the IMO refuse the Facility.
        is: ForcedOutageRate(f, y) > 0.15 or PlannedOutageRate(f, y) + ForcedOutageRate(f, y) > 0.3
      CertificationDecimals:
        about: The decimal places of a MW to which capacity is certified.
        unit: "1"
        is: |
          1
      CertifiedRelevantLevel(f in Facility, y in CapacityYear):
        about: A generator's Relevant Level after the cap of paragraph (b) and the precision of paragraph (i).
        unit: MW
        is: |
          if not IsGenerationSystem(f) { nil }
          else if StatedCapacityApplies(f) { round(min(RelevantLevel(f, y), StatedCapacity(f, y)), CertificationDecimals) }
          else { round(RelevantLevel(f, y), CertificationDecimals) }
      AssessedCapacity(f in Facility, y in CapacityYear):
        about: The Facility's capacity by the method that applies to it, before the caps.
        unit: MW
        is: |
          if isIntermittent(f) {
            if YetToEnterService(f, y) { ExpertCapacityEstimate(f, y) } else { RelevantLevel(f, y) }
          }
          else if CertifiedByNomination(f, y) { RelevantLevel(f, y) }
          else { ExpectedAvailableCapacity(f, y) }
      MaximumCertifiedReserveCapacity(f in Facility, y in CapacityYear):
        about: The most that the IMO may certify for the Facility.
        unit: MW
        is: |
          let assessed = AssessedCapacity(f, y);
          let stated = if StatedCapacityApplies(f) { min(assessed, StatedCapacity(f, y)) } else { assessed };
          let useful = if ProvidesNetworkControlService(f, y) { min(stated, UsefulNetworkCapacity(f, y)) } else { stated };
          if CertificationBarred(f, y) or (OutageRateExceeded(f, y) and RefusedForOutageRate(f, y)) { 0 }
          else { round(useful, CertificationDecimals) }
  "4.11.2":
    title: Nominating the Relevant Level
    text: >-
      A Scheduled or Non-Scheduled Generator may ask to be certified at its Relevant Level. The IMO may reject that if its
      capacity is in lasting decline. Otherwise it gets that level, within the limits of clause 4.11.1.
    source: Amending Rules of 26 August 2005, item 31(1)
    inputs:
      RelevantLevelNominated(f in Facility, y in CapacityYear):
        about: True if the applicant asks to be certified at its Relevant Level.
        type: boolean
      RelevantLevelNominationRejected(f in Facility, y in CapacityYear):
        about: True if the IMO rejects that request because the Facility's capacity is in lasting decline.
        type: boolean
    formulas:
      CertifiedByNomination(f in Facility, y in CapacityYear):
        about: True if the generator asked for its Relevant Level and was not rejected.
        is: |
          FacilityClass(f) in ["Scheduled Generator", "Non-Scheduled Generator"]
          and RelevantLevelNominated(f, y) and not RelevantLevelNominationRejected(f, y)
      NominatedCertifiedCapacity(f in Facility, y in CapacityYear):
        about: What the IMO must certify for such a generator.
        unit: MW
        is: if CertifiedByNomination(f, y) { MaximumCertifiedReserveCapacity(f, y) } else { nil }
  "4.11.3A":
    title: The Relevant Level
    text: >-
      Take the three years that end with the last Hot Season. Add the energy that the Facility sent out to an estimate for the
      intervals before it entered service. The Relevant Level is the total divided by 52,560.
    source: Amending Rules of 26 August 2005, item 31(2)
    readings:
      - >-
        MWh over 52,560 half-hours is half of the average MW that the comment describes. The text is applied as made; the 2011
        text doubles the total.
      - The divisor stays at 52,560 when the years hold a leap day, and a negative reading counts as it stands.
      - The Hot Season is not defined in the sources, so its last day is data.
      - Before a Facility entered service it need have no meter readings. Any that it has count beside the estimate.
    inputs:
      LastHotSeasonDay(y in CapacityYear):
        about: The last Trading Day of the last Hot Season before the year is certified.
        type: date
      EnteredService(f in Facility):
        about: When the Facility entered service, or is expected to.
        type: datetime
      EstimatedSentOut(f in Facility, t in TradingInterval):
        about: What the Facility would have sent out had it been in service.
        unit: MWh
    formulas:
      RelevantLevelEnergy(f in Facility, y in CapacityYear):
        about: A generator's metered and estimated energy over the three years.
        unit: MWh
        is: |
          let firstCounted = addYears(addDays(LastHotSeasonDay(y), 1), -3);
          if not IsGenerationSystem(f) { nil }
          else {
            sum(d in between(TradingDay, firstCounted, LastHotSeasonDay(y)), t in TradingInterval(d),
                if start(t) < EnteredService(f) { (SentOutMeteredSchedule(f, t) ?? 0) + EstimatedSentOut(f, t) }
                else { SentOutMeteredSchedule(f, t) })
          }
      RelevantLevel(f in Facility, y in CapacityYear):
        about: The level at which a generator's record of output is certified.
        unit: MW
        is: if IsGenerationSystem(f) { RelevantLevelEnergy(f, y) / unit(52560, "h") } else { nil }
