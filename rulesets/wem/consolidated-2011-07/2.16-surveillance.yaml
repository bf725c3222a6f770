clauses:
  "2.16.4":
    title: Price statistics
    text: >-
      The IMO analyses STEM prices and MCAP, the price of Balancing. It finds their means and standard deviations, their moving
      averages over a month, a quarter and a year, and how much of the time they sit at each Energy Price Limit. It also studies
      volatility, declarations and the causes of high prices.
    source: Balancing Market draft rules of 2011, existing clause 2.16.4
    readings:
      - >-
        No period or weighting is stated. Each figure is a plain mean over Trading Intervals, for the Trading Month or for the
        3 or 12 months that end with it. An interval in which the STEM was suspended has no STEM price and is left out.
      - A standard deviation is that of the whole population of intervals. The other studies have no stated method.
    inputs:
      STEMClearingPrice(t in TradingInterval):
        about: The price at which the STEM Auction cleared.
        unit: $/MWh
      STEMSuspended(t in TradingInterval):
        about: True if the STEM Auction was suspended.
        type: boolean
      MCAP(t in TradingInterval):
        about: The Marginal Cost Administered Price.
        unit: $/MWh
    formulas:
      EnergyPriceLimitValue(l in EnergyPriceLimit):
        about: The price at which the limit stands.
        unit: $/MWh
        table: {Minimum: MinimumSTEMPrice, Maximum: MaximumSTEMPrice, AlternativeMaximum: AlternativeMaximumSTEMPrice}
      MeanSTEMClearingPrice(m in TradingMonth):
        about: The month's mean STEM price; no value if every auction was suspended.
        unit: $/MWh
        is: mean(t in TradingInterval(m), not STEMSuspended(t), STEMClearingPrice(t)) ?? nil
      QuarterlyMeanSTEMClearingPrice(m in TradingMonth):
        about: The mean STEM price over the three months that end with this one.
        unit: $/MWh
        is: mean(t in between(TradingInterval, prev(m, 2), m), not STEMSuspended(t), STEMClearingPrice(t)) ?? nil
      AnnualMeanSTEMClearingPrice(m in TradingMonth):
        about: The mean STEM price over the twelve months that end with this one.
        unit: $/MWh
        is: mean(t in between(TradingInterval, prev(m, 11), m), not STEMSuspended(t), STEMClearingPrice(t)) ?? nil
      STEMClearingPriceDeviation(m in TradingMonth):
        about: The standard deviation of the month's STEM prices.
        unit: $/MWh
        is: |
          let average = MeanSTEMClearingPrice(m);
          if not has(MeanSTEMClearingPrice(m)) { nil }
          else {
            sqrt(mean(t in TradingInterval(m), not STEMSuspended(t),
              (STEMClearingPrice(t) - average) * (STEMClearingPrice(t) - average)))
          }
      STEMTimeAtPriceLimit(l in EnergyPriceLimit, m in TradingMonth):
        about: The share of the month's STEM prices that equal the limit.
        unit: "1"
        is: |
          mean(t in TradingInterval(m), not STEMSuspended(t),
            (if STEMClearingPrice(t) == EnergyPriceLimitValue(l) { 1 } else { 0 })) ?? nil
      MonitoredBalancingPrice(t in TradingInterval):
        about: The price at which Balancing is settled.
        unit: $/MWh
        is: MCAP(t)
      MeanBalancingPrice(m in TradingMonth):
        about: The month's mean price of Balancing.
        unit: $/MWh
        is: mean(t in TradingInterval(m), MonitoredBalancingPrice(t))
      QuarterlyMeanBalancingPrice(m in TradingMonth):
        about: The mean price of Balancing over the three months that end with this one.
        unit: $/MWh
        is: mean(t in between(TradingInterval, prev(m, 2), m), MonitoredBalancingPrice(t))
      AnnualMeanBalancingPrice(m in TradingMonth):
        about: The mean price of Balancing over the twelve months that end with this one.
        unit: $/MWh
        is: mean(t in between(TradingInterval, prev(m, 11), m), MonitoredBalancingPrice(t))
      BalancingPriceDeviation(m in TradingMonth):
        about: The standard deviation of the month's prices of Balancing.
        unit: $/MWh
        is: |
          let average = MeanBalancingPrice(m);
          sqrt(mean(t in TradingInterval(m), (MonitoredBalancingPrice(t) - average) * (MonitoredBalancingPrice(t) - average)))
      BalancingTimeAtPriceLimit(l in EnergyPriceLimit, m in TradingMonth):
        about: The share of the month's prices of Balancing that equal the limit.
        unit: "1"
        is: count(t in TradingInterval(m), MonitoredBalancingPrice(t) == EnergyPriceLimitValue(l)) / count(t in TradingInterval(m))
  "2.16.5":
    title: Surveillance data for the Authority
    text: The IMO sends its surveillance data and analysis to the Economic Regulation Authority when asked, and at least monthly.
    source: Balancing Market draft rules of 2011, existing clause 2.16.5
    readings:
      - No day is named, so the deadline is the last day of each month.
    timelines:
      SurveillanceDataDue(m in TradingMonth):
        about: The last day for the month's delivery.
        who: IMO
        what: Send market surveillance data and analysis to the Economic Regulation Authority
        is: lastDay(m)
  "2.16.11":
    title: Reports on the market's effectiveness
    text: >-
      The Economic Regulation Authority reports to the Minister on how well the market works at least once a year, and more
      often if the market is missing its objectives.
    source: Balancing Market draft rules of 2011, existing clause 2.16.11
    readings:
      - The year runs from the day on which the last report was provided, with no move to a Business Day.
    inputs:
      EffectivenessReportProvided(r in EffectivenessReport):
        about: The day on which the report went to the Minister.
        type: date
    timelines:
      NextEffectivenessReportDue(r in EffectivenessReport):
        about: The last day for the report that follows this one.
        who: Economic Regulation Authority
        what: Report to the Minister on the effectiveness of the market
        is: addYears(EffectivenessReportProvided(r), 1)
  "2.16.16":
    title: Confidential data in a report
    text: >-
      A published report may show confidential data only as a summary that hides its sources, and not if it comes from three
      Market Participants or fewer.
    source: Balancing Market draft rules of 2011, existing clause 2.16.16
    readings:
      - Whether a summary hides its sources is a judgement. Only the number of participants is tested.
    inputs:
      StatisticIsConfidential(s in PublishedStatistic):
        about: True if the figure is drawn from confidential data.
        type: boolean
      StatisticParticipantCount(s in PublishedStatistic):
        about: How many Market Participants' data it is drawn from.
        unit: "1"
    formulas:
      StatisticPublishable(s in PublishedStatistic):
        about: True if the figure may be published.
        is: not StatisticIsConfidential(s) or StatisticParticipantCount(s) > 3
    checks:
      statistic-hides-participants:
        submission: Records
        each: StatisticIsConfidential(s)
        must: StatisticPublishable(s)
        value: StatisticParticipantCount(s)
        says: A summary of confidential data must be drawn from more than three Market Participants.
