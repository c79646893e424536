# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: degradable_carbon_2006
title: Degradable organic carbon in wet waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "% C"
copies: 2
keys: [waste]
values:
  paper: {value: 40, low: 36, high: 45}
  textiles: {value: 24, low: 20, high: 40}
  food: {value: 15, low: 8, high: 20}
  wood: {value: 43, low: 39, high: 46}
  garden: {value: 20, low: 18, high: 22}
  nappies: {value: 24, low: 18, high: 32}
  sewage_sludge: {value: 5, low: 4, high: 5, source: "2006 IPCC Guidelines, Volume 5, chapter 2, sludge", copies: 1, doubt: For domestic sludge. The only transcription mixes editions.}
  industrial_food: {value: 15, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_textiles: {value: 24, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_wood: {value: 43, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_paper: {value: 40, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  construction: {value: 4, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_other: {value: 1, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
---
table: decomposing_share_2006
title: Share of degradable carbon that decomposes (2006)
source: 2006 IPCC Guidelines, Volume 5, page 3.13
unit: 1
copies: 1
keys: []
values: {value: 0.5, note: "The same for all wastes, unlike in the 2019 Refinement."}
---
table: landfill_mcf_2006
title: Methane correction factors for disposal sites (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.1
unit: 1
copies: 2
keys: [site]
values:
  managed_anaerobic: 1
  managed_semi_aerobic: 0.5
  unmanaged_deep: 0.8
  unmanaged_shallow: 0.4
  uncategorised: 0.6
---
table: decay_rates_2006
title: Decay rates of waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.3
unit: 1/yr
copies: 3
keys: [waste, site_climate]
values:
  paper:
    temperate_dry: {value: 0.04, low: 0.03, high: 0.05}
    temperate_wet: {value: 0.06, low: 0.05, high: 0.07}
    tropical_dry: {value: 0.045, low: 0.04, high: 0.06}
    tropical_wet: {value: 0.07, low: 0.06, high: 0.085}
  textiles:
    temperate_dry: {value: 0.04, low: 0.03, high: 0.05}
    temperate_wet: {value: 0.06, low: 0.05, high: 0.07}
    tropical_dry: {value: 0.045, low: 0.04, high: 0.06}
    tropical_wet: {value: 0.07, low: 0.06, high: 0.085}
  wood:
    temperate_dry: {value: 0.02, low: 0.01, high: 0.03}
    temperate_wet: {value: 0.03, low: 0.02, high: 0.04}
    tropical_dry: {value: 0.025, low: 0.02, high: 0.04}
    tropical_wet: {value: 0.035, low: 0.03, high: 0.05}
  garden:
    temperate_dry: {value: 0.05, low: 0.04, high: 0.06}
    temperate_wet: {value: 0.1, low: 0.06, high: 0.1}
    tropical_dry: {value: 0.065, low: 0.05, high: 0.08}
    tropical_wet: {value: 0.17, low: 0.15, high: 0.2}
  food:
    temperate_dry: {value: 0.06, low: 0.05, high: 0.08}
    temperate_wet: {value: 0.185, low: 0.1, high: 0.2}
    tropical_dry: {value: 0.085, low: 0.07, high: 0.1}
    tropical_wet: {value: 0.4, low: 0.17, high: 0.7}
  sewage_sludge:
    temperate_dry: {value: 0.06, low: 0.05, high: 0.08}
    temperate_wet: {value: 0.185, low: 0.1, high: 0.2}
    tropical_dry: {value: 0.085, low: 0.07, high: 0.1}
    tropical_wet: {value: 0.4, low: 0.17, high: 0.7}
  bulk:
    temperate_dry: {value: 0.05, low: 0.04, high: 0.06, copies: 2}
    temperate_wet: {value: 0.09, low: 0.08, high: 0.1, copies: 2}
    tropical_dry: {value: 0.065, low: 0.05, high: 0.08, copies: 2}
    tropical_wet: {value: 0.17, low: 0.15, high: 0.2, copies: 2}
---
table: landfill_methane_share_2006
title: Share of methane in landfill gas (2006)
source: 2006 IPCC Guidelines, Volume 5, page 3.15
unit: 1
copies: 2
keys: []
values: 0.5
---
table: cover_oxidation_2006
title: Share of methane oxidised in the cover (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.2
unit: 1
copies: 2
keys: [cover]
values:
  bare: 0
  covered: 0.1
