clauses:
  "4.26.2":
    title: Net STEM Shortfall
    text: >-
      A Market Participant's Net STEM Shortfall is the part of its obligation that it did not make available a day ahead, beyond
      its real-time Forced Outages. To that is added any output for which it was dispatched, within its obligation, and that it
      did not deliver. Capacity is made available through contracts, STEM Offers and Bids, Ancillary Services and Interruptible
      Loads, and all of it counts as available when the STEM is suspended.
    source: Wholesale Electricity Market Rules, clause 4.26.2, as in the IMO's extract of July 2011
    readings:
      - The mark-up is lost. The whole printed formula is taken to be the rule before the balancing draft.
      - >-
        Clauses 4.26.2A and 4.26.2B are not printed, so their factors are data. Each quantity that is said to be corrected for
        losses is divided by ShortfallLossFactor.
      - >-
        MSQ is corrected to sent out and floored Facility by Facility, while DSQ is neither. So a Loss Factor above one creates
        a shortfall and registered Loads hide one. This is applied as printed.
      - >-
        CAPA has no floor, so a net buyer's shortfall can exceed its obligation. The month and day among the indices of SF
        follow from the interval, and are dropped.
      - >-
        The text names both Demand Side Programmes and Curtailable Loads, as a later change is partly merged in. They are one
        class.
      - >-
        The clause covers holders of Capacity Credits for a generation system. That is not tested, and every Participant gets a
        figure.
      - >-
        Each sum is over Registered Facilities. Clauses 6.16.1 and 6.17.2 set Non-Dispatchable Loads apart from those, so a
        participant's retail load does not count. The obligation of unregistered generation goes in
        UnregisteredObligationQuantity.
    functions:
      isRegistered(f):
        about: Whether the Facility is of a class that is registered.
        is: FacilityClass(f) not in ["Non-Dispatchable Load", "Unregistered Generation System", "Balancing Portfolio"]
    inputs:
      UnregisteredObligationQuantity(p in Participant, t in TradingInterval):
        about: The obligations of the Participant's unregistered facilities, other than interruptible Loads.
        unit: MW
      ObligationFactor(f in Facility):
        about: The factor of clause 4.26.2B.
        unit: "1"
      ExAnteForcedOutage(f in Facility, t in TradingInterval):
        about: The Forced Outage known before the STEM Auction, under section 7.3.
        unit: MW
      ExPostForcedOutage(f in Facility, t in TradingInterval):
        about: The Forced Outage in real time, under clause 7.13.1A(b).
        unit: MW
      NetContractPosition(p in Participant, t in TradingInterval):
        about: The Participant's net sales, bilaterally and in the STEM.
        unit: MWh
      ShortfallLossFactor(p in Participant):
        about: The loss factor by which clause 4.26.2A turns the Participant's quantities into sent out ones.
        unit: "1"
      ResourcePlanShortfall(p in Participant, t in TradingInterval):
        about: The shortfall that the Resource Plan shows, as a positive amount.
        unit: MWh
      STEMSubmissionExists(p in Participant, t in TradingInterval):
        about: True if the Participant has a STEM Submission for the interval.
        type: boolean
      ResourcePlanDemand(p in Participant, t in TradingInterval):
        about: The consumption in the Resource Plan other than by Dispatchable Loads, as a positive amount.
        unit: MWh
      UnscheduledSTEMOffers(p in Participant, t in TradingInterval):
        about: The energy in STEM Offers that were not scheduled.
        unit: MWh
      ScheduledSTEMBids(p in Participant, t in TradingInterval):
        about: The energy in STEM Bids that were scheduled, as a positive amount.
        unit: MWh
      AncillaryServiceEnergy(p in Participant, t in TradingInterval):
        about: The energy that the Participant is to provide as Ancillary Services, under clause 6.3A.2(e)(i).
        unit: MWh
      STEMSuspended(t in TradingInterval):
        about: True if the STEM Auction for the interval was suspended.
        type: boolean
      DispatchSchedule(f in Facility, t in TradingInterval):
        about: The energy that the Facility was scheduled or instructed to provide.
        unit: MWh
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy adjusted for losses; positive when sent out.
        unit: MWh
    formulas:
      RCOQ(p in Participant, t in TradingInterval):
        about: The Participant's total obligation, leaving out Demand Side Programmes.
        unit: MW
        is: |
          UnregisteredObligationQuantity(p, t)
          + sum(f in Facility, Owner(f) == p and isRegistered(f) and not isCurtailableLoad(f),
                ObligationFactor(f) * ReserveCapacityObligationQuantity(f, t))
      BSFO(p in Participant, t in TradingInterval):
        about: Its Forced Outages before the STEM Auction, each limited to the Facility's obligation.
        unit: MW
        is: |
          sum(f in Facility, Owner(f) == p and isRegistered(f),
            min(ReserveCapacityObligationQuantity(f, t), ExAnteForcedOutage(f, t)))
      RTFO(p in Participant, t in TradingInterval):
        about: Its Forced Outages in real time, each limited to the Facility's obligation.
        unit: MW
        is: |
          sum(f in Facility, Owner(f) == p and isRegistered(f),
            min(ReserveCapacityObligationQuantity(f, t), ExPostForcedOutage(f, t)))
      CAPA(p in Participant, t in TradingInterval):
        about: The capacity that the Participant made available a day ahead.
        unit: MW
        is: |
          let interruptible = sum(f in Facility, Owner(f) == p and FacilityClass(f) == "Interruptible Load",
                                  ReserveCapacityObligationQuantity(f, t));
          let contracted =
            if IsVerveEnergy(p) { NetContractPosition(p, t) / ShortfallLossFactor(p) }
            else {
              NetContractPosition(p, t) - ResourcePlanShortfall(p, t)
              + (if STEMSubmissionExists(p, t) { 0 } else { ResourcePlanDemand(p, t) })
            };
          let offered = (UnscheduledSTEMOffers(p, t) + ScheduledSTEMBids(p, t) + AncillaryServiceEnergy(p, t)) / ShortfallLossFactor(p);
          if STEMSuspended(t) { RCOQ(p, t) }
          else { interruptible + (contracted + offered) / unit(0.5, "h") + max(0, BSFO(p, t) - RTFO(p, t)) }
      DSQ(p in Participant, t in TradingInterval):
        about: The output for which the Participant was dispatched.
        unit: MW
        is: sum(f in Facility, Owner(f) == p and isRegistered(f), DispatchSchedule(f, t)) / unit(0.5, "h")
      MSQ(p in Participant, t in TradingInterval):
        about: The Participant's metered output, as sent out.
        unit: MW
        is: sum(f in Facility, Owner(f) == p and isRegistered(f), max(0, MeteredSchedule(f, t)) / LossFactor(f)) / unit(0.5, "h")
      NetSTEMShortfall(p in Participant, t in TradingInterval):
        about: SF, the Reserve Capacity that the Participant failed to supply.
        unit: MW
        is: |
          let A = min(RCOQ(p, t), CAPA(p, t));
          let B = min(RCOQ(p, t) - RTFO(p, t), DSQ(p, t));
          let C = min(DSQ(p, t), MSQ(p, t));
          max(RTFO(p, t), RCOQ(p, t) - A) + max(0, B - C) - RTFO(p, t)
