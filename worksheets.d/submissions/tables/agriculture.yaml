# yaml-language-server: $schema=../../../schemas/layout.schema.json
layout: audit-methane-of-livestock
title: table 3.A and 3.B(a)
like: audit-table
sheet: audit-livestock
tabs: [Table3.A, Table3.B(a)]
needs: [animals, ch4_factor, ch4]
keys:
  input:
    labels:
      "*Population size*": animals
      IMPLIED EMISSION FACTORS CH4*: ch4_factor
      EMISSIONS CH4*: ch4
audit:
  adds: [ch4]
  jumps: {ch4_factor: 25}
  equals:
    - with: audit-sectors
      columns: {ch4: ch4}
  feeds: audit-summary
---
layout: audit-methane-of-livestock-crf
title: table 3.A and 3.B(a)
like: audit-methane-of-livestock
tabs: [Table3.As1, Table3.B(a)s1]
keys:
  code:
    skip: [Option B*, Option C*]
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
  within: {Table3.As1: 3.A, Table3.B(a)s1: 3.B}
audit:
---
layout: audit-manure
title: table 3.B(b)
like: audit-table
sheet: audit-livestock
tabs: Table3.B(b)
until: [Total N handled*, Documentation box*]
needs: [animals, n2o_factor, n2o]
keys:
  input:
    labels:
      "*Population size*": animals
      IMPLIED EMISSION FACTORS* Direct*: n2o_factor
      EMISSIONS N2O Direct*: n2o
audit:
  jumps: {n2o_factor: 50}
  feeds: audit-summary
  adds: [n2o]
  equals:
    - with: audit-sectors
      columns: {n2o: n2o}
---
layout: audit-manure-crf
title: table 3.B(b)
like: audit-manure
keys:
  code:
    skip: [Option B*, Option C*]
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
  within: 3.B
audit:
---
layout: audit-rice
title: table 3.C
like: audit-table
sheet: audit-soils
tabs: Table3.C
until: [Upland rice*, Documentation box*]
needs: [area, ch4_factor, ch4]
keys:
  input:
    labels:
      "*Harvested area*": area
      IMPLIED EMISSION FACTOR*: ch4_factor
      EMISSIONS CH4*: ch4
audit:
  jumps: {ch4_factor: 25}
  feeds: audit-summary
  adds: [ch4]
---
layout: audit-soils
title: table 3.D
like: audit-table
sheet: audit-soils
tabs: Table3.D
needs: [nitrogen, n2o_factor, n2o]
keys:
  input:
    labels:
      ACTIVITY DATA* Value t N/y*: nitrogen
      ACTIVITY DATA* Value kg N/y*: nitrogen (kg)
      IMPLIED EMISSION FACTOR*: n2o_factor
      EMISSIONS N2O*: n2o
form:
  texts: {description: ACTIVITY DATA* Description}
audit:
  adds: [n2o]
  # Its activity is an area.
  except: {n2o: "*organic soils*"}
  jumps: {n2o_factor: 25}
  equals:
    - with: audit-sectors
      columns: {n2o: n2o}
  feeds: audit-summary
---
layout: audit-soils-crf
title: table 3.D
like: audit-soils
keys:
  code:
    labels:
      a. Direct*: 3.D.1
      1. Inorganic*: 3.D.1.a
      2. Organic*: 3.D.1.b
      a. Animal manure*: 3.D.1.b.i
      b. Sewage sludge*: 3.D.1.b.ii
      c. Other organic*: 3.D.1.b.iii
      3. Urine*: 3.D.1.c
      4. Crop residues*: 3.D.1.d
      5. Mineralization*: 3.D.1.e
      6. Cultivation*: 3.D.1.f
      7. Other*: 3.D.1.g
      b. Indirect*: 3.D.2
      1. Atmospheric*: 3.D.2.a
      2. Nitrogen leaching*: 3.D.2.b
form:
  instead_with: [Table1s1, Table3s1]
audit:
---
layout: audit-burning
title: table 3.E and 3.F
like: audit-table
sheet: audit-masses
tabs: [Table3.E, Table3.F]
needs: [activity, ch4_factor, ch4]
keys:
  input:
    labels:
      "*biomass burned*": activity
      IMPLIED EMISSION FACTORS CH4*: ch4_factor (kg/t)
      IMPLIED EMISSION FACTORS N2O*: n2o_factor (kg/t)
      EMISSIONS CH4*: ch4
      EMISSIONS N2O*: n2o
audit:
  adds: [ch4, n2o]
  jumps: {ch4_factor: 25, n2o_factor: 25}
  feeds: audit-summary
---
layout: audit-liming
title: table 3.G-J
like: audit-table
sheet: audit-soils
tabs: Table3.G-J
needs: [applied, co2_factor, co2]
keys:
  input:
    labels:
      ACTIVITY DATA*: applied
      IMPLIED EMISSION FACTOR*: co2_factor
      EMISSIONS CO2*: co2
audit:
  adds: [co2]
  jumps: {co2_factor: 10}
  equals:
    - with: audit-sectors
      columns: {co2: co2}
  feeds: audit-summary
---
layout: audit-liming-crf
title: table 3.G-I
like: audit-liming
tabs: Table3.G-I
keys:
  code:
    labels:
      Limestone*: 3.G.1
      Dolomite*: 3.G.2
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
  within: "3"
audit:
