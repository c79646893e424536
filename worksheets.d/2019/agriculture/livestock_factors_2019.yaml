# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: animal_mass_2019
title: Typical mass of animals (2019)
source: 2019 Refinement, Volume 4, Table 10A.5
note: The entries under the productivity any are the means of the regions.
unit: kg/head
keys: [animal, productivity, livestock_region]
values:
  dairy_cattle:
    any: {north_america: 650, western_europe: 600, eastern_europe: 550, oceania: 488, latin_america: 508, africa: 260,
      middle_east: 349, asia: 386, indian_subcontinent: 285}
    high: {latin_america: 520, africa: 250, middle_east: 510, asia: 485, indian_subcontinent: 350}
    low: {latin_america: 500, africa: 270, middle_east: 270, asia: 355, indian_subcontinent: 265}
  other_cattle:
    any: {north_america: 407, western_europe: 405, eastern_europe: 389, oceania: 359, latin_america: 303, africa: 236,
      middle_east: 275, asia: 299, indian_subcontinent: 226}
    high: {latin_america: 329, africa: 302, middle_east: 362, asia: 310, indian_subcontinent: 167}
    low: {latin_america: 295, africa: 208, middle_east: 232, asia: 296, indian_subcontinent: 236}
  buffalo:
    any: {western_europe: 509, eastern_europe: 467, latin_america: 315, africa: 339, middle_east: 381, asia: 336,
      indian_subcontinent: 321}
  mixed_swine:
    any: {north_america: 77, western_europe: 76, eastern_europe: 77, oceania: 61, latin_america: 65, africa: 49,
      middle_east: 59, asia: 58, indian_subcontinent: 59}
    high: {latin_america: 81, africa: 72, middle_east: 70, asia: 69, indian_subcontinent: 68}
    low: {latin_america: 59, africa: 37, middle_east: 53, asia: 52, indian_subcontinent: 53}
  market_swine:
    any: {north_america: 61, western_europe: 61, eastern_europe: 59, oceania: 41, latin_america: 51, africa: 41,
      middle_east: 52, asia: 49, indian_subcontinent: 51}
    high: {latin_america: 59, africa: 54, middle_east: 60, asia: 56, indian_subcontinent: 55}
    low: {latin_america: 47, africa: 33, middle_east: 48, asia: 44, indian_subcontinent: 48}
  breeding_swine:
    any: {north_america: 184, western_europe: 190, eastern_europe: 204, oceania: 163, latin_america: 143, africa: 100,
      middle_east: 118, asia: 122, indian_subcontinent: 121}
    high: {latin_america: 205, africa: 200, middle_east: 157, asia: 160, indian_subcontinent: 162}
    low: {latin_america: 121, africa: 61, middle_east: 99, asia: 102, indian_subcontinent: 99}
  other_chickens:
    any: {north_america: 1.4, western_europe: 1.4, eastern_europe: 1.3, oceania: 1.3, latin_america: 1.1, africa: 0.9,
      middle_east: 0.9, asia: 1.2, indian_subcontinent: 1}
    high: {latin_america: 1.3, africa: 1, middle_east: 1.2, asia: 1.4, indian_subcontinent: 1.2}
    low: {latin_america: 0.9, africa: 0.8, middle_east: 0.7, asia: 1, indian_subcontinent: 0.8}
  layers:
    any: {north_america: 1.5, western_europe: 1.9, eastern_europe: 1.9, oceania: 2, latin_america: 1.4, africa: 1.4,
      middle_east: 1.2, asia: 1.5, indian_subcontinent: 1.3}
    high: {latin_america: 1.6, africa: 1.9, middle_east: 1.7, asia: 1.9, indian_subcontinent: 1.5}
    low: {latin_america: 1.3, africa: 1.1, middle_east: 1, asia: 1.3, indian_subcontinent: 1.1}
  pullets:
    any: {north_america: 1.2, western_europe: 1.5, eastern_europe: 1.3, oceania: 1.4, latin_america: 0.7, africa: 0.7,
      middle_east: 0.6, asia: 0.8, indian_subcontinent: 0.6}
    high: {latin_america: 1.3, africa: 1.4, middle_east: 1.2, asia: 1.5, indian_subcontinent: 1.3}
    low: {latin_america: 0.5, africa: 0.5, middle_east: 0.4, asia: 0.6, indian_subcontinent: 0.4}
  broilers:
    any: {north_america: 1.4, western_europe: 1.2, eastern_europe: 1.1, oceania: 1.2, latin_america: 0.9, africa: 0.8,
      middle_east: 0.7, asia: 0.8, indian_subcontinent: 0.8}
    high: {latin_america: 1.2, africa: 0.8, middle_east: 1, asia: 1, indian_subcontinent: 1}
    low: {latin_america: 0.7, africa: 0.7, middle_east: 0.5, asia: 0.7, indian_subcontinent: 0.6}
  turkeys:
    any: {any: 6.8}
  ducks:
    any: {any: 2.7}
  sheep:
    any: {north_america: 40, western_europe: 40, eastern_europe: 40, oceania: 40, latin_america: 31, africa: 31,
      middle_east: 31, asia: 31, indian_subcontinent: 31}
  goats:
    any: {north_america: 41, western_europe: 40, eastern_europe: 36, oceania: 33, latin_america: 24, africa: 24,
      middle_east: 24, asia: 24, indian_subcontinent: 24}
  horses:
    any: {north_america: 377, western_europe: 377, eastern_europe: 377, oceania: 377, latin_america: 238, africa: 238,
      middle_east: 238, asia: 238, indian_subcontinent: 238}
  mules_asses:
    any: {north_america: 130, western_europe: 130, eastern_europe: 130, oceania: 130, latin_america: 130, africa: 130,
      middle_east: 130, asia: 130, indian_subcontinent: 130}
  camels:
    any: {north_america: 217, western_europe: 217, eastern_europe: 217, oceania: 217, latin_america: 217, africa: 217,
      middle_east: 217, asia: 217, indian_subcontinent: 217}
  deer:
    any: {any: 120}
  reindeer:
    any: {any: 120}
