clauses:
  "6.12.1":
    title: Dispatch Merit Orders
    text: >-
      The IMO sets the Dispatch Merit Orders by 13:30 on the Scheduling Day, or within 40 minutes of an extended close for
      Resource Plans or Balancing Data. They leave out the Facilities of the Electricity Generation Corporation. The order for
      more generation or less consumption runs from the lowest price up, and the order for less generation or more consumption
      from the highest price down, each at peak and at off-peak prices. A dual-fuel unit is listed once for each fuel. The order
      for decommitment runs from the lowest cost up. A tie goes to the greater sent out capacity, or for decommitment to the
      greater name plate capacity.
    source: Balancing Market draft rules of 2011, existing clause 6.12.1
    edit: true
    held: whole
    readings:
      - The extract mixes Curtailable Load with Demand Side Programme, a name due on 1 October 2011. The two are treated alike.
      - >-
        The peak order for more consumption names Demand Side Programmes, which have no price for it, and the off-peak order does
        not. They are in neither.
    timelines:
      DispatchMeritOrderDeadline(d in TradingDay):
        about: When the Trading Day's merit orders must be set.
        who: IMO
        what: Determine the Dispatch Merit Orders
        is: |
          max(at(SchedulingDay(d), "13:30"),
            addMinutes(max(ResourcePlanSubmissionCloses(d), BalancingDataSubmissionCloses(d)), 40))
