# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: peat_site_losses_2006
title: Yearly loss of carbon from land drained for peat extraction (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 7.4
note: The range is that of the data, not a confidence interval.
unit: t C/ha/yr
keys: [peat]
values:
  poor: {value: 0.2, low: 0, high: 0.63}
  rich: {value: 1.1, low: 0.03, high: 2.9}
  tropical: {value: 2, low: 0.06, high: 7}
---
table: peat_mass_carbon_2006
title: Carbon in air-dry peat, by mass (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 7.5
unit: t C/t
keys: [peat]
values:
  poor: 0.45
  rich: 0.4
  tropical: 0.34
---
table: peat_volume_carbon_2006
title: Carbon in air-dry peat, by volume (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 7.5
unit: t C/m3
keys: [peat]
values:
  poor: 0.07
  rich: 0.24
  tropical: 0.26
---
table: peat_n2o_2006
title: Yearly N2O emission factors for peat extraction (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 7.6
unit: kg N2O-N/ha/yr
keys: [peat]
values:
  poor: {value: 0, note: Printed as negligible.}
  rich: {value: 1.8, low: 0.2, high: 2.5}
  tropical: {value: 3.6, low: 0.2, high: 5}
---
table: drained_forest_n2o_2006
title: Yearly N2O emission factors for drained forest soils, EF2 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.1
unit: kg N2O-N/ha/yr
keys: [peat]
values:
  rich: {value: 0.6, low: 0.16, high: 2.4}
  poor: {value: 0.1, low: 0.02, high: 0.3}
  tropical: {value: 8, low: 0, high: 24}
