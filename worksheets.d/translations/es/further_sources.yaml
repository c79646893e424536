# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CO2 from its transport, injection and storage (2006): CO2 de su transporte, inyección y almacenamiento (2006)
  Leaks are measured. Only pipelines have a default, from their length.: Las fugas se miden. Solo las tuberías tienen
    un valor por defecto, según su longitud.
  This sheet gives no credit. Take the captured CO2 off at its source, such as captured on 2006-stationary.: Esta hoja
    no da ningún crédito. Reste el CO2 capturado en su fuente, por ejemplo en captured de 2006-stationary.
  Give what is captured, traded and injected once, on any line. These amounts only check the balance.: Indique una sola
    vez, en cualquier línea, lo que se captura, se comercia y se inyecta. Estas cantidades solo comprueban el balance.
  CO2 leaked: Fugas de CO2
  Length of pipeline: Longitud de las tuberías
  CO2 injected: CO2 inyectado
  CO2 not accounted for: CO2 sin contabilizar
  Stage: Etapa
  Pipelines: Tuberías
  Ships: Buques
  Injection: Inyección
  Storage: Almacenamiento
  Other stage: Otra etapa
  Leakage of pipelines: Nivel de fugas de las tuberías
  Medium: Medio
  The soils of peat extraction go on 2006-peat, and those of flooded land on 2019-flooded.: Los suelos de extracción de
    turba van en 2006-peat, y los de las tierras inundadas en 2019-flooded.
  N2O from drained organic soils in forests (tier 1, 2006): N2O de los suelos orgánicos drenados en bosques (nivel 1,
    2006)
  Give all the drained forest, every year. Its CO2 goes on 2006-organic-soil.: Indique todo el bosque drenado, cada año.
    Su CO2 va en 2006-organic-soil.
  Kind of peat: Tipo de turba
  Boreal or temperate, poor in nutrients: Boreal o templada, pobre en nutrientes
  Boreal or temperate, rich in nutrients: Boreal o templada, rica en nutrientes
  Fluorinated gases from electronics (tier 1, 2006): Gases fluorados de la electrónica (nivel 1, 2006)
  Give the area of silicon or glass that the plants can process in a year. Each product then gives all its gases.: Indique
    la superficie de silicio o de vidrio que las plantas pueden procesar en un año. Cada producto da entonces todos sus
    gases.
  For heat transfer fluids, give the capacity of the semiconductor plants again.: Para los fluidos de transferencia térmica,
    indique de nuevo la capacidad de las plantas de semiconductores.
  Yearly capacity for substrate: Capacidad anual de sustrato
  Fraction of the capacity that is used: Fracción de la capacidad que se utiliza
  Fraction of plants that use these gases: Fracción de las plantas que usan estos gases
  Semiconductors: Semiconductores
  Flat panel displays: Pantallas planas
  Photovoltaic cells: Células fotovoltaicas
  Heat transfer fluids: Fluidos de transferencia térmica
  HFCs and PFCs from fire protection (tier 1, 2006): HFC y PFC de la protección contra incendios (nivel 1, 2006)
  'Give every year from the first use of the gas, with 0 where there was no trade: equipment goes on leaking.': 'Indique
    cada año desde el primer uso del gas, con 0 donde no hubo comercio: los equipos siguen teniendo fugas.'
  Every line names its gas, and gives the mass of that gas, in bulk or inside equipment.: Cada línea nombra su gas y da
    la masa de ese gas, a granel o dentro de equipos.
  Charge of the equipment that retires: Carga de los equipos que se retiran
  Share destroyed at retirement: Parte destruida en la retirada
  All equipment together: Todos los equipos juntos
  Fixed flooding systems: Sistemas fijos de inundación
  Portable extinguishers: Extintores portátiles
  HFCs from foams (tiers 1 and 2, 2006): HFC de las espumas (niveles 1 y 2, 2006)
  'Give every year from the first use of the gas, with 0 where none was used: foam goes on leaking.': 'Indique cada año
    desde el primer uso del gas, con 0 donde no se usó: la espuma sigue perdiendo gas.'
  Every line names its gas, and gives the mass of that gas, not of the foam.: Cada línea nombra su gas y da la masa de
    ese gas, no la de la espuma.
  The yearly loss is a share of the original charge, and starts in the year of making.: La pérdida anual es una parte
    de la carga original, y empieza en el año de fabricación.
  What is left at the end of its life counts as emitted then. For foam that leaks on in a landfill, give a longer lifetime.: Lo
    que queda al final de su vida cuenta como emitido entonces. Para la espuma que sigue perdiendo gas en un vertedero,
    indique una vida útil más larga.
  Gas blown into foam in the country: Gas usado para soplar espuma en el país
  Original charge of imported foam: Carga original de la espuma importada
  Original charge of exported foam: Carga original de la espuma exportada
  Original charge of new foam in use: Carga original de la espuma nueva en uso
  Share lost in making: Parte perdida en la fabricación
  Tables 7.6 and 7.7 do not have every gas for every kind of foam.: Los cuadros 7.6 y 7.7 no tienen todos los gases para
    cada tipo de espuma.
  Lost in making: Perdido en la fabricación
  Share of the charge lost in a year: Parte de la carga perdida en un año
  Lifetime of the foam: Vida útil de la espuma
  Years in which the foam leaks: Años en que la espuma pierde gas
  Lost in use: Perdido durante el uso
  Left in retired foam: Restante en la espuma retirada
  Recovered and destroyed: Recuperado y destruido
  Foam: Espuma
  Open-cell foam: Espuma de celdas abiertas
  Closed-cell foam, all kinds together: Espuma de celdas cerradas, todos los tipos juntos
  Polyurethane: Poliuretano
  Integral skin: Piel integral
  Continuous panel: Panel continuo
  Discontinuous panel: Panel discontinuo
  Foam in appliances: Espuma de electrodomésticos
  Injected foam: Espuma inyectada
  One-component foam: Espuma de un componente
  Continuous block: Bloque continuo
  Discontinuous block for pipes: Bloque discontinuo para tuberías
  Discontinuous block for panels: Bloque discontinuo para paneles
  Continuous laminate or boardstock: Laminado continuo o planchas
  Spray foam: Espuma proyectada
  Pipe-in-pipe: Tubo en tubo
  Extruded polystyrene: Poliestireno extruido
  Extruded polyethylene: Polietileno extruido
  Phenolic discontinuous block: Bloque fenólico discontinuo
  Phenolic laminate: Laminado fenólico
  Indirect N2O from NOx and NH3 that come down again (tier 1, 2006): N2O indirecto de la deposición de NOx y NH3 (nivel
    1, 2006)
  This is a memo item, outside the national total.: Es una partida informativa, fuera del total nacional.
  In an inventory, a line with no NOx takes that of its sector from the summary. Agriculture takes only that of its fires.: En
    un inventario, una línea sin NOx toma los de su sector del resumen. La agricultura toma solo los de sus quemas.
  Leave out the NOx and NH3 of manure and soils. Their own sheets count them.: Omita los NOx y el NH3 del estiércol y
    de los suelos. Sus propias hojas los cuentan.
  NOx emitted, as NO2: NOx emitidos, como NO2
  NH3 emitted: NH3 emitido
  N2O from mineral soils and fertiliser outside agriculture (tier 1, 2006): N2O de los suelos minerales y de los fertilizantes
    fuera de la agricultura (nivel 1, 2006)
  The N2O of soils that lose carbon was left out.: Se omitió el N2O de los suelos que pierden carbono.
  In an inventory, the change in carbon fills itself from 2006-mineral-soil. A file with only a header is enough.: En
    un inventario, el cambio de carbono se rellena desde 2006-mineral-soil. Basta un archivo con solo el encabezado.
  A soil that loses carbon frees nitrogen. A gain earns nothing, so give losses and gains on separate lines.: Un suelo
    que pierde carbono libera nitrógeno. Una ganancia no descuenta nada, así que indique las pérdidas y las ganancias
    en líneas separadas.
  Cropland that stays cropland, and fertiliser on cropland and grassland, go on 2006-soils.: Las tierras de cultivo que
    siguen siéndolo, y los fertilizantes en tierras de cultivo y pastizales, van en 2006-soils.
  A loss is negative.: Una pérdida es negativa.
  Fraction of synthetic fertiliser volatilised: Fracción del fertilizante sintético volatilizada
  Fraction of organic fertiliser volatilised: Fracción del fertilizante orgánico volatilizada
  The N2O of cropland that stays cropland goes on 2006-soils, and that of other land on 2006-land-n2o.: El N2O de las
    tierras de cultivo que siguen siéndolo va en 2006-soils, y el de las demás tierras en 2006-land-n2o.
  The N2O of drained cropland and grassland goes on 2006-organic-soils.: El N2O de las tierras de cultivo y los pastizales
    drenados va en 2006-organic-soils.
  The N2O of drained forest goes on 2006-drained-forest. Peat extraction goes on 2006-peat.: El N2O del bosque drenado
    va en 2006-drained-forest. La extracción de turba va en 2006-peat.
  SF6 from radar planes, accelerators and windows (tier 1, 2006): SF6 de aviones radar, aceleradores y ventanas (nivel
    1, 2006)
  For planes and accelerators, give their number. For windows, give the SF6 that is held, bought and retired.: Para los
    aviones y los aceleradores, indique su número. Para las ventanas, indique el SF6 contenido, comprado y retirado.
  Number of planes or accelerators: Número de aviones o aceleradores
  Fraction of them that use SF6: Fracción de ellos que usa SF6
  SF6 for each of them: SF6 por cada uno
  For a plane, this is what it loses in a year.: Para un avión, es lo que pierde en un año.
  SF6 held: SF6 contenido
  SF6 bought to fill new windows: SF6 comprado para llenar ventanas nuevas
  Fraction lost in filling: Fracción perdida en el llenado
  SF6 left in what is retired: SF6 restante en lo que se retira
  Fraction of that recovered: Fracción recuperada de ese resto
  Use of SF6: Uso del SF6
  Radar planes (AWACS): Aviones radar (AWACS)
  Accelerators in universities and research: Aceleradores de universidades y de investigación
  Industrial accelerators, 0.3 to 23 MV: Aceleradores industriales, de 0,3 a 23 MV
  Industrial accelerators, below 0.3 MV: Aceleradores industriales, menos de 0,3 MV
  Medical accelerators: Aceleradores médicos
  Sound-proof windows: Ventanas insonorizadas
  CO2 and N2O from peat extraction (tier 1, 2006): CO2 y N2O de la extracción de turba (nivel 1, 2006)
  The area includes abandoned sites, while they stay drained.: La superficie incluye los sitios abandonados, mientras
    sigan drenados.
  Give only the peat for horticulture, by mass or by volume. Peat that is burnt as fuel belongs to energy.: Indique solo
    la turba para horticultura, en masa o en volumen. La turba que se quema como combustible pertenece a la energía.
  Where the kind of peat is not known, take poor in a boreal climate and rich in a temperate one.: Si no se conoce el
    tipo de turba, tome poor en un clima boreal y rich en uno templado.
  The 2013 Wetlands Supplement has newer factors. They are not the defaults here.: El Suplemento de 2013 sobre humedales
    tiene factores más recientes. No son los valores por defecto aquí.
  Carbon lost on the site: Carbono perdido en el sitio
  Air-dry peat extracted, by mass: Turba extraída, secada al aire, en masa
  Carbon in a tonne of peat: Carbono en una tonelada de turba
  Air-dry peat extracted, by volume: Turba extraída, secada al aire, en volumen
  Carbon in a cubic metre of peat: Carbono en un metro cúbico de turba
  Carbon lost off the site: Carbono perdido fuera del sitio
  N2O emission factor: Factor de emisión de N2O
  Gas destroyed this year: Gas destruido este año
  For solvents and other uses. It comes off the emissions of the next year.: Para los disolventes y otros usos. Se resta
    de las emisiones del año siguiente.
  Gas destroyed last year: Gas destruido el año anterior
  Other uses that emit within two years: Otros usos que emiten en dos años como máximo
  CO2 taken up by trees in towns (tier 2, 2006): CO2 absorbido por los árboles de las ciudades (nivel 2, 2006)
  Give the area under the crowns, which is less than that of the town. Or count the trees of each species.: Indique la
    superficie bajo las copas, que es menor que la de la ciudad. O cuente los árboles de cada especie.
  Tier 1 takes this change as nil, and needs no sheet.: El nivel 1 considera nulo este cambio, y no necesita hoja.
  Area under crowns: Superficie bajo las copas
  Yearly growth of carbon: Crecimiento anual del carbono
  Number of trees: Número de árboles
  Yearly growth of a tree: Crecimiento anual de un árbol
  Share of the trees that are up to twenty years old: Parte de los árboles que tienen hasta veinte años
  Older trees are taken to lose what they gain. Saying this as a share is our choice.: Se supone que los árboles más viejos
    pierden lo que ganan. Expresarlo como una parte es elección nuestra.
  All trees, by crown cover: Todos los árboles, según la cubierta de copas
  Aspen: Álamo temblón
  Soft maple: Arce blando
  Mixed hardwood: Frondosas mixtas
  Hardwood maple: Arce duro
  Juniper: Enebro
  Cedar and larch: Cedro y alerce
  Douglas fir: Abeto de Douglas
  True fir and hemlock: Abeto y tsuga
  Spruce: Pícea
  CO2 from orchards and other woody crops (tier 1, 2006): CO2 de los frutales y otros cultivos leñosos (nivel 1, 2006)
  'Give only the area that is still growing. Mature stands take up nothing: the table of growth gives their age.': 'Indique
    solo la superficie que aún crece. Las plantaciones maduras no absorben nada: la tabla de crecimiento da su edad.'
  Land in the year of its conversion goes on 2006-conversion.: Una tierra va en 2006-conversion en el año de su conversión.
  Area still growing: Superficie que aún crece
  The 2006 Guidelines have no default for boreal and montane climates.: Las Directrices de 2006 no tienen valor por defecto
    para los climas boreales y montanos.
  Area cleared in the year: Superficie talada en el año
  Carbon in what is cleared: Carbono de lo que se tala
  CH4 and CO2 from flooded land (tier 1, 2019): CH4 y CO2 de las tierras inundadas (nivel 1, 2019)
  Give the area under water, every year. Land that was flooded twenty years ago or less is to_wetlands.: Indique la superficie
    bajo el agua, cada año. La tierra inundada hace veinte años o menos es to_wetlands.
  Biomass that is cleared before the flooding goes on 2006-conversion.: La biomasa que se tala antes de la inundación
    va en 2006-conversion.
  Area under water: Superficie bajo el agua
  Adjustment for nutrients in the water: Ajuste por los nutrientes del agua
  Fraction added below the dam: Fracción añadida aguas abajo de la presa
  Body of water: Masa de agua
  Reservoirs: Embalses
  Freshwater and brackish ponds: Estanques de agua dulce y salobre
  Saline ponds: Estanques salinos
  Canals and ditches: Canales y zanjas
  CO2 from orchards and other woody crops (tier 1, 2019): CO2 de los frutales y otros cultivos leñosos (nivel 1, 2019)
  The defaults of 2019 go by the crop, and not by the climate.: Los valores por defecto de 2019 dependen del cultivo,
    y no del clima.
  Olive: Olivo
  Orchard: Frutales
  Vine: Vid
  Short-rotation coppice: Monte bajo de rotación corta
  Oil palm: Palma aceitera
  Rubber trees: Árboles de caucho
  Tea: Té
  Yearly leaks from CO2 pipelines (2006): Fugas anuales de las tuberías de CO2 (2006)
  Yearly growth of trees in towns, by crown cover (2006): Crecimiento anual de los árboles de las ciudades, según la cubierta
    de copas (2006)
  Yearly N2O emission factors for drained forest soils, EF2 (2006): Factores de emisión anuales de N2O de los suelos forestales
    drenados, EF2 (2006)
  Emission factors for electronics (2006): Factores de emisión de la electrónica (2006)
  Share of electronics plants that use fluorinated gases (2006): Parte de las plantas de electrónica que usan gases fluorados
    (2006)
  Share of the capacity of electronics plants that is used (2006): Parte utilizada de la capacidad de las plantas de electrónica
    (2006)
  Lifetime of fire protection equipment (2006): Vida útil de los equipos de protección contra incendios (2006)
  Share of the bank that fire protection releases in a year (2006): Parte del banco que la protección contra incendios
    libera en un año (2006)
  Yearly loss of carbon from newly flooded land (2019): Pérdida anual de carbono de las tierras recién inundadas (2019)
  Yearly CH4 emission factors for flooded land (2019): Factores de emisión anuales de CH4 de las tierras inundadas (2019)
  CH4 released below a dam, as a fraction of that from the reservoir (2019): CH4 liberado aguas abajo de una presa, como
    fracción del que libera el embalse (2019)
  Blowing agent lost each year from foam in use (2006): Agente espumante que pierde cada año la espuma en uso (2006)
  Blowing agent lost in making foam (2006): Agente espumante perdido en la fabricación de espuma (2006)
  Lifetimes of foams (2006): Vida útil de las espumas (2006)
  Ratio of carbon to nitrogen in the soil of land that changes (2006): Relación entre carbono y nitrógeno del suelo de
    las tierras que cambian (2006)
  Fraction of organic fertiliser that volatilises, outside agriculture (2006): Fracción del fertilizante orgánico que
    se volatiliza, fuera de la agricultura (2006)
  Fraction of synthetic fertiliser that volatilises, outside agriculture (2006): Fracción del fertilizante sintético que
    se volatiliza, fuera de la agricultura (2006)
  SF6 for each plane or accelerator (2006): SF6 por avión o acelerador (2006)
  SF6 lost in filling windows (2006): SF6 perdido en el llenado de ventanas (2006)
  SF6 lost each year from accelerators and windows (2006): SF6 que pierden cada año los aceleradores y las ventanas (2006)
  Share of accelerators that use SF6 (2006): Parte de los aceleradores que usan SF6 (2006)
  Carbon in air-dry peat, by mass (2006): Carbono de la turba secada al aire, en masa (2006)
  Yearly N2O emission factors for peat extraction (2006): Factores de emisión anuales de N2O de la extracción de turba
    (2006)
  Yearly loss of carbon from land drained for peat extraction (2006): Pérdida anual de carbono de las tierras drenadas
    para extraer turba (2006)
  Carbon in air-dry peat, by volume (2006): Carbono de la turba secada al aire, en volumen (2006)
  Yearly growth of a tree in a town (2006): Crecimiento anual de un árbol en una ciudad (2006)
  Yearly growth of woody crops (2006): Crecimiento anual de los cultivos leñosos (2006)
  Yearly growth of woody crops (2019): Crecimiento anual de los cultivos leñosos (2019)
  Carbon in woody crops at harvest (2006): Carbono de los cultivos leñosos en la cosecha (2006)
  Carbon in woody crops at harvest (2019): Carbono de los cultivos leñosos en la cosecha (2019)
  Raccoons: Mapaches
  # Latin names and the numbers of refrigerants are the same in every language
  Abies: Abies
  Acer: Acer
  Alnus: Alnus
  Betula: Betula
  Fagus sylvatica: Fagus sylvatica
  Fraxinus: Fraxinus
  Larix decidua: Larix decidua
  Picea abies: Picea abies
  Picea sitchensis: Picea sitchensis
  Pinus pinaster: Pinus pinaster
  Pinus radiata: Pinus radiata
  Pinus strobus: Pinus strobus
  Pinus sylvestris: Pinus sylvestris
  Populus: Populus
  Prunus: Prunus
  Pseudotsuga menziesii: Pseudotsuga menziesii
  Quercus: Quercus
  R-401B: R-401B
  R-401C: R-401C
  R-402B: R-402B
  R-403A: R-403A
  R-405A: R-405A
  R-407D: R-407D
  R-407E: R-407E
  R-411A: R-411A
  R-411B: R-411B
  R-411C: R-411C
  R-412A: R-412A
  R-415A: R-415A
  R-415B: R-415B
  R-416A: R-416A
  R-418A: R-418A
  R-419A: R-419A
  R-420A: R-420A
  R-421A: R-421A
  R-421B: R-421B
  R-422B: R-422B
  R-422C: R-422C
  R-500: R-500
  R-503: R-503
  R-504: R-504
  R-509A: R-509A
  Salix: Salix
  Tilia: Tilia
