# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CH4 from manure management, by volatile solids (tier 2, 2006):
    CH4 de la gestión del estiércol, según los sólidos volátiles (nivel 2, 2006)
  An animal on this sheet is no longer counted on 2006-manure-ch4, so give all its herds.:
    Un animal de esta hoja deja de contarse en 2006-manure-ch4, así que indique todos sus rebaños.
  Share out each herd's manure over the systems, pasture among them.:
    Reparta el estiércol de cada rebaño entre los sistemas, incluido el pasto.
  Pits and bedding go by the time of storage here. On 2006-manure-n2o, bedding goes by mixing.:
    Aquí los pozos y las camas se distinguen por el tiempo de almacenamiento. En 2006-manure-n2o, las camas se
    distinguen por la mezcla.
  Share of the manure: Proporción del estiércol
  Animals on this system: Animales en este sistema
  Leave it empty for the default of the volatile solids.:
    Déjelo vacío para usar el valor por defecto de los sólidos volátiles.
  Share of the energy in urine: Proporción de la energía en la orina
  Ash in the manure: Cenizas del estiércol
  Volatile solids: Sólidos volátiles
  Greatest methane yield: Rendimiento máximo de metano
  Methane conversion factor: Factor de conversión en metano
  Digesters and other systems have no default.: Los digestores y los otros sistemas no tienen valor por defecto.
  Pit, for less than a month: Pozo, menos de un mes
  Pit, for more than a month: Pozo, más de un mes
  Deep bedding, for less than a month: Cama profunda, menos de un mes
  Deep bedding, for more than a month: Cama profunda, más de un mes
  Aerobic treatment: Tratamiento aeróbico
  Other systems: Otros sistemas
  Nitrogen excreted, from the feed (tier 2, 2006): Nitrógeno excretado, según la alimentación (nivel 2, 2006)
  ? This sheet reports nothing itself. On 2006-manure-n2o, its nitrogen takes the place of that of 2006-livestock, so
    give all the herds of an animal.
  : Esta hoja no declara nada por sí misma. En 2006-manure-n2o, su nitrógeno sustituye al de 2006-livestock, así que
    indique todos los rebaños de un animal.
  A herd that is also on 2006-enteric-cattle or 2006-enteric-sheep takes its energy from there.:
    Un rebaño que también figura en 2006-enteric-cattle o 2006-enteric-sheep toma de allí su energía.
  Crude protein in the feed: Proteína bruta de la dieta
  Nitrogen eaten: Nitrógeno ingerido
  Share retained: Proporción retenida
  Needed only for animals that gain weight.: Solo se necesita para los animales que ganan peso.
  Nitrogen retained: Nitrógeno retenido
  By the table: Según el cuadro
  By milk and growth: Según la leche y el crecimiento
  CH4 from enteric fermentation in sheep (tier 2, 2006): CH4 de la fermentación entérica de los ovinos (nivel 2, 2006)
  Weights, milk and wool are for one average animal, over the whole year.:
    Los pesos, la leche y la lana son los de un animal medio, durante todo el año.
  Weight at weaning: Peso al destete
  Weight at one year or at slaughter: Peso al año o al sacrificio
  Gain of her lambs until weaning: Aumento de peso de sus corderos hasta el destete
  Wool in a year: Lana por año
  Share that lamb in the year: Proporción de ovejas que paren en el año
  It multiplies the weight. That of cattle multiplies the energy for maintenance.:
    Multiplica el peso. El de los bovinos multiplica la energía de mantenimiento.
  Growth constant a: Constante de crecimiento a
  Growth constant b: Constante de crecimiento b
  Energy in milk: Energía de la leche
  Energy in wool: Energía de la lana
  Net energy for wool: Energía neta para la lana
  Age: Edad
  Up to one year old: Hasta un año
  Older than one year: Más de un año
  Sex: Sexo
  Intact male: Macho entero
  Female: Hembra
  Housed ewes: Ovejas estabuladas
  Flat pasture: Pasto llano
  Hilly pasture: Pasto en colinas
  Housed fattening lambs: Corderos de engorde estabulados
  Lambs at a birth: Corderos por parto
  One lamb: Un cordero
  Twins: Mellizos
  Three or more: Tres o más
  N2O from manure management, with regional shares (tier 1, 2006):
    N2O de la gestión del estiércol, con las proporciones regionales (nivel 1, 2006)
  ? Cattle, buffalo and swine that have no line here take the shares of their region. The file may hold just its
    header. Other animals have no default shares, so give their lines.
  : Los bovinos, búfalos y porcinos sin línea aquí toman las proporciones de su región. El archivo puede contener solo
    su encabezado. Los demás animales no tienen proporciones por defecto, así que indique sus líneas.
  The Guidelines do not say what the other systems are, so they have no default.:
    Las Directrices no dicen cuáles son los otros sistemas, así que no tienen valor por defecto.
  CH4 from manure management, at one temperature (tier 1, 2006):
    CH4 de la gestión del estiércol, a una sola temperatura (nivel 1, 2006)
  ? Animals that have no line here live at the mean_temperature that 2006-livestock gives them. The file may hold just
    its header.
  : Los animales sin línea aquí viven a la temperatura mean_temperature que les da 2006-livestock. El archivo puede
    contener solo su encabezado.
  Mean temperature of the country: Temperatura media del país
  CH4 and N2O from road transport, by distance (tier 3, 2006):
    CH4 y N2O del transporte por carretera, según la distancia (nivel 3, 2006)
  The CH4 and N2O of a fuel on this sheet are no longer counted for road on 2006-mobile, so give all its vehicles.:
    El CH4 y el N2O de un combustible de esta hoja dejan de contarse para la carretera en 2006-mobile, así que indique
    todos sus vehículos.
  The CO2 stays on 2006-mobile, with the fuel sold.: El CO2 permanece en 2006-mobile, con el combustible vendido.
  The defaults are for European vehicles. They need both technology and driving.:
    Los valores por defecto son de vehículos europeos. Necesitan technology y driving.
  Distance driven: Distancia recorrida
  Cold starts: Arranques en frío
  Emissions of a cold start: Emisiones de un arranque en frío
  Vehicle: Vehículo
  Before Euro 1: Anterior a Euro 1
  Euro 1: Euro 1
  Euro 2: Euro 2
  Euro 3: Euro 3
  Euro 4: Euro 4
  Truck under 16 t: Camión de menos de 16 t
  Truck over 16 t: Camión de más de 16 t
  Bus or coach: Autobús o autocar
  Under 50 cm3: Menos de 50 cm3
  Driving: Conducción
  Urban, cold engine: Urbana, motor frío
  Urban, hot engine: Urbana, motor caliente
  Rural roads: Carreteras rurales
  Highway: Autopista
  CO2, CH4 and N2O from aviation, by landings and take-offs (tier 2, 2006):
    CO2, CH4 y N2O de la aviación, según los aterrizajes y despegues (nivel 2, 2006)
  A cycle is one landing and one take-off. Count the departures only.:
    Un ciclo es un aterrizaje y un despegue. Cuente solo las salidas.
  The jet kerosene of these flights is no longer counted on 2006-mobile. Aviation gasoline stays there.:
    El queroseno de estos vuelos deja de contarse en 2006-mobile. La gasolina de aviación permanece allí.
  Landings and take-offs: Aterrizajes y despegues
  Fuel for one cycle: Combustible por ciclo
  Emissions of one cycle: Emisiones por ciclo
  Fuel for landing and take-off: Combustible para el aterrizaje y el despegue
  Fuel sold for these flights: Combustible vendido para estos vuelos
  One figure for all domestic flights, and one for all international flights.:
    Una cifra para todos los vuelos nacionales y otra para todos los internacionales.
  Aircraft: Aeronave
  HFCs and PFCs from refrigeration, by equipment (tier 2a, 2006):
    HFC y PFC de la refrigeración, por equipo (nivel 2a, 2006)
  An application on this sheet is no longer counted on 2006-refrigeration, so give all its substances.:
    Una aplicación de esta hoja deja de contarse en 2006-refrigeration, así que indique todas sus sustancias.
  Give every year from the introduction of the substance, with 0 where no equipment was new.:
    Indique cada año desde la introducción de la sustancia, con 0 si no hubo equipos nuevos.
  Give tonnes of the substance. A blend is split into its gases.:
    Indique toneladas de la sustancia. Una mezcla se reparte entre sus gases.
  Charge of equipment new in use: Carga de los equipos puestos en servicio
  It includes imported equipment.: Incluye los equipos importados.
  Charged in the country: Cargado en el país
  It includes exported equipment.: Incluye los equipos exportados.
  Sold in containers: Vendido en envases
  Share lost from containers: Proporción perdida de los envases
  "Equation 7.11 has a range only: 2 to 10.": "La ecuación 7.11 solo da un intervalo: de 2 a 10."
  Share lost in charging: Proporción perdida al cargar
  Lost before use: Perdido antes del uso
  Charge of all equipment in use: Carga de todos los equipos en servicio
  Share of the charge that is left: Proporción restante de la carga
  ? "Table 7.9 has ranges only: 0 to 50 for transport and mobile air conditioning, 50 to 100 for commercial and
    industrial, 80 to 100 for chillers, and 0 to 80 for the rest."
  : "El cuadro 7.9 solo da intervalos: de 0 a 50 para el transporte y el aire acondicionado móvil, de 50 a 100 para el
    comercio y la industria, de 80 a 100 para los enfriadores y de 0 a 80 para el resto."
  Lost at disposal: Perdido en la eliminación
  CO2 from iron, steel and coke, by carbon balance (tier 2, 2006):
    CO2 del hierro, el acero y el coque, por balance de carbono (nivel 2, 2006)
  ? The CO2 of a process on this sheet is no longer counted on 2006-metals, so give all its plants. The CH4 stays
    there.
  : El CO2 de un proceso de esta hoja deja de contarse en 2006-metals, así que indique todas sus plantas. El CH4
    permanece allí.
  Give gases by mass. A gas is produced only if it leaves the process. It is then burnt on the energy sheets.:
    Indique los gases en masa. Un gas solo se produce si sale del proceso. Entonces se quema en las hojas de energía.
  Mass used: Masa utilizada
  Iron and steel making: Fabricación de hierro y acero
  Sinter production: Producción de sinterizado
  Direct reduction of iron: Reducción directa del hierro
  Coke production: Producción de coque
  Fuel oil: Fuelóleo
  Carbon electrodes: Electrodos de carbono
  Charge carbon: Carbono de carga
  Hot briquetted iron: Hierro briqueteado en caliente
  Pig iron: Arrabio
  Scrap iron: Chatarra de hierro
  Steel: Acero
  PFCs from aluminium, by anode effects (tier 2, 2006): PFC del aluminio, según los efectos anódicos (nivel 2, 2006)
  ? The PFCs of a kind of cell on this sheet are no longer counted on 2006-metals, so give all its plants. The CO2
    stays there.
  : Los PFC de un tipo de celda de esta hoja dejan de contarse en 2006-metals, así que indique todas sus plantas. El
    CO2 permanece allí.
  Minutes of anode effect per cell and day: Minutos de efecto anódico por celda y día
  Slope coefficient: Coeficiente de pendiente
  The kg of CF4 from a tonne of aluminium, for each minute of anode effect per cell and day.:
    Los kg de CF4 por tonelada de aluminio, por cada minuto de efecto anódico por celda y día.
  Ratio of C2F6 to CF4: Relación entre C2F6 y CF4
  CF4 emissions: Emisiones de CF4
  C2F6 emissions: Emisiones de C2F6
  Kind of cell: Tipo de celda
  Smelter: Fundición
  CO2 from living biomass in forests, by two surveys (tier 2, 2006):
    CO2 de la biomasa viva de los bosques, según dos inventarios (nivel 2, 2006)
  Land on this sheet is no longer counted on 2006-forest, so give all its strata.:
    Una tierra de esta hoja deja de contarse en 2006-forest, así que indique todos sus estratos.
  Use one area for both surveys. Take off no harvest, since the second survey already shows it.:
    Use la misma superficie para ambos inventarios. No reste la cosecha, que el segundo ya refleja.
  Growing stock at the first survey: Existencias en pie en el primer inventario
  Growing stock at the second survey: Existencias en pie en el segundo inventario
  Years between the surveys: Años entre los inventarios
  Mean growing stock: Existencias medias en pie
  It picks the defaults of bcef and root_ratio for both surveys. That is our choice.:
    Determina los valores por defecto de bcef y root_ratio para ambos inventarios. Es nuestra elección.
  Biomass for each m3 of stock: Biomasa por m3 en pie
  The factor for the standing stock, and not the one for removals.:
    El factor de las existencias en pie, y no el de las extracciones.
  Regional shares of manure systems, for N2O (2006):
    Proporciones regionales de los sistemas de estiércol, para el N2O (2006)
  Regional shares of manure systems, for CH4 (2006):
    Proporciones regionales de los sistemas de estiércol, para el CH4 (2006)
  All animals at the mean temperature of the country (2006): Todos los animales a la temperatura media del país (2006)
  Volatile solids excreted (2006): Sólidos volátiles excretados (2006)
  Greatest methane yield of manure, Bo (2006): Rendimiento máximo de metano del estiércol, Bo (2006)
  Share of gross energy lost in urine (2006): Proporción de la energía bruta perdida en la orina (2006)
  Ash in manure (2006): Cenizas del estiércol (2006)
  Methane conversion factors of manure systems (2006):
    Factores de conversión en metano de los sistemas de estiércol (2006)
  Share of the nitrogen eaten that an animal retains (2006):
    Proporción del nitrógeno ingerido que retiene un animal (2006)
  Maintenance coefficients of sheep (2006): Coeficientes de mantenimiento de los ovinos (2006)
  Activity coefficients of sheep (2006): Coeficientes de actividad de los ovinos (2006)
  Pregnancy coefficients of sheep (2006): Coeficientes de gestación de los ovinos (2006)
  Growth of sheep, constant a (2006): Crecimiento de los ovinos, constante a (2006)
  Growth of sheep, constant b (2006): Crecimiento de los ovinos, constante b (2006)
  Energy in ewes' milk (2006): Energía de la leche de oveja (2006)
  Energy in wool (2006): Energía de la lana (2006)
  Methane conversion factors of sheep (2006): Factores de conversión en metano de los ovinos (2006)
  Fuel for one landing and take-off (2006): Combustible para un aterrizaje y un despegue (2006)
  Emissions of one landing and take-off (2006): Emisiones de un aterrizaje y un despegue (2006)
  CH4 and N2O of aircraft in cruise (2006): CH4 y N2O de las aeronaves en crucero (2006)
  CH4 and N2O of European vehicles, by distance (2006): CH4 y N2O de los vehículos europeos, por distancia (2006)
  Refrigerant lost in charging new equipment (2006): Refrigerante perdido al cargar equipos nuevos (2006)
  Carbon in the materials of iron, steel and coke works (2006):
    Carbono de los materiales de la siderurgia y las coquerías (2006)
  CF4 for each minute of anode effect per cell and day (2006): CF4 por minuto de efecto anódico por celda y día (2006)
  Ratio of C2F6 to CF4 in anode effects (2006): Relación entre C2F6 y CF4 en los efectos anódicos (2006)
  Biomass conversion and expansion factors for growing stock (2006):
    Factores de conversión y expansión de la biomasa para las existencias en pie (2006)
  In an inventory the population comes from 2006-livestock, so split the herds there in the same way.:
    En un inventario la población viene de 2006-livestock, así que separe allí los mismos rebaños.
  Tier: Nivel
  Revises: Revisa
  Replaces: Sustituye
  A300: A300
  A310: A310
  A319: A319
  A320: A320
  A321: A321
  A330-200/300: A330-200/300
  A340-200: A340-200
  A340-300: A340-300
  A340-500/600: A340-500/600
  Boeing 707: Boeing 707
  Boeing 717: Boeing 717
  Boeing 727-100: Boeing 727-100
  Boeing 727-200: Boeing 727-200
  Boeing 737-100/200: Boeing 737-100/200
  Boeing 737-300/400/500: Boeing 737-300/400/500
  Boeing 737-600: Boeing 737-600
  Boeing 737-700: Boeing 737-700
  Boeing 737-800/900: Boeing 737-800/900
  Boeing 747-100: Boeing 747-100
  Boeing 747-200: Boeing 747-200
  Boeing 747-300: Boeing 747-300
  Boeing 747-400: Boeing 747-400
  Boeing 757-200: Boeing 757-200
  Boeing 757-300: Boeing 757-300
  Boeing 767-200: Boeing 767-200
  Boeing 767-300: Boeing 767-300
  Boeing 767-400: Boeing 767-400
  Boeing 777-200/300: Boeing 777-200/300
  DC-10: DC-10
  DC-8-50/60/70: DC-8-50/60/70
  DC-9: DC-9
  L-1011: L-1011
  MD-11: MD-11
  MD-80: MD-80
  MD-90: MD-90
  TU-134: TU-134
  TU-154-M: TU-154-M
  TU-154-B: TU-154-B
  RJ-RJ85: RJ-RJ85
  BAE 146: BAE 146
  CRJ-100ER: CRJ-100ER
  ERJ-145: ERJ-145
  Fokker 100/70/28: Fokker 100/70/28
  BAC111: BAC111
  Dornier 328 Jet: Dornier 328 Jet
  Gulfstream IV: Gulfstream IV
  Gulfstream V: Gulfstream V
  Yak-42M: Yak-42M
  Cessna 525/560: Cessna 525/560
  Beech King Air: Beech King Air
  DHC8-100: DHC8-100
  ATR72-500: ATR72-500
