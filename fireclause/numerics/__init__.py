"""Numbers in, numbers out. Knows no clause."""
