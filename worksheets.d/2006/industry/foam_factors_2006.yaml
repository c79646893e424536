# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: foam_first_losses_2006
title: Blowing agent lost in making foam (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.7
unit: "%"
keys: [foam, gas]
values:
  open:
    any: {value: 100, source: "2006 IPCC Guidelines, Volume 3, Equation 7.8"}
  closed:
    any: {value: 10, source: "2006 IPCC Guidelines, Volume 3, Table 7.5", note: The first loss may fall to 5 where makers recycle.}
  integral_skin:
    HFC134a: {value: 95, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 95, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 95
    HFC365mfc: 95
    HFC227ea: 95
  continuous_panel:
    HFC134a: {value: 10, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 10, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 5
    HFC365mfc: 5
    HFC227ea: 5
  discontinuous_panel:
    HFC134a: {value: 12.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 12.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 12
    HFC365mfc: 12
    HFC227ea: 12
  appliance:
    HFC134a: {value: 7, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 7, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 4
    HFC365mfc: 4
    HFC227ea: 4
  injected:
    HFC134a: {value: 12.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 12.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 10
    HFC365mfc: 10
    HFC227ea: 10
  one_component:
    HFC134a: {value: 95, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 95, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  xps:
    HFC134a: {value: 25, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  polyethylene:
    HFC134a: {value: 40, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 40, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  continuous_block:
    HFC245fa: 20
    HFC365mfc: 20
    HFC227ea: 20
  pipe_block:
    HFC245fa: 45
    HFC365mfc: 45
    HFC227ea: 45
  panel_block:
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  boardstock:
    HFC245fa: 6
    HFC365mfc: 6
    HFC227ea: 6
  spray:
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  pipe_in_pipe:
    HFC245fa: 6
    HFC365mfc: 6
    HFC227ea: 6
  phenolic_block:
    HFC245fa: 45
    HFC365mfc: 45
    HFC227ea: 45
  phenolic_laminate:
    HFC245fa: 10
    HFC365mfc: 10
    HFC227ea: 10
---
table: foam_annual_losses_2006
title: Blowing agent lost each year from foam in use (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.7
note: A share of the original charge.
unit: "%"
keys: [foam, gas]
values:
  open:
    any: {value: 0, source: "2006 IPCC Guidelines, Volume 3, Equation 7.8"}
  closed:
    any: {value: 4.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.5"}
  integral_skin:
    HFC134a: {value: 2.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 2.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 2.5
    HFC365mfc: 2.5
    HFC227ea: 2.5
  continuous_panel:
    HFC134a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 0.5
    HFC365mfc: 0.5
    HFC227ea: 0.5
  discontinuous_panel:
    HFC134a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 0.5
    HFC365mfc: 0.5
    HFC227ea: 0.5
  appliance:
    HFC134a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 0.25
    HFC365mfc: 0.25
    HFC227ea: 0.25
  injected:
    HFC134a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 0.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 0.5
    HFC365mfc: 0.5
    HFC227ea: 0.5
  one_component:
    HFC134a: {value: 2.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 2.5, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  xps:
    HFC134a: {value: 0.75, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 25, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  polyethylene:
    HFC134a: {value: 3, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 3, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  continuous_block:
    HFC245fa: 1
    HFC365mfc: 1
    HFC227ea: 1
  pipe_block:
    HFC245fa: 0.75
    HFC365mfc: 0.75
    HFC227ea: 0.75
  panel_block:
    HFC245fa: 0.5
    HFC365mfc: 0.5
    HFC227ea: 0.5
  boardstock:
    HFC245fa: 1
    HFC365mfc: 1
    HFC227ea: 1
  spray:
    HFC245fa: 1.5
    HFC365mfc: 1.5
    HFC227ea: 1.5
  pipe_in_pipe:
    HFC245fa: 0.25
    HFC365mfc: 0.25
    HFC227ea: 0.25
  phenolic_block:
    HFC245fa: 0.75
    HFC365mfc: 0.75
    HFC227ea: 0.75
  phenolic_laminate:
    HFC245fa: 1
    HFC365mfc: 1
    HFC227ea: 1
---
table: foam_lifetimes_2006
title: Lifetimes of foams (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.7
unit: yr
keys: [foam, gas]
values:
  open:
    any: {value: 1, source: "2006 IPCC Guidelines, Volume 3, Equation 7.8"}
  closed:
    any: {value: 20, source: "2006 IPCC Guidelines, Volume 3, Table 7.5"}
  integral_skin:
    HFC134a: {value: 12, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 12, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 12
    HFC365mfc: 12
    HFC227ea: 12
  continuous_panel:
    HFC134a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
  discontinuous_panel:
    HFC134a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
  appliance:
    HFC134a: {value: 15, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 15, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  injected:
    HFC134a: {value: 15, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 15, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  one_component:
    HFC134a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  xps:
    HFC134a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  polyethylene:
    HFC134a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
    HFC152a: {value: 50, source: "2006 IPCC Guidelines, Volume 3, Table 7.6"}
  continuous_block:
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  pipe_block:
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  panel_block:
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
  boardstock:
    HFC245fa: 25
    HFC365mfc: 25
    HFC227ea: 25
  spray:
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
  pipe_in_pipe:
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
  phenolic_block:
    HFC245fa: 15
    HFC365mfc: 15
    HFC227ea: 15
  phenolic_laminate:
    HFC245fa: 50
    HFC365mfc: 50
    HFC227ea: 50
