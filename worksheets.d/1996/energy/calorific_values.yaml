# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: calorific_values
title: Net calorific values
source: Revised 1996 IPCC Guidelines, Workbook, Table 1-3
unit: TJ/kt
keys: [fuel]
values:
  # Refined oil products
  gasoline: 44.80
  jet_kerosene: 44.59
  other_kerosene: 44.75
  shale_oil: 36.00
  gas_diesel_oil: 43.33
  residual_fuel_oil: 40.19
  lpg: 47.31
  ethane: 47.49
  naphtha: 45.01
  bitumen: 40.19
  lubricants: 40.19
  petroleum_coke: 31.00
  refinery_feedstocks: 44.80
  refinery_gas: 48.15
  other_oil: 40.19
  # Other products
  coal_tars: 28.00
  coal_tar: {value: 28.00, note: Printed for the oils and tars from coking coal.}
  oil_shale: 9.40
  orimulsion: 27.50
