clauses:
  "7.2.3A":
    title: Estimates of Ancillary Service energy
    text: >-
      System Management has until 08:30 on the Scheduling Day to estimate, for each Market Participant that provides Ancillary
      Services, the loss-adjusted energy that it may call on in each interval, and to list the Facilities likely to supply it.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 7.2.3A
    timelines:
      AncillaryEstimatesDeadline(d in TradingDay):
        about: When the estimates for the Trading Day must be ready.
        who: System Management
        what: Estimate the energy that each provider may be called on to supply for Ancillary Services
        is: at(SchedulingDay(d), "08:30")
