clauses:
  "3.14.1":
    title: Who pays for Load Following
    text: >-
      Market Participants share each month's cost of Load Following by energy. A participant counts the size of the net
      Metered Schedules of its Non-Dispatchable, Interruptible and Curtailable Loads, and adds the Metered Schedules of its
      Non-Scheduled Generators.
    source: PRC_2010_27, existing clause 3.14.1
    readings:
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
    invariants:
      LoadFollowingShareResidue(m in TradingMonth):
        about: The shares of the cost of Load Following add to one.
        unit: "1"
        is: sum(p in Participant, Load_Following_Share(p, m)) - 1
        within: 0.000000000001
  "3.14.2":
    edit: true
    source: PRC_2010_27, existing clause 3.14.2
    words:
      - {from: Spinning Reserve and Fifteen Minute Reserve, to: Spinning Reserve}
    invariants:
      ReserveShareResidue(t in TradingInterval):
        about: The shares of an interval's reserve cost add to one.
        unit: "1"
        is: sum(p in Participant, Reserve_Share(p, t)) - 1
        within: 0.000000000001
  "3.14.3":
    title: Who pays for the other services
    text: Market Participants share each month's cost of load rejection, system restart and dispatch support by consumption.
    source: PRC_2010_27, existing clause 3.14.3
    inputs:
      Consumption_Share(p in Participant, m in TradingMonth):
        about: The Participant's share of the month's consumption, under clause 9.3.7, which the sources do not print.
        unit: "1"
    formulas:
      LRD_Cost_Share(p in Participant, m in TradingMonth):
        about: What the Participant pays for load rejection, system restart and dispatch support.
        unit: $
        is: Consumption_Share(p, m) * Cost_LRD(m)
    invariants:
      ConsumptionShareResidue(m in TradingMonth):
        about: The shares of consumption add to one.
        unit: "1"
        is: sum(p in Participant, Consumption_Share(p, m)) - 1
        within: 0.000001
