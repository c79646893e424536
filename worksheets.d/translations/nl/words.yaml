# yaml-language-server: $schema=../../../schemas/translation.schema.json
# A few Dutch words that data is read by. Model-made.
language: nl
words:
  total: [totaal]
  subtotal: [sub totaal]
  excluding: [exclusief]
  part: [waarvan]
