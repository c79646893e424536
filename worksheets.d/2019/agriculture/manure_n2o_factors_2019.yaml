# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: manure_n2o_factors_2019
title: Direct N2O emission factors for manure management, EF3 (2019)
source: 2019 Refinement, Volume 4, Table 10.21
unit: kg N2O-N/kg N
keys: [system]
values:
  daily_spread: 0
  solid_storage: 0.01
  dry_lot: 0.02
  slurry_crust: 0.005
  slurry_no_crust: 0
  lagoon: 0
  pit: 0.002
  digester: 0.0006
  bedding_unmixed: 0.01
  bedding_mixed: 0.07
  compost_vessel: 0.006
  compost_pile: 0.01
  compost_intensive: 0.005
  compost_passive: 0.005
  poultry_litter: 0.001
  poultry_no_litter: 0.001
  aerobic_natural: 0.01
  aerobic_forced: 0.005
---
table: manure_volatilised_2019
title: "Manure nitrogen that volatilises: cattle, swine and poultry (2019)"
source: 2019 Refinement, Volume 4, Table 10.22
unit: "%"
keys: [animal, system]
values:
  swine:
    daily_spread: {value: 7, low: 5, high: 60}
    solid_storage: {value: 45, low: 10, high: 65}
    dry_lot: {value: 45, low: 10, high: 65}
    slurry_crust: {value: 30, low: 9, high: 36}
    slurry_no_crust: {value: 48, low: 15, high: 60}
    lagoon: {value: 40, low: 25, high: 75}
    pit: {value: 25, low: 15, high: 30}
    bedding_unmixed: {value: 40, low: 10, high: 60}
    bedding_mixed: {value: 40, low: 10, high: 60}
    compost_vessel: {value: 60, low: 12, high: 65}
    compost_pile: {value: 65, low: 14, high: 70}
    compost_intensive: {value: 65, low: 14, high: 70}
    compost_passive: {value: 60, low: 12, high: 65}
    aerobic_forced: {value: 85, low: 27, high: 100}
  dairy_cattle:
    daily_spread: {value: 7, low: 5, high: 60}
    solid_storage: {value: 30, low: 10, high: 40}
    dry_lot: {value: 30, low: 20, high: 50}
    slurry_crust: {value: 30, low: 9, high: 36}
    slurry_no_crust: {value: 48, low: 15, high: 60}
    lagoon: {value: 35, low: 20, high: 80}
    pit: {value: 28, low: 10, high: 40}
    bedding_unmixed: {value: 25, low: 10, high: 30}
    bedding_mixed: {value: 25, low: 10, high: 30}
    compost_vessel: {value: 45, low: 7, high: 54}
    compost_pile: {value: 50, low: 7, high: 60}
    compost_intensive: {value: 50, low: 7, high: 60}
    compost_passive: {value: 45, low: 7, high: 54}
    aerobic_forced: {value: 85, low: 27, high: 100}
  poultry:
    daily_spread: {value: 7, low: 5, high: 60}
    solid_storage: {value: 40, low: 12, high: 60}
    slurry_no_crust: {value: 40, low: 25, high: 75}
    lagoon: {value: 40, low: 25, high: 75}
    pit: {value: 28, low: 10, high: 40}
    bedding_unmixed: {value: 30, low: 20, high: 40}
    bedding_mixed: {value: 30, low: 20, high: 40}
    compost_vessel: {value: 60, low: 12, high: 65}
    compost_pile: {value: 65, low: 14, high: 70}
    compost_intensive: {value: 65, low: 14, high: 70}
    compost_passive: {value: 60, low: 12, high: 65}
    poultry_litter: {value: 40, low: 10, high: 60}
    poultry_no_litter: {value: 48, low: 15, high: 60}
  other_cattle:
    daily_spread: {value: 7, low: 5, high: 60}
    solid_storage: {value: 45, low: 10, high: 65}
    dry_lot: {value: 30, low: 20, high: 50}
    slurry_crust: {value: 30, low: 9, high: 36}
    slurry_no_crust: {value: 48, low: 15, high: 60}
    lagoon: {value: 35, low: 20, high: 80}
    pit: {value: 25, low: 15, high: 30}
    bedding_unmixed: {value: 25, low: 10, high: 30}
    bedding_mixed: {value: 25, low: 10, high: 30}
    compost_vessel: {value: 60, low: 12, high: 65}
    compost_pile: {value: 65, low: 14, high: 70}
    compost_intensive: {value: 65, low: 14, high: 70}
    compost_passive: {value: 60, low: 12, high: 65}
    aerobic_forced: {value: 85, low: 27, high: 100}
---
table: other_manure_volatilised_2019
title: "Manure nitrogen that volatilises: other animals (2019)"
source: 2019 Refinement, Volume 4, Table 10.22
note: The print has one column for other animals. Using it for buffalo is our choice.
unit: "%"
keys: [system]
values:
  daily_spread: {value: 7, low: 5, high: 60}
  solid_storage: {value: 12, low: 5, high: 20}
  dry_lot: {value: 30, low: 20, high: 50}
  slurry_crust: 9
  slurry_no_crust: 15
  lagoon: {value: 35, low: 20, high: 80}
  pit: {value: 25, low: 15, high: 30}
  bedding_unmixed: {value: 40, low: 10, high: 60}
  bedding_mixed: {value: 40, low: 10, high: 60}
  compost_vessel: {value: 18, low: 4, high: 21}
  compost_pile: {value: 20, low: 5, high: 24}
  compost_intensive: {value: 20, low: 5, high: 24}
  compost_passive: {value: 18, low: 4, high: 21}
  aerobic_forced: 27
---
table: manure_leached_2019
title: "Manure nitrogen that leaches: cattle, swine and poultry (2019)"
source: 2019 Refinement, Volume 4, Table 10.22
unit: "%"
keys: [animal, system]
values:
  swine: {solid_storage: 2, dry_lot: 3.5, bedding_unmixed: 3.5, bedding_mixed: 3.5, compost_pile: 6,
    compost_intensive: 6, compost_passive: 4}
  dairy_cattle:
    solid_storage: 2
    dry_lot: 3.5
    bedding_unmixed: {value: 3.5, note: As printed. One transcription has 3.6.}
    bedding_mixed: 3.5
    compost_pile: 6
    compost_intensive: 6
    compost_passive: 4
  poultry: {solid_storage: 2, compost_pile: 6, compost_intensive: 6, compost_passive: 4}
  other_cattle:
    solid_storage: 2
    dry_lot: 3.5
    bedding_unmixed: {value: 3.5, note: As printed. One transcription has 3.6.}
    bedding_mixed: 3.5
    compost_pile: 6
    compost_intensive: 6
    compost_passive: 4
---
table: other_manure_leached_2019
title: "Manure nitrogen that leaches: other animals (2019)"
source: 2019 Refinement, Volume 4, Table 10.22
note: The print has one column for other animals. Using it for buffalo is our choice.
unit: "%"
keys: [system]
values:
  solid_storage: 2
  dry_lot: 3.5
  bedding_unmixed: 3.5
  bedding_mixed: 3.5
  compost_pile: 6
  compost_intensive: 6
  compost_passive: 4
---
table: manure_n2_ratio_2019
title: Ratio of N2 to N2O from manure (2019)
source: 2019 Refinement, Volume 4, Table 10.23
unit: 1
keys: []
values: {value: 3, low: 1, high: 10}
