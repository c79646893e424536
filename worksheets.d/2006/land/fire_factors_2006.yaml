# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: fire_factors_2006
title: Emission factors for fires in forest and grassland (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.5
unit: g/kg dm
copies: 2
keys: [vegetation, gas]
values:
  savanna_grassland:
    CH4: {value: 2.3, note: "Printed with ± 0.9, which may not be a 95% interval."}
    N2O: {value: 0.21, note: "Printed with ± 0.1, which may not be a 95% interval."}
    CO: {value: 65, note: "Printed with ± 20, which may not be a 95% interval."}
    NOx: {value: 3.9, note: "Printed with ± 2.4, which may not be a 95% interval."}
  tropical_forest:
    CH4: {value: 6.8, note: "Printed with ± 2, which may not be a 95% interval."}
    N2O: 0.2
    CO: {value: 104, note: "Printed with ± 20, which may not be a 95% interval."}
    NOx: {value: 1.6, note: "Printed with ± 0.7, which may not be a 95% interval."}
  other_forest:
    CH4: {value: 4.7, note: "Printed with ± 1.9, which may not be a 95% interval."}
    N2O: 0.26
    CO: {value: 107, note: "Printed with ± 37, which may not be a 95% interval."}
    NOx: {value: 3, note: "Printed with ± 1.4, which may not be a 95% interval."}
