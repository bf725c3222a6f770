# Clause 2.29.4 registers an Intermittent Generator as a Non-Scheduled Generator, so data may class it either way.
tests:
  - name: A Non-Scheduled Generator marked as intermittent is sized for reserve by its monthly average
    source: Worked independently. Twice the average of 20 for the wind farms, and twice the reading of 70 for the others.
    on: [amending-2005-08, consolidated-2011-03, prc-2010-27]
    data:
      - |
        Facility,FacilityClass
        CLASSED,Intermittent Generator
        MARKED,Non-Scheduled Generator
        LANDFILL,Non-Scheduled Generator
        UNMARKED,Non-Scheduled Generator
    given:
      IsIntermittentGenerator(MARKED): true
      IsIntermittentGenerator(LANDFILL): false
    set: {SpinningReserveExempt: false, MonthlyAverageMeterReading: 20, SentOutMeteredSchedule: 70}
    expect:
      ApplicableCapacity(CLASSED, 2011-06-01T12:00): 40
      ApplicableCapacity(MARKED, 2011-06-01T12:00): 40
      ApplicableCapacity(LANDFILL, 2011-06-01T12:00): 140
      ApplicableCapacity(UNMARKED, 2011-06-01T12:00): 140
  - name: It pays for Frequency Keeping under the proposal
    source: Worked independently. June has 1440 intervals, and only the wind farm's 3 MWh in each counts.
    on: prc-2010-27
    data:
      - |
        Facility,Owner,FacilityClass,IsIntermittentGenerator,FrequencyKeepingExempt,MeteredSchedule
        WIND,GREEN,Non-Scheduled Generator,true,false,3
        LANDFILL,GREEN,Non-Scheduled Generator,false,false,2
    expect:
      MS_IG(GREEN, 2011-06): 4320
  - name: It is certified at its Relevant Level, free of the cap on stated capacity
    source: Worked independently. The landfill unit is held to its stated 4 + 1 MW.
    on: [amending-2005-08, consolidated-2011-07]
    data:
      - |
        Facility,FacilityClass,IsIntermittentGenerator,RelevantLevel,GuaranteedCapacity,AdditionalCapacity,YetToEnterService
        WIND,Non-Scheduled Generator,true,12.3,4,1,false
        LANDFILL,Non-Scheduled Generator,false,12.3,4,1,false
    expect:
      AssessedCapacity(WIND, 2009-10-01): 12.3
      CertifiedRelevantLevel(WIND, 2009-10-01): 12.3
      CertifiedRelevantLevel(LANDFILL, 2009-10-01): 5
