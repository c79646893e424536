# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: electronics_factors_2006
title: Emission factors for electronics (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 6.2
note: The factors of a product are valid only as a whole set.
unit: kg/m2
keys: [product, gas]
values:
  semiconductors:
    CF4: 0.9
    C2F6: 1
    HFC23: 0.04
    C3F8: 0.05
    NF3: 0.04
    SF6: 0.2
  displays:
    CF4: {value: 0.0005, note: Printed in g/m2.}
    NF3: {value: 0.0009, note: Printed in g/m2.}
    SF6: {value: 0.004, note: Printed in g/m2.}
  photovoltaics:
    CF4: {value: 0.005, note: Printed in g/m2.}
    C2F6: {value: 0.0002, note: Printed in g/m2.}
  heat_transfer:
    C6F14: 0.3
---
table: electronics_utilisation_2006
title: Share of the capacity of electronics plants that is used (2006)
source: 2006 IPCC Guidelines, Volume 3, section 6.2.3
unit: fraction
keys: [product]
values:
  semiconductors: 0.8
  heat_transfer: 0.8
  displays: 0.8
  photovoltaics: 0.86
---
table: electronics_using_2006
title: Share of electronics plants that use fluorinated gases (2006)
source: 2006 IPCC Guidelines, Volume 3, section 6.2.3
unit: fraction
keys: [product]
values:
  photovoltaics: 0.5
