clauses:
  "7.4.5":
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed clause 7.4.5"
    text: >-
      Throughout its award the holder offers the lower of the awarded quantity and its available capacity, which is what any
      Outage leaves or else the accredited quantity. The price of the Availability Quantity may not be above the award's cap.
      When a shortfall is projected it offers all of its available capacity. When it is projected to be enabled it offers that
      quantity as In-Service Capacity, with enough energy in service to be enabled.
    note: The old clause asked for more than the award when there was no Outage, and for more capacity in service than was needed.
    readings:
      - Paragraph (c) is read as new. A Facility is projected to be enabled when its projected quantity is above zero.
    inputs:
      ESSEnablementQuantity(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The quantity for which the Reference Scenario projects the Facility to be enabled.
        unit: MW
    formulas:
      SESSMMinimumOffer(a in Award, di in DispatchInterval):
        about: The least quantity that paragraph (a) requires.
        unit: MW
        is: |
          if not InSESSMServiceTiming(a, di) { 0 }
          else { min(BaseQuantity(a, di) + AvailabilityQuantity(a, di), AvailableAccreditedCapacity(a, di)) }
      SESSMProjectedShortfallOffer(a in Award, di in DispatchInterval):
        about: The least quantity that paragraph (b) requires; zero if no shortfall is projected.
        unit: MW
        is: |
          if InSESSMServiceTiming(a, di) and ESSShortfallProjected(AwardService(a), di) {
            AvailableAccreditedCapacity(a, di)
          } else { 0 }
      SESSMShortfallOfferMet(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if the offer meets paragraph (b) for each of the Facility's awards of the service.
        is: |
          all(a in Award, awardApplies(a, f, s, di) and ESSShortfallProjected(s, di),
            ESSOfferedQuantity(f, s, di) >= SESSMProjectedShortfallOffer(a, di))
      SESSMInServiceDutyMet(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if the offer meets paragraph (c).
        is: |
          not (any(a in Award, awardApplies(a, f, s, di)) and ESSEnablementQuantity(f, s, di) > 0)
            or (ESSInServiceQuantity(f, s, di) >= ESSEnablementQuantity(f, s, di) and EnergyInServiceForEnablement(f, s, di))
    checks:
      sessm-in-service:
        submission: Records
        each: ESSOfferedQuantity(f, s, di)
        must: SESSMInServiceDutyMet(f, s, di)
        says: A Facility that is projected to be enabled must offer that quantity, and enough energy, as In-Service Capacity.
