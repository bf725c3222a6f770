submissions:
  BilateralSubmission:
    title: Bilateral Submission
    about: A seller's contracted energy for a Trading Day, with each buyer's share of it.
    sample: submissions/bilateral-submission.yaml
    fields:
      participant: Participant
      trading_day: TradingDay
      received_at: BilateralSubmissionReceivedAt
      intervals:
        interval: TradingInterval
        entries:
          entry: Entry
          party: BilateralParty
          quantity: BilateralQuantity

  STEMSubmission:
    title: STEM Submission
    about: A participant's supply and demand curves for a Trading Day, with its declarations.
    sample: submissions/stem-submission.yaml
    fields:
      participant: Participant
      trading_day: TradingDay
      received_at: STEMSubmissionReceivedAt
      intervals:
        interval: TradingInterval
        lowest_price: ParticipantIntervalMinimumSTEMPrice
        highest_price: ParticipantIntervalMaximumSTEMPrice
        ancillary_non_liquid: AncillaryDeclarationNonLiquid
        ancillary_liquid: AncillaryDeclarationLiquid
        facilities:
          facility: Facility
          liquid_fuel: DeclaredLiquidFuel
          unavailable: AvailabilityDeclaration
        supply:
          pair: Pair
          price: PortfolioSupplyPrice
          quantity: PortfolioSupplyQuantity
        demand:
          pair: Pair
          price: PortfolioDemandPrice
          quantity: PortfolioDemandQuantity

  ResourcePlan:
    title: Resource Plan
    about: How a participant's facilities will meet its Net Contract Position on a Trading Day.
    sample: submissions/resource-plan.yaml
    fields:
      participant: Participant
      trading_day: TradingDay
      intervals:
        interval: TradingInterval
        demand: ResourcePlanDemand
        shortfall: ResourcePlanShortfall
        facilities:
          facility: Facility
          energy: ResourcePlanQuantity
          synchronised: PlannedSynchronised
          target: ResourcePlanTarget
          ramp_rate_limit: RampRateLimit

  BalancingSubmission:
    title: Balancing Submission
    about: A Facility's prices and quantities for the Balancing Market.
    sample: submissions/balancing-submission.yaml
    may_be_empty: [FuelNotice]
    fields:
      facility: Facility
      submitted_at: BalancingSubmittedAt
      intervals:
        interval: TradingInterval
        late_reason: LateSubmissionReason
        pairs:
          pair: Pair
          price: BalancingPairPrice
          quantity: BalancingPairQuantity

  ReserveCapacityOffer:
    title: Reserve Capacity Offer
    about: Offers into the Reserve Capacity Auction for a Capacity Year.
    sample: submissions/reserve-capacity-offer.yaml
    fields:
      capacity_year: CapacityYear
      offers:
        offer: CapacityOffer
        price: CapacityOfferPrice
        quantity: CapacityOfferQuantity

  Records:
    title: Set of Records
    about: >-
      Any other application, notice, instruction or standing data that a clause puts conditions on. Each term that it gives
      sets off the checks on that term.
    sample: submissions/records.yaml
    may_be_empty: [FuelNotice]
