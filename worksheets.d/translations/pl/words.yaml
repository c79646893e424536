# yaml-language-server: $schema=../../../schemas/translation.schema.json
# A few Polish words that data is read by. Model-made.
language: pl
words:
  total: [razem, ogółem]
  excluding: [z wyłączeniem]
  part: [w tym]
