# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: carbon_factors_2006
title: Carbon emission factors (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 1.3
unit: kg C/GJ
keys: [fuel]
values:
  # Liquid fuels
  crude_oil: {value: 20, low: 19.4, high: 20.6}
  orimulsion: {value: 21, low: 18.9, high: 23.3}
  natural_gas_liquids: {value: 17.5, low: 15.9, high: 19.2}
  gasoline: {value: 18.9, low: 18.4, high: 19.9}
  aviation_gasoline: {value: 19.1, low: 18.4, high: 19.9}
  jet_gasoline: {value: 19.1, low: 18.4, high: 19.9}
  jet_kerosene: {value: 19.5, low: 19, high: 20.3}
  other_kerosene: {value: 19.6, low: 19.3, high: 20.1}
  shale_oil: {value: 20.0, low: 18.5, high: 21.6}
  gas_diesel_oil: {value: 20.2, low: 19.8, high: 20.4}
  residual_fuel_oil: {value: 21.1, low: 20.6, high: 21.5}
  lpg: {value: 17.2, low: 16.8, high: 17.9}
  ethane: {value: 16.8, low: 15.4, high: 18.7}
  naphtha: {value: 20.0, low: 18.9, high: 20.8}
  bitumen: {value: 22.0, low: 19.9, high: 24.5}
  lubricants: {value: 20.0, low: 19.6, high: 20.5}
  petroleum_coke: {value: 26.6, low: 22.6, high: 31.3}
  refinery_feedstocks: {value: 20.0, low: 18.8, high: 20.9}
  refinery_gas: {value: 15.7, low: 13.3, high: 19}
  paraffin_waxes: {value: 20.0, low: 19.7, high: 20.3}
  white_spirit: {value: 20.0, low: 19.7, high: 20.3}
  other_oil: {value: 20.0, low: 19.7, high: 20.3}

  # Solid fuels and their gases
  anthracite: {value: 26.8, low: 25.8, high: 27.5}
  coking_coal: {value: 25.8, low: 23.8, high: 27.6}
  other_bituminous_coal: {value: 25.8, low: 24.4, high: 27.2}
  sub_bituminous_coal: {value: 26.2, low: 25.3, high: 27.3}
  lignite: {value: 27.6, low: 24.8, high: 31.3}
  oil_shale: {value: 29.1, low: 24.6, high: 34}
  brown_coal_briquettes: {value: 26.6, low: 23.8, high: 29.6}
  patent_fuel: {value: 26.6, low: 23.8, high: 29.6}
  coke_oven_coke: {value: 29.2, low: 26.1, high: 32.4}
  gas_coke: {value: 29.2, low: 26.1, high: 32.4}
  coal_tar: {value: 22.0, low: 18.6, high: 26}
  gas_works_gas: {value: 12.1, low: 10.3, high: 15}
  coke_oven_gas: {value: 12.1, low: 10.3, high: 15}
  blast_furnace_gas: {value: 70.8, low: 59.7, high: 84}
  oxygen_steel_furnace_gas: {value: 49.6, low: 39.5, high: 55}

  # Natural gas, wastes and peat
  natural_gas: {value: 15.3, low: 14.8, high: 15.9}
  municipal_waste: {value: 25.0, low: 20, high: 33}
  industrial_waste: {value: 39.0, low: 30, high: 50}
  waste_oils: {value: 20.0, low: 19.7, high: 20.3}
  peat: {value: 28.9, low: 28.4, high: 29.5}

  # Biomass
  wood: {value: 30.5, low: 25.9, high: 36}
  black_liquor: {value: 26.0, low: 22, high: 30}
  other_solid_biomass: {value: 27.3, low: 23.1, high: 32}
  charcoal: {value: 30.5, low: 25.9, high: 36}
  biogasoline: {value: 19.3, low: 16.3, high: 23}
  biodiesel: {value: 19.3, low: 16.3, high: 23}
  other_liquid_biofuels: {value: 21.7, low: 18.3, high: 26}
  landfill_gas: {value: 14.9, low: 12.6, high: 18}
  sludge_gas: {value: 14.9, low: 12.6, high: 18}
  other_biogas: {value: 14.9, low: 12.6, high: 18}
  biomass_municipal_waste: {value: 27.3, low: 23.1, high: 32}

  # Wider rows of the reporting table, where all their fuels agree
  bkb_patent_fuel:
    value: 26.6
    low: 23.8
    high: 29.6
    note: As for brown coal briquettes and patent fuel.
  coke:
    value: 29.2
    low: 26.1
    high: 32.4
    note: As for coke oven coke and gas coke.
  gas_biomass:
    value: 14.9
    low: 12.6
    high: 18
    note: As for landfill gas, sludge gas and other biogas.
