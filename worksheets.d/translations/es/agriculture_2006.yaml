# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  Burning of savanna and crop residues (tier 1, 2006): Quema de sabanas y de residuos agrícolas (nivel 1, 2006)
  Give the area burnt, with the fuel on it if you know that, or else the dry matter burnt.:
    Indique la superficie quemada, con el combustible que tiene si lo conoce, o bien la materia seca quemada.
  No CO2 is reported, since the plants grow again.: No se declara CO2, ya que las plantas vuelven a crecer.
  ? Crop area that is burnt here is also burnt on 2006-residues. Leave out a savanna fire that is reported under
    land use.
  : La superficie de cultivo quemada aquí también lo está en 2006-residues. Excluya un incendio de sabana declarado
    en el uso de la tierra.
  Vegetation: Vegetación
  Savanna: Sabana
  Savanna woodland, early dry season: Sabana arbolada, inicio de la estación seca
  Savanna woodland, mid or late dry season: Sabana arbolada, mitad o final de la estación seca
  Savanna grassland, early dry season: Sabana herbácea, inicio de la estación seca
  Savanna grassland, mid or late dry season: Sabana herbácea, mitad o final de la estación seca
  Wheat: Trigo
  Maize: Maíz
  Rice: Arroz
  Sugar cane: Caña de azúcar
  Area burnt: Superficie quemada
  Dry matter available to burn: Materia seca disponible para arder
  Combustion factor: Factor de combustión
  Dry matter burnt on a hectare: Materia seca quemada por hectárea
  Dry matter burnt: Materia seca quemada
  "This combustion factor is not used: the default of Table 2.4 already has one in it. Give the fuel too.":
    "Este factor de combustión no se usa: el valor por defecto del cuadro 2.4 ya incluye uno. Indique también el
    combustible."
  Crop residues are burnt here, but none on 2006-residues, which still adds their nitrogen to the soil.:
    Aquí se queman residuos agrícolas, pero ninguno en 2006-residues, que sigue aportando su nitrógeno al suelo.
  CO2 from lime and urea on soils (tier 1, 2006): CO2 del encalado y de la urea aplicada a los suelos (nivel 1, 2006)
  The nitrogen of urea also goes on the synthetic line of 2006-soils.:
    El nitrógeno de la urea va también en la línea synthetic de 2006-soils.
  Urea: Urea
  Amount applied: Cantidad aplicada
  "The mass of carbonate or of urea: not quicklime, and not nitrogen.":
    "La masa de carbonato o de urea: no la de cal viva ni la de nitrógeno."
  N2O from drained organic soils in agriculture (tier 1, 2006):
    N2O de los suelos orgánicos drenados en la agricultura (nivel 1, 2006)
  For cropland and grassland. Their CO2, and all drained forest, are reported under land use.:
    Para tierras de cultivo y pastizales. Su CO2, y todos los bosques drenados, se declaran en el uso de la tierra.
  Organic soil: Suelo orgánico
  Temperate: Templado
  Tropical: Tropical
  Area drained: Superficie drenada
  Nitrogen in crop residues (2006): Nitrógeno de los residuos agrícolas (2006)
  This sheet reports nothing itself. Its nitrogen goes on to 2006-soils.:
    Esta hoja no declara nada por sí misma. Su nitrógeno pasa a 2006-soils.
  "Put each crop on one row: its own, or else that of its class.":
    "Anote cada cultivo en una sola fila: la suya o, si no la tiene, la de su clase."
  Crop: Cultivo
  Other grains: Otros cereales
  Other beans and pulses: Otros frijoles y legumbres
  Other tubers: Otros tubérculos
  Other root crops: Otros cultivos de raíz
  Nitrogen-fixing forage: Forraje fijador de nitrógeno
  Other forage: Otros forrajes
  Perennial grass: Gramíneas perennes
  Grass and clover: Gramíneas y trébol
  Winter wheat: Trigo de invierno
  Spring wheat: Trigo de primavera
  Barley: Cebada
  Oats: Avena
  Millet: Mijo
  Sorghum: Sorgo
  Rye: Centeno
  Soybean: Soja
  Dry bean: Frijol seco
  Potato: Papa
  Peanut: Maní
  Alfalfa: Alfalfa
  Hay without legumes: Heno sin leguminosas
  Area harvested: Superficie cosechada
  Needed only where some of the area is burnt.: Solo hace falta si se quema parte de la superficie.
  Fraction of the area renewed: Fracción de la superficie renovada
  Area that leaves residues: Superficie que deja residuos
  Fresh yield: Rendimiento en fresco
  "In tonnes a hectare: neither kilograms nor the whole production.":
    "En toneladas por hectárea: ni en kilogramos ni la producción total."
  Dry fraction of the harvest: Fracción seca de la cosecha
  Dry matter harvested: Materia seca cosechada
  Slope: Pendiente
  Intercept: Ordenada en el origen
  Dry residue above ground: Residuos aéreos secos
  Nitrogen content above ground: Contenido de nitrógeno de la parte aérea
  Fraction of the residue removed: Fracción de los residuos retirada
  Nitrogen above ground: Nitrógeno de la parte aérea
  Ratio of roots to shoots: Relación entre raíces y parte aérea
  Nitrogen content of roots: Contenido de nitrógeno de las raíces
  Nitrogen in roots: Nitrógeno de las raíces
  Nitrogen in residues: Nitrógeno de los residuos
  More is burnt than was harvested.: Se quema más superficie de la que se cosechó.
  This is very high for tonnes a hectare. Is it in kilograms, or the whole production?:
    Es muy alto para toneladas por hectárea. ¿Son kilogramos, o la producción total?
  CH4 from rice cultivation (tier 1, 2006): CH4 del cultivo de arroz (nivel 1, 2006)
  Give straw as dry weight, and the other amendments as fresh weight.:
    Indique la paja en peso seco y las demás enmiendas en peso fresco.
  The N2O of rice fields goes on 2006-soils.: El N2O de los arrozales va en 2006-soils.
  Water regime: Régimen hídrico
  Irrigated: De regadío
  Continuously flooded: Inundado de forma continua
  Drained once: Drenado una vez
  Drained several times: Drenado varias veces
  Irrigated, regime unknown: De regadío, régimen desconocido
  Rainfed and deep water: De secano y de aguas profundas
  Regular rainfed: De secano normal
  Drought-prone: Propenso a la sequía
  Deep water: De aguas profundas
  Rainfed, regime unknown: De secano, régimen desconocido
  Upland rice: Arroz de tierras altas
  Season: Temporada
  Water before the season: Agua antes de la temporada
  Not flooded for under 180 days: Sin inundar durante menos de 180 días
  Not flooded for over 180 days: Sin inundar durante más de 180 días
  Flooded for over 30 days: Inundado durante más de 30 días
  A field that is cropped twice in the year counts twice.: Un campo que se cultiva dos veces al año cuenta dos veces.
  Length of cultivation: Duración del cultivo
  Straw ploughed in under 30 days before: Paja incorporada menos de 30 días antes
  Straw ploughed in over 30 days before: Paja incorporada más de 30 días antes
  Compost: Compost
  Farmyard manure: Estiércol de granja
  Green manure: Abono verde
  Effect of recent straw: Efecto de la paja reciente
  Effect of early straw: Efecto de la paja incorporada pronto
  Effect of compost: Efecto del compost
  Effect of farmyard manure: Efecto del estiércol de granja
  Effect of green manure: Efecto del abono verde
  Scaling for amendments: Ajuste por enmiendas
  Baseline emission factor: Factor de emisión de base
  Scaling for the water regime: Ajuste por el régimen hídrico
  Scaling for the water before the season: Ajuste por el agua antes de la temporada
  Scaling for soil and cultivar: Ajuste por suelo y variedad
  N2O from nitrogen added to managed soils (tier 1, 2006):
    N2O del nitrógeno aportado a los suelos gestionados (nivel 1, 2006)
  In an inventory, manure and grazing fill themselves from 2006-manure-n2o, and residues from 2006-residues.:
    En un inventario, el estiércol y el pastoreo se rellenan desde 2006-manure-n2o, y los residuos desde
    2006-residues.
  ? Synthetic fertiliser includes the nitrogen of urea. Composted manure is already in manure, and the nitrogen of
    sewage sludge may also be in the waste sector.
  : El fertilizante sintético incluye el nitrógeno de la urea. El estiércol compostado ya está en el estiércol, y el
    nitrógeno de los lodos de depuración puede estar también en el sector de desechos.
  Mineralised nitrogen is for land that stays cropland. Land that becomes cropland is reported under land use.:
    El nitrógeno mineralizado es para las tierras que siguen siendo de cultivo. Las que pasan a serlo se declaran en
    el uso de la tierra.
  Origin of the nitrogen: Origen del nitrógeno
  Synthetic fertiliser: Fertilizante sintético
  Organic fertiliser: Fertilizante orgánico
  Manure spread: Estiércol aplicado
  Sewage sludge: Lodos de depuración
  Other organic fertiliser: Otro fertilizante orgánico
  Urine and dung on pasture: Orina y heces en pastizales
  Grazing cattle, buffalo, swine and poultry: Vacunos, búfalos, porcinos y aves en pastoreo
  Grazing sheep and other animals: Ovinos y otros animales en pastoreo
  Mineralised from soil organic matter: Mineralizado de la materia orgánica del suelo
  Nitrogen: Nitrógeno
  The nitrogen alone, not the mass of the product.: Solo el nitrógeno, no la masa del producto.
  Carbon lost from mineral soil: Carbono perdido por el suelo mineral
  Ratio of carbon to nitrogen: Relación entre carbono y nitrógeno
  Share of manure put to other uses: Proporción del estiércol destinada a otros usos
  What is fed to animals, burned or built with.: Lo que se usa como pienso, combustible o material de construcción.
  Nitrogen applied: Nitrógeno aplicado
  Share on flooded rice: Proporción en arrozales inundados
  Emission factor on flooded rice: Factor de emisión en arrozales inundados
  Direct emissions: Emisiones directas
  Fraction volatilised: Fracción volatilizada
  Emission factor for deposition: Factor de emisión de la deposición
  Emissions from deposition: Emisiones de la deposición
  Share in regions with leaching: Proporción en regiones con lixiviación
  ? Where the rainy season brings more water than the soil holds, or there is irrigation other than drip. Taking 100
    is our choice.
  : Donde la estación lluviosa trae más agua de la que retiene el suelo, o hay riego que no sea por goteo. Tomar 100
    es decisión nuestra.
  Fraction leached: Fracción lixiviada
  Emission factor for leaching: Factor de emisión de la lixiviación
  Emissions from leaching: Emisiones de la lixiviación
  Indirect emissions: Emisiones indirectas
  Only manure is put to other uses. Give the nitrogen that reaches the soil.:
    Solo el estiércol se destina a otros usos. Indique el nitrógeno que llega al suelo.
  Carbon lost from the soil goes on the row mineralised.: El carbono perdido por el suelo va en la fila mineralised.
  The factor for flooded rice does not apply to grazing animals.:
    El factor de los arrozales inundados no se aplica a los animales en pastoreo.
  This is read as a gain of carbon, which earns nothing. Write a loss as a positive number.:
    Esto se lee como una ganancia de carbono, que no da ningún crédito. Escriba una pérdida como número positivo.
  Emission factors for burning savanna and crop residues (2006):
    Factores de emisión de la quema de sabanas y de residuos agrícolas (2006)
  Dry matter in the harvest (2006): Materia seca de la cosecha (2006)
  Slope of residue against harvest (2006): Pendiente de los residuos en función de la cosecha (2006)
  Intercept of residue against harvest (2006): Ordenada en el origen de los residuos en función de la cosecha (2006)
  Nitrogen in residue above ground (2006): Nitrógeno de los residuos aéreos (2006)
  Ratio of roots to biomass above ground (2006): Relación entre raíces y biomasa aérea (2006)
  Nitrogen in roots (2006): Nitrógeno de las raíces (2006)
  Baseline CH4 emission factor for rice (2006): Factor de emisión de CH4 de base del arroz (2006)
  Scaling factor for the water regime of rice (2006): Factor de ajuste por el régimen hídrico del arroz (2006)
  Scaling factor for the water regime before rice is grown (2006):
    Factor de ajuste por el régimen hídrico previo al cultivo del arroz (2006)
  Conversion factor for recent straw on rice (2006): Factor de conversión de la paja reciente en arrozales (2006)
  Conversion factor for early straw on rice (2006):
    Factor de conversión de la paja incorporada pronto en arrozales (2006)
  Conversion factor for compost on rice (2006): Factor de conversión del compost en arrozales (2006)
  Conversion factor for farmyard manure on rice (2006): Factor de conversión del estiércol de granja en arrozales (2006)
  Conversion factor for green manure on rice (2006): Factor de conversión del abono verde en arrozales (2006)
  Direct N2O emission factors for soils, EF1 and EF3PRP (2006):
    Factores de emisión directa de N2O de los suelos, EF1 y EF3PRP (2006)
  Direct N2O emission factor for flooded rice, EF1FR (2006):
    Factor de emisión directa de N2O de los arrozales inundados, EF1FR (2006)
  Yearly N2O emission factors for drained organic soils, EF2 (2006):
    Factores de emisión anuales de N2O de los suelos orgánicos drenados, EF2 (2006)
  N2O emission factor for deposited nitrogen, EF4 (2006): Factor de emisión de N2O del nitrógeno depositado, EF4 (2006)
  N2O emission factor for leached nitrogen, EF5 (2006): Factor de emisión de N2O del nitrógeno lixiviado, EF5 (2006)
  Fraction of applied nitrogen that volatilises (2006): Fracción del nitrógeno aplicado que se volatiliza (2006)
  Fraction of applied nitrogen that leaches (2006): Fracción del nitrógeno aplicado que se lixivia (2006)
  Ratio of carbon to nitrogen in soil organic matter (2006):
    Relación entre carbono y nitrógeno en la materia orgánica del suelo (2006)
  Carbon emission factors for lime and urea (2006): Factores de emisión de carbono del encalado y la urea (2006)
  CH4 from enteric fermentation in cattle and buffalo (tier 2, 2006):
    CH4 de la fermentación entérica de vacunos y búfalos (nivel 2, 2006)
  An animal on this sheet is no longer counted on 2006-enteric, so give all its herds.:
    Un animal de esta hoja deja de contarse en 2006-enteric, así que indique todos sus rebaños.
  Weights, milk and work are for one average animal, over the whole year.:
    Los pesos, la leche y el trabajo son los de un animal medio, a lo largo de todo el año.
  Animal: Animal
  Other cattle: Otros vacunos
  Buffalo: Búfalos
  Herd: Rebaño
  Kind of animal: Tipo de animal
  Lactating cow: Vaca en lactación
  Other female: Otra hembra
  Castrate: Macho castrado
  Bull: Toro
  Feeding situation: Situación alimentaria
  Stall: Establo
  Feedlot: Corral de engorde
  Pasture: Pastura
  Open range: Pastoreo extensivo
  Energy content of methane: Contenido energético del metano
  Population: Población
  Live weight: Peso vivo
  Weight gain: Aumento de peso
  Weight of a mature female: Peso de una hembra adulta
  Milk yield: Producción de leche
  Fat in the milk: Grasa de la leche
  Needed only for animals that give milk.: Solo hace falta para los animales que dan leche.
  Work: Trabajo
  Share that calve in the year: Proporción que pare en el año
  Digestible energy in the feed: Energía digestible del alimento
  Maintenance coefficient: Coeficiente de mantenimiento
  Activity coefficient: Coeficiente de actividad
  Growth coefficient: Coeficiente de crecimiento
  Pregnancy coefficient: Coeficiente de preñez
  Net energy for maintenance: Energía neta de mantenimiento
  Net energy for activity: Energía neta de actividad
  Net energy for growth: Energía neta de crecimiento
  Net energy for lactation: Energía neta de lactación
  Net energy for work: Energía neta de trabajo
  Net energy for pregnancy: Energía neta de preñez
  Net over digestible energy, for maintenance: Energía neta sobre energía digestible, para el mantenimiento
  Net over digestible energy, for growth: Energía neta sobre energía digestible, para el crecimiento
  Gross energy: Energía bruta
  Implied emission factor: Factor de emisión implícito
  Share of the energy lost as methane: Proporción de la energía perdida como metano
  Digestibility is a percentage, such as 65. Below 40 the equations break down.:
    La digestibilidad es un porcentaje, por ejemplo 65. Por debajo de 40 las ecuaciones dejan de valer.
  Table 10.2 has no feed with a digestibility outside 45 to 85%.:
    El cuadro 10.2 no tiene ningún alimento con una digestibilidad fuera del 45 al 85 %.
  Fat is a percentage, such as 4. This looks like a fraction.:
    La grasa es un porcentaje, por ejemplo 4. Esto parece una fracción.
  Males neither give milk nor calve. Give the cows a herd of their own.:
    Los machos no dan leche ni paren. Ponga las vacas en un rebaño aparte.
  CH4 from enteric fermentation (tier 1, 2006): CH4 de la fermentación entérica (nivel 1, 2006)
  In an inventory this sheet fills itself from 2006-livestock.:
    En un inventario, esta hoja se rellena desde 2006-livestock.
  Goats: Caprinos
  Camels: Camellos
  Alpacas: Alpacas
  Horses: Caballos
  Mules and asses: Mulas y asnos
  Deer: Ciervos
  Reindeer: Renos
  Rabbits: Conejos
  Market swine: Cerdos de engorde
  Breeding swine: Cerdos reproductores
  Swine, not split: Porcinos, sin desglosar
  Poultry: Aves de corral
  Layers, dry manure: Ponedoras, estiércol seco
  Layers, liquid manure: Ponedoras, estiércol líquido
  Pullets: Pollitas
  Other chickens: Otros pollos y gallinas
  Broilers: Pollos de engorde
  Turkeys: Pavos
  Ducks: Patos
  Other poultry: Otras aves de corral
  Fur animals: Animales de peletería
  Mink: Visones
  Foxes: Zorros
  Livestock region: Región ganadera
  North America: América del Norte
  Eastern Europe: Europa oriental
  Oceania: Oceanía
  Latin America: América Latina
  Africa: África
  Middle East: Oriente Medio
  Asia: Asia
  Indian subcontinent: Subcontinente indio
  There is no default for poultry, reindeer, rabbits or fur animals.:
    No hay valor por defecto para las aves de corral, los renos, los conejos ni los animales de peletería.
  The default for this animal depends on economy. Give it on the line, or with --set.:
    El valor por defecto de este animal depende de economy. Indíquela en la línea o con --set.
  The default for this animal depends on livestock_region. Give it on the line, or with --set.:
    El valor por defecto de este animal depende de livestock_region. Indíquela en la línea o con --set.
  Livestock numbers and nitrogen excreted (2006): Cabezas de ganado y nitrógeno excretado (2006)
  ? This head count feeds the sheets for enteric fermentation and manure, and through them the soils. It reports
    nothing itself.
  : Este recuento alimenta las hojas de fermentación entérica y de estiércol, y a través de ellas la de suelos. No
    declara nada por sí mismo.
  Typical mass: Masa típica
  Nitrogen excreted by mass: Nitrógeno excretado por unidad de masa
  Nitrogen excreted per head: Nitrógeno excretado por cabeza
  Where the tables lack the mass or the rate of an animal, you may give those instead.:
    Si los cuadros no tienen la masa o la tasa de un animal, puede indicarlas en su lugar.
  Nitrogen excreted: Nitrógeno excretado
  CH4 from manure management (tier 1, 2006): CH4 de la gestión del estiércol (nivel 1, 2006)
  Share out each animal by the mean temperature of the year where it lives, in whole degrees.:
    Reparta cada animal según la temperatura media anual del lugar donde vive, en grados enteros.
  Include the animals that graze. The factors are for a region's usual mix of systems, pasture among them.:
    Incluya los animales en pastoreo. Los factores valen para los sistemas habituales de una región, incluida la
    pastura.
  Annual mean temperature: Temperatura media anual
  Cool: Frío
  10 °C or colder: 10 °C o menos
  11 °C: 11 °C
  12 °C: 12 °C
  13 °C: 13 °C
  14 °C: 14 °C
  15 °C: 15 °C
  16 °C: 16 °C
  17 °C: 17 °C
  18 °C: 18 °C
  19 °C: 19 °C
  20 °C: 20 °C
  21 °C: 21 °C
  22 °C: 22 °C
  23 °C: 23 °C
  24 °C: 24 °C
  25 °C: 25 °C
  Warm: Cálido
  26 °C: 26 °C
  27 °C: 27 °C
  28 °C or warmer: 28 °C o más
  Share of the animals: Proporción de los animales
  The shares of an animal are percentages, and must add up to 100.:
    Las proporciones de un animal son porcentajes y deben sumar 100.
  In North America, Europe and Oceania the defaults are for market and breeding swine apart.:
    En América del Norte, Europa y Oceanía, los valores por defecto distinguen los cerdos de engorde de los
    reproductores.
  N2O from manure management (tier 1, 2006): N2O de la gestión del estiércol (nivel 1, 2006)
  The N2O from pasture counts on 2006-soils, which also takes the manure that is left to spread.:
    El N2O de las pasturas se cuenta en 2006-soils, que recibe también el estiércol que queda por aplicar.
  Manure system: Sistema de gestión del estiércol
  Pasture, range and paddock: Pastura, pradera y potrero
  Burned: Quemado
  Daily spread: Esparcimiento diario
  Solid storage: Almacenamiento sólido
  Dry lot: Corral seco
  Slurry with a crust: Purín con costra
  Slurry without a crust: Purín sin costra
  Uncovered anaerobic lagoon: Laguna anaeróbica descubierta
  Pit under the animals: Fosa bajo los animales
  Anaerobic digester: Digestor anaeróbico
  Deep bedding, not mixed: Cama profunda, sin mezclar
  Deep bedding, mixed: Cama profunda, mezclada
  Composting in a vessel: Compostaje en recipiente
  Composting in a static pile: Compostaje en pila estática
  Composting in intensive windrows: Compostaje intensivo en hileras
  Composting in passive windrows: Compostaje pasivo en hileras
  Poultry manure with litter: Estiércol de aves con cama
  Poultry manure without litter: Estiércol de aves sin cama
  Aerobic treatment, natural aeration: Tratamiento aeróbico, aireación natural
  Aerobic treatment, forced aeration: Tratamiento aeróbico, aireación forzada
  Share of the nitrogen: Proporción del nitrógeno
  Nitrogen in the system: Nitrógeno en el sistema
  Share volatilised: Proporción volatilizada
  Share leached: Proporción lixiviada
  Share lost in all: Proporción perdida en conjunto
  It includes what volatilises. Where it is NE, all the nitrogen goes on to the soils.:
    Incluye lo que se volatiliza. Si es NE, todo el nitrógeno pasa a los suelos.
  Nitrogen in bedding: Nitrógeno de la cama
  Nitrogen left to spread: Nitrógeno que queda por aplicar
  Nitrogen left on pasture: Nitrógeno depositado en la pastura
  The share lost in all includes what volatilises, so it should not be the smaller.:
    La proporción perdida en conjunto incluye lo que se volatiliza, así que no debería ser la menor.
  This line takes a share only. Pasture has its factors on 2006-soils, and burned dung in energy or waste.:
    Esta línea solo lleva una proporción. La pastura tiene sus factores en 2006-soils, y el estiércol quemado en
    energía o desechos.
  Yearly CH4 emission factors for enteric fermentation (2006):
    Factores de emisión anuales de CH4 de la fermentación entérica (2006)
  Maintenance coefficient of cattle, Cfi (2006): Coeficiente de mantenimiento de los vacunos, Cfi (2006)
  Activity coefficient of cattle, Ca (2006): Coeficiente de actividad de los vacunos, Ca (2006)
  Growth coefficient of cattle, C (2006): Coeficiente de crecimiento de los vacunos, C (2006)
  Pregnancy coefficient of cattle (2006): Coeficiente de preñez de los vacunos (2006)
  Methane conversion factor of cattle, Ym (2006): Factor de conversión en metano de los vacunos, Ym (2006)
  Typical mass of animals (2006): Masa típica de los animales (2006)
  Nitrogen excretion by mass of animal (2006): Excreción de nitrógeno por unidad de masa animal (2006)
  The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.:
    El cuadro no tiene columna para el subcontinente indio. Como FAOSTAT, usamos la de Asia.
  Yearly nitrogen excretion of rabbits and fur animals (2006):
    Excreción anual de nitrógeno de conejos y animales de peletería (2006)
  Yearly CH4 emission factors for manure management (2006):
    Factores de emisión anuales de CH4 de la gestión del estiércol (2006)
  Direct N2O emission factors for manure management, EF3 (2006):
    Factores de emisión directa de N2O de la gestión del estiércol, EF3 (2006)
  "Manure nitrogen that volatilises: cattle, swine and poultry (2006)":
    "Nitrógeno del estiércol que se volatiliza: vacunos, porcinos y aves (2006)"
  "Manure nitrogen that volatilises: other animals (2006)":
    "Nitrógeno del estiércol que se volatiliza: otros animales (2006)"
  ? The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and poultry
    is our choice.
  : El cuadro cita ovinos, caballos y animales de peletería. Aplicarlo a todo animal salvo vacunos, búfalos,
    porcinos y aves es decisión nuestra.
  "Manure nitrogen lost in all: cattle, swine and poultry (2006)":
    "Nitrógeno del estiércol perdido en conjunto: vacunos, porcinos y aves (2006)"
  "Manure nitrogen lost in all: other animals (2006)":
    "Nitrógeno del estiércol perdido en conjunto: otros animales (2006)"
  Each uncertainty is twice the printed standard deviation.: Cada incertidumbre es el doble de la desviación estándar
    impresa.
  Exponent of the scaling for amendments (2006): Exponente del ajuste por enmiendas (2006)
  Fire leaves the roots in the soil, as in Equation 11.6. The worksheet in Annex 2 burns them too.: El fuego deja
    las raíces en el suelo, como en la ecuación 11.6. La hoja del anexo 2 las quema también.
  1 for an annual crop. For forage that is resown every five years, 0.2.: 1 para un cultivo anual. Para un forraje
    que se resiembra cada cinco años, 0,2.
  Exponent of the scaling: Exponente del ajuste
  More soil is drained here than in the cropland and grassland of 2006-organic-soil. Drained soil gives off CO2 too.: Aquí
    se drena más suelo que en las tierras de cultivo y los pastizales de 2006-organic-soil. El suelo drenado también
    emite CO2.
  Dry matter consumed by fire (2006): Materia seca consumida por el fuego (2006)
  What actually burns, so no combustion factor applies to it. Each uncertainty is twice the printed standard error.: Lo
    que realmente arde, así que no se le aplica ningún factor de combustión. Cada incertidumbre es el doble del
    error estándar impreso.
  Combustion factors (2006): Factores de combustión (2006)
  For a herd of 90% market and 10% breeding swine.: Para una piara con un 90 % de cerdos de engorde y un 10 % de
    reproductores.
  Ostriches: Avestruces
  Polecats: Turones
  Other animals, not split: Mapaches
  Calf on milk alone: Ternero alimentado solo con leche
  Mature weight: Peso adulto
  'The weight of an adult of this herd: a grown bull for young bulls. Needed only for animals that gain weight.': 'El
    peso de un adulto de este rebaño: un toro adulto para los toros jóvenes. Solo hace falta para los animales que
    ganan peso.'
  Mean temperature in winter: Temperatura media en invierno
  Only for cattle in open lots in a cold climate.: Solo para el ganado en corrales abiertos en un clima frío.
  Fraction of the year: Fracción del año
  For a herd that is described for a season, or that lives less than a year.: Para un rebaño descrito para una estación,
    o que vive menos de un año.
  Allowance for the error of the equations: Margen para el error de las ecuaciones
  It is 1, and only carries their uncertainty.: Vale 1, y solo lleva su incertidumbre.
  ? The herds of this animal do not add up to its population on 2006-livestock. They replace all of it. The same
    holds for a population on 2006-enteric.
  : Los rebaños de este animal no suman su población en 2006-livestock. La sustituyen por completo. Lo mismo vale
    para una población en 2006-enteric.
  ? 'The average number alive over the year, not the number slaughtered. Reporting tables give thousands: multiply
    those by 1000. Page 10.23 expects a head count to be within 20%.'
  : 'El número medio de animales vivos en el año, y no el de sacrificados. Las tablas de reporte dan miles: multiplíquelos
    por 1000. La página 10.23 espera un censo con un error de hasta el 20 %.'
  This animal has another livestock_region than the others. A country lies in one region.: Este animal tiene otra
    livestock_region que los demás. Un país está en una sola región.
  No uncertainty is printed. We take that of the other animals.: No hay incertidumbre impresa. Tomamos la de los
    demás animales.
  The print gives an uncertainty of 30 to 50%. We take the middle.: El texto impreso da una incertidumbre del 30
    al 50 %. Tomamos el punto medio.
  Error of the energy equations for cattle (2006): Error de las ecuaciones de energía del ganado (2006)
  With the range of the conversion factor, this gives the printed 20% of a tier 2 factor.: Con el rango del factor
    de conversión, da el 20 % impreso de un factor de nivel 2.
  Share out each animal's nitrogen over the systems. Only 2006-manure-n2o-regional has default shares.:
    Reparta el nitrógeno de cada
    animal entre los sistemas. Solo 2006-manure-n2o-regional tiene proporciones por defecto.
  Dung that is burned belongs to energy or waste. The urine of those animals stays on the pasture.: El estiércol
    quemado corresponde a energía o a desechos. La orina de esos animales queda en el pasto.
  Tier 1 leaves this leaching out. For tier 2, 1 to 20% is typical.: El nivel 1 omite esta lixiviación. En el nivel
    2, lo típico es del 1 al 20 %.
  ? 'Where organic bedding is used, page 10.66 suggests these kg of nitrogen a head: 7 for dairy cattle, 4 for other
    cattle, 0.8 for market swine and 5.5 for breeding swine. Deep bedding has about twice as much.'
  : 'Con cama orgánica, la página 10.66 sugiere estos kg de nitrógeno por cabeza: 7 para vacas lecheras, 4 para
    otro ganado, 0,8 para cerdos de engorde y 5,5 para cerdos reproductores. La cama profunda tiene cerca del doble.'
  Share left on pasture as urine: Parte que queda en el pasto como orina
  ? About half of this nitrogen is urine, which stays on the pasture (page 10.58). Give 50 under urine, or 0 if
    the share of this line is the dung alone.
  : Cerca de la mitad de este nitrógeno es orina, que queda en el pasto (página 10.58). Indique 50 en urine, o 0
    si la proporción de esta línea es solo el estiércol.
  Early savanna fire, woodland: Incendio temprano de sabana, sabana arbolada
  Early savanna fire, parkland: Incendio temprano de sabana, sabana parque
  Early savanna fire, other woodland: Incendio temprano de sabana, otra sabana arbolada
  Late savanna fire, woodland: Incendio tardío de sabana, sabana arbolada
  Late savanna fire, parkland: Incendio tardío de sabana, sabana parque
  Late savanna fire, tropical savanna: Incendio tardío de sabana, sabana tropical
  Late savanna fire, other woodland: Incendio tardío de sabana, otra sabana arbolada
  Late grassland fire, tropical or subtropical grassland: Incendio tardío de pastizal, pastizal tropical o subtropical
  Late grassland fire, grassland: Incendio tardío de pastizal, pastizal
  Late grassland fire, tropical pasture: Incendio tardío de pastizal, pastura tropical
  Late grassland fire, savanna: Incendio tardío de pastizal, sabana
  ? Drained soil gives off CO2 too, and 2006-organic-soil has no cropland or grassland.
  : El suelo drenado también emite CO2, y 2006-organic-soil no tiene tierras de cultivo ni pastizales.
  ? Poultry has no default, and is taken as NE. Give a factor of your own, or a notation key.
  : Las aves de corral no tienen valor por defecto, y se toman como NE. Indique un factor propio, o una clave de notación.
