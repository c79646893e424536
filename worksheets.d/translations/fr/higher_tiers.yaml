# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CH4 from manure management, by volatile solids (tier 2, 2006):
    CH4 de la gestion du fumier, d'après les solides volatils (niveau 2, 2006)
  An animal on this sheet is no longer counted on 2006-manure-ch4, so give all its herds.:
    "Un animal de cette feuille n'est plus compté sur 2006-manure-ch4 : indiquez donc tous ses troupeaux."
  Share out each herd's manure over the systems, pasture among them.:
    Répartissez le fumier de chaque troupeau entre les systèmes, pâturage compris.
  Pits and bedding go by the time of storage here. On 2006-manure-n2o, bedding goes by mixing.:
    Ici, les fosses et les litières se distinguent par la durée de stockage. Sur 2006-manure-n2o, les litières se
    distinguent par le brassage.
  Share of the manure: Part du fumier
  Animals on this system: Animaux dans ce système
  Leave it empty for the default of the volatile solids.: Laissez vide pour la valeur par défaut des solides volatils.
  Share of the energy in urine: Part de l'énergie dans l'urine
  Ash in the manure: Cendres du fumier
  Volatile solids: Solides volatils
  Greatest methane yield: Rendement maximal en méthane
  Methane conversion factor: Facteur de conversion en méthane
  Digesters and other systems have no default.: Les digesteurs et les autres systèmes n'ont pas de valeur par défaut.
  Pit, for less than a month: Fosse, moins d'un mois
  Pit, for more than a month: Fosse, plus d'un mois
  Deep bedding, for less than a month: Litière accumulée, moins d'un mois
  Deep bedding, for more than a month: Litière accumulée, plus d'un mois
  Aerobic treatment: Traitement aérobie
  Other systems: Autres systèmes
  Nitrogen excreted, from the feed (tier 2, 2006): Azote excrété, d'après l'alimentation (niveau 2, 2006)
  ? This sheet reports nothing itself. On 2006-manure-n2o, its nitrogen takes the place of that of 2006-livestock, so
    give all the herds of an animal.
  : "Cette feuille ne déclare rien elle-même. Sur 2006-manure-n2o, son azote remplace celui de 2006-livestock :
    indiquez donc tous les troupeaux d'un animal."
  A herd that is also on 2006-enteric-cattle or 2006-enteric-sheep takes its energy from there.:
    Un troupeau qui figure aussi sur 2006-enteric-cattle ou 2006-enteric-sheep y prend son énergie.
  Crude protein in the feed: Protéines brutes de la ration
  Nitrogen eaten: Azote ingéré
  Share retained: Part retenue
  Needed only for animals that gain weight.: Nécessaire seulement pour les animaux qui prennent du poids.
  Nitrogen retained: Azote retenu
  By the table: D'après le tableau
  By milk and growth: D'après le lait et la croissance
  CH4 from enteric fermentation in sheep (tier 2, 2006): CH4 de la fermentation entérique des ovins (niveau 2, 2006)
  Weights, milk and wool are for one average animal, over the whole year.:
    Les poids, le lait et la laine sont ceux d'un animal moyen, sur toute l'année.
  Weight at weaning: Poids au sevrage
  Weight at one year or at slaughter: Poids à un an ou à l'abattage
  Gain of her lambs until weaning: Gain de ses agneaux jusqu'au sevrage
  Wool in a year: Laine par an
  Share that lamb in the year: Part qui agnelle dans l'année
  It multiplies the weight. That of cattle multiplies the energy for maintenance.:
    Il multiplie le poids. Celui des bovins multiplie l'énergie d'entretien.
  Growth constant a: Constante de croissance a
  Growth constant b: Constante de croissance b
  Energy in milk: Énergie du lait
  Energy in wool: Énergie de la laine
  Net energy for wool: Énergie nette pour la laine
  Age: Âge
  Up to one year old: Jusqu'à un an
  Older than one year: Plus d'un an
  Sex: Sexe
  Intact male: Mâle entier
  Female: Femelle
  Housed ewes: Brebis en bergerie
  Flat pasture: Pâturage plat
  Hilly pasture: Pâturage vallonné
  Housed fattening lambs: Agneaux engraissés en bergerie
  Lambs at a birth: Agneaux par portée
  One lamb: Un agneau
  Twins: Jumeaux
  Three or more: Trois ou plus
  N2O from manure management, with regional shares (tier 1, 2006):
    N2O de la gestion du fumier, avec les parts régionales (niveau 1, 2006)
  ? Cattle, buffalo and swine that have no line here take the shares of their region. The file may hold just its
    header. Other animals have no default shares, so give their lines.
  : "Les bovins, buffles et porcins sans ligne ici prennent les parts de leur région. Le fichier peut ne contenir que
    son en-tête. Les autres animaux n'ont pas de parts par défaut : indiquez leurs lignes."
  The Guidelines do not say what the other systems are, so they have no default.:
    "Les Lignes directrices ne disent pas quels sont les autres systèmes : ils n'ont donc pas de valeur par défaut."
  CH4 from manure management, at one temperature (tier 1, 2006):
    CH4 de la gestion du fumier, à une seule température (niveau 1, 2006)
  ? Animals that have no line here live at the mean_temperature that 2006-livestock gives them. The file may hold just
    its header.
  : Les animaux sans ligne ici vivent à la température mean_temperature que leur donne 2006-livestock. Le fichier peut
    ne contenir que son en-tête.
  Mean temperature of the country: Température moyenne du pays
  CH4 and N2O from road transport, by distance (tier 3, 2006):
    CH4 et N2O du transport routier, d'après la distance (niveau 3, 2006)
  The CH4 and N2O of a fuel on this sheet are no longer counted for road on 2006-mobile, so give all its vehicles.:
    "Le CH4 et le N2O d'un carburant de cette feuille ne sont plus comptés pour la route sur 2006-mobile : indiquez
    donc tous ses véhicules."
  The CO2 stays on 2006-mobile, with the fuel sold.: Le CO2 reste sur 2006-mobile, avec le carburant vendu.
  The defaults are for European vehicles. They need both technology and driving.:
    Les valeurs par défaut sont celles de véhicules européens. Elles demandent technology et driving.
  Distance driven: Distance parcourue
  Cold starts: Démarrages à froid
  Emissions of a cold start: Émissions d'un démarrage à froid
  Vehicle: Véhicule
  Before Euro 1: Avant Euro 1
  Euro 1: Euro 1
  Euro 2: Euro 2
  Euro 3: Euro 3
  Euro 4: Euro 4
  Truck under 16 t: Camion de moins de 16 t
  Truck over 16 t: Camion de plus de 16 t
  Bus or coach: Autobus ou autocar
  Under 50 cm3: Moins de 50 cm3
  Driving: Conduite
  Urban, cold engine: En ville, moteur froid
  Urban, hot engine: En ville, moteur chaud
  Rural roads: Routes de campagne
  Highway: Autoroute
  CO2, CH4 and N2O from aviation, by landings and take-offs (tier 2, 2006):
    CO2, CH4 et N2O de l'aviation, d'après les atterrissages et décollages (niveau 2, 2006)
  A cycle is one landing and one take-off. Count the departures only.:
    Un cycle comprend un atterrissage et un décollage. Ne comptez que les départs.
  The jet kerosene of these flights is no longer counted on 2006-mobile. Aviation gasoline stays there.:
    Le kérosène de ces vols n'est plus compté sur 2006-mobile. L'essence d'aviation y reste.
  Landings and take-offs: Atterrissages et décollages
  Fuel for one cycle: Carburant par cycle
  Emissions of one cycle: Émissions par cycle
  Fuel for landing and take-off: Carburant pour l'atterrissage et le décollage
  Fuel sold for these flights: Carburant vendu pour ces vols
  One figure for all domestic flights, and one for all international flights.:
    Un chiffre pour tous les vols intérieurs, et un pour tous les vols internationaux.
  Aircraft: Aéronef
  HFCs and PFCs from refrigeration, by equipment (tier 2a, 2006):
    HFC et PFC de la réfrigération, par équipement (niveau 2a, 2006)
  An application on this sheet is no longer counted on 2006-refrigeration, so give all its substances.:
    "Une application de cette feuille n'est plus comptée sur 2006-refrigeration : indiquez donc toutes ses
    substances."
  Give every year from the introduction of the substance, with 0 where no equipment was new.:
    Indiquez chaque année depuis l'introduction de la substance, avec 0 s'il n'y a pas eu d'équipement neuf.
  Give tonnes of the substance. A blend is split into its gases.:
    Indiquez des tonnes de la substance. Un mélange est réparti entre ses gaz.
  Charge of equipment new in use: Charge des équipements mis en service
  It includes imported equipment.: Les équipements importés sont compris.
  Charged in the country: Chargé dans le pays
  It includes exported equipment.: Les équipements exportés sont compris.
  Sold in containers: Vendu en conteneurs
  Share lost from containers: Part perdue par les conteneurs
  "Equation 7.11 has a range only: 2 to 10.": "L'équation 7.11 ne donne qu'une fourchette : de 2 à 10."
  Share lost in charging: Part perdue à la charge
  Lost before use: Perdu avant l'utilisation
  Charge of all equipment in use: Charge de tous les équipements en service
  Share of the charge that is left: Part restante de la charge
  ? "Table 7.9 has ranges only: 0 to 50 for transport and mobile air conditioning, 50 to 100 for commercial and
    industrial, 80 to 100 for chillers, and 0 to 80 for the rest."
  : "Le tableau 7.9 ne donne que des fourchettes : de 0 à 50 pour le transport et la climatisation mobile, de 50 à 100
    pour le commerce et l'industrie, de 80 à 100 pour les refroidisseurs, et de 0 à 80 pour le reste."
  Lost at disposal: Perdu à la mise au rebut
  CO2 from iron, steel and coke, by carbon balance (tier 2, 2006):
    CO2 du fer, de l'acier et du coke, par bilan du carbone (niveau 2, 2006)
  ? The CO2 of a process on this sheet is no longer counted on 2006-metals, so give all its plants. The CH4 stays
    there.
  : "Le CO2 d'un procédé de cette feuille n'est plus compté sur 2006-metals : indiquez donc toutes ses usines. Le CH4
    y reste."
  Give gases by mass. A gas is produced only if it leaves the process. It is then burnt on the energy sheets.:
    Indiquez les gaz en masse. Un gaz n'est produit que s'il sort du procédé. Il est alors brûlé sur les feuilles de
    l'énergie.
  Mass used: Masse utilisée
  Iron and steel making: Fabrication de la fonte et de l'acier
  Sinter production: Production d'aggloméré
  Direct reduction of iron: Réduction directe du fer
  Coke production: Production de coke
  Fuel oil: Fioul
  Carbon electrodes: Électrodes en carbone
  Charge carbon: Carbone de charge
  Hot briquetted iron: Fer briqueté à chaud
  Pig iron: Fonte brute
  Scrap iron: Ferraille
  Steel: Acier
  PFCs from aluminium, by anode effects (tier 2, 2006): PFC de l'aluminium, d'après les effets d'anode (niveau 2, 2006)
  ? The PFCs of a kind of cell on this sheet are no longer counted on 2006-metals, so give all its plants. The CO2
    stays there.
  : "Les PFC d'un type de cuve de cette feuille ne sont plus comptés sur 2006-metals : indiquez donc toutes ses
    usines. Le CO2 y reste."
  Minutes of anode effect per cell and day: Minutes d'effet d'anode par cuve et par jour
  Slope coefficient: Coefficient de pente
  The kg of CF4 from a tonne of aluminium, for each minute of anode effect per cell and day.:
    Les kg de CF4 par tonne d'aluminium, pour chaque minute d'effet d'anode par cuve et par jour.
  Ratio of C2F6 to CF4: Rapport du C2F6 au CF4
  CF4 emissions: Émissions de CF4
  C2F6 emissions: Émissions de C2F6
  Kind of cell: Type de cuve
  Smelter: Aluminerie
  CO2 from living biomass in forests, by two surveys (tier 2, 2006):
    CO2 de la biomasse vivante des forêts, d'après deux inventaires (niveau 2, 2006)
  Land on this sheet is no longer counted on 2006-forest, so give all its strata.:
    "Une terre de cette feuille n'est plus comptée sur 2006-forest : indiquez donc toutes ses strates."
  Use one area for both surveys. Take off no harvest, since the second survey already shows it.:
    Prenez la même superficie pour les deux inventaires. Ne déduisez pas la récolte, que le second reflète déjà.
  Growing stock at the first survey: Volume sur pied au premier inventaire
  Growing stock at the second survey: Volume sur pied au second inventaire
  Years between the surveys: Années entre les inventaires
  Mean growing stock: Volume sur pied moyen
  It picks the defaults of bcef and root_ratio for both surveys. That is our choice.:
    Il détermine les valeurs par défaut de bcef et de root_ratio pour les deux inventaires. C'est notre choix.
  Biomass for each m3 of stock: Biomasse par m3 sur pied
  The factor for the standing stock, and not the one for removals.:
    Le facteur du volume sur pied, et non celui des prélèvements.
  Regional shares of manure systems, for N2O (2006):
    Parts régionales des systèmes de gestion du fumier, pour le N2O (2006)
  Regional shares of manure systems, for CH4 (2006):
    Parts régionales des systèmes de gestion du fumier, pour le CH4 (2006)
  All animals at the mean temperature of the country (2006): Tous les animaux à la température moyenne du pays (2006)
  Volatile solids excreted (2006): Solides volatils excrétés (2006)
  Greatest methane yield of manure, Bo (2006): Rendement maximal du fumier en méthane, Bo (2006)
  Share of gross energy lost in urine (2006): Part de l'énergie brute perdue dans l'urine (2006)
  Ash in manure (2006): Cendres du fumier (2006)
  Methane conversion factors of manure systems (2006):
    Facteurs de conversion en méthane des systèmes de gestion du fumier (2006)
  Share of the nitrogen eaten that an animal retains (2006): Part de l'azote ingéré que retient un animal (2006)
  Maintenance coefficients of sheep (2006): Coefficients d'entretien des ovins (2006)
  Activity coefficients of sheep (2006): Coefficients d'activité des ovins (2006)
  Pregnancy coefficients of sheep (2006): Coefficients de gestation des ovins (2006)
  Growth of sheep, constant a (2006): Croissance des ovins, constante a (2006)
  Growth of sheep, constant b (2006): Croissance des ovins, constante b (2006)
  Energy in ewes' milk (2006): Énergie du lait de brebis (2006)
  Energy in wool (2006): Énergie de la laine (2006)
  Methane conversion factors of sheep (2006): Facteurs de conversion en méthane des ovins (2006)
  Fuel for one landing and take-off (2006): Carburant pour un atterrissage et un décollage (2006)
  Emissions of one landing and take-off (2006): Émissions d'un atterrissage et d'un décollage (2006)
  CH4 and N2O of aircraft in cruise (2006): CH4 et N2O des aéronefs en croisière (2006)
  CH4 and N2O of European vehicles, by distance (2006): CH4 et N2O des véhicules européens, par distance (2006)
  Refrigerant lost in charging new equipment (2006): Frigorigène perdu à la charge des équipements neufs (2006)
  Carbon in the materials of iron, steel and coke works (2006):
    Carbone des matières de la sidérurgie et des cokeries (2006)
  CF4 for each minute of anode effect per cell and day (2006):
    CF4 par minute d'effet d'anode par cuve et par jour (2006)
  Ratio of C2F6 to CF4 in anode effects (2006): Rapport du C2F6 au CF4 dans les effets d'anode (2006)
  Biomass conversion and expansion factors for growing stock (2006):
    Facteurs de conversion et d'expansion de la biomasse pour le volume sur pied (2006)
  In an inventory the population comes from 2006-livestock, so split the herds there in the same way.:
    "Dans un inventaire, l'effectif vient de 2006-livestock : distinguez-y donc les mêmes troupeaux."
  Tier: Niveau
  Revises: Révise
  Replaces: Remplace
  A300: A300
  A310: A310
  A319: A319
  A320: A320
  A321: A321
  A330-200/300: A330-200/300
  A340-200: A340-200
  A340-300: A340-300
  A340-500/600: A340-500/600
  Boeing 707: Boeing 707
  Boeing 717: Boeing 717
  Boeing 727-100: Boeing 727-100
  Boeing 727-200: Boeing 727-200
  Boeing 737-100/200: Boeing 737-100/200
  Boeing 737-300/400/500: Boeing 737-300/400/500
  Boeing 737-600: Boeing 737-600
  Boeing 737-700: Boeing 737-700
  Boeing 737-800/900: Boeing 737-800/900
  Boeing 747-100: Boeing 747-100
  Boeing 747-200: Boeing 747-200
  Boeing 747-300: Boeing 747-300
  Boeing 747-400: Boeing 747-400
  Boeing 757-200: Boeing 757-200
  Boeing 757-300: Boeing 757-300
  Boeing 767-200: Boeing 767-200
  Boeing 767-300: Boeing 767-300
  Boeing 767-400: Boeing 767-400
  Boeing 777-200/300: Boeing 777-200/300
  DC-10: DC-10
  DC-8-50/60/70: DC-8-50/60/70
  DC-9: DC-9
  L-1011: L-1011
  MD-11: MD-11
  MD-80: MD-80
  MD-90: MD-90
  TU-134: TU-134
  TU-154-M: TU-154-M
  TU-154-B: TU-154-B
  RJ-RJ85: RJ-RJ85
  BAE 146: BAE 146
  CRJ-100ER: CRJ-100ER
  ERJ-145: ERJ-145
  Fokker 100/70/28: Fokker 100/70/28
  BAC111: BAC111
  Dornier 328 Jet: Dornier 328 Jet
  Gulfstream IV: Gulfstream IV
  Gulfstream V: Gulfstream V
  Yak-42M: Yak-42M
  Cessna 525/560: Cessna 525/560
  Beech King Air: Beech King Air
  DHC8-100: DHC8-100
  ATR72-500: ATR72-500
