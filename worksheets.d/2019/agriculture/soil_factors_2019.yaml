# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: soil_n2o_factors_2019
title: Direct N2O emission factors for soils, EF1 and EF3PRP (2019)
source: 2019 Refinement, Volume 4, Table 11.1
unit: kg N2O-N/kg N
keys: [origin, moisture]
values:
  any:
    unknown: {value: 0.01, low: 0.001, high: 0.018, note: Later copies start the range at 0.002.}
    wet: {value: 0.006, low: 0.001, high: 0.011}
    dry: {value: 0.005, low: 0, high: 0.011}
  synthetic:
    wet: {value: 0.016, low: 0.013, high: 0.019}
  grazing_cattle:
    wet: {value: 0.006, low: 0, high: 0.026, note: A later copy ends the range at 0.027.}
    dry: {value: 0.002, low: 0, high: 0.006, note: A later copy ends the range at 0.007.}
    unknown: {value: 0.004, low: 0, high: 0.014}
  grazing_other:
    any: {value: 0.003, low: 0, high: 0.01}
---
table: flooded_rice_n2o_2019
title: Direct N2O emission factor for flooded rice, EF1FR (2019)
source: 2019 Refinement, Volume 4, Table 11.1
unit: kg N2O-N/kg N
keys: []
values:
  value: 0.004
  low: 0
  high: 0.029
  note: The print also gives 0.003 for fields that stay flooded and 0.005 for drained ones.
---
table: deposition_factor_2019
title: N2O emission factor for deposited nitrogen, EF4 (2019)
source: 2019 Refinement, Volume 4, Table 11.3
unit: kg N2O-N/kg N
keys: [moisture]
values:
  unknown: {value: 0.01, low: 0.002, high: 0.018}
  wet: {value: 0.014, low: 0.011, high: 0.017}
  dry: {value: 0.005, low: 0, high: 0.011}
---
table: leaching_factor_2019
title: N2O emission factor for leached nitrogen, EF5 (2019)
source: 2019 Refinement, Volume 4, Table 11.3
unit: kg N2O-N/kg N
keys: []
values: {value: 0.011, low: 0, high: 0.02}
---
table: soil_volatilised_2019
title: Fraction of applied nitrogen that volatilises (2019)
source: 2019 Refinement, Volume 4, Table 11.3
unit: fraction
keys: [origin]
values:
  synthetic: {value: 0.11, low: 0.02, high: 0.33}
  urea: {value: 0.15, low: 0.03, high: 0.43}
  ammonium: {value: 0.08, low: 0.02, high: 0.3}
  nitrate: {value: 0.01, low: 0, high: 0.02}
  ammonium_nitrate: {value: 0.05, low: 0, high: 0.2}
  organic: {value: 0.21, low: 0, high: 0.31}
  grazing: {value: 0.21, low: 0, high: 0.31}
---
table: soil_leached_2019
title: Fraction of applied nitrogen that leaches (2019)
source: 2019 Refinement, Volume 4, Table 11.3
unit: fraction
keys: []
values:
  value: 0.24
  low: 0.01
  high: 0.73
  note: It holds where the climate is wet or the land is irrigated. Drip irrigation does not count.
