# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: co2_factors_2006
title: CO2 emission factors for combustion (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 1.4
unit: kg CO2/TJ
keys: [fuel]
values:
  # Liquid fuels
  crude_oil: {value: 73300, low: 71100, high: 75500}
  orimulsion: {value: 77000, low: 69300, high: 85400}
  natural_gas_liquids: {value: 64200, low: 58300, high: 70400}
  gasoline: {value: 69300, low: 67500, high: 73000}
  aviation_gasoline: {value: 70000, low: 67500, high: 73000}
  jet_gasoline: {value: 70000, low: 67500, high: 73000}
  jet_kerosene: {value: 71500, low: 69700, high: 74400}
  other_kerosene: {value: 71900, low: 70800, high: 73700}
  shale_oil: {value: 73300, low: 67800, high: 79200}
  gas_diesel_oil: {value: 74100, low: 72600, high: 74800}
  residual_fuel_oil: {value: 77400, low: 75500, high: 78800}
  lpg: {value: 63100, low: 61600, high: 65600}
  ethane: {value: 61600, low: 56500, high: 68600}
  naphtha: {value: 73300, low: 69300, high: 76300}
  bitumen: {value: 80700, low: 73000, high: 89900}
  lubricants: {value: 73300, low: 71900, high: 75200}
  petroleum_coke: {value: 97500, low: 82900, high: 115000}
  refinery_feedstocks: {value: 73300, low: 68900, high: 76600}
  refinery_gas: {value: 57600, low: 48200, high: 69000}
  paraffin_waxes: {value: 73300, low: 72200, high: 74400}
  white_spirit: {value: 73300, low: 72200, high: 74400}
  other_oil: {value: 73300, low: 72200, high: 74400}

  # Solid fuels and their gases
  anthracite: {value: 98300, low: 94600, high: 101000}
  coking_coal: {value: 94600, low: 87300, high: 101000}
  other_bituminous_coal: {value: 94600, low: 89500, high: 99700}
  sub_bituminous_coal: {value: 96100, low: 92800, high: 100000}
  lignite: {value: 101000, low: 90900, high: 115000}
  oil_shale: {value: 107000, low: 90200, high: 125000}
  brown_coal_briquettes: {value: 97500, low: 87300, high: 109000}
  patent_fuel: {value: 97500, low: 87300, high: 109000}
  coke_oven_coke: {value: 107000, low: 95700, high: 119000}
  gas_coke: {value: 107000, low: 95700, high: 119000}
  coal_tar: {value: 80700, low: 68200, high: 95300}
  gas_works_gas: {value: 44400, low: 37300, high: 54100}
  coke_oven_gas: {value: 44400, low: 37300, high: 54100}
  blast_furnace_gas: {value: 260000, low: 219000, high: 308000}
  oxygen_steel_furnace_gas: {value: 182000, low: 145000, high: 202000}

  # Natural gas, wastes and peat
  natural_gas: {value: 56100, low: 54300, high: 58300}
  municipal_waste: {value: 91700, low: 73300, high: 121000}
  industrial_waste: {value: 143000, low: 110000, high: 183000}
  waste_oils: {value: 73300, low: 72200, high: 74400}
  peat: {value: 106000, low: 100000, high: 108000}

  # Biomass
  wood: {value: 112000, low: 95000, high: 132000}
  black_liquor: {value: 95300, low: 80700, high: 110000}
  other_solid_biomass: {value: 100000, low: 84700, high: 117000}
  charcoal: {value: 112000, low: 95000, high: 132000}
  biogasoline: {value: 70800, low: 59800, high: 84300}
  biodiesel: {value: 70800, low: 59800, high: 84300}
  other_liquid_biofuels: {value: 79600, low: 67100, high: 95300}
  landfill_gas: {value: 54600, low: 46200, high: 66000}
  sludge_gas: {value: 54600, low: 46200, high: 66000}
  other_biogas: {value: 54600, low: 46200, high: 66000}
  biomass_municipal_waste: {value: 100000, low: 84700, high: 117000}
