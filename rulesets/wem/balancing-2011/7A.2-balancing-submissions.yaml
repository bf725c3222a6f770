clauses:
  "7A.1.10":
    title: The portfolio as one Facility
    text: In chapter 7A the Verve Energy Balancing Portfolio counts as a single Balancing Facility.
    source: Balancing Market draft rules of 2011, clause 7A.1.10
    readings:
      - >-
        The extract has no glossary. The other Balancing Facilities are taken to be the generators outside the portfolio. In data,
        the portfolio is one Facility of the class Balancing Portfolio.
    inputs:
      InBalancingPortfolio(f in Facility):
        about: True for a unit inside the Verve Energy Balancing Portfolio.
        type: boolean
    formulas:
      IsBalancingFacility(f in Facility):
        about: True for the portfolio and for each generator outside it.
        type: boolean
        is: isPortfolio(f) or (isGenerator(f) and not InBalancingPortfolio(f))
  "7A.2.1":
    title: The duty to submit
    text: >-
      Each Balancing Facility but the portfolio needs a submission for every interval of the Balancing Horizon, made before Gate
      Closure.
    source: Balancing Market draft rules of 2011, clause 7A.2.1
    readings:
      - >-
        Gate Closure and the Balancing Horizon are not defined in the extract. The lead time and the end of the horizon are
        inputs.
      - A late revision that clause 7A.2.9 allows is taken to replace a submission that was made in time.
    inputs:
      GateClosureLeadTime:
        about: How long before an interval its Gate Closure falls.
        unit: min
      BalancingHorizonEnd:
        about: When the Balancing Horizon ends, as it stands at the time of the check.
        type: datetime
      BalancingSubmittedAt(f in Facility, t in TradingInterval):
        about: When the submission for the interval was made.
        type: datetime
    functions:
      inBalancingHorizon(t):
        about: Whether the interval starts before the Balancing Horizon ends.
        is: start(t) < BalancingHorizonEnd
    formulas:
      BalancingPairsGiven(f in Facility, t in TradingInterval):
        about: True if the Facility's submission has a pair for the interval.
        type: boolean
        is: count(k in Pair, has(BalancingPairPrice(f, t, k))) > 0
      BalancingSubmissionInPlace(f in Facility, t in TradingInterval):
        about: True if the Facility has the submission that it needs, or needs none.
        type: boolean
        is: |
          not IsBalancingFacility(f) or isPortfolio(f) or not inBalancingHorizon(t)
            or (BalancingPairsGiven(f, t) and BalancingSubmissionTimely(f, t))
    timelines:
      GateClosure(t in TradingInterval):
        about: When submissions for the interval close.
        who: Market Participant
        what: Make or replace the Balancing Submission
        is: addMinutes(start(t), -GateClosureLeadTime)
    checks:
      balancing-submission-in-place:
        submission: Records
        for: p in Participant, d in TradingDay
        given: [BalancingSubmittedAt, BalancingPairPrice]
        must: Facility.all(f, Owner(f) != p || TradingInterval(d).all(t, BalancingSubmissionInPlace(f, t)))
        says: A Balancing Facility needs a submission for every interval of the horizon, made before Gate Closure.
  "7A.2.2":
    title: Replacing a submission
    text: >-
      A participant may replace a submission for any intervals of the Balancing Horizon, so long as it does so before Gate Closure
      for each of them. This does not apply to the portfolio.
    source: Balancing Market draft rules of 2011, clause 7A.2.2
    formulas:
      BalancingSubmissionTimely(f in Facility, t in TradingInterval):
        about: True if the submission beat Gate Closure, or is late for a reason that clause 7A.2.9 allows.
        type: boolean
        is: isPortfolio(f) or BalancingSubmittedAt(f, t) < GateClosure(t) or has(LateSubmissionReason(f, t))
      BalancingSubmissionWithinHorizon(t in TradingInterval):
        about: True if a submission may be made for the interval yet.
        type: boolean
        is: inBalancingHorizon(t)
    checks:
      balancing-before-gate-closure:
        submission: BalancingSubmission
        for: f in Facility, t in TradingInterval
        must: BalancingSubmissionTimely(f, t)
        value: BalancingSubmittedAt(f, t)
        limit: GateClosure(t)
        says: A submission must be made before Gate Closure for each of its intervals.
      balancing-facility:
        submission: BalancingSubmission
        for: f in Facility
        must: IsBalancingFacility(f)
        says: A Balancing Submission must be for a Balancing Facility.
      balancing-within-horizon:
        submission: BalancingSubmission
        for: t in TradingInterval
        must: BalancingSubmissionWithinHorizon(t)
        limit: BalancingHorizonEnd
        says: A submission may cover only intervals in the Balancing Horizon.
  "7A.2.3":
    title: Tests and Operating Instructions
    text: >-
      A Balancing Facility other than the portfolio must offer, at the Minimum STEM Price, the quantity that its Operating
      Instruction or approved test plan requires.
    source: Balancing Market draft rules of 2011, clause 7A.2.3
    readings:
      - A drafter's comment on clause 7.10.5A says that a Facility under test bids at the cap. This clause is followed.
    inputs:
      RequiredOperatingLevel(f in Facility, t in TradingInterval):
        about: The output that the Operating Instruction or the test plan requires.
        unit: MW
    formulas:
      RequiredLevelOfferedAtFloor(f in Facility, t in TradingInterval):
        about: True if any required output is offered at the Minimum STEM Price.
        type: boolean
        is: |
          isPortfolio(f) or not IsBalancingFacility(f) or not (UnderTest(f, t) or UnderOperatingInstruction(f, t))
            or sum(k in Pair, has(BalancingPairPrice(f, t, k)) and BalancingPairPrice(f, t, k) == MinimumSTEMPrice,
              BalancingPairQuantity(f, t, k)) >= RequiredOperatingLevel(f, t)
    checks:
      balancing-required-level-at-floor:
        submission: BalancingSubmission
        for: f in Facility, t in TradingInterval
        must: RequiredLevelOfferedAtFloor(f, t)
        limit: RequiredOperatingLevel(f, t)
        says: Output required by a test or an Operating Instruction must be offered at the Minimum STEM Price.
  "7A.2.4":
    title: The form of a submission
    text: >-
      A submission must be in the IMO's form, counts as an Authorised Officer's declaration, and must keep every price within the
      Price Cap.
    source: Balancing Market draft rules of 2011, clause 7A.2.4
    readings:
      - >-
        The Price Cap is not defined in the extract. It is taken to run from the Minimum STEM Price to the Maximum STEM Price, or
        to the Alternative Maximum on liquid fuel. The portfolio is on liquid fuel if any of its units is.
    formulas:
      BalancingPriceCap(f in Facility, t in TradingInterval):
        about: The highest price that the Facility may submit.
        unit: $/MWh
        is: |
          let liquid = if isPortfolio(f) { any(g in Facility, InBalancingPortfolio(g), AssumedLiquidFuel(g, t)) }
            else { FacilityClass(f) == "Scheduled Generator" and AssumedLiquidFuel(f, t) };
          if liquid { AlternativeMaximumSTEMPrice } else { MaximumSTEMPrice }
      BalancingPriceAboveFloor(f in Facility, t in TradingInterval, k in Pair):
        about: True if the pair's price is not below the Minimum STEM Price.
        type: boolean
        is: if has(BalancingPairPrice(f, t, k)) { BalancingPairPrice(f, t, k) >= MinimumSTEMPrice } else { nil }
      BalancingPriceWithinCap(f in Facility, t in TradingInterval, k in Pair):
        about: True if the pair's price is not above the cap.
        type: boolean
        is: if has(BalancingPairPrice(f, t, k)) { BalancingPairPrice(f, t, k) <= BalancingPriceCap(f, t) } else { nil }
    checks:
      balancing-price-floor:
        submission: BalancingSubmission
        each: BalancingPairPrice(f, t, k)
        must: BalancingPriceAboveFloor(f, t, k)
        limit: MinimumSTEMPrice
        says: A price may not be below the Minimum STEM Price.
      balancing-price-cap:
        submission: BalancingSubmission
        each: BalancingPairPrice(f, t, k)
        must: BalancingPriceWithinCap(f, t, k)
        limit: BalancingPriceCap(f, t)
        says: A price may not be above the cap for the Facility's fuel.
      balancing-has-pairs:
        submission: BalancingSubmission
        for: f in Facility, t in TradingInterval
        must: BalancingPairsGiven(f, t)
        says: Each interval of a submission needs at least one pair.
      balancing-pair-complete:
        submission: BalancingSubmission
        for: f in Facility, t in TradingInterval, k in Pair
        given: [BalancingPairPrice, BalancingPairQuantity]
        must: has(BalancingPairPrice(f, t, k)) && has(BalancingPairQuantity(f, t, k))
        says: A pair needs both a price and a quantity.
  "7A.2.6":
    title: The latest submission prevails
    text: Where two submissions cover one Facility and interval, the later one applies.
    source: Balancing Market draft rules of 2011, clause 7A.2.6
    inputs:
      LodgementFacility(s in BalancingLodgement):
        about: The Facility that the submission is for.
        type: Facility
      LodgementFirstInterval(s in BalancingLodgement):
        about: The first interval that it covers.
        type: TradingInterval
      LodgementLastInterval(s in BalancingLodgement):
        about: The last interval that it covers.
        type: TradingInterval
      LodgedAt(s in BalancingLodgement):
        about: When it was made.
        type: datetime
    formulas:
      PrevailingBalancingSubmission(f in Facility, t in TradingInterval):
        about: The submission that applies; no value if none covers the interval.
        type: BalancingLodgement
        is: |
          last(s in BalancingLodgement, LodgementFacility(s) == f and LodgementFirstInterval(s) <= t <= LodgementLastInterval(s),
            s, by(LodgedAt(s))) ?? nil
  "7A.2.8":
    title: Updating the portfolio's curve
    text: >-
      Verve Energy may update the portfolio's supply curve just before 17:00, just before 08:00, or after a Forced Outage, for
      intervals whose Gate Closure is at least two hours off. It may do so later if a Forced Outage bears on its use of liquid
      fuel.
    source: Balancing Market draft rules of 2011, clause 7A.2.8
    readings:
      - >-
        The paragraph letters run together, and the times and the words "plus 2 hours" are in brackets, with no direction. Updates
        close two hours before the ordinary Gate Closure, and each figure is a term that can be set.
    formulas:
      PortfolioExtraLeadHours:
        about: How much earlier the gate closes for the portfolio.
        unit: h
        is: 2
      PortfolioMorningUpdateHour:
        about: The hour of the morning update.
        unit: h
        is: 8
      PortfolioEveningUpdateHour:
        about: The hour of the evening update.
        unit: h
        is: 17
    timelines:
      PortfolioUpdateCloses(t in TradingInterval):
        about: The last time for an update after a Forced Outage.
        who: Verve Energy
        what: Update the portfolio's curve after a Forced Outage
        is: addHours(GateClosure(t), -PortfolioExtraLeadHours)
      LastRoutinePortfolioUpdate(t in TradingInterval):
        about: The last morning or evening update that can change the interval.
        who: Verve Energy
        what: Make the last routine update of the portfolio's curve
        is: |
          let closes = PortfolioUpdateCloses(t);
          let morning = addHours(at(date(closes), "00:00"), PortfolioMorningUpdateHour);
          let evening = addHours(at(date(closes), "00:00"), PortfolioEveningUpdateHour);
          if evening <= closes { evening } else if morning <= closes { morning } else { addHours(evening, -24) }
  "7A.2.9":
    title: Changes after Gate Closure
    text: >-
      If a submission proves wrong after Gate Closure, an Internal Constraint requires a new one and an External Constraint allows
      it. The quantity must reflect the capacity available, and no price may change. This does not apply to the portfolio.
    source: Balancing Market draft rules of 2011, clause 7A.2.9
    readings:
      - >-
        A pair may be dropped, so each new price must be one of the old ones. The quantities may not add up to more than the
        capacity available.
    inputs:
      LateSubmissionReason(f in Facility, t in TradingInterval):
        about: Why the submission was changed after Gate Closure; left out for any other.
        type: text
        values: [Internal Constraint, External Constraint]
      PriorBalancingPairPrice(f in Facility, t in TradingInterval, k in Pair):
        about: A price in the submission that stood at Gate Closure.
        unit: $/MWh
      AvailableSentOutCapacity(f in Facility, t in TradingInterval):
        about: What the Facility can send out under the constraint.
        unit: MW
    formulas:
      LateSubmissionKeepsPrice(f in Facility, t in TradingInterval, k in Pair):
        about: True unless a late change brings in a new price.
        type: boolean
        is: |
          if not has(BalancingPairPrice(f, t, k)) { nil }
          else {
            isPortfolio(f) or not has(LateSubmissionReason(f, t))
              or any(j in Pair, has(PriorBalancingPairPrice(f, t, j)), PriorBalancingPairPrice(f, t, j) == BalancingPairPrice(f, t, k))
          }
      LateSubmissionFitsCapacity(f in Facility, t in TradingInterval):
        about: True unless a late change offers more than is available.
        type: boolean
        is: |
          isPortfolio(f) or not has(LateSubmissionReason(f, t))
            or sum(k in Pair, has(BalancingPairQuantity(f, t, k)), BalancingPairQuantity(f, t, k)) <= AvailableSentOutCapacity(f, t)
    checks:
      balancing-late-price:
        submission: BalancingSubmission
        each: BalancingPairPrice(f, t, k)
        must: LateSubmissionKeepsPrice(f, t, k)
        says: A change after Gate Closure may not alter a price.
      balancing-late-quantity:
        submission: BalancingSubmission
        for: f in Facility, t in TradingInterval
        must: LateSubmissionFitsCapacity(f, t)
        limit: AvailableSentOutCapacity(f, t)
        says: A change after Gate Closure may not offer more than the capacity available.
  "7A.2.16":
    title: Sharing a civil penalty
    text: >-
      A civil penalty for a breach of the rules on submissions is shared among all participants by their Market Fees. The fees are
      those of the 12 full months before the penalty is received, or of as many as the Balancing Market has run.
    source: Balancing Market draft rules of 2011, clause 7A.2.16
    readings:
      - >-
        Two clauses bear this number, one of them printed as 7A.2.156, and clause 2.16.2(hB) still cites the former 7A.2.15(c).
        The number is kept for the sharing of penalties.
      - The months are Trading Months, and the method is in brackets in the draft.
      - A penalty received in the market's first month has no full month of fees, and is reported as a division by zero.
    inputs:
      CivilPenaltyAmount(c in CivilPenalty):
        about: The amount of the penalty.
        unit: $
      CivilPenaltyReceived(c in CivilPenalty):
        about: The day on which it was received.
        type: date
      MarketFees(p in Participant, m in TradingMonth):
        about: The Market Fees that the Participant paid for the month.
        unit: $
    formulas:
      CivilPenaltyFeeBase(c in CivilPenalty, p in Participant):
        about: The Participant's fees in the months that count.
        unit: $
        is: |
          let received = TradingMonth(CivilPenaltyReceived(c));
          let opened = TradingMonth(event("balancing-market-commencement"));
          sum(m in between(TradingMonth, max(opened, prev(received, 12)), prev(received)), MarketFees(p, m))
      CivilPenaltyShare(c in CivilPenalty, p in Participant):
        about: What the Participant receives.
        unit: $
        is: CivilPenaltyAmount(c) * CivilPenaltyFeeBase(c, p) / sum(q in Participant, CivilPenaltyFeeBase(c, q))
