# Model-made.
language: es
labels:
  Interpolated between two years: Interpolado entre dos años
  Doubt: Duda
  Transcriptions that agree: Transcripciones coincidentes
