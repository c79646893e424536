# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: fire_factors_2006
title: Emission factors for fires in forest and grassland (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.5
note: Each uncertainty is twice the printed standard deviation.
unit: g/kg dm
keys: [vegetation, gas]
values:
  savanna_grassland:
    CH4: {value: 2.3, uncertainty: 78.3}
    N2O: {value: 0.21, uncertainty: 95.2}
    CO: {value: 65, uncertainty: 61.5}
    NOx: {value: 3.9, uncertainty: 123.1, distribution: lognormal}
  tropical_forest:
    CH4: {value: 6.8, uncertainty: 58.8}
    N2O: 0.2
    CO: {value: 104, uncertainty: 38.5}
    NOx: {value: 1.6, uncertainty: 87.5}
  other_forest:
    CH4: {value: 4.7, uncertainty: 80.9}
    N2O: {value: 0.26, uncertainty: 53.8}
    CO: {value: 107, uncertainty: 69.2}
    NOx: {value: 3, uncertainty: 93.3}
