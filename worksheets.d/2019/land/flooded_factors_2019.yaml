# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: flooded_ch4_2019
title: Yearly CH4 emission factors for flooded land (2019)
source: 2019 Refinement, Volume 4, Table 7.9
unit: kg CH4/ha/yr
keys: [water, land, climate]
values:
  reservoir:
    wetlands:
      boreal_dry: {value: 13.6, low: 7.3, high: 19.9}
      boreal_moist: {value: 13.6, low: 7.3, high: 19.9}
      cool_temperate_dry: {value: 54, low: 48.3, high: 59.5}
      cool_temperate_moist: {value: 54, low: 48.3, high: 59.5}
      warm_temperate_dry: {value: 150.9, low: 133.3, high: 168.1}
      warm_temperate_moist: {value: 80.3, low: 74, high: 86}
      tropical_dry: {value: 283.7, low: 261.9, high: 305.8}
      tropical_montane: {value: 283.7, low: 261.9, high: 305.8}
      tropical_moist: {value: 141.1, low: 131.1, high: 152.7}
      tropical_wet: {value: 141.1, low: 131.1, high: 152.7}
    to_wetlands:
      boreal_dry: {value: 27.7, low: 20.8, high: 34.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      boreal_moist: {value: 27.7, low: 20.8, high: 34.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      cool_temperate_dry: {value: 84.7, low: 78.8, high: 90.6, source: "2019 Refinement, Volume 4, Table 7.15"}
      cool_temperate_moist: {value: 84.7, low: 78.8, high: 90.6, source: "2019 Refinement, Volume 4, Table 7.15"}
      warm_temperate_dry: {value: 195.6, low: 176.9, high: 214.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      warm_temperate_moist: {value: 127.5, low: 121.5, high: 133.4, source: "2019 Refinement, Volume 4, Table 7.15"}
      tropical_dry: {value: 392.3, low: 366.5, high: 417.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      tropical_montane: {value: 392.3, low: 366.5, high: 417.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      tropical_moist: {value: 251.6, low: 236.6, high: 266.7, source: "2019 Refinement, Volume 4, Table 7.15"}
      tropical_wet: {value: 251.6, low: 236.6, high: 266.7, source: "2019 Refinement, Volume 4, Table 7.15"}
  saline_pond:
    any:
      any: {value: 30, low: 16, high: 55, source: "2019 Refinement, Volume 4, Table 7.12"}
  pond:
    any:
      any: {value: 183, low: 118, high: 228, source: "2019 Refinement, Volume 4, Table 7.12"}
  canal:
    any:
      any: {value: 416, low: 259, high: 669, source: "2019 Refinement, Volume 4, Table 7.12"}
---
table: flooded_carbon_2019
title: Yearly loss of carbon from newly flooded land (2019)
source: 2019 Refinement, Volume 4, Table 7.13
unit: t C/ha/yr
keys: [water, land, climate]
values:
  reservoir:
    to_wetlands:
      boreal_dry: {value: 0.94, low: 0.84, high: 1.05}
      boreal_moist: {value: 0.94, low: 0.84, high: 1.05}
      cool_temperate_dry: {value: 1.02, low: 1, high: 1.04}
      cool_temperate_moist: {value: 1.02, low: 1, high: 1.04}
      warm_temperate_dry: {value: 1.7, low: 1.66, high: 1.75}
      warm_temperate_moist: {value: 1.46, low: 1.44, high: 1.48}
      tropical_dry: {value: 2.95, low: 2.86, high: 3.04}
      tropical_montane: {value: 2.95, low: 2.86, high: 3.04}
      tropical_moist: {value: 2.77, low: 2.71, high: 2.84}
      tropical_wet: {value: 2.77, low: 2.71, high: 2.84}
---
table: flooded_downstream_2019
title: CH4 released below a dam, as a fraction of that from the reservoir (2019)
source: 2019 Refinement, Volume 4, Table 7.10
unit: fraction
keys: [water]
values:
  reservoir: {value: 0.09, low: 0.05, high: 0.22}
