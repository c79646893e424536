# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: decomposing_share_2019
title: Share of degradable carbon that decomposes (2019)
source: 2019 Refinement, Volume 5, Table 3.0
unit: fraction
keys: [waste]
values:
  wood: 0.1
  paper: 0.5
  textiles: 0.5
  nappies: 0.5
  food: 0.7
  garden: {value: 0.7, note: Count branches as wood.}
  bulk: 0.5
---
table: landfill_mcf_2019
title: Methane correction factors for the new kinds of site (2019)
source: 2019 Refinement, Volume 5, Table 3.1
unit: fraction
keys: [site]
values:
  semi_aerobic_poor: 0.7
  aerated: 0.4
  aerated_poor: 0.7
---
table: bulk_carbon_2019
title: Degradable organic carbon in bulk waste (2019)
source: 2019 Refinement, Volume 5, Table 2.3, with Equation 3.7 and Table 2.4 of 2006
note: Worked out from the composition of each region. The rest of the waste counts as inert.
uncertainty: 20
unit: "% C"
keys: [waste_region]
values:
  central_asia: 16.575
  eastern_asia: 15.348
  south_eastern_asia: 12.605
  southern_asia: 13.883
  western_asia: 14.25
  northern_africa: 13.792
  eastern_africa: 13.135
  middle_africa: 7.772
  southern_africa: 10.72
  western_africa: 11.541
  eastern_europe: 13.933
  northern_europe: 12.935
  southern_europe: 15.662
  western_europe: 15.525
  central_america: 15.102
  south_america: 14.599
  north_america: 16.409
  australia_new_zealand: 15.456
