# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  "{column} now calls for another year or factor, which this workbook cannot take. Change it in the data, and run Gigagram again.":
    "{column} demande maintenant une autre année ou un autre facteur, que ce classeur ne peut pas prendre. Modifiez les données et relancez Gigagram."
  "from the revision {revision}": "selon la révision {revision}"
  "as in the original, {original}": "comme dans l'original, {original}"
  "It revises sheet {original}. Its own parts are marked '{mark}'.": "Elle révise la feuille {original}. Ses propres parties sont marquées '{mark}'."
