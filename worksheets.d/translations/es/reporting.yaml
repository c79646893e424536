# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The categories of the common reporting tables, the gases and the summary. Model-made, and not reviewed.
language: es
labels:
  Fuel combustion activities: Actividades de quema de combustible
  Public electricity and heat production: Producción pública de electricidad y calor
  Petroleum refining: Refinación del petróleo
  Manufacture of solid fuels and other energy industries:
    Fabricación de combustibles sólidos y otras industrias de la energía
  Iron and steel: Hierro y acero
  Non-ferrous metals: Metales no ferrosos
  Chemicals: Productos químicos
  Pulp, paper and print: Pulpa, papel e imprenta
  Food processing, beverages and tobacco: Alimentos, bebidas y tabaco
  Non-metallic minerals: Minerales no metálicos
  Other: Otros
  Road transportation: Transporte por carretera
  Other transportation: Otro transporte
  Agriculture/forestry/fishing: Agricultura/silvicultura/pesca
  Stationary: Fuentes estacionarias
  Mobile: Fuentes móviles
  Coal mining and handling: Minería y manejo del carbón
  Fuel transformation: Transformación de combustibles
  Oil and natural gas and other emissions from energy production:
    Petróleo, gas natural y otras emisiones de la producción de energía
  CO2 transport and storage: Transporte y almacenamiento de CO2
  Transport of CO2: Transporte de CO2
  Injection and storage: Inyección y almacenamiento
  Industrial processes and product use: Procesos industriales y uso de productos
  Mineral industry: Industria de los minerales
  Glass production: Producción de vidrio
  Other process uses of carbonates: Otros usos de carbonatos en los procesos
  Caprolactam, glyoxal and glyoxylic acid production: Producción de caprolactama, glioxal y ácido glioxílico
  Titanium dioxide production: Producción de dióxido de titanio
  Soda ash production: Producción de ceniza de sosa
  Petrochemical and carbon black production: Producción petroquímica y de negro de humo
  Fluorochemical production: Producción fluoroquímica
  Metal industry: Industria de los metales
  Iron and steel production: Producción de hierro y acero
  Ferroalloys production: Producción de ferroaleaciones
  Aluminium production: Producción de aluminio
  Magnesium production: Producción de magnesio
  Lead production: Producción de plomo
  Zinc production: Producción de cinc
  Non-energy products from fuels and solvent use: Productos no energéticos de combustibles y uso de solventes
  Lubricant use: Uso de lubricantes
  Paraffin wax use: Uso de cera de parafina
  Electronics industry: Industria electrónica
  Integrated circuit or semiconductor: Circuitos integrados o semiconductores
  TFT flat panel display: Pantallas planas TFT
  Photovoltaics: Células fotovoltaicas
  Heat transfer fluid: Fluidos de transferencia térmica
  Product uses as substitutes for ODS: Uso de productos sustitutos de las SAO
  Refrigeration and air conditioning: Refrigeración y aire acondicionado
  Foam blowing agents: Agentes espumantes
  Fire protection: Protección contra incendios
  Aerosols: Aerosoles
  Solvents: Solventes
  Other applications: Otras aplicaciones
  Other product manufacture and use: Fabricación y uso de otros productos
  Electrical equipment: Equipos eléctricos
  SF6 and PFCs from other product use: SF6 y PFC de otros usos de productos
  N2O from product uses: N2O de usos de productos
  Pulp and paper: Pulpa y papel
  Food and beverages industry: Industria de alimentos y bebidas
  Agriculture: Agricultura
  Enteric fermentation: Fermentación entérica
  Cattle: Ganado vacuno
  Dairy cattle: Vacas lecheras
  Non-dairy cattle: Ganado vacuno no lechero
  Sheep: Ovinos
  Swine: Porcinos
  Other livestock: Otro ganado
  Manure management: Gestión del estiércol
  Indirect N2O emissions: Emisiones indirectas de N2O
  Rice cultivation: Cultivo del arroz
  Agricultural soils: Suelos agrícolas
  Direct N2O emissions from managed soils: Emisiones directas de N2O de los suelos gestionados
  Inorganic N fertilizers: Fertilizantes nitrogenados inorgánicos
  Organic N fertilizers: Fertilizantes nitrogenados orgánicos
  Urine and dung deposited by grazing animals: Orina y estiércol de animales en pastoreo
  Crop residues: Residuos de cultivos
  Mineralization/immobilization associated with loss/gain of soil organic matter:
    Mineralización/inmovilización por pérdida o ganancia de materia orgánica del suelo
  Cultivation of organic soils (i.e. histosols): Cultivo de suelos orgánicos (histosoles)
  Indirect N2O emissions from managed soils: Emisiones indirectas de N2O de los suelos gestionados
  Prescribed burning of savannahs: Quema prescrita de sabanas
  Field burning of agricultural residues: Quema de residuos agrícolas en el campo
  Liming: Encalado
  Urea application: Aplicación de urea
  Other carbon-containing fertilizers: Otros fertilizantes que contienen carbono
  Land use, land-use change and forestry: Uso de la tierra, cambio de uso de la tierra y silvicultura
  Forest land: Tierras forestales
  Forest land remaining forest land: Tierras forestales que permanecen como tales
  Land converted to forest land: Tierras convertidas en tierras forestales
  Cropland: Tierras de cultivo
  Cropland remaining cropland: Tierras de cultivo que permanecen como tales
  Land converted to cropland: Tierras convertidas en tierras de cultivo
  Grassland: Pastizales
  Grassland remaining grassland: Pastizales que permanecen como tales
  Land converted to grassland: Tierras convertidas en pastizales
  Wetlands: Humedales
  Wetlands remaining wetlands: Humedales que permanecen como tales
  Land converted to wetlands: Tierras convertidas en humedales
  Settlements: Asentamientos
  Settlements remaining settlements: Asentamientos que permanecen como tales
  Land converted to settlements: Tierras convertidas en asentamientos
  Other land: Otras tierras
  Other land remaining other land: Otras tierras que permanecen como tales
  Land converted to other land: Tierras convertidas en otras tierras
  Harvested wood products: Productos de madera recolectada
  Solid wood: Madera maciza
  Paper and paperboard: Papel y cartón
  Waste: Desechos
  Solid waste disposal: Eliminación de desechos sólidos
  Managed waste disposal sites: Vertederos gestionados
  Unmanaged waste disposal sites: Vertederos no gestionados
  Uncategorized waste disposal sites: Vertederos no categorizados
  Biological treatment of solid waste: Tratamiento biológico de los desechos sólidos
  Composting: Compostaje
  Anaerobic digestion at biogas facilities: Digestión anaeróbica en plantas de biogás
  Incineration and open burning of waste: Incineración y quema abierta de desechos
  Waste incineration: Incineración de desechos
  Open burning of waste: Quema abierta de desechos
  Wastewater treatment and discharge: Tratamiento y eliminación de aguas residuales
  Domestic wastewater: Aguas residuales domésticas
  Industrial wastewater: Aguas residuales industriales
  Total without land use: Total sin uso de la tierra
  Aviation: Aviación
  Navigation: Navegación
  Multilateral operations: Operaciones multilaterales
  CO2 captured: CO2 capturado
  For domestic storage: Para almacenamiento en el país
  For storage in other countries: Para almacenamiento en otros países
  Long-term storage of C in waste disposal sites: Almacenamiento a largo plazo de C en vertederos
  Annual change in total long-term C storage: Variación anual del almacenamiento de C a largo plazo
  Annual change in total long-term C storage in HWP waste:
    Variación anual del almacenamiento de C a largo plazo en desechos de madera
  HFCs: HFC
  PFCs: PFC
  Unspecified mix of HFCs: Mezcla no especificada de HFC
  Unspecified mix of PFCs: Mezcla no especificada de PFC
  Unspecified mix of HFCs and PFCs: Mezcla no especificada de HFC y PFC
  Unspecified gases: Gases no especificados
  Global warming potentials over 100 years: Potenciales de calentamiento global a 100 años
  All methane takes 27.9, from Table 7.SM.7 of AR6. Its figure for fossil methane, 29.8, is not used.:
    Todo el metano toma 27,9, del cuadro 7.SM.7 del AR6. No se usa su valor para el metano fósil, 29,8.
  "The warming potential of {gas} is {value} ({source}).":
    "El potencial de calentamiento de {gas} es {value} ({source})."
  "The categories are those of the scheme {scheme}.": "Las categorías son las del esquema {scheme}."
  "Sources that had other codes in {first}: {moves}.": "Fuentes que tenían otro código en {first}: {moves}."
  "Key categories are the largest that together reach {threshold}%, by absolute CO2 equivalents without memo items.":
    "Las categorías principales son las mayores que juntas alcanzan el {threshold} %, en valor absoluto del CO2 equivalente y sin partidas informativas."
  It follows Equations 4.2 and 4.3 of the 2006 Guidelines, Volume 1, and not the 2019 Refinement.:
    Sigue las ecuaciones 4.2 y 4.3 del volumen 1 de las Directrices de 2006, y no el Perfeccionamiento de 2019.
  The column named after a total says whether a category is key to that total, by any assessment.:
    La columna con el nombre de un total dice si una categoría es principal para ese total, según alguna de las evaluaciones.
  CO2 equivalents: CO2 equivalente
  Year by year: Año por año
  The total by gas: El total por gas
  Other removals: Otras absorciones
  "% of the emissions shown; removals are negative": "% de las emisiones mostradas; las absorciones son negativas"
  "In Gg CO2e, by the warming potentials of {gwp}. Removals are negative. Memo items are in italics.":
    "En Gg CO2e, según los potenciales de calentamiento de {gwp}. Las absorciones son negativas. Las partidas informativas van en cursiva."
