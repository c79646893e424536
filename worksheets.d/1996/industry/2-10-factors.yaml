# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: chemical_factors
title: CH4 emission factors for other chemicals
source: Revised 1996 IPCC Guidelines, Reference Manual, Table 2-10
note: Read from one transcription.
unit: kg/t
keys: [gas, product]
values:
  CH4:
    carbon_black: 11
    ethylene: 1
    dichloroethylene: 0.4
    styrene: 4
    methanol: 2
    coke: 0.5
