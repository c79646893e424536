# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The sheets own-factors and carbon-stocks. Model-made, and not reviewed.
language: fr
labels:
  Activity times a factor of your own: Activité multipliée par votre propre facteur
  Use this sheet for a source that has activity data and a factor, and no other sheet that fits them.: Utilisez cette feuille pour une source qui a des données d'activité et un facteur, et à laquelle aucune autre feuille ne convient.
  Give each line's unit, such as t, TJ, m3, 1000 head or items. The factor is in kg of the gas for one such unit.: Donnez l'unité de chaque ligne, par exemple t, TJ, m3, 1000 head ou items. Le facteur est en kg de gaz pour une telle unité.
  A line with no gas holds the activity of all three. Add a line with the factor for each gas that the source has.: Une ligne sans gaz porte l'activité des trois. Ajoutez une ligne avec le facteur pour chaque gaz de la source.
  Recovered or captured: Récupéré ou capté
  Flared: Brûlé en torchère
  This activity has no factor for any gas. Give one, or a notation key.: Cette activité n'a de facteur pour aucun gaz. Donnez-en un, ou une mention type.
  More is recovered than the source gives off.: La quantité récupérée dépasse ce que la source émet.
  CO2 from changes in carbon stocks that were worked out elsewhere: CO2 des variations de stocks de carbone calculées ailleurs
  Use this sheet for the results of a model or a survey of land. A gain of carbon is positive, and a loss negative.: Utilisez cette feuille pour les résultats d'un modèle ou d'un inventaire des terres. Un gain de carbone est positif, et une perte négative.
  The areas do not change the emissions. The reporting tables show each change for a hectare of them.: Les superficies ne changent pas les émissions. Les tableaux de notification donnent chaque variation par hectare.
  Area of mineral soil: Superficie de sols minéraux
  Area of organic soil: Superficie de sols organiques
  Total area: Superficie totale
  Gains in living biomass: Gains de biomasse vivante
  Losses in living biomass: Pertes de biomasse vivante
  Change in living biomass: Variation de la biomasse vivante
  Change in dead wood or matter: Variation du bois mort ou de la matière morte
  Change in litter: Variation de la litière
  Change in mineral soils: Variation des sols minéraux
  Change in organic soils: Variation des sols organiques
  This sheet is for the categories of land use, 4A to 4F.: Cette feuille est réservée aux catégories d'utilisation des terres, de 4A à 4F.
