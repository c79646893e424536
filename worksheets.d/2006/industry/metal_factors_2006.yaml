# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: metal_factors_2006
title: Emission factors for metals and coke (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 4.5
note: Many copies give the values of the 2019 Refinement for iron, steel and coke. These are the ones of 2006.
unit: t/t
keys: [product, gas]
values:
  steel_bof:
    CO2:
      value: 1.46
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      note: The 2019 Refinement has 1.58.
      doubt: We infer that this includes making the iron.
    any: NA
  steel_eaf:
    CO2:
      value: 0.08
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      note: For a charge of scrap. The 2019 Refinement has 0.18.
    any: NA
  steel_ohf:
    CO2:
      value: 1.72
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      doubt: We infer that this includes making the iron.
    any: NA
  steel:
    CO2:
      value: 1.06
      uncertainty: 25
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      note: An average over the world.
      doubt: We infer that this includes making the iron.
    any: NA
  pig_iron:
    CO2:
      value: 1.35
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      doubt: We infer that this is only for iron that does not become steel.
      note: The 2019 Refinement has 1.43.
    CF4: NA
    C2F6: NA
    SF6: NA
  direct_reduced_iron:
    CO2: {value: 0.7, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", copies: 2}
    CF4: NA
    C2F6: NA
    SF6: NA
  sinter:
    CO2:
      value: 0.2
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      note: The 2019 Refinement has 0.21.
    CH4: {value: 0.07, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.2", copies: 2}
    any: NA
  pellets:
    CO2:
      value: 0.03
      source: 2006 IPCC Guidelines, Volume 3, Table 4.1
      copies: 2
      note: The 2019 Refinement has 0.19.
    any: NA
  coke:
    CO2: {value: 0.56, source: "2006 IPCC Guidelines, Volume 3, Table 4.1", copies: 2}
    CH4:
      value: 0.1
      unit: g/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.2
      copies: 2
      note: Both copies say grams.
    any: NA
  ferrosilicon_45:
    CO2: {value: 2.5, copies: 2}
    any: NA
  ferrosilicon_65:
    CO2: {value: 3.6, copies: 2}
    CH4: {value: 1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7", copies: 3}
    any: NA
  ferrosilicon_75:
    CO2: {value: 4, copies: 2}
    CH4: {value: 1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7", copies: 3}
    any: NA
  ferrosilicon_90:
    CO2: {value: 4.8, copies: 2}
    CH4: {value: 1.1, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7", copies: 3}
    any: NA
  ferromanganese_7:
    CO2: {value: 1.3, copies: 2}
    any: NA
  ferromanganese_1:
    CO2: {value: 1.5, copies: 2}
    any: NA
  silicomanganese:
    CO2: {value: 1.4, copies: 2}
    any: NA
  silicon_metal:
    CO2: {value: 5, copies: 2}
    CH4: {value: 1.2, uncertainty: 25, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.7", copies: 3}
    any: NA
  ferrochromium:
    CO2: {value: 1.3, copies: 2}
    any: NA
  ferrochromium_sinter:
    CO2: {value: 1.6, copies: 2}
    any: NA
  aluminium_cwpb:
    CO2: {value: 1.6, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10", copies: 3}
    CF4:
      value: 0.4
      low: 0.004
      high: 1.92
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    C2F6:
      value: 0.04
      low: 0.0004
      high: 0.192
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    any: NA
  aluminium_swpb:
    CO2: {value: 1.6, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10", copies: 3}
    CF4: {value: 1.6, low: 0.96, high: 4, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15", copies: 3}
    C2F6: {value: 0.4, low: 0.24, high: 1, unit: kg/t, source: "2006 IPCC Guidelines, Volume 3, Table 4.15", copies: 3}
    any: NA
  aluminium_vss:
    CO2: {value: 1.7, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10", copies: 3}
    CF4:
      value: 0.8
      low: 0.24
      high: 2.88
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    C2F6:
      value: 0.04
      low: 0.012
      high: 0.144
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    any: NA
  aluminium_hss:
    CO2: {value: 1.7, uncertainty: 10, source: "2006 IPCC Guidelines, Volume 3, Table 4.10", copies: 3}
    CF4:
      value: 0.4
      low: 0.08
      high: 1.12
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    C2F6:
      value: 0.03
      low: 0.006
      high: 0.084
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.15
      copies: 3
    any: NA
  magnesium_dolomite:
    CO2: {value: 5.13, source: "2006 IPCC Guidelines, Volume 3, Table 4.19", copies: 3}
    any: NA
  magnesium_magnesite:
    CO2: {value: 2.83, source: "2006 IPCC Guidelines, Volume 3, Table 4.19", copies: 3}
    any: NA
  magnesium_casting:
    SF6:
      value: 1
      unit: kg/t
      source: 2006 IPCC Guidelines, Volume 3, Table 4.20
      copies: 2
      doubt: A third copy gives this figure in t/t.
    any: NA
  lead:
    CO2:
      value: 0.52
      uncertainty: 20
      source: 2006 IPCC Guidelines, Volume 3, Table 4.21
      copies: 3
      note: For a mix of 80% Imperial smelting and 20% direct smelting.
    any: NA
  lead_imperial:
    CO2: {value: 0.59, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21", copies: 3}
    any: NA
  lead_direct:
    CO2: {value: 0.25, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21", copies: 3}
    any: NA
  lead_secondary:
    CO2: {value: 0.2, uncertainty: 20, source: "2006 IPCC Guidelines, Volume 3, Table 4.21", copies: 3}
    any: NA
  zinc:
    CO2:
      value: 1.72
      uncertainty: 50
      source: 2006 IPCC Guidelines, Volume 3, Table 4.24
      copies: 3
      note: For a mix of 60% Imperial smelting and 40% Waelz kilns.
    any: NA
  zinc_waelz:
    CO2: {value: 3.66, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 3, Table 4.24", copies: 3}
    any: NA
  zinc_imperial:
    CO2: {value: 0.43, uncertainty: 50, source: "2006 IPCC Guidelines, Volume 3, Table 4.24", copies: 3}
    any: NA
