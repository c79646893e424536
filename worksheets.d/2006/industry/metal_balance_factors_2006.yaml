# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: steel_carbon_2006
title: Carbon in the materials of iron, steel and coke works (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 4.3
unit: t C/t
keys: [material]
values:
  blast_furnace_gas: 0.17
  charcoal: 0.91
  coal: 0.67
  coal_tar: 0.62
  coke: 0.83
  coke_oven_gas: 0.47
  coking_coal: 0.73
  direct_reduced_iron: 0.02
  dolomite: 0.13
  carbon_electrodes: 0.82
  charge_carbon: 0.83
  fuel_oil: 0.86
  gas_coke: 0.83
  hot_briquetted_iron: 0.02
  limestone: 0.12
  natural_gas: 0.73
  oxygen_steel_furnace_gas: 0.35
  petroleum_coke: 0.87
  pig_iron: 0.04
  scrap_iron: 0.04
  steel: 0.01
---
table: anode_slopes_2006
title: CF4 for each minute of anode effect per cell and day (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 4.16
note: In kg of CF4 for a tonne of aluminium.
unit: 1
keys: [cell]
values:
  cwpb: {value: 0.143, uncertainty: 6}
  swpb: {value: 0.272, uncertainty: 15}
  vss: {value: 0.092, uncertainty: 17}
  hss: {value: 0.099, uncertainty: 44}
---
table: anode_ratios_2006
title: Ratio of C2F6 to CF4 in anode effects (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 4.16
unit: 1
keys: [cell]
values:
  cwpb: {value: 0.121, uncertainty: 11}
  swpb: {value: 0.252, uncertainty: 23}
  vss: {value: 0.053, uncertainty: 15}
  hss: {value: 0.085, uncertainty: 48}
