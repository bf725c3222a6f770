tests:
  - name: The IMO's five Business Days for a proposal skip Easter and Anzac Day
    on: consolidated-2011-03
    given:
      RuleChangeProposalReceived(RC): 2011-04-20
    expect:
      RuleChangeProgressNoticeDue(RC): 2011-05-02
  - name: In 2005 an investigation runs in Business Days
    on: amending-2005-08
    given:
      InvestigatedSchedulingDay(CASE): 2007-04-04
      ExplanationRequestReceived(CASE): 2007-04-05
      InvestigationReferralReceived(CASE): 2007-12-10
    expect:
      MarketPowerAdviceDue(CASE): 2007-04-04T16:00
      ExplanationDue(CASE): 2007-04-11
      InvestigationResultsDue(CASE): 2008-01-10
  - name: In 2011 an investigation has six months, and each extension runs from the deadline then in force
    source: 2 June 2012 was a Saturday and 4 June a holiday; 5 January 2013 was a Saturday
    on: consolidated-2011-07
    data:
      - |
        Investigation,InvestigationReferralReceived
        LONG,2011-12-02
        MONTH_END,2011-08-31
      - |
        Investigation,Entry,InvestigationExtensionMonths,InvestigationExtensionNotified
        LONG,1,6,2012-06-01
        LONG,2,1,2012-12-03
        MONTH_END,1,7,2012-02-01
    expect:
      InvestigationResultsDue(MONTH_END): 2012-02-29
      InvestigationResultsDue(LONG): 2012-06-05
      ExtendedInvestigationResultsDue(LONG, 1): 2012-12-05
      ExtendedInvestigationResultsDue(LONG, 2): 2013-01-07
      ExtensionNoticeDue(LONG, 1): 2012-06-05
      InvestigationExtensionAllowed(LONG, 1): true
      InvestigationExtensionAllowed(MONTH_END, 1): false
  - name: Each offending interval is one occasion for a penalty
    on: amending-2005-08
    fill: {PricesFoundNotCostReflective: false}
    given:
      PricesFoundNotCostReflective(GEN, 2007-02-01T17:00): true
      PricesFoundNotCostReflective(GEN, 2007-02-02T07:30): true
      PricesFoundNotCostReflective(GEN, 2007-02-02T08:00): true
    expect:
      PenaltyOccasions(GEN, 2007-02-01): 2
  - name: A penalty is shared by customers' fees over twelve months, or since the market began
    source: Worked independently. The early penalty counts September 2006 to January 2007, and the later one 2007 alone.
    on: amending-2005-08
    fill: {MarketFees: 100}
    data:
      - |
        Participant,IsMarketCustomer
        BIG,true
        SMALL,true
        GEN,false
      - |
        CivilPenalty,CivilPenaltyAmount,CivilPenaltyReceived
        EARLY,8000,2007-02-15
        LATER,8000,2008-01-10
    given:
      MarketFees(BIG, 2006-12): 1100
    expect:
      FeesBeforePenalty(EARLY, SMALL): 500
      CivilPenaltyDistribution(EARLY, BIG): 6000
      CivilPenaltyDistribution(EARLY, GEN): 0
      FeesBeforePenalty(LATER, BIG): 1200
      CivilPenaltyDistribution(LATER, BIG): 4000
  - name: STEM price statistics leave out a suspended day
    source: Worked independently. Three of 30 days are at $140 and the rest at $40; the longer means add 300 / 91 and 300 / 364.
    on: consolidated-2011-07
    within: 0.000000001
    set: {MinimumSTEMPrice: -140, MaximumSTEMPrice: 140, AlternativeMaximumSTEMPrice: 400}
    fill: {STEMClearingPrice: 40, STEMSuspended: false}
    data:
      - |
        TradingDay,STEMClearingPrice,STEMSuspended
        2011-07-04,140,false
        2011-07-05,140,false
        2011-07-06,140,false
        2011-07-07,400,true
    expect:
      EnergyPriceLimitValue(Minimum): -140
      MeanSTEMClearingPrice(2011-07): 50
      QuarterlyMeanSTEMClearingPrice(2011-07): 43.296703296703
      AnnualMeanSTEMClearingPrice(2011-07): 40.824175824176
      STEMClearingPriceDeviation(2011-07): 30
      STEMTimeAtPriceLimit(Maximum, 2011-07): 0.1
      STEMTimeAtPriceLimit(AlternativeMaximum, 2011-07): 0
  - name: Statistics of Balancing use MCAP
    source: Worked independently. Three of 30 days are at $140 and the rest at $40; the longer means add 300 / 91 and 300 / 365.
    on: consolidated-2011-07
    within: 0.000000001
    set: {MinimumSTEMPrice: -140, MaximumSTEMPrice: 140, AlternativeMaximumSTEMPrice: 400}
    fill: {MCAP: 40}
    data:
      - |
        TradingDay,MCAP
        2011-06-04,140
        2011-06-05,140
        2011-06-06,140
    expect:
      MonitoredBalancingPrice(2011-06-04T12:00): 140
      MeanBalancingPrice(2011-06): 50
      QuarterlyMeanBalancingPrice(2011-06): 43.296703296703
      AnnualMeanBalancingPrice(2011-06): 40.821917808219
      BalancingPriceDeviation(2011-06): 30
      BalancingTimeAtPriceLimit(Maximum, 2011-06): 0.1
  - name: Under the balancing draft they use the Balancing Price
    on: balancing-2011
    set: {BalancingPrice: 62}
    expect:
      MeanBalancingPrice(2012-08): 62
  - name: Surveillance is monthly, the Authority reports yearly, and a confidential summary needs four participants
    on: consolidated-2011-07
    data:
      - |
        PublishedStatistic,StatisticIsConfidential,StatisticParticipantCount
        THREE,true,3
        FOUR,true,4
        OPEN,false,1
    given:
      EffectivenessReportProvided(LAST): 2011-06-17
    expect:
      SurveillanceDataDue(2012-02): 2012-02-29
      NextEffectivenessReportDue(LAST): 2012-06-17
      StatisticPublishable(THREE): false
      StatisticPublishable(FOUR): true
      StatisticPublishable(OPEN): true
  - name: The Coordinator reports every three years, and 29 February gives 28 February
    on: [consolidated-2022, tranche-6]
    given:
      EffectivenessReportProvided(LEAP): 2028-02-29
    expect:
      NextEffectivenessReportDue(LEAP): 2031-02-28
  - name: Tranche 6 dates the Coordinator's first report
    source: "Tranche 6: Exposure Draft 1, proposed clause 2.16.13D"
    on: tranche-6
    expect:
      FirstEffectivenessReportDue: 2025-07-01
