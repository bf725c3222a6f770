clauses:
  "2.16.4":
    edit: true
    source: Tranche 6 Exposure Draft 1, as implied by clause 7.4.5 and the changes to chapter 6
    held: part
    words:
      - {from: "STEM prices and MCAP, the price of Balancing", to: STEM prices}
    readings:
      - The wording for the new market is not held. It has no Balancing, so only the STEM statistics of 2011 are kept.
    removes:
      - MCAP
      - MonitoredBalancingPrice
      - MeanBalancingPrice
      - QuarterlyMeanBalancingPrice
      - AnnualMeanBalancingPrice
      - BalancingPriceDeviation
      - BalancingTimeAtPriceLimit
  "2.37.4":
    title: Credit Limit
    text: The method for the new market is not held, so a participant's Credit Limit is data.
    source: Tranche 6 Exposure Draft 1, as implied by clause 7.4.5 and the changes to chapter 6
    held: none
    note: The 2011 wording weighs the history of MCAP, which the new market does not have.
    inputs:
      CreditLimit(p in Participant):
        about: The Market Participant's Credit Limit.
        unit: $
