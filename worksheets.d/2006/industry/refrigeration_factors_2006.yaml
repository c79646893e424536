# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: refrigerant_leak_rates_2006
title: Yearly leakage from refrigeration equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.9
note: The low ends are for developed countries, and the high ends for developing ones (page 7.51).
unit: "%"
keys: [application, economy]
values:
  unspecified: {any: {value: 15, source: "2006 IPCC Guidelines, Volume 3, page 7.45"}}
  domestic:
    developed: {value: 0.1, low: 0.1, high: 0.5}
    developing: {value: 0.5, low: 0.1, high: 0.5}
    any: {low: 0.1, high: 0.5}
  stand_alone:
    developed: {value: 1, low: 1, high: 15}
    developing: {value: 15, low: 1, high: 15}
    any: {low: 1, high: 15}
  commercial:
    developed: {value: 10, low: 10, high: 35}
    developing: {value: 35, low: 10, high: 35}
    any: {low: 10, high: 35}
  transport:
    developed: {value: 15, low: 15, high: 50}
    developing: {value: 50, low: 15, high: 50}
    any: {low: 15, high: 50}
  industrial:
    developed: {value: 7, low: 7, high: 25}
    developing: {value: 25, low: 7, high: 25}
    any: {low: 7, high: 25}
  chillers:
    developed: {value: 2, low: 2, high: 15}
    developing: {value: 15, low: 2, high: 15}
    any: {low: 2, high: 15}
  air_conditioning:
    developed: {value: 1, low: 1, high: 10}
    developing: {value: 10, low: 1, high: 10}
    any: {low: 1, high: 10}
  mobile_air_conditioning:
    developed: {value: 10, low: 10, high: 20}
    developing: {value: 20, low: 10, high: 20}
    any: {low: 10, high: 20}
---
table: refrigeration_lifetimes_2006
title: Lifetime of refrigeration equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.9
note: The low ends are for developed countries, and the high ends for developing ones (page 7.51).
unit: yr
keys: [application, economy]
values:
  unspecified: {any: {value: 15, source: "2006 IPCC Guidelines, Volume 3, page 7.45"}}
  domestic:
    developed: {value: 12, low: 12, high: 20}
    developing: {value: 20, low: 12, high: 20}
    any: {low: 12, high: 20}
  stand_alone:
    developed: {value: 10, low: 10, high: 15}
    developing: {value: 15, low: 10, high: 15}
    any: {low: 10, high: 15}
  commercial:
    developed: {value: 7, low: 7, high: 15}
    developing: {value: 15, low: 7, high: 15}
    any: {low: 7, high: 15}
  transport:
    developed: {value: 6, low: 6, high: 9}
    developing: {value: 9, low: 6, high: 9}
    any: {low: 6, high: 9}
  industrial:
    developed: {value: 15, low: 15, high: 30}
    developing: {value: 30, low: 15, high: 30}
    any: {low: 15, high: 30}
  chillers:
    developed: {value: 15, low: 15, high: 30}
    developing: {value: 30, low: 15, high: 30}
    any: {low: 15, high: 30}
  air_conditioning:
    developed: {value: 10, low: 10, high: 20}
    developing: {value: 20, low: 10, high: 20}
    any: {low: 10, high: 20}
  mobile_air_conditioning:
    developed: {value: 9, low: 9, high: 16}
    developing: {value: 16, low: 9, high: 16}
    any: {low: 9, high: 16}
