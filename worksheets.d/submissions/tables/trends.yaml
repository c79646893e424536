# yaml-language-server: $schema=../../../schemas/layout.schema.json
# Table 10. It has no sheet: each column is named by its header, which starts with a year.
layout: audit-trend
like: audit-table
header: [GREENHOUSE GAS *, "*kt*"]
until: [Documentation box*, "Note: *"]
keys:
  input:
    keep: ["19*", "20*", Base year*]
---
# The memo items of the CRF have no codes.
layout: audit-trend-categories
like: audit-trend
keys:
  code:
    labels:
      Total (net emissions): total
      1. Energy: 1
      2. Industrial processes*: 2
      3. Agriculture: 3
      4. Land use*: 4
      5. Waste: 5
      6. Other*: 6
      Indirect N2O: indirect_n2o
      Indirect CO2: indirect_CO2
      Total * emissions without*: total_without_land
      Total * emissions with*: total
      Total * emissions, including indirect CO2, without*: total_without_land_indirect
      Total * emissions, including indirect CO2, with*: total_indirect
      International bunkers: 1.D.1
      Aviation: 1.D.1.a
      Navigation: 1.D.1.b
      Multilateral operations: 1.D.2
      CO2 emissions from biomass: 1.D.3
      CO2 captured: 1.D.4
      Long-term storage*: 5.F.1
---
layout: audit-trend-total
title: the trend of all gases
like: audit-trend-categories
tabs: Table10s1
audit:
  gas: CO2e
  adds: ["*"]
  equals:
    - with: audit-summary
      columns:
        "{year}": co2e
    - with: audit-trend-total
      columns:
        "total!{column}": 1!{column} + 2!{column} + 3!{column} + 4!{column} + 5!{column} + 6!{column}
        "total_without_land!{column}": total!{column} - 4!{column}
---
layout: audit-trend-co2
title: the trend of CO2
like: audit-trend-categories
tabs: Table10s2
audit:
  gas: CO2
  adds: ["*"]
  equals:
    - with: audit-national
      columns:
        "{year}": co2
    - with: audit-trend-co2
      columns:
        "total!{column}": 1!{column} + 2!{column} + 3!{column} + 4!{column} + 5!{column} + 6!{column}
        "total_without_land!{column}": total!{column} - 4!{column}
---
layout: audit-trend-ch4
title: the trend of CH4
like: audit-trend-categories
tabs: Table10s3
audit:
  gas: CH4
  adds: ["*"]
  equals:
    - with: audit-national
      columns:
        "{year}": ch4
    - with: audit-trend-ch4
      columns:
        "total!{column}": 1!{column} + 2!{column} + 3!{column} + 4!{column} + 5!{column} + 6!{column}
        "total_without_land!{column}": total!{column} - 4!{column}
---
layout: audit-trend-n2o
title: the trend of N2O
like: audit-trend-categories
tabs: Table10s4
audit:
  gas: N2O
  adds: ["*"]
  equals:
    - with: audit-national
      columns:
        "{year}": n2o
    - with: audit-trend-n2o
      columns:
        "total!{column}": 1!{column} + 2!{column} + 3!{column} + 4!{column} + 5!{column} + 6!{column}
        "total_without_land!{column}": total!{column} - 4!{column}
---
layout: audit-trend-total-crf
title: the trend of all gases
like: audit-trend-total
form: {instead_with: [Table1s1, Table3s1], short_codes: true}
audit:
  # Drainage and indirect N2O have no line of their own.
  except: {"*": 4. Land use*}
---
layout: audit-trend-co2-crf
title: the trend of CO2
like: audit-trend-co2
form: {instead_with: [Table1s1, Table3s1], short_codes: true}
audit:
---
layout: audit-trend-ch4-crf
title: the trend of CH4
like: audit-trend-ch4
form: {instead_with: [Table1s1, Table3s1], short_codes: true}
audit:
---
layout: audit-trend-n2o-crf
title: the trend of N2O
like: audit-trend-n2o
form: {instead_with: [Table1s1, Table3s1], short_codes: true}
audit:
  # Drainage and indirect N2O have no line of their own.
  except: {"*": 4. Land use*}
