clauses:
  "3.10.1":
    title: Load Following standard
    text: >-
      Load Following has to provide the Minimum Frequency Keeping Capacity. That is 30 MW or, if more, enough for 99.9% of the
      short-term swings in load, in non-scheduled output and in uninstructed scheduled output, taken minute by minute about a
      half-hour rolling mean.
    source: PRC_2010_27, existing clause 3.10.1
    readings:
      - >-
        The clause calls its measure a variance but uses it as MW, and gives no percentile method or sample period. The
        capacity that covers 99.9% of swings is therefore data, and the 30 MW floor is applied to it.
    inputs:
      FluctuationCover(m in TradingMonth):
        about: The capacity that covers 99.9% of short-term fluctuations.
        unit: MW
    formulas:
      MinimumFrequencyKeepingCapacity(m in TradingMonth):
        about: The least capacity that must be held to keep the frequency steady.
        unit: MW
        is: max(30, FluctuationCover(m))
  "3.10.2":
    title: Spinning Reserve standard
    text: >-
      Spinning Reserve has to cover 70% of the highest total output of any synchronised unit, counting its parasitic load, or
      the steepest load ramp expected in 15 minutes if that is more. Capacity held for Load Following counts toward it. System
      Management may hold up to 12% less for a shortfall that it expects to last under 30 minutes. After the reserve has been
      called on it may hold less, and none if reserves are spent and keeping them would mean shedding load.
    source: PRC_2010_27, existing clause 3.10.2
    readings:
      - No figure is given for the relaxation that follows a call on the reserve, so only the two stated limits are calculated.
    inputs:
      UnitTotalOutput(u in GenerationUnit, t in TradingInterval):
        about: The unit's whole output, with its parasitic load.
        unit: MW
      UnitSynchronised(u in GenerationUnit, t in TradingInterval):
        about: True if the unit is synchronised to the system.
        type: boolean
      MaximumLoadRamp(t in TradingInterval):
        about: The greatest rise in load expected over 15 minutes.
        unit: MW
      BriefReserveShortfall(t in TradingInterval):
        about: True if System Management expects a shortfall of reserve that lasts under 30 minutes.
        type: boolean
      ReservesExhausted(t in TradingInterval):
        about: True if all reserves are spent and keeping any would mean shedding load.
        type: boolean
    formulas:
      LargestUnitOutput(t in TradingInterval):
        about: The highest total output of a synchronised unit.
        unit: MW
        is: max(u in GenerationUnit, UnitSynchronised(u, t), UnitTotalOutput(u, t))
      SpinningReserveStandard(t in TradingInterval):
        about: The level of Spinning Reserve that the standard calls for.
        unit: MW
        is: max(0.7 * LargestUnitOutput(t), MaximumLoadRamp(t))
      ReserveBeyondFrequencyKeeping(t in TradingInterval):
        about: The part of the standard that the Minimum Frequency Keeping Capacity does not already meet.
        unit: MW
        is: max(0, SpinningReserveStandard(t) - MinimumFrequencyKeepingCapacity(TradingMonth(t)))
      RelaxedReserveStandard(t in TradingInterval):
        about: The least reserve that may be held once the relaxations are allowed for.
        unit: MW
        is: |
          if ReservesExhausted(t) { 0 }
          else if BriefReserveShortfall(t) { (1 - 0.12) * SpinningReserveStandard(t) }
          else { SpinningReserveStandard(t) }
  "3.18.11A":
    title: Ready Reserve Standard
    text: >-
      Within fifteen minutes there must be enough extra supply for 30% of the highest total output of a synchronised unit plus
      the Minimum Frequency Keeping Capacity of clause 3.10.1(a). Within four hours there must also be enough for 70% of the
      second highest, less that capacity.
    source: PRC_2010_27, existing clause 3.18.11A
    held: part
    readings:
      - >-
        Both amounts are subject to a paragraph (c) that is not printed, so no exception is applied. The four-hour amount is on
        top of the fifteen-minute one, and is not floored at zero.
    formulas:
      SecondLargestUnitOutput(t in TradingInterval):
        about: The second highest total output of a synchronised unit; zero if there is no second unit.
        unit: MW
        is: largest(2, u in GenerationUnit, UnitSynchronised(u, t), UnitTotalOutput(u, t)) ?? 0
      FifteenMinuteReadyReserve(t in TradingInterval):
        about: The extra supply that must be available within fifteen minutes.
        unit: MW
        is: 0.3 * LargestUnitOutput(t) + MinimumFrequencyKeepingCapacity(TradingMonth(t))
      FourHourReadyReserve(t in TradingInterval):
        about: The further supply that must be available within four hours.
        unit: MW
        is: 0.7 * SecondLargestUnitOutput(t) - MinimumFrequencyKeepingCapacity(TradingMonth(t))
