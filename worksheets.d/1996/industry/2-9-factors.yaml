# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: carbide_coke_carbon
title: Carbon content of the coke for silicon carbide
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.21
note: >-
  Read from one transcription. With 35% of it kept in the product, it gives 2.31 t of CO2 for a tonne of
  coke, where the same page has 2.30.
unit: "% C"
keys: []
values: 97
---
table: carbide_sequestered_carbon
title: Share of the carbon kept in silicon carbide
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.21
note: Read from two transcriptions, the second citing the 2006 Guidelines.
unit: "%"
keys: []
values: 35
---
table: carbide_ch4_by_coke
title: CH4 emission factor for silicon carbide, by coke consumed
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.21
note: Read from two transcriptions, the second citing the 2006 Guidelines.
unit: kg CH4/t
keys: []
values: 10.2
---
table: carbide_ch4_by_output
title: CH4 emission factor for silicon carbide, by output
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.21
note: Read from two transcriptions, the second citing the 2006 Guidelines.
unit: kg CH4/t
keys: []
values: 11.6
---
table: calcium_carbide_factors
title: CO2 emission factors for calcium carbide
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-9
note: Read from two transcriptions, the second citing the 2006 Guidelines.
unit: t CO2/t
keys: [process]
values:
  limestone: {value: 0.76, note: Read from one transcription.}
  reduction: 1.090
  product_use: 1.100
