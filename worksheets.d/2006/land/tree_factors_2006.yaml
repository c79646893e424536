# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: woody_crop_growth_2006
title: Yearly growth of woody crops (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.1
unit: t C/ha/yr
keys: [climate]
values:
  cool_temperate_dry: {value: 2.1, uncertainty: 75, note: Mature after 30 years.}
  cool_temperate_moist: {value: 2.1, uncertainty: 75, note: Mature after 30 years.}
  warm_temperate_dry: {value: 2.1, uncertainty: 75, note: Mature after 30 years.}
  warm_temperate_moist: {value: 2.1, uncertainty: 75, note: Mature after 30 years.}
  tropical_dry: {value: 1.8, uncertainty: 75, note: Mature after 5 years.}
  tropical_moist: {value: 2.6, uncertainty: 75, note: Mature after 8 years.}
  tropical_wet: {value: 10, uncertainty: 75, note: Mature after 5 years.}
---
table: woody_crop_stocks_2006
title: Carbon in woody crops at harvest (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.1
unit: t C/ha
keys: [climate]
values:
  cool_temperate_dry: {value: 63, uncertainty: 75}
  cool_temperate_moist: {value: 63, uncertainty: 75}
  warm_temperate_dry: {value: 63, uncertainty: 75}
  warm_temperate_moist: {value: 63, uncertainty: 75}
  tropical_dry: {value: 9, uncertainty: 75}
  tropical_moist: {value: 21, uncertainty: 75}
  tropical_wet: {value: 50, uncertainty: 75}
---
table: crown_growth_2006
title: Yearly growth of trees in towns, by crown cover (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 8.1
unit: t C/ha/yr
keys: []
values: {value: 2.9, note: "A mean of US cities, printed as the global default. Australia: 3.6. The 2019 Refinement has 2.8."}
---
table: tree_growth_2006
title: Yearly growth of a tree in a town (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 8.2
unit: t C/tree/yr
keys: [species]
values:
  aspen: 0.0096
  soft_maple: 0.0118
  mixed_hardwood: 0.01
  hardwood_maple: 0.0142
  juniper: 0.0033
  cedar_larch: 0.0072
  douglas_fir: 0.0122
  true_fir_hemlock: 0.0104
  pine: 0.0087
  spruce: 0.0092
