# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  CO2 from ammonia production (tier 1, 2006): CO2 de la producción de amoníaco (nivel 1, 2006)
  Both the fuel and the feedstock count here. Leave them out of the energy sheets.:
    Tanto el combustible como la materia prima se cuentan aquí. Exclúyalos de las hojas de energía.
  "The CO2 bound in urea is subtracted here, and counts where the urea is used: on 2006-lime-urea for soils.":
    "El CO2 fijado en la urea se resta aquí y se cuenta donde se usa la urea: en 2006-lime-urea para los suelos."
  Process: Proceso
  Conventional reforming of natural gas: Reformado convencional de gas natural
  Excess-air reforming of natural gas: Reformado de gas natural con exceso de aire
  Autothermal reforming of natural gas: Reformado autotérmico de gas natural
  Partial oxidation: Oxidación parcial
  Average of old and new plants, natural gas: Promedio de plantas antiguas y nuevas, gas natural
  Average of old and new plants, partial oxidation: Promedio de plantas antiguas y nuevas, oxidación parcial
  CO2 bound in a tonne of urea: CO2 fijado en una tonelada de urea
  Ammonia produced: Amoníaco producido
  Fuel and feedstock: Combustible y materia prima
  CO2 generated: CO2 generado
  Urea produced: Urea producida
  CO2 recovered: CO2 recuperado
  More CO2 is recovered than the process generates. Check the units, and give only the urea made with this CO2.:
    Se recupera más CO2 del que genera el proceso. Revise las unidades e indique solo la urea fabricada con este
    CO2.
  The gas used for ammonia may also be on the energy sheet. Leave it out there, or it counts twice.:
    El gas usado para el amoníaco puede estar también en la hoja de energía. Exclúyalo allí, o se contará dos veces.
  The gas used for ammonia may also be in the reference approach. Give its carbon there as stored.:
    El gas usado para el amoníaco puede estar también en el método de referencia. Indique allí su carbono como
    almacenado.
  CO2 from cement production (tier 1, 2006): CO2 de la producción de cemento (nivel 1, 2006)
  ? The CO2 comes from making clinker. Give the cement made and the clinker traded or, if you know it, the clinker
    produced alone (tier 2).
  : El CO2 procede de la fabricación del clínker. Indique el cemento fabricado y el comercio de clínker o, si lo
    conoce, solo el clínker producido (nivel 2).
  Write imports as a positive number. The sheet subtracts them.:
    Escriba las importaciones como número positivo. La hoja las resta.
  Portland cement: Cemento Portland
  Cement of mixed or unknown types: Cemento de tipos mezclados o desconocidos
  Clinker imported: Clínker importado
  Clinker exported: Clínker exportado
  Clinker produced: Clínker producido
  Mass: Masa
  Clinker fraction: Fracción de clínker
  For a tonne of clinker. The default already has the 2% for kiln dust in it.:
    Por tonelada de clínker. El valor por defecto ya incluye el 2 % del polvo de horno.
  This row is all clinker, so its fraction is 1.: Esta fila es solo clínker, así que su fracción es 1.
  More clinker is imported than the cement and the exports hold. Check the units, and that no cement is missing.:
    Se importa más clínker del que contienen el cemento y las exportaciones. Revise las unidades y que no falte
    cemento.
  The clinker produced is the whole source. Leave out the cement and the trade, or leave out this row.:
    El clínker producido es toda la fuente. Quite el cemento y el comercio, o quite esta fila.
  Emissions from the chemical industry, other than ammonia (tier 1, 2006):
    Emisiones de la industria química, salvo el amoníaco (nivel 1, 2006)
  Give the mass produced, unless the row names another. Nitric acid is counted as 100% acid.:
    Indique la masa producida, salvo que la fila nombre otra. El ácido nítrico se cuenta como ácido al 100 %.
  A line with no gas stands for all four. For a factor of your own, add a second line with the gas and that factor.:
    Una línea sin gas vale para los cuatro. Para usar un factor propio, añada una segunda línea con el gas y ese
    factor.
  The factors for calcium carbide leave out the making of its lime, which goes on 2006-minerals.:
    Los factores del carburo de calcio excluyen la fabricación de su cal, que va en 2006-minerals.
  All nitric acid: Todo el ácido nítrico
  Nitric acid, plant type unknown: Ácido nítrico, tipo de planta desconocido
  Nitric acid, non-selective catalytic reduction: Ácido nítrico, reducción catalítica no selectiva
  Nitric acid, with N2O destruction: Ácido nítrico, con destrucción del N2O
  Nitric acid, low pressure: Ácido nítrico, baja presión
  Nitric acid, medium pressure: Ácido nítrico, presión media
  Nitric acid, high pressure: Ácido nítrico, alta presión
  All adipic acid: Todo el ácido adípico
  Adipic acid, no abatement: Ácido adípico, sin reducción de emisiones
  Adipic acid, catalytic destruction: Ácido adípico, destrucción catalítica
  Adipic acid, thermal destruction: Ácido adípico, destrucción térmica
  Adipic acid, N2O recycled to nitric acid: Ácido adípico, N2O reciclado a ácido nítrico
  Adipic acid, N2O recycled to feedstock: Ácido adípico, N2O reciclado como materia prima
  Caprolactam: Caprolactama
  Carbides: Carburos
  Silicon carbide: Carburo de silicio
  Petroleum coke used for silicon carbide: Coque de petróleo usado para carburo de silicio
  Calcium carbide: Carburo de calcio
  Petroleum coke used for calcium carbide: Coque de petróleo usado para carburo de calcio
  Calcium carbide used for acetylene: Carburo de calcio usado para acetileno
  Titanium dioxide: Dióxido de titanio
  Titanium slag: Escoria de titanio
  Synthetic rutile: Rutilo sintético
  Rutile titanium dioxide, chloride route: Dióxido de titanio rutilo, vía del cloruro
  Soda ash from trona: Ceniza de sosa a partir de trona
  Trona used: Trona utilizada
  Natural soda ash: Ceniza de sosa natural
  All methanol: Todo el metanol
  Methanol, steam reforming or process unknown: Metanol, reformado con vapor o proceso desconocido
  Methanol, steam reforming with a primary reformer: Metanol, reformado con vapor con reformador primario
  Methanol, made together with ammonia: Metanol, producido junto con amoníaco
  Methanol, Lurgi conventional: Metanol, Lurgi convencional
  Methanol, Lurgi conventional with CO2 feed: Metanol, Lurgi convencional con aporte de CO2
  Methanol, Lurgi low pressure: Metanol, Lurgi de baja presión
  Methanol, Lurgi combined: Metanol, Lurgi combinado
  Methanol, Lurgi Mega: Metanol, Lurgi Mega
  Methanol, partial oxidation of oil: Metanol, oxidación parcial de petróleo
  Methanol, partial oxidation of coal: Metanol, oxidación parcial de carbón
  Methanol, partial oxidation of lignite: Metanol, oxidación parcial de lignito
  All ethylene: Todo el etileno
  Ethylene from naphtha: Etileno a partir de nafta
  Ethylene from ethane: Etileno a partir de etano
  Ethylene from gas oil: Etileno a partir de gasóleo
  Ethylene from propane: Etileno a partir de propano
  Ethylene from butane: Etileno a partir de butano
  Ethylene from other feedstocks: Etileno a partir de otras materias primas
  All dichloroethane: Todo el dicloroetano
  Dichloroethane, balanced process: Dicloroetano, proceso equilibrado
  Dichloroethane, direct chlorination: Dicloroetano, cloración directa
  Dichloroethane, oxychlorination: Dicloroetano, oxicloración
  All vinyl chloride: Todo el cloruro de vinilo
  Vinyl chloride, balanced process: Cloruro de vinilo, proceso equilibrado
  Vinyl chloride, direct chlorination: Cloruro de vinilo, cloración directa
  Vinyl chloride, oxychlorination: Cloruro de vinilo, oxicloración
  All ethylene oxide: Todo el óxido de etileno
  Ethylene oxide, air process: Óxido de etileno, proceso con aire
  Ethylene oxide, oxygen process: Óxido de etileno, proceso con oxígeno
  All acrylonitrile: Todo el acrilonitrilo
  Acrylonitrile, by-products burnt: Acrilonitrilo, con quema de subproductos
  Acrylonitrile, hydrogen cyanide recovered: Acrilonitrilo, con recuperación de cianuro de hidrógeno
  Acrylonitrile, hydrogen cyanide and acetonitrile recovered:
    Acrilonitrilo, con recuperación de cianuro de hidrógeno y acetonitrilo
  All carbon black: Todo el negro de humo
  Carbon black, furnace process: Negro de humo, proceso de horno
  Carbon black, thermal process: Negro de humo, proceso térmico
  Carbon black, acetylene process: Negro de humo, proceso de acetileno
  All HCFC-22: Todo el HCFC-22
  HCFC-22, plants not optimised, to about 1995: HCFC-22, plantas no optimizadas, hasta cerca de 1995
  HCFC-22, recent plants: HCFC-22, plantas recientes
  HFC-23: HFC-23
  Region of the steam cracker: Región del craqueador de vapor
  Eastern Europe, without Russia: Europa oriental, sin Rusia
  Japan and Korea: Japón y Corea
  Rest of Asia, Africa and Russia: Resto de Asia, África y Rusia
  The Americas and Australia: América y Australia
  Regional adjustment: Ajuste regional
  For the CO2 of ethylene, its default depends on cracker_region. Everywhere else it is 100.:
    Para el CO2 del etileno, su valor por defecto depende de cracker_region. En los demás casos es 100.
  Share destroyed by abatement: Proporción destruida por el sistema de reducción
  Running time of the abatement: Tiempo de funcionamiento del sistema de reducción
  The feedstock of this product may also be on the energy sheet. Leave it out there, or it counts twice.:
    La materia prima de este producto puede estar también en la hoja de energía. Exclúyala allí, o se contará dos
    veces.
  The feedstock of this product may also be in the reference approach. Give its carbon there as stored.:
    La materia prima de este producto puede estar también en el método de referencia. Indique allí su carbono como
    almacenado.
  Both editions give the CH4 of this product. Keep it on one sheet only.:
    Ambas ediciones dan el CH4 de este producto. Déjelo en una sola hoja.
  Dichloroethane and vinyl chloride are two measures of one output. Give one of them for each plant.:
    El dicloroetano y el cloruro de vinilo son dos medidas de una misma producción. Indique solo una por planta.
  The default factor of this row is after abatement, which would be deducted twice.:
    El factor por defecto de esta fila ya incluye la reducción, que se restaría dos veces.
  The carbide and its coke are two measures of one output. Give one of them for each plant.:
    El carburo y su coque son dos medidas de una misma producción. Indique solo una por planta.
  Trona and natural soda ash are two measures of one output. Give one of them for each plant.:
    La trona y la ceniza de sosa natural son dos medidas de una misma producción. Indique solo una por planta.
  SF6 from electrical equipment (tier 1, 2006): SF6 de los equipos eléctricos (nivel 1, 2006)
  Capacity is the SF6 that the equipment holds when full, as on its nameplate.:
    La capacidad es el SF6 que contiene el equipo lleno, según su placa de características.
  ? The defaults describe practice in 1995, and depend on equipment_region. A factor is needed only where its amount
    is above zero.
  : Los valores por defecto describen la práctica de 1995 y dependen de equipment_region. Un factor solo hace falta
    si su cantidad es mayor que cero.
  Equipment: Equipo
  Sealed-pressure switchgear, up to 52 kV: Aparamenta de presión sellada, hasta 52 kV
  Closed-pressure switchgear: Aparamenta de presión cerrada
  Gas-insulated transformers: Transformadores aislados con gas
  Region of the equipment: Región del equipo
  Europe: Europa
  Japan: Japón
  United States: Estados Unidos
  SF6 used by manufacturers: SF6 usado por los fabricantes
  Fraction lost in making: Fracción perdida en la fabricación
  Capacity filled on site: Capacidad cargada in situ
  Fraction lost in installing: Fracción perdida en la instalación
  Capacity in service: Capacidad en servicio
  Fraction lost in a year of use: Fracción perdida en un año de uso
  Capacity retired: Capacidad retirada
  Fraction left at retirement: Fracción restante al retirarse
  Emissions from the production of metals and coke (tier 1, 2006):
    Emisiones de la producción de metales y coque (nivel 1, 2006)
  The coke, coal and works gases used here must be left out of the energy sheets.:
    El coque, el carbón y los gases siderúrgicos usados aquí deben excluirse de las hojas de energía.
  "Magnesium takes two lines: as it is produced, for CO2, and as it is cast, for SF6.":
    "El magnesio ocupa dos líneas: al producirse, para el CO2, y al colarse, para el SF6."
  Coke production is reported under energy industries.:
    La producción de coque se declara en las industrias de la energía.
  Steel, route unknown: Acero, vía desconocida
  Steel, basic oxygen furnace: Acero, convertidor básico de oxígeno
  Steel, electric arc furnace: Acero, horno de arco eléctrico
  Steel, open hearth furnace: Acero, horno de solera abierta
  Pig iron not made into steel: Arrabio no convertido en acero
  Direct reduced iron: Hierro de reducción directa
  Sinter: Sínter
  Iron ore pellets: Pélets de mineral de hierro
  Ferroalloys: Ferroaleaciones
  Ferrosilicon, 45% silicon: Ferrosilicio, 45 % de silicio
  Ferrosilicon, 65% silicon: Ferrosilicio, 65 % de silicio
  Ferrosilicon, 75% silicon: Ferrosilicio, 75 % de silicio
  Ferrosilicon, 90% silicon: Ferrosilicio, 90 % de silicio
  Ferromanganese, 7% carbon: Ferromanganeso, 7 % de carbono
  Ferromanganese, 1% carbon: Ferromanganeso, 1 % de carbono
  Silicomanganese: Silicomanganeso
  Silicon metal: Silicio metálico
  Ferrochromium: Ferrocromo
  Ferrochromium, with a sinter plant: Ferrocromo, con planta de sinterización
  Primary aluminium: Aluminio primario
  Aluminium, centre-worked prebake: Aluminio, ánodos precocidos de trabajo central
  Aluminium, side-worked prebake: Aluminio, ánodos precocidos de trabajo lateral
  Aluminium, vertical-stud Søderberg: Aluminio, Søderberg de barra vertical
  Aluminium, horizontal-stud Søderberg: Aluminio, Søderberg de barra horizontal
  Magnesium: Magnesio
  Magnesium from dolomite: Magnesio a partir de dolomita
  Magnesium from magnesite: Magnesio a partir de magnesita
  Magnesium cast: Magnesio colado
  All lead: Todo el plomo
  Lead, route unknown: Plomo, vía desconocida
  Lead, Imperial smelting: Plomo, horno Imperial Smelting
  Lead, direct smelting: Plomo, fundición directa
  Lead from secondary materials: Plomo de materias secundarias
  All zinc: Todo el cinc
  Zinc, route unknown: Cinc, vía desconocida
  Zinc, Waelz kiln: Cinc, horno Waelz
  Zinc, Imperial smelting: Cinc, horno Imperial Smelting
  CF4: CF4
  C2F6: C2F6
  SF6: SF6
  Mass produced: Masa producida
  The coal, coke or works gas used here may also be on the energy sheet. Leave it out there, or it counts twice.:
    El carbón, el coque o el gas siderúrgico usado aquí puede estar también en la hoja de energía. Exclúyalo allí, o
    se contará dos veces.
  The coal, coke or works gas used here may also be in the reference approach. Give its carbon there as stored.:
    El carbón, el coque o el gas siderúrgico usado aquí puede estar también en el método de referencia. Indique allí
    su carbono como almacenado.
  This row is an average of all routes. With some of them beside it, their metal may count twice.:
    Esta fila es un promedio de todas las vías. Si también figuran algunas, su metal puede contarse dos veces.
  CO2 from lime, glass and other uses of carbonates (tier 1, 2006):
    CO2 de la cal, el vidrio y otros usos de carbonatos (nivel 1, 2006)
  Carbonates count where they are used. Leave out those that go into cement, lime, glass or metals, or onto soils.:
    Los carbonatos se cuentan donde se usan. Excluya los que van al cemento, la cal, el vidrio, los metales o los
    suelos.
  Include the lime that is made for calcium carbide.: Incluya la cal que se fabrica para el carburo de calcio.
  Material: Material
  Lime produced: Cal producida
  Lime of unknown type: Cal de tipo desconocido
  High-calcium lime: Cal con alto contenido de calcio
  Hydraulic lime: Cal hidráulica
  Glass produced: Vidrio producido
  Carbonates used: Carbonatos utilizados
  Limestone and dolomite, not told apart: Caliza y dolomita, sin distinguir
  Magnesite: Magnesita
  Siderite: Siderita
  Rhodochrosite: Rodocrosita
  Ankerite: Ankerita
  Soda ash: Ceniza de sosa
  Purity: Pureza
  Cullet ratio: Proporción de calcín
  "For glass only: the fraction of the charge that is recycled glass.":
    "Solo para el vidrio: la fracción de la carga que es vidrio reciclado."
  Only glass has a cullet ratio.: Solo el vidrio tiene proporción de calcín.
  Purity is for carbonates. The factors for lime and glass are for the product as it is made.:
    La pureza es para los carbonatos. Los factores de la cal y del vidrio valen para el producto tal como se
    fabrica.
  This row stands for a mix of all types of lime. With some of them beside it, they may count twice.:
    Esta fila representa una mezcla de todos los tipos de cal. Si también figuran algunos, pueden contarse dos
    veces.
  This row stands for a mix of limestone and dolomite. With either beside it, they may count twice.:
    Esta fila representa una mezcla de caliza y dolomita. Si también figura alguna, puede contarse dos veces.
  CO2 from the use of lubricants and paraffin waxes (tier 1, 2006):
    CO2 del uso de lubricantes y ceras de parafina (nivel 1, 2006)
  Give each product's unit. An amount of energy is taken as net.:
    Indique la unidad de cada producto. Una cantidad de energía se toma como neta.
  Oil that is burnt with the fuel in two-stroke engines goes on 2006-mobile.:
    El aceite que se quema con el combustible en los motores de dos tiempos va en 2006-mobile.
  All lubricants: Todos los lubricantes
  Lubricating oil: Aceite lubricante
  Grease: Grasa
  Energy content: Contenido energético
  Fraction oxidised in use: Fracción oxidada durante el uso
  The 1996 sheet counts half of all lubricants as burnt, so they may count twice.:
    La hoja de 1996 cuenta la mitad de los lubricantes como quemados, por lo que pueden contarse dos veces.
  Lubricants are also in the reference approach. Give their carbon there as stored.:
    Los lubricantes también están en el método de referencia. Indique allí su carbono como almacenado.
  Lubricants are oil and grease together. With either beside them, it may count twice.:
    Los lubricantes son el aceite y la grasa juntos. Si también figura alguno, puede contarse dos veces.
  HFCs and N2O from aerosols and other products (tier 1, 2006):
    HFC y N2O de los aerosoles y otros productos (nivel 1, 2006)
  Every line names its gas, and gives the mass of that gas, not of the product.:
    Cada línea nombra su gas y da la masa de ese gas, no la del producto.
  ? What is sold in one year is partly used in the next. Give every year from the first sale, with 0 where nothing
    was sold.
  : Lo que se vende un año se usa en parte al siguiente. Indique todos los años desde la primera venta, con 0 si no
    se vendió nada.
  Application: Aplicación
  Products with HFCs: Productos con HFC
  Metered-dose inhalers: Inhaladores de dosis medida
  Other aerosols: Otros aerosoles
  Products with N2O: Productos con N2O
  Medical use: Uso médico
  Propellant in pressure and aerosol products: Propulsor de productos a presión y aerosoles
  HFC-32: HFC-32
  HFC-125: HFC-125
  HFC-134a: HFC-134a
  HFC-143a: HFC-143a
  HFC-152a: HFC-152a
  HFC-227ea: HFC-227ea
  HFC-236fa: HFC-236fa
  HFC-365mfc: HFC-365mfc
  HFC-43-10mee: HFC-43-10mee
  Gas in products sold this year: Gas de los productos vendidos este año
  Include imported products.: Incluya los productos importados.
  Gas in products sold last year: Gas de los productos vendidos el año anterior
  Fraction used in the year of sale: Fracción usada en el año de la venta
  Fraction emitted: Fracción emitida
  This is the first year, so nothing is carried over from the one before. Give earlier, as 0 if sales began now.:
    Es el primer año, así que nada se arrastra del anterior. Indique earlier, con 0 si las ventas empiezan ahora.
  ? Give tonnes of the substance, in bulk or inside equipment. A blend is split into its gases, and its HCFCs, HFOs
    and hydrocarbons count nowhere.
  : Indique toneladas de la sustancia, a granel o dentro de equipos. Una mezcla se reparte entre sus gases, y sus
    HCFC, HFO e hidrocarburos no se cuentan en ninguna parte.
  All applications together: Aplicaciones sin distinguir
  Domestic refrigeration: Refrigeración doméstica
  Stand-alone commercial units: Equipos comerciales autónomos
  Medium and large commercial refrigeration: Refrigeración comercial mediana y grande
  Transport refrigeration: Transporte refrigerado
  Industrial refrigeration: Refrigeración industrial
  Chillers: Enfriadores
  Residential and commercial air conditioning: Aire acondicionado residencial y comercial
  Mobile air conditioning: Aire acondicionado móvil
  Substance: Sustancia
  C3F8: C3F8
  R-401A: R-401A
  R-402A: R-402A
  R-403B: R-403B
  R-404A: R-404A
  R-407A: R-407A
  R-407B: R-407B
  R-407C: R-407C
  R-407F: R-407F
  R-408A: R-408A
  R-410A: R-410A
  R-410B: R-410B
  R-413A: R-413A
  R-417A: R-417A
  R-422A: R-422A
  R-422D: R-422D
  R-427A: R-427A
  R-437A: R-437A
  R-438A: R-438A
  R-448A: R-448A
  R-449A: R-449A
  R-450A: R-450A
  R-452A: R-452A
  R-452B: R-452B
  R-454B: R-454B
  R-454C: R-454C
  R-507A: R-507A
  R-508A: R-508A
  R-508B: R-508B
  R-513A: R-513A
  Share of this gas: Proporción de este gas
  New gas: Gas nuevo
  Bank at the start of the year: Banco al inicio del año
  Share of the bank lost in a year: Proporción del banco perdida en un año
  Leaked: Fugado
  Used to refill equipment: Usado para recargar equipos
  Charged into new equipment: Cargado en equipos nuevos
  Lifetime of the equipment: Vida útil de los equipos
  Charged one lifetime ago: Cargado una vida útil antes
  In retired equipment: En los equipos retirados
  Share recovered at retirement: Proporción recuperada al retirarse
  ? As a guide, Table 7.9 goes up to 50 for mobile air conditioning, 80 for other air conditioning, 90 for industry,
    95 for chillers and 70 for the rest.
  : Como orientación, el cuadro 7.9 llega a 50 en el aire acondicionado móvil, 80 en el resto del aire
    acondicionado, 90 en la industria, 95 en los enfriadores y 70 en lo demás.
  Bank at the end of the year: Banco al final del año
  More is exported than was produced and imported. The new gas of a year cannot be negative.:
    Se exporta más de lo que se produjo e importó. El gas nuevo de un año no puede ser negativo.
  Fuel and feedstock for ammonia (2006): Combustible y materia prima del amoníaco (2006)
  Carbon content of the fuel for ammonia (2006): Contenido de carbono del combustible del amoníaco (2006)
  Emission factors for chemicals (2006): Factores de emisión de los productos químicos (2006)
  N2O destroyed by abatement at adipic acid plants (2006):
    N2O destruido por los sistemas de reducción de las plantas de ácido adípico (2006)
  Running time of abatement at adipic acid plants (2006):
    Tiempo de funcionamiento de los sistemas de reducción de las plantas de ácido adípico (2006)
  Regional adjustment of the CO2 from ethylene (2006): Ajuste regional del CO2 del etileno (2006)
  Emission factors for metals and coke (2006): Factores de emisión de los metales y el coque (2006)
  Clinker in cement (2006): Clínker en el cemento (2006)
  CO2 emission factor for clinker (2006): Factor de emisión de CO2 del clínker (2006)
  CO2 emission factors for lime, glass and carbonates (2006):
    Factores de emisión de CO2 de la cal, el vidrio y los carbonatos (2006)
  Share of cullet in glass (2006): Proporción de calcín en el vidrio (2006)
  Share of lubricants and waxes oxidised in use (2006): Proporción de lubricantes y ceras oxidada durante el uso (2006)
  Share of a product used in the year of sale (2006): Proporción de un producto usada en el año de la venta (2006)
  Share of the N2O in products that is emitted (2006): Proporción emitida del N2O de los productos (2006)
  SF6 lost in making electrical equipment (2006): SF6 perdido en la fabricación de equipos eléctricos (2006)
  SF6 lost each year from electrical equipment in service (2006):
    SF6 perdido cada año por los equipos eléctricos en servicio (2006)
  SF6 left in retired electrical equipment (2006): SF6 restante en los equipos eléctricos retirados (2006)
  Yearly leakage from refrigeration equipment (2006): Fugas anuales de los equipos de refrigeración (2006)
  Lifetime of refrigeration equipment (2006): Vida útil de los equipos de refrigeración (2006)
  Composition of refrigerants: Composición de los refrigerantes
  The uncertainty is the middle of the printed 2 to 7%.: La incertidumbre es el punto medio del 2 al 7 % impreso.
  The uncertainty is the middle of the printed 3 to 8%.: La incertidumbre es el punto medio del 3 al 8 % impreso.
  The uncertainty is for this factor and the default cullet ratio together.: La incertidumbre vale para este factor
    y la proporción de calcín por defecto juntos.
  The low ends are for developed countries, and the high ends for developing ones (page 7.51).: Los extremos bajos
    son para los países desarrollados, y los altos para los países en desarrollo (página 7.51).
  ? Give as pig iron only what is not made into steel. The factors for steel include the iron, but that of the electric
    arc furnace is for scrap alone.
  : Indique como arrabio solo el que no se convierte en acero. Los factores del acero incluyen el hierro, pero el
    del horno de arco eléctrico vale solo para chatarra.
  The uncertainty of the fuel requirement stands for the whole factor.: La incertidumbre del consumo de combustible
    vale para todo el factor.
  Tier 1 takes the highest factor where the type of plant is unknown.: El nivel 1 toma el factor más alto cuando
    se desconoce el tipo de planta.
  0.097 for pure trona, times the purity of 0.90 that is taken where it is unknown.: 0,097 para la trona pura, por
    la pureza de 0,90 que se toma cuando se desconoce.
  N2O destroyed in making glyoxal and glyoxylic acid (2006): N2O destruido en la producción de glioxal y ácido glioxílico
    (2006)
  HFCs and PFCs from refrigeration and air conditioning (tier 1, 2006): HFC y PFC de la refrigeración y el aire
    acondicionado (nivel 1, 2006)
  ? 'Give every year from the introduction of the substance, with 0 where there was no trade: equipment goes on
    leaking. Gas leaks from the year in which it arrives.'
  : 'Indique cada año desde la introducción de la sustancia, con 0 si no hubo comercio: los equipos siguen teniendo
    fugas. El gas se fuga desde el año en que llega.'
  Bank of the year before: Banco del año anterior
  ? Tonnes of one gas, before that year's leaks come off. For a blend, give each gas a line. A bank typed here retires
    only as far as its charges are typed under due.
  : Toneladas de un solo gas, antes de restar las fugas de ese año. Para una mezcla, dé una línea a cada gas. Un
    banco escrito aquí solo se retira si sus cargas se escriben en due.
  Give economy for the default of a developed or a developing country.: Indique economy para el valor por defecto
    de un país desarrollado o en desarrollo.
  It is rounded to whole years.: Se redondea a años enteros.
  Charged three years ago: Cargado hace tres años
  Charged before that: Cargado antes de eso
  Charges that are kept full: Cargas que se mantienen llenas
  Bank in the year: Banco del año
  This is the first year, so the bank of earlier years is left out. Give opening, as 0 if the gas is new now.: Es
    el primer año, así que se omite el banco de los años anteriores. Indique opening, con 0 si el gas es nuevo.
  Float glass: Vidrio flotado
  Flint glass containers: Envases de vidrio incoloro
  Amber and green glass containers: Envases de vidrio ámbar y verde
  E-glass fibre: Fibra de vidrio E
  Glass fibre for insulation: Fibra de vidrio para aislamiento
  Glass for TV panels: Vidrio para pantallas de televisor
  Glass for TV funnels: Vidrio para conos de televisor
  Glass tableware: Vajilla de vidrio
  Laboratory and pharmaceutical glass: Vidrio de laboratorio y farmacéutico
  Glass for lighting: Vidrio para iluminación
  ? For carbonates only. If the mass is that of rock, 0.95 is usual, and for clay 0.10. The purity of rock is uncertain
    by 1 to 5%.
  : Solo para carbonatos. Si la masa es la de la roca, lo habitual es 0,95, y 0,10 para la arcilla. La pureza de
    la roca tiene una incertidumbre del 1 al 5 %.
  This row stands for all types of glass. With some of them beside it, they may count twice.: Esta fila vale para
    todos los tipos de vidrio. Con algunos de ellos al lado, pueden contarse dos veces.
  For practice in 1999. It includes installation and disposal.: Para la práctica de 1999. Incluye la instalación
    y la eliminación.
  Included in the factor for use.: Incluido en el factor de uso.
  SF6 lost in installing electrical equipment (2006): SF6 perdido al instalar equipos eléctricos (2006)
  Included in the factor for making.: Incluido en el factor de fabricación.
  For closed switchgear, the other defaults include it. There is no default for other equipment.: Para los equipos
    de presión cerrada, los demás valores por defecto la incluyen. Los otros equipos no tienen valor por defecto.
  Another default of this line already includes this loss, which would count twice.: Otro valor por defecto de esta
    línea ya incluye esta pérdida, que se contaría dos veces.
  Fuel or process unknown: Combustible o proceso desconocido
  Worked out from 1 kg/TJ and 12.5 GJ of natural gas for each tonne.: Calculado a partir de 1 kg/TJ y 12,5 GJ de
    gas natural por tonelada.
  Glyoxal: Glioxal
  Glyoxylic acid: Ácido glioxílico
  Ethylene oxide, air process, 75% selectivity: Óxido de etileno, proceso con aire, selectividad del 75 %
  Ethylene oxide, air process, 80% selectivity: Óxido de etileno, proceso con aire, selectividad del 80 %
  Ethylene oxide, oxygen process, 80% selectivity: Óxido de etileno, proceso con oxígeno, selectividad del 80 %
  Ethylene oxide, oxygen process, 85% selectivity: Óxido de etileno, proceso con oxígeno, selectividad del 85 %
  The default is for trona that is 90% pure. Where you know the purity, give 97 kg/t times that.: El valor por defecto
    es para trona con una pureza del 90 %. Si conoce la pureza, indique 97 kg/t multiplicado por ella.
