# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: conversion_factors
title: Conversion of energy units to terajoules
source: Revised 1996 IPCC Guidelines, Workbook, Table 1-1
keys: [unit]
values:
  Mtoe: {value: 41868, uncertainty: 0, unit: TJ/Mtoe}
  Tcal: {value: 4.1868, uncertainty: 0, unit: TJ/Tcal}
  energy: {value: 1, uncertainty: 0, unit: TJ/TJ, note: "Any other unit of energy, by its scale."}
---
table: net_basis
title: Net calorific value as a share of the value given
source: Revised 1996 IPCC Guidelines, Workbook, section 1.2.1, step 1
note: The shares for a gross basis are approximate. The Workbook gives none for other fuels.
unit: "1"
keys: [basis, fuel]
values:
  net:
    any: {value: 1, uncertainty: 0}
  gross_factors:
    any: {value: 1, uncertainty: 0, note: "The energy stays gross, as the factors that are applied to it are."}
  gross:
    liquid: 0.95
    solid: 0.95
    coal_tars: 0.95
    natural_gas: 0.90
    biomass: 0.95
