"""Text to typed blocks: grammar, numbers, units, places and diagnostics. Knows no kind and no standard."""
