# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Names of rows and columns follow the French Workbook, except where it is mistaken. Its mistakes and
# other spellings are aliases in the definitions, so data that uses them still matches.
language: fr
labels:
  # Fuels
  Fuel: Combustible
  Liquid fossil fuels: Combustibles fossiles liquides
  Crude oil: Pétrole brut
  Orimulsion: Orimulsion
  Natural gas liquids: Liquides de gaz naturel
  Gasoline: Essence
  Jet kerosene: Kérosène pour carburéacteurs
  Other kerosene: Autres kérosènes
  Shale oil: Huile de schiste
  Gas/diesel oil: Gazole/diesel
  Residual fuel oil: Fioul résiduel
  LPG: GPL
  Ethane: Éthane
  Naphtha: Naphta
  Bitumen: Bitume
  Lubricants: Lubrifiants
  Petroleum coke: Coke de pétrole
  Refinery feedstocks: Produits d'alimentation des raffineries
  Refinery gas: Gaz de raffinerie
  Other oil: Autres produits pétroliers
  Solid fossil fuels: Combustibles fossiles solides
  Anthracite: Anthracite
  Coking coal: Charbon à coke
  Other bituminous coal: Autres charbons bitumineux
  Sub-bituminous coal: Charbons sous-bitumineux
  Lignite: Lignite
  Oil shale: Schistes bitumineux
  Peat: Tourbe
  BKB and patent fuel: Briquettes de lignite et agglomérés
  Patent fuel: Agglomérés
  Brown coal briquettes: Briquettes de lignite
  Coke oven/gas coke: Coke de four à coke et d'usine à gaz
  Coke oven coke: Coke de four à coke
  Gas coke: Coke d'usine à gaz
  Coal tar: Goudron de houille
  Coal oils and tars (from coking coal): Huiles de houille et goudrons (à partir du charbon à coke)
  Gas works gas: Gaz d'usine à gaz
  Coke oven gas: Gaz de cokerie
  Blast furnace gas: Gaz de haut-fourneau
  Gaseous fossil fuels: Combustibles fossiles gazeux
  Natural gas: Gaz naturel
  Other fuels: Autres combustibles
  Municipal solid waste: Déchets solides municipaux
  Industrial waste: Déchets industriels
  Biomass: Biomasse
  Solid biomass: Biomasse solide
  Wood/wood waste: Bois/déchets de bois
  Charcoal: Charbon de bois
  Other solid biomass: Autre biomasse solide
  Liquid biomass: Biomasse liquide
  Gas biomass: Biomasse gazeuse

  # Sectors
  Sector: Secteur
  Energy industries: Industries énergétiques
  Manufacturing industries and construction: Industries manufacturières et de la construction
  Transport: Transport
  Domestic aviation: Aviation domestique
  Road: Route
  Railways: Chemin de fer
  Domestic navigation: Navigation intérieure
  Pipeline transport: Transport par pipeline
  Other sectors: Autres secteurs
  Commercial/institutional: Commercial/institutionnel
  Residential: Résidentiel
  Agriculture/forestry/fishing, stationary: Agriculture/foresterie/pêche, stationnaire
  Agriculture/forestry/fishing, mobile: Agriculture/foresterie/pêche, mobile
  Other (not elsewhere specified): Autre (non spécifié ailleurs)
  International bunkers: Soutes internationales
  International marine bunkers: Soutes maritimes internationales
  International aviation bunkers: Soutes aériennes internationales

  # Gases
  Gas: Gaz
  CO2: CO2
  CH4: CH4
  N2O: N2O
  NOx: NOx
  CO: CO
  NMVOC: COVNM
  SO2: SO2

  # Categories
  Category: Catégorie
  Energy: Énergie
  Fuel combustion: Combustion de combustibles
  Fugitive emissions from fuels: Émissions fugitives issues des combustibles
  Solid fuels: Combustibles solides
  Oil and natural gas: Pétrole et gaz naturel
  Industrial processes: Procédés industriels
  Mineral products: Produits minéraux
  Cement production: Production de ciment
  Lime production: Production de chaux
  Limestone and dolomite use: Utilisation de calcaire et de dolomite
  Soda ash production and use: Production et utilisation de carbonate de sodium
  Asphalt roofing: Asphalte pour toiture
  Road paving with asphalt: Asphalte pour revêtement de chaussée
  Other mineral products: Autres produits minéraux
  Chemical industry: Industrie chimique
  Ammonia production: Production d'ammoniac
  Nitric acid production: Production d'acide nitrique
  Adipic acid production: Production d'acide adipique
  Carbide production: Production de carbure
  Other chemicals: Autres produits chimiques
  CO2 from biomass: CO2 issu de la biomasse

  # Worksheet 1-1
  CO2 from energy sources (reference approach): CO2 émis par des sources d'énergie (méthode de référence)
  CO2 from international bunkers (reference approach): CO2 des soutes internationales (méthode de référence)
  Carbon stored in products (reference approach): Carbone stocké dans les produits (méthode de référence)
  Calorific basis: Base calorifique
  Net: PCI
  Gross: PCS
  Production: Production
  Imports: Importations
  Exports: Exportations
  Stock change: Variation de stocks
  Apparent consumption: Consommation apparente
  Conversion factor: Facteur de conversion
  Calorific value of production: Pouvoir calorifique de la production
  Calorific value of imports: Pouvoir calorifique des importations
  Calorific value of exports: Pouvoir calorifique des exportations
  Carbon emission factor: Facteur d'émission de carbone
  Carbon content: Teneur en carbone
  Fraction of carbon stored: Fraction de carbone stocké
  Carbon stored: Carbone stocké
  Net carbon emissions: Émissions nettes de carbone
  Fraction of carbon oxidised: Fraction de carbone oxydé
  Actual carbon emissions: Émissions réelles de carbone
  Actual CO2 emissions: Émissions réelles de CO2
  Quantities delivered: Quantités livrées
  Estimated fuel quantities: Quantités estimées de combustibles
  Domestic production: Production intérieure
  Share of coking coal that becomes oils and tars: Part du charbon à coke transformée en huiles et goudrons
  Give each fuel's unit. An amount of energy is taken as net, unless basis says gross.:
    Indiquez l'unité de chaque combustible. Une énergie est lue en PCI, sauf si la base indique PCS.
  Gas that is vented, flared or reinjected is not production.:
    Le gaz rejeté, torché ou réinjecté ne compte pas dans la production.
  Anthracite with no figures of its own goes with other bituminous coal.:
    Faute de chiffres distincts, l'anthracite va avec les autres charbons bitumineux.
  ? >-
    A coal may have its own calorific value for production, imports and exports. G then converts
    bunkers and stocks: use the weighted mean, or the value of the main supply.
  : >-
    Un charbon peut avoir son propre pouvoir calorifique pour la production, les importations et les
    exportations. G convertit alors les soutes et les stocks : prenez la moyenne pondérée, ou la valeur
    du principal approvisionnement.
  A secondary fuel may have a negative apparent consumption. That is no mistake.:
    La consommation apparente d'un combustible secondaire peut être négative. Ce n'est pas une erreur.
  CO2 from biomass is shown for information, outside the total.:
    Le CO2 de la biomasse figure pour mémoire, hors du total.
  Positive when stocks grow, negative when they are drawn down.:
    Positive quand les stocks augmentent, négative quand ils baissent.
  For a mass or a volume, the net calorific value. Crude oil, coals and gas have no default.:
    Pour une masse ou un volume, le PCI. Le pétrole brut, les charbons et le gaz n'ont pas de valeur par
    défaut.
  Fuel for international shipping and aviation is a memo item, outside the national total.:
    Le combustible des navires et des vols internationaux figure pour mémoire, hors du total national.
  In an inventory this sheet fills itself from column D of 1-1.:
    Dans un inventaire, cette feuille se remplit à partir de la colonne D de 1-1.
  Stored carbon was left out, since sheet 1-1-aux has no file.:
    Le carbone stocké a été omis, faute de fichier pour la feuille 1-1-aux.
  For naphtha, natural gas, gas/diesel oil, LPG and ethane, give only what is used as feedstock.:
    Pour le naphta, le gaz naturel, le gazole, le GPL et l'éthane, n'indiquez que la part qui sert de
    matière première.
  Add a row for any other product that stores carbon.:
    Ajoutez une ligne pour tout autre produit qui stocke du carbone.
  In an inventory, bitumen, lubricants and coal tars fill themselves from 1-1, and H goes back to it.:
    Dans un inventaire, le bitume, les lubrifiants et les goudrons se remplissent à partir de 1-1, et H y
    retourne.
  Bitumen and lubricants only, in the unit of their line on 1-1. Not used where A is given.:
    Bitume et lubrifiants seulement, dans l'unité de leur ligne sur 1-1. Sans effet si A est donné.

  # Worksheet 1-2
  CO2 from fuel combustion by source category (tier 1):
    CO2 issu de la combustion par catégories de source (niveau 1)
  Carbon stored in products (by source category): Carbone stocké dans les produits (par catégories de source)
  "CO2 from fuel combustion by source category: overview":
    "CO2 issu de la combustion par catégories de source : synthèse"
  Use: Usage
  Autoproduction: Autoproduction
  Process heat: Production de chaleur
  Consumption: Consommation
  Feedstock use: Utilisation de produits d'alimentation
  Fuel consumption: Consommation de combustible
  CO2 emissions: Émissions de CO2
  Energy industries report the fuel they burn, not the fuel they turn into other fuels.:
    Les industries énergétiques déclarent le combustible qu'elles brûlent, non celui qu'elles transforment.
  Fuel for autoproduction stays in the sector that burns it. Fill in use to show it apart.:
    Le combustible d'autoproduction reste dans le secteur qui le brûle. Indiquez l'usage pour le distinguer.
  Manufacturing includes feedstock, which counts as process heat.:
    L'industrie comprend les matières premières, qui comptent avec la production de chaleur.
  Domestic aviation and navigation leave out international bunkers.:
    L'aviation domestique et la navigation intérieure excluent les soutes internationales.
  Stored carbon of feedstocks was left out, since sheet 1-2-aux has no file.:
    Le carbone stocké des matières premières a été omis, faute de fichier pour la feuille 1-2-aux.
  Give the fuel that manufacturing uses as a raw material. It is part of the consumption on 1-2.:
    Indiquez le combustible qui sert de matière première à l'industrie. Il fait partie de la consommation
    de 1-2.
  In an inventory, H goes to the manufacturing line of 1-2, and C is taken off the fuel of 1-3.:
    Dans un inventaire, H va à la ligne de l'industrie sur 1-2, et C est retranché du combustible de 1-3.
  In an inventory this sheet fills itself from columns C and L of 1-2.:
    Dans un inventaire, cette feuille se remplit à partir des colonnes C et L de 1-2.
  The totals leave out international bunkers and biomass.:
    Les totaux excluent les soutes internationales et la biomasse.

  # Worksheet 1-3
  Non-CO2 gases from fuel combustion by source category (tier 1):
    Gaz autres que le CO2 issus de la combustion par catégories de source (niveau 1)
  Coal: Charbon
  All oil products: Ensemble des produits pétroliers
  Oil products: Produits pétroliers
  Diesel: Diesel
  Other biomass and wastes: Autre biomasse et déchets
  Emission factor: Facteur d'émission
  Emissions by fuel: Émissions par combustible
  Total emissions: Total des émissions
  In an inventory this sheet fills itself from 1-2, less the feedstock of 1-2-aux.:
    Dans un inventaire, cette feuille se remplit à partir de 1-2, moins les matières premières de 1-2-aux.
  "Biomass counts in these totals: only its CO2 is a memo item.":
    "La biomasse compte dans ces totaux : seul son CO2 figure pour mémoire."
  There is no default for pipelines, other sources, bunkers, or a fuel unusual in its sector.:
    Il n'y a pas de valeur par défaut pour les pipelines, les autres sources, les soutes, ni pour un
    combustible inhabituel dans son secteur.

  # Worksheet 1-4
  SO2 from fuel combustion by source category (tier 1):
    SO2 issu de la combustion par catégories de source (niveau 1)
  Coal, low sulphur: Charbon, faible teneur en soufre
  Coal, medium sulphur: Charbon, teneur moyenne en soufre
  Coal, high sulphur: Charbon, forte teneur en soufre
  Heavy fuel oil, low sulphur: Fioul lourd, faible teneur en soufre
  Heavy fuel oil, medium sulphur: Fioul lourd, teneur moyenne en soufre
  Heavy fuel oil, high sulphur: Fioul lourd, forte teneur en soufre
  Light fuel oil/diesel, low sulphur: Fioul léger/diesel, faible teneur en soufre
  Light fuel oil/diesel, high sulphur: Fioul léger/diesel, forte teneur en soufre
  Diesel (road): Diesel (route)
  Gasoline (road): Essence (route)
  Municipal waste: Déchets municipaux
  Black liquor: Liqueur noire
  Fuelwood: Bois de feu
  Other biomass: Autre biomasse
  Fuel for international marine bunkers: Combustibles pour les soutes maritimes internationales
  Fuel for international aviation bunkers: Combustibles pour les soutes aériennes internationales
  Sulphur content of fuel: Teneur en soufre du combustible
  Sulphur retention in ash: Rétention de soufre par les cendres
  Abatement efficiency: Efficacité de réduction
  Net calorific value: Pouvoir calorifique inférieur
  SO2 emission factor: Facteur d'émission de SO2
  Emissions: Émissions
  Fill this in once for the country, or sector by sector. The sectors must then cover all fuel burnt.:
    À remplir une fois pour le pays, ou secteur par secteur. Les secteurs doivent alors couvrir tout le
    combustible brûlé.
  For natural gas, give the sulphur content in g/m3 and the calorific value in kJ/m3.:
    Pour le gaz naturel, donnez le soufre en g/m3 et le pouvoir calorifique en kJ/m3.
  Table 1-12 of the Reference Manual has 5% for hard coal, and 30% for what seems to be brown coal.:
    Le tableau 1-12 du manuel de référence donne 5 % pour la houille, et 30 % pour ce qui semble être le
    lignite.

  # Worksheet 1-5
  Fuel for domestic and international aviation (tier 2):
    Combustibles pour l'aviation domestique et internationale (niveau 2)
  Emissions from aircraft (tier 2): Émissions imputables aux avions (niveau 2)
  Total fuel sold for all aviation: Quantité totale de combustibles vendus pour l'ensemble de l'aviation
  Total fuel sold for domestic aviation: Quantité totale de combustibles vendus pour l'aviation domestique
  Total fuel sold for international aviation:
    Quantité totale de combustibles vendus pour l'aviation internationale
  Flight: Vol
  Domestic flights: Vols intérieurs
  International flights: Vols internationaux
  Aircraft type: Type d'avion
  Average fleet: Flotte moyenne
  Old fleet: Flotte ancienne
  Number of LTOs: Nombre de cycles AD
  Fuel per LTO: Combustible par cycle AD
  Fuel for LTOs: Combustible des cycles AD
  Total fuel sold: Total des combustibles vendus
  Total fuel for cruise: Total du combustible de croisière
  Fuel for cruise: Combustible de croisière
  Emission factor per LTO: Facteur d'émission par cycle AD
  Emissions from LTOs: Émissions imputables aux cycles AD
  Emission factor for cruise: Facteur d'émission par combustible consommé pour les activités de croisière
  Emissions from cruise: Émissions issues des activités de croisière
  Total aircraft emissions: Total des émissions imputables aux avions
  In an inventory, B and C go to column G of 1-5.: Dans un inventaire, B et C vont à la colonne G de 1-5.
  An LTO is one landing and take-off cycle.: Un cycle AD comprend un atterrissage et un décollage.
  Add a row for each type of aircraft that has factors of its own.:
    Ajoutez une ligne pour chaque type d'avion qui a ses propres facteurs.
  Columns D to I are reconstructed from what the printed sheet 3 uses.:
    Les colonnes D à I sont reconstituées d'après ce qu'utilise la feuille 3 imprimée.
  All the fuel sold for this kind of flight, the same on each of its lines.:
    Tout le combustible vendu pour ce type de vol, identique sur chacune de ses lignes.

  # Worksheet 1-6
  Methane from coal mining and handling: Méthane lié à l'extraction et à la manutention du charbon
  Mine: Mine
  Underground mines: Mines souterraines
  Underground mines, mining: Mines souterraines, activités extractives
  Underground mines, post-mining: Mines souterraines, activités post-extractives
  Surface mines: Mines à ciel ouvert
  Surface mines, mining: Mines à ciel ouvert, activités extractives
  Surface mines, post-mining: Mines à ciel ouvert, activités post-extractives
  Amount of coal produced: Quantité de charbon produite
  Methane emissions: Émissions de méthane
  "The same coal goes on two lines: once for mining, and once for what it gives off afterwards.":
    "Le même charbon figure sur deux lignes : pour l'extraction, puis pour ce qu'il dégage ensuite."

  # Worksheet 1-7
  Methane from oil and gas activities (tier 1):
    Méthane imputable aux activités pétrolières et gazières (niveau 1)
  Oil: Pétrole
  Exploration (wells drilled): Exploration (puits forés)
  Oil production: Production de pétrole
  Transport (oil loaded on tankers): Transport (pétrole chargé à bord des tankers)
  Refining (oil refined): Raffinage (pétrole raffiné)
  Storage (oil refined): Stockage (pétrole raffiné)
  Gas production and processing: Production et conditionnement du gaz
  Transmission and distribution, by gas produced: Transport et distribution, selon le gaz produit
  Transmission and distribution, by gas consumed: Transport et distribution, selon le gaz consommé
  Other leakage, non-residential gas consumed: Autres fuites, consommation non résidentielle de gaz
  Other leakage, residential gas consumed: Autres fuites, consommation résidentielle de gaz
  Venting and flaring: Évacuation et brûlage à la torche
  Venting and flaring, by oil produced: Évacuation et brûlage à la torche, pétrole
  Venting and flaring, by gas produced: Évacuation et brûlage à la torche, gaz
  Venting and flaring, by oil and gas produced: Évacuation et brûlage à la torche, pétrole et gaz combinés
  Region: Région
  Western Europe: Europe occidentale
  United States and Canada: États-Unis et Canada
  Former USSR, Central and Eastern Europe: Ex-URSS, Europe centrale et orientale
  Other oil-exporting countries: Autres pays exportateurs de pétrole
  Rest of the world: Reste du monde
  Activity data: Données d'activité
  CH4 emissions: Émissions de CH4
  Use the same oil and gas figures as for CO2. Fuel that the industry burns for energy belongs on 1-2.:
    Prenez les mêmes chiffres de pétrole et de gaz que pour le CO2. Ce que la filière brûle pour son
    énergie relève de 1-2.
  Exploration is optional, and has no default factor.:
    L'exploration est facultative et n'a pas de facteur par défaut.
  The default factors for production leave out venting and flaring, which have their own lines.:
    Les facteurs par défaut de la production excluent l'évacuation et le torchage, qui ont leurs lignes.
  Non-residential gas goes to power plants and industry. Residential gas includes commerce.:
    Le gaz non résidentiel va aux centrales et à l'industrie. Le gaz résidentiel comprend le commerce.
  ? >-
    The other oil exporters are Algeria, Ecuador, Gabon, Indonesia, Iran, Iraq, Kuwait, Libya, Mexico,
    Nigeria, Qatar, Saudi Arabia, the United Arab Emirates and Venezuela.
  : >-
    Les autres exportateurs de pétrole sont l'Algérie, l'Arabie saoudite, les Émirats arabes unis,
    l'Équateur, le Gabon, l'Indonésie, l'Irak, l'Iran, le Koweït, la Libye, le Mexique, le Nigéria, le
    Qatar et le Venezuela.

  # Worksheet 1-8
  Ozone precursors and SO2 from oil refining (tier 1):
    Précurseurs d'ozone et SO2 provenant du raffinage (niveau 1)
  Ozone precursors and SO2 from catalytic cracking (tier 2):
    Précurseurs d'ozone et SO2 issus du craquage catalytique (niveau 2)
  SO2 from sulphur recovery plants (tier 2): SO2 issu des installations de récupération de soufre (niveau 2)
  NMVOC from oil storage and handling (tier 2): COVNM issus du stockage et de la manutention (niveau 2)
  Crude oil throughput: Entrée de pétrole brut
  Catalytic cracker throughput: Entrée de pétrole en craqueur catalytique
  Quantity of sulphur recovered: Quantité de soufre récupéré
  Storage type: Type de stockage
  Secondary seals: Étanchéité secondaire
  Primary seals: Étanchéité primaire
  Fixed roof: Toit fixe
  Use local factors where there are any, above all for NMVOC, which varies widely.:
    Préférez les facteurs locaux, surtout pour les COVNM, très variables.
  Petrochemicals belong to industrial processes, even when a refinery makes them.:
    La pétrochimie relève des procédés industriels, même au sein d'une raffinerie.
  "Use local factors where there are any: those for SO2 and NOx vary widely.":
    "Préférez les facteurs locaux : ceux du SO2 et des NOx sont très variables."
  Sheets 1-8-2 to 1-8-4 together take the place of 1-8-1.:
    Les feuilles 1-8-2 à 1-8-4 remplacent ensemble 1-8-1.
  Put each refinery's whole throughput under the type of storage it mostly uses.:
    Portez toutes les entrées d'une raffinerie sous son principal type de stockage.

  # Worksheets 2-1 to 2-5
  CO2 from cement production: CO2 issu de la production de ciment
  SO2 from cement production: SO2 issu de la production de ciment
  CO2 from lime production: CO2 issu de la production de chaux
  CO2 from limestone and dolomite use: CO2 issu de l'utilisation de calcaire et de dolomite
  CO2 from soda ash production: CO2 issu de la production de carbonate de sodium
  CO2 from soda ash use: CO2 issu de l'utilisation de carbonate de sodium
  NMVOC from asphalt roofing production: COVNM issus de la production d'asphalte pour toiture
  CO from asphalt roofing production: CO issu de la production d'asphalte pour toiture
  NMVOC from road paving with asphalt: COVNM issus de l'asphalte pour revêtement de chaussée
  NMVOC from glass production: COVNM issus de la production de verre
  SO2 from concrete pumice stone production: SO2 issu de la production de béton de pierre ponce
  CO2 emitted: CO2 émis
  CH4 emitted: CH4 émis
  CO emitted: CO émis
  NMVOC emitted: COVNM émis
  SO2 emitted: SO2 émis
  Pollutant emitted: Polluant émis
  Product: Produit
  Clinker: Clinker
  Cement: Ciment
  Quantity of clinker or cement produced: Quantité de clinker ou de ciment produite
  Quantity of cement produced: Quantité de ciment produite
  Lime type: Type de chaux
  Quicklime: Chaux vive
  Dolomitic lime: Chaux dolomitique
  Quantity of lime produced: Quantité de chaux produite
  Material type: Type de matériau
  Limestone: Calcaire
  Dolomite: Dolomite
  Quantity of limestone or dolomite used: Quantité de calcaire et de dolomite utilisée
  Quantity of trona used: Quantité de trona utilisée
  Quantity of soda ash used: Quantité de carbonate de sodium utilisée
  Process type: Type de procédé
  Saturation process: Procédé par saturation
  Blowing process: Procédé par soufflage
  Technology: Technique
  With spray: Avec pulvérisation
  Without spray: Sans pulvérisation
  With afterburner: Avec postcombustion
  Uncontrolled: Sans traitement
  Quantity of asphalt roofing produced: Quantité d'asphalte pour toiture produite
  Emission source: Source d'émission
  Asphalt plant: Usine d'asphalte
  Road surface: Surface de chaussée
  Quantity of road paving material used: Quantité de matériau de revêtement de chaussée utilisée
  Glass type: Type de verre
  Container glass: Verre récipient
  Flat glass: Verre plat
  Quantity of glass produced: Quantité de verre produite
  Quantity of concrete pumice stone produced: Quantité de béton de pierre ponce produit
  Give either clinker or cement.: Indiquez soit le clinker, soit le ciment.
  The default factors are for pure lime.: Les facteurs par défaut valent pour une chaux pure.
  Leave out stone whose CO2 is on the sheets for cement, lime or calcium carbide.:
    Excluez la pierre dont le CO2 figure sur les feuilles du ciment, de la chaux ou du carbure de calcium.
  ? >-
    For a default, give the technology: with_spray or without_spray for saturation, afterburner or
    uncontrolled for blowing.
  : >-
    Pour une valeur par défaut, indiquez la technique : avec ou sans pulvérisation pour la saturation,
    avec postcombustion ou sans traitement pour le soufflage.
  The default factor is for saturation without spray.:
    Le facteur par défaut vaut pour la saturation sans pulvérisation.

  # Worksheets 2-6 to 2-10
  CO2 from ammonia production, by gas consumed (tier 1a):
    CO2 issu de la production d'ammoniac, selon le gaz consommé (niveau 1a)
  CO2 from ammonia production, by output (tier 1b):
    CO2 issu de la production d'ammoniac, selon la quantité produite (niveau 1b)
  NMVOC, CO and SO2 from ammonia production: COVNM, CO et SO2 issus de la production d'ammoniac
  N2O and NOx from nitric acid production: N2O et NOx issus de la production d'acide nitrique
  N2O, NOx, NMVOC and CO from adipic acid production:
    N2O, NOx, COVNM et CO issus de la production d'acide adipique
  CO2 from silicon carbide production: CO2 issu de la production de carbure de silicium
  CH4 from silicon carbide production, by coke consumed (tier 1a):
    CH4 issu de la production de carbure de silicium, selon le coke consommé (niveau 1a)
  CH4 from silicon carbide production, by output (tier 1b):
    CH4 issu de la production de carbure de silicium, selon la quantité produite (niveau 1b)
  CO2 from calcium carbide production: CO2 issu de la production de carbure de calcium
  Emissions from the production of other chemicals: Émissions de la production d'autres produits chimiques
  Amount of gas consumed: Quantité de gaz consommé
  Carbon content of gas: Contenu en carbone du gaz
  Conversion ratio: Ratio de conversion
  Amount of ammonia produced: Quantité d'ammoniac produit
  Amount of nitric acid produced: Quantité d'acide nitrique produite
  Unknown: Inconnu
  Strong acid: Acide fort
  Low pressure: Basse pression
  Amount of adipic acid produced: Quantité d'acide adipique produit
  Consumption of coke: Consommation de coke
  Carbon content of coke: Contenu en carbone du coke
  Carbon input sequestered in product: Apport en carbone séquestré dans le produit
  Amount of petroleum coke consumed: Quantité de coke de pétrole consommé
  Amount of silicon carbide produced: Quantité de carbure de silicium produite
  Lime from limestone: Chaux tirée du calcaire
  Reduction: Réduction
  Use of the product: Utilisation du produit
  Amount of carbide produced: Quantité de carbure produit
  Chemical: Produit chimique
  Carbon black: Noir de carbone
  Ethylene: Éthylène
  Dichloroethylene: Dichloroéthylène
  Styrene: Styrène
  Methanol: Méthanol
  Coke: Coke
  Amount of chemical produced: Quantité de produit chimique produite
  Where the gas consumed is known, use 2-6-1.: Si le gaz consommé est connu, utilisez 2-6-1.
  ? >-
    There is no general default. Table 2-5 of the Reference Manual has 1.5 t/t for Norway and
    1.6 t/t for Canada.
  : >-
    Il n'y a pas de valeur par défaut générale. Le tableau 2-5 du manuel de référence donne 1,5 t/t pour
    la Norvège et 1,6 t/t pour le Canada.
  The defaults are for plants without emission control. There is none for NMVOC.:
    Les valeurs par défaut valent pour des usines sans traitement des rejets. Il n'y en a pas pour les COVNM.
  ? >-
    N2O has no general default. Table 2-7 of the Reference Manual has, in kg/t: for Norway, under 2
    where the process destroys N2O, 4 to 5 at atmospheric pressure and 6 to 7.5 at medium pressure;
    for Japan, 2.2 to 5.7.
  : >-
    Le N2O n'a pas de valeur par défaut générale. Le tableau 2-7 du manuel de référence donne, en kg/t :
    pour la Norvège, moins de 2 si le procédé détruit le N2O, 4 à 5 à pression atmosphérique et 6 à 7,5 à
    moyenne pression ; pour le Japon, 2,2 à 5,7.
  The default for N2O is for plants without abatement.:
    La valeur par défaut du N2O vaut pour des usines sans réduction des émissions.
  Where the coke consumed is known, use 2-9-2.: Si le coke consommé est connu, utilisez 2-9-2.
  For the use of the product, A is the carbide used in the country.:
    Pour l'utilisation du produit, A est le carbure utilisé dans le pays.
  Leave out the limestone line if that lime is on 2-2.:
    Omettez la ligne du calcaire si cette chaux figure sur 2-2.
  There are defaults for CH4 only.: Seul le CH4 a des valeurs par défaut.

  # Factor tables
  Conversion of energy units to terajoules: Conversion des unités d'énergie en térajoules
  Net calorific value as a share of the value given: PCI en proportion de la valeur donnée
  Carbon emission factors: Facteurs d'émission de carbone
  Net calorific values: Pouvoirs calorifiques inférieurs
  Fraction of carbon stored in products: Fraction de carbone stocké dans les produits
  Non-CO2 emission factors for fuel combustion: Facteurs d'émission de la combustion, hors CO2
  Sulphur content of fuels: Teneur en soufre des combustibles
  Fuel burnt in a landing and take-off cycle: Combustible brûlé par cycle d'atterrissage et de décollage
  Emissions of a landing and take-off cycle: Émissions par cycle d'atterrissage et de décollage
  Emission factors for aircraft at cruise: Facteurs d'émission des avions en croisière
  Methane emission factors for coal mining: Facteurs d'émission de méthane des mines de charbon
  Density of methane: Masse volumique du méthane
  Methane emission factors for oil and gas, by region:
    Facteurs d'émission de méthane du pétrole et du gaz, par région
  Emission factors for oil refining: Facteurs d'émission du raffinage
  Emission factors for catalytic cracking: Facteurs d'émission du craquage catalytique
  SO2 emission factor for sulphur recovery: Facteur d'émission de SO2 de la récupération de soufre
  NMVOC emission factors for oil storage: Facteurs d'émission de COVNM du stockage du pétrole
  CO2 emission factors for cement: Facteurs d'émission de CO2 du ciment
  SO2 emission factor for cement: Facteur d'émission de SO2 du ciment
  CO2 emission factors for lime: Facteurs d'émission de CO2 de la chaux
  CO2 emission factors for limestone and dolomite use:
    Facteurs d'émission de CO2 de l'utilisation de calcaire et de dolomite
  CO2 emission factor for soda ash made from trona:
    Facteur d'émission de CO2 du carbonate de sodium tiré du trona
  CO2 emission factor for soda ash use: Facteur d'émission de CO2 de l'utilisation de carbonate de sodium
  NMVOC emission factors for asphalt roofing: Facteurs d'émission de COVNM de l'asphalte pour toiture
  CO emission factor for asphalt roofing: Facteur d'émission de CO de l'asphalte pour toiture
  NMVOC emission factors for road paving: Facteurs d'émission de COVNM du revêtement de chaussée
  NMVOC emission factor for glass: Facteur d'émission de COVNM du verre
  SO2 emission factor for concrete pumice stone: Facteur d'émission de SO2 du béton de pierre ponce
  CO and SO2 emission factors for ammonia: Facteurs d'émission de CO et de SO2 de l'ammoniac
  NOx emission factors for nitric acid: Facteurs d'émission de NOx de l'acide nitrique
  Emission factors for adipic acid: Facteurs d'émission de l'acide adipique
  Carbon content of the coke for silicon carbide: Contenu en carbone du coke pour le carbure de silicium
  Share of the carbon kept in silicon carbide: Part du carbone retenue dans le carbure de silicium
  CH4 emission factor for silicon carbide, by coke consumed:
    Facteur d'émission de CH4 du carbure de silicium, selon le coke consommé
  CH4 emission factor for silicon carbide, by output:
    Facteur d'émission de CH4 du carbure de silicium, selon la quantité produite
  CO2 emission factors for calcium carbide: Facteurs d'émission de CO2 du carbure de calcium
  CH4 emission factors for other chemicals: Facteurs d'émission de CH4 des autres produits chimiques

  # Headers with a meaning of their own
  Year: Année
  Country: Pays
  Scenario: Scénario
  Row: Rubrique
  Unit: Unité
  Units: Unités
  Group: Groupe
  Source: Source
  Note: Remarque
  Line: Ligne
  Column: Colonne
  Memo: Pour mémoire
  Total: Total

  # Reports
  Comparison of methods: Comparaison des méthodes
  Difference [%]: Écart [%]
  Emissions in Gg by sheets {replaced} and {reported}, and how far the first is from the second.:
    Émissions en Gg selon les feuilles {replaced} et {reported}, et écart de la première à la seconde.
  Sheet {used} is reported in place of {replaced} ({scope}).:
    La feuille {used} est retenue à la place de {replaced} ({scope}).
  CO2 equivalents use the 100-year warming potentials of {gwp}.:
    Les équivalents CO2 reposent sur les potentiels de réchauffement à 100 ans du {gwp}.

  # Fuels of the 2006 Guidelines
  Aviation gasoline: Essence aviation
  Jet gasoline: Carburéacteur de type essence
  Paraffin waxes: Paraffines
  White spirit and SBP: White-spirit et essences spéciales
  Oxygen steel furnace gas: Gaz de convertisseur à oxygène
  Waste (non-biomass fraction): Déchets (fraction hors biomasse)
  Municipal waste (non-biomass fraction): Déchets municipaux (fraction hors biomasse)
  Waste oils: Huiles usagées
  Biogasoline: Bioessence
  Biodiesel: Biodiesel
  Other liquid biofuels: Autres biocarburants liquides
  Landfill gas: Gaz de décharge
  Sludge gas: Gaz de digestion des boues
  Other biogas: Autres biogaz
  Municipal waste (biomass fraction): Déchets municipaux (fraction biomasse)

  # Sheet crt-1ab
  CO2 from fuel combustion (reference approach, 2006): CO2 issu de la combustion (méthode de référence, 2006)
  ? >-
    Waste, solid biomass and liquid biomass are mixtures with no default. Give their factors, or add
    a line for each fuel in them, such as wood.
  : >-
    Les déchets, la biomasse solide et la biomasse liquide sont des mélanges sans valeur par défaut.
    Indiquez leurs facteurs, ou ajoutez une ligne par combustible, par exemple le bois.
  For a mass or a volume, the net calorific value. The defaults are by mass.:
    Pour une masse ou un volume, le PCI. Les valeurs par défaut se rapportent à la masse.
  All the carbon in feedstocks, reductants and non-energy products.:
    Tout le carbone des matières premières, des réducteurs et des produits non énergétiques.
  This gas has no default ratio of net to gross. Give its net energy per unit.:
    Ce gaz n'a pas de rapport PCI/PCS par défaut. Indiquez son énergie en PCI par unité.

  # Sheet 2006-stationary
  CO2, CH4 and N2O from stationary combustion (tier 1, 2006):
    CO2, CH4 et N2O issus de la combustion stationnaire (niveau 1, 2006)
  Energy consumed: Énergie consommée
  Give only the fuel that is burnt. Leave out feedstock, and fuel for vehicles and mobile machinery.:
    N'indiquez que le combustible brûlé, sans les matières premières ni le carburant des véhicules et des
    engins mobiles.
  ? >-
    A line with no gas stands for all three. For a factor of your own, add a second line with
    the gas and that factor.
  : >-
    Une ligne sans gaz vaut pour les trois. Pour un facteur national, ajoutez une seconde ligne avec le gaz
    et ce facteur.
  The defaults are for single fuels, such as wood or gas coke, and not for mixtures.:
    Les valeurs par défaut visent un combustible précis, comme le bois ou le coke d'usine à gaz, et non un
    mélange.

  # Factor tables of the 2006 Guidelines
  Net calorific values (2006): Pouvoirs calorifiques inférieurs (2006)
  Carbon emission factors (2006): Facteurs d'émission de carbone (2006)
  CO2 emission factors for combustion (2006): Facteurs d'émission de CO2 de la combustion (2006)
  CH4 and N2O emission factors for stationary combustion (2006):
    Facteurs d'émission de CH4 et de N2O de la combustion stationnaire (2006)
  "Municipal waste takes two lines: its non-biomass fraction, and its biomass fraction.":
    "Les déchets municipaux occupent deux lignes : la fraction non issue de la biomasse et la fraction biomasse."

  # Tables, explanations and differences on a terminal
  Causes: Causes
  Change: Écart
  Changed figures: Chiffres modifiés
  Default value: Valeur par défaut
  Effect on the totals: Effet sur les totaux
  Formula or default: Formule ou valeur par défaut
  Memo item: Pour mémoire
  Memo items: Postes pour mémoire
  New: Après
  Old: Avant
  Factor table: Tableau de facteurs
  Sheet: Feuille
  Value: Valeur
  CO2 equivalent: Équivalent CO2
  No figure has changed.: Aucun chiffre n'a changé.
  No total has changed.: Aucun total n'a changé.
  "Factor {what}: {old} → {new}": "Facteur {what} : {old} → {new}"
  "Formula {what}: {old} → {new}": "Formule {what} : {old} → {new}"
  "Input {what}: {old} → {new}": "Donnée {what} : {old} → {new}"
  "Added {what}: {new}": "Ajout de {what} : {new}"
  "Removed {what}: {old}": "Suppression de {what} : {old}"
  "Row added: {what}": "Ligne ajoutée : {what}"
  "Row removed: {what}": "Ligne supprimée : {what}"
  "Sheet {sheet} is added.": "La feuille {sheet} est ajoutée."
  "Sheet {sheet} is removed.": "La feuille {sheet} est supprimée."
  "The warming potentials were those of {old}, and are those of {new}.":
    "Les potentiels de réchauffement étaient ceux du {old} ; ce sont ceux du {new}."
  "Only the first {shown} of {all} lines are shown. Write them all with -o FILE.csv.":
    "Seules les {shown} premières lignes sur {all} sont affichées. -o FICHIER.csv les écrit toutes."
  "Where that has no value:": "À défaut de valeur :"
  a choice on each line: un choix par ligne
  converted by: converti par le facteur
  default: par défaut
  empty: vide
  from: lu dans
  memo item: pour mémoire
  one copy for each: un exemplaire pour chacun
  optional: facultatif
  see above: voir plus haut
  sheet: feuille
  source: source
  takes more rows: admet d'autres lignes
  to: à

  # Workbooks and forms
  Worksheet: Feuille de calcul
  Uncertainty: Incertitude
  For: Pour
  About: Présentation
  Summary: Synthèse
  Matrix: Matrice
  Remarks: Remarques
  Legend: Légende
  Contents: Sommaire
  Files and their SHA-256 checksums: Fichiers et leurs empreintes SHA-256
  Factors: Facteurs
  Factors used: Facteurs utilisés
  Factor: Facteur
  Applies to: S'applique à
  Low: Borne basse
  High: Borne haute
  Warnings: Avertissements
  Warning: Avertissement
  Place: Emplacement
  What to do: Que faire
  "And {count} more of this kind.": "Et {count} autres du même type."
  Input: Donnée
  Default: Valeur par défaut
  Link: Lien
  Computed: Calcul
  Fixed: Valeur figée
  From the data. Type a number or a notation key, and the results follow.:
    Tirée des données. Saisissez un nombre ou une mention type, et les résultats suivent.
  From the sheet or a factor table. Type over it to use your own. Empty, it is 0.:
    Tirée de la feuille ou d'une table de facteurs. Saisissez la vôtre par-dessus. Vide, elle vaut 0.
  Taken from another cell or sheet. Change it there.:
    Reprise d'une autre cellule ou d'une autre feuille. Modifiez-la à sa source.
  "A formula. It shows #N/A when it lacks an input.": "Une formule. Elle affiche #N/A s'il lui manque une donnée."
  Uncertainties and comparisons, which do not follow changes.:
    Incertitudes et comparaisons, qui ne suivent pas les modifications.
  Names, units and choices are labels here. To change one or add a line, evaluate the data again.:
    Les noms, unités et choix ne sont ici que des libellés. Pour en changer un ou ajouter une ligne, relancez le calcul.
  Memo items are in italics, and are not part of the total.:
    Les postes pour mémoire sont en italique et n'entrent pas dans le total.
  "Type a number, or a notation key: NO, NE, NA, IE, C or FX.":
    "Saisissez un nombre ou une mention type : NO, NE, NA, IE, C ou FX."
  Notation keys: Mentions types
  Not occurring: Néant
  Not estimated: Non estimé
  Not applicable: Sans objet
  Included elsewhere: Inclus ailleurs
  Confidential: Confidentiel
  Flexibility: Flexibilité
  Blank forms: Formulaires vierges
  Defaults: Valeurs par défaut
  "Default factors, for reference: changing them here has no effect":
    "Facteurs par défaut, pour information : les modifier ici est sans effet"
  "{value} if empty": "{value} si vide"
  default, if any: défaut éventuel
  "Default: {value}.": "Par défaut : {value}."
  The default depends on the row.: La valeur par défaut dépend de la ligne.
  "{column} of sheet {sheet}": "{column} de la feuille {sheet}"
  else: sinon
  none: aucune
  Copy the lines for each further year. A line with no value is skipped.:
    Copiez les lignes pour chaque autre année. Une ligne sans valeur est ignorée.
  "Leave “{column}” empty on a line that holds for all of them: {names}.":
    "Laissez « {column} » vide sur une ligne qui vaut pour tous : {names}."

  # The report
  en: fr
  "0.5": "0,5"
  "{number}%": "{number} %"
  Greenhouse gas inventory: Inventaire des gaz à effet de serre
  Overview: Vue d'ensemble
  Analyses: Analyses
  Worksheets: Feuilles de calcul
  Constants: Constantes
  Record: Traçabilité
  Print: Imprimer
  Version: Version
  File: Fichier
  Files and their checksums: Fichiers et sommes de contrôle
  The same version, options and files give the same figures.:
    La même version, les mêmes options et les mêmes fichiers donnent les mêmes chiffres.
  There are no warnings.: Il n'y a aucun avertissement.
  There are no figures for this case.: Il n'y a aucun chiffre pour ce cas.
  Explanations, charts, other cases and other worksheets need JavaScript.:
    Les explications, les graphiques, les autres cas et les autres feuilles nécessitent JavaScript.
  "The rest of this report cannot be opened: the file is incomplete, or the browser is too old.":
    "Le reste de ce rapport ne peut pas s'ouvrir : le fichier est incomplet ou le navigateur trop ancien."
  Memo items, not in the totals: Postes pour mémoire, hors totaux
  Source and note: Source et note
  unit: unité
  not specified: non précisé
  half the 95% interval: demi-intervalle de confiance à 95 %
  In italics: En italique
  a default, or a figure from another sheet: valeur par défaut, ou reprise d'une autre feuille
  this row has a formula of its own: cette ligne a sa propre formule
  "NO: not occurring. NE: not estimated. NA: not applicable. IE: included elsewhere. C: confidential. FX: flexibility.":
    "NO : néant. NE : non estimé. NA : sans objet. IE : inclus ailleurs. C : confidentiel. FX : flexibilité."
  Any row: Toutes les lignes
  Emissions over time: Évolution des émissions
  Shaded bands are 95% intervals.: Les bandes ombrées sont les intervalles de confiance à 95 %.
  Shares by category: Répartition par catégorie
  Shares by gas: Répartition par gaz
  "% of CO2 equivalent": "% de l'équivalent CO2"
  All others: Toutes les autres
  Not allocated to a subcategory: Non ventilé par sous-catégorie
  Difference between the two totals: Écart entre les deux totaux
  Click a figure, or reach it with Tab and the arrow keys, to see where it comes from.:
    Cliquez sur un chiffre, ou atteignez-le avec Tab et les flèches, pour voir d'où il vient.
  Where this figure comes from: D'où vient ce chiffre
  Close: Fermer
  Back to: Revenir à
  "95% interval": Intervalle à 95 %
  Given in the data: Saisi dans les données
  Not given, so taken by default: Non saisi, donc pris par défaut
  Formula: Formule
  Sum of the figures below: Somme des chiffres ci-dessous
  "Empty: no figure needs it": "Vide : aucun chiffre n'en a besoin"
  Defined in: Défini dans
  Made from: Calculé à partir de
  "Source: {source}": "Source : {source}"
  Show in its table: Voir dans son tableau

  # Uncertainty and key categories
  u is half the 95% interval in percent, by error propagation (Approach 1).:
    u est la moitié de l'intervalle à 95 %, en pourcentage, par propagation des erreurs (approche 1).
  "low and high are the 2.5th and 97.5th percentiles of {draws} Monte Carlo draws with seed {seed} (Approach 2). u is half that interval, in percent.":
    "low et high sont les centiles 2,5 et 97,5 de {draws} tirages de Monte-Carlo avec la graine {seed} (approche 2). u est la moitié de cet intervalle, en pourcentage."
  "Inputs with no stated uncertainty count as exact. {partly}% of the total rests on at least one of them, and {wholly}% has no uncertainty at all.":
    "Les données sans incertitude déclarée sont tenues pour exactes. {partly} % du total repose sur au moins l'une d'elles, et {wholly} % n'a aucune incertitude."
  "Approach 1 is unreliable for some figures: uncertainties are large or skewed, or a formula is far from linear. Monte Carlo allows for that.":
    "L'approche 1 n'est pas fiable pour certains chiffres : les incertitudes sont grandes ou asymétriques, ou une formule est loin d'être linéaire. La méthode de Monte-Carlo en tient compte."
  Largest contributions to uncertainty: Principales contributions à l'incertitude
  "Up to {count} inputs for each total, by their share of its variance to first order.":
    "Jusqu'à {count} données par total, selon leur part de sa variance au premier ordre."
  Total of: Total de
  Where it stands: Emplacement
  Share of the variance (%): Part de la variance (%)
  Trend: Tendance
  Base year (Gg CO2e): Année de référence (Gg éq. CO2)
  This year (Gg CO2e): Année considérée (Gg éq. CO2)
  Trend (%): Tendance (%)
  Uncertainty (points): Incertitude (points)
  "2.5th percentile (%)": Centile 2,5 (%)
  "97.5th percentile (%)": Centile 97,5 (%)
  "The trend is the change since {year}, in percent of that year's total.":
    "La tendance est la variation depuis {year}, en pourcentage du total de cette année-là."
  Its uncertainty is in percentage points. An entry of a factor table errs alike in every year; a figure typed for each year errs independently.:
    Son incertitude est en points de pourcentage. Une valeur d'une table de facteurs a la même erreur chaque année ; un chiffre saisi pour chaque année a une erreur indépendante.
  Key categories: Catégories clés
  Level (%): Niveau (%)
  Cumulative level (%): Niveau cumulé (%)
  Key by level: Clé par le niveau
  Trend assessment: Évaluation de la tendance
  Share of the trend (%): Part de la tendance (%)
  Cumulative share (%): Part cumulée (%)
  Key by trend: Clé par la tendance
  "The trend assessment is how far a category departs from the national trend since {year}. A category with no figure in one of the two years counts as zero there.":
    "L'évaluation de la tendance mesure l'écart d'une catégorie à la tendance nationale depuis {year}. Une catégorie sans chiffre pour l'une des deux années y compte pour zéro."
  In an inventory, a blank basis is that of the fuel on 1-1.: Dans un inventaire, une base laissée vide est celle du
    combustible sur 1-1.
  In an inventory, a blank basis is that of the fuel on 1-2.: Dans un inventaire, une base laissée vide est celle du
    combustible sur 1-2.
  ? Central and Eastern Europe is Albania, Bulgaria, the Czech and Slovak Republics, Hungary, Poland, Romania and the
    former Yugoslavia.
  : L'Europe centrale et orientale comprend l'Albanie, la Bulgarie, les Républiques tchèque et slovaque, la Hongrie,
    la Pologne, la Roumanie et l'ex-Yougoslavie.
  The rest of the world is every other country of Asia, Africa, the Middle East, Oceania and Latin America.: Le reste
    du monde comprend tous les autres pays d'Asie, d'Afrique, du Moyen-Orient, d'Océanie et d'Amérique latine.
  ? Western Europe is Austria, Belgium, Denmark, the Faroe Islands, Finland, France, Germany, Gibraltar, Greece, Iceland,
    Ireland, Italy, Luxembourg, Malta, the Netherlands, Norway, Portugal, Spain, Sweden, Switzerland and the United
    Kingdom.
  : L'Europe occidentale comprend l'Allemagne, l'Autriche, la Belgique, le Danemark, l'Espagne, la Finlande, la France,
    Gibraltar, la Grèce, les îles Féroé, l'Irlande, l'Islande, l'Italie, le Luxembourg, Malte, la Norvège, les Pays-Bas,
    le Portugal, le Royaume-Uni, la Suède et la Suisse.
  Off the road, a factor given for oil products also serves gasoline and diesel.: Hors route, un facteur donné pour
    les produits pétroliers vaut aussi pour l'essence et le gazole.
  From 1-2, gasoline and diesel come on rows of their own, and the row for oil products has the rest.: Depuis 1-2, l'essence
    et le gazole arrivent sur leurs propres lignes, et la ligne des produits pétroliers reçoit le reste.
