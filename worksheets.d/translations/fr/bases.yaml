# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Gross and net energy. Model-made.
language: fr
labels:
  "Gross, factors too":
    "PCS, facteurs compris"
  "The default factors are per net energy. Give your own per gross energy, or write gross under basis.":
    "Les facteurs par défaut se rapportent au PCI. Donnez les vôtres sur PCS, ou écrivez gross sous basis."
  "Sheet 1-3 takes this gross energy, and its default factors are per net energy. Give your own there.":
    "La feuille 1-3 reprend cette énergie en PCS, et ses facteurs par défaut se rapportent au PCI. Donnez-y les vôtres."
  "What a calorific value can be at all":
    "Valeurs possibles d'un pouvoir calorifique"
  "No fuel has such a calorific value. Check its unit.":
    "Aucun combustible n'a un tel pouvoir calorifique. Vérifiez son unité."
