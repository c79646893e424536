# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: coal_mining_factors_2006
title: Methane emission factors for coal mining (2006)
source: 2006 IPCC Guidelines, Volume 2, Equation 4.1.3
note: Medium depth is the average, and also serves where the depth is unknown.
unit: m3 CH4/t
copies: 2
keys: [mine, depth]
values:
  underground_mining:
    shallow: {value: 10, note: Less than 200 m down.}
    deep: {value: 25, note: More than 400 m down.}
    any: {value: 18, note: From 200 to 400 m down.}
  underground_post_mining:
    shallow: {value: 0.9, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.4", note: Less than 200 m down.}
    deep: {value: 4, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.4", note: More than 400 m down.}
    any: {value: 2.5, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.4", note: From 200 to 400 m down.}
  surface_mining:
    shallow: {value: 0.3, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.7", note: Overburden below 25 m.}
    deep: {value: 2, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.7", note: Overburden above 50 m.}
    any: {value: 1.2, source: "2006 IPCC Guidelines, Volume 2, Equation 4.1.7", note: Overburden of 25 to 50 m.}
  surface_post_mining:
    shallow: {value: 0, source: "2006 IPCC Guidelines, Volume 2, page 4.19", note: Overburden below 25 m.}
    deep: {value: 0.2, source: "2006 IPCC Guidelines, Volume 2, page 4.19", note: Overburden above 50 m.}
    any: {value: 0.1, source: "2006 IPCC Guidelines, Volume 2, page 4.19", note: Overburden of 25 to 50 m.}
---
table: methane_density_2006
title: Density of methane (2006)
source: 2006 IPCC Guidelines, Volume 2, section 4.1
unit: Gg/1e6 m3
copies: 1
keys: []
values: 0.67
---
table: flare_efficiency_2006
title: Share of flared methane that burns (2006)
source: 2006 IPCC Guidelines, Volume 2, section 4.1
unit: fraction
copies: 1
keys: []
values: 0.98
---
table: gassy_mines_2006
title: Share of abandoned mines that are gassy (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 4.1.5
unit: "%"
copies: 1
keys: [closed]
values:
  1901_1925: {low: 0, high: 10}
  1926_1950: {low: 3, high: 50}
  1951_1975: {low: 5, high: 75}
  1976_2000: {low: 8, high: 100}
  since_2001: {low: 9, high: 100}
---
table: abandoned_mine_factors_2006
title: Methane emission factors for abandoned mines (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 4.1.6
note: The table stops in 2016.
unit: 1e6 m3 CH4/mine
copies: 2
keys: [closed, year]
values:
  1901_1925:
    1990: 0.281
    1991: 0.279
    1992: 0.277
    1993: 0.275
    1994: 0.273
    1995: 0.272
    1996: 0.27
    1997: 0.268
    1998: 0.267
    1999: 0.265
    2000: 0.264
    2001: 0.262
    2002: 0.261
    2003: 0.259
    2004: 0.258
    2005: 0.256
    2006: 0.255
    2007: 0.253
    2008: 0.252
    2009: 0.251
    2010: 0.249
    2011: 0.248
    2012: 0.247
    2013: 0.246
    2014: 0.244
    2015: 0.243
    2016: 0.242
  1926_1950:
    1990: 0.343
    1991: 0.34
    1992: 0.336
    1993: 0.333
    1994: 0.33
    1995: 0.327
    1996: 0.324
    1997: 0.322
    1998: 0.319
    1999: 0.316
    2000: 0.314
    2001: 0.311
    2002: 0.308
    2003: 0.306
    2004: 0.304
    2005: 0.301
    2006: 0.299
    2007: 0.297
    2008: 0.295
    2009: 0.293
    2010: 0.29
    2011: 0.288
    2012: 0.286
    2013: 0.284
    2014: 0.283
    2015: 0.281
    2016: 0.279
  1951_1975:
    1990: 0.478
    1991: 0.469
    1992: 0.461
    1993: 0.453
    1994: 0.446
    1995: 0.439
    1996: 0.432
    1997: 0.425
    1998: 0.419
    1999: 0.413
    2000: 0.408
    2001: 0.402
    2002: 0.397
    2003: 0.392
    2004: 0.387
    2005: 0.382
    2006: 0.378
    2007: 0.373
    2008: 0.369
    2009: 0.365
    2010: 0.361
    2011: 0.357
    2012: 0.353
    2013: 0.35
    2014: 0.346
    2015: 0.343
    2016: 0.34
  1976_2000:
    1990: 1.561
    1991: 1.334
    1992: 1.183
    1993: 1.072
    1994: 0.988
    1995: 0.921
    1996: 0.865
    1997: 0.818
    1998: 0.778
    1999: 0.743
    2000: 0.713
    2001: 0.686
    2002: 0.661
    2003: 0.639
    2004: 0.62
    2005: 0.601
    2006: 0.585
    2007: 0.569
    2008: 0.555
    2009: 0.542
    2010: 0.529
    2011: 0.518
    2012: 0.507
    2013: 0.496
    2014: 0.487
    2015: 0.478
    2016: 0.469
  since_2001:
    2001: 5.735
    2002: 2.397
    2003: 1.762
    2004: 1.454
    2005: 1.265
    2006: 1.133
    2007: 1.035
    2008: 0.959
    2009: 0.896
    2010: 0.845
    2011: 0.801
    2012: 0.763
    2013: 0.73
    2014: 0.701
    2015: 0.675
    2016: 0.652
