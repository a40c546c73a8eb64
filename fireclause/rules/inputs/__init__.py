"""What the inputs can be, and when they cannot matter. None of it belongs to a standard."""
