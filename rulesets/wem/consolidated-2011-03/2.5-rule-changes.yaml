clauses:
  "2.5.6":
    title: Whether a Rule Change Proposal goes ahead
    text: The IMO has five Business Days from receiving a Rule Change Proposal to tell its author whether it will go further.
    source: PRC_2010_27, introduction to the proposal form
    held: none
    readings:
      - >-
        The five days appear only on the form, which cites clause 2.5.1. They are filed here because the July 2011 extract cites
        clause 2.5.6 for a decision not to go ahead. No source quotes the later steps' deadlines, so none is encoded.
      - Several next steps in the register of 9 March 2011 are dated 2010, before their proposals were lodged. They mean 2011.
    inputs:
      RuleChangeProposalReceived(r in RuleChangeProposal):
        about: The day on which the IMO received the proposal.
        type: date
    timelines:
      RuleChangeProgressNoticeDue(r in RuleChangeProposal):
        about: The last day for the IMO's notice.
        who: IMO
        what: Say whether the Rule Change Proposal will be progressed
        is: addDays(RuleChangeProposalReceived(r), 5, BusinessDay)
