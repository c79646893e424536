# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: oil_and_gas_factors
title: Methane emission factors for oil and gas, by region
source: Revised 1996 IPCC Guidelines, Workbook, Table 1-6
note: NA is a dash in the printed table.
unit: kg CH4/PJ
keys: [activity, region]
values:
  oil_production:
    any: {low: 300, high: 5000}
  oil_transport:
    any: 745
  oil_refining:
    any: {low: 90, high: 1400}
  oil_storage:
    any: {low: 20, high: 250}
  gas_production:
    western_europe: {low: 15000, high: 27000}
    us_canada: {low: 46000, high: 84000}
    former_ussr_eastern_europe: {low: 140000, high: 314000}
    other_oil_exporters: {low: 46000, high: 96000}
    rest_of_world: {low: 46000, high: 96000}
  transmission_by_production:
    western_europe: NA
    us_canada: NA
    former_ussr_eastern_europe: {low: 288000, high: 628000}
    other_oil_exporters: {low: 0, high: 288000, note: Counts in the high estimate only.}
    rest_of_world: {low: 0, high: 288000, note: Counts in the high estimate only.}
  transmission_by_consumption:
    western_europe: {low: 72000, high: 133000}
    us_canada: {low: 57000, high: 118000}
    former_ussr_eastern_europe: NA
    other_oil_exporters: {low: 118000, high: 0, reversed: true, note: Counts in the low estimate only.}
    rest_of_world: {low: 118000, high: 0, reversed: true, note: Counts in the low estimate only.}
  leakage_non_residential:
    western_europe: NA
    us_canada: NA
    former_ussr_eastern_europe: {low: 175000, high: 384000}
    other_oil_exporters: {low: 0, high: 175000}
    rest_of_world: {low: 0, high: 175000}
  leakage_residential:
    western_europe: NA
    us_canada: NA
    former_ussr_eastern_europe: {low: 87000, high: 192000}
    other_oil_exporters: {low: 0, high: 87000}
    rest_of_world: {low: 0, high: 87000}
  flaring_oil:
    western_europe: {low: 1000, high: 3000}
    us_canada: NA
    former_ussr_eastern_europe: NA
    other_oil_exporters: NA
    rest_of_world: NA
  flaring_gas:
    western_europe: NA
    us_canada: NA
    former_ussr_eastern_europe: {low: 6000, high: 30000}
    other_oil_exporters: {low: 758000, high: 1046000}
    rest_of_world: {low: 175000, high: 209000}
  flaring_combined:
    western_europe: NA
    us_canada: {low: 3000, high: 14000}
    former_ussr_eastern_europe: NA
    other_oil_exporters: NA
    rest_of_world: NA
