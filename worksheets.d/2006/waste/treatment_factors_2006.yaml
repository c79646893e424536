# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: biological_factors_2006
title: Emission factors for biological treatment (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 4.1
unit: g/kg
copies: 3
keys: [treatment, gas, weight]
values:
  composting:
    CH4:
      dry: {value: 10, low: 0.08, high: 20}
      wet: {value: 4, low: 0.03, high: 8}
    N2O:
      dry: {value: 0.6, low: 0.2, high: 1.6}
      wet: {value: 0.24, low: 0.06, high: 0.6, copies: 2, doubt: One transcription has 0.3.}
  digestion:
    CH4:
      dry: {value: 2, low: 0, high: 20}
      wet: {value: 0.8, low: 0, high: 8, copies: 2, doubt: One transcription has 1.}
---
table: waste_dry_matter_2006
title: Dry matter in wet waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "%"
copies: 3
keys: [waste]
values:
  paper: 90
  textiles: 80
  food: 40
  wood: {value: 85, copies: 2, doubt: One transcription has 84.}
  garden: 40
  nappies: 40
  rubber: 84
  plastics: 100
  metal: {value: 100, copies: 2}
  glass: {value: 100, copies: 2}
  other_inert: 90
  clinical: {value: 65, source: "2006 IPCC Guidelines, Volume 5, Table 2.6", copies: 2, note: What a water content of 35% leaves.}
---
table: waste_carbon_2006
title: Carbon in the dry matter of waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
note: For fossil liquid waste it is a share of the wet mass.
unit: "% C"
copies: 3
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
  industrial: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.2", copies: 2}
  clinical: {value: 60, source: "2006 IPCC Guidelines, Volume 5, Table 5.2", copies: 2}
  sewage_sludge: {low: 40, high: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.2", copies: 1, doubt: "Only a range was found, in one transcription."}
  fossil_liquid: {value: 80, source: "2006 IPCC Guidelines, Volume 5, Table 5.2", copies: 2}
  metal: {value: 0, copies: 1, doubt: The main transcription has no figure. The zero is from others.}
  glass: {value: 0, copies: 1, doubt: The main transcription has no figure. The zero is from others.}
---
table: waste_fossil_carbon_2006
title: Fossil share of the carbon in waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "%"
copies: 2
keys: [waste]
values:
  paper: {value: 1, low: 0, high: 5, doubt: One transcription has 0.}
  textiles: {value: 20, low: 0, high: 50, copies: 3}
  garden: {value: 0, copies: 3}
  nappies: {value: 10, copies: 3}
  rubber: {value: 20, copies: 3}
  plastics: {value: 100, low: 95, high: 100, copies: 3}
  other_inert: {value: 100, low: 50, high: 100, copies: 3}
  food: {value: 0, doubt: The main transcription has no figure. The zero is from others.}
  wood: {value: 0, doubt: The main transcription has no figure. The zero is from others.}
  metal: {value: 0, copies: 1, doubt: The main transcription has no figure. The zero is from others.}
  glass: {value: 0, copies: 1, doubt: The main transcription has no figure. The zero is from others.}
  industrial: {value: 90, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  clinical: {value: 40, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  sewage_sludge: {value: 0, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
  fossil_liquid: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 5.2"}
---
table: waste_oxidation_2006
title: Share of the carbon in waste that burns (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 5.2
unit: "%"
copies: 2
keys: [practice, waste]
values:
  incineration:
    any: 100
  open_burning:
    municipal: {value: 58, note: The 2019 Refinement has 71.}
---
table: open_burning_share_2006
title: Share of the waste in an open fire that burns (2006)
source: 2006 IPCC Guidelines, Volume 5, Equation 5.7
unit: 1
copies: 2
keys: []
values: 0.6
---
table: incineration_factors_2006
title: CH4 and N2O emission factors for burning waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 5.3
unit: kg/Gg
copies: 3
keys: [gas, practice, waste]
values:
  CH4:
    continuous_stoker:
      municipal: {value: 0.2, note: Measured in Japan. No other figures are given.}
    continuous_fluidised:
      municipal: {value: 0, note: Measured in Japan. No other figures are given.}
    semi_continuous_stoker:
      municipal: {value: 6, note: Measured in Japan. No other figures are given.}
    semi_continuous_fluidised:
      municipal: {value: 188, note: Measured in Japan. No other figures are given.}
    batch_stoker:
      municipal: {value: 60, note: Measured in Japan. No other figures are given.}
    batch_fluidised:
      municipal: {value: 237, note: Measured in Japan. No other figures are given.}
    open_burning:
      municipal: {value: 6500, source: "2006 IPCC Guidelines, Volume 5, page 5.20"}
  N2O:
    continuous_stoker:
      municipal: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    continuous_fluidised:
      municipal: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    semi_continuous_stoker:
      municipal: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    semi_continuous_fluidised:
      municipal: {value: 50, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    batch_stoker:
      municipal: {value: 60, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    batch_fluidised:
      municipal: {value: 60, source: "2006 IPCC Guidelines, Volume 5, Table 5.6"}
    open_burning:
      municipal: {value: 150, source: "2006 IPCC Guidelines, Volume 5, Table 5.6", copies: 2, note: Per mass of dry matter.}
    incineration:
      industrial: {value: 100, source: "2006 IPCC Guidelines, Volume 5, Table 5.6", copies: 2}
      other_sludge: {value: 450, source: "2006 IPCC Guidelines, Volume 5, Table 5.6", copies: 2}
      sewage_sludge: {value: 900, source: "2006 IPCC Guidelines, Volume 5, Table 5.6", copies: 2, note: Per wet mass. Per dry matter it is 990.}
