# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: sulphur_contents
title: Sulphur content of fuels
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 1-12
note: Read from one transcription.
unit: "% S"
keys: [fuel]
values:
  coal_low: {value: 0.5, note: The grade is inferred from the order of the values.}
  coal_medium: {value: 1.5, note: The grade is inferred from the order of the values.}
  coal_high: {value: 3, note: The grade is inferred from the order of the values.}
  heavy_oil_low: {value: 1, note: The grade is inferred from the order of the values.}
  heavy_oil_medium: {value: 3, note: The grade is inferred from the order of the values.}
  heavy_oil_high: {value: 4, note: The grade is inferred from the order of the values.}
  light_oil_low: {value: 0.3, note: The grade is inferred from the order of the values.}
  light_oil_high: {value: 1, note: The grade is inferred from the order of the values.}
  road_diesel: {value: 0.3, note: That it is for road use is inferred.}
  road_gasoline: {value: 0.1, note: That it is for road use is inferred.}
  jet_kerosene: 0.05
  oil_shale: {value: 1.5, note: Given with a span of 1.3 to 1.7. No separate default was seen.}
  municipal_waste: 0.003
  industrial_waste: 0.2
  black_liquor: 1.5
  fuelwood: {value: 0.2, note: "Doubtful: it is above the span of samples beside it, 0.001 to 0.06."}
  other_biomass: {value: 0.03, note: "A bound, not a point value. The sign before it is unreadable."}
