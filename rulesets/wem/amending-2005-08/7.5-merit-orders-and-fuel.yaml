clauses:
  "7.5.1":
    title: Sending the merit orders
    text: The IMO sends System Management the Dispatch Merit Orders and Fuel Declarations by 13:30 on the Scheduling Day.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.1
    timelines:
      MeritOrderDeliveryDeadline(d in TradingDay):
        about: When they must reach System Management.
        who: IMO
        what: Send the merit orders and Fuel Declarations to System Management
        is: at(SchedulingDay(d), "13:30")
  "7.5.2":
    title: Confirming receipt
    text: System Management confirms them within five minutes of their arrival.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.2
    readings:
      - If no time of arrival is given, they are taken to arrive when they are due.
    inputs:
      MeritOrdersReceivedAt(d in TradingDay):
        about: When the merit orders reached System Management.
        type: datetime
    timelines:
      MeritOrderConfirmationDeadline(d in TradingDay):
        about: When receipt must be confirmed.
        who: System Management
        what: Confirm receipt of the merit orders and Fuel Declarations
        is: addMinutes(MeritOrdersReceivedAt(d) ?? MeritOrderDeliveryDeadline(d), 5)
  "7.5.3":
    title: Following up
    text: >-
      If five minutes pass from sending without a confirmation, the IMO contacts System Management and, if need be, sends them
      another way.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.3
    readings:
      - The clause speaks of a Trading Week where its neighbours are daily. It is read as a Trading Day.
      - If no time of sending is given, they are taken to be sent when they are due.
    inputs:
      MeritOrdersSentAt(d in TradingDay):
        about: When the IMO sent the merit orders.
        type: datetime
    timelines:
      MeritOrderFollowUpTime(d in TradingDay):
        about: When the IMO must follow up.
        who: IMO
        what: Contact System Management if receipt is not confirmed
        is: addMinutes(MeritOrdersSentAt(d) ?? MeritOrderDeliveryDeadline(d), 5)
  "7.5.4":
    title: Notice of a change of fuel
    text: >-
      A participant other than Western Power may give notice that a Scheduled Generator will change fuel for a run of intervals.
      It may do so from 13:30 on the Scheduling Day until 30 minutes before the first of them.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.4
    inputs:
      FuelNoticeFacility(n in FuelNotice):
        about: The generator that will change fuel.
        type: Facility
      FuelNoticeGivenAt(n in FuelNotice):
        about: When the notice was given.
        type: datetime
      FuelNoticeFirstInterval(n in FuelNotice):
        about: The first interval on the new fuel.
        type: TradingInterval
      FuelNoticeLastInterval(n in FuelNotice):
        about: The last interval on the new fuel.
        type: TradingInterval
      FuelNoticeToLiquid(n in FuelNotice):
        about: True for a change to liquid fuel, and false for a change from it.
        type: boolean
    formulas:
      FuelNoticeTimely(n in FuelNotice):
        about: True if the notice was given while it could be.
        type: boolean
        is: |
          let t = FuelNoticeFirstInterval(n);
          FuelNoticeOpens(TradingDay(t)) <= FuelNoticeGivenAt(n) <= FuelNoticeCloses(t)
      FuelNoticeConforms(n in FuelNotice):
        about: True for a timely notice, within one Trading Day, about a Scheduled Generator that is not Western Power's.
        type: boolean
        is: |
          let f = FuelNoticeFacility(n);
          FuelNoticeTimely(n) and TradingDay(FuelNoticeFirstInterval(n)) == TradingDay(FuelNoticeLastInterval(n))
          and FacilityClass(f) == "Scheduled Generator" and not IsVerveEnergy(Owner(f))
    timelines:
      FuelNoticeOpens(d in TradingDay):
        about: The earliest time for a notice.
        who: Market Participant
        what: May start to give notice of a change of fuel
        is: at(SchedulingDay(d), "13:30")
      FuelNoticeCloses(t in TradingInterval):
        about: The last time for a notice that starts with the interval.
        who: Market Participant
        what: Give notice of a change of fuel
        is: addMinutes(start(t), -30)
    checks:
      fuel-notice-timely:
        submission: Records
        each: FuelNoticeGivenAt(n)
        must: FuelNoticeTimely(n)
        says: A fuel notice must be given between 13:30 on the Scheduling Day and 30 minutes before its first interval.
      fuel-notice-conforms:
        submission: Records
        each: FuelNoticeFacility(n)
        when: FuelNoticeTimely(n)
        must: FuelNoticeConforms(n)
        says: A fuel notice must stay within one Trading Day, and be for a Scheduled Generator that is not Western Power's.
  "7.5.5":
    title: Grounds for a change of fuel
    text: A generator may change to liquid fuel only on losing its other supply, and change back only on gaining a new one.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.5
    inputs:
      FuelNoticeReason(n in FuelNotice):
        about: What happened to the supply of non-liquid fuel.
        type: text
        values: [Supply Lost, Supply Obtained, Other]
    formulas:
      FuelNoticeJustified(n in FuelNotice):
        about: True if the notice has the ground that its direction needs.
        type: boolean
        is: if FuelNoticeToLiquid(n) { FuelNoticeReason(n) == "Supply Lost" } else { FuelNoticeReason(n) == "Supply Obtained" }
    checks:
      fuel-notice-ground:
        submission: Records
        for: n in FuelNotice
        given: [FuelNoticeToLiquid, FuelNoticeReason]
        must: FuelNoticeJustified(n)
        says: A change of fuel may be notified only on losing or regaining the supply of non-liquid fuel.
  "7.5.7":
    title: The fuel assumed in dispatch
    text: System Management assumes the fuel in the Fuel Declaration, unless the latest proper notice for the interval differs.
    source: Government Gazette No. 171 of 2005, first Amending Rules, clause 7.5.7
    readings:
      - >-
        A notice that does not meet clause 7.5.4, such as a late one, is passed over. One that lacks the ground in clause 7.5.5
        still counts, because the comment treats that as a breach to be penalised.
    inputs:
      DeclaredLiquidFuel(f in Facility, t in TradingInterval):
        about: True if the Fuel Declaration has the Facility on liquid fuel.
        type: boolean
    formulas:
      AssumedLiquidFuel(f in Facility, t in TradingInterval):
        about: True if the Facility is dispatched as running on liquid fuel.
        type: boolean
        is: |
          last(n in FuelNotice,
            FuelNoticeFacility(n) == f and FuelNoticeFirstInterval(n) <= t <= FuelNoticeLastInterval(n) and FuelNoticeConforms(n),
            FuelNoticeToLiquid(n), by(FuelNoticeGivenAt(n))) ?? DeclaredLiquidFuel(f, t)
