# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: oil_gas_factors_2006
title: Emission factors for oil and natural gas (2006)
source: 2006 IPCC Guidelines, Volume 2, Tables 4.2.4 (developed) and 4.2.5 (developing)
note: >-
  An uncertainty above +100% is read as a factor either way (page 4.64). A range is a choice of default, and its
  uncertainty comes on top of it.
unit: Gg/1e3 m3
keys: [economy, segment, release, gas]
values:
  developed:
    well_drilling:
      flaring:
        CH4: {value: 0.000033, uncertainty: 100}
        CO2: {value: 0.0001, uncertainty: 50}
        NMVOC: {value: 0.00000087, uncertainty: 100}
        N2O: NE
        any: NA
    well_testing:
      flaring:
        CH4: {value: 0.000051, uncertainty: 50}
        CO2: {value: 0.009, uncertainty: 50}
        NMVOC: {value: 0.000012, uncertainty: 50}
        N2O: {value: 0.000000068, uncertainty_factor: 11}
    well_servicing:
      flaring:
        CH4: {value: 0.00011, uncertainty: 50}
        CO2: {value: 0.0000019, uncertainty: 50}
        NMVOC: {value: 0.000017, uncertainty: 50}
        N2O: NE
        any: NA
    gas_production:
      fugitive:
        CH4:
          low: 0.00038
          high: 0.0023
          uncertainty: 100
          unit: Gg/1e6 m3
          note: The low end is offshore, and the high end onshore.
        CO2:
          low: 0.000014
          high: 0.000082
          uncertainty: 100
          unit: Gg/1e6 m3
          note: The low end is offshore, and the high end onshore.
        NMVOC:
          low: 0.000091
          high: 0.00055
          uncertainty: 100
          unit: Gg/1e6 m3
          note: The low end is offshore, and the high end onshore.
        any: NA
      flaring:
        CH4: {value: 0.00000076, uncertainty: 25, unit: Gg/1e6 m3}
        CO2: {value: 0.0012, uncertainty: 25, unit: Gg/1e6 m3}
        NMVOC: {value: 0.00000062, uncertainty: 25, unit: Gg/1e6 m3}
        N2O: {value: 0.000000021, uncertainty_factor: 11, unit: Gg/1e6 m3}
    gas_production_offshore:
      fugitive:
        CH4: {value: 0.00038, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {value: 0.000014, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000091, uncertainty: 100, unit: Gg/1e6 m3}
    gas_production_onshore:
      fugitive:
        CH4: {value: 0.0023, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {value: 0.000082, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {value: 0.00055, uncertainty: 100, unit: Gg/1e6 m3}
    sweet_gas_plants:
      fugitive:
        CH4: {low: 0.00048, high: 0.00103, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {low: 0.00015, high: 0.00032, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00022, high: 0.00047, uncertainty: 100, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {value: 0.0000012, uncertainty: 25, unit: Gg/1e6 m3}
        CO2: {value: 0.0018, uncertainty: 25, unit: Gg/1e6 m3}
        NMVOC: {value: 0.00000096, uncertainty: 25, unit: Gg/1e6 m3}
        N2O: {value: 0.000000025, uncertainty_factor: 11, unit: Gg/1e6 m3}
    sour_gas_plants:
      fugitive:
        CH4: {value: 0.000097, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {value: 0.0000079, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000068, uncertainty: 100, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {value: 0.0000024, uncertainty: 25, unit: Gg/1e6 m3}
        CO2: {value: 0.0036, uncertainty: 25, unit: Gg/1e6 m3}
        NMVOC: {value: 0.0000019, uncertainty: 25, unit: Gg/1e6 m3}
        N2O: {value: 0.000000054, uncertainty_factor: 11, unit: Gg/1e6 m3}
      venting:
        CO2: {value: 0.063, uncertainty_factor: 11, unit: Gg/1e6 m3}
        any: NA
    deep_cut_plants:
      fugitive:
        CH4: {value: 0.000011, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {value: 0.0000016, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000027, uncertainty: 100, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {value: 0.000000072, uncertainty: 25, unit: Gg/1e6 m3}
        CO2: {value: 0.00011, uncertainty: 50, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000000059, uncertainty: 25, unit: Gg/1e6 m3}
        N2O: {value: 0.000000012, uncertainty_factor: 11, unit: Gg/1e6 m3}
    gas_processing:
      fugitive:
        CH4: {low: 0.00015, high: 0.00103, uncertainty: 100, unit: Gg/1e6 m3}
        CO2: {low: 0.000012, high: 0.00032, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00014, high: 0.00047, uncertainty: 100, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {value: 0.000002, uncertainty: 25, unit: Gg/1e6 m3}
        CO2: {value: 0.003, uncertainty: 50, unit: Gg/1e6 m3}
        NMVOC: {value: 0.0000016, uncertainty: 25, unit: Gg/1e6 m3}
        N2O: {value: 0.000000033, uncertainty_factor: 11, unit: Gg/1e6 m3}
      venting:
        CO2: {value: 0.04, uncertainty_factor: 11, unit: Gg/1e6 m3}
        any: NA
    gas_transmission:
      fugitive:
        CH4:
          low: 0.000066
          high: 0.00048
          uncertainty: 100
          unit: Gg/1e6 m3
          note: The low end is for centrifugal compressors, and the high end for reciprocating ones.
        CO2: {value: 0.00000088, uncertainty: 100, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000007, uncertainty: 100, unit: Gg/1e6 m3}
        any: NA
      venting:
        CH4: {low: 0.000044, high: 0.00032, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {value: 0.0000031, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {value: 0.0000046, uncertainty: 75, unit: Gg/1e6 m3}
        any: NA
    gas_transmission_centrifugal:
      fugitive:
        CH4: {value: 0.000066, uncertainty: 100, unit: Gg/1e6 m3}
    gas_transmission_reciprocating:
      fugitive:
        CH4: {value: 0.00048, uncertainty: 100, unit: Gg/1e6 m3}
    gas_storage:
      fugitive:
        CH4: {value: 0.000025, uncertainty_factor: 6, unit: Gg/1e6 m3}
        CO2: {value: 0.00000011, uncertainty_factor: 6, unit: Gg/1e6 m3}
        NMVOC: {value: 0.00000036, uncertainty_factor: 6, unit: Gg/1e6 m3}
        N2O: NE
        any: NA
    gas_distribution:
      fugitive:
        CH4: {value: 0.0011, uncertainty_factor: 6, unit: Gg/1e6 m3}
        CO2: {value: 0.000051, uncertainty_factor: 6, unit: Gg/1e6 m3}
        NMVOC: {value: 0.000016, uncertainty_factor: 6, unit: Gg/1e6 m3}
        N2O: NE
        any: NA
    condensate_transport:
      fugitive:
        CH4: {value: 0.00011, uncertainty: 100}
        CO2: {value: 0.0000072, uncertainty: 100}
        NMVOC: {value: 0.0011, uncertainty: 100}
        N2O: NE
        any: NA
    lpg_transport:
      fugitive:
        CO2: {value: 0.00043, uncertainty: 50}
        N2O: {value: 0.0000000022, uncertainty_factor: 11}
        NMVOC: NE
        any: NA
    conventional_oil_onshore:
      fugitive:
        CH4: {low: 0.0000015, high: 0.0036, uncertainty: 100}
        CO2: {low: 0.00000011, high: 0.00026, uncertainty: 100}
        NMVOC: {low: 0.0000018, high: 0.0045, uncertainty: 100}
        any: NA
    conventional_oil_offshore:
      fugitive:
        CH4: {value: 0.00000059, uncertainty: 100}
        CO2: {value: 0.000000043, uncertainty: 100}
        NMVOC: {value: 0.00000074, uncertainty: 100}
        any: NA
    conventional_oil:
      venting:
        CH4: {value: 0.00072, uncertainty: 50}
        CO2: {value: 0.000095, uncertainty: 50}
        NMVOC: {value: 0.00043, uncertainty: 50}
        any: NA
      flaring:
        CH4: {value: 0.000025, uncertainty: 50}
        CO2: {value: 0.041, uncertainty: 50}
        NMVOC: {value: 0.000021, uncertainty: 50}
        N2O: {value: 0.00000064, uncertainty_factor: 11}
    heavy_oil:
      fugitive:
        CH4: {value: 0.0079, uncertainty: 100}
        CO2: {value: 0.00054, uncertainty: 100}
        NMVOC: {value: 0.0029, uncertainty: 100}
        any: NA
      venting:
        CH4: {value: 0.017, uncertainty: 75}
        CO2: {value: 0.0053, uncertainty: 75}
        NMVOC: {value: 0.0027, uncertainty: 75}
        any: NA
      flaring:
        CH4: {value: 0.00014, uncertainty: 75}
        CO2: {value: 0.022, uncertainty: 75}
        NMVOC: {value: 0.000011, uncertainty: 75}
        N2O: {value: 0.00000046, uncertainty_factor: 11}
    thermal_oil:
      fugitive:
        CH4: {value: 0.00018, uncertainty: 100}
        CO2: {value: 0.000029, uncertainty: 100}
        NMVOC: {value: 0.00023, uncertainty: 100}
        any: NA
      venting:
        CH4: {value: 0.0035, uncertainty: 50}
        CO2: {value: 0.00022, uncertainty: 50}
        NMVOC: {value: 0.00087, uncertainty: 50}
        any: NA
      flaring:
        CH4: {value: 0.000016, uncertainty: 75}
        CO2: {value: 0.027, uncertainty: 75}
        NMVOC: {value: 0.000013, uncertainty: 75}
        N2O: {value: 0.00000024, uncertainty_factor: 11}
    synthetic_crude:
      fugitive:
        CH4: {value: 0.0023, uncertainty: 75}
        NMVOC: {value: 0.0009, uncertainty: 75}
        CO2: NE
        N2O: NE
        any: NA
    oil_production:
      fugitive:
        CH4: {value: 0.0022, uncertainty: 100}
        CO2: {value: 0.00028, uncertainty: 100}
        NMVOC: {value: 0.0031, uncertainty: 100}
        any: NA
      venting:
        CH4: {value: 0.0087, uncertainty: 75}
        CO2: {value: 0.0018, uncertainty: 75}
        NMVOC: {value: 0.0016, uncertainty: 75}
        any: NA
      flaring:
        CH4: {value: 0.000021, uncertainty: 75}
        CO2: {value: 0.034, uncertainty: 75}
        NMVOC: {value: 0.000017, uncertainty: 75}
        N2O: {value: 0.00000054, uncertainty_factor: 11}
    oil_pipelines:
      fugitive:
        CH4: {value: 0.0000054, uncertainty: 100}
        CO2: {value: 0.00000049, uncertainty: 100}
        NMVOC: 0.000054
        any: NA
    oil_trucks_rail:
      venting:
        CH4: {value: 0.000025, uncertainty: 50}
        CO2: {value: 0.0000023, uncertainty: 50}
        NMVOC: 0.00025
        any: NA
    oil_refining:
      fugitive:
        CH4: {low: 0.0000026, high: 0.000041, uncertainty: 100}
        NMVOC: {value: 0.0013, uncertainty: 100}
        CO2: NE
        N2O: NE
        any: NA
    gasoline_distribution:
      fugitive:
        NMVOC: {value: 0.0022, uncertainty: 100}
        any: NA
  developing:
    well_drilling:
      flaring:
        CH4: {low: 0.000033, high: 0.00056, uncertainty_factor: 9}
        CO2: {low: 0.0001, high: 0.0017, uncertainty_factor: 9}
        NMVOC: {low: 0.00000087, high: 0.000015, uncertainty_factor: 9}
        N2O: NE
        any: NA
    well_testing:
      flaring:
        CH4: {low: 0.000051, high: 0.00085, uncertainty_factor: 9}
        CO2: {low: 0.009, high: 0.15, uncertainty_factor: 9}
        NMVOC: {low: 0.000012, high: 0.0002, uncertainty_factor: 9}
        N2O: {low: 0.000000068, high: 0.0000011, uncertainty_factor: 11}
    well_servicing:
      flaring:
        CH4: {low: 0.00011, high: 0.0018, uncertainty_factor: 9}
        CO2: {low: 0.0000019, high: 0.000032, uncertainty_factor: 9}
        NMVOC: {low: 0.000017, high: 0.00028, uncertainty_factor: 9}
        N2O: NE
        any: NA
    gas_production:
      fugitive:
        CH4: {low: 0.00038, high: 0.024, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.000014, high: 0.00018, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.000091, high: 0.0012, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {low: 0.00000076, high: 0.000001, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {low: 0.0012, high: 0.0016, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00000062, high: 0.00000085, uncertainty: 75, unit: Gg/1e6 m3}
        N2O: {low: 0.000000021, high: 0.000000029, uncertainty_factor: 11, unit: Gg/1e6 m3}
    sweet_gas_plants:
      fugitive:
        CH4: {low: 0.00048, high: 0.0011, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.00015, high: 0.00035, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00022, high: 0.00051, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {low: 0.0000012, high: 0.0000016, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {low: 0.0018, high: 0.0025, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00000096, high: 0.0000013, uncertainty: 75, unit: Gg/1e6 m3}
        N2O: {low: 0.000000025, high: 0.000000034, uncertainty_factor: 11, unit: Gg/1e6 m3}
    sour_gas_plants:
      fugitive:
        CH4: {low: 0.000097, high: 0.00022, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.0000079, high: 0.000018, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.000068, high: 0.00016, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {low: 0.0000024, high: 0.0000033, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {low: 0.0036, high: 0.0049, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {low: 0.0000019, high: 0.0000026, uncertainty: 75, unit: Gg/1e6 m3}
        N2O: {low: 0.000000054, high: 0.000000074, uncertainty_factor: 11, unit: Gg/1e6 m3}
      venting:
        CO2: {low: 0.063, high: 0.15, uncertainty_factor: 11, unit: Gg/1e6 m3}
        any: NA
    deep_cut_plants:
      fugitive:
        CH4: {low: 0.000011, high: 0.000025, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.0000016, high: 0.0000037, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        N2O: NA
        NMVOC: {low: 0.000027, high: 0.000062, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
      flaring:
        CH4: {low: 0.000000072, high: 0.000000099, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {low: 0.00011, high: 0.00015, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {low: 0.000000059, high: 0.000000081, uncertainty: 75, unit: Gg/1e6 m3}
        N2O: {low: 0.000000012, high: 0.000000081, uncertainty_factor: 11, unit: Gg/1e6 m3}
    gas_processing:
      fugitive:
        CH4: {low: 0.00015, high: 0.00035, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.000012, high: 0.000028, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00014, high: 0.00032, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
      flaring:
        CH4: {low: 0.000002, high: 0.0000028, uncertainty: 75, unit: Gg/1e6 m3}
        CO2: {low: 0.003, high: 0.0041, uncertainty: 75, unit: Gg/1e6 m3}
        NMVOC: {low: 0.0000016, high: 0.0000022, uncertainty: 75, unit: Gg/1e6 m3}
        N2O: {low: 0.000000033, high: 0.000000045, uncertainty_factor: 11, unit: Gg/1e6 m3}
      venting:
        CO2: {low: 0.04, high: 0.095, uncertainty_factor: 11, unit: Gg/1e6 m3}
        any: NA
    gas_transmission:
      fugitive:
        CH4:
          low: 0.000166
          high: 0.0011
          uncertainty_factor: 3.5
          unit: Gg/1e6 m3
          note: The low end is for centrifugal compressors, and the high end for reciprocating ones.
        CO2: {low: 0.00000088, high: 0.000002, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.000007, high: 0.000016, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
      venting:
        CH4: {low: 0.000044, high: 0.00074, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        CO2: {low: 0.0000031, high: 0.0000073, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        NMVOC: {low: 0.0000046, high: 0.000011, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
        any: NA
    gas_transmission_centrifugal:
      fugitive:
        CH4: {value: 0.000166, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
    gas_transmission_reciprocating:
      fugitive:
        CH4: {value: 0.0011, uncertainty_factor: 3.5, unit: Gg/1e6 m3}
    gas_storage:
      fugitive:
        CH4: {low: 0.000025, high: 0.000058, uncertainty_factor: 6, unit: Gg/1e6 m3}
        CO2: {low: 0.00000011, high: 0.00000026, uncertainty_factor: 6, unit: Gg/1e6 m3}
        NMVOC: {low: 0.00000036, high: 0.00000083, uncertainty_factor: 6, unit: Gg/1e6 m3}
        N2O: NE
        any: NA
    gas_distribution:
      fugitive:
        CH4: {low: 0.0011, high: 0.0025, uncertainty_factor: 6, unit: Gg/1e6 m3}
        CO2: {low: 0.000051, high: 0.00014, uncertainty_factor: 6, unit: Gg/1e6 m3}
        NMVOC: {low: 0.000016, high: 0.000036, uncertainty_factor: 6, unit: Gg/1e6 m3}
        N2O: NE
        any: NA
    condensate_transport:
      fugitive:
        CH4: {value: 0.00011, uncertainty_factor: 3}
        CO2: {value: 0.0000072, uncertainty_factor: 3}
        NMVOC: {value: 0.0011, uncertainty_factor: 3}
        N2O: NE
        any: NA
    lpg_transport:
      fugitive:
        CO2: {value: 0.00043, uncertainty: 100}
        N2O: {value: 0.0000000022, uncertainty_factor: 11}
        NMVOC: NE
        any: NA
    conventional_oil_onshore:
      fugitive:
        CH4: {low: 0.0000015, high: 0.06, uncertainty_factor: 9}
        CO2: {low: 0.00000011, high: 0.0043, uncertainty_factor: 9}
        NMVOC: {low: 0.0000018, high: 0.075, uncertainty_factor: 9}
        any: NA
    conventional_oil_offshore:
      fugitive:
        CH4: {value: 0.00000059, uncertainty_factor: 9}
        CO2: {value: 0.000000043, uncertainty_factor: 9}
        NMVOC: {value: 0.00000074, uncertainty_factor: 9}
        any: NA
    conventional_oil:
      venting:
        CH4: {low: 0.00072, high: 0.00099, uncertainty: 75}
        CO2: {low: 0.000095, high: 0.00013, uncertainty: 75}
        NMVOC: {low: 0.00043, high: 0.00059, uncertainty: 75}
        any: NA
      flaring:
        CH4: {low: 0.000025, high: 0.000034, uncertainty: 75}
        CO2: {low: 0.041, high: 0.056, uncertainty: 75}
        NMVOC: {low: 0.000021, high: 0.000029, uncertainty: 75}
        N2O: {low: 0.00000064, high: 0.00000088, uncertainty_factor: 11}
    heavy_oil:
      fugitive:
        CH4: {low: 0.0079, high: 0.13, uncertainty_factor: 9}
        CO2: {low: 0.00054, high: 0.009, uncertainty_factor: 9}
        NMVOC: {low: 0.0029, high: 0.048, uncertainty_factor: 9}
        any: NA
      venting:
        CH4: {low: 0.017, high: 0.023, uncertainty_factor: 2.5}
        CO2: {low: 0.0053, high: 0.0073, uncertainty_factor: 2.5}
        NMVOC: {low: 0.0027, high: 0.0037, uncertainty_factor: 2.5}
        any: NA
      flaring:
        CH4: {low: 0.00014, high: 0.00019, uncertainty_factor: 2.5}
        CO2: {low: 0.022, high: 0.03, uncertainty_factor: 2.5}
        NMVOC: {low: 0.000011, high: 0.000015, uncertainty_factor: 2.5}
        N2O: {low: 0.00000046, high: 0.00000063, uncertainty_factor: 11}
    thermal_oil:
      fugitive:
        CH4: {low: 0.00018, high: 0.003, uncertainty_factor: 9}
        CO2: {low: 0.000029, high: 0.00048, uncertainty_factor: 9}
        NMVOC: {low: 0.00023, high: 0.0038, uncertainty_factor: 9}
        any: NA
      venting:
        CH4: {low: 0.0035, high: 0.0048, uncertainty_factor: 2.5}
        CO2: {low: 0.00022, high: 0.0003, uncertainty_factor: 2.5}
        NMVOC: {low: 0.00087, high: 0.0012, uncertainty_factor: 2.5}
        any: NA
      flaring:
        CH4: {low: 0.000016, high: 0.000022, uncertainty_factor: 2.5}
        CO2: {low: 0.027, high: 0.037, uncertainty_factor: 2.5}
        NMVOC: {low: 0.000013, high: 0.000018, uncertainty_factor: 2.5}
        N2O: {low: 0.00000024, high: 0.00000033, uncertainty_factor: 11}
    synthetic_crude:
      fugitive:
        CH4: {low: 0.0023, high: 0.038, uncertainty_factor: 2.5}
        NMVOC: {low: 0.0009, high: 0.015, uncertainty_factor: 2.5}
        CO2: NE
        N2O: NE
        any: NA
    oil_production:
      fugitive:
        CH4: {low: 0.0022, high: 0.037, uncertainty_factor: 9}
        CO2: {low: 0.00028, high: 0.0047, uncertainty_factor: 9}
        NMVOC: {low: 0.0031, high: 0.052, uncertainty_factor: 9}
        any: NA
      venting:
        CH4: {low: 0.0087, high: 0.012, uncertainty: 75}
        CO2: {low: 0.0018, high: 0.0025, uncertainty: 75}
        NMVOC: {low: 0.0016, high: 0.0022, uncertainty: 75}
        any: NA
      flaring:
        CH4: {low: 0.000021, high: 0.000029, uncertainty: 75}
        CO2: {low: 0.034, high: 0.047, uncertainty: 75}
        N2O: {low: 0.00000054, high: 0.00000074, uncertainty_factor: 11}
        NMVOC:
          low: 0.000017
          high: 0.000023
          uncertainty: 75
          doubt: The print has lost the exponent of the high end. We infer it from the other gases.
    oil_pipelines:
      fugitive:
        CH4: {value: 0.0000054, uncertainty_factor: 3}
        CO2: {value: 0.00000049, uncertainty_factor: 3}
        NMVOC: {value: 0.000054, uncertainty_factor: 3}
        any: NA
    oil_trucks_rail:
      venting:
        CH4: {value: 0.000025, uncertainty_factor: 3}
        CO2: {value: 0.0000023, uncertainty_factor: 3}
        NMVOC: {value: 0.00025, uncertainty_factor: 3}
        any: NA
    gasoline_distribution:
      fugitive:
        CH4: NA
        CO2: NA
        N2O: NA
  any:
    gas_flared:
      flaring:
        CH4: {value: 0.012, unit: Gg/1e6 m3}
        CO2: {value: 2, unit: Gg/1e6 m3}
        N2O: {value: 0.000023, unit: Gg/1e6 m3}
        any: NA
    gas_vented:
      venting:
        CH4: {value: 0.66, unit: Gg/1e6 m3}
        CO2: {value: 0.0049, unit: Gg/1e6 m3}
        any: NA
