# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: rice_baseline_2006
title: Baseline CH4 emission factor for rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.11
unit: kg CH4/ha/day
keys: []
values: {value: 1.3, low: 0.8, high: 2.2}
---
table: rice_water_2006
title: Scaling factor for the water regime of rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.12
unit: 1
keys: [water]
values:
  upland: 0
  continuous: {value: 1, low: 0.79, high: 1.26}
  single_aeration: {value: 0.6, low: 0.46, high: 0.8}
  multiple_aeration: {value: 0.52, low: 0.41, high: 0.66}
  regular_rainfed: {value: 0.28, low: 0.21, high: 0.37}
  drought_prone: {value: 0.25, low: 0.18, high: 0.36}
  deep_water: 0.31
  mixed_irrigated: {value: 0.78, low: 0.62, high: 0.98}
  mixed_rainfed: {value: 0.27, low: 0.21, high: 0.34}
---
table: rice_preseason_2006
title: Scaling factor for the water regime before rice is grown (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.13
unit: 1
keys: [preseason]
values:
  short_dry: {value: 1, low: 0.88, high: 1.14}
  long_dry: {value: 0.68, low: 0.58, high: 0.8}
  flooded: {value: 1.9, low: 1.65, high: 2.18}
  unknown: {value: 1.22, low: 1.07, high: 1.4}
---
table: rice_straw_recent_2006
title: Conversion factor for recent straw on rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 1, low: 0.97, high: 1.04}
---
table: rice_straw_early_2006
title: Conversion factor for early straw on rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.29, low: 0.2, high: 0.4}
---
table: rice_compost_2006
title: Conversion factor for compost on rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.05, low: 0.01, high: 0.08}
---
table: rice_farmyard_2006
title: Conversion factor for farmyard manure on rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.14, low: 0.07, high: 0.2}
---
table: rice_green_2006
title: Conversion factor for green manure on rice (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.5, low: 0.3, high: 0.6}
---
table: rice_exponent_2006
title: Exponent of the scaling for amendments (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 5.3
unit: 1
keys: []
values: {value: 0.59, low: 0.54, high: 0.64}
