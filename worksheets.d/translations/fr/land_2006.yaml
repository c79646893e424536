# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CO2 from biomass and dead organic matter on converted land (tier 1, 2006): CO2 de la biomasse et de la matière
    organique morte des terres converties (niveau 1, 2006)
  ? 'Give the area that changes use in each year, as in table 4.1 of the common reporting tables. Tables 4.A to
    4.F print another figure: all the land in transition, in kha.'
  : 'Indiquez la superficie qui change d''affectation chaque année, comme dans le tableau 4.1 des tableaux communs
    de notification. Les tableaux 4.A à 4.F donnent un autre chiffre : toutes les terres en transition, en kha.'
  Start twenty years before the inventory does, and give every year, with 0 where nothing changes.: Commencez vingt
    ans avant l'inventaire et donnez chaque année, avec 0 là où rien ne change.
  What is cleared is lost in that year. The litter of new forest builds up over twenty, and its trees grow on 2006-forest.: Ce
    qui est défriché est perdu l'année même. La litière d'une nouvelle forêt se constitue en vingt ans, et ses arbres
    poussent sur 2006-forest.
  Stratum: Strate
  Stand: Peuplement
  Natural forest: Forêt naturelle
  Plantation: Plantation
  Annual crops: Cultures annuelles
  Perennial crops: Cultures pérennes
  Area converted in the year: Superficie convertie dans l'année
  Area in transition: Superficie en transition
  New forest in transition: Nouvelle forêt en transition
  Biomass above ground: Biomasse aérienne
  Biomass of grassland: Biomasse des prairies
  Carbon fraction: Fraction de carbone
  Carbon in biomass before: Carbone de la biomasse avant
  Carbon in biomass a year on: Carbone de la biomasse un an après
  Change in biomass: Variation de la biomasse
  Dead organic matter before: Matière organique morte avant
  Dead organic matter after: Matière organique morte après
  Change that this year's area brings in all: Variation totale due à la superficie de l'année
  Change in dead organic matter: Variation de la matière organique morte
  Change in carbon stock: Variation du stock de carbone
  Net CO2 emissions: Émissions nettes de CO2
  Land that keeps its use is not converted.: Une terre qui garde son affectation n'est pas convertie.
  'There are fewer than twenty years here. Land that changed earlier still counts: add those years.': 'Il y a ici
    moins de vingt années. Les terres qui ont changé plus tôt comptent encore : ajoutez ces années.'
  Gases other than CO2 from fires on managed land (tier 1, 2006): Gaz autres que le CO2 émis par les feux sur les
    terres gérées (niveau 1, 2006)
  'The CO2 of a fire is not counted here: it is in the area disturbed on 2006-forest, or on 2006-conversion.': 'Le
    CO2 d''un feu n''est pas compté ici : il est dans la superficie perturbée de 2006-forest, ou sur 2006-conversion.'
  The burning of savanna and of crop residues is reported under agriculture, on 2006-burning.: Le brûlage des savanes
    et des résidus de culture est déclaré sous l'agriculture, sur 2006-burning.
  Tropical forest: Forêt tropicale
  Forest outside the tropics: Forêt extratropicale
  Savanna and grassland: Savane et prairie
  Fuel available: Combustible disponible
  Fraction that burns: Fraction qui brûle
  Give 1 where the figure for fuel is what was burnt.: Indiquez 1 si le chiffre du combustible est ce qui a brûlé.
  A savanna fire counts under agriculture or under land use, and not under both.: Un feu de savane compte sous l'agriculture
    ou sous l'utilisation des terres, pas sous les deux.
  CO2 from living biomass in forests, by gains and losses (tier 1, 2006): CO2 de la biomasse vivante des forêts,
    par gains et pertes (niveau 1, 2006)
  Count managed forest only. A gain of carbon is a removal, and so negative CO2.: Ne comptez que la forêt gérée.
    Un gain de carbone est une absorption, donc du CO2 négatif.
  Wood that is cut in clearing land belongs on 2006-conversion, and not also in the harvest here.: Le bois coupé
    lors d'un défrichement va sur 2006-conversion, et pas aussi dans la récolte ici.
  Two lines that differ only in zone, stand or trees each need a stratum, with a name of your own.: Deux lignes
    qui ne diffèrent que par la zone, le peuplement ou les arbres ont chacune besoin d'une strate, au nom de votre
    choix.
  Woody crops that stay cropland, and trees in towns, are not covered.: Les cultures ligneuses qui restent des terres
    cultivées et les arbres urbains ne sont pas couverts.
  Area: Superficie
  Growth above ground: Accroissement aérien
  The default goes by zone, trees and biomass.: La valeur par défaut dépend de la zone, des arbres et de la biomasse.
  Carbon gained: Carbone gagné
  Wood harvested: Bois récolté
  Fuelwood, whole trees: Bois de feu, arbres entiers
  Growing stock: Volume sur pied
  It picks the default of bcef.: Il détermine la valeur par défaut de bcef.
  Biomass for each m3 removed: Biomasse par m3 prélevé
  Fuelwood, parts of trees: Bois de feu, parties d'arbres
  Density of the wood: Densité du bois
  Area disturbed: Superficie perturbée
  Fraction of its biomass lost: Fraction de sa biomasse perdue
  Carbon lost: Carbone perdu
  More forest is disturbed than there is. Check the units.: La superficie perturbée dépasse celle de la forêt. Vérifiez
    les unités.
  CO2 from mineral soils (tier 1, 2006): CO2 des sols minéraux (niveau 1, 2006)
  The carbon of mineral soils was left out.: Le carbone des sols minéraux a été omis.
  ? Give the area whose use or management changes in each year, from twenty years before the inventory starts. Leave
    out organic soils.
  : Indiquez la superficie dont l'affectation ou la gestion change chaque année, à partir de vingt ans avant le
    début de l'inventaire. Excluez les sols organiques.
  Cropland that is turned to grass is set_aside for its first twenty years.: Une terre cultivée mise en herbe est
    set_aside pendant ses vingt premières années.
  Soil: Sol
  High-activity clay: Argile très active
  Low-activity clay: Argile peu active
  Sandy soil: Sol sableux
  Spodic soil: Sol spodique
  Volcanic soil: Sol volcanique
  Wetland soil: Sol de zone humide
  Use before: Affectation avant
  Management before: Gestion avant
  Input before: Apports avant
  Use after: Affectation après
  Management after: Gestion après
  Input after: Apports après
  Area that changes in the year: Superficie qui change dans l'année
  Reference stock, top 30 cm: Stock de référence, 30 premiers cm
  Stock change factor before: Facteur de variation du stock avant
  Stock change factor after: Facteur de variation du stock après
  Change over twenty years: Variation sur vingt ans
  Tillage goes with cropland only.: Le travail du sol ne vaut que pour les terres cultivées.
  This management goes with grassland only.: Cette gestion ne vaut que pour les prairies.
  This input goes with cropland only.: Ces apports ne valent que pour les terres cultivées.
  This input goes with improved grassland only.: Ces apports ne valent que pour les prairies améliorées.
  CO2 from drained organic soils (tier 1, 2006): CO2 des sols organiques drainés (niveau 1, 2006)
  'Give all the drained land, every year: its loss does not end after twenty.': 'Indiquez toutes les terres drainées,
    chaque année : leur perte ne cesse pas après vingt ans.'
  Yearly loss of carbon: Perte annuelle de carbone
  CO2 from harvested wood products in use (tier 1, 2006): CO2 des produits ligneux récoltés en usage (niveau 1,
    2006)
  'Give every year. The Guidelines start from nothing in 1900: for a later start, give the opening stock.': 'Donnez
    chaque année. Les Lignes directrices partent de zéro en 1900 : pour un début plus tardif, indiquez le stock
    initial.'
  Sawnwood: Sciages
  Wood panels: Panneaux de bois
  Other solid wood: Autre bois massif
  Approach: Approche
  From the country's own harvest: Issus de la récolte du pays
  Consumed in the country: Consommés dans le pays
  Share made from domestic wood: Part issue du bois du pays
  Carbon that goes into use: Carbone mis en usage
  Counted by consumption (1 or 0): Compté selon la consommation (1 ou 0)
  Half-life: Demi-vie
  The 2019 Refinement has 35 years for sawnwood and 25 for panels.: La Révision de 2019 donne 35 ans pour les sciages
    et 25 pour les panneaux.
  Decay rate: Taux de décomposition
  Opening stock: Stock initial
  Stock from the year before: Stock de l'année précédente
  Stock at the start of the year: Stock en début d'année
  Stock at the end of the year: Stock en fin d'année
  Keep to one approach for all products.: Gardez une seule approche pour tous les produits.
  An opening stock belongs in the line's first year alone.: Un stock initial n'a sa place que dans la première année
    de la ligne.
  Products from before this year still decay, so the removal is overstated. Give the opening stock, or 0.: 'Les
    produits antérieurs à cette année se décomposent encore : l''absorption est donc surestimée. Indiquez le stock
    initial, ou 0.'
  Climate: Climat
  Boreal, dry: Boréal, sec
  Boreal, moist: Boréal, humide
  Cool temperate, dry: Tempéré froid, sec
  Cool temperate, moist: Tempéré froid, humide
  Warm temperate, dry: Tempéré chaud, sec
  Warm temperate, moist: Tempéré chaud, humide
  Tropical, dry: Tropical, sec
  Tropical, moist: Tropical, humide
  Tropical, wet: Tropical, pluvieux
  Tropical, montane: Tropical, montagnard
  Carbon in the litter of mature forests (2006): Carbone de la litière des forêts matures (2006)
  The table has no montane row. Taking the tropical one is our choice.: Le tableau n'a pas de ligne pour la montagne.
    Prendre celle des tropiques est notre choix.
  Biomass of grassland, above and below ground (2006): Biomasse aérienne et souterraine des prairies (2006)
  Without woody plants.: Sans les plantes ligneuses.
  Emission factors for fires in forest and grassland (2006): Facteurs d'émission des feux de forêt et de prairie
    (2006)
  Biomass above ground in forests (2006): Biomasse aérienne des forêts (2006)
  Yearly growth of biomass above ground in forests (2006): Accroissement annuel de la biomasse aérienne des forêts
    (2006)
  Carbon fraction of dry matter (2006): Fraction de carbone de la matière sèche (2006)
  Biomass conversion and expansion factors for wood removals (2006): Facteurs de conversion et d'expansion de la
    biomasse pour les prélèvements de bois (2006)
  Ecological zone: Zone écologique
  Tropical rainforest: Forêt tropicale ombrophile
  Tropical moist deciduous forest: Forêt tropicale humide décidue
  Tropical dry forest: Forêt tropicale sèche
  Tropical shrubland: Formation arbustive tropicale
  Tropical mountain systems: Systèmes montagneux tropicaux
  Subtropical humid forest: Forêt subtropicale humide
  Subtropical dry forest: Forêt subtropicale sèche
  Subtropical steppe: Steppe subtropicale
  Subtropical mountain systems: Systèmes montagneux subtropicaux
  Temperate oceanic forest: Forêt tempérée océanique
  Temperate continental forest: Forêt tempérée continentale
  Temperate mountain systems: Systèmes montagneux tempérés
  Boreal coniferous forest: Forêt boréale de conifères
  Boreal tundra woodland: Toundra boréale boisée
  Boreal mountain systems: Systèmes montagneux boréaux
  Land: Terres
  Earlier use: Affectation antérieure
  Reference stocks of carbon in mineral soils, top 30 cm (2006): Stocks de référence de carbone des sols minéraux,
    30 premiers cm (2006)
  Stock change factors for land use (2006): Facteurs de variation du stock selon l'affectation des terres (2006)
  Stock change factors for management (2006): Facteurs de variation du stock selon la gestion (2006)
  Stock change factors for the input of organic matter (2006): Facteurs de variation du stock selon les apports
    de matière organique (2006)
  Yearly loss of carbon from drained organic soils (2006): Perte annuelle de carbone des sols organiques drainés
    (2006)
  Medium input: Apports moyens
  Low input: Apports faibles
  High input without manure: Apports élevés sans fumier
  High input with manure: Apports élevés avec fumier
  High input on improved grassland: Apports élevés sur prairie améliorée
  Full tillage, or not degraded: Labour complet, ou non dégradée
  Reduced tillage: Travail du sol réduit
  No tillage: Sans travail du sol
  Moderately degraded grassland: Prairie modérément dégradée
  Severely degraded grassland: Prairie fortement dégradée
  Improved grassland: Prairie améliorée
  Forest, or unmanaged land: Forêt, ou terre non gérée
  Long-term cultivated: Cultivée de longue date
  Paddy rice: Rizière
  Set aside: Mise en jachère
  Shifting cultivation, short fallow: Culture itinérante, jachère courte
  Shifting cultivation, mature fallow: Culture itinérante, jachère mature
  Trees: Arbres
  Conifers: Conifères
  Pine: Pin
  Larch: Mélèze
  Fir and spruce: Sapin et épicéa
  Other conifers: Autres conifères
  Broadleaves: Feuillus
  Oak: Chêne
  Eucalyptus: Eucalyptus
  Other broadleaves: Autres feuillus
  Half-lives of wood products in use (2006): Demi-vies des produits ligneux en usage (2006)
  This use after the change does not fit the land. Are before and after the wrong way round?: Cette affectation
    après le changement ne correspond pas à ces terres. Avant et après sont-ils inversés ?
  This share is a fraction, such as 0.9. It looks like a percentage.: Cette part est une fraction, comme 0,9. Ceci
    ressemble à un pourcentage.
  Peatland: Tourbière
  Tundra: Toundra
  Tropical wetland: Zone humide tropicale
  'Harvest and fuelwood are volumes over bark. Those of FAO are under bark: choose under_bark, which multiplies them by 1.15.': 'La
    récolte et le bois de feu sont des volumes sur écorce. Ceux de la FAO sont sous écorce : choisissez under_bark,
    qui les multiplie par 1,15.'
  Volumes measured: Volumes mesurés
  Over bark: Sur écorce
  Under bark: Sous écorce
  Species of the fuelwood: Essence du bois de feu
  Temperate species: Essences tempérées
  Tropical species: Essences tropicales
  ? In the wetter tropics the default is that of young stands. For natural forest above twenty years, Table 4.9
    has a quarter to six tenths of it.
  : Sous les tropiques humides, la valeur par défaut est celle des jeunes peuplements. Pour une forêt naturelle
    de plus de vingt ans, le tableau 4.9 en a un quart à six dixièmes.
  It is also the biomass of the area disturbed. If you give a small figure for that, give root_ratio too.: C'est
    aussi la biomasse de la surface perturbée. Si vous indiquez un petit chiffre pour celle-ci, indiquez aussi root_ratio.
  Factor for bark: Facteur d'écorce
  The factor for removals, and not the one for the standing stock. It applies to a volume over bark.: Le facteur
    des prélèvements, et non celui du bois sur pied. Il s'applique à un volume sur écorce.
  For forest that is cleared.: Pour la forêt défrichée.
  The print leaves open the edges at 20 and 125, and the boreal one at 75. We give them to the lower band.: Le texte
    imprimé ne tranche pas aux limites de 20 et 125, ni à la limite boréale de 75. Nous les donnons à la classe
    inférieure.
  The table names climates, and not zones. Fitting its classes to these zones and trees is our choice.: Le tableau
    nomme des climats, et non des zones. Adapter ses classes à ces zones et à ces arbres est notre choix.
  Volume over bark for each m3 under bark (2006): Volume sur écorce par m3 sous écorce (2006)
  Basic density of wood (2006): Densité de base du bois (2006)
  This mean is printed for wood products. Using it for fuelwood is our choice.: Cette moyenne est imprimée pour
    les produits ligneux. L'utiliser pour le bois de feu est notre choix.
  ? The change is spread over twenty years, of which the first is the year of the change. Each parcel keeps the
    factors of its own year. If it changes again within twenty years, both changes run on.
  : Le changement est réparti sur vingt ans, dont le premier est l'année du changement. Chaque parcelle garde les
    facteurs de son année. Si elle change de nouveau dans les vingt ans, les deux changements continuent.
  ? Cropland that is turned to grass is set_aside for its first twenty years. Then give it a second change, from
    set_aside to grassland.
  : Une terre cultivée mise en herbe est set_aside pendant ses vingt premières années. Donnez-lui ensuite un second
    changement, de set_aside à grassland.
  Wetlands have no default.: Les zones humides n'ont pas de valeur par défaut.
  Wetlands have no default. Settlements are paved, turf or wooded, and their gardens are cultivated with no_till.: Les
    zones humides n'ont pas de valeur par défaut. Les établissements sont paved, turf ou wooded, et leurs jardins
    sont cultivated avec no_till.
  Paddy rice takes no factor for tillage or input, so these are not used.: 'La rizière ne prend aucun facteur de
    travail du sol ni d''apport : ils ne sont donc pas utilisés.'
  Or give wood_region, and the opening stock is estimated from the first year. Equation 12.6 does so from 1961.: Ou
    indiquez wood_region, et le stock d'ouverture est estimé à partir de la première année. L'équation 12.6 le fait
    à partir de 1961.
  Wood products in landfills are left out.: Les produits ligneux en décharge sont omis.
  Species: Essences
  Region for the years before the data: Région pour les années antérieures aux données
  World: Monde
  Former USSR: Ex-URSS
  ? The harvest of industrial roundwood, without fuelwood, over that harvest plus the net imports of roundwood,
    chips and residues.
  : La récolte de bois rond industriel, sans bois de feu, divisée par cette récolte plus les importations nettes
    de bois rond, de plaquettes et de résidus.
  Growth of the inflow before the data: Croissance de l'apport avant les données
  Leave out fibre that is not wood. For the country's own harvest, add the exports of pulp and recovered paper.: Omettez
    les fibres qui ne sont pas du bois. Pour la récolte du pays, ajoutez les exportations de pâte et de papier récupéré.
  The opening stock is estimated with the growth of 1900 to 1961. Add the years since 1961, if you can.: Le stock
    d'ouverture est estimé avec la croissance de 1900 à 1961. Ajoutez les années depuis 1961, si vous le pouvez.
  Paved: Sol revêtu
  Turf grass: Gazon
  Wooded land in settlements: Terrain boisé des établissements
  Carbon in wood products (2006): Carbone des produits ligneux (2006)
  The uncertainty joins the 25% of the density and the 10% of the carbon fraction (Table 12.6).: L'incertitude combine
    les 25 % de la densité et les 10 % de la fraction de carbone (tableau 12.6).
  For air-dry tonnes.: Pour des tonnes séchées à l'air.
  Yearly growth in the use of wood, 1900 to 1961 (2006): Croissance annuelle de l'utilisation du bois, 1900 à 1961
    (2006)
  Shrubland takes the emission factors of savanna, which is our choice. Peat, tundra and wetland have none.: Les
    formations arbustives prennent les facteurs d'émission de la savane, ce qui est notre choix. La tourbe, la toundra
    et les zones humides n'en ont pas.
  Give the fuel, or a vegetation that Table 2.4 has, such as primary_tropical or boreal.: Indiquez le combustible,
    ou une végétation du tableau 2.4, comme primary_tropical ou boreal.
  Wetlands and other land have no default.: Les zones humides et les autres terres n'ont pas de valeur par défaut.
  Drained settlements take the factors of cropland (page 8.16).: Les établissements drainés prennent les facteurs
    des terres cultivées (page 8.16).
  Share of its carbon that a sealed soil keeps (2006): Part de son carbone que garde un sol imperméabilisé (2006)
  Cleared forest loses its roots too, as on pages 6.29 and 9.5. Table 5.8 alone leaves them out.: La forêt défrichée
    perd aussi ses racines, comme aux pages 6.29 et 9.5. Seul le tableau 5.8 les omet.
  What is cleared for new forest counts here, although page 4.32 allows tier 1 to leave it out.: Ce qui est défriché
    pour une nouvelle forêt compte ici, bien que la page 4.32 permette de l'omettre au niveau 1.
  Cleared forest has the 0.5 of Tables 5.8 and 8.4, and not the 0.47 of standing forest.: La forêt défrichée a le
    0,5 des tableaux 5.8 et 8.4, et non le 0,47 de la forêt sur pied.
  Carbon fraction of new grass: Fraction de carbone de la nouvelle herbe
  It has a default where the origin is forest, grassland or cropland.: Il a une valeur par défaut si l'origine est
    une forêt, une prairie ou une terre cultivée.
  Growth of new forest, with roots: Croissance de la nouvelle forêt, racines comprises
  It only shows whether the kind of new forest changes over the years.: Elle montre seulement si le type de nouvelle
    forêt change au fil des ans.
  'The default is litter alone: add dead wood where it is known.': 'La valeur par défaut est la litière seule :
    ajoutez le bois mort s''il est connu.'
  ? The zone, stand or trees of this line change over the years, and 2006-forest grows all its new forest as this
    year's. Give each kind of forest a stratum of its own.
  : La zone, le peuplement ou les arbres de cette ligne changent au fil des ans, et 2006-forest fait croître toute
    sa nouvelle forêt comme celle de cette année. Donnez sa propre strate à chaque type de forêt.
  The ranges are full ranges or 90% intervals. We read them as 95% intervals.: Les fourchettes sont des étendues
    complètes ou des intervalles à 90 %. Nous les lisons comme des intervalles à 95 %.
  Carbon in crops that are cleared, and in new crops after one year (2006): Carbone des cultures défrichées, et
    des nouvelles cultures après un an (2006)
  Above ground, at harvest.: Partie aérienne, à la récolte.
  Carbon fraction of new grassland (2006): Fraction de carbone des nouvelles prairies (2006)
  Primary tropical forest: Forêt tropicale primaire
  Primary tropical forest, general: Forêt tropicale primaire, en général
  Primary tropical forest, open: Forêt tropicale primaire, ouverte
  Primary tropical forest, moist: Forêt tropicale primaire, humide
  Secondary tropical forest: Forêt tropicale secondaire
  Secondary tropical forest, 3 to 5 years: Forêt tropicale secondaire, 3 à 5 ans
  Secondary tropical forest, 6 to 10 years: Forêt tropicale secondaire, 6 à 10 ans
  Secondary tropical forest, 14 to 17 years: Forêt tropicale secondaire, 14 à 17 ans
  Tertiary tropical forest: Forêt tropicale tertiaire
  Boreal forest: Forêt boréale
  Boreal forest, wildfire: Forêt boréale, incendie
  Boreal forest, crown fire: Forêt boréale, feu de cimes
  Boreal forest, surface fire: Forêt boréale, feu de surface
  Boreal forest, slash after logging: Forêt boréale, rémanents d'exploitation
  Boreal forest, land clearing: Forêt boréale, défrichement
  Eucalypt forest: Forêt d'eucalyptus
  Eucalypt forest, wildfire: Forêt d'eucalyptus, incendie
  Eucalypt forest, prescribed fire: Forêt d'eucalyptus, brûlage dirigé
  Eucalypt forest, slash after logging: Forêt d'eucalyptus, rémanents d'exploitation
  Eucalypt forest, land clearing: Forêt d'eucalyptus, défrichement
  Other temperate forest: Autre forêt tempérée
  Other temperate forest, wildfire: Autre forêt tempérée, incendie
  Other temperate forest, slash after logging: Autre forêt tempérée, rémanents d'exploitation
  Other temperate forest, land clearing: Autre forêt tempérée, défrichement
  Shrubland: Formations arbustives
  Shrubland, general: Formations arbustives, en général
  Shrubland, Calluna heath: Formations arbustives, lande à callune
  Shrubland, sagebrush: Formations arbustives, armoise
  Shrubland, fynbos: Formations arbustives, fynbos
