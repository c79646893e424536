# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: ammonia_fuel_2006
title: Fuel and feedstock for ammonia (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.1
note: On a net calorific basis.
unit: GJ/t
uncertainty: 6
keys: [process]
values:
  conventional_reforming: {value: 30.2, note: For modern plants.}
  excess_air_reforming: {value: 29.7, note: For modern plants.}
  autothermal_reforming: {value: 30.2, note: For modern plants.}
  partial_oxidation: {value: 36, note: For modern plants.}
  average_natural_gas: {value: 37.5, uncertainty: 7, note: For Europe's mix of older and modern plants.}
  average_partial_oxidation: {value: 42.5, uncertainty: 7, note: For Europe's mix of older and modern plants.}
---
table: ammonia_carbon_2006
title: Carbon content of the fuel for ammonia (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.1
note: The uncertainty of the fuel requirement stands for the whole factor.
unit: kg C/GJ
uncertainty: 0
keys: [process]
values:
  conventional_reforming: 15.3
  excess_air_reforming: 15.3
  autothermal_reforming: 15.3
  average_natural_gas: 15.3
  partial_oxidation: 21
  average_partial_oxidation: 21
---
table: chemical_factors_2006
title: Emission factors for chemicals (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.12
unit: t/t
keys: [product, gas]
values:
  nitric_acid:
    N2O:
      value: 9
      uncertainty: 40
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.3
      note: Tier 1 takes the highest factor where the type of plant is unknown.
    any: NA
  nitric_acid_nscr:
    N2O: {value: 2, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", note: After abatement.}
    any: NA
  nitric_acid_destruction:
    N2O: {value: 2.5, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3", note: After abatement.}
    any: NA
  nitric_acid_low_pressure:
    N2O: {value: 5, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3"}
    any: NA
  nitric_acid_medium_pressure:
    N2O: {value: 7, uncertainty: 20, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3"}
    any: NA
  nitric_acid_high_pressure:
    N2O: {value: 9, uncertainty: 40, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.3"}
    any: NA
  adipic:
    N2O: {value: 300, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.4", note: Before abatement.}
    any: NA
  caprolactam:
    N2O: {value: 9, uncertainty: 40, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.5"}
    any: NA
  silicon_carbide:
    CO2: {value: 2.62, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.7"}
    CH4: {value: 11.6, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.7"}
    any: NA
  silicon_carbide_coke:
    CO2:
      value: 2.3
      uncertainty: 10
      source: 2006 IPCC Guidelines, Volume 3, Table 3.7
      note: For each tonne of petroleum coke.
    CH4:
      value: 10.2
      uncertainty: 10
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.7
      note: For each tonne of petroleum coke.
    any: NA
  calcium_carbide:
    CO2: {value: 1.09, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.8"}
    any: NA
  calcium_carbide_coke:
    CO2:
      value: 1.7
      uncertainty: 10
      source: 2006 IPCC Guidelines, Volume 3, Table 3.8
      note: For each tonne of petroleum coke.
    any: NA
  calcium_carbide_use:
    CO2:
      value: 1.1
      uncertainty: 10
      source: 2006 IPCC Guidelines, Volume 3, Table 3.8
      note: For each tonne turned into acetylene.
    any: NA
  titanium_slag:
    CH4: NA
    N2O: NA
    HFC23: NA
  synthetic_rutile:
    CO2: {value: 1.43, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.9"}
    any: NA
  rutile_chloride:
    CO2: {value: 1.34, uncertainty: 15, source: "2006 IPCC Guidelines, Volume 3, Table 3.9"}
    any: NA
  trona:
    CO2:
      value: 0.0873
      source: 2006 IPCC Guidelines, Volume 3, Equation 3.14
      note: 0.097 for pure trona, times the purity of 0.90 that is taken where it is unknown.
    any: NA
  natural_soda_ash:
    CO2: {value: 0.138, source: "2006 IPCC Guidelines, Volume 3, Equation 3.14"}
    any: NA
  methanol:
    CO2:
      value: 0.67
      uncertainty: 30
      note: Steam reforming of natural gas without a primary reformer. Use it where the process is unknown.
  methanols:
    CH4: {value: 2.3, low: 0.46, high: 2.99, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, page 3.74"}
    any: NA
  methanol_primary_reformer:
    CO2: {value: 0.497, uncertainty: 30}
  methanol_with_ammonia:
    CO2: {value: 1.02, uncertainty: 30}
  methanol_lurgi:
    CO2: {value: 0.385, uncertainty: 30}
  methanol_lurgi_co2_feed:
    CO2: {value: 0.267, uncertainty: 30}
  methanol_lurgi_low_pressure:
    CO2: {value: 0.267, uncertainty: 30}
  methanol_lurgi_combined:
    CO2: {value: 0.396, uncertainty: 30}
  methanol_lurgi_mega:
    CO2: {value: 0.31, uncertainty: 30}
  methanol_oil:
    CO2: {value: 1.376, uncertainty: 30}
  methanol_coal:
    CO2: {value: 5.285, uncertainty: 30}
  methanol_lignite:
    CO2: {value: 5.02, uncertainty: 30}
  ethylene_naphtha:
    CO2:
      value: 1.73
      uncertainty: 30
      source: 2006 IPCC Guidelines, Volume 3, Table 3.14
      note: Assume this feedstock, except in the Americas and Australia.
    CH4: {value: 3, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  ethylene_ethane:
    CO2:
      value: 0.95
      uncertainty: 30
      source: 2006 IPCC Guidelines, Volume 3, Table 3.14
      note: Assume this feedstock in the Americas and Australia.
    CH4: {value: 6, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  ethylene_gas_oil:
    CO2: {value: 2.29, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 3.14"}
    CH4: {value: 3, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  ethylene_propane:
    CO2: {value: 1.04, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 3.14"}
    CH4: {value: 3, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  ethylene_butane:
    CO2: {value: 1.07, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 3.14"}
    CH4: {value: 3, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  ethylene_other:
    CO2: {value: 1.73, uncertainty: 30, source: "2006 IPCC Guidelines, Volume 3, Table 3.14"}
    CH4: {value: 3, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 3.16"}
    any: NA
  dichloroethane:
    CO2: {value: 0.196, low: 0.098, high: 0.2352, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
    any: NA
  dichloroethane_direct:
    CO2: {value: 0.191, low: 0.0955, high: 0.2292, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
    any: NA
  dichloroethane_oxychlorination:
    CO2: {value: 0.202, low: 0.101, high: 0.2424, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
    any: NA
  vinyl_chloride:
    CO2: {value: 0.294, low: 0.147, high: 0.3528, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
  vinyl_chloride_direct:
    CO2: {value: 0.286, low: 0.143, high: 0.3432, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
  vinyl_chloride_oxychlorination:
    CO2: {value: 0.302, low: 0.151, high: 0.3624, source: "2006 IPCC Guidelines, Volume 3, Table 3.17"}
  vinyl_chlorides:
    CH4:
      value: 0.0226
      uncertainty: 10
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.19
      note: For a plant that makes both dichloroethane and vinyl chloride.
    any: NA
  ethylene_oxide:
    CO2:
      value: 0.863
      uncertainty: 10
      source: 2006 IPCC Guidelines, Volume 3, Table 3.20
      note: At a catalyst selectivity of 70%.
  ethylene_oxide_oxygen:
    CO2:
      value: 0.663
      uncertainty: 10
      source: 2006 IPCC Guidelines, Volume 3, Table 3.20
      note: At a catalyst selectivity of 75%.
  ethylene_oxides:
    CH4:
      value: 1.79
      uncertainty: 60
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.21
      note: With thermal treatment it is 0.79.
    any: NA
  acrylonitrile:
    CO2:
      value: 1
      uncertainty: 60
      source: 2006 IPCC Guidelines, Volume 3, Table 3.22
      note: Use it where the process is unknown.
  acrylonitrile_hcn_recovered:
    CO2: {value: 0.83, uncertainty: 60, source: "2006 IPCC Guidelines, Volume 3, Table 3.22"}
  acrylonitrile_all_recovered:
    CO2: {value: 0.79, uncertainty: 60, source: "2006 IPCC Guidelines, Volume 3, Table 3.22"}
  acrylonitriles:
    CH4: {value: 0.18, uncertainty: 10, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, page 3.79"}
    any: NA
  carbon_black:
    CO2:
      value: 2.62
      uncertainty: 15
      source: 2006 IPCC Guidelines, Volume 3, Table 3.23
      note: Use it where the process is unknown.
  carbon_black_thermal:
    CO2: {value: 5.25, uncertainty: 15, source: "2006 IPCC Guidelines, Volume 3, Table 3.23"}
  carbon_black_acetylene:
    CO2: {value: 0.78, uncertainty: 15, source: "2006 IPCC Guidelines, Volume 3, Table 3.23"}
  carbon_blacks:
    CH4:
      value: 0.06
      uncertainty: 85
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 3.24
      note: It assumes thermal treatment. Without that it is 28.7.
    any: NA
  hcfc22_old:
    HFC23:
      value: 0.04
      uncertainty: 50
      source: 2006 IPCC Guidelines, Volume 3, Table 3.28
      note: For plants that were not optimised, until about 1995.
    any: NA
  hcfc22_recent:
    HFC23: {value: 0.03, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 3, Table 3.28"}
    any: NA
  glyoxal:
    N2O: {value: 0.52, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.6", note: Before abatement.}
    any: NA
  glyoxylic_acid:
    N2O: {value: 0.1, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.6", note: Before abatement.}
    any: NA
  ethylene_oxide_air_75:
    CO2: {value: 0.663, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.20"}
  ethylene_oxide_air_80:
    CO2: {value: 0.5, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.20"}
  ethylene_oxide_oxygen_80:
    CO2: {value: 0.5, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.20"}
  ethylene_oxide_oxygen_85:
    CO2: {value: 0.35, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 3.20"}
---
table: adipic_destruction_2006
title: N2O destroyed by abatement at adipic acid plants (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.4
unit: "%"
keys: [product]
values:
  adipic_acid_catalytic: {value: 92.5, low: 90, high: 95}
  adipic_acid_thermal: {value: 98.5, low: 98, high: 99}
  adipic_acid_to_nitric: {value: 98.5, low: 98, high: 99}
  adipic_acid_to_feedstock: {value: 94, low: 90, high: 98}
---
table: adipic_utilisation_2006
title: Running time of abatement at adipic acid plants (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.4
unit: "%"
keys: [product]
values:
  adipic_acid_catalytic: {value: 89, low: 80, high: 98}
  adipic_acid_thermal: {value: 97, low: 95, high: 99}
  adipic_acid_to_nitric: {value: 94, low: 90, high: 98}
  adipic_acid_to_feedstock: {value: 89, low: 80, high: 98}
---
table: ethylene_adjustments_2006
title: Regional adjustment of the CO2 from ethylene (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.15
unit: "%"
uncertainty: 10
keys: [cracker_region]
values:
  western_europe: 100
  eastern_europe: 110
  japan_korea: 90
  asia_africa_russia: 130
  americas_australia: 110
---
table: glyoxal_destruction_2006
title: N2O destroyed in making glyoxal and glyoxylic acid (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 3.6
unit: "%"
keys: []
values: 80
