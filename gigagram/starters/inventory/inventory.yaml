# The settings of this inventory. Beside them goes one data file for each sheet, named by its id.
#
#   gigagram list 2006                         the sheets
#   gigagram template 2006 waste -o FOLDER     blank forms for a sector, or for one sheet
#   gigagram inventory FOLDER                  the summary, and what is still missing

title: {title}

# Warming potentials: AR5 as under the Paris Agreement, or SAR, AR4 or AR6.
gwp: AR5

# The categories of the common reporting tables.
categories: crt

# The years to report. Landfills and land need earlier ones in their data, which then only feed these.
# years: 1990-2024

# Inputs to interpolate between surveys, by sheet.
# fill: {2006-livestock: population}

# Folders of your own factor tables and sheets.
# sheets: [factors]

# Warnings that you have looked into, each with its reason.
# accept:
#   - warning: overlap
#     sheet: 2006-ammonia
#     reason: The energy balance leaves out the gas that goes to the ammonia plant.
