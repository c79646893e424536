# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: refrigerant_leak_rates_2006
title: Yearly leakage from refrigeration equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.9
note: A second copy confirms the high end.
unit: "%"
copies: 1
keys: [application]
values:
  domestic: {low: 0.1, high: 0.5}
  stand_alone: {low: 1, high: 15}
  commercial: {low: 10, high: 35}
  transport: {low: 15, high: 50}
  industrial: {low: 7, high: 25}
  chillers: {low: 2, high: 15}
  air_conditioning: {low: 1, high: 10}
  mobile_air_conditioning: {low: 10, high: 20}
---
table: refrigeration_lifetimes_2006
title: Lifetime of refrigeration equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.9
unit: yr
copies: 1
keys: [application]
values:
  domestic: {low: 12, high: 20}
  stand_alone: {low: 10, high: 15}
  commercial: {low: 7, high: 15}
  transport: {low: 6, high: 9}
  industrial: {low: 15, high: 30}
  chillers: {low: 15, high: 30}
  air_conditioning: {low: 10, high: 20}
  mobile_air_conditioning: {low: 9, high: 16}
---
table: refrigerant_shares
title: Composition of refrigerants
source: ASHRAE Standard 34 designation
note: By mass. HCFCs, HFOs and hydrocarbons are not reported, so some blends add up to less than 100.
unit: "%"
keys: [substance, gas]
values:
  HFC23:
    HFC23: {value: 100, uncertainty: 0, source: A pure gas}
  HFC32:
    HFC32: {value: 100, uncertainty: 0, source: A pure gas}
  HFC125:
    HFC125: {value: 100, uncertainty: 0, source: A pure gas}
  HFC134a:
    HFC134a: {value: 100, uncertainty: 0, source: A pure gas}
  HFC143a:
    HFC143a: {value: 100, uncertainty: 0, source: A pure gas}
  HFC152a:
    HFC152a: {value: 100, uncertainty: 0, source: A pure gas}
  HFC227ea:
    HFC227ea: {value: 100, uncertainty: 0, source: A pure gas}
  HFC236fa:
    HFC236fa: {value: 100, uncertainty: 0, source: A pure gas}
  HFC365mfc:
    HFC365mfc: {value: 100, uncertainty: 0, source: A pure gas}
  HFC4310mee:
    HFC4310mee: {value: 100, uncertainty: 0, source: A pure gas}
  CF4:
    CF4: {value: 100, uncertainty: 0, source: A pure gas}
  C2F6:
    C2F6: {value: 100, uncertainty: 0, source: A pure gas}
  C3F8:
    C3F8: {value: 100, uncertainty: 0, source: A pure gas}
  R401A:
    HFC152a: {value: 13, copies: 2, note: The second check is the published warming potential of the blend.}
  R402A:
    HFC125: {value: 60, copies: 2, note: The second check is the published warming potential of the blend.}
  R403B:
    C3F8: {value: 39, copies: 2, note: The second check is the published warming potential of the blend.}
  R404A:
    HFC125: {value: 44, copies: 2}
    HFC143a: {value: 52, copies: 2}
    HFC134a: {value: 4, copies: 2}
  R407A:
    HFC32: {value: 20, copies: 2}
    HFC125: {value: 40, copies: 2}
    HFC134a: {value: 40, copies: 2}
  R407B:
    HFC32: {value: 10, copies: 2}
    HFC125: {value: 70, copies: 2}
    HFC134a: {value: 20, copies: 2}
  R407C:
    HFC32: {value: 23, copies: 2}
    HFC125: {value: 25, copies: 2}
    HFC134a: {value: 52, copies: 2}
  R407F:
    HFC32: {value: 30, copies: 2}
    HFC125: {value: 30, copies: 2}
    HFC134a: {value: 40, copies: 2}
  R408A:
    HFC125: {value: 7, copies: 2, note: The second check is the published warming potential of the blend.}
    HFC143a: {value: 46, copies: 2, note: The second check is the published warming potential of the blend.}
  R410A:
    HFC32: {value: 50, copies: 2}
    HFC125: {value: 50, copies: 2}
  R410B:
    HFC32: {value: 45, copies: 2}
    HFC125: {value: 55, copies: 2}
  R413A:
    C3F8: {value: 9, copies: 2, note: The second check is the published warming potential of the blend.}
    HFC134a: {value: 88, copies: 2, note: The second check is the published warming potential of the blend.}
  R417A:
    HFC125: {value: 46.6, copies: 2}
    HFC134a: {value: 50, copies: 2}
  R422A:
    HFC125: {value: 85.1, copies: 2}
    HFC134a: {value: 11.5, copies: 2}
  R422D:
    HFC125: {value: 65.1, copies: 2}
    HFC134a: {value: 31.5, copies: 2}
  R427A:
    HFC32: {value: 15, copies: 2}
    HFC125: {value: 25, copies: 2}
    HFC143a: {value: 10, copies: 2}
    HFC134a: {value: 50, copies: 2}
  R437A:
    HFC125: {value: 19.5, copies: 1}
    HFC134a: {value: 78.5, copies: 1}
  R438A:
    HFC32: {value: 8.5, copies: 1}
    HFC125: {value: 45, copies: 1}
    HFC134a: {value: 44.2, copies: 1}
  R448A:
    HFC32: {value: 26, copies: 2}
    HFC125: {value: 26, copies: 2}
    HFC134a: {value: 21, copies: 2}
  R449A:
    HFC32: {value: 24.3, copies: 2}
    HFC125: {value: 24.7, copies: 2}
    HFC134a: {value: 25.7, copies: 2}
  R450A:
    HFC134a: {value: 42, copies: 2}
  R452A:
    HFC32: {value: 11, copies: 2}
    HFC125: {value: 59, copies: 2}
  R452B:
    HFC32: {value: 67, copies: 2}
    HFC125: {value: 7, copies: 2}
  R454B:
    HFC32: {value: 68.9, copies: 2}
  R454C:
    HFC32: {value: 21.5, copies: 2}
  R507A:
    HFC125: {value: 50, copies: 2}
    HFC143a: {value: 50, copies: 2}
  R508A:
    HFC23: {value: 39, copies: 2}
    C2F6: {value: 61, copies: 2}
  R508B:
    HFC23: {value: 46, copies: 2}
    C2F6: {value: 54, copies: 2}
  R513A:
    HFC134a: {value: 44, copies: 2}
