clauses:
  "7.4.5":
    title: What the holder of a SESSM Award must offer
    text: >-
      Throughout its award the holder offers the whole accredited quantity of the service or, under an Outage, the lower of the
      awarded quantity and what the Outage leaves. The price of the Availability Quantity may not be above the award's cap. When
      a shortfall is projected it offers as In-Service Capacity the lower of its accredited quantity and what any Outage leaves,
      with enough energy in service to be enabled.
    source: "Tranche 6: Exposure Draft 1, existing clause 7.4.5"
    readings:
      - >-
        The copy has lost its underlining, so the old paragraph (a)(i) is rebuilt from the explanatory note. The old paragraph
        (b) has no remaining capacity to use when there is no Outage, and then asks for the accredited quantity.
      - >-
        An award asks for nothing outside its SESSM Service Timing. Every interval asked about is taken to be within the
        Week-Ahead Schedule Horizon, and a projection for a Pre-Dispatch Interval holds for each Dispatch Interval in it.
      - RoCoF Control Service is measured in MWs. Its quantities are given in the same columns as the others' MW.
    inputs:
      SubjectToOutage(f in Facility, di in DispatchInterval):
        about: True if a Planned or Forced Outage applies to the Facility.
        type: boolean
      AccreditedESSQuantity(f in Facility, s in EssentialSystemService):
        about: The most of the service for which the Facility is accredited.
        unit: MW
      ESSRemainingAvailableCapacity(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The lowest Remaining Available Capacity for the service under any Outage. Needed only when there is one.
        unit: MW
      ESSShortfallProjected(s in EssentialSystemService, di in DispatchInterval):
        about: True if the Reference Scenario projects a shortfall in the service.
        type: boolean
      ESSOfferedQuantity(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The total quantity of the service in the Real-Time Market Submission.
        unit: MW
      ESSInServiceQuantity(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The part of that quantity that is offered as In-Service Capacity.
        unit: MW
      EnergyInServiceForEnablement(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if enough energy is offered as In-Service for dispatch between the service's Enablement Limits.
        type: boolean
      SESSMOfferPrice(a in Award, di in DispatchInterval):
        about: The highest price offered for the Availability Quantity, before Enablement Losses.
        unit: $/MW/h
      SESSMOfferCap(a in Award):
        about: The highest such price that the award allows.
        unit: $/MW/h
    formulas:
      AvailableAccreditedCapacity(a in Award, di in DispatchInterval):
        about: What any Outage leaves of the awarded service, or else the accredited quantity.
        unit: MW
        is: |
          let f = AwardFacility(a);
          let s = AwardService(a);
          if SubjectToOutage(f, di) { ESSRemainingAvailableCapacity(f, s, di) } else { AccreditedESSQuantity(f, s) }
      SESSMMinimumOffer(a in Award, di in DispatchInterval):
        about: The least quantity that paragraph (a) requires.
        unit: MW
        is: |
          if not InSESSMServiceTiming(a, di) { 0 }
          else if SubjectToOutage(AwardFacility(a), di) {
            min(BaseQuantity(a, di) + AvailabilityQuantity(a, di), AvailableAccreditedCapacity(a, di))
          }
          else { AvailableAccreditedCapacity(a, di) }
      SESSMProjectedShortfallOffer(a in Award, di in DispatchInterval):
        about: The least quantity that paragraph (b) requires; zero if no shortfall is projected.
        unit: MW
        is: |
          if InSESSMServiceTiming(a, di) and ESSShortfallProjected(AwardService(a), di) {
            min(AccreditedESSQuantity(AwardFacility(a), AwardService(a)), AvailableAccreditedCapacity(a, di))
          } else { 0 }
      SESSMMinimumOfferMet(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if the offer meets paragraph (a)(i) for each of the Facility's awards of the service.
        is: all(a in Award, awardApplies(a, f, s, di), ESSOfferedQuantity(f, s, di) >= SESSMMinimumOffer(a, di))
      SESSMOfferWithinCap(a in Award, di in DispatchInterval):
        about: True if the price meets paragraph (a)(ii).
        is: not InSESSMServiceTiming(a, di) or SESSMOfferPrice(a, di) <= SESSMOfferCap(a)
      SESSMShortfallOfferMet(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if the offer meets paragraph (b) for each of the Facility's awards of the service.
        is: |
          all(a in Award, awardApplies(a, f, s, di) and ESSShortfallProjected(s, di),
            ESSInServiceQuantity(f, s, di) >= SESSMProjectedShortfallOffer(a, di) and EnergyInServiceForEnablement(f, s, di))
    functions:
      awardApplies(a, f, s, di):
        about: True if the award is for this Facility and service, and the interval is in its timing.
        is: AwardFacility(a) == f and AwardService(a) == s and InSESSMServiceTiming(a, di)
    checks:
      sessm-minimum-offer:
        submission: Records
        each: ESSOfferedQuantity(f, s, di)
        must: SESSMMinimumOfferMet(f, s, di)
        says: The holder of a SESSM Award must offer at least the quantity that the award requires.
      sessm-offer-cap:
        submission: Records
        each: SESSMOfferPrice(a, di)
        must: SESSMOfferWithinCap(a, di)
        limit: SESSMOfferCap(a)
        says: The price of the Availability Quantity may not be above the SESSM Offer Cap.
      sessm-shortfall-offer:
        submission: Records
        each: ESSOfferedQuantity(f, s, di)
        must: SESSMShortfallOfferMet(f, s, di)
        says: When a shortfall is projected, the holder of a SESSM Award must offer all of its available accredited capacity.
