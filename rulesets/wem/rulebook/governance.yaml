entities:
  Chapter: [Chapter1, Chapter2, Chapter3, Chapter4, Chapter5, Chapter6, Chapter7, Chapter8, Chapter9, Chapter10, Chapter11]
  RuleChangeProposal:
  Investigation:        # an inquiry into the use of market power
  CivilPenalty:
  EffectivenessReport:  # a report to the Minister on how well the market works
  PublishedStatistic:   # a figure meant for such a report
  EnergyPriceLimit: [Minimum, Maximum, AlternativeMaximum]
  BudgetProposal:
  BudgetYear:           # a year of a budget proposal, in or after the current Review Period
  RegistrationApplication:
  StandingDataChange:
