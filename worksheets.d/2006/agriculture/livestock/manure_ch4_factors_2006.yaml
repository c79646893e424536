# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: manure_ch4_factors_2006
title: Yearly CH4 emission factors for manure management (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.14
note: Where every degree of a climate has the same value, it stands once, under cool, temperate or warm.
unit: kg CH4/head/yr
copies: 2
keys: [animal, livestock_region, economy, temperature]
values:
  dairy_cattle:
    north_america:
      any:
        10: {value: 48, uncertainty: 30}
        11: {value: 50, uncertainty: 30}
        12: {value: 53, uncertainty: 30}
        13: {value: 55, uncertainty: 30}
        14: {value: 58, uncertainty: 30}
        15: {value: 63, uncertainty: 30}
        16: {value: 65, uncertainty: 30}
        17: {value: 68, uncertainty: 30}
        18: {value: 71, uncertainty: 30}
        19: {value: 74, uncertainty: 30}
        20: {value: 78, uncertainty: 30}
        21: {value: 81, uncertainty: 30}
        22: {value: 85, uncertainty: 30}
        23: {value: 89, uncertainty: 30}
        24: {value: 93, uncertainty: 30}
        25: {value: 98, uncertainty: 30}
        26: {value: 105, uncertainty: 30}
        27: {value: 110, uncertainty: 30}
        28: {value: 112, uncertainty: 30}
    western_europe:
      any:
        10: {value: 21, uncertainty: 30}
        11: {value: 23, uncertainty: 30}
        12: {value: 25, uncertainty: 30}
        13: {value: 27, uncertainty: 30}
        14: {value: 29, uncertainty: 30}
        15: {value: 34, uncertainty: 30}
        16: {value: 37, uncertainty: 30}
        17: {value: 40, uncertainty: 30}
        18: {value: 43, uncertainty: 30}
        19: {value: 47, uncertainty: 30}
        20: {value: 51, uncertainty: 30}
        21: {value: 55, uncertainty: 30}
        22: {value: 59, uncertainty: 30}
        23: {value: 64, uncertainty: 30}
        24: {value: 70, uncertainty: 30}
        25: {value: 75, uncertainty: 30}
        26: {value: 83, uncertainty: 30}
        27: {value: 90, uncertainty: 30}
        28: {value: 92, uncertainty: 30}
    eastern_europe:
      any:
        10: {value: 11, uncertainty: 30}
        11: {value: 12, uncertainty: 30}
        12: {value: 13, uncertainty: 30}
        13: {value: 14, uncertainty: 30}
        14: {value: 15, uncertainty: 30}
        15: {value: 20, uncertainty: 30}
        16: {value: 21, uncertainty: 30}
        17: {value: 22, uncertainty: 30}
        18: {value: 23, uncertainty: 30}
        19: {value: 25, uncertainty: 30}
        20: {value: 27, uncertainty: 30}
        21: {value: 28, uncertainty: 30}
        22: {value: 30, uncertainty: 30}
        23: {value: 33, uncertainty: 30}
        24: {value: 35, uncertainty: 30}
        25: {value: 37, uncertainty: 30}
        26: {value: 42, uncertainty: 30}
        27: {value: 45, uncertainty: 30}
        28: {value: 46, uncertainty: 30}
    oceania:
      any:
        10: {value: 23, uncertainty: 30}
        11: {value: 24, uncertainty: 30}
        12: {value: 25, uncertainty: 30}
        13: {value: 26, uncertainty: 30}
        14: {value: 26, uncertainty: 30}
        15: {value: 27, uncertainty: 30}
        16: {value: 28, uncertainty: 30}
        17: {value: 28, uncertainty: 30}
        18: {value: 28, uncertainty: 30}
        19: {value: 29, uncertainty: 30}
        20: {value: 29, uncertainty: 30}
        21: {value: 29, uncertainty: 30}
        22: {value: 29, uncertainty: 30}
        23: {value: 29, uncertainty: 30}
        24: {value: 30, uncertainty: 30}
        25: {value: 30, uncertainty: 30}
        warm: {value: 31, uncertainty: 30}
    latin_america:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    africa:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 1, uncertainty: 30}
    middle_east:
      any:
        cool: {value: 2, uncertainty: 30}
        temperate: {value: 2, uncertainty: 30}
        26: {value: 2, uncertainty: 30}
        27: {value: 3, uncertainty: 30}
        28: {value: 3, uncertainty: 30}
    asia:
      any:
        10: {value: 9, uncertainty: 30}
        11: {value: 10, uncertainty: 30}
        12: {value: 10, uncertainty: 30}
        13: {value: 11, uncertainty: 30}
        14: {value: 12, uncertainty: 30}
        15: {value: 13, uncertainty: 30}
        16: {value: 14, uncertainty: 30}
        17: {value: 15, uncertainty: 30}
        18: {value: 16, uncertainty: 30}
        19: {value: 17, uncertainty: 30}
        20: {value: 18, uncertainty: 30}
        21: {value: 20, uncertainty: 30}
        22: {value: 21, uncertainty: 30}
        23: {value: 23, uncertainty: 30}
        24: {value: 24, uncertainty: 30}
        25: {value: 26, uncertainty: 30}
        26: {value: 28, uncertainty: 30}
        27: {value: 31, uncertainty: 30}
        28: {value: 31, uncertainty: 30}
    indian_subcontinent:
      any:
        cool: {value: 5, uncertainty: 30}
        temperate: {value: 5, uncertainty: 30}
        26: {value: 5, uncertainty: 30}
        27: {value: 6, uncertainty: 30}
        28: {value: 6, uncertainty: 30}
  other_cattle:
    north_america:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 2, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    western_europe:
      any:
        10: {value: 6, uncertainty: 30}
        11: {value: 7, uncertainty: 30}
        12: {value: 7, uncertainty: 30}
        13: {value: 8, uncertainty: 30}
        14: {value: 8, uncertainty: 30}
        15: {value: 10, uncertainty: 30}
        16: {value: 11, uncertainty: 30}
        17: {value: 12, uncertainty: 30}
        18: {value: 13, uncertainty: 30}
        19: {value: 14, uncertainty: 30}
        20: {value: 15, uncertainty: 30}
        21: {value: 16, uncertainty: 30}
        22: {value: 17, uncertainty: 30}
        23: {value: 18, uncertainty: 30}
        24: {value: 20, uncertainty: 30}
        25: {value: 21, uncertainty: 30}
        26: {value: 24, uncertainty: 30}
        27: {value: 25, uncertainty: 30}
        28: {value: 26, uncertainty: 30}
    eastern_europe:
      any:
        10: {value: 6, uncertainty: 30}
        11: {value: 6, uncertainty: 30}
        12: {value: 7, uncertainty: 30}
        13: {value: 7, uncertainty: 30}
        14: {value: 8, uncertainty: 30}
        15: {value: 9, uncertainty: 30}
        16: {value: 10, uncertainty: 30}
        17: {value: 11, uncertainty: 30}
        18: {value: 11, uncertainty: 30}
        19: {value: 12, uncertainty: 30}
        20: {value: 13, uncertainty: 30}
        21: {value: 14, uncertainty: 30}
        22: {value: 15, uncertainty: 30}
        23: {value: 16, uncertainty: 30}
        24: {value: 18, uncertainty: 30}
        25: {value: 19, uncertainty: 30}
        26: {value: 21, uncertainty: 30}
        27: {value: 23, uncertainty: 30}
        28: {value: 23, uncertainty: 30}
    oceania:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 2, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    latin_america:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 1, uncertainty: 30}
    africa:
      any:
        cool: {value: 0, uncertainty: 30, copies: 1, doubt: Another copy has 1. We follow the IPCC's own database.}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 1, uncertainty: 30}
    middle_east:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 1, uncertainty: 30}
    asia:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 1, uncertainty: 30}
    indian_subcontinent:
      any:
        cool: {value: 2, uncertainty: 30}
        temperate: {value: 2, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
  market_swine:
    north_america:
      any:
        10: {value: 10, uncertainty: 30}
        11: {value: 11, uncertainty: 30}
        12: {value: 11, uncertainty: 30}
        13: {value: 12, uncertainty: 30}
        14: {value: 12, uncertainty: 30}
        15: {value: 13, uncertainty: 30}
        16: {value: 13, uncertainty: 30}
        17: {value: 14, uncertainty: 30}
        18: {value: 15, uncertainty: 30}
        19: {value: 15, uncertainty: 30}
        20: {value: 16, uncertainty: 30}
        21: {value: 17, uncertainty: 30}
        22: {value: 18, uncertainty: 30}
        23: {value: 18, uncertainty: 30}
        24: {value: 19, uncertainty: 30}
        25: {value: 20, uncertainty: 30}
        26: {value: 22, uncertainty: 30}
        27: {value: 23, uncertainty: 30}
        28: {value: 23, uncertainty: 30}
    western_europe:
      any:
        10: {value: 6, uncertainty: 30}
        11: {value: 6, uncertainty: 30}
        12: {value: 7, uncertainty: 30}
        13: {value: 7, uncertainty: 30}
        14: {value: 8, uncertainty: 30}
        15: {value: 9, uncertainty: 30}
        16: {value: 9, uncertainty: 30}
        17: {value: 10, uncertainty: 30}
        18: {value: 11, uncertainty: 30}
        19: {value: 11, uncertainty: 30}
        20: {value: 12, uncertainty: 30}
        21: {value: 13, uncertainty: 30}
        22: {value: 14, uncertainty: 30}
        23: {value: 15, uncertainty: 30}
        24: {value: 16, uncertainty: 30}
        25: {value: 18, uncertainty: 30}
        26: {value: 19, uncertainty: 30}
        27: {value: 21, uncertainty: 30}
        28: {value: 21, uncertainty: 30}
    eastern_europe:
      any:
        cool: {value: 3, uncertainty: 30}
        15: {value: 4, uncertainty: 30}
        16: {value: 4, uncertainty: 30}
        17: {value: 4, uncertainty: 30}
        18: {value: 4, uncertainty: 30}
        19: {value: 5, uncertainty: 30}
        20: {value: 5, uncertainty: 30}
        21: {value: 5, uncertainty: 30}
        22: {value: 6, uncertainty: 30}
        23: {value: 6, uncertainty: 30}
        24: {value: 6, uncertainty: 30}
        25: {value: 7, uncertainty: 30}
        warm: {value: 10, uncertainty: 30}
    oceania:
      any:
        10: {value: 11, uncertainty: 30}
        11: {value: 11, uncertainty: 30}
        12: {value: 12, uncertainty: 30}
        13: {value: 12, uncertainty: 30}
        14: {value: 12, uncertainty: 30}
        temperate: {value: 13, uncertainty: 30}
        warm: {value: 13, uncertainty: 30}
  breeding_swine:
    north_america:
      any:
        10: {value: 19, uncertainty: 30}
        11: {value: 20, uncertainty: 30}
        12: {value: 21, uncertainty: 30}
        13: {value: 22, uncertainty: 30}
        14: {value: 23, uncertainty: 30}
        15: {value: 24, uncertainty: 30}
        16: {value: 26, uncertainty: 30}
        17: {value: 27, uncertainty: 30}
        18: {value: 28, uncertainty: 30}
        19: {value: 29, uncertainty: 30}
        20: {value: 31, uncertainty: 30}
        21: {value: 32, uncertainty: 30}
        22: {value: 34, uncertainty: 30}
        23: {value: 35, uncertainty: 30}
        24: {value: 37, uncertainty: 30}
        25: {value: 39, uncertainty: 30}
        26: {value: 41, uncertainty: 30}
        27: {value: 44, uncertainty: 30}
        28: {value: 45, uncertainty: 30}
    western_europe:
      any:
        10: {value: 9, uncertainty: 30}
        11: {value: 10, uncertainty: 30}
        12: {value: 10, uncertainty: 30}
        13: {value: 11, uncertainty: 30}
        14: {value: 12, uncertainty: 30}
        15: {value: 13, uncertainty: 30}
        16: {value: 14, uncertainty: 30}
        17: {value: 15, uncertainty: 30}
        18: {value: 16, uncertainty: 30}
        19: {value: 17, uncertainty: 30}
        20: {value: 19, uncertainty: 30}
        21: {value: 20, uncertainty: 30}
        22: {value: 22, uncertainty: 30}
        23: {value: 23, uncertainty: 30}
        24: {value: 25, uncertainty: 30}
        25: {value: 27, uncertainty: 30}
        26: {value: 29, uncertainty: 30}
        27: {value: 32, uncertainty: 30}
        28: {value: 33, uncertainty: 30}
    eastern_europe:
      any:
        10: {value: 4, uncertainty: 30}
        11: {value: 5, uncertainty: 30}
        12: {value: 5, uncertainty: 30}
        13: {value: 5, uncertainty: 30}
        14: {value: 5, uncertainty: 30}
        15: {value: 6, uncertainty: 30}
        16: {value: 7, uncertainty: 30}
        17: {value: 7, uncertainty: 30}
        18: {value: 7, uncertainty: 30}
        19: {value: 8, uncertainty: 30}
        20: {value: 8, uncertainty: 30}
        21: {value: 9, uncertainty: 30}
        22: {value: 9, uncertainty: 30}
        23: {value: 10, uncertainty: 30}
        24: {value: 11, uncertainty: 30}
        25: {value: 12, uncertainty: 30}
        26: {value: 16, uncertainty: 30}
        27: {value: 17, uncertainty: 30}
        28: {value: 17, uncertainty: 30}
    oceania:
      any:
        10: {value: 20, uncertainty: 30}
        11: {value: 20, uncertainty: 30}
        12: {value: 21, uncertainty: 30}
        13: {value: 21, uncertainty: 30}
        14: {value: 22, uncertainty: 30}
        15: {value: 22, uncertainty: 30}
        16: {value: 23, uncertainty: 30}
        17: {value: 23, uncertainty: 30}
        18: {value: 23, uncertainty: 30}
        19: {value: 23, uncertainty: 30}
        20: {value: 23, uncertainty: 30}
        21: {value: 24, uncertainty: 30}
        22: {value: 24, uncertainty: 30}
        23: {value: 24, uncertainty: 30}
        24: {value: 24, uncertainty: 30}
        25: {value: 24, uncertainty: 30}
        warm: {value: 24, uncertainty: 30}
  buffalo:
    western_europe:
      any:
        10: {value: 4, uncertainty: 30}
        11: {value: 4, uncertainty: 30}
        12: {value: 5, uncertainty: 30}
        13: {value: 5, uncertainty: 30}
        14: {value: 5, uncertainty: 30}
        15: {value: 6, uncertainty: 30}
        16: {value: 7, uncertainty: 30}
        17: {value: 7, uncertainty: 30}
        18: {value: 8, uncertainty: 30}
        19: {value: 9, uncertainty: 30}
        20: {value: 9, uncertainty: 30}
        21: {value: 10, uncertainty: 30}
        22: {value: 11, uncertainty: 30}
        23: {value: 12, uncertainty: 30}
        24: {value: 13, uncertainty: 30}
        25: {value: 14, uncertainty: 30}
        26: {value: 15, uncertainty: 30}
        27: {value: 16, uncertainty: 30}
        28: {value: 17, uncertainty: 30}
    eastern_europe:
      any:
        10: {value: 5, uncertainty: 30}
        11: {value: 5, uncertainty: 30}
        12: {value: 5, uncertainty: 30}
        13: {value: 6, uncertainty: 30}
        14: {value: 6, uncertainty: 30}
        15: {value: 7, uncertainty: 30}
        16: {value: 8, uncertainty: 30}
        17: {value: 8, uncertainty: 30}
        18: {value: 9, uncertainty: 30}
        19: {value: 10, uncertainty: 30}
        20: {value: 11, uncertainty: 30}
        21: {value: 11, uncertainty: 30}
        22: {value: 12, uncertainty: 30}
        23: {value: 13, uncertainty: 30}
        24: {value: 15, uncertainty: 30}
        25: {value: 16, uncertainty: 30}
        26: {value: 17, uncertainty: 30}
        27: {value: 19, uncertainty: 30}
        28: {value: 19, uncertainty: 30}
    latin_america:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    middle_east:
      any:
        cool: {value: 4, uncertainty: 30}
        temperate: {value: 5, uncertainty: 30}
        warm: {value: 5, uncertainty: 30}
    asia:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 2, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    indian_subcontinent:
      any:
        cool: {value: 4, uncertainty: 30}
        temperate: {value: 5, uncertainty: 30}
        warm: {value: 5, uncertainty: 30}
  swine:
    latin_america:
      any:
        cool: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        warm: {value: 2, uncertainty: 30}
    africa:
      any:
        10: {value: 0, uncertainty: 30}
        11: {value: 0, uncertainty: 30}
        12: {value: 0, uncertainty: 30}
        13: {value: 1, uncertainty: 30}
        14: {value: 1, uncertainty: 30}
        temperate: {value: 1, uncertainty: 30}
        26: {value: 1, uncertainty: 30}
        27: {value: 1, uncertainty: 30}
        28: {value: 2, uncertainty: 30}
    middle_east:
      any:
        10: {value: 1, uncertainty: 30}
        11: {value: 1, uncertainty: 30}
        12: {value: 1, uncertainty: 30}
        13: {value: 2, uncertainty: 30}
        14: {value: 2, uncertainty: 30}
        15: {value: 2, uncertainty: 30}
        16: {value: 2, uncertainty: 30}
        17: {value: 2, uncertainty: 30}
        18: {value: 3, uncertainty: 30}
        19: {value: 3, uncertainty: 30}
        20: {value: 3, uncertainty: 30}
        21: {value: 3, uncertainty: 30}
        22: {value: 4, uncertainty: 30}
        23: {value: 4, uncertainty: 30}
        24: {value: 4, uncertainty: 30}
        25: {value: 5, uncertainty: 30}
        26: {value: 5, uncertainty: 30}
        27: {value: 5, uncertainty: 30}
        28: {value: 6, uncertainty: 30}
    asia:
      any:
        cool: {value: 2, uncertainty: 30}
        15: {value: 3, uncertainty: 30}
        16: {value: 3, uncertainty: 30}
        17: {value: 3, uncertainty: 30}
        18: {value: 3, uncertainty: 30}
        19: {value: 4, uncertainty: 30}
        20: {value: 4, uncertainty: 30}
        21: {value: 4, uncertainty: 30}
        22: {value: 5, uncertainty: 30}
        23: {value: 5, uncertainty: 30}
        24: {value: 5, uncertainty: 30}
        25: {value: 6, uncertainty: 30}
        26: {value: 6, uncertainty: 30}
        27: {value: 7, uncertainty: 30}
        28: {value: 7, uncertainty: 30}
    indian_subcontinent:
      any:
        10: {value: 2, uncertainty: 30}
        11: {value: 2, uncertainty: 30}
        12: {value: 3, uncertainty: 30}
        13: {value: 3, uncertainty: 30}
        14: {value: 3, uncertainty: 30}
        15: {value: 3, uncertainty: 30}
        16: {value: 3, uncertainty: 30}
        17: {value: 3, uncertainty: 30}
        18: {value: 4, uncertainty: 30}
        19: {value: 4, uncertainty: 30}
        20: {value: 4, uncertainty: 30}
        21: {value: 4, uncertainty: 30}
        22: {value: 4, uncertainty: 30}
        23: {value: 5, uncertainty: 30}
        24: {value: 5, uncertainty: 30}
        25: {value: 5, uncertainty: 30}
        warm: {value: 6, uncertainty: 30}
  sheep:
    any:
      developed:
        cool: {value: 0.19, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.28, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.37, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.1, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.15, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.2, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  goats:
    any:
      developed:
        cool: {value: 0.13, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.2, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.26, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.11, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.17, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.22, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  camels:
    any:
      developed:
        cool: {value: 1.58, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 2.37, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 3.17, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 1.28, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.92, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 2.56, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  horses:
    any:
      developed:
        cool: {value: 1.56, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 2.34, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 3.13, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 1.09, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.64, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 2.19, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  mules_asses:
    any:
      developed:
        cool: {value: 0.76, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.1, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.52, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
      developing:
        cool: {value: 0.6, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.9, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.2, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  layers_dry:
    any:
      developed:
        cool: {value: 0.03, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.03, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.03, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  layers_wet:
    any:
      developed:
        cool: {value: 1.2, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 1.4, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 1.4, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  broilers:
    any:
      developed:
        cool: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  turkeys:
    any:
      developed:
        cool: {value: 0.09, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.09, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.09, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  ducks:
    any:
      developed:
        cool: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.03, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.03, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  poultry:
    any:
      developing:
        cool: {value: 0.01, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        temperate: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
        warm: {value: 0.02, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.15"}
  deer:
    any:
      any:
        any: {value: 0.22, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}
  reindeer:
    any:
      any:
        any: {value: 0.36, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}
  rabbits:
    any:
      any:
        any: {value: 0.08, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}
  fur_animals:
    any:
      any:
        any: {value: 0.68, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 4, Table 10.16"}
