# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: biological_factors_2006
title: Emission factors for biological treatment (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 4.1
unit: g/kg
keys: [treatment, gas, weight]
values:
  composting:
    CH4:
      dry: {value: 10, low: 0.08, high: 20}
      wet: {value: 4, low: 0.03, high: 8}
    N2O:
      dry: {value: 0.6, low: 0.2, high: 1.6}
      wet: {value: 0.24, low: 0.06, high: 0.6}
  digestion:
    CH4:
      dry: {value: 2, low: 0, high: 20, note: Net of recovery.}
      wet: {value: 0.8, low: 0, high: 8, note: Net of recovery.}
    N2O: {any: {value: 0, note: Negligible.}}
---
table: waste_dry_matter_2006
title: Dry matter in wet waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "%"
keys: [waste]
values:
  paper: 90
  textiles: 80
  food: 40
  wood: 85
  garden: 40
  nappies: 40
  rubber: 84
  plastics: 100
  metal: 100
  glass: 100
  other_inert: 90
  clinical: {value: 65, source: "2006 IPCC Guidelines, Volume 5, Table 2.6", note: What a water content of 35% leaves.}
  sewage_sludge: {value: 10, source: "2006 IPCC Guidelines, Volume 5, page 2.15"}
  other_sludge: {value: 35, source: "2006 IPCC Guidelines, Volume 5, page 2.15"}
  industrial_food: {value: 40, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_textiles: {value: 80, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_wood: {value: 85, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_paper: {value: 90, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_petroleum: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_rubber: {value: 84, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  construction: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_other: {value: 90, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
---
table: waste_carbon_2006
title: Carbon in the dry matter of waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
note: >-
  For fossil liquid and hazardous waste it is a share of the wet mass. Table 2.5 prints shares of the wet mass, which we
  converted.
unit: "% C"
keys: [waste]
values:
  paper: {value: 46, low: 42, high: 50}
  textiles: {value: 50, low: 25, high: 50}
  food: {value: 38, low: 20, high: 50}
  wood: {value: 50, low: 46, high: 54}
  garden: {value: 49, low: 45, high: 55}
  nappies: {value: 70, low: 54, high: 90}
  rubber: 67
  plastics: {value: 75, low: 67, high: 85}
  other_inert: {value: 3, low: 0, high: 5}
  industrial: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  clinical: {value: 60, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  sewage_sludge: {low: 40, high: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  fossil_liquid: {value: 80, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  metal: {value: 0, note: Printed as not applicable.}
  glass: {value: 0, note: Printed as not applicable.}
  industrial_food: {value: 37.5, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_textiles: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_wood: {value: 50.58824, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_paper: {value: 45.55556, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_petroleum: {value: 80, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_rubber: {value: 66.66667, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  construction: {value: 24, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_other: {value: 4.444444, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  hazardous:
    low: 5
    high: 50
    source: 2006 IPCC Guidelines, Volume 5, Table 2.6
    note: Fossil carbon alone. Water is 10 to 90% of this waste, and drier waste has more carbon.
---
table: waste_fossil_carbon_2006
title: Fossil share of the carbon in waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "%"
keys: [waste]
values:
  paper: {value: 1, low: 0, high: 5}
  textiles: {value: 20, low: 0, high: 50}
  garden: 0
  nappies: 10
  rubber: 20
  plastics: {value: 100, low: 95, high: 100}
  other_inert: {value: 100, low: 50, high: 100}
  food: 0
  wood: 0
  metal: {value: 0, note: Printed as not applicable.}
  glass: {value: 0, note: Printed as not applicable.}
  industrial: {value: 90, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  clinical:
    value: 40
    source: 2006 IPCC Guidelines, Volume 5, Table 5.2
    doubt: Tables 2.6 and 5.2 disagree. Table 2.6 alone has 25% of fossil carbon in the wet mass, which gives 60% more CO2.
  sewage_sludge: {value: 0, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  fossil_liquid: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  industrial_food: {value: 0, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_textiles: {value: 40, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_wood: {value: 0, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_paper: {value: 2.439024, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_petroleum: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_rubber: {value: 30.35714, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  construction: {value: 83.33333, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_other: {value: 75, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  hazardous: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 2.6"}
---
table: waste_oxidation_2006
title: Share of the carbon in waste that burns (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 5.2
unit: "%"
keys: [practice, waste]
values:
  incineration: {any: 100}
  open_burning:
    municipal: {value: 58, note: The 2019 Refinement has 71.}
    fossil_liquid: {value: 100, source: "2006 IPCC Guidelines, Volume 5, page 5.17"}
---
table: open_burning_share_2006
title: Share of the waste in an open fire that burns (2006)
source: 2006 IPCC Guidelines, Volume 5, Box 5.1
note: For dumps that burn. Where all the waste burns, it is 1.
unit: 1
keys: []
values: 0.6
---
table: incineration_factors_2006
title: CH4 and N2O emission factors for burning waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 5.6
note: The CH4 of incinerators was measured in Japan. For continuous plants, page 5.20 also points to the factors of Volume 2.
unit: kg/Gg
uncertainty: 100
keys: [gas, practice, waste]
values:
  CH4:
    continuous_stoker:
      municipal: {value: 0.2, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    continuous_fluidised:
      municipal: {value: 0, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    semi_continuous_stoker:
      municipal: {value: 6, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    semi_continuous_fluidised:
      municipal: {value: 188, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    batch_stoker:
      municipal: {value: 60, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    batch_fluidised:
      municipal: {value: 237, source: "2006 IPCC Guidelines, Volume 5, Table 5.3"}
    open_burning:
      municipal: {value: 6500, source: "2006 IPCC Guidelines, Volume 5, page 5.20"}
    incineration:
      sewage_sludge: {value: 9.7, source: "2006 IPCC Guidelines, Volume 5, page 5.20"}
      other_sludge: {value: 9.7, source: "2006 IPCC Guidelines, Volume 5, page 5.20"}
      fossil_liquid: {value: 0.56, source: "2006 IPCC Guidelines, Volume 5, page 5.20"}
  N2O:
    continuous_stoker:
      municipal: 50
    continuous_fluidised:
      municipal: 50
    semi_continuous_stoker:
      municipal: 50
    semi_continuous_fluidised:
      municipal: 50
    batch_stoker:
      municipal: 60
    batch_fluidised:
      municipal: 60
    open_burning:
      municipal: {value: 150, note: Per mass of dry matter.}
    incineration:
      industrial: 100
      other_sludge: 450
      sewage_sludge: {value: 900, note: Per wet mass. Per dry matter it is 990.}
      fossil_liquid: {value: 0, source: "2006 IPCC Guidelines, Volume 5, page 5.13", note: Negligible.}
---
table: biogas_leakage_2006
title: Leakage from a biogas plant (2006)
source: 2006 IPCC Guidelines, Volume 5, page 4.4
unit: "%"
keys: []
values: {value: 5, low: 0, high: 10}
