clauses:
  "6.15.1":
    title: The Theoretical Energy Schedule
    text: >-
      For a Scheduled Generator or the Verve Energy Balancing Portfolio, this is the most energy that its pairs priced at or below
      the Balancing Price could have given, allowing for its starting output and its ramp limit. For a Non-Scheduled Generator it
      is the metered energy or, if it was told to reduce, System Management's estimate of what it would have supplied.
    source: Balancing Market draft rules of 2011, clause 6.15.1
    readings:
      - >-
        The clause gives no formula, and is silent on a Facility that starts above its in-merit quantity. Output moves from the
        SOI Quantity towards that quantity at the Ramp Rate Limit, up or down, and then holds. The limit is used by its size.
      - >-
        The clause names the loss-adjusted Metered Schedule, where everything that it is compared with is sent out energy. The
        sent out quantity is used.
      - >-
        Clauses 7.7.5A and 7.13.1(eB) call System Management's estimate a reduction in output. It is taken as the whole
        uncurtailed energy, as this clause says.
    inputs:
      SOIQuantity(f in Facility, t in TradingInterval):
        about: The output at the start of the interval.
        unit: MW
      RampRateLimit(f in Facility, t in TradingInterval):
        about: The fastest that the Facility offers to change its output.
        unit: MW/min
      InstructedToReduce(f in Facility, t in TradingInterval):
        about: True if the Non-Scheduled Generator was instructed to reduce its output.
        type: boolean
      EstimatedUncurtailedEnergy(f in Facility, t in TradingInterval):
        about: System Management's estimate of what it would have sent out without the instruction.
        unit: MWh
    functions:
      energyTowards(f, t, target):
        about: The interval's energy if output ramps from the SOI Quantity towards a target and then holds.
        is: |
          let rate = abs(RampRateLimit(f, t));
          let reach = rate * unit(30, "min");
          let moved = max(-reach, min(reach, target - SOIQuantity(f, t)));
          let held = (SOIQuantity(f, t) + moved) * unit(0.5, "h");
          if moved == 0 { held } else { held - moved * abs(moved) / (2 * rate * unit(60, "min/h")) }
    formulas:
      InMeritQuantity(f in Facility, t in TradingInterval):
        about: The total of the Facility's pairs priced at or below the Balancing Price.
        unit: MW
        is: |
          sum(k in Pair, has(LossFactorAdjustedPrice(f, t, k)) and LossFactorAdjustedPrice(f, t, k) <= BalancingPrice(t),
            BalancingPairQuantity(f, t, k))
      TheoreticalEnergySchedule(f in Facility, t in TradingInterval):
        about: What a Balancing Facility would have sent out if dispatched in merit; no value for any other.
        unit: MWh
        is: |
          if not IsBalancingFacility(f) { nil }
          else if not isNonScheduledGenerator(f) { energyTowards(f, t, InMeritQuantity(f, t)) }
          else if InstructedToReduce(f, t) { EstimatedUncurtailedEnergy(f, t) }
          else { BalancingSentOutEnergy(f, t) }
  "6.15.2": repealed
