clauses:
  "6.16.1A":
    title: Sent Out Metered Schedules
    text: The IMO works out each Balancing Facility's Sent Out Metered Schedule, for use in sections 6.16A and 6.16B.
    source: Balancing Market draft rules of 2011, clause 6.16.1A
    readings:
      - >-
        No method is given. It is the metered quantity that clause 9.3.4 multiplies by the Loss Factor, and for the portfolio the
        total of its units'.
    functions:
      isPortfolio(f):
        about: Whether the Facility stands for the Verve Energy Balancing Portfolio.
        is: FacilityClass(f) == "Balancing Portfolio"
    formulas:
      BalancingSentOutEnergy(f in Facility, t in TradingInterval):
        about: The Sent Out Metered Schedule of a Balancing Facility; no value for any other.
        unit: MWh
        is: |
          if isPortfolio(f) { sum(g in Facility, InBalancingPortfolio(g), SettlementMeterQuantity(g, t)) }
          else if IsBalancingFacility(f) { SettlementMeterQuantity(f, t) }
          else { nil }
  "6.16.2":
    title: Demand Side Programme Load
    text: >-
      A Demand Side Programme's load is the net energy that its Associated Loads consumed, as a positive number and before losses.
    source: Balancing Market draft rules of 2011, clause 6.16.2
    note: The rule is as it was. It is stated again because the draft needs it even for a day before 1 October 2011.
    inputs:
      AssociatedProgramme(f in Facility):
        about: The Demand Side Programme of which this is an Associated Load; left out for any other Facility.
        type: Facility
    formulas:
      DemandSideProgrammeLoad(f in Facility, t in TradingInterval):
        about: What the programme's Associated Loads consumed; no value for a Facility that has none.
        unit: MWh
        is: |
          if isCurtailableLoad(f) and any(g in Facility, has(AssociatedProgramme(g)), AssociatedProgramme(g) == f) {
            -sum(g in Facility, has(AssociatedProgramme(g)) and AssociatedProgramme(g) == f, SettlementMeterQuantity(g, t))
          } else { nil }
  "6.16A.1":
    title: Upwards Out of Merit Generation
    text: >-
      For a Scheduled Generator outside the portfolio, this is its sent out energy above the Theoretical Energy Schedule. It is
      zero if the generator was found not to have followed an instruction, or was under test or an Operating Instruction. It is
      also zero if the excess is less than its upward load following band plus its tolerance.
    source: Balancing Market draft rules of 2011, clause 6.16A.1
    readings:
      - >-
        The grounds for zero are joined by both "and" and "or". Any one is enough. An excess that equals the threshold counts in
        full.
      - >-
        Run-together item numbers hide whether network control energy is part of the threshold. It is not, since such dispatch is
        an Operating Instruction.
      - The term also carries the results of clauses 6.16A.2 and 6.16B.1, which use the same name.
    inputs:
      DispatchNonCompliance(f in Facility, t in TradingInterval):
        about: True if the IMO found, on a report under clause 7.10.7, that an instruction or order was not followed.
        type: boolean
      UnderTest(f in Facility, t in TradingInterval):
        about: True during a Commissioning Test or a test of Reserve Capacity, under clause 3.21A.14 or 4.25.10.
        type: boolean
      UnderOperatingInstruction(f in Facility, t in TradingInterval):
        about: True if the Facility was following an Operating Instruction.
        type: boolean
      UpwardLFASEnablement(f in Facility, t in TradingInterval):
        about: The upward load following band that the Facility was instructed to provide.
        unit: MWh
    functions:
      outOfMeritExcluded(f, t):
        about: Whether a Facility's conduct or instructions rule out any out of merit quantity.
        is: DispatchNonCompliance(f, t) or UnderTest(f, t) or UnderOperatingInstruction(f, t)
    formulas:
      UpwardsOutOfMeritGeneration(f in Facility, t in TradingInterval):
        about: Energy that a Balancing Facility sent out above its place in the merit order.
        unit: MWh
        is: |
          let excess = BalancingSentOutEnergy(f, t) - TheoreticalEnergySchedule(f, t);
          if not IsBalancingFacility(f) { nil }
          else if isPortfolio(f) { PortfolioUpwardsOutOfMeritGeneration(f, t) }
          else if isNonScheduledGenerator(f) { NonScheduledUpwardsOutOfMeritGeneration(f, t) }
          else if outOfMeritExcluded(f, t) or excess < UpwardLFASEnablement(f, t) + FacilityDispatchTolerance(f) { 0 }
          else { excess }
  "6.16A.2":
    title: Upwards Out of Merit Generation of a Non-Scheduled Generator
    text: For a Non-Scheduled Generator, this is its sent out energy above the Theoretical Energy Schedule.
    source: Balancing Market draft rules of 2011, clause 6.16A.2
    readings:
      - >-
        The clause has no floor, so a curtailed generator's quantity would be negative. It is floored at zero. No clause pays on
        it.
    formulas:
      NonScheduledUpwardsOutOfMeritGeneration(f in Facility, t in TradingInterval):
        about: The upward quantity of a Non-Scheduled Generator outside the portfolio.
        unit: MWh
        is: |
          if IsBalancingFacility(f) and isNonScheduledGenerator(f) {
            max(0, BalancingSentOutEnergy(f, t) - TheoreticalEnergySchedule(f, t))
          } else { nil }
  "6.16A.3":
    title: Downwards Out of Merit Generation
    text: >-
      For a generator outside the portfolio, this is the amount by which its sent out energy fell short of the Theoretical Energy
      Schedule. It is zero if the generator was found not to have followed an instruction, or was under test or an Operating
      Instruction. It is also zero if the shortfall is less than its downward load following band plus its tolerance.
    source: Balancing Market draft rules of 2011, clause 6.16A.3
    readings:
      - >-
        Paragraph (a) names the loss-adjusted Metered Schedule and paragraph (b) the sent out one, with a stray second "less". The
        sent out quantity is used in both.
      - Any one ground for zero is enough, and network control energy is not part of the threshold, as in clause 6.16A.1.
      - Clause 6.17.9 sets no tolerance for a Non-Scheduled Generator, so it has none.
      - The term also carries the result of clause 6.16B.2, which uses the same name.
    inputs:
      DownwardLFASEnablement(f in Facility, t in TradingInterval):
        about: The downward load following band that the Facility was instructed to provide; positive.
        unit: MWh
    formulas:
      DownwardsOutOfMeritGeneration(f in Facility, t in TradingInterval):
        about: Energy in merit that a Balancing Facility did not send out; positive.
        unit: MWh
        is: |
          let shortfall = TheoreticalEnergySchedule(f, t) - BalancingSentOutEnergy(f, t);
          let tolerance = if isNonScheduledGenerator(f) { 0 } else { FacilityDispatchTolerance(f) };
          if not IsBalancingFacility(f) { nil }
          else if isPortfolio(f) { PortfolioDownwardsOutOfMeritGeneration(f, t) }
          else if outOfMeritExcluded(f, t) or shortfall < DownwardLFASEnablement(f, t) + tolerance { 0 }
          else { shortfall }
  "6.16B.1":
    title: The portfolio's Upwards Out of Merit Generation
    text: >-
      For the portfolio, this is its units' sent out energy above the Theoretical Energy Schedule. It is zero if Verve Energy was
      found not to have followed a Dispatch Order. It is also zero if the excess is less than the units' network control energy
      and upward load following bands plus the Portfolio Dispatch Tolerance.
    source: Balancing Market draft rules of 2011, clause 6.16B.1
    readings:
      - Either ground for zero is enough. The Theoretical Portfolio Dispatch Schedule is the schedule of clause 6.15.1(c).
    inputs:
      NetworkControlEnergy(f in Facility, t in TradingInterval):
        about: Extra output, or reduced consumption, instructed under a Network Control Service Contract, before losses.
        unit: MWh
    formulas:
      PortfolioUpwardsOutOfMeritGeneration(f in Facility, t in TradingInterval):
        about: The upward quantity of the Balancing Portfolio; no value for any other Facility.
        unit: MWh
        is: |
          let excess = BalancingSentOutEnergy(f, t) - TheoreticalEnergySchedule(f, t);
          let services = sum(g in Facility, InBalancingPortfolio(g), NetworkControlEnergy(g, t) + UpwardLFASEnablement(g, t));
          if not isPortfolio(f) { nil }
          else if DispatchNonCompliance(f, t) or excess < services + PortfolioDispatchTolerance { 0 }
          else { excess }
  "6.16B.2":
    title: The portfolio's Downwards Out of Merit Generation
    text: >-
      For the portfolio, this is the amount by which its units' sent out energy fell short of the Theoretical Energy Schedule. It
      is zero if Verve Energy was found not to have followed a Dispatch Order. It is also zero if the shortfall is less than the
      units' network control energy and downward load following bands plus the Portfolio Dispatch Tolerance.
    source: Balancing Market draft rules of 2011, clause 6.16B.2
    readings:
      - Paragraph (a) is made subject to itself, and is read as subject to paragraph (b). Either ground for zero is enough.
      - >-
        The Theoretical Portfolio Energy Schedule is the schedule of clause 6.15.1(c), and the sent out quantity is used
        throughout.
    inputs:
      NetworkControlReduction(f in Facility, t in TradingInterval):
        about: Output dispatched off under a Network Control Service Contract; positive.
        unit: MWh
    formulas:
      PortfolioDownwardsOutOfMeritGeneration(f in Facility, t in TradingInterval):
        about: The downward quantity of the Balancing Portfolio; no value for any other Facility.
        unit: MWh
        is: |
          let shortfall = TheoreticalEnergySchedule(f, t) - BalancingSentOutEnergy(f, t);
          let services = sum(g in Facility, InBalancingPortfolio(g), NetworkControlReduction(g, t) + DownwardLFASEnablement(g, t));
          if not isPortfolio(f) { nil }
          else if DispatchNonCompliance(f, t) or shortfall < services + PortfolioDispatchTolerance { 0 }
          else { shortfall }
