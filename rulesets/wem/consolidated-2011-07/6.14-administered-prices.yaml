clauses:
  "6.14.1":
    title: Publishing the prices
    text: The IMO publishes MCAP, UDAP and DDAP by 15:00 on the first Business Day after the Trading Day ends.
    source: Balancing Market draft rules of 2011, existing clause 6.14.1
    readings:
      - >-
        That could be the day on which the Trading Day ends, at 08:00, but the data needed is not due until the next Business Day.
        The day of clause 7.13.1 is used.
    timelines:
      MCAPPublicationDeadline(d in TradingDay):
        about: When the Trading Day's prices are due, before any extension.
        who: IMO
        what: Publish MCAP, UDAP and DDAP
        is: at(addDays(date(end(d)), 1, BusinessDay), "15:00")
  "6.14.1A":
    title: Late publication
    text: If System Management cannot produce its dispatch data, the IMO may put off publication by up to two Business Days.
    source: Balancing Market draft rules of 2011, existing clause 6.14.1A
    timelines:
      LatestMCAPPublicationDeadline(d in TradingDay):
        about: The furthest that publication can be put off.
        who: IMO
        what: Publish MCAP, UDAP and DDAP, if the deadline was extended in full
        is: at(addDays(date(MCAPPublicationDeadline(d)), 2, BusinessDay), "15:00")
  "6.14.2":
    title: MCAP
    text: >-
      MCAP is the price found under clause 6.14.3. If the STEM Auction was suspended and cannot be completed in time, it is the
      price of the same interval on an earlier day. A Business Day looks to the latest Business Day of the same weekday, and any
      other day to the latest day that was not a Business Day.
    source: Balancing Market draft rules of 2011, existing clause 6.14.2
    readings:
      - A Trading Day is classed by the date on which it starts. The earlier day's MCAP is used even if it was itself a fallback.
    inputs:
      MCAPFallbackApplies(t in TradingInterval):
        about: True if the STEM Auction was suspended and could not be completed before MCAP was due.
        type: boolean
    formulas:
      MCAPFallbackDay(d in TradingDay):
        about: The earlier day whose prices stand in for this day's.
        type: TradingDay
        is: |
          if d in BusinessDay { latest(e in before(d), e in BusinessDay and weekday(e) == weekday(d)) }
          else { latest(e in before(d), not (e in BusinessDay)) }
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
        is: |
          let d = TradingDay(t);
          if MCAPFallbackApplies(t) { MCAP(prev(t, 48 * daysBetween(MCAPFallbackDay(d), d))) } else { MCAPCurvePrice(t) }
  "6.14.4":
    title: Quantities used to find MCAP
    text: >-
      The Scheduled System Load is the generation and the shortfalls in all Resource Plans, plus the Electricity Generation
      Corporation's Net Contract Position. The Relevant Quantity is the Operational System Load Estimate, plus curtailed demand,
      less the amount by which other generators strayed from their plans. That amount is the load estimate less the Corporation's
      output, the planned generation and the size of each shortfall.
    source: Balancing Market draft rules of 2011, existing clause 6.14.4
    readings:
      - >-
        The load estimate is added and then subtracted, so it cancels. Shortfalls count with their sign in paragraph (c) and
        without it in paragraph (d). Both are encoded as written.
      - A generator that is in no Resource Plan needs a planned quantity of zero.
    inputs:
      OperationalSystemLoadEstimate(t in TradingInterval):
        about: System Management's estimate of the loss-adjusted energy that the system supplied.
        unit: MWh
      CurtailedDemandEstimate(t in TradingInterval):
        about: The IMO's estimate of the demand that was curtailed.
        unit: MWh
      VerveEnergySCADAOutput(t in TradingInterval):
        about: The Electricity Generation Corporation's loss-adjusted output, from SCADA data.
        unit: MWh
      ResourcePlanQuantity(f in Facility, t in TradingInterval):
        about: The energy in the Resource Plan, before losses; negative for a load.
        unit: MWh
      ResourcePlanShortfall(p in Participant, t in TradingInterval):
        about: The shortfall declared in the Resource Plan.
        unit: MWh
      NetContractPosition(p in Participant, t in TradingInterval):
        about: The Participant's bilateral and STEM sales, less its purchases.
        unit: MWh
    formulas:
      PlannedGeneration(t in TradingInterval):
        about: The loss-adjusted generation in all Resource Plans.
        unit: MWh
        is: sum(f in Facility, isGenerator(f) and not IsVerveEnergy(Owner(f)), ResourcePlanQuantity(f, t) * LossFactor(f))
      ScheduledSystemLoad(t in TradingInterval):
        about: The load that plans and contracts provide for.
        unit: MWh
        is: |
          PlannedGeneration(t)
            + sum(p in Participant, not IsVerveEnergy(p), ResourcePlanShortfall(p, t))
            + sum(p in Participant, IsVerveEnergy(p), NetContractPosition(p, t))
      RelevantQuantity(t in TradingInterval):
        about: The quantity at which the MCAP Price Curve is read.
        unit: MWh
        is: |
          let deviation = OperationalSystemLoadEstimate(t) - VerveEnergySCADAOutput(t) - PlannedGeneration(t)
            - sum(p in Participant, not IsVerveEnergy(p), abs(ResourcePlanShortfall(p, t)));
          OperationalSystemLoadEstimate(t) + CurtailedDemandEstimate(t) - deviation
  "6.14.5":
    title: UDAP
    text: UDAP is half of MCAP at peak times and zero at other times.
    source: Balancing Market draft rules of 2011, existing clause 6.14.5
    readings:
      - Published prices are in cents, but the clause rounds nothing and sets no floor or cap. None is applied.
    formulas:
      UDAP(t in TradingInterval):
        about: The Upward Deviation Administered Price, paid for energy above schedule.
        unit: $/MWh
        is: if Peak(t) { 0.5 * MCAP(t) } else { 0 }
  "6.14.6":
    title: DDAP
    text: >-
      DDAP is 1.3 times MCAP at peak times and 1.1 times MCAP at other times, but no less than the Minimum STEM Price and no more
      than the Alternative Maximum STEM Price.
    source: Balancing Market draft rules of 2011, existing clause 6.14.6
    readings:
      - Published prices are in cents, but the clause rounds nothing.
    formulas:
      DDAP(t in TradingInterval):
        about: The Downward Deviation Administered Price, charged for energy below schedule.
        unit: $/MWh
        is: min(AlternativeMaximumSTEMPrice, max(MinimumSTEMPrice, (if Peak(t) { 1.3 } else { 1.1 }) * MCAP(t)))
