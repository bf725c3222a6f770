clauses:
  "4.14.1":
    title: Trade declarations
    text: >-
      By the time in clause 4.1.14, a holder of Certified Reserve Capacity makes a declaration, to 0.1 MW, for each Facility. A
      Load with blocks in different Availability Classes declares each block.
    source: Amending Rules of 3 September 2005, item 3
    held: part
    readings:
      - >-
        Clause 4.1.14 and the items to be declared are not printed. The time is data, and a Facility that is declared whole is
        one CapacityBlock.
    inputs:
      DeclaredTradeQuantity(k in CapacityBlock, y in CapacityYear):
        about: A quantity in the trade declaration for the Facility or block.
        unit: MW
      TradeDeclarationLodged(k in CapacityBlock, y in CapacityYear):
        about: When that declaration reached the IMO.
        type: datetime
      TradeDeclarationTime(y in CapacityYear):
        about: The time that clause 4.1.14 sets in the cycle for the year.
        type: datetime
    formulas:
      TradeDeclarationValid(k in CapacityBlock, y in CapacityYear):
        about: True if the declaration is in tenths of a MW and on time.
        is: |
          round(DeclaredTradeQuantity(k, y), 1) == DeclaredTradeQuantity(k, y)
          and TradeDeclarationLodged(k, y) <= TradeDeclarationDeadline(y)
    timelines:
      TradeDeclarationDeadline(y in CapacityYear):
        who: Market Participant
        what: Declare how Certified Reserve Capacity will be traded
        is: TradeDeclarationTime(y)
    checks:
      trade-declaration:
        submission: Records
        for: k in CapacityBlock, y in CapacityYear
        given: [DeclaredTradeQuantity, TradeDeclarationLodged]
        must: TradeDeclarationValid(k, y)
        says: A trade declaration must be in tenths of a MW and lodged by the time in clause 4.1.14.
  "4.18.2":
    title: Price of a Reserve Capacity Offer
    text: >-
      An offer's price, in dollars for each MW for a year, is in whole cents and lies between zero and the Maximum Reserve
      Capacity Price.
    source: Amending Rules of 3 September 2005, item 4
    held: part
    readings:
      - Both ends of the range are allowed. Step 8A of Appendix 3 expects offers at zero.
    inputs:
      CapacityOfferPrice(o in CapacityOffer, y in CapacityYear):
        about: The price of a Reserve Capacity Offer.
        unit: $/MW/year
      MaximumReserveCapacityPrice(y in CapacityYear):
        about: The highest price allowed in the auction.
        unit: $/MW/year
    formulas:
      CapacityOfferPriceValid(o in CapacityOffer, y in CapacityYear):
        about: True if the offer's price is allowed.
        is: |
          if CapacityOfferMade(o, y) { CapacityOfferPriceInRange(o, y) and CapacityOfferPriceInCents(o, y) } else { nil }
      CapacityOfferPriceInRange(o in CapacityOffer, y in CapacityYear):
        about: True if the price is from zero to the Maximum Reserve Capacity Price.
        is: if CapacityOfferMade(o, y) { 0 <= CapacityOfferPrice(o, y) <= MaximumReserveCapacityPrice(y) } else { nil }
      CapacityOfferPriceInCents(o in CapacityOffer, y in CapacityYear):
        about: True if the price is in whole cents.
        is: if CapacityOfferMade(o, y) { round(CapacityOfferPrice(o, y), 2) == CapacityOfferPrice(o, y) } else { nil }
    checks:
      capacity-offer-price-range:
        submission: ReserveCapacityOffer
        each: CapacityOfferPrice(o, y)
        must: CapacityOfferPriceInRange(o, y)
        limit: |
          CapacityOfferPrice(o, y) < 0 ? 0 : MaximumReserveCapacityPrice(y)
        says: The price must be from zero to the Maximum Reserve Capacity Price.
      capacity-offer-price-cents:
        submission: ReserveCapacityOffer
        each: CapacityOfferPrice(o, y)
        must: CapacityOfferPriceInCents(o, y)
        says: The price must be in whole cents.
      capacity-offer-has-price:
        submission: ReserveCapacityOffer
        for: o in CapacityOffer, y in CapacityYear
        must: has(CapacityOfferPrice(o, y))
        says: An offer needs a price.
