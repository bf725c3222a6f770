clauses:
  "6.7.1":
    title: Contents of a Bilateral Submission
    text: >-
      For each Trading Interval included, a Bilateral Submission gives the submitter's sale and each buyer's purchase, and these
      add up to zero. Standing data names its day of the week, and a start date at most four weeks ahead whose Bilateral
      Submission Cutoff has not passed.
    source: Wholesale Electricity Market Rules, clause 6.7.1, as shown in Tranche 6 Exposure Draft 1
    inputs:
      BilateralParty(p in Participant, t in TradingInterval, e in Entry):
        about: Whom an entry in the Participant's submission is for; the Participant itself for its sale.
        type: Participant
      BilateralQuantity(p in Participant, t in TradingInterval, e in Entry):
        about: The loss adjusted energy of an entry; negative for a purchase.
        unit: MWh
      StandingBilateralReceivedAt(s in StandingSubmission):
        about: When AEMO received the Standing Bilateral Submission.
        type: datetime
    formulas:
      BilateralEntryComplete(p in Participant, t in TradingInterval, e in Entry):
        about: True unless the entry has a party without a quantity, or the reverse.
        type: boolean
        is: has(BilateralParty(p, t, e)) == has(BilateralQuantity(p, t, e))
      BilateralEntriesBalance(p in Participant, t in TradingInterval):
        about: True if the sale and the purchases add up to zero.
        type: boolean
        is: sum(e in Entry, has(BilateralQuantity(p, t, e)), BilateralQuantity(p, t, e)) == 0
      BilateralSubmissionValid(p in Participant, t in TradingInterval):
        about: True if the Participant's entries meet clauses 6.7.1 and 6.7.2.
        type: boolean
        is: |
          all(e in Entry, BilateralEntryComplete(p, t, e) and BilateralSignCorrect(p, t, e) and BilateralQuantityPrecise(p, t, e))
          and BilateralEntriesBalance(p, t)
      StandingBilateralStartAllowed(s in StandingSubmission):
        about: True if the start date is still open and at most four weeks ahead.
        type: boolean
        is: |
          let received = StandingBilateralReceivedAt(s);
          daysBetween(date(received), StandingSubmissionStartDate(s)) <= 28
          and received < BilateralSubmissionCloses(StandingSubmissionStartDate(s))
    checks:
      bilateral-entry-has-quantity:
        submission: BilateralSubmission
        each: BilateralParty(p, t, e)
        must: BilateralEntryComplete(p, t, e)
        says: An entry needs a quantity.
      bilateral-entry-has-party:
        submission: BilateralSubmission
        each: BilateralQuantity(p, t, e)
        must: BilateralEntryComplete(p, t, e)
        says: An entry must name its participant.
      bilateral-balances:
        submission: BilateralSubmission
        for: p in Participant, t in TradingInterval
        must: BilateralEntriesBalance(p, t)
        says: The sale and the purchases must add up to zero.
      standing-bilateral-start:
        submission: Records
        each: StandingBilateralReceivedAt(s)
        must: StandingBilateralStartAllowed(s)
        says: Standing bilateral data must start within four weeks, on a Trading Day whose cutoff has not passed.

  "6.7.2":
    title: Bilateral quantities
    text: Bilateral quantities are loss adjusted, to 0.001 MWh. The sale is zero or more, and each purchase is below zero.
    source: Wholesale Electricity Market Rules, clause 6.7.2, as shown in Tranche 6 Exposure Draft 1
    formulas:
      BilateralSignCorrect(p in Participant, t in TradingInterval, e in Entry):
        about: True if a sale is not negative, or a purchase is.
        type: boolean
        is: |
          not (has(BilateralParty(p, t, e)) and has(BilateralQuantity(p, t, e)))
          or (if BilateralParty(p, t, e) == p { BilateralQuantity(p, t, e) >= 0 } else { BilateralQuantity(p, t, e) < 0 })
      BilateralQuantityPrecise(p in Participant, t in TradingInterval, e in Entry):
        about: True if the quantity is given to 0.001 MWh.
        type: boolean
        is: not has(BilateralQuantity(p, t, e)) or BilateralQuantity(p, t, e) == round(BilateralQuantity(p, t, e), 3)
    checks:
      bilateral-sign:
        submission: BilateralSubmission
        each: BilateralQuantity(p, t, e)
        must: BilateralSignCorrect(p, t, e)
        says: The submitter's sale may not be negative, and each purchase must be.
      bilateral-precision:
        submission: BilateralSubmission
        each: BilateralQuantity(p, t, e)
        must: BilateralQuantityPrecise(p, t, e)
        says: A bilateral quantity must be given to 0.001 MWh.

  "6.7.3":
    title: Bilateral quantities and contracts
    text: A participant must not submit more energy for a buyer than it has contracted to supply to that buyer.
    source: Wholesale Electricity Market Rules, clause 6.7.3, as shown in Tranche 6 Exposure Draft 1
    readings:
      - AEMO does not see the contracts, so this can be tested only where the contracted quantity is given.
    inputs:
      BilateralContractQuantity(p in Participant, q in Recipient, t in TradingInterval):
        about: The energy that p has contracted to supply to q.
        unit: MWh
    formulas:
      BilateralWithinContract(p in Participant, q in Recipient, t in TradingInterval):
        about: True if what p submits for q is within their contract; none if no contract is given.
        type: boolean
        is: |
          if has(BilateralContractQuantity(p, q, t)) {
            -sum(e in Entry, has(BilateralQuantity(p, t, e)) and BilateralParty(p, t, e) == q, BilateralQuantity(p, t, e))
            <= BilateralContractQuantity(p, q, t)
          } else { nil }
    checks:
      bilateral-within-contract:
        submission: BilateralSubmission
        each: BilateralQuantity(p, t, e)
        when: has(BilateralParty(p, t, e)) && BilateralParty(p, t, e) != p
        must: BilateralWithinContract(p, BilateralParty(p, t, e), t)
        value: abs(BilateralQuantity(p, t, e))
        limit: BilateralContractQuantity(p, BilateralParty(p, t, e), t)
        says: A buyer's purchases may not add up to more than is contracted.
