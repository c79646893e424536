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
  The figures appear when there is data.: Las cifras aparecerán cuando haya datos.
  '{count} more lines are in the download.': La descarga contiene {count} líneas más.
  Click a figure to see where it comes from.: Haga clic en una cifra para ver de dónde viene.
  'Failing examples: {count}': 'Ejemplos que fallan: {count}'
  Options: Opciones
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
  # An inventory, the grid, options and the starters
  Saved {count} files: '{count} archivos guardados'
  '{count} files': '{count} archivos'
  Download: Descargar
  Download…: Descargar…
  Compile an inventory, or write a sheet: Elabore un inventario o escriba una hoja
  Start from submitted workbooks: Partir de los libros presentados
  Your last common reporting tables become an inventory, ready for the next year.:
    Sus últimos cuadros comunes de reporte se convierten en un inventario, listo para el año siguiente.
  Start an empty inventory: Crear un inventario vacío
  Add its sheets one by one, and type or paste their data.: Añada sus hojas una a una, y escriba o pegue sus datos.
  Elsewhere in the inventory: En otras partes del inventario
  Accept…: Aceptar…
  This sheet has no data file of its own.: Esta hoja no tiene su propio archivo de datos.
  Edit: Edición
  Redo: Rehacer
  Insert column: Insertar una columna
  Delete columns: Eliminar las columnas
  The file has just changed elsewhere. Check the cell, and type again.:
    El archivo acaba de cambiar en otro lugar. Revise la celda y escriba de nuevo.
  Recalculations: Recálculos
  Compare: Comparar
  The common reporting tables, one workbook for each year: Los cuadros comunes de reporte, un libro por año
  Propagate errors (Approach 1): Propagar los errores (método 1)
  Simulate by Monte Carlo (Approach 2): Simular por Monte Carlo (método 2)
  Find the key categories: Hallar las categorías principales
  Compare with the submitted workbooks: Comparar con los libros presentados
  Bring in submitted workbooks: Importar libros presentados
  This inventory has no data yet.: Este inventario aún no tiene datos.
  Add a sheet: Añadir una hoja
  The figures appear when there is data and no error.: Las cifras aparecen cuando hay datos y ningún error.
  Add a year: Añadir un año
  Bring in a file: Importar un archivo
  Settings: Ajustes
  Removed files: Archivos retirados
  Gaps in {years}: Lagunas en {years}
  No figures yet: Aún sin cifras
  Filled from other sheets: Se llena a partir de otras hojas
  Other data: Otros datos
  Options for {name}: Opciones de {name}
  Write ; between several.: Si hay varias, sepárelas con ;
  At most {size} MB for each file.: Como máximo {size} MB por archivo.
  Replace it? The old file can be brought back from “Removed files”.:
    ¿Reemplazarlo? El archivo anterior se puede recuperar en «Archivos retirados».
  Replace: Reemplazar
  Bring in: Importar
  A CSV file or a workbook: Un archivo CSV o un libro
  It holds the data of: Contiene los datos de
  A copy is put in the folder, named after its sheet.: Se guarda una copia en la carpeta, con el nombre de su hoja.
  Keep the name of the file: Conservar el nombre del archivo
  Save or discard the changes to {name} first.: Guarde o descarte primero los cambios de {name}.
  Removed {name}. It can be brought back from “Removed files”.:
    Se retiró {name}. Se puede recuperar en «Archivos retirados».
  Remove: Retirar
  Rename: Cambiar el nombre
  An inventory counts a data file that is named after its sheet.:
    Un inventario cuenta un archivo de datos que lleva el nombre de su hoja.
  File…: Archivo…
  Bring back: Recuperar
  Start: Empezar
  Title: Título
  Reporting period: Período de reporte
  Such as 1990-2024. Empty for every year of the data.: Por ejemplo 1990-2024. Vacío para todos los años de los datos.
  Warming potentials: Potenciales de calentamiento
  Inputs to interpolate between the years that have them: Datos que se interpolan entre los años que los tienen
  'Files that now have room for {year}: {count}.': 'Archivos que ya tienen espacio para {year}: {count}.'
  'Add it to these in your spreadsheet: {names}': 'Añádalo a estos en su hoja de cálculo: {names}'
  Add: Añadir
  Every sheet gets empty cells for it, and the reporting period grows. No figure is copied.:
    Cada hoja recibe celdas vacías para ese año, y el período de reporte se alarga. No se copia ninguna cifra.
  Accept a warning: Aceptar una advertencia
  Accept: Aceptar
  Why are the figures right all the same?: ¿Por qué las cifras son correctas a pesar de todo?
  The reports print this reason.: Los informes reproducen este motivo.
  Only this warning: Solo esta advertencia
  Every warning “{name}” on sheet {sheet}: Todas las advertencias «{name}» de la hoja {sheet}
  Every warning “{name}”: Todas las advertencias «{name}»
  Workbook, with live formulas: Libro, con sus fórmulas
  Report: Informe
  The summary as CSV: El resumen en CSV
  The official tables, one workbook for each year: Los cuadros oficiales, un libro por año
  With uncertainty and key categories: Con la incertidumbre y las categorías principales
  The workbook to fill a copy of: El libro del que se llenará una copia
  Or another one: U otro
  Years: Años
  Such as 2024 or 1990-2024. Empty for every year.: Por ejemplo 2024 o 1990-2024. Vacío para todos los años.
  There is a sheet or table {name} already. Choose another name, or open that one and copy it.:
    Ya existe una hoja o tabla {name}. Elija otro nombre, o abra esa y cópiela.
  Keep the ending of the name, such as .csv or .xlsx.: Conserve la terminación del nombre, como .csv o .xlsx.
  This needs an inventory that is a folder.: Para esto hace falta un inventario que sea una carpeta.
  This change cannot be made for you. Make it in {name}.:
    Este cambio no se puede hacer automáticamente. Hágalo en {name}.
  '{typed} was read as {number}.': '{typed} se leyó como {number}.'
  Cell: Celda
  '{name} has been removed from the disk': '{name} se ha eliminado del disco'
  'incomplete: this year has gaps': 'incompleto: este año tiene lagunas'
  National total: Total nacional
  Other sheets: Otras hojas
  Adding the year to {name}: Añadiendo el año a {name}
  One more column that tells cases apart.: Una columna más que distingue los casos.
  A column to pass over, by name or number.: Una columna que se omite, por su nombre o su número.
  Which figure of a range to take.: La cifra que se toma de un intervalo.
  Interpolate it between the years that have it.: Un dato que se interpola entre los años que lo tienen.
  The publisher's layout that the data comes in.: La disposición en que el editor publica los datos.
  The decimal sign.: El signo decimal.
  'A starter to make your own. After a # comes a comment.': 'Un modelo para adaptar. Después de # viene un comentario.'
  My first sheet: Mi primera hoja
  Where the method is published: Dónde se publica el método
  The rows of the form. "..." lets the data add more.:
    Las filas del formulario. Con "...", los datos pueden añadir más.
  Plant: Planta
  North works: Planta del norte
  South works: Planta del sur
  'What the compiler types in: a letter, a label, a unit,': 'Lo que se introduce: una letra, un rótulo, una unidad,'
  and any limits or default. This default is invented.:
    y, si los hay, límites o valor por defecto. Este valor es inventado.
  A formula does exactly what it says. Its unit is checked.:
    Una fórmula hace exactamente lo que dice. Su unidad se comprueba.
  The columns that can be added up. A factor never can.: Las columnas que se pueden sumar. Un factor nunca se suma.
  'To count in a national inventory, name a category:': 'Para contar en un inventario nacional, nombre una categoría:'
  An example is data with results worked by hand.: Un ejemplo reúne datos y resultados calculados a mano.
  Every check runs it.: Cada comprobación lo ejecuta.
  50,000 t at the default factor: 50 000 t con el factor por defecto
  Invented figures: Cifras inventadas
  A factor table to make your own. A sheet uses it with: Una tabla de factores para adaptar. Una hoja la usa con
  My factors: Mis factores
  Where the values are published: Dónde se publican los valores
  The axes of the sheet that pick a value. Each is one level of indentation under "values".:
    Los ejes de la hoja que eligen un valor. Cada uno es un nivel de sangría bajo "values".
  invented: inventado
  for every other row: para todas las demás filas
  From the revision {id}.: Según la revisión {id}.
  Read notes.txt in the archive before you submit.: Lea notes.txt en el archivo comprimido antes de presentar.
