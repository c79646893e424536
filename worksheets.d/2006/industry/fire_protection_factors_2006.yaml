# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: fire_protection_rates_2006
title: Share of the bank that fire protection releases in a year (2006)
source: 2006 IPCC Guidelines, Volume 3, section 7.6.2.2
unit: "%"
keys: [equipment]
values:
  fixed: {value: 2, low: 1, high: 3}
  portable: {value: 4, low: 2, high: 6}
  unspecified: {value: 4, source: "2006 IPCC Guidelines, Volume 3, Figure 7.8"}
---
table: fire_protection_lifetimes_2006
title: Lifetime of fire protection equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Figure 7.8
note: The text gives 15 to 20 years for fixed systems.
unit: yr
keys: []
values: 15
