# yaml-language-server: $schema=../../../schemas/layout.schema.json
# What the tables of a submission to the UNFCCC have in common. The CRT and the older CRF differ in the layouts that
# say `instead_with`, and name tabs that only the CRF has. The audit, the import and the export all read by these.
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
      # The cattle of option B have the codes of option A's dairy cattle. Here they get codes of their own.
      3.A.1.a. Other: 3.A.1.o
      3.A.1.a.i. Mature*: 3.A.1.o.i
      3.A.1.a.ii. Other mature*: 3.A.1.o.ii
      3.A.1.a.iii. Growing*: 3.A.1.o.iii
      3.A.1.a.iv. Other*: 3.A.1.o.iv
      3.B.1.a. Other: 3.B.1.o
      3.B.1.a.i. Mature*: 3.B.1.o.i
      3.B.1.a.ii. Other mature*: 3.B.1.o.ii
      3.B.1.a.iii. Growing*: 3.B.1.o.iii
      3.B.1.a.iv. Other*: 3.B.1.o.iv
    keep: "*"
    skip: [Drop-down list, Option A, "."]
  input:
    from: header
    skip: "*"
