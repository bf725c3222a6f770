clauses:
  "2.30B.10":
    title: Splitting an Intermittent Load's meter
    text: >-
      One meter may measure an Intermittent Load, other load and a registered generator. Its reading, plus the net supply that is
      metered separately, is the adjusted quantity AMQ. Consumption counts as Intermittent Load up to the allowed maximum, and as
      other load beyond it. Supply counts as the generator's up to the most that it can export, and what is left, or all of it
      where there is no such generator, stays with the Intermittent Load.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 2.30B.10
    readings:
      - >-
        The words subtract MIL and NL, which are negative, and would make MSG 75 in the rule's own example. The example gives 5
        and is followed, so the sizes of the two are taken from the generator's maximum output.
      - >-
        NS is called supply less consumption, yet the example turns 5 and -2 into 7, and AMQ adds NS where removing those flows
        would subtract it. NS is taken as supplied and is added, which reproduces the examples.
      - MIL and NL can only be negative, so one that is given as a positive size is read as that much consumption.
      - The dash between AMQ and MSG in paragraph (c)(iv) is a minus, as the last example shows.
      - >-
        A meter is split if the data gives its net reading or its maximum Intermittent Load. For other Facilities these terms have
        no value.
    inputs:
      NetMeteredQuantity(f in Facility, t in TradingInterval):
        about: NMQ, the net reading of the Intermittent Load's meter; positive for supply.
        unit: MWh
      SeparatelyMeteredNetSupply(f in Facility, t in TradingInterval):
        about: NS, the net supply behind that meter that is metered and settled separately.
        unit: MWh
      MaximumNonIntermittentLoad(f in Facility):
        about: NL, the most that other load behind the meter can consume in an interval; negative.
        unit: MWh
      MaximumIntermittentLoad(f in Facility):
        about: MIL, the most Intermittent Load allowed at the meter in an interval; negative.
        unit: MWh
      HasEmbeddedRegisteredGenerator(f in Facility):
        about: True if a registered generator is measured by this meter alone.
        type: boolean
      EmbeddedGeneratorMaximumOutput(f in Facility):
        about: That generator's greatest output in an interval, from Standing Data.
        unit: MWh
    formulas:
      MeterIsSplit(f in Facility, t in TradingInterval):
        about: True if the Facility is an Intermittent Load whose meter this clause divides.
        type: boolean
        is: has(NetMeteredQuantity(f, t)) or has(MaximumIntermittentLoad(f))
      EmbeddedGeneratorMaximumExport(f in Facility):
        about: MSG, the most supply that can count as the generator's; zero if there is no generator.
        unit: MWh
        is: |
          if not has(MaximumIntermittentLoad(f)) and not has(EmbeddedGeneratorMaximumOutput(f)) { nil }
          else if HasEmbeddedRegisteredGenerator(f) {
            max(0, EmbeddedGeneratorMaximumOutput(f) - abs(MaximumIntermittentLoad(f)) - abs(MaximumNonIntermittentLoad(f)))
          } else { 0 }
      AdjustedMeterQuantity(f in Facility, t in TradingInterval):
        about: AMQ, the quantity to be divided.
        unit: MWh
        is: if MeterIsSplit(f, t) { NetMeteredQuantity(f, t) + SeparatelyMeteredNetSupply(f, t) } else { nil }
      NonIntermittentLoadMeteredQuantity(f in Facility, t in TradingInterval):
        about: The part that counts as other load.
        unit: MWh
        is: if MeterIsSplit(f, t) { min(0, AdjustedMeterQuantity(f, t) + abs(MaximumIntermittentLoad(f))) } else { nil }
      EmbeddedGeneratorMeteredQuantity(f in Facility, t in TradingInterval):
        about: The part that counts as the generator's output.
        unit: MWh
        is: if MeterIsSplit(f, t) { max(0, min(AdjustedMeterQuantity(f, t), EmbeddedGeneratorMaximumExport(f))) } else { nil }
      IntermittentLoadMeteredQuantity(f in Facility, t in TradingInterval):
        about: The part that stays with the Intermittent Load.
        unit: MWh
        is: |
          if MeterIsSplit(f, t) {
            AdjustedMeterQuantity(f, t) - NonIntermittentLoadMeteredQuantity(f, t) - EmbeddedGeneratorMeteredQuantity(f, t)
          } else { nil }
