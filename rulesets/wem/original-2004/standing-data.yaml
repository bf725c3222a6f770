clauses:
  Standing Data:
    title: Facts that many chapters use
    text: >-
      Each Facility has an owner, a class and a Loss Factor, and each Trading Interval is either peak or off-peak. The
      sources rely on these facts without printing the provisions that set them, so they are supplied as data.
    source: Wholesale Electricity Market Rules, Glossary and Appendix 1, as cited in the amending instruments
    inputs:
      Owner(f in Facility):
        about: The Participant to which the Facility is registered.
        type: Participant
      FacilityClass(f in Facility):
        about: The class of the Facility, under the names of any version of the rules.
        type: text
        values:
          - Scheduled Generator
          - Non-Scheduled Generator
          - Intermittent Generator
          - Unregistered Generation System
          - Balancing Portfolio
          - Non-Dispatchable Load
          - Dispatchable Load
          - Curtailable Load
          - Interruptible Load
          - Scheduled Facility
          - Semi-Scheduled Facility
          - Non-Scheduled Facility
          - Demand Side Programme
          - Network
      LossFactor(f in Facility):
        about: The factor that adjusts the Facility's energy to the Reference Node.
        unit: "1"
      SentOutCapacity(f in Facility):
        about: The most that the Facility can send out.
        unit: MW
      IsVerveEnergy(p in Participant):
        about: True for the Electricity Generation Corporation, which was part of Western Power until 2006.
        type: boolean
      Peak(t in TradingInterval):
        about: True for a Peak Trading Interval.
        type: boolean
      SentOutMeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy before losses; positive when sent out and negative when consumed.
        unit: MWh
      MinimumSTEMPrice:
        about: The lowest price allowed in the energy market.
        unit: $/MWh
      MaximumSTEMPrice:
        about: The highest price allowed for energy from non-liquid fuel.
        unit: $/MWh
      AlternativeMaximumSTEMPrice:
        about: The highest price allowed for energy from liquid fuel.
        unit: $/MWh
