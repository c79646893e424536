# yaml-language-server: $schema=../../../schemas/factors.schema.json
table: stationary_factors_2006
title: CH4 and N2O emission factors for stationary combustion (2006)
source: 2006 IPCC Guidelines, Volume 2, Tables 2.2 to 2.5
note: No bounds were found.
unit: kg/TJ
keys: [gas, fuel, sector]
# other_sectors is the one value that the residential sector and agriculture share.
values:
  CH4:
    # Liquid fuels
    crude_oil:               {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    orimulsion:              {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    natural_gas_liquids:     {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    gasoline:                {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    aviation_gasoline:       {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    jet_gasoline:            {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    jet_kerosene:            {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    other_kerosene:          {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    shale_oil:               {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    gas_diesel_oil:          {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    residual_fuel_oil:       {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    lpg:                     {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    ethane:                  {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    naphtha:                 {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    bitumen:                 {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    lubricants:              {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    petroleum_coke:          {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    refinery_feedstocks:     {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    refinery_gas:            {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    paraffin_waxes:          {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    white_spirit:            {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    other_oil:               {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    # Solid fuels and their gases
    anthracite:              {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    coking_coal:             {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    other_bituminous_coal:   {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    sub_bituminous_coal:     {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    lignite:                 {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    oil_shale:               {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    brown_coal_briquettes:   {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    patent_fuel:             {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    coke_oven_coke:          {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    gas_coke:                {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    coal_tar:                {energy_industries: 1, manufacturing: 10, commercial: 10, other_sectors: 300}
    gas_works_gas:           {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    coke_oven_gas:           {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    blast_furnace_gas:       {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    oxygen_steel_furnace_gas: {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    # Natural gas, wastes and peat
    natural_gas:             {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    municipal_waste:         {energy_industries: 30, manufacturing: 30, commercial: 300, other_sectors: 300}
    industrial_waste:        {energy_industries: 30, manufacturing: 30, commercial: 300, other_sectors: 300}
    waste_oils:              {energy_industries: 30, manufacturing: 30, commercial: 300, other_sectors: 300}
    peat:                    {energy_industries: 1, manufacturing: 2, commercial: 10, other_sectors: 300}
    # Biomass
    wood:                    {energy_industries: 30, manufacturing: 30, commercial: 300, other_sectors: 300}
    black_liquor:            {energy_industries: 3, manufacturing: 3, commercial: 3, other_sectors: 3}
    other_solid_biomass:
      energy_industries: 30
      manufacturing: {value: 30, note: "One transcription has 30, and another 20. No bounds were found."}
      commercial: 300
      other_sectors: 300
    charcoal:                {energy_industries: 200, manufacturing: 200, commercial: 200, other_sectors: 200}
    biogasoline:             {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    biodiesel:               {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    other_liquid_biofuels:   {energy_industries: 3, manufacturing: 3, commercial: 10, other_sectors: 10}
    landfill_gas:            {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    sludge_gas:              {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    other_biogas:            {energy_industries: 1, manufacturing: 1, commercial: 5, other_sectors: 5}
    biomass_municipal_waste: {energy_industries: 30, manufacturing: 30, commercial: 300, other_sectors: 300}
  N2O:
    # Liquid fuels
    crude_oil:               {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    orimulsion:              {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    natural_gas_liquids:     {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    gasoline:                {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    aviation_gasoline:       {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    jet_gasoline:            {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    jet_kerosene:            {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    other_kerosene:          {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    shale_oil:               {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    gas_diesel_oil:          {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    residual_fuel_oil:       {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    lpg:                     {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    ethane:                  {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    naphtha:                 {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    bitumen:                 {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    lubricants:              {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    petroleum_coke:          {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    refinery_feedstocks:     {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    refinery_gas:            {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    paraffin_waxes:          {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    white_spirit:            {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    other_oil:               {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    # Solid fuels and their gases
    anthracite:              {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    coking_coal:             {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    other_bituminous_coal:   {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    sub_bituminous_coal:     {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    lignite:                 {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    oil_shale:               {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    brown_coal_briquettes:   {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    patent_fuel:             {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    coke_oven_coke:          {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    gas_coke:                {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    coal_tar:                {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.5, other_sectors: 1.5}
    gas_works_gas:           {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    coke_oven_gas:           {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    blast_furnace_gas:       {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    oxygen_steel_furnace_gas: {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    # Natural gas, wastes and peat
    natural_gas:             {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    municipal_waste:         {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
    industrial_waste:        {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
    waste_oils:              {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
    peat:                    {energy_industries: 1.5, manufacturing: 1.5, commercial: 1.4, other_sectors: 1.4}
    # Biomass
    wood:                    {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
    black_liquor:            {energy_industries: 2, manufacturing: 2, commercial: 2, other_sectors: 2}
    other_solid_biomass:     {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
    charcoal:                {energy_industries: 4, manufacturing: 4, commercial: 1, other_sectors: 1}
    biogasoline:             {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    biodiesel:               {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    other_liquid_biofuels:   {energy_industries: 0.6, manufacturing: 0.6, commercial: 0.6, other_sectors: 0.6}
    landfill_gas:            {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    sludge_gas:              {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    other_biogas:            {energy_industries: 0.1, manufacturing: 0.1, commercial: 0.1, other_sectors: 0.1}
    biomass_municipal_waste: {energy_industries: 4, manufacturing: 4, commercial: 4, other_sectors: 4}
