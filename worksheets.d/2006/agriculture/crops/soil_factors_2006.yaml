# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: soil_n2o_factors_2006
title: Direct N2O emission factors for soils, EF1 and EF3PRP (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.1
unit: kg N2O-N/kg N
keys: [origin]
values:
  grazing_cattle: {value: 0.02, low: 0.007, high: 0.06}
  grazing_other: {value: 0.01, low: 0.003, high: 0.03}
  any: {value: 0.01, low: 0.003, high: 0.03}
---
table: flooded_rice_n2o_2006
title: Direct N2O emission factor for flooded rice, EF1FR (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.1
unit: kg N2O-N/kg N
keys: []
values: {value: 0.003, low: 0, high: 0.006}
---
table: organic_soil_n2o_2006
title: Yearly N2O emission factors for drained organic soils, EF2 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.1
note: For cropland and grassland. Forest soils have other values, and belong to land use.
unit: kg N2O-N/ha/yr
keys: [soil]
values:
  temperate: {value: 8, low: 2, high: 24}
  tropical: {value: 16, low: 5, high: 48}
---
table: deposition_factor_2006
title: N2O emission factor for deposited nitrogen, EF4 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
unit: kg N2O-N/kg N
keys: []
values: {value: 0.01, low: 0.002, high: 0.05}
---
table: leaching_factor_2006
title: N2O emission factor for leached nitrogen, EF5 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
unit: kg N2O-N/kg N
keys: []
values: {value: 0.0075, low: 0.0005, high: 0.025}
---
table: soil_volatilised_2006
title: Fraction of applied nitrogen that volatilises (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
unit: fraction
keys: [origin]
values:
  synthetic: {value: 0.1, low: 0.03, high: 0.3}
  organic: {value: 0.2, low: 0.05, high: 0.5}
  grazing: {value: 0.2, low: 0.05, high: 0.5}
---
table: soil_leached_2006
title: Fraction of applied nitrogen that leaches (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
note: Only for regions where water drains through the soil.
unit: fraction
keys: []
values: {value: 0.3, low: 0.1, high: 0.8}
---
table: soil_carbon_nitrogen_2006
title: Ratio of carbon to nitrogen in soil organic matter (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 11.8
note: For cropland whose management changes. The 2019 Refinement has the same.
unit: t C/t N
keys: []
values: {value: 10, low: 8, high: 15}
---
table: lime_urea_factors_2006
title: Carbon emission factors for lime and urea (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 11.12
unit: t C/t
keys: [material]
values:
  limestone: {value: 0.12, low: 0.06, high: 0.12}
  dolomite: {value: 0.13, low: 0.065, high: 0.13}
  urea: {value: 0.2, low: 0.1, high: 0.2, source: "2006 IPCC Guidelines, Volume 4, Equation 11.13"}
