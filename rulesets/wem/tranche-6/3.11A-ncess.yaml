clauses:
  "3.11A.2":
    edit: true
    title: When AEMO or a Network Operator asks for an NCESS procurement
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.11A.2 for New WEM Commencement Day"
    words:
      - {from: A Network Operator, to: AEMO or a Network Operator}
      - {from: it sees, to: "it sees uneconomic Energy Uplift Payments,"}
      - {from: "assumptions, or a", to: "assumptions, a"}
      - from: security or reliability.
        to: security or reliability, or a significant threat that existing mechanisms may not meet. It notifies the other first.
    readings:
      - >-
        The draft amends this clause twice, on gazettal and again once other amendments have replaced it for the new market. The
        later text is the one held, so the longer list of events comes from those amendments. The draft's own change is the
        notice.
    removes: [NetworkOperatorNCESSSubmissionRequired]
    inputs:
      UneconomicUpliftPayments(n in NCESSMatter):
        about: True if Energy Uplift Payments have risen, or are forecast to rise, to an uneconomic level.
        type: boolean
      NCESSNoticeGiven(n in NCESSMatter):
        about: When the party making the submission notified the other. Left out if it has not.
        type: datetime
      NCESSSubmissionMade(n in NCESSMatter):
        about: When the submission went to the Coordinator. Left out if it has not.
        type: datetime
    formulas:
      NCESSSubmissionRequired(n in NCESSMatter):
        about: True if AEMO or the Network Operator has to make a submission.
        was: NetworkOperatorNCESSSubmissionRequired
        is: |
          UneconomicUpliftPayments(n) or FrequentInterventions(n) or PlanningAssumptionsChanged(n)
            or SecurityStandardChanged(n) or UnaddressedSecurityThreat(n)
      NCESSNoticeCameFirst(n in NCESSMatter):
        about: True unless a submission was made without earlier notice to the other party.
        is: not has(NCESSSubmissionMade(n)) or (has(NCESSNoticeGiven(n)) and NCESSNoticeGiven(n) < NCESSSubmissionMade(n))
    checks:
      ncess-submission-made:
        submission: Records
        for: n in NCESSMatter
        given: [UneconomicUpliftPayments, FrequentInterventions, PlanningAssumptionsChanged, SecurityStandardChanged, UnaddressedSecurityThreat]
        when: NCESSSubmissionRequired(n)
        must: has(NCESSSubmissionMade(n))
        says: Any of the listed events requires an NCESS submission.
      ncess-notice-first:
        submission: Records
        each: NCESSSubmissionMade(n)
        must: NCESSNoticeCameFirst(n)
        says: AEMO and the Network Operator must notify each other before either makes an NCESS submission.
  "3.11A.2A":
    edit: true
    commences: tranche-6-gazettal
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.11A.2A"
    words:
      - {from: Technical Standard., to: Technical Standard. It notifies Western Power first.}
    readings:
      - >-
        Other amendments were expected to fold this clause into clause 3.11A.2 on New WEM Commencement Day. Their text is not
        held, so the clause is kept.
    inputs:
      WesternPowerNotified(n in NCESSMatter):
        about: When AEMO notified Western Power. Left out if it has not.
        type: datetime
      AEMONCESSSubmissionMade(n in NCESSMatter):
        about: When AEMO's submission under this clause went to the Coordinator. Left out if it has not.
        type: datetime
    formulas:
      WesternPowerNotifiedFirst(n in NCESSMatter):
        about: True unless AEMO made its submission without earlier notice to Western Power.
        is: |
          not has(AEMONCESSSubmissionMade(n))
            or (has(WesternPowerNotified(n)) and WesternPowerNotified(n) < AEMONCESSSubmissionMade(n))
    checks:
      ncess-western-power-notified:
        submission: Records
        each: AEMONCESSSubmissionMade(n)
        must: WesternPowerNotifiedFirst(n)
        says: AEMO must notify Western Power before it makes an NCESS submission.
  "3.11A.3":
    edit: true
    commences: tranche-6-gazettal
    source: "Tranche 6: Exposure Draft 1, proposed clause 3.11A.3"
    words:
      - {from: early enough, to: "early enough, in its maker's reasonable view,"}
    readings:
      - The copy has lost its mark-up. The change is the one that the explanatory note describes.
  "5.2A.3":
    edit: true
    commences: tranche-6-gazettal
    source: "Tranche 6: Exposure Draft 1, proposed clause 5.2A.3"
    words:
      - {from: closed, to: opened}
    note: A contract made just before the window closed left AEMO no time to prepare for the application.
    readings:
      - >-
        The draft makes this change on gazettal, and again on New WEM Commencement Day, when the contracts become NCESS
        Contracts. The test is the same both times. Clause 4.1.7 is not printed, so its time is data.
    removes: [CertificationWindowCloses]
    inputs:
      CertificationWindowOpens(y in CapacityYear):
        about: When applications for certification open in the year's cycle, under clause 4.1.7.
        type: datetime
    formulas:
      ExcusedFromCertification(c in NetworkServiceContract, y in CapacityYear):
        about: True if the contract does not oblige its holder to apply in the cycle.
        is: NetworkServiceContractMade(c) > CertificationWindowOpens(y)
