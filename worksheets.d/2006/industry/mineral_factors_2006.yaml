# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: clinker_fractions_2006
title: Clinker in cement (2006)
source: 2006 IPCC Guidelines, Volume 3, page 2.13
unit: fraction
keys: [product]
values:
  portland_cement: {value: 0.95, uncertainty: 4.5, note: The uncertainty is the middle of the printed 2 to 7%.}
  mixed_cement: {value: 0.75, note: For an unknown mix that has blended or masonry cement in it.}
---
table: clinker_factor_2006
title: CO2 emission factor for clinker (2006)
source: 2006 IPCC Guidelines, Volume 3, Equation 2.4
note: For clinker with 65% CaO. The 2% for kiln dust is already in it.
unit: t CO2/t
keys: []
values: {value: 0.52, uncertainty: 5.5, note: The uncertainty is the middle of the printed 3 to 8%.}
---
table: mineral_factors_2006
title: CO2 emission factors for lime, glass and carbonates (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 2.6
unit: t CO2/t
uncertainty: 10
keys: [material, economy]
values:
  lime:
    any:
      value: 0.75
      uncertainty: 2
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.8
      note: For a mix of 85% high-calcium and 15% dolomitic lime.
  high_calcium_lime:
    any: {value: 0.75, uncertainty: 2, source: "2006 IPCC Guidelines, Volume 3, Table 2.4", note: From 0.785 × 0.95.}
  dolomitic_lime:
    developed: {value: 0.86, uncertainty: 2, source: "2006 IPCC Guidelines, Volume 3, Table 2.4"}
    developing: {value: 0.77, uncertainty: 2, source: "2006 IPCC Guidelines, Volume 3, Table 2.4"}
  hydraulic_lime:
    any: {value: 0.59, uncertainty: 15, source: "2006 IPCC Guidelines, Volume 3, Table 2.4", note: From 0.785 × 0.75.}
  glass:
    any:
      value: 0.2
      uncertainty: 60
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.13
      note: The uncertainty is for this factor and the default cullet ratio together.
  mixed_carbonates:
    any:
      value: 0.4453515
      uncertainty: 0
      source: 2006 IPCC Guidelines, Volume 3, Equation 2.14, Table 2.1
      note: Worked out for 85% limestone and 15% dolomite.
  limestone: {any: {value: 0.43971, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  dolomite: {any: {value: 0.47732, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  magnesite: {any: {value: 0.52197, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  siderite: {any: {value: 0.37987, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  rhodochrosite: {any: {value: 0.38286, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  soda_ash: {any: {value: 0.41492, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  ankerite: {any: {low: 0.40822, high: 0.47572, source: "2006 IPCC Guidelines, Volume 3, Table 2.1"}}
  glass_float: {any: 0.21}
  glass_flint: {any: 0.21}
  glass_coloured: {any: 0.21}
  glass_e_fibre: {any: 0.19}
  glass_insulation: {any: 0.25}
  glass_tv_panel: {any: 0.18}
  glass_tv_funnel: {any: 0.13}
  glass_tableware: {any: 0.1}
  glass_laboratory: {any: 0.03}
  glass_lighting: {any: 0.2}
---
table: cullet_ratio_2006
title: Share of cullet in glass (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 2.6
unit: fraction
keys: [material]
values:
  glass_float: {value: 0.175, low: 0.1, high: 0.25}
  glass_flint: {value: 0.45, low: 0.3, high: 0.6}
  glass_coloured: {value: 0.55, low: 0.3, high: 0.8}
  glass_e_fibre: {value: 0.075, low: 0, high: 0.15}
  glass_insulation: {value: 0.3, low: 0.1, high: 0.5}
  glass_tv_panel: {value: 0.475, low: 0.2, high: 0.75}
  glass_tv_funnel: {value: 0.45, low: 0.2, high: 0.7}
  glass_tableware: {value: 0.4, low: 0.2, high: 0.6}
  glass_laboratory: {value: 0.525, low: 0.3, high: 0.75}
  glass_lighting: {value: 0.55, low: 0.4, high: 0.7}
  any: {value: 0.5, uncertainty: 0, source: "2006 IPCC Guidelines, Volume 3, page 2.30"}
