tests:
  - name: The threshold for an Intermittent Generator is 0.2 MW on the day before the 2005 gazette
    source: Government Gazette No. 171 of 2005, item 8(1)
    on: 2005-09-08
    expect:
      IntermittentRegistrationThreshold: 0.2
  - name: From gazettal each size threshold includes its own figure
    on: 2005-09-09
    data:
      - |
        Facility,RatedCapacity,ConnectedToSWIS,WillConnectToSWIS,RegistrationExempt,IsIntermittentGenerator,ElectsScheduled
        TEN,10,true,false,false,false,false
        EXEMPT,40,true,false,true,true,true
        ISLAND,40,false,false,false,false,false
        PLANNED,0.005,false,true,false,true,false
        ELECTS,0.2,true,false,false,false,true
        TOO_SMALL_TO_ELECT,0.199,true,false,false,false,true
        ROOF,0.004,true,false,false,false,false
    expect:
      IntermittentRegistrationThreshold: 0.005
      MustRegisterAsMarketGenerator(TEN): true
      MustRegisterAsMarketGenerator(EXEMPT): false
      MustRegisterAsMarketGenerator(ISLAND): false
      MayRegisterAsMarketGenerator(TEN): false
      MayRegisterAsMarketGenerator(ELECTS): true
      MayRegisterAsMarketGenerator(ROOF): false
      IntendingHolderMayRegister(PLANNED): true
      IntendingHolderMayRegister(ISLAND): false
      RequiredFacilityClass(TEN): Scheduled Generator
      RequiredFacilityClass(EXEMPT): Non-Scheduled Generator
      RequiredFacilityClass(PLANNED): Non-Scheduled Generator
      RequiredFacilityClass(ELECTS): Scheduled Generator
      RequiredFacilityClass(TOO_SMALL_TO_ELECT): Non-Scheduled Generator
      RequiredFacilityClass(ROOF): None
  - name: Two generators may not serve one Intermittent Load
    on: amending-2005-08
    data:
      - |
        Facility,IntermittentLoadServed
        GEN_1,MILL
        GEN_2,MILL
        GEN_3,MINE
    expect:
      SoleGeneratorForLoad(GEN_1): false
      SoleGeneratorForLoad(GEN_3): true
  - name: An Intermittent Load needs its own generation and 4320 intervals without consumption
    on: amending-2005-08
    set: {ProposedIntermittentLoad: 20, OnSiteTypicalSupply: 20, OnSiteOutputNetted: true, HasNetworkSupplyAgreement: true}
    data:
      - |
        Facility,FacilityClass,OnSiteCertifiableCapacity,ExpectedIntervalsWithoutConsumption
        MILL,Curtailable Load,20,4320
        BUSY,Curtailable Load,20,4319
        SHORT,Curtailable Load,19,9000
        PUMPS,Dispatchable Load,20,9000
    expect:
      IntermittentLoadEligible(MILL): true
      IntermittentLoadEligible(BUSY): false
      OnSiteGenerationSufficient(SHORT): false
      IntermittentLoadEligible(PUMPS): false
  - name: A site with no way to measure its temperature is taken to be at 41 degrees
    on: amending-2005-08
    given:
      HasTemperatureMethod(MILL): false
      HasTemperatureMethod(MINE): true
      MeasuredSiteTemperature(MINE, 2007-02-01): 44.5
    expect:
      SiteTemperature(MILL, 2007-02-01): 41
      SiteTemperature(MINE, 2007-02-01): 44.5
  - name: An application is received when it is complete, and decided 20 Business Days after the IMO says so
    on: amending-2005-08
    data:
      - |
        RegistrationApplication,ApplicationLodged,ApplicationDetailsRequested
        WHOLE,2007-05-01,false
        MENDED,2007-05-01,true
        WAITING,2007-05-01,true
    given:
      ApplicationDetailsCompleted(MENDED): 2007-05-18
      ApplicationReceiptNotified(MENDED): 2007-05-21
    expect:
      ApplicationDateOfReceipt(WHOLE): 2007-05-01
      ApplicationDateOfReceipt(MENDED): 2007-05-18
      ApplicationDateOfReceipt(WAITING): nil
      RegistrationDecisionDue(MENDED): 2007-06-19
