clauses:
  "3.10.1":
    edit: true
    title: Frequency Keeping standard
    source: PRC_2010_27, proposed clause 3.10.1
    words:
      - from: Load Following has to provide the Minimum Frequency Keeping Capacity. That is 30 MW or, if more,
        to: Frequency Keeping has to provide a range of capacity. That is 30 MW each way or, if more,
    readings:
      - One figure covers swings in both directions, so the range is taken to be the same up and down.
    removes: [MinimumFrequencyKeepingCapacity]
    formulas:
      FrequencyKeepingUpperLimit(m in TradingMonth):
        about: The top of the Frequency Keeping range.
        unit: MW
        is: max(30, FluctuationCover(m))
      FrequencyKeepingLowerLimit(m in TradingMonth):
        about: The bottom of the Frequency Keeping range.
        unit: MW
        is: min(-30, -FluctuationCover(m))
  "3.10.1A":
    title: Minimum Frequency Keeping Capacity
    text: The top of the Frequency Keeping range is called the Minimum Frequency Keeping Capacity.
    source: PRC_2010_27, proposed clause 3.10.1A
    formulas:
      MinimumFrequencyKeepingCapacity(m in TradingMonth):
        about: The least capacity that must be held to keep the frequency steady.
        unit: MW
        is: FrequencyKeepingUpperLimit(m)
  "3.10.2":
    edit: true
    title: Generator Trip Reserve standard
    source: PRC_2010_27, proposed clause 3.10.2
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
      - {from: "load, or the steepest load ramp expected in 15 minutes if that is more.", to: load.}
      - {from: Load Following, to: Frequency Keeping}
    readings:
      - >-
        The proposal still asks for the greater of two amounts after blanking the second. The level is the first alone, and the
        load ramp moves to clause 3.10.2A.
    removes: [SpinningReserveStandard, MaximumLoadRamp]
    formulas:
      GeneratorTripReserveStandard(t in TradingInterval):
        about: The level of Generator Trip Reserve that the standard calls for.
        was: SpinningReserveStandard
        unit: MW
        is: 0.7 * LargestUnitOutput(t)
      ReserveBeyondFrequencyKeeping(t in TradingInterval):
        about: The part of the standard that the Minimum Frequency Keeping Capacity does not already meet.
        unit: MW
        is: max(0, GeneratorTripReserveStandard(t) - MinimumFrequencyKeepingCapacity(TradingMonth(t)))
      RelaxedReserveStandard(t in TradingInterval):
        about: The least reserve that may be held once the relaxations are allowed for.
        unit: MW
        is: |
          if ReservesExhausted(t) { 0 }
          else if BriefReserveShortfall(t) { (1 - 0.12) * GeneratorTripReserveStandard(t) }
          else { GeneratorTripReserveStandard(t) }
  "3.10.2A":
    title: Cover for the load ramp
    text: Between them, Generator Trip Reserve and Frequency Keeping have to cover the steepest load ramp expected in 15 minutes.
    source: PRC_2010_27, proposed clause 3.10.2A
    readings:
      - Capacity held for Frequency Keeping is also Generator Trip Reserve, so it is counted once in the combined level.
    inputs:
      MaximumLoadRamp(t in TradingInterval):
        about: The greatest rise in load expected over 15 minutes.
        unit: MW
    formulas:
      CombinedReserveStandard(t in TradingInterval):
        about: The capacity that the two services must hold between them.
        unit: MW
        is: max(MinimumFrequencyKeepingCapacity(TradingMonth(t)) + ReserveBeyondFrequencyKeeping(t), MaximumLoadRamp(t))
  "3.18.11A":
    edit: true
    source: PRC_2010_27, proposed clause 3.18.11A
    words:
      - {from: 3.10.1(a), to: 3.10.1A}
    readings:
      - The copy runs the old and new references together. Clause 3.10.1A is the proposal's.
