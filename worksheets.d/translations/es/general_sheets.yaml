# yaml-language-server: $schema=../../../schemas/translation.schema.json
# The sheets own-factors and carbon-stocks. Model-made, and not reviewed.
language: es
labels:
  Activity times a factor of your own: Actividad multiplicada por un factor propio
  Use this sheet for a source that has activity data and a factor, and no other sheet that fits them.: Use esta hoja para una fuente que tiene datos de actividad y un factor, y a la que no se ajusta ninguna otra hoja.
  Give each line's unit, such as t, TJ, m3, 1000 head or items. The factor is in kg of the gas for one such unit.: Indique la unidad de cada línea, como t, TJ, m3, 1000 head o items. El factor va en kg del gas por cada una de esas unidades.
  A line with no gas holds the activity of all three. Add a line with the factor for each gas that the source has.: Una línea sin gas lleva la actividad de los tres. Añada una línea con el factor para cada gas de la fuente.
  Recovered or captured: Recuperado o capturado
  Flared: Quemado en antorcha
  This activity has no factor for any gas. Give one, or a notation key.: Esta actividad no tiene factor para ningún gas. Indique uno, o una clave de notación.
  More is recovered than the source gives off.: Se recupera más de lo que emite la fuente.
  CO2 from changes in carbon stocks that were worked out elsewhere: CO2 de los cambios en las existencias de carbono calculados aparte
  Use this sheet for the results of a model or a survey of land. A gain of carbon is positive, and a loss negative.: Use esta hoja para los resultados de un modelo o de un inventario de tierras. Una ganancia de carbono es positiva, y una pérdida negativa.
  The areas do not change the emissions. The reporting tables show each change for a hectare of them.: Las superficies no cambian las emisiones. Los cuadros de notificación dan cada cambio por hectárea.
  Area of mineral soil: Superficie de suelos minerales
  Area of organic soil: Superficie de suelos orgánicos
  Total area: Superficie total
  Gains in living biomass: Ganancias de biomasa viva
  Losses in living biomass: Pérdidas de biomasa viva
  Change in living biomass: Cambio en la biomasa viva
  Change in dead wood or matter: Cambio en la madera o materia muerta
  Change in litter: Cambio en la hojarasca
  Change in mineral soils: Cambio en los suelos minerales
  Change in organic soils: Cambio en los suelos orgánicos
  This sheet is for the categories of land use, 4A to 4F.: Esta hoja es para las categorías de uso de la tierra, de 4A a 4F.
