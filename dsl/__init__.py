"""From the text of a definition to a checked model. Each folder is a stage."""
