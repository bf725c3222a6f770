clauses:
  "6.15.1":
    title: The Dispatch Schedule
    text: >-
      This clause sets the Dispatch Schedule of a Dispatchable Load, or of a Scheduled Generator that is not under test or excused
      by an outage, unless it belongs to the Electricity Generation Corporation. With no instruction, it is the loss-adjusted
      Resource Plan, moved towards the Metered Schedule by up to the Facility Dispatch Tolerance. With an instruction to reach a
      target, or one for network control, it is the loss-adjusted total of the Appendix 7 amount and the energy under support and
      network control contracts. The Metered Schedule replaces that total if it is within the loss-adjusted tolerance.
    source: Balancing Market draft rules of 2011, existing clause 6.15.1
    readings:
      - The tolerance is loss adjusted in paragraph (b) but not in paragraph (a). The difference is encoded as written.
      - An interval with only an instruction for a minimum level fits neither paragraph. Clause 6.15.2(f) covers it.
    inputs:
      DispatchInstructionKind(f in Facility, t in TradingInterval):
        about: What the Facility was told. Target includes an instruction for network control, and Minimum is a minimum level.
        type: text
        values: [None, Target, Minimum]
      BalancingSupportEnergy(f in Facility, t in TradingInterval):
        about: Energy dispatched under a Balancing Support Contract, before losses.
        unit: MWh
      NetworkControlEnergy(f in Facility, t in TradingInterval):
        about: Extra output, or reduced consumption, instructed under a Network Control Service Contract, before losses.
        unit: MWh
    formulas:
      DispatchSchedule(f in Facility, t in TradingInterval):
        about: The energy at the Reference Node that the Facility was authorised to supply or consume.
        unit: MWh
        is: |
          let metered = MeteredSchedule(f, t);
          let tolerance = FacilityDispatchTolerance(f);
          let planned = ResourcePlanQuantity(f, t) * LossFactor(f);
          let instructed = (InstructedEnergy(f, t) + NetworkControlEnergy(f, t) + BalancingSupportEnergy(f, t)) * LossFactor(f);
          if ScheduledAtMeter(f, t) { metered }
          else if DispatchInstructionKind(f, t) == "None" { max(planned - tolerance, min(planned + tolerance, metered)) }
          else if abs(metered - instructed) <= tolerance * LossFactor(f) { metered }
          else { instructed }
  "6.15.2":
    title: Facilities scheduled at their meter
    text: >-
      The Dispatch Schedule equals the Metered Schedule for a Scheduled Generator that is under test or excused by an outage. So
      it does for a Non-Scheduled Generator, a load that is not a Dispatchable Load, a Facility of the Electricity Generation
      Corporation, and one that was instructed to keep a minimum level.
    source: Balancing Market draft rules of 2011, existing clause 6.15.2
    inputs:
      UnderTest(f in Facility, t in TradingInterval):
        about: True during a Commissioning Test or a test of Reserve Capacity, under clause 3.21A.14 or 4.25.10.
        type: boolean
      OutageExemptionApplies(f in Facility, t in TradingInterval):
        about: True if clause 3.21.2 applies to the Facility.
        type: boolean
    formulas:
      ScheduledAtMeter(f in Facility, t in TradingInterval):
        about: True if the Dispatch Schedule is whatever the meter shows.
        type: boolean
        is: |
          FacilityClass(f) not in ["Scheduled Generator", "Dispatchable Load"]
            or IsVerveEnergy(Owner(f))
            or (FacilityClass(f) == "Scheduled Generator" and (UnderTest(f, t) or OutageExemptionApplies(f, t)))
            or DispatchInstructionKind(f, t) == "Minimum"
