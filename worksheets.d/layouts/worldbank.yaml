# yaml-language-server: $schema=../../schemas/layout.schema.json
layout: worldbank
title: One indicator of the World Bank, by country and year, for the first input of any sheet
tabs: Data
header: Country Code
ignore: [Indicator Name, Indicator Code]
decimal: .
values: {"..": ""}

keys:
  country:
    from: column Country Name
  code:
    from: column Country Code
    add: "*"
    # The world, regions, and groups by income, lending or demography. Their countries are in the file too.
    skip: [AFE, AFW, ARB, CEB, CSS, EAP, EAR, EAS, ECA, ECS, EMU, EUU, FCS, HIC, HPC, IBD, IBT, IDA, IDB, IDX, INX,
           LAC, LCN, LDC, LIC, LMC, LMY, LTE, MEA, MIC, MNA, NAC, OED, OSS, PRE, PSS, PST, SAS, SSA, SSF, SST, TEA,
           TEC, TLA, TMN, TSA, TSS, UMC, WLD]
  year:
    from: header

examples:
  - file: |
      Data Source,World Development Indicators

      Country Name,Country Code,Indicator Name,Indicator Code,2019,2020
      Exampleland,XXE,"Population, total",SP.POP.TOTL,..,5000
      World,WLD,"Population, total",SP.POP.TOTL,90000,91000
    gives: |
      country,     year, value
      Exampleland, 2020, 5000
