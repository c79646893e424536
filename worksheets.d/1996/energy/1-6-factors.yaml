# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: coal_mining_factors
title: Methane emission factors for coal mining
note: Read from two transcriptions.
unit: m3 CH4/t
keys: [mine]
values:
  underground_mining:
    low: 10
    high: 25
    source: 2006 IPCC Guidelines, Volume 2, Equation 4.1.3; Good Practice Guidance 2000, section 2.6.1.2
    note: >-
      Also marked as a 1996 value, but not cited to Table 1-5 of the Workbook. The 2006 average is 18.
  underground_post_mining:
    low: 0.9
    high: 4.0
    source: 2006 IPCC Guidelines, Volume 2, Equation 4.1.4
    note: Found in the 2006 Guidelines only. Their average is 2.5.
  surface_mining:
    low: 0.3
    high: 2.0
    source: 2006 IPCC Guidelines, Volume 2, Equation 4.1.7
    note: Found in the 2006 Guidelines only. Their average is 1.2.
  surface_post_mining:
    low: 0
    high: 0.2
    source: 2006 IPCC Guidelines, Volume 2, Equation 4.1.8
    note: >-
      Found in the 2006 Guidelines only. Their average is 0.1. One transcription files this range under
      mining, the other under post-mining.
---
table: methane_density
title: Density of methane
source: Revised 1996 IPCC Guidelines, Workbook, worksheet 1-6
unit: Gg/1e6 m3
keys: []
values: 0.67
