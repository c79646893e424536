# yaml-language-server: $schema=../../../schemas/layout.schema.json
# Table 1.A(b). Every command may read through this layout, and tables/energy.yaml builds on it for the audit.
layout: crt
title: Table 1.A(b) of a submission to the UNFCCC, CRT or CRF
sheet: crt-1ab
recognise: TABLE 1.A(b) SECTORAL BACKGROUND DATA*
tabs: Table1.A(b)
header: [FUEL TYPES, (t C/TJ)]
until: Documentation box*

# "Other liquid fossil" and the like are subtotals in most submissions, and fuels in some.
needs: [production, imports, exports, bunkers, stock_change]

keys:
  country:
    from: beside (Sheet 1 of 1)
    keep: ["*", ""]
  year:
    from: beside TABLE 1.A(b)*
    part: ["Inventory {}", "{}"]
  fuel:
    from: column FUEL TYPES
    labels:
      Liquid fossil totals: liquid
      Solid fossil totals: solid
      Gaseous fossil totals: gaseous
      Total: total
      Biomass total: biomass
    own: "*"
    # Countries differ on whether this total holds peat. NA names a row of the form that is not in use.
    skip: [Other fossil fuels totals, NA, Drop-down list]
  group:
    from: heading FUEL TYPES
    labels:
      Liquid fossil: liquid
      Solid fossil: solid
      # Some forms have the word "fossil" on the next line.
      Liquid: liquid
      Solid: solid
      Gaseous: gaseous
      Gaseous fossil: gaseous
      Waste (non-biomass fraction): other_fuels
      Other fossil fuels*: other_fuels
      Biomass total: biomass
  line:
    from: column FUEL TYPES
    labels:
      "* fossil totals": total
      Total: total
      Biomass total: total
      "*": row
  unit:
    from: column Unit
  basis:
    from: column NCV/GCV*
    labels: {GCV: gross, NCV: net, "*": ""}  # a fuel that is not used may have a notation key here
  source: Submission
  input:
    from: header
    labels:
      Production: production
      Imports: imports
      Exports: exports
      International bunkers: bunkers
      Stock change: stock_change
      Conversion factor*: conversion
      Carbon emission factor*: carbon_factor
      Carbon stored*: stored
      Fraction of carbon*: oxidised
      Actual CO2 emissions*: co2
    # The steps on the way to CO2. One slip would be reported at each of them; `gigagram audit` finds the first.
    skip: [Apparent consumption*, Carbon content*, Net carbon emissions*]

examples:
  # An invented country, with a fuel of its own whose name the sheet has for another.
  - tab: Table1.A(b)
    file: |
      TABLE 1.A(b) SECTORAL BACKGROUND DATA FOR ENERGY,,,,,,Inventory 2020
      (Sheet 1 of 1),,,,,,Exampleland
      FUEL TYPES,,Unit,Imports,NCV/ GCV (2),Carbon emission,Actual CO2
      ,,,,,factor,emissions
      ,,,,,(t C/TJ),((kt) CO2)
      Liquid fossil,Crude oil,TJ,300,NCV,20,22
      Other liquid fossil,,,,,,11
      ,Biodiesel,TJ,150,GCV,20,11
      Liquid fossil totals,,,,,,33
    gives: |
      country,     year, fuel,            group,  line,  unit, basis, imports, carbon_factor, co2, source
      Exampleland, 2020, crude_oil,       ,       row,   TJ,   net,   300,     20,            22,  Submission
      Exampleland, 2020, Biodiesel (own), liquid, row,   TJ,   gross, 150,     20,            11,  Submission
      Exampleland, 2020, liquid,          liquid, total, ,     ,      ,        ,              33,  Submission
