# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: calorific_values_2006
title: Net calorific values (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 1.2
unit: TJ/Gg
keys: [fuel]
values:
  # Liquid fuels
  crude_oil: {value: 42.3, low: 40.1, high: 44.8}
  orimulsion: {value: 27.5, low: 27.5, high: 28.3}
  natural_gas_liquids: {value: 44.2, low: 40.9, high: 46.9}
  gasoline: {value: 44.3, low: 42.5, high: 44.8}
  aviation_gasoline: {value: 44.3, low: 42.5, high: 44.8}
  jet_gasoline: {value: 44.3, low: 42.5, high: 44.8}
  jet_kerosene: {value: 44.1, low: 42, high: 45}
  other_kerosene: {value: 43.8, low: 42.4, high: 45.2}
  shale_oil: {value: 38.1, low: 32.1, high: 45.2}
  gas_diesel_oil: {value: 43.0, low: 41.4, high: 43.3}
  residual_fuel_oil: {value: 40.4, low: 39.8, high: 41.7}
  lpg: {value: 47.3, low: 44.8, high: 52.2}
  ethane: {value: 46.4, low: 44.9, high: 48.8}
  naphtha: {value: 44.5, low: 41.8, high: 46.5}
  bitumen: {value: 40.2, low: 33.5, high: 41.2}
  lubricants: {value: 40.2, low: 33.5, high: 42.3}
  petroleum_coke: {value: 32.5, low: 29.7, high: 41.9}
  refinery_feedstocks: {value: 43.0, low: 36.3, high: 46.4}
  refinery_gas: {value: 49.5, low: 47.5, high: 50.6}
  paraffin_waxes: {value: 40.2, low: 33.7, high: 48.2}
  white_spirit: {value: 40.2, low: 33.7, high: 48.2}
  other_oil: {value: 40.2, low: 33.7, high: 48.2}

  # Solid fuels and their gases
  anthracite: {value: 26.7, low: 21.6, high: 32.2}
  coking_coal: {value: 28.2, low: 24, high: 31}
  other_bituminous_coal: {value: 25.8, low: 19.9, high: 30.5}
  sub_bituminous_coal: {value: 18.9, low: 11.5, high: 26}
  lignite: {value: 11.9, low: 5.5, high: 21.6}
  oil_shale: {value: 8.9, low: 7.1, high: 11.1}
  brown_coal_briquettes: {value: 20.7, low: 15.1, high: 32}
  patent_fuel: {value: 20.7, low: 15.1, high: 32}
  coke_oven_coke: {value: 28.2, low: 25.1, high: 30.2}
  gas_coke: {value: 28.2, low: 25.1, high: 30.2}
  coal_tar: {value: 28.0, low: 14.1, high: 55}
  gas_works_gas: {value: 38.7, low: 19.6, high: 77}
  coke_oven_gas: {value: 38.7, low: 19.6, high: 77}
  blast_furnace_gas: {value: 2.47, low: 1.2, high: 5}
  oxygen_steel_furnace_gas: {value: 7.06, low: 3.8, high: 15}

  # Natural gas, wastes and peat
  natural_gas: {value: 48.0, low: 46.5, high: 50.4}
  municipal_waste: {value: 10, low: 7, high: 18}
  # industrial_waste has none.
  waste_oils: {value: 40.2, low: 20.3, high: 80}
  peat: {value: 9.76, low: 7.8, high: 12.5}

  # Biomass
  wood: {value: 15.6, low: 7.9, high: 31}
  black_liquor: {value: 11.8, low: 5.9, high: 23}
  other_solid_biomass: {value: 11.6, low: 5.9, high: 23}
  charcoal: {value: 29.5, low: 14.9, high: 58}
  biogasoline: {value: 27.0, low: 13.6, high: 54}
  biodiesel: {value: 27.0, low: 13.6, high: 54}
  other_liquid_biofuels: {value: 27.4, low: 13.8, high: 54}
  landfill_gas: {value: 50.4, low: 25.4, high: 100}
  sludge_gas: {value: 50.4, low: 25.4, high: 100}
  other_biogas: {value: 50.4, low: 25.4, high: 100}
  biomass_municipal_waste: {value: 11.6, low: 6.8, high: 18}

  # Wider rows of the reporting table, where all their fuels agree
  bkb_patent_fuel:
    value: 20.7
    low: 15.1
    high: 32
    note: As for brown coal briquettes and patent fuel.
  coke:
    value: 28.2
    low: 25.1
    high: 30.2
    note: As for coke oven coke and gas coke.
  gas_biomass:
    value: 50.4
    low: 25.4
    high: 100
    note: As for landfill gas, sludge gas and other biogas.
