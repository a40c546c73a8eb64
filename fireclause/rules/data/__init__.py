"""Catalogues: strength classes, steel grades and rolled sections."""
