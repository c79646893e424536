# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CH4 and N2O from composting and anaerobic digestion (tier 1, 2006): CH4 y N2O del compostaje y la digestión anaeróbica
    (nivel 1, 2006)
  ? Table 5.B of the reporting tables heads its amounts as dry matter, yet countries often enter wet weight there.
    Say which yours is.
  : El cuadro de reporte 5.B pide las cantidades en materia seca, pero los países suelen poner allí el peso húmedo.
    Indique cuál es el suyo.
  Gas that is burnt for energy is a fuel on 2006-stationary.: El gas que se quema para obtener energía es un combustible
    en 2006-stationary.
  Treatment: Tratamiento
  Anaerobic digestion: Digestión anaeróbica
  Weighed: Pesaje
  Wet: Húmedo
  Dry: Seco
  Waste treated: Desechos tratados
  A positive figure. The reporting tables print it as negative.: Una cifra positiva. Los cuadros de reporte la muestran
    como negativa.
  More methane is recovered than the treatment gives off.: Se recupera más metano del que desprende el tratamiento.
  CO2, CH4 and N2O from incineration and open burning of waste (tier 1, 2006): CO2, CH4 y N2O de la incineración
    y la quema abierta de desechos (nivel 1, 2006)
  Only fossil CO2 counts, but the CH4 and N2O of all waste do.: Solo cuenta el CO2 fósil, pero cuentan el CH4 y
    el N2O de todos los desechos.
  A plant that recovers energy belongs on 2006-stationary.: Una planta que recupera energía va en 2006-stationary.
  For open burning, give the waste burnt, or the population and the share of it that burns its waste.: Para la quema
    abierta, indique los desechos quemados, o la población y la parte de ella que quema sus desechos.
  Practice: Práctica
  Incineration: Incineración
  Continuous, stoker: Continua, de parrilla
  Continuous, fluidised bed: Continua, de lecho fluidizado
  Semi-continuous, stoker: Semicontinua, de parrilla
  Semi-continuous, fluidised bed: Semicontinua, de lecho fluidizado
  Batch, stoker: Por lotes, de parrilla
  Batch, fluidised bed: Por lotes, de lecho fluidizado
  Open burning: Quema abierta
  Food waste: Desechos de alimentos
  Garden and park waste: Desechos de jardines y parques
  Paper and cardboard: Papel y cartón
  Wood: Madera
  Textiles: Textiles
  Nappies: Pañales
  Rubber and leather: Caucho y cuero
  Plastics: Plásticos
  Metal: Metal
  Glass: Vidrio
  Other inert waste: Otros desechos inertes
  Clinical waste: Desechos hospitalarios
  Other sludge: Otros lodos
  Fossil liquid waste: Desechos líquidos fósiles
  Wet waste burnt: Desechos húmedos quemados
  Fraction that burns its waste: Fracción que quema sus desechos
  Waste generated in a year: Desechos generados al año
  Fraction of it that burns: Fracción de ellos que se quema
  Fraction that is this waste: Fracción que representa este desecho
  Dry matter fraction: Fracción de materia seca
  Carbon in the dry matter: Carbono de la materia seca
  Fossil fraction of the carbon: Fracción fósil del carbono
  Fraction of the carbon that burns: Fracción del carbono que se quema
  The carbon of liquid waste is given for its wet mass.: El carbono de los desechos líquidos se da sobre su masa
    húmeda.
  Waste that is burnt for energy counts under fuel combustion alone. Make sure that it is not here too.: Los desechos
    quemados para obtener energía cuentan solo en la quema de combustibles. Asegúrese de que no estén también aquí.
  CH4 from solid waste disposal, by first-order decay (tier 1, 2006): CH4 de la eliminación de desechos sólidos,
    por descomposición de primer orden (nivel 1, 2006)
  Give every year, from fifty years back. A closed site goes on with 0 or NO, and still emits.: Indique todos los
    años, desde cincuenta años atrás. Un sitio cerrado continúa con 0 o NO, y sigue emitiendo.
  Tropical is a yearly mean above 20 °C, and wet from 1000 mm of rain. Elsewhere, wet is more rain than could evaporate.: Tropical
    es una media anual superior a 20 °C, y húmedo a partir de 1000 mm de lluvia. En otros climas, húmedo es más
    lluvia de la que podría evaporarse.
  The opening stock, and sharing a site's recovery among its wastes by what each generates, are our additions.: Las
    existencias iniciales, y el reparto de la recuperación de un sitio entre sus desechos según lo que genera cada
    uno, son añadidos nuestros.
  The CO2 of a landfill is not reported.: El CO2 de un vertedero no se declara.
  Bulk waste: Desechos mezclados
  Food, beverages and tobacco industry: Industria de alimentos, bebidas y tabaco
  Textile industry: Industria textil
  Wood industry: Industria de la madera
  Pulp and paper industry: Industria de la pulpa y el papel
  Construction and demolition: Construcción y demolición
  Other industry: Otra industria
  Cover: Cubierta
  No cover: Sin cubierta
  Covered with soil or compost: Cubierto con tierra o compost
  Wet waste deposited: Desechos húmedos depositados
  Degradable organic carbon: Carbono orgánico degradable
  Fraction of it that decomposes: Fracción de él que se descompone
  Methane correction factor: Factor de corrección del metano
  Decomposable carbon deposited: Carbono descomponible depositado
  The decomposable carbon left by the years before the line's first.: El carbono descomponible que dejaron los años
    anteriores al primero de la línea.
  Carbon decomposed: Carbono descompuesto
  Fraction of methane in the gas: Fracción de metano en el gas
  Methane generated: Metano generado
  Methane recovered at the site: Metano recuperado en el sitio
  This waste's share of the recovery: Parte de este desecho en la recuperación
  Fraction oxidised in the cover: Fracción oxidada en la cubierta
  More methane is recovered than the site generates.: Se recupera más metano del que genera el sitio.
  The factor for a cover is for managed sites only.: El factor de la cubierta es solo para sitios gestionados.
  There are fewer than fifty years of deposits. Add the earlier ones, or give the opening stock, or 0.: Hay menos
    de cincuenta años de depósitos. Añada los anteriores, o indique las existencias iniciales, o 0.
  Municipal waste deposited, from population (tier 1, 2006): Desechos municipales depositados, a partir de la población
    (nivel 1, 2006)
  This sheet feeds 2006-landfill, which then needs no file. Give every year, from fifty years back.: Esta hoja alimenta
    2006-landfill, que entonces no necesita archivo. Indique todos los años, desde cincuenta años atrás.
  Give the whole population on the line of each kind of site, and that kind's share of the waste.: Indique toda
    la población en la línea de cada tipo de sitio, y la parte de los desechos que va a ese tipo.
  Where only towns have their waste collected, give the urban population.: Si solo se recogen los desechos de las
    ciudades, indique la población urbana.
  Fraction that goes to disposal sites: Fracción que va a sitios de eliminación
  Fraction of that at this kind of site: Fracción de ella en este tipo de sitio
  The shares of the sites add up to more than 1.: Las partes de los sitios suman más de 1.
  Give the waste_region, or the composition of each waste.: Indique waste_region, o la composición de cada desecho.
  CH4 from domestic wastewater (tier 1, 2006): CH4 de las aguas residuales domésticas (nivel 1, 2006)
  Give the people that each system serves, added over all income groups.: Indique las personas a las que sirve cada
    sistema, sumando todos los grupos de ingresos.
  Region for BOD: Región para la DBO
  Egypt: Egipto
  Asia, Middle East and Latin America: Asia, Oriente Medio y América Latina
  India: India
  West Bank and Gaza Strip: Cisjordania y Franja de Gaza
  Brazil: Brasil
  Canada, Europe, Russia and Oceania: Canadá, Europa, Rusia y Oceanía
  Denmark: Dinamarca
  Germany: Alemania
  Greece: Grecia
  Italy: Italia
  Sweden: Suecia
  Turkey: Turquía
  Population served: Población atendida
  BOD for each person: DBO por persona
  Correction for industrial load: Corrección por la carga industrial
  The Guidelines give 1.25 for water that is collected in sewers, and 1 for water that is not.: Las Directrices
    dan 1,25 para el agua recogida en alcantarillas, y 1 para la que no.
  Organic load: Carga orgánica
  Load removed as sludge: Carga retirada como lodo
  Most methane that the load can give: Metano máximo que puede dar la carga
  More is removed as sludge than the wastewater holds.: Se retira como lodo más de lo que contienen las aguas residuales.
  CH4 from industrial wastewater (tier 1, 2006): CH4 de las aguas residuales industriales (nivel 1, 2006)
  ? Give the production whose water goes to each system. What goes into public sewers is already counted on 2006-wastewater-ch4.
  : Indique la producción cuyas aguas van a cada sistema. Lo que va al alcantarillado público ya se cuenta en 2006-wastewater-ch4.
  The load here is COD, and that of domestic wastewater is BOD.: Aquí la carga es DQO, y la de las aguas residuales
    domésticas es DBO.
  Industry: Industria
  Alcohol refining: Refinado de alcohol
  Beer and malt: Cerveza y malta
  Coffee: Café
  Dairy products: Productos lácteos
  Fish processing: Procesamiento de pescado
  Meat and poultry: Carne y aves
  Organic chemicals: Productos químicos orgánicos
  Petroleum refineries: Refinerías de petróleo
  Plastics and resins: Plásticos y resinas
  Soap and detergents: Jabón y detergentes
  Starch: Almidón
  Sugar refining: Refinado de azúcar
  Vegetable oils: Aceites vegetales
  Vegetables, fruits and juices: Verduras, frutas y zumos
  Wine and vinegar: Vino y vinagre
  Wastewater for each tonne: Aguas residuales por tonelada
  COD of the wastewater: DQO de las aguas residuales
  N2O from domestic wastewater (tier 1, 2006): N2O de las aguas residuales domésticas (nivel 1, 2006)
  Kitchen waste disposal units: Trituradores de desechos de cocina
  Common: Habituales
  Rare: Poco habituales
  Protein eaten in a year: Proteína consumida al año
  Nitrogen in protein: Nitrógeno de la proteína
  Factor for protein not eaten: Factor de la proteína no consumida
  Factor for industry and commerce: Factor de la industria y el comercio
  Nitrogen removed with sludge: Nitrógeno retirado con el lodo
  Nitrogen in the effluent: Nitrógeno del efluente
  Emission factor for effluent: Factor de emisión del efluente
  N2O from effluent: N2O del efluente
  Fraction served by advanced plants: Fracción atendida por plantas avanzadas
  Emission factor for plants: Factor de emisión de las plantas
  N2O from plants: N2O de las plantas
  N2O emissions: Emisiones de N2O
  Disposal site: Sitio de eliminación
  Managed sites: Sitios gestionados
  Managed, anaerobic: Gestionado, anaeróbico
  Managed, semi-aerobic: Gestionado, semiaeróbico
  Unmanaged sites: Sitios no gestionados
  Unmanaged, deep: No gestionado, profundo
  Unmanaged, shallow: No gestionado, poco profundo
  Uncategorised sites: Sitios no categorizados
  Degradable organic carbon in wet waste (2006): Carbono orgánico degradable de los desechos húmedos (2006)
  Share of degradable carbon that decomposes (2006): Parte del carbono degradable que se descompone (2006)
  The same for all wastes, unlike in the 2019 Refinement.: La misma para todos los desechos, a diferencia del Perfeccionamiento
    de 2019.
  Methane correction factors for disposal sites (2006): Factores de corrección del metano de los sitios de eliminación
    (2006)
  Decay rates of waste (2006): Tasas de descomposición de los desechos (2006)
  Share of methane in landfill gas (2006): Parte de metano en el gas de vertedero (2006)
  Share of methane oxidised in the cover (2006): Parte del metano que se oxida en la cubierta (2006)
  Municipal waste generated in a year (2006): Desechos municipales generados al año (2006)
  Share of municipal waste that goes to disposal sites (2006): Parte de los desechos municipales que va a sitios
    de eliminación (2006)
  Composition of wet municipal waste (2006): Composición de los desechos municipales húmedos (2006)
  Climate of the site: Clima del sitio
  Boreal or temperate, dry: Boreal o templado, seco
  Boreal or temperate, wet: Boreal o templado, húmedo
  Tropical, moist or wet: Tropical, húmedo o muy húmedo
  Emission factors for biological treatment (2006): Factores de emisión del tratamiento biológico (2006)
  Dry matter in wet waste (2006): Materia seca de los desechos húmedos (2006)
  What a water content of 35% leaves.: Lo que deja un contenido de agua del 35 %.
  Carbon in the dry matter of waste (2006): Carbono de la materia seca de los desechos (2006)
  Fossil share of the carbon in waste (2006): Parte fósil del carbono de los desechos (2006)
  Share of the carbon in waste that burns (2006): Parte del carbono de los desechos que se quema (2006)
  The 2019 Refinement has 71.: El Perfeccionamiento de 2019 da 71.
  Share of the waste in an open fire that burns (2006): Parte de los desechos de una quema abierta que arde (2006)
  CH4 and N2O emission factors for burning waste (2006): Factores de emisión de CH4 y N2O de la quema de desechos
    (2006)
  Per mass of dry matter.: Por masa de materia seca.
  Per wet mass. Per dry matter it is 990.: Por masa húmeda. Por materia seca es 990.
  Region for waste: Región para los desechos
  Eastern Asia: Asia oriental
  South-Central Asia: Asia centromeridional
  South-Eastern Asia: Asia sudoriental
  Western Asia and Middle East: Asia occidental y Oriente Medio
  Eastern Africa: África oriental
  Middle Africa: África central
  Northern Africa: África septentrional
  Southern Africa: África meridional
  Western Africa: África occidental
  Northern Europe: Europa septentrional
  Southern Europe: Europa meridional
  Australia and New Zealand: Australia y Nueva Zelandia
  Rest of Oceania: Resto de Oceanía
  Caribbean: Caribe
  Central America: América Central
  South America: América del Sur
  Organic load of domestic wastewater (2006): Carga orgánica de las aguas residuales domésticas (2006)
  Correction for industrial load in sewers (2006): Corrección por la carga industrial en el alcantarillado (2006)
  Most methane that BOD can give (2006): Metano máximo que puede dar la DBO (2006)
  Methane correction factors for domestic wastewater (2006): Factores de corrección del metano de las aguas residuales
    domésticas (2006)
  The 2019 Refinement has 0.11.: El Perfeccionamiento de 2019 da 0,11.
  For a plant that is well run. The 2019 Refinement has 0.03.: Para una planta bien gestionada. El Perfeccionamiento
    de 2019 da 0,03.
  Wastewater for each tonne of product (2006): Aguas residuales por tonelada de producto (2006)
  Organic load of industrial wastewater (2006): Carga orgánica de las aguas residuales industriales (2006)
  Most methane that COD can give (2006): Metano máximo que puede dar la DQO (2006)
  Methane correction factors for industrial wastewater (2006): Factores de corrección del metano de las aguas residuales
    industriales (2006)
  Nitrogen in protein (2006): Nitrógeno de la proteína (2006)
  Factor for protein that is not eaten (2006): Factor de la proteína no consumida (2006)
  Factor for protein from industry and commerce (2006): Factor de la proteína de la industria y el comercio (2006)
  N2O emission factor for effluent (2006): Factor de emisión de N2O del efluente (2006)
  N2O emission factor for advanced treatment plants (2006): Factor de emisión de N2O de las plantas de tratamiento
    avanzadas (2006)
  Treatment or discharge: Tratamiento o vertido
  Sea, river or lake: Mar, río o lago
  Stagnant sewer: Alcantarilla estancada
  Flowing sewer: Alcantarilla con flujo
  Aerobic plant, well run: Planta aeróbica, bien gestionada
  Aerobic plant, overloaded: Planta aeróbica, sobrecargada
  Anaerobic sludge digester: Digestor anaeróbico de lodos
  Anaerobic reactor: Reactor anaeróbico
  Shallow anaerobic lagoon: Laguna anaeróbica poco profunda
  Deep anaerobic lagoon: Laguna anaeróbica profunda
  Septic system: Sistema séptico
  Latrines: Letrinas
  Latrine, dry climate, one family: Letrina, clima seco, una familia
  Latrine, dry climate, many users: Letrina, clima seco, muchos usuarios
  Latrine, wet climate or high water table: Letrina, clima húmedo o nivel freático alto
  Latrine, regularly emptied: Letrina, vaciada con regularidad
  This is very high for kilograms in a year. Is it in grams a day?: Es muy alto para kilogramos al año. ¿Son gramos
    al día?
  Recovery that comes off: Recuperación que se resta
  Fraction that is composted: Fracción que se composta
  Share of it that leaks: Parte que se fuga
  Give the waste treated, or else the population.: Indique los residuos tratados, o si no la población.
  ? The default for digestion is net of recovery, so the methane recovered does not come off again. If your factor
    is before recovery, type it on this line.
  : El valor por defecto de la digestión es neto de recuperación, así que el metano recuperado no se resta otra
    vez. Si su factor es anterior a la recuperación, escríbalo en esta línea.
  Net of recovery.: Neto de recuperación.
  Negligible.: Insignificante.
  ? For fossil liquid and hazardous waste it is a share of the wet mass. Table 2.5 prints shares of the wet mass,
    which we converted.
  : Para los residuos líquidos fósiles y los peligrosos es una parte de la masa húmeda. El cuadro 2.5 da partes
    de la masa húmeda, que hemos convertido.
  Printed as not applicable.: Impreso como no aplicable.
  Fossil carbon alone. Water is 10 to 90% of this waste, and drier waste has more carbon.: Solo carbono fósil. El
    agua es del 10 al 90 % de estos residuos, y los más secos tienen más carbono.
  Tables 2.6 and 5.2 disagree. Table 2.6 alone has 25% of fossil carbon in the wet mass, which gives 60% more CO2.: Los
    cuadros 2.6 y 5.2 discrepan. El cuadro 2.6 solo tiene un 25 % de carbono fósil en la masa húmeda, lo que da
    un 60 % más de CO2.
  For dumps that burn. Where all the waste burns, it is 1.: Para vertederos que arden. Si arden todos los residuos,
    es 1.
  The CH4 of incinerators was measured in Japan. For continuous plants, page 5.20 also points to the factors of Volume 2.: El
    CH4 de los incineradores se midió en Japón. Para las plantas continuas, la página 5.20 remite también a los
    factores del volumen 2.
  Leakage from a biogas plant (2006): Fugas de una planta de biogás (2006)
  Sludge comes off the load of its own system. In Equation 6.1 one national figure lowers the load of all systems.: Los
    lodos se restan de la carga de su propio sistema. En la ecuación 6.1, una sola cifra nacional reduce la carga
    de todos los sistemas.
  Country whose shares are taken: País cuyas proporciones se toman
  Nigeria: Nigeria
  Kenya: Kenia
  South Africa: Sudáfrica
  China: China
  Indonesia: Indonesia
  Pakistan: Pakistán
  Bangladesh: Bangladés
  Russia: Rusia
  United Kingdom: Reino Unido
  France: Francia
  Canada: Canadá
  Mexico: México
  Pathway in Table 6.5: Vía del cuadro 6.5
  Septic tank: Tanque séptico
  Latrine: Letrina
  Sewer: Alcantarillado
  Other pathway: Otra vía
  No treatment: Sin tratamiento
  Without this figure, give inhabitants, like_country and the pathway that this system stands for.: Sin esta cifra,
    indique inhabitants, like_country y la vía (pathway) que representa este sistema.
  Population of the country: Población del país
  Fraction on this pathway: Fracción en esta vía
  The fractions of the pathways do not add up to 1. Give each pathway one line.: Las fracciones de las vías no suman
    1. Dé una línea a cada vía.
  The people of all systems do not add up to the population on 2006-wastewater-n2o. Both are for the whole country.: Las
    personas de todos los sistemas no suman la población de 2006-wastewater-n2o. Ambas son de todo el país.
  Nitrogen that plants give off: Nitrógeno que emiten las plantas
  Coffee has no default. Fish, soap and sugar have only a range.: El café no tiene valor por defecto. El pescado,
    el jabón y el azúcar solo tienen un rango.
  For domestic sludge with 10% dry matter.: Para lodos domésticos con un 10 % de materia seca.
  With 35% dry matter.: Con un 35 % de materia seca.
  As in the IPCC Waste Model, industrial waste decays like bulk waste, and nappies like garden waste.: Como en el
    modelo de desechos del IPCC, los residuos industriales se descomponen como los residuos a granel, y los pañales
    como los de jardín.
  Delay before waste starts to decay (2006): Retardo antes de que empiece la descomposición (2006)
  Degradable organic carbon in bulk waste (2006): Carbono orgánico degradable de los residuos a granel (2006)
  Worked out from the composition of each region. The rest of the waste counts as inert.: Calculado a partir de
    la composición de cada región. El resto de los residuos cuenta como inerte.
  The shares of the sites add up to less than 1, so some waste reaches no site. Give each kind of site a line.: Las
    proporciones de los sitios suman menos de 1, así que parte de los residuos no llega a ningún sitio. Dé una línea
    a cada tipo de sitio.
  The fractions of the wastes add up to more than 1.: Las fracciones de los residuos suman más de 1.
  For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.: Para el
    año 2000 aproximadamente. De las incertidumbres del cuadro 3.5, tomamos la de los datos de calidad ordinaria.
  Table 2.1 has no such region. This is the mean of the other regions.: El cuadro 2.1 no tiene esta región. Es la
    media de las demás regiones.
  ? A blank is missing data, so the shares of a region may not add up to 100. Of the uncertainties in Table 3.5,
    we take that for data of ordinary quality.
  : Un blanco es un dato que falta, así que las proporciones de una región pueden no sumar 100. De las incertidumbres
    del cuadro 3.5, tomamos la de los datos de calidad ordinaria.
  At tier 1 it is part of the other wastes.: En el nivel 1 forman parte de los demás residuos.
  Share of municipal waste that is incinerated (2006): Parte de los residuos municipales que se incinera (2006)
  Share of municipal waste that is composted (2006): Parte de los residuos municipales que se composta (2006)
  Share of municipal waste whose composition is known (2006): Parte de los residuos municipales cuya composición
    se conoce (2006)
  The sum of the shares of each region.: La suma de las proporciones de cada región.
  Dry matter in unsorted municipal waste (2006): Materia seca de los residuos municipales sin clasificar (2006)
  Worked out from the composition of each region, scaled to add up to 100.: Calculado a partir de la composición
    de cada región, ajustada para sumar 100.
  Carbon in the dry matter of unsorted municipal waste (2006): Carbono de la materia seca de los residuos municipales
    sin clasificar (2006)
  Fossil share of the carbon in unsorted municipal waste (2006): Parte fósil del carbono de los residuos municipales
    sin clasificar (2006)
  ? Worked out from the composition of each region, scaled to add up to 100. A region with no share of plastics
    has no default. The uncertainty is that of all the CO2 (page 5.23).
  : Calculado a partir de la composición de cada región, ajustada para sumar 100. Una región sin proporción de plásticos
    no tiene valor por defecto. La incertidumbre es la de todo el CO2 (página 5.23).
  With the default delay, waste emits nothing in the year in which it is dumped. Its doc and mcf are those of that year.: Con
    el retardo por defecto, los residuos no emiten nada el año en que se depositan. Sus doc y mcf son los de ese
    año.
  Industrial sludge: Lodos industriales
  Waste of no stated industry: Residuos de una industria no especificada
  Carbon stored for the long term: Carbono almacenado a largo plazo
  Delay before decay starts: Retardo antes de la descomposición
  Fraction of new waste left at the year's end: Fracción de los residuos nuevos que queda al final del año
  ? One positive figure for all the site's wastes. The reporting tables print it as negative. Without meters, page
    3.19 suggests 20% of the methane of the sites that collect gas, or 35% of their capacity.
  : Una sola cifra positiva para todos los residuos del sitio. Las tablas de reporte la muestran en negativo. Sin
    medidores, la página 3.19 sugiere el 20 % del metano de los sitios que captan gas, o el 35 % de su capacidad.
  Table 6.10 gives -50% to +100% for the wastewater and its load together. We take the range of each.: El cuadro
    6.10 da de -50 % a +100 % para las aguas residuales y su carga juntas. Tomamos el rango de cada una.
  Share of the people on each pathway of wastewater (2006): Parte de la población en cada vía de las aguas residuales
    (2006)
  Added over the income groups.: Suma de los grupos de ingresos.
  Municipal waste goes on one line if it is not sorted, or else on a line for each of its parts.: Los residuos municipales
    van en una sola línea si no están clasificados, o si no en una línea por componente.
  Municipal waste, not sorted: Residuos municipales, sin clasificar
  Petroleum products, solvents and plastics: Productos del petróleo, disolventes y plásticos
  Rubber industry: Industria del caucho
  Hazardous waste: Residuos peligrosos
  For open burning the default is for dumps that burn. Give 1 where all the waste burns.: Para la quema a cielo
    abierto, el valor por defecto es para vertederos que arden. Indique 1 si arden todos los residuos.
  The default shares of a region are scaled to add up to 1, as Equation 5.2 requires.: Las proporciones por defecto
    de una región se ajustan para sumar 1, como exige la ecuación 5.2.
  Give the waste burnt, or else the population and its waste_region.: Indique los residuos quemados, o si no la
    población y su waste_region.
  Table 2.3 has no share of plastics for some regions. There, give the fossil fraction, or sort the waste.: El cuadro
    2.3 no tiene proporción de plásticos para algunas regiones. Indique entonces la fracción fósil, o clasifique
    los residuos.
  For a continuous plant, Volume 2 has 30 kg/TJ (10 to 100). Multiply it by the waste's TJ in a Gg.: Para una planta
    continua, el volumen 2 tiene 30 kg/TJ (10 a 100). Multiplíquelo por los TJ de un Gg de residuos.
  The shares of the wastes do not add up to 1. Give each waste a line, or put all of it on the row municipal.: Las
    proporciones de los residuos no suman 1. Dé una línea a cada residuo, o póngalo todo en la fila municipal.
  This row is for waste that is not sorted. It looks like the total of the sorted wastes, and would count twice.: Esta
    fila es para residuos sin clasificar. Parece el total de los residuos clasificados, y se contaría dos veces.
