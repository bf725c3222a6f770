clauses:
  "4.26.1":
    title: The Refund Table
    text: >-
      A Market Participant that fails to meet its Reserve Capacity Obligations pays a refund at the rates in the Refund Table,
      which are multiples of a base rate Y. A peak interval in the Hot Season costs 8Y and that Season's daily cap is 5Y. The
      seasonal cap is 1.8Y in the Hot Season and 0.6Y in the others. A Maximum Refund limits the year.
    source: Amending Rules of 26 August 2005, item 38(1) to (3)
    held: part
    readings:
      - Only the seasonal row is printed, and the comment gives 8Y and 5Y. Y, the other cells and the Maximum Refund are data.
      - >-
        The Seasons are not defined, and are data. The comment's "peak season" is the Hot Season. Its figures fit a Hot Season
        of December to March, a Cold one of April to September and an Intermediate one of October and November.
      - >-
        The comment says that $15,000 is charged for its day. That is the DailyRefund: the seasonal cap then holds a month with
        no other shortfall to $5,400.
      - >-
        The comment's shares of 60%, 30% and 10% are rounded. The three seasonal caps come to 17,481.6 intervals' worth out of
        17,520.
    inputs:
      MaximumRefund(p in Participant, y in CapacityYear):
        about: The most that the Participant can refund in the Capacity Year.
        unit: $
      Season(m in TradingMonth):
        about: The Season that the month is in.
        type: text
        values: [Hot, Intermediate, Cold]
      RefundIntervalMultiple(t in TradingInterval):
        about: The table's multiple of Y for an interval that is not a Hot Season peak.
        unit: "1"
      RefundBaseRate(m in TradingMonth):
        about: Y in the Refund Table, for each MW in each Trading Interval.
        unit: $/MW
      RefundDailyMultiple(d in TradingDay):
        about: The table's multiple of Y in the daily cap outside the Hot Season.
        unit: "1"
    formulas:
      RefundRate(t in TradingInterval):
        about: The refund for each MW short in the interval.
        unit: $/MW
        is: |
          let m = TradingMonth(t);
          (if Season(m) == "Hot" and Peak(t) { 8 } else { RefundIntervalMultiple(t) }) * RefundBaseRate(m)
      MaximumDailyRate(d in TradingDay):
        about: The most that is refunded over a day, for each MW short in each interval.
        unit: $/MW
        is: |
          let m = TradingMonth(d);
          (if Season(m) == "Hot" { 5 } else { RefundDailyMultiple(d) }) * RefundBaseRate(m)
      MaximumSeasonalRate(m in TradingMonth):
        about: The most that is refunded over a Season, for each MW short in each interval.
        unit: $/MW
        is: (if Season(m) == "Hot" { 1.8 } else { 0.6 }) * RefundBaseRate(m)
  "4.26.2":
    title: Capacity Shortfall
    text: >-
      In finding a Market Participant's shortfall, double its Ancillary Service energy counts as capacity made available. MSQ is
      double the sum of its Facilities' Metered Schedules, each taken as sent out and as no less than zero.
    source: Amending Rules of 26 August 2005, item 38(4) to (8)
    held: part
    readings:
      - The formula for the shortfall is not printed, so CapacityShortfall is data.
      - The comment gives a Metered Schedule in MW. Its -40 MW is -20 MWh.
    inputs:
      CapacityShortfall(p in Participant, t in TradingInterval):
        about: The capacity that the Participant was obliged to provide and did not.
        unit: MW
      AncillaryServiceEnergy(p in Participant, t in TradingInterval):
        about: The energy that the Participant is to provide as Ancillary Services, under clause 6.3A.2(e)(i).
        unit: MWh
      MeteredSchedule(f in Facility, t in TradingInterval):
        about: Metered energy adjusted for losses; positive when sent out.
        unit: MWh
    formulas:
      AncillaryServiceCapacity(p in Participant, t in TradingInterval):
        about: The capacity that counts as available because it provides Ancillary Services.
        unit: MW
        is: AncillaryServiceEnergy(p, t) / unit(0.5, "h")
      MSQ(p in Participant, t in TradingInterval):
        about: The Participant's metered output, as sent out.
        unit: MW
        is: sum(f in Facility, Owner(f) == p, max(0, MeteredSchedule(f, t)) / LossFactor(f)) / unit(0.5, "h")
  "4.26.3":
    title: Capacity Cost Refund
    text: >-
      Each interval's Capacity Shortfall is priced from the Refund Table. A day's refund is capped at the Maximum Daily Rate
      times the day's shortfalls added up. The month's refund is also held within the seasonal cap and the Maximum Refund.
    source: Amending Rules of 26 August 2005, item 38(9), with the comment to clause 4.26.1
    held: part
    readings:
      - >-
        Only paragraph (c)(i) is printed. A month's refund is read as the least of its daily refunds added up, the Season's cap
        to date less that Season's earlier refunds, and the Maximum Refund less the Capacity Year's earlier refunds.
      - >-
        A Season is a run of months of one kind within a Capacity Year. Its cap to date uses the current month's rate, with no
        floor, so a fall in Y during a Season can hand back earlier refunds.
      - >-
        No later text of this clause is held. CapacityShortfall stays data in the 2011 versions, and is not assumed to be the
        Net STEM Shortfall.
    inputs:
      Season(m in TradingMonth):
        about: The Season that the month is in.
        type: text
        values: [Hot, Intermediate, Cold]
      CapacityShortfall(p in Participant, t in TradingInterval):
        about: The capacity that the Participant was obliged to provide and did not.
        unit: MW
      MaximumRefund(p in Participant, y in CapacityYear):
        about: The most that the Participant can refund in the Capacity Year.
        unit: $
    formulas:
      StartsCapacityYear(m in TradingMonth):
        about: True for October.
        is: firstDay(m) == firstDay(CapacityYear(m))
      StartsSeason(m in TradingMonth):
        about: True for the first month of a Season.
        is: StartsCapacityYear(m) or Season(m) != Season(prev(m))
      UncappedDailyRefund(p in Participant, d in TradingDay):
        about: The day's shortfalls, each priced at its interval's rate.
        unit: $
        is: sum(t in TradingInterval(d), RefundRate(t) * CapacityShortfall(p, t))
      AverageDailyShortfall(p in Participant, d in TradingDay):
        about: The Participant's mean shortfall over the day.
        unit: MW
        is: mean(t in TradingInterval(d), CapacityShortfall(p, t))
      DailyRefundCap(p in Participant, d in TradingDay):
        about: The most that can be refunded for the day.
        unit: $
        is: MaximumDailyRate(d) * sum(t in TradingInterval(d), CapacityShortfall(p, t))
      DailyRefund(p in Participant, d in TradingDay):
        about: The day's refund after the daily cap.
        unit: $
        is: min(UncappedDailyRefund(p, d), DailyRefundCap(p, d))
      SeasonShortfall(p in Participant, m in TradingMonth):
        about: The shortfalls of every interval from the start of the Season to the end of the month, added up.
        unit: MW
        is: |
          (if StartsSeason(m) { 0 } else { SeasonShortfall(p, prev(m)) }) + sum(t in TradingInterval(m), CapacityShortfall(p, t))
      SeasonalRefundCap(p in Participant, m in TradingMonth):
        about: The most that can be refunded from the start of the Season to the end of the month.
        unit: $
        is: MaximumSeasonalRate(m) * SeasonShortfall(p, m)
      EarlierSeasonRefunds(p in Participant, m in TradingMonth):
        about: The refunds for the Season's earlier months.
        unit: $
        is: if StartsSeason(m) { 0 } else { EarlierSeasonRefunds(p, prev(m)) + CapacityCostRefund(p, prev(m)) }
      EarlierYearRefunds(p in Participant, m in TradingMonth):
        about: The refunds for the Capacity Year's earlier months.
        unit: $
        is: if StartsCapacityYear(m) { 0 } else { EarlierYearRefunds(p, prev(m)) + CapacityCostRefund(p, prev(m)) }
      CapacityCostRefund(p in Participant, m in TradingMonth):
        about: What the Participant repays for capacity that it did not provide.
        unit: $
        is: |
          min(sum(d in TradingDay(m), DailyRefund(p, d)),
              SeasonalRefundCap(p, m) - EarlierSeasonRefunds(p, m),
              MaximumRefund(p, CapacityYear(m)) - EarlierYearRefunds(p, m))
