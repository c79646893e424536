# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: trona_factor
title: CO2 emission factor for soda ash made from trona
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.12
note: Per tonne of trona. Read from two transcriptions, the second citing the 2006 Guidelines.
unit: t CO2/t
keys: []
values: 0.097
---
table: soda_ash_use_factor
title: CO2 emission factor for soda ash use
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.13
note: Read from one transcription. The 2006 figure, 414.92, rounds to it.
unit: kg CO2/t
keys: []
values: 415
