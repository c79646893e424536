# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: co2_pipeline_factors_2006
title: Yearly leaks from CO2 pipelines (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 5.2
note: The range is the printed factor of two.
unit: Gg CO2/km/yr
keys: [leakage]
values:
  low: {value: 0.00014, low: 0.00007, high: 0.00028}
  medium: {value: 0.0014, low: 0.0007, high: 0.0028}
  high: {value: 0.014, low: 0.007, high: 0.028}
