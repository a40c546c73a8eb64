"""Plane frames of fibre beams, with large displacements, heated until they collapse."""
