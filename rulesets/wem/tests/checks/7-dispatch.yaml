tests:
  - name: A fuel notice is in time, within one day, and for a change in supply
    source: Clauses 7.5.4 and 7.5.5
    on: amending-2005-08
    submission: Records
    document: |
      FuelNotice,FuelNoticeFacility,FuelNoticeGivenAt,FuelNoticeFirstInterval,FuelNoticeLastInterval,FuelNoticeToLiquid,FuelNoticeReason
      GOOD,DUAL,2007-01-02T16:30,2007-01-02T17:00,2007-01-03T07:30,true,Supply Lost
      LATE,DUAL,2007-01-02T16:31,2007-01-02T17:00,2007-01-03T07:30,true,Supply Obtained
      LONG,DUAL,2007-01-01T13:30,2007-01-02T17:00,2007-01-03T08:00,false,Supply Obtained
    set: {FacilityClass: Scheduled Generator, Owner: EAST, IsVerveEnergy: false}
    expect:
      fuel-notice-timely(GOOD): passes
      fuel-notice-timely(LATE): breaks
      fuel-notice-conforms(GOOD): passes
      fuel-notice-conforms(LONG): breaks
      fuel-notice-ground(GOOD): passes
      fuel-notice-ground(LONG): passes
      fuel-notice-ground(LATE): breaks

  - name: An instruction is complete, allows the response time, and gives four hours' notice of a reduction's end
    source: Clauses 7.7.2, 7.7.3 and 7.7.10
    on: [consolidated-2011-07, balancing-2011]
    submission: Records
    document: |
      DispatchNotice,NoticeFacility,NoticeIssuedAt,NoticeResponseAt,NoticeLevel,NoticeRampRate,ReductionEndNoticeAt,ReductionEndsAt
      GOOD,GAS,2011-09-05T12:00,2011-09-05T12:15,40,5,2011-09-05T13:00,2011-09-05T17:00
      BAD,GAS,2011-09-05T12:00,2011-09-05T12:14,40,,2011-09-05T13:00,2011-09-05T16:59
    set: {MinimumResponseTime: 15, HasStandingRampRate: true, NoticeBasis: Out of Merit}
    expect:
      instruction-response-time(GOOD): passes
      instruction-response-time(BAD): breaks
      dispatch-instruction-contents(GOOD): passes
      dispatch-instruction-contents(BAD): breaks
      reduction-end-notice(GOOD): passes
      reduction-end-notice(BAD): breaks

  - name: Under the draft an instruction fits the merit order, and an Operating Instruction is complete
    source: Clauses 7.7.1A and 7.7.3A
    on: balancing-2011
    submission: Records
    document: |
      DispatchNotice,NoticeBasis,NoticeFacility,NoticeIssuedAt,NoticeResponseAt,NoticeLevel,NoticeRampRate
      FITS,In Merit,GAS,2012-08-01T12:00,2012-08-01T12:15,40,5
      HIGH,In Merit,GAS,2012-08-01T12:00,2012-08-01T12:15,40.1,5
      STEEP,In Merit,GAS,2012-08-01T12:00,2012-08-01T12:15,40,5.1
      WHOLE,Operating Instruction,GAS,2012-08-01T12:00,2012-08-01T12:00,40,
      EARLY,Operating Instruction,GAS,2012-08-01T12:00,2012-08-01T11:59,40,
    data: |
      Pair,BMOQuantity
      1,25
      2,15
    set: {RampRateLimit: 5, NoticeAutomatic: false}
    expect:
      instruction-fits-bmo(FITS): passes
      instruction-fits-bmo(HIGH): breaks
      instruction-fits-bmo(STEEP): breaks
      operating-instruction-contents(WHOLE): passes
      operating-instruction-contents(EARLY): breaks

  - name: Decommitting for four hours needs permission
    source: Clause 7.9.6A
    on: [consolidated-2011-07, balancing-2011]
    submission: Records
    document: |
      Desynchronisation,DesynchronisesAt,AvailableAgainAt,DecommitmentPermitted
      SHORT,2011-09-05T12:00,2011-09-05T15:59,false
      LONG,2011-09-05T12:00,2011-09-05T16:00,false
    expect:
      decommitment-permission(SHORT): passes
      decommitment-permission(LONG): breaks

  - name: The holder of a SESSM Award offers what it requires, within its cap
    source: Clause 7.4.5. With an outage the award needs 5 + 20 MW, and a shortfall all 60.
    on: [consolidated-2022, tranche-6]
    submission: Records
    document: &offers |
      Award,Facility,EssentialSystemService,DispatchInterval,ESSOfferedQuantity,ESSInServiceQuantity,SESSMOfferPrice,ESSEnablementQuantity
      AW,CELL,Regulation Lower,2024-02-01T10:00,25,12,90,12
      AW,CELL,Regulation Lower,2024-02-01T10:05,24.9,11.9,90.01,12
      AW,CELL,Regulation Lower,2024-02-01T10:10,60,60,50,0
    data: &award |
      Award,AwardFacility,AwardService,SESSMServiceStart,SESSMServiceEnd,BaseQuantity,AvailabilityQuantity,SESSMOfferCap
      AW,CELL,Regulation Lower,2024-02-01T10:00,2024-02-01T10:15,5,20,90
    set: &shortfall
      {SubjectToOutage: true, ESSRemainingAvailableCapacity: 60, AccreditedESSQuantity: 60, ESSShortfallProjected: true,
       EnergyInServiceForEnablement: true}
    expect:
      sessm-minimum-offer(CELL, Regulation Lower, 2024-02-01T10:00): passes
      sessm-minimum-offer(CELL, Regulation Lower, 2024-02-01T10:05): breaks
      sessm-offer-cap(AW, 2024-02-01T10:00): passes
      sessm-offer-cap(AW, 2024-02-01T10:05): {breaks: 90}
      sessm-shortfall-offer(CELL, Regulation Lower, 2024-02-01T10:10): passes
      sessm-shortfall-offer(CELL, Regulation Lower, 2024-02-01T10:00): breaks

  - name: Under Tranche 6 what is to be enabled is offered in service
    source: Clause 7.4.5
    on: tranche-6
    submission: Records
    document: *offers
    data: *award
    set: *shortfall
    expect:
      sessm-in-service(CELL, Regulation Lower, 2024-02-01T10:00): passes
      sessm-in-service(CELL, Regulation Lower, 2024-02-01T10:05): breaks
