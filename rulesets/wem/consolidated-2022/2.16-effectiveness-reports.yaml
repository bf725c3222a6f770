clauses:
  "2.16.11":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, in which the Coordinator makes these reports under clause 2.16.13D.
  "2.16.13D":
    title: Reports on the market's effectiveness
    text: The Coordinator reports to the Minister on how well the market works at least once in three years.
    source: "Tranche 6: Exposure Draft 1, existing clause 2.16.13D"
    readings:
      - >-
        The three years have no stated start. They run from the day on which the last report was provided, 29 February giving
        28 February, with no move to a Business Day.
    inputs:
      EffectivenessReportProvided(r in EffectivenessReport):
        about: The day on which the report went to the Minister.
        type: date
    timelines:
      NextEffectivenessReportDue(r in EffectivenessReport):
        about: The last day for the report that follows this one.
        who: Coordinator
        what: Report to the Minister on the effectiveness of the market
        is: addYears(EffectivenessReportProvided(r), 3)
