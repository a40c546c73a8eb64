"""From loads to forces: combinations of actions, load cases and frames."""
