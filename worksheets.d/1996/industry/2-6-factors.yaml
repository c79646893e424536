# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: ammonia_factors
title: CO and SO2 emission factors for ammonia
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-6
note: For plants without emission control. Read from one transcription.
unit: kg/t
keys: [gas]
values:
  CO: 7.9
  SO2: 0.03
