tests:
  - name: A standing or revised submission counts even if the data has no record of a first one
    source: Worked independently, from clauses 6.3B.6 to 6.3B.8
    on: amending-2005-08
    given:
      StandingSTEMSubmissionHeld(STANDING, 2007-03-06): true
      STEMResubmissionAccepted(REVISED, 2007-03-06): true
      StandingSTEMSubmissionHeld(SILENT, 2007-03-06): false
    expect:
      STEMSubmissionExists(STANDING, 2007-03-06T09:00): true
      STEMSubmissionExists(REVISED, 2007-03-06T09:00): true
      STEMSubmissionExists(SILENT, 2007-03-06T09:00): false
  - name: A generator whose submission was rejected has no MCAP Price Curve
    source: Worked independently, from clauses 6.9.4 and 6.14.3(a). Only the accepted 40 MWh counts.
    on: amending-2005-08
    data:
      - |
        Participant,TradingInterval,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        ACCEPTED,2007-03-06T09:00,1,20,40
        REJECTED,2007-03-06T09:00,1,10,25
      - |
        Participant,FirstSTEMSubmissionAccepted,STEMResubmissionAccepted,StandingSTEMSubmissionHeld
        ACCEPTED,true,false,false
        REJECTED,false,false,false
    given:
      LevelPrice(MID): 55
    expect:
      SupplyCurvePairCount(REJECTED, 2007-03-06T09:00): 1
      DemandCurvePairCount(REJECTED, 2007-03-06T09:00): 0
      MinimumGeneratorMCAPCurveQuantity(ACCEPTED, 2007-03-06T09:00, MID): 40
      MinimumGeneratorMCAPCurveQuantity(REJECTED, 2007-03-06T09:00, MID): nil
      MaximumGeneratorMCAPCurveQuantity(REJECTED, 2007-03-06T09:00, MID): nil
      MaximumMCAPPriceCurveQuantity(2007-03-06T09:00, MID): 40
