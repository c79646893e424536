# yaml-language-server: $schema=../../schemas/layout.schema.json
layout: audit-industry
title: table 2(I).A-H
like: audit-table
sheet: audit-masses
tabs: Table2(I).A-H
needs: [activity, co2_factor, co2, co2_recovered]
keys:
  input:
    labels:
      ACTIVITY DATA* (kt): activity
      IMPLIED EMISSION FACTORS CO2*: co2_factor
      IMPLIED EMISSION FACTORS CH4*: ch4_factor
      IMPLIED EMISSION FACTORS N2O*: n2o_factor
      EMISSIONS CO2*: co2
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
      EMISSIONS CO2 Recovery*: co2_recovered
      EMISSIONS CH4 Recovery*: ch4_recovered
      EMISSIONS N2O Recovery*: n2o_recovered
      RECOVERY/CAPTURE CO2 fossil*: co2_recovered
      RECOVERY/CAPTURE CO2 biogenic*: other
      RECOVERY/CAPTURE CH4*: ch4_recovered
      RECOVERY/CAPTURE N2O*: n2o_recovered
audit:
  adds: [co2, ch4, n2o]
  unless: [other]
  jumps: {co2_factor: 25, ch4_factor: 50, n2o_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4, n2o: n2o}
---
layout: audit-industry-crf
title: table 2(I).A-H
like: audit-industry
tabs: [Table2(I).A-Hs1, Table2(I).A-Hs2]
audit:
  instead_with: [Table1s1, Table3s1]
  adds: []
  equals: []