---
table: nitrogen_rates_2019
title: Nitrogen excreted by mass of animal (2019)
source: 2019 Refinement, Volume 4, Table 10.19
note: The entries under the productivity any are the means of the regions.
unit: kg N/t/day
keys: [animal, productivity, livestock_region]
values:
  dairy_cattle:
    any:
      north_america:
        value: 0.59
        doubt: The first release prints 0.6. Two later copies have this figure, which we take for a correction.
      western_europe:
        value: 0.54
        doubt: The first release prints 0.5. Two later copies have this figure, which we take for a correction.
      eastern_europe: 0.42
      oceania: 0.72
      latin_america: 0.39
      africa: 0.44
      middle_east: 0.5
      asia: 0.44
      indian_subcontinent: 0.65
    high: {latin_america: 0.6, africa: 0.41, middle_east: 0.49, asia: 0.55, indian_subcontinent: 0.51}
    low: {latin_america: 0.28, africa: 0.45, middle_east: 0.51, asia: 0.41, indian_subcontinent: 0.7}
  other_cattle:
    any:
      north_america: 0.4
      western_europe: 0.42
      eastern_europe: 0.47
      oceania: 0.46
      latin_america: 0.31
      africa:
        value: 0.45
        doubt: The first release prints 0.44. Two later copies have this figure, which we take for a correction.
      middle_east:
        value: 0.56
        doubt: The first release prints 0.55. Two later copies have this figure, which we take for a correction.
      asia: 0.38
      indian_subcontinent: 0.44
    high:
      latin_america: 0.36
      africa: 0.42
      middle_east: 0.51
      asia: 0.36
      indian_subcontinent:
        value: 0.64
        doubt: The first release prints 0.63. Two later copies have this figure, which we take for a correction.
    low:
      latin_america: 0.29
      africa:
        value: 0.44
        doubt: The first release prints 0.45. Two later copies have this figure, which we take for a correction.
      middle_east:
        value: 0.59
        doubt: The first release prints 0.58. Two later copies have this figure, which we take for a correction.
      asia:
        value: 0.39
        doubt: The first release prints 0.38. Two later copies have this figure, which we take for a correction.
      indian_subcontinent:
        value: 0.41
        doubt: The first release prints 0.4. Two later copies have this figure, which we take for a correction.
  buffalo:
    any:
      western_europe: 0.45
      eastern_europe: 0.35
      latin_america: 0.41
      africa:
        value: 0.42
        doubt: Two later copies agree on this figure, but we did not find it in the first release. Another has 0.41.
      middle_east: 0.39
      asia: 0.44
      indian_subcontinent:
        value: 0.58
        doubt: Two later copies agree on this figure, but we did not find it in the first release. Another has 0.57.
  mixed_swine:
    any: {north_america: 0.39, western_europe: 0.65, eastern_europe: 0.63, oceania: 0.54, latin_america: 0.59,
      africa: 0.44, middle_east: 0.66, asia: 0.61, indian_subcontinent: 0.68}
    high: {latin_america: 0.55, africa: 0.33, middle_east: 0.67, asia: 0.54, indian_subcontinent: 0.63}
    low: {latin_america: 0.67, africa: 0.49, middle_east: 0.56, asia: 0.67, indian_subcontinent: 0.71}
  market_swine:
    any: {north_america: 0.46, western_europe: 0.76, eastern_europe: 0.77, oceania: 0.72, latin_america: 0.73,
      africa: 0.49, middle_east: 0.73, asia: 0.7, indian_subcontinent: 0.76}
    high: {latin_america: 0.69, africa: 0.39, middle_east: 0.75, asia: 0.63, indian_subcontinent: 0.74}
    low: {latin_america: 0.8, africa: 0.54, middle_east: 0.6, asia: 0.76, indian_subcontinent: 0.76}
  breeding_swine:
    any: {north_america: 0.24, western_europe: 0.38, eastern_europe: 0.36, oceania: 0.31, latin_america: 0.35,
      africa: 0.29, middle_east: 0.4, asia: 0.37, indian_subcontinent: 0.43}
    high: {latin_america: 0.32, africa: 0.21, middle_east: 0.41, asia: 0.32, indian_subcontinent: 0.37}
    low: {latin_america: 0.43, africa: 0.35, middle_east: 0.37, asia: 0.43, indian_subcontinent: 0.47}
  other_chickens:
    any: {north_america: 1.45, western_europe: 0.99, eastern_europe: 0.96, oceania: 1.42, latin_america: 1.2,
      africa: 1.29, middle_east: 1.29, asia: 1.1, indian_subcontinent: 1.62}
    high:
      latin_america: 1.13
      africa: 1.16
      middle_east: 1.27
      asia: {value: 1, note: As printed. One transcription has 1.1.}
      indian_subcontinent: 1.48
    low:
      latin_america: 2.14
      africa: 1.44
      middle_east: 1.79
      asia: {value: 1.62, note: As printed. One transcription has 1.52.}
      indian_subcontinent: 1.83
  layers:
    any: {north_america: 1.13, western_europe: 0.87, eastern_europe: 0.81, oceania: 1.04, latin_america: 1.17,
      africa: 1.2, middle_east: 1.11, asia: 1, indian_subcontinent: 1.65}
    high: {latin_america: 1.02, africa: 0.99, middle_east: 1.06, asia: 0.89, indian_subcontinent: 1.6}
    low: {latin_america: 2.01, africa: 1.34, middle_east: 1.7, asia: 1.5, indian_subcontinent: 1.7}
  pullets:
    any: {north_america: 0.77, western_europe: 0.58, eastern_europe: 0.58, oceania: 0.76, latin_america: 0.95,
      africa: 1.29, middle_east: 0.85, asia: 0.83, indian_subcontinent: 1.63}
    high: {latin_america: 0.68, africa: 0.7, middle_east: 0.74, asia: 0.6, indian_subcontinent: 0.98}
    low: {latin_america: 2.5, africa: 1.72, middle_east: 2.03, asia: 1.91, indian_subcontinent: 2.2}
  broilers:
    any: {north_america: 1.59, western_europe: 1.14, eastern_europe: 1.12, oceania: 1.59, latin_america: 1.23,
      africa: 1.4, middle_east: 1.43, asia: 1.35, indian_subcontinent: 1.58}
    high: {latin_america: 1.21, africa: 1.34, middle_east: 1.42, asia: 1.31, indian_subcontinent: 1.47}
    low: {latin_america: 2.39, africa: 1.58, middle_east: 1.95, asia: 1.84, indian_subcontinent: 2.11}
  turkeys:
    any: {any: 0.74}
  ducks:
    any: {any: 0.83}
  sheep:
    any: {north_america: 0.35, western_europe: 0.36, eastern_europe: 0.36, oceania: 0.43, latin_america: 0.32,
      africa: 0.32, middle_east: 0.32, asia: 0.32, indian_subcontinent: 0.32}
  goats:
    any: {north_america: 0.46, western_europe: 0.46, eastern_europe: 0.44, oceania: 0.42, latin_america: 0.34,
      africa: 0.34, middle_east: 0.34, asia: 0.34, indian_subcontinent: 0.34}
  equines:
    any: {north_america: 0.3, western_europe: 0.26, eastern_europe: 0.3, oceania: 0.3, latin_america: 0.46,
      africa: 0.46, middle_east: 0.46, asia: 0.46, indian_subcontinent: 0.46}
  camels:
    any: {north_america: 0.38, western_europe: 0.38, eastern_europe: 0.38, oceania: 0.38, latin_america: 0.46,
      africa: 0.46, middle_east: 0.46, asia: 0.46, indian_subcontinent: 0.46}
  deer:
    any: {any: 0.67}
  reindeer:
    any: {any: 0.23}
