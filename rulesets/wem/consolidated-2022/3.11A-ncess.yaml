clauses:
  "3.11A.2":
    title: When a Network Operator asks for an NCESS procurement
    text: >-
      A Network Operator has to ask the Coordinator to consider procuring an NCESS if it sees frequent interventions over
      constraints other than frequency, a change in network planning assumptions, or a new or changed standard of security or
      reliability.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.11A.2"
    readings:
      - Sections 3.11B and 3.15A and clause 3.11A.7 are not printed, so no deadline of an NCESS or SESSM procurement is encoded.
    inputs:
      FrequentInterventions(n in NCESSMatter):
        about: True if AEMO often intervenes to relieve constraints such as reactive power or system strength.
        type: boolean
      PlanningAssumptionsChanged(n in NCESSMatter):
        about: True if a change in network planning assumptions points to a new need.
        type: boolean
      SecurityStandardChanged(n in NCESSMatter):
        about: True if a standard of security or reliability is new or changed within a planning cycle.
        type: boolean
    formulas:
      NetworkOperatorNCESSSubmissionRequired(n in NCESSMatter):
        about: True if the Network Operator has to make a submission.
        is: FrequentInterventions(n) or PlanningAssumptionsChanged(n) or SecurityStandardChanged(n)
  "3.11A.2A":
    title: When AEMO asks for an NCESS procurement
    text: >-
      AEMO has to ask the Coordinator to consider procuring an NCESS if existing mechanisms may not cope with a significant
      threat to security or reliability, or with a new or changed WEM Technical Standard.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.11A.2A"
    inputs:
      UnaddressedSecurityThreat(n in NCESSMatter):
        about: True if AEMO sees a significant threat that existing mechanisms may not meet.
        type: boolean
      TechnicalStandardChanged(n in NCESSMatter):
        about: True if existing mechanisms may not meet a new or changed WEM Technical Standard.
        type: boolean
    formulas:
      AEMONCESSSubmissionRequired(n in NCESSMatter):
        about: True if AEMO has to make a submission.
        is: UnaddressedSecurityThreat(n) or TechnicalStandardChanged(n)
  "3.11A.3":
    title: The form of an NCESS submission
    text: A submission is written, explains the effect of each event, and comes early enough for a procurement to be run.
    source: "Tranche 6: Exposure Draft 1, existing clause 3.11A.3"
  "5.2A.3":
    title: Contracts made too late for certification
    text: >-
      The holder of a contract for a network service need not seek Certified Reserve Capacity in a cycle if it made the contract
      after that cycle's window for applications closed.
    source: "Tranche 6: Exposure Draft 1, existing clause 5.2A.3"
    readings:
      - >-
        The old reference reads 4.1.14, which in 2005 is the time for declaring trades. The explanatory note describes the close
        of the certification window, so the time is data.
      - A Reserve Capacity Cycle is named by the Capacity Year that it provides for.
    inputs:
      NetworkServiceContractMade(c in NetworkServiceContract):
        about: When the contract was entered into.
        type: datetime
      CertificationWindowCloses(y in CapacityYear):
        about: When applications for certification close in the year's cycle.
        type: datetime
    formulas:
      ExcusedFromCertification(c in NetworkServiceContract, y in CapacityYear):
        about: True if the contract does not oblige its holder to apply in the cycle.
        is: NetworkServiceContractMade(c) > CertificationWindowCloses(y)
  "5.9.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, in which NCESS Contracts take the place of Network Control Service Contracts.
