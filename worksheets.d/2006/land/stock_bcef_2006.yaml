# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: stock_bcef_2006
title: Biomass conversion and expansion factors for growing stock (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 4.5
doubt: The table names climates, and not zones. Fitting its classes to these zones and trees is our choice.
unit: t dm/m3
keys: [zone, trees, growing_stock]
values:
  boreal:
    pine:
      from 0: {value: 1.2, low: 0.85, high: 1.3}
      above 20: {value: 0.68, low: 0.5, high: 0.72}
      above 50: {value: 0.57, low: 0.52, high: 0.65}
      above 100: {value: 0.5, low: 0.45, high: 0.58}
    larch:
      from 0: {value: 1.22, low: 0.9, high: 1.5}
      above 20: {value: 0.78, low: 0.7, high: 0.8}
      above 50: {value: 0.77, low: 0.7, high: 0.85}
      above 100: {value: 0.77, low: 0.7, high: 0.85}
    fir_spruce:
      from 0: {value: 1.16, low: 0.8, high: 1.5}
      above 20: {value: 0.66, low: 0.55, high: 0.75}
      above 50: {value: 0.58, low: 0.5, high: 0.65}
      above 100: {value: 0.53, low: 0.45, high: 0.605}
    broadleaf:
      from 0: {value: 0.9, low: 0.7, high: 1.2}
      above 20: {value: 0.7, low: 0.6, high: 0.75}
      above 50: {value: 0.62, low: 0.53, high: 0.7}
      above 100: {value: 0.55, low: 0.5, high: 0.65}
  temperate:
    broadleaf:
      from 0: {value: 3, low: 0.8, high: 4.5}
      above 20: {value: 1.7, low: 0.8, high: 2.6}
      above 40: {value: 1.4, low: 0.7, high: 1.9}
      above 100: {value: 1.05, low: 0.6, high: 1.4}
      above 200: {value: 0.8, low: 0.55, high: 1.1}
    pine:
      from 0: {value: 1.8, low: 0.6, high: 2.4}
      above 20: {value: 1, low: 0.65, high: 1.5}
      above 40: {value: 0.75, low: 0.6, high: 1}
      above 100: {value: 0.7, low: 0.4, high: 1}
      above 200: {value: 0.7, low: 0.4, high: 1}
    conifer:
      from 0: {value: 3, low: 0.7, high: 4}
      above 20: {value: 1.4, low: 0.5, high: 2.5}
      above 40: {value: 1, low: 0.5, high: 1.4}
      above 100: {value: 0.75, low: 0.4, high: 1.2}
      above 200: {value: 0.7, low: 0.35, high: 0.9}
  tropical_dry:
    broadleaf:
      from 0: {value: 5, low: 2, high: 8}
      above 20: {value: 1.9, low: 1, high: 2.6}
      above 40: {value: 0.8, low: 0.6, high: 1.4}
      above 80: {value: 0.66, low: 0.4, high: 0.9}
    conifer:
      from 0: {value: 6, low: 3, high: 8}
      above 20: {value: 1.2, low: 0.5, high: 2}
      above 40: {value: 0.6, low: 0.4, high: 0.9}
      above 80: {value: 0.55, low: 0.4, high: 0.7}
  tropical_shrubland:
    broadleaf:
      from 0: {value: 5, low: 2, high: 8}
      above 20: {value: 1.9, low: 1, high: 2.6}
      above 40: {value: 0.8, low: 0.6, high: 1.4}
      above 80: {value: 0.66, low: 0.4, high: 0.9}
    conifer:
      from 0: {value: 6, low: 3, high: 8}
      above 20: {value: 1.2, low: 0.5, high: 2}
      above 40: {value: 0.6, low: 0.4, high: 0.9}
      above 80: {value: 0.55, low: 0.4, high: 0.7}
  subtropical:
    broadleaf:
      from 0: {value: 5, low: 2, high: 8}
      above 20: {value: 1.9, low: 1, high: 2.6}
      above 40: {value: 0.8, low: 0.6, high: 1.4}
      above 80: {value: 0.66, low: 0.4, high: 0.9}
    conifer:
      from 0: {value: 6, low: 3, high: 8}
      above 20: {value: 1.2, low: 0.5, high: 2}
      above 40: {value: 0.6, low: 0.4, high: 0.9}
      above 80: {value: 0.55, low: 0.4, high: 0.7}
  tropical_rainforest:
    conifer:
      from 0: {value: 4, low: 3, high: 6}
      above 10: {value: 1.75, low: 1.4, high: 2.4}
      above 20: {value: 1.25, low: 1, high: 1.5}
      above 40: {value: 1, low: 0.8, high: 1.2}
      above 60: {value: 0.8, low: 0.7, high: 1.2}
      above 80: {value: 0.76, low: 0.6, high: 1}
      above 120: {value: 0.7, low: 0.6, high: 0.9}
      above 200: {value: 0.7, low: 0.6, high: 0.9}
    broadleaf:
      from 0: {value: 9, low: 4, high: 12}
      above 10: {value: 4, low: 2.5, high: 4.5}
      above 20: {value: 2.8, low: 1.4, high: 3.4}
      above 40: {value: 2.05, low: 1.2, high: 2.5}
      above 60: {value: 1.7, low: 1.2, high: 2.2}
      above 80: {value: 1.5, low: 1, high: 1.8}
      above 120: {value: 1.3, low: 0.9, high: 1.6}
      above 200: {value: 0.95, low: 0.7, high: 1.1}
  tropical_moist:
    conifer:
      from 0: {value: 4, low: 3, high: 6}
      above 10: {value: 1.75, low: 1.4, high: 2.4}
      above 20: {value: 1.25, low: 1, high: 1.5}
      above 40: {value: 1, low: 0.8, high: 1.2}
      above 60: {value: 0.8, low: 0.7, high: 1.2}
      above 80: {value: 0.76, low: 0.6, high: 1}
      above 120: {value: 0.7, low: 0.6, high: 0.9}
      above 200: {value: 0.7, low: 0.6, high: 0.9}
    broadleaf:
      from 0: {value: 9, low: 4, high: 12}
      above 10: {value: 4, low: 2.5, high: 4.5}
      above 20: {value: 2.8, low: 1.4, high: 3.4}
      above 40: {value: 2.05, low: 1.2, high: 2.5}
      above 60: {value: 1.7, low: 1.2, high: 2.2}
      above 80: {value: 1.5, low: 1, high: 1.8}
      above 120: {value: 1.3, low: 0.9, high: 1.6}
      above 200: {value: 0.95, low: 0.7, high: 1.1}
