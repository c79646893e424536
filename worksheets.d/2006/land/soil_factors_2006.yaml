# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: soil_carbon_2006
title: Reference stocks of carbon in mineral soils, top 30 cm (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.3
unit: t C/ha
copies: 3
keys: [soil, climate]
values:
  high_activity_clay:
    boreal_dry: {value: 68, uncertainty: 90}
    boreal_moist: {value: 68, uncertainty: 90}
    cool_temperate_dry: {value: 50, uncertainty: 90}
    cool_temperate_moist: {value: 95, uncertainty: 90}
    warm_temperate_dry: {value: 38, uncertainty: 90}
    warm_temperate_moist: {value: 88, uncertainty: 90}
    tropical_dry: {value: 38, uncertainty: 90}
    tropical_moist: {value: 65, uncertainty: 90}
    tropical_wet: {value: 44, uncertainty: 90}
    tropical_montane: {value: 88, uncertainty: 90}
  low_activity_clay:
    cool_temperate_dry: {value: 33, uncertainty: 90}
    cool_temperate_moist: {value: 85, uncertainty: 90}
    warm_temperate_dry: {value: 24, uncertainty: 90}
    warm_temperate_moist: {value: 63, uncertainty: 90}
    tropical_dry: {value: 35, uncertainty: 90}
    tropical_moist: {value: 47, uncertainty: 90}
    tropical_wet: {value: 60, uncertainty: 90}
    tropical_montane: {value: 63, uncertainty: 90}
  sandy:
    boreal_dry: {value: 10, uncertainty: 90}
    boreal_moist: {value: 10, uncertainty: 90}
    cool_temperate_dry: {value: 34, uncertainty: 90}
    cool_temperate_moist: {value: 71, uncertainty: 90}
    warm_temperate_dry: {value: 19, uncertainty: 90}
    warm_temperate_moist: {value: 34, uncertainty: 90}
    tropical_dry: {value: 31, uncertainty: 90}
    tropical_moist: {value: 39, uncertainty: 90}
    tropical_wet: {value: 66, uncertainty: 90}
    tropical_montane: {value: 34, uncertainty: 90}
  spodic:
    boreal_dry: {value: 117, uncertainty: 90}
    boreal_moist: {value: 117, uncertainty: 90}
    cool_temperate_moist: {value: 115, uncertainty: 90}
  volcanic:
    boreal_dry: {value: 20, uncertainty: 90}
    boreal_moist: {value: 20, uncertainty: 90}
    cool_temperate_dry: {value: 20, uncertainty: 90}
    cool_temperate_moist: {value: 130, uncertainty: 90}
    warm_temperate_dry: {value: 70, uncertainty: 90}
    warm_temperate_moist: {value: 80, uncertainty: 90}
    tropical_dry: {value: 50, uncertainty: 90}
    tropical_moist: {value: 70, uncertainty: 90}
    tropical_wet: {value: 130, uncertainty: 90}
    tropical_montane: {value: 80, uncertainty: 90}
  wetland:
    boreal_dry: {value: 146, uncertainty: 90, copies: 2}
    boreal_moist: {value: 146, uncertainty: 90, copies: 2}
    cool_temperate_dry: {value: 87, uncertainty: 90, copies: 2}
    cool_temperate_moist: {value: 87, uncertainty: 90, copies: 2}
    warm_temperate_dry: {value: 88, uncertainty: 90, copies: 2}
    warm_temperate_moist: {value: 88, uncertainty: 90, copies: 2}
    tropical_dry: {value: 86, uncertainty: 90, copies: 2}
    tropical_moist: {value: 86, uncertainty: 90, copies: 2}
    tropical_wet: {value: 86, uncertainty: 90, copies: 2}
    tropical_montane: {value: 86, uncertainty: 90, copies: 2}
---
table: soil_use_factors_2006
title: Stock change factors for land use (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.5
unit: 1
copies: 2
keys: [use, climate]
values:
  cultivated:
    boreal_dry: 0.8
    cool_temperate_dry: 0.8
    warm_temperate_dry: 0.8
    boreal_moist: 0.69
    cool_temperate_moist: 0.69
    warm_temperate_moist: 0.69
    tropical_dry: 0.58
    tropical_moist: 0.48
    tropical_wet: 0.48
    tropical_montane: 0.64
  paddy_rice:
    any: 1.1
  perennial:
    any: 1
  set_aside:
    boreal_dry: 0.93
    cool_temperate_dry: 0.93
    warm_temperate_dry: 0.93
    tropical_dry: 0.93
    boreal_moist: 0.82
    cool_temperate_moist: 0.82
    warm_temperate_moist: 0.82
    tropical_moist: 0.82
    tropical_wet: 0.82
    tropical_montane: 0.88
  forest:
    any: {value: 1, source: "2006 IPCC Guidelines, Volume 4, Table 5.10"}
  grassland:
    any: {value: 1, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
  shifting_short:
    tropical_dry: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_moist: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_wet: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_montane: {value: 0.64, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1, doubt: The table has no montane row. Taking the tropical one is our choice.}
  shifting_mature:
    tropical_dry: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_moist: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_wet: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1}
    tropical_montane: {value: 0.8, source: "2006 IPCC Guidelines, Volume 4, Table 5.10", copies: 1, doubt: The table has no montane row. Taking the tropical one is our choice.}
---
table: soil_management_factors_2006
title: Stock change factors for management (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.5
unit: 1
copies: 2
keys: [management, climate]
values:
  nominal:
    any: {value: 1, source: "2006 IPCC Guidelines, Volume 4, Tables 5.5 and 6.2"}
  reduced_till:
    boreal_dry: 1.02
    cool_temperate_dry: 1.02
    warm_temperate_dry: 1.02
    boreal_moist: 1.08
    cool_temperate_moist: 1.08
    warm_temperate_moist: 1.08
    tropical_dry: 1.09
    tropical_moist: 1.15
    tropical_wet: 1.15
    tropical_montane: 1.09
  no_till:
    boreal_dry: 1.1
    cool_temperate_dry: 1.1
    warm_temperate_dry: 1.1
    boreal_moist: 1.15
    cool_temperate_moist: 1.15
    warm_temperate_moist: 1.15
    tropical_dry: 1.17
    tropical_moist: 1.22
    tropical_wet: 1.22
    tropical_montane: 1.16
  moderately_degraded:
    boreal_dry: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    cool_temperate_dry: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    warm_temperate_dry: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    boreal_moist: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    cool_temperate_moist: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    warm_temperate_moist: {value: 0.95, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_dry: {value: 0.97, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_moist: {value: 0.97, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_wet: {value: 0.97, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_montane: {value: 0.96, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
  severely_degraded:
    any: {value: 0.7, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
  improved:
    boreal_dry: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    cool_temperate_dry: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    warm_temperate_dry: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    boreal_moist: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    cool_temperate_moist: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    warm_temperate_moist: {value: 1.14, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_dry: {value: 1.17, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_moist: {value: 1.17, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_wet: {value: 1.17, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
    tropical_montane: {value: 1.16, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
---
table: soil_input_factors_2006
title: Stock change factors for the input of organic matter (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 5.5
unit: 1
copies: 2
keys: [level, climate]
values:
  low:
    boreal_dry: 0.95
    cool_temperate_dry: 0.95
    warm_temperate_dry: 0.95
    boreal_moist: 0.92
    cool_temperate_moist: 0.92
    warm_temperate_moist: 0.92
    tropical_dry: 0.95
    tropical_moist: 0.92
    tropical_wet: 0.92
    tropical_montane: 0.94
  medium:
    any: {value: 1, source: "2006 IPCC Guidelines, Volume 4, Tables 5.5 and 6.2"}
  high:
    boreal_dry: 1.04
    cool_temperate_dry: 1.04
    warm_temperate_dry: 1.04
    tropical_dry: 1.04
    boreal_moist: 1.11
    cool_temperate_moist: 1.11
    warm_temperate_moist: 1.11
    tropical_moist: 1.11
    tropical_wet: 1.11
    tropical_montane: 1.08
  high_manure:
    boreal_dry: 1.37
    cool_temperate_dry: 1.37
    warm_temperate_dry: 1.37
    tropical_dry: 1.37
    boreal_moist: 1.44
    cool_temperate_moist: 1.44
    warm_temperate_moist: 1.44
    tropical_moist: 1.44
    tropical_wet: 1.44
    tropical_montane: 1.41
  high_grassland:
    any: {value: 1.11, source: "2006 IPCC Guidelines, Volume 4, Table 6.2"}
---
table: drained_soil_losses_2006
title: Yearly loss of carbon from drained organic soils (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.6
unit: t C/ha
copies: 1
keys: [land, climate]
values:
  as_forest:
    boreal_dry: {value: 0.16, low: 0.08, high: 1.09}
    boreal_moist: {value: 0.16, low: 0.08, high: 1.09}
    cool_temperate_dry: {value: 0.68, low: 0.41, high: 1.91, copies: 2}
    cool_temperate_moist: {value: 0.68, low: 0.41, high: 1.91, copies: 2}
    warm_temperate_dry: {value: 0.68, low: 0.41, high: 1.91, copies: 2}
    warm_temperate_moist: {value: 0.68, low: 0.41, high: 1.91, copies: 2}
    tropical_dry: {value: 1.36, low: 0.82, high: 3.82}
    tropical_moist: {value: 1.36, low: 0.82, high: 3.82}
    tropical_wet: {value: 1.36, low: 0.82, high: 3.82}
    tropical_montane: {value: 1.36, low: 0.82, high: 3.82, doubt: The table has no montane row. Taking the tropical one is our choice.}
  as_cropland:
    warm_temperate_dry: {value: 10, source: "2006 IPCC Guidelines, Volume 4, Table 5.6", copies: 2}
    warm_temperate_moist: {value: 10, source: "2006 IPCC Guidelines, Volume 4, Table 5.6", copies: 2}
    tropical_dry: {value: 20, source: "2006 IPCC Guidelines, Volume 4, Table 5.6"}
    tropical_moist: {value: 20, source: "2006 IPCC Guidelines, Volume 4, Table 5.6"}
    tropical_wet: {value: 20, source: "2006 IPCC Guidelines, Volume 4, Table 5.6"}
    tropical_montane: {value: 20, source: "2006 IPCC Guidelines, Volume 4, Table 5.6", doubt: The table has no montane row. Taking the tropical one is our choice.}
  as_grassland:
    cool_temperate_dry: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3", note: The transcription has no figure for boreal grassland.}
    cool_temperate_moist: {value: 0.25, source: "2006 IPCC Guidelines, Volume 4, Table 6.3", note: The transcription has no figure for boreal grassland.}
    warm_temperate_dry: {value: 2.5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    warm_temperate_moist: {value: 2.5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_dry: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_moist: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_wet: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3"}
    tropical_montane: {value: 5, source: "2006 IPCC Guidelines, Volume 4, Table 6.3", doubt: The table has no montane row. Taking the tropical one is our choice.}
