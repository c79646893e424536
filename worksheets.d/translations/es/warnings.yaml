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
  This figure is far too large for the unit of its column.:
    Esta cifra es demasiado grande para la unidad de su columna.
  The amendments come to over 200 t/ha. Check their unit.:
    Las enmiendas suman más de 200 t/ha. Compruebe su unidad.
  This opening stock is over 50 times what this inflow could build up. Check its unit.:
    Esta existencia inicial supera 50 veces lo que esta entrada podría acumular. Compruebe su unidad.
