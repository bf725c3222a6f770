clauses:
  Appendix 3:
    title: Reserve Capacity Auction and trade methodology
    text: >-
      Offers are accepted class by class. What one Availability Class has beyond its requirement counts towards the next, except
      that the first and fifth classes pass on nothing. Tied offers are ranked when taking all but one would exceed the
      requirement of all classes together. Facilities that are operating or being built go first, and the last tie-break is the
      order of certification.
    source: Wholesale Electricity Market Rules, Appendix 3, as quoted in the Amending Rules of 26 August and 3 September 2005
    held: part
    readings:
      - Steps 1 to 10, the table of parameters and the middle tie-breaks are not printed. X[a] and Q[a] are therefore data.
      - The text does not say what Y[a] is when there is no excess. It is taken to be zero.
      - Fixing Y[1] at zero loses any surplus in class 1. That is applied as made, until the Amending Rules of 3 September 2005.
      - An offer or trade belongs to the Capacity Years for which the data says anything of it.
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
      CapacityOfferPrice(o in CapacityOffer, y in CapacityYear):
        about: The price of a Reserve Capacity Offer.
        unit: $/MW/year
      CapacityOfferQuantity(o in CapacityOffer, y in CapacityYear):
        about: The capacity in the offer.
        unit: MW
      CapacityOfferSelected(o in CapacityOffer, y in CapacityYear):
        about: True if the offer has been accepted by the end of Step 8.
        type: boolean
      CapacityOfferStatus(o in CapacityOffer, y in CapacityYear):
        about: How far the offered facility has got.
        type: text
        values: [Operating, Under Construction, Proposed]
      CapacityOfferCertified(o in CapacityOffer, y in CapacityYear):
        about: When the offered capacity was certified.
        type: datetime
      BilateralTradeStatus(b in BilateralTrade, y in CapacityYear):
        about: How far the facility behind the trade has got.
        type: text
        values: [Operating, Under Construction, Proposed]
    formulas:
      PrecedingAvailabilityClass(a in AvailabilityClass):
        about: The class numbered one lower. Class 1 has none.
        type: AvailabilityClass
        is: |
          if AvailabilityRank(a) == 1 { nil }
          else { first(b in AvailabilityClass, AvailabilityRank(b) == AvailabilityRank(a) - 1, b) }
      AvailabilityClassSurplus(a in AvailabilityClass, y in CapacityYear):
        about: Y[a], the capacity left over once the class's requirement is met.
        unit: MW
        is: |
          if AvailabilityRank(a) in [1, 5] { 0 }
          else {
            max(0, AvailabilityClassCovered(a, y) + AvailabilityClassSurplus(PrecedingAvailabilityClass(a), y)
                   - AvailabilityClassRequirement(a, y))
          }
      TieBreakRequirement(a in AvailabilityClass, y in CapacityYear):
        about: The requirement against which tied offers in the class are tested.
        unit: MW
        is: sum(b in AvailabilityClass, AvailabilityClassRequirement(b, y))
      CapacityOfferMade(o in CapacityOffer, y in CapacityYear):
        about: True if the offer is in the auction for the year.
        is: |
          has(CapacityOfferPrice(o, y)) or has(CapacityOfferQuantity(o, y)) or has(CapacityOfferSelected(o, y))
          or has(CapacityOfferStatus(o, y)) or has(CapacityOfferCertified(o, y))
      CapacityOfferPreferredInTie(o in CapacityOffer, y in CapacityYear):
        about: True if the first tie-break favours the offer.
        is: if CapacityOfferMade(o, y) { CapacityOfferStatus(o, y) in ["Operating", "Under Construction"] } else { nil }
      BilateralTradePreferredInTie(b in BilateralTrade, y in CapacityYear):
        about: True if the first tie-break favours the trade.
        is: if has(BilateralTradeStatus(b, y)) { BilateralTradeStatus(b, y) in ["Operating", "Under Construction"] } else { nil }
      CapacityOfferCertificationOrder(o in CapacityOffer, y in CapacityYear):
        about: The offer's place under the last tie-break.
        unit: "1"
        is: rank(o in CapacityOffer, CapacityOfferMade(o, y), by(CapacityOfferCertified(o, y)))
