# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The workbench's own words. Model-made.
language: es
labels:
  # The bar, the files and the welcome
  Files: Archivos
  Save: Guardar
  Save {count} files: Guardar {count} archivos
  Download workbook: Descargar el libro
  Download report: Descargar el informe
  Help: Ayuda
  Language: Idioma
  New sheet: Nueva hoja
  New factor table: Nueva tabla de factores
  Shipped sheets: Hojas incluidas
  Shipped sheets and tables: Hojas y tablas incluidas
  Inventory: Inventario
  Sheets: Hojas
  Factor tables: Tablas de factores
  Lists: Listas
  Layouts: Disposiciones
  Data: Datos
  Other files: Otros archivos
  Change a formula, and see the figures move: Cambie una fórmula y vea cómo cambian las cifras
  'A sheet holds the method, and a data file the figures. Both are kept in this folder:':
    'La hoja contiene el método, y el archivo de datos las cifras. Ambos se guardan en esta carpeta:'
  Start a sheet of your own: Crear una hoja propia
  It begins as a small sheet that works, for you to change.:
    Se empieza con una hoja pequeña que funciona, para modificarla.
  Open a shipped sheet: Abrir una hoja incluida
  Fill in a worksheet of the IPCC Guidelines, or copy it to revise it.:
    Rellene una hoja de las Directrices del IPCC, o cópiela para revisarla.
  # Help
  The rows of the form: Las filas del formulario
  A column to fill in, with its unit: Una columna por rellenar, con su unidad
  An empty cell takes the default: Una celda vacía toma el valor por defecto
  A formula for every row. Its unit is checked: Una fórmula para todas las filas. Se comprueba su unidad
  The columns that are added up: Las columnas que se suman
  Counts the column in a national inventory: Cuenta la columna en un inventario nacional
  Data with results that every check compares: Datos con resultados que cada comprobación compara
  Go to the next pane: Ir al panel siguiente
  Complete a name: Completar un nombre
  Go to the next fault: Ir al problema siguiente
  Go to its definition: Ir a su definición
  Paste cells from a spreadsheet into the grid: Pegar celdas de una hoja de cálculo en la cuadrícula
  Undo: Deshacer
  Leave the grid, or close an explanation: Salir de la cuadrícula, o cerrar una explicación
  # Saving and starting files
  Unsaved: Sin guardar
  Saved {name}: 'Guardado: {name}'
  '{name} has changed on disk': '{name} ha cambiado en el disco'
  Another program has saved or removed it since you began. Which version do you want to keep?:
    Otro programa lo ha guardado o eliminado entretanto. ¿Qué versión desea conservar?
  Take the one on disk: Tomar la del disco
  Save mine over it: Reemplazarla por la mía
  This file is in {encoding}, which has no “{letter}”.:
    Este archivo está codificado en {encoding}, que no tiene «{letter}».
  Save as UTF-8: Guardar como UTF-8
  Discard your unsaved changes, and go back to the version on disk?:
    ¿Descartar los cambios sin guardar y volver a la versión del disco?
  Discard changes: Descartar los cambios
  This file comes with Gigagram, and stays as it is.: Este archivo viene con Gigagram y no se modifica.
  Copy to revise: Copiar para revisar
  Copied to {name}. In this folder it takes the place of the shipped file.:
    Copiado en {name}. En esta carpeta sustituye al archivo incluido.
  Create: Crear
  Cancel: Cancelar
  Search: Buscar
  Nothing was found.: No se encontró nada.
  # The panes
  Definition: Definición
  Enlarge: Ampliar
  Restore: Restaurar
  Resize: Cambiar el tamaño
  Working…: Calculando…
  Checks: Comprobaciones
  'Errors: {count}': 'Errores: {count}'
  'Warnings: {count}': 'Advertencias: {count}'
  No faults: Sin problemas
  Example passes: El ejemplo se cumple
  Example fails: El ejemplo falla
  line {number}: línea {number}
  Apply: Aplicar
  and {count} more with this cause: y {count} más por la misma causa
  and {count} more of this kind: y {count} más del mismo tipo
  Effect against the saved version: Efecto frente a la versión guardada
  Effect against the shipped version: Efecto frente a la versión incluida
  Other totals, and the causes: Otros totales, y las causas
  Set it under Options: Indicarlo en las opciones
  Insert line: Insertar línea
  Delete lines: Eliminar líneas
  Data file: Archivo de datos
  No data file: Ningún archivo
  Choose a data file above, or start one to type or paste into.:
    Elija arriba un archivo de datos, o cree uno para escribir o pegar sus cifras.
  Start a data file: Crear un archivo de datos
  Edit this workbook in your spreadsheet. What you save there is picked up.:
    Edite este libro en su hoja de cálculo. Lo que guarde allí se recoge aquí.
  Tab: Pestaña
  Back: Atrás
  Case: Caso
  Choose a sheet: Elegir una hoja
  These figures are out of date. They return when the errors are mended.:
    Estas cifras no están al día. Lo estarán cuando se corrijan los errores.
  With no data file, these are the figures of the first example.:
    Sin archivo de datos, estas son las cifras del primer ejemplo.
  Run alone, without figures from other sheets.: Calculada sola, sin las cifras de otras hojas.
  Show it in the inventory: Verla en el inventario
  The figures appear when the errors are mended.: Las cifras aparecerán cuando se corrijan los errores.
  The figures appear when there is data.: Las cifras aparecerán cuando haya datos.
  '{count} more lines are in the download.': La descarga contiene {count} líneas más.
  Click a figure to see where it comes from.: Haga clic en una cifra para ver de dónde viene.
  'Failing examples: {count}': 'Ejemplos que fallan: {count}'
  Options: Opciones
  The decimal mark, where the numbers do not tell: El separador decimal, si los números no lo revelan
  Columns to pass over, with ; between them: Columnas que se ignoran, separadas por ;
  More columns that tell cases apart, with ; between them: Otras columnas que distinguen los casos, separadas por ;
  Inputs to interpolate between years, with ; between them: Entradas que se interpolan entre años, separadas por ;
  Which figure of a range to take: Qué cifra de un intervalo se toma
  The id of the publisher’s layout: El identificador de la disposición del editor
  # Finding and replacing in the editor
  Find: Encontrar
  Replace with: Reemplazar por
  next: siguiente
  previous: anterior
  select all: seleccionar todo
  match case: distinguir mayúsculas
  whole word: palabra completa
  replace: reemplazar
  replace all: reemplazar todo
  # What cannot be done
  'The workbench has stopped. Start it again with “gigagram edit”: your unsaved text is kept.':
    'El taller se ha detenido. Vuelva a iniciarlo con «gigagram edit»: el texto sin guardar se conserva.'
  The browser has no room to keep your unsaved text. Save it.:
    El navegador no tiene espacio para conservar el texto. Guárdelo.
  This file is outside the folder that was opened.: Este archivo está fuera de la carpeta abierta.
  A shipped file cannot be changed. Copy it to revise it.:
    Un archivo incluido no se puede modificar. Cópielo para revisarlo.
  This file is write-protected.: Este archivo está protegido contra escritura.
  This file is no longer there.: Este archivo ya no existe.
  This file is too large to be edited here. What you save in another program is picked up.:
    Este archivo es demasiado grande para editarlo aquí. Lo que guarde en otro programa se recoge.
  This kind of file cannot be shown here.: Este tipo de archivo no se puede mostrar aquí.
  '{name} is there already.': '{name} ya existe.'
  'Use letters, digits and hyphens, as in: my-sheet': 'Use letras, cifras y guiones, como en: mi-hoja'
  Mend the errors first.: Corrija primero los errores.
