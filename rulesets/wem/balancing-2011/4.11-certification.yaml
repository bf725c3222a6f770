clauses:
  "4.10.1":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.10.1
    words:
      - from: on every Business Day.
        to: >-
          on every Business Day. A Balancing Facility gives evidence of how far it will meet the Balancing Facility
          Requirements.
    inputs:
      SubjectToBalancingRequirements(f in Facility, y in CapacityYear):
        about: True if the Facility will be a Balancing Facility in the year being certified.
        type: boolean
      BalancingEvidenceGiven(f in Facility, y in CapacityYear):
        about: True if the application shows how far the Balancing Facility Requirements will be met.
        type: boolean
    formulas:
      BalancingEvidenceValid(f in Facility, y in CapacityYear):
        about: True unless a Balancing Facility applies without the evidence of paragraph (k).
        is: not SubjectToBalancingRequirements(f, y) or BalancingEvidenceGiven(f, y)
    checks:
      balancing-evidence:
        submission: Records
        each: SubjectToBalancingRequirements(f, y)
        must: BalancingEvidenceValid(f, y)
        says: A Balancing Facility must show how far it will meet the Balancing Facility Requirements.
  "4.10.2": unchanged
  "4.10.3": unchanged
  "4.11.1":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.11.1
    words:
      - from: A Facility is certified
        to: Subject to clause 4.11.10, a Facility is certified
    inputs:
      OperationStarts(f in Facility):
        about: The day from which the Facility has met, or is scheduled to meet, Reserve Capacity Obligations.
        type: date
      ClosurePlanned(f in Facility):
        about: True if a day is set for the Facility to stop operating for good.
        type: boolean
      OperationCeases(f in Facility):
        about: That day.
        type: date
      ExpectedToBeRegistered(f in Facility, y in CapacityYear):
        about: True if the Facility is expected to be registered by the time that its obligations start.
        type: boolean
      HoldsEarlyCapacityCredits(f in Facility, y in CapacityYear):
        about: True if the Facility already has Capacity Credits for the cycle under section 4.28C.
        type: boolean
      JoinsDemandSideProgramme(f in Facility, y in CapacityYear):
        about: True if the Load will be associated with a Demand Side Programme while its obligations would apply.
        type: boolean
    formulas:
      CertificationBarred(f in Facility, y in CapacityYear):
        about: True if the Facility may not be certified at all.
        is: |
          OperationStarts(f) > LatestStartForCertification(y)
          or (ClosurePlanned(f) and OperationCeases(f) < EarliestClosureForCertification(y))
          or not ExpectedToBeRegistered(f, y)
          or HoldsEarlyCapacityCredits(f, y)
          or (FacilityClass(f) == "Interruptible Load" and JoinsDemandSideProgramme(f, y))
          or BarredByBalancingRequirements(f, y)
  "4.11.2":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.11.2
    words:
      - from: clause 4.11.1.
        to: clauses 4.11.1 and 4.11.10.
  "4.11.3A": unchanged
  "4.11.4":
    edit: true
    source: Proposed balancing amendments of July 2011, clause 4.11.4
    words:
      - from: The IMO gives
        to: Subject to clause 4.11.10, the IMO gives
  "4.11.5": unchanged
  "4.11.6": unchanged
  "4.11.7": unchanged
  "4.11.8": unchanged
  "4.11.9": unchanged
  "4.11.10":
    title: Balancing Facility Requirements
    text: >-
      A Balancing Facility is certified only if the IMO is satisfied that it will probably meet the Balancing Facility
      Requirements.
    source: Proposed balancing amendments of July 2011, clause 4.11.10
    inputs:
      SubjectToBalancingRequirements(f in Facility, y in CapacityYear):
        about: True if the Facility will be a Balancing Facility in the year being certified.
        type: boolean
      LikelyToMeetBalancingRequirements(f in Facility, y in CapacityYear):
        about: True if the IMO is satisfied that the Balancing Facility Requirements will probably be met.
        type: boolean
    formulas:
      BarredByBalancingRequirements(f in Facility, y in CapacityYear):
        about: True if this clause stops the Facility from being certified.
        is: SubjectToBalancingRequirements(f, y) and not LikelyToMeetBalancingRequirements(f, y)
