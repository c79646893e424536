# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: adipic_acid_factors
title: Emission factors for adipic acid
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-8
note: Read from one transcription.
unit: kg/t
keys: [gas]
values:
  N2O:
    value: 300
    source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.19
    note: For plants without abatement. Read from one transcription.
  NOx: 8.1
  NMVOC: 43.3
  CO: 34.4
