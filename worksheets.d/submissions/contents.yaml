# yaml-language-server: $schema=../../schemas/contents.schema.json
# What the official tables hold of an inventory. The import reads this from the tables to the sheets, and the export
# the other way. The tables themselves are described in tables/.

scheme: crt

# The gas of each column of emissions. A column that is not here is named by the id of its gas.
gases:
  co2: CO2
  ch4: CH4
  n2o: N2O
  hfcs: HFCs
  pfcs: PFCs
  mix: HFC_PFC_mix
  sf6: SF6
  nf3: NF3
  nox: NOx
  co: CO
  nmvoc: NMVOC
  sox: SO2
  co2e: total

# What takes the part of a published group of gases that its species do not explain.
mixtures: {HFCs: HFC_mix, PFCs: PFC_mix, total: GHG_mix}

# The categories whose id is not their code.
codes: {bunkers: 1.D.1, biomass: 1.D.3}
# The category of what a national total has beyond its sectors.
rest: "6"

# Where two tables differ, the import believes the first.
tables:
  audit-summary: {weighed: true}
  audit-sectors: {places_all: true}
  audit-national: {}
  audit-species: {scale: 0.001}
  audit-species-weighed: {weighed: true, derived: true}
  audit-indirect: {derived: true}
  audit-combustion:
    activity: {column: activity, unit: TJ}
    covers: [1.A]
    has_items: true
    recovered: {co2: [captured]}
  audit-bunkers:
    activity: {column: activity, unit: TJ}
    covers: [1.D.1, 1.D.2]
    has_items: true
  audit-coal:
    activity: {column: activity, unit: Mt, scale: 1000}
    covers: [1.B.1]
    recovered: {ch4: [ch4_recovered], co2: [co2_recovered]}
    # Mining and post-mining both take the coal that stands on the line of their kind of mine.
    shared: [1.B.1.a.i, 1.B.1.a.ii]
    lines:
      1.B.1.a.i.2: {apart: true}
      1.B.1.a.i.3: {unit: items, apart: true}
      1.B.1.a.i.4: {unit: items, apart: true}
      1.B.1.a.ii.2: {apart: true}
  audit-oil-and-gas:
    activity: {column: activity, scale: 0.001}
    covers: [1.B.2]
    recovered: {co2: [co2_recovered]}
  audit-storage:
    activity: {column: activity, unit: kt}
    covers: [1.C]
  audit-industry:
    activity: {column: activity, unit: kt}
    covers: [2.A, 2.B, 2.C, 2.D, 2.E, 2.G, 2.H]
    recovered: {co2: [co2_recovered], ch4: [ch4_recovered], n2o: [n2o_recovered]}
  audit-methane-of-livestock:
    activity: {column: animals, unit: 1000 head}
    covers: [3.A, 3.B.1, 3.B.2, 3.B.3, 3.B.4]
  audit-manure:
    activity: {column: animals, unit: 1000 head}
    covers: [3.B.1, 3.B.2, 3.B.3, 3.B.4]
  audit-rice:
    activity: {column: area, unit: 1e9 m2}
    covers: [3.C]
  audit-soils:
    activity: {column: nitrogen, unit: t}
    covers: [3.D.1, 3.D.2]
    lines:
      3.D.1.f: {unit: ha, apart: true, factor_scale: 1000}
  audit-burning:
    activity: {column: activity, unit: kt}
    covers: [3.E, 3.F]
  audit-liming:
    activity: {column: applied, unit: t}
    covers: [3.G, 3.H, 3.I, 3.J]
  audit-land:
    covers: [4.A, 4.B, 4.C, 4.D, 4.E, 4.F]
    # In place of an activity it has these columns, which `sheet` takes under the same names.
    amounts: [mineral_area, organic_area, area, gains, losses, living, dead, litter, mineral, organic]
    result: co2
    # In the older format its rows do not show which holds which.
    newer_only: true
    sheet: carbon-stocks
    # For the tabs that lack the first column.
    instead: {litter: dead}
  audit-wood: {covers: [4.G], newer_only: true}
  audit-landfill:
    # Its emissions come from the waste of earlier years, so the import takes no factor from it.
    activity: {column: activity, unit: kt, is_product: false}
    covers: [5.A]
    recovered: {ch4: [ch4_recovered, ch4_flared]}
  audit-composting:
    activity: {column: activity, unit: kt}
    covers: [5.B]
    recovered: {ch4: [ch4_recovered, ch4_flared]}
  audit-incineration:
    activity: {column: activity, unit: kt}
    covers: [5.C]
    # Biogenic CO2 is in no total.
    uncounted: {co2: [5.C.1.a, 5.C.2.a]}
  audit-wastewater:
    activity: {column: activity, unit: kt}
    covers: [5.D]
    recovered: {ch4: [ch4_recovered, ch4_flared]}

