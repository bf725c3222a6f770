clauses:
  "6.18.2":
    title: The amount of Commitment Compensation
    text: >-
      A participant is paid its Standing Data cost for each extra start and each extra shut down required of its Scheduled
      Generators.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 6.18.2
    readings:
      - The clause is subject to clause 6.18.3, which the gazette does not print. Supply the counts net of whatever it excluded.
    inputs:
      CommitmentCost(f in Facility):
        about: What the generator is paid for a start, from Standing Data.
        unit: $
      AdditionalStartUps(f in Facility, d in TradingDay):
        about: Starts instructed beyond the Resource Plan, less any that clause 6.18.3 excludes.
        unit: "1"
      AdditionalShutDowns(f in Facility, d in TradingDay):
        about: Shut downs instructed beyond the Resource Plan, less any that clause 6.18.3 excludes.
        unit: "1"
    formulas:
      CommitmentCompensation(p in Participant, d in TradingDay):
        about: What the Participant is paid for the day's changes to its commitment.
        unit: $
        is: |
          sum(f in Facility, Owner(f) == p and FacilityClass(f) == "Scheduled Generator",
            AdditionalStartUps(f, d) * CommitmentCost(f) + AdditionalShutDowns(f, d) * DecommitmentCost(f))
