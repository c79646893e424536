# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: oil_gas_factors_2006
title: Sampleland's factors for methane from oil and gas fields
source: Field survey (invented)
unit: Gg/1e6 m3
keys: [segment, release, gas]
fallback: shipped
values:
  gas_production:
    fugitive:
      CH4: {value: 0.004, uncertainty: 50}
  conventional_oil_onshore:
    fugitive:
      CH4: {value: 0.005, unit: Gg/1e3 m3, uncertainty: 50}
