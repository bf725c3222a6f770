clauses:
  "6.18.1":
    title: When Commitment Compensation is due
    text: Compensation is due when System Management has a Scheduled Generator start more often than its Resource Plan shows.
    source: Balancing Market draft rules of 2011, existing clause 6.18.1
    formulas:
      CommitmentCompensationDue(f in Facility, d in TradingDay):
        about: True if the Facility earns compensation for the day.
        type: boolean
        is: |
          FacilityClass(f) == "Scheduled Generator" and not CommitmentCompensationBarred(Owner(f)) and AdditionalStartUps(f, d) > 0
  "6.18.2":
    title: The amount of Commitment Compensation
    text: A participant is paid its Standing Data cost for each extra start required of its Scheduled Generators.
    source: Balancing Market draft rules of 2011, existing clause 6.18.2
    inputs:
      CommitmentCost(f in Facility):
        about: What the generator is paid for a start, from Standing Data.
        unit: $
      AdditionalStartUps(f in Facility, d in TradingDay):
        about: Starts instructed beyond the Resource Plan, less any that clause 6.18.3 excludes.
        unit: "1"
    formulas:
      CommitmentCompensation(p in Participant, d in TradingDay):
        about: What the Participant is paid for the day's changes to its commitment.
        unit: $
        is: sum(f in Facility, Owner(f) == p and CommitmentCompensationDue(f, d), AdditionalStartUps(f, d) * CommitmentCost(f))
  "6.18.3":
    title: Starts that are not compensated
    text: >-
      Nothing is paid to the Electricity Generation Corporation. Nor is anything paid for the day's first start of a unit with
      Reserve Capacity Obligations, or for a start under a contract for an Ancillary Service, Balancing Support or network
      control.
    source: Balancing Market draft rules of 2011, existing clause 6.18.3
    readings:
      - >-
        The clause does not say whether a planned first start uses up the exclusion in paragraph (b). Supply AdditionalStartUps
        net of paragraphs (b) and (c).
    formulas:
      CommitmentCompensationBarred(p in Participant):
        about: True if the Participant can never be compensated.
        type: boolean
        is: IsVerveEnergy(p)
