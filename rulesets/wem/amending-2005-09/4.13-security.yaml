clauses:
  "4.13.10":
    title: Return of Reserve Capacity Security
    text: >-
      Unless clause 4.13.11 applies, the security is returned. A new Facility qualifies for an early return by meeting its whole
      obligation in one Trading Interval in which that obligation is above zero. A new Facility that does not waits until its
      obligations cease.
    source: Amending Rules of 3 September 2005, item 2(10) to (15)
    held: part
    readings:
      - >-
        Paragraph (a) and the dates in (b)(i) and (b)(ii) are not printed. Only the test in (b) and the date in (c) are
        calculated.
      - The whole obligation is read as sent out MWh equal to half of the obligation in MW, as in clause 4.13.11.
    inputs:
      ObligationsApplyFrom(f in Facility, y in CapacityYear):
        about: The first Trading Day of the Facility's obligations, under clause 4.1.26.
        type: date
      ObligationsCeaseFrom(f in Facility, y in CapacityYear):
        about: The first Trading Day without them, under clause 4.1.30.
        type: date
      IsNewFacility(f in Facility, y in CapacityYear):
        about: True if the Facility is new in the cycle for the year.
        type: boolean
    formulas:
      FullObligationMet(f in Facility, y in CapacityYear):
        about: True if the Facility met all of its obligation in at least one interval.
        is: |
          any(d in between(TradingDay, ObligationsApplyFrom(f, y), addDays(ObligationsCeaseFrom(f, y), -1)), t in TradingInterval(d),
              ReserveCapacityObligationQuantity(f, t) > 0,
              SentOutMeteredSchedule(f, t) >= ReserveCapacityObligationQuantity(f, t) * unit(0.5, "h"))
      SecurityHeldToEnd(f in Facility, y in CapacityYear):
        about: True for a new Facility that reached 90% of its obligation but never all of it.
        is: IsNewFacility(f, y) and SecurityTestPassed(f, y) and not FullObligationMet(f, y)
    timelines:
      HeldSecurityReturnDate(f in Facility, y in CapacityYear):
        who: IMO
        what: Return a Reserve Capacity Security that was held until the obligations ceased
        is: if SecurityHeldToEnd(f, y) { ObligationsCeaseFrom(f, y) } else { nil }
  "4.13.11":
    title: Loss of Reserve Capacity Security
    text: >-
      A Market Participant pays the IMO the whole amount of its security unless, in some Trading Interval with an obligation
      above zero, the Facility produces MWh of at least 90% of half that obligation. The IMO may draw on the security for the
      payment.
    source: Amending Rules of 3 September 2005, item 2(16) and (17)
    held: part
    readings:
      - No measure of output is named. Sent out energy is used.
      - The day from which obligations apply counts, and the day from which they cease does not.
    inputs:
      ObligationsApplyFrom(f in Facility, y in CapacityYear):
        about: The first Trading Day of the Facility's obligations, under clause 4.1.26.
        type: date
      ObligationsCeaseFrom(f in Facility, y in CapacityYear):
        about: The first Trading Day without them, under clause 4.1.30.
        type: date
      ReserveCapacitySecurity(f in Facility, y in CapacityYear):
        about: The security provided for the Facility, or zero if there is none.
        unit: $
    formulas:
      SecurityTestLevel(f in Facility, t in TradingInterval):
        about: The output that saves the security.
        unit: MWh
        is: 0.9 * ReserveCapacityObligationQuantity(f, t) * unit(0.5, "h")
      SecurityTestPassed(f in Facility, y in CapacityYear):
        about: True if the Facility reached that output in at least one interval.
        is: |
          any(d in between(TradingDay, ObligationsApplyFrom(f, y), addDays(ObligationsCeaseFrom(f, y), -1)), t in TradingInterval(d),
              ReserveCapacityObligationQuantity(f, t) > 0,
              SentOutMeteredSchedule(f, t) >= SecurityTestLevel(f, t))
      SecurityCompensation(f in Facility, y in CapacityYear):
        about: What the Market Participant pays the IMO as compensation to the market.
        unit: $
        is: if ReserveCapacitySecurity(f, y) == 0 or SecurityTestPassed(f, y) { 0 } else { ReserveCapacitySecurity(f, y) }
