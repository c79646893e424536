# A factor table to make your own. A sheet uses it with: default table({id})
table: {id}
title: My factors
source: Where the values are published
unit: kg CH4/t
# The axes of the sheet that pick a value. Each is one level of indentation under "values".
keys: [plant]
values:
  north: 2.5  # invented
  any: 2      # for every other row
