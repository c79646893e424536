# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Agriculture and waste in the 2019 Refinement. Model-made, and not reviewed.
language: fr
labels:
  CH4 from enteric fermentation (tier 1, 2019): CH4 de la fermentation entérique (niveau 1, 2019)
  A blank productivity is that of the head count, or else the mean of the region.: Une productivité laissée vide est celle de l'effectif, ou à défaut la moyenne de la région.
  CH4 from solid waste disposal, by first-order decay (tier 1, 2019): CH4 de la mise en décharge des déchets solides, par décomposition de premier ordre (niveau 1, 2019)
  Livestock numbers and nitrogen excreted (2019): Effectifs du cheptel et azote excrété (2019)
  The defaults of 2019 go by region and productivity, so economy is not needed. For an animal that is kept at both productivities, give two herds.: Les valeurs par défaut de 2019 dépendent de la région et de la productivité ; economy est donc inutile. Pour un animal élevé aux deux productivités, donnez deux troupeaux.
  CH4 from manure management (tier 1, 2019): CH4 de la gestion du fumier (niveau 1, 2019)
  Share out each animal's manure over the systems, pasture among them. The shares have no defaults.: Répartissez le fumier de chaque animal entre les systèmes, pâturage compris. Les parts n'ont pas de valeur par défaut.
  If the head count has herds, give the same herds here. An animal that lives in two climates needs two herds.: Si l'effectif a des troupeaux, donnez ici les mêmes. Un animal qui vit sous deux climats demande deux troupeaux.
  N2O from manure management (tier 1, 2019): N2O de la gestion du fumier (niveau 1, 2019)
  A climate is wet with over 1000 mm of rain in the tropics. Elsewhere, wet is more rain than could evaporate.: Sous les tropiques, un climat est humide au-delà de 1000 mm de pluie. Ailleurs, il l'est si la pluie dépasse l'évapotranspiration potentielle.
  CH4 from rice cultivation (tier 1, 2019): CH4 de la riziculture (niveau 1, 2019)
  N2O from nitrogen added to managed soils (tier 1, 2019): N2O de l'azote apporté aux sols gérés (niveau 1, 2019)
  If you split synthetic fertiliser by kind, the row synthetic holds only the rest.: Si vous ventilez les engrais de synthèse par type, la ligne synthetic ne contient que le reste.
  Municipal waste deposited, from population (tier 1, 2019): Déchets municipaux déposés, d'après la population (niveau 1, 2019)
  The tables of 2019 split South-Central Asia into central_asia and southern_asia.: Les tableaux de 2019 divisent l'Asie du Centre-Sud en central_asia et southern_asia.
  CH4 and N2O from domestic wastewater (tier 1, 2019): CH4 et N2O des eaux usées domestiques (niveau 1, 2019)
  Aerobic plants now emit both gases. Their factor for N2O is far above that of 2006.: Les stations aérobies émettent désormais les deux gaz. Leur facteur pour le N2O dépasse de loin celui de 2006.
  Sludge, clinical waste and industrial waste keep the fraction of 2006. That is our choice.: Les boues, les déchets de soins et les déchets industriels gardent la fraction de 2006. C'est notre choix.
  If the head count has a mass of your own, give it here too.: Si l'effectif porte votre propre masse, donnez-la ici aussi.
  Volatile solids excreted by mass: Solides volatils excrétés par unité de masse
  Volatile solids in a year: Solides volatils par an
  Table 10.14 has only the common systems of each animal. For the others, give a factor of your own.: Le tableau 10.14 n'a que les systèmes courants de chaque animal. Pour les autres, donnez votre propre facteur.
  A system that has no figure in Table 10.22 leaches nothing.: Un système sans chiffre dans le tableau 10.22 n'a pas de lixiviation.
  Nitrogen lost as N2, for each kg lost as N2O: Azote perdu en N2, par kg perdu en N2O
  What volatilises, what leaches, and what leaves as N2O and N2.: Ce qui se volatilise, ce qui est lixivié, et ce qui part en N2O et en N2.
  In a dry climate, give the share on land with irrigation other than drip.: Sous un climat sec, donnez la part des terres irriguées autrement qu'au goutte-à-goutte.
  Open dumps are disposal sites too.: Les décharges à ciel ouvert sont aussi des sites d'élimination.
  For the figure of your region, see the table domestic_bod_2006.: Pour le chiffre de votre région, voyez la table domestic_bod_2006.
  Organic load from households: Charge organique des ménages
  Fraction of septic tanks that are emptied: Fraction des fosses septiques vidangées
  The BOD of the sludge, not its dry mass.: La DBO des boues, et non leur masse sèche.
  CH4 from the system: CH4 du système
  Fraction of the effluent let into open water: Fraction de l'effluent rejetée dans les eaux de surface
  Taking 1 for plants and 0 for other systems is our choice.: Prendre 1 pour les stations et 0 pour les autres systèmes est notre choix.
  Fraction of the load that is removed: Fraction de la charge qui est éliminée
  Methane correction factor of that water: Facteur de correction du méthane de ces eaux
  CH4 from effluent: CH4 des effluents
  Protein supplied in a year: Protéines disponibles par an
  Fraction of it that is eaten: Fraction qui en est consommée
  Factor for household products: Facteur des produits ménagers
  Nitrogen in the wastewater: Azote des eaux usées
  Emission factor for treatment: Facteur d'émission du traitement
  Fraction of the nitrogen that is removed: Fraction de l'azote qui est éliminée
  N2O from the system: N2O du système
  Productivity: Productivité
  Mean of the region: Moyenne de la région
  High productivity: Productivité élevée
  Low productivity: Productivité faible
  Poorly managed, semi-aerobic: Mal géré, semi-aérobie
  Managed, actively aerated: Géré, à aération active
  Poorly managed, actively aerated: Mal géré, à aération active
  Central Asia: Asie centrale
  Southern Asia: Asie du Sud
  Moisture of the climate: Humidité du climat
  Wet climate: Climat humide
  Dry climate: Climat sec
  Not flooded for over a year: Non inondé depuis plus d'un an
  Region for rice: Région pour le riz
  Ammonium fertiliser: Engrais ammoniacal
  Nitrate fertiliser: Engrais nitrique
  Ammonium nitrate fertiliser: Engrais au nitrate d'ammonium
  Treatment plants: Stations d'épuration
  Aerobic plant, primary treatment: Station aérobie, traitement primaire
  Aerobic plant, secondary treatment: Station aérobie, traitement secondaire
  Aerobic plant, tertiary treatment: Station aérobie, traitement tertiaire
  Septic tanks: Fosses septiques
  Septic tank alone: Fosse septique seule
  Septic tank with a drain field: Fosse septique avec champ d'épandage
  Region for protein: Région pour les protéines
  North America and Oceania: Amérique du Nord et Océanie
  Industrialised Asia: Asie industrialisée
  Sub-Saharan Africa: Afrique subsaharienne
  North Africa, Western and Central Asia: Afrique du Nord, Asie occidentale et centrale
  Southern and South-Eastern Asia: Asie du Sud et du Sud-Est
  Typical mass of animals (2019): Masse type des animaux (2019)
  Degradable organic carbon in bulk waste (2019): Carbone organique dégradable des déchets en vrac (2019)
  Share of degradable carbon that decomposes (2019): Part du carbone dégradable qui se décompose (2019)
  N2O emission factor for deposited nitrogen, EF4 (2019): Facteur d'émission de N2O de l'azote déposé, EF4 (2019)
  Methane correction factor for discharge to water (2019): Facteur de correction du méthane pour les rejets dans l'eau (2019)
  Methane correction factors for domestic wastewater (2019): Facteurs de correction du méthane des eaux usées domestiques (2019)
  N2O emission factor for effluent (2019): Facteur d'émission de N2O de l'effluent (2019)
  Yearly CH4 emission factors for enteric fermentation (2019): Facteurs d'émission annuels de CH4 de la fermentation entérique (2019)
  Direct N2O emission factor for flooded rice, EF1FR (2019): Facteur d'émission directe de N2O des rizières inondées, EF1FR (2019)
  Factor for nitrogen from household products (2019): Facteur de l'azote des produits ménagers (2019)
  Methane correction factors for the new kinds of site (2019): Facteurs de correction du méthane des nouveaux types de site (2019)
  Share of municipal waste that goes to dumps and landfills (2019): Part des déchets municipaux mis en décharge, contrôlée ou non (2019)
  N2O emission factor for leached nitrogen, EF5 (2019): Facteur d'émission de N2O de l'azote lixivié, EF5 (2019)
  CH4 from volatile solids, at high productivity (2019): CH4 des solides volatils, à productivité élevée (2019)
  CH4 from volatile solids, at low productivity (2019): CH4 des solides volatils, à productivité faible (2019)
  "Manure nitrogen that leaches: cattle, swine and poultry (2019)": "Azote du fumier lixivié : bovins, porcins et volailles (2019)"
  Ratio of N2 to N2O from manure (2019): Rapport du N2 au N2O du fumier (2019)
  Direct N2O emission factors for manure management, EF3 (2019): Facteurs d'émission directe de N2O de la gestion du fumier, EF3 (2019)
  "Manure nitrogen that volatilises: cattle, swine and poultry (2019)": "Azote du fumier qui se volatilise : bovins, porcins et volailles (2019)"
  Nitrogen excreted by mass of animal (2019): Azote excrété par unité de masse animale (2019)
  Share of the nitrogen that treatment removes (2019): Part de l'azote que le traitement élimine (2019)
  Factor for food waste that goes down the sewer (2019): Facteur des déchets alimentaires rejetés à l'égout (2019)
  Share of the organic load that treatment removes (2019): Part de la charge organique que le traitement élimine (2019)
  "Manure nitrogen that leaches: other animals (2019)": "Azote du fumier lixivié : autres animaux (2019)"
  "Manure nitrogen that volatilises: other animals (2019)": "Azote du fumier qui se volatilise : autres animaux (2019)"
  Share of the protein supply that is eaten (2019): Part des protéines disponibles qui est consommée (2019)
  Baseline CH4 emission factor for rice (2019): Facteur d'émission de CH4 de base du riz (2019)
  Conversion factor for compost on rice (2019): Facteur de conversion du compost en rizière (2019)
  Length of rice cultivation (2019): Durée de la culture du riz (2019)
  Conversion factor for farmyard manure on rice (2019): Facteur de conversion du fumier de ferme en rizière (2019)
  Conversion factor for green manure on rice (2019): Facteur de conversion de l'engrais vert en rizière (2019)
  Scaling factor for the water regime before rice is grown (2019): Facteur d'ajustement pour le régime hydrique avant la culture du riz (2019)
  Conversion factor for early straw on rice (2019): Facteur de conversion de la paille enfouie tôt en rizière (2019)
  Conversion factor for recent straw on rice (2019): Facteur de conversion de la paille récente en rizière (2019)
  Scaling factor for the water regime of rice (2019): Facteur d'ajustement pour le régime hydrique du riz (2019)
  Share of septic tanks that are emptied as they should be (2019): Part des fosses septiques vidangées comme il se doit (2019)
  Fraction of applied nitrogen that leaches (2019): Fraction de l'azote épandu qui est lixiviée (2019)
  Direct N2O emission factors for soils, EF1 and EF3PRP (2019): Facteurs d'émission directe de N2O des sols, EF1 et EF3PRP (2019)
  Fraction of applied nitrogen that volatilises (2019): Fraction de l'azote épandu qui se volatilise (2019)
  Volatile solids excreted by mass of animal (2019): Solides volatils excrétés par unité de masse animale (2019)
  N2O emission factors for wastewater treatment (2019): Facteurs d'émission de N2O du traitement des eaux usées (2019)
  Composition of municipal waste (2019): Composition des déchets municipaux (2019)
  Municipal waste generated in a year (2019): Déchets municipaux produits par an (2019)
