# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: domestic_mcf_2019
title: Methane correction factors for domestic wastewater (2019)
source: 2019 Refinement, Volume 5, Table 6.3
unit: fraction
keys: [system]
values:
  sea_river_lake: {value: 0.11, low: 0.004, high: 0.27}
  stagnant_sewer: {value: 0.5, low: 0.4, high: 0.8}
  flowing_sewer: 0
  aerobic_primary: {value: 0.03, low: 0.003, high: 0.09}
  aerobic_secondary: {value: 0.03, low: 0.003, high: 0.09}
  aerobic_tertiary: {value: 0.03, low: 0.003, high: 0.09}
  anaerobic_reactor: {value: 0.8, low: 0.8, high: 1}
  shallow_lagoon: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon: {value: 0.8, low: 0.8, high: 1}
  septic: {value: 0.5, low: 0.4, high: 0.72}
  septic_field: {value: 0.5, low: 0.4, high: 0.72}
  latrine_family: {value: 0.1, low: 0.05, high: 0.15}
  latrine_communal: {value: 0.5, low: 0.4, high: 0.6}
  latrine_wet: {value: 0.7, low: 0.7, high: 1}
---
table: discharge_mcf_2019
title: Methane correction factor for discharge to water (2019)
source: 2019 Refinement, Volume 5, Table 6.3
unit: fraction
keys: []
values: {value: 0.11, low: 0.004, high: 0.27}
---
table: organics_removed_2019
title: Share of the organic load that treatment removes (2019)
source: 2019 Refinement, Volume 5, Table 6.6B
unit: fraction
keys: [system]
values:
  aerobic_primary: {value: 0.4, low: 0.25, high: 0.5}
  aerobic_secondary: {value: 0.85, low: 0.8, high: 0.9, note: As printed. One transcription has 0.84.}
  aerobic_tertiary: {value: 0.9, low: 0.8, high: 0.95}
  septic: {value: 0.625, note: We leave out the printed range because this figure lies outside it.}
  septic_field: {value: 0.625, note: We leave out the printed range because this figure lies outside it.}
  latrine_family: {value: 0.1, low: 0.05, high: 0.15}
  latrine_communal: {value: 0.5, low: 0.4, high: 0.6}
  latrine_wet: {value: 0.7, low: 0.7, high: 1}
---
table: septic_compliance_2019
title: Share of septic tanks that are emptied as they should be (2019)
source: 2019 Refinement, Volume 5, Equation 6.3C
unit: fraction
keys: []
values: 0.5
---
table: protein_eaten_2019
title: Share of the protein supply that is eaten (2019)
source: 2019 Refinement, Volume 5, Table 6.10A
unit: fraction
keys: [protein_region]
values:
  europe: 0.85
  north_america_oceania: 0.8
  industrial_asia: 0.86
  sub_saharan_africa: 0.98
  north_africa_west_asia: 0.9
  south_asia: 0.96
  latin_america: 0.92
---
table: non_consumed_protein_2019
title: Factor for food waste that goes down the sewer (2019)
source: 2019 Refinement, Volume 5, Table 6.10A
unit: 1
keys: [protein_region]
values:
  europe: 1.09
  north_america_oceania: 1.13
  industrial_asia: 1.08
  sub_saharan_africa: 1.01
  north_africa_west_asia: 1.06
  south_asia: 1.02
  latin_america: 1.04
---
table: household_nitrogen_2019
title: Factor for nitrogen from household products (2019)
source: 2019 Refinement, Volume 5, Equation 6.10
unit: 1
keys: []
values: 1.1
---
table: nitrogen_removed_2019
title: Share of the nitrogen that treatment removes (2019)
source: 2019 Refinement, Volume 5, Table 6.10C
unit: fraction
keys: [system]
values:
  aerobic_primary: {value: 0.1, low: 0.05, high: 0.2}
  aerobic_secondary: {value: 0.4, low: 0.35, high: 0.55}
  aerobic_tertiary: {value: 0.8, low: 0.45, high: 0.85}
  septic: {value: 0.15, low: 0.1, high: 0.25}
  septic_field: {value: 0.68, low: 0.62, high: 0.73}
  latrine_family: {value: 0.12, low: 0.07, high: 0.21}
  latrine_communal: {value: 0.12, low: 0.07, high: 0.21}
  latrine_wet: {value: 0.12, low: 0.07, high: 0.21}
---
table: treatment_n2o_2019
title: N2O emission factors for wastewater treatment (2019)
source: 2019 Refinement, Volume 5, Table 6.8A
unit: kg N2O-N/kg N
keys: [system]
values:
  aerobic_primary: {value: 0.016, low: 0.00016, high: 0.045}
  aerobic_secondary: {value: 0.016, low: 0.00016, high: 0.045}
  aerobic_tertiary: {value: 0.016, low: 0.00016, high: 0.045}
  septic_field: {value: 0.0045, note: We leave out the printed range because this figure lies outside it.}
  any: {value: 0, note: The print gives 0 for anaerobic plants and for septic tanks and latrines.}
---
table: effluent_n2o_2019
title: N2O emission factor for effluent (2019)
source: 2019 Refinement, Volume 5, Table 6.8A
unit: kg N2O-N/kg N
keys: []
values: {value: 0.005, low: 0.0005, high: 0.075}
