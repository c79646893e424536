# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: metal_factors_2006
title: Emission factors for metals and coke (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 4.5
unit: t/t
keys: [product, gas]
values:
  steel_bof:
    CO2: {value: 1.46, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", note: The 2019 Refinement has 1.58.}
    any: NA
  steel_eaf:
    CO2:
      value: 0.08
      uncertainty: 25
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      note: For a charge of scrap. The 2019 Refinement has 0.18.
    any: NA
  steel_ohf:
    CO2: {value: 1.72, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1"}
    any: NA
  steel:
    CO2: {value: 1.06, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", note: An average over the world.}
    any: NA
  pig_iron:
    CO2: {value: 1.35, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", note: The 2019 Refinement has 1.43.}
    CF4: NA
    C2F6: NA
    SF6: NA
  direct_reduced_iron:
    CO2: {value: 0.7, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1"}
    CF4: NA
    C2F6: NA
    SF6: NA
    CH4:
      value: 0.0125
      uncertainty: 25
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.2
      note: Worked out from 1 kg/TJ and 12.5 GJ of natural gas for each tonne.
  sinter:
    CO2: {value: 0.2, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", note: The 2019 Refinement has 0.21.}
    CH4: {value: 0.07, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.2"}
    any: NA
  pellets:
    CO2: {value: 0.03, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", note: The 2019 Refinement has 0.19.}
    any: NA
  coke:
    CO2: {value: 0.56, uncertainty: 25, source: "2006 IPCC Guidelines, Volume 3, Table 4.1"}
    CH4: {value: 0.1, uncertainty: 25, unit: g/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.2"}
    any: NA
  ferrosilicon_45:
    CO2: {value: 2.5, uncertainty: 25}
    any: NA
  ferrosilicon_65:
    CO2: {value: 3.6, uncertainty: 25}
    CH4: {value: 1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7"}
    any: NA
  ferrosilicon_75:
    CO2: {value: 4, uncertainty: 25}
    CH4: {value: 1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7"}
    any: NA
  ferrosilicon_90:
    CO2: {value: 4.8, uncertainty: 25}
    CH4: {value: 1.1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7"}
    any: NA
  ferromanganese_7:
    CO2: {value: 1.3, uncertainty: 25}
    any: NA
  ferromanganese_1:
    CO2: {value: 1.5, uncertainty: 25}
    any: NA
  silicomanganese:
    CO2: {value: 1.4, uncertainty: 25}
    any: NA
  silicon_metal:
    CO2: {value: 5, uncertainty: 25}
    CH4: {value: 1.2, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7"}
    any: NA
  ferrochromium:
    CO2: {value: 1.3, uncertainty: 25}
    any: NA
  ferrochromium_sinter:
    CO2: {value: 1.6, uncertainty: 25}
    any: NA
  aluminium_cwpb:
    CO2: {value: 1.6, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10"}
    CF4: {value: 0.4, low: 0.004, high: 1.92, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    C2F6: {value: 0.04, low: 0.0004, high: 0.192, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    any: NA
  aluminium_swpb:
    CO2: {value: 1.6, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10"}
    CF4: {value: 1.6, low: 0.96, high: 4, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    C2F6: {value: 0.4, low: 0.24, high: 1, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    any: NA
  aluminium_vss:
    CO2: {value: 1.7, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10"}
    CF4: {value: 0.8, low: 0.24, high: 2.88, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    C2F6: {value: 0.04, low: 0.012, high: 0.144, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    any: NA
  aluminium_hss:
    CO2: {value: 1.7, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10"}
    CF4: {value: 0.4, low: 0.08, high: 1.12, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    C2F6: {value: 0.03, low: 0.006, high: 0.084, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15"}
    any: NA
  magnesium_dolomite:
    CO2: {value: 5.13, source: "2006 IPCC Guidelines, Volume 3, Table 4.19"}
    any: NA
  magnesium_magnesite:
    CO2: {value: 2.83, source: "2006 IPCC Guidelines, Volume 3, Table 4.19"}
    any: NA
  magnesium_casting:
    SF6: {value: 1, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.20"}
    any: NA
  lead:
    CO2:
      value: 0.52
      uncertainty: 50
      source: 2006 IPCC Guidelines, Volume 3, Table 4.21
      note: For a mix of 80% Imperial smelting and 20% direct smelting.
    any: NA
  lead_imperial:
    CO2: {value: 0.59, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21"}
    any: NA
  lead_direct:
    CO2: {value: 0.25, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21"}
    any: NA
  lead_secondary:
    CO2: {value: 0.2, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21"}
    any: NA
  zinc:
    CO2:
      value: 1.72
      uncertainty: 50
      source: 2006 IPCC Guidelines, Volume 3, Table 4.24
      note: For a mix of 60% Imperial smelting and 40% Waelz kilns.
    any: NA
  zinc_waelz:
    CO2: {value: 3.66, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.24"}
    any: NA
  zinc_imperial:
    CO2: {value: 0.43, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.24"}
    any: NA
