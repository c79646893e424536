# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: domestic_bod_2006
title: Organic load of domestic wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.4
unit: g BOD/person/day
copies: 2
keys: [bod_region]
values:
  africa: {value: 37, low: 35, high: 45}
  egypt: {value: 34, low: 27, high: 41}
  asia_middle_east_latin_america: {value: 40, low: 35, high: 45}
  india: {value: 34, low: 27, high: 41}
  west_bank_gaza: {value: 50, low: 32, high: 68}
  japan: {value: 42, low: 40, high: 45}
  brazil: {value: 50, low: 45, high: 55}
  canada_europe_russia_oceania: {value: 60, low: 50, high: 70}
  denmark: {value: 62, low: 55, high: 68}
  germany: {value: 62, low: 55, high: 68}
  greece: {value: 57, low: 55, high: 60}
  italy: {value: 60, low: 49, high: 60}
  sweden: {value: 75, low: 68, high: 82}
  turkey: {value: 38, low: 27, high: 50, doubt: Only one transcription names the country.}
  united_states: {value: 85, low: 50, high: 120}
---
table: co_discharge_correction_2006
title: Correction for industrial load in sewers (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.14
unit: 1
copies: 2
keys: [system]
values:
  sewered: {value: 1.25, doubt: Which systems count as collected is our choice.}
  on_site: {value: 1, doubt: Which systems count as collected is our choice.}
---
table: bod_capacity_2006
title: Most methane that BOD can give (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.12
unit: kg CH4/kg BOD
copies: 3
keys: []
values: 0.6
---
table: domestic_mcf_2006
title: Methane correction factors for domestic wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.3
unit: 1
copies: 2
keys: [system]
values:
  sea_river_lake: {value: 0.1, note: The 2019 Refinement has 0.11.}
  stagnant_sewer: 0.5
  flowing_sewer: 0
  aerobic: {value: 0, note: For a plant that is well run. The 2019 Refinement has 0.03.}
  aerobic_overloaded: 0.3
  sludge_digester: 0.8
  anaerobic_reactor: 0.8
  shallow_lagoon: 0.2
  deep_lagoon: 0.8
  septic: 0.5
  latrine_family: 0.1
  latrine_communal: 0.5
  latrine_wet: 0.7
  latrine_emptied: 0.1
---
table: industrial_wastewater_2006
title: Wastewater for each tonne of product (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.9
unit: m3/t
copies: 2
keys: [industry]
values:
  alcohol: {value: 24, low: 16, high: 32}
  beer: {value: 6.3, low: 5, high: 9}
  dairy: {value: 7, low: 3, high: 10}
  meat: {value: 13, low: 8, high: 18}
  organic_chemicals: {value: 67, low: 0, high: 400}
  refineries: {value: 0.6, low: 0.3, high: 1.2}
  plastics: {value: 0.6, low: 0.3, high: 1.2}
  pulp_paper: {value: 162, low: 85, high: 240}
  starch: {value: 9, low: 4, high: 18}
  vegetable_oils: {value: 3.1, low: 1, high: 5}
  fruit_vegetables: {value: 20, low: 7, high: 35}
  wine: {value: 23, low: 11, high: 46}
---
table: industrial_cod_2006
title: Organic load of industrial wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.9
unit: kg COD/m3
copies: 2
keys: [industry]
values:
  alcohol: {value: 11, low: 5, high: 22}
  beer: {value: 2.9, low: 2, high: 7}
  coffee: {value: 9, low: 3, high: 15}
  dairy: {value: 2.7, low: 1.5, high: 5.2}
  fish: 2.5
  meat: {value: 4.1, low: 2, high: 7}
  organic_chemicals: {value: 3, low: 0.8, high: 5}
  refineries: {value: 1, low: 0.4, high: 1.6}
  plastics: {value: 3.7, low: 0.8, high: 5}
  pulp_paper: {value: 9, low: 1, high: 15}
  soap: {low: 0.5, high: 1.2, copies: 1, doubt: "Only a range was found, in one transcription."}
  starch: {value: 10, low: 1.5, high: 42}
  sugar: {value: 3.2, low: 1, high: 6}
  vegetable_oils: {low: 0.5, high: 1.2, copies: 1, doubt: "Only a range was found, in one transcription."}
  fruit_vegetables: {value: 5, low: 2, high: 10}
  wine: {value: 1.5, low: 0.7, high: 3}
---
table: cod_capacity_2006
title: Most methane that COD can give (2006)
source: 2006 IPCC Guidelines, Volume 5, pages 6.12 and 6.21
unit: kg CH4/kg COD
copies: 3
keys: []
values: 0.25
---
table: industrial_mcf_2006
title: Methane correction factors for industrial wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.21
unit: 1
copies: 2
keys: [system]
values:
  sea_river_lake: 0.1
  aerobic: 0
  aerobic_overloaded: 0.3
  sludge_digester: 0.8
  anaerobic_reactor: 0.8
  shallow_lagoon: 0.2
  deep_lagoon: 0.8
---
table: protein_nitrogen_2006
title: Nitrogen in protein (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: kg N/kg protein
copies: 2
keys: []
values: {value: 0.16, low: 0.15, high: 0.17}
---
table: non_consumed_protein_2006
title: Factor for protein that is not eaten (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: 1
copies: 2
keys: [garbage_disposal]
values:
  common: 1.4
  rare: {value: 1.1, copies: 1}
---
table: co_discharged_protein_2006
title: Factor for protein from industry and commerce (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: 1
copies: 2
keys: []
values: 1.25
---
table: effluent_n2o_2006
title: N2O emission factor for effluent (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: kg N2O-N/kg N
copies: 2
keys: []
values: 0.005
---
table: treatment_plant_n2o_2006
title: N2O emission factor for advanced treatment plants (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: g N2O/person
copies: 2
keys: []
values: 3.2
