# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: waste_generation_2006
title: Municipal waste generated in a year (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000.
unit: t/person
copies: 1
keys: [waste_region]
values:
  eastern_asia: 0.37
  south_central_asia: 0.21
  south_eastern_asia: 0.27
  africa: 0.29
  eastern_europe: 0.38
  northern_europe: 0.64
  southern_europe: 0.52
  western_europe: 0.56
  caribbean: 0.49
  central_america: 0.21
  south_america: {value: 0.26, doubt: The main transcription has this figure for Latin America and the Caribbean.}
  north_america: 0.65
  oceania: 0.69
---
table: landfilled_share_2006
title: Share of municipal waste that goes to disposal sites (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000.
unit: 1
copies: 2
keys: [waste_region]
values:
  eastern_asia: 0.55
  south_central_asia: 0.74
  south_eastern_asia: 0.59
  africa: 0.69
  eastern_europe: 0.9
  northern_europe: 0.47
  southern_europe: 0.85
  western_europe: 0.47
  caribbean: 0.83
  central_america: 0.5
  south_america: {value: 0.54, doubt: The main transcription has this figure for Latin America and the Caribbean.}
  north_america: 0.58
  oceania: 0.85
---
table: waste_composition_2006
title: Composition of wet municipal waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.3
note: The shares of a region do not add up to 100, and must not be rescaled.
unit: "%"
copies: 1
keys: [waste_region, waste]
values:
  eastern_asia:
    food: 26.2
    paper: 18.8
    wood: 3.5
    textiles: 3.5
    rubber: 1
    plastics: 14.3
    metal: 2.7
    glass: 3.1
    other_inert: 7.4
  south_central_asia:
    food: 40.3
    paper: 11.3
    wood: 7.9
    textiles: 2.5
    rubber: 0.8
    plastics: 6.4
    metal: 3.8
    glass: 3.5
    other_inert: 21.9
  south_eastern_asia:
    food: 43.5
    paper: 12.9
    wood: 9.9
    textiles: 2.7
    rubber: 0.9
    plastics: 7.2
    metal: 3.3
    glass: 4
    other_inert: 16.3
  western_asia:
    food: 41.1
    paper: 18
    wood: 9.8
    textiles: 2.9
    rubber: 0.6
    plastics: 6.3
    metal: 1.3
    glass: 2.2
    other_inert: 5.4
  eastern_africa:
    food: 53.9
    paper: 7.7
    wood: 7
    textiles: 1.7
    rubber: 1.1
    plastics: 5.5
    metal: 1.8
    glass: 2.3
    other_inert: 11.6
  middle_africa:
    food: 43.4
    paper: 16.8
    wood: 6.5
    textiles: 2.5
    plastics: 4.5
    metal: 3.5
    glass: 2
    other_inert: 1.5
  northern_africa:
    food: 51.1
    paper: 16.5
    wood: 2
    textiles: 2.5
    plastics: 4.5
    metal: 3.5
    glass: 2
    other_inert: 1.5
  southern_africa:
    food: 23
    paper: 25
    wood: 15
  western_africa:
    food: 40.4
    paper: 9.8
    wood: 4.4
    textiles: 1
    plastics: 3
    metal: 1
  eastern_europe:
    food: 30.1
    paper: 21.8
    wood: 7.5
    textiles: 4.7
    rubber: 1.4
    plastics: 6.2
    metal: 3.6
    glass: 10
    other_inert: 14.6
  northern_europe:
    food: 23.8
    paper: 30.6
    wood: 10
    textiles: 2
    plastics: 13
    metal: 7
    glass: 8
  southern_europe:
    food: 36.9
    paper: 17
    wood: 10.6
  western_europe:
    food: 24.2
    paper: 27.5
    wood: 11
  australia_new_zealand:
    food: 36
    paper: 30
    wood: 24
  rest_of_oceania:
    food: {value: 67.5, copies: 2}
    paper: {value: 6, copies: 2}
    wood: {value: 2.5, copies: 2}
  caribbean:
    food: {value: 46.9, copies: 2}
    paper: {value: 17, copies: 2}
    wood: {value: 2.4, copies: 2}
    textiles: {value: 5.1, copies: 2}
    rubber: {value: 1.9, copies: 2}
    plastics: {value: 9.9, copies: 2}
    metal: {value: 5, copies: 2}
    glass: {value: 5.7, copies: 2}
    other_inert: {value: 3.5, copies: 2}
  central_america:
    food: 43.8
    paper: 13.7
    wood: 13.5
    textiles: 2.6
    rubber: 1.8
    plastics: 6.7
    metal: 2.6
    glass: 3.7
    other_inert: 12.3
  south_america:
    food: {value: 44.9, doubt: The main transcription has this figure for Latin America and the Caribbean.}
    paper: 17.1
    wood: 4.7
    textiles: 2.6
    rubber: 0.7
    plastics: 10.8
    metal: 2.9
    glass: 3.3
    other_inert: 13
  north_america:
    food: 33.9
    paper: 23.2
    wood: 6.2
    textiles: 3.9
    rubber: 1.4
    plastics: 8.5
    metal: 4.6
    glass: 6.5
    other_inert: 9.8
