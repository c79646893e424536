# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CH4 from abandoned underground coal mines (tier 1, 2006):
    CH4 de las minas de carbón subterráneas abandonadas (nivel 1, 2006)
  The factor falls as a mine ages, so each line needs the year of the inventory.:
    El factor baja a medida que la mina envejece, por lo que cada línea necesita el año del inventario.
  Period of closure: Período de cierre
  Closed 1901 to 1925: Cerradas de 1901 a 1925
  Closed 1926 to 1950: Cerradas de 1926 a 1950
  Closed 1951 to 1975: Cerradas de 1951 a 1975
  Closed 1976 to 2000: Cerradas de 1976 a 2000
  Closed since 2001: Cerradas desde 2001
  Abandoned mines: Minas abandonadas
  Share that are gassy: Proporción de minas con grisú
  CH4 and CO2 from coal mining and handling (tier 1, 2006):
    CH4 y CO2 de la extracción y manipulación del carbón (nivel 1, 2006)
  Methane that is burnt for energy is recovered here, and is a fuel on 2006-stationary.:
    El metano que se quema para obtener energía se recupera aquí, y figura como combustible en 2006-stationary.
  Depth: Profundidad
  Shallow: Poco profunda
  Medium depth: Profundidad media
  Deep: Profunda
  Raw coal produced: Carbón bruto producido
  As mined, before washing. Saleable output is less.:
    Tal como se extrae, antes del lavado. La producción vendible es menor.
  Methane released: Metano liberado
  Methane recovered: Metano recuperado
  All that is drained and then used or flared.: Todo lo que se drena y luego se utiliza o se quema en antorcha.
  Methane flared: Metano quemado en antorcha
  Fraction burnt in the flare: Fracción que arde en la antorcha
  CO2 from flaring: CO2 de la quema en antorcha
  More methane is recovered than the coal releases. Check the units, or give the mines' own factor.:
    Se recupera más metano del que libera el carbón. Revise las unidades o indique el factor propio de las minas.
  Flared methane is part of the methane recovered, so it cannot be more.:
    El metano quemado en antorcha es parte del recuperado, así que no puede superarlo.
  Coal goes on giving off methane after it is mined. Put it on the post-mining line too.:
    El carbón sigue desprendiendo metano tras su extracción. Anótelo también en la línea de las actividades
    posteriores.
  CO2, CH4 and N2O from mobile combustion (tier 1, 2006): CO2, CH4 y N2O de la combustión móvil (nivel 1, 2006)
  A blend takes two lines, the fossil fuel and the biofuel, since only the CO2 of biofuel is a memo item.:
    Una mezcla ocupa dos líneas, el combustible fósil y el biocombustible, pues solo el CO2 del biocombustible es
    una partida informativa.
  A trip between two countries goes under bunkers, whatever the flag. Fishing never does.:
    Un viaje entre dos países va en el transporte internacional, sea cual sea el pabellón. La pesca, nunca.
  Fuel for tractors and other machinery off the road goes under the sector that uses them.:
    El combustible de los tractores y demás maquinaria no vial va en el sector que los utiliza.
  Other transport: Otro transporte
  Machinery in industry and construction: Maquinaria de la industria y la construcción
  Household machinery: Maquinaria doméstica
  Machinery in agriculture: Maquinaria agrícola
  Machinery in forestry: Maquinaria forestal
  Fishing vessels: Buques pesqueros
  Military transport: Transporte militar
  Gasoline engine: Motor de gasolina
  Oxidation catalyst: Catalizador de oxidación
  Low-mileage light vehicle, 1995 or later: Vehículo ligero de poco kilometraje, de 1995 o posterior
  Two-stroke: Dos tiempos
  Four-stroke: Cuatro tiempos
  The 1996 sheet has forestry and fishing with mobile agriculture. Keep their fuel on one sheet only.:
    La hoja de 1996 incluye la silvicultura y la pesca en las fuentes móviles de la agricultura. Deje su combustible
    en una sola hoja.
  ? "The defaults for gasoline depend on technology: uncontrolled, oxidation_catalyst or low_mileage for road, and
    two_stroke or four_stroke for machinery."
  : "Los valores por defecto de la gasolina dependen de technology: uncontrolled, oxidation_catalyst o low_mileage
    en carretera, y two_stroke o four_stroke en la maquinaria."
  Leaks, venting and flaring in oil and natural gas systems (tier 1, 2006):
    Fugas, venteo y quema en antorcha en los sistemas de petróleo y gas natural (nivel 1, 2006)
  ? Each segment names its activity in brackets, and the segments of oil have a smaller unit than those of gas. The
    same activity goes on the line of each release.
  : Cada segmento indica su actividad entre paréntesis, y los del petróleo tienen una unidad menor que los del gas.
    La misma actividad va en la línea de cada tipo de liberación.
  ? Some defaults are ranges over four orders of magnitude, whose midpoint says little. Prefer national factors. The
    2019 Refinement has other tables than these.
  : Algunos valores por defecto son intervalos de cuatro órdenes de magnitud, cuyo punto medio dice poco. Prefiera
    factores nacionales. El Perfeccionamiento de 2019 tiene otros cuadros.
  Segment: Segmento
  Gas production (gas produced): Producción de gas (gas producido)
  Gas processing, all plants (gas produced): Procesamiento de gas, todas las plantas (gas producido)
  Sweet gas plants (raw gas feed): Plantas de gas dulce (gas bruto procesado)
  Sour gas plants (raw gas feed): Plantas de gas ácido (gas bruto procesado)
  Deep-cut extraction plants (raw gas feed): Plantas de extracción profunda (gas bruto procesado)
  Gas transmission (marketable gas): Transporte de gas (gas comercializable)
  Gas storage (marketable gas): Almacenamiento de gas (gas comercializable)
  Gas distribution (utility sales): Distribución de gas (ventas de las distribuidoras)
  Well drilling (all oil produced): Perforación de pozos (todo el petróleo producido)
  Well testing (all oil produced): Prueba de pozos (todo el petróleo producido)
  Well servicing (all oil produced): Mantenimiento de pozos (todo el petróleo producido)
  Oil production, all types (all oil produced): Producción de petróleo, todos los tipos (todo el petróleo producido)
  Conventional oil, onshore (oil produced): Petróleo convencional, en tierra (petróleo producido)
  Conventional oil, offshore (oil produced): Petróleo convencional, en el mar (petróleo producido)
  Heavy oil (oil produced): Petróleo pesado (petróleo producido)
  Thermal oil (bitumen produced): Producción térmica (bitumen producido)
  Synthetic crude (produced from oil sands): Crudo sintético (producido de arenas bituminosas)
  Oil pipelines (oil carried): Oleoductos (petróleo transportado)
  Tanker trucks and rail cars (oil carried): Camiones y vagones cisterna (petróleo transportado)
  Condensate transport (with pentanes plus): Transporte de condensado (con pentanos y superiores)
  LPG transport (LPG carried): Transporte de GLP (GLP transportado)
  Oil refining (oil refined): Refinación (petróleo refinado)
  Gasoline distribution (product distributed): Distribución de gasolina (producto distribuido)
  Release: Tipo de liberación
  Leaks: Fugas
  Venting: Venteo
  Flaring: Quema en antorcha
  Economy: Economía
  Developed country: País desarrollado
  Developing country: País en desarrollo
  Activity: Actividad
  ? Not every segment has defaults for every release. Table 4.2.5, for developing countries, has none for refining
    or gasoline distribution.
  : No todos los segmentos tienen valores por defecto para cada tipo de liberación. El cuadro 4.2.5, para los países
    en desarrollo, no los tiene para la refinación ni para la distribución de gasolina.
  The default factors depend on economy. Give developed or developing.:
    Los factores por defecto dependen de economy. Indique developed o developing.
  This segment also leaks. Add its fugitive line, with the same activity or a notation key.:
    Este segmento también tiene fugas. Añada su línea fugitive, con la misma actividad o una clave de notación.
  This segment also flares. Add its flaring line, with the same activity or a notation key.:
    Este segmento también quema en antorcha. Añada su línea flaring, con la misma actividad o una clave de notación.
  This segment also vents. Add its venting line, with the same activity or a notation key.:
    Este segmento también tiene venteo. Añada su línea venting, con la misma actividad o una clave de notación.
  For wells, the factor on the flaring line includes venting.:
    En los pozos, el factor de la línea de quema en antorcha incluye el venteo.
  This row is a weighted total of the three kinds of plant. With them beside it, the gas may count twice.:
    Esta fila es un total ponderado de los tres tipos de planta. Si también figuran, el gas puede contarse dos
    veces.
  This row is a weighted total of the five types of oil. With them beside it, the oil may count twice.:
    Esta fila es un total ponderado de los cinco tipos de petróleo. Si también figuran, el petróleo puede contarse
    dos veces.
  Both sheets give the NMVOC of refineries, which may count twice.:
    Ambas hojas dan los COVDM de las refinerías, que pueden contarse dos veces.
  Methane emission factors for coal mining (2006): Factores de emisión de metano de la extracción de carbón (2006)
  Density of methane (2006): Densidad del metano (2006)
  Share of flared methane that burns (2006): Proporción del metano que arde en la antorcha (2006)
  Share of abandoned mines that are gassy (2006): Proporción de las minas abandonadas que tienen grisú (2006)
  Methane emission factors for abandoned mines (2006): Factores de emisión de metano de las minas abandonadas (2006)
  CH4 and N2O emission factors for mobile combustion (2006):
    Factores de emisión de CH4 y N2O de la combustión móvil (2006)
  Emission factors for oil and natural gas (2006): Factores de emisión del petróleo y el gas natural (2006)
  CO2 from international bunkers (reference approach, 2006): CO2 de los combustibles de transporte internacional (método
    de referencia, 2006)
  In an inventory this sheet fills itself from the bunkers of crt-1ab.: En un inventario, esta hoja se rellena con los
    combustibles de transporte internacional de crt-1ab.
  ? An uncertainty above +100% is read as a factor either way (page 4.64). A range is a choice of default, and its
    uncertainty comes on top of it.
  : Una incertidumbre superior a +100 % se lee como un factor en ambos sentidos (página 4.64). Un rango es una elección
    de valor por defecto, y su incertidumbre se añade.
  The low end is offshore, and the high end onshore.: El extremo bajo es para el mar, y el alto para tierra.
  The low end is for centrifugal compressors, and the high end for reciprocating ones.: El extremo bajo es para
    compresores centrífugos, y el alto para los alternativos.
  The print has lost the exponent of the high end. We infer it from the other gases.: En el texto impreso falta
    el exponente del extremo alto. Lo deducimos de los otros gases.
  Printed as low and high, with no depth. Taking the depths of mining is our choice.: Impreso como bajo y alto,
    sin profundidad. Tomar las profundidades de la extracción es elección nuestra.
  For any overburden. A country with evidence may take 0 or 0.2.: Para cualquier recubrimiento. Un país con pruebas
    puede tomar 0 o 0,2.
  As for all closures since 2001.: Como para todos los cierres desde 2001.
  The uncertainty is that of the whole estimate (page 4.29).: La incertidumbre es la de toda la estimación (página
    4.29).
  ? Underground, medium depth is 200 to 400 m. At the surface it is 25 to 50 m of overburden. A line with no depth
    takes the medium factor. So does surface post-mining, at any depth.
  : Bajo tierra, la profundidad media es de 200 a 400 m. A cielo abierto son 25 a 50 m de recubrimiento. Una línea
    sin profundidad toma el factor medio. Lo mismo vale después de la extracción a cielo abierto, a cualquier profundidad.
  CO2 in the seam gas: CO2 del gas de la veta
  The Guidelines have no default. Give it where it is measured.: Las Directrices no tienen valor por defecto. Indíquelo
    si se mide.
  The coal of post-mining is not the coal that is mined. The same coal goes on both lines.: El carbón posterior
    a la extracción no es el carbón extraído. El mismo carbón va en ambas líneas.
  For wells, give the oil produced, not the number of wells.: Para los pozos, indique el petróleo producido, y no
    el número de pozos.
  An economy in transition takes the factors of developing countries.: Una economía en transición toma los factores
    de los países en desarrollo.
  Where you know the gas flared or vented, give it on gas_flared or gas_vented. Write IE on the lines that it replaces.: Si
    conoce el gas quemado en antorcha o venteado, indíquelo en gas_flared o gas_vented. Escriba IE en las líneas
    que sustituye.
  Gas production, offshore (gas produced): Producción de gas, en el mar (gas producido)
  Gas production, onshore (gas produced): Producción de gas, en tierra (gas producido)
  Gas transmission, centrifugal compressors (marketable gas): Transmisión de gas, compresores centrífugos (gas comercializable)
  Gas transmission, reciprocating compressors (marketable gas): Transmisión de gas, compresores alternativos (gas
    comercializable)
  All flaring of oil and gas (gas flared): Toda la quema en antorcha de petróleo y gas (gas quemado)
  All venting of oil and gas (gas vented): Todo el venteo de petróleo y gas (gas venteado)
  Economy in transition: Economía en transición
  This row is for the whole segment. With its parts beside it, the gas may count twice.: Esta fila vale para todo
    el segmento. Con sus partes al lado, el gas puede contarse dos veces.
  A known volume replaces the factors for throughput. With other segments on this release, the gas may count twice.: Un
    volumen conocido sustituye a los factores por caudal. Con otros segmentos en esta liberación, el gas puede contarse
    dos veces.
  ? All the carbon in feedstocks, reductants and non-energy products. It is their energy in TJ times the carbon
    factor, over 1000.
  : Todo el carbono de materias primas, reductores y productos no energéticos. Es su energía en TJ por el factor
    de carbono, entre 1000.
  'All deliveries are excluded. The default is what trade brings in: add what is made in the country.': 'Se excluyen
    todas las entregas. El valor por defecto es lo que aporta el comercio: añada lo que se produce en el país.'
  The residential sector and agriculture share the value of other_sectors.: El sector residencial y la agricultura
    comparten el valor de other_sectors.
  Net calorific value of manufactured gas as a share of the gross (2006): Poder calorífico neto del gas manufacturado,
    como parte del bruto (2006)
  The print gives it for most manufactured gases, and does not name them.: El texto impreso lo da para la mayoría
    de los gases manufacturados, sin nombrarlos.
  Measured on engines that burn heavy fuel oil.: Medido en motores que queman fuelóleo pesado.
  We take this sector for machinery, all kinds of which have this factor.: Tomamos este sector por maquinaria, cuyos
    tipos tienen todos este factor.
  Urea in the additive for catalytic converters (2006): Urea en el aditivo para catalizadores (2006)
  As for brown coal briquettes and patent fuel.: Como para las briquetas de lignito y los aglomerados.
  As for coke oven coke and gas coke.: Como para el coque de horno y el coque de gas.
  As for landfill gas, sludge gas and other biogas.: Como para el gas de vertedero, el gas de lodos y otros biogases.
  CO2 from urea in catalytic converters (tier 1, 2006): CO2 de la urea de los catalizadores (nivel 1, 2006)
  The Guidelines describe this source with road transport. The reporting tables have it under 2D3.: Las Directrices
    describen esta fuente con el transporte por carretera. Las tablas de reporte la sitúan en 2D3.
  Additive used: Aditivo utilizado
  Urea in the additive: Urea en el aditivo
  Leave out mines that are flooded. Where that is not known, count them all.: Omita las minas inundadas. Si no se
    sabe, cuéntelas todas.
  Closed 2026 to 2050: Cerradas de 2026 a 2050
  Mines that are not flooded: Minas no inundadas
  ? There are factors for the years 1990 to 2050. Those from 2017 are of the 2019 Refinement, whose period since_2001
    ends in 2025. For any other year, or with no year, give your own.
  : Hay factores para los años 1990 a 2050. Los de 2017 en adelante son del Perfeccionamiento de 2019, cuyo período
    since_2001 termina en 2025. Para otro año, o sin año, indique el suyo.
  More methane is recovered than these mines release, so they count as 0. Check the units, and the period of closure.: Se
    recupera más metano del que liberan estas minas, así que cuentan como 0. Revise las unidades y el período de
    cierre.
  These mines were not yet closed in this year.: Estas minas aún no estaban cerradas en este año.
  ? CH4 and N2O have defaults for all fuels of ships and aircraft, and for the usual fuels of other sectors. Pipelines
    and the military have none.
  : El CH4 y el N2O tienen valores por defecto para todos los combustibles de buques y aviones, y para los habituales
    de los demás sectores. Los ductos y el ejército no tienen.
  ? 'Ethanol has no default. Table 3.2.2 quotes, in kg/TJ: for US trucks, 260 of CH4 (77 to 880) and 41 of N2O (13
    to 123); for cars in Brazil, 18 of CH4 (13 to 84).'
  : 'El etanol no tiene valor por defecto. El cuadro 3.2.2 cita, en kg/TJ: para camiones de EE. UU., 260 de CH4
    (77 a 880) y 41 de N2O (13 a 123); para automóviles de Brasil, 18 de CH4 (13 a 84).'
  ? All the fuels together come to less than nothing. Check the exports and the stocks, and that no supply is missing.
  : Todos los combustibles juntos dan menos que nada. Revise las exportaciones y las existencias, y que no falte ningún suministro.
  ? This stock change is all nines, like a code for a figure that is withheld. If it is one, write C or NE.
  : Esta variación de existencias solo tiene nueves, como un código de cifra reservada. Si lo es, escriba C o NE.
