clauses:
  Appendix 7:
    title: Energy under Dispatch Instructions
    text: >-
      Output starts the interval at the planned level, or where an instruction that is still running left it. From the time set by
      each instruction it ramps to the target and then holds, until a later instruction takes over. The result is the energy under
      that path over the half-hour.
    source: Balancing Market draft rules of 2011, existing Appendix 7
    readings:
      - >-
        The ramp rate has no sign, and none is given before the first instruction. Output holds until then, and ramps towards the
        target, up or down. A rate that is given with a sign is used by its size.
      - >-
        The appendix calls its result the Dispatch Schedule, though clause 6.15.1(b) adjusts it further. Here it is
        InstructedEnergy.
      - >-
        The starting level is supplied. Where an instruction runs on from the previous interval, give that interval's
        FinalOutputLevel and repeat the instruction from minute 0.
    inputs:
      InitialOutputLevel(f in Facility, t in TradingInterval):
        about: FOL(0), the output as the interval starts; negative for consumption.
        unit: MW
      InstructionStartMinute(f in Facility, t in TradingInterval, i in Instruction):
        about: When the response must start, from 0 to 30. Instructions are numbered from 1 in this order.
        unit: min
      InstructionTarget(f in Facility, t in TradingInterval, i in Instruction):
        about: The output to be reached.
        unit: MW
      InstructionRampRate(f in Facility, t in TradingInterval, i in Instruction):
        about: How fast output is to move, in either direction.
        unit: MW/min
    functions:
      rampedLevel(level, target, rate, minutes):
        about: The output after moving towards a target for a time.
        is: max(level - rate * minutes, min(level + rate * minutes, target))
      rampEnergy(level, reached, rate, minutes):
        about: The energy of ramping to a level that can be reached in the time, and then holding it.
        is: |
          let moved = reached - level;
          if moved == 0 { level * minutes / unit(60, "min/h") }
          else { (2 * rate * reached * minutes - moved * abs(moved)) / (2 * rate * unit(60, "min/h")) }
    formulas:
      InstructionMinutes(f in Facility, t in TradingInterval, i in Instruction):
        about: How long the instruction governs the interval; no value if it is out of order or outside the interval.
        unit: min
        is: |
          let finish = InstructionStartMinute(f, t, i + 1) ?? 30;
          if has(InstructionTarget(f, t, i)) and 0 <= InstructionStartMinute(f, t, i) <= finish and finish <= 30 {
            finish - InstructionStartMinute(f, t, i)
          } else { nil }
      InstructionEndLevel(f in Facility, t in TradingInterval, i in Instruction):
        about: The output when the instruction gives way or the interval ends.
        unit: MW
        is: |
          let level = if i == 1 { InitialOutputLevel(f, t) } else { InstructionEndLevel(f, t, i - 1) };
          if has(InstructionTarget(f, t, i)) {
            rampedLevel(level, InstructionTarget(f, t, i), abs(InstructionRampRate(f, t, i)), InstructionMinutes(f, t, i))
          } else { nil }
      FinalOutputLevel(f in Facility, t in TradingInterval):
        about: FOL(N), the output as the interval ends.
        unit: MW
        is: last(i in Instruction, has(InstructionTarget(f, t, i)), InstructionEndLevel(f, t, i)) ?? InitialOutputLevel(f, t)
      InstructedEnergy(f in Facility, t in TradingInterval):
        about: The energy of following the instructions, before losses.
        unit: MWh
        is: |
          InitialOutputLevel(f, t) * (InstructionStartMinute(f, t, 1) ?? 30) / unit(60, "min/h")
            + sum(i in Instruction, has(InstructionStartMinute(f, t, i)) or has(InstructionTarget(f, t, i)),
              rampEnergy(if i == 1 { InitialOutputLevel(f, t) } else { InstructionEndLevel(f, t, i - 1) },
                InstructionEndLevel(f, t, i), abs(InstructionRampRate(f, t, i)), InstructionMinutes(f, t, i)))
