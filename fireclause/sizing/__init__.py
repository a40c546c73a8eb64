"""Searches for the least section or protection that passes, and compares variants."""
