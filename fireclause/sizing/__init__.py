"""Searches for the least section, protection or reinforcement that passes, and compares variants."""
