clauses:
  "6.12.1":
    title: Non-Balancing Dispatch Merit Orders
    text: >-
      The IMO sets the Non-Balancing Dispatch Merit Orders by 13:30 on the Scheduling Day, or within 40 minutes of an extended
      close for Resource Plans. They list only loads, and leave out the Facilities of Verve Energy. The order for less consumption
      runs from the lowest price up, and the order for more consumption from the highest price down, each at peak and at off-peak
      prices. A tie goes to the greater registered load, and then to a random draw.
    source: Balancing Market draft rules of 2011, clause 6.12.1
    readings:
      - >-
        The clause cites 7.6.1DB(d), the struck clause 6.5A.1(b), and paragraphs (b) to (g). It is read as citing 7.6.1B(d) and
        paragraphs (b) to (e).
      - >-
        The peak order for more consumption names Demand Side Programmes, which have no price for it, and the off-peak order does
        not. They are in neither.
      - Curtailable Load and Demand Side Programme are treated as one class.
      - The draw is supplied as TieBreakNumber, and the higher number goes first.
    inputs:
      DispatchableLoadCapacity(f in Facility):
        about: The load that can be dispatched, from item (h)(iii) or (i)(iii) of Appendix 1.
        unit: MW
      TieBreakNumber(f in Facility, d in TradingDay):
        about: The Facility's number in the day's random draw; the higher goes first.
        unit: "1"
      ConsumptionDecreasePrice(f in Facility, t in TradingInterval):
        about: A load's price for consuming less, peak or off-peak as applies.
        unit: $/MWh
      ConsumptionIncreasePrice(f in Facility, t in TradingInterval):
        about: A load's price for consuming more, peak or off-peak as applies.
        unit: $/MWh
    formulas:
      IncreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place in the order for less consumption; 0 if not listed.
        unit: "1"
        is: |
          rank(f in Facility, (FacilityClass(f) == "Dispatchable Load" or isCurtailableLoad(f)) and not IsVerveEnergy(Owner(f)),
            by(ConsumptionDecreasePrice(f, t), desc(DispatchableLoadCapacity(f)), desc(TieBreakNumber(f, TradingDay(t))))) ?? 0
      DecreaseMeritOrderRank(f in Facility, t in TradingInterval):
        about: The place in the order for more consumption; 0 if not listed.
        unit: "1"
        is: |
          rank(f in Facility, FacilityClass(f) == "Dispatchable Load" and not IsVerveEnergy(Owner(f)),
            by(desc(ConsumptionIncreasePrice(f, t)), desc(DispatchableLoadCapacity(f)),
              desc(TieBreakNumber(f, TradingDay(t))))) ?? 0
    timelines:
      DispatchMeritOrderDeadline(d in TradingDay):
        about: When the Trading Day's merit orders must be set.
        who: IMO
        what: Determine the Non-Balancing Dispatch Merit Orders
        is: max(at(SchedulingDay(d), "13:30"), addMinutes(ResourcePlanSubmissionCloses(d), 40))
