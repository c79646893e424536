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
  audit-combustion:
    activity: {column: activity, unit: TJ}
    covers: [1.A]
    recovered: {co2: [captured]}
  audit-bunkers:
    activity: {column: activity, unit: TJ}
    covers: [1.D.1, 1.D.2]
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

# How the column NCV/GCV is written for each choice of `basis`. Gross energy that has been converted is net.
basis: {net: NCV, gross_factors: GCV, gross: NCV}

# The sheet for what is no product of activity and factor, and that for a product which no other sheet takes.
reported: reported
product: own-factors

# `rows` gives the row of `axis` for a code and those below it. A row that is listed twice is exported to its first
# code, and one that is not listed to its category. `activity` is the column that the export shows, and `recovered`
# what has been taken off the emissions. The import writes only to a sheet with `inputs`: for each column of the table,
# the input that takes it, with the unit in which it is published.
sheets:
  2006-stationary:
    axis: sector
    part: part
    item: fuel
    activity: energy
    recovered: captured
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
    # Where the category also has machinery, the rest of it goes here.
    beside: {1.A.2.g: 1.A.2.g.viii, 1.A.4.a: 1.A.4.a.i, 1.A.4.b: 1.A.4.b.i}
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
    rows: &animals
      3.A.1.a: dairy_cattle
      3.A.1.b: other_cattle
      3.A.1: mixed_cattle
      3.A.2.a: sheep
      3.A.2: sheep
      3.A.3.a: [mixed_swine, swine]
      3.A.3: mixed_swine
      3.A.4.a: buffalo
      3.A.4.b: camels
      3.A.4.c: deer
      3.A.4.d: goats
      3.A.4.e: horses
      3.A.4.f: mules_asses
      3.A.4.g: [mixed_poultry, poultry]
      3.A.4.h.i: rabbits
      3.A.4.h.ii: reindeer
      3.A.4: mixed_animals
  2006-lime-urea:
    axis: material
    activity: amount
    inputs: {applied: amount, co2_factor: factor}
    rows: {3.G.1: limestone, 3.G.2: dolomite, 3.H: urea}
  own-factors:
    axis: category
    part: part
    activity: activity
    recovered: recovered
  reported:
    axis: category
    part: part
