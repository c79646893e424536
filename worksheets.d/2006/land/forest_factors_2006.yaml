# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: forest_biomass_2006
title: Biomass above ground in forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.12
unit: t dm/ha
copies: 2
keys: [zone, stand]
values:
  tropical_rainforest:
    natural: 300
    plantation: 150
  tropical_moist:
    natural: 180
    plantation: 120
  tropical_dry:
    natural: 130
    plantation: 60
  tropical_shrubland:
    natural: 70
    plantation: 30
  tropical_mountain:
    natural: 140
    plantation: 90
  subtropical_humid:
    natural: 220
    plantation: 140
  subtropical_dry:
    natural: 130
    plantation: 60
  subtropical_steppe:
    natural: 70
    plantation: 30
  subtropical_mountain:
    natural: 140
    plantation: 90
  temperate_oceanic:
    natural: 180
    plantation: 160
  temperate_continental:
    natural: 120
    plantation: 100
  temperate_mountain:
    natural: 100
    plantation: 100
  boreal_coniferous:
    natural: {value: 50, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
    plantation: {value: 40, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
  boreal_tundra:
    natural: {value: 15, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
    plantation: {value: 15, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
  boreal_mountain:
    natural: {value: 30, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
    plantation: {value: 30, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
---
table: forest_growth_2006
title: Yearly growth of biomass above ground in forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.12
unit: t dm/ha
copies: 2
keys: [zone, stand]
values:
  tropical_rainforest:
    natural: 7
    plantation: 15
  tropical_moist:
    natural: 5
    plantation: 10
  tropical_dry:
    natural: 2.4
    plantation: 8
  tropical_shrubland:
    natural: 1
    plantation: 5
  tropical_mountain:
    natural: 1
    plantation: 5
  subtropical_humid:
    natural: 5
    plantation: 10
  subtropical_dry:
    natural: 2.4
    plantation: 8
  subtropical_steppe:
    natural: 1
    plantation: 5
  subtropical_mountain:
    natural: 1
    plantation: 5
  temperate_oceanic:
    natural: 4.4
    plantation: 4.4
  temperate_continental:
    natural: 4
    plantation: 4
  temperate_mountain:
    natural: 3
    plantation: 3
  boreal_coniferous:
    natural: {value: 1, copies: 1, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
    plantation: 1
  boreal_tundra:
    natural: {value: 0.4, doubt: "The transcription does not name the zone, which is inferred from the order of its lines."}
    plantation: 0.4
  boreal_mountain:
    plantation: 1
---
table: biomass_carbon_2006
title: Carbon fraction of dry matter (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.3
unit: t C/t dm
copies: 2
keys: []
values: 0.47
---
table: root_ratios_2006
title: Ratio of roots to biomass above ground (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.4
unit: 1
copies: 2
doubt: Fitting the printed classes to these zones and trees is our choice, as is giving a value on a band's edge to the lower band.
keys: [zone, trees, biomass]
values:
  tropical_rainforest:
    any:
      from 0: 0.37
  tropical_moist:
    any:
      from 0: {value: 0.2, low: 0.09, high: 0.25}
      above 125: {value: 0.24, low: 0.22, high: 0.33, copies: 1}
  tropical_dry:
    any:
      from 0: {value: 0.56, low: 0.28, high: 0.68}
      above 20: {value: 0.28, low: 0.27, high: 0.28, copies: 1}
  tropical_shrubland:
    any:
      from 0: 0.4
  tropical_mountain:
    any:
      from 0: {value: 0.27, low: 0.27, high: 0.28}
  subtropical_humid:
    any:
      from 0: {value: 0.2, low: 0.09, high: 0.25}
      above 125: {value: 0.24, low: 0.22, high: 0.33, copies: 1}
  subtropical_dry:
    any:
      from 0: {value: 0.56, low: 0.28, high: 0.68}
      above 20: {value: 0.28, low: 0.27, high: 0.28}
  subtropical_steppe:
    any:
      from 0: {value: 0.32, low: 0.26, high: 0.71}
  temperate:
    conifer:
      from 0: {value: 0.4, low: 0.21, high: 1.06}
      above 50: {value: 0.29, low: 0.24, high: 0.5}
      above 150: {value: 0.2, low: 0.12, high: 0.49}
    oak:
      above 70: {value: 0.3, low: 0.2, high: 1.16}
    eucalyptus:
      from 0: {value: 0.44, low: 0.29, high: 0.81}
      above 50: {value: 0.28, low: 0.15, high: 0.81}
      above 150: {value: 0.2, low: 0.1, high: 0.33}
    other_broadleaf:
      from 0: {value: 0.46, low: 0.12, high: 0.93}
      above 75: {value: 0.23, low: 0.13, high: 0.37}
      above 150: {value: 0.24, low: 0.17, high: 0.44}
  boreal:
    any:
      from 0: {value: 0.39, low: 0.23, high: 0.96}
      above 75: {value: 0.24, low: 0.15, high: 0.37}
---
table: removal_bcef_2006
title: Biomass conversion and expansion factors for wood removals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.5
unit: t dm/m3
copies: 2
doubt: Fitting the printed classes to these zones and trees is our choice, as is giving a value on a band's edge to the lower band.
keys: [zone, trees, growing_stock]
values:
  boreal:
    pine:
      from 0: 1.33
      above 20: 0.75
      above 50: 0.63
      above 100: 0.55
    larch:
      from 0: 1.35
      above 20: 0.87
      above 50: 0.85
      above 100: 0.85
    fir_spruce:
      from 0: 1.29
      above 20: 0.73
      above 50: 0.64
      above 100: 0.59
    broadleaf:
      from 0: 1
      above 20: 0.77
      above 50: 0.69
      above 100: 0.61
  temperate:
    broadleaf:
      from 0: 3.33
      above 20: 1.89
      above 40: 1.55
      above 100: 1.17
      above 200: 0.89
    pine:
      from 0: 2
      above 20: 1.11
      above 40: 0.83
      above 100: 0.77
      above 200: 0.77
    conifer:
      from 0: 3.33
      above 20: 1.55
      above 40: 1.11
      above 100: 0.83
      above 200: 0.77
  tropical_dry:
    broadleaf:
      from 0: 5.55
      above 20: 2.11
      above 40: 0.89
      above 80: 0.73
    conifer:
      from 0: 6.67
      above 20: 1.33
      above 40: 0.67
      above 80: 0.61
  tropical_shrubland:
    broadleaf:
      from 0: 5.55
      above 20: 2.11
      above 40: 0.89
      above 80: 0.73
    conifer:
      from 0: 6.67
      above 20: 1.33
      above 40: 0.67
      above 80: 0.61
  subtropical:
    broadleaf:
      from 0: 5.55
      above 20: 2.11
      above 40: 0.89
      above 80: 0.73
    conifer:
      from 0: 6.67
      above 20: 1.33
      above 40: 0.67
      above 80: 0.61
  tropical_rainforest:
    conifer:
      from 0: {value: 4.44, copies: 1}
      above 10: {value: 1.94, copies: 1}
      above 20: {value: 1.39, copies: 1}
      above 40: {value: 1.11, copies: 1}
      above 60: {value: 0.89, copies: 1}
      above 80: {value: 0.84, copies: 1}
      above 120: {value: 0.77, copies: 1}
      above 200: {value: 0.77, copies: 1}
    broadleaf:
      from 0: {value: 10, copies: 1}
      above 10: {value: 4.44, copies: 1}
      above 20: {value: 3.11, copies: 1}
      above 40: {value: 2.28, copies: 1}
      above 60: {value: 1.89, copies: 1}
      above 80: {value: 1.67, copies: 1}
      above 120: {value: 1.44, copies: 1}
      above 200: {value: 1.05, copies: 1}
  tropical_moist:
    conifer:
      from 0: {value: 4.44, copies: 1}
      above 10: {value: 1.94, copies: 1}
      above 20: {value: 1.39, copies: 1}
      above 40: {value: 1.11, copies: 1}
      above 60: {value: 0.89, copies: 1}
      above 80: {value: 0.84, copies: 1}
      above 120: {value: 0.77, copies: 1}
      above 200: {value: 0.77, copies: 1}
    broadleaf:
      from 0: {value: 10, copies: 1}
      above 10: {value: 4.44, copies: 1}
      above 20: {value: 3.11, copies: 1}
      above 40: {value: 2.28, copies: 1}
      above 60: {value: 1.89, copies: 1}
      above 80: {value: 1.67, copies: 1}
      above 120: {value: 1.44, copies: 1}
      above 200: {value: 1.05, copies: 1}
