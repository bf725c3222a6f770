tests:
  - name: Refunds start after the allowance, run on into the next Trading Day and stop at the award's total payments
    source: >-
      Worked independently. Five intervals earn $40 each, and one may be missed. The second miss refunds 3 x 40 x 0.5, the
      third 120, and the fourth the 20 that is left of 200.
    on: [consolidated-2022, tranche-6]
    fill: {SubjectToOutage: false, ESSOfferInaccurate: false, ESSInServiceBreach: false}
    data:
      - |
        Award,AwardFacility,AwardService,SESSMServiceStart,SESSMServiceEnd,BaseQuantity,PerDispatchIntervalAvailabilityPayment,MinAvailability
        AW,CELL,Regulation Lower,2024-02-02T07:45,2024-02-02T08:10,4,40,0.8
      - |
        DispatchInterval,AvailabilityQuantity,ESSOfferedQuantity
        2024-02-02T07:45,16,19
        2024-02-02T07:50,0,0
        2024-02-02T07:55,16,12
        2024-02-02T08:00,16,3
        2024-02-02T08:05,16,0
        2024-02-02T08:10,16,0
    expect:
      FirstSESSMInterval(AW): 2024-02-02T07:45
      InSESSMServiceTiming(AW, 2024-02-02T08:10): true
      InSESSMServiceTiming(AW, 2024-02-02T08:15): false
      SESSMIntervalCount(AW): 5
      MaxUnavailability(AW): 1
      PaymentCap(AW): 200
      SESSMRefundFactor: 3
      AvailabilityPayment(AW, 2024-02-02T07:50): 0
      AvailabilityPayment(AW, 2024-02-02T07:55): 40
      IsAvailable(AW, 2024-02-02T07:45): 0
      IsAvailable(AW, 2024-02-02T07:50): 1
      IsAvailable(AW, 2024-02-02T08:15): nil
      SESSMOutageCount(AW, 2024-02-02T08:00): 3
      SESSMShortfall(AW, 2024-02-02T07:45): 0.0625
      SESSMShortfall(AW, 2024-02-02T07:50): 0
      SESSMShortfall(AW, 2024-02-02T08:00): 1
      EarlierSESSMRefunds(AW, 2024-02-02T08:05): 180
      SESSMRefund(AW, 2024-02-02T07:45): 0
      SESSMRefund(AW, 2024-02-02T07:55): 60
      SESSMRefund(AW, 2024-02-02T08:00): 120
      SESSMRefund(AW, 2024-02-02T08:05): 20
      SESSMRefund(AW, 2024-02-02T08:10): 0
      SESSMRefund(AW, 2024-02-02T08:15): 0
  - name: An offer is cut to AEMO's estimate only under an Outage, and is never raised
    on: consolidated-2022
    set: {ESSOfferedQuantity: 30, ESSOfferInaccurate: true, ESSInServiceBreach: true}
    data:
      - |
        Facility,SubjectToOutage,ESSCapabilityEstimate,ESSInServiceEstimate
        WELL,false,10,25
        HURT,true,10,25
        MODEST,true,45,50
    expect:
      ESSOffer(WELL, Regulation Raise, 2024-02-02T09:00): 30
      ESSOffer(HURT, Regulation Raise, 2024-02-02T09:00): 10
      ESSOffer(MODEST, Regulation Raise, 2024-02-02T09:00): 30
  - name: Tranche 6 also cuts it to what was in service
    on: tranche-6
    set: {ESSOfferedQuantity: 30, ESSOfferInaccurate: true, ESSInServiceBreach: true}
    data:
      - |
        Facility,SubjectToOutage,ESSCapabilityEstimate,ESSInServiceEstimate
        WELL,false,10,25
        HURT,true,10,25
        MODEST,true,45,50
    expect:
      ESSOffer(WELL, Regulation Raise, 2024-02-02T09:00): 25
      ESSOffer(HURT, Regulation Raise, 2024-02-02T09:00): 10
      ESSOffer(MODEST, Regulation Raise, 2024-02-02T09:00): 30
  - name: A Facility's totals take in its own awards for each service, and not its owner's others
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Award,AwardFacility,AwardService,AvailabilityPayment,SESSMRefund
        A1,CELL,Regulation Raise,10,1
        A2,CELL,Regulation Raise,100,6
        A3,CELL,Regulation Lower,20,2
        A4,CELL,Contingency Reserve Raise,30,3
        A5,CELL,Contingency Reserve Lower,40,4
        A6,CELL,RoCoF Control Service,50,5
        A7,SISTER,Regulation Raise,999,99
      - |
        Facility,Owner
        CELL,VOLT
        SISTER,VOLT
    expect:
      RR_AvailabilityPayment(CELL, 2024-02-02T09:00): 110
      RL_AvailabilityPayment(CELL, 2024-02-02T09:00): 20
      CR_AvailabilityPayment(CELL, 2024-02-02T09:00): 30
      CL_AvailabilityPayment(CELL, 2024-02-02T09:00): 40
      RCS_AvailabilityPayment(CELL, 2024-02-02T09:00): 50
      RR_SESSMRefund(CELL, 2024-02-02T09:00): 7
      RL_SESSMRefund(CELL, 2024-02-02T09:00): 2
      CR_SESSMRefund(CELL, 2024-02-02T09:00): 3
      CL_SESSMRefund(CELL, 2024-02-02T09:00): 4
      RCS_SESSMRefund(CELL, 2024-02-02T09:00): 5

  - name: An availability requirement of 98, meant as 98%, gives no refund figure
    source: Worked independently. 2% of 175 intervals is 3.5.
    on: [consolidated-2022, tranche-6]
    data:
      - |
        Award,MinAvailability
        RIGHT,98%
        SLIP,98
    set: {SESSMIntervalCount: 175, InSESSMServiceTiming: true, SESSMOutageCount: 1}
    expect:
      MaxUnavailability(RIGHT): 3
      SESSMRefund(RIGHT, 2024-03-01T17:30): 0
      SESSMRefund(SLIP, 2024-03-01T17:30): {error: MaxUnavailability}
