clauses:
  "3.14.1":
    title: Who pays for Frequency Keeping
    text: >-
      Market Participants share each month's cost of Frequency Keeping in two parts. Loads bear the part of the requirement that
      load alone would cause, and Intermittent Generators without an exemption bear the rest. For the first a participant counts
      the size of the net Metered Schedules of its Non-Dispatchable, Interruptible and Curtailable Loads, and for the second the
      Metered Schedules of its Intermittent Generators.
    source: PRC_2010_27, proposed clause 3.14.1
    note: The paper calls this method full load, marginal generation. It keeps what loads pay apart from how much wind is built.
    readings:
      - >-
        A participant's total leaves out generators exempt under clause 2.30D.2, and the market's total those exempt under
        2.30D.3, but the paper has no section 2.30D. One flag, FrequencyKeepingExempt, serves both. It is not the exemption of
        section 2.30A. MS_IG_Total and MS_IG_total are one term.
      - >-
        The formula is applied as written. With no intermittent output, or an FKR of zero, it divides by zero and that is
        reported. If a participant's loads export on balance the shares add up to more than one, and are not rescaled.
      - Non-Scheduled Generators that are not intermittent no longer count. Dispatchable Loads count in neither version.
    inputs:
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy at the Reference Node; positive when sent out and negative when consumed.
        unit: MWh
      FrequencyKeepingExempt(f in Facility):
        about: True for an Intermittent Generator that is excused from paying for Frequency Keeping.
        type: boolean
    formulas:
      MS_Loads(p in Participant, m in TradingMonth):
        about: The size of the month's net metered energy of the Participant's loads, other than Dispatchable Loads.
        unit: MWh
        is: |
          abs(sum(f in Facility,
            Owner(f) == p and FacilityClass(f) in ["Non-Dispatchable Load", "Interruptible Load", "Curtailable Load"],
            sum(t in TradingInterval(m), MeteredSchedule(f, t))))
      MS_Loads_Total(m in TradingMonth):
        about: The size of the month's net metered energy of all such loads.
        unit: MWh
        is: |
          abs(sum(f in Facility,
            FacilityClass(f) in ["Non-Dispatchable Load", "Interruptible Load", "Curtailable Load"],
            sum(t in TradingInterval(m), MeteredSchedule(f, t))))
      MS_IG(p in Participant, m in TradingMonth):
        about: The month's metered energy of the Participant's Intermittent Generators that are not exempt.
        unit: MWh
        is: |
          sum(f in Facility,
            Owner(f) == p and isIntermittent(f) and not FrequencyKeepingExempt(f),
            sum(t in TradingInterval(m), MeteredSchedule(f, t)))
      MS_IG_Total(m in TradingMonth):
        about: The month's metered energy of all Intermittent Generators that are not exempt.
        unit: MWh
        is: sum(p in Participant, MS_IG(p, m))
      FKR_Share(p in Participant, m in TradingMonth):
        about: The Participant's share of the cost of Frequency Keeping.
        was: Load_Following_Share
        unit: "1"
        is: |
          MS_Loads(p, m) * FKR_Loads(m) / (MS_Loads_Total(m) * FKR(m))
            + MS_IG(p, m) * (FKR(m) - FKR_Loads(m)) / (MS_IG_Total(m) * FKR(m))
    invariants:
      FKRShareResidue(m in TradingMonth):
        about: The shares of the cost of Frequency Keeping add to one.
        was: LoadFollowingShareResidue
        unit: "1"
        is: sum(p in Participant, FKR_Share(p, m)) - 1
        within: 0.000000000001
  "3.14.2":
    edit: true
    title: Who pays for Generator Trip Reserve
    source: PRC_2010_27, proposed clause 3.14.2
    words:
      - {from: Spinning Reserve, to: Generator Trip Reserve}
    readings:
      - Only the share's name changes. Reserve_Share is kept, and GTR_Share equals it, so that the same data serves both versions.
    formulas:
      GTR_Share(p in Participant, t in TradingInterval):
        about: The Participant's share of the interval's cost of Generator Trip Reserve.
        unit: "1"
        is: Reserve_Share(p, t)
  "3.14.3":
    edit: true
    source: PRC_2010_27, proposed clause 3.14.3
    words:
      - {from: dispatch support, to: dispatch support services}
