# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: forest_biomass_2006
title: Biomass above ground in forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.12
unit: t dm/ha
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
    natural: 50
    plantation: 40
  boreal_tundra:
    natural: 15
    plantation: 15
  boreal_mountain:
    natural: 30
    plantation: 30
---
table: forest_growth_2006
title: Yearly growth of biomass above ground in forests (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.12
unit: t dm/ha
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
    natural: 1
    plantation: 1
  boreal_tundra:
    natural: 0.4
    plantation: 0.4
  boreal_mountain:
    plantation: 1
    natural: 1
---
table: biomass_carbon_2006
title: Carbon fraction of dry matter (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.3
unit: t C/t dm
keys: [origin, zone]
values:
  forest: {any: {value: 0.5, source: "2006 IPCC Guidelines, Volume 4, Tables 5.8 and 8.4", note: For forest that is cleared.}}
  grassland: {any: {value: 0.47, source: "2006 IPCC Guidelines, Volume 4, page 6.29"}}
  any:
    temperate: {value: 0.47, low: 0.47, high: 0.49}
    boreal: {value: 0.47, low: 0.47, high: 0.49}
    any: {value: 0.47, low: 0.44, high: 0.49}
---
table: root_ratios_2006
title: Ratio of roots to biomass above ground (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.4
note: The print leaves open the edges at 20 and 125, and the boreal one at 75. We give them to the lower band.
unit: 1
keys: [zone, trees, biomass]
values:
  tropical_rainforest:
    any:
      from 0: 0.37
  tropical_moist:
    any:
      from 0: {value: 0.2, low: 0.09, high: 0.25}
      above 125: {value: 0.24, low: 0.22, high: 0.33}
  tropical_dry:
    any:
      from 0: {value: 0.56, low: 0.28, high: 0.68}
      above 20: {value: 0.28, low: 0.27, high: 0.28}
  tropical_shrubland:
    any:
      from 0: 0.4
  tropical_mountain:
    any:
      from 0: {value: 0.27, low: 0.27, high: 0.28}
  subtropical_humid:
    any:
      from 0: {value: 0.2, low: 0.09, high: 0.25}
      above 125: {value: 0.24, low: 0.22, high: 0.33}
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
      from 50: {value: 0.29, low: 0.24, high: 0.5}
      above 150: {value: 0.2, low: 0.12, high: 0.49}
    oak:
      above 70: {value: 0.3, low: 0.2, high: 1.16}
    eucalyptus:
      from 0: {value: 0.44, low: 0.29, high: 0.81}
      from 50: {value: 0.28, low: 0.15, high: 0.81}
      above 150: {value: 0.2, low: 0.1, high: 0.33}
    other_broadleaf:
      from 0: {value: 0.46, low: 0.12, high: 0.93}
      from 75: {value: 0.23, low: 0.13, high: 0.37}
      above 150: {value: 0.24, low: 0.17, high: 0.44}
  boreal:
    any:
      from 0: {value: 0.39, low: 0.23, high: 0.96}
      above 75: {value: 0.24, low: 0.15, high: 0.37}
---
table: removal_bcef_2006
title: Biomass conversion and expansion factors for wood removals (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.5
doubt: The table names climates, and not zones. Fitting its classes to these zones and trees is our choice.
unit: t dm/m3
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
      from 0: 4.44
      above 10: 1.94
      above 20: 1.39
      above 40: 1.11
      above 60: 0.89
      above 80: 0.84
      above 120: 0.77
      above 200: 0.77
    broadleaf:
      from 0: 10
      above 10: 4.44
      above 20: 3.11
      above 40: 2.28
      above 60: 1.89
      above 80: 1.67
      above 120: 1.44
      above 200: 1.05
  tropical_moist:
    conifer:
      from 0: 4.44
      above 10: 1.94
      above 20: 1.39
      above 40: 1.11
      above 60: 0.89
      above 80: 0.84
      above 120: 0.77
      above 200: 0.77
    broadleaf:
      from 0: 10
      above 10: 4.44
      above 20: 3.11
      above 40: 2.28
      above 60: 1.89
      above 80: 1.67
      above 120: 1.44
      above 200: 1.05
---
table: bark_factor_2006
title: Volume over bark for each m3 under bark (2006)
source: 2006 IPCC Guidelines, Volume 4, page 2.17
unit: 1
keys: []
values: 1.15
---
table: wood_densities_2006
title: Basic density of wood (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.14
unit: t dm/m3
keys: [species]
values:
  abies: 0.4
  acer: 0.52
  alnus: 0.45
  betula: 0.51
  fagus_sylvatica: 0.58
  fraxinus: 0.57
  larix_decidua: 0.46
  picea_abies: 0.4
  picea_sitchensis: 0.4
  pinus_pinaster: 0.44
  pinus_radiata: {value: 0.38, low: 0.33, high: 0.45}
  pinus_strobus: 0.32
  pinus_sylvestris: 0.42
  populus: 0.35
  prunus: 0.49
  pseudotsuga_menziesii: 0.45
  quercus: 0.58
  salix: 0.45
  tilia: 0.43
  temperate_species:
    value: 0.45
    source: 2006 IPCC Guidelines, Volume 4, Table 12.4
    doubt: This mean is printed for wood products. Using it for fuelwood is our choice.
  tropical_species:
    value: 0.59
    source: 2006 IPCC Guidelines, Volume 4, Table 12.4
    doubt: This mean is printed for wood products. Using it for fuelwood is our choice.
