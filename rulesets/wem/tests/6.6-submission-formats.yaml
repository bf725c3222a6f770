tests:
  - name: 100 MW allows 10 pairs and 1600 MW allows 53
    source: Government Gazette No. 171 of 2005, comment to clause 6.6.4
    on: amending-2005-08
    given:
      SupplyCurveQuantityLimit(SMALL, 2007-01-02T17:30): 50
      SupplyCurveQuantityLimit(LARGE, 2007-01-02T17:30): 800
    expect:
      SupplyCurvePairLimit(SMALL, 2007-01-02T17:30): 10
      SupplyCurvePairLimit(LARGE, 2007-01-02T17:30): 53

  - name: Declarations come off both limits, which stop at zero
    source: Worked independently, 190 - 11 - 9 and 45 - 7 - 2
    on: amending-2005-08
    data:
      - |
        Facility,Owner,CanRunOnNonLiquidFuel,CanRunOnLiquidFuel,DeclaredLiquidFuel,LiquidSupplyCapability,AvailabilityDeclaration
        DUAL,EAST,true,true,true,45,7
        OIL,EAST,false,true,true,30,4
        GAS,WEST,true,false,,,
      - |
        Participant,MSC,AncillaryDeclarationNonLiquid,AncillaryDeclarationLiquid,AncillaryServiceEnergy
        EAST,190,7,2,9
        WEST,3,0,5,4
    expect:
      SupplyCurveQuantityLimit(EAST, 2007-01-02T17:30): 170
      SupplyCurveQuantityLimit(WEST, 2007-01-02T17:30): 0
      LiquidPricedQuantityLimit(EAST, 2007-01-02T17:30): 36
      LiquidPricedQuantityLimit(WEST, 2007-01-02T17:30): 0
      AncillaryDeclaration(EAST, 2007-01-02T17:30): 9
      AncillaryDeclarationBalances(EAST, 2007-01-02T17:30): true
      AncillaryDeclarationBalances(WEST, 2007-01-02T17:30): false

  - name: Before Tranche 6 a liquid-only Facility adds nothing to the liquid-priced limit
    source: Clauses 6.6.2A, 6.6.4 and 6.6.7
    on: consolidated-2022
    data:
      - |
        Facility,Owner,CanRunOnNonLiquidFuel,CanRunOnLiquidFuel,DeclaredLiquidFuel,MFSC_TI
        DUAL,EAST,true,true,true,45
        OIL,EAST,false,true,true,30
        GAS,EAST,true,false,,115
    set:
      MSC: 190
    expect:
      LiquidPricedQuantityLimit(EAST, 2024-03-01T17:30): 45
      NeedsFuelDeclaration(OIL): false
      SupplyCurveQuantityLimit(EAST, 2024-03-01T17:30): 190
      SupplyCurvePairLimit(EAST, 2024-03-01T17:30): 30
      DemandCurvePairLimit: 30

  - name: Tranche 6 counts a liquid-only Facility
    source: Clauses 6.6.2A, 6.6.4 and 6.6.7
    on: tranche-6
    data:
      - |
        Facility,Owner,CanRunOnNonLiquidFuel,CanRunOnLiquidFuel,DeclaredLiquidFuel,MFSC_TI
        DUAL,EAST,true,true,true,45
        OIL,EAST,false,true,true,30
        GAS,EAST,true,false,,115
    set:
      MSC: 190
    expect:
      LiquidPricedQuantityLimit(EAST, 2024-03-01T17:30): 75
      NeedsFuelDeclaration(OIL): true
      SupplyCurveQuantityLimit(EAST, 2024-03-01T17:30): 190
      SupplyCurvePairLimit(EAST, 2024-03-01T17:30): 30
      DemandCurvePairLimit: 30

  - name: Each fault makes a supply curve invalid in every version
    source: Clauses 6.6.2A and 6.6.5
    on: [amending-2005-08, consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        GOOD,1,-200,41.5
        GOOD,2,400,8.5
        LOW,1,-200.01,3
        CENT,1,31.005,3
        TWIN,1,31,3
        TWIN,2,31,4
        BIG,1,31,50.1
        OILY,1,250.01,8.6
        HALF,1,31,
        MINUS,1,31,-1
    given:
      IsVerveEnergy(NONE): false
    set:
      SupplyCurveQuantityLimit: 50
      LiquidPricedQuantityLimit: 8.5
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioSupplyCurveValid(GOOD, 2024-03-01T17:30): true
      PortfolioSupplyCurveValid(LOW, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(CENT, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(TWIN, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(BIG, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(OILY, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(HALF, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(MINUS, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(NONE, 2024-03-01T17:30): false
      SupplyPriceMeetsFloor(LOW, 2024-03-01T17:30, 1): false
      SupplyPriceInCents(CENT, 2024-03-01T17:30, 1): false
      SupplyPricesDistinct(TWIN, 2024-03-01T17:30): false
      SupplyCurveWithinLimit(BIG, 2024-03-01T17:30): false
      LiquidPricedWithinLimit(OILY, 2024-03-01T17:30): false
      SupplyPairComplete(HALF, 2024-03-01T17:30, 1): false
      SupplyQuantityWellFormed(MINUS, 2024-03-01T17:30, 1): false
      TotalPortfolioSupplyQuantity(GOOD, 2024-03-01T17:30): 50
      LiquidPricedQuantity(GOOD, 2024-03-01T17:30): 8.5

  - name: In 2005 quantities go to 0.1 MWh and supply prices have no ceiling
    source: Clause 6.6.5
    on: amending-2005-08
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        FINE,1,31,7.25
        DEAR,1,400.01,3
    set:
      SupplyCurveQuantityLimit: 50
      LiquidPricedQuantityLimit: 8.5
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioSupplyCurveValid(FINE, 2024-03-01T17:30): false
      PortfolioSupplyCurveValid(DEAR, 2024-03-01T17:30): true

  - name: By 2022 quantities go to 0.001 MWh
    source: Clause 6.6.5
    on: consolidated-2022
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        FINE,1,31,7.25
        DEAR,1,400.01,3
    set:
      SupplyCurveQuantityLimit: 50
      LiquidPricedQuantityLimit: 8.5
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioSupplyCurveValid(FINE, 2024-03-01T17:30): true
      PortfolioSupplyCurveValid(DEAR, 2024-03-01T17:30): true

  - name: Tranche 6 caps supply prices
    source: Clause 6.6.5
    on: tranche-6
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        FINE,1,31,7.25
        DEAR,1,400.01,3
    set:
      SupplyCurveQuantityLimit: 50
      LiquidPricedQuantityLimit: 8.5
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioSupplyCurveValid(FINE, 2024-03-01T17:30): true
      PortfolioSupplyCurveValid(DEAR, 2024-03-01T17:30): false
      SupplyPriceMeetsCap(DEAR, 2024-03-01T17:30, 1): false

  - name: Thirty pairs are allowed and thirty-one are not
    source: Clauses 6.6.4 and 6.6.7
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,SupplyCurvePairCount,DemandCurvePairCount
        EAST,30,31
        WEST,31,30
    expect:
      SupplyPairCountAllowed(EAST, 2024-03-01T17:30): true
      SupplyPairCountAllowed(WEST, 2024-03-01T17:30): false
      DemandPairCountAllowed(EAST, 2024-03-01T17:30): false
      DemandPairCountAllowed(WEST, 2024-03-01T17:30): true

  - name: In 2005 a demand curve is tested only for size and distinct prices
    source: Clauses 6.6.7 and 6.6.8
    on: amending-2005-08
    data:
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        ODD,1,999.999,6
        TWIN,1,70,2
        TWIN,2,70,3
        BIG,1,70,6.1
    set:
      MCC: 6
    expect:
      PortfolioDemandCurveValid(ODD, 2007-01-02T17:30): true
      PortfolioDemandCurveValid(TWIN, 2007-01-02T17:30): false
      PortfolioDemandCurveValid(BIG, 2007-01-02T17:30): false
      DemandPricesDistinct(TWIN, 2007-01-02T17:30): false
      DemandCurveWithinLimit(BIG, 2007-01-02T17:30): false
      TotalPortfolioDemandQuantity(TWIN, 2007-01-02T17:30): 5

  - name: Each fault makes a demand curve invalid in the new market
    source: Clause 6.6.8
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        GOOD,1,400,5.999
        GOOD,2,-200,0.001
        LOW,1,-200.01,1
        DEAR,1,400.01,1
        CENT,1,0.001,1
        FINE,1,70,1.0001
        HALF,1,70,1
        HALF,2,,1
    set:
      MCC: 6
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioDemandCurveValid(GOOD, 2024-03-01T17:30): true
      PortfolioDemandCurveValid(LOW, 2024-03-01T17:30): false
      PortfolioDemandCurveValid(DEAR, 2024-03-01T17:30): false
      PortfolioDemandCurveValid(CENT, 2024-03-01T17:30): false
      PortfolioDemandCurveValid(FINE, 2024-03-01T17:30): false
      PortfolioDemandCurveValid(HALF, 2024-03-01T17:30): false
      DemandPriceMeetsFloor(LOW, 2024-03-01T17:30, 1): false
      DemandPriceMeetsCap(DEAR, 2024-03-01T17:30, 1): false
      DemandPriceInCents(CENT, 2024-03-01T17:30, 1): false
      DemandQuantityWellFormed(FINE, 2024-03-01T17:30, 1): false
      DemandPairComplete(HALF, 2024-03-01T17:30, 2): false
      DemandPriceCap(GOOD, 2024-03-01T17:30): 400

  - name: A participant's own maximum caps its demand prices
    source: Clauses 6.6.1A and 6.6.8
    on: consolidated-2022
    data:
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,120,1
        WEST,1,120,1
    given:
      ParticipantIntervalMaximumSTEMPrice(EAST, 2024-03-01T17:30): 119
      ParticipantIntervalMinimumSTEMPrice(WEST, 2024-03-01T17:30): -201
    set:
      MCC: 6
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      PortfolioDemandCurveValid(EAST, 2024-03-01T17:30): false
      PortfolioDemandCurveValid(WEST, 2024-03-01T17:30): true
      ParticipantIntervalMinimumSTEMPrice(EAST, 2024-03-01T17:30): -200
      ParticipantIntervalMaximumSTEMPrice(WEST, 2024-03-01T17:30): 400
      OwnPriceLimitsAllowed(EAST, 2024-03-01T17:30): true
      OwnPriceLimitsAllowed(WEST, 2024-03-01T17:30): false

  - name: A submission needs both curves and a fuel for each dual-fuel Facility
    source: Clause 6.6.1
    on: [amending-2005-08, consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,30,5
        WEST,1,30,5
        NORTH,1,30,5
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,0,0
        WEST,1,0,0
      - |
        Facility,Owner,CanRunOnNonLiquidFuel,CanRunOnLiquidFuel,DeclaredLiquidFuel
        DUAL,EAST,true,true,false
        MUTE,WEST,true,true,
      - |
        MSC,MCC,AncillaryServiceEnergy
        5,0,0
    set:
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      STEMIntervalComplete(EAST, 2024-03-01T17:30): true
      STEMIntervalComplete(WEST, 2024-03-01T17:30): false
      STEMIntervalComplete(NORTH, 2024-03-01T17:30): false
      FuelDeclarationComplete(WEST, 2024-03-01T17:30): false
      STEMSubmissionValid(EAST, 2024-03-01T17:30): true
      STEMSubmissionValid(WEST, 2024-03-01T17:30): false

  - name: In 2005 a submission covers the whole day, and a standing one the whole week
    source: Clause 6.6.1
    on: amending-2005-08
    data:
      - |
        Participant,TradingDay,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,2007-01-02,1,30,5,0,0
    set:
      AncillaryServiceEnergy: 0
    expect:
      STEMSubmissionComplete(EAST, 2007-01-02): true
      STEMSubmissionComplete(EAST, 2007-01-03): false
      StandingSTEMSubmissionComplete(EAST, 2006-12-29): false

  - name: A standing start date must still be open, and for bilateral data within four weeks
    source: Clauses 6.6.1(c)(v) and 6.7.1(b)(ii)
    on: consolidated-2022
    data:
      - |
        StandingSubmission,StandingBilateralReceivedAt,StandingSTEMReceivedAt
        GOOD,2024-02-02T09:00,
        EARLY,2024-02-01T09:00,2024-02-01T09:00
        LATE,2024-02-29T08:46,2024-02-29T10:41
    given:
      BilateralSubmissionCutoff(2024-03-01): 2024-02-29T08:45
      STEMSubmissionCutoff(2024-03-01): 2024-02-29T10:40
      STEMResultsDeadline(2024-03-01): 2024-02-29T11:45
    set:
      StandingSubmissionStartDate: 2024-03-01
    expect:
      StandingBilateralStartAllowed(GOOD): true
      StandingBilateralStartAllowed(EARLY): false
      StandingBilateralStartAllowed(LATE): false
      StandingSTEMStartAllowed(EARLY): true
      StandingSTEMStartAllowed(LATE): false

  - name: Dual-fuel treatment needs a cost above the Maximum STEM Price
    source: Clause 6.6.10
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Facility,FacilityClass,HasFuelReleaseArrangement,ReleasedFuelMarginalCost
        DEAR,Scheduled Facility,true,250.01
        LEVEL,Scheduled Facility,true,250
        ALONE,Scheduled Facility,false,300
        OLDER,Scheduled Generator,true,300
    set:
      CanRunOnLiquidFuel: false
      FuelUserWouldBurnLiquid: true
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      DeemedDualFuelAllowed(DEAR): true
      DeemedDualFuelAllowed(LEVEL): false
      DeemedDualFuelAllowed(ALONE): false
      DeemedDualFuelAllowed(OLDER): true

  - name: Bilateral entries balance, with the right signs and precision
    source: Clauses 6.7.1 to 6.7.3
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Entry,BilateralParty,BilateralQuantity
        EAST,1,EAST,9.125
        EAST,2,WEST,-7
        EAST,3,MINE,-2.125
        WEST,1,WEST,1
        NORTH,1,EAST,0
        SOUTH,1,SOUTH,0.0005
        SOUTH,2,EAST,-0.0005
        MINE,1,,0
    given:
      BilateralContractQuantity(EAST, WEST, 2024-03-01T17:30): 7
      BilateralContractQuantity(EAST, MINE, 2024-03-01T17:30): 2
    expect:
      BilateralSubmissionValid(EAST, 2024-03-01T17:30): true
      BilateralSubmissionValid(WEST, 2024-03-01T17:30): false
      BilateralSubmissionValid(NORTH, 2024-03-01T17:30): false
      BilateralSubmissionValid(SOUTH, 2024-03-01T17:30): false
      BilateralSubmissionValid(MINE, 2024-03-01T17:30): false
      BilateralEntriesBalance(WEST, 2024-03-01T17:30): false
      BilateralSignCorrect(NORTH, 2024-03-01T17:30, 1): false
      BilateralQuantityPrecise(SOUTH, 2024-03-01T17:30, 1): false
      BilateralEntryComplete(MINE, 2024-03-01T17:30, 1): false
      BilateralWithinContract(EAST, WEST, 2024-03-01T17:30): true
      BilateralWithinContract(EAST, MINE, 2024-03-01T17:30): false
