# Model-made.
language: fr
labels:
  Interpolated between two years: Interpolé entre deux années
  Doubt: Doute
  Transcriptions that agree: Transcriptions concordantes
