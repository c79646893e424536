# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: soil_carbon_2006
title: Reference stocks of carbon in mineral soils, top 30 cm (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.3
unit: t C/ha
uncertainty: 90
keys: [soil, climate]
values:
  high_activity_clay:
    boreal_dry: 68
    boreal_moist: 68
    cool_temperate_dry: 50
    cool_temperate_moist: 95
    warm_temperate_dry: 38
    warm_temperate_moist: 88
    tropical_dry: 38
    tropical_moist: 65
    tropical_wet: 44
    tropical_montane: 88
  low_activity_clay:
    cool_temperate_dry: 33
    cool_temperate_moist: 85
    warm_temperate_dry: 24
    warm_temperate_moist: 63
    tropical_dry: 35
    tropical_moist: 47
    tropical_wet: 60
    tropical_montane: 63
  sandy:
    boreal_dry: 10
    boreal_moist: 10
    cool_temperate_dry: 34
    cool_temperate_moist: 71
    warm_temperate_dry: 19
    warm_temperate_moist: 34
    tropical_dry: 31
    tropical_moist: 39
    tropical_wet: 66
    tropical_montane: 34
  spodic:
    boreal_dry: 117
    boreal_moist: 117
    cool_temperate_moist: 115
  volcanic:
    boreal_dry: 20
    boreal_moist: 20
    cool_temperate_dry: 20
    cool_temperate_moist: 130
    warm_temperate_dry: 70
    warm_temperate_moist: 80
    tropical_dry: 50
    tropical_moist: 70
    tropical_wet: 130
    tropical_montane: 80
  wetland:
    boreal_dry: 146
    boreal_moist: 146
    cool_temperate_dry: 87
    cool_temperate_moist: 87
    warm_temperate_dry: 88
    warm_temperate_moist: 88
    tropical_dry: 86
    tropical_moist: 86
    tropical_wet: 86
    tropical_montane: 86
---
table: soil_use_factors_2006
title: Stock change factors for land use (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.5
unit: 1
uncertainty: 50
keys: [use, climate]
values:
  cultivated:
    boreal_dry: {value: 0.8, uncertainty: 9}
    cool_temperate_dry: {value: 0.8, uncertainty: 9}
    warm_temperate_dry: {value: 0.8, uncertainty: 9}
    boreal_moist: {value: 0.69, uncertainty: 12}
    cool_temperate_moist: {value: 0.69, uncertainty: 12}
    warm_temperate_moist: {value: 0.69, uncertainty: 12}
    tropical_dry: {value: 0.58, uncertainty: 61}
    tropical_moist: {value: 0.48, uncertainty: 46}
    tropical_wet: {value: 0.48, uncertainty: 46}
    tropical_montane: 0.64
  paddy_rice: {any: 1.1}
  perennial: {any: 1}
  set_aside:
    boreal_dry: {value: 0.93, uncertainty: 11}
    cool_temperate_dry: {value: 0.93, uncertainty: 11}
    warm_temperate_dry: {value: 0.93, uncertainty: 11}
    tropical_dry: {value: 0.93, uncertainty: 11}
    boreal_moist: {value: 0.82, uncertainty: 17}
    cool_temperate_moist: {value: 0.82, uncertainty: 17}
    warm_temperate_moist: {value: 0.82, uncertainty: 17}
    tropical_moist: {value: 0.82, uncertainty: 17}
    tropical_wet: {value: 0.82, uncertainty: 17}
    tropical_montane: 0.88
  forest: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}}
  grassland: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}}
  shifting_short:
    tropical_dry: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_moist: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_wet: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_montane:
      value: 0.64
      source: 2006 IPCC Guidelines, Volume 4, Table 5.10
      doubt: The table has no montane row. Taking the tropical one is our choice.
  shifting_mature:
    tropical_dry: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_moist: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_wet: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
    tropical_montane:
      value: 0.8
      source: 2006 IPCC Guidelines, Volume 4, Table 5.10
      doubt: The table has no montane row. Taking the tropical one is our choice.
  turf:
    boreal_dry: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    cool_temperate_dry: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    warm_temperate_dry: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    boreal_moist: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    cool_temperate_moist: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    warm_temperate_moist: {value: 1.14, uncertainty: 11, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    tropical_dry: {value: 1.17, uncertainty: 9, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    tropical_moist: {value: 1.17, uncertainty: 9, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    tropical_wet: {value: 1.17, uncertainty: 9, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
    tropical_montane: {value: 1.16, uncertainty: 40, source: "2006 IPCC Guidelines, Volume 4, page 8.24, Table 6.2"}
  wooded: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, page 8.24"}}
  settlements: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, page 4.40"}}
  other_land: {any: {value: 0, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, page 9.7"}}
---
table: soil_management_factors_2006
title: Stock change factors for management (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 6.2
unit: 1
uncertainty: 11
keys: [management, climate]
values:
  nominal: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, Tables 5.5 and 6.2"}}
  reduced_till:
    boreal_dry: {value: 1.02, uncertainty: 6, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    cool_temperate_dry: {value: 1.02, uncertainty: 6, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    warm_temperate_dry: {value: 1.02, uncertainty: 6, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    boreal_moist: {value: 1.08, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    cool_temperate_moist: {value: 1.08, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    warm_temperate_moist: {value: 1.08, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_dry: {value: 1.09, uncertainty: 9, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_moist: {value: 1.15, uncertainty: 8, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_wet: {value: 1.15, uncertainty: 8, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_montane: {value: 1.09, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
  no_till:
    boreal_dry: {value: 1.1, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    cool_temperate_dry: {value: 1.1, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    warm_temperate_dry: {value: 1.1, uncertainty: 5, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    boreal_moist: {value: 1.15, uncertainty: 4, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    cool_temperate_moist: {value: 1.15, uncertainty: 4, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    warm_temperate_moist: {value: 1.15, uncertainty: 4, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_dry: {value: 1.17, uncertainty: 8, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_moist: {value: 1.22, uncertainty: 7, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_wet: {value: 1.22, uncertainty: 7, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
    tropical_montane: {value: 1.16, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 4, Table 5.5"}
  moderately_degraded:
    boreal_dry: {value: 0.95, uncertainty: 13}
    cool_temperate_dry: {value: 0.95, uncertainty: 13}
    warm_temperate_dry: {value: 0.95, uncertainty: 13}
    boreal_moist: {value: 0.95, uncertainty: 13}
    cool_temperate_moist: {value: 0.95, uncertainty: 13}
    warm_temperate_moist: {value: 0.95, uncertainty: 13}
    tropical_dry: 0.97
    tropical_moist: 0.97
    tropical_wet: 0.97
    tropical_montane: {value: 0.96, uncertainty: 40}
  severely_degraded: {any: {value: 0.7, uncertainty: 40}}
  improved:
    boreal_dry: 1.14
    cool_temperate_dry: 1.14
    warm_temperate_dry: 1.14
    boreal_moist: 1.14
    cool_temperate_moist: 1.14
    warm_temperate_moist: 1.14
    tropical_dry: {value: 1.17, uncertainty: 9}
    tropical_moist: {value: 1.17, uncertainty: 9}
    tropical_wet: {value: 1.17, uncertainty: 9}
    tropical_montane: {value: 1.16, uncertainty: 40}
---
table: soil_input_factors_2006
title: Stock change factors for the input of organic matter (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.5
unit: 1
uncertainty: 13
keys: [level, climate]
values:
  low:
    boreal_dry: 0.95
    cool_temperate_dry: 0.95
    warm_temperate_dry: 0.95
    boreal_moist: {value: 0.92, uncertainty: 14}
    cool_temperate_moist: {value: 0.92, uncertainty: 14}
    warm_temperate_moist: {value: 0.92, uncertainty: 14}
    tropical_dry: 0.95
    tropical_moist: {value: 0.92, uncertainty: 14}
    tropical_wet: {value: 0.92, uncertainty: 14}
    tropical_montane: {value: 0.94, uncertainty: 50}
  medium: {any: {value: 1, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 4, Tables 5.5 and 6.2"}}
  high:
    boreal_dry: 1.04
    cool_temperate_dry: 1.04
    warm_temperate_dry: 1.04
    tropical_dry: 1.04
    boreal_moist: {value: 1.11, uncertainty: 10}
    cool_temperate_moist: {value: 1.11, uncertainty: 10}
    warm_temperate_moist: {value: 1.11, uncertainty: 10}
    tropical_moist: {value: 1.11, uncertainty: 10}
    tropical_wet: {value: 1.11, uncertainty: 10}
    tropical_montane: {value: 1.08, uncertainty: 50}
  high_manure:
    boreal_dry: {value: 1.37, uncertainty: 12}
    cool_temperate_dry: {value: 1.37, uncertainty: 12}
    warm_temperate_dry: {value: 1.37, uncertainty: 12}
    tropical_dry: {value: 1.37, uncertainty: 12}
    boreal_moist: 1.44
    cool_temperate_moist: 1.44
    warm_temperate_moist: 1.44
    tropical_moist: 1.44
    tropical_wet: 1.44
    tropical_montane: {value: 1.41, uncertainty: 50}
  high_grassland: {any: {value: 1.11, uncertainty: 7, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}}
---
table: drained_soil_losses_2006
title: Yearly loss of carbon from drained organic soils (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.6
note: Drained settlements take the factors of cropland (page 8.16).
unit: t C/ha
uncertainty: 90
keys: [land, climate]
values:
  as_forest:
    boreal_dry: {value: 0.16, low: 0.08, high: 1.09, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    boreal_moist: {value: 0.16, low: 0.08, high: 1.09, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    cool_temperate_dry: {value: 0.68, low: 0.41, high: 1.91, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    cool_temperate_moist: {value: 0.68, low: 0.41, high: 1.91, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    warm_temperate_dry: {value: 0.68, low: 0.41, high: 1.91, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    warm_temperate_moist: {value: 0.68, low: 0.41, high: 1.91, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    tropical_dry: {value: 1.36, low: 0.82, high: 3.82, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    tropical_moist: {value: 1.36, low: 0.82, high: 3.82, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    tropical_wet: {value: 1.36, low: 0.82, high: 3.82, source: "2006 IPCC Guidelines, Volume 4, Table 4.6"}
    tropical_montane:
      value: 1.36
      low: 0.82
      high: 3.82
      source: 2006 IPCC Guidelines, Volume 4, Table 4.6
      doubt: The table has no montane row. Taking the tropical one is our choice.
  as_cropland:
    boreal_dry: 5
    boreal_moist: 5
    cool_temperate_dry: 5
    cool_temperate_moist: 5
    warm_temperate_dry: 10
    warm_temperate_moist: 10
    tropical_dry: 20
    tropical_moist: 20
    tropical_wet: 20
    tropical_montane: {value: 20, doubt: The table has no montane row. Taking the tropical one is our choice.}
  as_grassland:
    boreal_dry: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    boreal_moist: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    cool_temperate_dry: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    cool_temperate_moist: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    warm_temperate_dry: {value: 2.5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    warm_temperate_moist: {value: 2.5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_dry: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_moist: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_wet: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_montane:
      value: 5
      source: 2006 IPCC Guidelines, Volume 4, Table 6.3
      doubt: The table has no montane row. Taking the tropical one is our choice.
  as_settlements:
    boreal_dry: 5
    boreal_moist: 5
    cool_temperate_dry: 5
    cool_temperate_moist: 5
    warm_temperate_dry: 10
    warm_temperate_moist: 10
    tropical_dry: 20
    tropical_moist: 20
    tropical_wet: 20
    tropical_montane: {value: 20, doubt: The table has no montane row. Taking the tropical one is our choice.}
---
table: sealed_soil_2006
title: Share of its carbon that a sealed soil keeps (2006)
source: 2006 IPCC Guidelines, Volume 4, page 8.24
unit: 1
keys: [use]
values:
  paved: 0.8
