# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The workbench's own words. Model-made.
language: fr
labels:
  # The bar, the files and the welcome
  Files: Fichiers
  Save: Enregistrer
  Save {count} files: Enregistrer {count} fichiers
  Download workbook: Télécharger le classeur
  Download report: Télécharger le rapport
  Help: Aide
  Language: Langue
  New sheet: Nouvelle feuille
  New factor table: Nouveau tableau de facteurs
  Shipped sheets: Feuilles fournies
  Shipped sheets and tables: Feuilles et tableaux fournis
  Inventory: Inventaire
  Sheets: Feuilles
  Factor tables: Tableaux de facteurs
  Lists: Listes
  Layouts: Dispositions
  Data: Données
  Other files: Autres fichiers
  'A sheet holds the method, and a data file the figures. Both are kept in this folder:':
    'La feuille contient la méthode, et le fichier de données les chiffres. Les deux sont conservés dans ce dossier :'
  Start a sheet of your own: Créer votre propre feuille
  It begins as a small sheet that works, for you to change.:
    Vous partez d’une petite feuille qui fonctionne, à modifier.
  Open a shipped sheet: Ouvrir une feuille fournie
  Fill in a worksheet of the IPCC Guidelines, or copy it to revise it.:
    Remplissez une feuille des Lignes directrices du GIEC, ou copiez-la pour la réviser.
  # Help
  The rows of the form: Les lignes du formulaire
  A column to fill in, with its unit: Une colonne à remplir, avec son unité
  An empty cell takes the default: Une cellule vide prend la valeur par défaut
  A formula for every row. Its unit is checked: Une formule pour toutes les lignes. Son unité est vérifiée
  The columns that are added up: Les colonnes à additionner
  Counts the column in a national inventory: Compte la colonne dans un inventaire national
  Data with results that every check compares: Des données et des résultats que chaque vérification compare
  Go to the next pane: Passer au volet suivant
  Complete a name: Compléter un nom
  Go to the next fault: Aller au problème suivant
  Go to its definition: Aller à sa définition
  Paste cells from a spreadsheet into the grid: Coller des cellules d’un tableur dans la grille
  Undo: Annuler la modification
  Leave the grid, or close an explanation: Quitter la grille, ou fermer une explication
  # Saving and starting files
  Unsaved: Non enregistré
  Saved {name}: 'Enregistré : {name}'
  '{name} has changed on disk': '{name} a changé sur le disque'
  Another program has saved or removed it since you began. Which version do you want to keep?:
    Un autre programme l’a enregistré ou supprimé entre-temps. Quelle version voulez-vous garder ?
  Take the one on disk: Prendre celle du disque
  Save mine over it: La remplacer par la mienne
  This file is in {encoding}, which has no “{letter}”.: Ce fichier est codé en {encoding}, qui n’a pas de « {letter} ».
  Save as UTF-8: Enregistrer en UTF-8
  Discard your unsaved changes, and go back to the version on disk?:
    Abandonner vos modifications non enregistrées et revenir à la version du disque ?
  Discard changes: Abandonner les modifications
  This file comes with Gigagram, and stays as it is.: Ce fichier est fourni avec Gigagram et reste tel quel.
  Copy to revise: Copier pour réviser
  Copied to {name}. In this folder it takes the place of the shipped file.:
    Copié dans {name}. Dans ce dossier, il remplace le fichier fourni.
  Create: Créer
  Cancel: Annuler
  Search: Rechercher
  Nothing was found.: Aucun résultat.
  # The panes
  Definition: Définition
  Enlarge: Agrandir
  Restore: Réduire
  Resize: Redimensionner
  Working…: Calcul en cours…
  Checks: Contrôles
  'Errors: {count}': 'Erreurs : {count}'
  'Warnings: {count}': 'Avertissements : {count}'
  No faults: Aucun problème
  Example passes: Exemple vérifié
  Example fails: Exemple en échec
  line {number}: ligne {number}
  Apply: Appliquer
  and {count} more with this cause: et {count} de plus pour la même cause
  and {count} more of this kind: et {count} de plus du même genre
  Effect against the saved version: Effet par rapport à la version enregistrée
  Effect against the shipped version: Effet par rapport à la version fournie
  Other totals, and the causes: Autres totaux, et causes
  Set it under Options: Le régler dans les options
  Insert line: Insérer une ligne
  Delete lines: Supprimer
  Data file: Fichier de données
  No data file: Aucun fichier
  Choose a data file above, or start one to type or paste into.:
    Choisissez un fichier de données ci-dessus, ou créez-en un pour y saisir ou coller vos chiffres.
  Start a data file: Créer un fichier de données
  Edit this workbook in your spreadsheet. What you save there is picked up.:
    Modifiez ce classeur dans votre tableur. Ce que vous y enregistrez est repris ici.
  Tab: Onglet
  Back: Retour
  Case: Cas
  Choose a sheet: Choisir une feuille
  These figures are out of date. They return when the errors are mended.:
    Ces chiffres ne sont plus à jour. Ils le seront une fois les erreurs corrigées.
  With no data file, these are the figures of the first example.:
    Faute de fichier de données, ces chiffres sont ceux du premier exemple.
  Run alone, without figures from other sheets.: Calculée seule, sans les chiffres des autres feuilles.
  Show it in the inventory: La voir dans l’inventaire
  The figures appear when there is data.: Les chiffres apparaîtront dès qu’il y aura des données.
  '{count} more lines are in the download.': Le fichier à télécharger contient {count} lignes de plus.
  Click a figure to see where it comes from.: Cliquez sur un chiffre pour voir d’où il vient.
  'Failing examples: {count}': 'Exemples en échec : {count}'
  Options: Options
  # Finding and replacing in the editor
  Find: Chercher
  Replace with: Remplacer par
  next: suivant
  previous: précédent
  select all: tout sélectionner
  match case: respecter la casse
  whole word: mot entier
  replace: remplacer
  replace all: tout remplacer
  # What cannot be done
  'The workbench has stopped. Start it again with “gigagram edit”: your unsaved text is kept.':
    'L’atelier s’est arrêté. Relancez-le avec « gigagram edit » : votre texte non enregistré est conservé.'
  The browser has no room to keep your unsaved text. Save it.:
    Le navigateur n’a plus de place pour garder votre texte. Enregistrez-le.
  This file is outside the folder that was opened.: Ce fichier est en dehors du dossier ouvert.
  A shipped file cannot be changed. Copy it to revise it.:
    Un fichier fourni ne peut pas être modifié. Copiez-le pour le réviser.
  This file is write-protected.: Ce fichier est protégé en écriture.
  This file is no longer there.: Ce fichier n’existe plus.
  This file is too large to be edited here. What you save in another program is picked up.:
    Ce fichier est trop gros pour être modifié ici. Ce que vous enregistrez dans un autre programme est repris.
  This kind of file cannot be shown here.: Ce type de fichier ne peut pas être affiché ici.
  '{name} is there already.': '{name} existe déjà.'
  'Use letters, digits and hyphens, as in: my-sheet':
    'Utilisez des lettres, des chiffres et des traits d’union, comme dans : ma-feuille'
  Mend the errors first.: Corrigez d’abord les erreurs.
  # An inventory, the grid, options and the starters
  Saved {count} files: '{count} fichiers enregistrés'
  '{count} files': '{count} fichiers'
  Download: Télécharger
  Download…: Télécharger…
  Compile an inventory, or write a sheet: Établissez un inventaire, ou écrivez une feuille
  Start from submitted workbooks: Partir des classeurs soumis
  Your last common reporting tables become an inventory, ready for the next year.:
    Vos derniers tableaux communs de notification deviennent un inventaire, prêt pour l’année suivante.
  Start an empty inventory: Créer un inventaire vide
  Add its sheets one by one, and type or paste their data.:
    Ajoutez ses feuilles une à une, puis saisissez ou collez leurs données.
  Elsewhere in the inventory: Ailleurs dans l’inventaire
  Accept…: Accepter…
  This sheet has no data file of its own.: Cette feuille n’a pas son propre fichier de données.
  Edit: Édition
  Redo: Rétablir
  Insert column: Insérer une colonne
  Delete columns: Supprimer les colonnes
  The file has just changed elsewhere. Check the cell, and type again.:
    Le fichier vient d’être modifié ailleurs. Vérifiez la cellule, et recommencez la saisie.
  Recalculations: Recalculs
  Compare: Comparer
  The common reporting tables, one workbook for each year: Les tableaux communs de notification, un classeur par année
  Propagate errors (Approach 1): Propager les erreurs (approche 1)
  Simulate by Monte Carlo (Approach 2): Simuler par Monte-Carlo (approche 2)
  Find the key categories: Trouver les catégories clés
  Compare with the submitted workbooks: Comparer aux classeurs soumis
  Bring in submitted workbooks: Importer des classeurs soumis
  This inventory has no data yet.: Cet inventaire n’a pas encore de données.
  Add a sheet: Ajouter une feuille
  The figures appear when there is data and no error.:
    Les chiffres apparaissent quand il y a des données et aucune erreur.
  Add a year: Ajouter une année
  Bring in a file: Importer un fichier
  Settings: Paramètres
  Removed files: Fichiers retirés
  Gaps in {years}: Lacunes en {years}
  No figures yet: Pas encore de chiffres
  Filled from other sheets: Remplie à partir d’autres feuilles
  Other data: Autres données
  Options for {name}: Options de {name}
  Write ; between several.: S’il y en a plusieurs, séparez-les par ;
  At most {size} MB for each file.: Au plus {size} Mo par fichier.
  Replace it? The old file can be brought back from “Removed files”.:
    Le remplacer ? L’ancien fichier peut être récupéré dans « Fichiers retirés ».
  Replace: Remplacer
  Bring in: Importer
  A CSV file or a workbook: Un fichier CSV ou un classeur
  It holds the data of: Il contient les données de
  A copy is put in the folder, named after its sheet.: Une copie est placée dans le dossier, sous le nom de sa feuille.
  Keep the name of the file: Garder le nom du fichier
  Save or discard the changes to {name} first.: Enregistrez ou abandonnez d’abord les modifications de {name}.
  Removed {name}. It can be brought back from “Removed files”.:
    '{name} a été retiré. Il peut être récupéré dans « Fichiers retirés ».'
  Remove: Retirer
  Rename: Renommer
  An inventory counts a data file that is named after its sheet.:
    Un inventaire compte un fichier de données qui porte le nom de sa feuille.
  File…: Fichier…
  Bring back: Récupérer
  Start: Commencer
  Title: Titre
  Reporting period: Période de notification
  Such as 1990-2024. Empty for every year of the data.: Par exemple 1990-2024. Vide pour toutes les années des données.
  Warming potentials: Potentiels de réchauffement
  Inputs to interpolate between the years that have them: Données à interpoler entre les années qui en ont
  'Files that now have room for {year}: {count}.': 'Fichiers qui ont maintenant une place pour {year} : {count}.'
  'Add it to these in your spreadsheet: {names}': 'Ajoutez-la à ceux-ci dans votre tableur : {names}'
  Add: Ajouter
  Every sheet gets empty cells for it, and the reporting period grows. No figure is copied.:
    Chaque feuille reçoit des cellules vides pour cette année, et la période de notification s’allonge. Aucun chiffre n’est copié.
  Accept a warning: Accepter un avertissement
  Accept: Accepter
  Why are the figures right all the same?: Pourquoi les chiffres sont-ils justes malgré tout ?
  The reports print this reason.: Les rapports reproduisent cette raison.
  Only this warning: Seulement cet avertissement
  Every warning “{name}” on sheet {sheet}: Tous les avertissements « {name} » de la feuille {sheet}
  Every warning “{name}”: Tous les avertissements « {name} »
  Workbook, with live formulas: Classeur, avec ses formules
  Report: Rapport
  The summary as CSV: Le récapitulatif en CSV
  The official tables, one workbook for each year: Les tableaux officiels, un classeur par année
  With uncertainty and key categories: Avec l’incertitude et les catégories clés
  The workbook to fill a copy of: Le classeur dont une copie sera remplie
  Or another one: Ou un autre
  Years: Années
  Such as 2024 or 1990-2024. Empty for every year.: Par exemple 2024 ou 1990-2024. Vide pour toutes les années.
  There is a sheet or table {name} already. Choose another name, or open that one and copy it.:
    Il existe déjà une feuille ou un tableau {name}. Choisissez un autre nom, ou ouvrez celui-là et copiez-le.
  Keep the ending of the name, such as .csv or .xlsx.: Gardez la fin du nom, par exemple .csv ou .xlsx.
  This needs an inventory that is a folder.: Il faut pour cela un inventaire qui soit un dossier.
  This change cannot be made for you. Make it in {name}.:
    Cette modification ne peut pas être faite automatiquement. Faites-la dans {name}.
  '{typed} was read as {number}.': '{typed} a été lu comme {number}.'
  Cell: Cellule
  '{name} has been removed from the disk': '{name} a été supprimé du disque'
  'incomplete: this year has gaps': 'incomplet : cette année a des lacunes'
  National total: Total national
  Other sheets: Autres feuilles
  Adding the year to {name}: Ajout de l’année à {name}
  One more column that tells cases apart.: Une colonne de plus qui distingue les cas.
  A column to pass over, by name or number.: Une colonne à ignorer, par son nom ou son numéro.
  Which figure of a range to take.: Le chiffre à retenir dans une fourchette.
  Interpolate it between the years that have it.: Une donnée à interpoler entre les années qui en ont.
  The publisher's layout that the data comes in.: La disposition dans laquelle l’éditeur publie les données.
  The decimal sign.: Le signe décimal.
  'A starter to make your own. After a # comes a comment.': 'Un modèle à adapter. Après un # vient un commentaire.'
  My first sheet: Ma première feuille
  Where the method is published: Où la méthode est publiée
  The rows of the form. "..." lets the data add more.:
    Les lignes du formulaire. Avec "...", les données peuvent en ajouter.
  Plant: Usine
  North works: Usine du nord
  South works: Usine du sud
  'What the compiler types in: a letter, a label, a unit,': 'Ce que l’on saisit : une lettre, un libellé, une unité,'
  and any limits or default. This default is invented.:
    et d’éventuelles limites ou valeur par défaut. Celle-ci est inventée.
  A formula does exactly what it says. Its unit is checked.:
    Une formule fait exactement ce qu’elle dit. Son unité est vérifiée.
  The columns that can be added up. A factor never can.:
    Les colonnes qui s’additionnent. Un facteur ne s’additionne jamais.
  'To count in a national inventory, name a category:':
    'Pour compter dans un inventaire national, nommez une catégorie :'
  An example is data with results worked by hand.: Un exemple réunit des données et des résultats calculés à la main.
  Every check runs it.: Chaque vérification l’exécute.
  50,000 t at the default factor: 50 000 t au facteur par défaut
  Invented figures: Chiffres inventés
  A factor table to make your own. A sheet uses it with: Un tableau de facteurs à adapter. Une feuille l’utilise avec
  My factors: Mes facteurs
  Where the values are published: Où les valeurs sont publiées
  The axes of the sheet that pick a value. Each is one level of indentation under "values".:
    Les axes de la feuille qui choisissent une valeur. Chacun est un niveau de retrait sous "values".
  invented: inventé
  for every other row: pour toutes les autres lignes
  From the revision {id}.: D’après la révision {id}.
  Read notes.txt in the archive before you submit.: Lisez notes.txt dans l’archive avant de soumettre.
