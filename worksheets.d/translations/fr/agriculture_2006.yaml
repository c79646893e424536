# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  Burning of savanna and crop residues (tier 1, 2006): Brûlage des savanes et des résidus de culture (niveau 1, 2006)
  Give the area burnt, with the fuel on it if you know that, or else the dry matter burnt.:
    Indiquez la superficie brûlée, avec le combustible qu'elle porte si vous le connaissez, ou bien la matière sèche
    brûlée.
  No CO2 is reported, since the plants grow again.: Aucun CO2 n'est déclaré, puisque les plantes repoussent.
  ? Crop area that is burnt here is also burnt on 2006-residues. Leave out a savanna fire that is reported under
    land use.
  : La superficie cultivée brûlée ici l'est aussi sur 2006-residues. Excluez un feu de savane déclaré sous
    l'utilisation des terres.
  Vegetation: Végétation
  Savanna: Savane
  Savanna woodland, early dry season: Savane boisée, début de saison sèche
  Savanna woodland, mid or late dry season: Savane boisée, milieu ou fin de saison sèche
  Savanna grassland, early dry season: Savane herbeuse, début de saison sèche
  Savanna grassland, mid or late dry season: Savane herbeuse, milieu ou fin de saison sèche
  Wheat: Blé
  Maize: Maïs
  Rice: Riz
  Sugar cane: Canne à sucre
  Area burnt: Superficie brûlée
  Dry matter available to burn: Matière sèche pouvant brûler
  Combustion factor: Facteur de combustion
  Dry matter burnt on a hectare: Matière sèche brûlée par hectare
  Dry matter burnt: Matière sèche brûlée
  "This combustion factor is not used: the default of Table 2.4 already has one in it. Give the fuel too.":
    "Ce facteur de combustion n'est pas utilisé : la valeur par défaut du tableau 2.4 en comprend déjà un. Indiquez
    aussi le combustible."
  Crop residues are burnt here, but none on 2006-residues, which still adds their nitrogen to the soil.:
    Des résidus de culture sont brûlés ici, mais aucun sur 2006-residues, qui apporte encore leur azote au sol.
  CO2 from lime and urea on soils (tier 1, 2006): CO2 du chaulage et de l'urée épandue (niveau 1, 2006)
  The nitrogen of urea also goes on the synthetic line of 2006-soils.:
    L'azote de l'urée va aussi sur la ligne synthetic de 2006-soils.
  Urea: Urée
  Amount applied: Quantité épandue
  "The mass of carbonate or of urea: not quicklime, and not nitrogen.":
    "La masse de carbonate ou d'urée : ni celle de chaux vive, ni celle d'azote."
  N2O from drained organic soils in agriculture (tier 1, 2006):
    N2O des sols organiques drainés en agriculture (niveau 1, 2006)
  For cropland and grassland. Their CO2, and all drained forest, are reported under land use.:
    Pour les terres cultivées et les prairies. Leur CO2, et toutes les forêts drainées, sont déclarés sous
    l'utilisation des terres.
  Organic soil: Sol organique
  Temperate: Tempéré
  Tropical: Tropical
  Area drained: Superficie drainée
  Nitrogen in crop residues (2006): Azote des résidus de culture (2006)
  This sheet reports nothing itself. Its nitrogen goes on to 2006-soils.:
    Cette feuille ne déclare rien elle-même. Son azote passe à 2006-soils.
  "Put each crop on one row: its own, or else that of its class.":
    "Inscrivez chaque culture sur une seule ligne : la sienne ou, à défaut, celle de sa classe."
  Crop: Culture
  Other grains: Autres céréales
  Other beans and pulses: Autres haricots et légumineuses
  Other tubers: Autres tubercules
  Other root crops: Autres plantes-racines
  Nitrogen-fixing forage: Fourrage fixateur d'azote
  Other forage: Autres fourrages
  Perennial grass: Graminées vivaces
  Grass and clover: Graminées et trèfle
  Winter wheat: Blé d'hiver
  Spring wheat: Blé de printemps
  Barley: Orge
  Oats: Avoine
  Millet: Mil
  Sorghum: Sorgho
  Rye: Seigle
  Soybean: Soja
  Dry bean: Haricot sec
  Potato: Pomme de terre
  Peanut: Arachide
  Alfalfa: Luzerne
  Hay without legumes: Foin sans légumineuses
  Area harvested: Superficie récoltée
  Needed only where some of the area is burnt.: Requis seulement si une partie de la superficie est brûlée.
  Fraction of the area renewed: Fraction de la superficie renouvelée
  Area that leaves residues: Superficie qui laisse des résidus
  Fresh yield: Rendement en frais
  "In tonnes a hectare: neither kilograms nor the whole production.":
    "En tonnes par hectare : ni en kilogrammes, ni la production totale."
  Dry fraction of the harvest: Fraction sèche de la récolte
  Dry matter harvested: Matière sèche récoltée
  Slope: Pente
  Intercept: Ordonnée à l'origine
  Dry residue above ground: Résidus aériens secs
  Nitrogen content above ground: Teneur en azote des parties aériennes
  Fraction of the residue removed: Fraction des résidus retirée
  Nitrogen above ground: Azote des parties aériennes
  Ratio of roots to shoots: Rapport des racines aux parties aériennes
  Nitrogen content of roots: Teneur en azote des racines
  Nitrogen in roots: Azote des racines
  Nitrogen in residues: Azote des résidus
  More is burnt than was harvested.: La superficie brûlée dépasse la superficie récoltée.
  This is very high for tonnes a hectare. Is it in kilograms, or the whole production?:
    C'est très élevé pour des tonnes par hectare. S'agit-il de kilogrammes, ou de la production totale ?
  CH4 from rice cultivation (tier 1, 2006): CH4 de la riziculture (niveau 1, 2006)
  Give straw as dry weight, and the other amendments as fresh weight.:
    Indiquez la paille en poids sec, et les autres amendements en poids frais.
  The N2O of rice fields goes on 2006-soils.: Le N2O des rizières va sur 2006-soils.
  Water regime: Régime hydrique
  Irrigated: Irrigué
  Continuously flooded: Inondé en permanence
  Drained once: Drainé une fois
  Drained several times: Drainé plusieurs fois
  Irrigated, regime unknown: Irrigué, régime inconnu
  Rainfed and deep water: Pluvial et en eau profonde
  Regular rainfed: Pluvial ordinaire
  Drought-prone: Sujet à la sécheresse
  Deep water: En eau profonde
  Rainfed, regime unknown: Pluvial, régime inconnu
  Upland rice: Riz de plateau
  Season: Saison
  Water before the season: Eau avant la saison
  Not flooded for under 180 days: Non inondé pendant moins de 180 jours
  Not flooded for over 180 days: Non inondé pendant plus de 180 jours
  Flooded for over 30 days: Inondé pendant plus de 30 jours
  A field that is cropped twice in the year counts twice.: Un champ cultivé deux fois dans l'année compte deux fois.
  Length of cultivation: Durée de la culture
  Straw ploughed in under 30 days before: Paille enfouie moins de 30 jours avant
  Straw ploughed in over 30 days before: Paille enfouie plus de 30 jours avant
  Compost: Compost
  Farmyard manure: Fumier de ferme
  Green manure: Engrais vert
  Effect of recent straw: Effet de la paille récente
  Effect of early straw: Effet de la paille enfouie tôt
  Effect of compost: Effet du compost
  Effect of farmyard manure: Effet du fumier de ferme
  Effect of green manure: Effet de l'engrais vert
  Scaling for amendments: Ajustement pour les amendements
  Baseline emission factor: Facteur d'émission de base
  Scaling for the water regime: Ajustement pour le régime hydrique
  Scaling for the water before the season: Ajustement pour l'eau avant la saison
  Scaling for soil and cultivar: Ajustement pour le sol et la variété
  N2O from nitrogen added to managed soils (tier 1, 2006): N2O de l'azote apporté aux sols gérés (niveau 1, 2006)
  In an inventory, manure and grazing fill themselves from 2006-manure-n2o, and residues from 2006-residues.:
    Dans un inventaire, le fumier et le pâturage se remplissent d'après 2006-manure-n2o, et les résidus d'après
    2006-residues.
  ? Synthetic fertiliser includes the nitrogen of urea. Composted manure is already in manure, and the nitrogen of
    sewage sludge may also be in the waste sector.
  : Les engrais de synthèse comprennent l'azote de l'urée. Le fumier composté est déjà dans le fumier, et l'azote
    des boues d'épuration figure peut-être aussi dans le secteur des déchets.
  Mineralised nitrogen is for land that stays cropland. Land that becomes cropland is reported under land use.:
    L'azote minéralisé concerne les terres qui restent cultivées. Celles qui le deviennent sont déclarées sous
    l'utilisation des terres.
  Origin of the nitrogen: Origine de l'azote
  Synthetic fertiliser: Engrais de synthèse
  Organic fertiliser: Engrais organiques
  Manure spread: Fumier épandu
  Sewage sludge: Boues d'épuration
  Other organic fertiliser: Autres engrais organiques
  Urine and dung on pasture: Urine et fèces au pâturage
  Grazing cattle, buffalo, swine and poultry: Bovins, buffles, porcins et volailles au pâturage
  Grazing sheep and other animals: Ovins et autres animaux au pâturage
  Mineralised from soil organic matter: Minéralisé à partir de la matière organique du sol
  Nitrogen: Azote
  The nitrogen alone, not the mass of the product.: L'azote seul, et non la masse du produit.
  Carbon lost from mineral soil: Carbone perdu par le sol minéral
  Ratio of carbon to nitrogen: Rapport du carbone à l'azote
  Share of manure put to other uses: Part du fumier affectée à d'autres usages
  What is fed to animals, burned or built with.: Ce qui sert d'aliment, de combustible ou de matériau de construction.
  Nitrogen applied: Azote épandu
  Share on flooded rice: Part sur les rizières inondées
  Emission factor on flooded rice: Facteur d'émission sur les rizières inondées
  Direct emissions: Émissions directes
  Fraction volatilised: Fraction volatilisée
  Emission factor for deposition: Facteur d'émission des dépôts
  Emissions from deposition: Émissions dues aux dépôts
  Share in regions with leaching: Part dans les régions à lixiviation
  ? Where the rainy season brings more water than the soil holds, or there is irrigation other than drip. Taking 100
    is our choice.
  : Là où la saison des pluies apporte plus d'eau que le sol n'en retient, ou là où l'on irrigue autrement qu'au
    goutte-à-goutte. Prendre 100 est notre choix.
  Fraction leached: Fraction lixiviée
  Emission factor for leaching: Facteur d'émission de la lixiviation
  Emissions from leaching: Émissions dues à la lixiviation
  Indirect emissions: Émissions indirectes
  Only manure is put to other uses. Give the nitrogen that reaches the soil.:
    Seul le fumier est affecté à d'autres usages. Indiquez l'azote qui parvient au sol.
  Carbon lost from the soil goes on the row mineralised.: Le carbone perdu par le sol va sur la ligne mineralised.
  The factor for flooded rice does not apply to grazing animals.:
    Le facteur des rizières inondées ne s'applique pas aux animaux au pâturage.
  This is read as a gain of carbon, which earns nothing. Write a loss as a positive number.:
    Ceci est lu comme un gain de carbone, qui ne donne aucun crédit. Écrivez une perte en nombre positif.
  Emission factors for burning savanna and crop residues (2006):
    Facteurs d'émission du brûlage des savanes et des résidus de culture (2006)
  Dry matter in the harvest (2006): Matière sèche de la récolte (2006)
  Slope of residue against harvest (2006): Pente des résidus en fonction de la récolte (2006)
  Intercept of residue against harvest (2006): Ordonnée à l'origine des résidus en fonction de la récolte (2006)
  Nitrogen in residue above ground (2006): Azote des résidus aériens (2006)
  Ratio of roots to biomass above ground (2006): Rapport des racines à la biomasse aérienne (2006)
  Nitrogen in roots (2006): Azote des racines (2006)
  Baseline CH4 emission factor for rice (2006): Facteur d'émission de CH4 de base du riz (2006)
  Scaling factor for the water regime of rice (2006): Facteur d'ajustement pour le régime hydrique du riz (2006)
  Scaling factor for the water regime before rice is grown (2006):
    Facteur d'ajustement pour le régime hydrique avant la culture du riz (2006)
  Conversion factor for recent straw on rice (2006): Facteur de conversion de la paille récente en rizière (2006)
  Conversion factor for early straw on rice (2006): Facteur de conversion de la paille enfouie tôt en rizière (2006)
  Conversion factor for compost on rice (2006): Facteur de conversion du compost en rizière (2006)
  Conversion factor for farmyard manure on rice (2006): Facteur de conversion du fumier de ferme en rizière (2006)
  Conversion factor for green manure on rice (2006): Facteur de conversion de l'engrais vert en rizière (2006)
  Direct N2O emission factors for soils, EF1 and EF3PRP (2006):
    Facteurs d'émission directe de N2O des sols, EF1 et EF3PRP (2006)
  Direct N2O emission factor for flooded rice, EF1FR (2006):
    Facteur d'émission directe de N2O des rizières inondées, EF1FR (2006)
  Yearly N2O emission factors for drained organic soils, EF2 (2006):
    Facteurs d'émission annuels de N2O des sols organiques drainés, EF2 (2006)
  N2O emission factor for deposited nitrogen, EF4 (2006): Facteur d'émission de N2O de l'azote déposé, EF4 (2006)
  N2O emission factor for leached nitrogen, EF5 (2006): Facteur d'émission de N2O de l'azote lixivié, EF5 (2006)
  Fraction of applied nitrogen that volatilises (2006): Fraction de l'azote épandu qui se volatilise (2006)
  Fraction of applied nitrogen that leaches (2006): Fraction de l'azote épandu qui est lixiviée (2006)
  Ratio of carbon to nitrogen in soil organic matter (2006):
    Rapport du carbone à l'azote dans la matière organique du sol (2006)
  Carbon emission factors for lime and urea (2006): Facteurs d'émission de carbone du chaulage et de l'urée (2006)
  CH4 from enteric fermentation in cattle and buffalo (tier 2, 2006):
    CH4 de la fermentation entérique des bovins et des buffles (niveau 2, 2006)
  An animal on this sheet is no longer counted on 2006-enteric, so give all its herds.:
    "Un animal porté sur cette feuille n'est plus compté sur 2006-enteric : indiquez donc tous ses troupeaux."
  Weights, milk and work are for one average animal, over the whole year.:
    Les poids, le lait et le travail sont ceux d'un animal moyen, sur toute l'année.
  Animal: Animal
  Other cattle: Autres bovins
  Buffalo: Buffles
  Herd: Troupeau
  Kind of animal: Type d'animal
  Lactating cow: Vache en lactation
  Other female: Autre femelle
  Castrate: Mâle castré
  Bull: Taureau
  Feeding situation: Mode d'alimentation
  Stall: Étable
  Feedlot: Parc d'engraissement
  Pasture: Pâturage
  Open range: Parcours
  Energy content of methane: Contenu énergétique du méthane
  Population: Population
  Live weight: Poids vif
  Weight gain: Gain de poids
  Weight of a mature female: Poids d'une femelle adulte
  Milk yield: Production de lait
  Fat in the milk: Matière grasse du lait
  Needed only for animals that give milk.: Requis seulement pour les animaux qui donnent du lait.
  Work: Travail
  Share that calve in the year: Part qui vêle dans l'année
  Digestible energy in the feed: Énergie digestible de la ration
  Maintenance coefficient: Coefficient d'entretien
  Activity coefficient: Coefficient d'activité
  Growth coefficient: Coefficient de croissance
  Pregnancy coefficient: Coefficient de gestation
  Net energy for maintenance: Énergie nette d'entretien
  Net energy for activity: Énergie nette d'activité
  Net energy for growth: Énergie nette de croissance
  Net energy for lactation: Énergie nette de lactation
  Net energy for work: Énergie nette de travail
  Net energy for pregnancy: Énergie nette de gestation
  Net over digestible energy, for maintenance: Énergie nette sur énergie digestible, pour l'entretien
  Net over digestible energy, for growth: Énergie nette sur énergie digestible, pour la croissance
  Gross energy: Énergie brute
  Implied emission factor: Facteur d'émission implicite
  Share of the energy lost as methane: Part de l'énergie perdue en méthane
  Digestibility is a percentage, such as 65. Below 40 the equations break down.:
    La digestibilité est un pourcentage, par exemple 65. En dessous de 40, les équations ne tiennent plus.
  Table 10.2 has no feed with a digestibility outside 45 to 85%.:
    Le tableau 10.2 n'a aucune ration dont la digestibilité sorte de 45 à 85 %.
  Fat is a percentage, such as 4. This looks like a fraction.:
    La matière grasse est un pourcentage, par exemple 4. Ceci ressemble à une fraction.
  Males neither give milk nor calve. Give the cows a herd of their own.:
    Les mâles ne donnent pas de lait et ne vêlent pas. Faites des vaches un troupeau à part.
  CH4 from enteric fermentation (tier 1, 2006): CH4 de la fermentation entérique (niveau 1, 2006)
  In an inventory this sheet fills itself from 2006-livestock.:
    Dans un inventaire, cette feuille se remplit d'après 2006-livestock.
  Goats: Caprins
  Camels: Chameaux
  Alpacas: Alpagas
  Horses: Chevaux
  Mules and asses: Mules et ânes
  Deer: Cervidés
  Reindeer: Rennes
  Rabbits: Lapins
  Market swine: Porcs charcutiers
  Breeding swine: Porcs reproducteurs
  Swine, not split: Porcins, non ventilés
  Poultry: Volailles
  Layers, dry manure: Pondeuses, fientes sèches
  Layers, liquid manure: Pondeuses, fientes liquides
  Pullets: Poulettes
  Other chickens: Autres poules et poulets
  Broilers: Poulets de chair
  Turkeys: Dindes
  Ducks: Canards
  Other poultry: Autres volailles
  Fur animals: Animaux à fourrure
  Mink: Visons
  Foxes: Renards
  Livestock region: Région d'élevage
  North America: Amérique du Nord
  Eastern Europe: Europe de l'Est
  Oceania: Océanie
  Latin America: Amérique latine
  Africa: Afrique
  Middle East: Moyen-Orient
  Asia: Asie
  Indian subcontinent: Sous-continent indien
  There is no default for poultry, reindeer, rabbits or fur animals.:
    Il n'y a pas de valeur par défaut pour les volailles, les rennes, les lapins ou les animaux à fourrure.
  The default for this animal depends on economy. Give it on the line, or with --set.:
    La valeur par défaut de cet animal dépend de economy. Indiquez-la sur la ligne, ou avec --set.
  The default for this animal depends on livestock_region. Give it on the line, or with --set.:
    La valeur par défaut de cet animal dépend de livestock_region. Indiquez-la sur la ligne, ou avec --set.
  Livestock numbers and nitrogen excreted (2006): Effectifs du cheptel et azote excrété (2006)
  ? This head count feeds the sheets for enteric fermentation and manure, and through them the soils. It reports
    nothing itself.
  : Ce décompte alimente les feuilles de la fermentation entérique et du fumier, et par elles celle des sols. Il ne
    déclare rien lui-même.
  Typical mass: Masse type
  Nitrogen excreted by mass: Azote excrété par unité de masse
  Nitrogen excreted per head: Azote excrété par tête
  Where the tables lack the mass or the rate of an animal, you may give those instead.:
    Si les tableaux n'ont pas la masse ou le taux d'un animal, vous pouvez les indiquer à la place.
  Nitrogen excreted: Azote excrété
  CH4 from manure management (tier 1, 2006): CH4 de la gestion du fumier (niveau 1, 2006)
  Share out each animal by the mean temperature of the year where it lives, in whole degrees.:
    Répartissez chaque animal selon la température moyenne annuelle du lieu où il vit, en degrés entiers.
  Include the animals that graze. The factors are for a region's usual mix of systems, pasture among them.:
    Incluez les animaux au pâturage. Les facteurs valent pour les systèmes habituels d'une région, pâturage compris.
  Annual mean temperature: Température moyenne annuelle
  Cool: Frais
  10 °C or colder: 10 °C ou moins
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
  Warm: Chaud
  26 °C: 26 °C
  27 °C: 27 °C
  28 °C or warmer: 28 °C ou plus
  Share of the animals: Part des animaux
  The shares of an animal are percentages, and must add up to 100.:
    Les parts d'un animal sont des pourcentages, dont la somme doit faire 100.
  In North America, Europe and Oceania the defaults are for market and breeding swine apart.:
    En Amérique du Nord, en Europe et en Océanie, les valeurs par défaut distinguent les porcs charcutiers des
    reproducteurs.
  N2O from manure management (tier 1, 2006): N2O de la gestion du fumier (niveau 1, 2006)
  The N2O from pasture counts on 2006-soils, which also takes the manure that is left to spread.:
    Le N2O des pâturages compte sur 2006-soils, qui reçoit aussi le fumier restant à épandre.
  Manure system: Système de gestion du fumier
  Pasture, range and paddock: Pâturage, parcours et enclos
  Burned: Brûlé
  Daily spread: Épandage quotidien
  Solid storage: Stockage solide
  Dry lot: Parc d'élevage sec
  Slurry with a crust: Lisier avec croûte
  Slurry without a crust: Lisier sans croûte
  Uncovered anaerobic lagoon: Bassin anaérobie non couvert
  Pit under the animals: Fosse sous les animaux
  Anaerobic digester: Digesteur anaérobie
  Deep bedding, not mixed: Litière accumulée, non brassée
  Deep bedding, mixed: Litière accumulée, brassée
  Composting in a vessel: Compostage en cuve
  Composting in a static pile: Compostage en tas statique
  Composting in intensive windrows: Compostage intensif en andains
  Composting in passive windrows: Compostage passif en andains
  Poultry manure with litter: Fumier de volaille avec litière
  Poultry manure without litter: Fumier de volaille sans litière
  Aerobic treatment, natural aeration: Traitement aérobie, aération naturelle
  Aerobic treatment, forced aeration: Traitement aérobie, aération forcée
  Share of the nitrogen: Part de l'azote
  Nitrogen in the system: Azote dans le système
  Share volatilised: Part volatilisée
  Share leached: Part lixiviée
  Share lost in all: Part perdue en tout
  It includes what volatilises. Where it is NE, all the nitrogen goes on to the soils.:
    Elle comprend ce qui se volatilise. Si elle vaut NE, tout l'azote passe aux sols.
  Nitrogen in bedding: Azote de la litière
  Nitrogen left to spread: Azote restant à épandre
  Nitrogen left on pasture: Azote laissé au pâturage
  The share lost in all includes what volatilises, so it should not be the smaller.:
    "La part perdue en tout comprend ce qui se volatilise : elle ne devrait donc pas être la plus faible."
  This line takes a share only. Pasture has its factors on 2006-soils, and burned dung in energy or waste.:
    Cette ligne ne prend qu'une part. Le pâturage a ses facteurs sur 2006-soils, et les bouses brûlées dans
    l'énergie ou les déchets.
  Yearly CH4 emission factors for enteric fermentation (2006):
    Facteurs d'émission annuels de CH4 de la fermentation entérique (2006)
  Maintenance coefficient of cattle, Cfi (2006): Coefficient d'entretien des bovins, Cfi (2006)
  Activity coefficient of cattle, Ca (2006): Coefficient d'activité des bovins, Ca (2006)
  Growth coefficient of cattle, C (2006): Coefficient de croissance des bovins, C (2006)
  Pregnancy coefficient of cattle (2006): Coefficient de gestation des bovins (2006)
  Methane conversion factor of cattle, Ym (2006): Facteur de conversion en méthane des bovins, Ym (2006)
  Typical mass of animals (2006): Masse type des animaux (2006)
  Nitrogen excretion by mass of animal (2006): Excrétion d'azote par unité de masse animale (2006)
  The table has no column for the Indian subcontinent. Like FAOSTAT, we use Asia's.:
    Le tableau n'a pas de colonne pour le sous-continent indien. Comme FAOSTAT, nous prenons celle de l'Asie.
  Yearly nitrogen excretion of rabbits and fur animals (2006):
    Excrétion annuelle d'azote des lapins et des animaux à fourrure (2006)
  Yearly CH4 emission factors for manure management (2006):
    Facteurs d'émission annuels de CH4 de la gestion du fumier (2006)
  Direct N2O emission factors for manure management, EF3 (2006):
    Facteurs d'émission directe de N2O de la gestion du fumier, EF3 (2006)
  "Manure nitrogen that volatilises: cattle, swine and poultry (2006)":
    "Azote du fumier qui se volatilise : bovins, porcins et volailles (2006)"
  "Manure nitrogen that volatilises: other animals (2006)": "Azote du fumier qui se volatilise : autres animaux (2006)"
  ? The table names sheep, horses and fur animals. Using it for every animal but cattle, buffalo, swine and poultry
    is our choice.
  : Le tableau cite les ovins, les chevaux et les animaux à fourrure. L'appliquer à tout animal autre que les
    bovins, les buffles, les porcins et les volailles est notre choix.
  "Manure nitrogen lost in all: cattle, swine and poultry (2006)":
    "Azote du fumier perdu en tout : bovins, porcins et volailles (2006)"
  "Manure nitrogen lost in all: other animals (2006)": "Azote du fumier perdu en tout : autres animaux (2006)"
  Each uncertainty is twice the printed standard deviation.: Chaque incertitude est le double de l'écart type imprimé.
  Exponent of the scaling for amendments (2006): Exposant de l'ajustement pour les amendements (2006)
  Fire leaves the roots in the soil, as in Equation 11.6. The worksheet in Annex 2 burns them too.: Le feu laisse
    les racines dans le sol, comme dans l'équation 11.6. La feuille de l'annexe 2 les brûle aussi.
  1 for an annual crop. For forage that is resown every five years, 0.2.: 1 pour une culture annuelle. Pour un fourrage
    ressemé tous les cinq ans, 0,2.
  Exponent of the scaling: Exposant de l'ajustement
  More soil is drained here than in the cropland and grassland of 2006-organic-soil. Drained soil gives off CO2 too.: Plus
    de sol est drainé ici que dans les terres cultivées et les prairies de 2006-organic-soil. Un sol drainé dégage
    aussi du CO2.
  Dry matter consumed by fire (2006): Matière sèche consumée par le feu (2006)
  What actually burns, so no combustion factor applies to it. Each uncertainty is twice the printed standard error.: 'Ce
    qui brûle réellement : aucun facteur de combustion ne s''y applique. Chaque incertitude est le double de l''erreur
    type imprimée.'
  Combustion factors (2006): Facteurs de combustion (2006)
  For a herd of 90% market and 10% breeding swine.: Pour un troupeau de 90 % de porcs à l'engrais et 10 % de reproducteurs.
  Ostriches: Autruches
  Polecats: Putois
  Other animals, not split: Ratons laveurs
  Calf on milk alone: Veau nourri au lait seul
  Mature weight: Poids adulte
  'The weight of an adult of this herd: a grown bull for young bulls. Needed only for animals that gain weight.': 'Le
    poids d''un adulte de ce troupeau : un taureau adulte pour les taurillons. Nécessaire seulement pour les animaux
    qui prennent du poids.'
  Mean temperature in winter: Température moyenne en hiver
  Only for cattle in open lots in a cold climate.: Seulement pour les bovins en parc ouvert sous un climat froid.
  Fraction of the year: Fraction de l'année
  For a herd that is described for a season, or that lives less than a year.: Pour un troupeau décrit pour une saison,
    ou qui vit moins d'un an.
  Allowance for the error of the equations: Marge pour l'erreur des équations
  It is 1, and only carries their uncertainty.: Elle vaut 1, et ne porte que leur incertitude.
  ? The herds of this animal do not add up to its population on 2006-livestock. They replace all of it. The same
    holds for a population on 2006-enteric.
  : La somme des troupeaux de cet animal n'est pas sa population sur 2006-livestock. Ils la remplacent tout entière.
    Il en va de même d'une population sur 2006-enteric.
  ? 'The average number alive over the year, not the number slaughtered. Reporting tables give thousands: multiply
    those by 1000. Page 10.23 expects a head count to be within 20%.'
  : 'Le nombre moyen d''animaux vivants sur l''année, et non le nombre d''animaux abattus. Les tableaux de notification
    donnent des milliers : multipliez-les par 1000. La page 10.23 attend un effectif juste à 20 % près.'
  This animal has another livestock_region than the others. A country lies in one region.: Cet animal a une autre
    livestock_region que les autres. Un pays se trouve dans une seule région.
  No uncertainty is printed. We take that of the other animals.: Aucune incertitude n'est imprimée. Nous prenons
    celle des autres animaux.
  The print gives an uncertainty of 30 to 50%. We take the middle.: Le texte imprimé donne une incertitude de 30
    à 50 %. Nous prenons le milieu.
  Error of the energy equations for cattle (2006): Erreur des équations d'énergie des bovins (2006)
  With the range of the conversion factor, this gives the printed 20% of a tier 2 factor.: Avec la fourchette du
    facteur de conversion, cela donne les 20 % imprimés d'un facteur de niveau 2.
  Share out each animal's nitrogen over the systems. Only 2006-manure-n2o-regional has default shares.:
    Répartissez l'azote de chaque
    animal entre les systèmes. Seule 2006-manure-n2o-regional a des parts par défaut.
  Dung that is burned belongs to energy or waste. The urine of those animals stays on the pasture.: Le fumier brûlé
    relève de l'énergie ou des déchets. L'urine de ces animaux reste au pâturage.
  Tier 1 leaves this leaching out. For tier 2, 1 to 20% is typical.: Le niveau 1 omet ce lessivage. Au niveau 2,
    1 à 20 % est typique.
  ? 'Where organic bedding is used, page 10.66 suggests these kg of nitrogen a head: 7 for dairy cattle, 4 for other
    cattle, 0.8 for market swine and 5.5 for breeding swine. Deep bedding has about twice as much.'
  : 'Avec une litière organique, la page 10.66 suggère ces kg d''azote par tête : 7 pour les vaches laitières, 4
    pour les autres bovins, 0,8 pour les porcs à l''engrais et 5,5 pour les porcs reproducteurs. La litière accumulée
    en a environ le double.'
  Share left on pasture as urine: Part laissée au pâturage sous forme d'urine
  ? About half of this nitrogen is urine, which stays on the pasture (page 10.58). Give 50 under urine, or 0 if
    the share of this line is the dung alone.
  : Environ la moitié de cet azote est de l'urine, qui reste au pâturage (page 10.58). Indiquez 50 sous urine, ou
    0 si la part de cette ligne est le fumier seul.
  Early savanna fire, woodland: Feu de savane précoce, savane boisée
  Early savanna fire, parkland: Feu de savane précoce, savane-parc
  Early savanna fire, other woodland: Feu de savane précoce, autre savane boisée
  Late savanna fire, woodland: Feu de savane tardif, savane boisée
  Late savanna fire, parkland: Feu de savane tardif, savane-parc
  Late savanna fire, tropical savanna: Feu de savane tardif, savane tropicale
  Late savanna fire, other woodland: Feu de savane tardif, autre savane boisée
  Late grassland fire, tropical or subtropical grassland: Feu de prairie tardif, prairie tropicale ou subtropicale
  Late grassland fire, grassland: Feu de prairie tardif, prairie
  Late grassland fire, tropical pasture: Feu de prairie tardif, pâturage tropical
  Late grassland fire, savanna: Feu de prairie tardif, savane
  ? Drained soil gives off CO2 too, and 2006-organic-soil has no cropland or grassland.
  : Un sol drainé dégage aussi du CO2, et 2006-organic-soil n'a ni terre cultivée ni prairie.
  ? Poultry has no default, and is taken as NE. Give a factor of your own, or a notation key.
  : La volaille n'a pas de valeur par défaut, et vaut NE. Indiquez votre propre facteur, ou une mention type.
