# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: waste_generation_2019
title: Municipal waste generated in a year (2019)
source: 2019 Refinement, Volume 5, Table 2.1
unit: t/person
keys: [waste_region]
values:
  central_asia: 0.34
  eastern_asia: 0.48
  south_eastern_asia: 0.46
  southern_asia: 0.5
  western_asia: 0.69
  northern_africa: 0.41
  eastern_africa: 0.29
  middle_africa: 0.19
  southern_africa: 0.33
  western_africa: 0.18
  eastern_europe: 0.37
  northern_europe: 0.48
  southern_europe: 0.47
  western_europe: 0.59
  central_america: {value: 0.58, note: As printed. One transcription has 0.55.}
  south_america: 0.43
  north_america: 0.96
  australia_new_zealand: 0.6
  caribbean: 0.78
---
table: landfilled_share_2019
title: Share of municipal waste that goes to dumps and landfills (2019)
source: 2019 Refinement, Volume 5, Table 2.1
note: The print has open dumps and landfills apart. Adding them is our choice.
unit: fraction
keys: [waste_region]
values:
  eastern_asia: {value: 0.23, note: Open dumps take 0 and landfills 0.23.}
  western_asia: {value: 0.79, note: Open dumps take 0.11 and landfills 0.68.}
  northern_africa: {value: 0.96, note: Open dumps take 0.79 and landfills 0.17.}
  eastern_africa: {value: 0.98, note: Open dumps take 0.98 and landfills 0.}
  middle_africa: {value: 0.95, note: Open dumps take 0.95 and landfills 0.}
  western_africa: {value: 0.64, note: Open dumps take 0 and landfills 0.64.}
  eastern_europe: {value: 0.71, note: Open dumps take 0 and landfills 0.71.}
  northern_europe: {value: 0.47, note: Open dumps take 0 and landfills 0.47.}
  southern_europe: {value: 0.76, note: Open dumps take 0 and landfills 0.76.}
  western_europe: {value: 0.08, note: Open dumps take 0 and landfills 0.08.}
  central_america: {value: 0.75, note: Open dumps take 0.13 and landfills 0.62.}
  south_america: {value: 0.83, note: Open dumps take 0.43 and landfills 0.4.}
  north_america: {value: 0.22, note: Open dumps take 0 and landfills 0.22.}
  australia_new_zealand: {value: 0.69, note: Open dumps take 0 and landfills 0.69.}
  caribbean: {value: 0.81, note: Open dumps take 0.03 and landfills 0.78.}
---
table: waste_composition_2019
title: Composition of municipal waste (2019)
source: 2019 Refinement, Volume 5, Table 2.3
unit: fraction
keys: [waste_region, waste]
values:
  central_asia: {food: 0.3, garden: 0.014, paper: 0.247, wood: 0.025, textiles: 0.035, nappies: 0}
  eastern_asia: {food: 0.403, garden: 0, paper: 0.204, wood: 0.021, textiles: 0.01, nappies: 0}
  south_eastern_asia: {food: 0.499, garden: 0.01, paper: 0.112, wood: 0.008, textiles: 0.004, nappies: 0}
  southern_asia: {food: 0.661, garden: 0, paper: 0.092, wood: 0, textiles: 0.012, nappies: 0}
  western_asia: {food: 0.422, garden: 0.032, paper: 0.153, wood: 0.008, textiles: 0.03, nappies: 0.004}
  northern_africa: {food: 0.504, garden: 0, paper: 0.121, wood: 0, textiles: 0.058, nappies: 0}
  eastern_africa: {food: 0.444, garden: 0.069, paper: 0.104, wood: 0.005, textiles: 0.03, nappies: 0}
  middle_africa: {food: 0.284, garden: 0, paper: 0.08, wood: 0, textiles: 0.013, nappies: 0}
  southern_africa: {food: 0.24, garden: 0, paper: 0.145, wood: 0, textiles: 0.055, nappies: 0}
  western_africa: {food: 0.539, garden: 0, paper: 0.075, wood: 0, textiles: 0.019, nappies: 0}
  eastern_europe: {food: 0.318, garden: 0.024, paper: 0.171, wood: 0.025, textiles: 0.031, nappies: 0.001}
  northern_europe: {food: 0.303, garden: 0.052, paper: 0.138, wood: 0.018, textiles: 0.032, nappies: 0.012}
  southern_europe: {food: 0.358, garden: 0.014, paper: 0.214, wood: 0.012, textiles: 0.028, nappies: 0.011}
  western_europe: {food: 0.332, garden: 0.027, paper: 0.172, wood: 0.023, textiles: 0.059, nappies: 0.03}
  central_america: {food: 0.627, garden: 0, paper: 0.126, wood: 0.003, textiles: 0.022, nappies: 0}
  south_america: {food: 0.541, garden: 0.033, paper: 0.124, wood: 0, textiles: 0.017, nappies: 0.019}
  north_america: {food: 0.202, garden: 0.068, paper: 0.233, wood: 0.041, textiles: 0.039, nappies: 0}
  australia_new_zealand:
    food: 0.259
    garden: 0.122
    paper: 0.12
    wood: 0.065
    textiles: {value: 0.029, note: As printed. One transcription has 0.0295.}
    nappies: 0.035
