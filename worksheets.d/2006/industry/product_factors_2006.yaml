# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: oxidised_in_use_2006
title: Share of lubricants and waxes oxidised in use (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 5.2
unit: fraction
uncertainty: 50
keys: [product]
values:
  lubricants: 0.2
  lubricating_oil: 0.2
  grease: 0.05
  paraffin_waxes: {value: 0.2, uncertainty: 100, source: "2006 IPCC Guidelines, Volume 3, section 5.3.2.2"}
---
table: first_year_release_2006
title: Share of a product used in the year of sale (2006)
source: 2006 IPCC Guidelines, Volume 3, section 7.3.2.2
unit: fraction
keys: [application]
values:
  inhalers: 0.5
  aerosols: 0.5
  solvents: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, section 7.2.2.2"}
  other_prompt:
    value: 0.5
    source: 2006 IPCC Guidelines, Volume 3, Equation 7.18
    note: As for solvents and aerosols, which the text advises.
  medical: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Equation 8.24"}
  propellant: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Equation 8.24"}
---
table: n2o_emitted_2006
title: Share of the N2O in products that is emitted (2006)
source: 2006 IPCC Guidelines, Volume 3, page 8.36
unit: fraction
keys: [application]
values:
  medical: 1
  propellant: 1
---
table: sf6_making_2006
title: SF6 lost in making electrical equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.2
note: For practice in 1995.
unit: fraction
keys: [equipment, equipment_region]
values:
  sealed_switchgear:
    europe: {value: 0.07, uncertainty: 20}
    japan: 0.29
  closed_switchgear:
    europe: {value: 0.085, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 8.3"}
    japan: {value: 0.29, source: "2006 IPCC Guidelines, Volume 3, Table 8.3"}
  transformers:
    japan: {value: 0.29, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 8.4"}
---
table: sf6_use_2006
title: SF6 lost each year from electrical equipment in service (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.3
note: For practice in 1995.
unit: fraction
keys: [equipment, equipment_region]
values:
  sealed_switchgear:
    europe: {value: 0.002, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 8.2"}
    japan: {value: 0.007, source: "2006 IPCC Guidelines, Volume 3, Table 8.2"}
  closed_switchgear:
    europe: {value: 0.026, uncertainty: 30}
    japan: 0.007
    usa: {value: 0.14, uncertainty: 15, note: For practice in 1999. It includes installation and disposal.}
  transformers:
    japan: {value: 0.007, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 8.4"}
---
table: sf6_remaining_2006
title: SF6 left in retired electrical equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.3
note: For practice in 1995.
unit: fraction
keys: [equipment, equipment_region]
values:
  sealed_switchgear:
    europe: {value: 0.93, source: "2006 IPCC Guidelines, Volume 3, Table 8.2"}
    japan: {value: 0.95, source: "2006 IPCC Guidelines, Volume 3, Table 8.2"}
  closed_switchgear:
    europe: 0.95
    japan: 0.95
    usa: {value: 0, note: Included in the factor for use.}
  transformers:
    japan: {value: 0.95, source: "2006 IPCC Guidelines, Volume 3, Table 8.4"}
---
table: sf6_installing_2006
title: SF6 lost in installing electrical equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.3
unit: fraction
keys: [equipment, equipment_region]
values:
  closed_switchgear:
    europe: {value: 0, note: Included in the factor for making.}
    japan: {value: 0, note: Included in the factor for making.}
    usa: {value: 0, note: Included in the factor for use.}
