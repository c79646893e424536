# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: oil_gas_factors_2006
title: Emission factors for oil and natural gas (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 4.2.4
note: >-
  Two NMVOC ranges of Table 4.2.5 are left out, since their high ends cannot be right in our copy: leaks from
  deep-cut plants (0.000027 to 0.0000062) and flaring in oil production (0.000017 to 2.3).
unit: Gg/1e3 m3
keys: [economy, segment, release, gas]
values:
  developed:
    well_drilling:
      flaring:
        CH4: {value: 0.000033, copies: 2}
        CO2: {value: 0.0001, copies: 2}
        NMVOC: {value: 0.00000087, copies: 1}
        any: NA
    well_testing:
      flaring:
        CH4: {value: 0.000051, copies: 2}
        CO2: {value: 0.009, copies: 2}
        NMVOC: {value: 0.000012, copies: 1}
        N2O: {value: 0.000000068, copies: 2}
    well_servicing:
      flaring:
        CH4: {value: 0.00011, copies: 2}
        CO2: {value: 0.0000019, copies: 2}
        NMVOC: {value: 0.000017, copies: 1}
        any: NA
    gas_production:
      fugitive:
        CH4: {low: 0.00038, high: 0.0023, unit: Gg/1e6 m3, copies: 2}
        CO2: {low: 0.000014, high: 0.000082, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {low: 0.000091, high: 0.00055, unit: Gg/1e6 m3, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.00000076, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0012, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.00000062, unit: Gg/1e6 m3, copies: 1}
        N2O: {value: 0.000000021, unit: Gg/1e6 m3, copies: 2}
    sweet_gas_plants:
      fugitive:
        CH4:
          low: 0.00048
          high: 0.00103
          unit: Gg/1e6 m3
          copies: 1
          doubt: Another copy has 0.00048 to 0.000103, which runs backwards.
        CO2: {low: 0.00015, high: 0.00032, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {low: 0.00022, high: 0.00047, unit: Gg/1e6 m3, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.0000012, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0018, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.00000096, unit: Gg/1e6 m3, copies: 1}
        N2O: {value: 0.000000025, unit: Gg/1e6 m3, copies: 1, doubt: Another copy has 0.000000028.}
    sour_gas_plants:
      fugitive:
        CH4: {value: 0.000097, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0000079, unit: Gg/1e6 m3, copies: 1, doubt: Another copy has 0.0000097.}
        NMVOC: {value: 0.000068, unit: Gg/1e6 m3, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.0000024, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0036, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.0000019, unit: Gg/1e6 m3, copies: 1}
        N2O: {value: 0.000000054, unit: Gg/1e6 m3, copies: 2}
      venting:
        CO2: {value: 0.063, unit: Gg/1e6 m3, copies: 2}
        any: NA
    deep_cut_plants:
      fugitive:
        CH4: {value: 0.000011, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0000016, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.000027, unit: Gg/1e6 m3, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.000000072, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.00011, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.000000059, unit: Gg/1e6 m3, copies: 1}
        N2O: {value: 0.000000012, unit: Gg/1e6 m3, copies: 2}
    gas_processing:
      fugitive:
        CH4: {low: 0.00015, high: 0.00103, unit: Gg/1e6 m3, copies: 2}
        CO2: {low: 0.000012, high: 0.00032, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {low: 0.00014, high: 0.00047, unit: Gg/1e6 m3, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.000002, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.003, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.0000016, unit: Gg/1e6 m3, copies: 1}
        N2O: {value: 0.000000033, unit: Gg/1e6 m3, copies: 2}
      venting:
        CO2: {value: 0.04, unit: Gg/1e6 m3, copies: 2}
        any: NA
    gas_transmission:
      fugitive:
        CH4: {low: 0.000066, high: 0.00048, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.00000088, unit: Gg/1e6 m3, copies: 1, doubt: Another copy has 0.0000088.}
        NMVOC: {value: 0.000007, unit: Gg/1e6 m3, copies: 1}
        any: NA
      venting:
        CH4: {low: 0.000044, high: 0.00032, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.0000031, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.0000046, unit: Gg/1e6 m3, copies: 1}
        any: NA
    gas_storage:
      fugitive:
        CH4: {value: 0.000025, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.00000011, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.00000036, unit: Gg/1e6 m3, copies: 1}
        any: NA
    gas_distribution:
      fugitive:
        CH4: {value: 0.0011, unit: Gg/1e6 m3, copies: 2}
        CO2: {value: 0.000051, unit: Gg/1e6 m3, copies: 2}
        NMVOC: {value: 0.000016, unit: Gg/1e6 m3, copies: 1}
        any: NA
    condensate_transport:
      fugitive:
        CH4: {value: 0.00011, copies: 2}
        CO2: {value: 0.0000072, copies: 2}
        NMVOC: {value: 0.0011, copies: 1}
        any: NA
    lpg_transport:
      fugitive:
        CO2: {value: 0.00043, copies: 2}
        N2O: {value: 0.0000000022, copies: 2}
        any: NA
    conventional_oil_onshore:
      fugitive:
        CH4: {low: 0.0000015, high: 0.0036, copies: 2}
        CO2: {low: 0.00000011, high: 0.00026, copies: 1, doubt: Another copy has 0.00000000011 to 0.00000026.}
        NMVOC: {low: 0.0000018, high: 0.0045, copies: 1}
        any: NA
    conventional_oil_offshore:
      fugitive:
        CH4: {value: 0.00000059, copies: 1, doubt: Another copy has 0.00000000059.}
        CO2: {value: 0.000000043, copies: 1, doubt: Another copy has 0.000000000043.}
        NMVOC: {value: 0.00000074, copies: 1}
        any: NA
    conventional_oil:
      venting:
        CH4: {value: 0.00072, copies: 1, doubt: Another copy has 0.000072.}
        CO2: {value: 0.000095, copies: 1, doubt: Another copy has 0.000000095.}
        NMVOC: {value: 0.00043, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.000025, copies: 1, doubt: Another copy has 0.0000025.}
        CO2: {value: 0.041, copies: 2}
        NMVOC: {value: 0.000021, copies: 1}
        N2O: {value: 0.00000064, copies: 1, doubt: Another copy has 0.00000000064.}
    heavy_oil:
      fugitive:
        CH4: {value: 0.0079, copies: 2}
        CO2: {value: 0.00054, copies: 2}
        NMVOC: {value: 0.0029, copies: 1}
        any: NA
      venting:
        CH4: {value: 0.017, copies: 2}
        CO2: {value: 0.0053, copies: 2}
        NMVOC: {value: 0.0027, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.00014, copies: 2}
        CO2: {value: 0.022, copies: 2}
        NMVOC: {value: 0.000011, copies: 1}
        N2O: {value: 0.00000046, copies: 2}
    thermal_oil:
      fugitive:
        CH4: {value: 0.00018, copies: 2}
        CO2: {value: 0.000029, copies: 2}
        NMVOC: {value: 0.00023, copies: 1}
        any: NA
      venting:
        CH4: {value: 0.0035, copies: 2}
        CO2: {value: 0.00022, copies: 2}
        NMVOC: {value: 0.00087, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.000016, copies: 2}
        CO2: {value: 0.027, copies: 2}
        NMVOC: {value: 0.000013, copies: 1}
        N2O: {value: 0.00000024, copies: 2}
    synthetic_crude:
      fugitive:
        CH4: {value: 0.0023, copies: 2}
        NMVOC: {value: 0.0009, copies: 1}
        any: NA
    oil_production:
      fugitive:
        CH4: {value: 0.0022, copies: 2}
        CO2: {value: 0.00028, copies: 2}
        NMVOC: {value: 0.0031, copies: 1}
        any: NA
      venting:
        CH4: {value: 0.0087, copies: 2}
        CO2: {value: 0.0018, copies: 2}
        NMVOC: {value: 0.0016, copies: 1}
        any: NA
      flaring:
        CH4: {value: 0.000021, copies: 2}
        CO2: {value: 0.034, copies: 2}
        NMVOC: {value: 0.000017, copies: 1}
        N2O: {value: 0.00000054, copies: 2}
    oil_pipelines:
      fugitive:
        CH4: {value: 0.0000054, copies: 2}
        CO2: {value: 0.00000049, copies: 2}
        NMVOC: {value: 0.000054, copies: 1}
        any: NA
    oil_trucks_rail:
      venting:
        CH4: {value: 0.000025, copies: 2, doubt: Our copy gives this per volume piped. We take that for a slip.}
        CO2: {value: 0.0000023, copies: 2, doubt: Our copy gives this per volume piped. We take that for a slip.}
        NMVOC: {value: 0.00025, copies: 1, doubt: Our copy gives this per volume piped. We take that for a slip.}
        any: NA
    oil_refining:
      fugitive:
        CH4: {low: 0.0000026, high: 0.000041, copies: 2}
        NMVOC: {value: 0.0013, copies: 1}
        any: NA
    gasoline_distribution:
      fugitive:
        NMVOC: {value: 0.0022, copies: 1}
        any: NA
  developing:
    well_drilling:
      flaring:
        CH4:
          low: 0.000033
          high: 0.00056
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
        CO2:
          low: 0.0001
          high: 0.0017
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
        NMVOC:
          low: 0.00000087
          high: 0.000015
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: One copy gives this per well, not per volume of oil.
        any: NA
    well_testing:
      flaring:
        CH4:
          low: 0.000051
          high: 0.00085
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
        CO2:
          low: 0.009
          high: 0.15
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
        NMVOC:
          low: 0.000012
          high: 0.0002
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: One copy gives this per well, not per volume of oil.
        N2O:
          low: 0.000000068
          high: 0.0000011
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
    well_servicing:
      flaring:
        CH4:
          low: 0.00011
          high: 0.0018
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: One copy gives this per well, not per volume of oil.
        CO2:
          low: 0.0000019
          high: 0.000032
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: >-
            Another copy has 0.0000019 to 0.00032, ten times as wide as for the other gases. One copy gives this
            per well, not per volume of oil.
        NMVOC:
          low: 0.000017
          high: 0.00028
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: One copy gives this per well, not per volume of oil.
        any: NA
    gas_production:
      fugitive:
        CH4:
          low: 0.00038
          high: 0.024
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: Another copy has 0.00034 to 0.024.
        CO2:
          low: 0.000014
          high: 0.00018
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.000091
          high: 0.0012
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
      flaring:
        CH4:
          low: 0.00000076
          high: 0.000001
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.0012
          high: 0.0016
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.00000062
          high: 0.00000085
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        N2O:
          low: 0.000000021
          high: 0.000000029
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
    sweet_gas_plants:
      fugitive:
        CH4:
          low: 0.00048
          high: 0.0011
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.00015
          high: 0.00035
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.00022
          high: 0.00051
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
      flaring:
        CH4:
          low: 0.0000012
          high: 0.0000016
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.0018
          high: 0.0025
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.00000096
          high: 0.0000013
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        N2O:
          low: 0.000000025
          high: 0.000000034
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
    sour_gas_plants:
      fugitive:
        CH4:
          low: 0.000097
          high: 0.00022
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.0000079
          high: 0.000018
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.000068
          high: 0.00016
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
      flaring:
        CH4:
          low: 0.0000024
          high: 0.0000033
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.0036
          high: 0.0049
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.0000019
          high: 0.0000026
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        N2O:
          low: 0.000000054
          high: 0.000000074
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
      venting:
        CO2: {low: 0.063, high: 0.15, unit: Gg/1e6 m3, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        any: NA
    deep_cut_plants:
      fugitive:
        CH4:
          low: 0.000011
          high: 0.000025
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: Another copy has 0.000011 to 0.000024.
        CO2:
          low: 0.0000016
          high: 0.0000037
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        N2O: NA
      flaring:
        CH4:
          low: 0.000000072
          high: 0.000000099
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.00011
          high: 0.00015
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.000000059
          high: 0.000000081
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        N2O:
          low: 0.000000012
          high: 0.000000081
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: The high end does not fit those of the other gases, though both copies have it.
    gas_processing:
      fugitive:
        CH4:
          low: 0.00015
          high: 0.00035
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.000012
          high: 0.000028
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.00014
          high: 0.00032
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
      flaring:
        CH4:
          low: 0.000002
          high: 0.0000028
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.003
          high: 0.0041
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.0000016
          high: 0.0000022
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        N2O:
          low: 0.000000033
          high: 0.000000045
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
      venting:
        CO2: {low: 0.04, high: 0.095, unit: Gg/1e6 m3, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        any: NA
    gas_transmission:
      fugitive:
        CH4:
          low: 0.000166
          high: 0.0011
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: Both copies have this low end, but the pattern of the table would give 0.000066, as in Table 4.2.4.
        CO2:
          low: 0.00000088
          high: 0.000002
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.000007
          high: 0.000016
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
      venting:
        CH4:
          low: 0.000044
          high: 0.00074
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.0000031
          high: 0.0000073
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.0000046
          high: 0.000011
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
    gas_storage:
      fugitive:
        CH4:
          low: 0.000025
          high: 0.000058
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.00000011
          high: 0.00000026
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.00000036
          high: 0.00000083
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
    gas_distribution:
      fugitive:
        CH4:
          low: 0.0011
          high: 0.0025
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        CO2:
          low: 0.000051
          high: 0.00014
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
        NMVOC:
          low: 0.000016
          high: 0.000036
          unit: Gg/1e6 m3
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
        any: NA
    condensate_transport:
      fugitive:
        CH4: {value: 0.00011, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {value: 0.0000072, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {value: 0.0011, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
    lpg_transport:
      fugitive:
        CO2: {value: 0.00043, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        N2O: {value: 0.0000000022, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        any: NA
    conventional_oil_onshore:
      fugitive:
        CH4: {low: 0.0000015, high: 0.06, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.00000011, high: 0.0043, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0000018, high: 0.075, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
    conventional_oil_offshore:
      fugitive:
        CH4: {value: 0.00000059, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {value: 0.000000043, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {value: 0.00000074, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
    conventional_oil:
      venting:
        CH4: {low: 0.00072, high: 0.00099, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.000095, high: 0.00013, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.00043, high: 0.00059, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      flaring:
        CH4: {low: 0.000025, high: 0.000034, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.041, high: 0.056, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.000021, high: 0.000029, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        N2O: {low: 0.00000064, high: 0.00000088, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
    heavy_oil:
      fugitive:
        CH4: {low: 0.0079, high: 0.13, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.00054, high: 0.009, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0029, high: 0.048, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      venting:
        CH4: {low: 0.017, high: 0.023, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.0053, high: 0.0073, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0027, high: 0.0037, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      flaring:
        CH4: {low: 0.00014, high: 0.00019, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.022, high: 0.03, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.000011, high: 0.000015, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        N2O: {low: 0.00000046, high: 0.00000063, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
    thermal_oil:
      fugitive:
        CH4: {low: 0.00018, high: 0.003, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.000029, high: 0.00048, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.00023, high: 0.0038, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      venting:
        CH4: {low: 0.0035, high: 0.0048, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.00022, high: 0.0003, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.00087, high: 0.0012, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      flaring:
        CH4: {low: 0.000016, high: 0.000022, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.027, high: 0.037, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.000013, high: 0.000018, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        N2O: {low: 0.00000024, high: 0.00000033, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
    synthetic_crude:
      fugitive:
        CH4: {low: 0.0023, high: 0.038, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0009, high: 0.015, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
    oil_production:
      fugitive:
        CH4: {low: 0.0022, high: 0.037, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.00028, high: 0.0047, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0031, high: 0.052, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      venting:
        CH4: {low: 0.0087, high: 0.012, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.0018, high: 0.0025, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {low: 0.0016, high: 0.0022, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
      flaring:
        CH4: {low: 0.000021, high: 0.000029, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {low: 0.034, high: 0.047, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        N2O: {low: 0.00000054, high: 0.00000074, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
    oil_pipelines:
      fugitive:
        CH4: {value: 0.0000054, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        CO2: {value: 0.00000049, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 2}
        NMVOC: {value: 0.000054, source: "2006 IPCC Guidelines, Volume 2, Table 4.2.5", copies: 1}
        any: NA
    oil_trucks_rail:
      venting:
        CH4:
          value: 0.000025
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: Our copy gives this per volume piped. We take that for a slip.
        CO2:
          value: 0.0000023
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 2
          doubt: Our copy gives this per volume piped. We take that for a slip.
        NMVOC:
          value: 0.00025
          source: 2006 IPCC Guidelines, Volume 2, Table 4.2.5
          copies: 1
          doubt: Our copy gives this per volume piped. We take that for a slip.
        any: NA
