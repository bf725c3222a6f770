clauses:
  "2.30A.1":
    title: Applying for an exemption
    text: Whoever registers an Intermittent Generator may ask the IMO to excuse it from paying for Spinning Reserve.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30A.1
  "2.30A.2":
    title: Test for an exemption
    text: >-
      The IMO has to excuse an Intermittent Generator from paying for Spinning Reserve if the applicant shows that it shuts
      down no faster than a fifteenth of its installed capacity each minute.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30A.2
    readings:
      - >-
        Dividing a capacity by 15 MW a minute, as printed, gives a time and not a rate. The limit is read as the installed MW
        spread over 15 minutes, and a rate equal to the limit qualifies.
    inputs:
      IsIntermittentGenerator(f in Facility):
        about: True if the Facility's output cannot be scheduled, because it depends on wind, sun or the like.
        type: boolean
      InstalledCapacity(f in Facility):
        about: The Facility's installed capacity.
        unit: MW
      ShutdownRampRate(f in Facility):
        about: The fastest that the Facility's output falls while it shuts down.
        unit: MW/min
    formulas:
      SpinningReserveExemptionEligible(f in Facility):
        about: True if the Facility passes the test for an exemption.
        is: IsIntermittentGenerator(f) and ShutdownRampRate(f) * unit(15, "min") <= InstalledCapacity(f)
  "2.30A.3":
    title: Consultation on an exemption
    text: Before it decides on an exemption from paying for Spinning Reserve, the IMO consults System Management.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30A.3
  "2.30A.4":
    title: Effect of an exemption
    text: A facility that is excused from paying for Spinning Reserve takes no part in Appendix 2.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30A.4
    inputs:
      SpinningReserveExempt(f in Facility):
        about: True if the IMO has granted the Facility an exemption.
        type: boolean
    formulas:
      ReserveExemptionApplies(f in Facility, m in TradingMonth):
        about: True if the Facility's exemption was granted and has not ended by the month.
        is: |
          SpinningReserveExempt(f)
            and not (has(ReserveExemptionEnds(f)) and ReserveExemptionEnds(f) <= start(m))
  "2.30A.5":
    title: Withdrawing an exemption
    text: >-
      If a generator changes so that it ought to pay for Spinning Reserve, the IMO consults System Management and names a
      Trading Month to the participant. The facility is back in Appendix 2 from the start of that month.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.30A.5
    inputs:
      ReserveExemptionWithdrawnFrom(f in Facility):
        about: The first month without the exemption, as the IMO notified it. Left out if there has been no such notice.
        type: TradingMonth
    timelines:
      ReserveExemptionEnds(f in Facility):
        about: When a withdrawn exemption stops.
        who: IMO
        what: Return the facility to the sharing of reserve costs
        is: if has(ReserveExemptionWithdrawnFrom(f)) { start(ReserveExemptionWithdrawnFrom(f)) } else { nil }
