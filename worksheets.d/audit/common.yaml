# yaml-language-server: $schema=../../schemas/layout.schema.json
# What the tables of a submission to the UNFCCC have in common. The CRT and the older CRF differ in the layouts that
# say `instead_with`, and name tabs that only the CRF has.
layout: audit-table
header: [GREENHOUSE GAS SOURCE*, (kt)]
until: [Documentation box*, "Note: *", Additional information, Total CO2 equivalent emissions*]
decimal: .
keys:
  country:
    from: beside Sheet * of *
    keep: ["*", ""]
  year:
    from: beside TABLE *
    part: ["Inventory {}", "{}"]
    keep: ["*", ""]
  code:
    from: column GREENHOUSE GAS SOURCE*
    labels:
      "*Memo item*": memo
      Information item*: memo
      Option B*: apart
      Option C*: apart
    keep: "*"
  input:
    from: header
    skip: "*"
