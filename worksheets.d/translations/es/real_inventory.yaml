# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The sheet of reported emissions, and the finer rows of the reporting tables. Model-made, and not reviewed.
language: es
labels:
  Cars: Automóviles
  Light duty trucks: Camiones ligeros
  Heavy duty trucks and buses: Camiones pesados y autobuses
  Motorcycles: Motocicletas
  Other road vehicles: Otros vehículos de carretera
  Commercial and institutional machinery: Maquinaria comercial e institucional
  Other manufacturing and construction: Otras industrias manufactureras y construcción
  Other stationary sources: Otras fuentes estacionarias
  Liquid fuels, not split: Combustibles líquidos, sin desglosar
  Solid fuels, not split: Combustibles sólidos, sin desglosar
  Gaseous fuels, not split: Combustibles gaseosos, sin desglosar
  Other fossil fuels, not split: Otros combustibles fósiles, sin desglosar
  Biomass, not split: Biomasa, sin desglosar
  Cattle, not split: Bovinos, sin desglosar
  Poultry, not split: Aves de corral, sin desglosar
  Part: Parte
  General: General
  Indirect N2O: N2O indirecto
  Indirect CO2: CO2 indirecto
  Emissions that were worked out elsewhere: Emisiones calculadas en otro lugar
  Use this sheet for figures from plants, surveys and models, and for a notation key on a whole category.: Use esta hoja para las cifras de plantas, encuestas y modelos, y para una clave de notación en
    toda una categoría.
  Give Gg of the gas itself. Only an unspecified mix is in Gg of CO2 equivalents. Removals are negative.: Indique Gg del propio gas. Solo una mezcla sin especificar va en Gg de CO2 equivalente. Las absorciones
    son negativas.
  A line with no part stands for its whole category. If another line or sheet has the rest, name the part.: Una línea sin parte vale para toda su categoría. Si otra línea u hoja tiene el resto, nombre la
    parte.
  Say under source where each figure comes from. For a notation key, give the reason under note.: Indique en source de dónde viene cada cifra. Para una clave de notación, dé el motivo en note.
  Only land takes up gases. If this line takes something off another, say what under part.: Solo las tierras absorben gases. Si esta línea resta algo de otra, diga qué en part.
  Give the fuel of a sector on its one row or on the rows of its branches, and never on both.: Indique el combustible de un sector en su única fila o en las de sus ramas, nunca en ambas.
  To keep plants or branches of your own apart, name them under part.: Para distinguir sus propias plantas o ramas, nómbrelas en part.
  Give road fuel on its one row or on the rows of the vehicles, and never on both.: Indique el combustible de carretera en su única fila o en las de los vehículos, nunca en ambas.
  CO2 that is captured for long-term storage. It comes off the CO2 alone.: CO2 capturado para su almacenamiento a largo plazo. Solo se resta del CO2.
  More CO2 is captured than this fuel gives. Check the units, and share the CO2 out over the fuels.: Se captura más CO2 del que da este combustible. Revise las unidades y reparta el CO2 entre los combustibles.
  CO2 that is captured from biomass lowers the national total. Give it on the sheet reported, as a negative part.: El CO2 capturado de la biomasa reduce el total nacional. Indíquelo en la hoja reported,
    como parte negativa.
  The Guidelines have no default for this sector.: Las Directrices no tienen valor por defecto para este sector.
  HFC-41: HFC-41
  HFC-134: HFC-134
  HFC-143: HFC-143
  HFC-152: HFC-152
  HFC-161: HFC-161
  HFC-236cb: HFC-236cb
  HFC-236ea: HFC-236ea
  HFC-245ca: HFC-245ca
  HFC-245fa: HFC-245fa
  C4F10: C4F10
  c-C4F8: c-C4F8
  C5F12: C5F12
  C6F14: C6F14
  C10F18: C10F18
  c-C3F6: c-C3F6
  NF3: NF3
  'No data, and no sheet computes their greenhouse gases: {categories}.': 'Sin datos, y ninguna hoja calcula sus gases de efecto invernadero: {categories}.'
