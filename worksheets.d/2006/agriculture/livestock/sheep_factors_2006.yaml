# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: sheep_maintenance_2006
title: Maintenance coefficients of sheep (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.4
unit: 1
keys: [age]
values:
  lamb: {value: 0.236, note: "May be raised by 15% for intact males."}
  adult: {value: 0.217, note: "May be raised by 15% for intact males."}
---
table: sheep_activity_2006
title: Activity coefficients of sheep (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.5
unit: MJ/kg/day
keys: [feeding]
values:
  housed_ewes: 0.009
  flat: 0.0107
  hilly: 0.024
  housed_lambs: 0.0067
---
table: sheep_pregnancy_2006
title: Pregnancy coefficients of sheep (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.7
unit: 1
keys: [litter]
values:
  single: 0.077
  twins: 0.126
  triplets: 0.15
---
table: sheep_growth_a_2006
title: Growth of sheep, constant a (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.6
unit: 1
keys: [sex]
values:
  ram: 2.5
  castrate: 4.4
  female: 2.1
---
table: sheep_growth_b_2006
title: Growth of sheep, constant b (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.6
unit: 1
keys: [sex]
values:
  ram: 0.35
  castrate: 0.32
  female: 0.45
---
table: sheep_milk_energy_2006
title: Energy in ewes' milk (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 10.10
unit: MJ/kg
keys: []
values: 4.6
---
table: sheep_wool_energy_2006
title: Energy in wool (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 10.12
unit: MJ/kg
keys: []
values: 24
---
table: sheep_conversion_2006
title: Methane conversion factors of sheep (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.13
unit: "%"
keys: [age]
values:
  lamb: {value: 4.5, low: 3.5, high: 5.5}
  adult: {value: 6.5, low: 5.5, high: 7.5}
