# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  "{column} now calls for another year or another factor. Run Gigagram on this workbook again.":
    "{column} demande maintenant une autre année ou un autre facteur. Recalculez ce classeur avec Gigagram."
  "from the revision {revision}": "selon la révision {revision}"
  "as in the original, {original}": "comme dans l'original, {original}"
  "It revises sheet {original}. Its own parts are marked '{mark}'.": "Elle révise la feuille {original}. Ses propres parties sont marquées '{mark}'."
