# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: wood_half_lives_2006
title: Half-lives of wood products in use (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 12.2
unit: yr
keys: [product]
values:
  solid_wood: {value: 30, uncertainty: 50}
  paper: {value: 2, uncertainty: 50}
---
table: wood_carbon_2006
title: Carbon in wood products (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 12.4
note: The uncertainty joins the 25% of the density and the 10% of the carbon fraction (Table 12.6).
unit: t C/m3
uncertainty: 27
keys: [product, timber]
values:
  sawnwood:
    temperate: 0.225
    tropical: 0.295
  other_solid_wood:
    temperate: 0.225
    tropical: 0.295
  panels: {any: 0.294}
  paper: {any: {value: 0.45, unit: t C/t, note: For air-dry tonnes.}}
---
table: wood_use_growth_2006
title: Yearly growth in the use of wood, 1900 to 1961 (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 12.3
unit: 1/yr
keys: [wood_region]
values:
  world: 0.0148
  europe: 0.0151
  ussr: 0.016
  north_america: 0.0143
  latin_america: 0.022
  africa: 0.0287
  asia: 0.0217
  oceania: 0.0231
