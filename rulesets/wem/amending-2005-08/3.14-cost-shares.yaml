clauses:
  "3.14.1":
    title: Who pays for Load Following
    text: >-
      Market Participants share each month's cost of Load Following by energy. A participant counts the size of the net
      Metered Schedules of its Non-Dispatchable, Interruptible and Curtailable Loads, and adds the Metered Schedules of its
      Non-Scheduled Generators.
    source: Government Gazette No. 171 of 2005, first Amending Rules, items 19(1) to 19(3)
    held: part
    readings:
      - >-
        The gazette gives only its changes to this clause, which blank a third quantity. The other two are taken from the text
        that PRC_2010_27 quotes, which shows those same changes. They may have been amended in between.
      - An Intermittent Generator is a kind of Non-Scheduled Generator, so both classes count. Dispatchable Loads do not.
    inputs:
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy at the Reference Node; positive when sent out and negative when consumed.
        unit: MWh
    formulas:
      MS_Loads(p in Participant, m in TradingMonth):
        about: The size of the month's net metered energy of the Participant's loads, other than Dispatchable Loads.
        unit: MWh
        is: |
          abs(sum(f in Facility,
            Owner(f) == p and FacilityClass(f) in ["Non-Dispatchable Load", "Interruptible Load", "Curtailable Load"],
            sum(t in TradingInterval(m), MeteredSchedule(f, t))))
      MS_NonScheduled(p in Participant, m in TradingMonth):
        about: The month's metered energy of the Participant's Non-Scheduled Generators.
        unit: MWh
        is: |
          sum(f in Facility,
            Owner(f) == p and FacilityClass(f) in ["Non-Scheduled Generator", "Intermittent Generator"],
            sum(t in TradingInterval(m), MeteredSchedule(f, t)))
      ContributingQuantity(p in Participant, m in TradingMonth):
        about: The energy on which the Participant pays for Load Following.
        unit: MWh
        is: MS_Loads(p, m) + MS_NonScheduled(p, m)
      Load_Following_Share(p in Participant, m in TradingMonth):
        about: The Participant's share of the cost of Load Following.
        unit: "1"
        is: ContributingQuantity(p, m) / sum(q in Participant, ContributingQuantity(q, m))
  "3.14.2":
    title: Who pays for Spinning Reserve
    text: Appendix 2 sets each participant's share of an interval's cost of Spinning Reserve and Fifteen Minute Reserve.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 19(4)
    formulas:
      Reserve_Share(p in Participant, t in TradingInterval):
        about: The Participant's share of the interval's reserve cost.
        unit: "1"
        is: AdjustedReserveShare(p, t)
