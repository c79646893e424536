# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: forest_litter_2006
title: Carbon in the litter of mature forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.2
unit: t C/ha
copies: 1
keys: [trees, climate]
values:
  broadleaf:
    boreal_dry: {value: 25, low: 10, high: 58}
    boreal_moist: {value: 39, low: 11, high: 117}
    cool_temperate_dry: {value: 28, low: 23, high: 33}
    cool_temperate_moist: {value: 16, low: 5, high: 31}
    warm_temperate_dry: {value: 28.2, low: 23.4, high: 33}
    warm_temperate_moist: {value: 13, low: 2, high: 31}
    tropical_dry: {value: 2.1, low: 1, high: 3}
    tropical_moist: {value: 2.1, low: 1, high: 3}
    tropical_wet: {value: 2.1, low: 1, high: 3}
    tropical_montane: {value: 2.1, low: 1, high: 3, doubt: The table has no montane row. Taking the tropical one is our choice.}
  conifer:
    boreal_dry: {value: 31, low: 6, high: 86}
    boreal_moist: {value: 55, low: 7, high: 123}
    cool_temperate_dry: {value: 27, low: 17, high: 42}
    cool_temperate_moist: {value: 26, low: 10, high: 48}
    warm_temperate_dry: {value: 20.3, low: 17.3, high: 21.1}
    warm_temperate_moist: {value: 22, low: 6, high: 42}
    tropical_dry: 5.2
    tropical_moist: 5.2
    tropical_wet: 5.2
    tropical_montane: {value: 5.2, doubt: The table has no montane row. Taking the tropical one is our choice.}
---
table: crop_carbon_2006
title: Carbon in crops one year after conversion (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.9
unit: t C/ha
copies: 1
keys: [crop, climate]
values:
  annual:
    any: 5
  perennial:
    cool_temperate_dry: 2.1
    cool_temperate_moist: 2.1
    warm_temperate_dry: 2.1
    warm_temperate_moist: 2.1
    tropical_dry: 1.8
    tropical_moist: 2.6
    tropical_wet: 10
---
table: grass_biomass_2006
title: Biomass of grassland, above and below ground (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 6.4
note: Without woody plants.
unit: t dm/ha
copies: 3
keys: [climate]
values:
  boreal_dry: {value: 8.5, uncertainty: 75}
  boreal_moist: {value: 8.5, uncertainty: 75}
  cool_temperate_dry: {value: 6.5, uncertainty: 75}
  cool_temperate_moist: {value: 13.6, uncertainty: 75}
  warm_temperate_dry: {value: 6.1, uncertainty: 75}
  warm_temperate_moist: {value: 13.5, uncertainty: 75}
  tropical_dry: {value: 8.7, uncertainty: 75}
  tropical_moist: {value: 16.1, uncertainty: 75}
  tropical_wet: {value: 16.1, uncertainty: 75}
