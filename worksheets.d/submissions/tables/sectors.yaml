# yaml-language-server: $schema=../../../schemas/layout.schema.json
layout: audit-sectors
title: the sectors' emissions by gas
like: audit-table
sheet: audit-gases
tabs: [Table1, Table2(I), Table3, Table4, Table5]
needs: [co2, ch4, n2o]
keys:
  code:
    labels:
      "*Total energy": 1
      "*Total industrial processes*": 2
      "*Total agriculture": 3
      "*Total LULUCF": 4
      "*Total waste": 5
  input:
    labels:
      CO2*: co2
      Net CO2*: co2
      CH4*: ch4
      N2O*: n2o
      HFCs*: hfcs
      PFCs*: pfcs
      Unspecified mix*: mix
      SF6*: sf6
      NF3*: nf3
      NOx*: nox
      CO: co
      NMVOC: nmvoc
      SOx: sox
      SO2: sox
      Total GHG emissions*: co2e
form:
  gwp: AR5
audit:
  adds: [co2, ch4, n2o, hfcs, pfcs, mix, sf6, nf3, nox, co, nmvoc, sox, co2e]
  potentials: {gwp_ch4: CH4, gwp_n2o: N2O, gwp_sf6: SF6, gwp_nf3: NF3}
  equals:
    - with: audit-species
      in_co2e: true
      columns: {hfcs: HFCs, pfcs: PFCs, mix: HFC_PFC_mix}
    - with: audit-species
      columns: {sf6: SF6 * 0.001, nf3: NF3 * 0.001}
  feeds: audit-summary
---
layout: audit-sectors-crf
title: the sectors' emissions by gas
like: audit-sectors
tabs: [Table1s1, Table1s2, Table2(I)s1, Table2(I)s2, Table3s1, Table3s2, Table4, Table5]
keys:
  code:
    labels:
      International bunkers: 1.D.1
      Aviation: 1.D.1.a
      Navigation: 1.D.1.b
      Multilateral operations: 1.D.2
      CO2 emissions from biomass: 1.D.3
      CO2 captured: 1.D.4
      For domestic storage: 1.D.4.a
      For storage in other countries: 1.D.4.b
      Long-term storage*: 5.F.1
      Annual change in total long-term C storage: 5.F.2
      Annual change in total long-term C storage in HWP*: 5.F.3
    skip: [I. Livestock, Option B*, Option C*]
form:
  instead_with: [Table1s1, Table3s1]
  continues: true
  short_codes: true
  gwp: AR4
audit:
  # Drainage and indirect N2O enter the totals of land from tables 4(II) and 4(IV), and have no line here.
  except:
    co2: &land [A. Forest land, B. Cropland, C. Grassland, D. Wetlands]
    ch4: *land
    n2o: ["*Total LULUCF", A. Forest land, B. Cropland, C. Grassland, D. Wetlands]
---
layout: audit-summary
title: the summary in CO2 equivalent
like: audit-table
sheet: audit-summary
tabs: Summary2
header: [GREENHOUSE GAS SOURCE*, CO2 equivalent* (kt)*]
needs: [co2, ch4, n2o, hfcs, pfcs, mix, sf6, nf3, co2e]
keys:
  year:
    from: beside SUMMARY 2*
  code:
    labels:
      Total (net emissions): total
      Total national emissions*: total
      1. Energy: 1
      2. Industrial processes*: 2
      3. Agriculture: 3
      4. Land use*: 4
      5. Waste: 5
      6. Other*: 6
      Indirect N2O: indirect_n2o
      Indirect CO2: indirect_CO2
  input:
    labels:
      CO2*: co2
      CH4*: ch4
      N2O*: n2o
      HFCs*: hfcs
      PFCs*: pfcs
      Unspecified mix*: mix
      SF6*: sf6
      NF3*: nf3
      Total*: co2e
audit:
  adds: [co2, ch4, n2o, hfcs, pfcs, mix, sf6, nf3, co2e]
  except: {co2e: Indirect *}
  equals:
    - with: audit-sectors
      columns:
        co2: co2
        ch4: ch4 * gwp_ch4
        n2o: n2o * gwp_n2o
        hfcs: hfcs
        pfcs: pfcs
        mix: mix
        sf6: sf6 * gwp_sf6
        nf3: nf3 * gwp_nf3
  feeds: audit-summary
  total: {title: the national total, column: co2e, without: [1.D, 5.F, indirect_n2o, indirect_CO2]}
---
layout: audit-summary-crf
title: the summary in CO2 equivalent
like: audit-summary
keys:
  code:
    labels:
      International bunkers: 1.D.1
      Aviation: 1.D.1.a
      Navigation: 1.D.1.b
      Multilateral operations: 1.D.2
      CO2 emissions from biomass: 1.D.3
      CO2 captured: 1.D.4
      Long-term storage*: 5.F.1
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
audit:
  # Indirect N2O from land has no line of its own.
  except: {co2e: [Indirect *, 4. Land use*], n2o: 4. Land use*}
---
layout: audit-national
title: the summary by gas
like: audit-sectors
tabs: Summary1
keys:
  year:
    from: beside SUMMARY 1*
  code:
    labels:
      Total (net emissions): total
      Total national emissions*: total
      1. Energy: 1
      2. Industrial processes*: 2
      3. Agriculture: 3
      4. Land use*: 4
      5. Waste: 5
      6. Other*: 6
      Indirect N2O: indirect_n2o
      Indirect CO2: indirect_CO2
audit:
  feeds: ""
  except: {co2e: Indirect *}
  equals:
    - with: audit-sectors
      columns: {"{column}": "{column}"}
---
layout: audit-national-crf
title: the summary by gas
like: audit-national
tabs: [Summary1.As1, Summary1.As2, Summary1.As3]
keys:
  code:
    labels:
      International bunkers: 1.D.1
      Aviation: 1.D.1.a
      Navigation: 1.D.1.b
      Multilateral operations: 1.D.2
      CO2 emissions from biomass: 1.D.3
      CO2 captured: 1.D.4
      Long-term storage*: 5.F.1
      Sectoral approach: 1.A
    skip: "*Reference approach"
form:
  instead_with: [Table1s1, Table3s1]
  continues: true
  short_codes: true
  gwp: AR4
audit:
  except: {n2o: 4. Land use*}
---
# The totals that stand under Summary 2. Their labels are in the last column but one.
layout: audit-totals
title: the national totals
tabs: Summary2
header: [GREENHOUSE GAS SOURCE*, CO2 equivalent* (kt)*]
decimal: .
keys:
  code:
    from: column NF3*
    labels:
      Total CO2 equivalent emissions without*: total_without_land
      Total CO2 equivalent emissions with*: total
      Total CO2 equivalent emissions, including indirect CO2, without*: total_without_land_indirect
      Total CO2 equivalent emissions, including indirect CO2, with*: total_indirect
    skip: ["*", ""]
  input:
    from: header
    labels: {Total*: co2e}
    skip: "*"
audit:
  gas: CO2e
  equals:
    - with: audit-summary
      columns:
        total!co2e: total!co2e
        total_without_land!co2e: total!co2e - 4!co2e
---
layout: audit-totals-crf
title: the national totals
like: audit-totals
keys:
  code:
    from: column GREENHOUSE GAS SOURCE*
form:
  instead_with: [Table1s1, Table3s1]
audit:
