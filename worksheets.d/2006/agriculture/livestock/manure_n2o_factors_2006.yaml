# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: manure_n2o_factors_2006
title: Direct N2O emission factors for manure management, EF3 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.21
unit: kg N2O-N/kg N
uncertainty_factor: 2
keys: [system]
values:
  daily_spread: 0
  solid_storage: 0.005
  dry_lot: 0.02
  slurry_crust: 0.005
  slurry_no_crust: 0
  lagoon: 0
  pit: 0.002
  digester: 0
  bedding_unmixed: 0.01
  bedding_mixed: 0.07
  compost_vessel: 0.006
  compost_pile: 0.006
  compost_intensive: 0.1
  compost_passive: 0.01
  poultry_litter: 0.001
  poultry_no_litter: 0.001
  aerobic_natural: 0.01
  aerobic_forced: 0.005
---
table: manure_volatilised_2006
title: "Manure nitrogen that volatilises: cattle, swine and poultry (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.22
unit: "%"
keys: [animal, system]
values:
  swine:
    lagoon: {value: 40, low: 25, high: 75}
    pit: {value: 25, low: 15, high: 30}
    deep_bedding: {value: 40, low: 10, high: 60}
    slurry: {value: 48, low: 15, high: 60}
    solid_storage: {value: 45, low: 10, high: 65}
  dairy_cattle:
    lagoon: {value: 35, low: 20, high: 80}
    slurry: {value: 40, low: 15, high: 45}
    pit: {value: 28, low: 10, high: 40}
    dry_lot: {value: 20, low: 10, high: 35}
    solid_storage: {value: 30, low: 10, high: 40}
    daily_spread: {value: 7, low: 5, high: 60}
  poultry:
    poultry_no_litter: {value: 55, low: 40, high: 70}
    lagoon: {value: 40, low: 25, high: 75}
    poultry_litter: {value: 40, low: 10, high: 60}
  other_cattle:
    dry_lot: {value: 30, low: 20, high: 50}
    solid_storage: {value: 45, low: 10, high: 65}
    deep_bedding: {value: 30, low: 20, high: 40}
---
table: other_manure_volatilised_2006
title: "Manure nitrogen that volatilises: other animals (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.22
doubt: >-
  The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and poultry is our
  choice.
unit: "%"
keys: [system]
values:
  deep_bedding: {value: 25, low: 10, high: 30}
  solid_storage: {value: 12, low: 5, high: 20}
---
table: manure_lost_2006
title: "Manure nitrogen lost in all: cattle, swine and poultry (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.23
unit: "%"
keys: [animal, system]
values:
  swine:
    lagoon: {value: 78, low: 55, high: 99}
    pit: {value: 25, low: 15, high: 30}
    deep_bedding: {value: 50, low: 10, high: 60}
    slurry: {value: 48, low: 15, high: 60}
    solid_storage: {value: 50, low: 20, high: 70}
  dairy_cattle:
    lagoon: {value: 77, low: 55, high: 99}
    slurry: {value: 40, low: 15, high: 45}
    pit: {value: 28, low: 10, high: 40}
    dry_lot: {value: 30, low: 10, high: 35}
    solid_storage: {value: 40, low: 10, high: 65}
    daily_spread: {value: 22, low: 15, high: 60}
  poultry:
    poultry_no_litter: {value: 55, low: 40, high: 70}
    lagoon: {value: 77, low: 50, high: 99}
    poultry_litter: {value: 50, low: 20, high: 80}
  other_cattle:
    dry_lot: {value: 40, low: 20, high: 50}
    solid_storage: {value: 50, low: 20, high: 70}
    deep_bedding: {value: 40, low: 10, high: 50}
---
table: other_manure_lost_2006
title: "Manure nitrogen lost in all: other animals (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.23
doubt: >-
  The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and poultry is our
  choice.
unit: "%"
keys: [system]
values:
  deep_bedding: {value: 35, low: 15, high: 40}
  solid_storage: {value: 15, low: 5, high: 20}
