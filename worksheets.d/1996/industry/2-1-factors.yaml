# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: cement_co2_factors
title: CO2 emission factors for cement
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.6
note: Read from one transcription.
unit: t CO2/t
keys: [product]
values:
  clinker: {value: 0.5071, note: For clinker with 64.6% CaO. Also seen as 0.507.}
  cement: 0.4985
---
table: cement_so2_factor
title: SO2 emission factor for cement
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.7
note: Read from one transcription.
unit: kg SO2/t
keys: []
values: 0.3
