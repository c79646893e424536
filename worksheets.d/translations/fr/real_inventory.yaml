# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The sheet of reported emissions, and the finer rows of the reporting tables. Model-made, and not reviewed.
language: fr
labels:
  Cars: Voitures
  Light duty trucks: Véhicules utilitaires légers
  Heavy duty trucks and buses: Poids lourds et autobus
  Motorcycles: Motocycles
  Other road vehicles: Autres véhicules routiers
  Commercial and institutional machinery: Engins du commerce et des institutions
  Other manufacturing and construction: Autres industries manufacturières et construction
  Other stationary sources: Autres sources fixes
  Liquid fuels, not split: Combustibles liquides, non ventilés
  Solid fuels, not split: Combustibles solides, non ventilés
  Gaseous fuels, not split: Combustibles gazeux, non ventilés
  Other fossil fuels, not split: Autres combustibles fossiles, non ventilés
  Biomass, not split: Biomasse, non ventilée
  Cattle, not split: Bovins, non ventilés
  Poultry, not split: Volailles, non ventilées
  Part: Partie
  General: Général
  Indirect N2O: N2O indirect
  Indirect CO2: CO2 indirect
  Emissions that were worked out elsewhere: Émissions calculées ailleurs
  Use this sheet for figures from plants, surveys and models, and for a notation key on a whole category.: Utilisez cette feuille pour les chiffres des usines, des enquêtes et des modèles, et pour une mention
    type sur toute une catégorie.
  Give Gg of the gas itself. Only an unspecified mix is in Gg of CO2 equivalents. Removals are negative.: Donnez des Gg du gaz lui-même. Seul un mélange non spécifié est en Gg d'équivalent CO2. Les absorptions
    sont négatives.
  A line with no part stands for its whole category. If another line or sheet has the rest, name the part.: Une ligne sans partie vaut pour toute sa catégorie. Si une autre ligne ou feuille a le reste,
    nommez la partie.
  Say under source where each figure comes from. For a notation key, give the reason under note.: Indiquez sous source d'où vient chaque chiffre. Pour une mention type, donnez la raison sous note.
  Only land takes up gases. If this line takes something off another, say what under part.: Seules les terres absorbent des gaz. Si cette ligne retranche quelque chose d'une autre, dites quoi sous part.
  Give the fuel of a sector on its one row or on the rows of its branches, and never on both.: Donnez le combustible d'un secteur sur sa seule ligne ou sur celles de ses branches, jamais sur les deux.
  To keep plants or branches of your own apart, name them under part.: Pour distinguer vos propres usines ou branches, nommez-les sous part.
  Give road fuel on its one row or on the rows of the vehicles, and never on both.: Donnez le carburant routier sur sa seule ligne ou sur celles des véhicules, jamais sur les deux.
  CO2 that is captured for long-term storage. It comes off the CO2 alone.: CO2 capté pour un stockage à long terme. Il n'est retranché que du CO2.
  More CO2 is captured than this fuel gives. Check the units, and share the CO2 out over the fuels.: Le CO2 capté dépasse celui que donne ce combustible. Vérifiez les unités et répartissez le CO2 entre
    les combustibles.
  CO2 that is captured from biomass lowers the national total. Give it on the sheet reported, as a negative part.: Le CO2 capté de la biomasse réduit le total national. Donnez-le sur la feuille reported,
    comme partie négative.
  The Guidelines have no default for this sector.: Les Lignes directrices n'ont pas de valeur par défaut pour ce secteur.
  HFC-41: HFC-41
  HFC-134: HFC-134
  HFC-143: HFC-143
  HFC-152: HFC-152
  HFC-161: HFC-161
  HFC-236cb: HFC-236cb
  HFC-236ea: HFC-236ea
  HFC-245ca: HFC-245ca
  HFC-245fa: HFC-245fa
  C4F10: C4F10
  c-C4F8: c-C4F8
  C5F12: C5F12
  C6F14: C6F14
  C10F18: C10F18
  c-C3F6: c-C3F6
  NF3: NF3
  'No data, and no sheet computes their greenhouse gases: {categories}.': 'Pas de données, et aucune feuille ne calcule leurs gaz à effet de serre : {categories}.'
