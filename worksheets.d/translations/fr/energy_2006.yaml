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
  CH4 and CO2 from coal mining and handling (tier 1, 2006):
    CH4 et CO2 de l'extraction et de la manutention du charbon (niveau 1, 2006)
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
  The 1996 sheet has forestry and fishing with mobile agriculture. Keep their fuel on one sheet only.:
    La feuille de 1996 range la forêt et la pêche avec les sources mobiles de l'agriculture. Gardez leur carburant
    sur une seule feuille.
  ? "The defaults for gasoline depend on technology: uncontrolled, oxidation_catalyst or low_mileage for road, and
    two_stroke or four_stroke for machinery."
  : "Les valeurs par défaut de l'essence dépendent de technology : uncontrolled, oxidation_catalyst ou low_mileage
    pour la route, et two_stroke ou four_stroke pour les engins."
  Leaks, venting and flaring in oil and natural gas systems (tier 1, 2006):
    Fuites, rejets à l'évent et torchage des systèmes pétroliers et gaziers (niveau 1, 2006)
  ? Each segment names its activity in brackets, and the segments of oil have a smaller unit than those of gas. The
    same activity goes on the line of each release.
  : Chaque segment indique son activité entre parenthèses, et ceux du pétrole ont une unité plus petite que ceux du
    gaz. La même activité figure sur la ligne de chaque type de rejet.
  ? Some defaults are ranges over four orders of magnitude, whose midpoint says little. Prefer national factors. The
    2019 Refinement has other tables than these.
  : Certaines valeurs par défaut sont des plages de quatre ordres de grandeur, dont le milieu dit peu de chose.
    Préférez des facteurs nationaux. La Révision de 2019 a d'autres tableaux.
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
  Emission factors for oil and natural gas (2006): Facteurs d'émission du pétrole et du gaz naturel (2006)
  CO2 from international bunkers (reference approach, 2006): CO2 des soutes internationales (approche de référence,
    2006)
  In an inventory this sheet fills itself from the bunkers of crt-1ab.: Dans un inventaire, cette feuille se remplit
    à partir des soutes de crt-1ab.
  ? An uncertainty above +100% is read as a factor either way (page 4.64). A range is a choice of default, and its
    uncertainty comes on top of it.
  : Une incertitude supérieure à +100 % se lit comme un facteur dans les deux sens (page 4.64). Une fourchette est
    un choix de valeur par défaut, et son incertitude s'y ajoute.
  The low end is offshore, and the high end onshore.: La borne basse vaut en mer, la borne haute à terre.
  The low end is for centrifugal compressors, and the high end for reciprocating ones.: La borne basse vaut pour
    les compresseurs centrifuges, la borne haute pour les compresseurs à pistons.
  The print has lost the exponent of the high end. We infer it from the other gases.: L'exposant de la borne haute
    manque dans le texte imprimé. Nous le déduisons des autres gaz.
  Printed as low and high, with no depth. Taking the depths of mining is our choice.: Imprimé comme bas et haut,
    sans profondeur. Prendre les profondeurs de l'extraction est notre choix.
  For any overburden. A country with evidence may take 0 or 0.2.: Pour tout recouvrement. Un pays qui a des preuves
    peut prendre 0 ou 0,2.
  As for all closures since 2001.: Comme pour toutes les fermetures depuis 2001.
  The uncertainty is that of the whole estimate (page 4.29).: L'incertitude est celle de toute l'estimation (page
    4.29).
  ? Underground, medium depth is 200 to 400 m. At the surface it is 25 to 50 m of overburden. A line with no depth
    takes the medium factor. So does surface post-mining, at any depth.
  : Sous terre, la profondeur moyenne va de 200 à 400 m. À ciel ouvert, c'est 25 à 50 m de recouvrement. Une ligne
    sans profondeur prend le facteur moyen. Il en va de même après l'extraction à ciel ouvert, à toute profondeur.
  CO2 in the seam gas: CO2 du gaz de couche
  The Guidelines have no default. Give it where it is measured.: Les Lignes directrices n'ont pas de valeur par
    défaut. Indiquez-le s'il est mesuré.
  The coal of post-mining is not the coal that is mined. The same coal goes on both lines.: Le charbon après extraction
    n'est pas le charbon extrait. Le même charbon va sur les deux lignes.
  For wells, give the oil produced, not the number of wells.: Pour les puits, indiquez le pétrole produit, et non
    le nombre de puits.
  An economy in transition takes the factors of developing countries.: Une économie en transition prend les facteurs
    des pays en développement.
  Where you know the gas flared or vented, give it on gas_flared or gas_vented. Write IE on the lines that it replaces.: Si
    vous connaissez le gaz torché ou rejeté, indiquez-le sur gas_flared ou gas_vented. Écrivez IE sur les lignes
    qu'il remplace.
  Gas production, offshore (gas produced): Production de gaz, en mer (gaz produit)
  Gas production, onshore (gas produced): Production de gaz, à terre (gaz produit)
  Gas transmission, centrifugal compressors (marketable gas): Transport de gaz, compresseurs centrifuges (gaz commercialisable)
  Gas transmission, reciprocating compressors (marketable gas): Transport de gaz, compresseurs à pistons (gaz commercialisable)
  All flaring of oil and gas (gas flared): Tout le torchage du pétrole et du gaz (gaz torché)
  All venting of oil and gas (gas vented): Tous les rejets du pétrole et du gaz (gaz rejeté)
  Economy in transition: Économie en transition
  This row is for the whole segment. With its parts beside it, the gas may count twice.: Cette ligne vaut pour tout
    le segment. Avec ses parties à côté, le gaz risque de compter deux fois.
  A known volume replaces the factors for throughput. With other segments on this release, the gas may count twice.: Un
    volume connu remplace les facteurs par débit. Avec d'autres segments sur ce rejet, le gaz risque de compter
    deux fois.
  ? All the carbon in feedstocks, reductants and non-energy products. It is their energy in TJ times the carbon
    factor, over 1000.
  : Tout le carbone des matières premières, des réducteurs et des produits non énergétiques. C'est leur énergie
    en TJ multipliée par le facteur de carbone, divisée par 1000.
  'All deliveries are excluded. The default is what trade brings in: add what is made in the country.': 'Toutes
    les livraisons sont exclues. La valeur par défaut est ce qu''apportent les échanges : ajoutez ce qui est produit
    dans le pays.'
  The residential sector and agriculture share the value of other_sectors.: Le secteur résidentiel et l'agriculture
    partagent la valeur de other_sectors.
  Net calorific value of manufactured gas as a share of the gross (2006): Pouvoir calorifique inférieur du gaz manufacturé,
    en part du supérieur (2006)
  The print gives it for most manufactured gases, and does not name them.: Le texte imprimé le donne pour la plupart
    des gaz manufacturés, sans les nommer.
  Measured on engines that burn heavy fuel oil.: Mesuré sur des moteurs au fioul lourd.
  We take this sector for machinery, all kinds of which have this factor.: Nous prenons ce secteur pour des engins,
    dont tous les types ont ce facteur.
  Urea in the additive for catalytic converters (2006): Urée dans l'additif des pots catalytiques (2006)
  As for brown coal briquettes and patent fuel.: Comme pour les briquettes de lignite et les agglomérés.
  As for coke oven coke and gas coke.: Comme pour le coke de cokerie et le coke de gaz.
  As for landfill gas, sludge gas and other biogas.: Comme pour le gaz de décharge, le gaz de boues et les autres
    biogaz.
  CO2 from urea in catalytic converters (tier 1, 2006): CO2 de l'urée des pots catalytiques (niveau 1, 2006)
  The Guidelines describe this source with road transport. The reporting tables have it under 2D3.: Les Lignes directrices
    décrivent cette source avec le transport routier. Les tableaux de notification la placent sous 2D3.
  Additive used: Additif utilisé
  Urea in the additive: Urée dans l'additif
  Leave out mines that are flooded. Where that is not known, count them all.: Omettez les mines inondées. Si vous
    ne le savez pas, comptez-les toutes.
  Closed 2026 to 2050: Fermées de 2026 à 2050
  Mines that are not flooded: Mines non inondées
  ? There are factors for the years 1990 to 2050. Those from 2017 are of the 2019 Refinement, whose period since_2001
    ends in 2025. For any other year, or with no year, give your own.
  : Il y a des facteurs pour les années 1990 à 2050. Ceux à partir de 2017 viennent de la Révision de 2019, dont
    la période since_2001 finit en 2025. Pour une autre année, ou sans année, indiquez le vôtre.
  More methane is recovered than these mines release, so they count as 0. Check the units, and the period of closure.: 'On
    récupère plus de méthane que ces mines n''en dégagent : elles comptent donc pour 0. Vérifiez les unités et la
    période de fermeture.'
  These mines were not yet closed in this year.: Ces mines n'étaient pas encore fermées cette année-là.
  ? CH4 and N2O have defaults for all fuels of ships and aircraft, and for the usual fuels of other sectors. Pipelines
    and the military have none.
  : Le CH4 et le N2O ont des valeurs par défaut pour tous les carburants des navires et des avions, et pour les
    carburants usuels des autres secteurs. Les conduites et l'armée n'en ont pas.
  ? 'Ethanol has no default. Table 3.2.2 quotes, in kg/TJ: for US trucks, 260 of CH4 (77 to 880) and 41 of N2O (13
    to 123); for cars in Brazil, 18 of CH4 (13 to 84).'
  : 'L''éthanol n''a pas de valeur par défaut. Le tableau 3.2.2 cite, en kg/TJ : pour les camions des États-Unis,
    260 de CH4 (77 à 880) et 41 de N2O (13 à 123) ; pour les voitures du Brésil, 18 de CH4 (13 à 84).'
  ? All the fuels together come to less than nothing. Check the exports and the stocks, and that no supply is missing.
  : Tous les combustibles ensemble donnent moins que rien. Vérifiez les exportations et les stocks, et qu'aucun approvisionnement ne manque.
  ? This stock change is all nines, like a code for a figure that is withheld. If it is one, write C or NE.
  : Cette variation de stock n'a que des neuf, comme un code de chiffre non divulgué. Si c'en est un, écrivez C ou NE.
