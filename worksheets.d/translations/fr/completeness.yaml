# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: fr
labels:
  "Completeness": "Exhaustivité"
  "Ledger": "Grand livre"
  "Sheets": "Feuilles"
  "Status": "État"
  "Would be filled by": "À compléter par"
  "number": "nombre"
  "partial": "partiel"
  "gap": "lacune"
  "no data": "sans données"
  "in parts": "par parties"
  "Counted (Gg)": "Compté (Gg)"
  "Replaced (Gg)": "Remplacé (Gg)"
  "Memo item (Gg)": "Pour mémoire (Gg)"
  "Absent (Gg)": "Manquant (Gg)"
  "CO2 equivalents by sector [Gg]": "Équivalents CO2 par secteur [Gg]"
  "For another year in full, add --show YEAR or --show all.":
    "Pour le détail d'une autre année, ajoutez --show ANNÉE ou --show all."
  "No data, with the sheets that would give them: {categories}.":
    "Sans données, avec les feuilles qui les donneraient : {categories}."
  "These figures span gaps, which count as nothing: {gaps}.":
    "Ces chiffres comportent des lacunes, qui ne comptent pour rien : {gaps}."
  "These figures span a change of method, between sheets {one} and {other}.":
    "Ces chiffres couvrent un changement de méthode, entre les feuilles {one} et {other}."
  "gap: other years or countries have figures, and no notation key or other method stands in. partial: a number, and a gap beside it. →: counted under that category. in parts: under those below it.":
    "lacune : d'autres années ou pays ont des chiffres, et aucune mention type ni autre méthode n'y supplée. partiel : un nombre, et une lacune à côté. → : compté sous cette catégorie. par parties : sous celles qu'elle contient."
  "Each amount that a sheet reports is counted in the national total, replaced by another method, or a memo item. Absent is what a gap comes to in the nearest year or country that has figures; it is in no total.":
    "Chaque quantité déclarée par une feuille est comptée dans le total national, remplacée par une autre méthode, ou pour mémoire. Le manquant est ce que vaut une lacune dans l'année ou le pays le plus proche qui a des chiffres ; il n'entre dans aucun total."
  "The data for {years} comes after the reporting period, and is not reported.":
    "Les données de {years} sont postérieures à la période couverte et ne sont pas déclarées."
  "Before {year} only stocks have figures, so those totals are not the country's. --years leaves them out.":
    "Avant {year}, seuls les stocks ont des chiffres : ces totaux ne sont pas ceux du pays. --years les écarte."
