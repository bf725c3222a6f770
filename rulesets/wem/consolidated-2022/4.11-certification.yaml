clauses:
  "4.11.1":
    title: Setting Certified Reserve Capacity
    text: The principles of certification for the new market are not held.
    source: Tranche 6 Exposure Draft 1, which cites section 4.11 without printing this clause
    held: none
    note: >-
      The 2011 wording cannot still hold. It relies on clause 4.10.1(e)(iii), which is now blank, and on Facility Classes that
      have gone.
  "4.11.2":
    title: Certifying by Relevant Level
    text: Paragraph (b) provides for certification under the Relevant Level Methodology. Its wording is not held.
    source: Tranche 6 Exposure Draft 1, as cited in clauses 4.10.1(k) and 4.10.3
    held: none
    note: The 2011 wording relies on a nomination under clause 4.10.1(i), which is now blank.
  "4.11.3A":
    title: The Relevant Level
    text: The Relevant Level now comes from the Relevant Level Methodology, which is not held.
    source: Tranche 6 Exposure Draft 1, as implied by clause 4.10.3(d)
    held: none
  "4.11.3BA":
    title: Required Level of a component
    text: >-
      The Required Level of an Electric Storage Resource is worked out from its Capacity Credits, as sent out at 41 degrees.
      AEMO uses the temperature data given under clause 4.10.1(fA), (fB) or (fC), or in Standing Data.
    source: Wholesale Electricity Market Rules, clause 4.11.3BA, as quoted in Tranche 6 Exposure Draft 1
    held: part
    readings:
      - >-
        Only paragraph (c) is printed, so other components have no value. It gives no method of conversion, so the factor is
        data.
    inputs:
      IsElectricStorageResource(c in Component):
        about: True if the component is an Electric Storage Resource.
        type: boolean
      StorageCapacityCredits(c in Component, y in CapacityYear):
        about: The Capacity Credits that belong to the Electric Storage Resource.
        unit: MW
      StorageConversionFactor(c in Component, y in CapacityYear):
        about: What turns those credits into output sent out at 41 degrees, from the temperature dependence data.
        unit: "1"
    formulas:
      RequiredLevel(c in Component, y in CapacityYear):
        about: The output that a storage component must be able to show.
        unit: MW
        is: if IsElectricStorageResource(c) { StorageCapacityCredits(c, y) * StorageConversionFactor(c, y) } else { nil }
