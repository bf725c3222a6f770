clauses:
  "3.18.5":
    title: Notice of an Outage Plan
    text: An Outage Plan of the kind in paragraph (a) goes to System Management a year or more ahead, subject to clause 3.18.5A.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 22(2)
    held: part
    readings:
      - >-
        The conditions of paragraph (a) are not printed, so whether a plan meets them is data. The note to clause 3.18.5A
        suggests an outage of more than a week.
    inputs:
      OutagePlanStart(o in OutagePlan):
        about: The day on which the outage is to start.
        type: date
      OutagePlanReceived(o in OutagePlan):
        about: When System Management received the plan.
        type: datetime
      OutagePlanNeedsYearNotice(o in OutagePlan):
        about: True for a plan to which paragraph (a) relates.
        type: boolean
    formulas:
      OutagePlanLodgedYearAhead(o in OutagePlan):
        about: True if the plan was received a year or more before the outage.
        is: date(OutagePlanReceived(o)) <= addYears(OutagePlanStart(o), -1)
    timelines:
      OutagePlanDue(o in OutagePlan):
        about: The last day for a plan that needs a year's notice; no value for any other.
        who: Market Participant or Network Operator
        what: Submit the Outage Plan to System Management
        is: if OutagePlanNeedsYearNotice(o) { addYears(OutagePlanStart(o), -1) } else { nil }
  "3.18.5A":
    title: Late Outage Plans
    text: >-
      A plan that needs a year's notice may be lodged late. It then ranks behind those that were in time, and among other late
      ones in order of receipt, with no priority over plans that need no such notice.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.18.5A
    readings:
      - Paragraph (a) asks for more than a year, while clause 3.18.5 accepts exactly a year. Exactly a year is in time.
    formulas:
      OutagePlanHasPriority(o in OutagePlan):
        about: True for a plan that needed a year's notice and gave it.
        is: OutagePlanNeedsYearNotice(o) and OutagePlanLodgedYearAhead(o)
      LateOutagePlanOrder(o in OutagePlan):
        about: The plan's place among late plans, from 1; no value for any other plan.
        unit: "1"
        is: rank(o in OutagePlan, OutagePlanNeedsYearNotice(o) and not OutagePlanLodgedYearAhead(o), by(OutagePlanReceived(o)))
  "3.19.2":
    title: Asking for Opportunistic Maintenance
    text: >-
      A request for an unscheduled outage is made between 06:00 and 10:00 on the Scheduling Day. It covers only the next Trading
      Day, and names the intervals wanted.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 23(1)
    readings:
      - >-
        The Scheduling Day is the calendar day before the Trading Day starts. Both times are on that date, although 06:00 is
        before a market day begins.
    timelines:
      OpportunisticMaintenanceOpens(d in TradingDay):
        about: The earliest time for a request.
        who: Market Participant or Network Operator
        what: Requests for Opportunistic Maintenance open
        is: at(SchedulingDay(d), "06:00")
      OpportunisticMaintenanceCloses(d in TradingDay):
        about: The latest time for a request.
        who: Market Participant or Network Operator
        what: Request any Opportunistic Maintenance for the Trading Day
        is: at(SchedulingDay(d), "10:00")
  "3.19.3A":
    title: Limits on Opportunistic Maintenance
    text: >-
      System Management may not let Opportunistic Maintenance start earlier than was asked, or approve it for a facility two
      Trading Days running. It may refuse a request made mainly to escape Reserve Capacity refunds.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 3.19.3A
    inputs:
      OpportunisticMaintenanceRequestedFrom(f in Facility, d in TradingDay):
        about: The start of the first interval that was asked for.
        type: datetime
      OpportunisticMaintenanceApprovedFrom(f in Facility, d in TradingDay):
        about: The start that System Management approved. Left out for a day with no approval.
        type: datetime
    formulas:
      OpportunisticMaintenanceStartValid(f in Facility, d in TradingDay):
        about: True unless maintenance was approved to start earlier than was asked.
        is: |
          not has(OpportunisticMaintenanceApprovedFrom(f, d))
            or OpportunisticMaintenanceApprovedFrom(f, d) >= OpportunisticMaintenanceRequestedFrom(f, d)
      OpportunisticMaintenanceNotRepeated(f in Facility, d in TradingDay):
        about: True unless maintenance was approved for both this day and the one before.
        is: not (has(OpportunisticMaintenanceApprovedFrom(f, d)) and has(OpportunisticMaintenanceApprovedFrom(f, prev(d))))
    checks:
      opportunistic-maintenance-start:
        submission: Records
        each: OpportunisticMaintenanceApprovedFrom(f, d)
        must: OpportunisticMaintenanceStartValid(f, d)
        limit: OpportunisticMaintenanceRequestedFrom(f, d)
        says: Opportunistic Maintenance may not start before the first interval that was requested.
      opportunistic-maintenance-consecutive-days:
        submission: Records
        each: OpportunisticMaintenanceApprovedFrom(f, d)
        must: OpportunisticMaintenanceNotRepeated(f, d)
        says: A facility may not have Opportunistic Maintenance on two Trading Days in a row.
  "3.19.12":
    title: Compensation for a changed outage
    text: >-
      A deferred or cancelled outage earns compensation only if its plan was lodged a year or more ahead, and only for the extra
      maintenance costs that the change directly caused.
    source: Government Gazette No. 171 of 2005, first Amending Rules, items 23(2) and 23(3)
    held: part
    readings:
      - Only these two limits are printed, so the result is the most that can be paid, and not the amount awarded.
    inputs:
      DirectExtraMaintenanceCost(o in OutagePlan):
        about: The extra maintenance cost directly caused by deferring or cancelling the outage.
        unit: $
    formulas:
      OutageCompensationLimit(o in OutagePlan):
        about: The most that may be paid for the change.
        unit: $
        is: if OutagePlanLodgedYearAhead(o) { DirectExtraMaintenanceCost(o) } else { 0 }
