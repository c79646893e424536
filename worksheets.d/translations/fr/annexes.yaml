# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  "Uncertainty (%)": "Incertitude (%)"
  "Level with uncertainty (%)": "Niveau avec incertitude (%)"
  "Cumulative level with uncertainty (%)": "Niveau cumulé avec incertitude (%)"
  "Key by level, Approach 2": "Clé par le niveau, approche 2"
  "Trend assessment with uncertainty": "Évaluation de la tendance avec incertitude"
  "Share of the trend with uncertainty (%)": "Part de la tendance avec incertitude (%)"
  "Cumulative share with uncertainty (%)": "Part cumulée avec incertitude (%)"
  "Key by trend, Approach 2": "Clé par la tendance, approche 2"
  "Approach 2 multiplies each assessment by the category's uncertainty (Equations 4.4 and 4.5). Its key categories are the largest that together reach {threshold}%.":
    "L'approche 2 multiplie chaque évaluation par l'incertitude de la catégorie (équations 4.4 et 4.5). Ses catégories clés sont les plus grandes qui atteignent ensemble {threshold} %."
  "L is level and T is trend, by Approach 1 or 2. L1 also counts a category that was key in the base year.":
    "L désigne le niveau et T la tendance, selon l'approche 1 ou 2. L1 compte aussi une catégorie qui était clé l'année de référence."
  "Key by level in the base year only": "Clé par le niveau l'année de référence seulement"
  "Criteria": "Critères"
  "Comment": "Commentaire"
  "Summary of key categories": "Récapitulatif des catégories clés"
  "Key categories: Total without land use": "Catégories clés hors UTCATF"
  "Biomass burning": "Brûlage de la biomasse"
  "Aggregate F-gases": "Ensemble des gaz fluorés"
  "Uncertainty by category": "Incertitude par catégorie"
  "Activity data (%)": "Données d'activité (%)"
  "Emission factor (%)": "Facteur d'émission (%)"
  "Combined (%)": "Combinée (%)"
  "Lower side (%)": "Côté inférieur (%)"
  "Upper side (%)": "Côté supérieur (%)"
  "Contribution to the variance": "Contribution à la variance"
  "Type A sensitivity": "Sensibilité de type A"
  "Type B sensitivity": "Sensibilité de type B"
  "In the trend, from the factor (points)": "Dans la tendance, due au facteur (points)"
  "In the trend, from the activity (points)": "Dans la tendance, due à l'activité (points)"
  "Contribution to the variance of the trend": "Contribution à la variance de la tendance"
  "The columns are those of Table 3.2 of the 2006 Guidelines, Volume 1. Amounts count as activity data, and all other inputs as factors.":
    "Les colonnes sont celles du tableau 3.2 des Lignes directrices 2006, volume 1. Les quantités comptent comme données d'activité, et toutes les autres entrées comme facteurs."
  "The uncertainties of the total come from the whole calculation, in which categories may share an input. If they share none, each is close to the square root of the summed variances.":
    "Les incertitudes du total viennent du calcul complet, où des catégories peuvent partager une entrée. Si elles n'en partagent aucune, chacune est proche de la racine carrée de la somme des variances."
  "Methods and emission factors": "Méthodes et facteurs d'émission"
  "Method": "Méthode"
  "T1, T2 and T3 are the tiers that the sheets declare. D: the emission factor is a default. CS: a factor or parameter is the country's own.":
    "T1, T2 et T3 sont les niveaux que déclarent les feuilles. D : le facteur d'émission est une valeur par défaut. CS : un facteur ou un paramètre est propre au pays."
  "Reasons for notation keys": "Motifs des mentions types"
  "Notation keys with no reason": "Mentions types sans motif"
  "Notation key": "Mention type"
  "Reason": "Motif"
  "NE is not estimated, and IE is included elsewhere. The reason is the note on the line that has the key.":
    "NE signifie non estimé, et IE inclus ailleurs. Le motif est la note de la ligne qui porte la mention."
  "Write the reason for each of these in the column note of its line.":
    "Écrivez le motif de chacune dans la colonne note de sa ligne."
  "C: confidential. These figures are counted in every total.":
    "C : confidentiel. Ces chiffres sont comptés dans tous les totaux."
  "Sheets with confidential figures are not shown: {sheets}. The summary counts them.":
    "Les feuilles qui ont des chiffres confidentiels ne sont pas montrées : {sheets}. Le récapitulatif les compte."
  "A public result does not show its warnings, since they quote the data.":
    "Un résultat public ne montre pas ses avertissements, car ils citent les données."
  "Recalculations": "Nouveaux calculs"
  "Previous submission (Gg CO2e)": "Communication précédente (Gg éq. CO2)"
  "Latest submission (Gg CO2e)": "Dernière communication (Gg éq. CO2)"
  "Difference (Gg CO2e)": "Écart (Gg éq. CO2)"
  "Difference (%)": "Écart (%)"
  "Effect on the total without land (%)": "Effet sur le total hors UTCATF (%)"
  "Effect on the total with land (%)": "Effet sur le total avec UTCATF (%)"
  "The effects are the difference in percent of the latest national total, as in Table 8 of the CRT.":
    "Les effets sont l'écart en pourcentage du dernier total national, comme dans le tableau 8 des CRT."
  "Years": "Années"
  "Effect": "Effet"
  "Effects in each year": "Effets par année"
  "The effects add up to the change in the total. Where two causes act together, they share the joint effect.":
    "La somme des effets est la variation du total. Quand deux causes agissent ensemble, elles se partagent l'effet commun."
  "The effect of a cause is summed over all years.": "L'effet d'une cause est additionné sur toutes les années."
  "and {count} smaller ones: --table causes gives them all":
    "et {count} plus petites : --table causes les donne toutes"
  "Choice {what}: {old} → {new}": "Choix {what} : {old} → {new}"
  "Input {what}: {old} → {new} in {year}": "Donnée {what} : {old} → {new} en {year}"
  "Factor {what}: {old} → {new} in {year}": "Facteur {what} : {old} → {new} en {year}"
  "Choice {what}: {old} → {new} in {year}": "Choix {what} : {old} → {new} en {year}"
  "Other change in {what}": "Autre modification de {what}"
  "Years added": "Années ajoutées"
  "Years removed": "Années supprimées"
  "Years added to sheet {sheet}": "Années ajoutées à la feuille {sheet}"
  "Years removed from sheet {sheet}": "Années supprimées de la feuille {sheet}"
  "Case added: {what}": "Cas ajouté : {what}"
  "Case removed: {what}": "Cas supprimé : {what}"
  "More of sheet {sheet} is counted.": "Une plus grande part de la feuille {sheet} est comptée."
  "Less of sheet {sheet} is counted.": "Une plus petite part de la feuille {sheet} est comptée."
