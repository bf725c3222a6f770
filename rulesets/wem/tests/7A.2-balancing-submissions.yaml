tests:
  - name: A submission must beat Gate Closure and lie within the horizon
    source: >-
      Worked independently. The gate closes 90 minutes ahead, so 07:30 is too late for 09:00 and in time for 09:30. Nothing is
      offered for 10:00, and 10:30 is past the horizon.
    on: balancing-2011
    given:
      BalancingPairPrice(GAS, 2011-08-02T09:00, 1): 30
      BalancingPairPrice(GAS, 2011-08-02T09:30, 1): 30
    set:
      FacilityClass: Scheduled Generator
      InBalancingPortfolio: false
      GateClosureLeadTime: 90
      BalancingHorizonEnd: 2011-08-02T10:30
      BalancingSubmittedAt: 2011-08-02T07:30
    expect:
      GateClosure(2011-08-02T09:00): 2011-08-02T07:30
      BalancingSubmissionTimely(GAS, 2011-08-02T09:00): false
      BalancingSubmissionWithinHorizon(2011-08-02T10:30): false
      BalancingSubmissionInPlace(GAS, 2011-08-02T09:00): false
      BalancingSubmissionInPlace(GAS, 2011-08-02T09:30): true
      BalancingSubmissionInPlace(GAS, 2011-08-02T10:00): false
      BalancingSubmissionInPlace(GAS, 2011-08-02T10:30): true
  - name: Prices stay within the cap for the fuel, and a test's output is offered at the floor
    source: Worked independently. 350 is above the cap of 330 until the unit is on liquid fuel. Only 20 MW is at the floor.
    on: balancing-2011
    data:
      - |
        Facility,Pair,BalancingPairPrice,BalancingPairQuantity
        GAS,1,-330,20
        GAS,2,350,40
        GAS,3,-331,5
      - |
        TradingInterval,DeclaredLiquidFuel,RequiredOperatingLevel
        2011-08-02T09:00,false,20
        2011-08-02T09:30,true,21
    set:
      FacilityClass: Scheduled Generator
      InBalancingPortfolio: false
      UnderTest: true
      MinimumSTEMPrice: -330
      MaximumSTEMPrice: 330
      AlternativeMaximumSTEMPrice: 500
    expect:
      BalancingPriceCap(GAS, 2011-08-02T09:30): 500
      BalancingPriceWithinCap(GAS, 2011-08-02T09:00, 2): false
      BalancingPriceWithinCap(GAS, 2011-08-02T09:30, 2): true
      BalancingPriceAboveFloor(GAS, 2011-08-02T09:00, 1): true
      BalancingPriceAboveFloor(GAS, 2011-08-02T09:00, 3): false
      RequiredLevelOfferedAtFloor(GAS, 2011-08-02T09:00): true
      RequiredLevelOfferedAtFloor(GAS, 2011-08-02T09:30): false
  - name: A late change may cut a quantity but not move a price
    source: Worked independently. 65 is a new price, and 40 + 15 is more than 50.
    on: balancing-2011
    data:
      - |
        Facility,Pair,PriorBalancingPairPrice,BalancingPairPrice,BalancingPairQuantity
        GAS,1,30,30,40
        GAS,2,60,65,15
    given:
      LateSubmissionReason(GAS, 2011-08-02T09:00): Internal Constraint
    set:
      FacilityClass: Scheduled Generator
      AvailableSentOutCapacity: 50
    expect:
      LateSubmissionKeepsPrice(GAS, 2011-08-02T09:00, 1): true
      LateSubmissionKeepsPrice(GAS, 2011-08-02T09:00, 2): false
      LateSubmissionKeepsPrice(GAS, 2011-08-02T09:30, 2): true
      LateSubmissionFitsCapacity(GAS, 2011-08-02T09:00): false
      LateSubmissionFitsCapacity(GAS, 2011-08-02T09:30): true
  - name: The later submission prevails only where it applies
    source: Worked independently. The revision covers 09:30 alone.
    on: balancing-2011
    data:
      - |
        BalancingLodgement,LodgementFacility,LodgementFirstInterval,LodgementLastInterval,LodgedAt
        STANDING,GAS,2011-08-02T09:00,2011-08-02T10:00,2011-08-01T10:00
        REVISION,GAS,2011-08-02T09:30,2011-08-02T09:30,2011-08-01T16:00
    expect:
      PrevailingBalancingSubmission(GAS, 2011-08-02T09:00): STANDING
      PrevailingBalancingSubmission(GAS, 2011-08-02T09:30): REVISION
      PrevailingBalancingSubmission(GAS, 2011-08-02T10:30): nil
  - name: The portfolio's last routine update is the latest that leaves two hours before Gate Closure
    source: Worked independently. With a gate of two hours, updates close four hours ahead.
    on: balancing-2011
    set:
      GateClosureLeadTime: 120
    expect:
      PortfolioExtraLeadHours: 2
      PortfolioMorningUpdateHour: 8
      PortfolioEveningUpdateHour: 17
      PortfolioUpdateCloses(2011-08-02T09:00): 2011-08-02T05:00
      LastRoutinePortfolioUpdate(2011-08-02T09:00): 2011-08-01T17:00
      LastRoutinePortfolioUpdate(2011-08-02T12:00): 2011-08-02T08:00
      LastRoutinePortfolioUpdate(2011-08-02T21:00): 2011-08-02T17:00
  - name: A penalty is shared by the fees of 12 months, or of as many as the market has run
    source: >-
      Worked independently. July to September 2012 for the first penalty, and all of 2013 for the second. The fees are in the
      ratio 1 to 3.
    on: balancing-2011
    data:
      - |
        CivilPenalty,CivilPenaltyAmount,CivilPenaltyReceived
        EARLY,20000,2012-10-15
        LATER,8000,2014-01-10
      - |
        Participant,MarketFees
        IPP,100
        STATE,300
    expect:
      CivilPenaltyFeeBase(EARLY, IPP): 300
      CivilPenaltyFeeBase(LATER, IPP): 1200
      CivilPenaltyShare(EARLY, IPP): 5000
      CivilPenaltyShare(LATER, STATE): 6000
  - name: A trial lasts a month, with five days for each objection
    source: Worked independently. Calendar days from each date.
    on: balancing-2011
    data:
      - |
        StandAloneNomination,TrialAdviceRequestedOn,TrialStartsOn,PermanentAdviceRequestedOn
        UNIT_5,2012-08-29,2012-09-10,2012-10-04
    expect:
      TrialObjectionDeadline(UNIT_5): 2012-09-03
      TrialEnds(UNIT_5): 2012-10-10T08:00
      StandAloneElectionDeadline(UNIT_5): 2012-10-03
      PermanentObjectionDeadline(UNIT_5): 2012-10-09
  - name: A penalty received in the market's first month cannot be shared
    source: Clause 7A.2.16, with no full month of fees
    on: balancing-2011
    given:
      CivilPenaltyAmount(FIRST): 5000
      CivilPenaltyReceived(FIRST): 2012-07-20
      MarketFees(IPP, 2012-07): 100
    expect:
      CivilPenaltyShare(FIRST, IPP): {error: division by zero}
