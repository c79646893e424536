# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: lime_factors
title: CO2 emission factors for lime
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-2
note: For the pure product. Read from one transcription.
unit: t CO2/t
keys: [product]
values:
  quicklime: 0.79
  dolomitic_lime: 0.91
