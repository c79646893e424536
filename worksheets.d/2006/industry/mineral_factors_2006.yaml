# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: clinker_fractions_2006
title: Clinker in cement (2006)
source: 2006 IPCC Guidelines, Volume 3, page 2.13
unit: fraction
keys: [product]
values:
  portland_cement: {value: 0.95, copies: 2}
  mixed_cement: {value: 0.75, copies: 1, note: For an unknown mix that has blended or masonry cement in it.}
---
table: clinker_factor_2006
title: CO2 emission factor for clinker (2006)
source: 2006 IPCC Guidelines, Volume 3, Equation 2.4
note: For clinker with 65% CaO. The 2% for kiln dust is already in it.
unit: t CO2/t
copies: 2
keys: []
values: 0.52
---
table: mineral_factors_2006
title: CO2 emission factors for lime, glass and carbonates (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 2.1
unit: t CO2/t
keys: [material, economy]
values:
  lime:
    any:
      value: 0.75
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.8
      copies: 2
      note: For a mix of 85% high-calcium and 15% dolomitic lime.
  high_calcium_lime:
    any: {value: 0.75, source: "2006 IPCC Guidelines, Volume 3, Equation 2.8", copies: 2, note: From 0.785 × 0.95.}
  dolomitic_lime:
    developed:
      value: 0.86
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.8
      copies: 1
      doubt: Its own terms, 0.913 × 0.95, come to 0.867.
    developing:
      value: 0.77
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.8
      copies: 1
      doubt: Its own terms, 0.913 × 0.85, come to 0.776.
  hydraulic_lime:
    any: {value: 0.59, source: "2006 IPCC Guidelines, Volume 3, Equation 2.8", copies: 2, note: From 0.785 × 0.75.}
  glass:
    any: {value: 0.2, source: "2006 IPCC Guidelines, Volume 3, Equation 2.13", copies: 2}
  mixed_carbonates:
    any:
      value: 0.4453515
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.14, Table 2.1
      copies: 1
      note: Worked out for 85% limestone and 15% dolomite.
  limestone:
    any: {value: 0.43971, copies: 3}
  dolomite:
    any: {value: 0.47732, copies: 3}
  magnesite:
    any: {value: 0.52197, copies: 3}
  siderite:
    any: {value: 0.37987, copies: 3}
  rhodochrosite:
    any: {value: 0.38286, copies: 3}
  soda_ash:
    any: {value: 0.41492, copies: 2}
  ankerite:
    any: {low: 0.40822, high: 0.47572, copies: 1}
---
table: cullet_ratio_2006
title: Share of cullet in glass (2006)
source: 2006 IPCC Guidelines, Volume 3, page 2.30
doubt: Another copy has 0.
unit: fraction
copies: 1
keys: []
values: 0.5
