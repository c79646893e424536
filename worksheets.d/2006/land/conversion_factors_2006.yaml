# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: forest_litter_2006
title: Carbon in the litter of mature forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.2
note: The ranges are full ranges or 90% intervals. We read them as 95% intervals.
unit: t C/ha
keys: [trees, climate, zone]
values:
  broadleaf:
    boreal_dry: {any: {value: 25, low: 10, high: 58}}
    boreal_moist: {any: {value: 39, low: 11, high: 117}}
    cool_temperate_dry: {any: {value: 28, low: 23, high: 33}}
    cool_temperate_moist: {any: {value: 16, low: 5, high: 31}}
    warm_temperate_dry:
      subtropical: {value: 2.8, low: 2, high: 3}
      any: {value: 28.2, low: 23.4, high: 33}
    warm_temperate_moist:
      subtropical: {value: 2.8, low: 2, high: 3}
      any: {value: 13, low: 2, high: 31}
    tropical_dry: {any: {value: 2.1, low: 1, high: 3}}
    tropical_moist: {any: {value: 2.1, low: 1, high: 3}}
    tropical_wet: {any: {value: 2.1, low: 1, high: 3}}
    tropical_montane:
      any: {value: 2.1, low: 1, high: 3, doubt: The table has no montane row. Taking the tropical one is our choice.}
  conifer:
    boreal_dry: {any: {value: 31, low: 6, high: 86}}
    boreal_moist: {any: {value: 55, low: 7, high: 123}}
    cool_temperate_dry: {any: {value: 27, low: 17, high: 42}}
    cool_temperate_moist: {any: {value: 26, low: 10, high: 48}}
    warm_temperate_dry:
      subtropical: 4.1
      any: {value: 20.3, low: 17.3, high: 21.1}
    warm_temperate_moist:
      subtropical: 4.1
      any: {value: 22, low: 6, high: 42}
    tropical_dry: {any: 5.2}
    tropical_moist: {any: 5.2}
    tropical_wet: {any: 5.2}
    tropical_montane: {any: {value: 5.2, doubt: The table has no montane row. Taking the tropical one is our choice.}}
---
table: crop_carbon_2006
title: Carbon in crops that are cleared, and in new crops after one year (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.9
unit: t C/ha
uncertainty: 75
keys: [origin, crop, climate]
values:
  cropland:
    annual: {any: {value: 4.7, source: "2006 IPCC Guidelines, Volume 4, Table 8.4"}}
    perennial:
      cool_temperate_dry: {value: 63, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      cool_temperate_moist: {value: 63, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      warm_temperate_dry: {value: 63, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      warm_temperate_moist: {value: 63, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      tropical_dry: {value: 9, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      tropical_moist: {value: 21, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
      tropical_wet: {value: 50, source: "2006 IPCC Guidelines, Volume 4, Table 5.1", note: "Above ground, at harvest."}
  any:
    annual: {any: 5}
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
uncertainty: 75
keys: [climate]
values:
  boreal_dry: 8.5
  boreal_moist: 8.5
  cool_temperate_dry: 6.5
  cool_temperate_moist: 13.6
  warm_temperate_dry: 6.1
  warm_temperate_moist: 13.5
  tropical_dry: 8.7
  tropical_moist: 16.1
  tropical_wet: 16.1
---
table: grass_carbon_2006
title: Carbon fraction of new grassland (2006)
source: 2006 IPCC Guidelines, Volume 4, page 6.29
unit: t C/t dm
keys: []
values: 0.47
