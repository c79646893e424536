# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: solids_rates_2019
title: Volatile solids excreted by mass of animal (2019)
source: 2019 Refinement, Volume 4, Table 10.13A
note: The entries under the productivity any are the means of the regions.
unit: kg/t/day
keys: [animal, productivity, livestock_region]
values:
  dairy_cattle:
    any:
      north_america:
        value: 9.2
        doubt: The first release prints 9.3. Two later copies have this figure, which we take for a correction.
      western_europe:
        value: 8.4
        doubt: The first release prints 7.5. Two later copies have this figure, which we take for a correction.
      eastern_europe: 6.7
      oceania: 6
      latin_america: 7.9
      africa: 18.2
      middle_east: 10.7
      asia: 9
      indian_subcontinent: 14.1
    high: {latin_america: 9, africa: 21.7, middle_east: 8.4, asia: 8.1, indian_subcontinent: 9.1}
    low: {latin_america: 7.1, africa: 15.2, middle_east: 11.8, asia: 9.2, indian_subcontinent: 16.1}
  other_cattle:
    any:
      north_america: 7.6
      western_europe: 5.7
      eastern_europe: 7.6
      oceania: 8.7
      latin_america: 8.5
      africa:
        value: 12.1
        doubt: The first release prints 12. Two later copies have this figure, which we take for a correction.
      middle_east:
        value: 12.3
        doubt: The first release prints 14.1. Two later copies have this figure, which we take for a correction.
      asia: 9.8
      indian_subcontinent: 12.2
    high:
      latin_america: 8.1
      africa: 10.2
      middle_east:
        value: 9.3
        doubt: The first release prints 10.5. Two later copies have this figure, which we take for a correction.
      asia: 6.8
      indian_subcontinent: 13.5
    low:
      latin_america: 8.6
      africa: 12.7
      middle_east:
        value: 14.5
        doubt: The first release prints 16.8. Two later copies have this figure, which we take for a correction.
      asia: 10.8
      indian_subcontinent: 12
  buffalo:
    any:
      western_europe: 7.7
      eastern_europe: 6.2
      latin_america: 11.2
      africa: 12.9
      middle_east: 9.8
      asia: 13.5
      indian_subcontinent:
        value: 15.2
        doubt: Two later copies agree on this figure, but we did not find it in the first release.
  mixed_swine:
    any: {north_america: 3.3, western_europe: 4.5, eastern_europe: 4, oceania: 4, latin_america: 5, africa: 7.2,
      middle_east: 4.3, asia: 5.8, indian_subcontinent: 7.7}
    high: {latin_america: 3.3, africa: 4.3, middle_east: 3.9, asia: 4.3, indian_subcontinent: 5.5}
    low: {latin_america: 8.3, africa: 8.7, middle_east: 7.2, asia: 7.1, indian_subcontinent: 8.7}
  market_swine:
    any: {north_america: 3.9, western_europe: 5.3, eastern_europe: 4.9, oceania: 5.6, latin_america: 6.4, africa: 8.2,
      middle_east: 4.9, asia: 6.8, indian_subcontinent: 8.6}
    high: {latin_america: 4.3, africa: 5.3, middle_east: 4.4, asia: 5.1, indian_subcontinent: 6.5}
    low: {latin_america: 10, africa: 9.4, middle_east: 7.8, asia: 8.1, indian_subcontinent: 9.5}
  breeding_swine:
    any: {north_america: 1.8, western_europe: 2.4, eastern_europe: 2, oceania: 2.1, latin_america: 2.7, africa: 4.4,
      middle_east: 2.5, asia: 3.4, indian_subcontinent: 4.6}
    high: {latin_america: 1.7, africa: 2.4, middle_east: 2.3, asia: 2.3, indian_subcontinent: 3}
    low: {latin_america: 4.8, africa: 6, middle_east: 4.6, asia: 4.3, indian_subcontinent: 5.5}
  other_chickens:
    any: {north_america: 14.5, western_europe: 12.3, eastern_europe: 12.6, oceania: 15.4, latin_america: 13.5,
      africa: 12.6, middle_east: 14.2, asia: 11.2, indian_subcontinent: 14.9}
    high: {latin_america: 13.3, africa: 12.3, middle_east: 14.1, asia: 10.6, indian_subcontinent: 14.3}
    low: {latin_america: 15.7, africa: 13, middle_east: 16.5, asia: 14.3, indian_subcontinent: 15.7}
  layers:
    any: {north_america: 9.4, western_europe: 8.6, eastern_europe: 9.4, oceania: 8.6, latin_america: 10.1, africa: 10.2,
      middle_east: 9, asia: 9.3, indian_subcontinent: 13.2}
    high: {latin_america: 9.3, africa: 8, middle_east: 8.4, asia: 8.5, indian_subcontinent: 11.6}
    low: {latin_america: 14.7, africa: 11.6, middle_east: 15.8, asia: 12.8, indian_subcontinent: 14.6}
  pullets:
    any: {north_america: 5.9, western_europe: 5.3, eastern_europe: 5.9, oceania: 6.2, latin_america: 7.6, africa: 12,
      middle_east: 6.8, asia: 7.5, indian_subcontinent: 13.2}
    high: {latin_america: 5.7, africa: 5.8, middle_east: 5.6, asia: 5.4, indian_subcontinent: 6.8}
    low: {latin_america: 18.5, africa: 16.5, middle_east: 18.5, asia: 17.7, indian_subcontinent: 18.9}
  broilers:
    any: {north_america: 16.8, western_europe: 16.1, eastern_europe: 16, oceania: 18.3, latin_america: 15.6,
      africa: 15.9, middle_east: 17.7, asia: 15.7, indian_subcontinent: 17.7}
    high: {latin_america: 15.5, africa: 16, middle_east: 17.7, asia: 15.6, indian_subcontinent: 17.6}
    low: {latin_america: 17.8, africa: 15.4, middle_east: 17.9, asia: 17.1, indian_subcontinent: 18.2}
  turkeys:
    any: {any: 10.3}
  ducks:
    any: {any: 7.4}
  sheep:
    any: {north_america: 8.2, western_europe: 8.2, eastern_europe: 8.2, oceania: 8.2, latin_america: 8.3, africa: 8.3,
      middle_east: 8.3, asia: 8.3, indian_subcontinent: 8.3}
  goats:
    any: {north_america: 9, western_europe: 9, eastern_europe: 9, oceania: 9, latin_america: 10.4, africa: 10.4,
      middle_east: 10.4, asia: 10.4, indian_subcontinent: 10.4}
  horses:
    any: {north_america: 5.65, western_europe: 5.65, eastern_europe: 5.65, oceania: 5.65, latin_america: 7.2,
      africa: 7.2, middle_east: 7.2, asia: 7.2, indian_subcontinent: 7.2}
  mules_asses:
    any:
      any: {value: 7.2, note: As printed. One transcription has 7.4.}
  camels:
    any:
      any: {value: 11.5, note: As printed. One transcription has 7.4.}
