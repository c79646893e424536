# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: refining_factors
title: Emission factors for oil refining
source: Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 1
note: For crude oil of 860 kg/m3 (33° API).
unit: kg/t
keys: [gas]
values:
  CO: 0.09
  NOx: 0.06
  NMVOC: 0.62
  SO2: 0.93
---
table: cracking_factors
title: Emission factors for catalytic cracking
source: Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 2
note: For oil of 920 kg/m3 (22° API).
unit: kg/t
keys: [gas]
values:
  CO: 42.6
  NOx: 0.2
  NMVOC: 0.6
  SO2: 1.5
---
table: sulphur_recovery_factor
title: SO2 emission factor for sulphur recovery
source: Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 3
unit: kg SO2/t
keys: []
values: 139
---
table: oil_storage_factors
title: NMVOC emission factors for oil storage
source: Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 4
unit: kg NMVOC/t
keys: [storage]
values:
  secondary_seals: 0.2
  primary_seals: 0.7
  fixed_roof: 4.9
