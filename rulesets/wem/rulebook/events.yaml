# A date here does not bring a draft into force: a proposed ruleset applies only when it is asked for.
events:
  energy-market-commencement: 2006-09-21
  balancing-market-commencement: 2012-07-01
  new-wem-commencement: 2023-10-01
  # The drafts give no date for these.
  prc-2010-27-commencement: pending
  prc-2011-02-commencement: pending
  tranche-6-gazettal: pending
