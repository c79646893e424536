# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The categories of the common reporting tables, the gases and the summary. Model-made, and not reviewed.
language: fr
labels:
  Fuel combustion activities: Activités de combustion
  Public electricity and heat production: Production publique d'électricité et de chaleur
  Petroleum refining: Raffinage du pétrole
  Manufacture of solid fuels and other energy industries:
    Fabrication de combustibles solides et autres industries de l'énergie
  Iron and steel: Sidérurgie
  Non-ferrous metals: Métaux non ferreux
  Chemicals: Produits chimiques
  Pulp, paper and print: Pâte, papier et imprimerie
  Food processing, beverages and tobacco: Produits alimentaires, boissons et tabac
  Non-metallic minerals: Minéraux non métalliques
  Other: Autres
  Road transportation: Transport routier
  Other transportation: Autres transports
  Agriculture/forestry/fishing: Agriculture/foresterie/pêche
  Stationary: Sources fixes
  Mobile: Sources mobiles
  Coal mining and handling: Extraction et manutention du charbon
  Fuel transformation: Transformation des combustibles
  Oil and natural gas and other emissions from energy production:
    Pétrole, gaz naturel et autres émissions de la production d'énergie
  CO2 transport and storage: Transport et stockage du CO2
  Transport of CO2: Transport du CO2
  Injection and storage: Injection et stockage
  Industrial processes and product use: Procédés industriels et utilisation des produits
  Mineral industry: Industrie minérale
  Glass production: Production de verre
  Other process uses of carbonates: Autres utilisations des carbonates dans les procédés
  Caprolactam, glyoxal and glyoxylic acid production:
    Production de caprolactame, de glyoxal et d'acide glyoxylique
  Titanium dioxide production: Production de dioxyde de titane
  Soda ash production: Production de carbonate de sodium
  Petrochemical and carbon black production: Pétrochimie et production de noir de carbone
  Fluorochemical production: Production de composés fluorés
  Metal industry: Industrie métallurgique
  Iron and steel production: Production de fer et d'acier
  Ferroalloys production: Production de ferroalliages
  Aluminium production: Production d'aluminium
  Magnesium production: Production de magnésium
  Lead production: Production de plomb
  Zinc production: Production de zinc
  Non-energy products from fuels and solvent use:
    Produits non énergétiques des combustibles et utilisation de solvants
  Lubricant use: Utilisation de lubrifiants
  Paraffin wax use: Utilisation de cire de paraffine
  Electronics industry: Industrie électronique
  Integrated circuit or semiconductor: Circuits intégrés ou semi-conducteurs
  TFT flat panel display: Écrans plats TFT
  Photovoltaics: Photovoltaïque
  Heat transfer fluid: Fluides caloporteurs
  Product uses as substitutes for ODS: Produits utilisés en remplacement des SAO
  Refrigeration and air conditioning: Réfrigération et climatisation
  Foam blowing agents: Agents d'expansion des mousses
  Fire protection: Protection contre les incendies
  Aerosols: Aérosols
  Solvents: Solvants
  Other applications: Autres applications
  Other product manufacture and use: Fabrication et utilisation d'autres produits
  Electrical equipment: Équipements électriques
  SF6 and PFCs from other product use: SF6 et PFC d'autres utilisations de produits
  N2O from product uses: N2O des utilisations de produits
  Pulp and paper: Pâte et papier
  Food and beverages industry: Industrie alimentaire et des boissons
  Agriculture: Agriculture
  Enteric fermentation: Fermentation entérique
  Cattle: Bovins
  Dairy cattle: Vaches laitières
  Non-dairy cattle: Bovins non laitiers
  Sheep: Ovins
  Swine: Porcins
  Other livestock: Autres animaux d'élevage
  Manure management: Gestion du fumier
  Indirect N2O emissions: Émissions indirectes de N2O
  Rice cultivation: Riziculture
  Agricultural soils: Sols agricoles
  Direct N2O emissions from managed soils: Émissions directes de N2O des sols gérés
  Inorganic N fertilizers: Engrais azotés minéraux
  Organic N fertilizers: Engrais azotés organiques
  Urine and dung deposited by grazing animals: Urine et fèces des animaux au pâturage
  Crop residues: Résidus de récolte
  Mineralization/immobilization associated with loss/gain of soil organic matter:
    Minéralisation/immobilisation liée à la perte ou au gain de matière organique du sol
  Cultivation of organic soils (i.e. histosols): Culture des sols organiques (histosols)
  Indirect N2O emissions from managed soils: Émissions indirectes de N2O des sols gérés
  Prescribed burning of savannahs: Brûlage dirigé des savanes
  Field burning of agricultural residues: Brûlage sur place des résidus agricoles
  Liming: Chaulage
  Urea application: Application d'urée
  Other carbon-containing fertilizers: Autres engrais contenant du carbone
  Land use, land-use change and forestry:
    Utilisation des terres, changement d'affectation des terres et foresterie
  Forest land: Terres forestières
  Forest land remaining forest land: Terres forestières restant terres forestières
  Land converted to forest land: Terres converties en terres forestières
  Cropland: Terres cultivées
  Cropland remaining cropland: Terres cultivées restant terres cultivées
  Land converted to cropland: Terres converties en terres cultivées
  Grassland: Prairies
  Grassland remaining grassland: Prairies restant prairies
  Land converted to grassland: Terres converties en prairies
  Wetlands: Terres humides
  Wetlands remaining wetlands: Terres humides restant terres humides
  Land converted to wetlands: Terres converties en terres humides
  Settlements: Établissements
  Settlements remaining settlements: Établissements restant établissements
  Land converted to settlements: Terres converties en établissements
  Other land: Autres terres
  Other land remaining other land: Autres terres restant autres terres
  Land converted to other land: Terres converties en autres terres
  Harvested wood products: Produits ligneux récoltés
  Solid wood: Bois massif
  Paper and paperboard: Papier et carton
  Waste: Déchets
  Solid waste disposal: Mise en décharge des déchets solides
  Managed waste disposal sites: Décharges contrôlées
  Unmanaged waste disposal sites: Décharges non contrôlées
  Uncategorized waste disposal sites: Décharges non classées
  Biological treatment of solid waste: Traitement biologique des déchets solides
  Composting: Compostage
  Anaerobic digestion at biogas facilities: Digestion anaérobie dans les installations de biogaz
  Incineration and open burning of waste: Incinération et brûlage à l'air libre des déchets
  Waste incineration: Incinération des déchets
  Open burning of waste: Brûlage des déchets à l'air libre
  Wastewater treatment and discharge: Traitement et rejet des eaux usées
  Domestic wastewater: Eaux usées domestiques
  Industrial wastewater: Eaux usées industrielles
  Total without land use: Total hors utilisation des terres
  Aviation: Aviation
  Navigation: Navigation
  Multilateral operations: Opérations multilatérales
  CO2 captured: CO2 capté
  For domestic storage: Pour stockage dans le pays
  For storage in other countries: Pour stockage dans d'autres pays
  Long-term storage of C in waste disposal sites: Stockage à long terme de C dans les décharges
  Annual change in total long-term C storage: Variation annuelle du stockage de C à long terme
  Annual change in total long-term C storage in HWP waste:
    Variation annuelle du stockage de C à long terme dans les déchets de produits ligneux
  HFCs: HFC
  PFCs: PFC
  Unspecified mix of HFCs: Mélange non précisé de HFC
  Unspecified mix of PFCs: Mélange non précisé de PFC
  Unspecified mix of HFCs and PFCs: Mélange non précisé de HFC et de PFC
  Unspecified gases: Gaz non précisés
  Global warming potentials over 100 years: Potentiels de réchauffement global sur 100 ans
  All methane takes 27.9, from Table 7.SM.7 of AR6. Its figure for fossil methane, 29.8, is not used.:
    Tout le méthane prend 27,9, du tableau 7.SM.7 de l'AR6. Sa valeur pour le méthane fossile, 29,8, n'est pas utilisée.
  "The warming potential of {gas} is {value} ({source}).":
    "Le potentiel de réchauffement de {gas} est de {value} ({source})."
  "The categories are those of the scheme {scheme}.": "Les catégories sont celles de la nomenclature {scheme}."
  "Sources that had other codes in {first}: {moves}.": "Sources qui avaient un autre code en {first} : {moves}."
  "Key categories are the largest that together reach {threshold}%, by absolute CO2 equivalents without memo items.":
    "Les catégories clés sont les plus grandes qui atteignent ensemble {threshold} %, en valeur absolue des équivalents CO2, hors postes pour mémoire."
  It follows Equations 4.2 and 4.3 of the 2006 Guidelines, Volume 1, and not the 2019 Refinement.:
    Elle suit les équations 4.2 et 4.3 du volume 1 des Lignes directrices de 2006, et non la révision de 2019.
  The column named after a total says whether a category is key to that total, by any assessment.:
    La colonne au nom d'un total dit si une catégorie est clé pour ce total, selon l'une des évaluations.
  CO2 equivalents: Équivalents CO2
  Year by year: Année par année
  The total by gas: Le total par gaz
  Other removals: Autres absorptions
  "% of the emissions shown; removals are negative": "% des émissions représentées ; les absorptions sont négatives"
  "In Gg CO2e, by the warming potentials of {gwp}. Removals are negative. Memo items are in italics.":
    "En Gg CO2e, selon les potentiels de réchauffement de {gwp}. Les absorptions sont négatives. Les postes pour mémoire sont en italique."
