clauses:
  Appendix 2:
    title: Sharing the cost of Spinning Reserve
    text: >-
      This appendix gives Reserve_Share, a participant's part of an interval's cost of Spinning Reserve and Fifteen Minute
      Reserve. It covers registered generators without an exemption, and unregistered generation that serves an Intermittent
      Load. An Intermittent Generator is sized at twice its average reading for the month, and any other at twice its reading
      for the interval. Five blocks of 100, 75, 60, 20 and 35 MW cover the sizes above 200, 125, 65 and 45 MW and from 10 MW.
      Each block's part of the cost is split equally among the synchronised generators that are in it or are larger. The
      participants' totals are then scaled to add up to one.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 77
    readings:
      - >-
        The 2005 table lists 45, 65 and 125 MW in two blocks each. Such a capacity goes in the block of smaller generators, as
        200 MW does and as the 2011 table says. Exactly 10 MW is in block 5 in 2005, and in no block in 2011.
      - The table's caption gives the share a month. The share is by Trading Interval.
      - >-
        The 2005 formula divides by zero for a block that no synchronised generator reaches. That block's share is zero, as the
        2011 text says.
      - >-
        No size is stated for a Non-Scheduled Generator that is not intermittent, or for unregistered generation with a meter.
        Each takes twice its reading for the interval.
      - >-
        A reading is SentOutMeteredSchedule, from the meter or else from SCADA, with no Loss Factor. A monthly average is over
        all of the month's intervals. The Owner of unregistered generation is the participant whose Intermittent Load it serves.
      - If no synchronised generator is in any block, the last step divides by zero. That is reported, not given a value.
    inputs:
      Synchronised(f in Facility, t in TradingInterval):
        about: True if the Facility was synchronised to the system in the interval; the appendix's TIS.
        type: boolean
    functions:
      reachesBlock(capacity, b):
        about: True if a capacity is in the block's range or above it.
        is: if b == "Block5" { capacity >= BlockLowerBound(b) } else { capacity > BlockLowerBound(b) }
    formulas:
      BlockLowerBound(b in ReserveBlock):
        about: Where the block's range of capacities starts.
        unit: MW
        table: {Block1: 200, Block2: 125, Block3: 65, Block4: 45, Block5: 10}
      BlockSize(b in ReserveBlock):
        about: The block's weight in the cost.
        unit: MW
        table: {Block1: 100, Block2: 75, Block3: 60, Block4: 20, Block5: 35}
      IsApplicableFacility(f in Facility, m in TradingMonth):
        about: True for a generator that shares in the cost of reserve.
        is: |
          FacilityClass(f) in
            ["Scheduled Generator", "Non-Scheduled Generator", "Intermittent Generator", "Unregistered Generation System"]
            and not ReserveExemptionApplies(f, m)
      MonthlyAverageMeterReading(f in Facility, m in TradingMonth):
        about: The Facility's mean reading over the month's intervals.
        unit: MWh
        is: mean(t in TradingInterval(m), SentOutMeteredSchedule(f, t))
      ApplicableCapacity(f in Facility, t in TradingInterval):
        about: The size that places the Facility in a block; zero if it does not share in the cost.
        unit: MW
        is: |
          let m = TradingMonth(t);
          if not IsApplicableFacility(f, m) { 0 }
          else if isIntermittent(f) { MonthlyAverageMeterReading(f, m) / unit(0.5, "h") }
          else { SentOutMeteredSchedule(f, t) / unit(0.5, "h") }
      FacilityBlock(f in Facility, t in TradingInterval):
        about: The block whose range holds the Facility's applicable capacity, if there is one.
        type: ReserveBlock
        is: first(b in ReserveBlock, reachesBlock(ApplicableCapacity(f, t), b), b) ?? nil
      GeneratorsReachingBlock(b in ReserveBlock, t in TradingInterval):
        about: How many synchronised generators are in the block or in one of larger generators.
        unit: "1"
        is: count(f in Facility, reachesBlock(ApplicableCapacity(f, t), b) and Synchronised(f, t))
      RBS(b in ReserveBlock, t in TradingInterval):
        about: The Reserve Block Share, which each of those generators bears of the block.
        unit: "1"
        is: |
          if GeneratorsReachingBlock(b, t) == 0 { 0 }
          else { BlockSize(b) / (sum(i in ReserveBlock, BlockSize(i)) * GeneratorsReachingBlock(b, t)) }
      RGS(b in ReserveBlock, t in TradingInterval):
        about: The Reserve Generator Share, which a generator in the block bears of it and of every block of smaller generators.
        unit: "1"
        is: sum(i in ReserveBlock, BlockLowerBound(i) <= BlockLowerBound(b), RBS(i, t))
      USHARE(p in Participant, t in TradingInterval):
        about: The Participant's share before scaling.
        unit: "1"
        is: |
          sum(f in Facility, Owner(f) == p and has(FacilityBlock(f, t)) and Synchronised(f, t),
            RGS(FacilityBlock(f, t), t))
      AdjustedReserveShare(p in Participant, t in TradingInterval):
        about: The Participant's share, scaled so that all shares add up to one. Clause 3.14.2 makes it Reserve_Share.
        unit: "1"
        is: USHARE(p, t) / sum(q in Participant, USHARE(q, t))
