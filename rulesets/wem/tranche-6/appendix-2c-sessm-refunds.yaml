clauses:
  Appendix 2C:
    edit: true
    source: "Tranche 6: Exposure Draft 1, proposed Appendix 2C"
    words:
      - {from: overstates it., to: "overstates it, and to AEMO's estimate of what was in service if clause 7.4.5(c) was not met."}
    readings:
      - >-
        The copy has lost its underlining in paragraph 2.4(a), of which limb (iii) is new. The limbs are joined by "or" but can
        apply together, so ESSOffer is the least of the offer and each estimate whose condition holds.
    inputs:
      ESSInServiceBreach(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: True if the submission failed to meet clause 7.4.5(c).
        type: boolean
      ESSInServiceEstimate(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: AEMO's estimate of the capability that was In-Service Capacity. Needed only after such a failure.
        unit: MW
    formulas:
      ESSOffer(f in Facility, s in EssentialSystemService, di in DispatchInterval):
        about: The quantity that counts as offered.
        unit: MW
        is: |
          let offered = ESSOfferedQuantity(f, s, di);
          let capable = (if SubjectToOutage(f, di) and ESSOfferInaccurate(f, s, di) { min(offered, ESSCapabilityEstimate(f, s, di)) }
                         else { offered });
          if ESSInServiceBreach(f, s, di) { min(capable, ESSInServiceEstimate(f, s, di)) } else { capable }
