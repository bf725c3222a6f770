clauses:
  "2.30A.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "2.30A.2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "2.30A.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "2.30A.4":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "2.30A.5":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.10.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.10.2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.13.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.13.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.13.3A":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.13.3B":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.13.3C":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.14.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.14.2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.14.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.18.11A":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.22.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.22.2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "3.22.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "7.2.3A":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "9.9.1":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "9.9.1A":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "9.9.2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "9.9.3":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "9.9.4":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
  "Appendix 2":
    repealed: true
    note: Inferred from the Tranche 6 exposure draft, which has Essential System Services and no Ancillary Services.
