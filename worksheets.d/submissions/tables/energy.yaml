# yaml-language-server: $schema=../../../schemas/layout.schema.json
layout: audit-reference
title: table 1.A(b)
like: crt
decimal: .
needs: [production, imports, exports, bunkers, stock_change, conversion, carbon_factor, stored, oxidised, co2]
keys:
  year:
    keep: ["*", ""]
  code:
    from: column FUEL TYPES
    labels:
      Liquid fossil totals: 1
      Solid fossil totals: 2
      Gaseous fossil totals: 3
      Total: total
      Biomass total: biomass
    keep: "*"
    # Countries differ on whether it holds peat.
    skip: Other fossil fuels totals
  under:
    from: heading FUEL TYPES
    labels:
      Liquid fossil: 1
      Solid fossil: 2
      Liquid: 1
      Solid: 2
      Gaseous: 3
      Gaseous fossil: 3
      Waste (non-biomass fraction): total
      Other fossil fuels*: total
      Peat: total
      Biomass total: biomass
  fuel:
    labels: {Jet kerosene: jet_kerosene, Residual fuel oil: residual_fuel_oil, Gas/diesel oil: gas_diesel_oil}
  group:
  line:
  unit:
  basis:
  input:
    labels:
      Apparent consumption*: apparent
      Apparent consumption (TJ): energy
      Carbon content*: carbon
      Net carbon emissions*: net_carbon
audit:
  adds: [energy, carbon, stored, net_carbon, co2]
  jumps: {carbon_factor: 10, conversion: 10}
  feeds: audit-reference
  total: {title: the reference approach, column: co2, without: [biomass]}
---
# The tables that repeat the same fuels under each category.
layout: audit-fuels
like: audit-table
keys:
  item:
    from: column GREENHOUSE GAS SOURCE*
    labels:
      Liquid fuels: liquid
      Solid fuels: solid
      Gaseous fuels: gaseous
      Other fossil fuels: other_fossil
      Other fossil fuels (please specify)*: other_fossil
      Peat: peat
      Biomass: biomass
      Gasoline: gasoline
      Aviation gasoline: aviation_gasoline
      Jet kerosene: jet_kerosene
      Diesel oil: diesel
      Gas/diesel oil: diesel
      Residual fuel oil: residual
      Liquefied petroleum gases*: lpg
      Other liquid fuels: other_liquid
      Other liquid * (please specify): other_liquid
    skip: "*"
---
layout: audit-combustion
title: table 1.A(a)
like: audit-fuels
sheet: audit-combustion
tabs: [Table1.A(a)s1, Table1.A(a)s2, Table1.A(a)s3, Table1.A(a)s4]
needs: [activity, co2_factor, ch4_factor, n2o_factor, co2, ch4, n2o]
keys:
  fuel:
    from: column GREENHOUSE GAS SOURCE*
    labels: {Liquid fuels: liquid, Solid fuels: solid, Gaseous fuels: gaseous}
    skip: "*"
  input:
    labels:
      "*Consumption (TJ)": activity
      IMPLIED EMISSION FACTORS CO2*: co2_factor
      IMPLIED EMISSION FACTORS CH4*: ch4_factor
      IMPLIED EMISSION FACTORS N2O*: n2o_factor
      EMISSIONS CO2*: co2
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
      "*captured*": captured
      EMISSIONS CO2 Amount captured: captured
form:
  continues: true
  texts: {basis: "*NCV/GCV*"}
  opens: [Other liquid fuels, Other fossil fuels]
audit:
  two_breakdowns: true
  adds: [activity, co2, ch4, n2o]
  memo: {co2: Biomass}
  jumps: {co2_factor: 10, ch4_factor: 50, n2o_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4, n2o: n2o}
  feeds: audit-summary
  negative: [captured]
---
layout: audit-combustion-crf
title: table 1.A(a)
like: audit-combustion
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
audit:
  # A workbook may lack the rows that the country has added under it.
  except: {"*": g. Other (please specify)}
  negative: []
---
layout: audit-approaches
title: table 1.A(c)
like: audit-table
sheet: audit-approaches
tabs: Table1.A(c)
header: [FUEL TYPES, (PJ)]
needs: [reference_energy, reference_co2, sectoral_energy, sectoral_co2]
keys:
  code:
    from: column FUEL TYPES
  fuel:
    from: column FUEL TYPES
    labels: {Liquid fuels*: liquid, Solid fuels*: solid, Gaseous fuels*: gaseous, Total: total}
    skip: "*"
  input:
    labels:
      REFERENCE APPROACH Apparent energy consumption (PJ): reference_energy
      REFERENCE APPROACH CO2*: reference_co2
      SECTORAL APPROACH* Energy*: sectoral_energy
      SECTORAL APPROACH* CO2*: sectoral_co2
      DIFFERENCE* CO2*: gap
audit:
  equals:
    - with: audit-reference
      by: fuel
      columns: {reference_energy: energy * 0.001, reference_co2: co2}
    - with: audit-combustion
      by: fuel
      columns: {sectoral_energy: activity * 0.001, sectoral_co2: co2}
