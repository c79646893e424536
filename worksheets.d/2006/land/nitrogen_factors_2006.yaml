# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: land_carbon_nitrogen_2006
title: Ratio of carbon to nitrogen in the soil of land that changes (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 11.8
doubt: Printed for forest or grassland turned to cropland. Using it for other changes is our choice.
unit: t C/t N
keys: []
values: {value: 15, low: 10, high: 30}
---
table: land_synthetic_volatilised_2006
title: Fraction of synthetic fertiliser that volatilises, outside agriculture (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
unit: fraction
keys: []
values: {value: 0.1, low: 0.03, high: 0.3}
---
table: land_organic_volatilised_2006
title: Fraction of organic fertiliser that volatilises, outside agriculture (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 11.3
unit: fraction
keys: []
values: {value: 0.2, low: 0.05, high: 0.5}
