# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: rice_baseline_2019
title: Baseline CH4 emission factor for rice (2019)
source: 2019 Refinement, Volume 4, Table 5.11
unit: kg CH4/ha/day
keys: [rice_region]
values:
  world: {value: 1.19, low: 0.8, high: 1.76}
  africa: {value: 1.19, low: 0.8, high: 1.76}
  east_asia: {value: 1.32, low: 0.89, high: 1.96}
  southeast_asia: {value: 1.22, low: 0.83, high: 1.81}
  south_asia: {value: 0.85, low: 0.58, high: 1.26}
  europe: {value: 1.56, low: 1.06, high: 2.31}
  north_america: {value: 0.65, low: 0.44, high: 0.96}
  south_america: {value: 1.27, low: 0.86, high: 1.88}
---
table: rice_days_2019
title: Length of rice cultivation (2019)
source: 2019 Refinement, Volume 4, Table 5.11A
unit: day
keys: [rice_region]
values:
  world: {value: 113, low: 74, high: 152}
  africa: {value: 113, low: 74, high: 152}
  east_asia: {value: 112, low: 73, high: 147}
  southeast_asia: {value: 102, low: 78, high: 150}
  south_asia: {value: 112, low: 90, high: 140}
  europe: {value: 123, low: 111, high: 153}
  north_america: {value: 139, low: 110, high: 165}
  south_america: {value: 124, low: 110, high: 146}
---
table: rice_water_2019
title: Scaling factor for the water regime of rice (2019)
source: 2019 Refinement, Volume 4, Table 5.12
unit: 1
keys: [water]
values:
  continuous: {value: 1, low: 0.73, high: 1.27}
  single_aeration: {value: 0.71, low: 0.53, high: 0.94}
  multiple_aeration: {value: 0.55, low: 0.41, high: 0.72}
  mixed_irrigated: {value: 0.6, low: 0.44, high: 0.78}
  regular_rainfed: {value: 0.54, low: 0.39, high: 0.74}
  drought_prone: {value: 0.16, low: 0.11, high: 0.24}
  deep_water: {value: 0.06, low: 0.03, high: 0.12}
  mixed_rainfed: {value: 0.45, low: 0.32, high: 0.62, note: In the print this figure does not cover deep water.}
  upland: 0
---
table: rice_preseason_2019
title: Scaling factor for the water regime before rice is grown (2019)
source: 2019 Refinement, Volume 4, Table 5.13
unit: 1
keys: [preseason]
values:
  short_dry: {value: 1, low: 0.88, high: 1.12}
  long_dry: {value: 0.89, low: 0.8, high: 0.99}
  flooded: {value: 2.41, low: 2.13, high: 2.73}
  very_long_dry: {value: 0.59, low: 0.41, high: 0.84}
  unknown: {value: 1.22, low: 1.08, high: 1.37}
---
table: rice_straw_recent_2019
title: Conversion factor for recent straw on rice (2019)
source: 2019 Refinement, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 1, low: 0.85, high: 1.17}
---
table: rice_straw_early_2019
title: Conversion factor for early straw on rice (2019)
source: 2019 Refinement, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.19, low: 0.11, high: 0.28}
---
table: rice_compost_2019
title: Conversion factor for compost on rice (2019)
source: 2019 Refinement, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.17, low: 0.09, high: 0.29}
---
table: rice_farmyard_2019
title: Conversion factor for farmyard manure on rice (2019)
source: 2019 Refinement, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.21, low: 0.15, high: 0.28}
---
table: rice_green_2019
title: Conversion factor for green manure on rice (2019)
source: 2019 Refinement, Volume 4, Table 5.14
unit: ha/t
keys: []
values: {value: 0.45, low: 0.36, high: 0.57}
