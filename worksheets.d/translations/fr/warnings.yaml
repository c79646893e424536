# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Model-made.
language: fr
labels:
  Name: Nom
  Cause: Cause
  Size: Ampleur
  Accepted because: Motif d'acceptation
  Accepted warnings: Avertissements acceptés
  "Accepted warning {warning}, found {count}×: {reason}": "Avertissement {warning} accepté, relevé {count} fois : {reason}"
  "The warning {warning} is accepted, and this run does not give it.": "L'avertissement {warning} est accepté, mais ce calcul ne le produit pas."
  "{column} of {source} has a new figure, for which {sheet} has no line. Run Gigagram on this workbook again.":
    "{column} de {source} a reçu une valeur pour laquelle {sheet} n'a pas de ligne. Recalculez ce classeur avec Gigagram."
