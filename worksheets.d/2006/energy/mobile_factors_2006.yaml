# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: mobile_factors_2006
title: CH4 and N2O emission factors for mobile combustion (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.3.1
unit: kg/TJ
keys: [sector, fuel, technology, gas]
values:
  road:
    gasoline:
      uncontrolled:
        CH4: {value: 33, low: 9.6, high: 110, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
        N2O: {value: 3.2, low: 0.96, high: 11, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
      oxidation_catalyst:
        CH4: {value: 25, low: 7.5, high: 86, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
        N2O: {value: 8, low: 2.6, high: 24, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
      low_mileage:
        CH4:
          value: 3.8
          low: 1.1
          high: 13
          source: 2006 IPCC Guidelines, Volume 2, Table 3.2.2
          note: For light vehicles built since 1995.
        N2O:
          value: 5.7
          low: 1.9
          high: 17
          source: 2006 IPCC Guidelines, Volume 2, Table 3.2.2
          note: For light vehicles built since 1995.
    gas_diesel_oil:
      any:
        CH4: {value: 3.9, low: 1.6, high: 9.5, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
        N2O: {value: 3.9, low: 1.3, high: 12, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
    natural_gas:
      any:
        CH4: {value: 92, low: 50, high: 1540, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
        N2O: {value: 3, low: 1, high: 77, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
    lpg:
      any:
        CH4: {value: 62, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
        N2O: {value: 0.2, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2"}
  agriculture_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, low: 1.67, high: 10.4}
        N2O: {value: 28.6, low: 14.3, high: 85.8}
    gasoline:
      four_stroke:
        CH4: {value: 80, low: 32, high: 200}
        N2O: {value: 2, low: 1, high: 6}
      two_stroke:
        CH4: {value: 140, low: 56, high: 350}
        N2O: {value: 0.4, low: 0.2, high: 1.2}
  forestry_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, low: 1.67, high: 10.4}
        N2O: {value: 28.6, low: 14.3, high: 85.8}
    gasoline:
      two_stroke:
        CH4: {value: 170, low: 68, high: 425}
        N2O: {value: 0.4, low: 0.2, high: 1.2}
  industry_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, low: 1.67, high: 10.4}
        N2O: {value: 28.6, low: 14.3, high: 85.8}
    gasoline:
      four_stroke:
        CH4: {value: 50, low: 20, high: 125}
        N2O: {value: 2, low: 1, high: 6}
      two_stroke:
        CH4: {value: 130, low: 52, high: 325}
        N2O: {value: 0.4, low: 0.2, high: 1.2}
  household_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, low: 1.67, high: 10.4}
        N2O: {value: 28.6, low: 14.3, high: 85.8}
    gasoline:
      four_stroke:
        CH4: {value: 120, low: 48, high: 300}
        N2O: {value: 2, low: 1, high: 6}
      two_stroke:
        CH4: {value: 180, low: 72, high: 450}
        N2O: {value: 0.4, low: 0.2, high: 1.2}
  rail:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, low: 1.67, high: 10.4, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1"}
        N2O: {value: 28.6, low: 14.3, high: 85.8, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1"}
    sub_bituminous_coal:
      any:
        CH4: {value: 2, low: 0.6, high: 6, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1"}
        N2O: {value: 1.5, low: 0.5, high: 5, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1"}
  aircraft:
    any:
      any:
        CH4: {value: 0.5, low: 0.215, high: 1, source: "2006 IPCC Guidelines, Volume 2, Table 3.6.5"}
        N2O: {value: 2, low: 0.6, high: 5, source: "2006 IPCC Guidelines, Volume 2, Table 3.6.5"}
  ships:
    any:
      any:
        CH4:
          value: 7
          low: 3.5
          high: 10.5
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          note: Measured on engines that burn heavy fuel oil.
        N2O:
          value: 2
          low: 1.2
          high: 4.8
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          note: Measured on engines that burn heavy fuel oil.
  fishing:
    any:
      any:
        CH4:
          value: 7
          low: 3.5
          high: 10.5
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          note: Measured on engines that burn heavy fuel oil.
        N2O:
          value: 2
          low: 1.2
          high: 4.8
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          note: Measured on engines that burn heavy fuel oil.
  other_mobile:
    gas_diesel_oil:
      any:
        CH4:
          value: 4.15
          low: 1.67
          high: 10.4
          doubt: We take this sector for machinery, all kinds of which have this factor.
        N2O:
          value: 28.6
          low: 14.3
          high: 85.8
          doubt: We take this sector for machinery, all kinds of which have this factor.
---
table: urea_additive_2006
title: Urea in the additive for catalytic converters (2006)
source: 2006 IPCC Guidelines, Volume 2, Equation 3.2.2
unit: "%"
keys: []
values: 32.5
