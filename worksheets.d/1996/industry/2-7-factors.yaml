# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: nitric_acid_factors
title: NOx emission factors for nitric acid
source: Revised 1996 IPCC Guidelines, Reference Manual, page 2.18
note: Read from one transcription, whose title says N2O. That the gas is NOx is taken from its unit.
unit: kg/t
keys: [gas, process]
values:
  NOx:
    unknown: 12.0
    strong_acid: {low: 0.1, high: 1}
    low_pressure: {low: 10, high: 20}
