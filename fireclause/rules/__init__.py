"""The standards as rules: one folder a standard, one file a section. Importing a file registers its rules."""
