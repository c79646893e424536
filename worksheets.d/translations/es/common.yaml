# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No Spanish-speaking expert has reviewed them, and they have not been
# compared with the Spanish edition of the Guidelines.
language: es
labels:
  # Fuels
  Fuel: Combustible
  Liquid fossil fuels: Combustibles fósiles líquidos
  Crude oil: Petróleo crudo
  Orimulsion: Orimulsión
  Natural gas liquids: Líquidos de gas natural
  Gasoline: Gasolina
  Jet kerosene: Queroseno para aviones de reacción
  Other kerosene: Otros querosenos
  Shale oil: Petróleo de esquisto
  Gas/diesel oil: Gasóleo/diésel
  Residual fuel oil: Fuelóleo residual
  LPG: GLP
  Ethane: Etano
  # In the Southern Cone, "nafta" alone is gasoline.
  Naphtha: Nafta (materia prima)
  Bitumen: Betún
  Lubricants: Lubricantes
  Petroleum coke: Coque de petróleo
  Refinery feedstocks: Materias primas de refinería
  Refinery gas: Gas de refinería
  Other oil: Otros productos del petróleo
  Solid fossil fuels: Combustibles fósiles sólidos
  Anthracite: Antracita
  Coking coal: Carbón de coque
  Other bituminous coal: Otro carbón bituminoso
  Sub-bituminous coal: Carbón subbituminoso
  Lignite: Lignito
  Oil shale: Esquisto bituminoso
  Peat: Turba
  BKB and patent fuel: Briquetas de lignito y aglomerados
  Patent fuel: Aglomerados de hulla
  Brown coal briquettes: Briquetas de lignito
  Coke oven/gas coke: Coque de horno y de gas
  Coke oven coke: Coque de horno
  Gas coke: Coque de gas
  Coal tar: Alquitrán de hulla
  Coal oils and tars (from coking coal): Aceites y alquitranes de hulla (del carbón de coque)
  Gas works gas: Gas de fábrica de gas
  Coke oven gas: Gas de horno de coque
  Blast furnace gas: Gas de alto horno
  Gaseous fossil fuels: Combustibles fósiles gaseosos
  Natural gas: Gas natural
  Other fuels: Otros combustibles
  Municipal solid waste: Desechos sólidos municipales
  Industrial waste: Desechos industriales
  Biomass: Biomasa
  Solid biomass: Biomasa sólida
  Wood/wood waste: Madera/desechos de madera
  Charcoal: Carbón vegetal
  Other solid biomass: Otra biomasa sólida
  Liquid biomass: Biomasa líquida
  Gas biomass: Biomasa gaseosa

  # Sectors
  Sector: Sector
  Energy industries: Industrias de la energía
  Manufacturing industries and construction: Industrias manufactureras y de la construcción
  Transport: Transporte
  Domestic aviation: Aviación nacional
  Road: Carretera
  Railways: Ferrocarriles
  Domestic navigation: Navegación nacional
  Pipeline transport: Transporte por tuberías
  Other sectors: Otros sectores
  Commercial/institutional: Comercial/institucional
  Residential: Residencial
  Agriculture/forestry/fishing, stationary: Agricultura/silvicultura/pesca, fuentes estacionarias
  Agriculture/forestry/fishing, mobile: Agricultura/silvicultura/pesca, fuentes móviles
  Other (not elsewhere specified): Otros (no especificados en otra parte)
  International bunkers: Búnkeres internacionales
  International marine bunkers: Búnkeres marítimos internacionales
  International aviation bunkers: Búnkeres de aviación internacional

  # Gases
  Gas: Gas
  CO2: CO2
  CH4: CH4
  N2O: N2O
  NOx: NOx
  CO: CO
  NMVOC: COVDM
  SO2: SO2

  # Categories
  Category: Categoría
  Energy: Energía
  Fuel combustion: Quema de combustibles
  Fugitive emissions from fuels: Emisiones fugitivas de combustibles
  Solid fuels: Combustibles sólidos
  Oil and natural gas: Petróleo y gas natural
  Industrial processes: Procesos industriales
  Mineral products: Productos minerales
  Cement production: Producción de cemento
  Lime production: Producción de cal
  Limestone and dolomite use: Uso de caliza y dolomita
  Soda ash production and use: Producción y uso de carbonato de sodio
  Asphalt roofing: Material asfáltico para techos
  Road paving with asphalt: Pavimentación con asfalto
  Other mineral products: Otros productos minerales
  Chemical industry: Industria química
  Ammonia production: Producción de amoníaco
  Nitric acid production: Producción de ácido nítrico
  Adipic acid production: Producción de ácido adípico
  Carbide production: Producción de carburo
  Other chemicals: Otros productos químicos
  CO2 from biomass: CO2 de la biomasa

  # Worksheet 1-1
  CO2 from energy sources (reference approach): CO2 de las fuentes de energía (método de referencia)
  CO2 from international bunkers (reference approach): CO2 de los búnkeres internacionales (método de referencia)
  Carbon stored in products (reference approach): Carbono almacenado en productos (método de referencia)
  Calorific basis: Base calorífica
  Net: Neto
  Gross: Bruto
  Production: Producción
  Imports: Importaciones
  Exports: Exportaciones
  Stock change: Variación de existencias
  Apparent consumption: Consumo aparente
  Conversion factor: Factor de conversión
  Calorific value of production: Poder calorífico de la producción
  Calorific value of imports: Poder calorífico de las importaciones
  Calorific value of exports: Poder calorífico de las exportaciones
  Carbon emission factor: Factor de emisión de carbono
  Carbon content: Contenido de carbono
  Fraction of carbon stored: Fracción de carbono almacenado
  Carbon stored: Carbono almacenado
  Net carbon emissions: Emisiones netas de carbono
  Fraction of carbon oxidised: Fracción de carbono oxidado
  Actual carbon emissions: Emisiones reales de carbono
  Actual CO2 emissions: Emisiones reales de CO2
  Quantities delivered: Cantidades entregadas
  Estimated fuel quantities: Cantidades estimadas de combustible
  Domestic production: Producción nacional
  Share of coking coal that becomes oils and tars:
    Parte del carbón de coque que se convierte en aceites y alquitranes
  Give each fuel's unit. An amount of energy is taken as net, unless basis says gross.:
    Indique la unidad de cada combustible. Una cantidad de energía se toma como neta, salvo que la base indique
    bruto.
  Gas that is vented, flared or reinjected is not production.:
    El gas venteado, quemado en antorcha o reinyectado no es producción.
  Anthracite with no figures of its own goes with other bituminous coal.:
    La antracita sin cifras propias va con el otro carbón bituminoso.
  ? "A coal may have its own calorific value for production, imports and exports. G then converts bunkers and
    stocks: use the weighted mean, or the value of the main supply."
  : "Un carbón puede tener un poder calorífico propio para la producción, las importaciones y las exportaciones. G
    convierte entonces los búnkeres y las existencias: use la media ponderada o el valor del suministro principal."
  A secondary fuel may have a negative apparent consumption. That is no mistake.:
    El consumo aparente de un combustible secundario puede ser negativo. No es un error.
  CO2 from biomass is shown for information, outside the total.:
    El CO2 de la biomasa figura a título informativo, fuera del total.
  Positive when stocks grow, negative when they are drawn down.:
    Positiva cuando las existencias aumentan, negativa cuando disminuyen.
  For a mass or a volume, the net calorific value. Crude oil, coals and gas have no default.:
    Para una masa o un volumen, el poder calorífico neto. El petróleo crudo, los carbones y el gas no tienen valor
    por defecto.
  Fuel for international shipping and aviation is a memo item, outside the national total.:
    El combustible de la navegación y la aviación internacionales es una partida informativa, fuera del total
    nacional.
  In an inventory this sheet fills itself from column D of 1-1.:
    En un inventario, esta hoja se llena a partir de la columna D de 1-1.
  Stored carbon was left out, since sheet 1-1-aux has no file.:
    Se omitió el carbono almacenado, porque la hoja 1-1-aux no tiene archivo.
  For naphtha, natural gas, gas/diesel oil, LPG and ethane, give only what is used as feedstock.:
    Para la nafta, el gas natural, el gasóleo/diésel, el GLP y el etano, indique solo lo que se usa como materia
    prima.
  Add a row for any other product that stores carbon.:
    Añada una fila para cualquier otro producto que almacene carbono.
  In an inventory, bitumen, lubricants and coal tars fill themselves from 1-1, and H goes back to it.:
    En un inventario, el betún, los lubricantes y los alquitranes de hulla se llenan a partir de 1-1, y H vuelve a
    esa hoja.
  Bitumen and lubricants only, in the unit of their line on 1-1. Not used where A is given.:
    Solo betún y lubricantes, en la unidad de su línea en 1-1. No se usa si se indica A.

  # Worksheet 1-2
  CO2 from fuel combustion by source category (tier 1):
    CO2 de la quema de combustibles por categoría de fuente (nivel 1)
  Carbon stored in products (by source category): Carbono almacenado en productos (por categoría de fuente)
  "CO2 from fuel combustion by source category: overview":
    "CO2 de la quema de combustibles por categoría de fuente: resumen"
  Use: Uso
  Autoproduction: Autoproducción
  Process heat: Calor de proceso
  Consumption: Consumo
  Feedstock use: Uso como materia prima
  Fuel consumption: Consumo de combustible
  CO2 emissions: Emisiones de CO2
  Energy industries report the fuel they burn, not the fuel they turn into other fuels.:
    Las industrias de la energía declaran el combustible que queman, no el que transforman en otros combustibles.
  Fuel for autoproduction stays in the sector that burns it. Fill in use to show it apart.:
    El combustible para autoproducción queda en el sector que lo quema. Indique el uso para mostrarlo aparte.
  Manufacturing includes feedstock, which counts as process heat.:
    La industria manufacturera incluye las materias primas, que cuentan como calor de proceso.
  Domestic aviation and navigation leave out international bunkers.:
    La aviación y la navegación nacionales excluyen los búnkeres internacionales.
  Stored carbon of feedstocks was left out, since sheet 1-2-aux has no file.:
    Se omitió el carbono almacenado de las materias primas, porque la hoja 1-2-aux no tiene archivo.
  Give the fuel that manufacturing uses as a raw material. It is part of the consumption on 1-2.:
    Indique el combustible que la industria manufacturera usa como materia prima. Es parte del consumo de 1-2.
  In an inventory, H goes to the manufacturing line of 1-2, and C is taken off the fuel of 1-3.:
    En un inventario, H va a la línea de la industria manufacturera de 1-2, y C se resta del combustible de 1-3.
  In an inventory this sheet fills itself from columns C and L of 1-2.:
    En un inventario, esta hoja se llena a partir de las columnas C y L de 1-2.
  The totals leave out international bunkers and biomass.:
    Los totales excluyen los búnkeres internacionales y la biomasa.

  # Worksheet 1-3
  Non-CO2 gases from fuel combustion by source category (tier 1):
    Gases distintos del CO2 de la quema de combustibles por categoría de fuente (nivel 1)
  Coal: Carbón mineral
  All oil products: Todos los productos del petróleo
  Oil products: Productos del petróleo
  Diesel: Diésel
  Other biomass and wastes: Otra biomasa y desechos
  Emission factor: Factor de emisión
  Emissions by fuel: Emisiones por combustible
  Total emissions: Emisiones totales
  In an inventory this sheet fills itself from 1-2, less the feedstock of 1-2-aux.:
    En un inventario, esta hoja se llena a partir de 1-2, menos las materias primas de 1-2-aux.
  "Biomass counts in these totals: only its CO2 is a memo item.":
    "La biomasa cuenta en estos totales: solo su CO2 es una partida informativa."
  There is no default for pipelines, other sources, bunkers, or a fuel unusual in its sector.:
    No hay valor por defecto para las tuberías, las otras fuentes, los búnkeres ni un combustible inusual en su
    sector.

  # Worksheet 1-4
  SO2 from fuel combustion by source category (tier 1):
    SO2 de la quema de combustibles por categoría de fuente (nivel 1)
  Coal, low sulphur: Carbón, bajo en azufre
  Coal, medium sulphur: Carbón, medio en azufre
  Coal, high sulphur: Carbón, alto en azufre
  Heavy fuel oil, low sulphur: Fuelóleo pesado, bajo en azufre
  Heavy fuel oil, medium sulphur: Fuelóleo pesado, medio en azufre
  Heavy fuel oil, high sulphur: Fuelóleo pesado, alto en azufre
  Light fuel oil/diesel, low sulphur: Fuelóleo ligero/diésel, bajo en azufre
  Light fuel oil/diesel, high sulphur: Fuelóleo ligero/diésel, alto en azufre
  Diesel (road): Diésel (carretera)
  Gasoline (road): Gasolina (carretera)
  Municipal waste: Desechos municipales
  Black liquor: Licor negro
  Fuelwood: Leña
  Other biomass: Otra biomasa
  Fuel for international marine bunkers: Combustible para búnkeres marítimos internacionales
  Fuel for international aviation bunkers: Combustible para búnkeres de aviación internacional
  Sulphur content of fuel: Contenido de azufre del combustible
  Sulphur retention in ash: Retención de azufre en las cenizas
  Abatement efficiency: Eficiencia de reducción
  Net calorific value: Poder calorífico neto
  SO2 emission factor: Factor de emisión de SO2
  Emissions: Emisiones
  Fill this in once for the country, or sector by sector. The sectors must then cover all fuel burnt.:
    Llénela una vez para el país, o sector por sector. En ese caso, los sectores deben cubrir todo el combustible
    quemado.
  For natural gas, give the sulphur content in g/m3 and the calorific value in kJ/m3.:
    Para el gas natural, indique el contenido de azufre en g/m3 y el poder calorífico en kJ/m3.
  Table 1-12 of the Reference Manual has 5% for hard coal, and 30% for what seems to be brown coal.:
    El cuadro 1-12 del Manual de referencia da 5 % para la hulla, y 30 % para lo que parece ser lignito.

  # Worksheet 1-5
  Fuel for domestic and international aviation (tier 2):
    Combustible para la aviación nacional e internacional (nivel 2)
  Emissions from aircraft (tier 2): Emisiones de las aeronaves (nivel 2)
  Total fuel sold for all aviation: Total de combustible vendido para toda la aviación
  Total fuel sold for domestic aviation: Total de combustible vendido para la aviación nacional
  Total fuel sold for international aviation: Total de combustible vendido para la aviación internacional
  Flight: Vuelo
  Domestic flights: Vuelos nacionales
  International flights: Vuelos internacionales
  Aircraft type: Tipo de aeronave
  Average fleet: Flota media
  Old fleet: Flota antigua
  Number of LTOs: Número de ciclos LTO
  Fuel per LTO: Combustible por ciclo LTO
  Fuel for LTOs: Combustible de los ciclos LTO
  Total fuel sold: Total de combustible vendido
  Total fuel for cruise: Total de combustible de crucero
  Fuel for cruise: Combustible de crucero
  Emission factor per LTO: Factor de emisión por ciclo LTO
  Emissions from LTOs: Emisiones de los ciclos LTO
  Emission factor for cruise: Factor de emisión en crucero
  Emissions from cruise: Emisiones en crucero
  Total aircraft emissions: Emisiones totales de las aeronaves
  In an inventory, B and C go to column G of 1-5.: En un inventario, B y C van a la columna G de 1-5.
  An LTO is one landing and take-off cycle.: Un ciclo LTO comprende un aterrizaje y un despegue.
  Add a row for each type of aircraft that has factors of its own.:
    Añada una fila para cada tipo de aeronave que tenga factores propios.
  Columns D to I are reconstructed from what the printed sheet 3 uses.:
    Las columnas D a I se reconstruyeron a partir de lo que usa la hoja 3 impresa.
  All the fuel sold for this kind of flight, the same on each of its lines.:
    Todo el combustible vendido para este tipo de vuelo, igual en cada una de sus líneas.

  # Worksheet 1-6
  Methane from coal mining and handling: Metano de la extracción y manipulación del carbón
  Mine: Mina
  Underground mines: Minas subterráneas
  Underground mines, mining: Minas subterráneas, extracción
  Underground mines, post-mining: Minas subterráneas, actividades posteriores a la extracción
  Surface mines: Minas a cielo abierto
  Surface mines, mining: Minas a cielo abierto, extracción
  Surface mines, post-mining: Minas a cielo abierto, actividades posteriores a la extracción
  Amount of coal produced: Cantidad de carbón producido
  Methane emissions: Emisiones de metano
  "The same coal goes on two lines: once for mining, and once for what it gives off afterwards.":
    "El mismo carbón va en dos líneas: una por la extracción y otra por lo que desprende después."

  # Worksheet 1-7
  Methane from oil and gas activities (tier 1): Metano de las actividades de petróleo y gas (nivel 1)
  Oil: Petróleo
  Exploration (wells drilled): Exploración (pozos perforados)
  Oil production: Producción de petróleo
  Transport (oil loaded on tankers): Transporte (petróleo cargado en buques tanque)
  Refining (oil refined): Refinación (petróleo refinado)
  Storage (oil refined): Almacenamiento (petróleo refinado)
  Gas production and processing: Producción y procesamiento de gas
  Transmission and distribution, by gas produced: Transmisión y distribución, según el gas producido
  Transmission and distribution, by gas consumed: Transmisión y distribución, según el gas consumido
  Other leakage, non-residential gas consumed: Otras fugas, consumo no residencial de gas
  Other leakage, residential gas consumed: Otras fugas, consumo residencial de gas
  Venting and flaring: Venteo y quema en antorcha
  Venting and flaring, by oil produced: Venteo y quema en antorcha, según el petróleo producido
  Venting and flaring, by gas produced: Venteo y quema en antorcha, según el gas producido
  Venting and flaring, by oil and gas produced: Venteo y quema en antorcha, según el petróleo y el gas producidos
  Region: Región
  Western Europe: Europa occidental
  United States and Canada: Estados Unidos y Canadá
  Former USSR, Central and Eastern Europe: Antigua URSS, Europa central y oriental
  Other oil-exporting countries: Otros países exportadores de petróleo
  Rest of the world: Resto del mundo
  Activity data: Datos de actividad
  CH4 emissions: Emisiones de CH4
  Use the same oil and gas figures as for CO2. Fuel that the industry burns for energy belongs on 1-2.:
    Use las mismas cifras de petróleo y gas que para el CO2. El combustible que la industria quema para obtener
    energía va en 1-2.
  Exploration is optional, and has no default factor.: La exploración es opcional y no tiene factor por defecto.
  The default factors for production leave out venting and flaring, which have their own lines.:
    Los factores por defecto de la producción excluyen el venteo y la quema en antorcha, que tienen sus propias
    líneas.
  Non-residential gas goes to power plants and industry. Residential gas includes commerce.:
    El gas no residencial va a las centrales eléctricas y a la industria. El gas residencial incluye el comercio.
  ? The other oil exporters are Algeria, Ecuador, Gabon, Indonesia, Iran, Iraq, Kuwait, Libya, Mexico, Nigeria,
    Qatar, Saudi Arabia, the United Arab Emirates and Venezuela.
  : Los otros exportadores de petróleo son Arabia Saudita, Argelia, Ecuador, los Emiratos Árabes Unidos, Gabón,
    Indonesia, Irán, Iraq, Kuwait, Libia, México, Nigeria, Qatar y Venezuela.

  # Worksheet 1-8
  Ozone precursors and SO2 from oil refining (tier 1):
    Precursores del ozono y SO2 de la refinación de petróleo (nivel 1)
  Ozone precursors and SO2 from catalytic cracking (tier 2):
    Precursores del ozono y SO2 del craqueo catalítico (nivel 2)
  SO2 from sulphur recovery plants (tier 2): SO2 de las plantas de recuperación de azufre (nivel 2)
  NMVOC from oil storage and handling (tier 2): COVDM del almacenamiento y la manipulación de petróleo (nivel 2)
  Crude oil throughput: Petróleo crudo procesado
  Catalytic cracker throughput: Carga procesada por craqueo catalítico
  Quantity of sulphur recovered: Cantidad de azufre recuperado
  Storage type: Tipo de almacenamiento
  Secondary seals: Sellos secundarios
  Primary seals: Sellos primarios
  Fixed roof: Techo fijo
  Use local factors where there are any, above all for NMVOC, which varies widely.:
    Use factores locales si los hay, sobre todo para los COVDM, que varían mucho.
  Petrochemicals belong to industrial processes, even when a refinery makes them.:
    La petroquímica corresponde a los procesos industriales, aunque se haga en una refinería.
  "Use local factors where there are any: those for SO2 and NOx vary widely.":
    "Use factores locales si los hay: los de SO2 y NOx varían mucho."
  Sheets 1-8-2 to 1-8-4 together take the place of 1-8-1.: Las hojas 1-8-2 a 1-8-4 sustituyen en conjunto a 1-8-1.
  Put each refinery's whole throughput under the type of storage it mostly uses.:
    Anote todo lo que procesa cada refinería bajo el tipo de almacenamiento que más usa.

  # Worksheets 2-1 to 2-5
  CO2 from cement production: CO2 de la producción de cemento
  SO2 from cement production: SO2 de la producción de cemento
  CO2 from lime production: CO2 de la producción de cal
  CO2 from limestone and dolomite use: CO2 del uso de caliza y dolomita
  CO2 from soda ash production: CO2 de la producción de carbonato de sodio
  CO2 from soda ash use: CO2 del uso de carbonato de sodio
  NMVOC from asphalt roofing production: COVDM de la producción de material asfáltico para techos
  CO from asphalt roofing production: CO de la producción de material asfáltico para techos
  NMVOC from road paving with asphalt: COVDM de la pavimentación con asfalto
  NMVOC from glass production: COVDM de la producción de vidrio
  SO2 from concrete pumice stone production: SO2 de la producción de hormigón de piedra pómez
  CO2 emitted: CO2 emitido
  CH4 emitted: CH4 emitido
  CO emitted: CO emitido
  NMVOC emitted: COVDM emitidos
  SO2 emitted: SO2 emitido
  Pollutant emitted: Contaminante emitido
  Product: Producto
  Clinker: Clínker
  Cement: Cemento
  Quantity of clinker or cement produced: Cantidad de clínker o cemento producido
  Quantity of cement produced: Cantidad de cemento producido
  Lime type: Tipo de cal
  Quicklime: Cal viva
  Dolomitic lime: Cal dolomítica
  Quantity of lime produced: Cantidad de cal producida
  Material type: Tipo de material
  Limestone: Caliza
  Dolomite: Dolomita
  Quantity of limestone or dolomite used: Cantidad de caliza o dolomita utilizada
  Quantity of trona used: Cantidad de trona utilizada
  Quantity of soda ash used: Cantidad de carbonato de sodio utilizado
  Process type: Tipo de proceso
  Saturation process: Proceso de saturación
  Blowing process: Proceso de soplado
  Technology: Tecnología
  With spray: Con pulverización
  Without spray: Sin pulverización
  With afterburner: Con poscombustión
  Uncontrolled: Sin control
  Quantity of asphalt roofing produced: Cantidad de material asfáltico para techos producido
  Emission source: Fuente de emisión
  Asphalt plant: Planta de asfalto
  Road surface: Superficie de la carretera
  Quantity of road paving material used: Cantidad de material de pavimentación utilizado
  Glass type: Tipo de vidrio
  Container glass: Vidrio para envases
  Flat glass: Vidrio plano
  Quantity of glass produced: Cantidad de vidrio producido
  Quantity of concrete pumice stone produced: Cantidad de hormigón de piedra pómez producido
  Give either clinker or cement.: Indique el clínker o el cemento, no ambos.
  The default factors are for pure lime.: Los factores por defecto son para cal pura.
  Leave out stone whose CO2 is on the sheets for cement, lime or calcium carbide.:
    Excluya la piedra cuyo CO2 figura en las hojas del cemento, la cal o el carburo de calcio.
  ? "For a default, give the technology: with_spray or without_spray for saturation, afterburner or uncontrolled for
    blowing."
  : "Para obtener un valor por defecto, indique la tecnología: con o sin pulverización para la saturación, con
    poscombustión o sin control para el soplado."
  The default factor is for saturation without spray.:
    El factor por defecto es para la saturación sin pulverización.

  # Worksheets 2-6 to 2-10
  CO2 from ammonia production, by gas consumed (tier 1a):
    CO2 de la producción de amoníaco, según el gas consumido (nivel 1a)
  CO2 from ammonia production, by output (tier 1b):
    CO2 de la producción de amoníaco, según la cantidad producida (nivel 1b)
  NMVOC, CO and SO2 from ammonia production: COVDM, CO y SO2 de la producción de amoníaco
  N2O and NOx from nitric acid production: N2O y NOx de la producción de ácido nítrico
  N2O, NOx, NMVOC and CO from adipic acid production: N2O, NOx, COVDM y CO de la producción de ácido adípico
  CO2 from silicon carbide production: CO2 de la producción de carburo de silicio
  CH4 from silicon carbide production, by coke consumed (tier 1a):
    CH4 de la producción de carburo de silicio, según el coque consumido (nivel 1a)
  CH4 from silicon carbide production, by output (tier 1b):
    CH4 de la producción de carburo de silicio, según la cantidad producida (nivel 1b)
  CO2 from calcium carbide production: CO2 de la producción de carburo de calcio
  Emissions from the production of other chemicals: Emisiones de la producción de otros productos químicos
  Amount of gas consumed: Cantidad de gas consumido
  Carbon content of gas: Contenido de carbono del gas
  Conversion ratio: Relación de conversión
  Amount of ammonia produced: Cantidad de amoníaco producido
  Amount of nitric acid produced: Cantidad de ácido nítrico producido
  Unknown: Desconocido
  Strong acid: Ácido concentrado
  Low pressure: Baja presión
  Amount of adipic acid produced: Cantidad de ácido adípico producido
  Consumption of coke: Consumo de coque
  Carbon content of coke: Contenido de carbono del coque
  Carbon input sequestered in product: Carbono aportado que queda retenido en el producto
  Amount of petroleum coke consumed: Cantidad de coque de petróleo consumido
  Amount of silicon carbide produced: Cantidad de carburo de silicio producido
  Lime from limestone: Cal a partir de caliza
  Reduction: Reducción
  Use of the product: Uso del producto
  Amount of carbide produced: Cantidad de carburo producido
  Chemical: Producto químico
  Carbon black: Negro de humo
  Ethylene: Etileno
  Dichloroethylene: Dicloroetileno
  Styrene: Estireno
  Methanol: Metanol
  Coke: Coque
  Amount of chemical produced: Cantidad de producto químico producido
  Where the gas consumed is known, use 2-6-1.: Si se conoce el gas consumido, use 2-6-1.
  There is no general default. Table 2-5 of the Reference Manual has 1.5 t/t for Norway and 1.6 t/t for Canada.:
    No hay un valor por defecto general. El cuadro 2-5 del Manual de referencia da 1,5 t/t para Noruega y 1,6 t/t
    para Canadá.
  The defaults are for plants without emission control. There is none for NMVOC.:
    Los valores por defecto son para plantas sin control de emisiones. No hay ninguno para los COVDM.
  ? "N2O has no general default. Table 2-7 of the Reference Manual has, in kg/t: for Norway, under 2 where the
    process destroys N2O, 4 to 5 at atmospheric pressure and 6 to 7.5 at medium pressure; for Japan, 2.2 to 5.7."
  : "El N2O no tiene un valor por defecto general. El cuadro 2-7 del Manual de referencia da, en kg/t: para Noruega,
    menos de 2 si el proceso destruye el N2O, de 4 a 5 a presión atmosférica y de 6 a 7,5 a presión media; para
    Japón, de 2,2 a 5,7."
  The default for N2O is for plants without abatement.:
    El valor por defecto del N2O es para plantas sin reducción de emisiones.
  Where the coke consumed is known, use 2-9-2.: Si se conoce el coque consumido, use 2-9-2.
  For the use of the product, A is the carbide used in the country.:
    Para el uso del producto, A es el carburo utilizado en el país.
  Leave out the limestone line if that lime is on 2-2.: Omita la línea de la caliza si esa cal figura en 2-2.
  There are defaults for CH4 only.: Solo hay valores por defecto para el CH4.

  # Factor tables
  Conversion of energy units to terajoules: Conversión de unidades de energía a terajulios
  Net calorific value as a share of the value given: Poder calorífico neto como proporción del valor indicado
  Carbon emission factors: Factores de emisión de carbono
  Net calorific values: Poderes caloríficos netos
  Fraction of carbon stored in products: Fracción de carbono almacenado en productos
  Non-CO2 emission factors for fuel combustion:
    Factores de emisión de gases distintos del CO2 para la quema de combustibles
  Sulphur content of fuels: Contenido de azufre de los combustibles
  Fuel burnt in a landing and take-off cycle: Combustible quemado en un ciclo de aterrizaje y despegue
  Emissions of a landing and take-off cycle: Emisiones de un ciclo de aterrizaje y despegue
  Emission factors for aircraft at cruise: Factores de emisión de las aeronaves en crucero
  Methane emission factors for coal mining: Factores de emisión de metano de la minería del carbón
  Density of methane: Densidad del metano
  Methane emission factors for oil and gas, by region:
    Factores de emisión de metano del petróleo y el gas, por región
  Emission factors for oil refining: Factores de emisión de la refinación de petróleo
  Emission factors for catalytic cracking: Factores de emisión del craqueo catalítico
  SO2 emission factor for sulphur recovery: Factor de emisión de SO2 de la recuperación de azufre
  NMVOC emission factors for oil storage: Factores de emisión de COVDM del almacenamiento de petróleo
  CO2 emission factors for cement: Factores de emisión de CO2 del cemento
  SO2 emission factor for cement: Factor de emisión de SO2 del cemento
  CO2 emission factors for lime: Factores de emisión de CO2 de la cal
  CO2 emission factors for limestone and dolomite use: Factores de emisión de CO2 del uso de caliza y dolomita
  CO2 emission factor for soda ash made from trona:
    Factor de emisión de CO2 del carbonato de sodio obtenido de trona
  CO2 emission factor for soda ash use: Factor de emisión de CO2 del uso de carbonato de sodio
  NMVOC emission factors for asphalt roofing: Factores de emisión de COVDM del material asfáltico para techos
  CO emission factor for asphalt roofing: Factor de emisión de CO del material asfáltico para techos
  NMVOC emission factors for road paving: Factores de emisión de COVDM de la pavimentación
  NMVOC emission factor for glass: Factor de emisión de COVDM del vidrio
  SO2 emission factor for concrete pumice stone: Factor de emisión de SO2 del hormigón de piedra pómez
  CO and SO2 emission factors for ammonia: Factores de emisión de CO y SO2 del amoníaco
  NOx emission factors for nitric acid: Factores de emisión de NOx del ácido nítrico
  Emission factors for adipic acid: Factores de emisión del ácido adípico
  Carbon content of the coke for silicon carbide: Contenido de carbono del coque para carburo de silicio
  Share of the carbon kept in silicon carbide: Parte del carbono retenida en el carburo de silicio
  CH4 emission factor for silicon carbide, by coke consumed:
    Factor de emisión de CH4 del carburo de silicio, según el coque consumido
  CH4 emission factor for silicon carbide, by output:
    Factor de emisión de CH4 del carburo de silicio, según la cantidad producida
  CO2 emission factors for calcium carbide: Factores de emisión de CO2 del carburo de calcio
  CH4 emission factors for other chemicals: Factores de emisión de CH4 de otros productos químicos

  # Headers with a meaning of their own
  Year: Año
  Country: País
  Scenario: Escenario
  Row: Fila
  Unit: Unidad
  Units: Unidades
  Group: Grupo
  Source: Fuente
  Note: Nota
  Line: Línea
  Column: Columna
  Memo: Informativo
  Total: Total

  # Reports
  Comparison of methods: Comparación de métodos
  Difference [%]: Diferencia [%]
  Emissions in Gg by sheets {replaced} and {reported}, and how far the first is from the second.:
    Emisiones en Gg según las hojas {replaced} y {reported}, y cuánto se aparta la primera de la segunda.
  Sheet {used} is reported in place of {replaced} ({scope}).:
    Se declara la hoja {used} en lugar de {replaced} ({scope}).
  CO2 equivalents use the 100-year warming potentials of {gwp}.:
    Los equivalentes de CO2 usan los potenciales de calentamiento a 100 años del {gwp}.

  # Fuels of the 2006 Guidelines
  Aviation gasoline: Gasolina de aviación
  Jet gasoline: Gasolina para aviones de reacción
  Paraffin waxes: Ceras de parafina
  White spirit and SBP: Aguarrás mineral y disolventes especiales
  Oxygen steel furnace gas: Gas de horno de acero al oxígeno
  Waste (non-biomass fraction): Desechos (fracción distinta de la biomasa)
  Municipal waste (non-biomass fraction): Desechos municipales (fracción distinta de la biomasa)
  Waste oils: Aceites usados
  Biogasoline: Biogasolina
  Biodiesel: Biodiésel
  Other liquid biofuels: Otros biocombustibles líquidos
  Landfill gas: Gas de vertedero
  Sludge gas: Gas de lodos
  Other biogas: Otro biogás
  Municipal waste (biomass fraction): Desechos municipales (fracción de biomasa)

  # Sheet crt-1ab
  CO2 from fuel combustion (reference approach, 2006): CO2 de la quema de combustibles (método de referencia, 2006)
  ? Waste, solid biomass and liquid biomass are mixtures with no default. Give their factors, or add a line for each
    fuel in them, such as wood.
  : Los desechos, la biomasa sólida y la biomasa líquida son mezclas sin valor por defecto. Indique sus factores o
    añada una línea para cada combustible que contengan, como la madera.
  For a mass or a volume, the net calorific value. The defaults are by mass.:
    Para una masa o un volumen, el poder calorífico neto. Los valores por defecto son por masa.
  All the carbon in feedstocks, reductants and non-energy products.:
    Todo el carbono de las materias primas, los reductores y los productos no energéticos.
  This gas has no default ratio of net to gross. Give its net energy per unit.:
    Este gas no tiene una relación por defecto entre neto y bruto. Indique su energía neta por unidad.

  # Sheet 2006-stationary
  CO2, CH4 and N2O from stationary combustion (tier 1, 2006):
    CO2, CH4 y N2O de la combustión estacionaria (nivel 1, 2006)
  Energy consumed: Energía consumida
  Give only the fuel that is burnt. Leave out feedstock, and fuel for vehicles and mobile machinery.:
    Indique solo el combustible que se quema. Excluya las materias primas y el combustible de vehículos y maquinaria
    móvil.
  ? A line with no gas stands for all three. For a factor of your own, add a second line with the gas and that
    factor.
  : Una línea sin gas vale para los tres. Para un factor propio, añada una segunda línea con el gas y ese factor.
  The defaults are for single fuels, such as wood or gas coke, and not for mixtures.:
    Los valores por defecto son para combustibles concretos, como la madera o el coque de gas, y no para mezclas.

  # Factor tables of the 2006 Guidelines
  Net calorific values (2006): Poderes caloríficos netos (2006)
  Carbon emission factors (2006): Factores de emisión de carbono (2006)
  CO2 emission factors for combustion (2006): Factores de emisión de CO2 de la combustión (2006)
  CH4 and N2O emission factors for stationary combustion (2006):
    Factores de emisión de CH4 y N2O de la combustión estacionaria (2006)
  "Municipal waste takes two lines: its non-biomass fraction, and its biomass fraction.":
    "Los desechos municipales ocupan dos líneas: su fracción distinta de la biomasa y su fracción de biomasa."

  # Tables, explanations and differences on a terminal
  Causes: Causas
  Change: Cambio
  Changed figures: Cifras modificadas
  Default value: Valor por defecto
  Effect on the totals: Efecto en los totales
  Formula or default: Fórmula o valor por defecto
  Memo item: Partida informativa
  Memo items: Partidas informativas
  New: Después
  Old: Antes
  Factor table: Tabla de factores
  Sheet: Hoja
  Value: Valor
  CO2 equivalent: CO2 equivalente
  No figure has changed.: Ninguna cifra ha cambiado.
  No total has changed.: Ningún total ha cambiado.
  "Factor {what}: {old} → {new}": "Factor {what}: {old} → {new}"
  "Formula {what}: {old} → {new}": "Fórmula {what}: {old} → {new}"
  "Input {what}: {old} → {new}": "Dato {what}: {old} → {new}"
  "Added {what}: {new}": "Se añade {what}: {new}"
  "Removed {what}: {old}": "Se elimina {what}: {old}"
  "Row added: {what}": "Fila añadida: {what}"
  "Row removed: {what}": "Fila eliminada: {what}"
  Sheet {sheet} is added.: Se añade la hoja {sheet}.
  Sheet {sheet} is removed.: Se elimina la hoja {sheet}.
  The warming potentials were those of {old}, and are those of {new}.:
    Los potenciales de calentamiento eran los del {old} y ahora son los del {new}.
  Only the first {shown} of {all} lines are shown. Write them all with -o FILE.csv.:
    Solo se muestran las primeras {shown} líneas de {all}. Escríbalas todas con -o ARCHIVO.csv.
  "Where that has no value:": "Si eso no tiene valor:"
  a choice on each line: una opción en cada línea
  converted by: convertido por el factor
  default: por defecto
  empty: vacío
  from: leído en
  memo item: partida informativa
  one copy for each: un ejemplar para cada uno
  optional: opcional
  see above: véase arriba
  sheet: hoja
  source: fuente
  takes more rows: admite más filas
  to: a

  # Workbooks and forms
  Worksheet: Hoja de trabajo
  Uncertainty: Incertidumbre
  For: Para
  About: Acerca de
  Summary: Resumen
  Matrix: Matriz
  Remarks: Observaciones
  Legend: Leyenda
  Contents: Índice
  Files and their SHA-256 checksums: Archivos y sus sumas de verificación SHA-256
  Factors: Factores
  Factors used: Factores utilizados
  Factor: Factor
  Applies to: Se aplica a
  Low: Límite inferior
  High: Límite superior
  Warnings: Advertencias
  Warning: Advertencia
  Place: Lugar
  What to do: Qué hacer
  And {count} more of this kind.: Y {count} más de este tipo.
  Input: Dato
  Default: Valor por defecto
  Link: Vínculo
  Computed: Calculado
  Fixed: Fijo
  From the data. Type a number or a notation key, and the results follow.:
    Tomado de los datos. Escriba un número o una clave de notación, y los resultados se actualizan.
  From the sheet or a factor table. Type over it to use your own. Empty, it is 0.:
    Tomado de la hoja o de una tabla de factores. Escriba encima para usar el suyo. Vacío, vale 0.
  Taken from another cell or sheet. Change it there.: Tomado de otra celda u otra hoja. Cámbielo allí.
  "A formula. It shows #N/A when it lacks an input.": "Una fórmula. Muestra #N/A cuando le falta un dato."
  Uncertainties and comparisons, which do not follow changes.:
    Incertidumbres y comparaciones, que no se actualizan con los cambios.
  Names, units and choices are labels here. To change one or add a line, evaluate the data again.:
    Aquí los nombres, las unidades y las opciones son solo rótulos. Para cambiar uno o añadir una línea, vuelva a
    evaluar los datos.
  Memo items are in italics, and are not part of the total.:
    Las partidas informativas van en cursiva y no forman parte del total.
  "Type a number, or a notation key: NO, NE, NA, IE, C or FX.":
    "Escriba un número o una clave de notación: NO, NE, NA, IE, C o FX."
  Notation keys: Claves de notación
  Not occurring: No ocurre
  Not estimated: No estimado
  Not applicable: No aplicable
  Included elsewhere: Incluido en otra parte
  Confidential: Confidencial
  Flexibility: Flexibilidad
  Blank forms: Formularios en blanco
  Defaults: Valores por defecto
  "Default factors, for reference: changing them here has no effect":
    "Factores por defecto, como referencia: cambiarlos aquí no tiene efecto"
  "{value} if empty": "{value} si está vacío"
  default, if any: por defecto, si lo hay
  "Default: {value}.": "Por defecto: {value}."
  The default depends on the row.: El valor por defecto depende de la fila.
  "{column} of sheet {sheet}": "{column} de la hoja {sheet}"
  else: si no
  none: ninguno
  Copy the lines for each further year. A line with no value is skipped.:
    Copie las líneas para cada año adicional. Una línea sin valor se omite.
  "Leave “{column}” empty on a line that holds for all of them: {names}.":
    "Deje «{column}» en blanco en una línea que valga para todos: {names}."

  # The report
  en: es
  "0.5": 0,5
  "{number}%": "{number} %"
  Greenhouse gas inventory: Inventario de gases de efecto invernadero
  Overview: Panorama
  Analyses: Análisis
  Worksheets: Hojas de trabajo
  Constants: Constantes
  Record: Registro
  Print: Imprimir
  Version: Versión
  File: Archivo
  Files and their checksums: Archivos y sus sumas de verificación
  The same version, options and files give the same figures.:
    La misma versión, las mismas opciones y los mismos archivos dan las mismas cifras.
  There are no warnings.: No hay advertencias.
  There are no figures for this case.: No hay cifras para este caso.
  Explanations, charts, other cases and other worksheets need JavaScript.:
    Las explicaciones, los gráficos, los otros casos y las otras hojas necesitan JavaScript.
  "The rest of this report cannot be opened: the file is incomplete, or the browser is too old.":
    "No se puede abrir el resto de este informe: el archivo está incompleto o el navegador es demasiado antiguo."
  Memo items, not in the totals: Partidas informativas, fuera de los totales
  Source and note: Fuente y nota
  unit: unidad
  not specified: sin especificar
  half the 95% interval: mitad del intervalo del 95 %
  In italics: En cursiva
  a default, or a figure from another sheet: un valor por defecto, o una cifra de otra hoja
  this row has a formula of its own: esta fila tiene su propia fórmula
  "NO: not occurring. NE: not estimated. NA: not applicable. IE: included elsewhere. C: confidential. FX: flexibility.":
    "NO: no ocurre. NE: no estimado. NA: no aplicable. IE: incluido en otra parte. C: confidencial. FX: flexibilidad."
  Any row: Cualquier fila
  Emissions over time: Evolución de las emisiones
  Shaded bands are 95% intervals.: Las bandas sombreadas son intervalos del 95 %.
  Shares by category: Reparto por categoría
  Shares by gas: Reparto por gas
  "% of CO2 equivalent": "% del CO2 equivalente"
  All others: Todas las demás
  Not allocated to a subcategory: Sin asignar a una subcategoría
  Difference between the two totals: Diferencia entre los dos totales
  Click a figure, or reach it with Tab and the arrow keys, to see where it comes from.:
    Haga clic en una cifra, o llegue a ella con Tab y las flechas, para ver de dónde procede.
  Where this figure comes from: De dónde procede esta cifra
  Close: Cerrar
  Back to: Volver a
  95% interval: Intervalo del 95 %
  Given in the data: Indicado en los datos
  Not given, so taken by default: No indicado, así que se toma por defecto
  Formula: Fórmula
  Sum of the figures below: Suma de las cifras siguientes
  "Empty: no figure needs it": "Vacío: ninguna cifra lo necesita"
  Defined in: Definido en
  Made from: Calculado a partir de
  "Source: {source}": "Fuente: {source}"
  Show in its table: Ver en su tabla

  # Uncertainty and key categories
  u is half the 95% interval in percent, by error propagation (Approach 1).:
    u es la mitad del intervalo del 95 %, en porcentaje, por propagación de errores (método 1).
  ? low and high are the 2.5th and 97.5th percentiles of {draws} Monte Carlo draws with seed {seed} (Approach 2). u
    is half that interval, in percent.
  : low y high son los percentiles 2,5 y 97,5 de {draws} simulaciones de Monte Carlo con la semilla {seed} (método
    2). u es la mitad de ese intervalo, en porcentaje.
  ? Inputs with no stated uncertainty count as exact. {partly}% of the total rests on at least one of them, and
    {wholly}% has no uncertainty at all.
  : Los datos sin incertidumbre declarada se consideran exactos. El {partly} % del total depende de al menos uno de
    ellos, y el {wholly} % no tiene ninguna incertidumbre.
  ? "Approach 1 is unreliable for some figures: uncertainties are large or skewed, or a formula is far from linear.
    Monte Carlo allows for that."
  : "El método 1 no es fiable para algunas cifras: las incertidumbres son grandes o asimétricas, o una fórmula dista
    de ser lineal. Monte Carlo lo tiene en cuenta."
  Largest contributions to uncertainty: Mayores contribuciones a la incertidumbre
  Up to {count} inputs for each total, by their share of its variance to first order.:
    Hasta {count} datos por total, según su parte de la varianza en primer orden.
  Total of: Total de
  Where it stands: Ubicación
  Share of the variance (%): Parte de la varianza (%)
  Trend: Tendencia
  Base year (Gg CO2e): Año base (Gg CO2e)
  This year (Gg CO2e): Este año (Gg CO2e)
  Trend (%): Tendencia (%)
  Uncertainty (points): Incertidumbre (puntos)
  2.5th percentile (%): Percentil 2,5 (%)
  97.5th percentile (%): Percentil 97,5 (%)
  The trend is the change since {year}, in percent of that year's total.:
    La tendencia es el cambio desde {year}, en porcentaje del total de ese año.
  ? Its uncertainty is in percentage points. An entry of a factor table errs alike in every year; a figure typed for
    each year errs independently.
  : Su incertidumbre se da en puntos porcentuales. Un valor de una tabla de factores tiene el mismo error todos los
    años; una cifra escrita para cada año tiene un error independiente.
  Key categories: Categorías principales
  Level (%): Nivel (%)
  Cumulative level (%): Nivel acumulado (%)
  Key by level: Principal por nivel
  Trend assessment: Evaluación de la tendencia
  Share of the trend (%): Parte de la tendencia (%)
  Cumulative share (%): Parte acumulada (%)
  Key by trend: Principal por tendencia
  ? The trend assessment is how far a category departs from the national trend since {year}. A category with no
    figure in one of the two years counts as zero there.
  : La evaluación de la tendencia mide cuánto se aparta una categoría de la tendencia nacional desde {year}. Una
    categoría sin cifra en uno de los dos años cuenta allí como cero.
  In an inventory, a blank basis is that of the fuel on 1-1.: En un inventario, una base en blanco es la del combustible
    en 1-1.
  In an inventory, a blank basis is that of the fuel on 1-2.: En un inventario, una base en blanco es la del combustible
    en 1-2.
  ? Central and Eastern Europe is Albania, Bulgaria, the Czech and Slovak Republics, Hungary, Poland, Romania and the
    former Yugoslavia.
  : Europa central y oriental comprende Albania, Bulgaria, las Repúblicas Checa y Eslovaca, Hungría, Polonia, Rumania
    y la antigua Yugoslavia.
  The rest of the world is every other country of Asia, Africa, the Middle East, Oceania and Latin America.: El resto
    del mundo comprende los demás países de Asia, África, Oriente Medio, Oceanía y América Latina.
  ? Western Europe is Austria, Belgium, Denmark, the Faroe Islands, Finland, France, Germany, Gibraltar, Greece, Iceland,
    Ireland, Italy, Luxembourg, Malta, the Netherlands, Norway, Portugal, Spain, Sweden, Switzerland and the United
    Kingdom.
  : Europa occidental comprende Alemania, Austria, Bélgica, Dinamarca, España, Finlandia, Francia, Gibraltar, Grecia,
    Irlanda, Islandia, las Islas Feroe, Italia, Luxemburgo, Malta, Noruega, los Países Bajos, Portugal, el Reino Unido,
    Suecia y Suiza.
  Off the road, a factor given for oil products also serves gasoline and diesel.: Fuera de la carretera, un factor dado
    para los productos del petróleo vale también para la gasolina y el diésel.
  From 1-2, gasoline and diesel come on rows of their own, and the row for oil products has the rest.: Desde 1-2, la
    gasolina y el diésel llegan en filas propias, y la fila de productos del petróleo recibe el resto.
