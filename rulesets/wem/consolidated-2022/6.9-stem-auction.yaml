clauses:
  "6.9.2":
    title: Net Bilateral Position
    text: >-
      A participant's Net Bilateral Position is the total of its sales and purchases in everyone's Bilateral Submissions, or
      zero if none names it.
    source: Wholesale Electricity Market Rules, clause 6.9.2, as shown in Tranche 6 Exposure Draft 1
    functions:
      isBilateralEntryFor(party, seller, t, e):
        about: True if the seller's entry names the party. An entry that is only half given stops the run.
        is: (has(BilateralQuantity(seller, t, e)) or has(BilateralParty(seller, t, e))) and BilateralParty(seller, t, e) == party
    formulas:
      NetBilateralPosition(p in Participant, t in TradingInterval):
        about: The Participant's net sale under bilateral contracts.
        unit: MWh
        is: |
          sum(seller in Participant, e in Entry, isBilateralEntryFor(p, seller, t, e), BilateralQuantity(seller, t, e))

  "6.9.4":
    title: Participants with no STEM Submission
    text: No STEM Bids or STEM Offers are determined for a participant that has no STEM Submission for the Trading Interval.
    source: Wholesale Electricity Market Rules, clause 6.9.4, as shown in Tranche 6 Exposure Draft 1
    readings:
      - Unless the data says otherwise, a submission is held if either portfolio curve has a pair, even one of zero quantity.
    formulas:
      STEMSubmissionExists(p in Participant, t in TradingInterval):
        about: True if the Participant has a STEM Submission for the Trading Interval.
        type: boolean
        is: SupplyCurvePairCount(p, t) > 0 or DemandCurvePairCount(p, t) > 0
      InSTEMAuction(p in Participant, t in TradingInterval):
        about: True if bids and offers are determined for the Participant.
        type: boolean
        is: STEMSubmissionExists(p, t)

  "6.9.5":
    title: The aggregate bid curve
    text: >-
      The bid curve shows how much all participants would buy at each price within the market's limits. It falls to zero at the
      Alternative Maximum STEM Price.
    source: Wholesale Electricity Market Rules, clause 6.9.5, as shown in Tranche 6 Exposure Draft 1
    readings:
      - A bid supplied above that price therefore counts as made at it.
    functions:
      bidCurvePrice(price):
        about: Where a bid lies on the aggregate curve.
        is: min(price, AlternativeMaximumSTEMPrice)
    formulas:
      AggregateSTEMBidQuantity(t in TradingInterval):
        about: All STEM Bids together.
        unit: MWh
        is: sum(p in Participant, TotalSTEMBidQuantity(p, t))
      MinimumAggregateSTEMBid(t in TradingInterval, l in PriceLevel):
        about: The least that all participants would buy at a price.
        unit: MWh
        is: |
          sum(p in Participant, k in Pair, has(STEMBidPrice(p, t, k)) and bidCurvePrice(STEMBidPrice(p, t, k)) > LevelPrice(l),
            STEMBidQuantity(p, t, k))
      MaximumAggregateSTEMBid(t in TradingInterval, l in PriceLevel):
        about: The most that all participants would buy at a price.
        unit: MWh
        is: |
          sum(p in Participant, k in Pair, has(STEMBidPrice(p, t, k)) and bidCurvePrice(STEMBidPrice(p, t, k)) >= LevelPrice(l),
            STEMBidQuantity(p, t, k))

  "6.9.6":
    title: The aggregate offer curve
    text: >-
      The offer curve shows how much all participants would sell at each price within the market's limits. It rises from zero at
      the Minimum STEM Price.
    source: Wholesale Electricity Market Rules, clause 6.9.6, as shown in Tranche 6 Exposure Draft 1
    readings:
      - An offer supplied below that price therefore counts as made at it.
    functions:
      offerCurvePrice(price):
        about: Where an offer lies on the aggregate curve.
        is: max(price, MinimumSTEMPrice)
    formulas:
      AggregateSTEMOfferQuantity(t in TradingInterval):
        about: All STEM Offers together.
        unit: MWh
        is: sum(p in Participant, TotalSTEMOfferQuantity(p, t))
      MinimumAggregateSTEMOffer(t in TradingInterval, l in PriceLevel):
        about: The least that all participants would sell at a price.
        unit: MWh
        is: |
          sum(p in Participant, k in Pair, has(STEMOfferPrice(p, t, k)) and offerCurvePrice(STEMOfferPrice(p, t, k)) < LevelPrice(l),
            STEMOfferQuantity(p, t, k))
      MaximumAggregateSTEMOffer(t in TradingInterval, l in PriceLevel):
        about: The most that all participants would sell at a price.
        unit: MWh
        is: |
          sum(p in Participant, k in Pair, has(STEMOfferPrice(p, t, k)) and offerCurvePrice(STEMOfferPrice(p, t, k)) <= LevelPrice(l),
            STEMOfferQuantity(p, t, k))

  "6.9.7":
    title: STEM Clearing Price
    text: The STEM Clearing Price is the lowest price at which the offer and bid curves meet.
    source: Wholesale Electricity Market Rules, clause 6.9.7, as shown in Tranche 6 Exposure Draft 1
    readings:
      - With no bids the curves meet at every price up to the first offer, so the price is the Minimum STEM Price.
      - >-
        If they meet only at zero quantity, the price is that of the highest bid. The example to clause 6.9.8 in the 2005
        gazette says the same, though its figures are missing.
    functions:
      isSTEMPair(p, t, side, k):
        about: True if either half of a pair is given, so that a missing half stops the auction.
        is: has(STEMPairPrice(p, t, side, k)) or has(STEMPairQuantity(p, t, side, k))
    formulas:
      STEMPairPrice(p in Participant, t in TradingInterval, side in STEMSide, k in Pair):
        about: The price of a bid or an offer.
        unit: $/MWh
        is: if side == "Bid" { STEMBidPrice(p, t, k) } else { STEMOfferPrice(p, t, k) }
      STEMPairQuantity(p in Participant, t in TradingInterval, side in STEMSide, k in Pair):
        about: The quantity of a bid or an offer; none if it is negative, which stops the auction.
        unit: MWh
        is: |
          let quantity = if side == "Bid" { STEMBidQuantity(p, t, k) } else { STEMOfferQuantity(p, t, k) };
          if (quantity ?? 0) < 0 { nil } else { quantity }
      STEMClearingPrice(t in TradingInterval):
        about: The price at which the STEM Auction clears.
        unit: $/MWh
        is: |
          // As the price rises past a pair, an offer joins supply or a bid leaves demand. Either narrows the gap by its quantity.
          // The gap starts as all the bids, so one pass up the merged list finds where it closes.
          if not STEMAuctionHeld(t) { nil }
          else if AggregateSTEMBidQuantity(t) == 0 { MinimumSTEMPrice }
          else {
            bidCurvePrice(offerCurvePrice(
              min(p in Participant, side in STEMSide, k in Pair,
                has(STEMPairPrice(p, t, side, k))
                  and running(p in Participant, side in STEMSide, k in Pair, isSTEMPair(p, t, side, k),
                    STEMPairQuantity(p, t, side, k), by(STEMPairPrice(p, t, side, k))) >= AggregateSTEMBidQuantity(t),
                STEMPairPrice(p, t, side, k))))
          }

  "6.9.8":
    title: STEM Clearing Quantity
    text: The STEM Clearing Quantity is the greatest quantity at which the offer and bid curves meet.
    source: Wholesale Electricity Market Rules, clause 6.9.8, as shown in Tranche 6 Exposure Draft 1
    formulas:
      STEMClearingQuantity(t in TradingInterval):
        about: The energy traded in the STEM Auction.
        unit: MWh
        is: |
          if STEMAuctionHeld(t) {
            min(sum(p in Participant, STEMBidsAbovePrice(p, t) + STEMBidsAtPrice(p, t)),
              sum(p in Participant, STEMOffersBelowPrice(p, t) + STEMOffersAtPrice(p, t)))
          } else { 0 }

  "6.9.9":
    title: Bids above the clearing price
    text: Every bid priced above the STEM Clearing Price is scheduled in full.
    source: Wholesale Electricity Market Rules, clause 6.9.9, as shown in Tranche 6 Exposure Draft 1
    formulas:
      STEMBidsAbovePrice(p in Participant, t in TradingInterval):
        about: The Participant's bids above the clearing price; none if the auction was suspended.
        unit: MWh
        is: |
          if STEMAuctionHeld(t) {
            sum(k in Pair, has(STEMBidPrice(p, t, k)) and bidCurvePrice(STEMBidPrice(p, t, k)) > STEMClearingPrice(t), STEMBidQuantity(p, t, k))
          } else { nil }

  "6.9.10":
    title: Bids at the clearing price
    text: Bids priced at the STEM Clearing Price share what is left of the clearing quantity, in proportion to their size.
    source: Wholesale Electricity Market Rules, clause 6.9.10, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        The clause schedules "up to" the share and gives no rounding. Exactly the share is scheduled, unrounded. With no bid at
        the price there is nothing to divide.
    formulas:
      STEMBidsAtPrice(p in Participant, t in TradingInterval):
        about: The Participant's bids at the clearing price; none if the auction was suspended.
        unit: MWh
        is: |
          if STEMAuctionHeld(t) {
            sum(k in Pair, has(STEMBidPrice(p, t, k)) and bidCurvePrice(STEMBidPrice(p, t, k)) == STEMClearingPrice(t), STEMBidQuantity(p, t, k))
          } else { nil }
      STEMPurchasedQuantity(p in Participant, t in TradingInterval):
        about: The energy that the Participant bought in the STEM, as a positive amount.
        unit: MWh
        is: |
          if not STEMAuctionHeld(t) { 0 }
          else if STEMBidsAtPrice(p, t) == 0 { STEMBidsAbovePrice(p, t) }
          else {
            let left = STEMClearingQuantity(t) - sum(q in Participant, STEMBidsAbovePrice(q, t));
            STEMBidsAbovePrice(p, t) + STEMBidsAtPrice(p, t) * left / sum(q in Participant, STEMBidsAtPrice(q, t))
          }

  "6.9.11":
    title: Offers below the clearing price
    text: Every offer priced below the STEM Clearing Price is scheduled in full.
    source: Wholesale Electricity Market Rules, clause 6.9.11, as shown in Tranche 6 Exposure Draft 1
    formulas:
      STEMOffersBelowPrice(p in Participant, t in TradingInterval):
        about: The Participant's offers below the clearing price; none if the auction was suspended.
        unit: MWh
        is: |
          if STEMAuctionHeld(t) {
            sum(k in Pair, has(STEMOfferPrice(p, t, k)) and offerCurvePrice(STEMOfferPrice(p, t, k)) < STEMClearingPrice(t),
              STEMOfferQuantity(p, t, k))
          } else { nil }

  "6.9.12":
    title: Offers at the clearing price
    text: Offers priced at the STEM Clearing Price share what is left of the clearing quantity, in proportion to their size.
    source: Wholesale Electricity Market Rules, clause 6.9.12, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        The clause schedules "up to" the share and gives no rounding. Exactly the share is scheduled, unrounded. With no offer
        at the price there is nothing to divide.
    formulas:
      STEMOffersAtPrice(p in Participant, t in TradingInterval):
        about: The Participant's offers at the clearing price; none if the auction was suspended.
        unit: MWh
        is: |
          if STEMAuctionHeld(t) {
            sum(k in Pair, has(STEMOfferPrice(p, t, k)) and offerCurvePrice(STEMOfferPrice(p, t, k)) == STEMClearingPrice(t),
              STEMOfferQuantity(p, t, k))
          } else { nil }
      STEMSoldQuantity(p in Participant, t in TradingInterval):
        about: The energy that the Participant sold in the STEM.
        unit: MWh
        is: |
          if not STEMAuctionHeld(t) { 0 }
          else if STEMOffersAtPrice(p, t) == 0 { STEMOffersBelowPrice(p, t) }
          else {
            let left = STEMClearingQuantity(t) - sum(q in Participant, STEMOffersBelowPrice(q, t));
            STEMOffersBelowPrice(p, t) + STEMOffersAtPrice(p, t) * left / sum(q in Participant, STEMOffersAtPrice(q, t))
          }

  "6.9.13":
    title: Net Contract Position
    text: >-
      A participant's Net Contract Position is its Net Bilateral Position, less what it bought in the STEM, plus what it sold
      there.
    source: Wholesale Electricity Market Rules, clause 6.9.13, as shown in Tranche 6 Exposure Draft 1
    formulas:
      NetContractPosition(p in Participant, t in TradingInterval):
        about: The Participant's net sale under bilateral contracts and through the STEM.
        unit: MWh
        is: NetBilateralPosition(p, t) - STEMPurchasedQuantity(p, t) + STEMSoldQuantity(p, t)

  "6.10.1":
    title: Suspending the auction
    text: >-
      AEMO suspends the auction for a Trading Interval if it does not expect to publish a valid result by the STEM Results
      Deadline.
    source: Wholesale Electricity Market Rules, clause 6.10.1, as shown in Tranche 6 Exposure Draft 1
    readings:
      - >-
        Clause 6.4.6C puts the limit at 13:30. That is read as the furthest that the deadline can be extended. Whether AEMO did
        suspend the auction is data.
    inputs:
      STEMSuspended(t in TradingInterval):
        about: True if the STEM Auction was suspended.
        type: boolean
      STEMResultsExpectedAt(t in TradingInterval):
        about: When AEMO expects to be able to publish a valid result.
        type: datetime
    formulas:
      STEMSuspensionRequired(t in TradingInterval):
        about: True if AEMO must suspend the auction.
        type: boolean
        is: STEMResultsExpectedAt(t) > min(STEMAuctionDeadline(TradingDay(t)), LatestSTEMResultsTime(TradingDay(t)))

  "6.10.2":
    title: Effect of a suspension
    text: In a suspended Trading Interval nothing is bought or sold through the STEM, and there is no STEM Clearing Price.
    source: Wholesale Electricity Market Rules, clause 6.10.2, as shown in Tranche 6 Exposure Draft 1
    formulas:
      STEMAuctionHeld(t in TradingInterval):
        about: True if energy may be traded and a price declared.
        type: boolean
        is: not STEMSuspended(t)
