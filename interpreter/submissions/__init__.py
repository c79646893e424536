"""The official tables of a submission to the UNFCCC.

`tables/` reads them, for the audit as well. `contents` says what they hold of an inventory, and `positions` where each
figure stands. `importing/` goes from the tables to an inventory, and `exporting/` back.
"""
