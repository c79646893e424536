# yaml-language-server: $schema=../../../schemas/translation.schema.json
# A few German words that data is read by. Model-made.
language: de
words:
  total: [summe, gesamt, insgesamt]
  part: [davon, darunter]
units:
  thousand: [tausend, tsd]
  million: [millionen]
  t: [tonnen]
  gross: [brennwert]
  net: [heizwert]
