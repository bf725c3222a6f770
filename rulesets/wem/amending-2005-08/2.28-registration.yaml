clauses:
  "2.28.6":
    title: Who must register as a Market Generator
    text: Whoever owns or runs connected generation of 10 MW or more has to register as a Market Generator, unless exempted.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 7(1)
    inputs:
      RatedCapacity(f in Facility):
        about: The generation system's rated capacity.
        unit: MW
      ConnectedToSWIS(f in Facility):
        about: True if it is electrically connected to the South West Interconnected System.
        type: boolean
    formulas:
      MustRegisterAsMarketGenerator(f in Facility):
        about: True if the generation system obliges its holder to register.
        is: ConnectedToSWIS(f) and RatedCapacity(f) >= 10 and not RegistrationExempt(f)
  "2.28.7":
    title: Who may register as a Market Generator
    text: Whoever owns or runs connected generation of at least 0.005 MW and under 10 MW may register as a Market Generator.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 7(1)
    formulas:
      MayRegisterAsMarketGenerator(f in Facility):
        about: True if registering is the holder's choice under this clause, so false from 10 MW.
        is: ConnectedToSWIS(f) and 0.005 <= RatedCapacity(f) < 10
  "2.28.8":
    title: Intending Market Generators
    text: Whoever plans to own or run generation of 0.005 MW or more that is or will be connected may register as a Market Generator.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 7(1)
    inputs:
      WillConnectToSWIS(f in Facility):
        about: True if a generation system that is not yet connected is going to be.
        type: boolean
    formulas:
      IntendingHolderMayRegister(f in Facility):
        about: True if someone who plans to hold the generation system may register.
        is: RatedCapacity(f) >= 0.005 and (ConnectedToSWIS(f) or WillConnectToSWIS(f))
  "2.28.16":
    title: Exemption from registering
    text: The IMO may excuse a person from having to register, on any conditions that it sees fit.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 7(2)
    inputs:
      RegistrationExempt(f in Facility):
        about: True if the IMO has excused the generation system's holder from registering.
        type: boolean
  "2.29.4":
    edit: true
    source: Government Gazette No. 171 of 2005, first Amending Rules, items 8(1) to 8(3)
    text: >-
      An Intermittent Generator of 0.005 MW or more is registered as a Non-Scheduled Generator. Any other generator is
      registered as a Scheduled Generator from 10 MW, or from 0.2 MW if its holder so chooses, and otherwise as a Non-Scheduled
      Generator from 0.005 MW.
    readings:
      - >-
        Paragraphs (a) and (b) appear only as fragments, and are read so as to fit (c) and (d). The choice in (c) is subject to
        clause 2.29.6, which is not printed and is taken to be met.
      - >-
        An Intermittent Generator is registered as a Non-Scheduled Generator. Data may give it either class; under the second,
        IsIntermittentGenerator marks it, and one that is not marked is taken not to be intermittent.
    inputs:
      RatedCapacity(f in Facility):
        about: The generation system's rated capacity.
        unit: MW
      IsIntermittentGenerator(f in Facility):
        about: True if the Facility's output cannot be scheduled, because it depends on wind, sun or the like.
        type: boolean
      ElectsScheduled(f in Facility):
        about: True if the holder of a generator under 10 MW chooses to register it as a Scheduled Generator.
        type: boolean
    functions:
      isIntermittent(f):
        about: Whether the Facility is an Intermittent Generator, by its class or as a Non-Scheduled Generator marked as one.
        is: |
          FacilityClass(f) == "Intermittent Generator"
            or (FacilityClass(f) == "Non-Scheduled Generator" and (IsIntermittentGenerator(f) ?? false))
    formulas:
      IntermittentRegistrationThreshold:
        about: The least rated capacity at which an Intermittent Generator is registered.
        unit: MW
        is: 0.005
      RequiredFacilityClass(f in Facility):
        about: The class in which the generation system is registered, or None if it is too small.
        type: text
        values: [Scheduled Generator, Non-Scheduled Generator, None]
        is: |
          if IsIntermittentGenerator(f) {
            if RatedCapacity(f) >= IntermittentRegistrationThreshold { "Non-Scheduled Generator" } else { "None" }
          }
          else if RatedCapacity(f) >= 10 { "Scheduled Generator" }
          else if RatedCapacity(f) >= 0.2 and ElectsScheduled(f) { "Scheduled Generator" }
          else if RatedCapacity(f) >= 0.005 { "Non-Scheduled Generator" }
          else { "None" }
  "2.29.11":
    title: One generator for an Intermittent Load
    text: Only one generation system may be registered to serve any one Intermittent Load.
    source: Government Gazette No. 171 of 2005, first Amending Rules, new clause 2.29.11
    note: Two generators behind one meter could not be told apart in settlement. Several units may be registered as one system.
    inputs:
      IntermittentLoadServed(f in Facility):
        about: The Intermittent Load that the generator is registered to serve. Left out if there is none.
        type: Facility
    formulas:
      SoleGeneratorForLoad(f in Facility):
        about: True unless another generator is registered to serve the same Intermittent Load.
        is: |
          not has(IntermittentLoadServed(f))
            or count(g in Facility, has(IntermittentLoadServed(g)) and IntermittentLoadServed(g) == IntermittentLoadServed(f)) == 1
    checks:
      one-generator-for-intermittent-load:
        submission: Records
        each: IntermittentLoadServed(f)
        must: SoleGeneratorForLoad(f)
        says: Only one generation system may be registered to serve an Intermittent Load.
  "2.31.4":
    title: Incomplete applications
    text: The IMO may ask an applicant for missing details. The application then counts as received when they arrive in full.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 10(1)
    inputs:
      ApplicationLodged(a in RegistrationApplication):
        about: The day on which the IMO first received the application.
        type: date
      ApplicationDetailsRequested(a in RegistrationApplication):
        about: True if the IMO asked for missing or inadequate details.
        type: boolean
      ApplicationDetailsCompleted(a in RegistrationApplication):
        about: The day on which those details arrived in full. Left out while they are awaited.
        type: date
    timelines:
      ApplicationDateOfReceipt(a in RegistrationApplication):
        about: The day on which the application counts as received; no value while details are awaited.
        who: IMO
        what: Treat the application for registration as received
        is: if ApplicationDetailsRequested(a) { ApplicationDetailsCompleted(a) ?? nil } else { ApplicationLodged(a) }
  "2.31.10":
    title: Time to decide on a registration
    text: >-
      The IMO decides on registering a Market Generator or a Market Customer within 20 Business Days of saying that it has the
      application.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 10(2)
    held: part
    readings:
      - Only paragraph (b) is printed, without the opening words. It is read as the deadline for deciding the application.
    inputs:
      ApplicationReceiptNotified(a in RegistrationApplication):
        about: The day on which the IMO confirmed receipt of an application to be a Market Generator or a Market Customer.
        type: date
    timelines:
      RegistrationDecisionDue(a in RegistrationApplication):
        about: The last day for the decision.
        who: IMO
        what: Decide the application to register as a Market Generator or a Market Customer
        is: addDays(ApplicationReceiptNotified(a), 20, BusinessDay)
