# yaml-language-server: $schema=../../../schemas/translation.schema.json
# A Turkish word that data is read by. Model-made.
language: tr
words:
  total: [toplam]
