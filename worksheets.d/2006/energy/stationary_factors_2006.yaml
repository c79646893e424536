# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: stationary_factors_2006
title: CH4 and N2O emission factors for stationary combustion (2006)
source: 2006 IPCC Guidelines, Volume 2, Tables 2.2 to 2.5
note: The residential sector and agriculture share the value of other_sectors.
unit: kg/TJ
keys: [gas, fuel, sector]
values:
  CH4:
    crude_oil: &CH4_crude_oil
      energy_industries: {value: 3, low: 1, high: 10}
      manufacturing: {value: 3, low: 1, high: 10}
      commercial: {value: 10, low: 3, high: 30}
      other_sectors: {value: 10, low: 3, high: 30}
    orimulsion: *CH4_crude_oil
    natural_gas_liquids: *CH4_crude_oil
    gasoline: *CH4_crude_oil
    aviation_gasoline: *CH4_crude_oil
    jet_gasoline: *CH4_crude_oil
    jet_kerosene: *CH4_crude_oil
    other_kerosene: *CH4_crude_oil
    shale_oil: *CH4_crude_oil
    gas_diesel_oil: *CH4_crude_oil
    residual_fuel_oil: *CH4_crude_oil
    lpg: &CH4_lpg
      energy_industries: {value: 1, low: 0.3, high: 3}
      manufacturing: {value: 1, low: 0.3, high: 3}
      commercial: {value: 5, low: 1.5, high: 15}
      other_sectors: {value: 5, low: 1.5, high: 15}
    ethane: *CH4_lpg
    naphtha: *CH4_crude_oil
    bitumen: *CH4_crude_oil
    lubricants: *CH4_crude_oil
    petroleum_coke: *CH4_crude_oil
    refinery_feedstocks: *CH4_crude_oil
    refinery_gas: *CH4_lpg
    paraffin_waxes: *CH4_crude_oil
    white_spirit: *CH4_crude_oil
    other_oil: *CH4_crude_oil
    anthracite: &CH4_anthracite
      energy_industries: {value: 1, low: 0.3, high: 3}
      manufacturing: {value: 10, low: 3, high: 30}
      commercial: {value: 10, low: 3, high: 30}
      other_sectors: {value: 300, low: 100, high: 900}
    coking_coal: *CH4_anthracite
    other_bituminous_coal: *CH4_anthracite
    sub_bituminous_coal: *CH4_anthracite
    lignite: *CH4_anthracite
    oil_shale: *CH4_anthracite
    brown_coal_briquettes: *CH4_anthracite
    patent_fuel: *CH4_anthracite
    coke_oven_coke: *CH4_anthracite
    gas_coke: *CH4_lpg
    coal_tar: *CH4_anthracite
    gas_works_gas: *CH4_lpg
    coke_oven_gas: *CH4_lpg
    blast_furnace_gas: *CH4_lpg
    oxygen_steel_furnace_gas: *CH4_lpg
    natural_gas: *CH4_lpg
    municipal_waste: &CH4_municipal_waste
      energy_industries: {value: 30, low: 10, high: 100}
      manufacturing: {value: 30, low: 10, high: 100}
      commercial: {value: 300, low: 100, high: 900}
      other_sectors: {value: 300, low: 100, high: 900}
    industrial_waste: *CH4_municipal_waste
    waste_oils: *CH4_municipal_waste
    peat:
      energy_industries: {value: 1, low: 0.3, high: 3}
      manufacturing: {value: 2, low: 0.6, high: 6}
      commercial: {value: 10, low: 3, high: 30}
      other_sectors: {value: 300, low: 100, high: 900}
    wood: *CH4_municipal_waste
    black_liquor:
      energy_industries: {value: 3, low: 1, high: 18}
      manufacturing: {value: 3, low: 1, high: 18}
      commercial: {value: 3, low: 1, high: 18}
      other_sectors: {value: 3, low: 1, high: 18}
    other_solid_biomass: *CH4_municipal_waste
    charcoal:
      energy_industries: {value: 200, low: 70, high: 600}
      manufacturing: {value: 200, low: 70, high: 600}
      commercial: {value: 200, low: 70, high: 600}
      other_sectors: {value: 200, low: 70, high: 600}
    biogasoline: *CH4_crude_oil
    biodiesel: *CH4_crude_oil
    other_liquid_biofuels: *CH4_crude_oil
    landfill_gas: *CH4_lpg
    sludge_gas: *CH4_lpg
    other_biogas: *CH4_lpg
    biomass_municipal_waste: *CH4_municipal_waste
  N2O:
    crude_oil: &N2O_crude_oil
      energy_industries: {value: 0.6, low: 0.2, high: 2}
      manufacturing: {value: 0.6, low: 0.2, high: 2}
      commercial: {value: 0.6, low: 0.2, high: 2}
      other_sectors: {value: 0.6, low: 0.2, high: 2}
    orimulsion: *N2O_crude_oil
    natural_gas_liquids: *N2O_crude_oil
    gasoline: *N2O_crude_oil
    aviation_gasoline: *N2O_crude_oil
    jet_gasoline: *N2O_crude_oil
    jet_kerosene: *N2O_crude_oil
    other_kerosene: *N2O_crude_oil
    shale_oil: *N2O_crude_oil
    gas_diesel_oil: *N2O_crude_oil
    residual_fuel_oil: *N2O_crude_oil
    lpg: &N2O_lpg
      energy_industries: {value: 0.1, low: 0.03, high: 0.3}
      manufacturing: {value: 0.1, low: 0.03, high: 0.3}
      commercial: {value: 0.1, low: 0.03, high: 0.3}
      other_sectors: {value: 0.1, low: 0.03, high: 0.3}
    ethane: *N2O_lpg
    naphtha: *N2O_crude_oil
    bitumen: *N2O_crude_oil
    lubricants: *N2O_crude_oil
    petroleum_coke: *N2O_crude_oil
    refinery_feedstocks: *N2O_crude_oil
    refinery_gas: *N2O_lpg
    paraffin_waxes: *N2O_crude_oil
    white_spirit:
      energy_industries: {value: 0.6, low: 0.2, high: 2}
      manufacturing: {value: 0.6, low: 0.2, high: 2}
      commercial: {value: 0.6, low: 0.2, high: 2}
      other_sectors: {value: 0.6, low: 0.2, high: 3}
    other_oil: *N2O_crude_oil
    anthracite: &N2O_anthracite
      energy_industries: {value: 1.5, low: 0.5, high: 5}
      manufacturing: {value: 1.5, low: 0.5, high: 5}
      commercial: {value: 1.5, low: 0.5, high: 5}
      other_sectors: {value: 1.5, low: 0.5, high: 5}
    coking_coal: *N2O_anthracite
    other_bituminous_coal: *N2O_anthracite
    sub_bituminous_coal: *N2O_anthracite
    lignite: *N2O_anthracite
    oil_shale: *N2O_anthracite
    brown_coal_briquettes: *N2O_anthracite
    patent_fuel: *N2O_anthracite
    coke_oven_coke:
      energy_industries: {value: 1.5, low: 0.5, high: 5}
      manufacturing: {value: 1.5, low: 0.5, high: 5}
      commercial: {value: 1.5, low: 0.5, high: 4}
      other_sectors: {value: 1.5, low: 0.5, high: 5}
    gas_coke: *N2O_lpg
    coal_tar: *N2O_anthracite
    gas_works_gas: *N2O_lpg
    coke_oven_gas: *N2O_lpg
    blast_furnace_gas: *N2O_lpg
    oxygen_steel_furnace_gas: *N2O_lpg
    natural_gas: *N2O_lpg
    municipal_waste: &N2O_municipal_waste
      energy_industries: {value: 4, low: 1.5, high: 15}
      manufacturing: {value: 4, low: 1.5, high: 15}
      commercial: {value: 4, low: 1.5, high: 15}
      other_sectors: {value: 4, low: 1.5, high: 15}
    industrial_waste: *N2O_municipal_waste
    waste_oils: *N2O_municipal_waste
    peat:
      energy_industries: {value: 1.5, low: 0.5, high: 5}
      manufacturing: {value: 1.5, low: 0.5, high: 5}
      commercial: {value: 1.4, low: 0.5, high: 5}
      other_sectors: {value: 1.4, low: 0.5, high: 5}
    wood: *N2O_municipal_waste
    black_liquor:
      energy_industries: {value: 2, low: 1, high: 21}
      manufacturing: {value: 2, low: 1, high: 21}
      commercial: {value: 2, low: 1, high: 21}
      other_sectors: {value: 2, low: 1, high: 21}
    other_solid_biomass: *N2O_municipal_waste
    charcoal:
      energy_industries: {value: 4, low: 1.5, high: 15}
      manufacturing: {value: 4, low: 1.5, high: 15}
      commercial: {value: 1, low: 0.3, high: 3}
      other_sectors: {value: 1, low: 0.3, high: 3}
    biogasoline: *N2O_crude_oil
    biodiesel: *N2O_crude_oil
    other_liquid_biofuels: *N2O_crude_oil
    landfill_gas: *N2O_lpg
    sludge_gas: *N2O_lpg
    other_biogas: *N2O_lpg
    biomass_municipal_waste: *N2O_municipal_waste
---
table: gas_net_basis_2006
title: Net calorific value of manufactured gas as a share of the gross (2006)
source: 2006 IPCC Guidelines, Volume 2, page 1.16
doubt: The print gives it for most manufactured gases, and does not name them.
unit: 1
keys: []
values: 0.9
