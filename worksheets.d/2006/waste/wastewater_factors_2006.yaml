# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: domestic_bod_2006
title: Organic load of domestic wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.4
unit: g BOD/person/day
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
  turkey: {value: 38, low: 27, high: 50}
  united_states: {value: 85, low: 50, high: 120}
---
table: co_discharge_correction_2006
title: Correction for industrial load in sewers (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.14
unit: 1
keys: [system]
values:
  sewered: {value: 1.25, uncertainty: 20}
  on_site: {value: 1, uncertainty: 0}
---
table: bod_capacity_2006
title: Most methane that BOD can give (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.12
unit: kg CH4/kg BOD
keys: []
values: {value: 0.6, uncertainty: 30}
---
table: domestic_mcf_2006
title: Methane correction factors for domestic wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.3
unit: 1
keys: [system]
values:
  sea_river_lake: {value: 0.1, low: 0, high: 0.2, note: The 2019 Refinement has 0.11.}
  stagnant_sewer: {value: 0.5, low: 0.4, high: 0.8}
  flowing_sewer: 0
  aerobic: {value: 0, low: 0, high: 0.1, note: For a plant that is well run. The 2019 Refinement has 0.03.}
  aerobic_overloaded: {value: 0.3, low: 0.2, high: 0.4}
  sludge_digester: {value: 0.8, low: 0.8, high: 1}
  anaerobic_reactor: {value: 0.8, low: 0.8, high: 1}
  shallow_lagoon: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon: {value: 0.8, low: 0.8, high: 1}
  septic: 0.5
  latrine_family: {value: 0.1, low: 0.05, high: 0.15}
  latrine_communal: {value: 0.5, low: 0.4, high: 0.6}
  latrine_wet: {value: 0.7, low: 0.7, high: 1}
  latrine_emptied: 0.1
---
table: industrial_wastewater_2006
title: Wastewater for each tonne of product (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.9
unit: m3/t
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
  fish: {low: 8, high: 18}
  soap: {low: 1, high: 5}
  sugar: {low: 4, high: 18}
---
table: industrial_cod_2006
title: Organic load of industrial wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.9
note: Table 6.10 gives -50% to +100% for the wastewater and its load together. We take the range of each.
unit: kg COD/m3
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
  soap: {low: 0.5, high: 1.2}
  starch: {value: 10, low: 1.5, high: 42}
  sugar: {value: 3.2, low: 1, high: 6}
  vegetable_oils: {low: 0.5, high: 1.2}
  fruit_vegetables: {value: 5, low: 2, high: 10}
  wine: {value: 1.5, low: 0.7, high: 3}
---
table: cod_capacity_2006
title: Most methane that COD can give (2006)
source: 2006 IPCC Guidelines, Volume 5, pages 6.12 and 6.21
unit: kg CH4/kg COD
keys: []
values: {value: 0.25, uncertainty: 30}
---
table: industrial_mcf_2006
title: Methane correction factors for industrial wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, page 6.21
unit: 1
keys: [system]
values:
  sea_river_lake: {value: 0.1, low: 0, high: 0.2}
  aerobic: {value: 0, low: 0, high: 0.1}
  aerobic_overloaded: {value: 0.3, low: 0.2, high: 0.4}
  sludge_digester: {value: 0.8, low: 0.8, high: 1}
  anaerobic_reactor: {value: 0.8, low: 0.8, high: 1}
  shallow_lagoon: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon: {value: 0.8, low: 0.8, high: 1}
---
table: protein_nitrogen_2006
title: Nitrogen in protein (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: kg N/kg protein
keys: []
values: {value: 0.16, low: 0.15, high: 0.17}
---
table: non_consumed_protein_2006
title: Factor for protein that is not eaten (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: 1
keys: [garbage_disposal]
values:
  common: {value: 1.4, low: 1, high: 1.5}
  rare: {value: 1.1, low: 1, high: 1.5}
---
table: co_discharged_protein_2006
title: Factor for protein from industry and commerce (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: 1
keys: []
values: {value: 1.25, low: 1, high: 1.5}
---
table: effluent_n2o_2006
title: N2O emission factor for effluent (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: kg N2O-N/kg N
keys: []
values: {value: 0.005, low: 0.0005, high: 0.25}
---
table: treatment_plant_n2o_2006
title: N2O emission factor for advanced treatment plants (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.11
unit: g N2O/person
keys: []
values: {value: 3.2, low: 2, high: 8}
---
table: wastewater_pathways_2006
title: Share of the people on each pathway of wastewater (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 6.5
note: Added over the income groups.
unit: 1
keys: [like_country, pathway]
values:
  nigeria:
    septic_tank: 0.107
    latrine: 0.2678
    other_pathway: 0.0398
    sewer: 0.2182
    untreated: 0.3672
  egypt:
    septic_tank: 0.0827
    latrine: 0.2457
    other_pathway: 0.0488
    sewer: 0.2356
    untreated: 0.3872
  kenya:
    septic_tank: 0.089
    latrine: 0.2704
    other_pathway: 0.0398
    sewer: 0.1936
    untreated: 0.4072
  south_africa:
    septic_tank: 0.1403
    latrine: 0.2448
    other_pathway: 0.0401
    sewer: 0.2896
    untreated: 0.2852
  china:
    septic_tank: 0.0622
    latrine: 0.3159
    other_pathway: 0.3121
    sewer: 0.2776
    untreated: 0.0322
  india:
    septic_tank: 0.043
    latrine: 0.3615
    other_pathway: 0.0821
    sewer: 0.2331
    untreated: 0.2803
  indonesia:
    septic_tank: 0.0692
    latrine: 0.2974
    other_pathway: 0.0102
    sewer: 0.323
    untreated: 0.3002
  pakistan:
    septic_tank: 0.0518
    latrine: 0.3391
    other_pathway: 0.0084
    sewer: 0.2652
    untreated: 0.3355
  bangladesh:
    septic_tank: 0.0416
    latrine: 0.3652
    other_pathway: 0.0066
    sewer: 0.233
    untreated: 0.3536
  japan:
    septic_tank: 0.04
    latrine: 0
    other_pathway: 0.18
    sewer: 0.78
    untreated: 0
  russia:
    septic_tank: 0.154
    latrine: 0.027
    other_pathway: 0
    sewer: 0.819
    untreated: 0
  germany:
    septic_tank: 0.059
    latrine: 0
    other_pathway: 0
    sewer: 0.941
    untreated: 0
  united_kingdom:
    septic_tank: 0.011
    latrine: 0
    other_pathway: 0
    sewer: 0.989
    untreated: 0
  france:
    septic_tank: 0.0888
    latrine: 0
    other_pathway: 0
    sewer: 0.9112
    untreated: 0
  italy:
    septic_tank: 0.1616
    latrine: 0
    other_pathway: 0
    sewer: 0.8384
    untreated: 0
  united_states:
    septic_tank: 0.237
    latrine: 0.0044
    other_pathway: 0
    sewer: 0.7586
    untreated: 0
  canada:
    septic_tank: 0.22
    latrine: 0.004
    other_pathway: 0
    sewer: 0.776
    untreated: 0
  brazil:
    septic_tank: 0
    latrine: 0.358
    other_pathway: 0
    sewer: 0.452
    untreated: 0.19
  mexico:
    septic_tank: 0
    latrine: 0.3745
    other_pathway: 0
    sewer: 0.401
    untreated: 0.2245
  australia_new_zealand:
    septic_tank: 0.118
    latrine: 0.0016
    other_pathway: 0
    sewer: 0.8804
    untreated: 0
