clauses:
  "7A.4.2":
    title: Nomination for a trial
    text: >-
      When Verve Energy nominates a unit for trial as a Stand Alone Facility, the IMO asks System Management. It accepts the
      nomination unless advised within five days to reject it.
    source: Balancing Market draft rules of 2011, clause 7A.4.2
    readings:
      - The periods in this section are in brackets. They are calendar days, and run from the IMO's request.
    inputs:
      TrialAdviceRequestedOn(n in StandAloneNomination):
        about: When the IMO asked for advice on the trial.
        type: date
    timelines:
      TrialObjectionDeadline(n in StandAloneNomination):
        about: The last day to object to the trial.
        who: System Management
        what: Advise the IMO to reject the trial
        is: addDays(TrialAdviceRequestedOn(n), 5)
  "7A.4.4":
    title: The trial
    text: >-
      The trial runs for one month from a Trading Day that the IMO names. Seven days before it ends, Verve Energy says whether the
      unit is to return to the portfolio or to stand alone for good.
    source: Balancing Market draft rules of 2011, clause 7A.4.4
    readings:
      - The citation 7A.4.14(e) is read as 7A.4.4(d), and clause 7A.4.5's citation of paragraph (d)(i) as (c)(i).
      - >-
        The month ends as the same date of the next month begins its Trading Day, and the seven days are counted back from that
        date.
    inputs:
      TrialStartsOn(n in StandAloneNomination):
        about: The first Trading Day of the trial.
        type: date
    timelines:
      TrialEnds(n in StandAloneNomination):
        about: When the month's trial is over.
        who: Verve Energy
        what: End the trial of the Stand Alone Facility
        is: start(addMonths(TrialStartsOn(n), 1))
      StandAloneElectionDeadline(n in StandAloneNomination):
        about: The day by which Verve Energy must choose.
        who: Verve Energy
        what: Tell the IMO whether the unit is to stand alone for good
        is: addDays(date(TrialEnds(n)), -7)
  "7A.4.6":
    title: Standing alone for good
    text: >-
      If Verve Energy wants the unit to stand alone for good, the IMO asks System Management again. It accepts unless advised
      within five days to reject.
    source: Balancing Market draft rules of 2011, clause 7A.4.6
    inputs:
      PermanentAdviceRequestedOn(n in StandAloneNomination):
        about: When the IMO asked for advice on permanent status.
        type: date
    timelines:
      PermanentObjectionDeadline(n in StandAloneNomination):
        about: The last day to object to permanent status.
        who: System Management
        what: Advise the IMO to reject permanent status
        is: addDays(PermanentAdviceRequestedOn(n), 5)
