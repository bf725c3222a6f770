clauses:
  "4.12.1":
    title: Reserve Capacity Obligations
    text: >-
      The capacity that a Market Participant, or Western Power, must make available is reduced by double the energy that it is
      to provide as Ancillary Services.
    source: Amending Rules of 26 August 2005, item 32(1) and (2)
    held: part
    readings:
      - Only the deduction is printed. The quantity from which it is taken is data.
    inputs:
      CapacityOwedBeforeAncillaryServices(p in Participant, t in TradingInterval):
        about: The quantity that the unprinted words of paragraph (a) or (b) give.
        unit: MW
      AncillaryServiceEnergy(p in Participant, t in TradingInterval):
        about: The energy that the Participant is to provide as Ancillary Services, under clause 6.3A.2(e)(i).
        unit: MWh
    formulas:
      CapacityToBeMadeAvailable(p in Participant, t in TradingInterval):
        about: The capacity that the Participant must make available to the market.
        unit: MW
        is: CapacityOwedBeforeAncillaryServices(p, t) - AncillaryServiceEnergy(p, t) / unit(0.5, "h")
  "4.12.6":
    title: Reductions in the obligation
    text: >-
      A Facility's Reserve Capacity Obligation Quantity falls by the capacity lost to an approved Planned Outage or a
      Consequential Outage. It is zero during a Commissioning Test.
    source: Amending Rules of 26 August 2005, item 32(11) to (14)
    held: part
    readings:
      - >-
        Paragraph (a) and clauses 4.12.4 and 4.12.5 are not printed, so the obligation after paragraph (a) is data. The result
        is held at zero or above.
      - >-
        Clauses 4.12.7 and 4.27.9, to which the reductions are subject, are not printed. Leave out of the data any outage that
        they exclude.
    inputs:
      UnderCommissioningTest(f in Facility, t in TradingInterval):
        about: True while the Facility is undergoing a Commissioning Test.
        type: boolean
      AdjustedObligationQuantity(f in Facility, t in TradingInterval):
        about: The Facility's initial obligation after the adjustment in paragraph (a).
        unit: MW
      ApprovedPlannedOutage(f in Facility, t in TradingInterval):
        about: Capacity unavailable through a Planned Outage that System Management approved.
        unit: MW
      ConsequentialOutage(f in Facility, t in TradingInterval):
        about: Capacity unavailable through a Consequential Outage.
        unit: MW
    formulas:
      ReserveCapacityObligationQuantity(f in Facility, t in TradingInterval):
        about: The capacity that the Facility is obliged to provide.
        unit: MW
        is: |
          if UnderCommissioningTest(f, t) { 0 }
          else { max(0, AdjustedObligationQuantity(f, t) - ApprovedPlannedOutage(f, t) - ConsequentialOutage(f, t)) }
  "4.22.3":
    text: In paragraph (b), a value that was zero becomes one.
    source: Amending Rules of 26 August 2005, item 35
    held: part
    readings:
      - The sentence in which the word changes is not printed, so nothing can be calculated.
  "4.25.3A":
    title: When capacity may not be tested
    text: >-
      The IMO does not test a Facility's Reserve Capacity during an approved outage, a Forced or Consequential Outage that has
      been reported, or an approved Commissioning Test.
    source: Amending Rules of 26 August 2005, item 37(1)
    readings:
      - >-
        The text says "Opportunistic Outage", which is not a defined term. The Opportunistic Maintenance of clause 3.19.2 is
        meant.
    inputs:
      CapacityTestFacility(x in CapacityTest):
        about: The Facility that is tested.
        type: Facility
      CapacityTestStart(x in CapacityTest):
        about: When the test starts.
        type: datetime
      CapacityTestEnd(x in CapacityTest):
        about: When the test ends.
        type: datetime
      OnApprovedOutage(f in Facility, t in TradingInterval):
        about: True during a Scheduled Outage or Opportunistic Maintenance approved under section 3.19.
        type: boolean
      OnAdvisedOutage(f in Facility, t in TradingInterval):
        about: True during a Forced or Consequential Outage of which System Management has been told.
        type: boolean
      UnderCommissioningTest(f in Facility, t in TradingInterval):
        about: True while the Facility is undergoing a Commissioning Test.
        type: boolean
    formulas:
      CapacityTestAllowed(x in CapacityTest):
        about: True if the test touches no interval in which testing is barred.
        is: |
          let f = CapacityTestFacility(x);
          not any(t in between(TradingInterval, CapacityTestStart(x), CapacityTestEnd(x)), start(t) < CapacityTestEnd(x),
                  OnApprovedOutage(f, t) or OnAdvisedOutage(f, t) or UnderCommissioningTest(f, t))
    checks:
      no-test-during-outage:
        submission: Records
        each: CapacityTestStart(x)
        must: CapacityTestAllowed(x)
        says: Capacity may not be tested during an outage or a Commissioning Test.
