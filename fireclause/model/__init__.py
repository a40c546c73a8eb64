"""The kinds of block: what a file may say, and which symbols that sets. Importing a file registers its kinds."""
