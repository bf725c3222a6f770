tests:
  - name: A 100 MW Load carries 15 MW at a 15% margin, from the month in which it starts
    source: The comment to Appendix 4A
    on: amending-2005-08
    set: {ReserveCapacityTarget: 3450, ExpectedPeakDemand: 3000, MaxL: 100}
    fill: {IntermittentLoadOperating: true, IsIntermittentLoad: true}
    given:
      IntermittentLoadOperating(NEW, 2008-10): false
      IntermittentLoadOperating(NEW, 2008-11): false
      IntermittentLoadOperating(OLD, 2008-10): true
      IsIntermittentLoad(TOWN): false
    expect:
      ReserveMargin(2008-10-01): 0.15
      InitialIntermittentLoadRequirement(OLD, 2008-10-01): 15
      InitialIntermittentLoadRequirement(NEW, 2008-10-01): 0
      IntermittentLoadReserveCapacityRequirement(NEW, 2008-11): 0
      IntermittentLoadReserveCapacityRequirement(NEW, 2008-12): 15
      IntermittentLoadReserveCapacityRequirement(TOWN, 2008-12): nil

  - name: A nomination must be accepted if it is within its limit, on time and accurate
    source: Worked independently. A Load that starts in September 2011 nominates by 17:00 on 18 August.
    on: amending-2005-08
    set: {IntermittentLoadLimit: 40, ExpectedContractualMaximumDemand: 50, IntermittentLoadFirstMonth: 2011-09}
    given:
      InitialNominationTime(2010-10-01): 2010-08-20T17:00
    data:
      - |
        Facility,MaxL,RegisteredForInitialNomination,NominationLodged,NominationEvidenceAccurate,NominationAccepted
        OLD,50,true,2010-08-20T17:00,true,true
        BIG,50.1,true,2010-08-01T09:00,true,false
        NEW,45,false,2011-08-18T17:00,true,false
        LATE,45,false,2011-08-18T17:30,true,false
        VAGUE,45,false,2011-08-01T09:00,false,false
    expect:
      NominationWithinLimit(OLD, 2010-10-01): true
      NominationWithinLimit(BIG, 2010-10-01): false
      NominationMustBeAccepted(OLD, 2010-10-01): true
      NominationMustBeAccepted(LATE, 2010-10-01): false
      NominationMustBeAccepted(VAGUE, 2010-10-01): false
      NominationDecisionValid(OLD, 2010-10-01): true
      NominationDecisionValid(BIG, 2010-10-01): true
      NominationDecisionValid(NEW, 2010-10-01): false

  - name: The shortfall allows 3%, approved outages, and heat above 41 degrees while the generator is sound
    source: Worked independently for a nomination of 50 MW, of which 3% is 1.5 MW
    on: amending-2005-08
    set: {MaxL: 50, HotWeatherReduction: 6}
    given:
      IsIntermittentLoad(MILL): true
      SiteTemperature(MILL, 2009-01-12): 41
      SiteTemperature(MILL, 2009-01-13): 41.5
    data:
      - |
        Facility,TradingInterval,IntermittentLoadMeteredQuantity,OnSitePlannedOutage,OnSiteForcedOutage,OnSiteConsequentialOutage
        MILL,2009-01-12T14:00,-8,false,false,false
        MILL,2009-01-12T14:30,8,false,false,false
        MILL,2009-01-13T14:00,-8,false,false,false
        MILL,2009-01-13T14:30,-8,false,true,false
        MILL,2009-01-13T15:00,-30,true,false,false
        MILL,2009-01-13T15:30,-27,false,false,true
    expect:
      IntermittentLoadShortfall(MILL, 2009-01-12T14:00): 14.5
      IntermittentLoadShortfall(MILL, 2009-01-12T14:30): 0
      IntermittentLoadShortfall(MILL, 2009-01-13T14:00): 8.5
      IntermittentLoadShortfall(MILL, 2009-01-13T14:30): 14.5
      IntermittentLoadShortfall(MILL, 2009-01-13T15:00): 8.5
      IntermittentLoadShortfall(MILL, 2009-01-13T15:30): 2.5

  - name: An Intermittent Load meets the daily, seasonal and yearly caps in turn
    source: >-
      Worked independently at Y = 10. October: the daily cap gives 100 x 0.5 x 10. November: 0.6 x 10 x 300 - 500.
      December: 2 x 12 x 100 - 1,800.
    on: amending-2005-08
    set: {IsIntermittentLoad: true, MaxL: 2, MonthlyReserveCapacityPrice: 100, RefundBaseRate: 10, RefundIntervalMultiple: 2, Peak: true}
    fill: {IntermittentLoadShortfall: 0}
    data:
      - |
        TradingMonth,Season,RefundDailyMultiple,CapacityCostBeforeIntermittentLoadRefunds
        2008-10,Intermediate,0.5,70000
        2008-11,Intermediate,3,70000
        2008-12,Hot,3,70000
      - |
        Facility,TradingInterval,IntermittentLoadShortfall
        MILL,2008-10-06T14:00,100
        MILL,2008-11-06T14:00,200
        MILL,2008-12-08T14:00,100
    expect:
      IntermittentLoadMaximumRefund(MILL, 2008-10-01): 2400
      IntermittentLoadDailyRefund(MILL, 2008-10-06): 500
      IntermittentLoadDailyRefund(MILL, 2008-11-06): 4000
      IntermittentLoadSeasonShortfall(MILL, 2008-11): 300
      IntermittentLoadEarlierSeasonRefunds(MILL, 2008-11): 500
      IntermittentLoadEarlierSeasonRefunds(MILL, 2008-12): 0
      IntermittentLoadEarlierYearRefunds(MILL, 2008-12): 1800
      IntermittentLoadRefund(MILL, 2008-10): 500
      IntermittentLoadRefund(MILL, 2008-11): 1300
      IntermittentLoadRefund(MILL, 2008-12): 600
      CapacityCostAfterIntermittentLoadRefunds(2008-11): 68700

  - name: Site temperatures are due two Business Days before the statements
    source: Worked independently. Monday 7 March 2011 was Labour Day.
    on: amending-2005-08
    given:
      NonSTEMSettlementStatementDate(2011-01): 2011-03-08
    expect:
      SiteTemperatureDeadline(2011-01): 2011-03-03
