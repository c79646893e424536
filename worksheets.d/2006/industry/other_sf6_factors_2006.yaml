# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: other_sf6_using_2006
title: Share of accelerators that use SF6 (2006)
source: 2006 IPCC Guidelines, Volume 3, Equation 8.14
unit: fraction
keys: [use]
values:
  research: 0.33
---
table: other_sf6_charges_2006
title: SF6 for each plane or accelerator (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.9
unit: kg/item
keys: [use]
values:
  awacs: {value: 740, low: 640, high: 840, source: "2006 IPCC Guidelines, Volume 3, Table 8.7", note: "The yearly loss of a plane, so its rate is 1."}
  research: {value: 2400, source: "2006 IPCC Guidelines, Volume 3, Equation 8.14"}
  high_voltage: 1300
  low_voltage: 115
  radiotherapy: 0.5
---
table: other_sf6_rates_2006
title: SF6 lost each year from accelerators and windows (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 8.10
unit: fraction
keys: [use]
values:
  research: {value: 0.07, source: "2006 IPCC Guidelines, Volume 3, Equation 8.14"}
  high_voltage: 0.07
  low_voltage: 0.013
  radiotherapy: 2
  windows: {value: 0.01, source: "2006 IPCC Guidelines, Volume 3, Equation 8.21"}
---
table: other_sf6_filling_2006
title: SF6 lost in filling windows (2006)
source: 2006 IPCC Guidelines, Volume 3, Equation 8.20
unit: fraction
keys: [use]
values:
  windows: 0.33
