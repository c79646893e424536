# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: manure_ch4_factors_2006
title: Yearly CH4 emission factors for manure management (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.14
note: Where every degree of a climate has the same value, it stands once, under cool, temperate or warm.
unit: kg CH4/head/yr
uncertainty: 30
keys: [animal, livestock_region, economy, temperature]
values:
  dairy_cattle:
    north_america:
      any:
        10: 48
        11: 50
        12: 53
        13: 55
        14: 58
        15: 63
        16: 65
        17: 68
        18: 71
        19: 74
        20: 78
        21: 81
        22: 85
        23: 89
        24: 93
        25: 98
        26: 105
        27: 110
        28: 112
    western_europe:
      any:
        10: 21
        11: 23
        12: 25
        13: 27
        14: 29
        15: 34
        16: 37
        17: 40
        18: 43
        19: 47
        20: 51
        21: 55
        22: 59
        23: 64
        24: 70
        25: 75
        26: 83
        27: 90
        28: 92
    eastern_europe:
      any:
        10: 11
        11: 12
        12: 13
        13: 14
        14: 15
        15: 20
        16: 21
        17: 22
        18: 23
        19: 25
        20: 27
        21: 28
        22: 30
        23: 33
        24: 35
        25: 37
        26: 42
        27: 45
        28: 46
    oceania:
      any:
        10: 23
        11: 24
        12: 25
        13: 26
        14: 26
        15: 27
        16: 28
        17: 28
        18: 28
        19: 29
        20: 29
        21: 29
        22: 29
        23: 29
        24: 30
        25: 30
        warm: 31
    latin_america:
      any:
        cool: 1
        temperate: 1
        warm: 2
    africa:
      any:
        cool: 1
        temperate: 1
        warm: 1
    middle_east:
      any:
        cool: 2
        temperate: 2
        26: 2
        27: 3
        28: 3
    asia:
      any:
        10: 9
        11: 10
        12: 10
        13: 11
        14: 12
        15: 13
        16: 14
        17: 15
        18: 16
        19: 17
        20: 18
        21: 20
        22: 21
        23: 23
        24: 24
        25: 26
        26: 28
        27: 31
        28: 31
    indian_subcontinent:
      any:
        cool: 5
        temperate: 5
        26: 5
        27: 6
        28: 6
  other_cattle:
    north_america:
      any:
        cool: 1
        temperate: 2
        warm: 2
    western_europe:
      any:
        10: 6
        11: 7
        12: 7
        13: 8
        14: 8
        15: 10
        16: 11
        17: 12
        18: 13
        19: 14
        20: 15
        21: 16
        22: 17
        23: 18
        24: 20
        25: 21
        26: 24
        27: 25
        28: 26
    eastern_europe:
      any:
        10: 6
        11: 6
        12: 7
        13: 7
        14: 8
        15: 9
        16: 10
        17: 11
        18: 11
        19: 12
        20: 13
        21: 14
        22: 15
        23: 16
        24: 18
        25: 19
        26: 21
        27: 23
        28: 23
    oceania:
      any:
        cool: 1
        temperate: 2
        warm: 2
    latin_america:
      any:
        cool: 1
        temperate: 1
        warm: 1
    africa:
      any:
        cool: 0
        temperate: 1
        warm: 1
    middle_east:
      any:
        cool: 1
        temperate: 1
        warm: 1
    asia:
      any:
        cool: 1
        temperate: 1
        warm: 1
    indian_subcontinent:
      any:
        cool: 2
        temperate: 2
        warm: 2
  market_swine:
    north_america:
      any:
        10: 10
        11: 11
        12: 11
        13: 12
        14: 12
        15: 13
        16: 13
        17: 14
        18: 15
        19: 15
        20: 16
        21: 17
        22: 18
        23: 18
        24: 19
        25: 20
        26: 22
        27: 23
        28: 23
    western_europe:
      any:
        10: 6
        11: 6
        12: 7
        13: 7
        14: 8
        15: 9
        16: 9
        17: 10
        18: 11
        19: 11
        20: 12
        21: 13
        22: 14
        23: 15
        24: 16
        25: 18
        26: 19
        27: 21
        28: 21
    eastern_europe:
      any:
        cool: 3
        15: 4
        16: 4
        17: 4
        18: 4
        19: 5
        20: 5
        21: 5
        22: 6
        23: 6
        24: 6
        25: 7
        warm: 10
    oceania:
      any:
        10: 11
        11: 11
        12: 12
        13: 12
        14: 12
        temperate: 13
        warm: 13
  breeding_swine:
    north_america:
      any:
        10: 19
        11: 20
        12: 21
        13: 22
        14: 23
        15: 24
        16: 26
        17: 27
        18: 28
        19: 29
        20: 31
        21: 32
        22: 34
        23: 35
        24: 37
        25: 39
        26: 41
        27: 44
        28: 45
    western_europe:
      any:
        10: 9
        11: 10
        12: 10
        13: 11
        14: 12
        15: 13
        16: 14
        17: 15
        18: 16
        19: 17
        20: 19
        21: 20
        22: 22
        23: 23
        24: 25
        25: 27
        26: 29
        27: 32
        28: 33
    eastern_europe:
      any:
        10: 4
        11: 5
        12: 5
        13: 5
        14: 5
        15: 6
        16: 7
        17: 7
        18: 7
        19: 8
        20: 8
        21: 9
        22: 9
        23: 10
        24: 11
        25: 12
        26: 16
        27: 17
        28: 17
    oceania:
      any:
        10: 20
        11: 20
        12: 21
        13: 21
        14: 22
        15: 22
        16: 23
        17: 23
        18: 23
        19: 23
        20: 23
        21: 24
        22: 24
        23: 24
        24: 24
        25: 24
        warm: 24
  buffalo:
    western_europe:
      any:
        10: 4
        11: 4
        12: 5
        13: 5
        14: 5
        15: 6
        16: 7
        17: 7
        18: 8
        19: 9
        20: 9
        21: 10
        22: 11
        23: 12
        24: 13
        25: 14
        26: 15
        27: 16
        28: 17
    eastern_europe:
      any:
        10: 5
        11: 5
        12: 5
        13: 6
        14: 6
        15: 7
        16: 8
        17: 8
        18: 9
        19: 10
        20: 11
        21: 11
        22: 12
        23: 13
        24: 15
        25: 16
        26: 17
        27: 19
        28: 19
    latin_america:
      any:
        cool: 1
        temperate: 1
        warm: 2
    middle_east:
      any:
        cool: 4
        temperate: 5
        warm: 5
    asia:
      any:
        cool: 1
        temperate: 2
        warm: 2
    indian_subcontinent:
      any:
        cool: 4
        temperate: 5
        warm: 5
  swine:
    latin_america:
      any:
        cool: 1
        temperate: 1
        warm: 2
    africa:
      any:
        10: 0
        11: 0
        12: 0
        13: 1
        14: 1
        temperate: 1
        26: 1
        27: 1
        28: 2
    middle_east:
      any:
        10: 1
        11: 1
        12: 1
        13: 2
        14: 2
        15: 2
        16: 2
        17: 2
        18: 3
        19: 3
        20: 3
        21: 3
        22: 4
        23: 4
        24: 4
        25: 5
        26: 5
        27: 5
        28: 6
    asia:
      any:
        cool: 2
        15: 3
        16: 3
        17: 3
        18: 3
        19: 4
        20: 4
        21: 4
        22: 5
        23: 5
        24: 5
        25: 6
        26: 6
        27: 7
        28: 7
    indian_subcontinent:
      any:
        10: 2
        11: 2
        12: 3
        13: 3
        14: 3
        15: 3
        16: 3
        17: 3
        18: 4
        19: 4
        20: 4
        21: 4
        22: 4
        23: 5
        24: 5
        25: 5
        warm: 6
  sheep:
    any:
      developed:
        cool: {value: 0.19, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.28, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.37, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.1, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.15, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.2, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  goats:
    any:
      developed:
        cool: {value: 0.13, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.2, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.26, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.11, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.17, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.22, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  camels:
    any:
      developed:
        cool: {value: 1.58, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 2.37, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 3.17, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 1.28, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.92, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 2.56, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  horses:
    any:
      developed:
        cool: {value: 1.56, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 2.34, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 3.13, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 1.09, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.64, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 2.19, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  mules_asses:
    any:
      developed:
        cool: {value: 0.76, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.1, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.52, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.6, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.9, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.2, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  layers_dry:
    any:
      developed:
        cool: {value: 0.03, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.03, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.03, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  layers_wet:
    any:
      developed:
        cool: {value: 1.2, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.4, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.4, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  broilers:
    any:
      developed:
        cool: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  turkeys:
    any:
      developed:
        cool: {value: 0.09, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.09, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.09, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  ducks:
    any:
      developed:
        cool: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.03, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.03, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  poultry:
    any:
      developing:
        cool: {value: 0.01, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.02, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  deer: {any: {any: {any: {value: 0.22, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}}}}
  reindeer: {any: {any: {any: {value: 0.36, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}}}}
  rabbits: {any: {any: {any: {value: 0.08, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}}}}
  fur_animals: {any: {any: {any: {value: 0.68, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}}}}
  ostrich:
    any:
      any:
        any:
          value: 5.67
          source: 2006 IPCC Guidelines, Volume 4, Table 10A-9
          doubt: No uncertainty is printed. We take that of the other animals.
