# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  CO2 from biomass and dead organic matter on converted land (tier 1, 2006): CO2 de la biomasse et de la matière
    organique morte des terres converties (niveau 1, 2006)
  ? 'Give the area that changes use in each year, as in table 4.1 of the common reporting tables. Tables 4.A to
    4.F print another figure: all the land in transition, in kha.'
  : 'Indiquez la superficie qui change d''affectation chaque année, comme dans le tableau 4.1 des tableaux communs
    de notification. Les tableaux 4.A à 4.F donnent un autre chiffre : toutes les terres en transition, en kha.'
  Start twenty years before the inventory does, and give every year, with 0 where nothing changes.: Commencez vingt
    ans avant l'inventaire et donnez chaque année, avec 0 là où rien ne change.
  What is cleared is lost in that year. The litter of new forest builds up over twenty, and its trees grow on 2006-forest.: Ce
    qui est défriché est perdu l'année même. La litière d'une nouvelle forêt se constitue en vingt ans, et ses arbres
    poussent sur 2006-forest.
  ? Taking the defaults of new grassland and crops for those that are cleared is our choice, as is a stock of 0
    after conversion to any other use.
  : Appliquer aux prairies et cultures défrichées les valeurs par défaut des nouvelles est notre choix, de même
    qu'un stock de 0 après conversion en toute autre affectation.
  Peat extraction and flooded land are not covered.: L'extraction de tourbe et les terres inondées ne sont pas couvertes.
  Stratum: Strate
  Stand: Peuplement
  Natural forest: Forêt naturelle
  Plantation: Plantation
  Annual crops: Cultures annuelles
  Perennial crops: Cultures pérennes
  Area converted in the year: Superficie convertie dans l'année
  Area in transition: Superficie en transition
  New forest in transition: Nouvelle forêt en transition
  Biomass above ground: Biomasse aérienne
  Biomass of grassland: Biomasse des prairies
  Carbon fraction: Fraction de carbone
  Carbon in biomass before: Carbone de la biomasse avant
  It has a default where the origin is forest, grassland, or cropland with annual crops.: Il a une valeur par défaut
    si l'origine est une forêt, une prairie ou une terre en cultures annuelles.
  Carbon in biomass a year on: Carbone de la biomasse un an après
  Change in biomass: Variation de la biomasse
  Dead organic matter before: Matière organique morte avant
  ? 'The default is litter alone: add dead wood where it is known. For subtropical forest, Table 2.2 gives 2.8 t
    C/ha under broadleaves and 4.1 under conifers.'
  : 'La valeur par défaut ne compte que la litière : ajoutez le bois mort s''il est connu. Pour la forêt subtropicale,
    le tableau 2.2 donne 2,8 t C/ha sous feuillus et 4,1 sous conifères.'
  Dead organic matter after: Matière organique morte après
  Change that this year's area brings in all: Variation totale due à la superficie de l'année
  Change in dead organic matter: Variation de la matière organique morte
  Change in carbon stock: Variation du stock de carbone
  Net CO2 emissions: Émissions nettes de CO2
  Land that keeps its use is not converted.: Une terre qui garde son affectation n'est pas convertie.
  'There are fewer than twenty years here. Land that changed earlier still counts: add those years.': 'Il y a ici
    moins de vingt années. Les terres qui ont changé plus tôt comptent encore : ajoutez ces années.'
  Gases other than CO2 from fires on managed land (tier 1, 2006): Gaz autres que le CO2 émis par les feux sur les
    terres gérées (niveau 1, 2006)
  'The CO2 of a fire is not counted here: it is in the area disturbed on 2006-forest, or on 2006-conversion.': 'Le
    CO2 d''un feu n''est pas compté ici : il est dans la superficie perturbée de 2006-forest, ou sur 2006-conversion.'
  The burning of savanna and of crop residues is reported under agriculture, on 2006-burning.: Le brûlage des savanes
    et des résidus de culture est déclaré sous l'agriculture, sur 2006-burning.
  Tropical forest: Forêt tropicale
  Forest outside the tropics: Forêt extratropicale
  Savanna and grassland: Savane et prairie
  Fuel available: Combustible disponible
  ? 'Table 2.4 of 2006 was not found. The 2019 Refinement gives fuel burnt, in t dm/ha: tropical forest 119.6 (primary),
    42.2 (secondary) or 54.1 (tertiary); boreal forest 41; eucalypt forest 69.4; wildfire in temperate forest 19.8;
    shrubland 14.3; savanna woodland 2.6 (early) or 4.6 (late); late savanna grassland 10.'
  : 'Le tableau 2.4 de 2006 n''a pas été trouvé. La Révision de 2019 donne le combustible brûlé, en t dm/ha : forêt
    tropicale 119,6 (primaire), 42,2 (secondaire) ou 54,1 (tertiaire) ; forêt boréale 41 ; forêt d''eucalyptus 69,4
    ; incendie de forêt tempérée 19,8 ; formation arbustive 14,3 ; savane boisée 2,6 (feu précoce) ou 4,6 (tardif)
    ; savane herbeuse en feu tardif 10.'
  Fraction that burns: Fraction qui brûle
  Give 1 where the figure for fuel is what was burnt.: Indiquez 1 si le chiffre du combustible est ce qui a brûlé.
  A savanna fire counts under agriculture or under land use, and not under both.: Un feu de savane compte sous l'agriculture
    ou sous l'utilisation des terres, pas sous les deux.
  CO2 from living biomass in forests, by gains and losses (tier 1, 2006): CO2 de la biomasse vivante des forêts,
    par gains et pertes (niveau 1, 2006)
  Count managed forest only. A gain of carbon is a removal, and so negative CO2.: Ne comptez que la forêt gérée.
    Un gain de carbone est une absorption, donc du CO2 négatif.
  Wood that is cut in clearing land belongs on 2006-conversion, and not also in the harvest here.: Le bois coupé
    lors d'un défrichement va sur 2006-conversion, et pas aussi dans la récolte ici.
  Two lines that differ only in zone, stand or trees each need a stratum, with a name of your own.: Deux lignes
    qui ne diffèrent que par la zone, le peuplement ou les arbres ont chacune besoin d'une strate, au nom de votre
    choix.
  Woody crops that stay cropland, and trees in towns, are not covered.: Les cultures ligneuses qui restent des terres
    cultivées et les arbres urbains ne sont pas couverts.
  Area: Superficie
  Growth above ground: Accroissement aérien
  The default goes by zone, trees and biomass.: La valeur par défaut dépend de la zone, des arbres et de la biomasse.
  Carbon gained: Carbone gagné
  Wood harvested: Bois récolté
  Fuelwood, whole trees: Bois de feu, arbres entiers
  Growing stock: Volume sur pied
  It picks the default of bcef.: Il détermine la valeur par défaut de bcef.
  Biomass for each m3 removed: Biomasse par m3 prélevé
  The factor for removals, which includes the bark, and not the one for the standing stock.: Le facteur des prélèvements,
    qui comprend l'écorce, et non celui du volume sur pied.
  Fuelwood, parts of trees: Bois de feu, parties d'arbres
  Density of the wood: Densité du bois
  Area disturbed: Superficie perturbée
  Fraction of its biomass lost: Fraction de sa biomasse perdue
  Carbon lost: Carbone perdu
  More forest is disturbed than there is. Check the units.: La superficie perturbée dépasse celle de la forêt. Vérifiez
    les unités.
  CO2 from mineral soils (tier 1, 2006): CO2 des sols minéraux (niveau 1, 2006)
  The carbon of mineral soils was left out.: Le carbone des sols minéraux a été omis.
  ? Give the area whose use or management changes in each year, from twenty years before the inventory starts. Leave
    out organic soils.
  : Indiquez la superficie dont l'affectation ou la gestion change chaque année, à partir de vingt ans avant le
    début de l'inventaire. Excluez les sols organiques.
  ? The change is spread over twenty years, of which the first is the year of the change. Each parcel keeps the
    factors of its own year.
  : La variation est étalée sur vingt ans, dont le premier est l'année du changement. Chaque parcelle garde les
    facteurs de son année.
  Cropland that is turned to grass is set_aside for its first twenty years.: Une terre cultivée mise en herbe est
    set_aside pendant ses vingt premières années.
  'N2O from soils is not covered here: see 2006-soils.': 'Le N2O des sols n''est pas couvert ici : voir 2006-soils.'
  Soil: Sol
  High-activity clay: Argile très active
  Low-activity clay: Argile peu active
  Sandy soil: Sol sableux
  Spodic soil: Sol spodique
  Volcanic soil: Sol volcanique
  Wetland soil: Sol de zone humide
  Use before: Affectation avant
  Management before: Gestion avant
  Input before: Apports avant
  Use after: Affectation après
  Management after: Gestion après
  Input after: Apports après
  Area that changes in the year: Superficie qui change dans l'année
  Reference stock, top 30 cm: Stock de référence, 30 premiers cm
  Stock change factor before: Facteur de variation du stock avant
  Settlements, wetlands and other land have no default.: Les établissements, les terres humides et les autres terres
    n'ont pas de valeur par défaut.
  Stock change factor after: Facteur de variation du stock après
  Change over twenty years: Variation sur vingt ans
  Tillage goes with cropland only.: Le travail du sol ne vaut que pour les terres cultivées.
  This management goes with grassland only.: Cette gestion ne vaut que pour les prairies.
  This input goes with cropland only.: Ces apports ne valent que pour les terres cultivées.
  This input goes with improved grassland only.: Ces apports ne valent que pour les prairies améliorées.
  CO2 from drained organic soils (tier 1, 2006): CO2 des sols organiques drainés (niveau 1, 2006)
  'Give all the drained land, every year: its loss does not end after twenty.': 'Indiquez toutes les terres drainées,
    chaque année : leur perte ne cesse pas après vingt ans.'
  The N2O of drained cropland and grassland goes on 2006-organic-soils. Peat extraction is not covered.: Le N2O
    des terres cultivées et prairies drainées va sur 2006-organic-soils. L'extraction de tourbe n'est pas couverte.
  Yearly loss of carbon: Perte annuelle de carbone
  ? Boreal grassland, wetlands, settlements and other land have no default. Nor has boreal or cool cropland, for
    which one transcription gives 1.0 and another 5.0.
  : 'Les prairies boréales, les terres humides, les établissements et les autres terres n''ont pas de valeur par
    défaut. Les terres cultivées boréales ou froides non plus : une transcription donne 1,0 et une autre 5,0.'
  CO2 from harvested wood products in use (tier 1, 2006): CO2 des produits ligneux récoltés en usage (niveau 1,
    2006)
  'Give every year. The Guidelines start from nothing in 1900: for a later start, give the opening stock.': 'Donnez
    chaque année. Les Lignes directrices partent de zéro en 1900 : pour un début plus tardif, indiquez le stock
    initial.'
  ? Their way of estimating the years back to 1900, Equation 12.6, was not seen and is left out. So are wood products
    in landfills.
  : Leur méthode pour remonter jusqu'à 1900, l'équation 12.6, n'a pas été vue et est omise, de même que les produits
    ligneux mis en décharge.
  Sawnwood: Sciages
  Wood panels: Panneaux de bois
  Other solid wood: Autre bois massif
  Approach: Approche
  From the country's own harvest: Issus de la récolte du pays
  Consumed in the country: Consommés dans le pays
  Share made from domestic wood: Part issue du bois du pays
  The roundwood harvest, over that harvest plus the net imports of roundwood, chips and residues.: La récolte de
    bois rond, divisée par cette récolte plus les importations nettes de bois rond, de copeaux et de résidus.
  ? Table 12.4 of 2006 was not found. The 2019 Refinement has 0.229 t C/m3 for sawnwood, 0.269 for panels, and 0.386
    t C/t for paper.
  : Le tableau 12.4 de 2006 n'a pas été trouvé. La Révision de 2019 donne 0,229 t C/m3 pour les sciages, 0,269 pour
    les panneaux et 0,386 t C/t pour le papier.
  Carbon that goes into use: Carbone mis en usage
  Counted by consumption (1 or 0): Compté selon la consommation (1 ou 0)
  Half-life: Demi-vie
  The 2019 Refinement has 35 years for sawnwood and 25 for panels.: La Révision de 2019 donne 35 ans pour les sciages
    et 25 pour les panneaux.
  Decay rate: Taux de décomposition
  Opening stock: Stock initial
  Stock from the year before: Stock de l'année précédente
  Stock at the start of the year: Stock en début d'année
  Stock at the end of the year: Stock en fin d'année
  Keep to one approach for all products.: Gardez une seule approche pour tous les produits.
  An opening stock belongs in the line's first year alone.: Un stock initial n'a sa place que dans la première année
    de la ligne.
  Products from before this year still decay, so the removal is overstated. Give the opening stock, or 0.: 'Les
    produits antérieurs à cette année se décomposent encore : l''absorption est donc surestimée. Indiquez le stock
    initial, ou 0.'
  Climate: Climat
  Boreal, dry: Boréal, sec
  Boreal, moist: Boréal, humide
  Cool temperate, dry: Tempéré froid, sec
  Cool temperate, moist: Tempéré froid, humide
  Warm temperate, dry: Tempéré chaud, sec
  Warm temperate, moist: Tempéré chaud, humide
  Tropical, dry: Tropical, sec
  Tropical, moist: Tropical, humide
  Tropical, wet: Tropical, pluvieux
  Tropical, montane: Tropical, montagnard
  Carbon in the litter of mature forests (2006): Carbone de la litière des forêts matures (2006)
  The table has no montane row. Taking the tropical one is our choice.: Le tableau n'a pas de ligne pour la montagne.
    Prendre celle des tropiques est notre choix.
  Carbon in crops one year after conversion (2006): Carbone des cultures un an après la conversion (2006)
  Biomass of grassland, above and below ground (2006): Biomasse aérienne et souterraine des prairies (2006)
  Without woody plants.: Sans les plantes ligneuses.
  Emission factors for fires in forest and grassland (2006): Facteurs d'émission des feux de forêt et de prairie
    (2006)
  Printed with ± 0.9, which may not be a 95% interval.: Imprimé avec ± 0,9, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 0.1, which may not be a 95% interval.: Imprimé avec ± 0,1, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 20, which may not be a 95% interval.: Imprimé avec ± 20, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 2.4, which may not be a 95% interval.: Imprimé avec ± 2,4, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 2, which may not be a 95% interval.: Imprimé avec ± 2, qui n'est peut-être pas un intervalle à
    95 %.
  Printed with ± 0.7, which may not be a 95% interval.: Imprimé avec ± 0,7, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 1.9, which may not be a 95% interval.: Imprimé avec ± 1,9, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 37, which may not be a 95% interval.: Imprimé avec ± 37, qui n'est peut-être pas un intervalle
    à 95 %.
  Printed with ± 1.4, which may not be a 95% interval.: Imprimé avec ± 1,4, qui n'est peut-être pas un intervalle
    à 95 %.
  Biomass above ground in forests (2006): Biomasse aérienne des forêts (2006)
  The transcription does not name the zone, which is inferred from the order of its lines.: La transcription ne
    nomme pas la zone, qui est déduite de l'ordre de ses lignes.
  Yearly growth of biomass above ground in forests (2006): Accroissement annuel de la biomasse aérienne des forêts
    (2006)
  Carbon fraction of dry matter (2006): Fraction de carbone de la matière sèche (2006)
  ? Fitting the printed classes to these zones and trees is our choice, as is giving a value on a band's edge to
    the lower band.
  : Rattacher les classes imprimées à ces zones et à ces arbres est notre choix, de même que placer dans la classe
    inférieure une valeur située à la limite.
  Biomass conversion and expansion factors for wood removals (2006): Facteurs de conversion et d'expansion de la
    biomasse pour les prélèvements de bois (2006)
  Ecological zone: Zone écologique
  Tropical rainforest: Forêt tropicale ombrophile
  Tropical moist deciduous forest: Forêt tropicale humide décidue
  Tropical dry forest: Forêt tropicale sèche
  Tropical shrubland: Formation arbustive tropicale
  Tropical mountain systems: Systèmes montagneux tropicaux
  Subtropical humid forest: Forêt subtropicale humide
  Subtropical dry forest: Forêt subtropicale sèche
  Subtropical steppe: Steppe subtropicale
  Subtropical mountain systems: Systèmes montagneux subtropicaux
  Temperate oceanic forest: Forêt tempérée océanique
  Temperate continental forest: Forêt tempérée continentale
  Temperate mountain systems: Systèmes montagneux tempérés
  Boreal coniferous forest: Forêt boréale de conifères
  Boreal tundra woodland: Toundra boréale boisée
  Boreal mountain systems: Systèmes montagneux boréaux
  Land: Terres
  Earlier use: Affectation antérieure
  Reference stocks of carbon in mineral soils, top 30 cm (2006): Stocks de référence de carbone des sols minéraux,
    30 premiers cm (2006)
  Stock change factors for land use (2006): Facteurs de variation du stock selon l'affectation des terres (2006)
  Stock change factors for management (2006): Facteurs de variation du stock selon la gestion (2006)
  Stock change factors for the input of organic matter (2006): Facteurs de variation du stock selon les apports
    de matière organique (2006)
  Yearly loss of carbon from drained organic soils (2006): Perte annuelle de carbone des sols organiques drainés
    (2006)
  The transcription has no figure for boreal grassland.: La transcription n'a pas de chiffre pour les prairies boréales.
  Medium input: Apports moyens
  Low input: Apports faibles
  High input without manure: Apports élevés sans fumier
  High input with manure: Apports élevés avec fumier
  High input on improved grassland: Apports élevés sur prairie améliorée
  Full tillage, or not degraded: Labour complet, ou non dégradée
  Reduced tillage: Travail du sol réduit
  No tillage: Sans travail du sol
  Moderately degraded grassland: Prairie modérément dégradée
  Severely degraded grassland: Prairie fortement dégradée
  Improved grassland: Prairie améliorée
  Forest, or unmanaged land: Forêt, ou terre non gérée
  Long-term cultivated: Cultivée de longue date
  Paddy rice: Rizière
  Set aside: Mise en jachère
  Shifting cultivation, short fallow: Culture itinérante, jachère courte
  Shifting cultivation, mature fallow: Culture itinérante, jachère mature
  Trees: Arbres
  Conifers: Conifères
  Pine: Pin
  Larch: Mélèze
  Fir and spruce: Sapin et épicéa
  Other conifers: Autres conifères
  Broadleaves: Feuillus
  Oak: Chêne
  Eucalyptus: Eucalyptus
  Other broadleaves: Autres feuillus
  Half-lives of wood products in use (2006): Demi-vies des produits ligneux en usage (2006)
  This use after the change does not fit the land. Are before and after the wrong way round?: Cette affectation
    après le changement ne correspond pas à ces terres. Avant et après sont-ils inversés ?
  This share is a fraction, such as 0.9. It looks like a percentage.: Cette part est une fraction, comme 0,9. Ceci
    ressemble à un pourcentage.