---
table: manure_ch4_high_2019
title: CH4 from volatile solids, at high productivity (2019)
source: 2019 Refinement, Volume 4, Table 10.14
note: Buffalo take the factors of other cattle of low productivity.
unit: g CH4/kg
keys: [animal, system, climate]
values:
  dairy_cattle:
    lagoon:
      cool_temperate_moist: 96.5
      cool_temperate_dry: 107.7
      boreal_moist: 80.4
      boreal_dry: {value: 78.8, note: As printed. One transcription has 78.4.}
      warm_temperate_moist: 117.4
      warm_temperate_dry: 122.2
      tropical_montane: 122.2
      tropical_wet: 128.6
      tropical_moist: 128.6
      tropical_dry: 128.6
    slurry: {cool_temperate_moist: 33.8, cool_temperate_dry: 41.8, boreal_moist: 22.5, boreal_dry: 22.5,
      warm_temperate_moist: 59.5, warm_temperate_dry: 65.9, tropical_montane: 94.9, tropical_wet: 122.2,
      tropical_moist: 117.4, tropical_dry: 119}
    pit_long: {cool_temperate_moist: 33.8, cool_temperate_dry: 41.8, boreal_moist: 22.5, boreal_dry: 22.5,
      warm_temperate_moist: 59.5, warm_temperate_dry: 65.9, tropical_montane: 94.9, tropical_wet: 122.2,
      tropical_moist: 117.4, tropical_dry: 119}
    solid_storage: {cool_temperate_moist: 3.2, cool_temperate_dry: 3.2, boreal_moist: 3.2, boreal_dry: 3.2,
      warm_temperate_moist: 6.4, warm_temperate_dry: 6.4, tropical_montane: 8, tropical_wet: 8, tropical_moist: 8,
      tropical_dry: 8}
    dry_lot: {cool_temperate_moist: 1.6, cool_temperate_dry: 1.6, boreal_moist: 1.6, boreal_dry: 1.6,
      warm_temperate_moist: 2.4, warm_temperate_dry: 2.4, tropical_montane: 3.2, tropical_wet: 3.2, tropical_moist: 3.2,
      tropical_dry: 3.2}
    daily_spread: {cool_temperate_moist: 0.2, cool_temperate_dry: 0.2, boreal_moist: 0.2, boreal_dry: 0.2,
      warm_temperate_moist: 0.8, warm_temperate_dry: 0.8, tropical_montane: 1.6, tropical_wet: 1.6, tropical_moist: 1.6,
      tropical_dry: 1.6}
    digester: {cool_temperate_moist: 3.2, cool_temperate_dry: 3.2, boreal_moist: 3.2, boreal_dry: 3.2,
      warm_temperate_moist: 3.7, warm_temperate_dry: 3.7, tropical_montane: 3.7, tropical_wet: 3.7, tropical_moist: 3.7,
      tropical_dry: 3.7}
    burned: {any: 16.1}
  other_cattle:
    lagoon: {cool_temperate_moist: 72.4, cool_temperate_dry: 80.8, boreal_moist: 60.3, boreal_dry: 59.1,
      warm_temperate_moist: 88, warm_temperate_dry: 91.7, tropical_montane: 91.7, tropical_wet: 96.5,
      tropical_moist: 96.5, tropical_dry: 96.5}
    slurry: {cool_temperate_moist: 25.3, cool_temperate_dry: 31.4, boreal_moist: 16.9, boreal_dry: 16.9,
      warm_temperate_moist: 44.6, warm_temperate_dry: 49.4, tropical_montane: 71.2, tropical_wet: 91.7,
      tropical_moist: 88, tropical_dry: 89.2}
    pit_long: {cool_temperate_moist: 25.3, cool_temperate_dry: 31.4, boreal_moist: 16.9, boreal_dry: 16.9,
      warm_temperate_moist: 44.6, warm_temperate_dry: 49.4, tropical_montane: 71.2, tropical_wet: 91.7,
      tropical_moist: 88, tropical_dry: 89.2}
    solid_storage: {cool_temperate_moist: 2.4, cool_temperate_dry: 2.4, boreal_moist: 2.4, boreal_dry: 2.4,
      warm_temperate_moist: 4.8, warm_temperate_dry: 4.8, tropical_montane: 6, tropical_wet: 6, tropical_moist: 6,
      tropical_dry: 6}
    dry_lot:
      cool_temperate_moist: 1.2
      cool_temperate_dry: 1.2
      boreal_moist: 1.2
      boreal_dry: 1.2
      warm_temperate_moist: 1.8
      warm_temperate_dry: 1.8
      tropical_montane: {value: 2.4, note: As printed. One transcription has 2.5.}
      tropical_wet: {value: 2.4, note: As printed. One transcription has 2.5.}
      tropical_moist: {value: 2.4, note: As printed. One transcription has 2.5.}
      tropical_dry: {value: 2.4, note: As printed. One transcription has 2.5.}
    daily_spread: {cool_temperate_moist: 0.1, cool_temperate_dry: 0.1, boreal_moist: 0.1, boreal_dry: 0.1,
      warm_temperate_moist: 0.6, warm_temperate_dry: 0.6, tropical_montane: 1.2, tropical_wet: 1.2, tropical_moist: 1.2,
      tropical_dry: 1.2}
    digester: {cool_temperate_moist: 2.4, cool_temperate_dry: 2.4, boreal_moist: 2.4, boreal_dry: 2.4,
      warm_temperate_moist: 2.7, warm_temperate_dry: 2.7, tropical_montane: 2.8, tropical_wet: 2.8, tropical_moist: 2.8,
      tropical_dry: 2.8}
    burned: {any: 12.1}
  swine:
    lagoon: {cool_temperate_moist: 180.9, cool_temperate_dry: 202, boreal_moist: 150.8, boreal_dry: 147.7,
      warm_temperate_moist: 220.1, warm_temperate_dry: 229.1, tropical_montane: 229.1, tropical_wet: 241.2,
      tropical_moist: 241.2, tropical_dry: 241.2}
    slurry:
      cool_temperate_moist: 63.3
      cool_temperate_dry: 78.4
      boreal_moist: 42.2
      boreal_dry: 42.2
      warm_temperate_moist: {value: 111.6, note: As printed. One transcription has 116.6.}
      warm_temperate_dry: 123.6
      tropical_montane: 177.9
      tropical_wet: 229.1
      tropical_moist: 220.1
      tropical_dry: 223.1
    pit_long:
      cool_temperate_moist: 63.3
      cool_temperate_dry: 78.4
      boreal_moist: 42.2
      boreal_dry: 42.2
      warm_temperate_moist: {value: 111.6, note: As printed. One transcription has 116.6.}
      warm_temperate_dry: 123.6
      tropical_montane: 177.9
      tropical_wet: 229.1
      tropical_moist: 220.1
      tropical_dry: 223.1
    pit_short: {cool_temperate_moist: 18.1, cool_temperate_dry: 24.1, boreal_moist: 12.1, boreal_dry: 12.1,
      warm_temperate_moist: 39.2, warm_temperate_dry: 45.2, tropical_montane: 75.4, tropical_wet: 114.6,
      tropical_moist: 108.5, tropical_dry: 126.6}
    solid_storage: {cool_temperate_moist: 6, cool_temperate_dry: 6, boreal_moist: 6, boreal_dry: 6,
      warm_temperate_moist: 12.1, warm_temperate_dry: 12.1, tropical_montane: 15.1, tropical_wet: 15.1,
      tropical_moist: 15.1, tropical_dry: 15.1}
    dry_lot: {cool_temperate_moist: 3, cool_temperate_dry: 3, boreal_moist: 3, boreal_dry: 3, warm_temperate_moist: 4.5,
      warm_temperate_dry: 4.5, tropical_montane: 6, tropical_wet: 6, tropical_moist: 6, tropical_dry: 6}
    daily_spread: {cool_temperate_moist: 0.3, cool_temperate_dry: 0.3, boreal_moist: 0.3, boreal_dry: 0.3,
      warm_temperate_moist: 1.5, warm_temperate_dry: 1.5, tropical_montane: 3, tropical_wet: 3, tropical_moist: 3,
      tropical_dry: 3}
    digester: {cool_temperate_moist: 6, cool_temperate_dry: 6, boreal_moist: 6, boreal_dry: 6,
      warm_temperate_moist: 6.8, warm_temperate_dry: 6.8, tropical_montane: 7, tropical_wet: 7, tropical_moist: 7,
      tropical_dry: 7}
    burned: {any: 30.2}
  poultry:
    lagoon:
      cool_temperate_moist: 156.8
      cool_temperate_dry: 175.1
      boreal_moist: 130.7
      boreal_dry: 128
      warm_temperate_moist: 190.7
      warm_temperate_dry: 198.6
      tropical_montane: 198.6
      tropical_wet: 209
      tropical_moist: {value: 209, note: As printed. One transcription has 209.9.}
      tropical_dry: {value: 209, note: As printed. One transcription has 209.9.}
    slurry: {cool_temperate_moist: 54.9, cool_temperate_dry: 67.9, boreal_moist: 36.6, boreal_dry: 36.6,
      warm_temperate_moist: 96.7, warm_temperate_dry: 107.1, tropical_montane: 154.2, tropical_wet: 198.6,
      tropical_moist: 190.7, tropical_dry: 193.4}
    pit_long: {cool_temperate_moist: 54.9, cool_temperate_dry: 67.9, boreal_moist: 36.6, boreal_dry: 36.6,
      warm_temperate_moist: 96.7, warm_temperate_dry: 107.1, tropical_montane: 154.2, tropical_wet: 198.6,
      tropical_moist: 190.7, tropical_dry: 193.4}
    solid_storage: {cool_temperate_moist: 5.2, cool_temperate_dry: 5.2, boreal_moist: 5.2, boreal_dry: 5.2,
      warm_temperate_moist: 10.5, warm_temperate_dry: 10.5, tropical_montane: 13.1, tropical_wet: 13.1,
      tropical_moist: 13.1, tropical_dry: 13.1}
    dry_lot: {cool_temperate_moist: 2.6, cool_temperate_dry: 2.6, boreal_moist: 2.6, boreal_dry: 2.6,
      warm_temperate_moist: 3.9, warm_temperate_dry: 3.9, tropical_montane: 5.2, tropical_wet: 5.2, tropical_moist: 5.2,
      tropical_dry: 5.2}
    digester: {cool_temperate_moist: 5.2, cool_temperate_dry: 5.2, boreal_moist: 5.2, boreal_dry: 5.2,
      warm_temperate_moist: 10.5, warm_temperate_dry: 10.5, tropical_montane: 13.1, tropical_wet: 13.1,
      tropical_moist: 13.1, tropical_dry: 13.1}
    burned: {any: 2.6}
  sheep:
    solid_storage: {cool_temperate_moist: 2.5, cool_temperate_dry: 2.5, boreal_moist: 2.5, boreal_dry: 2.5,
      warm_temperate_moist: 5.1, warm_temperate_dry: 5.1, tropical_montane: 6.4, tropical_wet: 6.4, tropical_moist: 6.4,
      tropical_dry: 6.4}
    dry_lot: {cool_temperate_moist: 1.3, cool_temperate_dry: 1.3, boreal_moist: 1.3, boreal_dry: 1.3,
      warm_temperate_moist: 1.9, warm_temperate_dry: 1.9, tropical_montane: 2.5, tropical_wet: 2.5, tropical_moist: 2.5,
      tropical_dry: 2.5}
  goats:
    solid_storage: {cool_temperate_moist: 2.4, cool_temperate_dry: 2.4, boreal_moist: 2.4, boreal_dry: 2.4,
      warm_temperate_moist: 4.8, warm_temperate_dry: 4.8, tropical_montane: 6, tropical_wet: 6, tropical_moist: 6,
      tropical_dry: 6}
    dry_lot: {cool_temperate_moist: 1.2, cool_temperate_dry: 1.2, boreal_moist: 1.2, boreal_dry: 1.2,
      warm_temperate_moist: 1.8, warm_temperate_dry: 1.8, tropical_montane: 2.4, tropical_wet: 2.4, tropical_moist: 2.4,
      tropical_dry: 2.4}
  camels:
    solid_storage: {cool_temperate_moist: 3.5, cool_temperate_dry: 3.5, boreal_moist: 3.5, boreal_dry: 3.5,
      warm_temperate_moist: 7, warm_temperate_dry: 7, tropical_montane: 8.7, tropical_wet: 8.7, tropical_moist: 8.7,
      tropical_dry: 8.7}
    dry_lot:
      cool_temperate_moist: 1.7
      cool_temperate_dry: 1.7
      boreal_moist: 1.7
      boreal_dry: 1.7
      warm_temperate_moist: 2.6
      warm_temperate_dry: 2.6
      tropical_montane:
        value: 0
        doubt: Printed as 0, though the cooler climates have 1.7 and 2.6. It may be a misprint.
      tropical_wet:
        value: 0
        doubt: Printed as 0, though the cooler climates have 1.7 and 2.6. It may be a misprint.
      tropical_moist:
        value: 0
        doubt: Printed as 0, though the cooler climates have 1.7 and 2.6. It may be a misprint.
      tropical_dry:
        value: 0
        doubt: Printed as 0, though the cooler climates have 1.7 and 2.6. It may be a misprint.
  horses:
    solid_storage: {cool_temperate_moist: 4, cool_temperate_dry: 4, boreal_moist: 4, boreal_dry: 4,
      warm_temperate_moist: 8, warm_temperate_dry: 8, tropical_montane: 10.1, tropical_wet: 10.1, tropical_moist: 10.1,
      tropical_dry: 10.1}
    dry_lot: {cool_temperate_moist: 2, cool_temperate_dry: 2, boreal_moist: 2, boreal_dry: 2, warm_temperate_moist: 3,
      warm_temperate_dry: 3, tropical_montane: 4, tropical_wet: 4, tropical_moist: 4, tropical_dry: 4}
  mules_asses:
    solid_storage: {cool_temperate_moist: 4.4, cool_temperate_dry: 4.4, boreal_moist: 4.4, boreal_dry: 4.4,
      warm_temperate_moist: 8.8, warm_temperate_dry: 8.8, tropical_montane: 11.1, tropical_wet: 11.1,
      tropical_moist: 11.1, tropical_dry: 11.1}
    dry_lot: {cool_temperate_moist: 2.2, cool_temperate_dry: 2.2, boreal_moist: 2.2, boreal_dry: 2.2,
      warm_temperate_moist: 3.3, warm_temperate_dry: 3.3, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
  any:
    pasture: {any: 0.6}
  buffalo:
    lagoon: {cool_temperate_moist: 52.3, cool_temperate_dry: 58.4, boreal_moist: 43.6, boreal_dry: 42.7,
      warm_temperate_moist: 63.6, warm_temperate_dry: 66.2, tropical_montane: 66.2, tropical_wet: 69.7,
      tropical_moist: 69.7, tropical_dry: 69.7}
    slurry: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    pit_long: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
    daily_spread: {cool_temperate_moist: 0.1, cool_temperate_dry: 0.1, boreal_moist: 0.1, boreal_dry: 0.1,
      warm_temperate_moist: 0.4, warm_temperate_dry: 0.4, tropical_montane: 0.9, tropical_wet: 0.9, tropical_moist: 0.9,
      tropical_dry: 0.9}
    digester: {cool_temperate_moist: 9.2, cool_temperate_dry: 9.2, boreal_moist: 9.2, boreal_dry: 9.2,
      warm_temperate_moist: 9.5, warm_temperate_dry: 9.5, tropical_montane: 9.5, tropical_wet: 9.5, tropical_moist: 9.5,
      tropical_dry: 9.5}
    burned: {any: 8.7}
---
table: manure_ch4_low_2019
title: CH4 from volatile solids, at low productivity (2019)
source: 2019 Refinement, Volume 4, Table 10.14
note: Buffalo take the factors of other cattle of low productivity.
unit: g CH4/kg
keys: [animal, system, climate]
values:
  dairy_cattle:
    lagoon: {cool_temperate_moist: 52.3, cool_temperate_dry: 58.4, boreal_moist: 43.6, boreal_dry: 42.7,
      warm_temperate_moist: 63.6, warm_temperate_dry: 66.2, tropical_montane: 66.2, tropical_wet: 69.7,
      tropical_moist: 69.7, tropical_dry: 69.7}
    slurry: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    pit_long: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
    daily_spread: {cool_temperate_moist: 0.1, cool_temperate_dry: 0.1, boreal_moist: 0.1, boreal_dry: 0.1,
      warm_temperate_moist: 0.4, warm_temperate_dry: 0.4, tropical_montane: 0.9, tropical_wet: 0.9, tropical_moist: 0.9,
      tropical_dry: 0.9}
    digester: {cool_temperate_moist: 9.2, cool_temperate_dry: 9.2, boreal_moist: 9.2, boreal_dry: 9.2,
      warm_temperate_moist: 9.5, warm_temperate_dry: 9.5, tropical_montane: 9.5, tropical_wet: 9.5, tropical_moist: 9.5,
      tropical_dry: 9.5}
    burned: {any: 8.7}
  other_cattle:
    lagoon: {cool_temperate_moist: 52.3, cool_temperate_dry: 58.4, boreal_moist: 43.6, boreal_dry: 42.7,
      warm_temperate_moist: 63.6, warm_temperate_dry: 66.2, tropical_montane: 66.2, tropical_wet: 69.7,
      tropical_moist: 69.7, tropical_dry: 69.7}
    slurry: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    pit_long: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
    daily_spread: {cool_temperate_moist: 0.1, cool_temperate_dry: 0.1, boreal_moist: 0.1, boreal_dry: 0.1,
      warm_temperate_moist: 0.4, warm_temperate_dry: 0.4, tropical_montane: 0.9, tropical_wet: 0.9, tropical_moist: 0.9,
      tropical_dry: 0.9}
    digester: {cool_temperate_moist: 9.2, cool_temperate_dry: 9.2, boreal_moist: 9.2, boreal_dry: 9.2,
      warm_temperate_moist: 9.5, warm_temperate_dry: 9.5, tropical_montane: 9.5, tropical_wet: 9.5, tropical_moist: 9.5,
      tropical_dry: 9.5}
    burned: {any: 8.7}
  swine:
    lagoon: {cool_temperate_moist: 116.6, cool_temperate_dry: 130.2, boreal_moist: 97.2, boreal_dry: 95.2,
      warm_temperate_moist: 141.8, warm_temperate_dry: 147.7, tropical_montane: 147.7, tropical_wet: 155.4,
      tropical_moist: 155.4, tropical_dry: 155.4}
    slurry: {cool_temperate_moist: 40.8, cool_temperate_dry: 50.5, boreal_moist: 27.2, boreal_dry: 27.2,
      warm_temperate_moist: 71.9, warm_temperate_dry: 79.7, tropical_montane: 114.6, tropical_wet: 147.7,
      tropical_moist: 141.8, tropical_dry: 143.8}
    pit_long: {cool_temperate_moist: 40.8, cool_temperate_dry: 50.5, boreal_moist: 27.2, boreal_dry: 27.2,
      warm_temperate_moist: 71.9, warm_temperate_dry: 79.7, tropical_montane: 114.6, tropical_wet: 147.7,
      tropical_moist: 141.8, tropical_dry: 143.8}
    pit_short: {cool_temperate_moist: 11.7, cool_temperate_dry: 15.5, boreal_moist: 7.8, boreal_dry: 7.8,
      warm_temperate_moist: 25.3, warm_temperate_dry: 29.1, tropical_montane: 48.6, tropical_wet: 73.8,
      tropical_moist: 69.9, tropical_dry: 81.6}
    solid_storage: {cool_temperate_moist: 3.9, cool_temperate_dry: 3.9, boreal_moist: 3.9, boreal_dry: 3.9,
      warm_temperate_moist: 7.8, warm_temperate_dry: 7.8, tropical_montane: 9.7, tropical_wet: 9.7, tropical_moist: 9.7,
      tropical_dry: 9.7}
    dry_lot: {cool_temperate_moist: 1.9, cool_temperate_dry: 1.9, boreal_moist: 1.9, boreal_dry: 1.9,
      warm_temperate_moist: 2.9, warm_temperate_dry: 2.9, tropical_montane: 3.9, tropical_wet: 3.9, tropical_moist: 3.9,
      tropical_dry: 3.9}
    daily_spread: {cool_temperate_moist: 0.2, cool_temperate_dry: 0.2, boreal_moist: 0.2, boreal_dry: 0.2,
      warm_temperate_moist: 1, warm_temperate_dry: 1, tropical_montane: 1.9, tropical_wet: 1.9, tropical_moist: 1.9,
      tropical_dry: 1.9}
    digester: {cool_temperate_moist: 20.6, cool_temperate_dry: 20.6, boreal_moist: 20.6, boreal_dry: 20.6,
      warm_temperate_moist: 21.1, warm_temperate_dry: 21.1, tropical_montane: 21.2, tropical_wet: 21.2,
      tropical_moist: 21.2, tropical_dry: 21.2}
    burned: {any: 19.4}
  poultry:
    any:
      any: {value: 2.4, note: Printed for all systems. We apply it to pasture too.}
  sheep:
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
  goats:
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
  camels:
    solid_storage: {cool_temperate_moist: 2.8, cool_temperate_dry: 2.8, boreal_moist: 2.8, boreal_dry: 2.8,
      warm_temperate_moist: 5.6, warm_temperate_dry: 5.6, tropical_montane: 7, tropical_wet: 7, tropical_moist: 7,
      tropical_dry: 7}
    dry_lot: {cool_temperate_moist: 1.4, cool_temperate_dry: 1.4, boreal_moist: 1.4, boreal_dry: 1.4,
      warm_temperate_moist: 2.1, warm_temperate_dry: 2.1, tropical_montane: 2.8, tropical_wet: 2.8, tropical_moist: 2.8,
      tropical_dry: 2.8}
  horses:
    solid_storage: {cool_temperate_moist: 3.5, cool_temperate_dry: 3.5, boreal_moist: 3.5, boreal_dry: 3.5,
      warm_temperate_moist: 7, warm_temperate_dry: 7, tropical_montane: 8.7, tropical_wet: 8.7, tropical_moist: 8.7,
      tropical_dry: 8.7}
    dry_lot: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 2.6, warm_temperate_dry: 2.6, tropical_montane: 3.5, tropical_wet: 3.5, tropical_moist: 3.5,
      tropical_dry: 3.5}
  mules_asses:
    solid_storage: {cool_temperate_moist: 3.5, cool_temperate_dry: 3.5, boreal_moist: 3.5, boreal_dry: 3.5,
      warm_temperate_moist: 7, warm_temperate_dry: 7, tropical_montane: 8.7, tropical_wet: 8.7, tropical_moist: 8.7,
      tropical_dry: 8.7}
    dry_lot: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 2.6, warm_temperate_dry: 2.6, tropical_montane: 3.5, tropical_wet: 3.5, tropical_moist: 3.5,
      tropical_dry: 3.5}
  any:
    pasture: {any: 0.6}
  buffalo:
    lagoon: {cool_temperate_moist: 52.3, cool_temperate_dry: 58.4, boreal_moist: 43.6, boreal_dry: 42.7,
      warm_temperate_moist: 63.6, warm_temperate_dry: 66.2, tropical_montane: 66.2, tropical_wet: 69.7,
      tropical_moist: 69.7, tropical_dry: 69.7}
    slurry: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    pit_long: {cool_temperate_moist: 18.3, cool_temperate_dry: 22.6, boreal_moist: 12.2, boreal_dry: 12.2,
      warm_temperate_moist: 32.2, warm_temperate_dry: 35.7, tropical_montane: 51.4, tropical_wet: 66.2,
      tropical_moist: 63.6, tropical_dry: 64.5}
    solid_storage: {cool_temperate_moist: 1.7, cool_temperate_dry: 1.7, boreal_moist: 1.7, boreal_dry: 1.7,
      warm_temperate_moist: 3.5, warm_temperate_dry: 3.5, tropical_montane: 4.4, tropical_wet: 4.4, tropical_moist: 4.4,
      tropical_dry: 4.4}
    dry_lot: {cool_temperate_moist: 0.9, cool_temperate_dry: 0.9, boreal_moist: 0.9, boreal_dry: 0.9,
      warm_temperate_moist: 1.3, warm_temperate_dry: 1.3, tropical_montane: 1.7, tropical_wet: 1.7, tropical_moist: 1.7,
      tropical_dry: 1.7}
    daily_spread: {cool_temperate_moist: 0.1, cool_temperate_dry: 0.1, boreal_moist: 0.1, boreal_dry: 0.1,
      warm_temperate_moist: 0.4, warm_temperate_dry: 0.4, tropical_montane: 0.9, tropical_wet: 0.9, tropical_moist: 0.9,
      tropical_dry: 0.9}
    digester: {cool_temperate_moist: 9.2, cool_temperate_dry: 9.2, boreal_moist: 9.2, boreal_dry: 9.2,
      warm_temperate_moist: 9.5, warm_temperate_dry: 9.5, tropical_montane: 9.5, tropical_wet: 9.5, tropical_moist: 9.5,
      tropical_dry: 9.5}
    burned: {any: 8.7}
