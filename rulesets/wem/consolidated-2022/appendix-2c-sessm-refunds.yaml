clauses:
  Appendix 2C:
    title: SESSM refunds
    text: >-
      An award pays for each Dispatch Interval that has an Availability Quantity. The Facility is available if it offers that
      quantity on top of its Base Quantity. Under an Outage the offer is cut to AEMO's estimate of its capability if it
      overstates it. The award allows a set number of unavailable intervals. After that, each one costs three times its payment
      for the share that is short, until the refunds reach the award's total payments. Payments and refunds are then added up
      for each Facility and service.
    source: "Tranche 6: Exposure Draft 1, existing Appendix 2C"
    readings:
      - The old paragraph 1.1 calls this Appendix 2B. It is 2C.
      - SESSMShortfall would divide by zero when the Availability Quantity is zero. It is zero then, as the refund is in any case.
      - RCS_AvailabilityPayment is indexed by an award that it also sums over. It is by Facility, like the other four.
      - >-
        The sums of paragraph 2.8 take in every award of the Facility's owner, which would count each award once for every
        Facility that it owns. Only the awards made for the Facility are added.
      - >-
        Each award is tested against the whole ESSOffer of its Facility and service. Outside its SESSM Service Timing it pays
        and refunds nothing.
    inputs:
      AwardFacility(a in Award):
        about: The Facility for which the award was made.
        type: Facility
      AwardService(a in Award):
        about: The service that was awarded.
        type: EssentialSystemService
      SESSMServiceStart(a in Award):
        about: The start of the first Dispatch Interval of the SESSM Service Timing.
        type: datetime
      SESSMServiceEnd(a in Award):
        about: The start of its last Dispatch Interval.
        type: datetime
      BaseQuantity(a in Award, di in DispatchInterval):
        about: The award's Base ESS Quantity.
        unit: MW
      AvailabilityQuantity(a in Award, di in DispatchInterval):
        about: The award's SESSM Availability Quantity.
        unit: MW
      PerDispatchIntervalAvailabilityPayment(a in Award):
        about: What the award pays for an interval that has an Availability Quantity.
        unit: $
      MinAvailability(a in Award):
        about: The SESSM Availability Requirement, as 0.98 or 98%.
        unit: "1"
      ESSOfferInaccurate(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if AEMO thinks that the offer does not reflect what the Facility can do under its Outage.
        type: boolean
      ESSCapabilityEstimate(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: AEMO's estimate of what the Facility can do. Needed only for such an offer.
        unit: MW
    formulas:
      FirstSESSMInterval(a in Award):
        about: The first interval of the SESSM Service Timing.
        type: DispatchInterval
        is: DispatchInterval(SESSMServiceStart(a))
      InSESSMServiceTiming(a in Award, di in DispatchInterval):
        about: True for an interval of the SESSM Service Timing.
        is: FirstSESSMInterval(a) <= di <= DispatchInterval(SESSMServiceEnd(a))
      AvailabilityPayment(a in Award, di in DispatchInterval):
        about: What the award pays for the interval.
        unit: $
        is: if InSESSMServiceTiming(a, di) and AvailabilityQuantity(a, di) > 0 { PerDispatchIntervalAvailabilityPayment(a) } else { 0 }
      SESSMIntervalCount(a in Award):
        about: How many of the award's intervals have an Availability Quantity; the appendix's N.
        unit: "1"
        is: count(di in between(DispatchInterval, SESSMServiceStart(a), SESSMServiceEnd(a)), AvailabilityQuantity(a, di) > 0)
      MaxUnavailability(a in Award):
        about: How many intervals the Facility may miss before refunds start; no value unless MinAvailability is from 0 to 1.
        unit: "1"
        is: if 0 <= MinAvailability(a) <= 1 { floor(SESSMIntervalCount(a) * (1 - MinAvailability(a))) } else { nil }
      PaymentCap(a in Award):
        about: The award's total payments, which are the most that it can refund.
        unit: $
        is: sum(di in between(DispatchInterval, SESSMServiceStart(a), SESSMServiceEnd(a)), AvailabilityPayment(a, di))
      ESSOffer(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The quantity that counts as offered.
        unit: MW
        is: |
          let offered = ESSOfferedQuantity(f, s, di);
          if SubjectToOutage(f, di) and ESSOfferInaccurate(f, s, di) { min(offered, ESSCapabilityEstimate(f, s, di)) }
          else { offered }
      IsAvailable(a in Award, di in DispatchInterval):
        about: 1 if the Facility met the award in the interval and 0 if not; no value outside the award's timing.
        unit: "1"
        is: |
          if not InSESSMServiceTiming(a, di) { nil }
          else if AvailabilityQuantity(a, di) == 0 { 1 }
          else if ESSOffer(AwardFacility(a), AwardService(a), di) >= BaseQuantity(a, di) + AvailabilityQuantity(a, di) { 1 }
          else { 0 }
      SESSMOutageCount(a in Award, di in DispatchInterval):
        about: How many of the award's intervals the Facility has missed, up to and including this one.
        unit: "1"
        is: |
          if not InSESSMServiceTiming(a, di) { nil }
          else if di == FirstSESSMInterval(a) { 1 - IsAvailable(a, di) }
          else { SESSMOutageCount(a, prev(di)) + 1 - IsAvailable(a, di) }
      SESSMShortfall(a in Award, di in DispatchInterval):
        about: The share of the Availability Quantity that was not offered.
        unit: "1"
        is: |
          let required = AvailabilityQuantity(a, di);
          let aboveBase = max(0, ESSOffer(AwardFacility(a), AwardService(a), di) - BaseQuantity(a, di));
          if not InSESSMServiceTiming(a, di) { nil }
          else if required == 0 { 0 }
          else { max(0, (required - aboveBase) / required) }
      SESSMRefundFactor:
        about: How many times the payment a missed interval refunds.
        unit: "1"
        is: 3
      EarlierSESSMRefunds(a in Award, di in DispatchInterval):
        about: The award's refunds in all of its intervals before this one.
        unit: $
        is: |
          if not InSESSMServiceTiming(a, di) { nil }
          else if di == FirstSESSMInterval(a) { 0 }
          else { EarlierSESSMRefunds(a, prev(di)) + SESSMRefund(a, prev(di)) }
      SESSMRefund(a in Award, di in DispatchInterval):
        about: What the holder refunds for the interval.
        unit: $
        is: |
          if not InSESSMServiceTiming(a, di) { 0 }
          else if SESSMOutageCount(a, di) <= MaxUnavailability(a) or EarlierSESSMRefunds(a, di) >= PaymentCap(a)
            or AvailabilityQuantity(a, di) == 0 { 0 }
          else {
            min(AvailabilityPayment(a, di) * SESSMRefundFactor * SESSMShortfall(a, di), PaymentCap(a) - EarlierSESSMRefunds(a, di))
          }
      RR_AvailabilityPayment(f in Facility, di in DispatchInterval):
        about: The Facility's availability payments for Regulation Raise.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Regulation Raise", AvailabilityPayment(a, di))
      RL_AvailabilityPayment(f in Facility, di in DispatchInterval):
        about: The Facility's availability payments for Regulation Lower.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Regulation Lower", AvailabilityPayment(a, di))
      CR_AvailabilityPayment(f in Facility, di in DispatchInterval):
        about: The Facility's availability payments for Contingency Reserve Raise.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Contingency Reserve Raise", AvailabilityPayment(a, di))
      CL_AvailabilityPayment(f in Facility, di in DispatchInterval):
        about: The Facility's availability payments for Contingency Reserve Lower.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Contingency Reserve Lower", AvailabilityPayment(a, di))
      RCS_AvailabilityPayment(f in Facility, di in DispatchInterval):
        about: The Facility's availability payments for RoCoF Control Service.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "RoCoF Control Service", AvailabilityPayment(a, di))
      RR_SESSMRefund(f in Facility, di in DispatchInterval):
        about: The Facility's SESSM refunds for Regulation Raise.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Regulation Raise", SESSMRefund(a, di))
      RL_SESSMRefund(f in Facility, di in DispatchInterval):
        about: The Facility's SESSM refunds for Regulation Lower.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Regulation Lower", SESSMRefund(a, di))
      CR_SESSMRefund(f in Facility, di in DispatchInterval):
        about: The Facility's SESSM refunds for Contingency Reserve Raise.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Contingency Reserve Raise", SESSMRefund(a, di))
      CL_SESSMRefund(f in Facility, di in DispatchInterval):
        about: The Facility's SESSM refunds for Contingency Reserve Lower.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "Contingency Reserve Lower", SESSMRefund(a, di))
      RCS_SESSMRefund(f in Facility, di in DispatchInterval):
        about: The Facility's SESSM refunds for RoCoF Control Service.
        unit: $
        is: sum(a in Award, AwardFacility(a) == f and AwardService(a) == "RoCoF Control Service", SESSMRefund(a, di))
