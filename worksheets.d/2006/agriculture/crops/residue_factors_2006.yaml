# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: residue_dry_2006
title: Dry matter in the harvest (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: fraction
keys: [crop]
values:
  grains: 0.88
  pulses: 0.91
  tubers: 0.22
  root_crops: 0.94
  legume_forage: 0.9
  other_forage: 0.9
  perennial_grass: 0.9
  grass_clover: 0.9
  maize: 0.87
  wheat: 0.89
  winter_wheat: 0.89
  spring_wheat: 0.89
  rice: 0.89
  barley: 0.89
  oats: 0.89
  millet: 0.9
  sorghum: 0.89
  rye: 0.88
  soybean: 0.91
  dry_bean: 0.9
  potato: 0.22
  peanut: 0.94
  alfalfa: 0.9
  hay: 0.9
---
table: residue_slope_2006
title: Slope of residue against harvest (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: 1
uncertainty: 50
keys: [crop]
values:
  grains: {value: 1.09, uncertainty: 2}
  pulses: {value: 1.13, uncertainty: 19}
  tubers: {value: 0.1, uncertainty: 69}
  root_crops: {value: 1.07, uncertainty: 19}
  legume_forage: 0.3
  other_forage: 0.3
  perennial_grass: 0.3
  grass_clover: 0.3
  maize: {value: 1.03, uncertainty: 3}
  wheat: {value: 1.51, uncertainty: 3}
  winter_wheat: {value: 1.61, uncertainty: 3}
  spring_wheat: {value: 1.29, uncertainty: 5}
  rice: {value: 0.95, uncertainty: 19}
  barley: {value: 0.98, uncertainty: 8}
  oats: {value: 0.91, uncertainty: 5}
  millet: {value: 1.43, uncertainty: 18}
  sorghum: {value: 0.88, uncertainty: 13}
  rye: 1.09
  soybean: {value: 0.93, uncertainty: 31}
  dry_bean: {value: 0.36, uncertainty: 100}
  potato: {value: 0.1, uncertainty: 69}
  peanut: {value: 1.07, uncertainty: 19}
  alfalfa: {value: 0.29, uncertainty: 31}
  hay: 0.18
---
table: residue_intercept_2006
title: Intercept of residue against harvest (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: t/ha
keys: [crop]
values:
  grains: {value: 0.88, uncertainty: 6}
  pulses: {value: 0.85, uncertainty: 56}
  tubers: {value: 1.06, uncertainty: 70}
  root_crops: {value: 1.54, uncertainty: 41}
  legume_forage: 0
  other_forage: 0
  perennial_grass: 0
  grass_clover: 0
  maize: {value: 0.61, uncertainty: 19}
  wheat: {value: 0.52, uncertainty: 17}
  winter_wheat: {value: 0.4, uncertainty: 25}
  spring_wheat: {value: 0.75, uncertainty: 26}
  rice: {value: 2.46, uncertainty: 41}
  barley: {value: 0.59, uncertainty: 41}
  oats: {value: 0.89, uncertainty: 8}
  millet: {value: 0.14, uncertainty: 308}
  sorghum: {value: 1.33, uncertainty: 27}
  rye: {value: 0.88, uncertainty: 50}
  soybean: {value: 1.35, uncertainty: 49}
  dry_bean: {value: 0.68, uncertainty: 47}
  potato: {value: 1.06, uncertainty: 70}
  peanut: {value: 1.54, uncertainty: 41}
  alfalfa: 0
  hay: 0
---
table: residue_n_above_2006
title: Nitrogen in residue above ground (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: kg N/kg
keys: [crop]
values:
  grains: 0.006
  pulses: 0.008
  tubers: 0.019
  root_crops: 0.016
  legume_forage: 0.027
  other_forage: 0.015
  perennial_grass: 0.015
  grass_clover: 0.025
  maize: 0.006
  wheat: 0.006
  winter_wheat: 0.006
  spring_wheat: 0.006
  rice: 0.007
  barley: 0.007
  oats: 0.007
  millet: 0.007
  sorghum: 0.007
  rye: 0.005
  soybean: 0.008
  dry_bean: 0.01
  potato: 0.019
  peanut: 0.016
  alfalfa: 0.027
  hay: 0.015
---
table: residue_root_ratio_2006
title: Ratio of roots to biomass above ground (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: 1
uncertainty: 50
keys: [crop]
values:
  grains: {value: 0.22, uncertainty: 16}
  pulses: {value: 0.19, uncertainty: 45}
  tubers: 0.2
  root_crops: 0.2
  legume_forage: 0.4
  other_forage: 0.54
  perennial_grass: 0.8
  grass_clover: 0.8
  maize: {value: 0.22, uncertainty: 26}
  wheat: {value: 0.24, uncertainty: 32}
  winter_wheat: {value: 0.23, uncertainty: 41}
  spring_wheat: {value: 0.28, uncertainty: 26}
  rice: {value: 0.16, uncertainty: 35}
  barley: {value: 0.22, uncertainty: 33}
  oats: {value: 0.25, uncertainty: 120}
  soybean: {value: 0.19, uncertainty: 45}
  potato: 0.2
  alfalfa: 0.4
  hay: 0.54
---
table: residue_n_below_2006
title: Nitrogen in roots (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.2
unit: kg N/kg
keys: [crop]
values:
  grains: 0.009
  pulses: 0.008
  tubers: 0.014
  root_crops: 0.014
  legume_forage: 0.022
  other_forage: 0.012
  perennial_grass: 0.012
  grass_clover: 0.016
  maize: 0.007
  wheat: 0.009
  winter_wheat: 0.009
  spring_wheat: 0.009
  barley: 0.014
  oats: 0.008
  sorghum: 0.006
  rye: 0.011
  soybean: 0.008
  dry_bean: 0.01
  potato: 0.014
  alfalfa: 0.019
  hay: 0.012
