# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CH4 from abandoned underground coal mines (tier 1, 2006):
    CH4 des mines de charbon souterraines abandonnées (niveau 1, 2006)
  The factor falls as a mine ages, so each line needs the year of the inventory.:
    "Le facteur baisse à mesure qu'une mine vieillit : chaque ligne doit donc porter l'année de l'inventaire."
  Period of closure: Période de fermeture
  Closed 1901 to 1925: Fermées de 1901 à 1925
  Closed 1926 to 1950: Fermées de 1926 à 1950
  Closed 1951 to 1975: Fermées de 1951 à 1975
  Closed 1976 to 2000: Fermées de 1976 à 2000
  Closed since 2001: Fermées depuis 2001
  Abandoned mines: Mines abandonnées
  Share that are gassy: Part des mines grisouteuses
  ? Table 4.1.6 has factors for the years 1990 to 2016, and from 2001 for the newest closures. For any other year,
    or with no year, give your own.
  : Le tableau 4.1.6 donne des facteurs pour les années 1990 à 2016, et à partir de 2001 pour les fermetures les
    plus récentes. Pour toute autre année, ou sans année, indiquez le vôtre.
  CH4 and CO2 from coal mining and handling (tier 1, 2006):
    CH4 et CO2 de l'extraction et de la manutention du charbon (niveau 1, 2006)
  ? Underground, medium depth is 200 to 400 m. At the surface it is 25 to 50 m of overburden. A line with no depth
    takes the medium factor.
  : Sous terre, la profondeur moyenne va de 200 à 400 m. À ciel ouvert, elle correspond à 25 à 50 m de terrains de
    recouvrement. Une ligne sans profondeur prend le facteur moyen.
  Methane that is burnt for energy is recovered here, and is a fuel on 2006-stationary.:
    Le méthane brûlé pour son énergie est récupéré ici, et figure comme combustible sur 2006-stationary.
  Depth: Profondeur
  Shallow: Peu profonde
  Medium depth: Profondeur moyenne
  Deep: Profonde
  Raw coal produced: Charbon brut produit
  As mined, before washing. Saleable output is less.:
    Tel qu'extrait, avant lavage. La production marchande est plus faible.
  Methane released: Méthane libéré
  Methane recovered: Méthane récupéré
  All that is drained and then used or flared.: Tout ce qui est capté, puis utilisé ou torché.
  Methane flared: Méthane torché
  Fraction burnt in the flare: Fraction brûlée dans la torche
  CO2 from flaring: CO2 du torchage
  More methane is recovered than the coal releases. Check the units, or give the mines' own factor.:
    Le méthane récupéré dépasse celui que libère le charbon. Vérifiez les unités, ou indiquez le facteur propre aux
    mines.
  Flared methane is part of the methane recovered, so it cannot be more.:
    Le méthane torché fait partie du méthane récupéré, et ne peut donc pas le dépasser.
  Coal goes on giving off methane after it is mined. Put it on the post-mining line too.:
    Le charbon dégage encore du méthane après l'extraction. Inscrivez-le aussi sur la ligne des activités
    postérieures à l'extraction.
  CO2, CH4 and N2O from mobile combustion (tier 1, 2006): CO2, CH4 et N2O issus de la combustion mobile (niveau 1, 2006)
  A blend takes two lines, the fossil fuel and the biofuel, since only the CO2 of biofuel is a memo item.:
    Un mélange prend deux lignes, le carburant fossile et le biocarburant, car seul le CO2 du biocarburant est
    déclaré pour mémoire.
  A trip between two countries goes under bunkers, whatever the flag. Fishing never does.:
    Un trajet entre deux pays relève des soutes, quel que soit le pavillon. La pêche n'en relève jamais.
  Fuel for tractors and other machinery off the road goes under the sector that uses them.:
    Le carburant des tracteurs et des autres engins non routiers va au secteur qui les utilise.
  Other transport: Autres transports
  Machinery in industry and construction: Engins de l'industrie et de la construction
  Household machinery: Engins des ménages
  Machinery in agriculture: Engins agricoles
  Machinery in forestry: Engins forestiers
  Fishing vessels: Navires de pêche
  Military transport: Transports militaires
  Gasoline engine: Moteur à essence
  Oxidation catalyst: Catalyseur d'oxydation
  Low-mileage light vehicle, 1995 or later: Véhicule léger à faible kilométrage, 1995 ou après
  Two-stroke: Deux temps
  Four-stroke: Quatre temps
  ? CH4 and N2O have defaults for the usual fuels of a sector only, and none for biofuels, pipelines, other
    transport or the military.
  : Le CH4 et le N2O n'ont de valeurs par défaut que pour les carburants usuels d'un secteur, et aucune pour les
    biocarburants, les conduites, les autres transports ou l'armée.
  The 1996 sheet has forestry and fishing with mobile agriculture. Keep their fuel on one sheet only.:
    La feuille de 1996 range la forêt et la pêche avec les sources mobiles de l'agriculture. Gardez leur carburant
    sur une seule feuille.
  ? "The defaults for gasoline depend on technology: uncontrolled, oxidation_catalyst or low_mileage for road, and
    two_stroke or four_stroke for machinery."
  : "Les valeurs par défaut de l'essence dépendent de technology : uncontrolled, oxidation_catalyst ou low_mileage
    pour la route, et two_stroke ou four_stroke pour les engins."
  ? "Ethanol has no default. Table 3.2.2 quotes, in kg/TJ: for US trucks, 260 of CH4 and 41 of N2O; for cars in
    Brazil, 18 of CH4."
  : "L'éthanol n'a pas de valeur par défaut. Le tableau 3.2.2 cite, en kg/TJ : pour les camions des États-Unis, 260
    de CH4 et 41 de N2O ; pour les voitures du Brésil, 18 de CH4."
  Leaks, venting and flaring in oil and natural gas systems (tier 1, 2006):
    Fuites, rejets à l'évent et torchage des systèmes pétroliers et gaziers (niveau 1, 2006)
  ? Each segment names its activity in brackets, and the segments of oil have a smaller unit than those of gas. The
    same activity goes on the line of each release.
  : Chaque segment indique son activité entre parenthèses, et ceux du pétrole ont une unité plus petite que ceux du
    gaz. La même activité figure sur la ligne de chaque type de rejet.
  ? For wells, give the oil produced, not the number of wells. One copy of Table 4.2.5 is per well. We do not follow
    it, because its low ends are the values of Table 4.2.4.
  : Pour les puits, indiquez le pétrole produit, et non le nombre de puits. Une copie du tableau 4.2.5 est par
    puits. Nous ne la suivons pas, car ses bornes basses sont les valeurs du tableau 4.2.4.
  ? Some defaults are ranges over four orders of magnitude, whose midpoint says little. Prefer national factors. The
    2019 Refinement has other tables than these.
  : Certaines valeurs par défaut sont des plages de quatre ordres de grandeur, dont le milieu dit peu de chose.
    Préférez des facteurs nationaux. La Révision de 2019 a d'autres tableaux.
  Filing the transport of condensate and LPG under oil is our choice.:
    Classer le transport des condensats et du GPL sous le pétrole est notre choix.
  Segment: Segment
  Gas production (gas produced): Production de gaz (gaz produit)
  Gas processing, all plants (gas produced): Traitement du gaz, toutes usines (gaz produit)
  Sweet gas plants (raw gas feed): Usines de gaz non corrosif (gaz brut traité)
  Sour gas plants (raw gas feed): Usines de gaz acide (gaz brut traité)
  Deep-cut extraction plants (raw gas feed): Usines d'extraction poussée (gaz brut traité)
  Gas transmission (marketable gas): Transport du gaz (gaz commercialisable)
  Gas storage (marketable gas): Stockage du gaz (gaz commercialisable)
  Gas distribution (utility sales): Distribution du gaz (ventes des distributeurs)
  Well drilling (all oil produced): Forage des puits (tout le pétrole produit)
  Well testing (all oil produced): Essais des puits (tout le pétrole produit)
  Well servicing (all oil produced): Entretien des puits (tout le pétrole produit)
  Oil production, all types (all oil produced): Production de pétrole, tous types (tout le pétrole produit)
  Conventional oil, onshore (oil produced): Pétrole classique, à terre (pétrole produit)
  Conventional oil, offshore (oil produced): Pétrole classique, en mer (pétrole produit)
  Heavy oil (oil produced): Pétrole lourd (pétrole produit)
  Thermal oil (bitumen produced): Production thermique (bitume produit)
  Synthetic crude (produced from oil sands): Brut de synthèse (produit à partir de sables bitumineux)
  Oil pipelines (oil carried): Oléoducs (pétrole transporté)
  Tanker trucks and rail cars (oil carried): Camions et wagons-citernes (pétrole transporté)
  Condensate transport (with pentanes plus): Transport des condensats (avec les pentanes plus)
  LPG transport (LPG carried): Transport du GPL (GPL transporté)
  Oil refining (oil refined): Raffinage (pétrole raffiné)
  Gasoline distribution (product distributed): Distribution d'essence (produit distribué)
  Release: Type de rejet
  Leaks: Fuites
  Venting: Rejet à l'évent
  Flaring: Torchage
  Economy: Économie
  Developed country: Pays développé
  Developing country: Pays en développement
  Activity: Activité
  ? Not every segment has defaults for every release. Table 4.2.5, for developing countries, has none for refining
    or gasoline distribution.
  : Tous les segments n'ont pas de valeurs par défaut pour chaque type de rejet. Le tableau 4.2.5, pour les pays en
    développement, n'en a ni pour le raffinage ni pour la distribution d'essence.
  The default factors depend on economy. Give developed or developing.:
    Les facteurs par défaut dépendent de economy. Indiquez developed ou developing.
  This segment also leaks. Add its fugitive line, with the same activity or a notation key.:
    Ce segment a aussi des fuites. Ajoutez sa ligne fugitive, avec la même activité ou une mention type.
  This segment also flares. Add its flaring line, with the same activity or a notation key.:
    Ce segment a aussi du torchage. Ajoutez sa ligne flaring, avec la même activité ou une mention type.
  This segment also vents. Add its venting line, with the same activity or a notation key.:
    Ce segment a aussi des rejets à l'évent. Ajoutez sa ligne venting, avec la même activité ou une mention type.
  For wells, the factor on the flaring line includes venting.:
    Pour les puits, le facteur de la ligne du torchage comprend les rejets à l'évent.
  This row is a weighted total of the three kinds of plant. With them beside it, the gas may count twice.:
    Cette ligne est un total pondéré des trois types d'usine. S'ils figurent aussi, le gaz risque de compter deux
    fois.
  This row is a weighted total of the five types of oil. With them beside it, the oil may count twice.:
    Cette ligne est un total pondéré des cinq types de pétrole. S'ils figurent aussi, le pétrole risque de compter
    deux fois.
  Both sheets give the NMVOC of refineries, which may count twice.:
    Les deux feuilles donnent les COVNM des raffineries, qui risquent de compter deux fois.
  Methane emission factors for coal mining (2006): Facteurs d'émission de méthane de l'extraction du charbon (2006)
  Density of methane (2006): Masse volumique du méthane (2006)
  Share of flared methane that burns (2006): Part du méthane torché qui brûle (2006)
  Share of abandoned mines that are gassy (2006): Part des mines abandonnées qui sont grisouteuses (2006)
  Methane emission factors for abandoned mines (2006): Facteurs d'émission de méthane des mines abandonnées (2006)
  CH4 and N2O emission factors for mobile combustion (2006):
    Facteurs d'émission de CH4 et de N2O de la combustion mobile (2006)
  Another copy has 56.: Une autre copie donne 56.
  Another copy has 68.: Une autre copie donne 68.
  Another copy has 52.: Une autre copie donne 52.
  Another copy has 72.: Une autre copie donne 72.
  The table has one figure, for ocean-going ships. The copies differ on whether its fuel is diesel or heavy fuel oil.:
    Le tableau a un seul chiffre, pour les navires de haute mer. Selon les copies, son carburant est le diesel ou le
    fioul lourd.
  Using the figure of ocean-going ships for fishing is our choice.:
    Appliquer à la pêche le chiffre des navires de haute mer est notre choix.
  Emission factors for oil and natural gas (2006): Facteurs d'émission du pétrole et du gaz naturel (2006)
  Another copy has 0.00048 to 0.000103, which runs backwards.:
    Une autre copie donne de 0,00048 à 0,000103, une plage à l'envers.
  Another copy has 0.000000028.: Une autre copie donne 0,000000028.
  Another copy has 0.0000097.: Une autre copie donne 0,0000097.
  Another copy has 0.0000088.: Une autre copie donne 0,0000088.
  Another copy has 0.00000000011 to 0.00000026.: Une autre copie donne de 0,00000000011 à 0,00000026.
  Another copy has 0.00000000059.: Une autre copie donne 0,00000000059.
  Another copy has 0.000000000043.: Une autre copie donne 0,000000000043.
  Another copy has 0.000072.: Une autre copie donne 0,000072.
  Another copy has 0.000000095.: Une autre copie donne 0,000000095.
  Another copy has 0.0000025.: Une autre copie donne 0,0000025.
  Another copy has 0.00000000064.: Une autre copie donne 0,00000000064.
  Our copy gives this per volume piped. We take that for a slip.:
    Notre copie le rapporte au volume transporté par oléoduc. Nous y voyons une coquille.
  One copy gives this per well, not per volume of oil.: Une copie le donne par puits, et non par volume de pétrole.
  ? Another copy has 0.0000019 to 0.00032, ten times as wide as for the other gases. One copy gives this per well,
    not per volume of oil.
  : Une autre copie donne de 0,0000019 à 0,00032, une plage dix fois plus large que pour les autres gaz. Une copie
    le donne par puits, et non par volume de pétrole.
  Another copy has 0.00034 to 0.024.: Une autre copie donne de 0,00034 à 0,024.
  Another copy has 0.000011 to 0.000024.: Une autre copie donne de 0,000011 à 0,000024.
  The high end does not fit those of the other gases, though both copies have it.:
    La borne haute ne cadre pas avec celles des autres gaz, bien que les deux copies la donnent.
  Both copies have this low end, but the pattern of the table would give 0.000066, as in Table 4.2.4.:
    Les deux copies ont cette borne basse, mais la logique du tableau donnerait 0,000066, comme au tableau 4.2.4.
  CO2 from international bunkers (reference approach, 2006): CO2 des soutes internationales (approche de référence,
    2006)
  In an inventory this sheet fills itself from the bunkers of crt-1ab.: Dans un inventaire, cette feuille se remplit
    à partir des soutes de crt-1ab.
