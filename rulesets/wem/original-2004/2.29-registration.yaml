clauses:
  "2.29.4":
    title: The class in which a generator is registered
    text: An Intermittent Generator of 0.2 MW or more is registered as a Non-Scheduled Generator.
    source: Government Gazette No. 171 of 2005, first Amending Rules, item 8(1), which quotes the figure that it replaces
    held: part
    readings:
      - Only the figure in paragraph (a) is shown. What it applies to is inferred from the paragraphs inserted in 2005.
    formulas:
      IntermittentRegistrationThreshold:
        about: The least rated capacity at which an Intermittent Generator is registered.
        unit: MW
        is: 0.2
