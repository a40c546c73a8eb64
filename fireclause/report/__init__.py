"""A result as text. Computes nothing."""
