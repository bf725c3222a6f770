tests:
  - name: In 2005 extra shut downs are paid as well as extra starts
    source: Worked independently. 2 x 3000 + 700
    on: amending-2005-08
    data:
      - |
        Facility,Owner,FacilityClass,CommitmentCost,DecommitmentCost,AdditionalStartUps,AdditionalShutDowns
        GAS,IPP,Scheduled Generator,3000,700,2,1
    expect:
      CommitmentCompensation(IPP, 2011-08-02): 6700
  - name: By 2011 only starts are paid, and consumers fund them
    source: Worked independently. The pool is 6000 + 400, shared 25 to 75.
    on: consolidated-2011-07
    data:
      - |
        Facility,Owner,FacilityClass,CommitmentCost
        GAS,IPP,Scheduled Generator,3000
        STATE_1,STATE,Scheduled Generator,8000
      - |
        Participant,IsVerveEnergy,Out_Compensation,Consumption_Share
        IPP,false,0,0.25
        STATE,true,400,0.75
    given:
      AdditionalStartUps(GAS, 2011-08-02): 2
      AdditionalStartUps(STATE_1, 2011-08-02): 1
    fill:
      AdditionalStartUps: 0
    expect:
      CommitmentCompensationBarred(STATE): true
      CommitmentCompensationDue(GAS, 2011-08-02): true
      CommitmentCompensation(STATE, 2011-08-02): 0
      Com_Compensation(IPP, 2011-08): 6000
      COCSA(IPP, 2011-08): 4400
      COCSA(STATE, 2011-08): -4400
  - name: The draft leaves only outage compensation
    source: Worked independently. 400, shared 25 to 75.
    on: balancing-2011
    data:
      - |
        Participant,Out_Compensation,Consumption_Share
        IPP,0,0.25
        STATE,400,0.75
    expect:
      COCSA(IPP, 2011-08): -100
      COCSA(STATE, 2011-08): 100
