# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CH4 and N2O from composting and anaerobic digestion (tier 1, 2006): CH4 et N2O du compostage et de la digestion
    anaérobie (niveau 1, 2006)
  ? Table 5.B of the reporting tables heads its amounts as dry matter, yet countries often enter wet weight there.
    Say which yours is.
  : Le tableau de notification 5.B annonce des quantités en matière sèche, mais les pays y portent souvent le poids
    humide. Précisez le vôtre.
  Gas that is burnt for energy is a fuel on 2006-stationary.: Le gaz brûlé pour produire de l'énergie est un combustible
    sur 2006-stationary.
  Treatment: Traitement
  Anaerobic digestion: Digestion anaérobie
  Weighed: Pesée
  Wet: Humide
  Dry: Sec
  Waste treated: Déchets traités
  A positive figure. The reporting tables print it as negative.: Un chiffre positif. Les tableaux de notification
    l'affichent en négatif.
  More methane is recovered than the treatment gives off.: On récupère plus de méthane que le traitement n'en dégage.
  CO2, CH4 and N2O from incineration and open burning of waste (tier 1, 2006): CO2, CH4 et N2O de l'incinération
    et du brûlage à l'air libre des déchets (niveau 1, 2006)
  Only fossil CO2 counts, but the CH4 and N2O of all waste do.: Seul le CO2 fossile compte, mais le CH4 et le N2O
    de tous les déchets comptent.
  A plant that recovers energy belongs on 2006-stationary.: Une installation qui récupère l'énergie va sur 2006-stationary.
  For open burning, give the waste burnt, or the population and the share of it that burns its waste.: Pour le brûlage
    à l'air libre, indiquez les déchets brûlés, ou la population et la part de celle-ci qui brûle ses déchets.
  Practice: Pratique
  Incineration: Incinération
  Continuous, stoker: Continue, à grille
  Continuous, fluidised bed: Continue, à lit fluidisé
  Semi-continuous, stoker: Semi-continue, à grille
  Semi-continuous, fluidised bed: Semi-continue, à lit fluidisé
  Batch, stoker: Discontinue, à grille
  Batch, fluidised bed: Discontinue, à lit fluidisé
  Open burning: Brûlage à l'air libre
  Food waste: Déchets alimentaires
  Garden and park waste: Déchets de jardins et de parcs
  Paper and cardboard: Papier et carton
  Wood: Bois
  Textiles: Textiles
  Nappies: Couches
  Rubber and leather: Caoutchouc et cuir
  Plastics: Plastiques
  Metal: Métal
  Glass: Verre
  Other inert waste: Autres déchets inertes
  Clinical waste: Déchets médicaux
  Other sludge: Autres boues
  Fossil liquid waste: Déchets liquides fossiles
  Wet waste burnt: Déchets humides brûlés
  Fraction that burns its waste: Fraction qui brûle ses déchets
  Waste generated in a year: Déchets produits par an
  Fraction of it that burns: Fraction de ceux-ci qui brûle
  Fraction that is this waste: Fraction que représente ce déchet
  Dry matter fraction: Fraction de matière sèche
  Carbon in the dry matter: Carbone de la matière sèche
  Fossil fraction of the carbon: Fraction fossile du carbone
  Fraction of the carbon that burns: Fraction du carbone qui brûle
  The carbon of liquid waste is given for its wet mass.: Le carbone des déchets liquides est donné pour leur masse
    humide.
  Waste that is burnt for energy counts under fuel combustion alone. Make sure that it is not here too.: Les déchets
    brûlés pour produire de l'énergie ne comptent que sous la combustion. Assurez-vous qu'ils ne sont pas aussi
    ici.
  CH4 from solid waste disposal, by first-order decay (tier 1, 2006): CH4 de la mise en décharge des déchets solides,
    par décomposition de premier ordre (niveau 1, 2006)
  Give every year, from fifty years back. A closed site goes on with 0 or NO, and still emits.: Donnez chaque année,
    en remontant à cinquante ans. Un site fermé continue avec 0 ou NO, et émet encore.
  Tropical is a yearly mean above 20 °C, and wet from 1000 mm of rain. Elsewhere, wet is more rain than could evaporate.: Tropical
    signifie une moyenne annuelle supérieure à 20 °C, et humide à partir de 1000 mm de pluie. Ailleurs, humide signifie
    plus de pluie qu'il ne pourrait s'en évaporer.
  The opening stock, and sharing a site's recovery among its wastes by what each generates, are our additions.: Le
    stock initial, et la répartition de la récupération d'un site entre ses déchets selon ce que chacun produit,
    sont nos ajouts.
  The CO2 of a landfill is not reported.: Le CO2 d'une décharge n'est pas déclaré.
  Bulk waste: Déchets en vrac
  Food, beverages and tobacco industry: Industrie alimentaire, des boissons et du tabac
  Textile industry: Industrie textile
  Wood industry: Industrie du bois
  Pulp and paper industry: Industrie des pâtes et papiers
  Construction and demolition: Construction et démolition
  Other industry: Autre industrie
  Cover: Couverture
  No cover: Sans couverture
  Covered with soil or compost: Couvert de terre ou de compost
  Wet waste deposited: Déchets humides déposés
  Degradable organic carbon: Carbone organique dégradable
  Fraction of it that decomposes: Fraction de celui-ci qui se décompose
  Methane correction factor: Facteur de correction du méthane
  Decomposable carbon deposited: Carbone décomposable déposé
  The decomposable carbon left by the years before the line's first.: Le carbone décomposable laissé par les années
    antérieures à la première de la ligne.
  Carbon decomposed: Carbone décomposé
  Fraction of methane in the gas: Fraction de méthane dans le gaz
  Methane generated: Méthane produit
  Methane recovered at the site: Méthane récupéré sur le site
  This waste's share of the recovery: Part de ce déchet dans la récupération
  Fraction oxidised in the cover: Fraction oxydée dans la couverture
  More methane is recovered than the site generates.: On récupère plus de méthane que le site n'en produit.
  The factor for a cover is for managed sites only.: Le facteur de couverture ne vaut que pour les sites gérés.
  There are fewer than fifty years of deposits. Add the earlier ones, or give the opening stock, or 0.: Il y a moins
    de cinquante années de dépôts. Ajoutez les précédentes, ou indiquez le stock initial, ou 0.
  Municipal waste deposited, from population (tier 1, 2006): Déchets municipaux déposés, d'après la population (niveau
    1, 2006)
  This sheet feeds 2006-landfill, which then needs no file. Give every year, from fifty years back.: Cette feuille
    alimente 2006-landfill, qui n'a alors pas besoin de fichier. Donnez chaque année, en remontant à cinquante ans.
  Give the whole population on the line of each kind of site, and that kind's share of the waste.: Indiquez toute
    la population sur la ligne de chaque type de site, et la part des déchets qui revient à ce type.
  Where only towns have their waste collected, give the urban population.: Si les déchets ne sont collectés qu'en
    ville, indiquez la population urbaine.
  Fraction that goes to disposal sites: Fraction mise en décharge
  Fraction of that at this kind of site: Fraction de celle-ci dans ce type de site
  The shares of the sites add up to more than 1.: La somme des parts des sites dépasse 1.
  Give the waste_region, or the composition of each waste.: Indiquez waste_region, ou la composition de chaque déchet.
  CH4 from domestic wastewater (tier 1, 2006): CH4 des eaux usées domestiques (niveau 1, 2006)
  Give the people that each system serves, added over all income groups.: Indiquez la population que dessert chaque
    système, tous groupes de revenu confondus.
  Region for BOD: Région pour la DBO
  Egypt: Égypte
  Asia, Middle East and Latin America: Asie, Moyen-Orient et Amérique latine
  India: Inde
  West Bank and Gaza Strip: Cisjordanie et bande de Gaza
  Brazil: Brésil
  Canada, Europe, Russia and Oceania: Canada, Europe, Russie et Océanie
  Denmark: Danemark
  Germany: Allemagne
  Greece: Grèce
  Italy: Italie
  Sweden: Suède
  Turkey: Turquie
  Population served: Population desservie
  BOD for each person: DBO par personne
  Correction for industrial load: Correction pour la charge industrielle
  The Guidelines give 1.25 for water that is collected in sewers, and 1 for water that is not.: Les Lignes directrices
    donnent 1,25 pour les eaux collectées par des égouts, et 1 pour les autres.
  Organic load: Charge organique
  Load removed as sludge: Charge retirée sous forme de boues
  Most methane that the load can give: Méthane maximal que peut donner la charge
  More is removed as sludge than the wastewater holds.: On retire sous forme de boues plus que les eaux usées ne
    contiennent.
  CH4 from industrial wastewater (tier 1, 2006): CH4 des eaux usées industrielles (niveau 1, 2006)
  ? Give the production whose water goes to each system. What goes into public sewers is already counted on 2006-wastewater-ch4.
  : Indiquez la production dont les eaux vont à chaque système. Ce qui va aux égouts publics est déjà compté sur
    2006-wastewater-ch4.
  The load here is COD, and that of domestic wastewater is BOD.: La charge est ici en DCO, et celle des eaux usées
    domestiques en DBO.
  Industry: Industrie
  Alcohol refining: Raffinage d'alcool
  Beer and malt: Bière et malt
  Coffee: Café
  Dairy products: Produits laitiers
  Fish processing: Transformation du poisson
  Meat and poultry: Viande et volaille
  Organic chemicals: Produits chimiques organiques
  Petroleum refineries: Raffineries de pétrole
  Plastics and resins: Plastiques et résines
  Soap and detergents: Savons et détergents
  Starch: Amidon
  Sugar refining: Raffinage du sucre
  Vegetable oils: Huiles végétales
  Vegetables, fruits and juices: Légumes, fruits et jus
  Wine and vinegar: Vin et vinaigre
  Wastewater for each tonne: Eaux usées par tonne
  COD of the wastewater: DCO des eaux usées
  N2O from domestic wastewater (tier 1, 2006): N2O des eaux usées domestiques (niveau 1, 2006)
  Kitchen waste disposal units: Broyeurs de déchets de cuisine
  Common: Courants
  Rare: Rares
  Protein eaten in a year: Protéines consommées par an
  Nitrogen in protein: Azote des protéines
  Factor for protein not eaten: Facteur pour les protéines non consommées
  Factor for industry and commerce: Facteur pour l'industrie et le commerce
  Nitrogen removed with sludge: Azote retiré avec les boues
  Nitrogen in the effluent: Azote de l'effluent
  Emission factor for effluent: Facteur d'émission de l'effluent
  N2O from effluent: N2O de l'effluent
  Fraction served by advanced plants: Fraction desservie par des stations avancées
  Emission factor for plants: Facteur d'émission des stations
  N2O from plants: N2O des stations
  N2O emissions: Émissions de N2O
  Disposal site: Décharge
  Managed sites: Sites gérés
  Managed, anaerobic: Géré, anaérobie
  Managed, semi-aerobic: Géré, semi-aérobie
  Unmanaged sites: Sites non gérés
  Unmanaged, deep: Non géré, profond
  Unmanaged, shallow: Non géré, peu profond
  Uncategorised sites: Sites non classés
  Degradable organic carbon in wet waste (2006): Carbone organique dégradable des déchets humides (2006)
  Share of degradable carbon that decomposes (2006): Part du carbone dégradable qui se décompose (2006)
  The same for all wastes, unlike in the 2019 Refinement.: La même pour tous les déchets, contrairement à la Révision
    de 2019.
  Methane correction factors for disposal sites (2006): Facteurs de correction du méthane des décharges (2006)
  Decay rates of waste (2006): Taux de décomposition des déchets (2006)
  Share of methane in landfill gas (2006): Part du méthane dans le gaz de décharge (2006)
  Share of methane oxidised in the cover (2006): Part du méthane oxydé dans la couverture (2006)
  Municipal waste generated in a year (2006): Déchets municipaux produits par an (2006)
  Share of municipal waste that goes to disposal sites (2006): Part des déchets municipaux mise en décharge (2006)
  Composition of wet municipal waste (2006): Composition des déchets municipaux humides (2006)
  Climate of the site: Climat du site
  Boreal or temperate, dry: Boréal ou tempéré, sec
  Boreal or temperate, wet: Boréal ou tempéré, humide
  Tropical, moist or wet: Tropical, humide ou pluvieux
  Emission factors for biological treatment (2006): Facteurs d'émission du traitement biologique (2006)
  Dry matter in wet waste (2006): Matière sèche des déchets humides (2006)
  What a water content of 35% leaves.: Ce que laisse une teneur en eau de 35 %.
  Carbon in the dry matter of waste (2006): Carbone de la matière sèche des déchets (2006)
  Fossil share of the carbon in waste (2006): Part fossile du carbone des déchets (2006)
  Share of the carbon in waste that burns (2006): Part du carbone des déchets qui brûle (2006)
  The 2019 Refinement has 71.: La Révision de 2019 donne 71.
  Share of the waste in an open fire that burns (2006): Part des déchets d'un feu à l'air libre qui brûle (2006)
  CH4 and N2O emission factors for burning waste (2006): Facteurs d'émission de CH4 et de N2O de la combustion des
    déchets (2006)
  Per mass of dry matter.: Par masse de matière sèche.
  Per wet mass. Per dry matter it is 990.: Par masse humide. Par matière sèche, il vaut 990.
  Region for waste: Région pour les déchets
  Eastern Asia: Asie de l'Est
  South-Central Asia: Asie centrale et du Sud
  South-Eastern Asia: Asie du Sud-Est
  Western Asia and Middle East: Asie de l'Ouest et Moyen-Orient
  Eastern Africa: Afrique de l'Est
  Middle Africa: Afrique centrale
  Northern Africa: Afrique du Nord
  Southern Africa: Afrique australe
  Western Africa: Afrique de l'Ouest
  Northern Europe: Europe du Nord
  Southern Europe: Europe du Sud
  Australia and New Zealand: Australie et Nouvelle-Zélande
  Rest of Oceania: Reste de l'Océanie
  Caribbean: Caraïbes
  Central America: Amérique centrale
  South America: Amérique du Sud
  Organic load of domestic wastewater (2006): Charge organique des eaux usées domestiques (2006)
  Correction for industrial load in sewers (2006): Correction pour la charge industrielle dans les égouts (2006)
  Most methane that BOD can give (2006): Méthane maximal que peut donner la DBO (2006)
  Methane correction factors for domestic wastewater (2006): Facteurs de correction du méthane des eaux usées domestiques
    (2006)
  The 2019 Refinement has 0.11.: La Révision de 2019 donne 0,11.
  For a plant that is well run. The 2019 Refinement has 0.03.: Pour une station bien gérée. La Révision de 2019
    donne 0,03.
  Wastewater for each tonne of product (2006): Eaux usées par tonne de produit (2006)
  Organic load of industrial wastewater (2006): Charge organique des eaux usées industrielles (2006)
  Most methane that COD can give (2006): Méthane maximal que peut donner la DCO (2006)
  Methane correction factors for industrial wastewater (2006): Facteurs de correction du méthane des eaux usées
    industrielles (2006)
  Nitrogen in protein (2006): Azote des protéines (2006)
  Factor for protein that is not eaten (2006): Facteur pour les protéines non consommées (2006)
  Factor for protein from industry and commerce (2006): Facteur pour les protéines de l'industrie et du commerce
    (2006)
  N2O emission factor for effluent (2006): Facteur d'émission de N2O de l'effluent (2006)
  N2O emission factor for advanced treatment plants (2006): Facteur d'émission de N2O des stations d'épuration avancées
    (2006)
  Treatment or discharge: Traitement ou rejet
  Sea, river or lake: Mer, rivière ou lac
  Stagnant sewer: Égout stagnant
  Flowing sewer: Égout à écoulement libre
  Aerobic plant, well run: Station aérobie, bien gérée
  Aerobic plant, overloaded: Station aérobie, surchargée
  Anaerobic sludge digester: Digesteur anaérobie de boues
  Anaerobic reactor: Réacteur anaérobie
  Shallow anaerobic lagoon: Lagune anaérobie peu profonde
  Deep anaerobic lagoon: Lagune anaérobie profonde
  Septic system: Fosse septique
  Latrines: Latrines
  Latrine, dry climate, one family: Latrine, climat sec, une famille
  Latrine, dry climate, many users: Latrine, climat sec, nombreux usagers
  Latrine, wet climate or high water table: Latrine, climat humide ou nappe haute
  Latrine, regularly emptied: Latrine, vidangée régulièrement
  This is very high for kilograms in a year. Is it in grams a day?: C'est très élevé pour des kilogrammes par an.
    S'agit-il de grammes par jour ?
  Recovery that comes off: Récupération déduite
  Fraction that is composted: Fraction compostée
  Share of it that leaks: Part qui fuit
  Give the waste treated, or else the population.: Indiquez les déchets traités, ou sinon la population.
  ? The default for digestion is net of recovery, so the methane recovered does not come off again. If your factor
    is before recovery, type it on this line.
  : 'La valeur par défaut de la digestion est nette de récupération : le méthane récupéré n''est donc pas déduit
    une seconde fois. Si votre facteur vaut avant récupération, saisissez-le sur cette ligne.'
  Net of recovery.: Net de récupération.
  Negligible.: Négligeable.
  ? For fossil liquid and hazardous waste it is a share of the wet mass. Table 2.5 prints shares of the wet mass,
    which we converted.
  : Pour les déchets liquides fossiles et les déchets dangereux, c'est une part de la masse humide. Le tableau 2.5
    donne des parts de la masse humide, que nous avons converties.
  Printed as not applicable.: Imprimé comme sans objet.
  Fossil carbon alone. Water is 10 to 90% of this waste, and drier waste has more carbon.: Carbone fossile seulement.
    L'eau fait 10 à 90 % de ces déchets, et les plus secs ont plus de carbone.
  Tables 2.6 and 5.2 disagree. Table 2.6 alone has 25% of fossil carbon in the wet mass, which gives 60% more CO2.: Les
    tableaux 2.6 et 5.2 divergent. Le tableau 2.6 seul a 25 % de carbone fossile dans la masse humide, ce qui donne
    60 % de CO2 en plus.
  For dumps that burn. Where all the waste burns, it is 1.: Pour les décharges qui brûlent. Si tous les déchets
    brûlent, elle vaut 1.
  The CH4 of incinerators was measured in Japan. For continuous plants, page 5.20 also points to the factors of Volume 2.: Le
    CH4 des incinérateurs a été mesuré au Japon. Pour les installations continues, la page 5.20 renvoie aussi aux
    facteurs du volume 2.
  Leakage from a biogas plant (2006): Fuites d'une installation de biogaz (2006)
  Sludge comes off the load of its own system. In Equation 6.1 one national figure lowers the load of all systems.: Les
    boues sont déduites de la charge de leur propre système. Dans l'équation 6.1, un seul chiffre national réduit
    la charge de tous les systèmes.
  Country whose shares are taken: Pays dont on prend les parts
  Nigeria: Nigéria
  Kenya: Kenya
  South Africa: Afrique du Sud
  China: Chine
  Indonesia: Indonésie
  Pakistan: Pakistan
  Bangladesh: Bangladesh
  Russia: Russie
  United Kingdom: Royaume-Uni
  France: France
  Canada: Canada
  Mexico: Mexique
  Pathway in Table 6.5: Voie du tableau 6.5
  Septic tank: Fosse septique individuelle
  Latrine: Latrine
  Sewer: Égout
  Other pathway: Autre voie
  No treatment: Aucun traitement
  Without this figure, give inhabitants, like_country and the pathway that this system stands for.: Sans ce chiffre,
    indiquez inhabitants, like_country et la voie (pathway) que ce système représente.
  Population of the country: Population du pays
  Fraction on this pathway: Fraction sur cette voie
  The fractions of the pathways do not add up to 1. Give each pathway one line.: La somme des fractions des voies
    n'est pas 1. Donnez une ligne à chaque voie.
  The people of all systems do not add up to the population on 2006-wastewater-n2o. Both are for the whole country.: Les
    personnes de tous les systèmes ne font pas la population de 2006-wastewater-n2o. Les deux valent pour tout le
    pays.
  Nitrogen that plants give off: Azote dégagé par les stations
  Coffee has no default. Fish, soap and sugar have only a range.: Le café n'a pas de valeur par défaut. Le poisson,
    le savon et le sucre n'ont qu'une fourchette.
  For domestic sludge with 10% dry matter.: Pour des boues domestiques à 10 % de matière sèche.
  With 35% dry matter.: À 35 % de matière sèche.
  As in the IPCC Waste Model, industrial waste decays like bulk waste, and nappies like garden waste.: Comme dans
    le modèle de déchets du GIEC, les déchets industriels se décomposent comme les déchets en vrac, et les couches
    comme les déchets de jardin.
  Delay before waste starts to decay (2006): Délai avant le début de la décomposition (2006)
  Degradable organic carbon in bulk waste (2006): Carbone organique dégradable des déchets en vrac (2006)
  Worked out from the composition of each region. The rest of the waste counts as inert.: Calculé à partir de la
    composition de chaque région. Le reste des déchets compte comme inerte.
  The shares of the sites add up to less than 1, so some waste reaches no site. Give each kind of site a line.: 'La
    somme des parts des sites est inférieure à 1 : des déchets n''atteignent donc aucun site. Donnez une ligne à
    chaque type de site.'
  The fractions of the wastes add up to more than 1.: La somme des fractions des déchets dépasse 1.
  For about the year 2000. Of the uncertainties in Table 3.5, we take that for data of ordinary quality.: Pour l'an
    2000 environ. Des incertitudes du tableau 3.5, nous prenons celle des données de qualité ordinaire.
  Table 2.1 has no such region. This is the mean of the other regions.: Le tableau 2.1 n'a pas cette région. C'est
    la moyenne des autres régions.
  ? A blank is missing data, so the shares of a region may not add up to 100. Of the uncertainties in Table 3.5,
    we take that for data of ordinary quality.
  : 'Un blanc est une donnée manquante : la somme des parts d''une région peut donc ne pas faire 100. Des incertitudes
    du tableau 3.5, nous prenons celle des données de qualité ordinaire.'
  At tier 1 it is part of the other wastes.: Au niveau 1, ils font partie des autres déchets.
  Share of municipal waste that is incinerated (2006): Part des déchets municipaux incinérée (2006)
  Share of municipal waste that is composted (2006): Part des déchets municipaux compostée (2006)
  Share of municipal waste whose composition is known (2006): Part des déchets municipaux dont la composition est
    connue (2006)
  The sum of the shares of each region.: La somme des parts de chaque région.
  Dry matter in unsorted municipal waste (2006): Matière sèche des déchets municipaux non triés (2006)
  Worked out from the composition of each region, scaled to add up to 100.: Calculé à partir de la composition de
    chaque région, ramenée à 100.
  Carbon in the dry matter of unsorted municipal waste (2006): Carbone de la matière sèche des déchets municipaux
    non triés (2006)
  Fossil share of the carbon in unsorted municipal waste (2006): Part fossile du carbone des déchets municipaux
    non triés (2006)
  ? Worked out from the composition of each region, scaled to add up to 100. A region with no share of plastics
    has no default. The uncertainty is that of all the CO2 (page 5.23).
  : Calculé à partir de la composition de chaque région, ramenée à 100. Une région sans part de plastiques n'a pas
    de valeur par défaut. L'incertitude est celle de tout le CO2 (page 5.23).
  With the default delay, waste emits nothing in the year in which it is dumped. Its doc and mcf are those of that year.: Avec
    le délai par défaut, les déchets n'émettent rien l'année de leur dépôt. Leurs doc et mcf sont ceux de cette
    année-là.
  Industrial sludge: Boues industrielles
  Waste of no stated industry: Déchets d'une industrie non précisée
  Carbon stored for the long term: Carbone stocké à long terme
  Delay before decay starts: Délai avant la décomposition
  Fraction of new waste left at the year's end: Fraction des nouveaux déchets restant en fin d'année
  ? One positive figure for all the site's wastes. The reporting tables print it as negative. Without meters, page
    3.19 suggests 20% of the methane of the sites that collect gas, or 35% of their capacity.
  : Un seul chiffre positif pour tous les déchets du site. Les tableaux de notification l'affichent en négatif.
    Sans compteurs, la page 3.19 suggère 20 % du méthane des sites qui captent le gaz, ou 35 % de leur capacité.
  Table 6.10 gives -50% to +100% for the wastewater and its load together. We take the range of each.: Le tableau
    6.10 donne -50 % à +100 % pour les eaux usées et leur charge ensemble. Nous prenons la fourchette de chacune.
  Share of the people on each pathway of wastewater (2006): Part de la population sur chaque voie des eaux usées
    (2006)
  Added over the income groups.: Somme sur les groupes de revenu.
  Municipal waste goes on one line if it is not sorted, or else on a line for each of its parts.: Les déchets municipaux
    vont sur une seule ligne s'ils ne sont pas triés, ou sinon sur une ligne par composant.
  Municipal waste, not sorted: Déchets municipaux, non triés
  Petroleum products, solvents and plastics: Produits pétroliers, solvants et plastiques
  Rubber industry: Industrie du caoutchouc
  Hazardous waste: Déchets dangereux
  For open burning the default is for dumps that burn. Give 1 where all the waste burns.: Pour le brûlage à l'air
    libre, la valeur par défaut vaut pour les décharges qui brûlent. Indiquez 1 si tous les déchets brûlent.
  The default shares of a region are scaled to add up to 1, as Equation 5.2 requires.: Les parts par défaut d'une
    région sont ramenées à une somme de 1, comme l'exige l'équation 5.2.
  Give the waste burnt, or else the population and its waste_region.: Indiquez les déchets brûlés, ou sinon la population
    et sa waste_region.
  Table 2.3 has no share of plastics for some regions. There, give the fossil fraction, or sort the waste.: Le tableau
    2.3 n'a pas de part de plastiques pour certaines régions. Indiquez alors la fraction fossile, ou triez les déchets.
  For a continuous plant, Volume 2 has 30 kg/TJ (10 to 100). Multiply it by the waste's TJ in a Gg.: Pour une installation
    continue, le volume 2 a 30 kg/TJ (10 à 100). Multipliez-le par les TJ d'un Gg de déchets.
  The shares of the wastes do not add up to 1. Give each waste a line, or put all of it on the row municipal.: La
    somme des parts des déchets n'est pas 1. Donnez une ligne à chaque déchet, ou mettez tout sur la ligne municipal.
  This row is for waste that is not sorted. It looks like the total of the sorted wastes, and would count twice.: Cette
    ligne est pour les déchets non triés. Elle ressemble au total des déchets triés, et compterait deux fois.
