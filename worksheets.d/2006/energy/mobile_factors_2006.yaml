# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: mobile_factors_2006
title: CH4 and N2O emission factors for mobile combustion (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.3.1
note: No bounds were found.
unit: kg/TJ
keys: [sector, fuel, technology, gas]
values:
  road:
    gasoline:
      uncontrolled:
        CH4: {value: 33, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
        N2O: {value: 3.2, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
      oxidation_catalyst:
        CH4: {value: 25, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
        N2O: {value: 8, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
      low_mileage:
        CH4:
          value: 3.8
          source: 2006 IPCC Guidelines, Volume 2, Table 3.2.2
          copies: 2
          note: For light vehicles built since 1995.
        N2O:
          value: 5.7
          source: 2006 IPCC Guidelines, Volume 2, Table 3.2.2
          copies: 2
          note: For light vehicles built since 1995.
    gas_diesel_oil:
      any:
        CH4: {value: 3.9, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
        N2O: {value: 3.9, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
    natural_gas:
      any:
        CH4: {value: 92, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
        N2O: {value: 3, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
    lpg:
      any:
        CH4: {value: 62, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
        N2O: {value: 0.2, source: "2006 IPCC Guidelines, Volume 2, Table 3.2.2", copies: 2}
  agriculture_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, copies: 3}
        N2O: {value: 28.6, copies: 3}
    gasoline:
      four_stroke:
        CH4: {value: 80, copies: 3}
        N2O: {value: 2, copies: 3}
      two_stroke:
        CH4: {value: 140, copies: 2, doubt: Another copy has 56.}
        N2O: {value: 0.4, copies: 3}
  forestry_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, copies: 3}
        N2O: {value: 28.6, copies: 3}
    gasoline:
      two_stroke:
        CH4: {value: 170, copies: 2, doubt: Another copy has 68.}
        N2O: {value: 0.4, copies: 3}
  industry_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, copies: 3}
        N2O: {value: 28.6, copies: 3}
    gasoline:
      four_stroke:
        CH4: {value: 50, copies: 3}
        N2O: {value: 2, copies: 3}
      two_stroke:
        CH4: {value: 130, copies: 2, doubt: Another copy has 52.}
        N2O: {value: 0.4, copies: 3}
  household_mobile:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, copies: 3}
        N2O: {value: 28.6, copies: 3}
    gasoline:
      four_stroke:
        CH4: {value: 120, copies: 3}
        N2O: {value: 2, copies: 3}
      two_stroke:
        CH4: {value: 180, copies: 2, doubt: Another copy has 72.}
        N2O: {value: 0.4, copies: 3}
  rail:
    gas_diesel_oil:
      any:
        CH4: {value: 4.15, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1", copies: 2}
        N2O: {value: 28.6, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1", copies: 2}
    sub_bituminous_coal:
      any:
        CH4: {value: 2, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1", copies: 2}
        N2O: {value: 1.5, source: "2006 IPCC Guidelines, Volume 2, Table 3.4.1", copies: 2}
  ships:
    gas_diesel_oil:
      any:
        CH4:
          value: 7
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: >-
            The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or
            heavy fuel oil.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: >-
            The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or
            heavy fuel oil.
    residual_fuel_oil:
      any:
        CH4:
          value: 7
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: >-
            The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or
            heavy fuel oil.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: >-
            The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or
            heavy fuel oil.
  aircraft:
    aviation_gasoline:
      any:
        CH4:
          value: 0.5
          source: 2006 IPCC Guidelines, Volume 2, Table 3.6.5
          copies: 2
          note: One of the two copies is the factor that New Zealand's inventory implies, on a net basis.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.6.5
          copies: 2
          note: One of the two copies is the factor that New Zealand's inventory implies, on a net basis.
    jet_kerosene:
      any:
        CH4:
          value: 0.5
          source: 2006 IPCC Guidelines, Volume 2, Table 3.6.5
          copies: 2
          note: One of the two copies is the factor that New Zealand's inventory implies, on a net basis.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.6.5
          copies: 2
          note: One of the two copies is the factor that New Zealand's inventory implies, on a net basis.
    jet_gasoline:
      any:
        CH4: {value: 0.5, source: "2006 IPCC Guidelines, Volume 2, Table 3.6.5", copies: 1}
        N2O: {value: 2, source: "2006 IPCC Guidelines, Volume 2, Table 3.6.5", copies: 1}
  fishing:
    gas_diesel_oil:
      any:
        CH4:
          value: 7
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: Using the figure of ocean-going ships for fishing is our choice.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: Using the figure of ocean-going ships for fishing is our choice.
    residual_fuel_oil:
      any:
        CH4:
          value: 7
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: Using the figure of ocean-going ships for fishing is our choice.
        N2O:
          value: 2
          source: 2006 IPCC Guidelines, Volume 2, Table 3.5.3
          copies: 2
          doubt: Using the figure of ocean-going ships for fishing is our choice.
