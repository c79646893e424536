# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: road_factors_2006
title: CH4 and N2O of European vehicles, by distance (2006)
source: 2006 IPCC Guidelines, Volume 2, Table 3.2.5
note: These are for European vehicles. The factors of urban_cold include the starts.
unit: mg/km
keys: [vehicle, fuel, technology, gas, driving]
values:
  cars:
    gasoline:
      pre_euro:
        N2O: {urban_cold: 10, urban_hot: 10, rural: 6.5, highway: 6.5}
        CH4: {urban_cold: 201, urban_hot: 131, rural: 86, highway: 41}
      euro1:
        N2O: {urban_cold: 38, urban_hot: 22, rural: 17, highway: 8}
        CH4: {urban_cold: 45, urban_hot: 26, rural: 16, highway: 14}
      euro2:
        N2O: {urban_cold: 24, urban_hot: 11, rural: 4.5, highway: 2.5}
        CH4: {urban_cold: 94, urban_hot: 17, rural: 13, highway: 11}
      euro3:
        N2O: {urban_cold: 12, urban_hot: 3, rural: 2, highway: 1.5}
        CH4: {urban_cold: 83, urban_hot: 3, rural: 2, highway: 4}
      euro4:
        N2O: {urban_cold: 6, urban_hot: 2, rural: 0.8, highway: 0.7}
        CH4: {urban_cold: 57, urban_hot: 2, rural: 2, highway: 0}
    gas_diesel_oil:
      pre_euro:
        N2O: {urban_cold: 0, urban_hot: 0, rural: 0, highway: 0}
        CH4: {urban_cold: 22, urban_hot: 28, rural: 12, highway: 8}
      euro1:
        N2O: {urban_cold: 0, urban_hot: 2, rural: 4, highway: 4}
        CH4: {urban_cold: 18, urban_hot: 11, rural: 9, highway: 3}
      euro2:
        N2O: {urban_cold: 3, urban_hot: 4, rural: 6, highway: 6}
        CH4: {urban_cold: 6, urban_hot: 7, rural: 3, highway: 2}
      euro3:
        N2O: {urban_cold: 15, urban_hot: 9, rural: 4, highway: 4}
        CH4: {urban_cold: 7, urban_hot: 3, rural: 0, highway: 0}
      euro4:
        N2O: {urban_cold: 15, urban_hot: 9, rural: 4, highway: 4}
        CH4: {urban_cold: 0, urban_hot: 0, rural: 0, highway: 0}
    lpg:
      pre_euro:
        N2O: {urban_cold: 0, urban_hot: 0, rural: 0, highway: 0}
        CH4: {urban_cold: 80, urban_hot: 80, rural: 35, highway: 25}
      euro1:
        N2O: {urban_cold: 38, urban_hot: 21, rural: 13, highway: 8}
        CH4: {urban_cold: 80, urban_hot: 80, rural: 35, highway: 25}
      euro2:
        N2O: {urban_cold: 23, urban_hot: 13, rural: 3, highway: 2}
        CH4: {urban_cold: 80, urban_hot: 80, rural: 35, highway: 25}
      euro3:
        N2O: {urban_cold: 9, urban_hot: 5, rural: 2, highway: 1}
        CH4: {urban_cold: 80, urban_hot: 80, rural: 35, highway: 25}
      euro4:
        N2O: {urban_cold: 9, urban_hot: 5, rural: 2, highway: 1}
        CH4: {urban_cold: 80, urban_hot: 80, rural: 35, highway: 25}
  light:
    gasoline:
      pre_euro:
        N2O: {urban_cold: 10, urban_hot: 10, rural: 6.5, highway: 6.5}
        CH4: {urban_cold: 201, urban_hot: 131, rural: 86, highway: 41}
      euro1:
        N2O: {urban_cold: 122, urban_hot: 52, rural: 52, highway: 52}
        CH4: {urban_cold: 45, urban_hot: 26, rural: 16, highway: 14}
      euro2:
        N2O: {urban_cold: 62, urban_hot: 22, rural: 22, highway: 22}
        CH4: {urban_cold: 94, urban_hot: 17, rural: 13, highway: 11}
      euro3:
        N2O: {urban_cold: 36, urban_hot: 5, rural: 5, highway: 5}
        CH4: {urban_cold: 83, urban_hot: 3, rural: 2, highway: 4}
      euro4:
        N2O: {urban_cold: 16, urban_hot: 2, rural: 2, highway: 2}
        CH4: {urban_cold: 57, urban_hot: 2, rural: 2, highway: 0}
    gas_diesel_oil:
      pre_euro:
        N2O: {urban_cold: 0, urban_hot: 0, rural: 0, highway: 0}
        CH4: {urban_cold: 22, urban_hot: 28, rural: 12, highway: 8}
      euro1:
        N2O: {urban_cold: 0, urban_hot: 2, rural: 4, highway: 4}
        CH4: {urban_cold: 18, urban_hot: 11, rural: 9, highway: 3}
      euro2:
        N2O: {urban_cold: 3, urban_hot: 4, rural: 6, highway: 6}
        CH4: {urban_cold: 6, urban_hot: 7, rural: 3, highway: 2}
      euro3:
        N2O: {urban_cold: 15, urban_hot: 9, rural: 4, highway: 4}
        CH4: {urban_cold: 7, urban_hot: 3, rural: 0, highway: 0}
      euro4:
        N2O: {urban_cold: 15, urban_hot: 9, rural: 4, highway: 4}
        CH4: {urban_cold: 0, urban_hot: 0, rural: 0, highway: 0}
  heavy:
    gasoline:
      any:
        N2O: {urban_cold: 6, urban_hot: 6, rural: 6, highway: 6}
        CH4: {urban_cold: 140, urban_hot: 140, rural: 110, highway: 70}
    gas_diesel_oil:
      under_16t:
        N2O: {urban_cold: 30, urban_hot: 30, rural: 30, highway: 30}
        CH4: {urban_cold: 85, urban_hot: 85, rural: 23, highway: 20}
      over_16t:
        N2O: {urban_cold: 30, urban_hot: 30, rural: 30, highway: 30}
        CH4: {urban_cold: 175, urban_hot: 175, rural: 80, highway: 70}
      bus:
        N2O: {urban_cold: 30, urban_hot: 30, rural: 30, highway: 30}
        CH4: {urban_cold: 175, urban_hot: 175, rural: 80, highway: 70}
  motorcycles:
    gasoline:
      moped:
        N2O: {urban_cold: 1, urban_hot: 1, rural: 1, highway: 1}
        CH4: {urban_cold: 219, urban_hot: 219, rural: 219, highway: 219}
      two_stroke:
        N2O: {urban_cold: 2, urban_hot: 2, rural: 2, highway: 2}
        CH4: {urban_cold: 150, urban_hot: 150, rural: 150, highway: 150}
      four_stroke:
        N2O: {urban_cold: 2, urban_hot: 2, rural: 2, highway: 2}
        CH4: {urban_cold: 200, urban_hot: 200, rural: 200, highway: 200}