# The lines that the tables of fuels repeat under each category. `row` is the fuel of the sheets, and the first that a
# fuel answers to is its line. Under a category that lacks this line, the fuel goes to the first of `else` that is there.
items:
  gasoline: {title: Gasoline, row: gasoline, else: [liquid, other_liquid]}
  aviation_gasoline: {title: Aviation gasoline, row: aviation_gasoline, else: [liquid, other_liquid]}
  jet_kerosene: {title: Jet kerosene, row: jet_kerosene, else: [liquid, other_liquid]}
  diesel: {title: Diesel oil, row: gas_diesel_oil, else: [liquid, other_liquid]}
  residual: {title: Residual fuel oil, row: residual_fuel_oil, else: [liquid, other_liquid]}
  lpg: {title: Liquefied petroleum gases (LPG), row: lpg, else: [liquid, other_liquid]}
  liquid: {title: Liquid fuels, row: mixed_liquid, else: [other_liquid]}
  other_liquid: {title: Other liquid fuels, row: mixed_liquid, else: [liquid]}
  solid: {title: Solid fuels, row: mixed_solid, else: [other_fossil]}
  gaseous: {title: Gaseous fuels, row: mixed_gaseous}
  other_fossil: {title: Other fossil fuels, row: mixed_other_fuels}
  peat: {title: Peat, row: peat, else: [other_fossil]}
  biomass: {title: Biomass, row: mixed_biomass, memo: {CO2: biomass}}
# The line of a fuel that answers to none of these.
other_item: other_fossil

# How the column NCV/GCV is written for each choice of `basis`. Gross energy that has been converted is net.
basis: {net: NCV, gross_factors: GCV, gross: NCV}

# The sheet for what is no product of activity and factor, and that for a product which no other sheet takes.
reported: reported
product: own-factors

# The labels of the lines whose code is not the one in their label.
options: {3.A.1.o: 3.A.1.a. Other, 3.B.1.o: 3.B.1.a. Other}

# Where activity that is not split goes, when another part of its category has a line of its own.
others:
  1.A.2.g: 1.A.2.g.viii. Other (please specify)
  1.A.3.b: 1.A.3.b.v. Other (please specify)
  1.A.4.a: 1.A.4.a.i. Stationary combustion
  1.A.4.b: 1.A.4.b.i. Stationary combustion
  2.A.4: 2.A.4.d. Other (please specify)
  2.B.8: 2.B.8.g. Other
  2.C.1: 2.C.1.f. Other (please specify)
  3.A.4: 3.A.4.h.v. Other (please specify)
  3.B.4: 3.B.4.h.v. Other (please specify)
  3.F: 3.F.5. Other (please specify)

