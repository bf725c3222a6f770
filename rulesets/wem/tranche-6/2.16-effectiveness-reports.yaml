clauses:
  "2.16.13D":
    edit: true
    commences: tranche-6-gazettal
    source: "Tranche 6: Exposure Draft 1, proposed clause 2.16.13D"
    words:
      - {from: three years., to: "three years, the first time by 1 July 2025."}
    readings:
      - The copy has lost its mark-up. As the explanatory note says, only the date of the first report is new.
    timelines:
      FirstEffectivenessReportDue:
        about: The last day for the Coordinator's first report.
        who: Coordinator
        what: Give the Minister the first report on the effectiveness of the market
        is: date("2025-07-01")
