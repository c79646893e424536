# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CO2 from biomass and dead organic matter on converted land (tier 1, 2006): CO2 de la biomasa y la materia orgánica
    muerta en tierras convertidas (nivel 1, 2006)
  ? 'Give the area that changes use in each year, as in table 4.1 of the common reporting tables. Tables 4.A to
    4.F print another figure: all the land in transition, in kha.'
  : 'Indique la superficie que cambia de uso cada año, como en el cuadro 4.1 de los cuadros comunes de reporte.
    Los cuadros 4.A a 4.F dan otra cifra: toda la tierra en transición, en kha.'
  Start twenty years before the inventory does, and give every year, with 0 where nothing changes.: Empiece veinte
    años antes que el inventario e indique todos los años, con 0 donde nada cambie.
  What is cleared is lost in that year. The litter of new forest builds up over twenty, and its trees grow on 2006-forest.: Lo
    que se desmonta se pierde ese mismo año. La hojarasca de un bosque nuevo se acumula en veinte años, y sus árboles
    crecen en 2006-forest.
  Stratum: Estrato
  Stand: Rodal
  Natural forest: Bosque natural
  Plantation: Plantación
  Annual crops: Cultivos anuales
  Perennial crops: Cultivos perennes
  Area converted in the year: Superficie convertida en el año
  Area in transition: Superficie en transición
  New forest in transition: Bosque nuevo en transición
  Biomass above ground: Biomasa aérea
  Biomass of grassland: Biomasa del pastizal
  Carbon fraction: Fracción de carbono
  Carbon in biomass before: Carbono de la biomasa antes
  Carbon in biomass a year on: Carbono de la biomasa un año después
  Change in biomass: Variación de la biomasa
  Dead organic matter before: Materia orgánica muerta antes
  Dead organic matter after: Materia orgánica muerta después
  Change that this year's area brings in all: Variación total que causa la superficie del año
  Change in dead organic matter: Variación de la materia orgánica muerta
  Change in carbon stock: Variación de las existencias de carbono
  Net CO2 emissions: Emisiones netas de CO2
  Land that keeps its use is not converted.: Una tierra que mantiene su uso no es tierra convertida.
  'There are fewer than twenty years here. Land that changed earlier still counts: add those years.': 'Aquí hay
    menos de veinte años. Las tierras que cambiaron antes siguen contando: añada esos años.'
  Gases other than CO2 from fires on managed land (tier 1, 2006): Gases distintos del CO2 de los incendios en tierras
    gestionadas (nivel 1, 2006)
  'The CO2 of a fire is not counted here: it is in the area disturbed on 2006-forest, or on 2006-conversion.': 'El
    CO2 de un incendio no se cuenta aquí: está en la superficie perturbada de 2006-forest, o en 2006-conversion.'
  The burning of savanna and of crop residues is reported under agriculture, on 2006-burning.: La quema de sabanas
    y de residuos de cultivos se declara en agricultura, en 2006-burning.
  Tropical forest: Bosque tropical
  Forest outside the tropics: Bosque extratropical
  Savanna and grassland: Sabana y pastizal
  Fuel available: Combustible disponible
  Fraction that burns: Fracción que se quema
  Give 1 where the figure for fuel is what was burnt.: Indique 1 si la cifra de combustible es lo que se quemó.
  A savanna fire counts under agriculture or under land use, and not under both.: Un incendio de sabana cuenta en
    agricultura o en uso de la tierra, no en ambos.
  CO2 from living biomass in forests, by gains and losses (tier 1, 2006): CO2 de la biomasa viva de los bosques,
    por ganancias y pérdidas (nivel 1, 2006)
  Count managed forest only. A gain of carbon is a removal, and so negative CO2.: Cuente solo el bosque gestionado.
    Una ganancia de carbono es una absorción y, por tanto, CO2 negativo.
  Wood that is cut in clearing land belongs on 2006-conversion, and not also in the harvest here.: La madera cortada
    al desmontar va en 2006-conversion, y no también en la cosecha de aquí.
  Two lines that differ only in zone, stand or trees each need a stratum, with a name of your own.: Dos líneas que
    solo difieren en la zona, el rodal o los árboles necesitan cada una un estrato, con el nombre que usted elija.
  Woody crops that stay cropland, and trees in towns, are not covered.: No se incluyen los cultivos leñosos que
    siguen siendo tierras de cultivo ni los árboles urbanos.
  Area: Superficie
  Growth above ground: Crecimiento aéreo
  The default goes by zone, trees and biomass.: El valor por defecto depende de la zona, los árboles y la biomasa.
  Carbon gained: Carbono ganado
  Wood harvested: Madera cosechada
  Fuelwood, whole trees: Leña, árboles enteros
  Growing stock: Existencias en pie
  It picks the default of bcef.: Determina el valor por defecto de bcef.
  Biomass for each m3 removed: Biomasa por m3 extraído
  Fuelwood, parts of trees: Leña, partes de árboles
  Density of the wood: Densidad de la madera
  Area disturbed: Superficie perturbada
  Fraction of its biomass lost: Fracción de su biomasa que se pierde
  Carbon lost: Carbono perdido
  More forest is disturbed than there is. Check the units.: Se perturba más bosque del que hay. Revise las unidades.
  CO2 from mineral soils (tier 1, 2006): CO2 de los suelos minerales (nivel 1, 2006)
  The carbon of mineral soils was left out.: Se omitió el carbono de los suelos minerales.
  ? Give the area whose use or management changes in each year, from twenty years before the inventory starts. Leave
    out organic soils.
  : Indique la superficie cuyo uso o manejo cambia cada año, desde veinte años antes del inicio del inventario.
    Excluya los suelos orgánicos.
  Cropland that is turned to grass is set_aside for its first twenty years.: Una tierra de cultivo que pasa a pasto
    es set_aside durante sus primeros veinte años.
  Soil: Suelo
  High-activity clay: Arcilla de alta actividad
  Low-activity clay: Arcilla de baja actividad
  Sandy soil: Suelo arenoso
  Spodic soil: Suelo espódico
  Volcanic soil: Suelo volcánico
  Wetland soil: Suelo de humedal
  Use before: Uso antes
  Management before: Manejo antes
  Input before: Aportes antes
  Use after: Uso después
  Management after: Manejo después
  Input after: Aportes después
  Area that changes in the year: Superficie que cambia en el año
  Reference stock, top 30 cm: Existencias de referencia, primeros 30 cm
  Stock change factor before: Factor de cambio de existencias antes
  Stock change factor after: Factor de cambio de existencias después
  Change over twenty years: Variación en veinte años
  Tillage goes with cropland only.: La labranza solo corresponde a las tierras de cultivo.
  This management goes with grassland only.: Este manejo solo corresponde a los pastizales.
  This input goes with cropland only.: Estos aportes solo corresponden a las tierras de cultivo.
  This input goes with improved grassland only.: Estos aportes solo corresponden a los pastizales mejorados.
  CO2 from drained organic soils (tier 1, 2006): CO2 de los suelos orgánicos drenados (nivel 1, 2006)
  'Give all the drained land, every year: its loss does not end after twenty.': 'Indique toda la tierra drenada,
    cada año: su pérdida no termina a los veinte.'
  Yearly loss of carbon: Pérdida anual de carbono
  CO2 from harvested wood products in use (tier 1, 2006): CO2 de los productos de madera recolectada en uso (nivel
    1, 2006)
  'Give every year. The Guidelines start from nothing in 1900: for a later start, give the opening stock.': 'Indique
    todos los años. Las Directrices parten de cero en 1900: si empieza más tarde, indique las existencias iniciales.'
  Sawnwood: Madera aserrada
  Wood panels: Tableros de madera
  Other solid wood: Otra madera maciza
  Approach: Enfoque
  From the country's own harvest: De la cosecha del propio país
  Consumed in the country: Consumidos en el país
  Share made from domestic wood: Parte hecha con madera nacional
  Carbon that goes into use: Carbono que entra en uso
  Counted by consumption (1 or 0): Contado según el consumo (1 o 0)
  Half-life: Vida media
  The 2019 Refinement has 35 years for sawnwood and 25 for panels.: El Perfeccionamiento de 2019 da 35 años para
    la madera aserrada y 25 para los tableros.
  Decay rate: Tasa de descomposición
  Opening stock: Existencias iniciales
  Stock from the year before: Existencias del año anterior
  Stock at the start of the year: Existencias al inicio del año
  Stock at the end of the year: Existencias al final del año
  Keep to one approach for all products.: Use un solo enfoque para todos los productos.
  An opening stock belongs in the line's first year alone.: Las existencias iniciales van solo en el primer año
    de la línea.
  Products from before this year still decay, so the removal is overstated. Give the opening stock, or 0.: Los productos
    anteriores a este año siguen descomponiéndose, así que la absorción se sobrestima. Indique las existencias iniciales,
    o 0.
  Climate: Clima
  Boreal, dry: Boreal, seco
  Boreal, moist: Boreal, húmedo
  Cool temperate, dry: Templado frío, seco
  Cool temperate, moist: Templado frío, húmedo
  Warm temperate, dry: Templado cálido, seco
  Warm temperate, moist: Templado cálido, húmedo
  Tropical, dry: Tropical, seco
  Tropical, moist: Tropical, húmedo
  Tropical, wet: Tropical, muy húmedo
  Tropical, montane: Tropical, montano
  Carbon in the litter of mature forests (2006): Carbono de la hojarasca de los bosques maduros (2006)
  The table has no montane row. Taking the tropical one is our choice.: El cuadro no tiene fila para el clima montano.
    Tomar la tropical es decisión nuestra.
  Biomass of grassland, above and below ground (2006): Biomasa aérea y subterránea de los pastizales (2006)
  Without woody plants.: Sin las plantas leñosas.
  Emission factors for fires in forest and grassland (2006): Factores de emisión de los incendios de bosques y pastizales
    (2006)
  Biomass above ground in forests (2006): Biomasa aérea de los bosques (2006)
  Yearly growth of biomass above ground in forests (2006): Crecimiento anual de la biomasa aérea de los bosques
    (2006)
  Carbon fraction of dry matter (2006): Fracción de carbono de la materia seca (2006)
  Biomass conversion and expansion factors for wood removals (2006): Factores de conversión y expansión de biomasa
    para las extracciones de madera (2006)
  Ecological zone: Zona ecológica
  Tropical rainforest: Selva tropical lluviosa
  Tropical moist deciduous forest: Bosque tropical húmedo caducifolio
  Tropical dry forest: Bosque tropical seco
  Tropical shrubland: Matorral tropical
  Tropical mountain systems: Sistemas montañosos tropicales
  Subtropical humid forest: Bosque subtropical húmedo
  Subtropical dry forest: Bosque subtropical seco
  Subtropical steppe: Estepa subtropical
  Subtropical mountain systems: Sistemas montañosos subtropicales
  Temperate oceanic forest: Bosque templado oceánico
  Temperate continental forest: Bosque templado continental
  Temperate mountain systems: Sistemas montañosos templados
  Boreal coniferous forest: Bosque boreal de coníferas
  Boreal tundra woodland: Tundra boreal arbolada
  Boreal mountain systems: Sistemas montañosos boreales
  Land: Tierras
  Earlier use: Uso anterior
  Reference stocks of carbon in mineral soils, top 30 cm (2006): Existencias de referencia de carbono en suelos
    minerales, primeros 30 cm (2006)
  Stock change factors for land use (2006): Factores de cambio de existencias según el uso de la tierra (2006)
  Stock change factors for management (2006): Factores de cambio de existencias según el manejo (2006)
  Stock change factors for the input of organic matter (2006): Factores de cambio de existencias según el aporte
    de materia orgánica (2006)
  Yearly loss of carbon from drained organic soils (2006): Pérdida anual de carbono de los suelos orgánicos drenados
    (2006)
  Medium input: Aportes medios
  Low input: Aportes bajos
  High input without manure: Aportes altos sin estiércol
  High input with manure: Aportes altos con estiércol
  High input on improved grassland: Aportes altos en pastizal mejorado
  Full tillage, or not degraded: Labranza completa, o no degradado
  Reduced tillage: Labranza reducida
  No tillage: Sin labranza
  Moderately degraded grassland: Pastizal moderadamente degradado
  Severely degraded grassland: Pastizal muy degradado
  Improved grassland: Pastizal mejorado
  Forest, or unmanaged land: Bosque, o tierra no gestionada
  Long-term cultivated: Cultivada a largo plazo
  Paddy rice: Arrozal
  Set aside: Retirada del cultivo
  Shifting cultivation, short fallow: Agricultura migratoria, barbecho corto
  Shifting cultivation, mature fallow: Agricultura migratoria, barbecho maduro
  Trees: Árboles
  Conifers: Coníferas
  Pine: Pino
  Larch: Alerce
  Fir and spruce: Abeto y pícea
  Other conifers: Otras coníferas
  Broadleaves: Latifoliadas
  Oak: Roble
  Eucalyptus: Eucalipto
  Other broadleaves: Otras latifoliadas
  Half-lives of wood products in use (2006): Vidas medias de los productos de madera en uso (2006)
  This use after the change does not fit the land. Are before and after the wrong way round?: Este uso tras el cambio
    no corresponde a estas tierras. ¿Están invertidos antes y después?
  This share is a fraction, such as 0.9. It looks like a percentage.: Esta parte es una fracción, como 0,9. Esto
    parece un porcentaje.
  Peatland: Turbera
  Tundra: Tundra
  Tropical wetland: Humedal tropical
  'Harvest and fuelwood are volumes over bark. Those of FAO are under bark: choose under_bark, which multiplies them by 1.15.': 'La
    cosecha y la leña son volúmenes con corteza. Los de la FAO son sin corteza: elija under_bark, que los multiplica
    por 1,15.'
  Volumes measured: Volúmenes medidos
  Over bark: Con corteza
  Under bark: Sin corteza
  Species of the fuelwood: Especie de la leña
  Temperate species: Especies templadas
  Tropical species: Especies tropicales
  ? In the wetter tropics the default is that of young stands. For natural forest above twenty years, Table 4.9
    has a quarter to six tenths of it.
  : En los trópicos húmedos, el valor por defecto es el de los rodales jóvenes. Para el bosque natural de más de
    veinte años, el cuadro 4.9 tiene de un cuarto a seis décimos de él.
  It is also the biomass of the area disturbed. If you give a small figure for that, give root_ratio too.: Es también
    la biomasa de la superficie perturbada. Si indica una cifra pequeña para ella, indique también root_ratio.
  Factor for bark: Factor de corteza
  The factor for removals, and not the one for the standing stock. It applies to a volume over bark.: El factor
    de las extracciones, y no el de las existencias en pie. Se aplica a un volumen con corteza.
  For forest that is cleared.: Para el bosque que se desmonta.
  The print leaves open the edges at 20 and 125, and the boreal one at 75. We give them to the lower band.: El texto
    impreso deja abiertos los límites de 20 y 125, y el boreal de 75. Los asignamos a la clase inferior.
  The table names climates, and not zones. Fitting its classes to these zones and trees is our choice.: El cuadro
    nombra climas, y no zonas. Ajustar sus clases a estas zonas y árboles es elección nuestra.
  Volume over bark for each m3 under bark (2006): Volumen con corteza por m3 sin corteza (2006)
  Basic density of wood (2006): Densidad básica de la madera (2006)
  This mean is printed for wood products. Using it for fuelwood is our choice.: Esta media está impresa para los
    productos de madera. Usarla para la leña es elección nuestra.
  ? The change is spread over twenty years, of which the first is the year of the change. Each parcel keeps the
    factors of its own year. If it changes again within twenty years, both changes run on.
  : El cambio se reparte en veinte años, el primero de los cuales es el del cambio. Cada parcela conserva los factores
    de su año. Si vuelve a cambiar en veinte años, ambos cambios continúan.
  ? Cropland that is turned to grass is set_aside for its first twenty years. Then give it a second change, from
    set_aside to grassland.
  : La tierra de cultivo convertida en pasto es set_aside durante sus primeros veinte años. Dele después un segundo
    cambio, de set_aside a grassland.
  Wetlands have no default.: Los humedales no tienen valor por defecto.
  Wetlands have no default. Settlements are paved, turf or wooded, and their gardens are cultivated with no_till.: Los
    humedales no tienen valor por defecto. Los asentamientos son paved, turf o wooded, y sus huertos son cultivated
    con no_till.
  Paddy rice takes no factor for tillage or input, so these are not used.: El arrozal no toma ningún factor de labranza
    ni de aporte, así que no se usan.
  Or give wood_region, and the opening stock is estimated from the first year. Equation 12.6 does so from 1961.: O
    indique wood_region, y las existencias iniciales se estiman a partir del primer año. La ecuación 12.6 lo hace
    a partir de 1961.
  Wood products in landfills are left out.: Se omiten los productos de madera en vertederos.
  Species: Especies
  Region for the years before the data: Región para los años anteriores a los datos
  World: Mundo
  Former USSR: Antigua URSS
  ? The harvest of industrial roundwood, without fuelwood, over that harvest plus the net imports of roundwood,
    chips and residues.
  : La cosecha de madera en rollo industrial, sin leña, dividida por esa cosecha más las importaciones netas de
    madera en rollo, astillas y residuos.
  Growth of the inflow before the data: Crecimiento de la entrada antes de los datos
  Leave out fibre that is not wood. For the country's own harvest, add the exports of pulp and recovered paper.: Omita
    la fibra que no es de madera. Para la cosecha del propio país, añada las exportaciones de pasta y de papel recuperado.
  The opening stock is estimated with the growth of 1900 to 1961. Add the years since 1961, if you can.: Las existencias
    iniciales se estiman con el crecimiento de 1900 a 1961. Añada los años desde 1961, si puede.
  Paved: Pavimentado
  Turf grass: Césped
  Wooded land in settlements: Terreno arbolado en asentamientos
  Carbon in wood products (2006): Carbono de los productos de madera (2006)
  The uncertainty joins the 25% of the density and the 10% of the carbon fraction (Table 12.6).: La incertidumbre
    combina el 25 % de la densidad y el 10 % de la fracción de carbono (cuadro 12.6).
  For air-dry tonnes.: Para toneladas secadas al aire.
  Yearly growth in the use of wood, 1900 to 1961 (2006): Crecimiento anual del uso de la madera, 1900 a 1961 (2006)
  Shrubland takes the emission factors of savanna, which is our choice. Peat, tundra and wetland have none.: El
    matorral toma los factores de emisión de la sabana, lo que es elección nuestra. La turba, la tundra y el humedal
    no tienen.
  Give the fuel, or a vegetation that Table 2.4 has, such as primary_tropical or boreal.: Indique el combustible,
    o una vegetación del cuadro 2.4, como primary_tropical o boreal.
  Wetlands and other land have no default.: Los humedales y las otras tierras no tienen valor por defecto.
  Drained settlements take the factors of cropland (page 8.16).: Los asentamientos drenados toman los factores de
    las tierras de cultivo (página 8.16).
  Share of its carbon that a sealed soil keeps (2006): Parte de su carbono que conserva un suelo sellado (2006)
  Cleared forest loses its roots too, as on pages 6.29 and 9.5. Table 5.8 alone leaves them out.: El bosque desmontado
    pierde también sus raíces, como en las páginas 6.29 y 9.5. Solo el cuadro 5.8 las omite.
  What is cleared for new forest counts here, although page 4.32 allows tier 1 to leave it out.: Lo que se desmonta
    para un bosque nuevo cuenta aquí, aunque la página 4.32 permite omitirlo en el nivel 1.
  Cleared forest has the 0.5 of Tables 5.8 and 8.4, and not the 0.47 of standing forest.: El bosque desmontado tiene
    el 0,5 de los cuadros 5.8 y 8.4, y no el 0,47 del bosque en pie.
  Carbon fraction of new grass: Fracción de carbono del pasto nuevo
  It has a default where the origin is forest, grassland or cropland.: Tiene valor por defecto si el origen es bosque,
    pastizal o tierra de cultivo.
  Growth of new forest, with roots: Crecimiento del bosque nuevo, con raíces
  It only shows whether the kind of new forest changes over the years.: Solo muestra si el tipo de bosque nuevo
    cambia con los años.
  'The default is litter alone: add dead wood where it is known.': 'El valor por defecto es solo la hojarasca: añada
    la madera muerta si se conoce.'
  ? The zone, stand or trees of this line change over the years, and 2006-forest grows all its new forest as this
    year's. Give each kind of forest a stratum of its own.
  : La zona, el rodal o los árboles de esta línea cambian con los años, y 2006-forest hace crecer todo su bosque
    nuevo como el de este año. Dé su propio estrato a cada tipo de bosque.
  The ranges are full ranges or 90% intervals. We read them as 95% intervals.: Los rangos son rangos completos o
    intervalos del 90 %. Los leemos como intervalos del 95 %.
  Carbon in crops that are cleared, and in new crops after one year (2006): Carbono de los cultivos que se eliminan,
    y de los nuevos al cabo de un año (2006)
  Above ground, at harvest.: Parte aérea, en la cosecha.
  Carbon fraction of new grassland (2006): Fracción de carbono de los pastizales nuevos (2006)
  Primary tropical forest: Bosque tropical primario
  Primary tropical forest, general: Bosque tropical primario, en general
  Primary tropical forest, open: Bosque tropical primario, abierto
  Primary tropical forest, moist: Bosque tropical primario, húmedo
  Secondary tropical forest: Bosque tropical secundario
  Secondary tropical forest, 3 to 5 years: Bosque tropical secundario, 3 a 5 años
  Secondary tropical forest, 6 to 10 years: Bosque tropical secundario, 6 a 10 años
  Secondary tropical forest, 14 to 17 years: Bosque tropical secundario, 14 a 17 años
  Tertiary tropical forest: Bosque tropical terciario
  Boreal forest: Bosque boreal
  Boreal forest, wildfire: Bosque boreal, incendio
  Boreal forest, crown fire: Bosque boreal, fuego de copas
  Boreal forest, surface fire: Bosque boreal, fuego de superficie
  Boreal forest, slash after logging: Bosque boreal, restos de tala
  Boreal forest, land clearing: Bosque boreal, desmonte
  Eucalypt forest: Bosque de eucaliptos
  Eucalypt forest, wildfire: Bosque de eucaliptos, incendio
  Eucalypt forest, prescribed fire: Bosque de eucaliptos, quema prescrita
  Eucalypt forest, slash after logging: Bosque de eucaliptos, restos de tala
  Eucalypt forest, land clearing: Bosque de eucaliptos, desmonte
  Other temperate forest: Otro bosque templado
  Other temperate forest, wildfire: Otro bosque templado, incendio
  Other temperate forest, slash after logging: Otro bosque templado, restos de tala
  Other temperate forest, land clearing: Otro bosque templado, desmonte
  Shrubland: Matorral
  Shrubland, general: Matorral, en general
  Shrubland, Calluna heath: Matorral, brezal de Calluna
  Shrubland, sagebrush: Matorral, artemisa
  Shrubland, fynbos: Matorral, fynbos
