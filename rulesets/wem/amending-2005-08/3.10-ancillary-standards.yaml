clauses:
  "3.10.2":
    title: Spinning Reserve standard
    text: >-
      Spinning Reserve has to cover 70% of the highest total output of any synchronised unit, counting its parasitic load, or
      the steepest load ramp expected in 15 minutes if that is more.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 17(3)
    held: part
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
    formulas:
      LargestUnitOutput(t in TradingInterval):
        about: The highest total output of a synchronised unit.
        unit: MW
        is: max(u in GenerationUnit, UnitSynchronised(u, t), UnitTotalOutput(u, t))
      SpinningReserveStandard(t in TradingInterval):
        about: The level of Spinning Reserve that the standard calls for.
        unit: MW
        is: max(0.7 * LargestUnitOutput(t), MaximumLoadRamp(t))
