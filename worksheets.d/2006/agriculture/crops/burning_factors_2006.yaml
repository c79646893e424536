# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: burning_factors_2006
title: Emission factors for burning savanna and crop residues (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.5
unit: g/kg
keys: [vegetation, gas]
values:
  savanna:
    CO: {value: 65, copies: 2, note: "The table adds ± 20, which may not be a 95% interval."}
    CH4: {value: 2.3, copies: 2, note: "The table adds ± 0.9, which may not be a 95% interval."}
    N2O: {value: 0.21, copies: 2, note: "The table adds ± 0.1, which may not be a 95% interval."}
    NOx: {value: 3.9, copies: 2, note: "The table adds ± 2.4, which may not be a 95% interval."}
  crops:
    CO: {value: 92, copies: 3, note: "The table adds ± 84, which may not be a 95% interval."}
    CH4: {value: 2.7, copies: 3}
    N2O: {value: 0.07, copies: 3}
    NOx: {value: 2.5, copies: 3, note: "The table adds ± 1, which may not be a 95% interval."}
---
table: burning_consumed_2006
title: Dry matter consumed by fire in savanna and crop residues (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.4
note: What actually burns, so no combustion factor applies to it.
unit: t/ha
copies: 1
keys: [vegetation]
values:
  wheat: 4
  maize: 10
  rice: 5.5
  sugarcane: 6.5
  woodland_early:
    value: 2.6
    source: 2019 Refinement to the 2006 IPCC Guidelines, Volume 4, Table 2.4
    note: A class mean.
    doubt: From the 2019 Refinement. We did not see the value of 2006.
  woodland_late:
    value: 4.6
    source: 2019 Refinement to the 2006 IPCC Guidelines, Volume 4, Table 2.4
    note: A class mean.
    doubt: From the 2019 Refinement. We did not see the value of 2006.
  grassland_early:
    value: 2.1
    source: 2019 Refinement to the 2006 IPCC Guidelines, Volume 4, Table 2.4
    note: For tropical and subtropical grassland, the one value that we found in this class.
    doubt: From the 2019 Refinement. We did not see the value of 2006.
  grassland_late:
    value: 10
    source: 2019 Refinement to the 2006 IPCC Guidelines, Volume 4, Table 2.4
    note: A class mean, raised by slashed tropical pasture at 23.7.
    doubt: From the 2019 Refinement. We did not see the value of 2006.
---
table: burning_combustion_2006
title: Combustion factors for savanna and crop residues (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 2.6
unit: fraction
keys: [vegetation]
values:
  wheat: {value: 0.9, copies: 3}
  maize: {value: 0.8, copies: 3}
  rice: {value: 0.8, copies: 3}
  sugarcane: {value: 0.8, copies: 3}
  woodland_early:
    value: 0.4
    copies: 1
    note: A class mean, with a standard deviation of 0.22. The 2019 Refinement has the same.
  woodland_late:
    value: 0.74
    copies: 1
    note: A class mean, with a standard deviation of 0.14. The 2019 Refinement has the same.
  grassland_early: {value: 0.74, copies: 1, note: A class mean. The 2019 Refinement has the same.}
  grassland_late:
    value: 0.77
    copies: 1
    note: A class mean, with a standard deviation of 0.26. The 2019 Refinement has the same.
