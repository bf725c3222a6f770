tests:
  - name: Shares that do not add to one leave a residue
    source: Worked independently. 0.7 + 0.4 - 1, 0.25 + 0.7 - 1, 0.5 + 0.5 - 1 and 0.6 + 0.38 - 1
    on: consolidated-2011-03
    data:
      - |
        Participant,Load_Following_Share,Reserve_Share,Consumption_Share,CapacityShare
        IPP,0.7,0.25,0.5,0.6
        STATE,0.4,0.7,0.5,0.38
    expect:
      LoadFollowingShareResidue(2011-08): 0.1
      ReserveShareResidue(2011-08-02T08:00): -0.05
      ConsumptionShareResidue(2011-08): 0
      CapacityShareResidue(2011-08): -0.02
  - name: Ancillary Service amounts add to minus the capacity cost, and compensation to nothing
    source: Worked independently. -900 + 650 + 250, and 40 - 39
    on: consolidated-2011-07
    data:
      - |
        Participant,ASSA,COCSA
        IPP,-900,40
        STATE,650,-39
    set: {Capacity_LF: 250}
    expect:
      AncillaryCostResidue(2011-08): 0
      CompensationCostResidue(2011-08): 1
  - name: The proposal's invariants use its own shares and capacity cost
    source: Worked independently. -900 + 650 + 300, and 0.3 + 0.7 - 1
    on: prc-2010-27
    data:
      - |
        Participant,ASSA,FKR_Share
        IPP,-900,0.3
        STATE,650,0.7
    set: {Capacity_Cost_FKR: 300}
    expect:
      AncillaryCostResidue(2011-08): 50
      FKRShareResidue(2011-08): 0
