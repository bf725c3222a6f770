clauses:
  "2.13.17":
    title: Review of a penalty notice
    text: A Rule Participant may take a penalty notice from the IMO to the Electricity Review Board.
    source: Balancing Market draft rules of 2011, existing clause 2.13.17
    readings:
      - The copy numbers this clause 2.13.1.7. It stands between 2.13.16 and 2.13.18.
  "2.16.9B":
    title: Suspected use of market power
    text: >-
      If the IMO thinks that market power may have put a participant's STEM prices out of line with short run marginal cost,
      it asks the participant to explain. It gives the Economic Regulation Authority its reasons.
    source: Balancing Market draft rules of 2011, existing clause 2.16.9B
    note: The advice no longer has a deadline.
  "2.16.9C": unchanged
  "2.16.9F":
    edit: true
    source: Balancing Market draft rules of 2011, existing clause 2.16.9F
    words:
      - {from: 20 Business Days, to: six months}
      - {from: reaching it., to: "reaching it, or on the next Business Day if that day is not one."}
    readings:
      - The clause is subject to a clause 2.16.FA, which does not exist. It is read as 2.16.9FA.
      - Six months from a date that the sixth month lacks end on that month's last day, which then moves on to a Business Day.
    timelines:
      InvestigationResultsDue(i in Investigation):
        about: The last day for publishing the results, before any extension.
        who: Economic Regulation Authority
        what: Publish the results of the investigation
        is: roll(addMonths(InvestigationReferralReceived(i), 6), BusinessDay)
  "2.16.9FA":
    title: Extending an investigation
    text: >-
      The Economic Regulation Authority may extend an investigation as often as it needs, by up to six months each time and on
      to a Business Day. The IMO publishes each extension within one Business Day of being told.
    source: Balancing Market draft rules of 2011, existing clause 2.16.9FA
    readings:
      - Only a date that is not a Business Day is moved. Each extension runs from the deadline then in force.
    inputs:
      InvestigationExtensionMonths(i in Investigation, k in Entry):
        about: The length of each extension in whole months, numbered from 1.
        unit: "1"
      InvestigationExtensionNotified(i in Investigation, k in Entry):
        about: The day on which the IMO was told of the extension.
        type: date
    formulas:
      InvestigationExtensionAllowed(i in Investigation, k in Entry):
        about: True if the extension is no longer than six months.
        is: 0 < InvestigationExtensionMonths(i, k) <= 6
    timelines:
      ExtendedInvestigationResultsDue(i in Investigation, k in Entry):
        about: The last day for publishing the results after this extension.
        who: Economic Regulation Authority
        what: Publish the results of the extended investigation
        type: date
        is: |
          let deadline = (if k == 1 { InvestigationResultsDue(i) } else { ExtendedInvestigationResultsDue(i, prev(k)) });
          roll(addMonths(deadline, InvestigationExtensionMonths(i, k)), BusinessDay)
      ExtensionNoticeDue(i in Investigation, k in Entry):
        about: The last day for publishing the notice.
        who: IMO
        what: Publish notice that an investigation has been extended
        is: addDays(InvestigationExtensionNotified(i, k), 1, BusinessDay)
    checks:
      investigation-extension-length:
        submission: Records
        each: InvestigationExtensionMonths(i, k)
        must: InvestigationExtensionAllowed(i, k)
        says: An investigation may be extended by at most six months at a time.
  "2.16.9I":
    repealed: true
    note: The July 2011 extract goes straight from clause 2.16.9H to 2.16.10.
  "2.16.9J":
    repealed: true
    note: The July 2011 extract goes straight from clause 2.16.9H to 2.16.10.