# `rows` gives the rows of a sheet for each code, which continues `within`. The export takes the narrowest that a line
# answers to, and else the line's category. Two names with a space between them must both fit.
# `activity` is the column that the export shows, and `recovered` what has been taken off the emissions.
# `amounts` fills the further columns of a table: `-a` turns the sign, `>a` takes what is above zero, `<a` what is below.
# The import writes only to a sheet with `inputs`: for each column of the table, the input that takes it. It takes the
# first row of the finest code that fits, and writes it under `axis`.
sheets:
  2006-stationary:
    axis: sector
    part: part
    item: fuel
    activity: energy
    recovered: [captured]
    inputs:
      activity: consumption
      co2_factor: factor (t/TJ)
      ch4_factor: factor
      n2o_factor: factor
      captured: captured
    rows:
      1.A.1.a: public_power
      1.A.1.b: refining
      1.A.1.c: other_energy
      1.A.2.a: iron_steel
      1.A.2.b: non_ferrous
      1.A.2.c: chemicals
      1.A.2.d: pulp_paper
      1.A.2.e: food
      1.A.2.f: minerals
      1.A.2.g: other_manufacturing
      1.A.4.a: commercial
      1.A.4.b: residential
      1.A.4.c.i: agriculture
      1.A.5.a: other_stationary
  2006-mobile:
    axis: sector
    part: part
    item: fuel
    activity: energy
    inputs: {activity: consumption, co2_factor: factor (t/TJ), ch4_factor: factor, n2o_factor: factor}
    rows:
      1.A.2.g.vii: industry_mobile
      1.A.3.a: domestic_aviation
      1.A.3.b: road
      1.A.3.b.i: cars
      1.A.3.b.ii: light_trucks
      1.A.3.b.iii: heavy_trucks
      1.A.3.b.iv: motorcycles
      1.A.3.b.v: other_road
      1.A.3.c: rail
      1.A.3.d: domestic_navigation
      1.A.3.e.i: pipeline
      1.A.3.e.ii: other_mobile
      1.A.4.a.ii: commercial_mobile
      1.A.4.b.ii: household_mobile
      1.A.4.c.ii: [agriculture_mobile, forestry_mobile]
      1.A.4.c.iii: fishing
      1.A.5.b: military
      1.D.1.a: aviation_bunkers
      1.D.1.b: marine_bunkers
  2006-enteric:
    axis: animal
    part: herd
    activity: population
    inputs: {animals: population (1000 head), ch4_factor: factor}
    within: 3.A
    rows: &animals
      1.a: dairy_cattle
      1.b: other_cattle
      "1": mixed_cattle
      2.a: sheep
      "2": sheep
      3.a: [mixed_swine, swine]
      "3": mixed_swine
      4.a: buffalo
      4.b: camels
      4.c: deer
      4.d: goats
      4.e: horses
      4.f: mules_asses
      4.g: [mixed_poultry, poultry]
      4.h.i: rabbits
      4.h.ii: reindeer
      "4": mixed_animals
  2006-lime-urea:
    axis: material
    activity: amount
    inputs: {applied: amount, co2_factor: factor}
    rows: {3.G.1: limestone, 3.G.2: dolomite, 3.H: urea}
  own-factors:
    axis: category
    part: part
    activity: activity
    recovered: [recovered, flared]
  reported:
    axis: category
    part: part
  carbon-stocks:
    axis: category
    part: part
    amounts: {
      mineral_area: mineral_area, organic_area: organic_area, area: area, gains: gains, losses: losses,
      living: living, dead: dead, litter: litter, mineral: mineral, organic: organic
    }
  2006-forest:
    amounts: {gains: gain, losses: -loss, living: change}
  2006-forest-stock:
    amounts: {gains: ">change", losses: "<change", living: change}
  2006-conversion:
    amounts: {gains: ">biomass_change", losses: "<biomass_change", living: biomass_change, litter: dead_change}
  2006-mineral-soil:
    amounts: {mineral: change}
  2006-organic-soil:
    amounts: {organic: change}
  2006-woody-crops:
    amounts: {gains: gain, losses: -loss, living: change}
  2006-urban-trees:
    amounts: {gains: change, living: change}
  2006-peat:
    amounts: {organic: -loss}
    rows: {4.D.1.a: wetlands, 4.D.2.a: to_wetlands}
  2019-flooded:
    # The method does not tell mineral from organic soil.
    amounts: {mineral: -loss}
    rows: {4.D.1.b: wetlands, 4.D.2.b: to_wetlands}
  2006-enteric-cattle: {part: herd, activity: population, within: 3.A, rows: *animals}
  2006-manure-ch4: {part: herd, activity: population * share, within: 3.B, rows: *animals}
  2019-manure-ch4: {part: herd, activity: population * share, within: 3.B, rows: *animals}
  2006-manure-n2o: {part: herd, within: 3.B, rows: *animals}
  2006-enteric-sheep: {part: herd, activity: population, within: 3.A, rows: *animals}
  2006-manure-solids: {part: herd, activity: kept, within: 3.B, rows: *animals}
  2006-road: {item: fuel}
  2006-aviation: {item: fuel, activity: energy, rows: {1.A.3.a: domestic, 1.D.1.a: international}}
  2006-coal-mining:
    activity: coal
    recovered: [recovered * density]
    within: 1.B.1.a
    rows: {i.1: underground_mining, i.2: underground_post_mining, ii.1: surface_mining, ii.2: surface_post_mining}
  2006-abandoned-mines: {within: 1.B.1.a.i.3}
  2006-oil-gas:
    activity: activity
    within: 1.B.2
    rows:
      a.i: wells
      a.ii: [oil_production, oil_type]
      a.iii: [oil_pipelines, oil_trucks_rail, condensate_transport, lpg_transport]
      a.iv: oil_refining
      a.v: gasoline_distribution
      b.ii: gas_production
      b.iii: [gas_processing, gas_plant]
      b.iv: [gas_transmission, gas_storage]
      b.v: gas_distribution
      c.i.1: oil venting
      c.i.2: natural_gas venting
      c.ii.1: oil flaring
      c.ii.2: natural_gas flaring
  2006-co2-storage:
    within: 1.C
    rows: {1.a: pipelines, 1.b: ships, 2.a: injection, 2.b: storage}
  2006-cement: {activity: clinker}
  2006-minerals: {activity: mass, rows: {2.A.4.b: soda_ash}}
  2006-ammonia: {activity: production, recovered: [recovered]}
  2006-chemicals:
    activity: mass
    within: 2.B
    rows:
      4.a: caprolactam
      5.a: [silicon_carbide, silicon_carbide_coke]
      5.b: [calcium_carbide, calcium_carbide_coke, calcium_carbide_use]
      8.a: methanols
      8.b: ethylenes
      8.c: [dichloroethanes, vinyl_chlorides]
      8.d: ethylene_oxides
      8.e: acrylonitriles
      8.f: carbon_blacks
  2006-metals:
    activity: mass
    within: 2.C.1
    rows: {a: [steel, steel_route], b: pig_iron, c: direct_reduced_iron, d: sinter, e: pellets}
  2006-steel-balance: {within: 2.C.1, rows: {a: steelmaking, c: direct_reduction, d: sintering}}
  2006-non-energy: {activity: consumption}
  2006-product-use: {activity: sold, rows: {2.G.3.a: medical, 2.G.3.b.i: propellant, 2.F.6.a: other_prompt}}
  2006-foams: {rows: {2.F.2.a: [closed, by_kind], 2.F.2.b: open}}
  2006-other-sf6:
    within: 2.G.2
    rows: {a: awacs, b: [research, high_voltage, low_voltage, radiotherapy], c: windows}
  2006-rice:
    activity: area
    within: 3.C
    rows:
      1.a: continuous
      1.b.i: single_aeration
      1.b.ii: multiple_aeration
      2.a: regular_rainfed
      2.b: drought_prone
      "3": deep_water
      "4": [mixed_irrigated, mixed_rainfed, upland]
  2006-soils:
    activity: applied
    # The indirect emissions come from another amount than the nitrogen that is applied.
    only: direct
    rows: {3.D.1.b.i: manure, 3.D.1.b.ii: sewage, 3.D.1.b.iii: [compost, other_organic]}
  2006-organic-soils: {activity: area}
  2006-burning:
    activity: biomass
    rows:
      3.E.1: [woodland_early, woodland_late]
      3.E.2: [grassland_early, grassland_late]
      3.F.1.a: wheat
      3.F.1.c: maize
      3.F.1.d: rice
      3.F.4: sugarcane
  2006-landfill:
    activity: deposited
    recovered: [captured]
    rows: {5.A.1.a: managed_anaerobic, 5.A.1.b: managed_semi_aerobic}
  2019-landfill:
    activity: deposited
    recovered: [captured]
    rows:
      5.A.1.a: managed_anaerobic
      5.A.1.b: [managed_semi_aerobic, semi_aerobic_poor]
      5.A.1.c: [aerated, aerated_poor]
  2006-biological: {activity: treated, recovered: [recovered]}
  2006-incineration: {activity: burnt}
  2006-wastewater-ch4: {activity: load, recovered: [recovered]}
  2019-wastewater: {activity: load, only: ch4, recovered: [recovered]}
  2006-wastewater-industrial: {activity: load, recovered: [recovered]}

