# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: degradable_carbon_2006
title: Degradable organic carbon in wet waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.4
unit: "% C"
uncertainty: 20
keys: [waste]
values:
  paper: {value: 40, low: 36, high: 45}
  textiles: {value: 24, low: 20, high: 40}
  food: {value: 15, low: 8, high: 20}
  wood: {value: 43, low: 39, high: 46}
  garden: {value: 20, low: 18, high: 22}
  nappies: {value: 24, low: 18, high: 32}
  sewage_sludge:
    value: 5
    low: 4
    high: 5
    source: 2006 IPCC Guidelines, Volume 5, page 2.15
    note: For domestic sludge with 10% dry matter.
  industrial_food: {value: 15, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_textiles: {value: 24, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_wood: {value: 43, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_paper: {value: 40, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  construction: {value: 4, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  industrial_other: {value: 1, source: "2006 IPCC Guidelines, Volume 5, Table 2.5"}
  clinical: {value: 15, source: "2006 IPCC Guidelines, Volume 5, Table 2.6"}
  industrial_sludge: {value: 9, source: "2006 IPCC Guidelines, Volume 5, page 2.15", note: With 35% dry matter.}
  industrial_unspecified: {value: 15, low: 0, high: 54, source: "IPCC Waste Model (2006), tab Defaults"}
---
table: decomposing_share_2006
title: Share of degradable carbon that decomposes (2006)
source: 2006 IPCC Guidelines, Volume 5, page 3.13
unit: 1
keys: []
values: {value: 0.5, uncertainty: 20, note: "The same for all wastes, unlike in the 2019 Refinement."}
---
table: landfill_mcf_2006
title: Methane correction factors for disposal sites (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.1
unit: 1
keys: [site]
values:
  managed_anaerobic: {value: 1, low: 0.9, high: 1}
  managed_semi_aerobic: {value: 0.5, low: 0.4, high: 0.6}
  unmanaged_deep: {value: 0.8, low: 0.64, high: 0.96}
  unmanaged_shallow: {value: 0.4, low: 0.28, high: 0.52}
  uncategorised: {value: 0.6, low: 0.3, high: 0.96}
---
table: decay_rates_2006
title: Decay rates of waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.3
note: As in the IPCC Waste Model, industrial waste decays like bulk waste, and nappies like garden waste.
unit: 1/yr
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
    temperate_dry: {value: 0.05, low: 0.04, high: 0.06}
    temperate_wet: {value: 0.09, low: 0.08, high: 0.1}
    tropical_dry: {value: 0.065, low: 0.05, high: 0.08}
    tropical_wet: {value: 0.17, low: 0.15, high: 0.2}
  industrial:
    temperate_dry: {value: 0.05, low: 0.04, high: 0.06}
    temperate_wet: {value: 0.09, low: 0.08, high: 0.1}
    tropical_dry: {value: 0.065, low: 0.05, high: 0.08}
    tropical_wet: {value: 0.17, low: 0.15, high: 0.2}
  nappies:
    temperate_dry: {value: 0.05, low: 0.04, high: 0.06}
    temperate_wet: {value: 0.1, low: 0.06, high: 0.1}
    tropical_dry: {value: 0.065, low: 0.05, high: 0.08}
    tropical_wet: {value: 0.17, low: 0.15, high: 0.2}
---
table: landfill_methane_share_2006
title: Share of methane in landfill gas (2006)
source: 2006 IPCC Guidelines, Volume 5, page 3.15
unit: 1
keys: []
values: {value: 0.5, uncertainty: 5}
---
table: cover_oxidation_2006
title: Share of methane oxidised in the cover (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 3.2
unit: 1
keys: [cover]
values:
  bare: 0
  covered: 0.1
---
table: landfill_delay_2006
title: Delay before waste starts to decay (2006)
source: 2006 IPCC Guidelines, Volume 5, page 3.19
unit: month
keys: []
values: {value: 6, uncertainty: 0}
---
table: bulk_carbon_2006
title: Degradable organic carbon in bulk waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Equation 3.7, Tables 2.3 and 2.4
note: Worked out from the composition of each region. The rest of the waste counts as inert.
unit: "% C"
uncertainty: 20
keys: [waste_region]
values:
  eastern_asia: 13.795
  south_central_asia: 14.562
  south_eastern_asia: 16.59
  western_asia: 18.275
  eastern_africa: 14.583
  middle_africa: 16.625
  northern_africa: 15.725
  southern_africa: 19.9
  western_africa: 12.112
  eastern_europe: 17.588
  northern_europe: 20.59
  southern_europe: 16.893
  western_europe: 19.36
  australia_new_zealand: 27.72
  rest_of_oceania: 13.6
  caribbean: 16.091
  central_america: 18.479
  south_america: 16.22
  north_america: 17.967
