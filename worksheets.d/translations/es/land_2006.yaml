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
  ? Taking the defaults of new grassland and crops for those that are cleared is our choice, as is a stock of 0
    after conversion to any other use.
  : Aplicar a los pastizales y cultivos desmontados los valores por defecto de los nuevos es decisión nuestra, al
    igual que unas existencias de 0 tras la conversión a cualquier otro uso.
  Peat extraction and flooded land are not covered.: No se incluyen la extracción de turba ni las tierras inundadas.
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
  It has a default where the origin is forest, grassland, or cropland with annual crops.: Tiene valor por defecto
    si el origen es bosque, pastizal o tierra con cultivos anuales.
  Carbon in biomass a year on: Carbono de la biomasa un año después
  Change in biomass: Variación de la biomasa
  Dead organic matter before: Materia orgánica muerta antes
  ? 'The default is litter alone: add dead wood where it is known. For subtropical forest, Table 2.2 gives 2.8 t
    C/ha under broadleaves and 4.1 under conifers.'
  : 'El valor por defecto es solo la hojarasca: añada la madera muerta si se conoce. Para el bosque subtropical,
    el cuadro 2.2 da 2,8 t C/ha bajo latifoliadas y 4,1 bajo coníferas.'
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
  ? 'Table 2.4 of 2006 was not found. The 2019 Refinement gives fuel burnt, in t dm/ha: tropical forest 119.6 (primary),
    42.2 (secondary) or 54.1 (tertiary); boreal forest 41; eucalypt forest 69.4; wildfire in temperate forest 19.8;
    shrubland 14.3; savanna woodland 2.6 (early) or 4.6 (late); late savanna grassland 10.'
  : 'No se encontró el cuadro 2.4 de 2006. El Perfeccionamiento de 2019 da el combustible quemado, en t dm/ha: bosque
    tropical 119,6 (primario), 42,2 (secundario) o 54,1 (terciario); bosque boreal 41; bosque de eucaliptos 69,4;
    incendio en bosque templado 19,8; matorral 14,3; sabana arbolada 2,6 (quema temprana) o 4,6 (tardía); sabana
    herbácea con quema tardía 10.'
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
  The factor for removals, which includes the bark, and not the one for the standing stock.: El factor de las extracciones,
    que incluye la corteza, y no el de las existencias en pie.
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
  ? The change is spread over twenty years, of which the first is the year of the change. Each parcel keeps the
    factors of its own year.
  : La variación se reparte en veinte años, el primero de los cuales es el del cambio. Cada parcela conserva los
    factores de su año.
  Cropland that is turned to grass is set_aside for its first twenty years.: Una tierra de cultivo que pasa a pasto
    es set_aside durante sus primeros veinte años.
  'N2O from soils is not covered here: see 2006-soils.': 'El N2O de los suelos no se incluye aquí: véase 2006-soils.'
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
  Settlements, wetlands and other land have no default.: Los asentamientos, los humedales y las otras tierras no
    tienen valor por defecto.
  Stock change factor after: Factor de cambio de existencias después
  Change over twenty years: Variación en veinte años
  Tillage goes with cropland only.: La labranza solo corresponde a las tierras de cultivo.
  This management goes with grassland only.: Este manejo solo corresponde a los pastizales.
  This input goes with cropland only.: Estos aportes solo corresponden a las tierras de cultivo.
  This input goes with improved grassland only.: Estos aportes solo corresponden a los pastizales mejorados.
  CO2 from drained organic soils (tier 1, 2006): CO2 de los suelos orgánicos drenados (nivel 1, 2006)
  'Give all the drained land, every year: its loss does not end after twenty.': 'Indique toda la tierra drenada,
    cada año: su pérdida no termina a los veinte.'
  The N2O of drained cropland and grassland goes on 2006-organic-soils. Peat extraction is not covered.: El N2O
    de las tierras de cultivo y los pastizales drenados va en 2006-organic-soils. No se incluye la extracción de
    turba.
  Yearly loss of carbon: Pérdida anual de carbono
  ? Boreal grassland, wetlands, settlements and other land have no default. Nor has boreal or cool cropland, for
    which one transcription gives 1.0 and another 5.0.
  : Los pastizales boreales, los humedales, los asentamientos y las otras tierras no tienen valor por defecto. Tampoco
    las tierras de cultivo boreales o frías, para las que una transcripción da 1,0 y otra 5,0.
  CO2 from harvested wood products in use (tier 1, 2006): CO2 de los productos de madera recolectada en uso (nivel
    1, 2006)
  'Give every year. The Guidelines start from nothing in 1900: for a later start, give the opening stock.': 'Indique
    todos los años. Las Directrices parten de cero en 1900: si empieza más tarde, indique las existencias iniciales.'
  ? Their way of estimating the years back to 1900, Equation 12.6, was not seen and is left out. So are wood products
    in landfills.
  : Su método para estimar los años hasta 1900, la ecuación 12.6, no se vio y se omite, al igual que los productos
    de madera en vertederos.
  Sawnwood: Madera aserrada
  Wood panels: Tableros de madera
  Other solid wood: Otra madera maciza
  Approach: Enfoque
  From the country's own harvest: De la cosecha del propio país
  Consumed in the country: Consumidos en el país
  Share made from domestic wood: Parte hecha con madera nacional
  The roundwood harvest, over that harvest plus the net imports of roundwood, chips and residues.: La cosecha de
    madera en rollo, dividida por esa cosecha más las importaciones netas de madera en rollo, astillas y residuos.
  ? Table 12.4 of 2006 was not found. The 2019 Refinement has 0.229 t C/m3 for sawnwood, 0.269 for panels, and 0.386
    t C/t for paper.
  : No se encontró el cuadro 12.4 de 2006. El Perfeccionamiento de 2019 da 0,229 t C/m3 para la madera aserrada,
    0,269 para los tableros y 0,386 t C/t para el papel.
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
  Carbon in crops one year after conversion (2006): Carbono de los cultivos un año después de la conversión (2006)
  Biomass of grassland, above and below ground (2006): Biomasa aérea y subterránea de los pastizales (2006)
  Without woody plants.: Sin las plantas leñosas.
  Emission factors for fires in forest and grassland (2006): Factores de emisión de los incendios de bosques y pastizales
    (2006)
  Printed with ± 0.9, which may not be a 95% interval.: Impreso con ± 0,9, que quizá no sea un intervalo del 95
    %.
  Printed with ± 0.1, which may not be a 95% interval.: Impreso con ± 0,1, que quizá no sea un intervalo del 95
    %.
  Printed with ± 20, which may not be a 95% interval.: Impreso con ± 20, que quizá no sea un intervalo del 95 %.
  Printed with ± 2.4, which may not be a 95% interval.: Impreso con ± 2,4, que quizá no sea un intervalo del 95
    %.
  Printed with ± 2, which may not be a 95% interval.: Impreso con ± 2, que quizá no sea un intervalo del 95 %.
  Printed with ± 0.7, which may not be a 95% interval.: Impreso con ± 0,7, que quizá no sea un intervalo del 95
    %.
  Printed with ± 1.9, which may not be a 95% interval.: Impreso con ± 1,9, que quizá no sea un intervalo del 95
    %.
  Printed with ± 37, which may not be a 95% interval.: Impreso con ± 37, que quizá no sea un intervalo del 95 %.
  Printed with ± 1.4, which may not be a 95% interval.: Impreso con ± 1,4, que quizá no sea un intervalo del 95
    %.
  Biomass above ground in forests (2006): Biomasa aérea de los bosques (2006)
  The transcription does not name the zone, which is inferred from the order of its lines.: La transcripción no
    nombra la zona, que se deduce del orden de sus líneas.
  Yearly growth of biomass above ground in forests (2006): Crecimiento anual de la biomasa aérea de los bosques
    (2006)
  Carbon fraction of dry matter (2006): Fracción de carbono de la materia seca (2006)
  ? Fitting the printed classes to these zones and trees is our choice, as is giving a value on a band's edge to
    the lower band.
  : Ajustar las clases impresas a estas zonas y árboles es decisión nuestra, al igual que asignar a la clase inferior
    un valor que cae en el límite.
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
  The transcription has no figure for boreal grassland.: La transcripción no tiene cifra para los pastizales boreales.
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