---
table: enteric_factors_2019
title: Yearly CH4 emission factors for enteric fermentation (2019)
source: 2019 Refinement, Volume 4, Table 10.11
note: >-
  The entries under the productivity any are the means of the regions. Sheep, goats and swine have no printed mean.
  They take high productivity in North America, Europe and Oceania, and low elsewhere.
unit: kg CH4/head/yr
keys: [animal, productivity, livestock_region]
values:
  sheep:
    high:
      any: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
    any:
      north_america: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      western_europe: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      eastern_europe: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      oceania: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      latin_america: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      africa: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      middle_east: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      asia: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      indian_subcontinent: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
    low:
      any: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
  swine:
    high:
      any: {value: 1.5, source: "2019 Refinement, Volume 4, Table 10.10"}
    any:
      north_america: {value: 1.5, source: "2019 Refinement, Volume 4, Table 10.10"}
      western_europe: {value: 1.5, source: "2019 Refinement, Volume 4, Table 10.10"}
      eastern_europe: {value: 1.5, source: "2019 Refinement, Volume 4, Table 10.10"}
      oceania: {value: 1.5, source: "2019 Refinement, Volume 4, Table 10.10"}
      latin_america: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
      africa: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
      middle_east: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
      asia: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
      indian_subcontinent: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
    low:
      any: {value: 1, source: "2019 Refinement, Volume 4, Table 10.10"}
  goats:
    high:
      any: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
    any:
      north_america: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      western_europe: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      eastern_europe: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      oceania: {value: 9, source: "2019 Refinement, Volume 4, Table 10.10"}
      latin_america: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      africa: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      middle_east: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      asia: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
      indian_subcontinent: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
    low:
      any: {value: 5, source: "2019 Refinement, Volume 4, Table 10.10"}
  horses:
    any:
      any: {value: 18, source: "2019 Refinement, Volume 4, Table 10.10"}
  camels:
    any:
      any: {value: 46, source: "2019 Refinement, Volume 4, Table 10.10"}
  mules_asses:
    any:
      any: {value: 10, source: "2019 Refinement, Volume 4, Table 10.10"}
  deer:
    any:
      any: {value: 20, source: "2019 Refinement, Volume 4, Table 10.10"}
  alpacas:
    any:
      any: {value: 8, source: "2019 Refinement, Volume 4, Table 10.10"}
  dairy_cattle:
    any: {north_america: 138, western_europe: 126, eastern_europe: 93, oceania: 93, latin_america: 87, asia: 78,
      africa: 76, middle_east: 76, indian_subcontinent: 73}
    high: {latin_america: 103, asia: 96, africa: 86, middle_east: 94, indian_subcontinent: 70}
    low: {latin_america: 78, asia: 71, africa: 66, middle_east: 62, indian_subcontinent: 74}
  other_cattle:
    any: {north_america: 64, western_europe: 52, eastern_europe: 58, oceania: 63, latin_america: 56, asia: 54,
      africa: 52, middle_east: 60, indian_subcontinent: 46}
    high: {latin_america: 55, asia: 43, africa: 60, middle_east: 61, indian_subcontinent: 41}
    low: {latin_america: 58, asia: 56, africa: 48, middle_east: 55, indian_subcontinent: 47}
  buffalo:
    any:
      western_europe: 78
      eastern_europe: 68
      latin_america: 68
      asia: {value: 76, note: As printed. One transcription has 68.}
      africa: 81
      middle_east: 67
      indian_subcontinent: 85
