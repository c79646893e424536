# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  "{column} now calls for another year or another factor. Run Gigagram on this workbook again.":
    "{column} requiere ahora otro año u otro factor. Vuelva a calcular este libro con Gigagram."
  "from the revision {revision}": "según la revisión {revision}"
  "as in the original, {original}": "como en el original, {original}"
  "It revises sheet {original}. Its own parts are marked '{mark}'.": "Revisa la hoja {original}. Sus propias partes llevan la marca '{mark}'."
