# yaml-language-server: $schema=../../../schemas/layout.schema.json
layout: audit-land
title: table 4.A to 4.F
like: audit-table
sheet: audit-land
tabs: [Table4.A, Table4.B, Table4.C, Table4.D, Table4.E, Table4.F]
header: [GREENHOUSE GAS SOURCE*, (kt C)]
needs: [area, gains, losses, living, dead, mineral, organic, co2]
keys:
  code:
    from: column *Land-use category
  input:
    labels:
      "*Total area*": area
      "*Area of mineral soil*": mineral_area
      "*Area of organic soil*": organic_area
      "*living biomass Gains*": gains
      "*living biomass Losses*": losses
      "*living biomass Net change*": living
      "*change in dead wood": dead
      "*change in dead organic matter": dead
      "*change in litter": litter
      "*change in soils Mineral soils": mineral
      "*change in soils Organic soils": organic
      NET CO2 EMISSIONS*: co2
      "*NET CO2 EMISSIONS/REMOVALS* (kt CO2)": co2
      CARBON STOCK CHANGES* soils* Mineral soils: mineral
      CARBON STOCK CHANGES* soils* Organic soils: organic
audit:
  adds: [area, co2]
---
layout: audit-land-crf
title: table 4.A to 4.F
like: audit-land
form:
  instead_with: [Table1s1, Table3s1]
audit:
  adds: []
