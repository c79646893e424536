"""From a checked model and data to results. Each folder is a stage, and `running` strings them together."""

VERSION = "0.1.0"
