clauses:
  "2.8.13":
    title: Paragraph (g) of a list of clauses
    text: The list includes clauses 10.1.1, 10.1.2 and 10.2.1, and sections 10.3 and 10.4.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 2
    held: part
    readings:
      - The item names 2.18.13(g), but stands under a heading for section 2.8. It is read as 2.8.13(g).
  "2.16.9B":
    title: Suspected use of market power
    text: >-
      If the IMO thinks that market power may have put a participant's STEM prices out of line with short run marginal cost
      and a fair profit, it asks the participant to explain. It gives the Economic Regulation Authority its reasons by 16:00 on
      the Scheduling Day.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.16.9B
    inputs:
      InvestigatedSchedulingDay(i in Investigation):
        about: The Scheduling Day of the STEM Submission in question.
        type: date
    timelines:
      MarketPowerAdviceDue(i in Investigation):
        about: The latest time for the IMO's advice.
        who: IMO
        what: Advise the Economic Regulation Authority of a suspected use of market power
        is: at(InvestigatedSchedulingDay(i), "16:00")
  "2.16.9C":
    title: The participant's explanation
    text: A Market Participant has two Business Days to explain its prices once it has been asked.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.16.9C
    readings:
      - >-
        No source defines Business Day. It is taken to be a weekday that is not a public holiday in Western Australia. The day
        of receipt is not counted.
    inputs:
      ExplanationRequestReceived(i in Investigation):
        about: The day on which the participant received the IMO's request.
        type: date
    timelines:
      ExplanationDue(i in Investigation):
        about: The last day for the explanation.
        who: Market Participant
        what: Explain the prices that the IMO has questioned
        is: addDays(ExplanationRequestReceived(i), 2, BusinessDay)
  "2.16.9F":
    title: Results of an investigation
    text: >-
      The Economic Regulation Authority publishes what it has found within 20 Business Days of the IMO's advice or a Rule
      Participant's notice reaching it.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.16.9F
    inputs:
      InvestigationReferralReceived(i in Investigation):
        about: The day on which the Authority received the advice or the notice.
        type: date
    timelines:
      InvestigationResultsDue(i in Investigation):
        about: The last day for publishing the results.
        who: Economic Regulation Authority
        what: Publish the results of the investigation
        is: addDays(InvestigationReferralReceived(i), 20, BusinessDay)
  "2.16.9I":
    title: Occasions for a civil penalty
    text: A penalty applies once for each Trading Interval whose prices were found to be out of line with cost.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.16.9I
    inputs:
      PricesFoundNotCostReflective(p in Participant, t in TradingInterval):
        about: True if the Authority found that the Participant's prices for the interval did not reflect its cost.
        type: boolean
    formulas:
      PenaltyOccasions(p in Participant, d in TradingDay):
        about: How many times a penalty applies for the day.
        unit: "1"
        is: count(t in TradingInterval(d), PricesFoundNotCostReflective(p, t))
  "2.16.9J":
    title: Who receives a civil penalty
    text: >-
      Market Customers share a penalty by the Market Fees that they paid in the last 12 full months, or since the market began
      if that is less.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.16.9J
    readings:
      - >-
        The months are the 12 Trading Months before the one in which the penalty is received. Market Commencement is taken to be
        21 September 2006, and its part month counts.
    inputs:
      CivilPenaltyAmount(c in CivilPenalty):
        about: The size of the penalty.
        unit: $
      CivilPenaltyReceived(c in CivilPenalty):
        about: The day on which the penalty was received.
        type: date
      IsMarketCustomer(p in Participant):
        about: True for a Market Customer.
        type: boolean
      MarketFees(p in Participant, m in TradingMonth):
        about: The Participant's Market Fees for the month.
        unit: $
    formulas:
      FeesBeforePenalty(c in CivilPenalty, p in Participant):
        about: The Market Fees that set the Participant's share; zero unless it is a Market Customer.
        unit: $
        is: |
          let received = TradingMonth(CivilPenaltyReceived(c));
          let earliestMonth = max(prev(received, 12), TradingMonth(event("energy-market-commencement")));
          if IsMarketCustomer(p) { sum(m in between(TradingMonth, earliestMonth, prev(received)), MarketFees(p, m)) } else { 0 }
      CivilPenaltyDistribution(c in CivilPenalty, p in Participant):
        about: The Participant's part of the penalty.
        unit: $
        is: CivilPenaltyAmount(c) * FeesBeforePenalty(c, p) / sum(q in Participant, FeesBeforePenalty(c, q))
