clauses:
  "4.26.2AD":
    title: Capacity required in the STEM
    text: >-
      A Facility's STEM requirement is the obligation estimated on the Scheduling Day, less any Forced Outage that was expected
      then and did not happen. The expected outage is determined under Chapter 6.
    source: Wholesale Electricity Market Rules, clause 4.26.2AD, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        The two estimates are defined for a component but used here for a Facility. The Facility's figure is the sum over its
        components, as in clause 3.21.7C.
      - The result has no floor, and none is added.
    inputs:
      STEMRCOQ(f in Facility, i in DispatchInterval):
        about: The Reserve Capacity Obligation Quantity as estimated on the Scheduling Day.
        unit: MW
      STEMCAFO(f in Facility, i in DispatchInterval):
        about: The Capacity Adjusted Forced Outage Quantity as estimated on the Scheduling Day.
        unit: MW
      CAFO_DI(f in Facility, i in DispatchInterval):
        about: The Capacity Adjusted Forced Outage Quantity for a Dispatch Interval.
        unit: MW
    formulas:
      STEMFREQ(f in Facility, i in DispatchInterval):
        about: The capacity that the Facility is required to make available in the STEM.
        unit: MW
        is: STEMRCOQ(f, i) - max(0, STEMCAFO(f, i) - CAFO_DI(f, i))

  "4.26.2AH":
    title: Capacity already refunded in real time
    text: >-
      A participant's real-time refund quantity covers its Scheduled and Semi-Scheduled Facilities that have Capacity Credits
      and are in Commercial Operation. For each it adds Forced Outages, capacity not in service, storage charge shortfalls and
      offer shortfalls. It also adds refundable Planned Outages beyond those expected on the Scheduling Day under Chapter 6.
    source: Wholesale Electricity Market Rules, clause 4.26.2AH, as shown in Tranche 6 Exposure Draft 1
    readings:
      - The formula has ESRRPPO and SFFFacilities, and its legend ESRPPO and SFFacilities. Each pair is one thing.
      - CAFO names two quantities, called CAFO_TI and CAFO_DI here.
      - >-
        A Scheduled Generator or Intermittent Generator, as classed before the new market, counts as a Scheduled or
        Semi-Scheduled Facility.
    functions:
      isScheduledOrSemiScheduled(f):
        about: Whether the Facility is a Scheduled or Semi-Scheduled Facility, or of a class that became one.
        is: FacilityClass(f) in ["Scheduled Facility", "Semi-Scheduled Facility", "Scheduled Generator"] or isIntermittent(f)
    inputs:
      CapacityCredits(f in Facility, d in TradingDay):
        about: The Capacity Credits held for the Facility.
        unit: MW
      InCommercialOperation(f in Facility, t in TradingInterval):
        about: True if AEMO considers the Facility to be in Commercial Operation.
        type: boolean
      CAFO_TI(f in Facility, t in TradingInterval):
        about: The Capacity Adjusted Forced Outage Quantity for a Trading Interval.
        unit: MW
      NISCRQ(f in Facility, t in TradingInterval):
        about: The Not In-Service Capacity Refund Quantity.
        unit: MW
      ESRCSF(f in Facility, t in TradingInterval):
        about: The ESR Charge Shortfall.
        unit: MW
      RTMOSF(f in Facility, t in TradingInterval):
        about: The Real-Time Market Offer Shortfall.
        unit: MW
      NIMGRPPO(f in Facility, t in TradingInterval):
        about: The Refund Payable Planned Outage under clause 4.26.1C.
        unit: MW
      ESRRPPO(f in Facility, t in TradingInterval):
        about: The Refund Payable Planned Outage under clause 4.26.1CA.
        unit: MW
      STEMCAPO(f in Facility, t in TradingInterval):
        about: The Capacity Adjusted Planned Outage Quantity as estimated on the Scheduling Day.
        unit: MW
    formulas:
      RTCR(p in Participant, t in TradingInterval):
        about: The capacity for which the Participant already pays a real-time refund.
        unit: MW
        is: |
          sum(f in Facility,
            Owner(f) == p and isScheduledOrSemiScheduled(f)
              and CapacityCredits(f, TradingDay(t)) > 0 and InCommercialOperation(f, t),
            CAFO_TI(f, t) + NISCRQ(f, t) + ESRCSF(f, t) + RTMOSF(f, t) + max(0, NIMGRPPO(f, t) + ESRRPPO(f, t) - STEMCAPO(f, t)))
