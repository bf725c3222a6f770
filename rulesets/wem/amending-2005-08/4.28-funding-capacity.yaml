clauses:
  "4.28.4":
    title: The month's capacity cost
    text: The month's Intermittent Load Refunds are among the amounts deducted from the cost.
    source: Amending Rules of 26 August 2005, item 40(1)
    held: part
    readings:
      - Only paragraph (bA) is printed. What the other paragraphs come to is data.
    inputs:
      CapacityCostBeforeIntermittentLoadRefunds(m in TradingMonth):
        about: The net amount that the unprinted paragraphs give.
        unit: $
      IsIntermittentLoad(f in Facility):
        about: True for a Load that is normally supplied by its own generator and is registered as an Intermittent Load.
        type: boolean
    formulas:
      CapacityCostAfterIntermittentLoadRefunds(m in TradingMonth):
        about: The month's cost under this clause.
        unit: $
        is: |
          CapacityCostBeforeIntermittentLoadRefunds(m) - sum(f in Facility, IsIntermittentLoad(f), IntermittentLoadRefund(f, m))
  "4.28.7":
    title: Initial requirements
    text: >-
      Each Market Customer's first Individual Reserve Capacity Requirement for a year is found under Appendix 5 and clause
      4.28.7A.
    source: Amending Rules of 26 August 2005, item 40(2)
    held: part
    formulas:
      InitialIRCR(p in Participant, y in CapacityYear):
        about: The customer's requirement for the first month of the Capacity Year.
        unit: MW
        is: IRCR(p, TradingMonth(firstDay(y)))
  "4.28.7A":
    title: Initial requirements of Intermittent Loads
    text: >-
      For the first month of a Capacity Year, the IMO uses Appendix 4A to set the requirement of each Intermittent Load that has
      a nomination.
    source: Amending Rules of 26 August 2005, item 40(3)
    formulas:
      InitialIntermittentLoadRequirement(f in Facility, y in CapacityYear):
        about: The Load's requirement for the first month of the Capacity Year.
        unit: MW
        is: IntermittentLoadReserveCapacityRequirement(f, TradingMonth(firstDay(y)))
  "4.28.8":
    title: Nominations for Intermittent Loads
    text: >-
      A customer nominates the MW that an Intermittent Load needs. It may not be above both the level in Standing Data and the
      highest Contractual Maximum Demand expected in the year, of which the customer gives evidence.
    source: Amending Rules of 26 August 2005, item 40(4)
    held: part
    inputs:
      MaxL(f in Facility, y in CapacityYear):
        about: The capacity that the customer nominates for an Intermittent Load under clause 4.28.8(c).
        unit: MW
      IntermittentLoadLimit(f in Facility):
        about: The highest level of Intermittent Load that Standing Data allows.
        unit: MW
      ExpectedContractualMaximumDemand(f in Facility, y in CapacityYear):
        about: The highest Contractual Maximum Demand expected for the Load in the year.
        unit: MW
    formulas:
      NominationLimit(f in Facility, y in CapacityYear):
        about: The most that may be nominated.
        unit: MW
        is: max(IntermittentLoadLimit(f), ExpectedContractualMaximumDemand(f, y))
      NominationWithinLimit(f in Facility, y in CapacityYear):
        about: True if the nominated quantity is allowed.
        is: MaxL(f, y) <= NominationLimit(f, y)
    checks:
      nomination-limit:
        submission: Records
        each: MaxL(f, y)
        must: NominationWithinLimit(f, y)
        limit: NominationLimit(f, y)
        says: A nomination may not exceed the greater of the Standing Data level and the expected Contractual Maximum Demand.
  "4.28.8A":
    title: Nominations for new Intermittent Loads
    text: >-
      An Intermittent Load that was not registered by the time in clause 4.1.23 nominates at least five Business Days before the
      IMO must publish the requirements for its first month of operation.
    source: Amending Rules of 26 August 2005, item 40(5)
    readings:
      - The deadline keeps the 17:00 of clause 4.1.28(b).
    timelines:
      IntermittentLoadNominationDeadline(m in TradingMonth):
        who: Market Customer
        what: Nominate capacity for an Intermittent Load that starts in the month
        is: at(addDays(date(IRCRPublicationDeadline(m)), -5, BusinessDay), "17:00")
  "4.28.8B":
    title: Accepting a nomination
    text: >-
      The IMO accepts a nomination made under clause 4.28.8 or 4.28.8A if it is satisfied that the data and evidence are
      accurate.
    source: Amending Rules of 26 August 2005, item 40(5)
    readings:
      - >-
        The opening of clause 4.28.8 is not printed. Clause 4.28.8A implies that its nominations are due at the time in clause
        4.1.23, which is data.
    inputs:
      RegisteredForInitialNomination(f in Facility, y in CapacityYear):
        about: True if the Load was registered by the time that clause 4.1.23 sets.
        type: boolean
      InitialNominationTime(y in CapacityYear):
        about: The time that clause 4.1.23 sets in the cycle for the year.
        type: datetime
      IntermittentLoadFirstMonth(f in Facility):
        about: The month in which the Intermittent Load first operates.
        type: TradingMonth
      NominationLodged(f in Facility, y in CapacityYear):
        about: When the nomination reached the IMO.
        type: datetime
      NominationEvidenceAccurate(f in Facility, y in CapacityYear):
        about: True if the IMO is satisfied with the evidence of Contractual Maximum Demand.
        type: boolean
      NominationAccepted(f in Facility, y in CapacityYear):
        about: True if the IMO accepted the nomination.
        type: boolean
    formulas:
      NominationMustBeAccepted(f in Facility, y in CapacityYear):
        about: True if the IMO has no ground to refuse the nomination.
        is: |
          let due =
            if RegisteredForInitialNomination(f, y) { InitialNominationTime(y) }
            else { IntermittentLoadNominationDeadline(IntermittentLoadFirstMonth(f)) };
          NominationWithinLimit(f, y) and NominationLodged(f, y) <= due and NominationEvidenceAccurate(f, y)
      NominationDecisionValid(f in Facility, y in CapacityYear):
        about: True unless such a nomination was refused.
        is: NominationAccepted(f, y) or not NominationMustBeAccepted(f, y)
    checks:
      nomination-accepted:
        submission: Records
        each: NominationAccepted(f, y)
        must: NominationDecisionValid(f, y)
        says: A nomination that is on time, within its limit and backed by accurate evidence must be accepted.
  "4.28.11":
    title: Monthly updates
    text: >-
      By the time in clause 4.1.28(b), the IMO updates each customer's requirement under Appendices 5 and 4A. An update applies
      from the first Trading Month that starts after the date of its publication.
    source: Amending Rules of 26 August 2005, item 40(7)
    inputs:
      IRCRPublicationDate(m in TradingMonth):
        about: The day on which the update meant for the month was published.
        type: date
    timelines:
      UpdatedIRCRAppliesFrom(m in TradingMonth):
        who: IMO
        what: Apply the updated Individual Reserve Capacity Requirements
        is: start(next(TradingMonth(IRCRPublicationDate(m))))
