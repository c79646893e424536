# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: animal_mass_2006
title: Typical mass of animals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10A-9
unit: kg/head
keys: [animal, livestock_region, economy]
values:
  dairy_cattle:
    north_america:
      any:
        value: 604
        source: 2006 IPCC Guidelines, Volume 4, Table 10A-4
        copies: 1
        doubt: Two other copies have 600, one of them from the enteric Table 10A.1.
    western_europe:
      any: {value: 600, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    eastern_europe:
      any: {value: 550, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    oceania:
      any: {value: 500, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    latin_america:
      any: {value: 400, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    africa:
      any: {value: 275, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    middle_east:
      any: {value: 275, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 2}
    asia:
      any: {value: 350, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 3}
    indian_subcontinent:
      any: {value: 275, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4", copies: 2}
  other_cattle:
    north_america:
      any: {value: 389, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    western_europe:
      any: {value: 420, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    eastern_europe:
      any: {value: 391, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    oceania:
      any: {value: 330, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    latin_america:
      any: {value: 305, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    africa:
      any: {value: 173, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    middle_east:
      any: {value: 173, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 2}
    asia:
      any: {value: 319, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 3}
    indian_subcontinent:
      any: {value: 110, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5", copies: 2}
  buffalo:
    western_europe:
      any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 2}
    eastern_europe:
      any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 2}
    latin_america:
      any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 2}
    middle_east:
      any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 2}
    asia:
      any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 2}
    indian_subcontinent:
      any: {value: 295, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6", copies: 1}
  market_swine:
    north_america:
      any: {value: 46, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    western_europe:
      any: {value: 50, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    eastern_europe:
      any: {value: 50, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    oceania:
      any: {value: 45, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    latin_america:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    africa:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    middle_east:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    asia:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 2}
    indian_subcontinent:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7", copies: 1}
  breeding_swine:
    north_america:
      any: {value: 198, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    western_europe:
      any: {value: 198, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    eastern_europe:
      any: {value: 180, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    oceania:
      any: {value: 180, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    latin_america:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    africa:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    middle_east:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    asia:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 2}
    indian_subcontinent:
      any: {value: 28, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8", copies: 1}
  swine:
    latin_america:
      any:
        value: 28
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        copies: 2
        note: Market and breeding swine weigh the same here.
    africa:
      any:
        value: 28
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        copies: 2
        note: Market and breeding swine weigh the same here.
    middle_east:
      any:
        value: 28
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        copies: 2
        note: Market and breeding swine weigh the same here.
    asia:
      any:
        value: 28
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        copies: 2
        note: Market and breeding swine weigh the same here.
    indian_subcontinent:
      any:
        value: 28
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        copies: 1
        note: Market and breeding swine weigh the same here.
  sheep:
    any:
      developed: {value: 48.5, copies: 1}
      developing: {value: 28, copies: 1}
  goats:
    any:
      developed: {value: 38.5, copies: 1}
      developing: {value: 30, copies: 1}
  camels:
    any:
      developed: {value: 217, copies: 1}
      developing: {value: 217, copies: 1}
  horses:
    any:
      developed: {value: 377, copies: 1}
      developing: {value: 238, copies: 1}
  mules_asses:
    any:
      developed: {value: 130, copies: 1}
      developing: {value: 130, copies: 1}
  layers:
    any:
      developed: {value: 1.8, copies: 1, note: Developing countries have no default.}
  broilers:
    any:
      developed: {value: 0.9, copies: 1, note: Developing countries have no default.}
  turkeys:
    any:
      developed: {value: 6.8, copies: 1, note: Developing countries have no default.}
  ducks:
    any:
      developed: {value: 2.7, copies: 1, note: Developing countries have no default.}
---
table: nitrogen_rates_2006
title: Nitrogen excretion by mass of animal (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.19
note: Horses, mules and asses share one line, here called equines.
unit: kg N/t/day
copies: 2
keys: [animal, livestock_region]
values:
  dairy_cattle:
    north_america: 0.44
    western_europe: 0.48
    eastern_europe: 0.35
    oceania: 0.44
    latin_america: {value: 0.48, copies: 3}
    africa: {value: 0.6, copies: 3}
    middle_east: 0.7
    asia: {value: 0.47, copies: 3}
    indian_subcontinent:
      value: 0.47
      copies: 3
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  other_cattle:
    north_america: 0.31
    western_europe: 0.33
    eastern_europe: 0.35
    oceania: 0.5
    latin_america: {value: 0.36, doubt: Another copy has 0.37.}
    africa: {value: 0.63, copies: 3}
    middle_east: 0.79
    asia: {value: 0.34, copies: 3}
    indian_subcontinent:
      value: 0.34
      copies: 3
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  swine:
    north_america:
      value: 0.4
      copies: 1
      doubt: Another copy has 0.5.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    western_europe:
      value: 0.5
      copies: 1
      doubt: Another copy has 0.68.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    eastern_europe:
      value: 0.54
      copies: 1
      doubt: Another copy has 0.74.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    oceania:
      value: 0.52
      copies: 1
      doubt: Another copy has 0.73.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    latin_america:
      value: 1.47
      copies: 1
      doubt: Two other copies have 1.64.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    africa:
      value: 1.47
      copies: 1
      doubt: Two other copies have 1.64.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    middle_east:
      value: 1.47
      copies: 1
      doubt: Another copy has 1.64.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    asia:
      value: 0.4
      copies: 1
      doubt: Two other copies have 0.5.
      note: Ours fits a herd of 90% market and 10% breeding swine.
    indian_subcontinent:
      value: 0.4
      copies: 1
      doubt: >-
        Two other copies have 0.5. The table has no column for the Indian subcontinent. Like FAOSTAT, we use
        Asia's.
      note: Ours fits a herd of 90% market and 10% breeding swine.
  market_swine:
    north_america: 0.42
    western_europe: 0.51
    eastern_europe: 0.55
    oceania: 0.53
    latin_america: 1.57
    africa: 1.57
    middle_east: 1.57
    asia: 0.42
    indian_subcontinent:
      value: 0.42
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  breeding_swine:
    north_america: 0.24
    western_europe: 0.42
    eastern_europe: 0.46
    oceania: 0.46
    latin_america: 0.55
    africa: 0.55
    middle_east: 0.55
    asia: 0.24
    indian_subcontinent:
      value: 0.24
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  poultry:
    north_america: {value: 0.83, copies: 1}
    western_europe: {value: 0.83, copies: 1}
    eastern_europe: {value: 0.82, copies: 1}
    oceania: {value: 0.82, copies: 1}
    latin_america: {value: 0.82, copies: 1}
    africa: {value: 0.82, copies: 1}
    middle_east: {value: 0.82, copies: 1}
    asia: {value: 0.82, copies: 1}
    indian_subcontinent:
      value: 0.82
      copies: 1
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  layers:
    north_america: 0.83
    western_europe: 0.96
    eastern_europe: 0.82
    oceania: 0.82
    latin_america: 0.82
    africa: 0.82
    middle_east: 0.82
    asia: 0.82
    indian_subcontinent:
      value: 0.82
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  pullets:
    north_america: 0.62
    western_europe: 0.55
    eastern_europe: 0.6
    oceania: 0.6
    latin_america: 0.6
    africa: 0.6
    middle_east: 0.6
    asia: 0.6
    indian_subcontinent:
      value: 0.6
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  other_chickens:
    north_america: 0.83
    western_europe: 0.83
    eastern_europe: 0.82
    oceania: 0.82
    latin_america: 0.82
    africa: 0.82
    middle_east: 0.82
    asia: 0.82
    indian_subcontinent:
      value: 0.82
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  broilers:
    north_america: 1.1
    western_europe: 1.1
    eastern_europe: 1.1
    oceania: 1.1
    latin_america: 1.1
    africa: 1.1
    middle_east: 1.1
    asia: 1.1
    indian_subcontinent:
      value: 1.1
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  turkeys:
    north_america: 0.74
    western_europe: 0.74
    eastern_europe: 0.74
    oceania: 0.74
    latin_america: 0.74
    africa: 0.74
    middle_east: 0.74
    asia: 0.74
    indian_subcontinent:
      value: 0.74
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  ducks:
    north_america: 0.83
    western_europe: 0.83
    eastern_europe: 0.83
    oceania: 0.83
    latin_america: 0.83
    africa: 0.83
    middle_east: 0.83
    asia: 0.83
    indian_subcontinent:
      value: 0.83
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  sheep:
    north_america: 0.42
    western_europe: 0.85
    eastern_europe: 0.9
    oceania: 1.13
    latin_america: {value: 1.17, copies: 3}
    africa: {value: 1.17, copies: 3}
    middle_east: 1.17
    asia: {value: 1.17, copies: 3}
    indian_subcontinent:
      value: 1.17
      copies: 3
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  goats:
    north_america: 0.45
    western_europe: 1.28
    eastern_europe: 1.28
    oceania: 1.42
    latin_america: 1.37
    africa: 1.37
    middle_east: 1.37
    asia: 1.37
    indian_subcontinent:
      value: 1.37
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  equines:
    north_america: 0.3
    western_europe: 0.26
    eastern_europe: 0.3
    oceania: 0.3
    latin_america: 0.46
    africa: 0.46
    middle_east: 0.46
    asia: 0.46
    indian_subcontinent:
      value: 0.46
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  camels:
    north_america: 0.38
    western_europe: 0.38
    eastern_europe: 0.38
    oceania: 0.38
    latin_america: 0.46
    africa: 0.46
    middle_east: 0.46
    asia: 0.46
    indian_subcontinent:
      value: 0.46
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  buffalo:
    north_america: {value: 0.32, copies: 1}
    western_europe: 0.32
    eastern_europe: 0.32
    oceania: {value: 0.32, copies: 1}
    latin_america: 0.32
    africa: {value: 0.32, copies: 1}
    middle_east: 0.32
    asia: 0.32
    indian_subcontinent:
      value: 0.32
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
---
table: nitrogen_per_head_2006
title: Yearly nitrogen excretion of rabbits and fur animals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.19
unit: kg N/head/yr
copies: 2
keys: [animal]
values:
  mink: 4.59
  rabbits: 8.1
  foxes: 12.09
