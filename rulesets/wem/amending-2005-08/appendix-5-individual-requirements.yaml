clauses:
  Appendix 5:
    title: Individual Reserve Capacity Requirements
    text: >-
      A meter's share of the peak is double its median consumption in twelve intervals: the three highest on each of the four
      highest days of the last Hot Season. Intermittent Loads take their requirements from Appendix 4A. Of the rest of the
      Reserve Capacity Requirement, load that does not depend on temperature is charged in proportion to forecast peak demand,
      and load that does shares what remains, after Demand Side Management. That sets October. In each later month the sums are
      done again with meters shared by days registered, new meters are added at their contractual demand or 1.1 times their
      highest, and the results are scaled to the Reserve Capacity Requirement.
    source: Amending Rules of 26 August 2005, item 80
    readings:
      - >-
        The step numbers disagree with the opening, and Step 7 overlaps Step 6. October uses Step 6; November to September use
        Steps 7 to 9 and the step numbered 11.
      - >-
        "Highest daily demand" is read as the day's total, on Trading Days. In a tie the earlier day or interval comes first.
        The preceding Hot Season is the one in the Capacity Year before.
      - >-
        NTDL and TDL are defined with a customer index that they do not need, and d(u,i) by the wrong meter. Each is read as
        being about its own meter. Step 4 defines no d(w,i), which is 1 for the registered customer.
      - >-
        The divisor in Step 5 has TDL(v,j). It is read as TDL(v) times d(v,j), so that the requirements add up to RR. TDLRCR has
        no floor.
      - >-
        A new meter's figure uses the month's own readings, although it must be published before the month. It is applied as
        printed, after the event. A meter registered during a month counts from the next.
      - >-
        Shares are exact fractions, although the comment prints 20/30 as 0.66. "Sensitive" in Step 8 means Dependent, and a
        nomination moves with its Load.
      - >-
        X(i) is printed with a sum over its own index, which is dropped. ILRCR(w) in Step 9 means IILRCR(w), and NRR is worked
        again for the month.
    inputs:
      SWISDemand(t in TradingInterval):
        about: Total demand in the SWIS, net of embedded generation.
        unit: MW
      Season(m in TradingMonth):
        about: The Season that the month is in.
        type: text
        values: [Hot, Intermediate, Cold]
      MeteredConsumption(u in Meter, t in TradingInterval):
        about: The energy consumed at the meter, as a positive amount.
        unit: MWh
      MeterLoadType(u in Meter):
        about: The kind of Load that the meter measures.
        type: text
        values: [Non-Temperature Dependent, Temperature Dependent, Intermittent]
      InitialMeterShare(u in Meter, p in Participant, y in CapacityYear):
        about: "The d of Steps 2 to 5: 1 if the meter is registered to the customer, else 0."
        unit: "1"
      MeterFacility(u in Meter):
        about: The Intermittent Load that the meter measures; needed for such meters only.
        type: Facility
      ReserveCapacityRequirement(y in CapacityYear):
        about: RR, the Reserve Capacity Requirement.
        unit: MW
      RequirementPeakDemand(y in CapacityYear):
        about: FL, the peak demand that goes with that requirement under clause 4.6.2.
        unit: MW
      DSM(p in Participant, y in CapacityYear):
        about: Further Demand Side Management that the IMO agrees will be available by the next Hot Season.
        unit: MW
      InInitialIRCR(u in Meter, y in CapacityYear):
        about: True if the meter was registered when Step 5 was first worked for the year.
        type: boolean
      RegisteredAtMonthStart(u in Meter, m in TradingMonth):
        about: True if the meter was registered by the start of the month.
        type: boolean
      HasContractualMaximumDemand(u in Meter):
        about: True if the meter's Arrangement for Access states a Contractual Maximum Demand.
        type: boolean
      ContractualMaximumDemand(u in Meter):
        about: That figure.
        unit: MW
      RegisteredDays(u in Meter, p in Participant, m in TradingMonth):
        about: The full Trading Days of the month for which the meter was registered to the customer.
        unit: day
    formulas:
      DailySWISDemand(d in TradingDay):
        about: The demands of the day's intervals added up, by which days are ranked.
        unit: MW
        is: sum(t in TradingInterval(d), SWISDemand(t))
      IRCRPeakDay(d in TradingDay):
        about: True for the four days of highest demand in a Hot Season.
        is: |
          let y = CapacityYear(d);
          Season(TradingMonth(d)) == "Hot"
          and rank(d in TradingDay(y), Season(TradingMonth(d)) == "Hot", by(desc(DailySWISDemand(d)))) <= 4
      IRCRPeakInterval(t in TradingInterval):
        about: True for the twelve peak intervals of a Hot Season (Step 1).
        is: |
          let d = TradingDay(t);
          IRCRPeakDay(d) and rank(t in TradingInterval(d), by(desc(SWISDemand(t)))) <= 3
      PeakContribution(u in Meter, y in CapacityYear):
        about: Double the meter's median consumption in the peak intervals of the preceding Hot Season.
        unit: MW
        is: median(t in TradingInterval(prev(y)), IRCRPeakInterval(t), MeteredConsumption(u, t)) / unit(0.5, "h")
      NTDL(u in Meter, y in CapacityYear):
        about: The peak contribution of a Non-Temperature Dependent Load (Step 2).
        unit: MW
        is: if MeterLoadType(u) == "Non-Temperature Dependent" { PeakContribution(u, y) } else { nil }
      TDL(u in Meter, y in CapacityYear):
        about: The peak contribution of a Temperature Dependent Load (Step 3).
        unit: MW
        is: if MeterLoadType(u) == "Temperature Dependent" { PeakContribution(u, y) } else { nil }
      ILRCR(p in Participant, y in CapacityYear):
        about: The customer's initial requirement for Intermittent Loads (Steps 4 and 5).
        unit: MW
        is: |
          sum(w in Meter, MeterLoadType(w) == "Intermittent" and InitialMeterShare(w, p, y) != 0,
              InitialIntermittentLoadRequirement(MeterFacility(w), y) * InitialMeterShare(w, p, y))
      NRR(y in CapacityYear):
        about: The Reserve Capacity Requirement less the part for Intermittent Loads.
        unit: MW
        is: ReserveCapacityRequirement(y) - sum(p in Participant, ILRCR(p, y))
      NTDLRCR(p in Participant, y in CapacityYear):
        about: The customer's initial requirement for Non-Temperature Dependent Load.
        unit: MW
        is: |
          sum(u in Meter, MeterLoadType(u) == "Non-Temperature Dependent" and InitialMeterShare(u, p, y) != 0,
              NTDL(u, y) * InitialMeterShare(u, p, y))
          * NRR(y) / RequirementPeakDemand(y)
      NetTDL(p in Participant, y in CapacityYear):
        about: The customer's Temperature Dependent Load less its Demand Side Management.
        unit: MW
        is: |
          sum(v in Meter, MeterLoadType(v) == "Temperature Dependent" and InitialMeterShare(v, p, y) != 0,
              TDL(v, y) * InitialMeterShare(v, p, y))
          - DSM(p, y)
      TDLRCR(p in Participant, y in CapacityYear):
        about: The customer's initial requirement for Temperature Dependent Load.
        unit: MW
        is: NetTDL(p, y) * (NRR(y) - sum(j in Participant, NTDLRCR(j, y))) / sum(j in Participant, NetTDL(j, y))
      IsNewMeter(u in Meter, m in TradingMonth):
        about: True for a meter that missed the initial calculation and was registered by the start of the month (Step 7).
        is: not InInitialIRCR(u, CapacityYear(m)) and RegisteredAtMonthStart(u, m)
      NewMeterDemand(u in Meter, m in TradingMonth):
        about: A new meter's Contractual Maximum Demand, or else 1.1 times its highest demand in the month.
        unit: MW
        is: |
          if not IsNewMeter(u, m) { nil }
          else if HasContractualMaximumDemand(u) { ContractualMaximumDemand(u) }
          else { 1.1 * max(t in TradingInterval(m), MeteredConsumption(u, t)) / unit(0.5, "h") }
      NMNTCR(u in Meter, m in TradingMonth):
        about: The requirement of a new meter on Non-Temperature Dependent Load.
        unit: MW
        is: if MeterLoadType(u) == "Non-Temperature Dependent" { NewMeterDemand(u, m) } else { nil }
      NMTDCR(u in Meter, m in TradingMonth):
        about: The requirement of a new meter on Temperature Dependent Load.
        unit: MW
        is: if MeterLoadType(u) == "Temperature Dependent" { NewMeterDemand(u, m) } else { nil }
      MeterShare(u in Meter, p in Participant, m in TradingMonth):
        about: The d of Step 8, the part of the month for which the meter was the customer's.
        unit: "1"
        is: RegisteredDays(u, p, m) / unit(count(d in TradingDay(m)), "day")
      MonthlyILRCR(p in Participant, m in TradingMonth):
        about: ILRCR worked again for the month (Step 9).
        unit: MW
        is: |
          sum(w in Meter, MeterLoadType(w) == "Intermittent" and (InInitialIRCR(w, CapacityYear(m)) or IsNewMeter(w, m)),
              IntermittentLoadReserveCapacityRequirement(MeterFacility(w), m) * MeterShare(w, p, m))
      MonthlyNRR(m in TradingMonth):
        about: NRR worked again for the month.
        unit: MW
        is: ReserveCapacityRequirement(CapacityYear(m)) - sum(p in Participant, MonthlyILRCR(p, m))
      MonthlyNTDLRCR(p in Participant, m in TradingMonth):
        about: NTDLRCR worked again for the month.
        unit: MW
        is: |
          let y = CapacityYear(m);
          sum(u in Meter, MeterLoadType(u) == "Non-Temperature Dependent" and InInitialIRCR(u, y), NTDL(u, y) * MeterShare(u, p, m))
          * MonthlyNRR(m) / RequirementPeakDemand(y)
      MonthlyNetTDL(p in Participant, m in TradingMonth):
        about: NetTDL worked again for the month.
        unit: MW
        is: |
          let y = CapacityYear(m);
          sum(v in Meter, MeterLoadType(v) == "Temperature Dependent" and InInitialIRCR(v, y), TDL(v, y) * MeterShare(v, p, m))
          - DSM(p, y)
      MonthlyTDLRCR(p in Participant, m in TradingMonth):
        about: TDLRCR worked again for the month.
        unit: MW
        is: |
          MonthlyNetTDL(p, m) * (MonthlyNRR(m) - sum(j in Participant, MonthlyNTDLRCR(j, m)))
          / sum(j in Participant, MonthlyNetTDL(j, m))
      UnscaledIRCR(p in Participant, m in TradingMonth):
        about: X(i), the customer's requirement for the month before scaling.
        unit: MW
        is: |
          MonthlyILRCR(p, m) + MonthlyNTDLRCR(p, m) + MonthlyTDLRCR(p, m)
          + sum(u in Meter, has(NMNTCR(u, m)), NMNTCR(u, m) * MeterShare(u, p, m))
          + sum(v in Meter, has(NMTDCR(v, m)), NMTDCR(v, m) * MeterShare(v, p, m))
      IRCR(p in Participant, m in TradingMonth):
        about: The Individual Reserve Capacity Requirement (Steps 6 and 11).
        unit: MW
        is: |
          let y = CapacityYear(m);
          if StartsCapacityYear(m) { NTDLRCR(p, y) + TDLRCR(p, y) + ILRCR(p, y) }
          else { UnscaledIRCR(p, m) * ReserveCapacityRequirement(y) / sum(i in Participant, UnscaledIRCR(i, m)) }
