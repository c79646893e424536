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
  This figure is far too large for the unit of its column.:
    Ce chiffre est bien trop grand pour l'unité de sa colonne.
  The amendments come to over 200 t/ha. Check their unit.:
    Les amendements dépassent 200 t/ha. Vérifiez leur unité.
  This opening stock is over 50 times what this inflow could build up. Check its unit.:
    Ce stock initial dépasse 50 fois ce que ce flux entrant pourrait accumuler. Vérifiez son unité.
