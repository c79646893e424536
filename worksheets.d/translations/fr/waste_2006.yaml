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
  Waste emits nothing in the year in which it is dumped. Its doc and mcf are those of that year.: Les déchets n'émettent
    rien l'année de leur dépôt. Leurs doc et mcf sont ceux de cette année-là.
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
  One positive figure for all the site's wastes. The reporting tables print it as negative.: Un seul chiffre positif
    pour tous les déchets du site. Les tableaux de notification l'affichent en négatif.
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
  ? Coffee, fish, soap and sugar have no default. The 2019 Refinement has 8 to 18 for fish, 1 to 5 for soap and
    4 to 18 for sugar.
  : Le café, le poisson, le savon et le sucre n'ont pas de valeur par défaut. La Révision de 2019 donne 8 à 18 pour
    le poisson, 1 à 5 pour le savon et 4 à 18 pour le sucre.
  COD of the wastewater: DCO des eaux usées
  N2O from domestic wastewater (tier 1, 2006): N2O des eaux usées domestiques (niveau 1, 2006)
  ? No transcription shows whether the nitrogen that plants give off comes off the effluent. We leave it in, which
    adds 0.5% of the plants' emissions.
  : Aucune transcription ne montre si l'azote émis par les stations est déduit de l'effluent. Nous l'y laissons,
    ce qui ajoute 0,5 % des émissions des stations.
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
  For domestic sludge. The only transcription mixes editions.: Pour les boues domestiques. La seule transcription
    mélange les éditions.
  Share of degradable carbon that decomposes (2006): Part du carbone dégradable qui se décompose (2006)
  The same for all wastes, unlike in the 2019 Refinement.: La même pour tous les déchets, contrairement à la Révision
    de 2019.
  Methane correction factors for disposal sites (2006): Facteurs de correction du méthane des décharges (2006)
  Decay rates of waste (2006): Taux de décomposition des déchets (2006)
  Share of methane in landfill gas (2006): Part du méthane dans le gaz de décharge (2006)
  Share of methane oxidised in the cover (2006): Part du méthane oxydé dans la couverture (2006)
  Municipal waste generated in a year (2006): Déchets municipaux produits par an (2006)
  For about the year 2000.: Pour l'an 2000 environ.
  The main transcription has this figure for Latin America and the Caribbean.: La transcription principale donne
    ce chiffre pour l'Amérique latine et les Caraïbes.
  Share of municipal waste that goes to disposal sites (2006): Part des déchets municipaux mise en décharge (2006)
  Composition of wet municipal waste (2006): Composition des déchets municipaux humides (2006)
  The shares of a region do not add up to 100, and must not be rescaled.: Les parts d'une région ne font pas 100,
    et ne doivent pas être remises à l'échelle.
  Climate of the site: Climat du site
  Boreal or temperate, dry: Boréal ou tempéré, sec
  Boreal or temperate, wet: Boréal ou tempéré, humide
  Tropical, moist or wet: Tropical, humide ou pluvieux
  Emission factors for biological treatment (2006): Facteurs d'émission du traitement biologique (2006)
  One transcription has 0.3.: Une transcription donne 0,3.
  One transcription has 1.: Une transcription donne 1.
  Dry matter in wet waste (2006): Matière sèche des déchets humides (2006)
  One transcription has 84.: Une transcription donne 84.
  What a water content of 35% leaves.: Ce que laisse une teneur en eau de 35 %.
  Carbon in the dry matter of waste (2006): Carbone de la matière sèche des déchets (2006)
  For fossil liquid waste it is a share of the wet mass.: Pour les déchets liquides fossiles, c'est une part de
    la masse humide.
  Only a range was found, in one transcription.: Seule une fourchette a été trouvée, dans une transcription.
  The main transcription has no figure. The zero is from others.: La transcription principale n'a pas de chiffre.
    Le zéro vient d'autres.
  Fossil share of the carbon in waste (2006): Part fossile du carbone des déchets (2006)
  One transcription has 0.: Une transcription donne 0.
  Share of the carbon in waste that burns (2006): Part du carbone des déchets qui brûle (2006)
  The 2019 Refinement has 71.: La Révision de 2019 donne 71.
  Share of the waste in an open fire that burns (2006): Part des déchets d'un feu à l'air libre qui brûle (2006)
  CH4 and N2O emission factors for burning waste (2006): Facteurs d'émission de CH4 et de N2O de la combustion des
    déchets (2006)
  Measured in Japan. No other figures are given.: Mesuré au Japon. Aucun autre chiffre n'est donné.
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
  Only one transcription names the country.: Une seule transcription nomme le pays.
  Correction for industrial load in sewers (2006): Correction pour la charge industrielle dans les égouts (2006)
  Which systems count as collected is our choice.: Le classement des systèmes comme collectés est notre choix.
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
