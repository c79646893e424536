# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  "{column} now calls for another year or factor, which this workbook cannot take. Change it in the data, and run Gigagram again.":
    "{column} requiere ahora otro año u otro factor, que este libro no puede tomar. Cambie los datos y vuelva a ejecutar Gigagram."
  "from the revision {revision}": "según la revisión {revision}"
  "as in the original, {original}": "como en el original, {original}"
  "It revises sheet {original}. Its own parts are marked '{mark}'.": "Revisa la hoja {original}. Sus propias partes llevan la marca '{mark}'."
