# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: lto_fuel
title: Fuel burnt in a landing and take-off cycle
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 1-52
note: Read from one transcription.
unit: kg/cycle
keys: [flight, aircraft]
values:
  domestic: {average_fleet: 850, old_fleet: 1000}
  international: {average_fleet: 2500, old_fleet: 2400}
---
table: lto_factors
title: Emissions of a landing and take-off cycle
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 1-52
note: Read from one transcription.
unit: kg/cycle
keys: [flight, aircraft, gas]
values:
  domestic:
    average_fleet: {CO2: 2680, CH4: 0.3, N2O: 0.1, NOx: 10.2, CO: 8.1, NMVOC: 2.6, SO2: 0.8}
    old_fleet: {CO2: 3150, CH4: 0.4, N2O: 0.1, NOx: 9, CO: 17, NMVOC: 3.7, SO2: 1}
  international:
    average_fleet: {CO2: 7900, CH4: 1.5, N2O: 0.2, NOx: 41, CO: 50, NMVOC: 15, SO2: 2.5}
    old_fleet: {CO2: 7560, CH4: 7, N2O: 0.2, NOx: 23.6, CO: 101, NMVOC: 66, SO2: 2.4}
---
table: cruise_factors
title: Emission factors for aircraft at cruise
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 1-52
note: Read from one transcription.
unit: kg/t
keys: [flight, gas]
values:
  domestic: {CO2: 3150, CH4: 0, N2O: 0.1, NOx: 11, CO: 7, NMVOC: 0.7, SO2: 1}
  international: {CO2: 3150, CH4: 0, N2O: 0.1, NOx: 17, CO: 5, NMVOC: 2.7, SO2: 1}
