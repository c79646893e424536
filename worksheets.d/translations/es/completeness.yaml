# yaml-language-server: $schema=../../../schemas/translation.schema.json
# These translations are model-made. No expert has reviewed them.
language: es
labels:
  "Completeness": "Exhaustividad"
  "Ledger": "Libro mayor"
  "Sheets": "Hojas"
  "Status": "Estado"
  "Would be filled by": "Se completaría con"
  "number": "cifra"
  "partial": "parcial"
  "gap": "laguna"
  "no data": "sin datos"
  "in parts": "por partes"
  "Counted (Gg)": "Contado (Gg)"
  "Replaced (Gg)": "Sustituido (Gg)"
  "Memo item (Gg)": "Partida informativa (Gg)"
  "Absent (Gg)": "Ausente (Gg)"
  "CO2 equivalents by sector [Gg]": "Equivalentes de CO2 por sector [Gg]"
  "For another year in full, add --show YEAR or --show all.":
    "Para el detalle de otro año, añada --show AÑO o --show all."
  "No data, with the sheets that would give them: {categories}.":
    "Sin datos, con las hojas que los darían: {categories}."
  "These figures span gaps, which count as nothing: {gaps}.":
    "Estas cifras abarcan lagunas, que no cuentan nada: {gaps}."
  "These figures span a change of method, between sheets {one} and {other}.":
    "Estas cifras abarcan un cambio de método, entre las hojas {one} y {other}."
  "gap: other years or countries have figures, and no notation key or other method stands in. partial: a number, and a gap beside it. →: counted under that category. in parts: under those below it.":
    "laguna: otros años o países tienen cifras, y ninguna clave de notación ni otro método la suple. parcial: una cifra, y una laguna a su lado. →: contado en esa categoría. por partes: en las que contiene."
  "Each amount that a sheet reports is counted in the national total, replaced by another method, or a memo item. Absent is what a gap comes to in the nearest year or country that has figures; it is in no total.":
    "Cada cantidad que declara una hoja se cuenta en el total nacional, se sustituye por otro método o es una partida informativa. Lo ausente es lo que vale una laguna en el año o país más cercano con cifras; no entra en ningún total."
  "The data for {years} comes after the reporting period, and is not reported.":
    "Los datos de {years} son posteriores al período del informe y no se notifican."
  "Before {year} only stocks have figures, so those totals are not the country's. --years leaves them out.":
    "Antes de {year} solo las existencias tienen cifras: esos totales no son los del país. --years los omite."
