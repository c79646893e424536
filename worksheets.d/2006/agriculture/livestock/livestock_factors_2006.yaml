# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: animal_mass_2006
title: Typical mass of animals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10A-9
unit: kg/head
keys: [animal, livestock_region, economy]
values:
  dairy_cattle:
    north_america: {any: {value: 604, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    western_europe: {any: {value: 600, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    eastern_europe: {any: {value: 550, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    oceania: {any: {value: 500, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    latin_america: {any: {value: 400, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    africa: {any: {value: 275, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    middle_east: {any: {value: 275, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    asia: {any: {value: 350, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
    indian_subcontinent: {any: {value: 275, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 4, Table 10A-4"}}
  other_cattle:
    north_america: {any: {value: 389, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    western_europe: {any: {value: 420, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    eastern_europe: {any: {value: 391, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    oceania: {any: {value: 330, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    latin_america: {any: {value: 305, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    africa: {any: {value: 173, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    middle_east: {any: {value: 173, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    asia: {any: {value: 319, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
    indian_subcontinent: {any: {value: 110, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 4, Table 10A-5"}}
  buffalo:
    western_europe: {any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    eastern_europe: {any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    latin_america: {any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    middle_east: {any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    asia: {any: {value: 380, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
    indian_subcontinent: {any: {value: 295, source: "2006 IPCC Guidelines, Volume 4, Table 10A-6"}}
  market_swine:
    north_america: {any: {value: 46, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    western_europe: {any: {value: 50, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    eastern_europe: {any: {value: 50, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    oceania: {any: {value: 45, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    latin_america: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    africa: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    middle_east: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    asia: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
    indian_subcontinent: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-7"}}
  breeding_swine:
    north_america: {any: {value: 198, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    western_europe: {any: {value: 198, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    eastern_europe: {any: {value: 180, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    oceania: {any: {value: 180, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    latin_america: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    africa: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    middle_east: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    asia: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
    indian_subcontinent: {any: {value: 28, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 4, Table 10A-8"}}
  swine:
    latin_america:
      any:
        value: 28
        uncertainty: 20
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        note: Market and breeding swine weigh the same here.
    africa:
      any:
        value: 28
        uncertainty: 20
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        note: Market and breeding swine weigh the same here.
    middle_east:
      any:
        value: 28
        uncertainty: 20
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        note: Market and breeding swine weigh the same here.
    asia:
      any:
        value: 28
        uncertainty: 20
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        note: Market and breeding swine weigh the same here.
    indian_subcontinent:
      any:
        value: 28
        uncertainty: 20
        source: 2006 IPCC Guidelines, Volume 4, Tables 10A-7 and 10A-8
        note: Market and breeding swine weigh the same here.
  sheep:
    any:
      developed: {value: 48.5, uncertainty: 30}
      developing: {value: 28, uncertainty: 30}
  goats:
    any:
      developed: {value: 38.5, uncertainty: 30}
      developing: {value: 30, uncertainty: 30}
  camels:
    any:
      developed: {value: 217, uncertainty: 30}
      developing: {value: 217, uncertainty: 30}
  horses:
    any:
      developed: {value: 377, uncertainty: 30}
      developing: {value: 238, uncertainty: 30}
  mules_asses:
    any:
      developed: {value: 130, uncertainty: 30}
      developing: {value: 130, uncertainty: 30}
  layers:
    any:
      developed: {value: 1.8, uncertainty: 30, note: Developing countries have no default.}
  broilers:
    any:
      developed: {value: 0.9, uncertainty: 30, note: Developing countries have no default.}
  turkeys:
    any:
      developed: {value: 6.8, uncertainty: 30, note: Developing countries have no default.}
  ducks:
    any:
      developed: {value: 2.7, uncertainty: 30, note: Developing countries have no default.}
  rabbits: {any: {any: 1.6}}
---
table: nitrogen_rates_2006
title: Nitrogen excretion by mass of animal (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.19
note: Horses, mules and asses share one line, here called equines.
unit: kg N/t/day
uncertainty: 50
keys: [animal, livestock_region]
values:
  dairy_cattle:
    north_america: 0.44
    western_europe: 0.48
    eastern_europe: 0.35
    oceania: 0.44
    latin_america: 0.48
    africa: 0.6
    middle_east: 0.7
    asia: 0.47
    indian_subcontinent: {value: 0.47, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  other_cattle:
    north_america: 0.31
    western_europe: 0.33
    eastern_europe: 0.35
    oceania: 0.5
    latin_america: 0.36
    africa: 0.63
    middle_east: 0.79
    asia: 0.34
    indian_subcontinent: {value: 0.34, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  swine:
    north_america: {value: 0.4, note: For a herd of 90% market and 10% breeding swine.}
    western_europe: {value: 0.5, note: For a herd of 90% market and 10% breeding swine.}
    eastern_europe: {value: 0.54, note: For a herd of 90% market and 10% breeding swine.}
    oceania: {value: 0.52, note: For a herd of 90% market and 10% breeding swine.}
    latin_america: {value: 1.47, note: For a herd of 90% market and 10% breeding swine.}
    africa: {value: 1.47, note: For a herd of 90% market and 10% breeding swine.}
    middle_east: {value: 1.47, note: For a herd of 90% market and 10% breeding swine.}
    asia: {value: 0.4, note: For a herd of 90% market and 10% breeding swine.}
    indian_subcontinent:
      value: 0.4
      note: For a herd of 90% market and 10% breeding swine.
      doubt: The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.
  market_swine:
    north_america: 0.42
    western_europe: 0.51
    eastern_europe: 0.55
    oceania: 0.53
    latin_america: 1.57
    africa: 1.57
    middle_east: 1.57
    asia: 0.42
    indian_subcontinent: {value: 0.42, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  breeding_swine:
    north_america: 0.24
    western_europe: 0.42
    eastern_europe: 0.46
    oceania: 0.46
    latin_america: 0.55
    africa: 0.55
    middle_east: 0.55
    asia: 0.24
    indian_subcontinent: {value: 0.24, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  poultry:
    north_america: 0.83
    western_europe: 0.83
    eastern_europe: 0.82
    oceania: 0.82
    latin_america: 0.82
    africa: 0.82
    middle_east: 0.82
    asia: 0.82
    indian_subcontinent: {value: 0.82, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  layers:
    north_america: 0.83
    western_europe: 0.96
    eastern_europe: 0.82
    oceania: 0.82
    latin_america: 0.82
    africa: 0.82
    middle_east: 0.82
    asia: 0.82
    indian_subcontinent: {value: 0.82, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  pullets:
    north_america: 0.62
    western_europe: 0.55
    eastern_europe: 0.6
    oceania: 0.6
    latin_america: 0.6
    africa: 0.6
    middle_east: 0.6
    asia: 0.6
    indian_subcontinent: {value: 0.6, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  other_chickens:
    north_america: 0.83
    western_europe: 0.83
    eastern_europe: 0.82
    oceania: 0.82
    latin_america: 0.82
    africa: 0.82
    middle_east: 0.82
    asia: 0.82
    indian_subcontinent: {value: 0.82, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  broilers:
    north_america: 1.1
    western_europe: 1.1
    eastern_europe: 1.1
    oceania: 1.1
    latin_america: 1.1
    africa: 1.1
    middle_east: 1.1
    asia: 1.1
    indian_subcontinent: {value: 1.1, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  turkeys:
    north_america: 0.74
    western_europe: 0.74
    eastern_europe: 0.74
    oceania: 0.74
    latin_america: 0.74
    africa: 0.74
    middle_east: 0.74
    asia: 0.74
    indian_subcontinent: {value: 0.74, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  ducks:
    north_america: 0.83
    western_europe: 0.83
    eastern_europe: 0.83
    oceania: 0.83
    latin_america: 0.83
    africa: 0.83
    middle_east: 0.83
    asia: 0.83
    indian_subcontinent: {value: 0.83, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  sheep:
    north_america: 0.42
    western_europe: 0.85
    eastern_europe: 0.9
    oceania: 1.13
    latin_america: 1.17
    africa: 1.17
    middle_east: 1.17
    asia: 1.17
    indian_subcontinent: {value: 1.17, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  goats:
    north_america: 0.45
    western_europe: 1.28
    eastern_europe: 1.28
    oceania: 1.42
    latin_america: 1.37
    africa: 1.37
    middle_east: 1.37
    asia: 1.37
    indian_subcontinent: {value: 1.37, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  equines:
    north_america: 0.3
    western_europe: 0.26
    eastern_europe: 0.3
    oceania: 0.3
    latin_america: 0.46
    africa: 0.46
    middle_east: 0.46
    asia: 0.46
    indian_subcontinent: {value: 0.46, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  camels:
    north_america: 0.38
    western_europe: 0.38
    eastern_europe: 0.38
    oceania: 0.38
    latin_america: 0.46
    africa: 0.46
    middle_east: 0.46
    asia: 0.46
    indian_subcontinent: {value: 0.46, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
  buffalo:
    north_america: 0.32
    western_europe: 0.32
    eastern_europe: 0.32
    oceania: 0.32
    latin_america: 0.32
    africa: 0.32
    middle_east: 0.32
    asia: 0.32
    indian_subcontinent: {value: 0.32, doubt: "The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's."}
---
table: nitrogen_per_head_2006
title: Yearly nitrogen excretion of rabbits and fur animals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.19
unit: kg N/head/yr
uncertainty: 50
keys: [animal]
values:
  mink: 4.59
  rabbits: 8.1
  foxes: 12.09
