# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: manure_n2o_factors_2006
title: Direct N2O emission factors for manure management, EF3 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.21
unit: kg N2O-N/kg N
copies: 2
keys: [system]
values:
  daily_spread: 0
  solid_storage: {value: 0.005, copies: 3}
  dry_lot: {value: 0.02, copies: 3}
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
  poultry_litter: {value: 0.001, copies: 1, note: The poultry lines of a second copy are garbled.}
  poultry_no_litter: {value: 0.001, copies: 1, note: The poultry lines of a second copy are garbled.}
  aerobic_natural: 0.01
  aerobic_forced: {value: 0.005, copies: 1, doubt: Another copy has 0.01.}
---
table: manure_volatilised_2006
title: "Manure nitrogen that volatilises: cattle, swine and poultry (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.22
unit: "%"
keys: [animal, system]
values:
  swine:
    lagoon: {value: 40, low: 25, high: 75, copies: 2}
    pit: {value: 25, low: 15, high: 30, copies: 2}
    deep_bedding: {value: 40, low: 10, high: 60, copies: 2}
    slurry: {value: 48, low: 15, high: 60, copies: 2}
    solid_storage: {value: 45, low: 10, high: 65, copies: 2}
  dairy_cattle:
    lagoon: {value: 35, low: 20, high: 80, copies: 2}
    slurry: {value: 40, low: 15, high: 45, copies: 2}
    pit: {value: 28, low: 10, high: 40, copies: 3}
    dry_lot: {value: 20, low: 10, high: 35, copies: 3}
    solid_storage: {value: 30, low: 10, high: 40, copies: 3}
    daily_spread: {value: 7, low: 5, high: 60, copies: 3}
  poultry:
    poultry_no_litter: {value: 55, low: 40, high: 70, copies: 2}
    lagoon: {value: 40, low: 25, high: 75, copies: 2}
    poultry_litter: {value: 40, low: 10, high: 60, copies: 2}
  other_cattle:
    dry_lot: {value: 30, low: 20, high: 50, copies: 3}
    solid_storage: {value: 45, low: 10, high: 65, copies: 3}
    deep_bedding: {value: 30, low: 20, high: 40, copies: 3}
---
table: other_manure_volatilised_2006
title: "Manure nitrogen that volatilises: other animals (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.22
doubt: >-
  The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and
  poultry is our choice.
unit: "%"
copies: 2
keys: [system]
values:
  deep_bedding: {value: 25, low: 10, high: 30}
  solid_storage: {value: 12, low: 5, high: 20}
---
table: manure_lost_2006
title: "Manure nitrogen lost in all: cattle, swine and poultry (2006)"
source: 2006 IPCC Guidelines, Volume 4, Table 10.23
unit: "%"
copies: 2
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
  The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and
  poultry is our choice.
unit: "%"
copies: 2
keys: [system]
values:
  deep_bedding: {value: 35, low: 15, high: 40}
  solid_storage: {value: 15, low: 5, high: 20}