---
layout: audit-feedstocks
title: table 1.A(d)
like: audit-table
sheet: audit-feedstocks
tabs: Table1.A(d)
header: [FUEL TYPE*, (t C/TJ)]
needs: [carbon, co2]
keys:
  code:
    from: column FUEL TYPE*
  fuel:
    from: column FUEL TYPE*
    labels: {Liquid fossil totals: liquid, Solid fossil totals: solid, Gaseous fossil totals: gaseous}
    skip: "*"
  input:
    labels:
      "*Fuel quantity for NEU*": activity
      "*Carbon emission factor*": carbon_factor
      "*Carbon excluded ((kt) C)": carbon
      "*CO2 excluded ((kt) CO2)": co2
audit:
  equals:
    - with: audit-reference
      by: fuel
      columns: {carbon: stored}
---
# Its factor is that of the CO2 which is reported elsewhere.
layout: audit-feedstocks-crf
title: table 1.A(d)
like: audit-feedstocks
keys:
  input:
    skip: "*Carbon emission factor*"
form:
  instead_with: [Table1s1, Table3s1]
audit:
---
layout: audit-bunkers
title: table 1.D
like: audit-fuels
sheet: audit-combustion
tabs: Table1.D
needs: [activity, co2_factor, co2]
keys:
  code:
    labels:
      "*International aviation*": 1.D.1.a
      "*International navigation*": 1.D.1.b
      "*Multilateral operations": 1.D.2
  fuel:
    from: column GREENHOUSE GAS SOURCE*
    labels: {Jet kerosene: jet_kerosene, Residual fuel oil: residual_fuel_oil, Gas/diesel oil: gas_diesel_oil}
    skip: "*"
  input:
    labels:
      "*Consumption (TJ)": activity
      IMPLIED EMISSION FACTORS CO2*: co2_factor
      IMPLIED EMISSION FACTORS CH4*: ch4_factor
      IMPLIED EMISSION FACTORS N2O*: n2o_factor
      EMISSIONS CO2*: co2
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
audit:
  adds: [activity, co2, ch4, n2o]
  memo: {co2: Biomass}
  jumps: {co2_factor: 10, ch4_factor: 50, n2o_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4, n2o: n2o}
    - with: audit-reference
      by: fuel
      columns: {activity: bunkers * conversion}
---
layout: audit-coal
title: table 1.B.1
like: audit-table
sheet: audit-masses
tabs: Table1.B.1
needs: [activity, ch4_factor, ch4, ch4_recovered]
keys:
  input:
    labels:
      ACTIVITY DATA*: activity (Mt)
      IMPLIED EMISSION FACTORS CH4*: ch4_factor (kg/t)
      IMPLIED EMISSION FACTORS CO2*: co2_factor (kg/t)
      EMISSIONS CH4*: ch4
      EMISSIONS CO2*: co2
      EMISSIONS CH4 Recovery*: ch4_recovered
      RECOVERY/FLARING CH4*: ch4_recovered
      RECOVERY/FLARING CO2*: co2_recovered
audit:
  adds: [co2, ch4]
  # Their activity, where there is one, is a number of mines or a volume of gas.
  except: {"*": ["*Abandoned*", "*Flaring*"]}
  jumps: {ch4_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4}
  feeds: audit-summary
  negative: [ch4_recovered, co2_recovered]
---
layout: audit-coal-crf
title: table 1.B.1
like: audit-coal
form:
  instead_with: [Table1s1, Table3s1]
audit:
  negative: []
---
layout: audit-oil-and-gas
title: table 1.B.2
like: audit-table
sheet: audit-masses
tabs: Table1.B.2
needs: [activity, co2, ch4, co2_recovered]
# Each line has a unit of its own, and its factors are in kg for each of that. It cancels, as tonnes would.
keys:
  input:
    labels:
      ACTIVITY DATA Value: activity (t)
      IMPLIED EMISSION FACTORS CO2*: co2_factor (kg/t)
      IMPLIED EMISSION FACTORS CH4*: ch4_factor (kg/t)
      IMPLIED EMISSION FACTORS N2O*: n2o_factor (kg/t)
      EMISSIONS CO2*: co2
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
      EMISSIONS CO2 Amount captured: co2_recovered
      RECOVERY CO2*: co2_recovered
form:
  texts: {description: "*Description*", unit: ACTIVITY DATA* Unit*}
audit:
  adds: [co2, ch4, n2o]
  jumps: {co2_factor: 50, ch4_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4, n2o: n2o}
  feeds: audit-summary
  negative: [co2_recovered]
---
layout: audit-oil-and-gas-crf
title: table 1.B.2
like: audit-oil-and-gas
form:
  instead_with: [Table1s1, Table3s1]
audit:
  negative: []
---
layout: audit-storage
title: table 1.C
like: audit-table
sheet: audit-masses
tabs: Table1.C
until: Information item*
needs: [activity, co2]
keys:
  input:
    labels:
      ACTIVITY DATA*: activity
      IMPLIED EMISSION FACTOR*: co2_factor (kg/kt)
      EMISSIONS*: co2
audit:
  feeds: audit-summary
  adds: [co2]
  equals:
    - with: audit-sectors
      columns: {co2: co2}
---
layout: audit-storage-crf
title: table 1.C
like: audit-storage
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
  within: 1.C
audit:
