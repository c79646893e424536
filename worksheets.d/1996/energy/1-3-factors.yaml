# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: combustion_factors
title: Non-CO2 emission factors for fuel combustion
source: >-
  Revised 1996 IPCC Guidelines, Reference Manual, Table 1-7 (CH4), Table 1-8 (N2O), Table 1-9 (NOx), Table 1-10 (CO), Table 1-11 (NMVOC)
note: >-
  Read from one transcription, and NMVOC from two. Off the road, gasoline and diesel take the value for
  oil.
unit: kg/TJ
keys: [gas, sector, fuel]
values:
  CH4:  # Table 1-7
    energy_industries: {coal: 1, natural_gas: 1, petroleum: 3, wood: 30, charcoal: 200, other_biomass: 30}
    manufacturing: {coal: 10, natural_gas: 5, petroleum: 2, wood: 30, charcoal: 200, other_biomass: 30}
    domestic_aviation: {petroleum: 0.5}
    road:
      natural_gas: 50
      gasoline: {value: 20, note: The fuel is inferred. The transcription has this value under gas oil.}
      diesel: 5
    rail: {coal: 10, petroleum: 5}
    domestic_navigation: {coal: 10, petroleum: 5}
    commercial: {coal: 10, natural_gas: 5, petroleum: 10, wood: 300, charcoal: 200, other_biomass: 300}
    residential: {coal: 300, natural_gas: 5, petroleum: 10, wood: 300, charcoal: 200, other_biomass: 300}
    agriculture_stationary:
      {coal: 300, natural_gas: 5, petroleum: 10, wood: 300, charcoal: 200, other_biomass: 300}
    agriculture_mobile: {natural_gas: 5, petroleum: 5}
  N2O:  # Table 1-8
    energy_industries: {coal: 1.4, natural_gas: 0.1, petroleum: 0.6, wood: 4, charcoal: 4, other_biomass: 4}
    manufacturing: {coal: 1.4, natural_gas: 0.1, petroleum: 0.6, wood: 4, charcoal: 4, other_biomass: 4}
    domestic_aviation: {petroleum: 2}
    road: {natural_gas: 0.1, gasoline: 0.6, diesel: 0.6}
    rail: {coal: 1.4, petroleum: 0.6}
    domestic_navigation: {coal: 1.4, petroleum: 0.6}
    commercial: {coal: 1.4, natural_gas: 0.1, petroleum: 0.6, wood: 4, charcoal: 1, other_biomass: 4}
    residential: {coal: 1.4, natural_gas: 0.1, petroleum: 0.6, wood: 4, charcoal: 1, other_biomass: 4}
    agriculture_stationary:
      {coal: 1.4, natural_gas: 0.1, petroleum: 0.6, wood: 4, charcoal: 1, other_biomass: 4}
    agriculture_mobile: {natural_gas: 0.1, petroleum: 0.6}
  NOx:  # Table 1-9
    energy_industries:
      {coal: 300, natural_gas: 150, petroleum: 200, wood: 100, charcoal: 100, other_biomass: 100}
    manufacturing: {coal: 300, natural_gas: 150, petroleum: 200, wood: 100, charcoal: 100, other_biomass: 100}
    domestic_aviation: {petroleum: 300}
    road: {natural_gas: 600, gasoline: 600, diesel: 800}
    rail: {coal: 300, petroleum: 1200}
    domestic_navigation: {coal: 300, petroleum: 1500}
    commercial: {coal: 100, natural_gas: 50, petroleum: 100, wood: 100, charcoal: 100, other_biomass: 100}
    residential: {coal: 100, natural_gas: 50, petroleum: 100, wood: 100, charcoal: 100, other_biomass: 100}
    agriculture_stationary:
      {coal: 100, natural_gas: 50, petroleum: 100, wood: 100, charcoal: 100, other_biomass: 100}
    agriculture_mobile: {natural_gas: 1000, petroleum: 1200}
  CO:  # Table 1-10
    energy_industries:
      {coal: 20, natural_gas: 20, petroleum: 15, wood: 1000, charcoal: 1000, other_biomass: 1000}
    manufacturing:
      {coal: 150, natural_gas: 30, petroleum: 10, wood: 2000, charcoal: 4000, other_biomass: 4000}
    domestic_aviation: {petroleum: 100}
    road: {natural_gas: 400, gasoline: 8000, diesel: 1000}
    rail: {coal: 150, petroleum: 1000}
    domestic_navigation: {coal: 150, petroleum: 1000}
    commercial: {coal: 2000, natural_gas: 50, petroleum: 20, wood: 5000, charcoal: 7000, other_biomass: 5000}
    residential: {coal: 2000, natural_gas: 50, petroleum: 20, wood: 5000, charcoal: 7000, other_biomass: 5000}
    agriculture_stationary:
      {coal: 2000, natural_gas: 50, petroleum: 20, wood: 5000, charcoal: 7000, other_biomass: 5000}
    agriculture_mobile: {natural_gas: 400, petroleum: 1000}
  NMVOC:  # Table 1-11
    energy_industries: {coal: 5, natural_gas: 5, petroleum: 5, wood: 50, charcoal: 100, other_biomass: 50}
    manufacturing: {coal: 20, natural_gas: 5, petroleum: 5, wood: 50, charcoal: 100, other_biomass: 50}
    domestic_aviation: {petroleum: 50}
    road: {natural_gas: 5, gasoline: 1500, diesel: 200}
    rail: {coal: 20, petroleum: 200}
    domestic_navigation: {coal: 20, petroleum: 200}
    commercial: {coal: 200, natural_gas: 5, petroleum: 5, wood: 600, charcoal: 100, other_biomass: 600}
    residential: {coal: 200, natural_gas: 5, petroleum: 5, wood: 600, charcoal: 100, other_biomass: 600}
    agriculture_stationary:
      {coal: 200, natural_gas: 5, petroleum: 5, wood: 600, charcoal: 100, other_biomass: 600}
    agriculture_mobile: {natural_gas: 5, petroleum: 200}
