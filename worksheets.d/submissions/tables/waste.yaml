# yaml-language-server: $schema=../../../schemas/layout.schema.json
layout: audit-landfill
title: table 5.A
like: audit-table
sheet: audit-masses
tabs: Table5.A
needs: [activity, ch4_factor, ch4, ch4_flared, ch4_recovered]
keys:
  input:
    labels:
      "*Annual waste*": activity
      IMPLIED EMISSION FACTOR CH4*: ch4_factor
      EMISSIONS CH4*: ch4
      RECOVERY CH4 Flaring*: ch4_flared
      RECOVERY CH4 Energy recovery*: ch4_recovered
audit:
  adds: [ch4]
  equals:
    - with: audit-sectors
      columns: {ch4: ch4}
  feeds: audit-summary
  negative: [ch4_flared, ch4_recovered]
---
# Its implied factor is that of the emissions alone.
layout: audit-landfill-crf
title: table 5.A
like: audit-landfill
needs: [activity, ch4_factor, ch4]
form:
  instead_with: [Table1s1, Table3s1]
audit:
  negative: []
---
layout: audit-composting
title: table 5.B
like: audit-table
sheet: audit-masses
tabs: Table5.B
needs: [activity, ch4_factor, ch4, ch4_flared, ch4_recovered]
keys:
  input:
    labels:
      "*Annual waste*": activity
      IMPLIED EMISSION FACTOR CH4*: ch4_factor (g/kg)
      IMPLIED EMISSION FACTOR N2O*: n2o_factor (g/kg)
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
      "*CH4 Amount of CH4 flared*": ch4_flared
      "*CH4 Amount of CH4 for energy recovery*": ch4_recovered
audit:
  adds: [ch4, n2o]
  # It is not settled whether the factor of the CRT counts them.
  unless: [ch4_flared, ch4_recovered]
  jumps: {ch4_factor: 50, n2o_factor: 50}
  equals:
    - with: audit-sectors
      columns: {ch4: ch4, n2o: n2o}
  feeds: audit-summary
  negative: [ch4_flared, ch4_recovered]
---
layout: audit-composting-crf
title: table 5.B
like: audit-composting
form:
  instead_with: [Table1s1, Table3s1]
audit:
  negative: []
---
layout: audit-incineration
title: table 5.C
like: audit-table
sheet: audit-masses
tabs: Table5.C
needs: [activity, co2_factor, co2]
keys:
  input:
    labels:
      ACTIVITY DATA*: activity
      IMPLIED EMISSION FACTOR CO2*: co2_factor (kg/t)
      IMPLIED EMISSION FACTOR CH4*: ch4_factor (kg/t)
      IMPLIED EMISSION FACTOR N2O*: n2o_factor (kg/t)
      EMISSIONS CO2*: co2
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
audit:
  adds: [ch4, n2o]
  # The CO2 of these totals leaves out what is biogenic.
  except: {co2: ["*Waste incineration", "*Open burning of waste"]}
  jumps: {co2_factor: 25}
  equals:
    - with: audit-sectors
      columns: {ch4: ch4, n2o: n2o}
  feeds: audit-summary
  memo: {co2: [5.C.1.a*, 5.C.2.a*, Biogenic]}
---
layout: audit-wastewater
title: table 5.D
like: audit-table
sheet: audit-masses
tabs: Table5.D
needs: [activity, ch4_factor, ch4, ch4_flared, ch4_recovered]
keys:
  input:
    labels:
      "*Total organic product*": activity
      "*Sludge removed*": other
      IMPLIED EMISSION FACTOR CH4*: ch4_factor
      EMISSIONS CH4*: ch4
      "*CH4 Amount of CH4 flared*": ch4_flared
      "*CH4 Amount of CH4 for energy recovery*": ch4_recovered
audit:
  unless: [other, ch4_flared, ch4_recovered]
  jumps: {ch4_factor: 50}
  equals:
    - with: audit-sectors
      columns: {ch4: ch4}
  feeds: audit-summary
  negative: [ch4_flared, ch4_recovered]
---
layout: audit-wastewater-crf
title: table 5.D
like: audit-wastewater
form:
  instead_with: [Table1s1, Table3s1]
audit:
  negative: []
