# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: burning_factors_2006
title: Emission factors for burning savanna and crop residues (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.5
note: Each uncertainty is twice the printed standard deviation.
unit: g/kg
keys: [vegetation, gas]
values:
  savanna:
    CO: {value: 65, uncertainty: 61.5}
    CH4: {value: 2.3, uncertainty: 78.3}
    N2O: {value: 0.21, uncertainty: 95.2}
    NOx: {value: 3.9, uncertainty: 123.1, distribution: lognormal}
  crops:
    CO: {value: 92, uncertainty: 182.6, distribution: lognormal}
    CH4: 2.7
    N2O: 0.07
    NOx: {value: 2.5, uncertainty: 80}
---
table: burning_consumed_2006
title: Dry matter consumed by fire (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.4
note: What actually burns, so no combustion factor applies to it. Each uncertainty is twice the printed standard error.
unit: t/ha
keys: [vegetation]
values:
  wheat: 4
  maize: 10
  rice: 5.5
  sugarcane: 6.5
  woodland_early: {value: 2.6, uncertainty: 7.7}
  woodland_late: {value: 4.6, uncertainty: 65.2}
  grassland_early: 2.1
  grassland_late: {value: 10, uncertainty: 202, distribution: lognormal}
  primary_tropical: {value: 119.6, uncertainty: 84.8}
  secondary_tropical: {value: 42.2, uncertainty: 111.8, distribution: lognormal}
  tertiary_tropical: 54.1
  boreal: {value: 41, uncertainty: 178, distribution: lognormal}
  eucalypt: {value: 69.4, uncertainty: 290.5, distribution: lognormal}
  other_temperate: {value: 50.4, uncertainty: 213.1, distribution: lognormal}
  shrubland: {value: 14.3, uncertainty: 125.9, distribution: lognormal}
  primary_tropical_general: {value: 83.9, uncertainty: 61.5}
  primary_tropical_open: {value: 163.6, uncertainty: 63.7}
  primary_tropical_moist: {value: 160.4, uncertainty: 14.7}
  secondary_tropical_young: 8.1
  secondary_tropical_intermediate: {value: 41.1, uncertainty: 133.3, distribution: lognormal}
  secondary_tropical_advanced: {value: 46.4, uncertainty: 34.5}
  boreal_wildfire: {value: 52.8, uncertainty: 183.3, distribution: lognormal}
  boreal_crown: {value: 25.1, uncertainty: 62.9}
  boreal_surface: {value: 21.6, uncertainty: 232.4, distribution: lognormal}
  boreal_slash: {value: 69.6, uncertainty: 128.7, distribution: lognormal}
  boreal_clearing: {value: 87.5, uncertainty: 80}
  eucalypt_wildfire: {value: 53, uncertainty: 202.3, distribution: lognormal}
  eucalypt_prescribed: {value: 16, uncertainty: 171.2, distribution: lognormal}
  eucalypt_slash: {value: 168.4, uncertainty: 200.5, distribution: lognormal}
  eucalypt_clearing: 132.6
  other_temperate_wildfire: {value: 19.8, uncertainty: 63.6}
  other_temperate_slash: {value: 77.5, uncertainty: 167.7, distribution: lognormal}
  other_temperate_clearing: {value: 48.4, uncertainty: 259.1, distribution: lognormal}
  shrubland_general: {value: 26.7, uncertainty: 31.5}
  shrubland_heath: {value: 11.5, uncertainty: 74.8}
  shrubland_sagebrush: {value: 5.7, uncertainty: 133.3, distribution: lognormal}
  shrubland_fynbos: {value: 12.9, uncertainty: 1.6}
  woodland_early_woodland: 2.5
  woodland_early_parkland: 2.7
  woodland_late_woodland: 3.3
  woodland_late_parkland: {value: 4, uncertainty: 55}
  woodland_late_tropical: {value: 6, uncertainty: 60}
  woodland_late_other: {value: 5.3, uncertainty: 64.2}
  grassland_late_tropical: {value: 5.2, uncertainty: 65.4}
  grassland_late_grassland: {value: 4.1, uncertainty: 151.2, distribution: lognormal}
  grassland_late_pasture: {value: 23.7, uncertainty: 99.6}
  grassland_late_savanna: {value: 7, uncertainty: 77.1}
  peatland: {value: 41, uncertainty: 6.8}
  tundra: 10
---
table: burning_combustion_2006
title: Combustion factors (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.6
note: Each uncertainty is twice the printed standard deviation.
unit: fraction
keys: [vegetation]
values:
  wheat: 0.9
  maize: 0.8
  rice: 0.8
  sugarcane: 0.8
  woodland_early: {value: 0.4, uncertainty: 110, distribution: lognormal}
  woodland_late: {value: 0.74, uncertainty: 37.8}
  grassland_early: 0.74
  grassland_late: {value: 0.77, uncertainty: 67.5}
  primary_tropical: {value: 0.36, uncertainty: 72.2}
  secondary_tropical: {value: 0.55, uncertainty: 21.8}
  tertiary_tropical: 0.59
  boreal: {value: 0.34, uncertainty: 100, distribution: lognormal}
  eucalypt: {value: 0.63, uncertainty: 41.3}
  other_temperate: {value: 0.45, uncertainty: 71.1}
  shrubland: {value: 0.72, uncertainty: 69.4}
  primary_tropical_general: {value: 0.32, uncertainty: 75}
  primary_tropical_open: {value: 0.45, uncertainty: 40}
  primary_tropical_moist: {value: 0.5, uncertainty: 12}
  secondary_tropical_young: 0.46
  secondary_tropical_intermediate: {value: 0.67, uncertainty: 62.7}
  secondary_tropical_advanced: {value: 0.5, uncertainty: 40}
  boreal_wildfire: {value: 0.4, uncertainty: 30}
  boreal_crown: {value: 0.43, uncertainty: 97.7}
  boreal_surface: {value: 0.15, uncertainty: 106.7, distribution: lognormal}
  boreal_slash: {value: 0.33, uncertainty: 78.8}
  boreal_clearing: 0.59
  eucalypt_prescribed: {value: 0.61, uncertainty: 36.1}
  eucalypt_slash: {value: 0.68, uncertainty: 41.2}
  eucalypt_clearing: 0.49
  other_temperate_slash: {value: 0.62, uncertainty: 38.7}
  other_temperate_clearing: 0.51
  shrubland_general: 0.95
  shrubland_heath: {value: 0.71, uncertainty: 84.5}
  shrubland_fynbos: {value: 0.61, uncertainty: 52.5}
  woodland_early_woodland: 0.22
  woodland_early_parkland: 0.73
  woodland_early_other: {value: 0.37, uncertainty: 102.7, distribution: lognormal}
  woodland_late_woodland: 0.72
  woodland_late_parkland: {value: 0.82, uncertainty: 17.1}
  woodland_late_tropical: {value: 0.73, uncertainty: 11}
  woodland_late_other: {value: 0.68, uncertainty: 55.9}
  grassland_late_tropical: {value: 0.92, uncertainty: 23.9}
  grassland_late_pasture: {value: 0.35, uncertainty: 120, distribution: lognormal}
  grassland_late_savanna: {value: 0.86, uncertainty: 27.9}
  peatland: 0.5
  tropical_wetland: 0.7
