# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  "Data is missing for {cases}. The figures marked * are incomplete, because a gap counts as nothing. The table of completeness shows the gaps.":
    "Des données manquent pour {cases}. Les chiffres marqués * sont incomplets, car une lacune ne compte pour rien. Le tableau d'exhaustivité montre les lacunes."
  "The method falls back to a lower tier for {cases}: sheet {lower} is reported in place of sheet {better}.":
    "La méthode revient à un niveau inférieur pour {cases} : la feuille {lower} est déclarée à la place de la feuille {better}."
  "incomplete": "incomplet"
  "A year marked * has gaps. It is drawn pale, and the line does not join it.":
    "Une année marquée * a des lacunes. Elle est dessinée en pâle, et la courbe ne la rejoint pas."
  "yes": "oui"
  "no": "non"
  "Sections to print": "Sections à imprimer"
