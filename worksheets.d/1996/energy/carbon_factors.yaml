# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: carbon_factors
title: Carbon emission factors
source: Revised 1996 IPCC Guidelines, Workbook, Table 1-2
unit: t C/TJ
keys: [fuel]
values:
  # Liquid fossil fuels
  crude_oil: 20.0
  orimulsion: 22.0
  natural_gas_liquids: 17.2
  gasoline: 18.9
  jet_kerosene: 19.5
  other_kerosene: 19.6
  shale_oil: 20.0
  gas_diesel_oil: 20.2
  residual_fuel_oil: 21.1
  lpg: 17.2
  ethane: 16.8
  naphtha: {value: 20.0, note: Stands in until the fuel has a factor of its own.}
  bitumen: 22.0
  lubricants: {value: 20.0, note: Stands in until the fuel has a factor of its own.}
  petroleum_coke: 27.5
  refinery_feedstocks: {value: 20.0, note: Stands in until the fuel has a factor of its own.}
  refinery_gas: {value: 18.2, note: Meant for the calculation by sector.}
  other_oil: {value: 20.0, note: Stands in until the fuel has a factor of its own.}
  # Solid fossil fuels
  anthracite: 26.8
  coking_coal: 25.8
  other_bituminous_coal: 25.8
  sub_bituminous_coal: 26.2
  lignite: 27.6
  oil_shale: 29.1
  peat: 28.9
  bkb_patent_fuel: {value: 25.8, note: Stands in until the fuel has a factor of its own.}
  coke: 29.5
  coke_oven_gas: {value: 13.0, note: Meant for the calculation by sector.}
  blast_furnace_gas: {value: 66.0, note: Meant for the calculation by sector.}
  # Gaseous fossil fuels
  natural_gas: 15.3
  # Biomass
  solid_biomass: 29.9
  liquid_biomass: {value: 20.0, note: Stands in until the fuel has a factor of its own.}
  gas_biomass:
    value: 30.6
    note: >-
      Stands in until the fuel has a factor of its own. It assumes half the carbon is in methane and half
      in CO2. Of biogas that escapes unburnt, count that first half as methane.
---
table: oxidised_fractions
title: Fraction of carbon oxidised
source: Revised 1996 IPCC Guidelines, Workbook, Table 1-4
unit: "1"
keys: [fuel]
values:
  solid: {value: 0.98, note: A world average for coal. Some coals are as low as 0.91.}
  liquid: 0.99
  gaseous: 0.995
  peat: {value: 0.99, note: For power plants. In homes it can be far lower.}
---
table: stored_fractions
title: Fraction of carbon stored in products
source: Revised 1996 IPCC Guidelines, Workbook, auxiliary worksheets 1-1 and 1-2
note: For naphtha, natural gas, gas/diesel oil, LPG and ethane, it applies to feedstock only.
unit: "1"
keys: [fuel]
values:
  naphtha: 0.80
  lubricants: 0.50
  bitumen: 1.0
  coal_tars: 0.75
  natural_gas: 0.33
  gas_diesel_oil: 0.50
  lpg: 0.80
  ethane: 0.80
