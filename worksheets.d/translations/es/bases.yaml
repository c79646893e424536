# yaml-language-server: $schema=../../../schemas/translation.schema.json
# Gross and net energy. Model-made.
language: es
labels:
  "Gross, factors too":
    "Bruto, también los factores"
  "The default factors are per net energy. Give your own per gross energy, or write gross under basis.":
    "Los factores por defecto se refieren a la energía neta. Dé los suyos por energía bruta, o escriba gross en basis."
  "Sheet 1-3 takes this gross energy, and its default factors are per net energy. Give your own there.":
    "La hoja 1-3 toma esta energía bruta, y sus factores por defecto se refieren a la energía neta. Dé allí los suyos."
  "What a calorific value can be at all":
    "Valores posibles de un poder calorífico"
  "No fuel has such a calorific value. Check its unit.":
    "Ningún combustible tiene tal poder calorífico. Compruebe su unidad."
