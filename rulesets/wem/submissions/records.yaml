# To check this: inforce validate THIS-FILE --sample
# The keys are the names of dimensions and terms. A list may have any name.
submission: Records
maintenance:
  - Facility: KARRI_G1
    TradingDay: 2011-08-09
    OpportunisticMaintenanceRequestedFrom: 2011-08-09T10:00
    OpportunisticMaintenanceApprovedFrom: 2011-08-09T10:30
applications:
  - Facility: KARRI_G1
    CapacityYear: 2011-10-01
    ClaimsAlternativeFuel: true
    AlternativeFuelHours: 14
