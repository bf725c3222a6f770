clauses:
  "6.17.2":
    title: Authorised Deviation Quantity
    text: >-
      ADQ is the total of a participant's Dispatch Schedules, less its Net Contract Position. Its loss-adjusted energy under
      Balancing Support and Network Control Service Contracts is taken off too. The Electricity Generation Corporation is credited
      with everyone else's Balancing Support energy.
    source: Balancing Market draft rules of 2011, existing clause 6.17.2
    readings:
      - The clause cites 7.13(dA) and 7.13(dB), which are read as paragraphs of clause 7.13.1.
    formulas:
      ADQ(p in Participant, t in TradingInterval):
        about: The energy settled at MCAP; positive when sold.
        unit: MWh
        is: |
          let othersSupport = sum(f in Facility, not IsVerveEnergy(Owner(f)), BalancingSupportEnergy(f, t) * LossFactor(f));
          sum(f in Facility, Owner(f) == p, DispatchSchedule(f, t))
            - NetContractPosition(p, t)
            - sum(f in Facility, Owner(f) == p, (BalancingSupportEnergy(f, t) + NetworkControlEnergy(f, t)) * LossFactor(f))
            + (if IsVerveEnergy(p) { othersSupport } else { 0 })
  "6.17.3":
    title: Upward Unauthorised Deviation Quantity
    text: >-
      UUDQ adds up, Facility by Facility, the amounts by which Metered Schedules exceed Dispatch Schedules. Facilities under test
      are left out of UUDQ.
    source: Balancing Market draft rules of 2011, existing clause 6.17.3
    readings:
      - The extract prints two clauses with this number. This is the second, which the draft strikes out.
    formulas:
      UUDQ(p in Participant, t in TradingInterval):
        about: Energy above schedule, settled at UDAP.
        unit: MWh
        is: sum(f in Facility, Owner(f) == p and not UnderTest(f, t), max(0, MeteredSchedule(f, t) - DispatchSchedule(f, t)))
  "6.17.4":
    title: Downward Unauthorised Deviation Quantity
    text: >-
      DUDQ adds up, Facility by Facility and as a negative number, the amounts by which Metered Schedules fall short of Dispatch
      Schedules. Facilities under test are left out of DUDQ.
    source: Balancing Market draft rules of 2011, existing clause 6.17.4
    readings:
      - The extract prints two clauses with this number. This is the second, which the draft strikes out.
    formulas:
      DUDQ(p in Participant, t in TradingInterval):
        about: Energy below schedule, settled at DDAP; negative.
        unit: MWh
        is: sum(f in Facility, Owner(f) == p and not UnderTest(f, t), min(0, MeteredSchedule(f, t) - DispatchSchedule(f, t)))
  "6.17.9":
    title: Facility Dispatch Tolerance
    text: >-
      The tolerance is 3% of a Scheduled Generator's sent out capacity, or of a Dispatchable Load's nominated maximum, halved and
      then held between 0.5 and 3 MWh. The Electricity Generation Corporation's Facilities have none.
    source: Balancing Market draft rules of 2011, existing clause 6.17.9
    readings:
      - >-
        A load's nominated maximum is already in MWh for an interval, yet it is halved as if it were in MW. The copy does not show
        whether the halving is old or new. It applies to both classes in both versions.
    inputs:
      NominatedMaximumConsumption(f in Facility):
        about: The most that the Dispatchable Load nominates to consume in an interval; positive.
        unit: MWh
    functions:
      dispatchTolerance(f):
        about: The tolerance for the Facility's size; no value for a class that has none.
        is: |
          if FacilityClass(f) == "Scheduled Generator" { min(3, max(0.5, 0.03 * SentOutCapacity(f) * unit(0.5, "h"))) }
          else if FacilityClass(f) == "Dispatchable Load" { min(3, max(0.5, 0.03 * NominatedMaximumConsumption(f) / 2)) }
          else { nil }
    formulas:
      FacilityDispatchTolerance(f in Facility):
        about: How far the Facility may stray from its schedule without effect.
        unit: MWh
        is: if IsVerveEnergy(Owner(f)) { nil } else { dispatchTolerance(f) }
