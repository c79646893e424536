# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: ammonia_fuel_2006
title: Fuel and feedstock for ammonia (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.1
note: On a net calorific basis.
unit: GJ/t
copies: 2
keys: [process]
values:
  conventional_reforming: {value: 30.2, note: For modern plants.}
  excess_air_reforming: {value: 29.7, note: For modern plants.}
  autothermal_reforming: {value: 30.2, note: For modern plants.}
  partial_oxidation: {value: 36, note: For modern plants.}
  average_natural_gas: {value: 37.5, note: For Europe's mix of older and modern plants.}
  average_partial_oxidation: {value: 42.5, note: For Europe's mix of older and modern plants.}
---
table: ammonia_carbon_2006
title: Carbon content of the fuel for ammonia (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.1; Volume 2, Table 1.3
note: That of natural gas. None was found for partial oxidation.
unit: kg C/GJ
copies: 1
keys: [process]
values:
  conventional_reforming: {value: 15.3, copies: 2, note: It gives the 1.694 t CO2/t that the table prints.}
  excess_air_reforming: 15.3
  autothermal_reforming: 15.3
  average_natural_gas: 15.3
---
table: chemical_factors_2006
title: Emission factors for chemicals (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.12
note: Neither copy has a value for titanium slag.
unit: t/t
keys: [product, gas]
values:
  nitric_acid:
    N2O:
      value: 9
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.3
      copies: 2
      doubt: Taking the highest factor for a plant of unknown type is our choice.
    any: NA
  nitric_acid_nscr:
    N2O: {value: 2, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", copies: 2, note: After abatement.}
    any: NA
  nitric_acid_destruction:
    N2O:
      value: 2.5
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.3
      copies: 2
      note: After abatement.
    any: NA
  nitric_acid_low_pressure:
    N2O: {value: 5, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", copies: 2}
    any: NA
  nitric_acid_medium_pressure:
    N2O: {value: 7, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", copies: 2}
    any: NA
  nitric_acid_high_pressure:
    N2O: {value: 9, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", copies: 2}
    any: NA
  adipic:
    N2O:
      value: 300
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.4
      copies: 1
      note: Before abatement.
    any: NA
  caprolactam:
    N2O: {value: 9, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.5", copies: 1}
    any: NA
  silicon_carbide:
    CO2: {value: 2.62, source: "2006 IPCC Guidelines, Volume 3, Table 3.7", copies: 2}
    CH4: {value: 11.6, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.7", copies: 2}
    any: NA
  silicon_carbide_coke:
    CO2:
      value: 2.3
      source: 2006 IPCC Guidelines, Volume 3, Table 3.7
      copies: 2
      note: For each tonne of petroleum coke.
    CH4:
      value: 10.2
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.7
      copies: 2
      note: For each tonne of petroleum coke.
    any: NA
  calcium_carbide:
    CO2: {value: 1.09, source: "2006 IPCC Guidelines, Volume 3, Table 3.8", copies: 2}
    any: NA
  calcium_carbide_coke:
    CO2:
      value: 1.7
      source: 2006 IPCC Guidelines, Volume 3, Table 3.8
      copies: 2
      note: For each tonne of petroleum coke.
    any: NA
  calcium_carbide_use:
    CO2:
      value: 1.1
      source: 2006 IPCC Guidelines, Volume 3, Table 3.8
      copies: 2
      note: For each tonne turned into acetylene.
    any: NA
  titanium_slag:
    CH4: NA
    N2O: NA
    HFC23: NA
  synthetic_rutile:
    CO2: {value: 1.43, source: "2006 IPCC Guidelines, Volume 3, Table 3.9", copies: 2}
    any: NA
  rutile_chloride:
    CO2: {value: 1.34, source: "2006 IPCC Guidelines, Volume 3, Table 3.9", copies: 2}
    any: NA
  trona:
    CO2: {value: 0.097, source: "2006 IPCC Guidelines, Volume 3, Equation 3.14", copies: 2}
    any: NA
  natural_soda_ash:
    CO2: {value: 0.138, source: "2006 IPCC Guidelines, Volume 3, Equation 3.14", copies: 2}
    any: NA
  methanol:
    CO2:
      value: 0.67
      uncertainty: 30
      copies: 3
      note: Steam reforming of natural gas without a primary reformer. Use it where the process is unknown.
  methanols:
    CH4: {value: 2.3, uncertainty: 30, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, page 3.74", copies: 3}
    any: NA
  methanol_primary_reformer:
    CO2: {value: 0.497, uncertainty: 30, copies: 3}
  methanol_with_ammonia:
    CO2: {value: 1.02, uncertainty: 30, copies: 2, doubt: Another copy has 0.497.}
  methanol_lurgi:
    CO2: {value: 0.385, uncertainty: 30, copies: 3}
  methanol_lurgi_co2_feed:
    CO2: {value: 0.267, uncertainty: 30, copies: 2}
  methanol_lurgi_low_pressure:
    CO2: {value: 0.267, uncertainty: 30, copies: 3}
  methanol_lurgi_combined:
    CO2: {value: 0.396, uncertainty: 30, copies: 3}
  methanol_lurgi_mega:
    CO2: {value: 0.31, uncertainty: 30, copies: 3}
  methanol_oil:
    CO2: {value: 1.376, uncertainty: 30, copies: 3}
  methanol_coal:
    CO2: {value: 5.285, uncertainty: 30, copies: 3}
  methanol_lignite:
    CO2: {value: 5.02, uncertainty: 30, copies: 3}
  ethylene_naphtha:
    CO2:
      value: 1.73
      source: 2006 IPCC Guidelines, Volume 3, Table 3.14
      copies: 3
      note: Assume this feedstock, except in the Americas and Australia.
    CH4: {value: 3, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  ethylene_ethane:
    CO2:
      value: 0.95
      source: 2006 IPCC Guidelines, Volume 3, Table 3.14
      copies: 3
      note: Assume this feedstock in the Americas and Australia.
    CH4: {value: 6, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  ethylene_gas_oil:
    CO2: {value: 2.29, source: "2006 IPCC Guidelines, Volume 3, Table 3.14", copies: 3}
    CH4: {value: 3, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  ethylene_propane:
    CO2: {value: 1.04, source: "2006 IPCC Guidelines, Volume 3, Table 3.14", copies: 3}
    CH4: {value: 3, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  ethylene_butane:
    CO2: {value: 1.07, source: "2006 IPCC Guidelines, Volume 3, Table 3.14", copies: 3}
    CH4: {value: 3, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  ethylene_other:
    CO2: {value: 1.73, source: "2006 IPCC Guidelines, Volume 3, Table 3.14", copies: 3}
    CH4: {value: 3, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16", copies: 2}
    any: NA
  dichloroethane:
    CO2: {value: 0.196, low: 0.157, high: 0.216, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 3}
    any: NA
  dichloroethane_direct:
    CO2: {value: 0.191, low: 0.153, high: 0.21, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 3}
    any: NA
  dichloroethane_oxychlorination:
    CO2: {value: 0.202, low: 0.162, high: 0.222, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 3}
    any: NA
  vinyl_chloride:
    CO2: {value: 0.294, low: 0.235, high: 0.323, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 3}
  vinyl_chloride_direct:
    CO2: {value: 0.286, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 2}
  vinyl_chloride_oxychlorination:
    CO2: {value: 0.302, low: 0.242, high: 0.332, source: "2006 IPCC Guidelines, Volume 3, Table 3.17", copies: 3}
  vinyl_chlorides:
    CH4:
      value: 0.0226
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.19
      copies: 2
      note: For a plant that makes both dichloroethane and vinyl chloride.
    any: NA
  ethylene_oxide:
    CO2:
      value: 0.863
      source: 2006 IPCC Guidelines, Volume 3, Table 3.20
      copies: 3
      note: At a catalyst selectivity of 70%.
  ethylene_oxide_oxygen:
    CO2:
      value: 0.663
      source: 2006 IPCC Guidelines, Volume 3, Table 3.20
      copies: 3
      note: At a catalyst selectivity of 75%.
  ethylene_oxides:
    CH4:
      value: 1.79
      uncertainty: 60
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.21
      copies: 3
      note: With thermal treatment it is 0.79.
    any: NA
  acrylonitrile:
    CO2:
      value: 1
      source: 2006 IPCC Guidelines, Volume 3, Table 3.22
      copies: 2
      note: Use it where the process is unknown.
  acrylonitrile_hcn_recovered:
    CO2: {value: 0.83, source: "2006 IPCC Guidelines, Volume 3, Table 3.22", copies: 2}
  acrylonitrile_all_recovered:
    CO2: {value: 0.79, source: "2006 IPCC Guidelines, Volume 3, Table 3.22", copies: 2}
  acrylonitriles:
    CH4: {value: 0.18, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, page 3.79", copies: 2}
    any: NA
  carbon_black:
    CO2:
      value: 2.62
      source: 2006 IPCC Guidelines, Volume 3, Table 3.23
      copies: 2
      note: Use it where the process is unknown.
  carbon_black_thermal:
    CO2: {value: 5.25, source: "2006 IPCC Guidelines, Volume 3, Table 3.23", copies: 2}
  carbon_black_acetylene:
    CO2: {value: 0.78, source: "2006 IPCC Guidelines, Volume 3, Table 3.23", copies: 2}
  carbon_blacks:
    CH4:
      value: 0.06
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.24
      copies: 2
      note: It assumes thermal treatment. Without that it is 28.7.
    any: NA
  hcfc22_old:
    HFC23:
      value: 0.04
      source: 2006 IPCC Guidelines, Volume 3, Table 3.28
      copies: 2
      note: For plants that were not optimised, until about 1995.
    any: NA
  hcfc22_recent:
    HFC23: {value: 0.03, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 3, Table 3.28", copies: 3}
    any: NA
---
table: adipic_destruction_2006
title: N2O destroyed by abatement at adipic acid plants (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.4
unit: "%"
keys: [product]
values:
  adipic_acid_catalytic: {value: 92.5, copies: 2}
  adipic_acid_thermal: {value: 98.5, copies: 1, doubt: Another copy has 99.}
  adipic_acid_to_nitric: {value: 98.5, copies: 1, doubt: Another copy has 99. Ours calls this row recycling for phenol.}
  adipic_acid_to_feedstock: {value: 94, copies: 2}
---
table: adipic_utilisation_2006
title: Running time of abatement at adipic acid plants (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.4
unit: "%"
copies: 2
keys: [product]
values:
  adipic_acid_catalytic: 89
  adipic_acid_thermal: 97
  adipic_acid_to_nitric: 94
  adipic_acid_to_feedstock: 89
---
table: ethylene_adjustments_2006
title: Regional adjustment of the CO2 from ethylene (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.15
unit: "%"
copies: 2
keys: [cracker_region]
values:
  western_europe: 100
  eastern_europe: 110
  japan_korea: 90
  asia_africa_russia: 130
  americas_australia: 110