---
layout: audit-trend-species
title: the trend of the fluorinated gases
like: audit-trend
tabs: Table10s5
keys:
  code:
    labels: {
      HFC-23: HFC23, HFC-32: HFC32, HFC-41: HFC41, HFC-43-10mee: HFC4310mee, HFC-125: HFC125, HFC-134: HFC134,
      HFC-134a: HFC134a, HFC-143: HFC143, HFC-143a: HFC143a, HFC-152: HFC152, HFC-152a: HFC152a, HFC-161: HFC161,
      HFC-227ea: HFC227ea, HFC-236cb: HFC236cb, HFC-236ea: HFC236ea, HFC-236fa: HFC236fa, HFC-245ca: HFC245ca,
      HFC-245fa: HFC245fa, HFC-365mfc: HFC365mfc, CF4: CF4, C2F6: C2F6, C3F8: C3F8, C4F10: C4F10, c-C4F8: cC4F8,
      C5F12: C5F12, C6F14: C6F14, C10F18: C10F18, c-C3F6: cC3F6, SF6: SF6, NF3: NF3,
      Emissions of HFCs*: HFCs, Emissions of PFCs*: PFCs, Emissions of HFCs and PFCs*: HFCs_and_PFCs,
      Unspecified mix of HFCs*: HFC_mix, Unspecified mix of PFCs*: PFC_mix,
      Unspecified mix of HFCs and PFCs*: HFC_PFC_mix, Emissions of SF6*: SF6.CO2e, Emissions of NF3*: NF3.CO2e
    }
audit:
  gas: line
  equals:
    - with: audit-species
      in_co2e: true
      columns: {"{year}": "2!{line}"}
    - with: audit-trend-species
      in_co2e: true
      columns:
        "SF6.CO2e!{column}": "SF6!{column}"
        "NF3.CO2e!{column}": "NF3!{column}"
    - with: audit-trend-species
      columns: {"HFCs_and_PFCs!{column}": "HFCs!{column} + PFCs!{column} + HFC_PFC_mix!{column}"}
---
layout: audit-trend-summary
title: the trend by gas and by sector
like: audit-trend
tabs: Table10s6
keys:
  code:
    from: column GREENHOUSE GAS*
    labels:
      CO2 emissions without*: CO2.without_land
      CO2 emissions with*: CO2
      CH4 emissions without*: CH4.without_land
      CH4 emissions with*: CH4
      N2O emissions without*: N2O.without_land
      N2O emissions with*: N2O
      HFCs: HFCs
      PFCs: PFCs
      Unspecified mix*: HFC_PFC_mix
      SF6: SF6
      NF3: NF3
      Total (without LULUCF): total_without_land
      Total (with LULUCF): total
      Total (including LULUCF): total
      Total (without LULUCF, with indirect): total_without_land_indirect
      Total (with LULUCF, with indirect): total_indirect
      1. Energy: 1
      2. Industrial processes*: 2
      3. Agriculture: 3
      4. Land use*: 4
      5. Waste: 5
      6. Other*: 6
    # The header of the second half.
    skip: [GREENHOUSE GAS*, ""]
audit:
  gas: CO2e
  equals:
    - with: audit-trend-total
      columns: {"{column}": "{column}"}
    - with: audit-trend-summary
      columns:
        "total!{column}": >-
          CO2!{column} + CH4!{column} + N2O!{column} + HFCs!{column} + PFCs!{column} + HFC_PFC_mix!{column}
          + SF6!{column} + NF3!{column}
    - with: audit-trend-co2
      in_co2e: true
      columns:
        "CO2!{column}": total!{column}
        "CO2.without_land!{column}": total_without_land!{column}
    - with: audit-trend-ch4
      in_co2e: true
      columns:
        "CH4!{column}": total!{column}
        "CH4.without_land!{column}": total_without_land!{column}
    - with: audit-trend-n2o
      in_co2e: true
      columns:
        "N2O!{column}": total!{column}
        "N2O.without_land!{column}": total_without_land!{column}
    - with: audit-trend-species
      in_co2e: true
      columns:
        "HFCs!{column}": HFCs!{column}
        "PFCs!{column}": PFCs!{column}
        "HFC_PFC_mix!{column}": HFC_PFC_mix!{column}
        "SF6!{column}": SF6.CO2e!{column}
        "NF3!{column}": NF3.CO2e!{column}