---
table: refrigerant_shares
title: Composition of refrigerants
source: 2006 IPCC Guidelines, Volume 3, Table 7.8
note: By mass. HCFCs, HFOs and hydrocarbons are not reported, so some blends add up to less than 100.
unit: "%"
uncertainty: 0
keys: [substance, gas]
values:
  HFC23:
    HFC23: {value: 100, source: A pure gas}
  HFC32:
    HFC32: {value: 100, source: A pure gas}
  HFC125:
    HFC125: {value: 100, source: A pure gas}
  HFC134a:
    HFC134a: {value: 100, source: A pure gas}
  HFC143a:
    HFC143a: {value: 100, source: A pure gas}
  HFC152a:
    HFC152a: {value: 100, source: A pure gas}
  HFC227ea:
    HFC227ea: {value: 100, source: A pure gas}
  HFC236fa:
    HFC236fa: {value: 100, source: A pure gas}
  HFC365mfc:
    HFC365mfc: {value: 100, source: A pure gas}
  HFC4310mee:
    HFC4310mee: {value: 100, source: A pure gas}
  CF4:
    CF4: {value: 100, source: A pure gas}
  C2F6:
    C2F6: {value: 100, source: A pure gas}
  C3F8:
    C3F8: {value: 100, source: A pure gas}
  R401A:
    HFC152a: 13
  R401B:
    HFC152a: 11
  R401C:
    HFC152a: 15
  R402A:
    HFC125: 60
  R402B:
    HFC125: 38
  R403A:
    C3F8: 20
  R403B:
    C3F8: 39
  R404A:
    HFC125: 44
    HFC143a: 52
    HFC134a: 4
  R405A:
    HFC152a: 7
    cC4F8: 42.5
  R407A:
    HFC32: 20
    HFC125: 40
    HFC134a: 40
  R407B:
    HFC32: 10
    HFC125: 70
    HFC134a: 20
  R407C:
    HFC32: 23
    HFC125: 25
    HFC134a: 52
  R407D:
    HFC32: 15
    HFC125: 15
    HFC134a: 70
  R407E:
    HFC32: 25
    HFC125: 15
    HFC134a: 60
  R407F:
    HFC32: {value: 30, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 30, source: ASHRAE Standard 34 designation, copies: 2}
    HFC134a: {value: 40, source: ASHRAE Standard 34 designation, copies: 2}
  R408A:
    HFC125: 7
    HFC143a: 46
  R410A:
    HFC32: 50
    HFC125: 50
  R410B:
    HFC32: 45
    HFC125: 55
  R411A:
    HFC152a: 11
  R411B:
    HFC152a: 3
  R411C:
    HFC152a: 1.5
  R412A:
    C3F8: 5
  R413A:
    C3F8: 9
    HFC134a: 88
  R415A:
    HFC152a: 18
  R415B:
    HFC152a: 75
  R416A:
    HFC134a: 59
  R417A:
    HFC125: 46.6
    HFC134a: 50
  R418A:
    HFC152a: 2.5
  R419A:
    HFC125: 77
    HFC134a: 19
  R420A:
    HFC134a: 88
  R421A:
    HFC125: 58
    HFC134a: 42
  R421B:
    HFC125: 85
    HFC134a: 15
  R422A:
    HFC125: 85.1
    HFC134a: 11.5
  R422B:
    HFC125: 55
    HFC134a: 42
  R422C:
    HFC125: 82
    HFC134a: 15
  R422D:
    HFC125: {value: 65.1, source: ASHRAE Standard 34 designation, copies: 2}
    HFC134a: {value: 31.5, source: ASHRAE Standard 34 designation, copies: 2}
  R427A:
    HFC32: {value: 15, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 25, source: ASHRAE Standard 34 designation, copies: 2}
    HFC143a: {value: 10, source: ASHRAE Standard 34 designation, copies: 2}
    HFC134a: {value: 50, source: ASHRAE Standard 34 designation, copies: 2}
  R437A:
    HFC125: {value: 19.5, source: ASHRAE Standard 34 designation, copies: 1}
    HFC134a: {value: 78.5, source: ASHRAE Standard 34 designation, copies: 1}
  R438A:
    HFC32: {value: 8.5, source: ASHRAE Standard 34 designation, copies: 1}
    HFC125: {value: 45, source: ASHRAE Standard 34 designation, copies: 1}
    HFC134a: {value: 44.2, source: ASHRAE Standard 34 designation, copies: 1}
  R448A:
    HFC32: {value: 26, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 26, source: ASHRAE Standard 34 designation, copies: 2}
    HFC134a: {value: 21, source: ASHRAE Standard 34 designation, copies: 2}
  R449A:
    HFC32: {value: 24.3, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 24.7, source: ASHRAE Standard 34 designation, copies: 2}
    HFC134a: {value: 25.7, source: ASHRAE Standard 34 designation, copies: 2}
  R450A:
    HFC134a: {value: 42, source: ASHRAE Standard 34 designation, copies: 2}
  R452A:
    HFC32: {value: 11, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 59, source: ASHRAE Standard 34 designation, copies: 2}
  R452B:
    HFC32: {value: 67, source: ASHRAE Standard 34 designation, copies: 2}
    HFC125: {value: 7, source: ASHRAE Standard 34 designation, copies: 2}
  R454B:
    HFC32: {value: 68.9, source: ASHRAE Standard 34 designation, copies: 2}
  R454C:
    HFC32: {value: 21.5, source: ASHRAE Standard 34 designation, copies: 2}
  R500:
    HFC152a: 26.2
  R503:
    HFC23: 40.1
  R504:
    HFC32: 48.2
  R507A:
    HFC125: 50
    HFC143a: 50
  R508A:
    HFC23: 39
    C2F6: 61
  R508B:
    HFC23: 46
    C2F6: 54
  R509A:
    C3F8: 56
  R513A:
    HFC134a: {value: 44, source: ASHRAE Standard 34 designation, copies: 2}
