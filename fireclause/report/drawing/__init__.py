"""All that is drawn. `figures` makes `shapes` from an assessment, and `svg` writes them."""
