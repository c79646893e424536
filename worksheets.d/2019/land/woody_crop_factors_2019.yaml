# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: woody_crop_growth_2019
title: Yearly growth of woody crops (2019)
source: 2019 Refinement, Volume 4, Table 5.3
unit: t C/ha/yr
keys: [crop]
values:
  olive: {value: 0.46, uncertainty: 27, note: Mature after 20 years.}
  orchard: {value: 0.43, uncertainty: 46, note: Mature after 20 years.}
  vine: {value: 0.28, uncertainty: 26, note: Mature after 20 years.}
  coppice: {value: 3.2, uncertainty: 40, note: Mature after 4 years.}
  oil_palm: {value: 2.4, uncertainty: 41, note: Mature after 25 years.}
  rubber: {value: 3, uncertainty: 13, note: Mature after 27 years.}
  tea: {value: 0.7, uncertainty: 25, note: Mature after 30 years.}
---
table: woody_crop_stocks_2019
title: Carbon in woody crops at harvest (2019)
source: 2019 Refinement, Volume 4, Table 5.3
unit: t C/ha
keys: [crop]
values:
  olive: {value: 9.1, uncertainty: 15}
  orchard: {value: 8.5, uncertainty: 19}
  vine: {value: 5.5, uncertainty: 18}
  coppice: {value: 12.69, uncertainty: 40}
  oil_palm: {value: 60, uncertainty: 41}
  rubber: {value: 80.2, uncertainty: 15}
  tea: {value: 20.7, uncertainty: 50}
