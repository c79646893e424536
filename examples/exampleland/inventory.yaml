# yaml-language-server: $schema=../../schemas/inventory.schema.json
title: Exampleland, 2011 to 2020 (invented)
gwp: AR5
sheets: [factors]
accept:
  - warning: overlap
    sheet: 2-6-1
    reason: The energy balance leaves out the gas that goes to the ammonia plant.
  - warning: overlap
    sheet: 2-6-2
    years: 2011-2014
    reason: The energy balance leaves out the gas that goes to the ammonia plant.
