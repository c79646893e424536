# yaml-language-server: $schema=../../schemas/layout.schema.json
layout: eurostat
title: Eurostat's supply of fuels, as a workbook from the Data Browser, with countries down and years across
sheet: crt-1ab
recognise: Standard international energy product classification*
tabs: Sheet *
header: TIME
until: Special value
ignore: ""  # the flags beside each year
values: {":": NE}
flags: {c: C, C: C}

keys:
  country:
    from: column TIME
    skip: [European Union*, Euro area*]
  year:
    from: header
  fuel:
    from: beside Standard international energy product classification*
    labels:
      Anthracite: anthracite
      Coking coal: coking_coal
      Other bituminous coal: other_bituminous_coal
      Sub-bituminous coal: sub_bituminous_coal
      Lignite: lignite
      Patent fuel: patent_fuel
      Coke oven coke: coke_oven_coke
      Gas coke: gas_coke
      Coal tar: coal_tar
      Brown coal briquettes: brown_coal_briquettes
      Gas works gas: gas_works_gas
      Coke oven gas: coke_oven_gas
      Blast furnace gas: blast_furnace_gas
      Other recovered gases: oxygen_steel_furnace_gas
      Peat: peat
      Peat products: peat
      Oil shale and oil sands: oil_shale
      Crude oil: crude_oil
      Natural gas liquids: natural_gas_liquids
      Refinery feedstocks: refinery_feedstocks
      Additives and oxygenates (excluding biofuel portion): other_oil
      Other hydrocarbons: other_oil
      Refinery gas: refinery_gas
      Ethane: ethane
      Liquefied petroleum gases: lpg
      Motor gasoline (excluding biofuel portion): gasoline
      Aviation gasoline: aviation_gasoline
      Gasoline-type jet fuel: jet_gasoline
      Kerosene-type jet fuel (excluding biofuel portion): jet_kerosene
      Other kerosene: other_kerosene
      Naphtha: naphtha
      Gas oil and diesel oil (excluding biofuel portion): gas_diesel_oil
      Fuel oil: residual_fuel_oil
      White spirit and special boiling point industrial spirits: white_spirit
      Lubricants: lubricants
      Bitumen: bitumen
      Petroleum coke: petroleum_coke
      Paraffin waxes: paraffin_waxes
      Other oil products*: other_oil
      Natural gas: natural_gas
      Industrial waste (non-renewable): industrial_waste
      Non-renewable municipal waste: municipal_waste
      Renewable municipal waste: biomass_municipal_waste
      Primary solid biofuels: wood  # most of it; the mixture has no default factor
      Charcoal: charcoal
      Biogases: other_biogas
      Pure biogasoline: biogasoline
      Blended biogasoline: biogasoline
      Pure biodiesels: biodiesel
      Blended biodiesels: biodiesel
      Pure bio jet kerosene: other_liquid_biofuels
      Blended bio jet kerosene: other_liquid_biofuels
      Other liquid biofuels: other_liquid_biofuels
    skip:
      # Sums of the fuels above
      - Total
      - Fossil energy
      - Solid fossil fuels
      - Manufactured gases
      - Peat and peat products
      - Oil and petroleum products*
      - Renewables and biofuels
      - Bioenergy
      - Non-renewable waste
      # Energy without carbon
      - Hydro
      - Tide, wave, ocean
      - Wind
      - Solar*
      - Geothermal
      - Ambient heat*
      - Nuclear heat
      - Heat
      - Electricity
  unit:
    from: beside Unit of measure
    labels:
      Terajoule*: TJ
      Gigawatt-hour: GWh
      Thousand tonnes of oil equivalent: ktoe
      Thousand tonnes: kt
  basis:
    from: beside Unit of measure
    labels:
      "*gross calorific value*": gross
      "*": net
  input:
    from: beside Energy balance
    labels:
      Primary production: production
      Indigenous production: production
      Imports: imports
      Exports: exports
      International maritime bunkers: bunkers
      International aviation: bunkers
      Change in stock: -stock_change  # Eurostat counts a draw on stocks as positive
    skip:
      # Parts of production, and carbon that has been counted in another fuel
      - Indigenous production - *gas
      - Transfer from other sources*
      - Recovered & recycled products
      # What follows from supply, and its uses
      - Gross *
      - Total energy supply
      - Inland *
      - Primary energy consumption*
      - Transformation*
      - Energy sector*
      - Distribution losses
      - Vented
      - Flared
      - Available for final consumption
      - Final *
      - Statistical differences

examples:
  - tab: Sheet 1
    file: |
      Energy balance,,Change in stock
      Standard international energy product classification (SIEC),,Natural gas
      Unit of measure,,Terajoule (gross calorific value - GCV)
      TIME,2019,2020
      GEO (Labels)
      European Union - 27 countries (from 2020),900,800
      Exampleland,:,25
      Special value
      :,not available
    gives: |
      country,     year, fuel,        unit, basis, stock_change
      Exampleland, 2019, natural_gas, TJ,   gross, NE
      Exampleland, 2020, natural_gas, TJ,   gross, -25
---
layout: eurostat-csv
title: Eurostat's supply of fuels, as SDMX-CSV with labels
like: eurostat
recognise: nrg_bal
tabs: "*"
header: OBS_VALUE
figures: OBS_VALUE
ignore: [DATAFLOW, LAST UPDATE, OBS_FLAG, CONF_STATUS]
decimal: .
values: {":": NE, "": NE}

keys:
  frequency:
    from: column freq
    add: Annual
  country:
    from: column geo
  year:
    from: column TIME_PERIOD
  fuel:
    from: column siec
  unit:
    from: column unit
  basis:
    from: column unit
  input:
    from: column nrg_bal

examples:
  - file: |
      DATAFLOW,freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
      ESTAT,Annual,International maritime bunkers,Fuel oil,Terajoule,Exampleland,2020,12.5,
      ESTAT,Annual,International aviation,Fuel oil,Terajoule,Exampleland,2020,0.5,p
      ESTAT,Annual,Imports,Fuel oil,Terajoule,Exampleland,2020,,c
      ESTAT,Annual,Imports,Electricity,Terajoule,Exampleland,2020,40,
    gives: |
      country,     year, fuel,              unit, basis, bunkers, imports
      Exampleland, 2020, residual_fuel_oil, TJ,   net,   13,      C
---
layout: eurostat-consumption
title: Eurostat's gross inland consumption by fuel, as SDMX-CSV with labels, for the first input of any sheet
like: eurostat-csv
sheet:

keys:
  flow:
    from: column nrg_bal
    add: Gross inland consumption
    skip: "*"
  basis:
  input:

examples:
  - file: |
      freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE
      Annual,Gross inland consumption,Lignite,Thousand tonnes of oil equivalent,Exampleland,2020,7.5
      Annual,Imports,Lignite,Thousand tonnes of oil equivalent,Exampleland,2020,2
    gives: |
      country,     year, fuel,    unit, value
      Exampleland, 2020, lignite, ktoe, 7.5
