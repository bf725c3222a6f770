# The award is for 25 MW of an accredited 60. Outages leave 18 MW at 10:05 and 70 MW at 10:10, when a shortfall is projected.
tests:
  - name: The old clause asks for the whole accredited quantity when there is no Outage
    on: consolidated-2022
    fill: {SubjectToOutage: false, ESSShortfallProjected: false}
    set: {AccreditedESSQuantity: 60, SESSMOfferCap: 90, EnergyInServiceForEnablement: true}
    data:
      - |
        Award,AwardFacility,AwardService,SESSMServiceStart,SESSMServiceEnd,BaseQuantity,AvailabilityQuantity
        AW,CELL,Regulation Lower,2024-02-01T10:00,2024-02-01T10:15,5,20
      - |
        Facility,DispatchInterval,SubjectToOutage,ESSRemainingAvailableCapacity
        CELL,2024-02-01T10:05,true,18
        CELL,2024-02-01T10:10,true,70
      - |
        DispatchInterval,ESSShortfallProjected
        2024-02-01T10:10,true
      - |
        DispatchInterval,ESSOfferedQuantity,ESSInServiceQuantity,SESSMOfferPrice,ESSEnablementQuantity
        2024-02-01T10:00,25,10,90,12
        2024-02-01T10:05,18,18,90.01,18
        2024-02-01T10:10,70,0,50,0
    expect:
      AvailableAccreditedCapacity(AW, 2024-02-01T10:05): 18
      SESSMMinimumOffer(AW, 2024-02-01T10:00): 60
      SESSMMinimumOffer(AW, 2024-02-01T10:05): 18
      SESSMMinimumOffer(AW, 2024-02-01T10:10): 25
      SESSMMinimumOffer(AW, 2024-02-01T10:20): 0
      SESSMProjectedShortfallOffer(AW, 2024-02-01T10:00): 0
      SESSMProjectedShortfallOffer(AW, 2024-02-01T10:10): 60
      SESSMMinimumOfferMet(CELL, Regulation Lower, 2024-02-01T10:00): false
      SESSMMinimumOfferMet(CELL, Regulation Lower, 2024-02-01T10:05): true
      SESSMShortfallOfferMet(CELL, Regulation Lower, 2024-02-01T10:10): false
      SESSMOfferWithinCap(AW, 2024-02-01T10:00): true
      SESSMOfferWithinCap(AW, 2024-02-01T10:05): false
  - name: Tranche 6 asks only for the award, and for capacity in service only when it is to be enabled
    on: tranche-6
    fill: {SubjectToOutage: false, ESSShortfallProjected: false}
    set: {AccreditedESSQuantity: 60, SESSMOfferCap: 90, EnergyInServiceForEnablement: true}
    data:
      - |
        Award,AwardFacility,AwardService,SESSMServiceStart,SESSMServiceEnd,BaseQuantity,AvailabilityQuantity
        AW,CELL,Regulation Lower,2024-02-01T10:00,2024-02-01T10:15,5,20
      - |
        Facility,DispatchInterval,SubjectToOutage,ESSRemainingAvailableCapacity
        CELL,2024-02-01T10:05,true,18
        CELL,2024-02-01T10:10,true,70
      - |
        DispatchInterval,ESSShortfallProjected
        2024-02-01T10:10,true
      - |
        DispatchInterval,ESSOfferedQuantity,ESSInServiceQuantity,SESSMOfferPrice,ESSEnablementQuantity
        2024-02-01T10:00,25,10,90,12
        2024-02-01T10:05,18,18,90.01,18
        2024-02-01T10:10,70,0,50,0
    expect:
      SESSMMinimumOffer(AW, 2024-02-01T10:00): 25
      SESSMMinimumOffer(AW, 2024-02-01T10:05): 18
      SESSMProjectedShortfallOffer(AW, 2024-02-01T10:10): 70
      SESSMMinimumOfferMet(CELL, Regulation Lower, 2024-02-01T10:00): true
      SESSMShortfallOfferMet(CELL, Regulation Lower, 2024-02-01T10:10): true
      SESSMInServiceDutyMet(CELL, Regulation Lower, 2024-02-01T10:00): false
      SESSMInServiceDutyMet(CELL, Regulation Lower, 2024-02-01T10:05): true
      SESSMInServiceDutyMet(CELL, Regulation Lower, 2024-02-01T10:10): true
