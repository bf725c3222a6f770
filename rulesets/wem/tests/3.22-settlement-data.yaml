tests:
  - name: A month's requirement is twice the largest total of estimates in any one interval
    source: Worked independently, 2 x (90 + 15), 2 x 70 and 2 x (25 + 8)
    on: prc-2010-27
    fill: {Peak: false, GeneratorTripReserveEnergy: 0, FrequencyKeepingEnergy: 0}
    data:
      - |
        TradingDay,Peak
        2011-06-06,true
      - |
        Participant,TradingInterval,GeneratorTripReserveEnergy,FrequencyKeepingEnergy
        A,2011-06-06T12:00,90,20
        B,2011-06-06T12:00,15,0
        A,2011-06-06T12:30,100,30
        A,2011-06-09T02:00,70,25
        B,2011-06-09T02:00,0,8
    expect:
      GTR_Req_MWh(B, 2011-06-06T12:00): 15
      FKR_Req_MWh(B, 2011-06-09T02:00): 8
      GTR_Peak(2011-06): 210
      GTR_Off_Peak(2011-06): 140
      FKR(2011-06): 66
  - name: Notice of a contract skips the holidays at the turn of the year
    on: [consolidated-2011-03, prc-2010-27]
    given:
      AncillaryContractStart(NEW): 2012-01-09
      SettlementDataDate(2011-06): 2011-08-01
    expect:
      AncillaryContractNoticeDue(NEW): 2011-12-07
      AncillaryContractDataDue(2011-06): 2011-08-01
  - name: FKR_Loads is due with the other settlement data
    on: prc-2010-27
    given:
      SettlementDataDate(2011-06): 2011-08-01
    expect:
      FKRLoadsDue(2011-06): 2011-08-01
  - name: Contract data needs every quantity to three places, and a payment or a price in whole cents
    on: [consolidated-2011-03, prc-2010-27]
    data:
      - |
        AncillaryContract,AncillaryContractService,AncillaryContractQuantity,AncillaryContractPrice
        GOOD,Spinning Reserve,1.125,7.25
        FINE_GRAINED,Spinning Reserve,1.1255,7.25
        HALF_CENT,Spinning Reserve,1,7.255
    given:
      AncillaryContractService(EMPTY): System Restart
    expect:
      AncillaryContractDataValid(GOOD, 2011-06): true
      AncillaryContractDataValid(FINE_GRAINED, 2011-06): false
      ContractQuantityPrecisionValid(FINE_GRAINED, 2011-06-01T12:00): false
      ContractPaymentInWholeCents(HALF_CENT, 2011-06): false
      ContractPaymentStated(EMPTY, 2011-06): false
      ContractQuantitiesComplete(EMPTY, 2011-06): false
  - name: Estimates of Ancillary Service energy are due at 08:30 on the day before
    on: [amending-2005-08, consolidated-2011-03, prc-2010-27]
    expect:
      AncillaryEstimatesDeadline(2011-06-01): 2011-05-31T08:30
