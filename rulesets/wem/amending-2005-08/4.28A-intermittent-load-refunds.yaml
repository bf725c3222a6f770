clauses:
  "4.28A.1":
    title: Intermittent Load Refund
    text: >-
      An Intermittent Load pays a refund by the method of clause 4.26.3, at the Y for Scheduled Generators. Its shortfall is
      double the energy that it draws, less 3% of its nomination. The whole nomination is also deducted while its generator has
      a Planned or Consequential Outage, and the stated hot weather reduction when it is above 41 degrees and the generator has
      no outage. The shortfall is never below zero. The year's refunds are capped at twelve months' capacity payments on the
      nomination.
    source: Amending Rules of 26 August 2005, item 40(8)
    readings:
      - >-
        The comment takes metered load as positive, but clause 2.30B.10 makes consumption negative. The sign is reversed, so an
        export gives no shortfall.
      - "\"The previous 1 October\" is unclear in October. The Capacity Year that holds the month is used."
      - The temperature test is for an interval but the data is a daily maximum, which is taken to hold all day.
      - The caps are applied Load by Load, as clause 4.26.3 is read for a Participant.
    inputs:
      MaxL(f in Facility, y in CapacityYear):
        about: The capacity that the customer nominates for an Intermittent Load under clause 4.28.8(c).
        unit: MW
      IntermittentLoadMeteredQuantity(f in Facility, t in TradingInterval):
        about: The Intermittent Load's part of the metered energy, under clause 2.30B.10; consumption is negative.
        unit: MWh
      OnSitePlannedOutage(f in Facility, t in TradingInterval):
        about: True while the Load's own generator has a Planned Outage.
        type: boolean
      OnSiteConsequentialOutage(f in Facility, t in TradingInterval):
        about: True while it has a Consequential Outage.
        type: boolean
      OnSiteForcedOutage(f in Facility, t in TradingInterval):
        about: True while it has a Forced Outage.
        type: boolean
      SiteTemperature(f in Facility, d in TradingDay):
        about: The day's highest temperature at the site.
        unit: degC
      HotWeatherReduction(f in Facility):
        about: The capacity that the generator loses at 45 degrees, under clause 2.30B.3(b)(i); zero if none is stated.
        unit: MW
      IsIntermittentLoad(f in Facility):
        about: True for a Load that is normally supplied by its own generator and is registered as an Intermittent Load.
        type: boolean
      MonthlyReserveCapacityPrice(m in TradingMonth):
        about: The price of a Capacity Credit for the month.
        unit: $/MW
    formulas:
      IntermittentLoadShortfall(f in Facility, t in TradingInterval):
        about: The Capacity Shortfall of an Intermittent Load.
        unit: MW
        is: |
          let nominated = MaxL(f, CapacityYear(t));
          let drawn = -IntermittentLoadMeteredQuantity(f, t) / unit(0.5, "h");
          let excused =
            if OnSitePlannedOutage(f, t) or OnSiteConsequentialOutage(f, t) { nominated }
            else if not OnSiteForcedOutage(f, t) and SiteTemperature(f, TradingDay(t)) > 41 { HotWeatherReduction(f) }
            else { 0 };
          if IsIntermittentLoad(f) { max(0, drawn - 0.03 * nominated - excused) } else { nil }
      IntermittentLoadMaximumRefund(f in Facility, y in CapacityYear):
        about: The most that the Load can refund in the Capacity Year.
        unit: $
        is: if IsIntermittentLoad(f) { MaxL(f, y) * sum(m in TradingMonth(y), MonthlyReserveCapacityPrice(m)) } else { nil }
      IntermittentLoadDailyRefund(f in Facility, d in TradingDay):
        about: The Load's refund for the day, after the daily cap.
        unit: $
        is: |
          if not IsIntermittentLoad(f) { nil }
          else {
            min(sum(t in TradingInterval(d), RefundRate(t) * IntermittentLoadShortfall(f, t)),
                MaximumDailyRate(d) * sum(t in TradingInterval(d), IntermittentLoadShortfall(f, t)))
          }
      IntermittentLoadSeasonShortfall(f in Facility, m in TradingMonth):
        about: Its shortfalls from the start of the Season to the end of the month, added up.
        unit: MW
        is: |
          if not IsIntermittentLoad(f) { nil }
          else {
            (if StartsSeason(m) { 0 } else { IntermittentLoadSeasonShortfall(f, prev(m)) })
            + sum(t in TradingInterval(m), IntermittentLoadShortfall(f, t))
          }
      IntermittentLoadEarlierSeasonRefunds(f in Facility, m in TradingMonth):
        about: Its refunds for the Season's earlier months.
        unit: $
        is: |
          if not IsIntermittentLoad(f) { nil }
          else if StartsSeason(m) { 0 }
          else { IntermittentLoadEarlierSeasonRefunds(f, prev(m)) + IntermittentLoadRefund(f, prev(m)) }
      IntermittentLoadEarlierYearRefunds(f in Facility, m in TradingMonth):
        about: Its refunds for the Capacity Year's earlier months.
        unit: $
        is: |
          if not IsIntermittentLoad(f) { nil }
          else if StartsCapacityYear(m) { 0 }
          else { IntermittentLoadEarlierYearRefunds(f, prev(m)) + IntermittentLoadRefund(f, prev(m)) }
      IntermittentLoadRefund(f in Facility, m in TradingMonth):
        about: What an Intermittent Load repays for drawing on the system.
        unit: $
        is: |
          if not IsIntermittentLoad(f) { nil }
          else {
            min(sum(d in TradingDay(m), IntermittentLoadDailyRefund(f, d)),
                MaximumSeasonalRate(m) * IntermittentLoadSeasonShortfall(f, m) - IntermittentLoadEarlierSeasonRefunds(f, m),
                IntermittentLoadMaximumRefund(f, CapacityYear(m)) - IntermittentLoadEarlierYearRefunds(f, m))
          }
  "4.28A.2":
    title: Temperature data
    text: >-
      The IMO records temperatures for the generators of Intermittent Loads, from public daily maximums or from System
      Management. System Management sends a month's readings at least two Business Days before the Non-STEM Settlement Statement
      Date.
    source: Amending Rules of 26 August 2005, item 40(8)
    inputs:
      NonSTEMSettlementStatementDate(m in TradingMonth):
        about: The day on which the month's Non-STEM Settlement Statements are issued.
        type: date
    timelines:
      SiteTemperatureDeadline(m in TradingMonth):
        who: System Management
        what: Give the IMO the month's site temperatures for Intermittent Loads
        is: addDays(NonSTEMSettlementStatementDate(m), -2, BusinessDay)
  "4.28A.3":
    title: Procedure for Intermittent Load Refunds
    text: The IMO sets out how it calculates these refunds in the Reserve Capacity Procedure, and follows it.
    source: Amending Rules of 26 August 2005, item 40(8)
