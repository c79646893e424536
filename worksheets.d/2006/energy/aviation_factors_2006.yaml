# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: cycle_fuel_2006
title: Fuel for one landing and take-off (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.6.9
unit: kg/cycle
keys: [aircraft]
values:
  a300: 1720
  a310: 1510
  a319: 730
  a320: 770
  a321: 960
  a330_200_300: 2230
  a340_200: 1860
  a340_300: 2020
  a340_500_600: 3370
  b707: 1860
  b717: 680
  b727_100: 1260
  b727_200: 1460
  b737_100_200: 870
  b737_300_400_500: 780
  b737_600: 720
  b737_700: 780
  b737_800_900: 880
  b747_100: 3210
  b747_200: 3600
  b747_300: 3510
  b747_400: 3240
  b757_200: 1370
  b757_300: 1460
  b767_200: 1460
  b767_300: 1780
  b767_400: 1750
  b777_200_300: 2560
  dc_10: 2310
  dc_8_50_60_70: 1700
  dc_9: 840
  l_1011: 2310
  md_11: 2310
  md_80: 1010
  md_90: 870
  tu_134: 930
  tu_154_m: 1890
  tu_154_b: 2230
  rj_rj85: 600
  bae_146: 570
  crj_100er: 330
  erj_145: 310
  fokker_100_70_28: 760
  bac111: 800
  dornier_328_jet: 280
  gulfstream_iv: 680
  gulfstream_v: 600
  yak_42m: 910
  cessna_525_560: 340
  beech_king_air: 70
  dhc8_100: 200
  atr72_500: 200
---
table: cycle_factors_2006
title: Emissions of one landing and take-off (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.6.9
unit: kg/cycle
keys: [aircraft, gas]
values:
  a300: {CO2: 5450, CH4: 0.12, N2O: 0.2}
  a310: {CO2: 4760, CH4: 0.63, N2O: 0.2}
  a319: {CO2: 2310, CH4: 0.06, N2O: 0.1}
  a320: {CO2: 2440, CH4: 0.06, N2O: 0.1}
  a321: {CO2: 3020, CH4: 0.14, N2O: 0.1}
  a330_200_300: {CO2: 7050, CH4: 0.13, N2O: 0.2}
  a340_200: {CO2: 5890, CH4: 0.42, N2O: 0.2}
  a340_300: {CO2: 6380, CH4: 0.39, N2O: 0.2}
  a340_500_600: {CO2: 10660, CH4: 0.01, N2O: 0.3}
  b707: {CO2: 5890, CH4: 9.75, N2O: 0.2}
  b717: {CO2: 2140, CH4: 0.01, N2O: 0.1}
  b727_100: {CO2: 3970, CH4: 0.69, N2O: 0.1}
  b727_200: {CO2: 4610, CH4: 0.81, N2O: 0.1}
  b737_100_200: {CO2: 2740, CH4: 0.45, N2O: 0.1}
  b737_300_400_500: {CO2: 2480, CH4: 0.08, N2O: 0.1}
  b737_600: {CO2: 2280, CH4: 0.1, N2O: 0.1}
  b737_700: {CO2: 2460, CH4: 0.09, N2O: 0.1}
  b737_800_900: {CO2: 2780, CH4: 0.07, N2O: 0.1}
  b747_100: {CO2: 10140, CH4: 4.84, N2O: 0.3}
  b747_200: {CO2: 11370, CH4: 1.82, N2O: 0.4}
  b747_300: {CO2: 11080, CH4: 0.27, N2O: 0.4}
  b747_400: {CO2: 10240, CH4: 0.22, N2O: 0.3}
  b757_200: {CO2: 4320, CH4: 0.02, N2O: 0.1}
  b757_300: {CO2: 4630, CH4: 0.01, N2O: 0.1}
  b767_200: {CO2: 4620, CH4: 0.33, N2O: 0.1}
  b767_300: {CO2: 5610, CH4: 0.12, N2O: 0.2}
  b767_400: {CO2: 5520, CH4: 0.1, N2O: 0.2}
  b777_200_300: {CO2: 8100, CH4: 0.07, N2O: 0.3}
  dc_10: {CO2: 7290, CH4: 0.24, N2O: 0.2}
  dc_8_50_60_70: {CO2: 5360, CH4: 0.15, N2O: 0.2}
  dc_9: {CO2: 2650, CH4: 0.46, N2O: 0.1}
  l_1011: {CO2: 7300, CH4: 7.4, N2O: 0.2}
  md_11: {CO2: 7290, CH4: 0.24, N2O: 0.2}
  md_80: {CO2: 3180, CH4: 0.19, N2O: 0.1}
  md_90: {CO2: 2760, CH4: 0.01, N2O: 0.1}
  tu_134: {CO2: 2930, CH4: 1.8, N2O: 0.1}
  tu_154_m: {CO2: 5960, CH4: 1.32, N2O: 0.2}
  tu_154_b: {CO2: 7030, CH4: 11.9, N2O: 0.2}
  rj_rj85: {CO2: 1910, CH4: 0.13, N2O: 0.1}
  bae_146: {CO2: 1800, CH4: 0.14, N2O: 0.1}
  crj_100er: {CO2: 1060, CH4: 0.06, N2O: 0.03}
  erj_145: {CO2: 990, CH4: 0.06, N2O: 0.03}
  fokker_100_70_28: {CO2: 2390, CH4: 0.14, N2O: 0.1}
  bac111: {CO2: 2520, CH4: 0.15, N2O: 0.1}
  dornier_328_jet: {CO2: 870, CH4: 0.06, N2O: 0.03}
  gulfstream_iv: {CO2: 2160, CH4: 0.14, N2O: 0.1}
  gulfstream_v: {CO2: 1890, CH4: 0.03, N2O: 0.1}
  yak_42m: {CO2: 2880, CH4: 0.25, N2O: 0.1}
  cessna_525_560: {CO2: 1070, CH4: 0.33, N2O: 0.03}
  beech_king_air: {CO2: 230, CH4: 0.06, N2O: 0.01}
  dhc8_100: {CO2: 640, CH4: 0, N2O: 0.02}
  atr72_500: {CO2: 620, CH4: 0.03, N2O: 0.02}
---
table: cruise_factors_2006
title: CH4 and N2O of aircraft in cruise (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.6.5
unit: kg/TJ
keys: [gas]
values:
  CH4: {value: 0, source: "2006 IPCC Guidelines, Volume 2, section 3.6", note: The CH4 of cruise is taken as negligible.}
  N2O: {value: 2, low: 0.6, high: 5}
