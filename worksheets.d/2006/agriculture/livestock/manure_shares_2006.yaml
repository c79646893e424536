# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: manure_shares_2006
title: Regional shares of manure systems, for N2O (2006)
source: 2006 IPCC Guidelines, Volume 4, Tables 10A-4 to 10A-8
note: Pits are added up, whatever their time of storage.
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
    north_america: {lagoon: 32.8, slurry_no_crust: 18.5, solid_storage: 4.2, dry_lot: 4, pit: 40.6}
    western_europe: {lagoon: 8.7, solid_storage: 13.7, pit: 72.6, daily_spread: 2, other_system: 3}
    eastern_europe: {lagoon: 3, solid_storage: 42, pit: 49.4, other_system: 5.7}
    oceania: {lagoon: 54, solid_storage: 3, dry_lot: 15, other_system: 28}
    latin_america:
      slurry_no_crust: {value: 7.921, note: Printed as 8 of 101.}
      solid_storage: {value: 9.901, note: Printed as 10 of 101.}
      dry_lot: {value: 40.594, note: Printed as 41 of 101.}
      daily_spread: {value: 1.98, note: Printed as 2 of 101.}
      other_system: {value: 39.604, note: Printed as 40 of 101.}
    africa: {slurry_no_crust: 6, solid_storage: 6, dry_lot: 87, pit: 1}
    middle_east: {slurry_no_crust: 14, dry_lot: 69, pit: 17}
    asia:
      slurry_no_crust: {value: 39.604, note: Printed as 40 of 101.}
      dry_lot: {value: 53.465, note: Printed as 54 of 101.}
      digester: {value: 6.931, note: Printed as 7 of 101.}
    indian_subcontinent:
      lagoon: 9
      slurry_no_crust: 22
      solid_storage: 16
      dry_lot: 30
      pit: 3
      daily_spread: 9
      digester: 8
      other_system: 3
  breeding_swine:
    north_america: {lagoon: 32.8, slurry_no_crust: 18.5, solid_storage: 4.2, dry_lot: 4, pit: 40.6}
    western_europe: {lagoon: 8.7, solid_storage: 13.7, pit: 72.6, daily_spread: 2, other_system: 3}
    eastern_europe: {lagoon: 3, solid_storage: 42, pit: 49.4, other_system: 5.7}
    oceania: {lagoon: 54, solid_storage: 3, dry_lot: 15, other_system: 28}
    latin_america:
      slurry_no_crust: {value: 7.921, note: Printed as 8 of 101.}
      solid_storage: {value: 9.901, note: Printed as 10 of 101.}
      dry_lot: {value: 40.594, note: Printed as 41 of 101.}
      daily_spread: {value: 1.98, note: Printed as 2 of 101.}
      other_system: {value: 39.604, note: Printed as 40 of 101.}
    africa: {slurry_no_crust: 6, solid_storage: 6, dry_lot: 87, pit: 1}
    middle_east: {slurry_no_crust: 14, dry_lot: 69, pit: 17}
    asia:
      slurry_no_crust: {value: 39.604, note: Printed as 40 of 101.}
      dry_lot: {value: 53.465, note: Printed as 54 of 101.}
      digester: {value: 6.931, note: Printed as 7 of 101.}
    indian_subcontinent:
      lagoon: 9
      slurry_no_crust: 22
      solid_storage: 16
      dry_lot: 30
      pit: 3
      daily_spread: 9
      digester: 8
      other_system: 3
---
table: one_temperature_2006
title: All animals at the mean temperature of the country (2006)
source: 2006 IPCC Guidelines, Volume 4, chapter 10
note: The Guidelines prefer a share for each climate, and allow the temperature of the whole country where that is not known.
unit: "%"
keys: [mean_temperature, temperature]
values:
  10: {10: 100}
  11: {11: 100}
  12: {12: 100}
  13: {13: 100}
  14: {14: 100}
  15: {15: 100}
  16: {16: 100}
  17: {17: 100}
  18: {18: 100}
  19: {19: 100}
  20: {20: 100}
  21: {21: 100}
  22: {22: 100}
  23: {23: 100}
  24: {24: 100}
  25: {25: 100}
  26: {26: 100}
  27: {27: 100}
  28: {28: 100}
