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
  ? Table 4.1.6 has factors for the years 1990 to 2016, and from 2001 for the newest closures. For any other year,
    or with no year, give your own.
  : El cuadro 4.1.6 da factores para los años 1990 a 2016, y desde 2001 para los cierres más recientes. Para
    cualquier otro año, o sin año, indique el suyo.
  CH4 and CO2 from coal mining and handling (tier 1, 2006):
    CH4 y CO2 de la extracción y manipulación del carbón (nivel 1, 2006)
  ? Underground, medium depth is 200 to 400 m. At the surface it is 25 to 50 m of overburden. A line with no depth
    takes the medium factor.
  : Bajo tierra, la profundidad media va de 200 a 400 m. A cielo abierto, son de 25 a 50 m de recubrimiento. Una
    línea sin profundidad toma el factor medio.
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
  ? CH4 and N2O have defaults for the usual fuels of a sector only, and none for biofuels, pipelines, other
    transport or the military.
  : El CH4 y el N2O solo tienen valores por defecto para los combustibles habituales de cada sector, y ninguno para
    los biocombustibles, los ductos, otro transporte o el ejército.
  The 1996 sheet has forestry and fishing with mobile agriculture. Keep their fuel on one sheet only.:
    La hoja de 1996 incluye la silvicultura y la pesca en las fuentes móviles de la agricultura. Deje su combustible
    en una sola hoja.
  ? "The defaults for gasoline depend on technology: uncontrolled, oxidation_catalyst or low_mileage for road, and
    two_stroke or four_stroke for machinery."
  : "Los valores por defecto de la gasolina dependen de technology: uncontrolled, oxidation_catalyst o low_mileage
    en carretera, y two_stroke o four_stroke en la maquinaria."
  ? "Ethanol has no default. Table 3.2.2 quotes, in kg/TJ: for US trucks, 260 of CH4 and 41 of N2O; for cars in
    Brazil, 18 of CH4."
  : "El etanol no tiene valor por defecto. El cuadro 3.2.2 cita, en kg/TJ: para los camiones de Estados Unidos, 260
    de CH4 y 41 de N2O; para los automóviles de Brasil, 18 de CH4."
  Leaks, venting and flaring in oil and natural gas systems (tier 1, 2006):
    Fugas, venteo y quema en antorcha en los sistemas de petróleo y gas natural (nivel 1, 2006)
  ? Each segment names its activity in brackets, and the segments of oil have a smaller unit than those of gas. The
    same activity goes on the line of each release.
  : Cada segmento indica su actividad entre paréntesis, y los del petróleo tienen una unidad menor que los del gas.
    La misma actividad va en la línea de cada tipo de liberación.
  ? For wells, give the oil produced, not the number of wells. One copy of Table 4.2.5 is per well. We do not follow
    it, because its low ends are the values of Table 4.2.4.
  : Para los pozos, indique el petróleo producido, no el número de pozos. Una copia del cuadro 4.2.5 es por pozo. No
    la seguimos, porque sus extremos inferiores son los valores del cuadro 4.2.4.
  ? Some defaults are ranges over four orders of magnitude, whose midpoint says little. Prefer national factors. The
    2019 Refinement has other tables than these.
  : Algunos valores por defecto son intervalos de cuatro órdenes de magnitud, cuyo punto medio dice poco. Prefiera
    factores nacionales. El Perfeccionamiento de 2019 tiene otros cuadros.
  Filing the transport of condensate and LPG under oil is our choice.:
    Clasificar el transporte de condensado y de GLP en el petróleo es decisión nuestra.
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
  Another copy has 56.: Otra copia da 56.
  Another copy has 68.: Otra copia da 68.
  Another copy has 52.: Otra copia da 52.
  Another copy has 72.: Otra copia da 72.
  The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or heavy fuel oil.:
    El cuadro tiene una sola cifra, para los buques de alta mar. Según la copia, su combustible es diésel o fuelóleo
    pesado.
  Using the figure of ocean-going ships for fishing is our choice.:
    Aplicar a la pesca la cifra de los buques de alta mar es decisión nuestra.
  Emission factors for oil and natural gas (2006): Factores de emisión del petróleo y el gas natural (2006)
  Another copy has 0.00048 to 0.000103, which runs backwards.:
    Otra copia da de 0,00048 a 0,000103, un intervalo al revés.
  Another copy has 0.000000028.: Otra copia da 0,000000028.
  Another copy has 0.0000097.: Otra copia da 0,0000097.
  Another copy has 0.0000088.: Otra copia da 0,0000088.
  Another copy has 0.00000000011 to 0.00000026.: Otra copia da de 0,00000000011 a 0,00000026.
  Another copy has 0.00000000059.: Otra copia da 0,00000000059.
  Another copy has 0.000000000043.: Otra copia da 0,000000000043.
  Another copy has 0.000072.: Otra copia da 0,000072.
  Another copy has 0.000000095.: Otra copia da 0,000000095.
  Another copy has 0.0000025.: Otra copia da 0,0000025.
  Another copy has 0.00000000064.: Otra copia da 0,00000000064.
  Our copy gives this per volume piped. We take that for a slip.:
    Nuestra copia lo refiere al volumen transportado por oleoducto. Lo tomamos por una errata.
  One copy gives this per well, not per volume of oil.: Una copia lo da por pozo, no por volumen de petróleo.
  ? Another copy has 0.0000019 to 0.00032, ten times as wide as for the other gases. One copy gives this per well,
    not per volume of oil.
  : Otra copia da de 0,0000019 a 0,00032, un intervalo diez veces más amplio que el de los demás gases. Una copia lo
    da por pozo, no por volumen de petróleo.
  Another copy has 0.00034 to 0.024.: Otra copia da de 0,00034 a 0,024.
  Another copy has 0.000011 to 0.000024.: Otra copia da de 0,000011 a 0,000024.
  The high end does not fit those of the other gases, though both copies have it.:
    El extremo superior no encaja con los de los demás gases, aunque ambas copias lo dan.
  Both copies have this low end, but the pattern of the table would give 0.000066, as in Table 4.2.4.:
    Ambas copias tienen este extremo inferior, pero la pauta del cuadro daría 0,000066, como en el cuadro 4.2.4.
  CO2 from international bunkers (reference approach, 2006): CO2 de los combustibles de transporte internacional (método
    de referencia, 2006)
  In an inventory this sheet fills itself from the bunkers of crt-1ab.: En un inventario, esta hoja se rellena con los
    combustibles de transporte internacional de crt-1ab.
