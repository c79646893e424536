# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Model-made.
language: es
labels:
  Name: Nombre
  Cause: Causa
  Size: Magnitud
  Accepted because: Motivo de la aceptación
  Accepted warnings: Advertencias aceptadas
  "Accepted warning {warning}, found {count}×: {reason}": "Advertencia {warning} aceptada, hallada {count}×: {reason}"
  "The warning {warning} is accepted, and this run does not give it.": "La advertencia {warning} está aceptada, pero este cálculo no la produce."
  "{column} of {source} has a new figure, for which {sheet} has no line. Run Gigagram on this workbook again.":
    "{column} de {source} tiene una cifra nueva para la que {sheet} no tiene línea. Vuelva a calcular este libro con Gigagram."
