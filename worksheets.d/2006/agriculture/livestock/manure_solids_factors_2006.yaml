# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: volatile_solids_2006
title: Volatile solids excreted (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10A-9
unit: kg/head/day
keys: [animal, livestock_region, economy]
values:
  dairy_cattle:
    north_america: {any: {value: 5.4, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    western_europe: {any: {value: 5.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    eastern_europe: {any: {value: 4.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    oceania: {any: {value: 3.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    latin_america: {any: {value: 2.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    africa: {any: {value: 1.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    middle_east: {any: {value: 1.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    asia: {any: {value: 2.8, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    indian_subcontinent: {any: {value: 2.6, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
  other_cattle:
    north_america: {any: {value: 2.4, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    western_europe: {any: {value: 2.6, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    eastern_europe: {any: {value: 2.7, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    oceania: {any: {value: 3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    latin_america: {any: {value: 2.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    africa: {any: {value: 1.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    middle_east: {any: {value: 1.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    asia: {any: {value: 2.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    indian_subcontinent: {any: {value: 1.4, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
  buffalo:
    western_europe: {any: {value: 3.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    eastern_europe: {any: {value: 3.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    latin_america: {any: {value: 3.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    middle_east: {any: {value: 3.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    asia: {any: {value: 3.9, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    indian_subcontinent: {any: {value: 3.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
  market_swine:
    north_america: {any: {value: 0.27, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    western_europe: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    eastern_europe: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    oceania: {any: {value: 0.28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    latin_america: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    africa: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    middle_east: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    asia: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    indian_subcontinent: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
  breeding_swine:
    north_america: {any: {value: 0.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    western_europe: {any: {value: 0.46, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    eastern_europe: {any: {value: 0.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    oceania: {any: {value: 0.5, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    latin_america: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    africa: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    middle_east: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    asia: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    indian_subcontinent: {any: {value: 0.3, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
  sheep:
    any: {developed: {value: 0.4, uncertainty: 50}, developing: {value: 0.32, uncertainty: 50}}
  goats:
    any: {developed: {value: 0.3, uncertainty: 50}, developing: {value: 0.35, uncertainty: 50}}
  camels:
    any: {developed: {value: 2.49, uncertainty: 50}, developing: {value: 2.49, uncertainty: 50}}
  horses:
    any: {developed: {value: 2.13, uncertainty: 50}, developing: {value: 1.72, uncertainty: 50}}
  mules_asses:
    any: {developed: {value: 0.94, uncertainty: 50}, developing: {value: 0.94, uncertainty: 50}}
  layers_dry:
    any: {developed: {value: 0.02, uncertainty: 50}}
  layers_wet:
    any: {developed: {value: 0.02, uncertainty: 50}}
  broilers:
    any: {developed: {value: 0.01, uncertainty: 50}}
  turkeys:
    any: {developed: {value: 0.07, uncertainty: 50}}
  ducks:
    any: {developed: {value: 0.02, uncertainty: 50}}
  poultry:
    any: {developing: {value: 0.02, uncertainty: 50}}
---
table: methane_capacity_2006
title: Greatest methane yield of manure, Bo (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10A-9
unit: m3/kg
uncertainty: 15
keys: [animal, livestock_region, economy]
values:
  dairy_cattle:
    north_america: {any: {value: 0.24, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    western_europe: {any: {value: 0.24, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    eastern_europe: {any: {value: 0.24, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    oceania: {any: {value: 0.24, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    latin_america: {any: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    africa: {any: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    middle_east: {any: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    asia: {any: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    indian_subcontinent: {any: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
  other_cattle:
    north_america: {any: {value: 0.19, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    western_europe: {any: {value: 0.18, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    eastern_europe: {any: {value: 0.17, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    oceania: {any: {value: 0.17, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    latin_america: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    africa: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    middle_east: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    asia: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    indian_subcontinent: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
  buffalo:
    western_europe: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    eastern_europe: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    latin_america: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    middle_east: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    asia: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    indian_subcontinent: {any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
  market_swine:
    north_america: {any: {value: 0.48, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    western_europe: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    eastern_europe: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    oceania: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    latin_america: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    africa: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    middle_east: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    asia: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    indian_subcontinent: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
  breeding_swine:
    north_america: {any: {value: 0.48, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    western_europe: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    eastern_europe: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    oceania: {any: {value: 0.45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    latin_america: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    africa: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    middle_east: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    asia: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    indian_subcontinent: {any: {value: 0.29, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
  sheep:
    any: {developed: 0.19, developing: 0.13}
  goats:
    any: {developed: 0.18, developing: 0.13}
  camels:
    any: {developed: 0.26, developing: 0.21}
  horses:
    any: {developed: 0.3, developing: 0.26}
  mules_asses:
    any: {developed: 0.33, developing: 0.26}
  layers_dry:
    any: {developed: 0.39}
  layers_wet:
    any: {developed: 0.39}
  broilers:
    any: {developed: 0.36}
  turkeys:
    any: {developed: 0.36}
  ducks:
    any: {developed: 0.36}
  poultry:
    any: {developing: 0.24}
---
table: urinary_energy_2006
title: Share of gross energy lost in urine (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 10.24
unit: fraction
keys: [animal]
values:
  cattle: {value: 0.04, note: "0.02 where the diet is 85% grain or more."}
  buffalo: {value: 0.04, note: "0.02 where the diet is 85% grain or more."}
  sheep: {value: 0.04, note: "0.02 where the diet is 85% grain or more."}
  goats: {value: 0.04, note: "0.02 where the diet is 85% grain or more."}
  swine: 0.02
---
table: manure_ash_2006
title: Ash in manure (2006)
source: 2006 IPCC Guidelines, Volume 4, Equation 10.24
unit: fraction
keys: [animal]
values:
  cattle: {value: 0.08, note: Printed as an example for cattle.}
---
table: manure_mcf_2006
title: Methane conversion factors of manure systems (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.17
note: The print has whole degrees, so a temperature goes to the nearest. Under any stands the coldest class.
unit: "%"
keys: [system, temperature]
values:
  pasture: {any: 1, from 14.5: 1.5, from 25.5: 2}
  daily_spread: {any: 0.1, from 14.5: 0.5, from 25.5: 1}
  solid_storage: {any: 2, from 14.5: 4, from 25.5: 5}
  dry_lot: {any: 1, from 14.5: 1.5, from 25.5: 2}
  slurry_crust:
    any: 10
    from 10.5: 11
    from 11.5: 13
    from 12.5: 14
    from 13.5: 15
    from 14.5: 17
    from 15.5: 18
    from 16.5: 20
    from 17.5: 22
    from 18.5: 24
    from 19.5: 26
    from 20.5: 29
    from 21.5: 31
    from 22.5: 34
    from 23.5: 37
    from 24.5: 41
    from 25.5: 44
    from 26.5: 48
    from 27.5: 50
  slurry_no_crust:
    any: 17
    from 10.5: 19
    from 11.5: 20
    from 12.5: 22
    from 13.5: 25
    from 14.5: 27
    from 15.5: 29
    from 16.5: 32
    from 17.5: 35
    from 18.5: 39
    from 19.5: 42
    from 20.5: 46
    from 21.5: 50
    from 22.5: 55
    from 23.5: 60
    from 24.5: 65
    from 25.5: 71
    from 26.5: 78
    from 27.5: 80
  lagoon:
    any: 66
    from 10.5: 68
    from 11.5: 70
    from 12.5: 71
    from 13.5: 73
    from 14.5: 74
    from 15.5: 75
    from 16.5: 76
    from 17.5: 77
    from 18.5: 77
    from 19.5: 78
    from 20.5: 78
    from 21.5: 78
    from 22.5: 79
    from 23.5: 79
    from 24.5: 79
    from 25.5: 79
    from 26.5: 80
    from 27.5: 80
  pit_short: {any: 3, from 14.5: 3, from 25.5: 30}
  pit_long:
    any: 17
    from 10.5: 19
    from 11.5: 20
    from 12.5: 22
    from 13.5: 25
    from 14.5: 27
    from 15.5: 29
    from 16.5: 32
    from 17.5: 35
    from 18.5: 39
    from 19.5: 42
    from 20.5: 46
    from 21.5: 50
    from 22.5: 55
    from 23.5: 60
    from 24.5: 65
    from 25.5: 71
    from 26.5: 78
    from 27.5: 80
  burned: {any: 10}
  bedding_short: {any: 3, from 14.5: 3, from 25.5: 30}
  bedding_long:
    any: 17
    from 10.5: 19
    from 11.5: 20
    from 12.5: 22
    from 13.5: 25
    from 14.5: 27
    from 15.5: 29
    from 16.5: 32
    from 17.5: 35
    from 18.5: 39
    from 19.5: 42
    from 20.5: 46
    from 21.5: 50
    from 22.5: 55
    from 23.5: 60
    from 24.5: 65
    from 25.5: 71
    from 26.5: 78
    from 27.5: 80
  compost_vessel: {any: 0.5}
  compost_pile: {any: 0.5}
  compost_intensive: {any: 0.5, from 14.5: 1, from 25.5: 1.5}
  compost_passive: {any: 0.5, from 14.5: 1, from 25.5: 1.5}
  poultry_litter: {any: 1.5}
  poultry_no_litter: {any: 1.5}
  aerobic: {any: 0}
---
table: manure_solids_shares_2006
title: Regional shares of manure systems, for CH4 (2006)
source: 2006 IPCC Guidelines, Volume 4, Tables 10A-4 to 10A-8
doubt: >-
  The print does not say whether slurry has a crust. We take it to have none. Where the printed shares of an animal
  miss 100 by more than 0.5, we scale them to 100.
unit: "%"
keys: [animal, livestock_region, system]
values:
  dairy_cattle:
    north_america:
      lagoon: 15
      slurry_no_crust: 27
      solid_storage: 26.3
      pasture: 10.8
      daily_spread: 18.4
      other_system: 2.6
    western_europe: {slurry_no_crust: 35.7, solid_storage: 36.8, pasture: 20, daily_spread: 7, other_system: 0.5}
    eastern_europe: {slurry_no_crust: 17.5, solid_storage: 60, pasture: 18, daily_spread: 2.5, other_system: 2}
    oceania:
      lagoon: {value: 15.842, note: Printed as 16 of 101.}
      slurry_no_crust: {value: 0.99, note: Printed as 1 of 101.}
      pasture: {value: 75.248, note: Printed as 76 of 101.}
      daily_spread: {value: 7.921, note: Printed as 8 of 101.}
    latin_america: {slurry_no_crust: 1, solid_storage: 1, pasture: 36, daily_spread: 62}
    africa:
      solid_storage: {value: 1.01, note: Printed as 1 of 99.}
      pasture: {value: 83.838, note: Printed as 83 of 99.}
      daily_spread: {value: 5.051, note: Printed as 5 of 99.}
      burned: {value: 6.061, note: Printed as 6 of 99.}
      other_system: {value: 4.04, note: Printed as 4 of 99.}
    middle_east:
      slurry_no_crust: {value: 0.98, note: Printed as 1 of 102.}
      solid_storage: {value: 1.961, note: Printed as 2 of 102.}
      pasture: {value: 78.431, note: Printed as 80 of 102.}
      daily_spread: {value: 1.961, note: Printed as 2 of 102.}
      burned: {value: 16.667, note: Printed as 17 of 102.}
    asia: {lagoon: 4, slurry_no_crust: 38, pasture: 20, daily_spread: 29, digester: 2, burned: 7}
    indian_subcontinent:
      slurry_no_crust: {value: 1.01, note: Printed as 1 of 99.}
      pasture: {value: 27.273, note: Printed as 27 of 99.}
      daily_spread: {value: 19.192, note: Printed as 19 of 99.}
      digester: {value: 1.01, note: Printed as 1 of 99.}
      burned: {value: 51.515, note: Printed as 51 of 99.}
  other_cattle:
    north_america: {slurry_no_crust: 0.2, dry_lot: 18.4, pasture: 81.5}
    western_europe: {slurry_no_crust: 25.2, solid_storage: 39, pasture: 32, daily_spread: 1.8, other_system: 2}
    eastern_europe: {slurry_no_crust: 22.5, solid_storage: 44, pasture: 20, other_system: 13.5}
    oceania: {dry_lot: 9, pasture: 91}
    latin_america: {pasture: 99, other_system: 1}
    africa: {dry_lot: 1, pasture: 95, daily_spread: 1, burned: 3}
    middle_east:
      dry_lot: {value: 0.99, note: Printed as 1 of 101.}
      pasture: {value: 78.218, note: Printed as 79 of 101.}
      daily_spread: {value: 1.98, note: Printed as 2 of 101.}
      burned: {value: 16.832, note: Printed as 17 of 101.}
      other_system: {value: 1.98, note: Printed as 2 of 101.}
    asia: {dry_lot: 46, pasture: 50, daily_spread: 2, burned: 2}
    indian_subcontinent:
      slurry_no_crust: {value: 0.99, note: Printed as 1 of 101.}
      dry_lot: {value: 3.96, note: Printed as 4 of 101.}
      pasture: {value: 21.782, note: Printed as 22 of 101.}
      daily_spread: {value: 19.802, note: Printed as 20 of 101.}
      digester: {value: 0.99, note: Printed as 1 of 101.}
      burned: {value: 52.475, note: Printed as 53 of 101.}
  buffalo:
    western_europe:
      slurry_no_crust: {value: 20.202, note: Printed as 20 of 99.}
      dry_lot: {value: 79.798, note: Printed as 79 of 99.}
    eastern_europe: {slurry_no_crust: 24, pasture: 29, other_system: 47}
    latin_america: {pasture: 99, other_system: 1}
    middle_east: {pasture: 20, daily_spread: 19, burned: 42, other_system: 19}
    asia: {dry_lot: 41, pasture: 50, daily_spread: 4, burned: 5}
    indian_subcontinent: {dry_lot: 4, pasture: 19, daily_spread: 21, digester: 1, burned: 55}
  market_swine:
    north_america: {lagoon: 32.8, slurry_no_crust: 18.5, solid_storage: 4.2, dry_lot: 4, pit_long: 40.6}
    western_europe: {lagoon: 8.7, solid_storage: 13.7, pit_short: 2.8, pit_long: 69.8, daily_spread: 2, other_system: 3}
    eastern_europe: {lagoon: 3, solid_storage: 42, pit_short: 24.7, pit_long: 24.7, other_system: 5.7}
    oceania: {lagoon: 54, solid_storage: 3, dry_lot: 15, other_system: 28}
    latin_america:
      slurry_no_crust: {value: 7.921, note: Printed as 8 of 101.}
      solid_storage: {value: 9.901, note: Printed as 10 of 101.}
      dry_lot: {value: 40.594, note: Printed as 41 of 101.}
      daily_spread: {value: 1.98, note: Printed as 2 of 101.}
      other_system: {value: 39.604, note: Printed as 40 of 101.}
    africa: {slurry_no_crust: 6, solid_storage: 6, dry_lot: 87, pit_short: 1}
    middle_east: {slurry_no_crust: 14, dry_lot: 69, pit_long: 17}
    asia:
      slurry_no_crust: {value: 39.604, note: Printed as 40 of 101.}
      dry_lot: {value: 53.465, note: Printed as 54 of 101.}
      digester: {value: 6.931, note: Printed as 7 of 101.}
    indian_subcontinent:
      lagoon: 9
      slurry_no_crust: 22
      solid_storage: 16
      dry_lot: 30
      pit_short: 3
      daily_spread: 9
      digester: 8
      other_system: 3
  breeding_swine:
    north_america: {lagoon: 32.8, slurry_no_crust: 18.5, solid_storage: 4.2, dry_lot: 4, pit_long: 40.6}
    western_europe: {lagoon: 8.7, solid_storage: 13.7, pit_short: 2.8, pit_long: 69.8, daily_spread: 2, other_system: 3}
    eastern_europe: {lagoon: 3, solid_storage: 42, pit_short: 24.7, pit_long: 24.7, other_system: 5.7}
    oceania: {lagoon: 54, solid_storage: 3, dry_lot: 15, other_system: 28}
    latin_america:
      slurry_no_crust: {value: 7.921, note: Printed as 8 of 101.}
      solid_storage: {value: 9.901, note: Printed as 10 of 101.}
      dry_lot: {value: 40.594, note: Printed as 41 of 101.}
      daily_spread: {value: 1.98, note: Printed as 2 of 101.}
      other_system: {value: 39.604, note: Printed as 40 of 101.}
    africa: {slurry_no_crust: 6, solid_storage: 6, dry_lot: 87, pit_short: 1}
    middle_east: {slurry_no_crust: 14, dry_lot: 69, pit_long: 17}
    asia:
      slurry_no_crust: {value: 39.604, note: Printed as 40 of 101.}
      dry_lot: {value: 53.465, note: Printed as 54 of 101.}
      digester: {value: 6.931, note: Printed as 7 of 101.}
    indian_subcontinent:
      lagoon: 9
      slurry_no_crust: 22
      solid_storage: 16
      dry_lot: 30
      pit_short: 3
      daily_spread: 9
      digester: 8
      other_system: 3
