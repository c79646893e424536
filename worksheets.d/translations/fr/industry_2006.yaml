# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CO2 from ammonia production (tier 1, 2006): CO2 de la production d'ammoniac (niveau 1, 2006)
  Both the fuel and the feedstock count here. Leave them out of the energy sheets.:
    Le combustible et la matière première comptent tous deux ici. Retirez-les des feuilles de l'énergie.
  "The CO2 bound in urea is subtracted here, and counts where the urea is used: on 2006-lime-urea for soils.":
    "Le CO2 fixé dans l'urée est déduit ici, et compte là où l'urée est utilisée : sur 2006-lime-urea pour les
    sols."
  Process: Procédé
  Conventional reforming of natural gas: Reformage classique du gaz naturel
  Excess-air reforming of natural gas: Reformage du gaz naturel avec excès d'air
  Autothermal reforming of natural gas: Reformage autothermique du gaz naturel
  Partial oxidation: Oxydation partielle
  Average of old and new plants, natural gas: Moyenne des usines anciennes et récentes, gaz naturel
  Average of old and new plants, partial oxidation: Moyenne des usines anciennes et récentes, oxydation partielle
  CO2 bound in a tonne of urea: CO2 fixé dans une tonne d'urée
  Ammonia produced: Ammoniac produit
  Fuel and feedstock: Combustible et matière première
  CO2 generated: CO2 généré
  Urea produced: Urée produite
  CO2 recovered: CO2 récupéré
  More CO2 is recovered than the process generates. Check the units, and give only the urea made with this CO2.:
    Le CO2 récupéré dépasse celui que génère le procédé. Vérifiez les unités, et n'indiquez que l'urée fabriquée
    avec ce CO2.
  The gas used for ammonia may also be on the energy sheet. Leave it out there, or it counts twice.:
    Le gaz utilisé pour l'ammoniac figure peut-être aussi sur la feuille de l'énergie. Retirez-l'en, sinon il compte
    deux fois.
  The gas used for ammonia may also be in the reference approach. Give its carbon there as stored.:
    Le gaz utilisé pour l'ammoniac figure peut-être aussi dans la méthode de référence. Indiquez-y son carbone comme
    stocké.
  CO2 from cement production (tier 1, 2006): CO2 de la production de ciment (niveau 1, 2006)
  ? The CO2 comes from making clinker. Give the cement made and the clinker traded or, if you know it, the clinker
    produced alone (tier 2).
  : Le CO2 vient de la fabrication du clinker. Indiquez le ciment fabriqué et le commerce de clinker ou, si vous le
    connaissez, le seul clinker produit (niveau 2).
  Write imports as a positive number. The sheet subtracts them.:
    Écrivez les importations en nombre positif. La feuille les soustrait.
  Portland cement: Ciment Portland
  Cement of mixed or unknown types: Ciment de types mêlés ou inconnus
  Clinker imported: Clinker importé
  Clinker exported: Clinker exporté
  Clinker produced: Clinker produit
  Mass: Masse
  Clinker fraction: Fraction de clinker
  For a tonne of clinker. The default already has the 2% for kiln dust in it.:
    Pour une tonne de clinker. La valeur par défaut comprend déjà les 2 % de poussière de four.
  This row is all clinker, so its fraction is 1.: "Cette ligne n'est que du clinker : sa fraction vaut 1."
  More clinker is imported than the cement and the exports hold. Check the units, and that no cement is missing.:
    Le clinker importé dépasse celui du ciment et des exportations. Vérifiez les unités, et qu'il ne manque pas de
    ciment.
  The clinker produced is the whole source. Leave out the cement and the trade, or leave out this row.:
    Le clinker produit représente toute la source. Retirez le ciment et le commerce, ou retirez cette ligne.
  Emissions from the chemical industry, other than ammonia (tier 1, 2006):
    Émissions de l'industrie chimique, hors ammoniac (niveau 1, 2006)
  Give the mass produced, unless the row names another. Nitric acid is counted as 100% acid.:
    Indiquez la masse produite, sauf si la ligne en nomme une autre. L'acide nitrique se compte en acide à 100 %.
  A line with no gas stands for all four. For a factor of your own, add a second line with the gas and that factor.:
    Une ligne sans gaz vaut pour les quatre. Pour un facteur qui vous est propre, ajoutez une seconde ligne avec le
    gaz et ce facteur.
  The factors for calcium carbide leave out the making of its lime, which goes on 2006-minerals.:
    Les facteurs du carbure de calcium excluent la fabrication de sa chaux, qui va sur 2006-minerals.
  All nitric acid: Ensemble de l'acide nitrique
  Nitric acid, plant type unknown: Acide nitrique, type d'usine inconnu
  Nitric acid, non-selective catalytic reduction: Acide nitrique, réduction catalytique non sélective
  Nitric acid, with N2O destruction: Acide nitrique, avec destruction du N2O
  Nitric acid, low pressure: Acide nitrique, basse pression
  Nitric acid, medium pressure: Acide nitrique, moyenne pression
  Nitric acid, high pressure: Acide nitrique, haute pression
  All adipic acid: Ensemble de l'acide adipique
  Adipic acid, no abatement: Acide adipique, sans dépollution
  Adipic acid, catalytic destruction: Acide adipique, destruction catalytique
  Adipic acid, thermal destruction: Acide adipique, destruction thermique
  Adipic acid, N2O recycled to nitric acid: Acide adipique, N2O recyclé en acide nitrique
  Adipic acid, N2O recycled to feedstock: Acide adipique, N2O recyclé en matière première
  Caprolactam: Caprolactame
  Carbides: Carbures
  Silicon carbide: Carbure de silicium
  Petroleum coke used for silicon carbide: Coke de pétrole utilisé pour le carbure de silicium
  Calcium carbide: Carbure de calcium
  Petroleum coke used for calcium carbide: Coke de pétrole utilisé pour le carbure de calcium
  Calcium carbide used for acetylene: Carbure de calcium utilisé pour l'acétylène
  Titanium dioxide: Dioxyde de titane
  Titanium slag: Scories de titane
  Synthetic rutile: Rutile synthétique
  Rutile titanium dioxide, chloride route: Dioxyde de titane rutile, procédé au chlorure
  Soda ash from trona: Carbonate de sodium tiré du trona
  Trona used: Trona utilisé
  Natural soda ash: Carbonate de sodium naturel
  All methanol: Ensemble du méthanol
  Methanol, steam reforming or process unknown: Méthanol, vaporeformage ou procédé inconnu
  Methanol, steam reforming with a primary reformer: Méthanol, vaporeformage avec reformeur primaire
  Methanol, made together with ammonia: Méthanol, produit avec de l'ammoniac
  Methanol, Lurgi conventional: Méthanol, Lurgi classique
  Methanol, Lurgi conventional with CO2 feed: Méthanol, Lurgi classique avec apport de CO2
  Methanol, Lurgi low pressure: Méthanol, Lurgi basse pression
  Methanol, Lurgi combined: Méthanol, Lurgi combiné
  Methanol, Lurgi Mega: Méthanol, Lurgi Mega
  Methanol, partial oxidation of oil: Méthanol, oxydation partielle du pétrole
  Methanol, partial oxidation of coal: Méthanol, oxydation partielle du charbon
  Methanol, partial oxidation of lignite: Méthanol, oxydation partielle du lignite
  All ethylene: Ensemble de l'éthylène
  Ethylene from naphtha: Éthylène tiré du naphta
  Ethylene from ethane: Éthylène tiré de l'éthane
  Ethylene from gas oil: Éthylène tiré du gazole
  Ethylene from propane: Éthylène tiré du propane
  Ethylene from butane: Éthylène tiré du butane
  Ethylene from other feedstocks: Éthylène tiré d'autres matières premières
  All dichloroethane: Ensemble du dichloroéthane
  Dichloroethane, balanced process: Dichloroéthane, procédé équilibré
  Dichloroethane, direct chlorination: Dichloroéthane, chloration directe
  Dichloroethane, oxychlorination: Dichloroéthane, oxychloration
  All vinyl chloride: Ensemble du chlorure de vinyle
  Vinyl chloride, balanced process: Chlorure de vinyle, procédé équilibré
  Vinyl chloride, direct chlorination: Chlorure de vinyle, chloration directe
  Vinyl chloride, oxychlorination: Chlorure de vinyle, oxychloration
  All ethylene oxide: Ensemble de l'oxyde d'éthylène
  Ethylene oxide, air process: Oxyde d'éthylène, procédé à l'air
  Ethylene oxide, oxygen process: Oxyde d'éthylène, procédé à l'oxygène
  All acrylonitrile: Ensemble de l'acrylonitrile
  Acrylonitrile, by-products burnt: Acrylonitrile, sous-produits brûlés
  Acrylonitrile, hydrogen cyanide recovered: Acrylonitrile, cyanure d'hydrogène récupéré
  Acrylonitrile, hydrogen cyanide and acetonitrile recovered:
    Acrylonitrile, cyanure d'hydrogène et acétonitrile récupérés
  All carbon black: Ensemble du noir de carbone
  Carbon black, furnace process: Noir de carbone, procédé au four
  Carbon black, thermal process: Noir de carbone, procédé thermique
  Carbon black, acetylene process: Noir de carbone, procédé à l'acétylène
  All HCFC-22: Ensemble du HCFC-22
  HCFC-22, plants not optimised, to about 1995: HCFC-22, usines non optimisées, jusque vers 1995
  HCFC-22, recent plants: HCFC-22, usines récentes
  HFC-23: HFC-23
  Region of the steam cracker: Région du vapocraqueur
  Eastern Europe, without Russia: Europe de l'Est, sans la Russie
  Japan and Korea: Japon et Corée
  Rest of Asia, Africa and Russia: Reste de l'Asie, Afrique et Russie
  The Americas and Australia: Amériques et Australie
  Regional adjustment: Ajustement régional
  For the CO2 of ethylene, its default depends on cracker_region. Everywhere else it is 100.:
    Pour le CO2 de l'éthylène, sa valeur par défaut dépend de cracker_region. Partout ailleurs, il vaut 100.
  Share destroyed by abatement: Part détruite par la dépollution
  Running time of the abatement: Temps de marche de la dépollution
  The feedstock of this product may also be on the energy sheet. Leave it out there, or it counts twice.:
    La matière première de ce produit figure peut-être aussi sur la feuille de l'énergie. Retirez-l'en, sinon elle
    compte deux fois.
  The feedstock of this product may also be in the reference approach. Give its carbon there as stored.:
    La matière première de ce produit figure peut-être aussi dans la méthode de référence. Indiquez-y son carbone
    comme stocké.
  Both editions give the CH4 of this product. Keep it on one sheet only.:
    Les deux éditions donnent le CH4 de ce produit. Gardez-le sur une seule feuille.
  Dichloroethane and vinyl chloride are two measures of one output. Give one of them for each plant.:
    Le dichloroéthane et le chlorure de vinyle sont deux mesures d'une même production. Indiquez-en une seule par
    usine.
  The default factor of this row is after abatement, which would be deducted twice.:
    Le facteur par défaut de cette ligne s'entend après dépollution, laquelle serait déduite deux fois.
  The carbide and its coke are two measures of one output. Give one of them for each plant.:
    Le carbure et son coke sont deux mesures d'une même production. Indiquez-en une seule par usine.
  Trona and natural soda ash are two measures of one output. Give one of them for each plant.:
    Le trona et le carbonate de sodium naturel sont deux mesures d'une même production. Indiquez-en une seule par
    usine.
  SF6 from electrical equipment (tier 1, 2006): SF6 des équipements électriques (niveau 1, 2006)
  Capacity is the SF6 that the equipment holds when full, as on its nameplate.:
    La capacité est le SF6 que contient l'équipement plein, d'après sa plaque signalétique.
  ? The defaults describe practice in 1995, and depend on equipment_region. A factor is needed only where its amount
    is above zero.
  : Les valeurs par défaut décrivent les pratiques de 1995, et dépendent de equipment_region. Un facteur n'est
    requis que si sa quantité dépasse zéro.
  Equipment: Équipement
  Sealed-pressure switchgear, up to 52 kV: Appareillage à pression scellée, jusqu'à 52 kV
  Closed-pressure switchgear: Appareillage à pression fermée
  Gas-insulated transformers: Transformateurs à isolation gazeuse
  Region of the equipment: Région de l'équipement
  Europe: Europe
  Japan: Japon
  United States: États-Unis
  SF6 used by manufacturers: SF6 utilisé par les fabricants
  Fraction lost in making: Fraction perdue à la fabrication
  Capacity filled on site: Capacité remplie sur site
  Fraction lost in installing: Fraction perdue à l'installation
  Capacity in service: Capacité en service
  Fraction lost in a year of use: Fraction perdue en un an d'utilisation
  Capacity retired: Capacité mise hors service
  Fraction left at retirement: Fraction restante à la mise hors service
  Emissions from the production of metals and coke (tier 1, 2006):
    Émissions de la production de métaux et de coke (niveau 1, 2006)
  The coke, coal and works gases used here must be left out of the energy sheets.:
    Le coke, le charbon et les gaz sidérurgiques utilisés ici doivent être retirés des feuilles de l'énergie.
  "Magnesium takes two lines: as it is produced, for CO2, and as it is cast, for SF6.":
    "Le magnésium prend deux lignes : à sa production, pour le CO2, et à sa coulée, pour le SF6."
  Coke production is reported under energy industries.:
    La production de coke est déclarée sous les industries énergétiques.
  Steel, route unknown: Acier, filière inconnue
  Steel, basic oxygen furnace: Acier, convertisseur à oxygène
  Steel, electric arc furnace: Acier, four électrique à arc
  Steel, open hearth furnace: Acier, four Martin
  Pig iron not made into steel: Fonte non transformée en acier
  Direct reduced iron: Fer de réduction directe
  Sinter: Aggloméré de minerai
  Iron ore pellets: Boulettes de minerai de fer
  Ferroalloys: Ferroalliages
  Ferrosilicon, 45% silicon: Ferrosilicium, 45 % de silicium
  Ferrosilicon, 65% silicon: Ferrosilicium, 65 % de silicium
  Ferrosilicon, 75% silicon: Ferrosilicium, 75 % de silicium
  Ferrosilicon, 90% silicon: Ferrosilicium, 90 % de silicium
  Ferromanganese, 7% carbon: Ferromanganèse, 7 % de carbone
  Ferromanganese, 1% carbon: Ferromanganèse, 1 % de carbone
  Silicomanganese: Silicomanganèse
  Silicon metal: Silicium métal
  Ferrochromium: Ferrochrome
  Ferrochromium, with a sinter plant: Ferrochrome, avec atelier d'agglomération
  Primary aluminium: Aluminium primaire
  Aluminium, centre-worked prebake: Aluminium, anodes précuites à piquage central
  Aluminium, side-worked prebake: Aluminium, anodes précuites à piquage latéral
  Aluminium, vertical-stud Søderberg: Aluminium, Søderberg à goujons verticaux
  Aluminium, horizontal-stud Søderberg: Aluminium, Søderberg à goujons horizontaux
  Magnesium: Magnésium
  Magnesium from dolomite: Magnésium tiré de la dolomie
  Magnesium from magnesite: Magnésium tiré de la magnésite
  Magnesium cast: Magnésium coulé
  All lead: Ensemble du plomb
  Lead, route unknown: Plomb, filière inconnue
  Lead, Imperial smelting: Plomb, procédé Imperial Smelting
  Lead, direct smelting: Plomb, fusion directe
  Lead from secondary materials: Plomb tiré de matières secondaires
  All zinc: Ensemble du zinc
  Zinc, route unknown: Zinc, filière inconnue
  Zinc, Waelz kiln: Zinc, four Waelz
  Zinc, Imperial smelting: Zinc, procédé Imperial Smelting
  CF4: CF4
  C2F6: C2F6
  SF6: SF6
  Mass produced: Masse produite
  The coal, coke or works gas used here may also be on the energy sheet. Leave it out there, or it counts twice.:
    Le charbon, le coke ou le gaz sidérurgique utilisé ici figure peut-être aussi sur la feuille de l'énergie.
    Retirez-l'en, sinon il compte deux fois.
  The coal, coke or works gas used here may also be in the reference approach. Give its carbon there as stored.:
    Le charbon, le coke ou le gaz sidérurgique utilisé ici figure peut-être aussi dans la méthode de référence.
    Indiquez-y son carbone comme stocké.
  This row is an average of all routes. With some of them beside it, their metal may count twice.:
    Cette ligne est une moyenne de toutes les filières. Si certaines figurent aussi, leur métal risque de compter
    deux fois.
  CO2 from lime, glass and other uses of carbonates (tier 1, 2006):
    CO2 de la chaux, du verre et des autres usages des carbonates (niveau 1, 2006)
  Carbonates count where they are used. Leave out those that go into cement, lime, glass or metals, or onto soils.:
    Les carbonates comptent là où ils sont utilisés. Excluez ceux qui vont au ciment, à la chaux, au verre, aux
    métaux ou aux sols.
  Include the lime that is made for calcium carbide.: Incluez la chaux fabriquée pour le carbure de calcium.
  Material: Matériau
  Lime produced: Chaux produite
  Lime of unknown type: Chaux de type inconnu
  High-calcium lime: Chaux à forte teneur en calcium
  Hydraulic lime: Chaux hydraulique
  Glass produced: Verre produit
  Carbonates used: Carbonates utilisés
  Limestone and dolomite, not told apart: Calcaire et dolomie, non distingués
  Magnesite: Magnésite
  Siderite: Sidérite
  Rhodochrosite: Rhodochrosite
  Ankerite: Ankérite
  Soda ash: Carbonate de sodium
  Purity: Pureté
  Cullet ratio: Taux de calcin
  "For glass only: the fraction of the charge that is recycled glass.":
    "Pour le verre seulement : la fraction de la charge qui est du verre recyclé."
  Only glass has a cullet ratio.: Seul le verre a un taux de calcin.
  Purity is for carbonates. The factors for lime and glass are for the product as it is made.:
    La pureté concerne les carbonates. Les facteurs de la chaux et du verre valent pour le produit tel qu'il est
    fabriqué.
  This row stands for a mix of all types of lime. With some of them beside it, they may count twice.:
    Cette ligne représente un mélange de tous les types de chaux. Si certains figurent aussi, ils risquent de
    compter deux fois.
  This row stands for a mix of limestone and dolomite. With either beside it, they may count twice.:
    Cette ligne représente un mélange de calcaire et de dolomie. Si l'un d'eux figure aussi, il risque de compter
    deux fois.
  CO2 from the use of lubricants and paraffin waxes (tier 1, 2006):
    CO2 de l'utilisation des lubrifiants et des cires de paraffine (niveau 1, 2006)
  Give each product's unit. An amount of energy is taken as net.:
    Indiquez l'unité de chaque produit. Une énergie est lue en PCI.
  Oil that is burnt with the fuel in two-stroke engines goes on 2006-mobile.:
    L'huile brûlée avec le carburant des moteurs à deux temps va sur 2006-mobile.
  All lubricants: Ensemble des lubrifiants
  Lubricating oil: Huile lubrifiante
  Grease: Graisse
  Energy content: Contenu énergétique
  Fraction oxidised in use: Fraction oxydée à l'usage
  The 1996 sheet counts half of all lubricants as burnt, so they may count twice.:
    "La feuille de 1996 compte la moitié des lubrifiants comme brûlés : ils risquent de compter deux fois."
  Lubricants are also in the reference approach. Give their carbon there as stored.:
    Les lubrifiants figurent aussi dans la méthode de référence. Indiquez-y leur carbone comme stocké.
  Lubricants are oil and grease together. With either beside them, it may count twice.:
    Les lubrifiants regroupent l'huile et la graisse. Si l'une d'elles figure aussi, elle risque de compter deux
    fois.
  HFCs and N2O from aerosols and other products (tier 1, 2006):
    HFC et N2O des aérosols et d'autres produits (niveau 1, 2006)
  Every line names its gas, and gives the mass of that gas, not of the product.:
    Chaque ligne nomme son gaz, et donne la masse de ce gaz, non celle du produit.
  ? What is sold in one year is partly used in the next. Give every year from the first sale, with 0 where nothing
    was sold.
  : Ce qui est vendu une année est en partie utilisé la suivante. Donnez chaque année depuis la première vente, avec
    0 si rien n'a été vendu.
  Application: Application
  Products with HFCs: Produits contenant des HFC
  Metered-dose inhalers: Inhalateurs doseurs
  Other aerosols: Autres aérosols
  Products with N2O: Produits contenant du N2O
  Medical use: Usage médical
  Propellant in pressure and aerosol products: Propulseur de produits sous pression et d'aérosols
  HFC-32: HFC-32
  HFC-125: HFC-125
  HFC-134a: HFC-134a
  HFC-143a: HFC-143a
  HFC-152a: HFC-152a
  HFC-227ea: HFC-227ea
  HFC-236fa: HFC-236fa
  HFC-365mfc: HFC-365mfc
  HFC-43-10mee: HFC-43-10mee
  Gas in products sold this year: Gaz des produits vendus cette année
  Include imported products.: Incluez les produits importés.
  Gas in products sold last year: Gaz des produits vendus l'année précédente
  Fraction used in the year of sale: Fraction utilisée l'année de la vente
  Fraction emitted: Fraction émise
  This is the first year, so nothing is carried over from the one before. Give earlier, as 0 if sales began now.:
    "C'est la première année : rien n'est reporté de la précédente. Indiquez earlier, avec 0 si les ventes
    commencent maintenant."
  ? Give tonnes of the substance, in bulk or inside equipment. A blend is split into its gases, and its HCFCs, HFOs
    and hydrocarbons count nowhere.
  : Indiquez des tonnes de substance, en vrac ou dans des équipements. Un mélange est réparti entre ses gaz, et ses
    HCFC, HFO et hydrocarbures ne comptent nulle part.
  All applications together: Applications non distinguées
  Domestic refrigeration: Réfrigération domestique
  Stand-alone commercial units: Appareils commerciaux autonomes
  Medium and large commercial refrigeration: Réfrigération commerciale moyenne et grande
  Transport refrigeration: Transport frigorifique
  Industrial refrigeration: Réfrigération industrielle
  Chillers: Refroidisseurs
  Residential and commercial air conditioning: Climatisation résidentielle et commerciale
  Mobile air conditioning: Climatisation mobile
  Substance: Substance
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
  Share of this gas: Part de ce gaz
  New gas: Gaz neuf
  Bank at the start of the year: Banque en début d'année
  Share of the bank lost in a year: Part de la banque perdue en un an
  Leaked: Perdu par fuite
  Used to refill equipment: Utilisé pour recharger les équipements
  Charged into new equipment: Chargé dans des équipements neufs
  Lifetime of the equipment: Durée de vie des équipements
  Charged one lifetime ago: Chargé une durée de vie plus tôt
  In retired equipment: Dans les équipements mis hors service
  Share recovered at retirement: Part récupérée à la mise hors service
  ? As a guide, Table 7.9 goes up to 50 for mobile air conditioning, 80 for other air conditioning, 90 for industry,
    95 for chillers and 70 for the rest.
  : À titre indicatif, le tableau 7.9 va jusqu'à 50 pour la climatisation mobile, 80 pour les autres climatisations,
    90 pour l'industrie, 95 pour les refroidisseurs et 70 pour le reste.
  Bank at the end of the year: Banque en fin d'année
  More is exported than was produced and imported. The new gas of a year cannot be negative.:
    Les exportations dépassent la production et les importations. Le gaz neuf d'une année ne peut pas être négatif.
  Fuel and feedstock for ammonia (2006): Combustible et matière première de l'ammoniac (2006)
  Carbon content of the fuel for ammonia (2006): Teneur en carbone du combustible de l'ammoniac (2006)
  Emission factors for chemicals (2006): Facteurs d'émission des produits chimiques (2006)
  N2O destroyed by abatement at adipic acid plants (2006):
    N2O détruit par la dépollution des usines d'acide adipique (2006)
  Running time of abatement at adipic acid plants (2006):
    Temps de marche de la dépollution des usines d'acide adipique (2006)
  Regional adjustment of the CO2 from ethylene (2006): Ajustement régional du CO2 de l'éthylène (2006)
  Emission factors for metals and coke (2006): Facteurs d'émission des métaux et du coke (2006)
  Clinker in cement (2006): Clinker dans le ciment (2006)
  CO2 emission factor for clinker (2006): Facteur d'émission de CO2 du clinker (2006)
  CO2 emission factors for lime, glass and carbonates (2006):
    Facteurs d'émission de CO2 de la chaux, du verre et des carbonates (2006)
  Share of cullet in glass (2006): Part de calcin dans le verre (2006)
  Share of lubricants and waxes oxidised in use (2006): Part des lubrifiants et des cires oxydée à l'usage (2006)
  Share of a product used in the year of sale (2006): Part d'un produit utilisée l'année de la vente (2006)
  Share of the N2O in products that is emitted (2006): Part émise du N2O des produits (2006)
  SF6 lost in making electrical equipment (2006): SF6 perdu à la fabrication des équipements électriques (2006)
  SF6 lost each year from electrical equipment in service (2006):
    SF6 perdu chaque année par les équipements électriques en service (2006)
  SF6 left in retired electrical equipment (2006): SF6 restant dans les équipements électriques mis hors service (2006)
  Yearly leakage from refrigeration equipment (2006): Fuites annuelles des équipements de réfrigération (2006)
  Lifetime of refrigeration equipment (2006): Durée de vie des équipements de réfrigération (2006)
  Composition of refrigerants: Composition des fluides frigorigènes
  The uncertainty is the middle of the printed 2 to 7%.: L'incertitude est le milieu des 2 à 7 % imprimés.
  The uncertainty is the middle of the printed 3 to 8%.: L'incertitude est le milieu des 3 à 8 % imprimés.
  The uncertainty is for this factor and the default cullet ratio together.: L'incertitude vaut pour ce facteur
    et le taux de calcin par défaut ensemble.
  The low ends are for developed countries, and the high ends for developing ones (page 7.51).: Les bornes basses
    valent pour les pays développés, les bornes hautes pour les pays en développement (page 7.51).
  ? Give as pig iron only what is not made into steel. The factors for steel include the iron, but that of the electric
    arc furnace is for scrap alone.
  : N'indiquez comme fonte que celle qui ne devient pas de l'acier. Les facteurs de l'acier incluent la fonte, mais
    celui du four à arc électrique ne vaut que pour la ferraille.
  The uncertainty of the fuel requirement stands for the whole factor.: L'incertitude du besoin en combustible vaut
    pour tout le facteur.
  Tier 1 takes the highest factor where the type of plant is unknown.: Le niveau 1 prend le facteur le plus élevé
    quand le type d'usine est inconnu.
  0.097 for pure trona, times the purity of 0.90 that is taken where it is unknown.: 0,097 pour le trona pur, multiplié
    par la pureté de 0,90 prise quand elle est inconnue.
  N2O destroyed in making glyoxal and glyoxylic acid (2006): N2O détruit dans la production de glyoxal et d'acide
    glyoxylique (2006)
  HFCs and PFCs from refrigeration and air conditioning (tier 1, 2006): HFC et PFC de la réfrigération et de la
    climatisation (niveau 1, 2006)
  ? 'Give every year from the introduction of the substance, with 0 where there was no trade: equipment goes on
    leaking. Gas leaks from the year in which it arrives.'
  : 'Indiquez chaque année depuis l''introduction de la substance, avec 0 s''il n''y a pas eu d''échanges : les
    équipements continuent de fuir. Le gaz fuit dès l''année de son arrivée.'
  Bank of the year before: Banque de l'année précédente
  ? Tonnes of one gas, before that year's leaks come off. For a blend, give each gas a line. A bank typed here retires
    only as far as its charges are typed under due.
  : Tonnes d'un seul gaz, avant déduction des fuites de cette année-là. Pour un mélange, donnez une ligne à chaque
    gaz. Une banque saisie ici n'est mise au rebut que si ses charges sont saisies sous due.
  Give economy for the default of a developed or a developing country.: Indiquez economy pour la valeur par défaut
    d'un pays développé ou en développement.
  It is rounded to whole years.: Elle est arrondie à des années entières.
  Charged three years ago: Chargé il y a trois ans
  Charged before that: Chargé auparavant
  Charges that are kept full: Charges maintenues pleines
  Bank in the year: Banque de l'année
  This is the first year, so the bank of earlier years is left out. Give opening, as 0 if the gas is new now.: 'C''est
    la première année : la banque des années précédentes est donc omise. Indiquez opening, avec 0 si le gaz est
    nouveau.'
  Float glass: Verre flotté
  Flint glass containers: Emballages en verre blanc
  Amber and green glass containers: Emballages en verre ambré et vert
  E-glass fibre: Fibre de verre E
  Glass fibre for insulation: Fibre de verre d'isolation
  Glass for TV panels: Verre pour dalles de téléviseur
  Glass for TV funnels: Verre pour cônes de téléviseur
  Glass tableware: Vaisselle en verre
  Laboratory and pharmaceutical glass: Verre de laboratoire et de pharmacie
  Glass for lighting: Verre d'éclairage
  ? For carbonates only. If the mass is that of rock, 0.95 is usual, and for clay 0.10. The purity of rock is uncertain
    by 1 to 5%.
  : Pour les carbonates seulement. Si la masse est celle de la roche, 0,95 est usuel, et 0,10 pour l'argile. La
    pureté de la roche est incertaine de 1 à 5 %.
  This row stands for all types of glass. With some of them beside it, they may count twice.: Cette ligne vaut pour
    tous les types de verre. Avec certains d'entre eux à côté, ils risquent de compter deux fois.
  For practice in 1999. It includes installation and disposal.: Pour la pratique de 1999. Il inclut l'installation
    et la mise au rebut.
  Included in the factor for use.: Inclus dans le facteur d'utilisation.
  SF6 lost in installing electrical equipment (2006): SF6 perdu à l'installation des équipements électriques (2006)
  Included in the factor for making.: Inclus dans le facteur de fabrication.
  For closed switchgear, the other defaults include it. There is no default for other equipment.: Pour l'appareillage
    à pression fermée, les autres valeurs par défaut l'incluent. Les autres équipements n'ont pas de valeur par
    défaut.
  Another default of this line already includes this loss, which would count twice.: Une autre valeur par défaut
    de cette ligne inclut déjà cette perte, qui compterait deux fois.
  Fuel or process unknown: Combustible ou procédé inconnu
  Worked out from 1 kg/TJ and 12.5 GJ of natural gas for each tonne.: Calculé à partir de 1 kg/TJ et de 12,5 GJ
    de gaz naturel par tonne.
  Glyoxal: Glyoxal
  Glyoxylic acid: Acide glyoxylique
  Ethylene oxide, air process, 75% selectivity: Oxyde d'éthylène, procédé à l'air, sélectivité de 75 %
  Ethylene oxide, air process, 80% selectivity: Oxyde d'éthylène, procédé à l'air, sélectivité de 80 %
  Ethylene oxide, oxygen process, 80% selectivity: Oxyde d'éthylène, procédé à l'oxygène, sélectivité de 80 %
  Ethylene oxide, oxygen process, 85% selectivity: Oxyde d'éthylène, procédé à l'oxygène, sélectivité de 85 %
  The default is for trona that is 90% pure. Where you know the purity, give 97 kg/t times that.: La valeur par
    défaut vaut pour un trona pur à 90 %. Si vous connaissez la pureté, indiquez 97 kg/t multiplié par celle-ci.
