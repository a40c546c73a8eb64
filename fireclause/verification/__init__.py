"""A saved result, recomputed apart from the engine that wrote it."""
