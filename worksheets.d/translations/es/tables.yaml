# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  "Data is missing for {cases}. The figures marked * are incomplete, because a gap counts as nothing. The table of completeness shows the gaps.":
    "Faltan datos para {cases}. Las cifras marcadas con * están incompletas, porque una laguna no cuenta nada. El cuadro de exhaustividad muestra las lagunas."
  "The method falls back to a lower tier for {cases}: sheet {lower} is reported in place of sheet {better}.":
    "El método vuelve a un nivel inferior para {cases}: se notifica la hoja {lower} en lugar de la hoja {better}."
  "incomplete": "incompleto"
  "A year marked * has gaps. It is drawn pale, and the line does not join it.":
    "Un año marcado con * tiene lagunas. Se dibuja en pálido, y la línea no lo une."
  "yes": "sí"
  "no": "no"
  "Sections to print": "Secciones para imprimir"
