clauses:
  Appendix 3:
    edit: true
    text: >-
      One method both screens bilateral trades and runs the auction. Offers are accepted class by class. What one Availability
      Class has beyond its requirement counts towards the next, starting with the first. Trades from facilities that are
      operating or being built are accepted at once. Tied offers are ranked when taking all but one would exceed the requirement
      of their class. In the auction, facilities that are operating or being built go first, and the last tie-break is the order
      of certification. The dearest accepted offer sets the price, and at a price of zero all zero-priced offers are accepted.
      If the price is above zero and over 100 MW too much is scheduled, the IMO swaps offers to cut their total value as far as
      it can, without making or worsening a shortfall or shutting out plant that exists or is being built.
    source: Amending Rules of 3 September 2005, item 7
    removes: [BilateralTradePreferredInTie]
    readings:
      - The offers accepted by the end of Step 8 are data. If there are none, Step 8A gives no price.
      - >-
        The exchange is a search with no tie-break, over shortfalls that are not defined. Only whether it comes into question is
        calculated.
    inputs:
      AvailabilityRank(a in AvailabilityClass):
        about: The number of the Availability Class, with 1 the most available.
        unit: "1"
      AvailabilityClassCovered(a in AvailabilityClass, y in CapacityYear):
        about: X[a], the capacity accepted in the class.
        unit: MW
      AvailabilityClassRequirement(a in AvailabilityClass, y in CapacityYear):
        about: Q[a], the capacity required of the class.
        unit: MW
      BilateralTradeStatus(b in BilateralTrade, y in CapacityYear):
        about: How far the facility behind the trade has got.
        type: text
        values: [Operating, Under Construction, Proposed]
      CapacityOfferSelected(o in CapacityOffer, y in CapacityYear):
        about: True if the offer has been accepted by the end of Step 8.
        type: boolean
      CapacityOfferPrice(o in CapacityOffer, y in CapacityYear):
        about: The price of a Reserve Capacity Offer.
        unit: $/MW/year
      CapacityOfferQuantity(o in CapacityOffer, y in CapacityYear):
        about: The capacity in the offer.
        unit: MW
      ReserveCapacityAuctionRequirement(y in CapacityYear):
        about: The capacity that the auction seeks.
        unit: MW
    formulas:
      AvailabilityClassSurplus(a in AvailabilityClass, y in CapacityYear):
        about: Y[a], the capacity left over once the class's requirement is met.
        unit: MW
        is: |
          let carried = if AvailabilityRank(a) == 1 { 0 } else { AvailabilityClassSurplus(PrecedingAvailabilityClass(a), y) };
          max(0, AvailabilityClassCovered(a, y) + carried - AvailabilityClassRequirement(a, y))
      TieBreakRequirement(a in AvailabilityClass, y in CapacityYear):
        about: The requirement against which tied offers in the class are tested.
        unit: MW
        is: AvailabilityClassRequirement(a, y)
      BilateralTradeAcceptedFirst(b in BilateralTrade, y in CapacityYear):
        about: True if Step 2A accepts the trade.
        is: if has(BilateralTradeStatus(b, y)) { BilateralTradeStatus(b, y) in ["Operating", "Under Construction"] } else { nil }
      ReserveCapacityAuctionPrice(y in CapacityYear):
        about: The Reserve Capacity Price that Step 8A sets.
        unit: $/MW/year
        is: max(o in CapacityOffer, CapacityOfferMade(o, y) and CapacityOfferSelected(o, y), CapacityOfferPrice(o, y)) ?? nil
      CapacityOfferAccepted(o in CapacityOffer, y in CapacityYear):
        about: True if the offer stands accepted after Step 8A.
        is: |
          if not CapacityOfferMade(o, y) { nil }
          else {
            CapacityOfferSelected(o, y)
            or (has(ReserveCapacityAuctionPrice(y)) and ReserveCapacityAuctionPrice(y) == 0 and CapacityOfferPrice(o, y) == 0)
          }
      CapacityScheduledInAuction(y in CapacityYear):
        about: The capacity of the accepted offers, before any exchange.
        unit: MW
        is: sum(o in CapacityOffer, CapacityOfferMade(o, y) and CapacityOfferAccepted(o, y), CapacityOfferQuantity(o, y))
      CapacityExchangeConsidered(y in CapacityYear):
        about: True if the first two conditions for an exchange of offers hold.
        is: |
          has(ReserveCapacityAuctionPrice(y)) and ReserveCapacityAuctionPrice(y) > 0
          and CapacityScheduledInAuction(y) - ReserveCapacityAuctionRequirement(y) > 100
