"""The official tables of a submission to the UNFCCC: `tables` reads them, for the audit, the import and the export."""
