# yaml-language-server: $schema=../../../schemas/layout.schema.json
# The tables that the export fills, and that hold nothing to import.
layout: audit-annex
like: audit-table
keys:
  code:
    labels:
      Total: total
      Total national emissions*: total
      1. Energy: 1
      2. Industrial processes*: 2
      3. Agriculture: 3
      4. LULUCF: 4
      4. Land use*: 4
      5. Waste: 5
      6. Other*: 6
      Indirect N2O: indirect_n2o
      Indirect CO2: indirect_CO2
---
layout: audit-indirect
title: table 6
like: audit-annex
tabs: Table6
header: [SOURCE EMISSIONS, (kt)]
keys:
  code:
    from: column GREENHOUSE GAS EMISSIONS*
  input:
    labels:
      SOURCE EMISSIONS CH4*: ch4
      SOURCE EMISSIONS CO: co
      SOURCE EMISSIONS NMVOC: nmvoc
      SOURCE EMISSIONS NOx: nox
form:
---
layout: audit-methods
title: summary 3
like: audit-annex
tabs: Summary3
header: [GREENHOUSE GAS SOURCE*, Method applied]
until: Use the following notation keys*
keys:
  input:
    keep: "*"
form:
---
layout: audit-key-categories
title: table 7
tabs: Table7
header: [KEY CATEGORIES OF EMISSIONS*, L]
until: [Documentation box*, "Note: *"]
keys:
  code:
    from: column KEY CATEGORIES*
    labels:
      4(IV)*: 4IV
      6. Other: 6
    keep: "*"
    skip: "*indirect CO2*"
  fuel:
    from: column KEY CATEGORIES*
    labels:
      "* Liquid fuels": liquid
      "* Solid fuels": solid
      "* Gaseous fuels": gaseous
      "* Other fossil fuels": other_fuels
      "* Peat": peat
      "* Biomass": biomass
    skip: ["*", 1.B.1 Fugitive emissions*]
  gas:
    from: column Gas
    labels:
      Aggregate F-gases: F_gases
      Unspecified mix*: HFC_PFC_mix
    keep: "*"
form:
  texts:
    level: Criteria* L
    trend: Criteria* T
    without_land: Key category excluding*
    with_land: Key category including*
---
layout: audit-recalculations
title: table 8
like: audit-annex
tabs: Table8s1
header: [GREENHOUSE GAS SOURCE*, (%)]
keys:
  input:
    keep: "*"
form:
---
layout: audit-recalculations-species
title: table 8
like: audit-recalculations
tabs: Table8s2
header: [HFCs, (%)]
until: Previous submission
keys:
  code:
    labels:
      Total actual emissions: total
form:
