# yaml-language-server: $schema=../../../../schemas/factors.schema.json
table: nitrogen_retention_2006
title: Share of the nitrogen eaten that an animal retains (2006)
source: 2006 IPCC Guidelines, Volume 4, Table 10.20
unit: fraction
uncertainty: 50
keys: [animal]
values:
  dairy_cattle: 0.2
  other_cattle: 0.07
  buffalo: 0.07
  sheep: 0.1
  goats: 0.1
  camels: 0.07
  swine: 0.3
  horses: 0.07
  poultry: 0.3
