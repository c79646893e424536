# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: waste_generation_2006
title: Municipal waste generated in a year (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.
unit: t/person
uncertainty: 30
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
  south_america: 0.26
  north_america: 0.65
  oceania: 0.69
  western_asia:
    value: 0.4206
    source: IPCC Waste Model (2006), tab Defaults
    doubt: Table 2.1 has no such region. This is the mean of the other regions.
---
table: landfilled_share_2006
title: Share of municipal waste that goes to disposal sites (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.
unit: 1
uncertainty: 30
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
  south_america: 0.54
  north_america: 0.58
  oceania: 0.85
  western_asia:
    value: 0.6761
    source: IPCC Waste Model (2006), tab Defaults
    doubt: Table 2.1 has no such region. This is the mean of the other regions.
---
table: waste_composition_2006
title: Composition of wet municipal waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.3
note: >-
  A blank is missing data, so the shares of a region may not add up to 100. Of the uncertainties in Table 3.5, we take
  that for data of ordinary quality.
unit: "%"
uncertainty: 30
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
    food: 67.5
    paper: 6
    wood: 2.5
  caribbean:
    food: 46.9
    paper: 17
    wood: 2.4
    textiles: 5.1
    rubber: 1.9
    plastics: 9.9
    metal: 5
    glass: 5.7
    other_inert: 3.5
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
    food: 44.9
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
  any:
    garden: {value: 0, source: "2006 IPCC Guidelines, Volume 5, page 2.11", note: At tier 1 it is part of the other wastes.}
    nappies: {value: 0, source: "2006 IPCC Guidelines, Volume 5, page 2.11", note: At tier 1 it is part of the other wastes.}
---
table: incinerated_share_2006
title: Share of municipal waste that is incinerated (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.
unit: 1
uncertainty: 30
keys: [waste_region]
values:
  eastern_asia: 0.26
  south_eastern_asia: 0.09
  eastern_europe: 0.04
  northern_europe: 0.24
  southern_europe: 0.05
  western_europe: 0.22
  caribbean: 0.02
  south_america: 0.01
  north_america: 0.06
---
table: composted_share_2006
title: Share of municipal waste that is composted (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.1
note: For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.
unit: 1
uncertainty: 30
keys: [waste_region]
values:
  eastern_asia: 0.01
  south_central_asia: 0.05
  south_eastern_asia: 0.05
  eastern_europe: 0.01
  northern_europe: 0.08
  southern_europe: 0.05
  western_europe: 0.15
  south_america: 0.003
  north_america: 0.06
---
table: known_composition_2006
title: Share of municipal waste whose composition is known (2006)
source: 2006 IPCC Guidelines, Volume 5, Table 2.3
note: The sum of the shares of each region.
unit: "%"
uncertainty: 0
keys: [waste_region]
values:
  eastern_asia: 80.5
  south_central_asia: 98.4
  south_eastern_asia: 100.7
  western_asia: 87.6
  eastern_africa: 92.6
  middle_africa: 80.7
  northern_africa: 83.6
  southern_africa: 63
  western_africa: 59.6
  eastern_europe: 99.9
  northern_europe: 94.4
  southern_europe: 64.5
  western_europe: 62.7
  australia_new_zealand: 90
  rest_of_oceania: 76
  caribbean: 97.4
  central_america: 100.7
  south_america: 100
  north_america: 98
---
table: unsorted_dry_matter_2006
title: Dry matter in unsorted municipal waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Equation 5.2, Tables 2.3 and 2.4
note: Worked out from the composition of each region, scaled to add up to 100.
unit: "%"
keys: [waste_region]
values:
  eastern_asia: 75.49689
  south_central_asia: 70.21037
  south_eastern_asia: 69.02781
  western_asia: 66.72831
  eastern_africa: 61.30022
  middle_africa: 63.63693
  northern_africa: 60.21531
  southern_africa: 70.55556
  western_africa: 56.24161
  eastern_europe: 75.98699
  northern_europe: 79.61864
  southern_europe: 60.57364
  western_europe: 69.82456
  australia_new_zealand: 68.66667
  rest_of_oceania: 45.42763
  caribbean: 67.27515
  central_america: 68.50745
  south_america: 68.713
  north_america: 73.90408
---
table: unsorted_carbon_2006
title: Carbon in the dry matter of unsorted municipal waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Equation 5.2, Tables 2.3 and 2.4
note: Worked out from the composition of each region, scaled to add up to 100.
unit: "% C"
keys: [waste_region]
values:
  eastern_asia: 43.01226
  south_central_asia: 30.40057
  south_eastern_asia: 33.93236
  western_asia: 41.45598
  eastern_africa: 35.39722
  middle_africa: 40.36608
  northern_africa: 39.45908
  southern_africa: 45.49156
  western_africa: 43.90811
  eastern_europe: 32.27466
  northern_europe: 41.35977
  southern_europe: 43.90018
  western_europe: 45.08543
  australia_new_zealand: 45.45631
  rest_of_oceania: 39.98986
  caribbean: 39.39752
  central_america: 36.9302
  south_america: 37.52807
  north_america: 36.42355
---
table: unsorted_fossil_carbon_2006
title: Fossil share of the carbon in unsorted municipal waste (2006)
source: 2006 IPCC Guidelines, Volume 5, Equation 5.2, Tables 2.3 and 2.4
note: >-
  Worked out from the composition of each region, scaled to add up to 100. A region with no share of plastics has no
  default. The uncertainty is that of all the CO2 (page 5.23).
unit: "%"
uncertainty: 40
keys: [waste_region]
values:
  eastern_asia: 43.59176
  south_central_asia: 27.27312
  south_eastern_asia: 26.33181
  western_asia: 21.64373
  eastern_africa: 23.54015
  middle_africa: 17.77642
  northern_africa: 18.54544
  western_africa: 16.10662
  eastern_europe: 23.13482
  northern_europe: 32.28683
  caribbean: 31.80921
  central_america: 22.86147
  south_america: 34.15947
  north_america: 27.31311
