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
  Change a formula, and see the figures move: Modifiez une formule, et voyez les chiffres bouger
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
  The figures appear when the errors are mended.: Les chiffres apparaîtront une fois les erreurs corrigées.
  The figures appear when there is data.: Les chiffres apparaîtront dès qu’il y aura des données.
  '{count} more lines are in the download.': Le fichier à télécharger contient {count} lignes de plus.
  Click a figure to see where it comes from.: Cliquez sur un chiffre pour voir d’où il vient.
  'Failing examples: {count}': 'Exemples en échec : {count}'
  Options: Options
  The decimal mark, where the numbers do not tell: Le séparateur décimal, si les nombres ne le révèlent pas
  Columns to pass over, with ; between them: Colonnes à ignorer, séparées par ;
  More columns that tell cases apart, with ; between them: Autres colonnes qui distinguent les cas, séparées par ;
  Inputs to interpolate between years, with ; between them: Entrées à interpoler entre les années, séparées par ;
  Which figure of a range to take: Le chiffre à prendre dans une fourchette
  The id of the publisher’s layout: L’identifiant de la disposition de l’éditeur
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
