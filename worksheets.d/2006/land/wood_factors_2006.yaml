# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: wood_half_lives_2006
title: Half-lives of wood products in use (2006)
source: 2006 IPCC Guidelines, Volume 4, chapter 12, for Equation 12.1
unit: yr
copies: 1
keys: [product]
values:
  solid_wood: 30
  paper: {value: 2, copies: 2}
