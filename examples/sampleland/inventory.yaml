# yaml-language-server: $schema=../../schemas/inventory.schema.json
title: Sampleland, 1990 to 2024 (invented)
years: 1990-2024
gwp: AR5
sheets: [factors]
accept:
  - warning: overlap
    sheet: 2006-ammonia
    reason: The energy balance leaves out the gas that goes to the ammonia plant.
  - warning: overlap
    sheet: 2006-metals
    reason: The coal on the energy sheet goes to power stations alone.
  - warning: check
    sheet: 2006-landfill
    containing: fewer than fifty years
    reason: The year 1990 has forty years of deposits before it. The towns had no dumps until 1950.
  - warning: range
    sheet: 2006-oil-gas
    reason: Only the leaks of the fields have been measured. The rest takes the middle of its range.
