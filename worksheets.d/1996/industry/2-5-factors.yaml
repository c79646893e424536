# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: roofing_nmvoc_factors
title: NMVOC emission factors for asphalt roofing
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-3
note: Read from one transcription.
unit: kg NMVOC/t
keys: [process, technology]
values:
  saturation:
    with_spray: {low: 0.13, high: 0.16}
    without_spray: {low: 0.046, high: 0.049}
  blowing:
    afterburner: {value: 0.1, source: "Revised 1996 IPCC Guidelines, Workbook, Table 2-3"}
    uncontrolled: {value: 2.4, source: "Revised 1996 IPCC Guidelines, Workbook, Table 2-3"}
---
table: roofing_co_factor
title: CO emission factor for asphalt roofing
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-3
note: For saturation without spray. Read from one transcription.
unit: kg CO/t
keys: []
values: 0.0095
---
table: paving_factors
title: NMVOC emission factors for road paving
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-4
note: >-
  Read from one transcription. For the asphalt plant the source also has 0.084 kg/t of NOx (as NO2), 0.035
  of CO and 0.12 of SO2, for which the worksheet has no place.
unit: kg NMVOC/t
keys: [stage]
values:
  asphalt_plant: 0.023
  road_surface: 320
---
table: glass_factor
title: NMVOC emission factor for glass
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.14
note: Read from one transcription.
unit: kg NMVOC/t
keys: []
values: 4.5
---
table: pumice_factor
title: SO2 emission factor for concrete pumice stone
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.14
note: Read from one transcription.
unit: kg SO2/t
keys: []
values: 0.5
