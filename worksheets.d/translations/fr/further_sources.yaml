# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CO2 from its transport, injection and storage (2006): CO2 de son transport, de son injection et de son stockage (2006)
  Leaks are measured. Only pipelines have a default, from their length.: Les fuites sont mesurées. Seules les canalisations
    ont une valeur par défaut, d'après leur longueur.
  This sheet gives no credit. Take the captured CO2 off at its source, such as captured on 2006-stationary.: Cette feuille
    ne donne aucun crédit. Déduisez le CO2 capté à sa source, par exemple sous captured dans 2006-stationary.
  Give what is captured, traded and injected once, on any line. These amounts only check the balance.: Indiquez une seule
    fois, sur une ligne quelconque, ce qui est capté, échangé et injecté. Ces quantités servent seulement à vérifier le
    bilan.
  CO2 leaked: Fuites de CO2
  Length of pipeline: Longueur des canalisations
  CO2 injected: CO2 injecté
  CO2 not accounted for: CO2 non comptabilisé
  Stage: Étape
  Pipelines: Canalisations
  Ships: Navires
  Injection: Injection
  Storage: Stockage
  Other stage: Autre étape
  Leakage of pipelines: Niveau de fuite des canalisations
  Medium: Moyen
  The soils of peat extraction go on 2006-peat, and those of flooded land on 2019-flooded.: Les sols d'extraction de tourbe
    vont dans 2006-peat, et ceux des terres inondées dans 2019-flooded.
  N2O from drained organic soils in forests (tier 1, 2006): N2O des sols organiques drainés en forêt (niveau 1, 2006)
  Give all the drained forest, every year. Its CO2 goes on 2006-organic-soil.: Indiquez toute la forêt drainée, chaque
    année. Son CO2 va dans 2006-organic-soil.
  Kind of peat: Type de tourbe
  Boreal or temperate, poor in nutrients: Boréale ou tempérée, pauvre en nutriments
  Boreal or temperate, rich in nutrients: Boréale ou tempérée, riche en nutriments
  Fluorinated gases from electronics (tier 1, 2006): Gaz fluorés de l'électronique (niveau 1, 2006)
  Give the area of silicon or glass that the plants can process in a year. Each product then gives all its gases.: Indiquez
    la surface de silicium ou de verre que les usines peuvent traiter en un an. Chaque produit donne alors tous ses gaz.
  For heat transfer fluids, give the capacity of the semiconductor plants again.: Pour les fluides caloporteurs, indiquez
    de nouveau la capacité des usines de semi-conducteurs.
  Yearly capacity for substrate: Capacité annuelle en substrat
  Fraction of the capacity that is used: Fraction de la capacité qui est utilisée
  Fraction of plants that use these gases: Fraction des usines qui utilisent ces gaz
  Semiconductors: Semi-conducteurs
  Flat panel displays: Écrans plats
  Photovoltaic cells: Cellules photovoltaïques
  Heat transfer fluids: Fluides caloporteurs
  HFCs and PFCs from fire protection (tier 1, 2006): HFC et PFC de la protection contre l'incendie (niveau 1, 2006)
  'Give every year from the first use of the gas, with 0 where there was no trade: equipment goes on leaking.': 'Donnez
    chaque année depuis la première utilisation du gaz, avec 0 là où il n''y a pas eu d''échanges : les équipements continuent
    de fuir.'
  Every line names its gas, and gives the mass of that gas, in bulk or inside equipment.: Chaque ligne nomme son gaz et
    donne la masse de ce gaz, en vrac ou dans des équipements.
  Charge of the equipment that retires: Charge des équipements mis hors service
  Share destroyed at retirement: Part détruite à la mise hors service
  All equipment together: Tous les équipements ensemble
  Fixed flooding systems: Systèmes fixes d'extinction par noyage
  Portable extinguishers: Extincteurs portatifs
  HFCs from foams (tiers 1 and 2, 2006): HFC des mousses (niveaux 1 et 2, 2006)
  'Give every year from the first use of the gas, with 0 where none was used: foam goes on leaking.': 'Donnez chaque année
    depuis la première utilisation du gaz, avec 0 là où il n''a pas été utilisé : la mousse continue de fuir.'
  Every line names its gas, and gives the mass of that gas, not of the foam.: Chaque ligne nomme son gaz et donne la masse
    de ce gaz, non celle de la mousse.
  The yearly loss is a share of the original charge, and starts in the year of making.: La perte annuelle est une part
    de la charge initiale, et commence l'année de fabrication.
  What is left at the end of its life counts as emitted then. For foam that leaks on in a landfill, give a longer lifetime.: Ce
    qui reste en fin de vie compte comme émis à ce moment. Pour une mousse qui continue de fuir en décharge, indiquez
    une durée de vie plus longue.
  Gas blown into foam in the country: Gaz utilisé pour gonfler la mousse dans le pays
  Original charge of imported foam: Charge initiale de la mousse importée
  Original charge of exported foam: Charge initiale de la mousse exportée
  Original charge of new foam in use: Charge initiale de la nouvelle mousse en service
  Share lost in making: Part perdue à la fabrication
  Tables 7.6 and 7.7 do not have every gas for every kind of foam.: Les tableaux 7.6 et 7.7 n'ont pas tous les gaz pour
    chaque type de mousse.
  Lost in making: Perdu à la fabrication
  Share of the charge lost in a year: Part de la charge perdue en un an
  Lifetime of the foam: Durée de vie de la mousse
  Years in which the foam leaks: Années pendant lesquelles la mousse fuit
  Lost in use: Perdu en service
  Left in retired foam: Restant dans la mousse en fin de vie
  Recovered and destroyed: Récupéré et détruit
  Foam: Mousse
  Open-cell foam: Mousse à cellules ouvertes
  Closed-cell foam, all kinds together: Mousse à cellules fermées, tous types confondus
  Polyurethane: Polyuréthane
  Integral skin: Peau intégrée
  Continuous panel: Panneau continu
  Discontinuous panel: Panneau discontinu
  Foam in appliances: Mousse des appareils ménagers
  Injected foam: Mousse injectée
  One-component foam: Mousse monocomposant
  Continuous block: Bloc continu
  Discontinuous block for pipes: Bloc discontinu pour tuyaux
  Discontinuous block for panels: Bloc discontinu pour panneaux
  Continuous laminate or boardstock: Stratifié continu ou plaques
  Spray foam: Mousse projetée
  Pipe-in-pipe: Tuyau à double enveloppe
  Extruded polystyrene: Polystyrène extrudé
  Extruded polyethylene: Polyéthylène extrudé
  Phenolic discontinuous block: Bloc phénolique discontinu
  Phenolic laminate: Stratifié phénolique
  Indirect N2O from NOx and NH3 that come down again (tier 1, 2006): N2O indirect des retombées de NOx et de NH3 (niveau
    1, 2006)
  This is a memo item, outside the national total.: C'est un poste pour mémoire, hors du total national.
  In an inventory, a line with no NOx takes that of its sector from the summary. Agriculture takes only that of its fires.: Dans
    un inventaire, une ligne sans NOx prend ceux de son secteur dans le résumé. L'agriculture ne prend que ceux de ses
    feux.
  Leave out the NOx and NH3 of manure and soils. Their own sheets count them.: Omettez les NOx et le NH3 du fumier et
    des sols. Leurs propres feuilles les comptent.
  NOx emitted, as NO2: NOx émis, en NO2
  NH3 emitted: NH3 émis
  N2O from mineral soils and fertiliser outside agriculture (tier 1, 2006): N2O des sols minéraux et des engrais hors
    agriculture (niveau 1, 2006)
  The N2O of soils that lose carbon was left out.: Le N2O des sols qui perdent du carbone a été omis.
  In an inventory, the change in carbon fills itself from 2006-mineral-soil. A file with only a header is enough.: Dans
    un inventaire, la variation du carbone se remplit à partir de 2006-mineral-soil. Un fichier avec le seul en-tête suffit.
  A soil that loses carbon frees nitrogen. A gain earns nothing, so give losses and gains on separate lines.: 'Un sol
    qui perd du carbone libère de l''azote. Un gain ne rapporte rien : indiquez donc les pertes et les gains sur des lignes
    distinctes.'
  Cropland that stays cropland, and fertiliser on cropland and grassland, go on 2006-soils.: Les terres cultivées qui
    le restent, et les engrais sur les terres cultivées et les prairies, vont dans 2006-soils.
  A loss is negative.: Une perte est négative.
  Fraction of synthetic fertiliser volatilised: Fraction de l'engrais synthétique volatilisée
  Fraction of organic fertiliser volatilised: Fraction de l'engrais organique volatilisée
  The N2O of cropland that stays cropland goes on 2006-soils, and that of other land on 2006-land-n2o.: Le N2O des terres
    cultivées qui le restent va dans 2006-soils, et celui des autres terres dans 2006-land-n2o.
  The N2O of drained cropland and grassland goes on 2006-organic-soils.: Le N2O des terres cultivées et des prairies drainées
    va dans 2006-organic-soils.
  The N2O of drained forest goes on 2006-drained-forest. Peat extraction goes on 2006-peat.: Le N2O de la forêt drainée
    va dans 2006-drained-forest. L'extraction de tourbe va dans 2006-peat.
  SF6 from radar planes, accelerators and windows (tier 1, 2006): SF6 des avions radars, des accélérateurs et des fenêtres
    (niveau 1, 2006)
  For planes and accelerators, give their number. For windows, give the SF6 that is held, bought and retired.: Pour les
    avions et les accélérateurs, indiquez leur nombre. Pour les fenêtres, indiquez le SF6 contenu, acheté et mis hors
    service.
  Number of planes or accelerators: Nombre d'avions ou d'accélérateurs
  Fraction of them that use SF6: Fraction de ceux-ci qui utilise du SF6
  SF6 for each of them: SF6 pour chacun d'eux
  For a plane, this is what it loses in a year.: Pour un avion, c'est ce qu'il perd en un an.
  SF6 held: SF6 contenu
  SF6 bought to fill new windows: SF6 acheté pour remplir de nouvelles fenêtres
  Fraction lost in filling: Fraction perdue au remplissage
  SF6 left in what is retired: SF6 restant dans ce qui est mis hors service
  Fraction of that recovered: Fraction récupérée de ce reste
  Use of SF6: Utilisation du SF6
  Radar planes (AWACS): Avions radars (AWACS)
  Accelerators in universities and research: Accélérateurs des universités et de la recherche
  Industrial accelerators, 0.3 to 23 MV: Accélérateurs industriels, de 0,3 à 23 MV
  Industrial accelerators, below 0.3 MV: Accélérateurs industriels, moins de 0,3 MV
  Medical accelerators: Accélérateurs médicaux
  Sound-proof windows: Fenêtres insonorisées
  CO2 and N2O from peat extraction (tier 1, 2006): CO2 et N2O de l'extraction de tourbe (niveau 1, 2006)
  The area includes abandoned sites, while they stay drained.: La superficie comprend les sites abandonnés, tant qu'ils
    restent drainés.
  Give only the peat for horticulture, by mass or by volume. Peat that is burnt as fuel belongs to energy.: Indiquez seulement
    la tourbe horticole, en masse ou en volume. La tourbe brûlée comme combustible relève de l'énergie.
  Where the kind of peat is not known, take poor in a boreal climate and rich in a temperate one.: Si le type de tourbe
    est inconnu, prenez poor en climat boréal et rich en climat tempéré.
  The 2013 Wetlands Supplement has newer factors. They are not the defaults here.: Le Supplément de 2013 sur les zones
    humides a des facteurs plus récents. Ce ne sont pas les valeurs par défaut ici.
  Carbon lost on the site: Carbone perdu sur le site
  Air-dry peat extracted, by mass: Tourbe extraite, séchée à l'air, en masse
  Carbon in a tonne of peat: Carbone dans une tonne de tourbe
  Air-dry peat extracted, by volume: Tourbe extraite, séchée à l'air, en volume
  Carbon in a cubic metre of peat: Carbone dans un mètre cube de tourbe
  Carbon lost off the site: Carbone perdu hors du site
  N2O emission factor: Facteur d'émission de N2O
  Gas destroyed this year: Gaz détruit cette année
  For solvents and other uses. It comes off the emissions of the next year.: Pour les solvants et les autres utilisations.
    Il est déduit des émissions de l'année suivante.
  Gas destroyed last year: Gaz détruit l'année précédente
  Other uses that emit within two years: Autres utilisations qui émettent en deux ans au plus
  CO2 taken up by trees in towns (tier 2, 2006): CO2 absorbé par les arbres des villes (niveau 2, 2006)
  Give the area under the crowns, which is less than that of the town. Or count the trees of each species.: Indiquez la
    superficie sous les houppiers, qui est inférieure à celle de la ville. Ou comptez les arbres de chaque espèce.
  Tier 1 takes this change as nil, and needs no sheet.: Le niveau 1 considère cette variation comme nulle, et n'a pas
    besoin de feuille.
  Area under crowns: Superficie sous les houppiers
  Yearly growth of carbon: Accroissement annuel du carbone
  Number of trees: Nombre d'arbres
  Yearly growth of a tree: Accroissement annuel d'un arbre
  Share of the trees that are up to twenty years old: Part des arbres âgés de vingt ans au plus
  Older trees are taken to lose what they gain. Saying this as a share is our choice.: Les arbres plus âgés sont censés
    perdre ce qu'ils gagnent. L'exprimer par une part est notre choix.
  All trees, by crown cover: Tous les arbres, d'après le couvert
  Aspen: Tremble
  Soft maple: Érable tendre
  Mixed hardwood: Feuillus mélangés
  Hardwood maple: Érable dur
  Juniper: Genévrier
  Cedar and larch: Cèdre et mélèze
  Douglas fir: Douglas
  True fir and hemlock: Sapin et pruche
  Spruce: Épicéa
  CO2 from orchards and other woody crops (tier 1, 2006): CO2 des vergers et des autres cultures ligneuses (niveau 1,
    2006)
  'Give only the area that is still growing. Mature stands take up nothing: the table of growth gives their age.': 'Indiquez
    seulement la superficie encore en croissance. Les peuplements mûrs n''absorbent rien : la table d''accroissement donne
    leur âge.'
  Land in the year of its conversion goes on 2006-conversion.: Une terre va dans 2006-conversion l'année de sa conversion.
  Area still growing: Superficie encore en croissance
  The 2006 Guidelines have no default for boreal and montane climates.: Les Lignes directrices de 2006 n'ont pas de valeur
    par défaut pour les climats boréaux et montagnards.
  Area cleared in the year: Superficie arrachée dans l'année
  Carbon in what is cleared: Carbone de ce qui est arraché
  CH4 and CO2 from flooded land (tier 1, 2019): CH4 et CO2 des terres inondées (niveau 1, 2019)
  Give the area under water, every year. Land that was flooded twenty years ago or less is to_wetlands.: Indiquez la superficie
    sous l'eau, chaque année. Une terre inondée depuis vingt ans au plus est to_wetlands.
  Biomass that is cleared before the flooding goes on 2006-conversion.: La biomasse défrichée avant la mise en eau va
    dans 2006-conversion.
  Area under water: Superficie sous l'eau
  Adjustment for nutrients in the water: Ajustement pour les nutriments de l'eau
  Fraction added below the dam: Fraction ajoutée en aval du barrage
  Body of water: Plan d'eau
  Reservoirs: Réservoirs
  Freshwater and brackish ponds: Étangs d'eau douce et saumâtre
  Saline ponds: Étangs salés
  Canals and ditches: Canaux et fossés
  CO2 from orchards and other woody crops (tier 1, 2019): CO2 des vergers et des autres cultures ligneuses (niveau 1,
    2019)
  The defaults of 2019 go by the crop, and not by the climate.: Les valeurs par défaut de 2019 dépendent de la culture,
    et non du climat.
  Olive: Olivier
  Orchard: Verger
  Vine: Vigne
  Short-rotation coppice: Taillis à courte rotation
  Oil palm: Palmier à huile
  Rubber trees: Hévéas
  Tea: Thé
  Yearly leaks from CO2 pipelines (2006): Fuites annuelles des canalisations de CO2 (2006)
  Yearly growth of trees in towns, by crown cover (2006): Accroissement annuel des arbres des villes, d'après le couvert
    (2006)
  Yearly N2O emission factors for drained forest soils, EF2 (2006): Facteurs d'émission annuels de N2O des sols forestiers
    drainés, EF2 (2006)
  Emission factors for electronics (2006): Facteurs d'émission de l'électronique (2006)
  Share of electronics plants that use fluorinated gases (2006): Part des usines d'électronique qui utilisent des gaz
    fluorés (2006)
  Share of the capacity of electronics plants that is used (2006): Part utilisée de la capacité des usines d'électronique
    (2006)
  Lifetime of fire protection equipment (2006): Durée de vie des équipements de protection contre l'incendie (2006)
  Share of the bank that fire protection releases in a year (2006): Part de la banque que la protection contre l'incendie
    rejette en un an (2006)
  Yearly loss of carbon from newly flooded land (2019): Perte annuelle de carbone des terres récemment inondées (2019)
  Yearly CH4 emission factors for flooded land (2019): Facteurs d'émission annuels de CH4 des terres inondées (2019)
  CH4 released below a dam, as a fraction of that from the reservoir (2019): CH4 rejeté en aval d'un barrage, en fraction
    de celui du réservoir (2019)
  Blowing agent lost each year from foam in use (2006): Agent gonflant perdu chaque année par la mousse en service (2006)
  Blowing agent lost in making foam (2006): Agent gonflant perdu à la fabrication de la mousse (2006)
  Lifetimes of foams (2006): Durées de vie des mousses (2006)
  Ratio of carbon to nitrogen in the soil of land that changes (2006): Rapport carbone/azote du sol des terres qui changent
    (2006)
  Fraction of organic fertiliser that volatilises, outside agriculture (2006): Fraction de l'engrais organique qui se
    volatilise, hors agriculture (2006)
  Fraction of synthetic fertiliser that volatilises, outside agriculture (2006): Fraction de l'engrais synthétique qui
    se volatilise, hors agriculture (2006)
  SF6 for each plane or accelerator (2006): SF6 par avion ou par accélérateur (2006)
  SF6 lost in filling windows (2006): SF6 perdu au remplissage des fenêtres (2006)
  SF6 lost each year from accelerators and windows (2006): SF6 perdu chaque année par les accélérateurs et les fenêtres
    (2006)
  Share of accelerators that use SF6 (2006): Part des accélérateurs qui utilisent du SF6 (2006)
  Carbon in air-dry peat, by mass (2006): Carbone de la tourbe séchée à l'air, en masse (2006)
  Yearly N2O emission factors for peat extraction (2006): Facteurs d'émission annuels de N2O de l'extraction de tourbe
    (2006)
  Yearly loss of carbon from land drained for peat extraction (2006): Perte annuelle de carbone des terres drainées pour
    extraire la tourbe (2006)
  Carbon in air-dry peat, by volume (2006): Carbone de la tourbe séchée à l'air, en volume (2006)
  Yearly growth of a tree in a town (2006): Accroissement annuel d'un arbre en ville (2006)
  Yearly growth of woody crops (2006): Accroissement annuel des cultures ligneuses (2006)
  Yearly growth of woody crops (2019): Accroissement annuel des cultures ligneuses (2019)
  Carbon in woody crops at harvest (2006): Carbone des cultures ligneuses à la récolte (2006)
  Carbon in woody crops at harvest (2019): Carbone des cultures ligneuses à la récolte (2019)
  Raccoons: Ratons laveurs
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