# The tables that the export alone fills. `gases` and `fields` tell their columns by their headers.
annexes:
  gases:
    CO2 *: CO2
    CH4 *: CH4
    N2O *: N2O
    HFCs *: HFCs
    PFCs *: PFCs
    Unspecified mix*: HFC_PFC_mix
    SF6 *: SF6
    NF3 *: NF3
  fields:
    "*Method applied*": method
    "*Emission factor*": factor
    "*Previous submission*": previous
    "*Latest submission*": latest
    "*Difference*": difference
    "*without LULUCF*": effect
    "*with LULUCF*": effect_with_land
  approaches:
    table: audit-approaches
    from: audit-combustion
    columns: {sectoral_energy: [activity, 0.001], sectoral_co2: [co2, 1]}
    total: Total
  totals:
    audit-totals: {gas: total}
  trends:
    audit-trend-total: {gas: total}
    audit-trend-co2: {gas: CO2}
    audit-trend-ch4: {gas: CH4}
    audit-trend-n2o: {gas: N2O}
    audit-trend-species: {gas: total}
    audit-trend-summary: {gas: total, weighed: true}
  change: Change from*
  # The lines of these tables that are neither a category nor a gas. "" is the national total.
  lines:
    total_indirect: {of: ["", indirect_CO2]}
    total_without_land_indirect: {of: [total_without_land, indirect_CO2]}
    CO2.without_land: {of: [total_without_land], gas: CO2}
    CH4.without_land: {of: [total_without_land], gas: CH4}
    N2O.without_land: {of: [total_without_land], gas: N2O}
    HFCs_and_PFCs: {of: [""], gas: [HFCs, PFCs, HFC_PFC_mix]}
    SF6.CO2e: {of: [""], gas: SF6, weighed: true}
    NF3.CO2e: {of: [""], gas: NF3, weighed: true}
  # What a field is called where its header has the sign %.
  in_percent: {difference: percent}
  methods: audit-methods
  key_categories: audit-key-categories
  recalculations: [audit-recalculations, audit-recalculations-species]
  # Under table 8, the national totals have a header of their own.
  recalculated_totals:
    Total CO2 equivalent emissions with LULUCF: total
    Total CO2 equivalent emissions without LULUCF: total_without_land
  recalculated_year: Recalculated year*
  notation_keys:
    tab: Table9
    lists: {NE: Sources and sinks not estimated*, IE: Sources and sinks reported elsewhere*}
    columns: {GHG: gas, Sector: sector, Source/sink category: category, Explanation: reason}

# What the export must know to empty a form.
form:
  # Tabs with no figures.
  kept: [Index*, Abbreviations*]
  # What an empty cell for a description says.
  prompt: (please specify)
  # Words that a coloured cell repeats from the cells that a country has filled in.
  words: [NCV, GCV, X, kg, dm, ha, "–", "-"]
  box: Documentation box*
  # The header of a table whose years are no figures.
  header: GREENHOUSE GAS*
  # Tabs without a description, in which the lines that have no code are a country's own.
  uncoded_rows: [Table4(IV)]
  # The further tables on these tabs have a country's own animals and crops as their headings.
  headings:
    Table3.A: {after: Disaggregated list of animals*, direction: across}
    Table3.F: {after: Maize, direction: across}
    Table3.B(a): {after: Animal category, direction: down}
