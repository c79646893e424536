# yaml-language-server: $schema=../../../schemas/layout.schema.json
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
form:
  texts: {description: "*Description*"}
audit:
  adds: [co2, ch4, n2o]
  unless: [other]
  jumps: {co2_factor: 25, ch4_factor: 50, n2o_factor: 50}
  equals:
    - with: audit-sectors
      columns: {co2: co2, ch4: ch4, n2o: n2o}
  feeds: audit-summary
  negative: [co2_recovered, ch4_recovered, n2o_recovered, other]
---
layout: audit-industry-crf
title: table 2(I).A-H
like: audit-industry
tabs: [Table2(I).A-Hs1, Table2(I).A-Hs2]
form:
  instead_with: [Table1s1, Table3s1]
  continues: true
  short_codes: true
  within: "2"
audit:
  adds: []
  equals: []
  negative: []
---
# Each column is named by the id of its gas. The mixtures are in kt of CO2 equivalent, and the others in tonnes.
layout: audit-species
title: table 2(II)
like: audit-table
tabs: Table2(II)
header: [GREENHOUSE GAS SOURCE*, (t)]
until: Total emissions*
keys:
  code:
    labels:
      "*Total actual emissions*": 2
    skip: ""
  input:
    labels:
      HFC-23*: HFC23
      HFC-32*: HFC32
      HFC-41*: HFC41
      HFC-43-10mee*: HFC4310mee
      HFC-125*: HFC125
      HFC-134*: HFC134
      HFC-134a*: HFC134a
      HFC-143*: HFC143
      HFC-143a*: HFC143a
      HFC-152*: HFC152
      HFC-152a*: HFC152a
      HFC-161*: HFC161
      HFC-227ea*: HFC227ea
      HFC-236cb*: HFC236cb
      HFC-236ea*: HFC236ea
      HFC-236fa*: HFC236fa
      HFC-245ca*: HFC245ca
      HFC-245fa*: HFC245fa
      HFC-365mfc*: HFC365mfc
      CF4*: CF4
      C2F6*: C2F6
      C3F8*: C3F8
      C4F10*: C4F10
      c-C4F8*: cC4F8
      C5F12*: C5F12
      C6F14*: C6F14
      C10F18*: C10F18
      c-C3F6*: cC3F6
      SF6*: SF6
      NF3*: NF3
      Unspecified mix of HFCs*: HFC_mix
      Unspecified mix of PFCs*: PFC_mix
      Unspecified mix of HFCs and PFCs*: HFC_PFC_mix
      Total HFCs*: HFCs
      Total PFCs*: PFCs
audit:
  gas: column
  unit: t
  adds: ["*"]
  feeds: audit-summary
  equals:
    - with: audit-fluorinated
      by_item: true
      # Countries differ on whether these emissions are before or after recovery.
      columns:
        "{column}": >-
          emissions + from_making + from_stocks + from_disposal
          or emissions + from_making + from_stocks + from_disposal + recovered
    - with: audit-species
      in_co2e: true
      columns: {HFCs: HFCs, PFCs: PFCs}
---
layout: audit-species-crf
title: table 2(II)
like: audit-species
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
audit:
---
layout: audit-species-weighed
title: table 2(II), in CO2 equivalent
like: audit-species
until: [Documentation box*, "Note: *"]
keys:
  code:
    labels:
      Total emissions*: 2
form:
  first_line: Total emissions*
audit:
  gas: CO2e
  feeds: ""
  equals:
    - with: audit-species
      in_co2e: true
      columns: {"{column}": "{column}"}
---
layout: audit-species-weighed-crf
title: table 2(II), in CO2 equivalent
like: audit-species-weighed
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
audit:
---
# A line for each gas under each category. The mixtures are left out, since their unit differs from country to country.
layout: audit-fluorinated
title: table 2(II).B-H
like: audit-table
sheet: audit-fluorinated
tabs: [Table2(II).B-Hs1, Table2(II).B-Hs2]
header: [GREENHOUSE GAS SOURCE*, (t)]
keys:
  item:
    from: [column GREENHOUSE GAS SOURCE*, column Gas*]
    labels: {
      HFC-23: HFC23, HFC-32: HFC32, HFC-41: HFC41, HFC-43-10mee: HFC4310mee, HFC-125: HFC125, HFC-134: HFC134,
      HFC-134a: HFC134a, HFC-143: HFC143, HFC-143a: HFC143a, HFC-152: HFC152, HFC-152a: HFC152a, HFC-161: HFC161,
      HFC-227ea: HFC227ea, HFC-236cb: HFC236cb, HFC-236ea: HFC236ea, HFC-236fa: HFC236fa, HFC-245ca: HFC245ca,
      HFC-245fa: HFC245fa, HFC-365mfc: HFC365mfc, CF4: CF4, C2F6: C2F6, C3F8: C3F8, C4F10: C4F10, c-C4F8: cC4F8,
      C5F12: C5F12, C6F14: C6F14, C10F18: C10F18, c-C3F6: cC3F6, SF6: SF6, NF3: NF3,
      # A line with a name of its own has its gas in the next column.
      "* | HFC-23": HFC23, "* | HFC-32": HFC32, "* | HFC-41": HFC41, "* | HFC-43-10mee": HFC4310mee,
      "* | HFC-125": HFC125, "* | HFC-134": HFC134, "* | HFC-134a": HFC134a, "* | HFC-143": HFC143,
      "* | HFC-143a": HFC143a, "* | HFC-152": HFC152, "* | HFC-152a": HFC152a, "* | HFC-161": HFC161,
      "* | HFC-227ea": HFC227ea, "* | HFC-236cb": HFC236cb, "* | HFC-236ea": HFC236ea, "* | HFC-236fa": HFC236fa,
      "* | HFC-245ca": HFC245ca, "* | HFC-245fa": HFC245fa, "* | HFC-365mfc": HFC365mfc, "* | CF4": CF4,
      "* | C2F6": C2F6, "* | C3F8": C3F8, "* | C4F10": C4F10, "* | c-C4F8": cC4F8, "* | C5F12": C5F12,
      "* | C6F14": C6F14, "* | C10F18": C10F18, "* | c-C3F6": cC3F6, "* | SF6": SF6, "* | NF3": NF3
    }
    skip: ["*", ""]
  input:
    labels:
      ACTIVITY DATA* (t): activity
      IMPLIED EMISSION FACTOR* (kg/t): factor
      EMISSIONS* (t): emissions
      "*Filled into new manufactured products*": filled
      "*In operating systems (average annual stocks)*": stocks
      "*Remaining in products at decommissioning*": retired
      "*Product manufacturing factor*": making_factor
      "*Product life factor*": life_factor
      "*Disposal loss factor*": disposal_factor
      "*From manufacturing*": from_making
      "*From stocks*": from_stocks
      "*From disposal*": from_disposal
      "*Recovery*": recovered
audit:
  gas: line
  unit: t
  feeds: audit-summary
  # Countries differ on whether these factors count what is recovered.
  unless: {emissions: [recovered], from_disposal: [recovered]}
  negative: [recovered]
---
layout: audit-fluorinated-crf
title: table 2(II).B-H
like: audit-fluorinated
tabs: [Table2(II)B-Hs1, Table2(II)B-Hs2]
form:
  instead_with: [Table1s1, Table3s1]
  short_codes: true
  within: "2"
audit:
  negative: []
