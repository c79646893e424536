# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: carbonate_factors
title: CO2 emission factors for limestone and dolomite use
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.10
note: Read from one transcription. The 2006 figures, 439.71 and 477.32, round to these.
unit: kg CO2/t
keys: [material]
values:
  limestone: 440
  dolomite: 477
