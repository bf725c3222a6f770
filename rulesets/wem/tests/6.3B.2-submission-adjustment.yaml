tests:
  - name: Before Tranche 6 the supply curve is only cut back
    source: Worked independently, 6 + 9 + 4 + 3 + 12 leaves 2 of 36
    on: consolidated-2022
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,450,12
        EAST,2,-260,6
        EAST,3,250,9
        EAST,4,700,20
        EAST,5,280,4
        EAST,6,410,3
        EAST,7,900,5
    set:
      MSC: 36
    expect:
      AdjustedSupplyPairCount(EAST, 2024-03-01T17:30): 6
      TrimmedSupplyQuantity(EAST, 2024-03-01T17:30, 7): nil
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 1): -260
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 2): 250
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 3): 280
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 4): 410
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 5): 450
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 6): 700
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 7): nil
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 1): 6
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 2): 9
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 3): 4
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 4): 3
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 5): 12
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 6): 2

  - name: Tranche 6 cuts, limits, reprices and merges the supply curve in that order
    source: Worked independently; 21 MWh is liquid priced, and repricing 4 and then 3 leaves the 14 allowed
    on: tranche-6
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,450,12
        EAST,2,-260,6
        EAST,3,250,9
        EAST,4,700,20
        EAST,5,280,4
        EAST,6,410,3
        EAST,7,900,5
      - |
        Facility,Owner,DeclaredLiquidFuel,MFSC_TI
        OIL,EAST,true,14
        GAS,EAST,false,22
    set:
      MSC: 36
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      AdjustedSupplyPairCount(EAST, 2024-03-01T17:30): 3
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 1): 400
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 2): -200
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 3): 250
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 4): 400
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 5): 250
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 6): 250
      RevisedSupplyPrice(EAST, 2024-03-01T17:30, 7): nil
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 1): -200
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 2): 250
      AdjustedSupplyPrice(EAST, 2024-03-01T17:30, 3): 400
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 1): 6
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 2): 16
      AdjustedSupplyQuantity(EAST, 2024-03-01T17:30, 3): 14

  - name: Demand is cut from the highest price down, and a pair cut to nothing goes
    source: Worked independently, 2 + 3 + 7 fills the 12 MWh
    on: tranche-6
    data:
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,480,9
        EAST,2,-300,2
        EAST,3,-200,3
        EAST,4,420,7
    set:
      MCC: 12
      MinimumSTEMPrice: -200
      MaximumSTEMPrice: 250
      AlternativeMaximumSTEMPrice: 400
    expect:
      AdjustedDemandPairCount(EAST, 2024-03-01T17:30): 2
      TrimmedDemandQuantity(EAST, 2024-03-01T17:30, 1): nil
      RevisedDemandPrice(EAST, 2024-03-01T17:30, 4): 400
      AdjustedDemandPrice(EAST, 2024-03-01T17:30, 1): -200
      AdjustedDemandPrice(EAST, 2024-03-01T17:30, 2): 400
      AdjustedDemandQuantity(EAST, 2024-03-01T17:30, 1): 5
      AdjustedDemandQuantity(EAST, 2024-03-01T17:30, 2): 7

  - name: A supply pair with no price stops the adjustment
    source: Clause 6.6.5(a)
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Participant,Pair,PortfolioSupplyPrice,PortfolioSupplyQuantity
        EAST,1,40,12
        EAST,2,,6
    set: {MSC: 15}
    expect:
      TrimmedSupplyQuantity(EAST, 2024-03-01T17:30, 1): {error: PortfolioSupplyPrice}

  - name: So does a demand pair with no price
    source: Clause 6.6.8
    on: tranche-6
    data:
      - |
        Participant,Pair,PortfolioDemandPrice,PortfolioDemandQuantity
        EAST,1,40,12
        EAST,2,,6
    set: {MCC: 15}
    expect:
      TrimmedDemandQuantity(EAST, 2024-03-01T17:30, 1): {error: PortfolioDemandPrice}
