# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: possible_values
title: What a calorific value can be at all
source: Gigagram's own round bounds, well outside those of the 2006 IPCC Guidelines, Volume 2, Table 1.2
note: A typed value per unit of the line that lies outside them gets a warning. They are never a default.
keys: [unit]
values:
  mass: {low: 0.5, high: 150, unit: TJ/kt, note: From below blast furnace gas to above hydrogen.}
  volume: {low: 0.5, high: 100000, unit: MJ/m3, note: From a lean gas to a dense solid.}
  energy: {low: 0.67, high: 1.5, unit: TJ/TJ, note: An energy needs no calorific value. At most it goes from gross to net.}
