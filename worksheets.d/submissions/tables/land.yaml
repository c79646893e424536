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
      IMPLIED CARBON* living biomass per area* Gains*: gains_factor
      IMPLIED CARBON* living biomass per area* Losses*: losses_factor
      IMPLIED CARBON* living biomass per area* Net change*: living_factor
      IMPLIED CARBON* change in dead * per area*: dead_factor
      IMPLIED CARBON* change in litter per area*: litter_factor
      IMPLIED CARBON* change in soils per area* Mineral soils*: mineral_factor
      IMPLIED CARBON* change in soils per area* Organic soils*: organic_factor
form:
  texts: {subdivision: "*Subdivision*"}
audit:
  adds: [area, mineral_area, organic_area, gains, losses, living, dead, litter, mineral, organic, co2]
  positive: [gains]
  negative: [losses]
  feeds: audit-summary
  # A country may give unmanaged land in the matrix alone.
  equals:
    - with: audit-matrix
      columns:
        4.A!area: total!forest or total!forest + total!wild_forest
        4.B!area: total!cropland
        4.C!area: total!grassland or total!grassland + total!wild_grassland
        4.D!area: total!wetlands or total!wetlands + total!wild_wetlands
        4.E!area: total!settlements
        4.F!area: total!other_land
---
layout: audit-land-crf
title: table 4.A to 4.F
like: audit-land
form:
  instead_with: [Table1s1, Table3s1]
audit:
  adds: []
---
# A line is the use of the year before, and a column that of this year.
layout: audit-matrix
title: table 4.1
sheet: audit-matrix
tabs: Table4.1
header: ["TO:", (kha)]
until: [Documentation box*, "Note: *"]
decimal: .
needs: [forest, cropland, grassland, wetlands, settlements, other_land, initial]
keys:
  code:
    from: "column TO*FROM*"
    labels:
      Forest land (managed): forest
      Forest land (unmanaged): wild_forest
      Cropland: cropland
      Grassland (managed): grassland
      Grassland (unmanaged): wild_grassland
      Wetlands (managed): wetlands
      Wetlands (unmanaged): wild_wetlands
      Settlements: settlements
      Other land: other_land
      Total unmanaged land: wild_land
      Final area: total
      Net change: change
    keep: "*"
  input:
    from: header
    labels:
      Forest land (managed)*: forest
      Forest land (unmanaged)*: wild_forest
      Cropland*: cropland
      Grassland (managed)*: grassland
      Grassland (unmanaged)*: wild_grassland
      Wetlands (managed)*: wetlands
      Wetlands (unmanaged)*: wild_wetlands
      Settlements*: settlements
      Other land*: other_land
      Total unmanaged land*: wild_land
      Initial area*: initial
    skip: "*"
audit:
  equals:
    - with: audit-matrix
      columns:
        "total!{column}": >-
          forest!{column} + wild_forest!{column} + cropland!{column} + grassland!{column} + wild_grassland!{column}
          + wetlands!{column} + wild_wetlands!{column} + settlements!{column} + other_land!{column} + wild_land!{column}
        change!forest: total!forest - forest!initial
        change!wild_forest: total!wild_forest - wild_forest!initial
        change!cropland: total!cropland - cropland!initial
        change!grassland: total!grassland - grassland!initial
        change!wild_grassland: total!wild_grassland - wild_grassland!initial
        change!wetlands: total!wetlands - wetlands!initial
        change!wild_wetlands: total!wild_wetlands - wild_wetlands!initial
        change!settlements: total!settlements - settlements!initial
        change!other_land: total!other_land - other_land!initial
        change!wild_land: total!wild_land - wild_land!initial
---
# Of the approaches on this tab, the first. A workbook of the reporting tool has only the one that is in use.
layout: audit-wood
title: table 4.G
like: audit-table
tabs: Table4.Gs1
header: [GREENHOUSE GAS SOURCE*, (kt C)]
until: [APPROACH *, 4.G(I)*, Information item*, Documentation box*]
keys:
  input:
    labels:
      Net emissions*: co2
form:
