"""How the files of one project fit together: what elements take from each other, and what is left unclear."""
