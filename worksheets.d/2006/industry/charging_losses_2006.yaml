# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: charging_losses_2006
title: Refrigerant lost in charging new equipment (2006)
source: 2006 IPCC Guidelines, Volume 3, Table 7.9
note: The low ends are for developed countries, and the high ends for developing ones (page 7.51).
unit: "%"
keys: [application, economy]
values:
  domestic:
    developed: {value: 0.2, low: 0.2, high: 1}
    developing: {value: 1, low: 0.2, high: 1}
    any: {low: 0.2, high: 1}
  stand_alone:
    developed: {value: 0.5, low: 0.5, high: 3}
    developing: {value: 3, low: 0.5, high: 3}
    any: {low: 0.5, high: 3}
  commercial:
    developed: {value: 0.5, low: 0.5, high: 3}
    developing: {value: 3, low: 0.5, high: 3}
    any: {low: 0.5, high: 3}
  transport:
    developed: {value: 0.2, low: 0.2, high: 1}
    developing: {value: 1, low: 0.2, high: 1}
    any: {low: 0.2, high: 1}
  industrial:
    developed: {value: 0.5, low: 0.5, high: 3}
    developing: {value: 3, low: 0.5, high: 3}
    any: {low: 0.5, high: 3}
  chillers:
    developed: {value: 0.2, low: 0.2, high: 1}
    developing: {value: 1, low: 0.2, high: 1}
    any: {low: 0.2, high: 1}
  air_conditioning:
    developed: {value: 0.2, low: 0.2, high: 1}
    developing: {value: 1, low: 0.2, high: 1}
    any: {low: 0.2, high: 1}
  mobile_air_conditioning:
    developed: {value: 0.2, low: 0.2, high: 0.5}
    developing: {value: 0.5, low: 0.2, high: 0.5}
    any: {low: 0.2, high: 0.5}
