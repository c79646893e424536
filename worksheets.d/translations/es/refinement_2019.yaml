# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Agriculture and waste in the 2019 Refinement. Model-made, and not reviewed.
language: es
labels:
  CH4 from enteric fermentation (tier 1, 2019): CH4 de la fermentación entérica (nivel 1, 2019)
  A blank productivity is that of the head count, or else the mean of the region.: Una productividad en blanco es la del censo ganadero o, si falta, la media de la región.
  CH4 from solid waste disposal, by first-order decay (tier 1, 2019): CH4 de la eliminación de desechos sólidos, por descomposición de primer orden (nivel 1, 2019)
  Livestock numbers and nitrogen excreted (2019): Cabezas de ganado y nitrógeno excretado (2019)
  The defaults of 2019 go by region and productivity, so economy is not needed. For an animal that is kept at both productivities, give two herds.: Los valores por defecto de 2019 dependen de la región y de la productividad, por lo que no hace falta economy. Para un animal criado con ambas productividades, indique dos rebaños.
  CH4 from manure management (tier 1, 2019): CH4 de la gestión del estiércol (nivel 1, 2019)
  Share out each animal's manure over the systems, pasture among them. The shares have no defaults.: Reparta el estiércol de cada animal entre los sistemas, incluido el pastoreo. Las proporciones no tienen valor por defecto.
  If the head count has herds, give the same herds here. An animal that lives in two climates needs two herds.: Si el censo ganadero tiene rebaños, indique aquí los mismos. Un animal que vive en dos climas necesita dos rebaños.
  N2O from manure management (tier 1, 2019): N2O de la gestión del estiércol (nivel 1, 2019)
  A climate is wet with over 1000 mm of rain in the tropics. Elsewhere, wet is more rain than could evaporate.: En los trópicos, un clima es húmedo con más de 1000 mm de lluvia. En otras zonas, lo es si la lluvia supera la evapotranspiración potencial.
  CH4 from rice cultivation (tier 1, 2019): CH4 del cultivo de arroz (nivel 1, 2019)
  N2O from nitrogen added to managed soils (tier 1, 2019): N2O del nitrógeno aportado a los suelos gestionados (nivel 1, 2019)
  If you split synthetic fertiliser by kind, the row synthetic holds only the rest.: Si desglosa el fertilizante sintético por tipo, la fila synthetic contiene solo el resto.
  Municipal waste deposited, from population (tier 1, 2019): Desechos municipales depositados, a partir de la población (nivel 1, 2019)
  The tables of 2019 split South-Central Asia into central_asia and southern_asia.: Los cuadros de 2019 dividen Asia centromeridional en central_asia y southern_asia.
  CH4 and N2O from domestic wastewater (tier 1, 2019): CH4 y N2O de las aguas residuales domésticas (nivel 1, 2019)
  Aerobic plants now emit both gases. Their factor for N2O is far above that of 2006.: Las plantas aeróbicas emiten ahora ambos gases. Su factor de N2O es muy superior al de 2006.
  Sludge, clinical waste and industrial waste keep the fraction of 2006. That is our choice.: Los lodos, los desechos clínicos y los industriales conservan la fracción de 2006. Es decisión nuestra.
  If the head count has a mass of your own, give it here too.: Si el censo ganadero tiene una masa propia, indíquela también aquí.
  Volatile solids excreted by mass: Sólidos volátiles excretados por unidad de masa
  Volatile solids in a year: Sólidos volátiles al año
  Table 10.14 has only the common systems of each animal. For the others, give a factor of your own.: El cuadro 10.14 solo tiene los sistemas habituales de cada animal. Para los demás, indique un factor propio.
  A system that has no figure in Table 10.22 leaches nothing.: Un sistema sin cifra en el cuadro 10.22 no tiene lixiviación.
  Nitrogen lost as N2, for each kg lost as N2O: Nitrógeno perdido como N2, por kg perdido como N2O
  What volatilises, what leaches, and what leaves as N2O and N2.: Lo que se volatiliza, lo que se lixivia y lo que sale como N2O y N2.
  In a dry climate, give the share on land with irrigation other than drip.: En un clima seco, indique la proporción en tierras con riego que no sea por goteo.
  Open dumps are disposal sites too.: Los vertederos a cielo abierto también son sitios de eliminación.
  For the figure of your region, see the table domestic_bod_2006.: Para la cifra de su región, vea la tabla domestic_bod_2006.
  Organic load from households: Carga orgánica de los hogares
  Fraction of septic tanks that are emptied: Fracción de fosas sépticas que se vacían
  The BOD of the sludge, not its dry mass.: La DBO de los lodos, no su masa seca.
  CH4 from the system: CH4 del sistema
  Fraction of the effluent let into open water: Fracción del efluente vertida en aguas superficiales
  Taking 1 for plants and 0 for other systems is our choice.: Tomar 1 para las plantas y 0 para los demás sistemas es decisión nuestra.
  Fraction of the load that is removed: Fracción de la carga que se elimina
  Methane correction factor of that water: Factor de corrección del metano de esas aguas
  CH4 from effluent: CH4 del efluente
  Protein supplied in a year: Proteína disponible al año
  Fraction of it that is eaten: Fracción de ella que se consume
  Factor for household products: Factor de los productos domésticos
  Nitrogen in the wastewater: Nitrógeno en las aguas residuales
  Emission factor for treatment: Factor de emisión del tratamiento
  Fraction of the nitrogen that is removed: Fracción del nitrógeno que se elimina
  N2O from the system: N2O del sistema
  Productivity: Productividad
  Mean of the region: Media de la región
  High productivity: Productividad alta
  Low productivity: Productividad baja
  Poorly managed, semi-aerobic: Mal gestionado, semiaeróbico
  Managed, actively aerated: Gestionado, con aireación activa
  Poorly managed, actively aerated: Mal gestionado, con aireación activa
  Central Asia: Asia central
  Southern Asia: Asia meridional
  Moisture of the climate: Humedad del clima
  Wet climate: Clima húmedo
  Dry climate: Clima seco
  Not flooded for over a year: Sin inundar durante más de un año
  Region for rice: Región para el arroz
  Ammonium fertiliser: Fertilizante amoniacal
  Nitrate fertiliser: Fertilizante nítrico
  Ammonium nitrate fertiliser: Fertilizante de nitrato de amonio
  Treatment plants: Plantas de tratamiento
  Aerobic plant, primary treatment: Planta aeróbica, tratamiento primario
  Aerobic plant, secondary treatment: Planta aeróbica, tratamiento secundario
  Aerobic plant, tertiary treatment: Planta aeróbica, tratamiento terciario
  Septic tanks: Fosas sépticas
  Septic tank alone: Fosa séptica sola
  Septic tank with a drain field: Fosa séptica con campo de drenaje
  Region for protein: Región para la proteína
  North America and Oceania: América del Norte y Oceanía
  Industrialised Asia: Asia industrializada
  Sub-Saharan Africa: África subsahariana
  North Africa, Western and Central Asia: África del Norte, Asia occidental y central
  Southern and South-Eastern Asia: Asia meridional y sudoriental
  Typical mass of animals (2019): Masa típica de los animales (2019)
  Degradable organic carbon in bulk waste (2019): Carbono orgánico degradable de los residuos a granel (2019)
  Share of degradable carbon that decomposes (2019): Parte del carbono degradable que se descompone (2019)
  N2O emission factor for deposited nitrogen, EF4 (2019): Factor de emisión de N2O del nitrógeno depositado, EF4 (2019)
  Methane correction factor for discharge to water (2019): Factor de corrección del metano para vertidos al agua (2019)
  Methane correction factors for domestic wastewater (2019): Factores de corrección del metano de las aguas residuales domésticas (2019)
  N2O emission factor for effluent (2019): Factor de emisión de N2O del efluente (2019)
  Yearly CH4 emission factors for enteric fermentation (2019): Factores de emisión anuales de CH4 de la fermentación entérica (2019)
  Direct N2O emission factor for flooded rice, EF1FR (2019): Factor de emisión directa de N2O de los arrozales inundados, EF1FR (2019)
  Factor for nitrogen from household products (2019): Factor del nitrógeno de los productos domésticos (2019)
  Methane correction factors for the new kinds of site (2019): Factores de corrección del metano de los nuevos tipos de sitio (2019)
  Share of municipal waste that goes to dumps and landfills (2019): Proporción de los desechos municipales que va a vertederos y rellenos (2019)
  N2O emission factor for leached nitrogen, EF5 (2019): Factor de emisión de N2O del nitrógeno lixiviado, EF5 (2019)
  CH4 from volatile solids, at high productivity (2019): CH4 de los sólidos volátiles, con productividad alta (2019)
  CH4 from volatile solids, at low productivity (2019): CH4 de los sólidos volátiles, con productividad baja (2019)
  "Manure nitrogen that leaches: cattle, swine and poultry (2019)": "Nitrógeno del estiércol que se lixivia: bovinos, porcinos y aves (2019)"
  Ratio of N2 to N2O from manure (2019): Relación entre el N2 y el N2O del estiércol (2019)
  Direct N2O emission factors for manure management, EF3 (2019): Factores de emisión directa de N2O de la gestión del estiércol, EF3 (2019)
  "Manure nitrogen that volatilises: cattle, swine and poultry (2019)": "Nitrógeno del estiércol que se volatiliza: vacunos, porcinos y aves (2019)"
  Nitrogen excreted by mass of animal (2019): Nitrógeno excretado por unidad de masa animal (2019)
  Share of the nitrogen that treatment removes (2019): Proporción del nitrógeno que elimina el tratamiento (2019)
  Factor for food waste that goes down the sewer (2019): Factor de los restos de comida que van al alcantarillado (2019)
  Share of the organic load that treatment removes (2019): Proporción de la carga orgánica que elimina el tratamiento (2019)
  "Manure nitrogen that leaches: other animals (2019)": "Nitrógeno del estiércol que se lixivia: otros animales (2019)"
  "Manure nitrogen that volatilises: other animals (2019)": "Nitrógeno del estiércol que se volatiliza: otros animales (2019)"
  Share of the protein supply that is eaten (2019): Proporción de la proteína disponible que se consume (2019)
  Baseline CH4 emission factor for rice (2019): Factor de emisión de CH4 de base del arroz (2019)
  Conversion factor for compost on rice (2019): Factor de conversión del compost en arrozales (2019)
  Length of rice cultivation (2019): Duración del cultivo del arroz (2019)
  Conversion factor for farmyard manure on rice (2019): Factor de conversión del estiércol de granja en arrozales (2019)
  Conversion factor for green manure on rice (2019): Factor de conversión del abono verde en arrozales (2019)
  Scaling factor for the water regime before rice is grown (2019): Factor de ajuste por el régimen hídrico previo al cultivo del arroz (2019)
  Conversion factor for early straw on rice (2019): Factor de conversión de la paja incorporada pronto en arrozales (2019)
  Conversion factor for recent straw on rice (2019): Factor de conversión de la paja reciente en arrozales (2019)
  Scaling factor for the water regime of rice (2019): Factor de ajuste por el régimen hídrico del arroz (2019)
  Share of septic tanks that are emptied as they should be (2019): Proporción de fosas sépticas que se vacían como es debido (2019)
  Fraction of applied nitrogen that leaches (2019): Fracción del nitrógeno aplicado que se lixivia (2019)
  Direct N2O emission factors for soils, EF1 and EF3PRP (2019): Factores de emisión directa de N2O de los suelos, EF1 y EF3PRP (2019)
  Fraction of applied nitrogen that volatilises (2019): Fracción del nitrógeno aplicado que se volatiliza (2019)
  Volatile solids excreted by mass of animal (2019): Sólidos volátiles excretados por unidad de masa animal (2019)
  N2O emission factors for wastewater treatment (2019): Factores de emisión de N2O del tratamiento de aguas residuales (2019)
  Composition of municipal waste (2019): Composición de los desechos municipales (2019)
  Municipal waste generated in a year (2019): Desechos municipales generados al año (2019)
